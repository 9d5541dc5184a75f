//! The user's own steps, carried out on the automatic proof.

use super::{Action, Version};
use crate::kernel::Proof;
use crate::strategy::Prover;

/// Gives the actions that do not apply, by position and with the reason.
pub(super) fn carry_out(
    script: &[Action],
    _proof: &mut Proof,
    _version: &Version,
    _prover: &mut Prover,
) -> Vec<(u32, String)> {
    (0..script.len() as u32).map(|position| (position, "the prover is not connected yet".into())).collect()
}
