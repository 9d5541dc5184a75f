//! Our solver against z3, on the goals that the cases' proofs give it.

use crate::{Case, least, timed};
use lacuna::kernel::{Lemma, Proof};
use lacuna::logic::Term;
use lacuna::program::Loader;
use lacuna::reuse::Lemmas;
use lacuna::solver::{Answer, Budget, smtlib, solve};
use lacuna::strategy::{Expansion, Prover};
use lacuna::syntax::SourceFile;
use lacuna::translation::{IntMode, translate};
use std::io::Write;
use std::process::{Command, Stdio};

/// The distinct goals after symbolic execution, fully expanded.
fn goals(cases: &[Case]) -> Vec<Vec<Term>> {
    let mut goals = Vec::new();
    for case in cases {
        let files: Vec<_> = case
            .files
            .iter()
            .map(|file| SourceFile { name: file.name.clone(), text: file.text.as_str().into() })
            .collect();
        let (environment, definitions) = translate(Loader::default().load(&files).program.unwrap(), IntMode::Math);
        for duty in environment.duties() {
            let mut proof = Proof::new(&environment, environment.obligation(duty).unwrap());
            Prover::new(&mut Lemmas::default(), 1).execute(&mut proof, Proof::ROOT);
            for goal in proof.open_goals(Proof::ROOT) {
                let hypotheses = Expansion::new(&proof[goal].sequent, &definitions, proof.obligation()).hypotheses();
                if !hypotheses.iter().any(Term::is_false) && !goals.contains(&hypotheses) {
                    goals.push(hypotheses);
                }
            }
        }
    }
    goals
}

/// One process takes all the scripts.
fn z3(scripts: &[String]) -> (f64, String) {
    let input: String =
        scripts.iter().map(|script| format!("(set-option :timeout 2000)\n{script}\n(reset)\n")).collect();
    timed(|| {
        let mut z3 = Command::new("z3")
            .arg("-in")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("z3 is on the PATH");
        let mut stdin = z3.stdin.take().unwrap();
        std::thread::spawn(move || stdin.write_all(input.as_bytes()));
        String::from_utf8(z3.wait_with_output().unwrap().stdout).unwrap()
    })
}

pub fn against_z3(cases: &[Case]) {
    let refutes = |goal: &Vec<Term>| matches!(solve(goal, Budget::DEFAULT).answer, Answer::Unsat(certificate) if Lemma::certified(goal, &certificate).is_ok());
    let all = goals(cases);
    let valid: Vec<&Vec<Term>> = all.iter().filter(|goal| refutes(goal)).collect();
    let ours = least(3, || timed(|| valid.iter().filter(|goal| refutes(goal)).count()).0);
    let (total, answers) = z3(&valid.iter().map(|goal| smtlib::export(goal)).collect::<Vec<_>>());
    let (idle, _) = z3(&vec![smtlib::export(&[Term::falsity()]); valid.len()]);
    println!("{} distinct goals, of which {} are valid. On those:", all.len(), valid.len());
    println!("ours, with certificate checking: {ours:.0} ms");
    println!(
        "z3: {:.0} ms, after {idle:.0} ms for as many empty goals; {} unsat",
        total - idle,
        answers.lines().filter(|line| *line == "unsat").count()
    );
}
