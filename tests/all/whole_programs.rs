//! The guarantee against the JVM: a program that passes strictly breaks none of its clauses when it runs. Half of the
//! programs are read in each dialect.
//!
//! `LACUNA_PROGRAMS` sets the number of programs, and `LACUNA_SEED` the seed of the first. `LACUNA_SHOW` prints why
//! each program that was meant to be right does not pass.

mod assertions;
mod generator;
mod ledger;
mod mutation;
mod program;

use crate::jvm::setting;
use generator::{Generator, INPUTS, SCENES};
use lacuna::workspace::{Dialect, File, Settings, Verdict, Workspace};
use program::Program;
use std::path::Path;
use std::process::Command;

/// A generated program and its mutants.
const FAMILY: u64 = 4;
/// Programs for one run of `java`.
const BATCH: usize = 500;

fn output(command: &mut Command) -> String {
    let output = command.output().expect("this test needs a JDK on the PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// For each program, how one of its runs failed.
fn failures_on_jvm(programs: &[Program]) -> Vec<Option<String>> {
    let folder = tempfile::tempdir().unwrap();
    let javac = |classes: &str| {
        let mut command = Command::new("javac");
        command.current_dir(&folder).args(["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-encoding", "UTF-8"]);
        command.args(["-proc:none", "-nowarn", "-d", classes]);
        command
    };
    let packages: Vec<String> = (0..programs.len()).map(|number| format!("p{number}")).collect();
    for (program, package) in programs.iter().zip(&packages) {
        let text = assertions::with_assertions(program, package);
        std::fs::write(folder.path().join(format!("{package}.java")), text).unwrap();
    }
    let own = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/all/whole_programs");
    let sources = packages.iter().map(|package| format!("{package}.java"));
    output(javac("programs").args(["Clauses.java", "Runner.java"].map(|name| own.join(name))).args(sources));
    // The programs stay off the class path, so that each run can load them anew.
    std::fs::create_dir(folder.path().join("shared")).unwrap();
    std::fs::rename(folder.path().join("programs/harness"), folder.path().join("shared/harness")).unwrap();
    let mut java = Command::new("java");
    java.current_dir(&folder).args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", "shared", "harness.Runner"]);
    let lines = output(java.args(["programs", &(SCENES * INPUTS).to_string()]).args(&packages));
    assert_eq!(lines.lines().count(), programs.len());
    lines.lines().map(|line| (line != "ok").then(|| line.into())).collect()
}

struct Judgement {
    /// Why the program does not pass strictly, if it does not.
    objection: Option<String>,
    /// The check of `main` is proved, and leans on nothing that is not. That alone speaks of every run, and a fault in
    /// it cannot hide behind the failure of another check.
    is_main_proved: bool,
}

fn judge(workspace: &mut Workspace, program: &Program) -> Judgement {
    let files = [File { name: "Main.java".into(), text: program.with_jml() }];
    workspace.set_dialect(program.dialect);
    let outline = workspace.load(&files, Settings { ints: program.ints, effort: 1 });
    assert!(outline.loaded && outline.assumptions.is_empty(), "{:#?}\n{}", outline.diagnostics, files[0].text);
    let main = workspace.prove("Main.main(String[])#check").unwrap();
    let objection = outline.obligations.iter().chain(&outline.checks).find_map(|header| {
        let report = workspace.prove(&header.id).unwrap();
        let why = report.counterexample.map(|found| found.problem.message).or(report.reason);
        (report.verdict != Verdict::Proved).then(|| format!("{}: {}", header.id, why.unwrap_or_default()))
    });
    Judgement { objection, is_main_proved: main.verdict == Verdict::Proved && main.assumes.is_empty() }
}

#[derive(Default)]
struct Tally {
    programs: usize,
    passed: usize,
    main_proved: usize,
    failed_on_jvm: usize,
}

impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [passed, main_proved, failed] = [self.passed, self.main_proved, self.failed_on_jvm]
            .map(|count| format!("{count} ({}%)", 100 * count / self.programs.max(1)));
        let programs = self.programs;
        write!(f, "{programs}: {passed} pass strictly, {main_proved} have `main` proved, {failed} fail on the JVM")
    }
}

fn program_for(seed: u64) -> Program {
    let original = Generator::program(seed / FAMILY);
    if seed.is_multiple_of(FAMILY) {
        original
    } else {
        mutation::mutant(&original, &mut fastrand::Rng::with_seed(seed))
    }
}

#[test]
fn what_passes_strictly_does_not_fail_on_the_jvm() {
    let first = setting("LACUNA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("LACUNA_PROGRAMS", 48)).collect();
    let mut workspace = Workspace::new(|| 0.0);
    let (mut originals, mut mutants, mut unsound) = (Tally::default(), Tally::default(), Vec::new());
    for batch in seeds.chunks(BATCH) {
        let programs: Vec<Program> = batch.iter().map(|seed| program_for(*seed)).collect();
        for ((seed, program), failure) in batch.iter().zip(&programs).zip(failures_on_jvm(&programs)) {
            let Judgement { objection, is_main_proved } = judge(&mut workspace, program);
            let is_original = seed.is_multiple_of(FAMILY);
            let tally = if is_original { &mut originals } else { &mut mutants };
            tally.programs += 1;
            tally.passed += objection.is_none() as usize;
            tally.main_proved += is_main_proved as usize;
            tally.failed_on_jvm += failure.is_some() as usize;
            let text = || {
                format!("// flags: --strict --ints {:?} --jml {:?}\n", program.ints, program.dialect).to_lowercase()
                    + &program.with_jml()
            };
            match (objection, failure) {
                (objection, Some(failure)) if objection.is_none() || is_main_proved => {
                    let claim = if objection.is_none() { "PASSES" } else { "has `main` PROVED" };
                    println!("seed {seed}: {claim}, and fails {failure}\n{}", text());
                    unsound.push(*seed);
                }
                (Some(why), failure) if is_original && setting("LACUNA_SHOW", 0) > 0 => {
                    println!("seed {seed}: {why}; on the JVM: {failure:?}\n{}", text());
                }
                _ => {}
            }
        }
    }
    println!("generated programs, {originals}\nmutants, {mutants}\nproved, and fail: {}", unsound.len());
    assert_eq!(unsound, [0; 0], "these seeds are proved, and fail on the JVM");
    assert_eq!(originals.failed_on_jvm, 0, "the generator or the assertions are wrong");
    // The programs lean on the bodies of methods without contracts, which OpenJML's dialect hides.
    let share = if workspace.dialect() == Dialect::Key { 2 } else { 20 };
    assert!(share * originals.passed >= originals.programs, "too few programs pass for the test to say anything");
    assert!(5 * mutants.failed_on_jvm >= mutants.programs, "too few mutants fail for the test to say anything");
}
