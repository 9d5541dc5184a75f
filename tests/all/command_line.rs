//! The `lacuna` command, run as a user runs it.

use crate::exercises::{answer, exercise};
use lacuna::workspace::Document;
use serde_json::Value;
use std::path::Path;
use tempfile::TempDir;

const COUNTER: &str = r"class Counter {
    int n;
    /*@ normal_behavior
      @ ensures_abs upE;
      @ def upE = n > \old(n);
      @ assignable n;
      @*/
    void up() { n++; }

    /*@ normal_behavior
      @ ensures n > \old(n) + 1;
      @*/
    void twice() { up(); up(); }
}
";

pub struct Folder(TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    err: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn count(&self, name: &str) -> usize {
        self.0.path().join(name).read_dir().unwrap().count()
    }

    pub fn run(&self, arguments: &str) -> Run {
        lacuna(self.0.path(), arguments)
    }
}

fn lacuna(folder: &Path, arguments: &str) -> Run {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lacuna"));
    let output = command.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

impl Run {
    #[track_caller]
    fn exits(self, status: i32) -> Run {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    fn says(self, text: &str) -> Run {
        assert!(self.out.contains(text) || self.err.contains(text), "no {text:?} in {}{}", self.out, self.err);
        self
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

#[test]
fn verify_reports_in_json() {
    let folder =
        Folder::with(&[("src/deep/Counter.java", COUNTER), ("src/notes.txt", "not Java"), ("src/.old/A.java", "}")]);
    let json = folder.run("verify src src/deep/Counter.java --json").exits(0).json();
    assert_eq!((json["format"].as_u64(), json["obligations"].as_array().unwrap().len()), (Some(1), 2));
    let up = &json["obligations"][0];
    for (key, value) in
        [("id", "Counter.up()#0"), ("class", "Counter"), ("method", "up"), ("kind", "contract"), ("verdict", "proved")]
    {
        assert_eq!(up[key], value);
    }
    assert!(up["steps"].as_u64() >= up["partial"]["steps"].as_u64() && up["ms"].as_f64() > Some(0.0));

    let json = folder.run("verify src --json --ints checked --only Counter.twice").json();
    assert_eq!(json["obligations"].as_array().unwrap().len(), 1);
    assert_eq!(json["obligations"][0]["assumes"][0], "Counter.up()#0");
}

#[test]
fn bad_input_is_json_too() {
    let folder = Folder::with(&[
        ("Counter.java", COUNTER),
        ("Bad.java", "class Bad {\n  int x = ;\n}"),
        ("empty/notes.txt", ""),
    ]);
    let cases = [
        ("", "required"),
        (" Counter.java --ints real", "real"),
        (" Counter.java --effort 0", "effort"),
        (" Counter.java --nonsense", "--nonsense"),
        (" Missing.java", "Missing.java"),
        (" empty", "no .java file"),
        (" Counter.java --only Counter.down", "Counter.up, Counter.twice"),
        (" Counter.java --proofs Bad.java", "not a folder"),
        (" Bad.java", "\"line\": 2"),
    ];
    for (arguments, expected) in cases {
        let json = folder.run(&format!("verify --json{arguments}")).exits(2).says(expected).json();
        assert_eq!(
            (&json["diagnostics"][0]["severity"], &json["obligations"]),
            (&"error".into(), &Value::Array(vec![]))
        );
    }
    assert_eq!(folder.run("verify Bad.java").exits(2).says("Bad.java:2:11").says("int x = ;").out, "");
}

#[test]
fn verify_explains_a_failure() {
    let folder = Folder::with(&[("Counter.java", &COUNTER.replace("n++", "if (n != 7) n++"))]);
    let run = folder.run("verify .").exits(1).says("refuted Counter.up()#0").says("math integers");
    run.says("def upE = n >").says("before").says(".n  7").says("assuming what is not proved: Counter.up()#0");
}

#[test]
fn a_program_without_obligations_says_so() {
    Folder::with(&[("A.java", "class A { }")]).run("verify A.java").exits(0).says("nothing to prove");
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let text = "class Zähler {\n\tint ä = y;\n}";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = text.replace('\n', "\r").chars().map(|c| c as u8).collect();
    let folder = Folder::with(&[]);
    for bytes in [utf16, latin, format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes()] {
        folder.write("A.java", bytes);
        folder.run("verify A.java").exits(2).says("A.java:2:10").says("int ä = y;");
    }
}

#[test]
fn proofs_of_several_versions_stand_side_by_side() {
    let folder = Folder::with(&[
        ("a/Counter.java", COUNTER),
        ("def/Counter.java", &COUNTER.replace("n > \\old(n);", "n == \\old(n) + 1;")),
        ("body/Counter.java", &COUNTER.replace("up(); up();", "up(); up(); up();")),
        ("proofs/damaged.proof", "{ half"),
    ]);
    let reused = |version: &str| {
        let run = folder.run(&format!("verify {version} --only Counter.twice --proofs proofs --json"));
        run.exits(0).says("damaged.proof").json()["obligations"][0]["partial"]["reused"].as_bool().unwrap()
    };
    let versions = ["a", "def", "body", "a --ints java", "a", "body"];
    assert_eq!(versions.map(reused), [false, true, false, false, true, true]);
    assert_eq!((folder.count("proofs"), folder.read("proofs/damaged.proof").as_str()), (4, "{ half"));
}

#[test]
fn export_writes_goals_and_proofs() {
    let folder = Folder::with(&[("Counter.java", COUNTER)]);
    let goals = folder.run("export --smt2 . --only Counter.twice").exits(0).out.matches("(check-sat)").count();
    folder.run("export --smt2 . --only Counter.twice --out goals").exits(0);
    assert!(goals > 0 && folder.count("goals") == goals);
    folder.run("export --latex .").exits(2).says("--only");
    folder.run("export --latex . --only Counter.up").exits(0).says("bussproofs");
    folder.run("export --latex . --only Counter.up --node 100000").exits(2).says("no node");
}

#[test]
fn abstract_and_concrete_undo_each_other() {
    let concrete = "class A {\n  int n;\n  /*@ requires n > 0; // why\n    @ ensures n > 1;\n    @ assignable n;\n    @*/\n  void up() { n++; }\n}\n";
    let folder = Folder::with(&[("A.java", concrete)]);
    folder.run("abstract A.java").exits(0).says("assignable_abs").says("// why");
    assert!(
        !folder.run("abstract A.java --keep-assignable").exits(0).says("ensures_abs").out.contains("assignable_abs")
    );
    assert_eq!(folder.read("A.java"), concrete);
    folder.run("abstract A.java --write").exits(0);
    assert!(folder.read("A.java").contains("requires_abs"));
    folder.run("verify A.java").exits(0);
    assert_eq!(folder.run("concrete A.java").exits(0).out, concrete);
}

#[test]
fn compare_counts_a_partial_proof_once() {
    let gallery = Path::new("www/examples/gallery/turnstile");
    let arguments = "compare 1-on-account 2-prepaid 3-capped --shared Turnstile.java --only Turnstile.enter --runs 1";
    let json = lacuna(gallery, &format!("{arguments} --json")).exits(0).json();
    let column = |series: usize, pointer: &str| -> Vec<f64> {
        json["series"][series]["rows"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row.pointer(pointer).unwrap().as_f64().unwrap())
            .collect()
    };
    let sum = |series, pointer| column(series, pointer).iter().sum::<f64>();
    let total = |series: usize| json["series"][series]["total"]["steps"].as_f64().unwrap();
    assert_eq!((total(0), sum(0, "/reused_steps")), (sum(0, "/full/steps"), 0.0));
    for series in [2, 3] {
        let partial = column(series, "/partial/steps")[0];
        // Closed goals are reused too, as a report of `verify` counts them.
        let (reused, full) = (column(series, "/reused_steps"), column(series, "/full/steps"));
        assert!(reused[0] == 0.0 && (1..3).all(|at| partial < reused[at] && reused[at] < full[at]), "{reused:?}");
        assert_eq!(total(series), partial + sum(series, "/rest/steps"));
        assert!((sum(series, "/amortised/steps") - total(series)).abs() < 1e-6);
        assert!(sum(series, "/spent/solver_steps") > 0.0);
    }
    assert_eq!(lacuna(gallery, &format!("{arguments} --csv")).exits(0).out.lines().count(), 1 + 4 * 3);
    lacuna(gallery, arguments).exits(0).says("Partly abstract");
}

#[test]
fn grade_takes_submissions_in_every_shape() {
    let named = |name: &str, document: Document| Document { student: Some(name.into()), ..document };
    let link = |document: &Document| format!("https://example.org/#{}", document.to_fragment().unwrap());
    let right = answer("", "");
    let task = Document { exercise: Some(exercise()), ..Document::new("Beans", exercise().files) };
    let list = format!("listed, {}\ncut {}\nabsent\n", link(&right), &link(&right)[..200]);
    let folder = Folder::with(&[
        ("task.json", &task.to_json()),
        ("in/a.json", &named("=right()", right.clone()).to_json()),
        ("in/b.json", &answer("n <= beans", "n < 5").to_json()),
        ("in/c.txt", &link(&answer("beans >= 0", "true"))),
        ("in/d.json", "{ \"format\": 1, \"na"),
        ("in/e/src/Jar.java", &right.variants[0].files[0].text),
        ("list.txt", &list),
    ]);
    let run = folder
        .run(&format!("grade task.json in list.txt gone.json {} --csv --out out", link(&named("typed", right))))
        .exits(1);
    let rows: Vec<String> = run.out.lines().map(|line| line.split(',').take(4).collect::<Vec<_>>().join(" ")).collect();
    let expected = [
        "student source outcome proved",
        "'=right() in/a.json passed 3",
        "b in/b.json failed 2",
        "c in/c.txt rejected 0",
        "d in/d.json unreadable 0",
        "e in/e passed 3",
        "listed list.txt:1 passed 3",
        "cut list.txt:2 unreadable 0",
        "absent list.txt:3 unreadable 0",
        "gone gone.json unreadable 0",
        "typed link passed 3",
    ];
    assert_eq!(rows, expected);
    assert_eq!(folder.read("out/grades.csv"), run.out);
    let json: Value = serde_json::from_str(&folder.read("out/grades.json")).unwrap();
    assert_eq!(json["submissions"][0]["student"], "=right()");
    folder.run("grade task.json in/a.json").exits(0).says("1 of 1 submission passed");
    folder.run("grade in/e/src/Jar.java in").exits(2).says("cannot read the exercise");
}
