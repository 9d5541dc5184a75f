//! A goal cut down to short arrays, with its quantifiers over integers written out.
//!
//! The solver's model of a quantified formula is only a candidate. Its model of these formulas really satisfies a
//! precondition such as "the array is sorted". They prove nothing: they only suggest inputs.

use crate::logic::{Contains, Fold, Op, Sort, Term};
use indexmap::IndexSet;

/// A quantifier whose instances would be larger stays as it is.
const LARGEST: u32 = 3000;

/// Like the hypotheses, where no array or sequence is longer than `longest`.
pub fn bounded(hypotheses: &[Term], longest: u32) -> Vec<Term> {
    let mut formulas: IndexSet<Term> = hypotheses.iter().map(|formula| written_out(formula, longest)).collect();
    let mut limits = Vec::new();
    for formula in &formulas {
        formula.walk(&mut |term| {
            if matches!(term.op(), Op::Length { .. } | Op::SeqLength) && term.loose() == 0 {
                limits.push(term.binary(Op::LessEqual, &Term::integer(longest)));
            }
            true
        });
    }
    formulas.extend(limits);
    formulas.into_iter().filter(|formula| !formula.is_true()).collect()
}

fn is_axiom(formula: &Term) -> bool {
    *formula.op() == Op::Trigger || (matches!(formula.op(), Op::Forall(_)) && is_axiom(formula.arg(0)))
}

fn written_out(formula: &Term, longest: u32) -> Term {
    let indices = || (0..=longest).map(Term::integer);
    formula.rewrite(|term, _| {
        if !term.contains(Contains::Binder) || is_axiom(term) {
            return Some(term.clone());
        }
        let last = term.args().len().checked_sub(1)?;
        if term.op().binder(last)?.sort != Sort::Int {
            return None;
        }
        let args: Vec<Term> = term.args().iter().map(|arg| written_out(arg, longest)).collect();
        let instance = |index: &Term| args[last].instantiated(index);
        let or_else = |index: &Term, unit: u8| {
            Term::ite(&index.between(&args[0], &args[1]), &instance(index), &Term::integer(unit))
        };
        Some(match term.op() {
            _ if args[last].size().saturating_mul(longest) > LARGEST => term.clone(),
            Op::Forall(_) => Term::and(indices().map(|index| instance(&index))),
            Op::Exists(_) => Term::or(indices().map(|index| instance(&index))),
            Op::Fold(Fold::Sum, _) => {
                Term::new(Op::Add, &indices().map(|index| or_else(&index, 0)).collect::<Vec<_>>())
            }
            _ => term.clone(),
        })
    })
}
