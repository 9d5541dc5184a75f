//! What a placeholder's def must be, read off the goals that a partial proof leaves open.
//!
//! The words are a simplification, and nothing rests on them. Whether a condition is met is decided on the goal itself.

mod cases;
mod demands;
mod linear;
mod projection;
mod reads;
mod sentences;
mod vocabulary;

use crate::explain::{self, Subject};
use crate::kernel::{NodeId, Proof};
use crate::logic::{Claim, Role, Sequent, StatementKind, Symbol, SymbolInfo, Term};
use crate::solver::Budget;
use crate::strategy::{Expansion, Prover, program_position};
use crate::syntax::Place;
use cases::Oracle;
use demands::Demand;
use serde::Serialize;

/// For deciding one condition that the proof has not settled.
const BUDGET: Budget = Budget::QUICK.times(25);
/// Conditions that are put into words, for one obligation.
const MOST: usize = 60;

/// One thing that the proofs need of a placeholder.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Condition {
    pub direction: Direction,
    /// A sentence without its subject, which is the placeholder: "must hold when `degrees == 80`". Code stands between
    /// backticks, and has the names that the def would use.
    pub text: String,
    /// What the goal is for: "precondition of `heat`, in `boil`".
    pub purpose: String,
    pub place: Option<Place>,
    /// The id of the obligation or check.
    pub obligation: String,
    pub state: ConditionState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Direction {
    /// A goal has to show the placeholder, so its def must be weak enough.
    Follows,
    /// A goal assumes it, so its def must be strong enough.
    Gives,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ConditionState {
    /// The kernel has checked a certificate for it, with the present defs.
    Met,
    /// A def is missing, or a budget ran out.
    Unknown,
    /// The solver has a model against it.
    Unmet,
}

struct Reader<'a, 'p, 'm> {
    subject: Subject<'a>,
    symbol: &'a Symbol,
    oracle: Oracle<'p, 'm>,
}

/// `placeholder` is applied to its parameters. The same condition may come more than once.
pub fn conditions(subject: Subject, placeholder: &Term, prover: &mut Prover) -> Vec<Condition> {
    let Some(symbol) = placeholder.symbol() else { return Vec::new() };
    let (proof, mut found) = (subject.proof, Vec::new());
    let mut reader = Reader { subject, symbol, oracle: Oracle::new(prover) };
    for goal in frontier(proof) {
        let sequent = demands::unfolded(&proof[goal].sequent, symbol, subject.definitions);
        if !sequent.formulas().any(|(_, formula)| formula.mentioned().contains(symbol)) {
            continue;
        }
        if found.len() >= MOST {
            found.push(reader.unread(goal, "must meet more conditions than are listed"));
            break;
        }
        if program_position(&sequent).is_some() {
            found.push(reader.unread(goal, "may have to meet more, as the proof stops here"));
            continue;
        }
        let is_closed = proof.open_goals(goal).next().is_none();
        for demand in demands::of(&sequent, symbol) {
            if reader.holds_anyway(&demand) {
                continue;
            }
            for (text, assumed) in sentences::of(&demand, placeholder, subject, &mut reader.oracle) {
                let state = if is_closed { ConditionState::Met } else { reader.state(&demand.sequent(&assumed)) };
                found.push(reader.condition(goal, &demand, text, state));
            }
        }
    }
    found
}

/// The goals that the partial proof leaves, before any is split.
fn frontier(proof: &Proof) -> Vec<NodeId> {
    let is_left = |id: NodeId| match &proof[id].applied {
        None => true,
        Some(applied) => applied.step.rule.is_definitional(),
    };
    proof.subtree(Proof::ROOT).filter(|id| proof[*id].is_abstract && is_left(*id)).collect()
}

impl Reader<'_, '_, '_> {
    fn state(&mut self, sequent: &Sequent) -> ConditionState {
        let definitions = self.subject.definitions;
        let expansion = Expansion::new(sequent, definitions, self.subject.proof.obligation());
        let hypotheses = expansion.hypotheses();
        if hypotheses.iter().any(Term::is_false) {
            return ConditionState::Met;
        }
        let lacks_def = |symbol: &Symbol| symbol.role == Role::Placeholder && definitions.definition(symbol).is_none();
        match self.oracle.prover.refute(&hypotheses, BUDGET) {
            Ok(_) => ConditionState::Met,
            Err(_) if expansion.symbols.iter().any(lacks_def) => ConditionState::Unknown,
            Err(failure) if failure.is_saturated && failure.model.is_some() => ConditionState::Unmet,
            Err(_) => ConditionState::Unknown,
        }
    }

    /// Whether the other defs settle it, whatever this one is.
    fn holds_anyway(&mut self, demand: &Demand) -> bool {
        let SymbolInfo { name, parameters, sort, .. } = &**self.symbol;
        let unknown = Symbol::new(SymbolInfo::function(name, "unknown", Role::Auxiliary, parameters.clone(), *sort));
        let Sequent { left, right } = demand.sequent(&[]);
        let hide = |formulas: &[Term]| formulas.iter().map(|formula| renamed(formula, self.symbol, &unknown)).collect();
        self.state(&Sequent { left: hide(&left), right: hide(&right) }) == ConditionState::Met
    }

    fn method(&self) -> String {
        format!("in `{}`", self.subject.duty.method)
    }

    fn unread(&self, goal: NodeId, text: &str) -> Condition {
        Condition {
            direction: Direction::Gives,
            text: text.into(),
            purpose: self.method(),
            place: explain::problem(self.subject, goal).place,
            obligation: self.subject.duty.id.to_string(),
            state: ConditionState::Unknown,
        }
    }

    fn condition(&self, goal: NodeId, demand: &Demand, text: String, state: ConditionState) -> Condition {
        let (subject, labels) = (self.subject, demand.claim.peeled().0);
        let last_statement = || {
            let steps = explain::history(subject.proof, goal);
            let mut steps = steps.filter(|step| !matches!(step.statement.kind, StatementKind::EndMethod { .. }));
            steps.find_map(|step| subject.place(&step.statement.site))
        };
        let place = match (labels.first().map(|label| &label.claim), demand.direction) {
            (Some(Claim::Postcondition | Claim::Frame), Direction::Follows) | (Some(Claim::Invariant(_)), _) => {
                last_statement()
            }
            (Some(Claim::NoException | Claim::SignalsOnly), _) => explain::problem(subject, goal).place,
            _ => labels.first().and_then(|label| subject.place(&label.site)),
        };
        Condition {
            direction: demand.direction,
            text,
            purpose: explain::purpose(&labels).map_or(self.method(), |what| format!("{what}, {}", self.method())),
            place: place.or_else(|| subject.sources.place(subject.duty.span)),
            obligation: subject.duty.id.to_string(),
            state,
        }
    }
}

fn renamed(formula: &Term, old: &Symbol, new: &Symbol) -> Term {
    let parameters: Vec<Symbol> = old.parameters.iter().map(|sort| Symbol::stand_in("argument", *sort)).collect();
    let body = Term::apply(new, &parameters.iter().map(Term::variable).collect::<Vec<_>>());
    formula.unfolded(old, &parameters, &body)
}
