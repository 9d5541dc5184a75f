//! The typed program as logic: method bodies, contracts, placeholders, defs and proof obligations.

mod integers;

pub use integers::IntMode;
