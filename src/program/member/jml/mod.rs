//! What JML adds to Java.

mod abbreviations;
mod arithmetic;
mod blocks;
mod class_clauses;
mod constraints;
mod contracts;
mod directives;
mod lemmas;
mod lets;
mod locations;
mod moments;
mod operators;
mod permissions;
mod permutations;
mod placeholders;
mod quantifiers;
mod reach;
mod recommendations;
mod sequences;
mod statements;

pub use arithmetic::outer_modifiers;
pub use constraints::class_promises;
pub use locations::{has_wildcard, is_word};
pub use placeholders::is_stub;
