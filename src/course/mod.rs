//! Grading a class: finding what was handed in, and the table of results. The command line and the page share it.

mod archive;
mod assignment;
mod submissions;

pub use assignment::{Assignment, Mark};
pub use submissions::{Submission, Upload};
