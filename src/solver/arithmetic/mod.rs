//! Linear arithmetic over the integers: comparisons become bounds for the simplex, and fractions are split away.

mod lattice;
mod linear;
mod number;
mod simplex;

pub use linear::{Linear, is_linear, numeral};
pub use number::{Number, slow_steps};
pub use simplex::Side;

use super::search::{Conflict, Id, Kind, Lit, Origin, Reason, Search, ambient_steps};
use crate::logic::{Op, Term};
use linear::Row;
use rustc_hash::{FxHashMap, FxHashSet};
use simplex::{Bound, Infeasible, Simplex};
use std::rc::Rc;

/// A comparison as bounds on one simplex variable, whose form has coprime coefficients.
struct Comparison {
    variable: u32,
    /// The lower and the upper bound that the atom states. Only an equation has both.
    bounds: [Option<Number>; 2],
    /// The form is a negative multiple of the left side minus the right.
    flipped: bool,
}

impl Comparison {
    fn bound(&self, holds: bool, side: Side) -> Option<Number> {
        match (&self.bounds[side as usize], &self.bounds[side.opposite() as usize]) {
            (own, _) if holds => own.clone(),
            (None, Some(other)) => Some(other + &Number::Whole(if side == Side::Lower { 1 } else { -1 })),
            _ => None,
        }
    }
}

#[derive(Default)]
pub struct Arithmetic {
    pub simplex: Simplex,
    /// For each simplex variable, its node if it is an unknown, and the atoms that bound it.
    variables: Vec<(Option<Id>, Vec<Id>)>,
    forms: FxHashMap<Rc<[(u32, Number)]>, u32>,
    comparisons: Vec<Comparison>,
    /// The linear forms of the integer nodes that are sums or numerals.
    sums: FxHashMap<Id, (Row, Number)>,
    branches: u32,
}

impl Search {
    fn unknown(&mut self, node: Id) -> u32 {
        *self.nodes[node as usize].arithmetic.get_or_insert_with(|| {
            self.arithmetic.variables.push((Some(node), Vec::new()));
            self.arithmetic.simplex.add(None)
        })
    }

    fn row(&mut self, parts: Vec<(Term, Number)>) -> Row {
        let mut row = Row::with_capacity(parts.len());
        for (term, factor) in parts {
            let node = self.node(&term);
            row.push((self.unknown(node), factor));
        }
        row.sort_by_key(|entry| entry.0);
        row
    }

    fn comparison(&self, atom: Id) -> Option<&Comparison> {
        self.at(atom).arithmetic.map(|index| &self.arithmetic.comparisons[index as usize])
    }

    /// Registers a new atom that compares two integers.
    pub(super) fn add_comparison(&mut self, atom: Id, term: &Term) {
        let Linear { parts, constant } = Linear::difference(term.arg(0), term.arg(1), &mut self.work);
        // The bounds on the left side minus the right, without the constant.
        let mut bounds = match term.op() {
            Op::Less => [None, Some(-1)],
            Op::LessEqual => [None, Some(0)],
            Op::Greater => [Some(1), None],
            Op::GreaterEqual => [Some(0), None],
            _ => [Some(0), Some(0)],
        }
        .map(|bound| bound.map(|bound| &Number::Whole(bound) - &constant));
        if parts.is_empty() {
            return self.add_constant_comparison(atom, &bounds);
        }
        let mut row = self.row(parts);
        let flipped = row[0].1.is_negative();
        let divisor = &row.iter().fold(Number::ZERO, |divisor, entry| entry.1.gcd(&divisor)) * &row[0].1.signum();
        row.iter_mut().for_each(|entry| entry.1 = &entry.1 / &divisor);
        if flipped {
            bounds.reverse();
        }
        let [lower, upper] = bounds.map(|bound| bound.map(|bound| &bound / &divisor));
        let bounds = [lower.map(|bound| bound.ceil()), upper.map(|bound| bound.floor())];
        let Arithmetic { simplex, variables, forms, comparisons, .. } = &mut self.arithmetic;
        let variable = match row[..] {
            [(unknown, _)] => unknown,
            _ => *forms.entry(row.into()).or_insert_with_key(|form| {
                variables.push((None, Vec::new()));
                simplex.add(Some(form.clone()))
            }),
        };
        variables[variable as usize].1.push(atom);
        self.nodes[atom as usize].arithmetic = Some(comparisons.len() as u32);
        comparisons.push(Comparison { variable, bounds, flipped });
        self.unexamined.push(atom);
    }

    fn add_constant_comparison(&mut self, atom: Id, bounds: &[Option<Number>; 2]) {
        let broken = |side: &Side| bounds[*side as usize].as_ref().is_some_and(|at| side.excludes(at, &Number::ZERO));
        let (holds, multiplier) = match [Side::Lower, Side::Upper].into_iter().find(broken) {
            Some(Side::Lower) => (false, -1),
            Some(Side::Upper) => (false, 1),
            // An equation that always holds is left to trichotomy.
            None if self.at(atom).kind == Kind::Equation => return,
            None => (true, 1),
        };
        self.add_fact(Lit::new(atom, holds), Origin::Farkas(vec![Number::Whole(multiplier)]));
    }

    /// Gives an integer node a value.
    pub(super) fn add_integer(&mut self, node: Id, term: &Term) {
        if is_linear(term) {
            let Linear { parts, constant } = Linear::of(term, &mut self.work);
            let row = self.row(parts);
            self.arithmetic.sums.insert(node, (row, constant));
        } else {
            self.unknown(node);
        }
    }

    /// The nodes that a sum or a comparison is linear in.
    pub(super) fn summands(&self, node: Id) -> impl Iterator<Item = Id> {
        let (single, form) = match (self.at(node).kind, self.at(node).arithmetic) {
            (Kind::Comparison | Kind::Equation, Some(index)) => {
                let variable = self.arithmetic.comparisons[index as usize].variable;
                (Some(variable), self.arithmetic.simplex.form(variable))
            }
            _ => (None, self.arithmetic.sums.get(&node).map(|sum| &sum.0[..])),
        };
        let variables = single.into_iter().chain(form.unwrap_or_default().iter().map(|entry| entry.0));
        variables.filter_map(|variable| self.arithmetic.variables[variable as usize].0)
    }

    /// The value of a relevant integer node.
    pub(super) fn integer_value(&self, node: Id) -> Number {
        match self.at(node).arithmetic {
            Some(unknown) => self.arithmetic.simplex.value(unknown),
            None => self
                .arithmetic
                .sums
                .get(&node)
                .map_or(Number::ZERO, |(row, constant)| &self.arithmetic.simplex.evaluate(row) + constant),
        }
    }

    /// The bounds that an unknown has on this branch.
    pub(super) fn range_of(&self, node: Id) -> Option<[Number; 2]> {
        let bound = |side| Some(self.arithmetic.simplex.bound(self.at(node).arithmetic?, side)?.value.clone());
        Some([bound(Side::Lower)?, bound(Side::Upper)?])
    }

    /// Whether the current values satisfy a comparison or an equation of integers.
    pub(super) fn compares_true(&self, atom: Id) -> bool {
        self.comparison(atom).is_none_or(|comparison| {
            let value = self.arithmetic.simplex.value(comparison.variable);
            let [lower, upper] = &comparison.bounds;
            lower.as_ref().is_none_or(|lower| *lower <= value) && upper.as_ref().is_none_or(|upper| value <= *upper)
        })
    }

    pub(super) fn assert_comparison(&mut self, lit: Lit) -> Result<(), Conflict> {
        for side in [Side::Lower, Side::Upper] {
            let Some(comparison) = self.comparison(lit.node()) else { break };
            let (variable, Some(value)) = (comparison.variable, comparison.bound(lit.holds(), side)) else { continue };
            let tighter = self.arithmetic.simplex.restrict(variable, side, Bound { value, reason: lit });
            if tighter.map_err(|bounds| self.farkas_clause(bounds))? {
                let count = self.arithmetic.variables[variable as usize].1.len();
                self.work += 2 + count as u64 / 2;
                (0..count).for_each(|at| self.imply_by_bound(self.arithmetic.variables[variable as usize].1[at], side));
            }
        }
        Ok(())
    }

    /// Assigns an open atom if its variable's bound on this side decides it.
    pub(super) fn imply_by_bound(&mut self, atom: Id, side: Side) {
        let Some(comparison) = self.comparison(atom).filter(|_| self.truth(atom).is_none()) else { return };
        let Some(known) = self.arithmetic.simplex.bound(comparison.variable, side) else { return };
        let impossible = |holds: &bool| {
            comparison.bound(*holds, side.opposite()).is_some_and(|other| side.excludes(&known.value, &other))
        };
        if let Some(holds) = [true, false].into_iter().find(impossible) {
            self.assign(Lit::new(atom, !holds), Reason::Bound(known.reason, side));
        }
    }

    pub(super) fn check_bounds(&mut self) -> Result<(), Conflict> {
        let left = self.limit.saturating_sub(self.work + self.egraph.work);
        let feasible = self.arithmetic.simplex.check(|work| work + ambient_steps() > left);
        feasible.map_err(|bounds| self.farkas_clause(bounds))
    }

    pub(super) fn farkas_clause(&mut self, bounds: Infeasible) -> Conflict {
        let scale = bounds.iter().fold(Number::ONE, |scale, bound| &scale * &(&scale * &bound.2).denominator());
        let multiplier = |(lit, side, factor): &(Lit, Side, Number)| {
            let flipped = self.comparison(lit.node()).is_some_and(|comparison| comparison.flipped);
            if side.flipped_if(flipped) == Side::Upper { factor * &scale } else { -&(factor * &scale) }
        };
        let origin = Origin::Farkas(bounds.iter().map(multiplier).collect());
        self.add_clause(bounds.iter().map(|bound| !bound.0).collect(), origin)
    }

    /// Splits on a form whose value is a fraction, if a relevant unknown has one.
    pub(super) fn branch(&mut self) -> bool {
        let Arithmetic { simplex, variables, .. } = &self.arithmetic;
        self.work += variables.len() as u64 / 2;
        let unknowns = (0..simplex.count()).filter_map(|variable| Some((variable, variables[variable as usize].0?)));
        let fractional: Vec<_> = unknowns
            .filter(|&(variable, node)| self.at(node).relevant && !simplex.value(variable).is_whole())
            .filter(|&(_, node)| !super::theories::is_measure(self.term(node)))
            .collect();
        // Inner terms come first, since they decide the outer ones. Now and then another one has its turn.
        let turn = self.arithmetic.branches as usize;
        let innermost = fractional.iter().min_by_key(|(_, node)| self.at(*node).term.depth());
        let Some(&(mut unknown, _)) = innermost else { return false };
        if turn % 8 == 6 {
            unknown = fractional[turn / 8 % fractional.len()].0;
        }
        self.arithmetic.branches += 1;
        // Most turns look at the lattice, with and without open ranges and earlier splits, as no one choice always ends.
        let cut = (!turn.is_multiple_of(8) && turn % 8 != 6)
            .then(|| self.confined_forms(unknown, turn % 4 == 3, turn % 8 > 2));
        let cut =
            cut.and_then(|fixed| lattice::fractional_form(fixed, &self.arithmetic.simplex, &mut self.work, 50_000));
        let form = cut.unwrap_or_else(|| vec![(unknown, Number::ONE)]);
        let value = self.arithmetic.simplex.evaluate(&form);
        let part = |(variable, factor): (u32, Number)| {
            Some((self.at(self.arithmetic.variables[variable as usize].0?).term.clone(), factor))
        };
        let sum = Linear { parts: form.into_iter().filter_map(part).collect(), constant: Number::ZERO }.to_term();
        let below = self.literal(&sum.binary(Op::LessEqual, &numeral(&value)));
        self.split(if value.is_negative() { !below } else { below });
        true
    }

    /// The forms between two bounds, and if wanted those at their only bound, as far as they are connected to
    /// `unknown`. They come with the widths of their ranges, narrowest first. Earlier splits can hide the form that
    /// would end the search, so they do not always count.
    fn confined_forms(&mut self, unknown: u32, with_open_ranges: bool, with_splits: bool) -> Vec<(Number, Row)> {
        let simplex = &self.arithmetic.simplex;
        let mut forms: Vec<(Number, Row)> = Vec::new();
        self.work += simplex.count() as u64;
        for variable in 0..simplex.count() {
            let is_given = |bound: &&Bound| !self.at(bound.reason.node()).is_split();
            let width = match [Side::Lower, Side::Upper].map(|side| simplex.bound(variable, side)) {
                bounds if !with_splits && !bounds.iter().flatten().all(is_given) => continue,
                [Some(lower), Some(upper)] => &upper.value - &lower.value,
                [Some(only), None] | [None, Some(only)]
                    if with_open_ranges && only.value == simplex.value(variable) =>
                {
                    Number::Whole(if is_given(&only) { i64::MAX / 2 } else { i64::MAX })
                }
                _ => continue,
            };
            forms.push((width, simplex.form(variable).map_or_else(|| vec![(variable, Number::ONE)], <[_]>::to_vec)));
        }
        let mut reached = FxHashSet::from_iter([unknown]);
        let mut connected = Vec::new();
        loop {
            self.work += 2 * forms.len() as u64;
            let known = connected.len();
            connected.extend(forms.extract_if(.., |(_, form)| {
                let touches = form.iter().any(|entry| reached.contains(&entry.0));
                reached.extend(form.iter().map(|entry| entry.0).filter(|_| touches));
                touches
            }));
            if connected.len() == known {
                connected.sort_by_key(|(width, form)| (width.clone(), form.len()));
                return connected;
            }
        }
    }
}
