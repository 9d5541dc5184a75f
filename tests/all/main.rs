//! All integration tests, in one binary to save link time.

mod abstraction;
#[cfg(feature = "bindings")]
mod bindings;
mod command_line;
mod conditions;
mod desk;
mod diagnostics;
mod documents;
mod editing;
mod erasing;
mod exercises;
mod explanations;
mod javac;
mod jvm;
mod jvm_methods;
mod kernel;
mod loading;
mod loop_gaps;
mod manual;
mod programs;
mod released;
mod released_api;
mod reuse;
mod solver;
mod solver_certificates;
mod solver_generator;
mod solver_notation;
mod solver_z3;
mod source_fuzz;
mod stored_fuzz;
mod strict;
mod sweeps;
mod typed_terms;
mod vacuity;
mod viewing;
mod whole_programs;
