//! What is known of the enclosing object of an inner class. A constructor stores it before any other code can reach the
//! new object, from a parameter that is not null, and nothing assigns it again.

use super::Translator;
use super::symbols::terms;
use crate::logic::{Claim, Site, Term};
use crate::program::{ClassId, MethodId, Type};

impl Translator {
    /// That an object whose code can run has all the objects around it.
    pub(super) fn is_enclosed(&self, object: &Term, class: ClassId, heap: &Term) -> Term {
        let fields = self.program[class].supertypes.iter().filter_map(|part| self.program[*part].enclosing);
        Term::and(fields.map(|field| {
            let outer = heap.select(object, &self.field(field));
            match self.program[field].ty {
                // A class may extend one of its own inner classes.
                Type::Class(around) if self.program[around].enclosing.is_some() && around.0 < class.0 => {
                    Term::and([outer.not_null(), self.is_enclosed(&outer, around, heap)])
                }
                _ => outer.not_null(),
            }
        }))
    }

    /// What a constructor's contract promises unasked: the new object is in the one that was given. So it is for each
    /// superclass that is an inner class beside this one.
    pub(super) fn keeps_enclosing(&self, id: MethodId, site: &Site) -> Option<Term> {
        let (method, this) = (&self.program[id], Term::variable(&self.receiver(id)?));
        let own = self.program[method.class].enclosing.filter(|_| method.is_constructor)?;
        let classes = std::iter::successors(Some(method.class), |class| self.program[*class].superclass);
        let fields = classes.map_while(|class| {
            self.program[class].enclosing.filter(|field| self.program[*field].ty == self.program[own].ty)
        });
        let given = terms(&self.locals(id)[..1]).remove(0);
        let each = fields.map(|field| Term::heap().select(&this, &self.field(field)).equals(&given));
        Some(Term::and(each).labelled(Claim::Postcondition, site))
    }
}
