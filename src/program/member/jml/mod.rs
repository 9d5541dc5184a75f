//! What JML adds to Java.

mod blocks;
mod class_clauses;
mod constraints;
mod contracts;
mod lemmas;
mod lets;
mod locations;
mod moments;
mod operators;
mod permutations;
mod placeholders;
mod quantifiers;
mod reach;
mod statements;

pub use constraints::class_promises;
pub use locations::{has_wildcard, is_word};
pub use placeholders::is_stub;
