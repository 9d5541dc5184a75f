//! Runs of a method other than the obligation's, which try whether it keeps a property of its object.

use super::statements::Flow;
use super::{Outcome, Run, Stop, Value, Variables, known};
use crate::logic::{Site, Symbol, Term};
use crate::program::MethodId;

/// A formula over the heap and one object, or over static fields alone.
#[derive(Clone)]
pub struct Property {
    pub object: Symbol,
    pub formula: Term,
}

impl Run<'_> {
    /// Whether the property was definitely false of an object on entry.
    pub fn began_without(&mut self, property: &Property, object: Value) -> bool {
        let variables = [(property.object.clone(), object), (Symbol::heap(), Value::Heap(self.entry.clone()))];
        let outcome = self.within(variables.into_iter().collect(), |run| run.is_false(&property.formula));
        outcome.unwrap_or(false)
    }

    /// Whether the property holds of `this` after the method, on the plan's input. It is assumed on entry, unless the
    /// method is the one that `creates` the state.
    pub fn keeps(&mut self, method: MethodId, creates: bool, property: &Property) -> Outcome<bool> {
        let (environment, program) = (self.world.subject.proof.environment(), self.world.program());
        let body = environment.body(&program[method].key).ok_or(Stop::Abandoned)?;
        let outside = Site { owner: "".into(), index: 0 };
        self.callee = Some(outside.clone());
        self.variables = body.parameters.iter().map(|input| (input.clone(), self.input(input))).collect();
        let mut object = Variables::default();
        if let Some(this) = body.parameters.first().filter(|_| !program[method].is_static) {
            match &body.constructs {
                Some(tag) => {
                    let new = self.allocate(tag, &outside)?;
                    self.set(this, Value::Ref(new));
                }
                None => self.assume(&Term::variable(this).not_null())?,
            }
            object.insert(property.object.clone(), self.value(&Term::variable(this))?);
        }
        if !creates {
            self.within(object.clone(), |run| run.assume(&property.formula))?;
        } else if program[method].is_static {
            self.clear_statics(&program[program[method].class].key, &outside)?;
        }
        if let Some(contract) = environment.contract(&program[method].key) {
            let cases = &contract.map_err(|_| Stop::Abandoned)?.cases;
            let case = self.pick(cases.len())?;
            self.assume(&cases[case].requires)?;
        }
        if matches!(self.block(&body.statements)?, Flow::Throw(_)) && creates {
            return Err(Stop::Abandoned);
        }
        Ok(known(self.within(object, |run| run.truth(&property.formula)))? == Some(true))
    }

    /// Gives a class's static fields the values that its initialiser finds.
    fn clear_statics(&mut self, class: &str, site: &Site) -> Outcome<()> {
        for slot in &self.world.statics {
            if let crate::solver::Slot::Field(field) = slot
                && *field.class == *class
            {
                self.write(super::NULL, slot.clone(), Value::default_of(field.sort), site)?;
            }
        }
        Ok(())
    }
}
