//! Type variables, declared or captured. Each carries its own bounds.

use super::Ty;
use crate::program::{ClassId, MethodId};
use std::rc::Rc;

/// What declares a list of variables. With a position in that list, it is a variable's identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Class(ClassId),
    Method(MethodId),
    /// One capture conversion.
    Capture(u64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    pub name: Rc<str>,
    pub erasure: Ty,
    /// Empty for `Object`. They may mention the list's own variables, in the form that these had before they had
    /// bounds, so that no list holds itself.
    pub upper: Vec<Ty>,
    pub lower: Option<Ty>,
}

#[derive(Clone, Debug)]
pub struct Variable {
    owner: Owner,
    index: u32,
    list: Rc<Vec<TypeParameter>>,
}

/// The variables that one declaration introduces.
#[derive(Clone, Debug, Default)]
pub struct TypeParameters(Vec<Variable>);

impl PartialEq for Variable {
    fn eq(&self, other: &Variable) -> bool {
        (self.owner, self.index) == (other.owner, other.index)
    }
}

/// Unlike single variables, lists are compared with their bounds.
impl PartialEq for TypeParameters {
    fn eq(&self, other: &TypeParameters) -> bool {
        self.0 == other.0 && self.0.first().map(|first| &first.list) == other.0.first().map(|first| &first.list)
    }
}

impl std::ops::Deref for TypeParameters {
    type Target = [Variable];
    fn deref(&self) -> &[Variable] {
        &self.0
    }
}

impl TypeParameters {
    pub fn new(owner: Owner, list: Vec<TypeParameter>) -> TypeParameters {
        let (count, list) = (list.len() as u32, Rc::new(list));
        TypeParameters((0..count).map(|index| Variable { owner, index, list: list.clone() }).collect())
    }
}

impl Variable {
    fn parameter(&self) -> &TypeParameter {
        &self.list[self.index as usize]
    }

    pub fn name(&self) -> &Rc<str> {
        &self.parameter().name
    }

    pub fn erasure(&self) -> &Ty {
        &self.parameter().erasure
    }

    pub fn is_captured(&self) -> bool {
        matches!(self.owner, Owner::Capture(_))
    }

    pub fn ty(&self) -> Ty {
        Ty::Variable(self.clone())
    }

    /// At least one.
    pub fn upper_bounds(&self) -> Vec<Ty> {
        let complete = |ty: &Ty| match ty {
            Ty::Variable(own) if own.owner == self.owner => Some(Variable { index: own.index, ..self.clone() }.ty()),
            _ => None,
        };
        match &self.parameter().upper[..] {
            [] => vec![super::OBJECT],
            bounds => bounds.iter().map(|bound| bound.replaced(&complete)).collect(),
        }
    }

    pub fn lower_bound(&self) -> Option<&Ty> {
        self.parameter().lower.as_ref()
    }
}
