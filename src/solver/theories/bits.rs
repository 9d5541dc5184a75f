//! Hands the comparisons around a bitwise conjunction to [`Axiom::Bitwise`], which decides them together.

use crate::kernel::certificate::{Axiom, BIT_FUEL, Circuit};
use crate::logic::{Op, Sort, Term, fingerprint};
use crate::solver::search::{Id, Kind, Search};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;
use std::rc::Rc;

/// The circuit's states grow with each of these.
const MOST_UNKNOWNS: usize = 12;
const MOST_FACTS: usize = 40;
/// Evaluating this many gates takes as long as one step.
const GATES_PER_STEP: u64 = 4;
/// Tries that fail may take this many steps, and beyond that half as many as the rest of the search.
const FREE_STEPS: u64 = 600_000;

/// What a comparison speaks of.
struct Reading {
    /// With their delays, if the comparison has none.
    unknowns: Vec<(Term, i64)>,
    has_conjunction: bool,
}

#[derive(Default)]
pub struct Bits {
    pub is_needed: bool,
    /// Atoms of lemmas that tell a circuit nothing new.
    implied: FxHashSet<Id>,
    readings: FxHashMap<Term, Option<Rc<Reading>>>,
    /// Hashes of the selections that have a solution, or take too long.
    failures: FxHashSet<u64>,
    wasted: u64,
}

impl Bits {
    /// Hears of the nodes that a lemma has brought.
    pub fn note(&mut self, axiom: Axiom, nodes: Range<Id>) {
        use Axiom::*;
        if matches!(axiom, Wrap | Floor | BitBounds | BitSplit | Bitwise | Trichotomy | Lift | Substitution) {
            self.implied.extend(nodes);
        }
    }
}

struct Fact {
    formula: Term,
    reading: Rc<Reading>,
}

/// Facts with delays, chosen so that an unknown has the same delay in as many as possible.
#[derive(Default)]
struct Selection {
    terms: Vec<Term>,
    delays: FxHashMap<Term, i64>,
}

impl Selection {
    fn knows(&self, unknown: &(Term, i64)) -> bool {
        self.delays.contains_key(&unknown.0)
    }

    fn add(&mut self, Fact { formula, reading }: Fact) {
        let aligned = reading.unknowns.iter().find_map(|(term, own)| Some(self.delays.get(term)? - own));
        let delay = aligned.unwrap_or(0);
        let new = reading.unknowns.iter().filter(|unknown| !self.knows(unknown)).count();
        if self.terms.len() < 2 * MOST_FACTS && self.delays.len() + new <= MOST_UNKNOWNS {
            for (term, own) in &reading.unknowns {
                self.delays.entry(term.clone()).or_insert(delay + own);
            }
            self.terms.extend([formula, Term::integer(delay)]);
        }
    }

    /// Adds the facts that pass a test, until none is left that does.
    fn take(&mut self, facts: &mut Vec<Fact>, test: impl Fn(&Selection, &Fact) -> bool) {
        while let Some(position) = facts.iter().position(|fact| test(self, fact)) {
            self.add(facts.remove(position));
        }
    }

    fn touches(&self, fact: &Fact) -> bool {
        fact.reading.unknowns.iter().any(|unknown| self.knows(unknown))
    }

    fn covers(&self, fact: &Fact) -> bool {
        self.touches(fact) && fact.reading.unknowns.iter().all(|unknown| self.knows(unknown))
    }
}

/// Whether it says which branch a conditional takes.
fn takes_branch(formula: &Term) -> bool {
    let (Op::Equal, [whole, branch]) = (formula.op(), formula.args()) else { return false };
    *whole.op() == Op::Ite && whole.args()[1..].contains(branch)
}

impl Search {
    /// Returns whether the branch's comparisons contradict each other. Those nearest to a conjunction are tried first.
    pub(super) fn refute_bits(&mut self, known: usize) -> bool {
        let Bits { is_needed, wasted, .. } = self.theories.bits;
        if !is_needed || wasted > FREE_STEPS + self.work / 3 {
            return false;
        }
        let (mut facts, definitions) = self.facts_about_integers(known);
        let is_near = |selection: &Selection, fact: &Fact| {
            selection.covers(fact) || (definitions.contains(&fact.formula) && selection.touches(fact))
        };
        self.work += 20 * facts.len() as u64;
        while let Some(first) = facts.iter().position(|fact| fact.reading.has_conjunction) {
            let mut selection = Selection::default();
            selection.add(facts.remove(first));
            selection.take(&mut facts, |selection, fact| {
                is_near(selection, fact) || (fact.reading.has_conjunction && selection.touches(fact))
            });
            if self.try_circuit(&selection.terms) {
                return true;
            }
            selection.take(&mut facts, Selection::touches);
            if self.try_circuit(&selection.terms) {
                return true;
            }
        }
        false
    }

    /// The comparisons that hold on this branch, the equations first. Among them are the values of the conditionals
    /// that they mention, which are also given on their own.
    fn facts_about_integers(&mut self, known: usize) -> (Vec<Fact>, Vec<Term>) {
        let is_fact = |term: &Term, kind| {
            matches!(kind, Kind::Comparison | Kind::Equation) && term.arg(0).sort() == Sort::Int && !takes_branch(term)
        };
        let mut atoms = self.relevant_where(known, is_fact);
        atoms.retain(|atom| !self.at(*atom).is_split() && !self.theories.bits.implied.contains(atom));
        atoms.sort();
        let stated = |&atom: &Id| match self.truth(atom)? {
            true => Some(self.term(atom).clone()),
            false => Some(Term::raw(Op::Not, &[self.term(atom).clone()])),
        };
        let mut pending: Vec<Term> = atoms.iter().rev().filter_map(stated).collect();
        let (mut facts, mut definitions, mut met) = (Vec::new(), Vec::new(), FxHashSet::default());
        while let Some(formula) = pending.pop() {
            let Some(reading) = self.reading(&formula) else { continue };
            for (unknown, _) in reading.unknowns.iter().filter(|(unknown, _)| met.insert(unknown.clone())) {
                let value = self.taken_branch(unknown);
                if value != *unknown {
                    definitions.push(Term::raw(Op::Equal, &[unknown.clone(), value]));
                    pending.extend(definitions.last().cloned());
                }
            }
            facts.push(Fact { formula, reading });
        }
        facts.sort_by_key(|fact| *fact.formula.op() != Op::Equal);
        (facts, definitions)
    }

    fn taken_branch(&mut self, mut term: &Term) -> Term {
        while *term.op() == Op::Ite {
            let condition = self.literal(term.arg(0));
            let Some(holds) = self.value(condition) else { break };
            term = term.arg(if holds { 1 } else { 2 });
        }
        term.clone()
    }

    fn reading(&mut self, formula: &Term) -> Option<Rc<Reading>> {
        let read = || {
            self.work += 10 * u64::from(formula.size().min(100));
            let circuit = Circuit::of(&[formula.clone(), Term::integer(0)])?;
            Some(Rc::new(Reading { has_conjunction: circuit.has_conjunction(), unknowns: circuit.unknowns }))
        };
        self.theories.bits.readings.entry(formula.clone()).or_insert_with(read).clone()
    }

    fn try_circuit(&mut self, terms: &[Term]) -> bool {
        let key = fingerprint(&terms);
        if self.exhausted() || self.theories.bits.failures.contains(&key) {
            return false;
        }
        let given = BIT_FUEL.min((self.limit - self.clock()).saturating_mul(GATES_PER_STEP));
        let mut fuel = given;
        let is_refuted = Circuit::of(terms).is_some_and(|circuit| circuit.is_contradictory(&mut fuel));
        let steps = 40 * terms.len() as u64 + (given - fuel) / GATES_PER_STEP;
        // The lemma is worked out once more when it is built.
        self.work += steps << u8::from(is_refuted);
        if !is_refuted {
            self.theories.bits.failures.insert(key);
            self.theories.bits.wasted += steps;
            return false;
        }
        self.generation = 0;
        let atom = |formula: &Term| self.find(if *formula.op() == Op::Not { formula.arg(0) } else { formula });
        let atoms = terms.iter().step_by(2).filter_map(atom).filter(|atom| self.at(*atom).relevant);
        let anchors: Vec<Id> = atoms.collect();
        self.add_lemma(Axiom::Bitwise, terms, &anchors)
    }
}
