//! Counterexamples, checked by a concrete interpreter, and why a goal is open.

mod counterexample;

pub use counterexample::{Blame, Counterexample, Object, PathStep, Problem, Slot};
