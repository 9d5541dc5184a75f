//! Questions about the class hierarchy.

use super::{ClassId, ClassKind, MethodId, Program, Type};
use crate::syntax::FileId;

impl Program {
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
        self[class].span.file == FileId::LIBRARY
    }

    /// Java's subtyping between reference types. Any other type is a subtype of itself alone.
    pub fn is_subtype(&self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Null, Type::Class(_) | Type::Array(_)) => true,
            (Type::Class(sub), Type::Class(sup)) => self[*sub].supertypes.contains(sup),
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
            Type::Class(class) => &self[*class].key,
            Type::Array(element) => return self.type_name(element) + "[]",
            Type::LocSet => "\\locset",
            Type::Seq => "\\seq",
            Type::Any => "any",
            Type::Tag => "\\TYPE",
            Type::Unsupported(name) => name,
        }
        .to_string()
    }

    /// What a virtual call of `method` runs on an object of exactly `class`. `None` if the class does not have the
    /// method, or has it only as an abstract one. A library, native or model method may be the answer without a body.
    pub fn implementation(&self, class: ClassId, method: MethodId) -> Option<MethodId> {
        if !self[class].supertypes.contains(&self[method].class) {
            return None;
        }
        let declared = |owner: ClassId| {
            self[owner].methods.iter().copied().find(|&own| own == method || self[own].overrides.contains(&method))
        };
        let mut next = Some(class);
        while let Some(owner) = next {
            if let Some(found) = declared(owner).filter(|_| self[owner].kind != ClassKind::Interface) {
                return (!self[found].is_abstract).then_some(found);
            }
            next = self[owner].superclass;
        }
        let inherited: Vec<MethodId> = self[class].supertypes.iter().filter_map(|&owner| declared(owner)).collect();
        inherited.iter().copied().find(|candidate| {
            !self[*candidate].is_abstract && !inherited.iter().any(|&other| self[other].overrides.contains(candidate))
        })
    }
}

impl ClassId {
    /// The library declares `Object` first.
    pub const OBJECT: ClassId = ClassId(0);
}
