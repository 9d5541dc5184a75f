//! From the syntax tree to a typed [`Program`]. [`Loader`] runs the passes, and keeps what an edit leaves alone:
//!
//! | Pass | Result |
//! |---|---|
//! | `grouping` | `Grouping`: each class's members, with the modifiers and the JML that belong to each |
//! | `resolution` | `Hierarchy`, then `Declarations`: classes, signatures, overriding and constants |
//! | `member` | One method, or one class's fields and clauses, typed and then erased |
//! | `assembly` | `Program`, with stand-ins for the classes inside code |
//!
//! `advice` turns their findings into messages, and adds warnings. `survey` answers an editor's questions. No verdict
//! depends on either.

mod abstraction;
mod advice;
mod assembly;
mod blocks;
mod changes;
mod code;
mod declarations;
mod findings;
mod grouping;
mod heap_free;
mod intrinsics;
mod jdk;
mod library;
mod loader;
mod member;
mod queries;
mod reading;
mod rebuild;
mod relocation;
mod resolution;
mod retention;
mod shelves;
mod shifted;
mod survey;
mod types;
mod walk;

pub use abstraction::{Frames, Loops, Scope, make_abstract, make_concrete, make_frames_concrete};
pub use blocks::*;
pub use changes::Changes;
pub use code::*;
pub use declarations::*;
pub use findings::refusal;
pub use intrinsics::{Intrinsic, Traits};
pub use loader::{Loaded, Loader};
pub use member::CURSOR;
pub use reading::{Item, Reads};
pub use survey::{Candidate, CandidateKind, Survey};
