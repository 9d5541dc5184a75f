//! The statement `reachable`. It holds only if the interpreter has run the method up to it.

use super::{Blame, Problem, Version, Workspace};
use crate::explain;
use crate::kernel::Proof;
use crate::program::refusal;
use crate::strategy::Prover;
use crate::syntax::Span;
use crate::translation::Duty;

impl Workspace {
    /// One problem for each of the duty's `reachable` statements to which no run is known.
    pub(super) fn unreached(&mut self, version: &Version, duty: &Duty) -> Vec<Problem> {
        let problem = |span: Span| {
            let (message, place) = (self.why_unreached(version, duty, span)?, version.sources.place(span));
            Some(Problem { message, place, clause: None, placeholder: None, node: None })
        };
        version.environment.places_to_reach(duty).into_iter().filter_map(problem).collect()
    }

    fn why_unreached(&mut self, version: &Version, duty: &Duty, span: Span) -> Option<String> {
        let (environment, place) = (version.environment.for_duty(duty), version.sources.place(span));
        let mut proof = match environment.probe(duty, span) {
            Ok(probe) => Proof::new(&environment, probe),
            Err(gap) => return Some(refusal(&gap.what, "")),
        };
        let mut prover = Prover::new(&mut self.lemmas, version.settings.effort);
        prover.finish(&mut proof, Proof::ROOT, &version.definitions);
        let statement = format!("the `reachable` at line {}", place.as_ref().map_or(0, |place| place.line));
        if proof.is_closed() {
            return Some(format!("{statement} fails: it is proved that no run gets there"));
        }
        let proof = proof.compacted();
        let found = explain::explain(version.subject(duty, &proof), &mut prover).counterexample;
        match found.filter(|run| run.problem.place == place).map(|run| run.kind) {
            Some(Blame::Code) => None,
            Some(_) => Some(format!("the specifications allow a run to {statement}, but none of the code was found")),
            None => Some(format!("no run to {statement} was found, nor a proof that there is none")),
        }
    }
}
