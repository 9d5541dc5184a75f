//! Questions about the class hierarchy, and lists of members. What follows from a class's outline is noted as a look at
//! that alone, so that the answer outlasts an edit of code or of a specification.

use super::{
    Class, ClassId, ClassKind, Expr, Field, FieldId, Item, Method, MethodId, Placeholder, PlaceholderId, Program, Type,
};
use crate::syntax::FileId;
use std::rc::Rc;

impl Program {
    /// Whether the field holds the enclosing object of an inner class.
    pub fn is_enclosing(&self, field: FieldId) -> bool {
        self.outline(field.class).enclosing == Some(field)
    }

    /// For a look at nothing but the class's [outline](Item::outline).
    pub(super) fn outline(&self, id: ClassId) -> &Class {
        if !self.is_library(id) {
            Item::outline(id).note();
        }
        &self.classes[id.0 as usize]
    }

    /// Likewise.
    fn method_outlines(&self, class: ClassId) -> &[Rc<Method>] {
        self.outline(class);
        &self.methods[class.0 as usize]
    }

    /// The built-in class with this simple name.
    ///
    /// # Panics
    /// If the library has no such class.
    pub fn library_class(&self, name: &str) -> ClassId {
        let mut library = self.classes.iter().take_while(|class| class.span.file == FileId::LIBRARY);
        match library.position(|class| &*class.name == name) {
            Some(index) => ClassId(index as u32),
            None => panic!("the library has no class {name}"),
        }
    }

    pub fn is_library(&self, class: ClassId) -> bool {
        self.classes[class.0 as usize].span.file == FileId::LIBRARY
    }

    /// Java's subtyping between reference types. Any other type is a subtype of itself alone.
    pub fn is_subtype(&self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Null, Type::Class(_) | Type::Array(_)) => true,
            (Type::Class(sub), Type::Class(sup)) => self.outline(*sub).supertypes.contains(sup),
            (Type::Array(_), Type::Class(sup)) => *sup == ClassId::OBJECT,
            (Type::Array(sub), Type::Array(sup)) => self.is_subtype(sub, sup),
            _ => sub == sup,
        }
    }

    /// The type as Java or JML writes it, with each class by its key.
    pub fn type_name(&self, ty: &Type) -> String {
        use super::IntKind::*;
        match ty {
            Type::Void => "void",
            Type::Null => "null",
            Type::Boolean => "boolean",
            Type::Integer(Byte) => "byte",
            Type::Integer(Short) => "short",
            Type::Integer(Char) => "char",
            Type::Integer(Int) => "int",
            Type::Integer(Long) => "long",
            Type::Integer(Big) => "\\bigint",
            Type::Float(format) => format.name(),
            Type::Class(class) => &self.outline(*class).key,
            Type::Array(element) => return self.type_name(element) + "[]",
            Type::LocSet => "\\locset",
            Type::Seq => "\\seq",
            Type::Any => "any",
            Type::Map => "\\map",
            Type::Tag => "\\TYPE",
            Type::Unsupported(name) => name,
        }
        .to_string()
    }

    /// What a virtual call of `method` runs on an object of exactly `class`. `None` if the class does not have the
    /// method, or has it only as an abstract one. A library, native or model method may be the answer without a body.
    pub fn implementation(&self, class: ClassId, method: MethodId) -> Option<MethodId> {
        Overriding::implementation(self, class, method)
    }

    pub fn class_ids(&self) -> impl Iterator<Item = ClassId> + Clone + use<> {
        Item::CLASSES.note();
        (0..self.classes.len() as u32).map(ClassId)
    }

    pub fn classes(&self) -> impl Iterator<Item = (ClassId, &Class)> + Clone {
        self.class_ids().map(|id| (id, &self[id]))
    }

    /// For tests that need a program which no source gives.
    pub fn class_mut(&mut self, id: ClassId) -> &mut Class {
        Rc::make_mut(&mut self.classes[id.0 as usize])
    }

    /// With the static initialisers.
    pub fn methods(&self) -> impl Iterator<Item = (MethodId, &Method)> {
        let all = self.class_ids().flat_map(|class| MethodId::all(class, self.method_outlines(class).len()));
        all.map(|id| (id, &self[id]))
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.classes().flat_map(|(_, class)| &class.declared_fields)
    }

    pub fn placeholders(&self) -> impl Iterator<Item = (PlaceholderId, &Placeholder)> {
        self.class_ids().flat_map(|class| self.placeholders_of(class))
    }

    /// Those of the class's invariants, then those of its methods.
    pub fn placeholders_of(&self, class: ClassId) -> impl Iterator<Item = (PlaceholderId, &Placeholder)> {
        let of_methods = self[class].methods.iter().map(|id| (Some(*id), &self[*id].placeholders));
        [(None, &self[class].placeholders)].into_iter().chain(of_methods).flat_map(move |(method, own)| {
            (0..).zip(own).map(move |(index, placeholder)| (PlaceholderId { class, method, index }, placeholder))
        })
    }
}

impl Method {
    /// The defs of its loops' placeholders. A walk of the body does not come to them.
    pub fn loop_defs(&self) -> impl Iterator<Item = &Expr> {
        let of_loops = self.placeholders.iter().filter(|placeholder| placeholder.kind.is_of_loop());
        of_loops.filter_map(|placeholder| Some(&*placeholder.def.as_ref()?.expr))
    }
}

/// What dynamic dispatch depends on. It is known once the declarations are resolved, before there is a [`Program`].
pub(super) trait Overriding {
    fn supertypes(&self, class: ClassId) -> &[ClassId];
    /// The class and its superclasses. An interface has none of either.
    fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId>;
    fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId>;
    fn is_abstract(&self, method: MethodId) -> bool;
    fn overrides(&self, method: MethodId, other: MethodId) -> bool;

    fn implementation(&self, class: ClassId, method: MethodId) -> Option<MethodId> {
        if !self.supertypes(class).contains(&method.class) {
            return None;
        }
        let declared = |owner: ClassId| match owner == method.class {
            true => Some(method),
            false => self.methods_of(owner).find(|own| self.overrides(*own, method)),
        };
        if let Some(found) = self.superclasses(class).find_map(declared) {
            return (!self.is_abstract(found)).then_some(found);
        }
        let inherited: Vec<MethodId> = self.supertypes(class).iter().filter_map(|&owner| declared(owner)).collect();
        let is_replaced = |candidate: MethodId| inherited.iter().any(|&other| self.overrides(other, candidate));
        inherited.iter().copied().find(|candidate| !self.is_abstract(*candidate) && !is_replaced(*candidate))
    }
}

impl Overriding for Program {
    fn supertypes(&self, class: ClassId) -> &[ClassId] {
        &self.outline(class).supertypes
    }

    fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let first = Some(class).filter(|_| self.outline(class).kind != ClassKind::Interface);
        std::iter::successors(first, |class| self.outline(*class).superclass)
    }

    fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> {
        self.outline(class).methods.iter().copied()
    }

    fn is_abstract(&self, method: MethodId) -> bool {
        self.method_outlines(method.class)[method.index as usize].is_abstract
    }

    fn overrides(&self, method: MethodId, other: MethodId) -> bool {
        self.method_outlines(method.class)[method.index as usize].overrides.contains(&other)
    }
}

impl MethodId {
    /// The first `count` of a class.
    pub(super) fn all(class: ClassId, count: usize) -> impl Iterator<Item = MethodId> + Clone {
        (0..count as u32).map(move |index| MethodId { class, index })
    }
}

impl ClassId {
    /// The library declares `Object` first.
    pub const OBJECT: ClassId = ClassId(0);
}
