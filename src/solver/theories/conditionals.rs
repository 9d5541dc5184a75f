//! Bounds on conditionals that hold whichever way they go. Without them, a chain of `n` merged `if`s takes `2ⁿ` cases.

use crate::kernel::certificate::{Axiom, meaning};
use crate::logic::{Op, Term};
use crate::solver::arithmetic::{Linear, Number};
use crate::solver::search::{Id, Kind, Search};

/// How many conditionals may be nested or follow one another within one branch of a merged `if`.
const NESTING: u32 = 4;
const SEQUENCE: u32 = 6;

/// A value lies between `base + least` and `base + most`.
#[derive(Clone)]
pub struct Span {
    base: Vec<(Term, Number)>,
    least: Number,
    most: Number,
}

impl Span {
    fn exactly(Linear { parts, constant }: Linear) -> Span {
        Span { base: parts, least: constant.clone(), most: constant }
    }

    /// Replaces a part of the base by what is known of it.
    fn open(&mut self, position: usize, inner: &Span, work: &mut u64) {
        let (_, factor) = self.base.remove(position);
        let scaled = inner.base.iter().map(|(term, own)| (term, own * &factor));
        self.base = Linear::sum(self.base.iter().map(|(term, own)| (term, own.clone())).chain(scaled), work).parts;
        let (one, other) = (&inner.least * &factor, &inner.most * &factor);
        self.least = &self.least + (&one).min(&other);
        self.most = &self.most + (&one).max(&other);
    }
}

/// A conditional, or a field of a conditional heap.
fn is_conditional(term: &Term) -> bool {
    *term.op() == Op::Ite || (*term.op() == Op::Select && *term.arg(0).op() == Op::Ite)
}

fn as_conditional(term: &Term) -> Option<Term> {
    is_conditional(term).then(|| meaning(term))?.filter(|meaning| *meaning.op() == Op::Ite)
}

impl Search {
    /// Opens the conditionals by which the branches differ, until they differ by a constant only.
    fn span(&mut self, term: &Term, nesting: u32) -> Option<Span> {
        if let Some(known) = self.theories.spans.get(term) {
            return known.clone();
        }
        let conditional = as_conditional(term).filter(|_| nesting > 0)?;
        let mut sides = [1, 2].map(|branch| Span::exactly(Linear::of(conditional.arg(branch), &mut self.work)));
        for _ in 0..SEQUENCE {
            let own = |side: usize| sides[side].base.iter().position(|part| !sides[1 - side].base.contains(part));
            let unshared = [0, 1].into_iter().filter_map(|side| Some((side, own(side)?)));
            let Some((side, position)) = unshared.max_by_key(|&(side, at)| sides[side].base[at].0.depth()) else {
                break;
            };
            let part = sides[side].base[position].0.clone();
            let Some(inner) = self.span(&part, nesting - 1).or_else(|| self.narrow_range(&part)) else { break };
            sides[side].open(position, &inner, &mut self.work);
        }
        let [then, otherwise] = sides;
        let (least, most) = (then.least.min(otherwise.least), then.most.max(otherwise.most));
        let span = (then.base == otherwise.base).then_some(Span { base: then.base, least, most });
        if span.is_some() || nesting == NESTING {
            self.theories.spans.insert(term.clone(), span.clone());
        }
        span
    }

    /// The range of a whole machine type says nothing useful.
    fn narrow_range(&self, term: &Term) -> Option<Span> {
        let [least, most] = self.range_of(self.find(term)?)?;
        (&most - &least < Number::Whole(i32::MAX.into())).then_some(Span { base: Vec::new(), least, most })
    }

    pub(super) fn bound_conditional(&mut self, node: Id, term: &Term) {
        let Some(conditional) = as_conditional(term) else { return };
        let (condition, branches) = (conditional.arg(0), &conditional.args()[1..]);
        if self.find(condition).is_some_and(|condition| self.is_settled(condition)) {
            return;
        }
        if let Some(Span { base, least, most }) = self.span(term, NESTING) {
            for (relation, constant) in [(Op::GreaterEqual, least), (Op::LessEqual, most)] {
                self.lift(node, relation, &Linear { parts: base.clone(), constant }.to_term(), true);
            }
            return;
        }
        let sums = [0, 1].map(|branch| Linear::of(&branches[branch], &mut self.work));
        let Some(earlier) = sums.iter().rposition(|sum| sum.parts.iter().any(|part| is_conditional(&part.0))) else {
            return;
        };
        let gap = Linear::difference(&branches[0], &branches[1], &mut self.work);
        let compared = self.literal(condition).node();
        if self.at(compared).kind == Kind::Comparison {
            let sides = self.term(compared).args().to_vec();
            let picks_greater = matches!(condition.op(), Op::Greater | Op::GreaterEqual);
            for (left, right, is_maximum) in [(0, 1, picks_greater), (1, 0, !picks_greater)] {
                if Linear::difference(&sides[left], &sides[right], &mut self.work) == gap {
                    let relation = if is_maximum { Op::GreaterEqual } else { Op::LessEqual };
                    return branches.iter().for_each(|branch| self.lift(node, relation.clone(), branch, true));
                }
            }
        }
        // An accumulator moves one way if what is added to it has one sign.
        if sums[earlier].parts.iter().any(|part| is_conditional(&part.0) && sums[1 - earlier].parts.contains(part)) {
            self.lift(node, Op::GreaterEqual, &branches[earlier], false);
            self.lift(node, Op::LessEqual, &branches[earlier], false);
        }
    }

    /// If the bound is `certain`, its negation is tried at once, so that it is learnt for good.
    fn lift(&mut self, node: Id, relation: Op, limit: &Term, certain: bool) {
        let bound = Term::raw(relation, &[self.term(node).clone(), limit.clone()]);
        self.add_lemma(Axiom::Lift, std::slice::from_ref(&bound), &[node]);
        if certain {
            let bound = self.literal(&bound);
            self.probes.push(!bound);
        }
    }
}
