//! All integration tests, in one binary to save link time.

#[cfg(feature = "bindings")]
mod bindings;
mod command_line;
mod documents;
mod exercises;
mod kernel;
mod programs;
mod reuse;
mod stored_fuzz;
