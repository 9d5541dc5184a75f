//! JML's quantifiers: `\forall` and `\exists`, and those that fold a range of integers.

use super::formula::{Scope, int_kind};
use super::types::is_reference;
use super::{Translated, unsupported};
use crate::logic::{Binder, Fold, Op, Sort, Symbol, Term};
use crate::program::{Expr, ExprKind, IntKind, LocalId, Quantifier, Type};

impl Scope<'_> {
    pub(super) fn comprehension(&self, expr: &Expr) -> Translated<Term> {
        let (quantifier, ids, range, body) = match &expr.kind {
            ExprKind::Quantified { quantifier, variables, range, body } => (*quantifier, variables, range, body),
            ExprKind::SeqDef { variable, from, to, element } => {
                let variable = &self.variables[variable.0 as usize];
                return Ok(fold(Fold::Sequence, variable, self.term(from)?, self.term(to)?, &[self.term(element)?]));
            }
            _ => return self.term(expr),
        };
        let variables: Vec<&Symbol> = ids.iter().map(|id| &self.variables[id.0 as usize]).collect();
        let range = range.as_ref().map_or(Ok(Term::truth()), |range| self.term(range))?;
        let body = self.term(body)?;
        let guard = || Term::and(ids.iter().map(|id| self.ranges_over(*id)).chain([range.clone()]));
        let bind = |op: fn(Binder) -> Op, body: Term| variables.iter().rfold(body, |body, v| body.quantified(op, v));
        let bounded = |kind: Fold, body: Term| {
            // An `int` or a `long` is taken to fit whatever bounds it is given.
            let is_narrow = |id: &&LocalId| int_kind(&self.locals[id.0 as usize].ty) < IntKind::Int;
            let range = Term::and(
                [range.clone()].into_iter().chain(ids.iter().filter(is_narrow).map(|id| self.ranges_over(*id))),
            );
            folds(kind, &variables, range.conjuncts(), body).map_or_else(
                || unsupported("a range that does not bound an integer from below and above", expr.span),
                Ok,
            )
        };
        match quantifier {
            Quantifier::Forall => Ok(bind(Op::Forall, guard().implies(&body))),
            Quantifier::Exists => Ok(bind(Op::Exists, Term::and([guard(), body]))),
            Quantifier::Union => Ok(bind(Op::BigUnion, Term::ite(&guard(), &body, &Term::no_locations()))),
            Quantifier::Sum => bounded(Fold::Sum, body),
            Quantifier::NumOf => bounded(Fold::Sum, Term::ite(&body, &Term::integer(1), &Term::integer(0))),
            Quantifier::Product => bounded(Fold::Product, body),
            Quantifier::Min => bounded(Fold::Min, body),
            Quantifier::Max => bounded(Fold::Max, body),
        }
    }

    /// A quantified variable takes the values of its type, and of objects only those that exist.
    pub(super) fn ranges_over(&self, id: LocalId) -> Term {
        let (local, symbol) = (&self.locals[id.0 as usize], &self.variables[id.0 as usize]);
        let value = Term::variable(symbol);
        match symbol.sort {
            Sort::Ref if is_reference(&local.ty) && !local.nullable => {
                Term::and([self.translator.instance_of(&value, &local.ty), self.heap.created(&value)])
            }
            Sort::Ref | Sort::Int => value.valid(&symbol.domain, &self.heap),
            _ => Term::truth(),
        }
    }

    pub(super) fn array_to_seq(&self, array: &Term, ty: &Type) -> Term {
        let index = Symbol::stand_in("k", Sort::Int);
        let element = self.heap.select(array, &self.translator.element_field(ty, &Term::variable(&index)));
        fold(Fold::Sequence, &index, Term::integer(0), self.translator.length(array), &[element.unary(Op::Box)])
    }
}

/// A fold over `from <= variable < to`.
pub fn fold(kind: Fold, variable: &Symbol, from: Term, to: Term, bodies: &[Term]) -> Term {
    let bodies = bodies.iter().map(|body| body.abstracted(&Term::variable(variable)));
    let binder = Binder { name: variable.name.clone(), sort: Sort::Int };
    Term::new(Op::Fold(kind, binder), &[from, to].into_iter().chain(bodies).collect::<Vec<_>>())
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    /// The least value.
    From,
    /// One more than the greatest.
    To,
}

/// The bound that a conjunct puts on a variable. An equation counts if `is_exact`.
fn bound(conjunct: &Term, variable: &Term, end: End, is_exact: bool) -> Option<Term> {
    let (small, large, strict) = match (conjunct.op(), conjunct.args()) {
        (Op::Less, [small, large]) | (Op::Greater, [large, small]) => (small, large, true),
        (Op::LessEqual, [small, large]) | (Op::GreaterEqual, [large, small]) => (small, large, false),
        (Op::Equal, [this, other] | [other, this]) if this == variable && is_exact => {
            return Some(other.binary(Op::Add, &Term::integer((end == End::To) as u8)));
        }
        _ => return None,
    };
    let (this, other, step) = if end == End::From { (large, small, strict) } else { (small, large, !strict) };
    (this == variable).then(|| other.binary(Op::Add, &Term::integer(step as u8)))
}

/// Nested folds, the first variable outermost. Conjuncts that are not used as bounds guard the body.
pub fn folds(kind: Fold, variables: &[&Symbol], conjuncts: &[Term], body: Term) -> Option<Term> {
    let (variable, inner) = variables.split_first().filter(|(variable, _)| variable.sort == Sort::Int)?;
    let value = Term::variable(variable);
    let is_free =
        |term: &Term| term.with_variables(|v| variables.contains(&v).then(|| Term::variable(&v.constant(0)))) == *term;
    let mut rest = conjuncts.to_vec();
    let mut find = |end: End| {
        if let Some(position) =
            rest.iter().position(|c| bound(c, &value, end, false).is_some_and(|term| is_free(&term)))
        {
            return bound(&rest.remove(position), &value, end, false);
        }
        // In `0 <= i && i < j && j < n`, the bound on `j` also bounds `i`.
        inner.iter().map(|other| Term::variable(other)).find_map(|other| {
            let beyond = [other.clone(), other.binary(Op::Add, &Term::integer(1))];
            conjuncts.iter().filter_map(|c| bound(c, &value, end, false)).find(|term| beyond.contains(term))?;
            conjuncts.iter().filter_map(|c| bound(c, &other, end, false)).find(is_free)
        })
    };
    let mut limit = |end: End| match conjuncts {
        [only] if only.is_false() => Some(Term::integer(0)),
        _ => find(end).or_else(|| conjuncts.iter().filter_map(|c| bound(c, &value, end, true)).find(is_free)),
    };
    let (from, to) = (limit(End::From)?, limit(End::To)?);
    let bodies = match kind {
        // The inner extremum counts where it has a value.
        Fold::Max | Fold::Min if !inner.is_empty() => {
            let has_value = inner.iter().rfold(Term::and(rest.clone()), |guard, own| guard.quantified(Op::Exists, own));
            vec![folds(kind, inner, &rest, body)?, has_value]
        }
        _ if !inner.is_empty() => vec![folds(kind, inner, &rest, body)?],
        Fold::Max | Fold::Min => vec![body, Term::and(rest)],
        _ => vec![Term::ite(&Term::and(rest), &body, &Term::integer((kind == Fold::Product) as u8))],
    };
    Some(fold(kind, variable, from, to, &bodies))
}
