//! Certificates that a set of first-order formulas cannot all hold, and their checker.
