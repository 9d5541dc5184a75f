//! JavaDL: sorts, hash-consed terms, updates, modalities and sequents.
//!
//! A term means the same in every version of a program. Symbols are named, never numbered by a table, and places in
//! the source are [`Site`]s, which survive changes of layout. So a step or a lemma carries over to a new version
//! whenever the terms that it mentions are still equal.

mod build;
mod claim;
mod code;
mod floats;
mod op;
pub mod print;
mod sequent;
mod shared;
mod simplify;
mod substitute;
mod symbol;
mod term;

pub use claim::{Claim, Fault, Label, Site};
pub use code::{Block, Call, Catch, Code, Handlers, Loop, Modal, Modality, Statement, StatementKind, Termination};
pub use op::{Binder, Fold, Numeral, Op, SortError};
pub use sequent::{Position, Sequent, Side};
pub use shared::{Shared, fingerprint};
pub use substitute::Substitution;
pub use symbol::{Domain, ElementKind, FieldInfo, Name, Range, Role, Sort, Symbol, SymbolInfo, TypeSet};
pub use term::{Contains, Term};
