//! Sequences, and the values in them.

use super::{at_most, below, bound, minus, only, plus, quantified, shifted, zero};
use crate::logic::{Fold, Op, Sort, Term};

const BOXABLE: [Sort; 3] = [Sort::Int, Sort::Ref, Sort::Bool];

fn length(sequence: &Term) -> Term {
    sequence.unary(Op::SeqLength)
}

fn get(sequence: &Term, index: &Term) -> Term {
    sequence.binary(Op::SeqGet, index)
}

/// ```text
/// |⟨a₁, …, aₙ⟩| = n     |s ++ t| = |s| + |t|     |reverse(s)| = |s|
/// |sub(s, l, u)| = |seq(l, u, b)| = max(0, u - l)
/// ```
pub fn sequence_length(terms: &[Term]) -> Option<Term> {
    let (sequence, op, args) = only(terms)?;
    let size = match (op, args) {
        (Op::SeqOf, _) => Term::integer(args.len()),
        (Op::SeqConcat, [left, right]) => plus(&length(left), &length(right)),
        (Op::SeqReverse, [inner]) => length(inner),
        (Op::SeqSub, [_, from, to]) | (Op::Fold(Fold::Sequence, _), [from, to, _]) => {
            Term::ite(&at_most(from, to), &minus(to, from), &zero())
        }
        _ => return None,
    };
    Some(length(sequence).equals(&size))
}

/// `[s, i]`, or `[s]` for all `i`, where `0 ≤ i < |s|`:
///
/// ```text
/// ⟨a₀, …⟩[i] = aᵢ     (s ++ t)[i] = (i < |s| ? s[i] : t[i - |s|])     reverse(s)[i] = s[|s| - 1 - i]
/// sub(s, l, u)[i] = s[l + i]     seq(l, u, b)[i] = b(l + i)
/// ```
pub fn sequence_element(terms: &[Term]) -> Option<Term> {
    if let [sequence] = terms {
        let claim = sequence_element(&[sequence.clone(), bound(0, Sort::Int)])?;
        return Some(quantified(Op::Forall, "i", Sort::Int, &claim));
    }
    let [sequence, index] = terms else { return None };
    let element = (sequence.sort() == Sort::Seq && index.sort() == Sort::Int).then(|| get(sequence, index))?;
    let claim = match (sequence.op(), sequence.args()) {
        (Op::SeqOf, values) => {
            let at = |(position, value)| index.equals(&Term::integer(position)).implies(&element.equals(value));
            Term::and(values.iter().enumerate().map(at))
        }
        (Op::SeqConcat, [left, right]) => {
            let later = get(right, &minus(index, &length(left)));
            Term::ite(&below(index, &length(left)), &element.equals(&get(left, index)), &element.equals(&later))
        }
        (Op::SeqReverse, [inner]) => element.equals(&get(inner, &shifted(&minus(&length(inner), index), -1))),
        (Op::SeqSub, [inner, from, _]) => element.equals(&get(inner, &plus(from, index))),
        (Op::Fold(Fold::Sequence, _), [from, _, body]) => element.equals(&body.instantiated(&plus(from, index))),
        _ => return None,
    };
    Some(index.between(&zero(), &length(sequence)).implies(&claim))
}

/// `[s = t]`: `|s| = |t| ∧ (∀i. 0 ≤ i < |s| → s[i] = t[i]) → s = t`
pub fn sequence_equal(terms: &[Term]) -> Option<Term> {
    let (equation, Op::Equal, [left, right]) = only(terms)? else { return None };
    (left.sort() == Sort::Seq).then(|| {
        let index = bound(0, Sort::Int);
        let same = index.between(&zero(), &length(left)).implies(&get(left, &index).equals(&get(right, &index)));
        Term::and([length(left).equals(&length(right)), quantified(Op::Forall, "i", Sort::Int, &same)])
            .implies(equation)
    })
}

/// `[box(v)]`: unboxing it gives `v` at the sort of `v`, and the default value at the others
pub fn unboxing(terms: &[Term]) -> Option<Term> {
    let (_, Op::Box, [value]) = only(terms)? else { return None };
    let at = |sort| {
        let content = if sort == value.sort() { value.clone() } else { Term::default_value(sort)? };
        Some(Term::raw(Op::Unbox(sort), terms).equals(&content))
    };
    Some(Term::and(BOXABLE.into_iter().filter_map(at)))
}

/// `[a]` of the sort `Any`: `a = box(unbox(a))` at one of the three sorts
pub fn boxed(terms: &[Term]) -> Option<Term> {
    let (any, ..) = only(terms).filter(|(any, ..)| any.sort() == Sort::Any)?;
    Some(Term::or(BOXABLE.map(|sort| any.equals(&any.unary(Op::Unbox(sort)).unary(Op::Box)))))
}
