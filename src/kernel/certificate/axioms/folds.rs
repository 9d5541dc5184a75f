//! Sums, products, maxima and minima. `F(l, u, b)` is a sum or a product of `b(i)` over `l ≤ i < u`, and `∘` is its
//! operation.

use super::{at_most, below, bound, minus, only, quantified, shifted, times, zero};
use crate::logic::{Fold, Op, Sort, Symbol, Term};

struct Folded<'a> {
    whole: &'a Term,
    from: &'a Term,
    to: &'a Term,
    body: &'a Term,
    operation: Op,
}

impl<'a> Folded<'a> {
    fn of(whole: &'a Term) -> Option<Self> {
        let (Op::Fold(fold @ (Fold::Sum | Fold::Product), _), [from, to, body]) = (whole.op(), whole.args()) else {
            return None;
        };
        Some(Folded { whole, from, to, body, operation: if *fold == Fold::Sum { Op::Add } else { Op::Multiply } })
    }

    fn sum(whole: &'a Term) -> Option<Self> {
        Folded::of(whole).filter(|fold| fold.operation == Op::Add)
    }

    /// The terms `[F, k]` for an integer `k`.
    fn with_integer(terms: &'a [Term]) -> Option<(Self, &'a Term)> {
        let [whole, integer] = terms else { return None };
        Some((Folded::of(whole)?, integer)).filter(|_| integer.sort() == Sort::Int)
    }

    fn unit(&self) -> Term {
        Term::integer((self.operation == Op::Multiply) as u8)
    }

    fn over(&self, from: &Term, to: &Term, body: &Term) -> Term {
        Term::new(self.whole.op().clone(), &[from, to, body].map(Term::clone))
    }

    fn consists_of(&self, left: &Term, right: &Term) -> Term {
        self.whole.equals(&left.binary(self.operation.clone(), right))
    }

    fn everywhere(&self, claim: &Term) -> Term {
        quantified(Op::Forall, "i", Sort::Int, &bound(0, Sort::Int).between(self.from, self.to).implies(claim))
    }

    /// The ranges are the same, and the bodies are in this relation all over them.
    fn pointwise(&self, relation: Op, other: &Folded) -> Term {
        let related = self.everywhere(&self.body.binary(relation, other.body));
        Term::and([self.from.equals(other.from), self.to.equals(other.to), related])
    }
}

/// `[F]`: `u ≤ l → F(l, u, b) = unit`
pub fn fold_empty(terms: &[Term]) -> Option<Term> {
    let fold = Folded::of(only(terms)?.0)?;
    Some(at_most(fold.to, fold.from).implies(&fold.whole.equals(&fold.unit())))
}

/// `[F]`: `l < u → F(l, u, b) = b(l) ∘ F(l + 1, u, b)`
pub fn fold_first(terms: &[Term]) -> Option<Term> {
    let fold = Folded::of(only(terms)?.0)?;
    let rest = fold.over(&shifted(fold.from, 1), fold.to, fold.body);
    Some(below(fold.from, fold.to).implies(&fold.consists_of(&fold.body.instantiated(fold.from), &rest)))
}

/// `[F]`: `l < u → F(l, u, b) = F(l, u - 1, b) ∘ b(u - 1)`
pub fn fold_last(terms: &[Term]) -> Option<Term> {
    let fold = Folded::of(only(terms)?.0)?;
    let last = shifted(fold.to, -1);
    let rest = fold.over(fold.from, &last, fold.body);
    Some(below(fold.from, fold.to).implies(&fold.consists_of(&rest, &fold.body.instantiated(&last))))
}

/// `[F, m]`: `l ≤ m ≤ u → F(l, u, b) = F(l, m, b) ∘ F(m, u, b)`
pub fn fold_split(terms: &[Term]) -> Option<Term> {
    let (fold, middle) = Folded::with_integer(terms)?;
    let parts = fold.consists_of(&fold.over(fold.from, middle, fold.body), &fold.over(middle, fold.to, fold.body));
    Some(Term::and([at_most(fold.from, middle), at_most(middle, fold.to)]).implies(&parts))
}

/// `[F, k]`: `l ≤ k < u → F(l, u, b) = F(l, u, i = k ? unit : b) ∘ b(k)`
pub fn fold_except(terms: &[Term]) -> Option<Term> {
    let (fold, index) = Folded::with_integer(terms)?;
    let others = Term::ite(&bound(0, Sort::Int).equals(index), &fold.unit(), fold.body);
    let parts = fold.consists_of(&fold.over(fold.from, fold.to, &others), &fold.body.instantiated(index));
    Some(index.between(fold.from, fold.to).implies(&parts))
}

/// `[F(l, u, b), F(l', u', b')]`: `l = l' ∧ u = u' ∧ (∀i. l ≤ i < u → b = b') → F(l, u, b) = F(l', u', b')`
pub fn fold_equal(terms: &[Term]) -> Option<Term> {
    let [left, right] = terms else { return None };
    let (this, that) = (Folded::of(left)?, Folded::of(right)?);
    (this.operation == that.operation).then(|| this.pointwise(Op::Equal, &that).implies(&left.equals(right)))
}

/// `[F]`: `(∀i. l ≤ i < u → b = unit) → F(l, u, b) = unit`
pub fn fold_unit(terms: &[Term]) -> Option<Term> {
    let fold = Folded::of(only(terms)?.0)?;
    Some(fold.everywhere(&fold.body.equals(&fold.unit())).implies(&fold.whole.equals(&fold.unit())))
}

/// `[F(l, u, f(s[i])), s, c]`, where `f` does not mention `i`: `l = 0 ∧ u = |s| ∧ s = c → F(l, u, f(s[i])) = G(c)`,
/// where `G(t)` is `F(0, |t|, f(t[i]))`, and on the right
///
/// ```text
/// G(⟨a₁, …, aₙ⟩) = f(a₁) ∘ … ∘ f(aₙ)     G(t ++ t') = G(t) ∘ G(t')     G(reverse(t)) = G(t)
/// G(sub(t, l, u)) = F(l, u, f(t[i]))     G(seq(l, u, b)) = F(l, u, f(b))
/// ```
pub fn fold_sequence(terms: &[Term]) -> Option<Term> {
    let [whole, sequence, built] = terms else { return None };
    let fold = Folded::of(whole).filter(|_| sequence.sort() == Sort::Seq)?;
    let (hole, length) = (Symbol::stand_in("element", Sort::Any), |of: &Term| of.unary(Op::SeqLength));
    let element = |of: &Term, binders| of.binary(Op::SeqGet, &bound(binders, Sort::Int));
    let is_element = |part: &Term, binders| *part.op() == Op::SeqGet && *part == element(sequence, binders);
    let context = fold.body.rewrite(|part, binders| is_element(part, binders).then(|| Term::variable(&hole)));
    if context.loose() > 0 {
        return None;
    }
    let applied = |value: &Term| context.with_variables(|variable| (*variable == hole).then(|| value.clone()));
    let all = |of: &Term| fold.over(&zero(), &length(of), &applied(&element(of, 0)));
    let joined = |left: Term, right: Term| left.binary(fold.operation.clone(), &right);
    let value = match (built.op(), built.args()) {
        (Op::SeqOf, values) => values.iter().map(applied).fold(fold.unit(), joined),
        (Op::SeqConcat, [left, right]) => joined(all(left), all(right)),
        (Op::SeqReverse, [inner]) => all(inner),
        (Op::SeqSub, [inner, from, to]) => fold.over(from, to, &applied(&element(inner, 0))),
        (Op::Fold(Fold::Sequence, _), [from, to, body]) => fold.over(from, to, &applied(body)),
        _ => return None,
    };
    let premise = Term::and([fold.from.equals(&zero()), fold.to.equals(&length(sequence)), sequence.equals(built)]);
    Some(premise.implies(&whole.equals(&value)))
}

/// Like [`fold_equal`] for sums, with `≤` between the bodies and between the sums.
pub fn sum_order(terms: &[Term]) -> Option<Term> {
    let [left, right] = terms else { return None };
    Some(Folded::sum(left)?.pointwise(Op::LessEqual, &Folded::sum(right)?).implies(&at_most(left, right)))
}

fn sum_bound(terms: &[Term], relation: Op) -> Option<Term> {
    let (sum, limit) = Folded::with_integer(terms).filter(|(fold, _)| fold.operation == Op::Add)?;
    let each = sum.everywhere(&sum.body.binary(relation.clone(), limit));
    let total = sum.whole.binary(relation, &times(limit, &minus(sum.to, sum.from)));
    Some(Term::and([at_most(sum.from, sum.to), each]).implies(&total))
}

/// `[Σ, c]`: `l ≤ u ∧ (∀i. l ≤ i < u → b ≥ c) → Σ(l, u, b) ≥ c·(u - l)`
pub fn sum_at_least(terms: &[Term]) -> Option<Term> {
    sum_bound(terms, Op::GreaterEqual)
}

/// `[Σ, c]`: `l ≤ u ∧ (∀i. l ≤ i < u → b ≤ c) → Σ(l, u, b) ≤ c·(u - l)`
pub fn sum_at_most(terms: &[Term]) -> Option<Term> {
    sum_bound(terms, Op::LessEqual)
}

/// `[m]` for the maximum of `b` where `g` holds in the range, and likewise with `≥` for a minimum:
/// `(∀i. g → b ≤ m) ∧ ((∃i. g) → ∃i. g ∧ b = m)`
pub fn extremum(terms: &[Term]) -> Option<Term> {
    let (best, Op::Fold(fold @ (Fold::Max | Fold::Min), _), [from, to, body, guard]) = only(terms)? else {
        return None;
    };
    let counted = Term::and([bound(0, Sort::Int).between(from, to), guard.clone()]);
    let beaten = if *fold == Fold::Max { at_most(body, best) } else { at_most(best, body) };
    let some = |claim: &Term| quantified(Op::Exists, "i", Sort::Int, claim);
    let reached = some(&counted).implies(&some(&Term::and([counted.clone(), body.equals(best)])));
    Some(Term::and([quantified(Op::Forall, "i", Sort::Int, &counted.implies(&beaten)), reached]))
}
