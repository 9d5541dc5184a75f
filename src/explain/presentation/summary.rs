//! Whose fault a counterexample is, with advice on the usual slips.

use super::Presenter;
use crate::explain::interpreter::{Abstraction, ENTRY, Id, Key, NULL, Value, Violation};
use crate::logic::{Claim, Term};
use crate::program::Field;
use crate::solver::Slot as Location;
use crate::translation::IntMode;
use std::rc::Rc;

impl Presenter<'_> {
    pub(super) fn summary(&self, violation: &Violation) -> String {
        let advice =
            [self.missing_frame(), self.foreign_invariant(violation), self.final_static(), self.unbounded_value()];
        [self.verdict(violation)].into_iter().chain(advice.into_iter().flatten()).collect::<Vec<_>>().join("; ")
    }

    fn missing_frame(&self) -> Option<String> {
        let culprit = self.run.culprit()?;
        let contract = self.subject.proof.environment().contract(culprit.callee.as_ref()?)?.ok()?;
        let has_changed = self.run.answers.iter().any(|(key, answer)| {
            matches!((key, answer), (Key::Changes(moment, ..), Value::Bool(true)) if *moment == culprit.moment)
        });
        (has_changed && contract.cases.iter().all(|case| case.frame == Term::all_locations()))
            .then(|| "it may change any field unless `assignable` or `pure` says otherwise".into())
    }

    fn foreign_invariant(&self, violation: &Violation) -> Option<String> {
        let [call, invariant, ..] = &violation.labels[..] else { return None };
        if !matches!((&call.claim, &invariant.claim), (Claim::Precondition(_), Claim::Invariant(_))) {
            return None;
        }
        let run = &self.run;
        let this = run.world.inputs.iter().find(|input| &*input.name == "this").map(|input| run.input(input));
        let is_foreign = |object: Id| {
            object != NULL
                && !matches!(this, Some(Value::Ref(own)) if own == object)
                && run.is_created(&run.entry, object)
        };
        let mut foreign = run.touched.iter().filter(|(object, _)| is_foreign(*object)).peekable();
        if foreign.peek().is_none() {
            let definitions = self.subject.definitions;
            let method = definitions.method(&self.subject.proof.obligation().method)?;
            let advice = "until a constructor has set up the invariant, it can call only a `helper` on `this`";
            return definitions.program()[method].is_constructor.then(|| advice.into());
        }
        let advice =
            "only the invariant of `this` is assumed, and another object's needs `requires \\invariant_for(…)`";
        foreign.all(|(object, location)| run.writer(*object, location).is_none()).then(|| advice.into())
    }

    fn verdict(&self, violation: &Violation) -> String {
        match self.run.culprit() {
            Some(Abstraction { callee: Some(callee), site, .. }) => format!(
                "the contract of {}, called{}, is too weak: it allows this outcome, and a caller may rely on nothing else",
                self.subject.callee(callee),
                self.subject.at_site(site)
            ),
            Some(Abstraction { site, .. })
                if matches!(violation.labels[0].claim, Claim::LoopPreserved | Claim::Variant) =>
            {
                format!(
                    "an iteration fails from this state, so the specification of the loop{} is too weak in allowing it, or the code is wrong",
                    self.subject.at_site(site)
                )
            }
            Some(Abstraction { site, .. }) => format!(
                "the specification of the loop{} is too weak: it allows this state, and the proof knows nothing else about it",
                self.subject.at_site(site)
            ),
            None => match violation.labels[0].claim {
                Claim::Accessible(_) => "the two states agree on the `accessible` locations, and the value differs",
                Claim::LoopFrame => {
                    "running the code on this input breaks the loop's frame, which also holds where the loop is left"
                }
                Claim::LoopInitially | Claim::LoopPreserved | Claim::Variant => {
                    "running the code on this input breaks the loop's specification, so one of the two is wrong"
                }
                _ => "this input meets the precondition, and running the code on it breaks the specification",
            }
            .into(),
        }
    }

    fn unbounded_value(&self) -> Option<String> {
        let is_large = |answer: &Value| matches!(answer, Value::Int(value) if i32::try_from(value).is_err());
        (self.subject.proof.environment().mode() == IntMode::Math && self.run.answers.values().any(is_large)).then(
            || "in the mode `math` an `int` has no bounds, and the modes `checked` and `java` give it Java's".into(),
        )
    }

    /// A method is verified apart from the static initialisers, so its input may be one that they never make.
    fn final_static(&self) -> Option<String> {
        let program = self.run.world.program();
        let is_read = |field: &&Rc<Field>| {
            self.run.answers.keys().any(|key| {
                matches!(key, Key::Cell(ENTRY, NULL, Location::Field(read)) if read.name == field.name
                    && read.class == program[field.class].key && self.run.touched.contains(&(NULL, Location::Field(read.clone()))))
            })
        };
        let field = program.fields.iter().filter(|field| field.is_static && field.is_final).find(is_read)?;
        Some(format!("`{}` is `final`, but only a `static invariant` tells a method what it holds", field.name))
    }
}
