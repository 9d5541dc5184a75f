//! The casts in bridge methods.
//!
//! An override of a generic method may take narrower types than the erased method that it overrides. `javac` then adds
//! a bridge, which casts the arguments and can throw. The override's body is proved for its own types alone. So a call
//! runs the casts first, and what is known of a pure method's value holds only where they pass.

use super::Translator;
use super::types::is_reference;
use crate::logic::Term;
use crate::program::MethodId;

impl Translator {
    /// That a virtual call with these inputs, the receiver first, passes the casts of the bridge that it runs, if any.
    pub(super) fn passes_bridge(&self, id: MethodId, inputs: &[Term]) -> Term {
        let method = &self.program[id];
        if method.is_static
            || method.is_constructor
            || !method.locals[..method.arity].iter().any(|own| is_reference(&own.ty))
        {
            return Term::truth();
        }
        Term::and(self.targets(method.class, id).iter().map(|(target, classes)| {
            let parameters = method.locals.iter().zip(&self.program[*target].locals).zip(&inputs[1..]);
            let narrower = parameters
                .filter(|((wide, own), _)| is_reference(&own.ty) && !self.program.is_subtype(&wide.ty, &own.ty));
            let casts = Term::and(
                narrower.map(|((_, own), input)| Term::or([input.is_null(), self.instance_of(input, &own.ty)])),
            );
            if casts.is_true() { casts } else { self.has_class(&inputs[0], classes).implies(&casts) }
        }))
    }
}
