//! Whose fault a counterexample is, with advice on the usual slips.

use super::Presenter;
use crate::explain::interpreter::{Abstraction, ENTRY, Key, NULL, Value, Violation};
use crate::logic::{Claim, Term};
use crate::program::Field;
use crate::solver::Slot as Location;
use std::rc::Rc;

impl Presenter<'_> {
    pub(super) fn summary(&self, violation: &Violation) -> String {
        let advice = [self.missing_frame(), self.foreign_invariant(violation), self.final_static()];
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
        let is_as_given = self.run.touched.iter().all(|(object, location)| {
            self.run.is_created(&self.run.entry, *object) && self.run.writer(*object, location).is_none()
        });
        (is_as_given && matches!((&call.claim, &invariant.claim), (Claim::Precondition(_), Claim::Invariant(_)))).then(
            || {
                "only the invariant of `this` is assumed, and another object's needs `requires \\invariant_for(…)`"
                    .into()
            },
        )
    }

    fn verdict(&self, violation: &Violation) -> String {
        match self.run.culprit() {
            Some(Abstraction { callee: Some(callee), site, .. }) => format!(
                "the contract of {}, called{}, is too weak: it allows this outcome, and a caller may rely on nothing else",
                self.subject.callee(callee),
                self.subject.at_site(site)
            ),
            Some(Abstraction { site, .. }) => format!(
                "the specification of the loop{} is too weak: it allows this state, and the proof knows nothing else about it",
                self.subject.at_site(site)
            ),
            None => match violation.labels[0].claim {
                Claim::Accessible(_) => "the two states agree on the `accessible` locations, and the value differs",
                Claim::LoopInitially | Claim::LoopPreserved | Claim::LoopFrame | Claim::Variant => {
                    "running the code on this input breaks the loop's specification, so one of the two is wrong"
                }
                _ => "this input meets the precondition, and running the code on it breaks the specification",
            }
            .into(),
        }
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
