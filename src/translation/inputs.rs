//! Java's ranges for the inputs of a method, in a dialect that knows them although overflow is ignored.
//!
//! They hold in each run in which nothing overflows, and only such a run is like the JVM's under `math`. An axiom speaks
//! of arguments that no run has, so the code behind a specification does not get to know them.

use super::types::element;
use super::{IntMode, Translator};
use crate::dialect::Convention;
use crate::logic::{Op, Sort, Term};
use crate::program::{FieldKind, IntKind, MethodId, Type};

impl Translator {
    pub(super) fn has_bounded_inputs(&self, id: MethodId) -> bool {
        self.has(Convention::BoundedInputs)
            && self.mode == IntMode::Math
            && self.is_users(id)
            && !self.program[id].is_model
            && !self.run_by_specifications().contains(&id)
    }

    /// Of the parameters and the fields of `this`, with the elements of the arrays among them.
    pub(super) fn input_ranges(&self, id: MethodId) -> Term {
        let method = &self.program[id];
        if !self.has(Convention::BoundedInputs) || self.mode != IntMode::Math {
            return Term::truth();
        }
        let parameters = self.locals(id)[..method.arity].iter().map(Term::variable).collect::<Vec<_>>();
        let parameters = parameters.into_iter().zip(method.locals.iter().map(|local| &local.ty));
        let this = self.receiver(id).filter(|_| !method.is_constructor).as_ref().map(Term::variable);
        let fields = self.program[method.class].supertypes.iter().flat_map(|part| &self.program[*part].fields);
        let fields = fields.filter(|own| self.program[**own].kind == FieldKind::Java && !self.program[**own].is_static);
        let fields = fields
            .filter_map(|own| Some((Term::heap().select(this.as_ref()?, &self.field(*own)), &self.program[*own].ty)));
        Term::and(parameters.chain(fields).map(|(value, ty)| self.in_range(&value, ty)))
    }

    fn in_range(&self, value: &Term, ty: &Type) -> Term {
        let within = |value: &Term, ty: &Type| match ty {
            Type::Integer(kind @ (IntKind::Int | IntKind::Long)) => {
                IntMode::Checked.range(*kind).map_or(Term::truth(), |range| value.within(range))
            }
            _ => Term::truth(),
        };
        if !matches!(ty, Type::Array(_)) {
            return within(value, ty);
        }
        let elements = Term::bind(Op::Forall, "i", Sort::Int, |index| {
            let own = Term::heap().select(value, &self.element_field(ty, index));
            index.between(&Term::integer(0), &self.length(value)).implies(&within(&own, element(ty)))
        });
        Term::and([within(&self.length(value), &Type::Integer(IntKind::Int)), elements])
    }
}
