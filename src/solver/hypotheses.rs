//! Hands the hypotheses to the search, with known numerals put in for their terms so that constants fold.

use super::search::{Origin, Search};
use crate::kernel::certificate::Axiom;
use crate::logic::{Op, Term};
use rustc_hash::FxHashSet;

/// Substitution stops after this many passes. Each can turn more equations into ones with a numeral.
const PASSES: usize = 24;

/// The term that an equation with a numeral gives a value.
fn valued(formula: &Term) -> Option<&Term> {
    let (Op::Equal, [left, right]) = (formula.op(), formula.args()) else { return None };
    match (left.as_integer(), right.as_integer()) {
        (None, Some(_)) => Some(left),
        (Some(_), None) => Some(right),
        _ => None,
    }
}

/// The equations that were substituted, pass by pass.
#[derive(Clone, Debug, Default)]
pub struct Numerals(Vec<Vec<Term>>);

impl Numerals {
    /// The term that the search saw in place of one from the hypotheses.
    pub fn applied_to(&self, term: &Term) -> Term {
        self.0.iter().fold(term.clone(), |term, equations| {
            term.rewrite(|subterm, _| {
                let equation = equations.iter().find(|&equation| valued(equation) == Some(subterm))?;
                equation.args().iter().find(|&side| side != subterm).cloned()
            })
        })
    }
}

impl Search {
    /// The `idle` ones hold, but the search does not look into them.
    pub(super) fn assume(&mut self, hypotheses: &[Term], idle: &[Term]) {
        let mut formulas = Vec::with_capacity(hypotheses.len());
        for (index, hypothesis) in hypotheses.iter().enumerate() {
            let lit = self.literal(hypothesis);
            self.add_fact(lit, Origin::Hypothesis(index));
            formulas.extend((!idle.contains(hypothesis)).then(|| hypothesis.clone()));
        }
        let mut used = FxHashSet::default();
        for _ in 0..PASSES {
            let is_new = |formula: &&Term| valued(formula).is_some_and(|term| used.insert(term.clone()));
            let equations: Vec<Term> = formulas.iter().flat_map(Term::conjuncts).filter(is_new).cloned().collect();
            if equations.is_empty() || self.exhausted() {
                break;
            }
            formulas.iter_mut().for_each(|formula| *formula = self.substituted(formula, &equations));
            formulas.retain(|formula| !formula.is_true());
            formulas.extend(equations.iter().cloned());
            self.numerals.0.push(equations);
        }
        for formula in formulas {
            let lit = self.literal(&formula);
            self.make_relevant(lit.node());
        }
    }

    /// The result follows from facts by propagation, so the formula itself need not become relevant.
    fn substituted(&mut self, formula: &Term, equations: &[Term]) -> Term {
        let mut terms = vec![formula.clone()];
        formula.walk(&mut |subterm| {
            self.work += 2 + equations.len() as u64 / 4;
            terms.extend(equations.iter().find(|&equation| valued(equation) == Some(subterm)).cloned());
            true
        });
        if equations.contains(formula) {
            return Term::truth();
        }
        let Some(lemma) = (terms.len() > 1).then(|| Axiom::Substitution.instance(&terms)).flatten() else {
            return formula.clone();
        };
        let lit = self.literal(&lemma);
        self.add_fact(lit, Origin::Axiom(Axiom::Substitution, terms));
        lemma.args()[lemma.args().len() - 1].clone()
    }
}
