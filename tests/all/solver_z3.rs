//! The solver, the axioms and the simplifications against Z3. `LACUNA_GOALS` and `LACUNA_SEED` make a long run.

use crate::solver_generator::Generator;
use crate::solver_notation::{read, read_with};
use lacuna::kernel::certificate::{Axiom, check};
use lacuna::logic::{Contains, Op, Sort, Term};
use lacuna::solver::{Answer, Budget, Value, smtlib, solve};
use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn generator(stream: u64) -> Generator {
    Generator::new(lacuna::logic::fingerprint(&(setting("LACUNA_SEED", 1), stream)))
}

fn run_z3(input: String) -> String {
    let started = Command::new("z3")
        .args(["-in", "-T:20"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn();
    let mut z3 = started.expect("these tests need z3 on the PATH");
    let mut pipe = z3.stdin.take().unwrap();
    let writer = std::thread::spawn(move || pipe.write_all(input.as_bytes()));
    let output = z3.wait_with_output().unwrap().stdout;
    let _ = writer.join();
    String::from_utf8(output).unwrap()
}

/// "sat", "unsat" or "unknown" for each goal. A goal on which Z3 crashes or hangs is unknown.
fn ask_z3(goals: &[Vec<Term>]) -> Vec<String> {
    let mut answers = Vec::new();
    while answers.len() < goals.len() {
        let batch = &goals[answers.len()..goals.len().min(answers.len() + 100)];
        // A reset costs more than most goals do. But a pop keeps datatypes and recursive functions, so they are renamed.
        let framed = |(number, goal): (usize, &Vec<Term>)| {
            let script = smtlib::export(goal).replace("(set-logic ALL)", "").replace("Heap", &format!("Heap{number}"));
            format!(
                "(push)\n{}(pop)\n",
                script.replace('.', &format!(".{number}.")).replace("bit-and", &format!("and{number}"))
            )
        };
        let output =
            run_z3(format!("(set-option :timeout 100)\n{}", batch.iter().enumerate().map(framed).collect::<String>()));
        let errors = output.lines().filter(|line| line.starts_with("(error") && !line.contains("canceled"));
        assert_eq!(errors.take(3).collect::<Vec<_>>(), [""; 0]);
        let known = answers.len();
        answers.extend(output.lines().filter(|line| ["sat", "unsat", "unknown"].contains(line)).map(String::from));
        answers.extend((answers.len() < known + batch.len()).then(|| "unknown".into()));
    }
    answers
}

/// Whether `Sat` is a promise: no part of the goal stands for a quantifier.
fn is_quantifier_free(goal: &[Term]) -> bool {
    let mut free = true;
    for formula in goal {
        formula.walk(&mut |term| {
            let compares_collections =
                *term.op() == Op::Equal && matches!(term.arg(0).sort(), Sort::LocSet | Sort::Seq);
            free &= !term.contains(Contains::Binder) && !compares_collections && *term.op() != Op::WellFormed;
            free
        });
    }
    free
}

#[test]
fn generated_goals_get_the_answers_of_z3() {
    let mut generator = generator(0);
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    let mut faults = Vec::new();
    let total = setting("LACUNA_GOALS", 200);
    for start in (0..total).step_by(500) {
        let texts: Vec<_> = (start..total.min(start + 500)).map(|_| generator.goal()).collect();
        // Z3 gets the terms as they are written, and the solver gets them simplified or not by turns.
        let raw: Vec<_> = texts.iter().map(|(_, text)| read_with(text, Term::raw)).collect();
        for (index, ((mix, text), theirs)) in texts.iter().zip(ask_z3(&raw)).enumerate() {
            let goal = if index % 4 == 0 { raw[index].clone() } else { read(text) };
            let ours = match solve(&goal, Budget::QUICK.times(25)).answer {
                Answer::Unsat(certificate) => check(&goal, &certificate).map_or("rejected", |_| "unsat"),
                Answer::Sat(_) if !is_quantifier_free(&goal) => "candidate",
                Answer::Sat(model) if goal.iter().any(|term| model.value(term) == Some(Value::Bool(false))) => {
                    "bad model"
                }
                Answer::Sat(_) => "sat",
                Answer::Unknown { .. } => "unknown",
            };
            match (ours, &*theirs) {
                ("unsat", "sat") | ("sat", "unsat") | ("rejected" | "bad model", _) => {
                    faults.push(format!("{ours}, z3 {theirs}: {text}"))
                }
                ("unknown" | "candidate", "unsat") | ("unknown", "sat") => {
                    println!("missed: {ours}, z3 {theirs}: {text}")
                }
                _ => {}
            }
            for group in [mix, "all"] {
                *counts.entry(format!("{group}: {ours}, z3 {theirs}")).or_default() += 1;
            }
        }
    }
    println!("{counts:#?}");
    assert!(faults.is_empty(), "{faults:#?}");
    assert!(counts["all: unsat, z3 unsat"] + counts["all: sat, z3 sat"] > total as usize / 2);
}

/// Z3 finds no model of any negation, and refutes most of them.
fn assert_valid(claims: Vec<(String, Term)>) {
    let answers = ask_z3(
        &claims.iter().map(|(_, claim)| vec![Term::raw(Op::Not, std::slice::from_ref(claim))]).collect::<Vec<_>>(),
    );
    let answered = |wanted: &'static str| {
        claims.iter().zip(&answers).filter(move |(_, answer)| *answer == wanted).map(|(claim, _)| &claim.0)
    };
    println!("{} claims, {} confirmed", claims.len(), answered("unsat").count());
    assert_eq!(answered("sat").collect::<Vec<_>>(), Vec::<&String>::new());
    assert!(answered("unsat").count() > claims.len() / 2);
}

#[test]
fn simplification_keeps_the_value() {
    let mut generator = generator(1);
    let texts =
        (0..setting("LACUNA_GOALS", 200)).map(|index| generator.term(["B", "I", "B", "L", "I"][index as usize % 5]));
    let pairs = texts.map(|text| ([read_with(&text, Term::raw), read(&text)].concat(), text));
    assert_valid(
        pairs.filter(|(pair, _)| pair[0] != pair[1]).map(|(pair, text)| (text, Term::raw(Op::Equal, &pair))).collect(),
    );
}

#[test]
fn instances_of_axioms_are_valid() {
    let mut generator = generator(2);
    let mut subterms = Vec::new();
    let mut claims = Vec::new();
    for _ in 0..setting("LACUNA_GOALS", 200) / 200 {
        subterms.clear();
        for formula in (0..60).flat_map(|_| read(&generator.goal().1)) {
            formula.walk(&mut |term| {
                subterms.extend((term.loose() == 0 && term.size() < 16).then(|| term.clone()));
                true
            });
        }
        // Z3 does not cope with choice.
        for &axiom in Axiom::ALL.iter().filter(|&&axiom| axiom != Axiom::Skolem) {
            let attempts = (0..20_000).filter_map(|attempt| {
                let terms: Vec<_> =
                    (0..1 + attempt % 2).map(|_| subterms[generator.below(subterms.len())].clone()).collect();
                let claim =
                    axiom.instance(&terms).filter(|claim| !claim.is_true() && !claim.contains(Contains::Choice))?;
                Some((format!("{axiom:?} {terms:?}"), claim))
            });
            claims.extend(attempts.take(if axiom == Axiom::Definition { 30 } else { 1 }));
        }
    }
    assert_valid(claims);
}
