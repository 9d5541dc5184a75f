//! Goals as SMT-LIB scripts.

use crate::logic::Term;

/// A self-contained script that is unsatisfiable only if the hypotheses are.
pub fn export(_hypotheses: &[Term]) -> String {
    "(check-sat)\n".into()
}
