//! What a run keeps for someone who steps through it.

use super::{Heap, Run, Value, Variables, Violation};
use crate::logic::Symbol;
use std::rc::Rc;

/// The state at an event of the path.
#[derive(Clone)]
pub struct State {
    pub variables: Variables,
    pub heap: Rc<Heap>,
}

impl Run<'_> {
    /// The heap is copied here, so that the run spends no fuel on it.
    pub fn state(&self) -> State {
        State { variables: self.variables.clone(), heap: Rc::new(Heap::clone(&self.heap)) }
    }

    /// The first of the obligation's assumptions that the input definitely does not meet.
    pub fn unmet(&mut self) -> Option<Violation> {
        let world = self.world;
        let unmet = world.assumptions.iter().find(|assumption| self.is_false(assumption).unwrap_or(false))?;
        self.unmet_precondition().or_else(|| self.violation(unmet, None).ok())
    }

    /// Among the assumptions a precondition has no labels, so it is taken from the contract, if that has one case.
    fn unmet_precondition(&mut self) -> Option<Violation> {
        let proof = self.world.subject.proof;
        let contract = proof.environment().contract(&proof.obligation().method)?.ok()?;
        let [case] = &contract.cases[..] else { return None };
        let inputs = contract.signature.parameters.iter().map(|own| (own.clone(), self.input(&own.constant(0))));
        let entry = Value::Heap(self.entry.clone());
        let variables = inputs.chain([(Symbol::heap(), entry.clone()), (Symbol::old_heap(), entry)]).collect();
        self.within(variables, |run| {
            run.is_false(&case.requires).ok()?.then(|| run.violation(&case.requires, None).ok())?
        })
    }

    /// For the events of a call that is not run, which arise among its contract's variables: shows them the caller's
    /// state before the call.
    pub(super) fn as_one_step<T>(&mut self, inner: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.states.len();
        let before = (count < self.kept_states).then(|| self.state());
        let outcome = inner(self);
        if let Some(before) = before {
            self.states[count..].fill(before);
        }
        outcome
    }
}
