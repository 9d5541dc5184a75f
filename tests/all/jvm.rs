//! The semantics against the JVM: what `java` does with a generated method must be proved, and nothing else.
//!
//! `LACUNA_METHODS` sets the number of methods, and `LACUNA_SEED` the seed of the first.

use crate::jvm_methods::{ARGUMENTS, CLASSES, EXCEPTIONS, Generator, PARAMETERS, Sample, library};
use lacuna::workspace::{Blame, Counterexample, File, IntMode, Report, Settings, Verdict, Workspace};
use std::process::Command;

/// Methods for one run of `java`.
const BATCH: usize = 500;

/// What the JVM did: the result or the exception's class, then the values of [`Sample::observed`].
#[derive(Clone)]
struct Outcome {
    result: Result<String, String>,
    observed: Vec<String>,
}

pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
}

/// The lines that a program in one file prints.
pub fn run_java(source: &str) -> Vec<String> {
    let file = tempfile::Builder::new().suffix(".java").tempfile().unwrap();
    std::fs::write(&file, source).unwrap();
    let output = Command::new("java").args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]).arg(file.path()).output();
    let output = output.expect("this test needs a JDK's `java` on the PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

fn run_on_jvm(samples: &[Sample]) -> Vec<Outcome> {
    let mut source =
        String::from("import java.util.*;\npublic class Main {\npublic static void main(String[] arguments) {\n");
    source.extend((0..samples.len()).map(|number| format!("run{number}();\n")));
    source += "}\n";
    for (number, Sample { body, setup, observed, .. }) in samples.iter().enumerate() {
        let printed: String = observed.iter().map(|expression| format!(".append(' ').append({expression})")).collect();
        source += &format!(
            "static long method{number}({PARAMETERS}) {{\n{body}\n}}\n\
             static void run{number}() {{\n{setup}\nStringBuilder line = new StringBuilder();\n\
             try {{ line.append(method{number}({ARGUMENTS})); }}\n\
             catch (RuntimeException e) {{ line.append(e.getClass().getSimpleName()); }}\n\
             System.out.println(line{printed});\n}}\n"
        );
    }
    let outcome = |line: &String| {
        let (first, rest) = line.split_once(' ').unwrap();
        let result = if first.ends_with("Exception") { Err(first.into()) } else { Ok(first.into()) };
        Outcome { result, observed: rest.split(' ').map(String::from).collect() }
    };
    let outcomes: Vec<Outcome> =
        run_java(&format!("{source}}}\n{CLASSES}{}", library::CLASSES)).iter().map(outcome).collect();
    assert_eq!(outcomes.len(), samples.len());
    outcomes
}

fn another(value: &str) -> String {
    value.parse::<i64>().map_or_else(|_| (value != "true").to_string(), |number| (number ^ 1).to_string())
}

/// The outcome with one thing changed.
fn altered(outcome: &Outcome, seed: usize) -> Outcome {
    let mut altered = outcome.clone();
    let exception = EXCEPTIONS[seed % EXCEPTIONS.len()].to_string();
    match (seed % 4, &outcome.result) {
        (0, Err(class)) if *class == exception => altered.result = Ok("0".into()),
        (0, _) => altered.result = Err(exception),
        (1, Ok(value)) => altered.result = Ok(another(value)),
        _ => {
            let position = seed / 4 % outcome.observed.len();
            altered.observed[position] = another(&outcome.observed[position]);
        }
    }
    altered
}

fn specified(sample: &Sample, outcome: &Outcome) -> String {
    let literal = |value: &String| if value.parse::<i64>().is_ok() { format!("{value}L") } else { value.clone() };
    let each =
        sample.observed.iter().zip(&outcome.observed).map(|(text, value)| format!("({text}) == {}", literal(value)));
    let state = each.collect::<Vec<_>>().join(" && ");
    let (behavior, promise) = match &outcome.result {
        Ok(value) => ("normal_behavior", format!("ensures \\result == {} && {state};", literal(value))),
        Err(class) => ("exceptional_behavior", format!("signals_only {class}; signals ({class} e) {state};")),
    };
    let (requires, body) = (sample.requires.join(" && "), &sample.body);
    let classes = if sample.uses_library { library::CLASSES } else { "" };
    format!(
        "import java.util.*;\n{classes}class Sample {{\n/*@ {behavior}\nrequires {requires};\n{promise} @*/\nstatic long method({PARAMETERS}) {{\n{body}\n}}\n}}\n"
    )
}

fn verify(workspace: &mut Workspace, source: &str, effort: u32) -> Report {
    let files = [("Classes.java", CLASSES), ("Sample.java", source)];
    let files = files.map(|(name, text)| File { name: name.into(), text: text.into() });
    let outline = workspace.load(&files, Settings { ints: IntMode::Java, effort });
    assert_eq!(outline.obligations.len(), 1, "{:?}\n{source}", outline.diagnostics);
    workspace.prove(&outline.obligations[0].id).unwrap()
}

/// Whether the interpreter's run ended as the JVM's did.
fn shows(found: &Counterexample, outcome: &Outcome) -> bool {
    let (name, value) = match &outcome.result {
        Ok(value) => ("\\result", value),
        Err(class) => ("\\exception", class),
    };
    found.kind == Blame::Code
        && found.variables.iter().any(|slot| slot.name == name && slot.after.as_ref() == Some(value))
}

/// Gives how many methods it tried, and for how many the observed outcome was proved.
fn compare(uses_library: bool, usual_count: u64) -> (usize, usize) {
    let first = setting("LACUNA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("LACUNA_METHODS", usual_count)).collect();
    let mut workspace = Workspace::new(|| 0.0);
    let (mut threw, mut proved, mut retried, mut refuted, mut disagreements) = (0, 0, 0, 0, 0);
    for batch in seeds.chunks(BATCH) {
        let samples: Vec<Sample> = batch.iter().map(|seed| Generator::sample(*seed, uses_library)).collect();
        for ((seed, sample), outcome) in batch.iter().zip(&samples).zip(run_on_jvm(&samples)) {
            let (right, wrong) = (specified(sample, &outcome), specified(sample, &altered(&outcome, *seed as usize)));
            let (mut of_right, of_wrong) = (verify(&mut workspace, &right, 1), verify(&mut workspace, &wrong, 1));
            if of_right.verdict == Verdict::Open && !uses_library {
                retried += 1;
                of_right = verify(&mut workspace, &right, 10);
            }
            threw += outcome.result.is_err() as usize;
            proved += (of_right.verdict == Verdict::Proved) as usize;
            refuted += of_wrong.counterexample.is_some() as usize;
            let is_misread = of_wrong.counterexample.as_ref().is_some_and(|found| !shows(found, &outcome));
            if of_right.verdict == Verdict::Open {
                println!("seed {seed}: open, as {}\n{right}", of_right.reason.unwrap_or_default());
            }
            if of_right.verdict == Verdict::Refuted
                || !of_right.warnings.is_empty()
                || of_wrong.verdict == Verdict::Proved
                || is_misread
            {
                disagreements += 1;
                println!("seed {seed}: DISAGREES, {:?} and {:?}\n{right}\n{wrong}", of_right.verdict, of_wrong.verdict);
            }
        }
    }
    let count = seeds.len();
    println!(
        "{count} methods, of which {threw} threw: {proved} observed outcomes proved ({retried} retried at effort 10), \
 {refuted} others refuted, \
         {disagreements} disagreements"
    );
    assert_eq!(disagreements, 0);
    (count, proved)
}

#[test]
fn the_observed_outcome_is_proved_and_no_other() {
    let (count, proved) = compare(false, 40);
    assert_eq!(proved, count, "an observed outcome is left open");
}

#[test]
fn so_it_is_with_floats_boxes_records_and_collections() {
    let (count, proved) = compare(true, 16);
    assert!(4 * proved >= 3 * count, "too many observed outcomes are left open");
}
