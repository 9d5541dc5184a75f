//! A workspace that is edited says what a new one does, and redoes only what the edit touches.
//!
//! `LACUNA_EDITS` sets the number of random edits for each program, and `LACUNA_SEED` their seed. `LACUNA_JAVA` names
//! one program, such as `jml/Statics.java`.

use crate::loading::file;
use crate::programs::{folder, verify_in};
use lacuna::program::Loader;
use lacuna::workspace::{Dialect, File, Level, Report, Settings, Verdict, Workspace};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

const SHOP: &str = include_str!("../fixtures/Shop.java");

pub fn files(text: &str) -> Vec<File> {
    vec![File { name: "A.java".into(), text: text.into() }]
}

pub fn reports(workspace: &mut Workspace) -> BTreeMap<String, Report> {
    let outline = workspace.outline();
    let all = outline.obligations.iter().chain(&outline.checks);
    all.map(|header| (header.id.clone(), workspace.prove(&header.id).unwrap())).collect()
}

/// Without what it cost, and what depends on which lemmas were at hand.
pub fn substance(report: &Report) -> Value {
    let mut value = json!(report);
    for field in ["ms", "work", "partial", "steps", "branches", "uses"] {
        value[field].take();
    }
    let problems = value["problems"].as_array_mut().unwrap();
    problems.iter_mut().for_each(|problem| drop(problem["node"].take()));
    value.pointer_mut("/counterexample/problem/node").map(Value::take);
    value
}

fn edited(text: &str, random: &mut fastrand::Rng) -> String {
    let swaps = [
        ("0", "1"),
        ("1", "20"),
        (" < ", " <= "),
        (" <= ", " < "),
        (" == ", " != "),
        (" + ", " - "),
        (" >= ", " > "),
        (" && ", " || "),
        ("true", "false"),
        ("ensures", "requires"),
        ("int ", "long "),
        ("static ", ""),
        ("pure", "helper"),
        ("return ", "return typo + "),
        (";", "; "),
        ("\n", "\n\n"),
        ("\n", " /* é𝛼 */\n"),
        ("\n", "\r\n"),
        ("final ", ""),
        (";", ""),
        ("def ", ""),
        ("}", ""),
        ("\n}", "\n}}"),
        (";", " || true;"),
        (";", " && 1 < 2 || 2 < 1;"),
        ("= ", "= \\forall int i; i > 0; "),
        (") {", ") { int[][][] deep;"),
        (") {", ") { assert false;"),
        (") {", ") { Runnable r = () -> { };"),
        ("\n}", "\n    int added;\n}"),
        ("\n}", "\n}\nclass Added { }"),
        ("\n}", "\n    //@ static invariant false;\n}"),
    ];
    let mut lines: Vec<&str> = text.split_inclusive('\n').collect();
    let (line, other) = (random.usize(..lines.len()), random.usize(..lines.len()));
    match random.u8(..12) {
        0 => drop(lines.remove(line)),
        1 => lines.swap(line, other),
        _ => loop {
            let (old, new) = swaps[random.usize(..swaps.len())];
            if let Some((at, _)) = random.choice(text.match_indices(old).collect::<Vec<_>>()) {
                return [&text[..at], new, &text[at + old.len()..]].concat();
            }
        },
    }
    lines.concat()
}

type Edit = fn(&str, &mut fastrand::Rng) -> String;

/// Gives how many reports were said to stand.
pub fn edit_at_random(start: &str, edits: u64, random: &mut fastrand::Rng, edited: Edit) -> usize {
    follow(start, edits, |text| if random.u8(..8) == 0 { start.to_string() } else { edited(text, random) })
}

/// Likewise. `edit` gets the last text that has loaded.
pub fn follow(start: &str, edits: u64, mut edit: impl FnMut(&str) -> String) -> usize {
    let dialect = if start.contains("// jml: openjml") { Dialect::OpenJml } else { Dialect::Key };
    let settings = Settings { ints: dialect.ints(), ..Settings::default() };
    let new = || {
        let mut workspace = Workspace::new(|| 0.0);
        workspace.set_dialect(dialect);
        workspace
    };
    let (mut text, mut live, mut standing) = (start.to_string(), new(), 0);
    live.revise(&files(&text), settings);
    let mut before = reports(&mut live);
    for _ in 0..edits {
        let next = edit(&text);
        let mut fresh = new();
        let [revision, expected] = [&mut live, &mut fresh].map(|own| own.revise(&files(&next), settings));
        assert_eq!((revision.loaded, &revision.diagnostics), (expected.loaded, &expected.diagnostics), "{next}");
        if !revision.loaded {
            continue;
        }
        assert_eq!(json!(live.outline()), json!(fresh.outline()), "{next}");
        let now = reports(&mut live);
        for (id, expected) in reports(&mut fresh) {
            let rules = |own: &mut Workspace| Vec::from_iter(own.tree(&id).into_iter().flatten().map(|node| node.rule));
            assert_eq!(
                substance(&now[&id]),
                substance(&expected),
                "{text}\nbecame\n{next}\n{:?}\n{:?}",
                rules(&mut live),
                rules(&mut fresh)
            );
            if !revision.outdated.contains(&id) {
                standing += 1;
                assert_eq!(
                    substance(&Report { header: expected.header.clone(), ..before[&id].clone() }),
                    substance(&expected)
                );
            }
        }
        (text, before) = (next, now);
    }
    standing
}

/// The number of edits in the long mode, and their source.
pub fn mode() -> (Option<u64>, fastrand::Rng) {
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    (setting("LACUNA_EDITS"), fastrand::Rng::with_seed(setting("LACUNA_SEED").unwrap_or(0)))
}

#[test]
fn random_edits_give_the_reports_of_a_new_workspace() {
    let (edits, mut random) = mode();
    assert!(edit_at_random(SHOP, edits.unwrap_or(0).max(60), &mut random, edited) > 100);
    edit_at_random(include_str!("../fixtures/Tank.java"), edits.unwrap_or(60), &mut random, edited);
    edit_programs(edited);
}

/// A few of tests/programs, or in the long mode all.
pub fn edit_programs(edited: Edit) {
    let (edits, random) = mode();
    let groups = ["jml", "java", "soundness", "checks", "generics", "resolution", "library", "openjml"];
    let paths = groups.into_iter().flat_map(folder);
    let is_chosen = |path: &PathBuf| match std::env::var("LACUNA_JAVA") {
        Ok(name) => path.ends_with(name),
        _ => {
            edits.is_some() || ["Statics.java", "Promises.java", "Modular.java"].iter().any(|name| path.ends_with(name))
        }
    };
    let differs = |path: &PathBuf| {
        let (text, mut random) = (std::fs::read_to_string(path).unwrap(), random.clone());
        random.seed(random.get_seed() ^ text.len() as u64);
        let run = move || edit_at_random(&text, edits.unwrap_or(6), &mut random, edited);
        catch_unwind(AssertUnwindSafe(run)).inspect(|count| println!("{path:?}: {count} reports stood")).is_err()
    };
    assert_eq!(Vec::from_iter(paths.filter(is_chosen).filter(differs)), Vec::<PathBuf>::new());
}

fn outdated(old: &str, new: &str) -> Vec<String> {
    assert!(SHOP.contains(old));
    let mut workspace = Workspace::new(|| 0.0);
    workspace.revise(&files(SHOP), Settings::default());
    reports(&mut workspace);
    workspace.revise(&files(&SHOP.replace(old, new)), Settings::default()).outdated
}

#[test]
fn an_edit_outdates_only_what_reads_it() {
    let unproved = ["Clerk.hope(int)#0", "Clerk.guess(int)#0"];
    let others =
        |old, new| Vec::from_iter(outdated(old, new).into_iter().filter(|id| !unproved.contains(&id.as_str())));
    assert_eq!(others("// The shop.", "// The shop,\n// and more."), [""; 0]);
    assert_eq!(others("def putE = stock ==", "def putE = 0 + stock =="), ["Shelf.put(int)#0", "Clerk.refill(Shelf)#0"]);
    assert_eq!(others("return 2 * n;", "return n + n;"), ["Till.price(int)#0", "Till.twice(int)#check"]);
}

#[test]
fn a_loop_is_guessed_anew_once_its_callee_is_mended() {
    let text = "class Jar {
        int coins;
        //@ invariant coins >= 0;
        //@ requires n >= TYPO; ensures coins == \\old(coins) + n; assignable coins;
        void add(int n) { coins += n; }
        static void fill(Jar jar, int n) { for (int i = 0; i < n; i++) jar.add(1); }
    }";
    let mut workspace = Workspace::new(|| 0.0);
    let verdicts = [text, &text.replace("TYPO", "0")].map(|text| {
        workspace.revise(&files(text), Settings::default());
        workspace.prove("Jar.fill(Jar,int)#check").unwrap().verdict
    });
    assert_eq!(verdicts, [Verdict::Open, Verdict::Proved]);
}

#[test]
fn a_proof_leans_on_a_false_contract_only_if_it_must() {
    let text = "class Gauge {
        int level, cap;
        //@ normal_behavior ensures \\result == level; accessible level;
        /*@ pure @*/ int read() { return level; }
        //@ normal_behavior ensures read() == level;
        void agrees() {}
        //@ normal_behavior ensures read() == cap;
        void differs() {}
    }";
    let mut live = Workspace::new(|| 0.0);
    verify_in(&mut live, text);
    for workspace in [&mut live, &mut Workspace::new(|| 0.0)] {
        workspace.revise(&files(&text.replace("result == level", "result != level")), Settings::default());
        let all = reports(workspace);
        for id in ["Gauge.read()#accessible0", "Gauge.agrees()#0"] {
            assert_eq!((all[id].verdict, all[id].assumes.len()), (Verdict::Proved, 0), "{id}");
            assert_eq!(
                workspace.tree(id).unwrap().iter().filter(|node| node.rule.is_some()).count(),
                all[id].steps as usize
            );
        }
        assert_eq!(all["Gauge.read()#0"].verdict, Verdict::Refuted);
        assert_ne!(all["Gauge.differs()#0"].verdict, Verdict::Proved);
    }
}

/// The report on `id` in the last version, which those before it do not change.
fn after_versions(versions: &[&str], id: &str) -> Report {
    let [live, fresh] = [versions, &versions[versions.len() - 1..]].map(|texts| {
        let mut workspace = Workspace::new(|| 0.0);
        let reports = texts.iter().map(|text| {
            workspace.revise(&files(text), Settings::default());
            workspace.prove(id).unwrap()
        });
        Vec::from_iter(reports).pop().unwrap()
    });
    assert_eq!(substance(&live), substance(&fresh));
    live
}

#[test]
fn code_that_an_error_had_stopped_is_run_once_it_is_mended() {
    let text = "class Well {
        //@ ensures \\result == DEPTH;
        static int depth() { return 1; }
        //@ requires n > 0 && n + 1 < 0; ensures \\result == 2;
        static int twice(int n) { return 2 * depth(); }
    }";
    assert_eq!(after_versions(&[text, &text.replace("DEPTH", "2")], "Well.twice(int)#0").assumes, ["Well.depth()#0"]);
}

#[test]
fn a_false_static_invariant_is_leaned_on_rather_than_a_false_contract() {
    let text = "class Echo {
        //@ normal_behavior ensures \\result == 3;
        static /*@ pure helper @*/ int one() { return 1; }
        //@ normal_behavior ensures one() == 3;
        static void hopes() {}
        //@ static invariant 1 > 2;
    }";
    let versions = [&*text.replace("result == 3", "result == 1"), text];
    let report = after_versions(&versions, "Echo.hopes()#0");
    assert_eq!((report.verdict, report.assumes), (Verdict::Proved, vec!["Echo.<clinit>#0".to_string()]));
    assert_eq!(after_versions(&[text, text, text], "Echo.hopes()#0").verdict, Verdict::Proved);
}

#[test]
fn a_postcondition_that_an_edit_makes_contradictory_at_a_call_gets_its_warning() {
    let text = include_str!("../programs/java/Enclosing.java");
    let report = after_versions(&[text, &text.replace("at == \\old(at) + 1", "at == \\old(at) - 1")], "Bag.first()#0");
    assert!(report.warnings[0].message.contains("the postcondition of `next` is contradictory"));
}

#[test]
fn where_either_of_two_unproved_contracts_would_do_the_same_one_is_named() {
    let text = include_str!("../programs/soundness/EnclosedQueries.java");
    let mut workspace = Workspace::new(|| 0.0);
    workspace.revise(&files(text), Settings::default());
    let [first, second] = [(); 2].map(|()| Vec::from_iter(reports(&mut workspace).values().map(substance)));
    assert_eq!(first, second);
    let broken = text.replace("isEnclosed() { return true; }", "isEnclosed() { return false; }");
    after_versions(&[text, &broken], "Cursor.isDone#accessible0");
}

#[test]
fn a_clause_or_a_modifier_that_moves_to_another_class_is_read_anew() {
    let moves = [
        (
            "class B { } @ class C extends B { %int inc(int x) { return x + 1; } }",
            "@ class B { } class C extends B { %int inc(int x) { return x + 1; } }",
            "/*@ code_java_math @*/",
        ),
        (
            "class B { int n; @ } class C extends B { int n; %void up() { n = 1; } }",
            "class B { int n; } class C extends B { int n; @ %void up() { n = 1; } }",
            "/*@ constraint n == \\old(n); @*/",
        ),
    ];
    for (before, after, moved) in moves {
        let mut workspace = Workspace::new(|| 0.0);
        let mut verdict = |text: &str| {
            let text = text.replace('@', &format!("\n{moved}\n")).replace('%', "\n//@ normal_behavior ensures true;\n");
            verify_in(&mut workspace, &format!("// jml: openjml\n{text}")).pop().unwrap().verdict
        };
        assert_eq!([verdict(before), verdict(after)], [Verdict::Proved, Verdict::Refuted], "{moved}");
    }
}

#[test]
fn a_member_is_checked_again_only_if_its_text_or_what_it_names_changes() {
    let checked = |old: &str, new: &str| {
        let mut loader = Loader::default();
        loader.load(&[file("A.java", SHOP)]);
        loader.load(&[file("A.java", &SHOP.replace(old, new))]).checked_members
    };
    assert_eq!(checked("// The shop.", "\n\n"), 0);
    assert_eq!(checked("def putE = stock ==", "def putE = 0 + stock =="), 1);
    assert_eq!(checked("return 2 * n;", "return n + n;"), 1);
    // The class, its constructor and its three methods.
    assert_eq!(checked("class Clerk {", "class Clerk { int age;"), 5);
}

#[test]
fn an_error_in_one_member_leaves_open_only_what_depends_on_it() {
    let open = |old: &str, new: &str| {
        let (mut workspace, text) = (Workspace::new(|| 0.0), SHOP.replace(old, new));
        let revision = workspace.revise(&files(&text), Settings::default());
        assert!(revision.loaded && revision.diagnostics.iter().any(|message| message.severity == Level::Error));
        assert!(!Workspace::new(|| 0.0).load(&files(&text), Settings::default()).loaded);
        let all = reports(&mut workspace).into_values().filter(|report| report.verdict == Verdict::Open);
        all.inspect(|report| assert!(report.reason.as_ref().unwrap().contains("has an error"), "{:?}", report.reason))
            .map(|report| report.header.id)
            .collect::<Vec<_>>()
    };
    assert_eq!(open("stock += n;", "stock += true;"), ["Shelf.put(int)#0"]);
    assert_eq!(open("return 2 * n;", "return 2 * m;"), ["Till.price(int)#0", "Till.twice(int)#check"]);
    assert_eq!(
        open("requires_abs putR;", "requires_abs putR; requires n;"),
        ["Clerk.refill(Shelf)#0", "Shelf.put(int)#0"]
    );
    assert_eq!(open("def putE = stock", "def putE = stokc"), ["Clerk.refill(Shelf)#0", "Shelf.put(int)#0"]);
    assert_eq!(open("int price(int n)", "int price(int n, Nonsense unused)"), ["Till.price(int,?)#0"]);
}
