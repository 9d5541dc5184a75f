//! A goal taken apart into single claims, each with what it asks of the placeholder.

use super::Direction;
use crate::logic::{Contains, Op, Role, Sequent, Sort, Symbol, Term};
use crate::translation::Definitions;

/// `facts ⟹ claim`
pub struct Demand {
    pub direction: Direction,
    pub facts: Vec<Term>,
    /// With its labels.
    pub claim: Term,
}

impl Demand {
    pub fn sequent(&self, more: &[Term]) -> Sequent {
        Sequent { left: self.facts.iter().chain(more).cloned().collect(), right: [self.claim.clone()].into() }
    }
}

/// With all defs but that of `kept` in place, and all invariants.
pub fn unfolded(goal: &Sequent, kept: &Symbol, definitions: &Definitions) -> Sequent {
    let is_unfolded = |symbol: &&Symbol| {
        matches!(symbol.role, Role::Placeholder | Role::Invariant)
            && *symbol != kept
            && definitions.definition(symbol).is_some()
    };
    let unfold = |formula: &Term| {
        let mut formula = formula.clone();
        while let Some(symbol) = formula.mentioned().iter().find(is_unfolded) {
            match definitions.expand(&formula, symbol) {
                same if same == formula => break,
                expanded => formula = expanded,
            }
        }
        formula
    };
    Sequent { left: goal.left.iter().map(unfold).collect(), right: goal.right.iter().map(unfold).collect() }
}

/// The applications of a symbol, parents first. Those that only say how a heap came about are left out.
pub fn uses(term: &Term, symbol: &Symbol) -> Vec<Term> {
    let mut found = Vec::new();
    term.walk(&mut |part| {
        found.extend((part.symbol() == Some(symbol)).then(|| part.clone()));
        part.contains(Contains::Defined) && part.sort() != Sort::Heap
    });
    found
}

pub fn of(goal: &Sequent, symbol: &Symbol) -> Vec<Demand> {
    let (claim, others) =
        goal.right.split_last().map_or((Term::falsity(), &[][..]), |(last, rest)| (last.clone(), rest));
    let facts = goal.left.iter().cloned().chain(others.iter().map(Term::not)).collect();
    let mut demands = Vec::new();
    split(facts, &claim, symbol, &mut demands);
    demands
}

fn split(facts: Vec<Term>, claim: &Term, symbol: &Symbol, demands: &mut Vec<Demand>) {
    for claim in claim.labelled_conjuncts() {
        let (labels, core) = claim.peeled();
        let relabelled =
            |part: &Term| labels.iter().rfold(part.clone(), |part, label| part.unary(Op::Label((*label).clone())));
        let shows = |part: &Term| !uses(part, symbol).is_empty();
        let is_other_gap = |other: &Symbol| other.role == Role::Placeholder && !uses(core, other).is_empty();
        let with = |more: Vec<Term>| facts.iter().cloned().chain(more).collect();
        match (core.op(), core.args()) {
            (Op::Implies, [guard, rest]) if !shows(guard) => {
                split(with(vec![guard.clone()]), &relabelled(rest), symbol, demands);
            }
            (Op::Or, parts) if parts.iter().filter(|part| shows(part)).count() == 1 => {
                let (own, others): (Vec<&Term>, Vec<&Term>) = parts.iter().partition(|part| shows(part));
                split(with(others.into_iter().map(Term::not).collect()), &relabelled(own[0]), symbol, demands);
            }
            // That is a condition on the other placeholder, which has no def yet.
            _ if !shows(core) && core.mentioned().iter().any(is_other_gap) => {}
            _ => {
                let direction = if shows(core) { Direction::Follows } else { Direction::Gives };
                demands.push(Demand { direction, facts: facts.clone(), claim: claim.clone() });
            }
        }
    }
}
