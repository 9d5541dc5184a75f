//! Looking at a proof, and working on it by hand.

use super::*;

fn unbuilt<T>() -> Result<T, Error> {
    Err(Error("the prover is not connected yet".into()))
}

impl Workspace {
    pub fn tree(&mut self, _id: &str) -> Result<Vec<TreeNode>, Error> {
        unbuilt()
    }

    pub fn node(&mut self, _id: &str, _node: u32, _notation: Notation) -> Result<NodeView, Error> {
        unbuilt()
    }

    /// The rules that apply to a subterm, or with no target to the whole sequent.
    pub fn offers(
        &mut self,
        _id: &str,
        _node: u32,
        _target: Option<Target>,
        _notation: Notation,
    ) -> Result<Vec<Offer>, Error> {
        unbuilt()
    }

    /// Carries out a command, and adds it to the obligation's script.
    pub fn act(&mut self, _id: &str, _node: u32, _command: Command) -> Result<Acted, Error> {
        unbuilt()
    }

    /// A goal as SMT-LIB, with its defs expanded.
    pub fn smtlib(&mut self, _id: &str, _node: u32) -> Result<String, Error> {
        unbuilt()
    }

    /// The subtree at a node as a LaTeX document that uses bussproofs.
    pub fn latex(&mut self, _id: &str, _node: u32) -> Result<String, Error> {
        unbuilt()
    }
}
