//! Java's types before erasure (JLS 4), and the relations between them.
//!
//! Some types are known only in part, so a relation has three answers: it holds, it does not, or there is a
//! [`Failure::Doubt`]. Whatever depends on a doubt is refused. Nothing is guessed.

mod capture;
mod hierarchy;
mod inference;
mod least_upper_bound;
mod subtyping;
mod unseen;
mod variables;

pub use capture::View;
pub use hierarchy::{ClassHeader, Hierarchy};
pub use inference::{Inference, Solution, too_hard};
pub use unseen::{Member, Names, Part, Unseen};
pub use variables::{Owner, TypeParameter, TypeParameters, Variable};

use super::{ClassId, IntKind, Type};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    Void,
    Null,
    Boolean,
    Integer(IntKind),
    Float(crate::ieee::Format),
    Class(ClassId, Arguments),
    Array(Rc<Ty>),
    Variable(Variable),
    /// Only as an argument. `?` extends `Object`.
    Wildcard(Variance, Rc<Ty>),
    /// An inferred type with several unrelated supertypes. A class comes first.
    Intersection(Rc<[Ty]>),
    /// What an [`Inference`] is to find.
    Inferred(u64),
    /// A type whose values are not supported.
    Opaque(Rc<Opaque>),
    LocSet,
    Seq,
    Map,
    Any,
    Tag,
}

/// Those of an inner class follow those of the classes around it. A raw type has none.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arguments(Option<Rc<[Ty]>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Extends,
    Super,
}

#[derive(Debug, PartialEq)]
pub struct Opaque {
    pub written: Rc<str>,
    pub identity: Identity,
}

/// Which type an opaque one is.
#[derive(Clone, Debug, PartialEq)]
pub enum Identity {
    /// A record, an enum with state, or a class that is not loaded.
    Class(Nominal, Arguments),
    /// It could be any reference type.
    Doubtful,
}

/// A class, loaded or not.
#[derive(Clone, Debug, PartialEq)]
pub enum Nominal {
    Loaded(ClassId),
    Unloaded(Rc<Unloaded>),
}

#[derive(Debug, PartialEq)]
pub struct Unloaded {
    pub name: Rc<str>,
    /// The packages or classes that it may stand in, sorted. There are several if imports with `*` leave a choice.
    pub homes: Vec<Rc<str>>,
}

/// Why a relation between types is not known to hold.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    No,
    /// With a noun phrase for what the answer depends on.
    Doubt(String),
}

pub type Holds = Result<(), Failure>;

pub fn holds(condition: bool) -> Holds {
    if condition { Ok(()) } else { Err(Failure::No) }
}

/// A conjunction: one that fails for certain settles it, whatever is in doubt.
pub fn all(parts: impl IntoIterator<Item = Holds>) -> Holds {
    let mut answer = Ok(());
    for part in parts {
        if part == Err(Failure::No) {
            return part;
        }
        answer = answer.and(part);
    }
    answer
}

/// A disjunction: one that holds settles it.
pub fn any(parts: impl IntoIterator<Item = Holds>) -> Holds {
    let mut answer = Err(Failure::No);
    for part in parts {
        match part {
            Ok(()) => return part,
            Err(Failure::Doubt(_)) => answer = part,
            Err(Failure::No) => {}
        }
    }
    answer
}

pub const INT: Ty = Ty::Integer(IntKind::Int);
pub const BIGINT: Ty = Ty::Integer(IntKind::Big);
pub const OBJECT: Ty = Ty::class(ClassId::OBJECT);

pub fn widens(from: IntKind, to: IntKind) -> bool {
    from == to || (from < to && to != IntKind::Char)
}

impl std::ops::Deref for Arguments {
    type Target = [Ty];
    fn deref(&self) -> &[Ty] {
        self.0.as_deref().unwrap_or_default()
    }
}

impl FromIterator<Ty> for Arguments {
    fn from_iter<I: IntoIterator<Item = Ty>>(types: I) -> Self {
        let types = Vec::from_iter(types);
        Arguments((!types.is_empty()).then(|| types.into()))
    }
}

impl Ty {
    /// Raw, if the class is generic.
    pub const fn class(id: ClassId) -> Ty {
        Ty::Class(id, Arguments(None))
    }

    pub fn array(element: Ty) -> Ty {
        Ty::Array(Rc::new(element))
    }

    pub fn opaque(written: impl Into<Rc<str>>, identity: Identity) -> Ty {
        Ty::Opaque(Rc::new(Opaque { written: written.into(), identity }))
    }

    /// The type of what is erroneous or unsupported, and has no name.
    pub fn unknown() -> Ty {
        Ty::opaque("?", Identity::Doubtful)
    }

    pub fn nominal(&self) -> Option<(Nominal, &Arguments)> {
        match (self, self.identity()) {
            (Ty::Class(id, arguments), _) => Some((Nominal::Loaded(*id), arguments)),
            (_, Some(Identity::Class(nominal, arguments))) => Some((nominal.clone(), arguments)),
            _ => None,
        }
    }

    pub fn identity(&self) -> Option<&Identity> {
        if let Ty::Opaque(opaque) = self { Some(&opaque.identity) } else { None }
    }

    /// Whether its values are references, supported or not.
    pub fn is_object(&self) -> bool {
        use Ty::*;
        matches!(self, Null | Class(..) | Array(_) | Variable(_) | Intersection(_) | Inferred(_) | Opaque(_))
    }

    /// Whether its erasure is opaque, or an array of such.
    pub fn is_unsupported(&self) -> bool {
        match self {
            Ty::Opaque(_) => true,
            Ty::Array(element) => element.is_unsupported(),
            Ty::Variable(variable) => variable.erasure().is_unsupported(),
            _ => false,
        }
    }

    /// Whether we cannot tell which of its supertypes `javac` would erase it to.
    pub fn has_unsure_erasure(&self) -> bool {
        match self {
            Ty::Intersection(parts) => parts[0] == OBJECT,
            Ty::Array(element) => element.has_unsure_erasure(),
            _ => false,
        }
    }

    /// JLS 4.7.
    pub fn is_reifiable(&self) -> bool {
        let is_unbounded = |ty: &Ty| matches!(ty, Ty::Wildcard(Variance::Extends, bound) if **bound == OBJECT);
        match self {
            Ty::Array(element) => element.is_reifiable(),
            Ty::Variable(_) | Ty::Intersection(_) => false,
            _ => self.parts().iter().all(is_unbounded),
        }
    }

    /// JLS 4.6.
    pub fn erasure(&self) -> Ty {
        match self {
            Ty::Class(id, _) => Ty::class(*id),
            Ty::Array(element) if !matches!(**element, Ty::Integer(_)) => Ty::array(element.erasure()),
            Ty::Variable(variable) => variable.erasure().clone(),
            Ty::Wildcard(Variance::Extends, bound) => bound.erasure(),
            Ty::Wildcard(Variance::Super, _) | Ty::Inferred(_) => OBJECT,
            Ty::Intersection(parts) => parts[0].erasure(),
            Ty::Opaque(opaque) if self.nominal().is_some_and(|(_, arguments)| !arguments.is_empty()) => {
                let Identity::Class(nominal, _) = &opaque.identity else { return self.clone() };
                Ty::opaque(opaque.written.clone(), Identity::Class(nominal.clone(), Arguments::default()))
            }
            _ => self.clone(),
        }
    }

    /// The erasure, as the [`Program`](super::Program) has it.
    pub fn erased(&self) -> Type {
        match self {
            Ty::Void => Type::Void,
            Ty::Null => Type::Null,
            Ty::Boolean => Type::Boolean,
            Ty::Integer(kind) => Type::Integer(*kind),
            Ty::Float(format) => Type::Float(*format),
            Ty::Class(id, _) => Type::Class(*id),
            Ty::Array(element) => match element.erased() {
                Type::Unsupported(name) => Type::Unsupported(format!("{name}[]").into()),
                element => Type::Array(Rc::new(element)),
            },
            Ty::Opaque(opaque) => Type::Unsupported(opaque.written.clone()),
            Ty::LocSet => Type::LocSet,
            Ty::Seq => Type::Seq,
            Ty::Map => Type::Map,
            Ty::Any => Type::Any,
            Ty::Tag => Type::Tag,
            Ty::Variable(_) | Ty::Wildcard(..) | Ty::Intersection(_) | Ty::Inferred(_) => self.erasure().erased(),
        }
    }

    /// The types directly inside it. The bounds of a variable are not.
    fn parts(&self) -> &[Ty] {
        match self {
            Ty::Array(inner) | Ty::Wildcard(_, inner) => std::slice::from_ref(inner),
            Ty::Intersection(parts) => parts,
            _ => self.nominal().map_or(&[], |(_, arguments)| arguments),
        }
    }

    /// Whether it, or a type inside it, passes the test.
    pub fn mentions(&self, test: &impl Fn(&Ty) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }

    /// Whether it has more than `limit` nodes, of which it counts no more than that.
    pub fn exceeds(&self, limit: usize) -> bool {
        let count = std::cell::Cell::new(0);
        self.mentions(&|_| count.replace(count.get() + 1) >= limit)
    }

    /// With each variable for which there is a `value` replaced by it.
    pub fn replaced(&self, value: &impl Fn(&Ty) -> Option<Ty>) -> Ty {
        let each = |parts: &[Ty]| parts.iter().map(|part| part.replaced(value)).collect::<Arguments>();
        match self {
            Ty::Variable(_) | Ty::Inferred(_) => value(self).unwrap_or_else(|| self.clone()),
            _ if self.parts().is_empty() => self.clone(),
            Ty::Class(id, arguments) => Ty::Class(*id, each(arguments)),
            Ty::Intersection(parts) => Ty::Intersection(each(parts).to_vec().into()),
            // A wildcard takes a variable's place only where a type is compared without being captured.
            Ty::Array(element) => match element.replaced(value) {
                Ty::Wildcard(..) => Ty::unknown(),
                element => Ty::array(element),
            },
            Ty::Wildcard(variance, bound) => match bound.replaced(value) {
                inner @ Ty::Wildcard(Variance::Extends, _) if *variance == Variance::Extends => inner,
                Ty::Wildcard(..) => Ty::unknown(),
                bound => Ty::Wildcard(*variance, Rc::new(bound)),
            },
            Ty::Opaque(opaque) => match &opaque.identity {
                Identity::Class(nominal, arguments) => {
                    Ty::opaque(opaque.written.clone(), Identity::Class(nominal.clone(), each(arguments)))
                }
                _ => self.clone(),
            },
            _ => self.clone(),
        }
    }

    pub fn substituted(&self, variables: &[Variable], values: &[Ty]) -> Ty {
        if variables.is_empty() {
            return self.clone();
        }
        self.replaced(&|ty| {
            let Ty::Variable(variable) = ty else { return None };
            values.get(variables.iter().position(|own| own == variable)?).cloned()
        })
    }

    /// A noun phrase for why the type is unsupported.
    pub fn cause(&self) -> String {
        match self.erased() {
            Type::Unsupported(name) if !name.starts_with('?') => format!("the type `{name}`"),
            _ => "a value of an unsupported type".into(),
        }
    }
}
