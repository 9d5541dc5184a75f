//! Which alternative implies which, for all values of the variables that their types allow.

use crate::logic::{Op, Sequent, Sort, Substitution, Symbol, Term};
use crate::solver::Budget;
use crate::strategy::{Expansion, Prover};
use crate::translation::{Alternative, Definitions, Obligation};

const BUDGET: Budget = Budget::QUICK.times(5);

/// Decides questions about the defs of one placeholder. A "yes" has a checked certificate.
pub struct Scales<'a, 'm> {
    pub definitions: &'a Definitions,
    pub prover: Prover<'m>,
}

/// A def in an arbitrary state, and what Java guarantees of that state.
fn instance(alternative: &Alternative) -> Option<(Term, Term)> {
    let definition = alternative.definition()?;
    let constant = |(index, parameter): (u32, &Symbol)| Term::apply(&parameter.constant(index), &[]);
    let constants: Vec<Term> = (1..).zip(&definition.parameters).map(constant).collect();
    let typed = definition.parameters.iter().zip(&constants).map(|(parameter, value)| match parameter.sort {
        Sort::Heap => value.unary(Op::WellFormed),
        _ if &*parameter.name == "this" => Term::and([value.not_null(), value.valid(&parameter.domain, &constants[0])]),
        _ => value.valid(&parameter.domain, &constants[0]),
    });
    let values: Substitution = definition.parameters.iter().zip(&constants).collect();
    Some((values.apply(&definition.body.plain()), Term::and(typed)))
}

impl Scales<'_, '_> {
    fn is_valid(&mut self, typing: &Term, claim: Term) -> bool {
        let (id, method, sequent, measure) = Default::default();
        let nobody = Obligation { id, method, sequent, measure, frame: Term::no_locations() };
        let goal = Sequent { left: typing.conjuncts().into(), right: [claim].into() };
        let hypotheses = Expansion::new(&goal, self.definitions, &nobody).hypotheses();
        hypotheses.iter().any(Term::is_false) || self.prover.refute(&hypotheses, BUDGET).is_ok()
    }

    /// Of frames: whether the first lies within the second.
    pub fn implies(&mut self, first: &Alternative, second: &Alternative) -> bool {
        let Some(((first, typing), (second, _))) = instance(first).zip(instance(second)) else { return false };
        let claim = match first.sort() {
            Sort::Bool => first.implies(&second),
            Sort::LocSet => {
                Term::for_all_locations(|o, f| first.has_location(o, f).implies(&second.has_location(o, f)))
            }
            _ => return false,
        };
        self.is_valid(&typing, claim)
    }

    /// Whether it is a formula that has this truth value in every state.
    pub fn is_always(&mut self, alternative: &Alternative, truth: bool) -> bool {
        let formula = instance(alternative).filter(|(body, _)| body.sort() == Sort::Bool);
        formula.is_some_and(|(body, typing)| self.is_valid(&typing, if truth { body } else { body.not() }))
    }
}
