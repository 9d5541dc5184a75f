//! Counterexamples, checked by a concrete interpreter, and why a goal is open.

mod branch;
mod counterexample;
mod fault;
mod finite;
mod input;
mod interpreter;
mod presentation;
mod purpose;
mod ranges;
mod reason;
mod running;
mod search;
mod sentences;
mod suggestion;
mod unstated;
mod vacuity;
mod witness;

pub use branch::history;
pub use counterexample::{Blame, Counterexample, Object, PathStep, Problem, Slot};
pub use purpose::{method_name, purpose};
pub use running::{Binding, Ending, Execution, ExecutionStep, Invocation, execute};
pub use vacuity::{Cleared, vacuity, vacuity_of_calls};
pub use witness::Witness;

use crate::kernel::{NodeId, Proof};
use crate::logic::{Sequent, Site, Symbol, Term};
use crate::program::Method;
use crate::solver::Budget;
use crate::strategy::{Expansion, Failure, Prover};
use crate::syntax::{Place, Sources, Span};
use crate::translation::{Definitions, Duty, DutyKind, Origin};
use indexmap::IndexSet;
use std::rc::Rc;

/// How many open goals are described, and how many of them are put to the solver again.
const DESCRIBED: usize = 200;
const EXAMINED: usize = 8;
/// Quotes are cut to this many characters.
const LONGEST_QUOTE: usize = 120;

/// A proof, with what is needed to speak of it in the user's terms. Its nodes are numbered in pre-order.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub proof: &'a Proof,
    pub duty: &'a Duty,
    pub definitions: &'a Definitions,
    pub sources: &'a Sources,
}

impl Subject<'_> {
    fn span(&self, site: &Site) -> Option<Span> {
        self.proof.environment().span(site)
    }

    pub fn place(&self, site: &Site) -> Option<Place> {
        self.sources.place(self.span(site)?)
    }

    /// The text, between backticks.
    pub fn quote(&self, site: &Site) -> Option<String> {
        let text = self.sources.quote(self.span(site)?)?;
        // The site of a left operand reaches up to the right one.
        let text = text.trim_end_matches([' ', '&', '|', ';']);
        Some(match text.char_indices().nth(LONGEST_QUOTE) {
            Some((end, _)) => format!("`{}…`", &text[..end]),
            None => format!("`{text}`"),
        })
    }

    /// " at line 7", with the file if it is not the obligation's own. Empty within the library.
    fn at(&self, span: Option<Span>) -> String {
        match span.and_then(|span| Some((span.file, self.sources.place(span)?))) {
            Some((file, place)) if file == self.duty.span.file => format!(" at line {}", place.line),
            Some((_, place)) => format!(" at line {} of {}", place.line, place.file),
            None => String::new(),
        }
    }

    /// "`grow`" or "the constructor of `Account`", for a method's key.
    fn callee(&self, key: &str) -> String {
        let is_constructor =
            self.definitions.method(key).is_some_and(|id| self.definitions.program()[id].is_constructor);
        format!("{}`{}`", if is_constructor { "the constructor of " } else { "" }, method_name(key))
    }

    /// The method whose body is run, if one is.
    fn method(&self) -> Option<&Method> {
        Some(&self.definitions.program()[self.definitions.method(&self.proof.obligation().method)?])
    }

    /// Whether the clauses that are to be shown at the end were written by someone.
    fn has_contract(&self) -> bool {
        matches!(self.duty.kind, DutyKind::Contract { .. })
    }

    /// Whether the method may throw, but not by a null dereference or another of the JVM's own faults.
    fn seeks_stray_faults(&self) -> bool {
        self.duty.is_check() && self.method().is_some_and(|method| !method.throws.is_empty())
    }

    fn at_site(&self, site: &Site) -> String {
        self.at(self.span(site))
    }
}

/// Why a proof is not closed.
#[derive(Clone)]
pub struct Explanation {
    /// For the open goals, without repeats.
    pub problems: Vec<Problem>,
    pub counterexample: Option<Counterexample>,
    /// The choices of its run.
    pub witness: Option<Witness>,
    /// For when there is no counterexample.
    pub reason: String,
    pub over_budget: bool,
}

/// An open goal, and what the solver made of it.
struct Goal {
    node: NodeId,
    expansion: Expansion,
    hypotheses: Vec<Term>,
    /// `None` if the solver can close it.
    failure: Option<Rc<Failure>>,
}

impl Goal {
    /// The same goal, for the inputs that meet one more assumption.
    fn assuming(&self, subject: Subject, assumption: &Term, prover: &mut Prover) -> Goal {
        Goal::examine(subject, self.node, &subject.proof[self.node].sequent.assuming(assumption), prover)
    }

    fn examine(subject: Subject, node: NodeId, sequent: &Sequent, prover: &mut Prover) -> Goal {
        let expansion = Expansion::new(sequent, subject.definitions, subject.proof.obligation());
        let hypotheses = expansion.hypotheses();
        let failure = prover.refute(&hypotheses, Budget::QUICK).err();
        Goal { node, expansion, hypotheses, failure }
    }
}

/// What an open goal is to show.
pub fn problem(subject: Subject, goal: NodeId) -> Problem {
    Problem { node: Some(goal as u32), ..branch::problem(subject, goal) }
}

fn problems(subject: Subject) -> Vec<Problem> {
    let mut problems: Vec<Problem> = Vec::new();
    for new in subject.proof.open_goals(Proof::ROOT).take(DESCRIBED).map(|goal| problem(subject, goal)) {
        if !problems.iter().any(|old| old.message == new.message && old.place == new.place) {
            problems.push(new);
        }
    }
    problems
}

/// For an obligation that is known to hold, and whose proof by hand has open goals.
pub fn unfinished(subject: Subject) -> Explanation {
    Explanation {
        problems: problems(subject),
        counterexample: None,
        witness: None,
        reason: reason::UNFINISHED.into(),
        over_budget: false,
    }
}

/// The first open goals, and the world for runs that may refute them.
fn examined<'a>(subject: Subject<'a>, prover: &mut Prover) -> (interpreter::World<'a>, Vec<Goal>) {
    let proof = subject.proof;
    // The search has been here before, so the solver usually only recalls its failure.
    let examine = |node: NodeId| Goal::examine(subject, node, &proof[node].sequent, prover);
    let goals: Vec<Goal> = proof.open_goals(Proof::ROOT).take(EXAMINED).map(examine).collect();
    let mut world = interpreter::World::new(subject);
    let symbols: IndexSet<&Symbol> = goals.iter().flat_map(|goal| &goal.expansion.symbols).collect();
    for symbol in symbols {
        if let Some(Origin::String(text)) = subject.definitions.origin(symbol) {
            world.strings.push(text);
        }
    }
    (world, goals)
}

pub fn explain(subject: Subject, prover: &mut Prover) -> Explanation {
    let (world, goals) = examined(subject, prover);
    let diagnosis = fault::diagnose(&world, &goals, prover);
    let mut problems = problems(subject);
    let counterexample = diagnosis.as_ref().and_then(|diagnosis| presentation::counterexample(&world, diagnosis));
    let witness = diagnosis.filter(|_| counterexample.is_some()).map(|diagnosis| Witness(diagnosis.finding.plan));
    if let Some(Counterexample { problem: broken, .. }) = &counterexample {
        // The goal is now known to be false, and is no longer listed as one that may be.
        let open = broken.node.map(|node| problem(subject, node as NodeId));
        problems.retain(|other| open.as_ref().is_none_or(|open| open.message != other.message));
        problems.insert(0, broken.clone());
    }
    let (reason, over_budget) = reason::reason(&world, &goals, prover);
    Explanation { problems, counterexample, witness, reason, over_budget }
}
