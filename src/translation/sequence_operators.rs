//! KeY's further operators on sequences, each written out in the logic's own.

use super::comprehension::fold;
use crate::logic::{Fold, Op, Sort, Symbol, Term};

fn length(sequence: &Term) -> Term {
    sequence.unary(Op::SeqLength)
}

fn get(sequence: &Term, index: &Term) -> Term {
    sequence.binary(Op::SeqGet, index)
}

fn has_index(sequence: &Term, index: &Term) -> Term {
    index.between(&Term::integer(0), &length(sequence))
}

fn tabulated(length: Term, element: impl FnOnce(&Term) -> Term) -> Term {
    let index = Symbol::stand_in("k", Sort::Int);
    fold(Fold::Sequence, &index, Term::integer(0), length, &[element(&Term::variable(&index))])
}

/// With an index out of bounds, it is the sequence itself.
pub fn swapped(sequence: &Term, first: &Term, second: &Term) -> Term {
    let exchanged = tabulated(length(sequence), |k| {
        let other = Term::ite(&k.equals(second), &get(sequence, first), &get(sequence, k));
        Term::ite(&k.equals(first), &get(sequence, second), &other)
    });
    Term::ite(&Term::and([has_index(sequence, first), has_index(sequence, second)]), &exchanged, sequence)
}

/// Likewise.
pub fn without(sequence: &Term, index: &Term) -> Term {
    let shorter = tabulated(length(sequence).binary(Op::Subtract, &Term::integer(1)), |k| {
        let next = get(sequence, &k.binary(Op::Add, &Term::integer(1)));
        Term::ite(&k.binary(Op::Less, index), &get(sequence, k), &next)
    });
    Term::ite(&has_index(sequence, index), &shorter, sequence)
}

/// Unspecified if the element is not there.
pub fn index_of(sequence: &Term, element: &Term) -> Term {
    let variable = Symbol::stand_in("k", Sort::Int);
    let k = Term::variable(&variable);
    fold(Fold::Min, &variable, Term::integer(0), length(sequence), &[k.clone(), get(sequence, &k).equals(element)])
}

pub fn contains(sequence: &Term, element: &Term) -> Term {
    Term::bind(Op::Exists, "k", Sort::Int, |k| Term::and([has_index(sequence, k), get(sequence, k).equals(element)]))
}

/// It is a permutation of its own indices. That its elements are indices follows by counting, and is said outright.
pub fn is_order(sequence: &Term) -> Term {
    let each = |claim: &dyn Fn(&Term) -> Term| {
        Term::bind(Op::Forall, "i", Sort::Int, |i| has_index(sequence, i).implies(&claim(i)))
    };
    let is_index = |i: &Term| {
        let number = get(sequence, i).unary(Op::Unbox(Sort::Int));
        Term::and([get(sequence, i).equals(&number.unary(Op::Box)), has_index(sequence, &number)])
    };
    let is_single = |i: &Term| each(&|j| get(sequence, i).equals(&get(sequence, j)).implies(&i.equals(j)));
    Term::and([each(&|i| contains(sequence, &i.unary(Op::Box))), each(&is_index), each(&is_single)])
}

pub fn inverse(sequence: &Term) -> Term {
    tabulated(length(sequence), |i| index_of(sequence, &i.unary(Op::Box)).unary(Op::Box))
}
