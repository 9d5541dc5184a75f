//! Names, types, the class hierarchy and constants: the syntax tree becomes a typed [`Program`].

mod abstraction;
mod check;
mod code;
mod declarations;
mod loader;
mod queries;
mod walk;

pub use abstraction::{Frames, Scope, make_abstract, make_concrete, make_frames_concrete};
pub use code::*;
pub use declarations::*;
pub use loader::{Loaded, Loader};
