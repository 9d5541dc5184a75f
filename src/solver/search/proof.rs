//! Collects the clauses that a contradiction rests on into a certificate.

use super::{ClauseId, Id, Lit, Search};
use crate::kernel::certificate::{Axiom, Certificate, Literal, Step};
use crate::logic::Term;
use crate::solver::arithmetic::Number;
use rustc_hash::FxHashMap;

pub enum Origin {
    Hypothesis(usize),
    Axiom(Axiom, Vec<Term>),
    Connective(Id),
    Congruence {
        congruent: Vec<(Id, Id)>,
        distinct: Option<(Id, Id)>,
    },
    Farkas(Vec<Number>),
    /// `settled` are literals of level 0 that come before the premises. They are proved only if they are needed.
    Resolution {
        premises: Vec<ClauseId>,
        settled: Vec<Lit>,
    },
}

impl Search {
    pub(super) fn certificate(&mut self, contradiction: ClauseId) -> Certificate {
        let mut steps = Vec::new();
        let mut positions = FxHashMap::default();
        let mut units = FxHashMap::default();
        let mut pending = vec![(contradiction, false)];
        while let Some((clause, ready)) = pending.pop() {
            if ready {
                positions.insert(clause, steps.len());
                steps.push(self.step(clause, &positions));
            } else if !positions.contains_key(&clause) {
                pending.push((clause, true));
                pending.extend(self.premises(clause, &mut units).iter().map(|&premise| (premise, false)));
            }
        }
        Certificate { steps }
    }

    /// The premises of a clause, among which its settled literals now are.
    fn premises(&mut self, clause: ClauseId, units: &mut FxHashMap<Id, ClauseId>) -> &[ClauseId] {
        let Origin::Resolution { settled, .. } = &mut self.clauses[clause as usize].origin else { return &[] };
        let settled = std::mem::take(settled);
        let proved: Vec<_> =
            settled.iter().map(|&lit| *units.entry(lit.node()).or_insert_with(|| self.unit(lit))).collect();
        let Origin::Resolution { premises, .. } = &mut self.clauses[clause as usize].origin else { return &[] };
        premises.splice(0..0, proved);
        premises
    }

    /// A literal of level 0 as a clause.
    fn unit(&mut self, lit: Lit) -> ClauseId {
        let cause = self.cause(lit);
        let others = self.clauses[cause as usize].lits.iter().filter(|&&other| other != lit);
        let settled: Vec<Lit> = others.map(|&other| !other).collect();
        if settled.is_empty() {
            cause
        } else {
            self.add_clause(vec![lit], Origin::Resolution { premises: vec![cause], settled })
        }
    }

    fn step(&self, clause: ClauseId, positions: &FxHashMap<ClauseId, usize>) -> Step {
        let super::Clause { lits, origin } = &self.clauses[clause as usize];
        let literal = |lit: &Lit| Literal { atom: self.term(lit.node()).clone(), holds: lit.holds() };
        let pair = |&(left, right): &(Id, Id)| (self.term(left).clone(), self.term(right).clone());
        let clause = || lits.iter().map(literal).collect();
        match origin {
            Origin::Hypothesis(index) => Step::Hypothesis(*index),
            Origin::Axiom(axiom, terms) => Step::Axiom(*axiom, terms.clone()),
            Origin::Connective(gate) => Step::Connective { clause: clause(), formula: self.term(*gate).clone() },
            Origin::Congruence { congruent, distinct } => Step::Congruence {
                clause: clause(),
                congruent: congruent.iter().map(pair).collect(),
                distinct: distinct.as_ref().map(pair),
            },
            Origin::Farkas(multipliers) => {
                Step::Farkas { clause: clause(), multipliers: multipliers.iter().map(Number::to_integer).collect() }
            }
            Origin::Resolution { premises, .. } => Step::Resolution {
                clause: clause(),
                premises: premises.iter().map(|premise| positions[premise]).collect(),
            },
        }
    }
}
