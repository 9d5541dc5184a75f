//! The fields and methods that a class has under one name, declared or inherited (JLS 8.2).

use super::{Declarations, Origin};
use crate::program::grouping::Access;
use crate::program::queries::Overriding;
use crate::program::types::Ty;
use crate::program::{ClassId, FieldId, FieldKind, MethodId};

#[derive(Clone, Copy)]
pub enum Variable {
    Field(FieldId),
    EnumConstant(ClassId, u32),
}

impl Declarations {
    /// Java code does not see ghost and model fields. With `strictly`, a supertype's private fields are passed over.
    pub fn member_variable(&self, class: ClassId, name: &str, in_jml: bool, strictly: bool) -> Option<Variable> {
        if let Some(index) = self[class].enum_constants.iter().position(|constant| &**constant == name) {
            return Some(Variable::EnumConstant(class, index as u32));
        }
        let declared = |owner: ClassId| {
            let field = self.of(owner).fields_by_name.get(name).copied();
            field.filter(|id| in_jml || self[*id].kind == FieldKind::Java)
        };
        let is_inherited = |owner: ClassId, id: FieldId| {
            !strictly || (in_jml && self[id].is_spec_visible) || self.is_member(self[id].access, owner, class)
        };
        // The constants of an opaque enum are not listed, and may hide what it inherits.
        let is_seen = |id: &FieldId| id.class == class || self[class].opacity.is_none();
        self.inherited_member(class, declared, is_inherited).filter(is_seen).map(Variable::Field)
    }

    /// Whether the class inherits a field that is not public beside another of its name. Java takes the accessible one.
    pub fn has_rival_fields(&self, class: ClassId, name: &str) -> bool {
        let Some(Variable::Field(first)) = self.member_variable(class, name, false, true) else { return false };
        let declared = |owner: ClassId| {
            self.of(owner).fields_by_name.get(name).copied().filter(|id| self[*id].kind == FieldKind::Java)
        };
        let is_rival = |owner: ClassId, id: FieldId| id != first && self.is_member(self[id].access, owner, class);
        self[first].access != Access::Public && self.inherited_member(class, declared, is_rival).is_some()
    }

    /// Those that code in `user` can name, without those that the class overrides. Access is left to the caller.
    /// Like `javac`, it keeps the static methods that are hidden.
    pub fn methods_named(&self, class: ClassId, name: &str, user: ClassId, in_jml: bool) -> Vec<MethodId> {
        let all = self[class].supertypes.iter().flat_map(|owner| self.declared_methods(*owner, name)).copied();
        let is_visible = |id: &MethodId| {
            let method = &self[*id];
            let is_internal = self.is_library(id.class) && method.access == Access::Private && !self.is_library(user);
            let stays_in_interface = method.is_static && id.class != class && self[id.class].is_interface();
            !is_internal && !stays_in_interface && (in_jml || !method.is_model)
        };
        let all: Vec<MethodId> = all.filter(is_visible).collect();
        let is_replaced = |id: MethodId| all.iter().any(|other| self.overrides(*other, id));
        // A bridge that only the JVM needs is no member of the class.
        let is_synthetic =
            |id: MethodId| matches!(self[id].origin, Origin::Bridge(provider) if !self.overrides(id, provider));
        all.iter().copied().filter(|id| !is_replaced(*id) && !is_synthetic(*id)).collect()
    }

    /// The overridden namesakes of `members` that have another signature in `site` than what overrides them, as in a raw
    /// type, or after an override by erasure. `javac` may still offer them to a call.
    pub fn uncovered_methods(&self, site: &Ty, members: &[MethodId]) -> Vec<MethodId> {
        let (Ty::Class(class, _), Some(first)) = (site, members.first()) else { return Vec::new() };
        let all = self[*class].supertypes.iter().flat_map(|owner| self.declared_methods(*owner, &self[*first].name));
        let is_overridden = |id: MethodId| all.clone().any(|other| self.overrides(*other, id));
        let covers = |own: MethodId, id: MethodId| {
            // `javac` looks for an override among the superclasses only.
            let is_seen = own.class == *class || !self[own.class].is_interface();
            let is_written_over = is_seen && self[own].origin == Origin::Written && self.overrides(own, id);
            self.extends(*class, own.class)
                && self.is_subsignature_in(site, own, id).is_ok()
                && (is_written_over || self.is_subsignature_in(site, id, own).is_ok())
        };
        let is_uncovered =
            |id: &MethodId| !self[*id].is_model && is_overridden(*id) && !members.iter().any(|own| covers(*own, *id));
        all.clone().copied().filter(|id| self[*id].origin == Origin::Written).filter(is_uncovered).collect()
    }

    pub fn is_method_of(&self, method: MethodId, class: ClassId) -> bool {
        self.is_member(self[method].access, method.class, class)
    }
}
