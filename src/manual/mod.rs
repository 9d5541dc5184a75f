//! Proving by hand: showing a proof, reading the terms that a user types, and carrying out their steps.
//!
//! Each module imports only those listed before it.

mod action;

mod cards;

mod state;

mod term_reader;

mod script;

pub mod view;

pub use action::{Action, Anchor, Command, Macro, Target};
pub use cards::RuleCard;
pub use script::Replay;
