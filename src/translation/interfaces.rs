//! What a client knows of the invariant and the model fields of an interface or an abstract class that has `accessible`
//! clauses, without a look at any implementation. All of it follows from the definitions and those clauses' proofs.

use super::definitions::for_all;
use super::symbols::applied;
use super::{Axiom, Definitions, DutyKind, Obligation, Origin};
use crate::logic::{Symbol, Term};
use crate::program::ClassId;

impl Definitions {
    /// The first abstract type that has a clause on the symbol.
    fn interface_of(&self, origin: &Origin) -> Option<ClassId> {
        let owner = |kind: &DutyKind| match *kind {
            DutyKind::Accessible(class, _) => Some(class),
            DutyKind::MethodAccessible(case) => Some(self.program()[case.method].class),
            _ => None,
        };
        let mut owners = self.translator.clauses_on(origin).filter_map(|(duty, _)| owner(&duty.kind));
        owners.find(|class| !self.translator.is_concrete(*class))
    }

    /// Whether a proof of the obligation may well do without what the implementations say of the symbol.
    pub fn is_behind_interface(&self, symbol: &Symbol, obligation: &Obligation) -> bool {
        let Some(origin) = self.origin(symbol) else { return false };
        let Some(interface) = self.interface_of(&origin) else { return false };
        let own = match self.translator.duties().named(&obligation.id).map(|duty| &duty.kind) {
            Some(DutyKind::Accessible(class, _)) => Some(*class),
            Some(DutyKind::MethodAccessible(case)) => Some(self.program()[case.method].class),
            _ => self.method(&obligation.method).map(|id| self.program()[id].class),
        };
        own.is_some_and(|own| !self.program()[own].supertypes.contains(&interface))
            && !self.translator.is_phantom(interface)
            && matches!(origin, Origin::Query(_)) == self.definition(symbol).is_none()
    }

    /// For a symbol that has a definition.
    pub(super) fn interface_axioms(&self, symbol: &Symbol, origin: &Origin, obligation: &Obligation) -> Vec<Axiom> {
        let translator = &*self.translator;
        let Some(interface) = self.interface_of(origin) else { return Vec::new() };
        let mut axioms = Vec::new();
        if let Origin::Invariant(class) | Origin::AnyInvariant(class) = *origin {
            let parameters = [Symbol::heap(), translator.this(class, "")];
            let (value, this) = (applied(symbol, &parameters), Term::variable(&parameters[1]));
            let mut members = match origin {
                Origin::Invariant(_) => vec![class],
                _ => translator.members(class).to_vec(),
            };
            members.retain(|member| !self.program().is_library(*member));
            let law = |name: &str, claim: Term| {
                let formula = translator.has_class(&this, &members).implies(&claim);
                Axiom::free(name, for_all(&parameters, std::slice::from_ref(&value), &formula))
            };
            let general = translator.invariant(interface, &Term::heap(), &this);
            if general != value {
                return vec![law("interface", value.equals(&general))];
            }
            axioms.push(law("declared", value.implies(&applied(&translator.declared_part(interface), &parameters))));
        }
        axioms.extend(self.existence_axiom(symbol));
        axioms.extend(translator.accessible_axioms(symbol, origin, obligation));
        axioms.retain(|axiom| !axiom.formula.is_true());
        axioms
    }
}
