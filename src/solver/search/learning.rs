//! From a conflict to a learnt clause, with a record of how it follows.

use super::{ClauseId, Conflict, FALSE, Kind, Lit, Origin, Reason, Search, TRUE};
use crate::solver::arithmetic::Number;

/// Restarts come after this many conflicts, times Luby's sequence.
const RESTART_UNIT: u32 = 64;

impl Search {
    /// The clause by which `reason` gives `lit`.
    pub(super) fn reason_clause(&mut self, lit: Lit, reason: Reason) -> ClauseId {
        match reason {
            Reason::Decision => unreachable!("analysis stops at the decision at the latest"),
            Reason::Clause(clause) => clause,
            Reason::Gate(gate, first, second) => {
                let lits = if first == second { vec![lit, first] } else { vec![lit, first, second] };
                self.add_clause(lits, Origin::Connective(gate))
            }
            Reason::Disjunction(gate) => {
                let output = if let Kind::Or { output, .. } = self.at(gate).kind { Some(!output) } else { None };
                self.add_clause(self.inputs_of(gate).iter().copied().chain(output).collect(), Origin::Connective(gate))
            }
            Reason::Bound(bound, side) => {
                self.farkas_clause(vec![(bound, side, Number::ONE), (!lit, side.opposite(), Number::ONE)])
            }
            Reason::Truth | Reason::Sides => {
                let (left, right) = match (reason, self.egraph.operands(lit.node())) {
                    (Reason::Sides, &[left, right]) => (left, right),
                    _ => (lit.node(), if lit.holds() { TRUE } else { FALSE }),
                };
                let (lits, congruent) = self.egraph.explain(left, right);
                let lits = lits.into_iter().map(|lit| !lit).chain([lit]).collect();
                self.add_clause(lits, Origin::Congruence { congruent, distinct: None })
            }
        }
    }

    /// The clause that gave an assigned literal.
    pub(super) fn cause(&mut self, lit: Lit) -> ClauseId {
        let clause = self.reason_clause(lit, self.at(lit.node()).reason);
        self.at_mut(lit.node()).reason = Reason::Clause(clause);
        clause
    }

    /// Learns a clause and goes back to where it propagates. Returns it instead if it is empty.
    pub(super) fn learn(&mut self, conflict: Conflict) -> Option<ClauseId> {
        self.conflicts += 1;
        let (mut lits, origin) = self.analyse(conflict);
        self.work += 20 + 2 * lits.len() as u64;
        lits.sort_by_key(|lit| std::cmp::Reverse(self.at(lit.node()).level));
        match lits[..] {
            [] => return Some(self.add_clause(lits, origin)),
            [only] => {
                self.backtrack(0);
                self.add_fact(only, origin);
            }
            [first, second, ..] => {
                let clause = self.add_clause(lits, origin);
                for watched in [first, second] {
                    self.at_mut(watched.node()).watches[watched.holds() as usize].push(clause);
                }
                if is_restart(self.conflicts) {
                    self.backtrack(0);
                } else {
                    self.backtrack(self.at(second.node()).level as usize);
                    self.assign(first, Reason::Clause(clause));
                }
            }
        }
        None
    }

    /// Resolves until one literal of the conflict's highest level is left.
    fn analyse(&mut self, conflict: Conflict) -> (Vec<Lit>, Origin) {
        let levels = self.clauses[conflict as usize].lits.iter().map(|lit| self.at(lit.node()).level);
        let top = levels.max().unwrap_or(0);
        let (mut learnt, mut settled, mut met) = (Vec::new(), Vec::new(), Vec::new());
        let (mut premises, mut facts) = (vec![conflict], Vec::new());
        let (mut position, mut unresolved) = (self.assigned.len(), 0);
        let mut clause = conflict;
        loop {
            self.work += 2 * self.clauses[clause as usize].lits.len() as u64;
            for &lit in &self.clauses[clause as usize].lits {
                let node = &mut self.nodes[lit.node() as usize];
                if std::mem::replace(&mut node.seen, true) {
                    continue;
                }
                met.push(lit.node());
                node.activity = self.conflicts;
                match (node.level, node.reason) {
                    // A fact counts as level 0 wherever it stands on the trail, so it may be gone later.
                    (0, Reason::Clause(fact)) if self.clauses[fact as usize].lits.len() == 1 => facts.push(fact),
                    (0, _) => settled.push(!lit),
                    (level, _) if level == top => unresolved += 1,
                    _ => learnt.push(lit),
                }
            }
            let is_next = |lit: &Lit| self.at(lit.node()).seen && self.at(lit.node()).level == top;
            let Some(next) = self.assigned[..position].iter().rposition(is_next).filter(|_| top > 0) else { break };
            self.work += (position - next) as u64 / 4;
            (position, unresolved) = (next, unresolved - 1);
            if unresolved == 0 {
                learnt.push(!self.assigned[position]);
                break;
            }
            clause = self.cause(self.assigned[position]);
            premises.push(clause);
        }
        met.into_iter().for_each(|node| self.at_mut(node).seen = false);
        facts.extend(premises.into_iter().rev());
        (learnt, Origin::Resolution { premises: facts, settled })
    }
}

fn is_restart(conflicts: u32) -> bool {
    let (mut total, mut run, mut length) = (0, 1u32, 1);
    while conflicts.is_multiple_of(RESTART_UNIT) && total < conflicts {
        total += length * RESTART_UNIT;
        (run, length) = if run & run.wrapping_neg() == length { (run + 1, 1) } else { (run, 2 * length) };
    }
    total == conflicts
}
