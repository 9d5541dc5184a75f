//! What outlives an edit: lemmas, live proofs and saved ones. All of it only proposes steps to the kernel.

mod footprint;
mod lemmas;
mod saved;
mod store;

pub use lemmas::Lemmas;
pub use saved::SavedProof;
pub use store::{Recovered, Store};
