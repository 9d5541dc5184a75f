//! `float` and `double` in a run, which computes as the JVM does.

use super::{Key, Outcome, Run, Value};
use crate::ieee::{Format, Operation};
use crate::logic::{Domain, ElementKind, Term};
use crate::solver::Slot;

/// The values to try, the simplest first.
pub fn telling_floats(format: Format) -> Vec<Value> {
    let plain = [0.0, 1.0, -1.0, 0.5, 2.0, f64::NAN, 0.1, 3.0, f64::INFINITY, f64::NEG_INFINITY, -0.5, 10.0, 100.0];
    let codes = plain.into_iter().chain([-0.0, 0.3, 1e3, 1e20]).map(|value| format.code(value));
    codes.chain([format.infinity() - 1, -format.infinity(), 1]).map(|code| Value::Int(code.into())).collect()
}

impl Key {
    /// If it asks for a `float` or a `double`.
    pub fn format(&self) -> Option<Format> {
        let of = |domain: &Domain| if let Domain::Float(format) = domain { Some(*format) } else { None };
        match self {
            Key::Variable(_, variable) => of(&variable.domain),
            Key::Cell(_, _, Slot::Field(field)) => of(&field.domain),
            Key::Cell(_, _, Slot::Element(ElementKind::Float(format), _)) => Some(*format),
            Key::Content(_, domain) => of(domain),
            _ => None,
        }
    }
}

impl Run<'_> {
    pub(super) fn float(&mut self, format: Format, operation: Operation, args: &[Term]) -> Outcome<Value> {
        let result = operation.apply(format, &args.iter().map(|arg| self.integer(arg)).collect::<Outcome<Vec<_>>>()?);
        Ok(if operation.is_comparison() { Value::Bool(result != 0.into()) } else { Value::Int(result) })
    }
}
