//! Propagation through the connectives, which are kept as a circuit and not as clauses.

use super::{Conflict, Id, Kind, Lit, Reason, Search};
use crate::solver::arithmetic::Side;

impl Search {
    /// Draws the conclusions that a node's fact, its inputs and its own value allow, and passes on its relevance.
    pub(super) fn examine(&mut self, node: Id) -> Result<(), Conflict> {
        self.work += 1;
        if let Some(fact) = self.at(node).fact {
            let &lit = self.clauses[fact as usize].lits.first().ok_or(fact)?;
            if self.value(lit) != Some(true) {
                self.imply(lit, Reason::Clause(fact))?;
                self.at_mut(node).level = 0;
            }
        }
        match self.at(node).kind {
            _ if self.at(node).justified => {}
            Kind::Or { output, start, end } => self.examine_or(output, start as usize..end as usize)?,
            Kind::Ite(inputs) => self.examine_ite(node, inputs)?,
            Kind::Comparison | Kind::Equation => {
                self.imply_by_bound(node, Side::Lower);
                self.imply_by_bound(node, Side::Upper);
            }
            Kind::Quantifier | Kind::Other => {}
        }
        Ok(())
    }

    fn justify(&mut self, gate: Id) {
        self.at_mut(gate).justified = true;
        self.justified.push(gate);
    }

    fn examine_or(&mut self, output: Lit, inputs: std::ops::Range<usize>) -> Result<(), Conflict> {
        let gate = output.node();
        let relevant = self.at(gate).relevant;
        self.work += inputs.len() as u64 / 4;
        if self.value(output) != Some(false) {
            let (mut witness, mut open, mut open_count) = (None, output, 0);
            for &input in &self.inputs[inputs.clone()] {
                match self.value(input) {
                    Some(true) if witness.is_none() || self.at(input.node()).relevant => witness = Some(input),
                    None => (open, open_count) = (input, open_count + 1),
                    _ => {}
                }
            }
            if let Some(witness) = witness {
                self.imply(output, Reason::Gate(gate, !witness, !witness))?;
                if relevant {
                    self.make_relevant(witness.node());
                    self.justify(gate);
                }
                return Ok(());
            }
            match open_count {
                0 => self.imply(!output, Reason::Disjunction(gate))?,
                1 if self.value(output) == Some(true) => return self.imply(open, Reason::Disjunction(gate)),
                _ => return Ok(()),
            }
        }
        for position in inputs {
            let input = self.inputs[position];
            self.imply(!input, Reason::Gate(gate, output, output))?;
            if relevant {
                self.make_relevant(input.node());
            }
        }
        if relevant {
            self.justify(gate);
        }
        Ok(())
    }

    fn examine_ite(&mut self, gate: Id, [condition, then, otherwise]: [Lit; 3]) -> Result<(), Conflict> {
        let output = Lit::new(gate, true);
        let relevant = self.at(gate).relevant;
        if relevant {
            self.make_relevant(condition.node());
        }
        let Some(taken) = self.value(condition) else {
            return match (self.value(output), self.value(then), self.value(otherwise)) {
                (_, Some(a), Some(b)) if a == b => {
                    self.imply(output.signed(a), Reason::Gate(gate, then.signed(!a), otherwise.signed(!a)))
                }
                (Some(own), Some(a), _) if own != a => {
                    self.imply(!condition, Reason::Gate(gate, output.signed(a), then.signed(own)))
                }
                (Some(own), _, Some(b)) if own != b => {
                    self.imply(condition, Reason::Gate(gate, output.signed(b), otherwise.signed(own)))
                }
                _ => Ok(()),
            };
        };
        let (branch, untaken) = (if taken { then } else { otherwise }, condition.signed(!taken));
        match (self.value(output), self.value(branch)) {
            (Some(own), _) => self.imply(branch.signed(own), Reason::Gate(gate, untaken, output.signed(!own)))?,
            (_, Some(value)) => self.imply(output.signed(value), Reason::Gate(gate, untaken, branch.signed(!value)))?,
            _ => {}
        }
        if relevant {
            self.make_relevant(branch.node());
            if self.truth(gate).is_some() {
                self.justify(gate);
            }
        }
        Ok(())
    }
}
