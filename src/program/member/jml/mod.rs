//! What JML adds to Java.

mod class_clauses;
mod constraints;
mod contracts;
mod lemmas;
mod lets;
mod locations;
mod operators;
mod permutations;
mod placeholders;
mod quantifiers;
mod statements;

pub use constraints::class_promises;
pub use locations::{has_wildcard, is_word};
pub use placeholders::is_stub;
