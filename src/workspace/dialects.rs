//! Choosing a dialect of JML, and asking what the other one would say.

use super::{Dialect, Error, File, IntMode, Settings, Verdict, Workspace};
use crate::dialect::Convention;
use crate::program::Loader;
use crate::translation::Duty;

impl Dialect {
    /// The integer mode that goes with it, unless one is chosen.
    pub fn ints(self) -> IntMode {
        if self.has(Convention::CheckedArithmetic) { IntMode::Checked } else { IntMode::Math }
    }
}

/// The method or other member that a duty belongs to.
fn member(duty: &Duty) -> Option<&str> {
    duty.id.split('#').next()
}

impl Workspace {
    pub fn dialect(&self) -> Dialect {
        self.loader.dialect()
    }

    /// For the programs that are loaded from now on. A change drops the program and its proofs. The integer mode stays
    /// a setting: see [`Dialect::ints`].
    pub fn set_dialect(&mut self, dialect: Dialect) {
        if dialect != self.dialect() {
            (self.loader, self.version) = (Loader::new(dialect), None);
            self.attempts.clear();
            self.outcomes.clear();
            self.store.forget_proofs();
        }
    }

    /// Whether the member that has this obligation or check is verified in the other dialect, with these integers.
    /// The workspace's own verdicts do not change.
    pub fn holds_in_other_dialect(&mut self, id: &str, ints: IntMode) -> Result<bool, Error> {
        let (version, dialect, clock) = (self.version()?, self.dialect().other(), self.clock);
        let duty = version.duty(id)?;
        let other = self.other.get_or_insert_with(|| Box::new(Workspace { explains: false, ..Workspace::new(clock) }));
        other.set_dialect(dialect);
        if !other.revise(&File::all(&version.files), Settings { ints, ..version.settings }).loaded {
            return Ok(false);
        }
        // The dialects may number a member's duties differently.
        let environment = &other.version()?.environment;
        let checks = environment.checks().iter().filter(|_| duty.is_check());
        let twins: Vec<&Duty> =
            environment.duties().iter().chain(checks).filter(|own| member(own) == member(duty)).collect();
        let holds = |twin: &&Duty| {
            other
                .prove_briefly(&twin.id)
                .is_ok_and(|report| report.verdict == Verdict::Proved && report.warnings.is_empty())
        };
        Ok(!twins.is_empty() && twins.iter().all(holds))
    }
}
