//! The library against the JDK. `java` runs generated calls, and writes down their results, their exceptions and the
//! state of their arguments. That end must never be refuted, and its denial never proved.
//!
//! `LACUNA_CALLS` sets the number of calls of each member, `LACUNA_METHODS` that of the longer methods, and
//! `LACUNA_SEED` the first seed. `LACUNA_MEMBER` keeps only the members whose names have this text, and `LACUNA_SHOW`
//! prints the ends that are not proved.

mod members;
mod stories;
mod values;

use crate::jvm::{run_java, setting};
use itertools::Itertools;
use lacuna::program::{Expr, ExprKind, Loader};
use lacuna::syntax::SourceFile;
use lacuna::workspace::{Dialect, File, IntMode, Report, Settings, Verdict, Workspace};
use std::collections::BTreeSet;

const IMPORTS: &str = "import java.util.*;\n";
/// What each sample finds on `System.in`.
const INPUTS: [&str; 4] = ["", "\\n", "12 x\\n", "4294967296 1"];
/// What stands for the end of a call that ends the JVM.
const EXIT: &str = "exit";

#[derive(Default)]
struct Sample {
    name: String,
    /// Those of one group share a file, and so get the same shelves.
    group: String,
    classes: &'static str,
    setup: String,
    calls: String,
    /// The variable that `calls` declares.
    result: Option<&'static str>,
    /// The variables of `setup` whose state is observed, and those that the result may be identical with.
    changed: Vec<String>,
    compared: Vec<String>,
    /// Another run may end otherwise.
    is_chance: bool,
}

fn library_sources() -> String {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/program");
    let shelves = folder.join("shelves").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let paths =
        shelves.filter(|path| path.extension().unwrap() == "java").sorted().chain([folder.join("library.java")]);
    paths.map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// For each sample, the class of its exception, a `:`, and what `Facts` says. Only the last may end the JVM.
fn ends_on_jvm(samples: &[Sample]) -> Vec<String> {
    let mut source = format!(
        "{IMPORTS}public class Main {{ static final java.io.PrintStream OUT = System.out; static boolean isDone;
        public static void main(String[] arguments) {{
        System.setOut(new java.io.PrintStream(java.io.OutputStream.nullOutputStream()));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {{ if (!isDone) OUT.println(\"{EXIT}:\"); }}));\n"
    );
    source.extend((0..samples.len()).map(|number| format!("run{number}();\n")));
    source += "isDone = true; }\n";
    for (number, Sample { setup, calls, result, changed, compared, .. }) in samples.iter().enumerate() {
        let add = |name: &str| format!("facts.add(\"{name}\", {name}); ");
        let state: String = changed.iter().map(|name| add(name)).collect();
        let identities = compared.iter().map(|name| format!("facts.compare(\"r\", r, \"{name}\", {name}); ")).join("");
        let (result, input) = (result.map(add).unwrap_or_default(), INPUTS[setup.len() % INPUTS.len()]);
        let calls = calls.replace("exit(a0)", "exit(0)");
        source += &format!(
            "static void run{number}() {{ System.setIn(new java.io.ByteArrayInputStream(\"{input}\".getBytes()));
            Facts facts = new Facts(); String thrown = \"\"; {setup}
            try {{ {calls} {identities} {result} }} catch (RuntimeException e) {{ thrown = e.getClass().getSimpleName(); }}
            {state} OUT.println(thrown + \":\" + facts); }}\n"
        );
    }
    let classes = samples.iter().map(|sample| sample.classes).unique().join("");
    let ends = run_java(&format!("{source}}}\n{classes}{}", include_str!("jdk/Facts.java")));
    assert_eq!(ends.len(), samples.len());
    ends
}

/// A method that returns `true` just if it ends as on the JVM. Its first case says that it does, and its second that it
/// does not.
fn claim(number: usize, Sample { setup, calls, .. }: &Sample, end: &str) -> String {
    let body = match end.split_once(':').unwrap() {
        ("" | EXIT, facts) => format!("{calls}\n{facts}"),
        (class, facts) => {
            // The library never throws this one: it must object earlier.
            let is_exact = if class.starts_with("Concurrent") || class.starts_with("Pattern") {
                "true".into()
            } else {
                format!("e.getClass() == new {class}().getClass()")
            };
            format!(
                "try {{ {calls}\nreturn false; }} catch (RuntimeException e) {{ if (!({is_exact})) return false; }}\n{facts}"
            )
        }
    };
    let (truth, denial) =
        if end.starts_with(EXIT) { ("false", "diverges false") } else { ("\\result", "diverges true") };
    format!(
        "//@ behavior diverges true; ensures {truth}; signals_only \\nothing;
        //@ also behavior {denial}; ensures !\\result; signals_only RuntimeException;
        static boolean m{number}() {{\n{setup}\n{body}\nreturn true; }}\n"
    )
}

#[derive(Debug, Default)]
struct Tally {
    samples: usize,
    proved: usize,
    denials_refuted: usize,
    /// Refuted for a documented limit, or for a precondition in place of an exception.
    beyond_limits: usize,
    disagreements: usize,
}

impl Tally {
    fn add(&mut self, sample: &Sample, claim: &str, [truth, denial]: [Report; 2], limits: &str) {
        let problem = truth.counterexample.map(|found| found.problem.message).unwrap_or_default();
        let is_partial = ["catch (", "= null", "binarySearch", "split"].iter().any(|sign| claim.contains(sign));
        let is_limit = limits.contains(&format!(": \"{problem}\";"))
            || (is_partial && (problem.contains("precondition") || problem.starts_with("the argument")));
        let is_denied = truth.verdict == Verdict::Refuted && !is_limit && !sample.is_chance;
        let disagrees = is_denied || denial.verdict == Verdict::Proved;
        self.samples += 1;
        self.proved += usize::from(truth.verdict == Verdict::Proved);
        self.denials_refuted += usize::from(denial.verdict == Verdict::Refuted);
        self.beyond_limits += usize::from(truth.verdict == Verdict::Refuted && is_limit);
        self.disagreements += usize::from(disagrees);
        if disagrees || (truth.verdict == Verdict::Open && setting("LACUNA_SHOW", 0) > 0) {
            let (how, why) = (if disagrees { "DISAGREES" } else { "is" }, truth.reason.unwrap_or(problem));
            println!(
                "{}: {how} {:?} and {:?}, {:.0} ms, {why}\n{claim}",
                sample.name, truth.verdict, denial.verdict, truth.ms
            );
        }
    }
}

/// Gives the methods of the library that the samples call, with those that override them.
fn compare(mut samples: Vec<Sample>, tally: &mut Tally) -> BTreeSet<String> {
    samples.sort_by_key(|sample| (sample.calls.contains("System.exit"), sample.group.clone()));
    let (ends, limits, mut called) = (ends_on_jvm(&samples), library_sources(), BTreeSet::new());
    let mut workspace = Workspace::new(|| std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64() * 1e3);
    for group in samples.iter().zip(&ends).collect_vec().chunk_by(|a, b| a.0.group == b.0.group) {
        workspace.set_dialect(if group[0].1.len() % 3 == 0 { Dialect::OpenJml } else { Dialect::Key });
        let claims = group.iter().enumerate().map(|(number, (sample, end))| claim(number, sample, end)).collect_vec();
        let text = format!("{IMPORTS}{}class Sample {{\n{}}}\n", group[0].0.classes, claims.concat());
        note_calls(&text, &mut called);
        let files = [File { name: "Sample.java".into(), text }];
        let outline = workspace.load(&files, Settings { ints: IntMode::Java, effort: 1 });
        let line = |number: u32| files[0].text.lines().nth(number as usize - 1).unwrap();
        let notes = outline.diagnostics.iter().map(|own| (&own.message, line(own.place.line)));
        let notes = notes.filter(|(message, _)| !outline.loaded || message.contains("not supported")).collect_vec();
        assert!(notes.is_empty(), "{notes:#?}");
        for (number, ((sample, _), claim)) in group.iter().zip(&claims).enumerate() {
            let reports = [0, 1].map(|case| workspace.prove_briefly(&format!("Sample.m{number}()#{case}")).unwrap());
            tally.add(sample, claim, reports, &limits);
        }
    }
    called
}

fn note_calls(text: &str, called: &mut BTreeSet<String>) {
    let loaded = Loader::default().load(&[SourceFile { name: "Sample.java".into(), text: text.into() }]);
    let Some(program) = loaded.program else { return };
    let mut ids = BTreeSet::new();
    for (_, method) in program.methods().filter(|(id, _)| !program.is_library(id.class)) {
        let mut note = |expr: &Expr| {
            if let ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } = expr.kind {
                ids.insert(method);
            }
        };
        method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut note));
    }
    let reached =
        program.methods().filter(|(id, own)| ids.contains(id) || own.overrides.iter().any(|id| ids.contains(id)));
    called.extend(reached.map(|(_, method)| method.key.to_string()));
}

#[test]
fn each_member_does_what_the_jdk_does() {
    let (library, first, mut tally) = (members::whole_library(), setting("LACUNA_SEED", 0), Tally::default());
    let mut members = members::public_members(&library);
    members.retain(|member| member.key.contains(&std::env::var("LACUNA_MEMBER").unwrap_or_default()));
    for seed in first..first + setting("LACUNA_CALLS", 1) {
        let called =
            compare(members.iter().map(|member| members::call_of(&library, member, seed)).collect(), &mut tally);
        let missed = members.iter().map(|member| &*member.key).filter(|key| !called.contains(*key)).collect_vec();
        assert!(missed.is_empty(), "no generated call reaches {missed:?}");
    }
    println!("{} members: {tally:?}", members.len());
    assert_eq!(tally.disagreements, 0);
    assert!(2 * tally.proved >= tally.samples, "too few ends are proved for the test to say anything");
}

#[test]
fn calls_in_a_row_do_what_the_jdk_does() {
    let (first, mut tally) = (setting("LACUNA_SEED", 0), Tally::default());
    for batch in &(first..first + setting("LACUNA_METHODS", 38)).chunks(500) {
        compare(batch.map(stories::story).collect(), &mut tally);
    }
    println!("{tally:?}");
    assert_eq!(tally.disagreements, 0);
    assert!(2 * tally.proved >= tally.samples, "too few ends are proved for the test to say anything");
}
