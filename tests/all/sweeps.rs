//! Sweeps: each combination has the verdicts of the program that spells it out.
//!
//! `LACUNA_SWEEPS=N` draws N sweeps of each family, and `LACUNA_SEED=S` draws others.

use crate::command_line::Folder;
use itertools::Itertools;
use lacuna::workspace::*;

/// A program with `$name` for each def, and the texts to draw from. The first texts prove everything.
struct Family {
    text: &'static str,
    pools: &'static [(&'static str, &'static [&'static str])],
}

const PURSE: Family = Family {
    text: r"class Purse {
    int coins, spent;
    //@ invariant_abs sound; def sound = $sound;
    /*@ normal_behavior requires_abs payPre; ensures_abs payPost; assignable_abs payFrame;
      @ def payPre = $payPre; def payPost = $payPost; def payFrame = $payFrame; @*/
    void pay(int n) { coins -= n; }

    /*@ normal_behavior requires_abs giftPre; ensures coins == \old(coins) - 2; ensures spent == \old(spent);
      @ def giftPre = $giftPre; @*/
    void gift(Purse other) { pay(1); if (other.coins > 9) other.spent += 0; pay(1); }

    //@ ensures \result == coins;
    /*@ pure @*/ int count() { return coins; }

    void unspecified() { if (coins > 3) pay(3); }
}",
    pools: &[
        ("sound", &["coins >= 0", "true", "coins > 0", "false", "count() >= 0"]),
        ("payPre", &["0 <= n && n <= coins", "n <= coins", "true", "n == 1 && coins > 0", "n <= count()", "coins < 0"]),
        (
            "payPost",
            &[r"coins == \old(coins) - n", r"coins <= \old(coins)", "true", "false", r"count() == \old(coins) - n"],
        ),
        ("payFrame", &["coins", r"\nothing", r"\everything", "coins, spent", "this.*"]),
        ("giftPre", &["coins >= 2", "coins > 5", "coins > 0", r"coins > 2 && \invariant_for(other)"]),
    ],
};

const RECURSION: Family = Family {
    text: r"class Stairs {
    /*@ normal_behavior requires_abs twicePre; ensures_abs twicePost; measured_by n;
      @ def twicePre = $twicePre; def twicePost = $twicePost; @*/
    static /*@ pure @*/ int twice(int n) { return n == 0 ? 0 : twice(n - 1) + 2; }

    /*@ normal_behavior ensures_abs samePost; def samePost = $samePost; @*/
    static /*@ pure @*/ int same(int n) { int i = 0; /*@ loop_invariant i <= 3; decreases 3 - i; @*/ while (i < 3) i++; return n; }

    /*@ normal_behavior requires 0 <= n; ensures_abs usePost; def usePost = $usePost; @*/
    static /*@ pure @*/ int use(int n) { return twice(n) + same(n); }
}",
    pools: &[
        ("twicePre", &["n >= 0", "n > 0", "true", "same(n) >= 0", "n >= 0 && twice(n) >= 0"]),
        (
            "twicePost",
            &[
                r"\result == 2 * n",
                r"\result >= 0",
                r"\result == n",
                r"\result == twice(n) + 1",
                r"\result == 2 * same(n)",
            ],
        ),
        (
            "samePost",
            &[
                r"\result == n",
                r"\result == n + 1",
                "true",
                r"\result == same(n)",
                r"n < 0 || \result == use(n) - 2 * n",
            ],
        ),
        (
            "usePost",
            &[
                r"\result == 3 * n",
                r"\result == 2 * n + same(n)",
                r"same(4) == 5",
                r"same(n) == n",
                r"\result >= twice(n)",
            ],
        ),
    ],
};

const TRUST: Family = Family {
    text: r#"interface Scale {
    /*@ normal_behavior requires_abs weighPre; ensures_abs weighPost;
      @ def weighPre = $weighPre; def weighPost = $weighPost; @*/
    /*@ pure @*/ int weigh(int[] load);
}
class Link {
    /*@ nullable @*/ Link next;
    int size;
    //@ invariant_abs chained;
    //@ def chained = $chained;

    /*@ normal_behavior requires load.length > 1; ensures_abs loadPost; def loadPost = $loadPost; @*/
    int load(Scale scale, int[] load) {
        int weight = scale.weigh(load);
        //@ assume weight != 7;
        return weight + size;
    }
}"#,
    pools: &[
        ("weighPre", &["load.length > 0", "load.length > 2", "false", "load[0] > 0"]),
        ("weighPost", &[r"\result >= 7", r"\result >= 0", "false", r"\result == load.length + 7", r"\result > 1.5"]),
        (
            "chained",
            &["size >= 0", r"size >= 0 && (next == null || \invariant_for(next))", r"!\invariant_for(this)", "true"],
        ),
        (
            "loadPost",
            &[
                r"\result > 7",
                r"\result >= 0",
                r"\result > scale.weigh(load) - 1",
                r#""a" != null"#,
                r"(Object) load instanceof int[][]",
            ],
        ),
    ],
};

const LOOPS: Family = Family {
    text: r"class Row {
    /*@ normal_behavior requires_abs fillPre; ensures (\forall int k; 0 <= k < n; a[k] == 1); ensures \result == n;
      @ assignable a[*]; def fillPre = $fillPre; @*/
    static int fill(int[] a, int n) {
        int i = 0;
        //@ loop_invariant_abs range; loop_invariant_abs filled; decreases_abs left; assignable_abs written;
        //@ def range = $range; def filled = $filled; def left = $left; def written = $written;
        while (n > 0) { a[i++] = 1; n--; }
        return i;
    }
}",
    pools: &[
        ("fillPre", &["0 <= n <= a.length", "n == a.length", "n >= 0", "n < 0 && n > 0"]),
        (
            "range",
            &[
                r"0 <= i && 0 <= n && i + n == \old(n)",
                r"i == \count && 0 <= i <= \old(n) && n == \old(n) - i",
                "i >= 0",
                "false",
            ],
        ),
        ("filled", &[r"(\forall int k; 0 <= k < i; a[k] == 1)", r"(\forall int n; 0 <= n <= i; a[n] == 1)", "true"]),
        ("left", &["n", "a.length - i", "i", "n - 2"]),
        ("written", &["a[*]", r"\nothing", "a[0 .. n - 1]", r"\everything"]),
    ],
};

impl Family {
    fn with(&self, defs: &[(&str, &str)]) -> String {
        let firsts = self.pools.iter().map(|(name, pool)| (*name, pool[0]));
        defs.iter()
            .copied()
            .chain(firsts)
            .fold(self.text.into(), |text: String, (name, def)| text.replace(&format!("${name}"), def))
    }
}

fn loaded(text: &str) -> (Workspace, Outline) {
    let mut workspace = Workspace::new(|| 0.0);
    let outline = workspace.load(&[File { name: "Test.java".into(), text: text.into() }], Settings::default());
    assert!(outline.loaded, "{text}\n{:#?}", outline.diagnostics);
    (workspace, outline)
}

fn request(defs: &[(&str, &[&str])]) -> SweepRequest {
    let mut request = SweepRequest::default();
    request.defs =
        defs.iter().flat_map(|(name, texts)| texts.iter().map(|text| (name.to_string(), text.to_string()))).collect();
    request
}

/// Gives the verdicts that it saw, each with whether it leant on an unproved contract.
fn compare(family: &Family, defs: &[(&str, &[&str])]) -> Vec<(Verdict, bool)> {
    let mut request = request(defs);
    request.checks = true;
    let mut sweep = loaded(&family.with(&[])).0.sweep(&request).unwrap();
    assert_eq!(
        sweep.len(),
        defs.iter().map(|(_, texts)| texts.len()).product::<usize>(),
        "{:#?}",
        sweep.placeholders()
    );
    let (headers, mut seen) = (sweep.obligations().to_vec(), Vec::new());
    while let Some(combination) = sweep.next() {
        let chosen =
            defs.iter().zip(&combination.choices).map(|((name, texts), choice)| (*name, texts[*choice])).collect_vec();
        assert_eq!(sweep.files(&combination.choices).unwrap()[0].text, family.with(&chosen));
        let (mut concrete, outline) = loaded(&family.with(&chosen));
        let reports = outline
            .obligations
            .iter()
            .chain(&outline.checks)
            .map(|header| concrete.prove(&header.id).unwrap())
            .collect_vec();
        for (position, header) in headers.iter().enumerate() {
            let report = reports.iter().find(|report| report.header.id == header.id).unwrap();
            let expected = (report.verdict, report.verdict == Verdict::Proved && !report.assumes.is_empty());
            let swept = (combination.verdicts[position], combination.assuming.contains(&position));
            assert_eq!(swept, expected, "{} with {chosen:?} in {defs:?}: {:?}", header.id, report.reason);
            seen.push(swept);
        }
        assert_eq!(
            combination.verdict == Verdict::Proved,
            reports.iter().all(|report| report.verdict == Verdict::Proved)
        );
    }
    seen
}

fn compare_drawn(family: &Family) -> Vec<(Verdict, bool)> {
    let number = |name: &str, default: u64| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let mut random = fastrand::Rng::with_seed(number("LACUNA_SEED", 1));
    let mut draw = |_| {
        let mut pools = family.pools.iter().map(|(name, pool)| (*name, pool.to_vec())).collect_vec();
        random.shuffle(&mut pools);
        pools.truncate(3);
        for (_, pool) in &mut pools {
            random.shuffle(&mut pool[1..]);
            pool.truncate(3);
            random.shuffle(pool);
        }
        compare(family, &pools.iter().map(|(name, pool)| (*name, &pool[..])).collect_vec())
    };
    (0..number("LACUNA_SWEEPS", 2)).flat_map(&mut draw).collect()
}

#[test]
fn contracts_frames_and_invariants() {
    let seen = compare_drawn(&PURSE);
    for expected in [(Verdict::Proved, false), (Verdict::Proved, true), (Verdict::Refuted, false)] {
        assert!(seen.contains(&expected), "{expected:?}");
    }
}

#[test]
fn loops() {
    let seen = compare_drawn(&LOOPS);
    assert!(seen.contains(&(Verdict::Proved, false)) && seen.contains(&(Verdict::Refuted, false)));
}

#[test]
fn recursion_and_axioms() {
    assert!(compare_drawn(&RECURSION).contains(&(Verdict::Proved, false)));
}

#[test]
fn trusted_contracts_and_assumptions() {
    assert!(compare_drawn(&TRUST).contains(&(Verdict::Refuted, false)));
}

#[test]
fn a_function_means_what_each_alternative_says() {
    const STATED: Family = Family {
        text: r"class Stated {
    /*@ normal_behavior ensures_abs stepPost; def stepPost = $stepPost;
      @ static model int step(int n); @*/
    //@ normal_behavior ensures step(1) == 2;
    static void use() {}
}",
        pools: &[("stepPost", &[r"\result == n + 1", r"\result == n + 2"])],
    };
    // For each alternative, `use` and then the check of the constructor.
    let seen = compare(&STATED, STATED.pools);
    assert_eq!(seen.iter().map(|(verdict, _)| *verdict == Verdict::Proved).collect_vec(), [true, true, false, true]);
}

#[test]
fn an_axiom_counts_only_where_its_contract_is_proved() {
    let defs: [(&str, &[&str]); 2] =
        [("usePost", &["same(4) == 5"]), ("samePost", &[r"\result == n + 1", r"\result == n"])];
    assert!(!compare(&RECURSION, &defs).is_empty());
    let sweep = loaded(&RECURSION.with(&[])).0.sweep(&request(&defs)).unwrap();
    let position = sweep.obligations().iter().position(|header| header.method == "use").unwrap();
    assert!(sweep.into_iter().all(|combination| combination.verdicts[position] != Verdict::Proved));
}

#[test]
fn a_false_contract_leaves_open_only_what_needs_it() {
    let family = Family {
        text: r"class Gauge {
            int level;
            /*@ normal_behavior ensures_abs readPost; accessible level; def readPost = $readPost; @*/
            /*@ pure @*/ int read() { return level; }
        }",
        pools: &[("readPost", &[r"\result != level", r"\result == level"])],
    };
    assert!(!compare(&family, family.pools).is_empty());
    let sweep = loaded(&family.with(&[])).0.sweep(&request(family.pools)).unwrap();
    let verdicts = sweep.map(|combination| combination.verdicts[..2].to_vec()).collect_vec();
    assert_eq!(verdicts, [[Verdict::Refuted, Verdict::Proved], [Verdict::Proved; 2]]);
}

fn ranked(text: &str, defs: &[(&str, &[&str])]) -> (Vec<Combination>, Vec<SweptPlaceholder>) {
    let mut sweep = loaded(text).0.sweep(&request(defs)).unwrap();
    (sweep.by_ref().collect(), sweep.ranked())
}

#[test]
fn alternatives_are_ranked() {
    let (combinations, placeholders) = ranked(
        &PURSE.with(&[]),
        &[
            ("Purse.payPre", &["n == 1 && coins > 0", "n <= coins", "true", "n > 0 && n < 1", "coins < 0"]),
            ("Purse.payPost", &[r"coins == \old(coins) - n", r"coins == \old(coins) - n && coins >= 0", "n == n"]),
            ("Purse.payFrame", &["coins, spent", "coins", r"\nothing"]),
        ],
    );
    let summary = |position: usize| {
        let defs = placeholders[position].alternatives.iter();
        defs.map(|def| (def.implies.clone(), def.works, def.best, def.vacuous)).collect_vec()
    };
    let expected = [
        (vec![1, 2], true, None, None),
        (vec![2], true, Some("weakest"), None),
        (vec![], false, None, None),
        (vec![0, 1, 2, 4], false, None, Some("contradictory")),
        (vec![2], false, None, Some("contradictory")),
    ];
    assert_eq!(summary(0), expected);
    let expected = [
        (vec![2], true, None, None),
        (vec![0, 2], true, Some("strongest"), None),
        (vec![], false, None, Some("trivial")),
    ];
    assert_eq!(summary(1), expected);
    let expected =
        [(vec![], false, None, None), (vec![0], true, Some("smallest"), None), (vec![0, 1], false, None, None)];
    assert_eq!(summary(2), expected);
    assert!(combinations.iter().all(|combination| combination.vacuous == (combination.choices[0] >= 3)));
}

#[test]
fn a_text_that_is_no_def_is_left_out() {
    let text = "class A {\n//@ requires_abs pre;\n//@ ensures \\result > 0;\nint id(int n) { return n; } }";
    let texts = ["n > 0;", "n >\n 1", "m > 0", "n", " ", "true; requires false", "n > 0 // why", "é > 0 @*/", "n >= 0"];
    let (combinations, placeholders) = ranked(text, &[("A.pre", &texts)]);
    let errors = placeholders[0].alternatives.iter().map(|def| def.error.as_deref()).collect_vec();
    assert_eq!(errors.iter().positions(Option::is_none).collect_vec(), [0, 1, 8], "{errors:?}");
    assert_eq!((errors[4], errors[5]), (Some("the def is empty"), Some("this is more than one def")));
    let verdicts = combinations.iter().map(|combination| combination.verdict).collect_vec();
    assert_eq!(verdicts, [Verdict::Proved, Verdict::Proved, Verdict::Refuted]);
}

#[test]
fn requests_are_refused_with_a_reason() {
    let (workspace, _) =
        loaded("class A { /*@ invariant_abs p; invariant_abs q; @*/ } class B { //@ invariant_abs p;\n }");
    let refusal = |defs: &[(&str, &[&str])]| workspace.sweep(&request(defs)).err().unwrap().0;
    assert_eq!(refusal(&[("A.r", &["true"])]), "there is no placeholder `A.r`. The program has A.p, A.q, B.p");
    assert_eq!(refusal(&[("p", &["true"])]), "`p` may mean A.p or B.p");
    let many = ["true"; 101];
    assert_eq!(
        refusal(&[("A.p", &many), ("q", &many)]),
        "there are 101 × 101 combinations, and a sweep takes at most 10000"
    );
    assert_eq!(refusal(&[("q", &[&" ".repeat(10_001)])]), "a def of `q` is longer than 10000 bytes");
}

#[test]
fn the_command_lists_combinations() {
    let folder = Folder::with(&[("Purse.java", &PURSE.with(&[]))]);
    let sweep = |more: &str| folder.run(&format!("sweep Purse.java --def Purse.payPre=true{more}"));
    let run = sweep(" --def Purse.payPre=n<=coins --json");
    let output: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.status, &output["format"]), (0, &1.into()));
    assert_eq!(output["combinations"][0]["defs"], serde_json::json!({ "Purse.payPre": "true" }));
    assert_eq!(output["combinations"][0]["refuted"], serde_json::json!(["Purse.pay(int)#0"]));
    assert_eq!([0, 1].map(|row| &output["combinations"][row]["verdict"]), ["refuted", "proved"]);

    let run = sweep("");
    assert_eq!(run.status, 1);
    assert!(run.out.ends_with("1 combination: 0 proved, 1 refuted, 0 open\n"), "{}", run.out);
    assert!(sweep(" --only Purse.gift").out.contains("proved (assuming)"));
    for (def, message) in [("Purse.payPre=m>0", "in the def `m>0` of `Purse.payPre`"), ("payPre", "must have the form")]
    {
        let run = sweep(&format!(" --def {def} --json"));
        assert!(run.status == 2 && run.out.contains(message), "{}", run.out);
    }
}

#[test]
fn alternatives_are_stored_in_format_2() {
    let text = include_str!("../fixtures/document-2-alternatives.json");
    let project = Project::from_json(text).unwrap();
    assert_eq!(project.options.alternatives["Tally.upPre"], ["n < 9", "n != \"\u{e9}\".length()"]);
    assert!(project.exercise_options.suggestions && !project.options.suggestions);
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&project.to_json()), json(text));
    assert_eq!(Project::from_link(&project.to_fragment().unwrap()), Ok(Some(project)));
    assert!(Document::from_json(text).unwrap_err().0.contains("newer version"));
    assert!(Project::from_json(crate::documents::DOCUMENT).unwrap().options.alternatives.is_empty());
}
