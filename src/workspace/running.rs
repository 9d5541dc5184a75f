//! Running a method on one input.

use super::{Binding, Error, Execution, Workspace};
use crate::explain;

impl Workspace {
    /// Runs the method of an obligation or a check, with its clauses checked. What the input leaves open is chosen.
    /// Without an input, it is the run of the counterexample, or if there is none, one on a small input.
    pub fn run(&mut self, id: &str, input: Option<&[Binding]>) -> Result<Execution, Error> {
        let version = self.version()?;
        let duty = version.duty(id)?;
        let attempt = self.attempt(&version, duty);
        let proof = attempt
            .proof
            .as_ref()
            .map_err(|gap| Error(format!("it cannot be run, as {}", crate::program::refusal(&gap.what, ""))))?;
        let witness = attempt.explanation.as_ref().and_then(|explanation| explanation.witness.as_ref());
        explain::execute(version.subject(duty, proof), witness, input).map_err(Error)
    }
}
