//! The classes of a program as types: their names, nesting, type parameters and supertypes, without their members.

use super::{Ty, TypeParameters, Unseen, Variable};
use crate::program::grouping::{Access, FileScope};
use crate::program::{ClassId, ClassKind, Purity};
use rustc_hash::FxHashMap;
use std::ops::Index;
use std::rc::Rc;

#[derive(Clone, Default, PartialEq)]
pub struct Hierarchy {
    pub classes: Vec<Rc<ClassHeader>>,
    /// The classes of the built-in library, which come first.
    pub library: Rc<FxHashMap<Rc<str>, ClassId>>,
    /// The user's top-level classes, by simple name.
    pub top_level: FxHashMap<Rc<str>, Vec<ClassId>>,
}

#[derive(Clone, PartialEq)]
pub struct ClassHeader {
    pub name: Rc<str>,
    /// See [`Class::key`](crate::program::Class::key).
    pub key: Rc<str>,
    pub file: Rc<FileScope>,
    pub outer: Option<ClassId>,
    pub nested: FxHashMap<Rc<str>, ClassId>,
    pub kind: ClassKind,
    pub access: Access,
    /// Nested and not static.
    pub is_inner: bool,
    pub is_final: bool,
    pub enum_constants: Vec<Rc<str>>,
    pub own_parameters: TypeParameters,
    /// For an inner class those of the classes around it, then its own.
    pub parameters: Vec<Variable>,
    /// As written, loaded or not.
    pub direct_supertypes: Vec<Ty>,
    /// `None` for `Object` and for interfaces.
    pub superclass: Option<ClassId>,
    /// The class itself, then all its loaded supertypes.
    pub supertypes: Vec<ClassId>,
    /// The parts that it adds to its loaded supertypes, and that we do not see.
    pub unseen: Vec<Unseen>,
    /// What it is, if its code is not read: it is known as a subtype, and unsupported as a type.
    pub opacity: Option<&'static str>,
    /// What JML says for all its members.
    pub nullable_by_default: bool,
    pub purity: Purity,
}

impl ClassHeader {
    /// A top-level class that is not generic, before it has supertypes.
    pub fn new(name: Rc<str>, kind: ClassKind, file: Rc<FileScope>) -> ClassHeader {
        ClassHeader {
            key: name.clone(),
            name,
            file,
            outer: None,
            nested: FxHashMap::default(),
            kind,
            access: Access::Public,
            is_inner: false,
            is_final: false,
            enum_constants: Vec::new(),
            own_parameters: TypeParameters::default(),
            parameters: Vec::new(),
            direct_supertypes: Vec::new(),
            superclass: None,
            supertypes: Vec::new(),
            unseen: Vec::new(),
            opacity: None,
            nullable_by_default: false,
            purity: Purity::Impure,
        }
    }

    pub fn is_interface(&self) -> bool {
        self.kind == ClassKind::Interface
    }
}

impl Index<ClassId> for Hierarchy {
    type Output = ClassHeader;
    fn index(&self, id: ClassId) -> &ClassHeader {
        &self.classes[id.0 as usize]
    }
}

impl Hierarchy {
    pub fn ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    pub fn is_library(&self, class: ClassId) -> bool {
        (class.0 as usize) < self.library.len()
    }

    /// A library class such as `Integer`, of which only static members are known.
    pub fn is_holder(&self, class: ClassId) -> bool {
        self.is_library(class) && self[class].kind == ClassKind::Abstract
    }

    pub fn extends(&self, class: ClassId, other: ClassId) -> bool {
        self[class].supertypes.contains(&other)
    }

    pub fn is_throwable(&self, class: ClassId) -> bool {
        self.library.get("Throwable").is_some_and(|top| self.extends(class, *top))
    }

    pub fn share_package(&self, a: ClassId, b: ClassId) -> bool {
        self[a].file.package == self[b].file.package
    }

    /// The class, then those around it.
    pub fn outwards(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |class| self[*class].outer)
    }

    /// The class, then its superclasses.
    pub fn upwards(&self, class: ClassId) -> impl Iterator<Item = ClassId> + Clone {
        std::iter::successors(Some(class), |class| self[*class].superclass)
    }

    /// Whether `class` declares or inherits a member that `owner` declares.
    pub fn is_member(&self, access: Access, owner: ClassId, class: ClassId) -> bool {
        match access {
            Access::Private => owner == class,
            Access::Package => {
                self.upwards(class).take_while(|heir| *heir != owner).all(|heir| self.share_package(heir, owner))
            }
            Access::Protected | Access::Public => true,
        }
    }

    /// Whether an import in the file of `user` brings in something that `owner` declares.
    pub fn is_importable(&self, access: Access, owner: ClassId, user: ClassId) -> bool {
        access == Access::Public || (access != Access::Private && self.share_package(owner, user))
    }

    /// The field or class of one name that `class` has. One that is not inherited still hides those above it.
    pub fn inherited_member<T: Copy>(
        &self,
        class: ClassId,
        declared: impl Fn(ClassId) -> Option<T>,
        is_inherited: impl Fn(ClassId, T) -> bool,
    ) -> Option<T> {
        let (mut waiting, mut next) = (Vec::new(), 0);
        let mut owner = class;
        loop {
            match declared(owner) {
                Some(member) if is_inherited(owner, member) => return Some(member),
                Some(_) => {}
                None => {
                    for direct in &self[owner].direct_supertypes {
                        match direct.nominal() {
                            Some((super::Nominal::Loaded(id), _)) if !waiting.contains(&id) => waiting.push(id),
                            _ => {}
                        }
                    }
                }
            }
            (owner, next) = (*waiting.get(next)?, next + 1);
        }
    }
}
