//! The trusted core: the calculus rules, the proof tree and the certificate checker.

pub mod certificate;
