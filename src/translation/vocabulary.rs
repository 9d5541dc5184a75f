//! The program's names as symbols, for terms that are not written in the sources.

use super::symbols::terms;
use super::{Check, Definitions};
use crate::logic::{Domain, ElementKind, Symbol, Term};
use crate::program::{ClassId, Expr, FieldId, MethodId, PlaceholderId, Type};

impl Definitions {
    pub fn domain(&self, ty: &Type) -> Domain {
        self.translator.domain(ty)
    }

    pub fn element_kind(&self, array: &Type) -> ElementKind {
        self.translator.element_kind(array)
    }

    pub fn length(&self, array: &Term) -> Term {
        self.translator.length(array)
    }

    pub fn instance_of(&self, value: &Term, ty: &Type) -> Term {
        self.translator.instance_of(value, ty)
    }

    pub fn literal(&self, expr: &Expr) -> Option<Term> {
        self.translator.literal(expr)
    }

    pub fn enum_constant(&self, class: ClassId, name: &str) -> Option<Term> {
        let ordinal = self.program()[class].enum_constants.iter().position(|constant| **constant == *name)?;
        Some(self.translator.enum_constant(class, ordinal as u32))
    }

    /// The invariant of the objects whose declared type is `class`.
    pub fn invariant(&self, class: ClassId) -> Option<Symbol> {
        self.translator.invariant(class, &Term::heap(), &Term::null()).symbol().cloned()
    }

    pub fn static_invariant(&self, class: ClassId, heap: &Term) -> Term {
        self.translator.static_invariant(class, heap)
    }

    /// Whether the check starts where the JVM does.
    pub(crate) fn starts_at_launch(&self, check: &Check) -> bool {
        self.translator.starts_at_launch(check)
    }

    /// Whether the check of another class's `main` knows the static field's value, or the length of its array.
    pub(crate) fn has_first_value(&self, id: FieldId) -> bool {
        self.translator.first_value(id).is_some()
    }

    pub fn model_field(&self, id: FieldId) -> Symbol {
        self.translator.model_field(id, None)
    }

    /// The function for the value of a pure method.
    pub fn query(&self, id: MethodId) -> Option<Symbol> {
        self.translator.query(id, &Term::heap(), &terms(&self.translator.inputs(id))).symbol().cloned()
    }

    pub fn placeholder(&self, id: PlaceholderId) -> Option<Symbol> {
        self.translator.placeholder(id).symbol().cloned()
    }
}
