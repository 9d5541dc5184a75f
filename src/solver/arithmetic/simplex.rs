//! Bounds on linear forms over the rationals, by the simplex method with a sparse tableau.

use super::Number;
use super::linear::{Row, coefficient, combine};
use crate::solver::search::Lit;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::take;
use std::rc::Rc;

/// After this many pivots in one check, Bland's rule takes over, which cannot cycle.
const FREE_PIVOTS: u32 = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub fn opposite(self) -> Side {
        self.flipped_if(true)
    }

    pub fn flipped_if(self, flip: bool) -> Side {
        if (self == Side::Upper) != flip { Side::Upper } else { Side::Lower }
    }

    /// Whether `value` lies outside a bound on this side.
    pub fn excludes(self, bound: &Number, value: &Number) -> bool {
        if self == Side::Upper { value > bound } else { value < bound }
    }
}

#[derive(Clone)]
pub struct Bound {
    pub value: Number,
    pub reason: Lit,
}

/// Bounds whose sum, with these positive factors, is false.
pub type Infeasible = Vec<(Lit, Side, Number)>;

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Basic,
    Nonbasic,
    /// A form that has no bounds and is kept out of the tableau.
    Dormant,
}

struct Variable {
    status: Status,
    value: Number,
    bounds: [Option<Bound>; 2],
    /// What it stands for, if it is not an unknown of its own.
    form: Option<Rc<[(u32, Number)]>>,
    /// If basic, its value in terms of the nonbasic variables.
    row: Row,
    /// If nonbasic, the basic variables whose rows have it.
    column: Vec<u32>,
    suspect: bool,
}

#[derive(Default)]
pub struct Simplex {
    variables: Vec<Variable>,
    /// Includes every basic variable that is out of bounds.
    suspects: BinaryHeap<Reverse<u32>>,
    trail: Vec<(u32, Side, Option<Bound>)>,
    pub work: u64,
}

impl Simplex {
    fn at(&self, variable: u32) -> &Variable {
        &self.variables[variable as usize]
    }

    fn at_mut(&mut self, variable: u32) -> &mut Variable {
        &mut self.variables[variable as usize]
    }

    pub fn add(&mut self, form: Option<Rc<[(u32, Number)]>>) -> u32 {
        let status = if form.is_some() { Status::Dormant } else { Status::Nonbasic };
        let (value, row, column) = (Number::ZERO, Vec::new(), Vec::new());
        self.variables.push(Variable { status, value, bounds: [None, None], form, row, column, suspect: false });
        self.variables.len() as u32 - 1
    }

    pub fn count(&self) -> u32 {
        self.variables.len() as u32
    }

    pub fn form(&self, variable: u32) -> Option<&[(u32, Number)]> {
        self.at(variable).form.as_deref()
    }

    pub fn bound(&self, variable: u32, side: Side) -> Option<&Bound> {
        self.at(variable).bounds[side as usize].as_ref()
    }

    pub fn value(&self, variable: u32) -> Number {
        match self.at(variable) {
            Variable { status: Status::Dormant, form: Some(form), .. } => self.evaluate(form),
            known => known.value.clone(),
        }
    }

    pub fn evaluate(&self, form: &[(u32, Number)]) -> Number {
        form.iter().fold(Number::ZERO, |sum, (variable, factor)| &sum + &(factor * &self.at(*variable).value))
    }

    pub fn height(&self) -> usize {
        self.trail.len()
    }

    pub fn backtrack(&mut self, height: usize) {
        for (variable, side, old) in self.trail.drain(height..).rev() {
            self.variables[variable as usize].bounds[side as usize] = old;
        }
    }

    /// Returns whether the bound is tighter than what was known.
    pub fn restrict(&mut self, variable: u32, side: Side, bound: Bound) -> Result<bool, Infeasible> {
        if self.bound(variable, side).is_some_and(|old| !side.excludes(&bound.value, &old.value)) {
            return Ok(false);
        }
        if let Some(other) = self.bound(variable, side.opposite())
            && side.excludes(&bound.value, &other.value)
        {
            return Err(vec![(bound.reason, side, Number::ONE), (other.reason, side.opposite(), Number::ONE)]);
        }
        if self.at(variable).status == Status::Dormant {
            self.wake(variable);
        }
        if side.excludes(&bound.value, &self.at(variable).value) {
            match self.at(variable).status {
                Status::Basic => self.suspect(variable),
                _ => self.shift(variable, &(&bound.value - &self.at(variable).value)),
            }
        }
        let old = self.at_mut(variable).bounds[side as usize].replace(bound);
        self.trail.push((variable, side, old));
        Ok(true)
    }

    fn wake(&mut self, variable: u32) {
        let mut row = Row::new();
        for (part, factor) in self.form(variable).unwrap_or_default() {
            row = match self.at(*part).status {
                Status::Basic => combine(&row, factor, &self.at(*part).row, |_, _| {}),
                _ => combine(&row, factor, &[(*part, Number::ONE)], |_, _| {}),
            };
        }
        self.work += 6 + row.len() as u64 * (1 + self.form(variable).map_or(0, <[_]>::len) as u64 / 2);
        row.iter().for_each(|(part, _)| self.at_mut(*part).column.push(variable));
        let value = self.value(variable);
        let woken = self.at_mut(variable);
        (woken.status, woken.value, woken.row) = (Status::Basic, value, row);
    }

    fn suspect(&mut self, variable: u32) {
        if !std::mem::replace(&mut self.at_mut(variable).suspect, true) {
            self.suspects.push(Reverse(variable));
        }
    }

    fn violated(&self, variable: u32, value: &Number) -> Option<(Side, &Bound)> {
        [Side::Lower, Side::Upper].into_iter().find_map(|side| {
            self.bound(variable, side).filter(|bound| side.excludes(&bound.value, value)).map(|bound| (side, bound))
        })
    }

    /// Moves a nonbasic variable, and the basic ones with it.
    fn shift(&mut self, variable: u32, step: &Number) {
        self.at_mut(variable).value = &self.at(variable).value + step;
        let column = take(&mut self.at_mut(variable).column);
        self.work += 1 + column.len() as u64;
        for &basic in &column {
            let change = coefficient(&self.at(basic).row, variable).map_or(Number::ZERO, |factor| factor * step);
            self.at_mut(basic).value = &self.at(basic).value + &change;
            if self.violated(basic, &self.at(basic).value).is_some() {
                self.suspect(basic);
            }
        }
        self.at_mut(variable).column = column;
    }

    /// Brings all variables within their bounds, unless `exhausted` says to stop first.
    pub fn check(&mut self, exhausted: impl Fn(u64) -> bool) -> Result<(), Infeasible> {
        let mut pivots = 0;
        while let Some(&Reverse(basic)) = self.suspects.peek().filter(|_| !exhausted(self.work)) {
            let violation =
                self.violated(basic, &self.at(basic).value).filter(|_| self.at(basic).status == Status::Basic);
            let Some((side, bound)) = violation.map(|(side, bound)| (side, bound.clone())) else {
                self.suspects.pop();
                self.at_mut(basic).suspect = false;
                continue;
            };
            self.work += 2 + self.at(basic).row.len() as u64;
            let Some((entering, factor)) = self.entering(basic, side, pivots >= FREE_PIVOTS) else {
                return Err(self.explain(basic, side, &bound));
            };
            let step = &(&bound.value - &self.at(basic).value) / &factor;
            self.shift(entering, &step);
            let outside = self.violated(entering, &self.at(entering).value).is_some();
            if outside || !factor.is_unit() || self.at(entering).column.len() > 1 {
                self.pivot(basic, entering, &factor);
                self.suspect(entering);
                pivots += 1;
            }
        }
        Ok(())
    }

    /// The side of a nonbasic variable towards which it must move to mend a basic one's violated `side`.
    fn helpful(side: Side, factor: &Number) -> Side {
        side.flipped_if(!factor.is_negative())
    }

    fn entering(&self, basic: u32, side: Side, bland: bool) -> Option<(u32, Number)> {
        let mut movable = self.at(basic).row.iter().filter(|(variable, factor)| {
            self.bound(*variable, Self::helpful(side, factor))
                .is_none_or(|bound| bound.value != self.at(*variable).value)
        });
        // A unit factor keeps the values whole, and a short column keeps the tableau sparse.
        let cost = |entry: &&(u32, Number)| (!entry.1.is_unit(), self.at(entry.0).column.len(), Reverse(entry.0));
        if bland { movable.next() } else { movable.min_by_key(cost) }.cloned()
    }

    fn explain(&self, basic: u32, side: Side, bound: &Bound) -> Infeasible {
        let blocking = self.at(basic).row.iter().filter_map(|(variable, factor)| {
            let side = Self::helpful(side, factor);
            Some((self.bound(*variable, side)?.reason, side, factor.abs()))
        });
        blocking.chain([(bound.reason, side, Number::ONE)]).collect()
    }

    fn leave_column(&mut self, variable: u32, basic: u32) {
        let column = &mut self.variables[variable as usize].column;
        self.work += column.len() as u64 / 16;
        if let Some(position) = column.iter().position(|&other| other == basic) {
            column.swap_remove(position);
        }
    }

    fn remove_row(&mut self, basic: u32) -> Row {
        let row = take(&mut self.at_mut(basic).row);
        row.iter().for_each(|(variable, _)| self.leave_column(*variable, basic));
        row
    }

    fn pivot(&mut self, leaving: u32, entering: u32, factor: &Number) {
        // This is 0, and has the coefficient -1 for `entering`.
        let mut identity = combine(&self.remove_row(leaving), &Number::Whole(-1), &[(leaving, Number::ONE)], |_, _| {});
        let scale = -factor;
        identity.iter_mut().for_each(|entry| entry.1 = &entry.1 / &scale);
        for basic in take(&mut self.at_mut(entering).column) {
            if self.at(basic).form.is_some() && self.at(basic).bounds.iter().all(Option::is_none) {
                self.work += self.remove_row(basic).len() as u64;
                self.at_mut(basic).status = Status::Dormant;
                continue;
            }
            let old = take(&mut self.at_mut(basic).row);
            let multiple = coefficient(&old, entering).cloned().unwrap_or(Number::ZERO);
            self.work += 3 + (old.len() / 2 + identity.len()) as u64;
            let row = combine(&old, &multiple, &identity, |variable, enters| {
                if enters { self.at_mut(variable).column.push(basic) } else { self.leave_column(variable, basic) }
            });
            self.at_mut(basic).row = row;
        }
        identity.retain(|entry| entry.0 != entering);
        identity.iter().for_each(|(variable, _)| self.at_mut(*variable).column.push(entering));
        self.work += 6 + 2 * identity.len() as u64;
        self.at_mut(entering).row = identity;
        self.at_mut(entering).status = Status::Basic;
        self.at_mut(leaving).status = Status::Nonbasic;
    }
}
