//! The goals that are already settled, recognised up to the names of constants and up to unused formulas.

use crate::kernel::{Lemma, Renaming};
use crate::logic::{Contains, Op, Role, Sequent, Symbol, Term};
use crate::recent::{Recent, median};
use crate::strategy::{Failure, Memory, Precedent};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Entries of each kind that are kept. Past that, the half that was used longest ago goes.
const MOST_LEMMAS: usize = 6000;
const MOST_FAILURES: usize = 600;
const MOST_PRECEDENTS: usize = 2000;
/// Formulas tried in matching one lemma, before giving up on it.
const MOST_TRIES: u32 = 200;

#[derive(Default)]
pub struct Lemmas {
    /// By the shape of the core's most telling formula, with the time of their last use.
    lemmas: FxHashMap<u64, Vec<(Rc<Lemma>, u64)>>,
    count: usize,
    failures: Recent<Vec<Term>, Rc<Failure>, MOST_FAILURES>,
    precedents: Recent<Sequent, Rc<Precedent>, MOST_PRECEDENTS>,
    time: u64,
}

impl Memory for Lemmas {
    fn lemma(&mut self, hypotheses: &[Term]) -> Option<(Rc<Lemma>, Renaming)> {
        self.time += 1;
        let shapes: FxHashSet<u64> = hypotheses.iter().map(Term::shape).collect();
        for hypothesis in hypotheses.iter().rev() {
            for (lemma, used) in self.lemmas.get_mut(&hypothesis.shape()).into_iter().flatten().rev() {
                if lemma.core().iter().all(|formula| shapes.contains(&formula.shape()))
                    && let Some(renaming) = embed(lemma.core(), hypotheses)
                {
                    *used = self.time;
                    return Some((lemma.clone(), renaming));
                }
            }
        }
        None
    }

    fn remember_lemma(&mut self, lemma: Rc<Lemma>) {
        if self.count >= MOST_LEMMAS {
            let cutoff = median(self.lemmas.values().flatten().map(|(_, used)| *used));
            self.lemmas.retain(|_, lemmas| {
                lemmas.retain(|(_, used)| *used > cutoff);
                !lemmas.is_empty()
            });
            self.count = self.lemmas.values().map(Vec::len).sum();
        }
        // Conclusions come last, and vary the most.
        if let Some(key) = lemma.core().last().map(Term::shape) {
            self.lemmas.entry(key).or_default().push((lemma, self.time));
            self.count += 1;
        }
    }

    fn failure(&mut self, hypotheses: &[Term]) -> Option<Rc<Failure>> {
        self.failures.get(hypotheses)
    }

    fn remember_failure(&mut self, hypotheses: &[Term], failure: Rc<Failure>) {
        self.failures.insert(hypotheses.to_vec(), failure);
    }

    fn precedent(&mut self, goal: &Sequent) -> Option<Rc<Precedent>> {
        self.precedents.get(goal)
    }

    fn remember_precedent(&mut self, goal: &Sequent, precedent: Rc<Precedent>) {
        self.precedents.insert(goal.clone(), precedent);
    }
}

/// A renaming under which all of `core` is among the hypotheses.
fn embed(core: &[Term], hypotheses: &[Term]) -> Option<Renaming> {
    if core.iter().all(|formula| hypotheses.contains(formula)) {
        return Some(Renaming::new());
    }
    let mut patterns: Vec<&Term> = core.iter().collect();
    patterns.sort_by_key(|pattern| std::cmp::Reverse(pattern.size()));
    let mut matcher = Matcher { hypotheses, renaming: Renaming::new(), tries: 0 };
    let is_embedded = matcher.all(&patterns);
    matcher.renaming.retain(|(from, to)| to.symbol() != Some(from));
    is_embedded.then_some(matcher.renaming)
}

struct Matcher<'a> {
    hypotheses: &'a [Term],
    renaming: Vec<(Symbol, Term)>,
    tries: u32,
}

impl Matcher<'_> {
    fn all(&mut self, patterns: &[&Term]) -> bool {
        let Some((first, rest)) = patterns.split_first() else { return true };
        let bound = self.renaming.len();
        self.hypotheses.iter().filter(|hypothesis| hypothesis.shape() == first.shape()).any(|hypothesis| {
            self.renaming.truncate(bound);
            self.tries += 1;
            self.tries < MOST_TRIES && self.one(first, hypothesis) && self.all(rest)
        })
    }

    fn one(&mut self, pattern: &Term, term: &Term) -> bool {
        let (mut pending, mut seen) = (vec![(pattern, term)], FxHashSet::default());
        while let Some((pattern, term)) = pending.pop() {
            let matches = match pattern.op() {
                _ if !pattern.contains(Contains::Constant) => pattern == term,
                Op::Apply(constant) if constant.role == Role::Constant => {
                    match self.renaming.iter().find(|(from, _)| from == constant) {
                        Some((_, to)) => to == term,
                        // Two constants may not become one, as the formulas would then be simplified further.
                        None if self.renaming.iter().any(|(_, to)| to == term) => false,
                        None => {
                            self.renaming.push((constant.clone(), term.clone()));
                            pattern.sort() == term.sort()
                        }
                    }
                }
                op => {
                    if pattern.depth() < 3 || seen.insert((pattern, term)) {
                        pending.extend(pattern.args().iter().zip(term.args()));
                    }
                    op == term.op() && pattern.args().len() == term.args().len()
                }
            };
            if !matches {
                return false;
            }
        }
        true
    }
}
