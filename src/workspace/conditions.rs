//! What the proofs of a program need of one placeholder.

use super::selection::placeholder_named;
use super::{Condition, Error, Workspace};
use crate::strategy::Prover;

impl Workspace {
    /// What the def of a `Class.placeholder` must follow from and what it must give, in the order of the source. It
    /// need not have a def. Every obligation and check is proved first, unless it has been. Steps made by hand do not
    /// count.
    pub fn conditions(&mut self, placeholder: &str) -> Result<Vec<Condition>, Error> {
        let version = self.version()?;
        let placeholder =
            version.definitions.applied_placeholder(placeholder_named(version.definitions.program(), placeholder)?);
        let mut found: Vec<Condition> = Vec::new();
        for duty in version.environment.duties().iter().chain(version.environment.checks()) {
            let attempt = self.attempt(&version, duty);
            let Some(proof) = attempt.automatic() else { continue };
            let mut prover = Prover::new(&mut self.lemmas, version.settings.effort);
            for new in crate::conditions::conditions(version.subject(duty, proof), &placeholder, &mut prover) {
                match found.iter_mut().find(|old| old.text == new.text && old.place == new.place) {
                    Some(old) if old.state < new.state => *old = new,
                    Some(_) => {}
                    None => found.push(new),
                }
            }
        }
        found.sort_by_cached_key(|own| {
            (own.direction, own.place.as_ref().map(|place| (place.file.clone(), place.line)))
        });
        Ok(found)
    }
}
