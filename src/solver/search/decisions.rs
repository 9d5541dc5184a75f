//! Which literal to try next.

use super::{Id, Kind, Level, Lit, Reason, Search};
use crate::logic::Sort;

/// How many gates deep [`Search::appeal`] looks.
const FORESIGHT: u32 = 2;

impl Search {
    fn is_open(&self, node: Id) -> bool {
        let state = self.at(node);
        match state.kind {
            Kind::Or { .. } | Kind::Ite(_) => state.relevant && !state.justified,
            _ => state.relevant && self.truth(node).is_none(),
        }
    }

    /// Puts a formula on the agenda if it needs a decision.
    pub(super) fn schedule(&mut self, node: Id) {
        if self.at(node).on_agenda || !self.is_open(node) {
            return;
        }
        let inputs = self.inputs_of(node).iter().map(|input| self.at(input.node()).activity);
        let activity = inputs.fold(self.at(node).activity, u32::max);
        self.work += 3 + self.inputs_of(node).len() as u64 / 4;
        self.at_mut(node).on_agenda = true;
        self.agenda.push((activity, node));
    }

    pub(super) fn inputs_of(&self, node: Id) -> &[Lit] {
        match &self.at(node).kind {
            Kind::Or { start, end, .. } => &self.inputs[*start as usize..*end as usize],
            Kind::Ite(inputs) => inputs,
            _ => &[],
        }
    }

    /// Returns false if every relevant formula has a value that follows from relevant atoms.
    pub(super) fn decide(&mut self) -> bool {
        while let Some(probe) = self.probes.pop() {
            if self.value(probe).is_none() {
                self.try_out(probe);
                self.make_relevant(probe.node());
                return true;
            }
        }
        while let Some(wish) = self.wishes.pop() {
            if self.value(wish).is_none() {
                self.try_out(wish);
                return true;
            }
        }
        while let Some(&(_, node)) = self.agenda.peek() {
            self.work += 2;
            if self.is_open(node) {
                match self.choice(node) {
                    Some(lit) => self.try_out(lit),
                    None => self.unexamined.push(node),
                }
                return true;
            }
            self.agenda.pop();
            self.at_mut(node).on_agenda = false;
        }
        false
    }

    fn try_out(&mut self, lit: Lit) {
        if self.at(lit.node()).fact.is_some() {
            return self.unexamined.push(lit.node());
        }
        self.levels.push(Level {
            assigned: self.assigned.len(),
            relevant: self.relevant.len(),
            justified: self.justified.len(),
            late: self.late.len(),
            egraph: self.egraph.height(),
            simplex: self.arithmetic.simplex.height(),
        });
        self.assign(lit, Reason::Decision);
    }

    /// A literal without a value that brings an open node nearer to being settled. `None` if it only has to be
    /// looked at again.
    fn choice(&mut self, node: Id) -> Option<Lit> {
        self.work += 4 + 3 * self.inputs_of(node).len() as u64;
        match self.at(node).kind {
            Kind::Or { output, .. } if self.truth(node).is_some() => {
                let inputs = self.inputs_of(node);
                let open = inputs.iter().filter(|&&input| self.value(input).is_none());
                let unsettled = self.value(output)? && inputs.iter().all(|&input| self.value(input) != Some(true));
                open.copied().filter(|_| unsettled).min_by_key(|&input| -self.appeal(input, FORESIGHT))
            }
            Kind::Ite([condition, then, otherwise]) => match self.value(condition) {
                None => Some(self.likelier(condition)),
                Some(taken) => {
                    let branch = if taken { then } else { otherwise };
                    (self.value(branch).is_none() && self.truth(node).is_none()).then(|| self.likelier(branch))
                }
            },
            _ => Some(self.likelier(Lit::new(node, true))),
        }
    }

    fn likelier(&self, lit: Lit) -> Lit {
        let positive = Lit::new(lit.node(), true);
        positive.signed(self.appeal(positive, FORESIGHT) > 0)
    }

    /// How well a literal suits the present state, from -4 to 4. What is true in it costs nothing to assume.
    fn appeal(&self, lit: Lit, foresight: u32) -> i32 {
        let node = lit.node();
        let remembered = self.at(node).last_truth.map_or(0, |truth| if truth { 1 } else { -1 });
        let of_truth = match (self.truth(node), self.at(node).kind) {
            (Some(truth), _) => 8 * truth as i32 - 4,
            (_, Kind::Comparison | Kind::Equation) if self.term(node).arg(0).sort() == Sort::Int => {
                let solid = if self.is_valued(node) { 3 } else { 1 };
                if self.compares_true(node) { solid } else { -solid }
            }
            // Objects stay apart where they can.
            (_, Kind::Equation) => {
                let root = |side| self.find(side).map(|side| self.egraph.root(side));
                let (left, right) = (root(self.term(node).arg(0)), root(self.term(node).arg(1)));
                if left.is_some() && left == right { 3 } else { -2 }
            }
            (_, Kind::Or { output, .. }) if foresight > 0 => {
                let inputs = self.inputs_of(node).iter().take(16);
                let best = inputs.map(|&input| self.appeal(input, foresight - 1)).max().unwrap_or(-4);
                if output.holds() { best } else { -best }
            }
            _ => remembered,
        };
        if lit.holds() { of_truth } else { -of_truth }
    }

    /// Whether the values that a comparison is judged by mean anything yet.
    fn is_valued(&self, comparison: Id) -> bool {
        self.summands(comparison).all(|summand| self.at(summand).relevant)
    }
}
