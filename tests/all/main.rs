//! All integration tests, in one binary to save link time.

#[cfg(feature = "bindings")]
mod bindings;
mod command_line;
mod documents;
mod exercises;
mod kernel;
mod programs;
mod reuse;
mod solver;
mod solver_certificates;
mod solver_generator;
mod solver_notation;
mod solver_z3;
mod stored_fuzz;
