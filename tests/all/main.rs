//! All integration tests, in one binary to save link time.

#[cfg(feature = "bindings")]
mod bindings;
