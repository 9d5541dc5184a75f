//! Untrusted search for a certificate or a model.
