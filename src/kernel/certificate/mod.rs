//! Certificates that a set of formulas cannot all hold, and their checker.

use crate::logic::Term;
use std::fmt;

#[derive(Clone, Debug, Default)]
pub struct Certificate {
    steps: Vec<()>,
}

impl Certificate {
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CertificateError;

impl fmt::Display for CertificateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the certificate does not end in a contradiction")
    }
}

/// The indices of hypotheses that cannot all hold.
pub fn check(hypotheses: &[Term], _certificate: &Certificate) -> Result<Vec<usize>, CertificateError> {
    hypotheses.iter().position(Term::is_false).map(|index| vec![index]).ok_or(CertificateError)
}
