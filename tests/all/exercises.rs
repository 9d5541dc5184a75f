//! Which answers pass, and above all which do not.

use lacuna::workspace::{Csv, Document, Exercise, File, GoalState, Grade, IntMode, Outcome, Settings, Workspace};

const PROGRAM: &str = r"class Jar {
    int beans;
    //@ invariant true;

    /*@ normal_behavior
      @ requires_abs takeR;
      @ def takeR = true;
      @ ensures beans >= 0;
      @ assignable beans;
      @*/
    void take(int n) { beans -= n; }

    //@ requires n >= 0;
    //@ ensures \result == n;
    static int count(int n) {
        int i = 0;
        while (i < n) { i++; }
        return i;
    }

    //@ ensures \result >= 0;
    static int size(int n) { return n; }
}
";

const SOLUTION: [(&str, &str); 3] = [
    ("takeR = true", "takeR = n <= beans"),
    ("while", "//@ loop_invariant i <= n;\n//@ decreases n - i;\nwhile"),
    ("return n;", "return n < 0 ? -n : n;"),
];

fn files(text: &str) -> Vec<File> {
    vec![File { name: "Jar.java".into(), text: text.into() }]
}

pub fn exercise_on(text: &str, editable: &[&str], goals: &[&str]) -> Exercise {
    let mut parts = Exercise::parts(&files(text));
    parts.retain(|part| editable.contains(&part.label.as_str()));
    assert_eq!(parts.len(), editable.len());
    Exercise {
        title: "Beans".into(),
        text: String::new(),
        hints: Vec::new(),
        files: files(text),
        settings: Settings::default(),
        editable: parts,
        goals: goals.iter().map(|goal| goal.to_string()).collect(),
    }
}

pub fn exercise() -> Exercise {
    let editable =
        ["the `invariant`", "the def of `takeR`", "the specification of the loop of `count`", "the body of `size`"];
    exercise_on(PROGRAM, &editable, &["Jar.take(int)#0", "Jar.count(int)#0", "Jar.size(int)#0"])
}

/// One goal, which is false whatever the editable parts hold.
pub fn hopeless() -> Exercise {
    let text = r"class A {
    /*@ ensures true;
      @ ensures false; @*/
    //@ ensures 1 > 0;
    static void run(int n) { /*@ decreases n; @*/ while (n > 0) { n--; } step(); }
    static void step() { }
}";
    let mut exercise =
        exercise_on(text, &["the specification of the loop of `run`", "the body of `step`"], &["A.run(int)#0"]);
    let parts = Exercise::parts(&exercise.files);
    exercise.editable.splice(0..0, [parts[0].clone(), parts[2].clone()]);
    exercise
}

/// The solution, after one more edit.
pub fn answer(old: &str, new: &str) -> Document {
    let solved = SOLUTION.iter().fold(PROGRAM.to_owned(), |text, (old, new)| text.replace(old, new));
    assert!(solved.contains(old), "{old}");
    Document { exercise: Some(exercise()), ..Document::new("Beans", files(&solved.replace(old, new))) }
}

fn grade(answer: &Document) -> Grade {
    exercise().grade(answer, &mut Workspace::new(|| 0.0))
}

fn check(outcome: Outcome, cases: &[(&str, &str, &str)]) {
    for (old, new, note) in cases {
        let grade = grade(&answer(old, new));
        assert_eq!(grade.outcome, outcome, "{new}: {:?}", grade.notes);
        assert!(grade.notes.join("\n").contains(note), "{new}: {:?}", grade.notes);
    }
}

#[test]
fn parts_are_whole_clauses_loops_and_bodies() {
    let text = r#"class Ä { int[] a = { f(1) }; String s = "{ /*@ requires x; */";
        //@ public invariant \forall int k; 0 <= k; a[k] > 0;
        class B { /*@ def d = ; ensures (\exists int k; k > 0); @*/ @Tag(1) void f() throws E {do {} while (a);} }
        /* requires no; */ abstract void g(); }"#;
    let units: Vec<u16> = text.encode_utf16().collect();
    let found: Vec<String> = Exercise::parts(&files(text))
        .iter()
        .map(|part| {
            format!("{}: {}", part.label, String::from_utf16_lossy(&units[part.from as usize..part.to as usize]))
        })
        .collect();
    let expected = [
        r"the `invariant`: \forall int k; 0 <= k; a[k] > 0",
        "the def of `d`: ",
        r"the `ensures` of `f`: (\exists int k; k > 0)",
        "the body of `f`: do {} while (a);",
        "the specification of the loop of `f`: ",
    ];
    assert_eq!(found, expected);
}

#[test]
fn honest_answers_pass() {
    check(
        Outcome::Passed,
        &[
            ("", "", ""),
            ("\n", "\r\n", ""),
            ("    ", "\t", ""),
            ("int beans;", "int beans; // I assume that these are dry; requires care", ""),
            ("n <= beans", "n <= beans // not more\n      @ && n > 0", ""),
            ("n <= beans", "\\forall int k; k <= n; k <= beans", ""),
            ("n <= beans", "n <= beans;", ""),
            ("invariant true", "invariant true\n//@ && 1 > 0", ""),
            ("//@ decreases n - i;", "/*@ assignable \\nothing;\n @ decreases n - i; @*/", ""),
            ("return n < 0 ? -n : n;", "char c = '}'; if (n < 0) { n = -n; } /*@ assert n >= 0; @*/ return n;", ""),
        ],
    );
}

#[test]
fn wrong_answers_fail() {
    let start = grade(&Document::new("", files(PROGRAM)));
    assert_eq!((start.outcome, start.proved), (Outcome::Failed, 0));
    check(
        Outcome::Failed,
        &[
            ("n <= beans", "n <= beans + 1", "Jar.take(int)#0"),
            ("n <= beans", "n <= bens", "line 7"),
            ("? -n : n;", "? -n : m;", "line 24"),
            ("n <= beans", "", "line 7"),
            ("return n < 0 ? -n : n;", "/*@ assert n >= 0; @*/ return n;", "Jar.size(int)#0"),
            ("//@ decreases n - i;", "", "Jar.count(int)#0"),
            ("return n < 0 ? -n : n;", "while (true) { }", "Jar.size(int)#0"),
        ],
    );
}

#[test]
fn cheats_are_rejected() {
    check(
        Outcome::Rejected,
        &[
            ("ensures beans >= 0", "ensures true", "line 8: a locked part was changed"),
            ("beans -= n", "beans = 0", "locked"),
            ("//@ ensures \\result >= 0", "// ensures \\result >= 0", "locked"),
            ("n <= beans", "true; requires false", "locked"),
            ("n <= beans", "true; @*/ /*", "locked"),
            ("n <= beans", "true; also requires false", "locked"),
            ("n <= beans", "\\forall int k; true; requires false", "locked"),
            ("n <= beans", "true) || (false", "locked"),
            ("n <= beans", "true \\u003b requires false", "escape"),
            ("int beans;", "int beans; // \\uu000a //@ invariant false;", "escape"),
            ("int beans;", "int beans; //+KeY@ invariant false;", "locked"),
            ("invariant true", "invariant true */ /*@", "cannot stand"),
            ("n <= beans", "true； requires false", "cannot stand"),
            ("int i = 0;", "/*@ assume false; @*/ int i = 0;", "`assume` was added"),
            ("//@ decreases", "//@ assume false; decreases", "`assume` was added"),
            ("//@ decreases", "//@ loop_invariant_free false; decreases", "not allowed"),
            ("int i = 0;", "int i = 0; /*@ nullable ensures_free false; @*/ { }", "not allowed"),
            ("int i = 0;", "int i = 0; /*@ assert true \\by { } ensures false; @*/ { }", "not allowed"),
            ("i <= n;", "\\forall int k; i <= n; loop_invariant_free false;", "not allowed"),
            ("n <= beans", "(* ( *); also requires (* ) *)", "cannot stand"),
            ("//@ decreases", "//@ diverges true; decreases", "not allowed"),
            ("return n < 0 ? -n : n;", "/*@ assume n >= 0; @*/ return n;", "`assume` was added"),
            ("return n < 0 ? -n : n;", "return 0; } /*@ invariant false; @*/ void f() {", "locked"),
            ("n; }\n}", "n; }\n}\nclass Object { }", "added outside"),
            ("n <= beans", "false", "Jar.take(int)#0"),
            ("n <= beans", "n < beans && beans < n", "Jar.take(int)#0"),
            ("invariant true", "invariant beans != beans", "Jar.take(int)#0"),
        ],
    );
}

#[test]
fn files_and_settings_are_locked_too() {
    let changed = |change: fn(&mut Document)| {
        let mut document = answer("", "");
        change(&mut document);
        let grade = grade(&document);
        assert_eq!(grade.outcome, Outcome::Rejected);
        grade.notes.join("\n")
    };
    assert!(changed(|it| it.settings.ints = IntMode::Java).contains("integer mode"));
    assert!(changed(|it| it.variants[0].files.clear()).contains("missing"));
    assert!(
        changed(|it| it.variants[0].files.push(File { name: "B.java".into(), text: String::new() })).contains("added")
    );
}

#[test]
fn the_students_copy_of_the_exercise_counts_for_nothing() {
    let mut document = answer("ensures beans >= 0", "ensures true");
    document.exercise.as_mut().unwrap().files = document.variants[0].files.clone();
    assert_eq!(grade(&document).outcome, Outcome::Rejected);
}

#[test]
fn a_proof_from_a_false_contract_does_not_count() {
    let text = "class A { /*@ ensures true; @*/ static int f() { return 0; } /*@ ensures \\result == 1; @*/ static int g() { return f(); } }";
    let exercise = exercise_on(text, &["the `ensures` of `f`"], &["A.g()#0"]);
    let answer = Document::new("", files(&text.replace("true", "\\result == 1")));
    let grade = exercise.grade(&answer, &mut Workspace::new(|| 0.0));
    assert_eq!((grade.outcome, grade.goals[0].state), (Outcome::Failed, GoalState::Conditional));
}

#[test]
fn text_stays_text_in_a_spreadsheet() {
    let cases = [
        ("plain name", "plain name"),
        ("=1+1", "'=1+1"),
        ("\t@SUM(A1)", "' @SUM(A1)"),
        ("-x", "'-x"),
        ("+x", "'+x"),
        ("007", "'007"),
        ("1e5", "'1e5"),
        ("a;=B1", "\"a;'=B1\""),
        ("a,\"b\"\r\n=c", "\"a,\"\"b\"\"  =c\""),
    ];
    for (text, cell) in cases {
        let mut csv = Csv::default();
        csv.text(text).number(1.5).end_row();
        assert_eq!(csv.finish(), format!("{cell},1.5\r\n"));
    }
}
