//! The axioms of the theories. Each is a function from closed terms to a valid formula, or to `None` if the terms
//! are not of the form that it needs.

mod bits;
mod counts;
mod floats;
mod folds;
mod heaps;
mod integers;
mod logic;
mod rounding;
mod sequences;

pub use bits::{BIT_FUEL, Circuit};
pub use counts::Count;
pub use floats::{Interval, float_extremes};
pub use logic::{meaning, witness};
pub use rounding::Rounding;

use crate::logic::{Binder, Op, Sort, Term};

macro_rules! axioms {
    ($($name:ident => $module:ident::$function:ident,)*) => {
        /// Each axiom's schema stands at the function of the same name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Axiom {
            $($name,)*
        }

        impl Axiom {
            pub const ALL: &[Axiom] = &[$(Axiom::$name,)*];

            /// The terms must be closed, and their bound variables must have their binders' sorts.
            pub fn instance(self, terms: &[Term]) -> Option<Term> {
                match self {
                    $(Axiom::$name => $module::$function(terms),)*
                }
            }
        }
    };
}

axioms! {
    Instance => logic::instance,
    Skolem => logic::skolem,
    Definition => logic::definition,
    Substitution => logic::substitution,
    Lift => logic::lift,
    Injective => logic::injective,
    NullCreated => heaps::null_created,
    Fits => heaps::fits,
    StaysWellFormed => heaps::stays_well_formed,
    AgreeSymmetric => heaps::agree_symmetric,
    AgreeTransitive => heaps::agree_transitive,
    Trichotomy => integers::trichotomy,
    Length => integers::length,
    Division => integers::division,
    SmallQuotient => integers::small_quotient,
    Divisible => integers::divisible,
    Floor => integers::floor,
    Wrap => integers::wrap,
    BitBounds => integers::bit_bounds,
    BitSplit => integers::bit_split,
    Expansion => integers::expansion,
    ProductSign => integers::product_sign,
    ProductZero => integers::product_zero,
    FoldEmpty => folds::fold_empty,
    FoldFirst => folds::fold_first,
    FoldLast => folds::fold_last,
    FoldSplit => folds::fold_split,
    FoldExcept => folds::fold_except,
    FoldEqual => folds::fold_equal,
    SumOrder => folds::sum_order,
    SumAtLeast => folds::sum_at_least,
    SumAtMost => folds::sum_at_most,
    Extremum => folds::extremum,
    SequenceLength => sequences::sequence_length,
    SequenceElement => sequences::sequence_element,
    SequenceEqual => sequences::sequence_equal,
    Unboxing => sequences::unboxing,
    Boxed => sequences::boxed,
    FoldUnit => folds::fold_unit,
    FoldSequence => folds::fold_sequence,
    FoldPermuted => counts::fold_permuted,
    Permutation => counts::permutation,
    Bitwise => bits::bitwise,
    Induction => integers::induction,
    FloatDefinition => floats::float_definition,
    FloatBounds => floats::float_bounds,
    FloatOrder => floats::float_order,
    FloatMonotone => floats::float_monotone,
    FloatExact => rounding::float_exact,
    FloatError => rounding::float_error,
    FloatSum => rounding::float_sum,
    FloatNearest => rounding::float_nearest,
}

/// The operator and the arguments of the only term.
fn only(terms: &[Term]) -> Option<(&Term, &Op, &[Term])> {
    if let [term] = terms { Some((term, term.op(), term.args())) } else { None }
}

fn bound(index: u32, sort: Sort) -> Term {
    Term::raw(Op::Bound(index, sort), &[])
}

fn quantified(op: fn(Binder) -> Op, name: &str, sort: Sort, body: &Term) -> Term {
    body.unary(op(Binder { name: name.into(), sort }))
}

fn at_most(left: &Term, right: &Term) -> Term {
    left.binary(Op::LessEqual, right)
}

fn below(left: &Term, right: &Term) -> Term {
    left.binary(Op::Less, right)
}

fn plus(left: &Term, right: &Term) -> Term {
    left.binary(Op::Add, right)
}

fn minus(left: &Term, right: &Term) -> Term {
    left.binary(Op::Subtract, right)
}

fn times(left: &Term, right: &Term) -> Term {
    left.binary(Op::Multiply, right)
}

fn shifted(term: &Term, offset: i32) -> Term {
    plus(term, &Term::integer(offset))
}

fn zero() -> Term {
    Term::integer(0)
}
