//! Lacuna proves Java methods against JML contracts, and reuses partial proofs when a specification changes.
//!
//! [`workspace`] is the public API. The other modules are layers below it, each importing only those listed before
//! it. Some are visible for the project's own tests and may change in any release.

#[doc(hidden)]
pub mod dialect;

#[doc(hidden)]
pub mod ieee;

#[doc(hidden)]
pub mod syntax;

#[doc(hidden)]
pub mod program;

#[doc(hidden)]
pub mod logic;

#[doc(hidden)]
pub mod translation;

#[doc(hidden)]
pub mod kernel;

#[doc(hidden)]
pub mod solver;

#[doc(hidden)]
pub mod strategy;

#[doc(hidden)]
pub mod reuse;

#[doc(hidden)]
pub mod explain;

mod inference;

mod conditions;

mod recent;
mod sweep;

mod input;

mod language;

mod manual;

mod exercise;

mod document;

pub mod workspace;

mod course;

#[cfg(target_arch = "wasm32")]
mod wasm;
