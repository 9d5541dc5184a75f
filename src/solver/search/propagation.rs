//! Carries assignments and relevance to the gates, the learnt clauses and the theories, and takes them back.

use super::{Conflict, FALSE, Id, Kind, Lit, Origin, Reason, Search, TRUE};
use crate::kernel::certificate::Axiom;
use crate::logic::{Op, Sort, Term};
use crate::solver::egraph::Event;
use std::mem::{replace, take};

impl Search {
    /// The literal has no value yet.
    pub fn assign(&mut self, lit: Lit, reason: Reason) {
        self.truths[lit.node() as usize] = Some(lit.holds());
        let level = self.levels.len() as u32;
        let node = self.at_mut(lit.node());
        (node.level, node.reason) = (level, reason);
        self.assigned.push(lit);
    }

    pub(super) fn imply(&mut self, lit: Lit, reason: Reason) -> Result<(), Conflict> {
        match self.value(lit) {
            None => self.assign(lit, reason),
            Some(false) => return Err(self.reason_clause(lit, reason)),
            Some(true) => {}
        }
        Ok(())
    }

    /// Returns whether it was not relevant until now.
    pub fn make_relevant(&mut self, node: Id) -> bool {
        let new = !replace(&mut self.at_mut(node).relevant, true);
        if new {
            self.relevant.push(node);
        }
        new
    }

    /// Runs until nothing follows any more, or the budget is spent.
    pub(super) fn propagate(&mut self) -> Result<(), Conflict> {
        loop {
            if let Some(node) = self.unexamined.pop() {
                self.examine(node)?;
            } else if let Some(&lit) = self.assigned.get(self.propagated.0) {
                self.propagated.0 += 1;
                self.on_assigned(lit)?;
            } else if let Some(event) = self.egraph.events.pop() {
                self.on_event(event)?;
            } else if self.egraph.step() {
            } else if let Some(&node) = self.relevant.get(self.propagated.1).filter(|_| !self.exhausted()) {
                self.propagated.1 += 1;
                self.on_relevant(node)?;
            } else {
                return self.check_bounds();
            }
        }
    }

    fn on_assigned(&mut self, lit: Lit) -> Result<(), Conflict> {
        let node = lit.node();
        self.work += 2;
        self.examine(node)?;
        for position in 0..self.at(node).gates.len() {
            let gate = self.at(node).gates[position];
            if !self.at(gate).justified {
                self.examine(gate)?;
            }
        }
        self.visit_watches(!lit)?;
        if self.at(node).is_split {
            self.make_relevant(node);
        }
        if self.at(node).relevant && self.at(node).opened { self.tell_theories(lit) } else { Ok(()) }
    }

    fn visit_watches(&mut self, falsified: Lit) -> Result<(), Conflict> {
        let mut watches = take(&mut self.at_mut(falsified.node()).watches[falsified.holds() as usize]);
        let mut outcome = Ok(());
        self.work += watches.len() as u64;
        watches.retain(|&clause| {
            let lits = &mut self.clauses[clause as usize].lits;
            let value = |lit: Lit| self.truths[lit.node() as usize].map(|truth| truth == lit.holds());
            if lits[0] == falsified {
                lits.swap(0, 1);
            }
            let other = lits[0];
            if outcome.is_err() || value(other) == Some(true) {
                return true;
            }
            let spare = (2..lits.len()).find(|&position| value(lits[position]) != Some(false));
            self.work += spare.unwrap_or(lits.len()) as u64 / 8;
            if let Some(position) = spare {
                lits.swap(1, position);
                self.nodes[lits[1].node() as usize].watches[lits[1].holds() as usize].push(clause);
            } else {
                outcome = self.imply(other, Reason::Clause(clause));
            }
            spare.is_none()
        });
        self.at_mut(falsified.node()).watches[falsified.holds() as usize] = watches;
        outcome
    }

    fn on_relevant(&mut self, node: Id) -> Result<(), Conflict> {
        self.work += 4 + self.at(node).lemmas.len() as u64;
        if !self.at(node).opened {
            self.open(node);
        }
        for position in 0..self.at(node).lemmas.len() {
            self.revive(self.at(node).lemmas[position]);
        }
        let operands = self.egraph.operands(node).len();
        for position in 0..operands {
            let operand = self.egraph.operands(node)[position];
            self.make_relevant(operand);
            if self.term(operand).sort() == Sort::Bool {
                self.at_mut(operand).is_operand = true;
                self.equate_with_truth(operand);
            }
        }
        if operands > 0 {
            self.egraph.attach(node);
        } else if self.at(node).kind == Kind::Comparison || self.term(node).sort() == Sort::Int {
            for summand in self.summands(node).collect::<Vec<_>>() {
                self.make_relevant(summand);
            }
        }
        if self.term(node).sort() != Sort::Bool {
            return Ok(());
        }
        self.examine(node)?;
        self.schedule(node);
        self.truth(node).map_or(Ok(()), |truth| self.tell_theories(Lit::new(node, truth)))
    }

    fn revive(&mut self, lemma: u32) -> bool {
        let lemma = &self.lemmas[lemma as usize];
        let anchored = lemma.anchors.iter().all(|&anchor| self.at(anchor).relevant);
        if anchored {
            self.make_relevant(lemma.formula);
        }
        anchored
    }

    fn equate_with_truth(&mut self, formula: Id) {
        if let Some(truth) = self.truth(formula) {
            self.egraph.equate(formula, if truth { TRUE } else { FALSE }, Lit::new(formula, truth));
        }
    }

    fn tell_theories(&mut self, lit: Lit) -> Result<(), Conflict> {
        let node = lit.node();
        let Some(kind) = Some(self.at(node).kind).filter(|_| node > FALSE) else { return Ok(()) };
        if self.at(node).is_operand || (kind == Kind::Other && !self.egraph.operands(node).is_empty()) {
            self.equate_with_truth(node);
        }
        match (kind, self.egraph.operands(node)) {
            (Kind::Equation, &[left, right]) if lit.holds() => self.egraph.equate(left, right, lit),
            (Kind::Quantifier, _) if matches!(self.term(node).op(), Op::Exists(_)) == lit.holds() => {
                self.generation = self.at(node).generation;
                self.add_lemma(Axiom::Skolem, &[self.term(node).clone()], &[node]);
            }
            _ => {}
        }
        if matches!(kind, Kind::Comparison | Kind::Equation) { self.assert_comparison(lit) } else { Ok(()) }
    }

    fn on_event(&mut self, event: Event) -> Result<(), Conflict> {
        match event {
            Event::Truth(lit) => return self.imply(lit, Reason::Truth),
            Event::Sides(equation) => return self.imply(Lit::new(equation, true), Reason::Sides),
            // Arithmetic hears of the equality through an atom.
            Event::Congruent(left, right) if self.term(left).sort() == Sort::Int => {
                let (left, right) = (left.min(right), left.max(right));
                self.generation = self.at(left).generation.max(self.at(right).generation);
                let equation = self.node(&Term::raw(Op::Equal, &[left, right].map(|side| self.term(side).clone())));
                self.work += 5;
                self.make_relevant(equation);
            }
            Event::Congruent(..) => {}
            Event::Constructors(left, right) => {
                let sides = [left, right].map(|side| self.term(side).clone());
                let sorts = |term: &Term| term.args().first().map(Term::sort);
                if sides[0].op() != sides[1].op() || sorts(&sides[0]) != sorts(&sides[1]) {
                    let (lits, congruent) = self.egraph.explain(left, right);
                    let origin = Origin::Congruence { congruent, distinct: Some((left, right)) };
                    return Err(self.add_clause(lits.into_iter().map(|lit| !lit).collect(), origin));
                }
                let contents =
                    [left, right].map(|side| self.egraph.operands(side).first().map(|&at| self.egraph.root(at)));
                if contents[0] != contents[1] || contents[0].is_none() {
                    self.generation = self.at(left).generation.max(self.at(right).generation);
                    self.add_lemma(Axiom::Injective, &sides, &[left, right]);
                    let equation = self.node(&Term::raw(Op::Equal, &sides));
                    self.make_relevant(equation);
                }
            }
        }
        Ok(())
    }

    /// Keeps the first `level` decisions.
    pub(super) fn backtrack(&mut self, level: usize) {
        let Some(&heights) = self.levels.get(level) else { return };
        self.levels.truncate(level);
        self.work += (self.assigned.len() - heights.assigned + self.relevant.len() - heights.relevant) as u64;
        for node in self.relevant.drain(heights.relevant..) {
            self.nodes[node as usize].relevant = false;
        }
        let unassigned = self.assigned.split_off(heights.assigned);
        let unjustified = self.justified.split_off(heights.justified);
        for lit in &unassigned {
            self.truths[lit.node() as usize] = None;
            self.at_mut(lit.node()).last_truth = Some(lit.holds());
        }
        unjustified.iter().for_each(|&gate| self.at_mut(gate).justified = false);
        for node in unassigned.iter().map(|lit| lit.node()).chain(unjustified) {
            self.schedule(node);
        }
        self.propagated = (heights.assigned, heights.relevant);
        self.egraph.backtrack(heights.egraph);
        self.arithmetic.simplex.backtrack(heights.simplex);
        self.wishes.clear();
        let lasting: Vec<u32> = self.late.split_off(heights.late);
        self.work += lasting.len() as u64;
        for lemma in lasting {
            if self.revive(lemma) {
                self.late.push(lemma);
            }
        }
    }
}
