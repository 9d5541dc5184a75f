//! Sums and products are unknowns that lemmas relate to one another, and unroll where their values are wrong.

use super::structures::folded_sequence;
use super::{GENERATION, LAST_GENERATION};
use crate::kernel::certificate::{Axiom, Count, witness};
use crate::logic::{Fold, Op, Sort, Term};
use crate::solver::arithmetic::{Linear, Number, numeral};
use crate::solver::interpretation::Interpretation;
use crate::solver::search::{Id, Search};

struct Proposal {
    generation: u32,
    axiom: Axiom,
    terms: Vec<Term>,
    anchors: Vec<Id>,
}

/// The cost in generations of taking one index out of two folds. It goes before unrolling them.
const EXCEPTION: u32 = 3;

/// How two bodies compare, the closest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// They differ only in closed terms that have the same values.
    Same,
    /// Also in heaps that a few writes lead from one to the other.
    Updated,
    /// Also in any heaps.
    Shaped,
    Different,
}

fn likeness(left: &Term, right: &Term, values: &mut Interpretation, fuel: &mut u32) -> Likeness {
    *fuel = fuel.saturating_sub(1);
    values.work += 2;
    if left == right {
        Likeness::Same
    } else if left.sort() == Sort::Heap {
        let near = is_update(left, right, &mut 24) || is_update(right, left, &mut 24);
        if near { Likeness::Updated } else { Likeness::Shaped }
    } else if left.loose() == 0 && right.loose() == 0 {
        let known = values.of_closed(left).zip(values.of_closed(right));
        if known.is_some_and(|(left, right)| left != right) { Likeness::Different } else { Likeness::Same }
    } else if let Some((inner, other, least)) = unwrapped(left, right).or(unwrapped(right, left)).filter(|_| *fuel > 0)
    {
        likeness(inner, other, values, fuel).max(least)
    } else if *fuel > 0 && left.op() == right.op() && left.args().len() == right.args().len() {
        let args = left.args().iter().zip(right.args());
        args.map(|(left, right)| likeness(left, right, values, fuel)).max().unwrap_or(Likeness::Same)
    } else {
        Likeness::Different
    }
}

/// What to compare with `other` in place of a boxed term, or of one that differs from the rest at a single index.
fn unwrapped<'a>(term: &'a Term, other: &'a Term) -> Option<(&'a Term, &'a Term, Likeness)> {
    let picks_index =
        |test: &Term| *test.op() == Op::Equal && test.args().iter().any(|side| matches!(side.op(), Op::Bound(0, _)));
    match (term.op(), term.args()) {
        (Op::Box, [content]) if *other.op() != Op::Box => Some((content, other, Likeness::Same)),
        (Op::Ite, [test, ..]) if *other.op() == Op::Ite && test == other.arg(0) => None,
        (Op::Ite, [test, then, rest]) if picks_index(test) && then.as_integer().is_none() => {
            Some((rest, other, Likeness::Updated))
        }
        _ => None,
    }
}

fn has_ranges(locations: &Term) -> bool {
    let mut found = false;
    locations.walk(&mut |part| {
        // The frame of a contract with several cases allows everything where a case does not apply.
        let is_of_case = *part.op() == Op::Ite && *part.arg(2).op() == Op::AllLocations;
        found |= match is_of_case {
            true => has_ranges(part.arg(1)),
            false => matches!(part.op(), Op::AllElements(_) | Op::AllLocations | Op::ElementRange(_)),
        };
        part.sort() == Sort::LocSet && !is_of_case
    });
    found
}

/// Whether `later` can come from `earlier` by writes to single array elements and to anything else.
fn is_update(later: &Term, earlier: &Term, fuel: &mut u32) -> bool {
    *fuel = fuel.saturating_sub(1);
    match later.op() {
        _ if later == earlier || *fuel == 0 => later == earlier,
        Op::Store | Op::Create => is_update(later.arg(0), earlier, fuel),
        Op::Anon => !has_ranges(later.arg(1)) && is_update(later.arg(0), earlier, fuel),
        Op::Ite => later.args()[1..].iter().any(|branch| is_update(branch, earlier, fuel)),
        _ => false,
    }
}

impl Search {
    /// A count lies between 0 and the length of its range.
    pub(super) fn bound_count(&mut self, node: Id, sum: &Term) {
        let (mut pending, mut numerals) = (vec![sum.arg(2)], Vec::new());
        while let Some(term) = pending.pop() {
            match term.op() {
                Op::Ite if numerals.len() + pending.len() < 8 => pending.extend(&term.args()[1..]),
                Op::Integer(_) => numerals.push(term),
                _ if term == sum.arg(2) && term.loose() == 0 => numerals.push(term),
                _ => return,
            }
        }
        numerals.sort_by_key(|term| term.as_integer());
        for (axiom, limit) in [(Axiom::SumAtLeast, numerals[0]), (Axiom::SumAtMost, numerals[numerals.len() - 1])] {
            self.add_lemma(axiom, &[sum.clone(), limit.clone()], &[node]);
        }
    }

    /// Adds the lemmas of the earliest generation that has any. If `patient`, that must be the first.
    pub(super) fn refine_folds(&mut self, values: &mut Interpretation, known: usize, patient: bool) {
        let mut folds =
            self.relevant_where(known, |term, _| matches!(term.op(), Op::Fold(Fold::Sum | Fold::Product, _)));
        let before = self.relevant.len();
        let mut rewritten = folds.clone();
        rewritten.retain(|&fold| self.fold_constructors(fold, values) && Count::of(self.term(fold)).is_some());
        folds.retain(|&fold| !self.theories.counts.is_inert(self.term(fold)));
        // A count that is rewritten is of no further use, but to be compared with one over its sequence that is not.
        if !rewritten.is_empty() {
            let others = folds.iter().filter(|fold| !rewritten.contains(fold));
            let read: Vec<Term> = others.filter_map(|&fold| folded_sequence(self.term(fold))).collect();
            let is_read = |fold: Id| folded_sequence(self.term(fold)).is_some_and(|own| read.contains(&own));
            folds.retain(|fold| !rewritten.contains(fold) || is_read(*fold));
        }
        if self.relevant.len() > before {
            return;
        }
        let is_wrong = |&fold: &Id| values.recomputed(self.term(fold)) != Some(self.datum(fold));
        let wrong: Vec<Id> = folds.iter().copied().filter(is_wrong).collect();
        folds.retain(|&fold| self.limits(fold)[0] < self.limits(fold)[1]);
        let mut proposals = Vec::new();
        for &fold in &wrong {
            if self.exhausted() {
                return;
            }
            self.propose_unrolling(fold, &mut proposals);
            for &other in folds.iter().filter(|&&other| other < fold || !wrong.contains(&other)) {
                self.propose_relations(fold, other, values, &mut proposals);
            }
            self.work += 20 * folds.len() as u64;
        }
        proposals.retain(|proposal| !self.has_lemma(proposal.axiom, &proposal.terms));
        self.theories.curtailed |= !wrong.is_empty();
        let earliest = proposals.iter().map(|proposal| proposal.generation).min().unwrap_or(0);
        let last = earliest.clamp(GENERATION, if patient { GENERATION } else { LAST_GENERATION });
        for Proposal { generation, axiom, terms, anchors } in proposals {
            if generation <= last && !self.exhausted() {
                self.generation = generation;
                self.add_lemma(axiom, &terms, &anchors);
            }
        }
    }

    pub(super) fn limits(&self, fold: Id) -> [Number; 2] {
        [0, 1].map(|side| self.integer_value(self.egraph.operands(fold)[side]))
    }

    fn propose_unrolling(&mut self, fold: Id, proposals: &mut Vec<Proposal>) {
        let term = self.term(fold).clone();
        let own = self.at(fold).generation;
        let mut propose = |axiom, step, extra: Option<Term>| {
            let terms = [term.clone()].into_iter().chain(extra).collect();
            proposals.push(Proposal { generation: own + step, axiom, terms, anchors: vec![fold] });
        };
        let is_counted = Linear::difference(term.arg(1), term.arg(0), &mut self.work).parts.is_empty();
        propose(Axiom::FoldLast, if is_counted { 1 } else { GENERATION }, None);
        // The second part of a split begins at an index that the goal speaks of.
        if own == 2 * GENERATION && term.arg(0).as_integer().is_none() {
            propose(Axiom::FoldFirst, 1, None);
        }
        if own == 0 && !is_counted && matches!(term.op(), Op::Fold(Fold::Product, _)) {
            propose(Axiom::FoldUnit, 3 * GENERATION, None);
        }
        if is_counted || !matches!(term.op(), Op::Fold(Fold::Sum, _)) {
            return;
        }
        let ([from, to], total) = (self.limits(fold), self.integer_value(fold));
        if own == 0 || (2 * GENERATION..3 * GENERATION).contains(&own) {
            for (limit, is_upper) in self.stated_bounds(&term) {
                let bound = &limit * &(&to - &from);
                let (axiom, is_broken) =
                    if is_upper { (Axiom::SumAtMost, total > bound) } else { (Axiom::SumAtLeast, total < bound) };
                if is_broken {
                    propose(axiom, if own == 0 { GENERATION } else { 1 }, Some(numeral(&limit)));
                }
            }
        }
        if own > 0 {
            return;
        }
        propose(Axiom::FoldFirst, 3 * GENERATION, None);
        for index in self.named_indices(fold) {
            propose(Axiom::FoldSplit, 2 * GENERATION, Some(index));
        }
        for limit in [Number::ZERO, Number::ONE].into_iter().filter(|limit| total < limit * &(&to - &from)) {
            propose(Axiom::SumAtLeast, 2 * GENERATION, Some(numeral(&limit)));
        }
        // A bound on the summands shows in a multiple of the length that the sum is compared with.
        let mut limits = vec![Term::integer(0)];
        self.work += self.relevant.len() as u64 / 2;
        for &node in self.relevant.iter().filter(|&&node| self.at(node).generation == 0) {
            let factors = Some(self.term(node).args()).filter(|_| *self.term(node).op() == Op::Multiply);
            limits.extend(factors.unwrap_or_default().iter().cloned());
        }
        for limit in limits.into_iter().take(7) {
            propose(Axiom::SumAtMost, 2 * GENERATION, Some(limit.clone()));
            propose(Axiom::SumAtLeast, 3 * GENERATION, Some(limit));
        }
    }

    /// The numerals with which the universal hypotheses compare what the sum reads, each with whether it is above.
    fn stated_bounds(&mut self, sum: &Term) -> Vec<(Number, bool)> {
        let mut bounds = Vec::new();
        for node in self.relevant_where(self.relevant.len(), |term, _| matches!(term.op(), Op::Forall(_))) {
            if self.truth(node) != Some(true) || self.at(node).generation > 0 {
                continue;
            }
            self.work += self.term(node).size().min(200) as u64;
            self.term(node).walk(&mut |part| {
                let ordered = match (part.op(), part.args()) {
                    (Op::Less | Op::LessEqual, [low, high]) | (Op::Greater | Op::GreaterEqual, [high, low]) => {
                        vec![(low, high)]
                    }
                    (Op::Equal, [left, right]) => vec![(left, right), (right, left)],
                    _ => Vec::new(),
                };
                for (low, high) in ordered {
                    for (limit, other, is_upper) in [(high, low, true), (low, high, false)] {
                        let bound = limit.as_integer().map(|limit| (Number::from(limit), is_upper));
                        let is_summand = other.op() == sum.arg(2).op() && other.loose() > 0;
                        bounds.extend(bound.filter(|bound| is_summand && !bounds.contains(bound)));
                    }
                }
                part.sort() == Sort::Bool
            });
        }
        bounds.truncate(4);
        bounds
    }

    /// The array indices in the goal that lie within the fold's range, if its body reads an array.
    fn named_indices(&mut self, fold: Id) -> Vec<Term> {
        let mut kinds = Vec::new();
        self.term(fold).arg(2).walk(&mut |part| {
            kinds.extend((matches!(part.op(), Op::Element(_)) && part.loose() > 0).then(|| part.op().clone()));
            part.loose() > 0
        });
        let [from, to] = self.limits(fold);
        let elements = self.relevant_where(self.relevant.len(), |term, _| kinds.contains(term.op()));
        let early = elements.into_iter().filter(|node| self.at(*node).generation == 0);
        let indices = early.filter_map(|node| self.egraph.operands(node).first().copied());
        let within = indices.filter(|index| (from.clone()..to.clone()).contains(&self.integer_value(*index)));
        within.take(2).map(|index| self.term(index).clone()).collect()
    }

    fn propose_relations(&mut self, one: Id, other: Id, values: &mut Interpretation, proposals: &mut Vec<Proposal>) {
        let (first, second) = (one.min(other), one.max(other));
        let (left, right) = (self.term(first).clone(), self.term(second).clone());
        let (Op::Fold(kind, _), Op::Fold(its, _)) = (left.op(), right.op()) else { return };
        let latest = self.at(first).generation.max(self.at(second).generation);
        let likeness = likeness(left.arg(2), right.arg(2), values, &mut 200);
        let similar = likeness != Likeness::Different;
        if one == other || kind != its || (!similar && latest > GENERATION) {
            return;
        }
        let mut propose = |axiom, step, terms: &[&Term]| {
            let terms = terms.iter().copied().cloned().collect();
            proposals.push(Proposal { generation: latest + step, axiom, terms, anchors: vec![first, second] });
        };
        let (own, theirs) = (self.limits(first), self.limits(second));
        let order = self.integer_value(first).cmp(&self.integer_value(second));
        if own == theirs && order.is_ne() {
            propose(Axiom::FoldEqual, if similar { 0 } else { 2 * GENERATION }, &[&left, &right]);
            propose(Axiom::SumOrder, 3 * GENERATION, &if order.is_gt() { [&left, &right] } else { [&right, &left] });
        }
        // Where the bodies differ, both folds lose that index and are compared again.
        if own == theirs
            && likeness == Likeness::Updated
            && let Some(premise) = pointwise_equality(&left, &right)
            && let Some(index) = witness(&premise)
        {
            propose(Axiom::FoldEqual, 0, &[&left, &right]);
            propose(Axiom::Skolem, 0, &[&premise]);
            propose(Axiom::FoldExcept, EXCEPTION, &[&left, &index]);
            propose(Axiom::FoldExcept, EXCEPTION, &[&right, &index]);
        }
        for (outer, inner, [from, to], [start, end]) in [(&left, &right, &own, &theirs), (&right, &left, &theirs, &own)]
        {
            // A copy in another array has a body of the same form.
            let is_copy = !similar && latest == 0 && left.arg(2).op() == right.arg(2).op();
            if !(similar || is_copy) || latest > GENERATION {
                continue;
            }
            let step = if is_copy { 3 * GENERATION } else { 2 * GENERATION };
            if similar && to == end && &(from + &Number::ONE) == start {
                propose(Axiom::FoldFirst, GENERATION, &[outer]);
            }
            let (middle, rest) = if from == start && end < to {
                (inner.arg(1), [inner.arg(1), outer.arg(1)])
            } else if to == end && from < start {
                (inner.arg(0), [outer.arg(0), inner.arg(0)])
            } else {
                continue;
            };
            propose(Axiom::FoldSplit, step, &[outer, middle]);
            let part =
                |[from, to]: [&Term; 2]| Term::new(outer.op().clone(), &[from, to, outer.arg(2)].map(Term::clone));
            // What the longer one has beyond the shorter may add nothing.
            let unit = Number::Whole((*kind == Fold::Product) as i64);
            if self.find(&part(rest)).is_some_and(|node| self.at(node).relevant && self.integer_value(node) != unit) {
                propose(Axiom::FoldUnit, step + 2, &[&part(rest)]);
            }
            if is_copy {
                let shared = if from == start { [outer.arg(0), middle] } else { [middle, outer.arg(1)] };
                propose(Axiom::FoldEqual, step, &[&part(shared), inner]);
            }
        }
    }
}

/// The last premise of [`Axiom::FoldEqual`].
fn pointwise_equality(left: &Term, right: &Term) -> Option<Term> {
    let lemma = Axiom::FoldEqual.instance(&[left.clone(), right.clone()]).filter(|lemma| *lemma.op() == Op::Implies)?;
    lemma.arg(0).conjuncts().last().cloned()
}
