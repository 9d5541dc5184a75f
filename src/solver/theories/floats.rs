//! Floating point, by intervals. An axiom is added only when the branch's values break it.

use crate::ieee::{Format, Operation};
use crate::kernel::certificate::{Axiom, Interval, float_extremes};
use crate::logic::{Op, Sort, Term};
use crate::solver::interpretation::{Datum, Interpretation};
use crate::solver::search::{Id, Search};
use itertools::Itertools;
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

/// Bounds pass along this many comparisons and operations.
const PASSES: usize = 8;
/// Lemmas that are cut to fit one set of values need not come to an end.
const MOST_FITTED: u32 = 48;
/// From this round on, exact values are taken up even if bounds still creep on.
const FIRST_ROUND_OF_EXACT: u32 = 48;
/// Integers beyond this many bits are taken to have no bound.
const INTEGER_BITS: u32 = 70;

/// An arithmetic operation, with the values that the branch gives it.
pub(super) struct Application {
    pub node: Id,
    format: Format,
    operation: Operation,
    operands: Vec<BigInt>,
    result: BigInt,
}

fn narrow(interval: &mut Interval, [least, greatest]: Interval) {
    interval[0] = interval[0].take().max(least);
    interval[1] = interval[1].take().into_iter().chain(greatest).min();
}

fn closed(least: impl Into<BigInt>, greatest: impl Into<BigInt>) -> Interval {
    [Some(least.into()), Some(greatest.into())]
}

impl Application {
    fn is_finite(&self) -> bool {
        let infinity = self.format.infinity();
        ((-infinity).into()..infinity.into()).contains(&self.result)
    }

    fn is_outside(&self, intervals: &[Interval]) -> bool {
        float_extremes(self.format, self.operation, intervals)
            .is_some_and(|[least, greatest]| self.result < least || self.result > greatest)
    }

    /// Ever smaller intervals around an operand's value: all numbers, those of its sign, and of these the zero, the
    /// infinity or the rest.
    fn class(&self, value: &BigInt, fineness: usize) -> Interval {
        let Some(format) = self.operation.operand_format(self.format) else {
            return match (fineness, value.sign()) {
                (0, _) => [None, None],
                (_, num_bigint::Sign::Minus) => [None, Some((-1).into())],
                (_, num_bigint::Sign::NoSign) => closed(0, 0),
                (_, num_bigint::Sign::Plus) => [Some(1.into()), None],
            };
        };
        let (infinity, is_negative) = (format.infinity(), *value < 0.into());
        let magnitude = if is_negative { -1 - value } else { value.clone() };
        let (least, greatest) = match fineness {
            _ if magnitude > infinity.into() => return closed(value.clone(), value.clone()),
            0 => return closed(-1 - infinity, infinity),
            1 => (0, infinity),
            _ if magnitude == 0.into() => (0, 0),
            _ if magnitude == infinity.into() => (infinity, infinity),
            _ => (1, infinity - 1),
        };
        if is_negative { closed(-1 - greatest, -1 - least) } else { closed(least, greatest) }
    }

    /// The widest intervals around the operands, in their finest classes, that leave the result outside.
    fn fitted(&self, known: &[Interval]) -> Option<Vec<Interval>> {
        let mut intervals: Vec<Interval> = self.operands.iter().map(|own| closed(own.clone(), own.clone())).collect();
        if !self.is_outside(&intervals) {
            return None;
        }
        for (position, end) in (0..intervals.len()).cartesian_product(0..2) {
            let mut room = self.class(&self.operands[position], 2);
            narrow(&mut room, known[position].clone());
            let far = BigInt::from(2 * end as i32 - 1) << INTEGER_BITS;
            let (mut good, limit) = (self.operands[position].clone(), room[end].clone().unwrap_or(far));
            let mut step = limit - &good;
            while step != 0.into() {
                intervals[position][end] = Some(&good + &step);
                let is_last = step.magnitude().bits() == 1;
                if self.is_outside(&intervals) {
                    good += &step;
                    if Some(&good) == room[end].as_ref() {
                        break;
                    }
                }
                step = if is_last { 0.into() } else { &step - &step / 2 };
            }
            intervals[position][end] = Some(good);
        }
        Some(intervals)
    }
}

impl Search {
    fn applications(&mut self, known: usize) -> Vec<Application> {
        let nodes =
            self.relevant_where(known, |term, _| matches!(term.op(), Op::Float(..)) && term.sort() == Sort::Int);
        let value = |node: Id| self.integer_value(node).to_integer();
        let application = |node: Id| match *self.term(node).op() {
            Op::Float(_, Operation::Literal(_) | Operation::Subtract | Operation::Exact) => None,
            Op::Float(format, operation) => {
                let operands = self.egraph.operands(node).iter().copied().map(value).collect();
                Some(Application { node, format, operation, operands, result: value(node) })
            }
            _ => None,
        };
        nodes.into_iter().filter_map(application).collect()
    }

    /// With `is_thorough`, all that is cheaper has been tried.
    pub(super) fn refine_floats(&mut self, values: &mut Interpretation, known: usize, is_thorough: bool) {
        if !self.theories.has_floats {
            return;
        }
        let applications = self.applications(known);
        let is_late = self.theories.fitted_floats >= MOST_FITTED || self.theories.rounds >= FIRST_ROUND_OF_EXACT;
        let is_wrong = |own: &Application| own.operation.apply(own.format, &own.operands) != own.result;
        // Exact values say nothing of a result that is not finite, so intervals must still see to that.
        let is_measured =
            is_late && applications.iter().any(is_wrong) && self.refine_roundings(&applications, values, known);
        let bounds = self.bounds(&applications, known);
        let mut is_extended = false;
        for own in applications.iter().filter(|own| !is_measured || !own.is_finite()) {
            let term = self.term(own.node).clone();
            let stated: Vec<Interval> = term.args().iter().map(|arg| self.interval(arg, &bounds)).collect();
            let clipped = |fineness: usize| {
                let mut intervals = stated.clone();
                intervals.iter_mut().zip(&own.operands).for_each(|(it, value)| narrow(it, own.class(value, fineness)));
                Some(intervals).filter(|intervals| own.is_outside(intervals))
            };
            let may_fit = is_thorough && self.theories.fitted_floats < MOST_FITTED;
            let intervals = if may_fit { own.fitted(&stated) } else { (0..3).find_map(clipped) };
            self.work += if may_fit { 200 } else { 20 };
            self.generation = self.at(own.node).generation;
            if let Some(intervals) = intervals {
                let limits = intervals.into_iter().flatten().map(|limit| limit.map_or(Term::null(), Term::integer));
                self.theories.fitted_floats += u32::from(may_fit);
                let terms: Vec<Term> = [term.clone()].into_iter().chain(limits).collect();
                is_extended |= self.add_lemma(Axiom::FloatBounds, &terms, &[own.node]);
            }
            is_extended |= self.add_if_broken(Axiom::FloatOrder, &[own.node], values);
        }
        // Bounds may creep on without end.
        let is_turn = !(is_extended || is_measured) || self.theories.rounds.is_multiple_of(4);
        for (own, other) in applications.iter().cartesian_product(&applications).filter(|_| is_turn) {
            let is_related = own.operation == other.operation || other.operation == Operation::FromInteger;
            if own.node != other.node && is_related {
                self.add_if_broken(Axiom::FloatMonotone, &[own.node, other.node], values);
            }
        }
    }

    pub(super) fn add_if_broken(&mut self, axiom: Axiom, nodes: &[Id], values: &mut Interpretation) -> bool {
        let terms: Vec<Term> = nodes.iter().map(|node| self.term(*node).clone()).collect();
        let is_broken = !self.has_lemma(axiom, &terms)
            && axiom.instance(&terms).is_some_and(|claim| values.of_closed(&claim) == Some(Datum::Bool(false)));
        is_broken && self.add_lemma(axiom, &terms, nodes)
    }

    fn interval(&self, term: &Term, bounds: &FxHashMap<Id, Interval>) -> Interval {
        match term.as_code() {
            Some(code) => closed(code.clone(), code),
            None => self.find(term).and_then(|node| bounds.get(&self.egraph.root(node))).cloned().unwrap_or_default(),
        }
    }

    /// For each class of integers, the bounds that plainly follow from the branch's comparisons.
    fn bounds(&mut self, applications: &[Application], known: usize) -> FxHashMap<Id, Interval> {
        let compares = |term: &Term, _| {
            matches!(term.op(), Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual | Op::Equal)
                && term.arg(0).sort() == Sort::Int
        };
        // Each says that the first, plus the gap, is at most the second.
        let mut orders: Vec<(Term, Term, u8)> = Vec::new();
        for node in self.relevant_where(known, compares) {
            let (term, Some(holds)) = (self.term(node), self.truth(node)) else { continue };
            let (left, right) = (term.arg(0).clone(), term.arg(1).clone());
            let gap = u8::from(matches!(term.op(), Op::Less | Op::Greater) == holds);
            match term.op() {
                Op::Equal if holds => orders.extend([(left.clone(), right.clone(), 0), (right, left, 0)]),
                Op::Equal => {}
                op if matches!(op, Op::Less | Op::LessEqual) == holds => orders.push((left, right, gap)),
                _ => orders.push((right, left, gap)),
            }
        }
        let mut bounds = FxHashMap::<Id, Interval>::default();
        for _ in 0..PASSES {
            let before = bounds.clone();
            self.work += orders.len() as u64;
            for (small, large, gap) in &orders {
                let ([least, _], [_, greatest]) = (self.interval(small, &bounds), self.interval(large, &bounds));
                let news =
                    [(large, [least.map(|own| own + *gap), None]), (small, [None, greatest.map(|own| own - *gap)])];
                for (node, interval) in news.into_iter().filter_map(|(term, own)| Some((self.find(term)?, own))) {
                    narrow(bounds.entry(self.egraph.root(node)).or_default(), interval);
                }
            }
            for own in applications.iter().rev() {
                let intervals: Vec<_> =
                    self.term(own.node).args().iter().map(|arg| self.interval(arg, &bounds)).collect();
                if let Some([least, greatest]) = float_extremes(own.format, own.operation, &intervals)
                    && !own.is_outside(&intervals)
                {
                    narrow(bounds.entry(self.egraph.root(own.node)).or_default(), closed(least, greatest));
                }
            }
            if bounds == before {
                break;
            }
        }
        bounds
    }
}
