//! Looking at a proof, and working on it by hand.

use super::{Report, Workspace};
use crate::explain::Subject;
use crate::input::Error;
use crate::kernel::{NodeId, Proof};
use crate::manual::view::{self, NodeView, Notation, Offer, TreeNode};
use crate::manual::{Action, Command, Target};
use crate::strategy::{Expansion, Prover};
use serde::Serialize;

/// The outcome of a command.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Acted {
    pub script: Vec<Action>,
    pub report: Report,
    /// The node to look at next.
    pub node: u32,
}

impl Workspace {
    /// Calls `look` with an obligation's proof, if that has the node.
    fn look_at<T>(
        &mut self,
        id: &str,
        node: u32,
        look: impl FnOnce(Subject, NodeId, &mut Prover) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let version = self.version()?;
        let duty = version.duty(id)?;
        let attempt = self.attempt(&version, duty);
        let proof = attempt.proof.as_ref();
        let proof =
            proof.map_err(|gap| Error(format!("there is no proof, as {}", crate::program::refusal(&gap.what, ""))))?;
        if proof.get(node as NodeId).is_none() {
            return Err(Error(format!("the proof of `{id}` has no node {node}")));
        }
        look(version.subject(duty, proof), node as NodeId, &mut Prover::new(&mut self.lemmas, version.settings.effort))
    }

    /// The nodes of an obligation's proof, in pre-order.
    pub fn tree(&mut self, id: &str) -> Result<Vec<TreeNode>, Error> {
        self.look_at(id, 0, |subject, _, _| Ok(view::tree(subject)))
    }

    /// A node's sequent, and its rule or what is left to show.
    pub fn node(&mut self, id: &str, node: u32, notation: Notation) -> Result<NodeView, Error> {
        self.look_at(id, node, |subject, node, _| Ok(view::node(subject, node, notation)))
    }

    /// The rules that apply to a subterm, or with no target to the whole sequent.
    pub fn offers(
        &mut self,
        id: &str,
        node: u32,
        target: Option<Target>,
        notation: Notation,
    ) -> Result<Vec<Offer>, Error> {
        self.look_at(id, node, |subject, node, prover| view::offers(subject, node, target.as_ref(), notation, prover))
    }

    /// Carries out a command, and adds it to the obligation's script. If it does not apply, nothing changes.
    pub fn act(&mut self, id: &str, node: u32, command: Command) -> Result<Acted, Error> {
        let action = self.look_at(id, node, |subject, node, _| Ok(command.anchored(subject, node)))?;
        let version = self.version()?;
        let duty = version.duty(id)?;
        let before = self.attempt(&version, duty);
        self.scripts.entry(id.into()).or_default().push(action);
        let attempt = self.attempt(&version, duty);
        if let Some((_, why)) = attempt.stale.get(before.stale.len()) {
            self.scripts.insert(id.into(), before.script.clone());
            self.attempts.insert(duty.id.clone(), before);
            return Err(Error(why.clone()));
        }
        let node = attempt.replay.as_ref().map_or(Proof::ROOT, |replay| replay.outcome().focus) as u32;
        Ok(Acted { script: attempt.script.clone(), report: self.report(&version, duty), node })
    }

    /// A goal as SMT-LIB, with its defs expanded.
    pub fn smtlib(&mut self, id: &str, node: u32) -> Result<String, Error> {
        self.look_at(id, node, |Subject { proof, definitions, .. }, node, _| {
            let expansion = Expansion::new(&proof[node].sequent, definitions, proof.obligation());
            Ok(crate::solver::smtlib::export(&expansion.hypotheses()))
        })
    }

    /// The subtree at a node as a LaTeX document that uses bussproofs.
    pub fn latex(&mut self, id: &str, node: u32) -> Result<String, Error> {
        self.look_at(id, node, |subject, node, _| Ok(view::latex(subject, node)))
    }
}
