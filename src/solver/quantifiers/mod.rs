//! Instantiates the universal formulas of a branch, earliest generation first, where its values do not satisfy them.

mod ground;
mod matching;
mod patterns;

use super::interpretation::Interpretation;
use super::search::{Id, Kind, Search};
use super::theories::{GENERATION, LAST_GENERATION};
use crate::kernel::certificate::Axiom;
use crate::logic::{Op, Sort, Term, fingerprint};
use ground::Index;
use matching::{Candidate, Matcher};
use patterns::{Form, Plan, READS, Shape, family};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// The most instances that one round adds.
const BATCH: usize = 120;
/// Beyond this generation, a function whose arguments lie in a short range is unfolded at numerals.
const LAST_UNFOLDED: u32 = 2 * GENERATION;
/// A round takes one further rank for so many steps of matching: a generation at most, and more as the search goes on.
const STEPS_OF_A_RANK: u64 = 20_000;
const STEPS_TO_WIDEN: u64 = 1_000_000;

/// How far a round goes for instances.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    /// Matches of the first generation.
    Near,
    /// Matches of any generation.
    Far,
    /// Also limits and other ground terms.
    Guesses,
    /// Every numeral in a short range, so that a model's arrays satisfy the formula throughout.
    Numerals,
}

#[derive(Default)]
pub struct Quantifiers {
    plans: FxHashMap<Id, Rc<Plan>>,
    /// The quantifier and the values of each instance so far.
    instances: FxHashMap<Id, Vec<Vec<Term>>>,
}

struct Instance {
    /// Lower ranks are added first.
    rank: u32,
    generation: u32,
    terms: Vec<Term>,
    anchors: Vec<Id>,
}

fn collect_families(shape: &Shape, families: &mut FxHashSet<u64>) {
    match &shape.form {
        Form::Application(args) => {
            families.insert(family(&shape.term));
            families.extend((*shape.term.op() == Op::Agree).then_some(READS));
            args.iter().for_each(|arg| collect_families(arg, families));
        }
        Form::Sum(parts, _) => parts.iter().for_each(|part| collect_families(&part.0, families)),
        Form::Wrapper(content) => collect_families(content, families),
        Form::Variable(_) | Form::Opaque => {}
    }
}

impl Search {
    pub(super) fn instantiate(&mut self, values: &mut Interpretation, known: usize, reach: Reach) {
        let mut universals = self.relevant_where(known, |_, kind| kind == Kind::Quantifier);
        universals.retain(|&node| self.truth(node) == Some(matches!(self.term(node).op(), Op::Forall(_))));
        universals.retain(|&node| !self.is_postponed(node, known));
        if universals.is_empty() {
            return;
        }
        let (start, mut families) = (self.clock() + values.work, FxHashSet::default());
        for &node in &universals {
            let term = &self.nodes[node as usize].term;
            let plan = self.quantifiers.plans.entry(node).or_insert_with(|| Rc::new(Plan::new(term, &mut self.work)));
            plan.patterns
                .iter()
                .chain(plan.triggers.iter().flatten())
                .for_each(|shape| collect_families(shape, &mut families));
        }
        let index = self.index(&families, values, known);
        let mut instances = self.candidates(&universals, &index, values, reach);
        let best = |instances: &[Instance]| instances.iter().map(|instance| instance.rank).min().unwrap_or(u32::MAX);
        if reach == Reach::Far && best(&instances) > 3 * GENERATION {
            instances.extend(self.candidates(&universals, &index, values, Reach::Guesses));
        }
        let first = GENERATION + GENERATION / 2;
        // Where matching is dear, a round takes more of what it has found.
        let most = GENERATION as u64 + self.work / STEPS_TO_WIDEN;
        let slack = ((self.clock() + values.work - start) / STEPS_OF_A_RANK).min(most) as u32;
        let last = if reach == Reach::Near { first } else { best(&instances).saturating_add(slack).max(first) };
        instances.retain(|instance| instance.rank <= last || reach == Reach::Numerals);
        instances.sort_by_key(|instance| instance.rank);
        for Instance { generation, terms, anchors, .. } in instances.into_iter().take(BATCH) {
            self.generation = generation;
            if !self.exhausted() && self.add_lemma(Axiom::Instance, &terms, &anchors) {
                let earlier = self.quantifiers.instances.entry(anchors[0]).or_default();
                if !earlier.contains(&terms) {
                    earlier.push(terms);
                }
            }
        }
    }

    fn candidates(
        &mut self,
        universals: &[Id],
        index: &Index,
        values: &mut Interpretation,
        reach: Reach,
    ) -> Vec<Instance> {
        let (mut instances, mut bounded) = (Vec::new(), None);
        for &quantifier in universals {
            let plan = &self.quantifiers.plans[&quantifier].clone();
            let (seen, found) = Default::default();
            let mut matcher = Matcher { search: self, index, values, plan, quantifier, reach, seen, found };
            matcher.run();
            let found = matcher.found;
            let covered = if found.is_empty() { FxHashSet::default() } else { self.covered(quantifier, values) };
            for Candidate { values: bound, anchors, generation, guessed, violated } in found {
                let data: Option<Vec<_>> = bound.iter().map(|ground| ground.value.clone()).collect();
                let terms: Vec<_> = [self.term(quantifier).clone()]
                    .into_iter()
                    .chain(bound.into_iter().map(|ground| ground.term))
                    .collect();
                self.work += 12;
                if data.as_ref().is_some_and(|data| covered.contains(&fingerprint(data)))
                    || self.has_lemma(Axiom::Instance, &terms)
                {
                    continue;
                }
                // Computing with numerals is likely to end.
                let mut integers = terms.iter().filter(|term| term.sort() == Sort::Int).peekable();
                let computes = integers.peek().is_some() && integers.all(|term| term.as_integer().is_some());
                // Each level of a tree has twice the objects, and is seldom needed.
                let depth = if plan.descends { generation.min(4 * GENERATION) * 2 } else { 0 };
                let generation =
                    generation + if computes && !plan.triggers.is_empty() { 1 } else { GENERATION + plan.delay };
                let doubt = depth + if violated { 0 } else { GENERATION / 2 + 2 * GENERATION * guessed as u32 };
                self.theories.curtailed |= generation > LAST_GENERATION;
                let is_deep = generation > if computes { LAST_GENERATION } else { LAST_UNFOLDED };
                if let Some(data) = data.filter(|_| is_deep && !plan.triggers.is_empty())
                    && let bounded = bounded.get_or_insert_with(|| self.bounded_unknowns())
                    && let Some(numerals) = self.as_numerals(&terms[1..], &data, bounded)
                {
                    self.theories.enumerates = true;
                    let terms = [&terms[..1], &numerals].concat();
                    instances.push(Instance { rank: LAST_UNFOLDED, generation: GENERATION, terms, anchors });
                } else if generation <= LAST_GENERATION {
                    instances.push(Instance { rank: generation + doubt, generation, terms, anchors });
                }
            }
        }
        instances
    }

    /// Hashes of the values at which the branch has an instance of the quantifier already.
    fn covered(&self, quantifier: Id, values: &mut Interpretation) -> FxHashSet<u64> {
        let earlier = self.quantifiers.instances.get(&quantifier).map_or(&[][..], Vec::as_slice);
        values.work += 4 * earlier.len() as u64;
        let present = earlier.iter().filter(|terms| self.has_lemma(Axiom::Instance, terms));
        let data = present
            .filter_map(|terms| terms[1..].iter().map(|term| values.of_closed(term)).collect::<Option<Vec<_>>>());
        data.map(|data| fingerprint(&data)).collect()
    }
}
