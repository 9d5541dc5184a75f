//! The declarations of a program, resolved: what any member may need to know of any other. They hold no place in the
//! source, and nothing of a body or a contract, so most edits leave them as they are.

mod class_names;
mod classes;
mod generic_classes;
mod keys;
mod local_classes;
mod members;
mod overriding;
mod signatures;
mod written_types;

pub use class_names::{Found, TypeScope};
pub use classes::hierarchy;
pub use local_classes::{LambdaTargets, declare_stand_ins};
pub use members::Variable;
pub use overriding::link_methods;
pub use signatures::{declare_members, field_type, method_header, purity};

use super::grouping::Access;
use super::queries::Overriding;
use super::types::{ClassHeader, Hierarchy, Ty, TypeParameters};
use super::{ClassId, FieldId, FieldKind, MethodId, Purity};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::ops::{Deref, Index};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Declarations {
    pub hierarchy: Rc<Hierarchy>,
    /// For each class.
    members: Vec<Rc<Signatures>>,
    /// From the `in` and `maps` clauses: a model field, and a field with what the first covers of it.
    pub data_groups: Vec<(FieldId, FieldId, Mapped)>,
    /// The user's classes whose members have been looked at. Every look goes through [`Declarations::of`].
    reads: RefCell<Vec<ClassId>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mapped {
    Itself,
    /// `f[*]`
    Elements,
    /// `f.*`
    Fields,
    /// `f.g`
    Field(FieldId),
}

/// The members that one class declares.
#[derive(Clone, Default, PartialEq)]
pub struct Signatures {
    pub fields: Vec<FieldSignature>,
    /// Those that are written, in order, then those that the source implies.
    pub methods: Vec<MethodSignature>,
    pub fields_by_name: FxHashMap<Rc<str>, FieldId>,
    pub methods_by_name: FxHashMap<Rc<str>, Vec<MethodId>>,
    pub constructors: Vec<MethodId>,
    /// In an inner class, the field for the enclosing object. It comes last, and no name means it.
    pub enclosing: Option<FieldId>,
}

#[derive(Clone, PartialEq)]
pub struct FieldSignature {
    pub name: Rc<str>,
    pub ty: Ty,
    /// The `T` of a `\seq<T>`.
    pub element_class: Option<Ty>,
    pub kind: FieldKind,
    pub access: Access,
    pub is_static: bool,
    pub is_final: bool,
    pub is_spec_visible: bool,
    pub has_initialiser: bool,
    pub constancy: Constancy,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Integer(i64),
    /// With its code.
    Float(crate::ieee::Format, i64),
    Boolean(bool),
    Text(Rc<[u16]>),
}

/// Whether a variable is a constant variable (JLS 4.12.4).
#[derive(Clone, PartialEq)]
pub enum Constancy {
    Varies,
    Is(Constant),
    /// It may be, with a value that we cannot compute.
    Opaque,
    /// It is none, but a field of an enum, with these values in the constants.
    PerConstant(Rc<[Constant]>),
    /// Its initialiser is still to be evaluated.
    Undecided,
}

#[derive(Clone, PartialEq)]
pub struct MethodSignature {
    /// A constructor has its class's simple name.
    pub name: Rc<str>,
    /// See [`Method::key`](super::Method::key).
    pub key: Rc<str>,
    pub origin: Origin,
    pub access: Access,
    pub is_constructor: bool,
    pub is_static: bool,
    pub is_final: bool,
    pub is_abstract: bool,
    pub is_varargs: bool,
    /// The class whose type parameters its types mention. A method that the source implies has another's types.
    pub typed_in: ClassId,
    pub type_parameters: TypeParameters,
    pub parameters: Vec<Parameter>,
    pub result: Ty,
    pub throws: Vec<ClassId>,
    /// Every method that this one overrides or implements, directly or not.
    pub overrides: Vec<MethodId>,
    pub is_model: bool,
    pub is_helper: bool,
    pub purity: Purity,
    pub assigns_nothing: bool,
    pub is_two_state: bool,
    pub result_nullable: bool,
}

#[derive(Clone, PartialEq)]
pub struct Parameter {
    pub name: Rc<str>,
    pub ty: Ty,
    pub nullable: bool,
}

#[derive(Clone, PartialEq)]
pub enum Origin {
    Written,
    DefaultConstructor,
    /// It passes a call on to a superclass's method, which implements an interface that the superclass does not name.
    Bridge(MethodId),
    /// It stands for whatever the class runs in place of an inherited method, where we cannot tell what that is.
    Opaque(Rc<str>),
}

impl Deref for Declarations {
    type Target = Hierarchy;
    fn deref(&self) -> &Hierarchy {
        &self.hierarchy
    }
}

impl Index<ClassId> for Declarations {
    type Output = ClassHeader;
    fn index(&self, id: ClassId) -> &ClassHeader {
        &self.hierarchy[id]
    }
}

impl Index<FieldId> for Declarations {
    type Output = FieldSignature;
    fn index(&self, id: FieldId) -> &FieldSignature {
        &self.of(id.class).fields[id.index as usize]
    }
}

impl Index<MethodId> for Declarations {
    type Output = MethodSignature;
    fn index(&self, id: MethodId) -> &MethodSignature {
        &self.of(id.class).methods[id.index as usize]
    }
}

impl Declarations {
    /// With the members of `base`, whose classes the hierarchy starts with, and none yet for the others.
    pub fn over(base: &Declarations, hierarchy: Hierarchy) -> Declarations {
        let mut members = base.members.clone();
        members.resize(hierarchy.classes.len(), Rc::default());
        Declarations { hierarchy: Rc::new(hierarchy), members, ..Declarations::default() }
    }

    pub fn of(&self, class: ClassId) -> &Signatures {
        let mut reads = self.reads.borrow_mut();
        if !self.is_library(class) && !reads.iter().rev().take(4).any(|read| *read == class) {
            reads.push(class);
        }
        &self.members[class.0 as usize]
    }

    fn of_mut(&mut self, class: ClassId) -> &mut Signatures {
        Rc::make_mut(&mut self.members[class.0 as usize])
    }

    pub fn set_constancy(&mut self, field: FieldId, constancy: Constancy) {
        self.of_mut(field.class).fields[field.index as usize].constancy = constancy;
    }

    /// With the classes whose members it has looked at.
    pub fn recording<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<ClassId>) {
        self.reads.take();
        let result = work();
        let mut reads = self.reads.take();
        reads.sort();
        reads.dedup();
        (result, reads)
    }

    /// For each class, whether its members differ from those in `earlier`. `None` if the classes themselves do.
    pub fn changes_since(&self, earlier: &Declarations) -> Option<Vec<bool>> {
        let differs = |(now, before): (&Rc<Signatures>, &Rc<Signatures>)| !Rc::ptr_eq(now, before) && now != before;
        (self.hierarchy == earlier.hierarchy && self.data_groups == earlier.data_groups)
            .then(|| self.members.iter().zip(&earlier.members).map(differs).collect())
    }

    pub fn field_ids(&self, class: ClassId) -> impl Iterator<Item = FieldId> + use<> {
        (0..self.of(class).fields.len() as u32).map(move |index| FieldId { class, index })
    }

    /// For a constructor of an inner class, the field that it takes a value for before its written parameters.
    pub fn enclosing_parameter(&self, method: MethodId) -> Option<FieldId> {
        self.of(method.class).enclosing.filter(|_| self[method].is_constructor)
    }

    /// The methods of this name that the class itself declares.
    pub fn declared_methods(&self, class: ClassId, name: &str) -> &[MethodId] {
        self.of(class).methods_by_name.get(name).map_or(&[], Vec::as_slice)
    }
}

impl Overriding for Declarations {
    fn supertypes(&self, class: ClassId) -> &[ClassId] {
        &self[class].supertypes
    }

    fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.upwards(class).filter(|own| !self[*own].is_interface())
    }

    fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> {
        MethodId::all(class, self.of(class).methods.len())
    }

    fn is_abstract(&self, method: MethodId) -> bool {
        self[method].is_abstract
    }

    fn overrides(&self, method: MethodId, other: MethodId) -> bool {
        self[method].overrides.contains(&other)
    }
}
