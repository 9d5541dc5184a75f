use serde::{Deserialize, Serialize};

/// What `int` and `long` arithmetic means in Java code. In JML it is always mathematical.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum IntMode {
    /// Unbounded.
    #[default]
    Math,
    /// Overflow is a failure.
    Checked,
    /// Wrapping, as on the JVM.
    Java,
}
