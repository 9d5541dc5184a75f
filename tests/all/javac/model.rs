//! The generator's picture of a program. Its typing is rough on purpose: javac has the last word.

use itertools::Itertools;

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    /// `void` too.
    Primitive(&'static str),
    /// As it is written.
    Jdk(&'static str),
    /// A generic class without arguments is raw.
    Class(usize, Vec<Ty>),
    Variable(&'static str),
    Array(Box<Ty>),
    Extends(Box<Ty>),
    Super(Box<Ty>),
    Null,
}

pub const OBJECT: Ty = Ty::Jdk("Object");
pub const STRING: Ty = Ty::Jdk("String");
pub const INT: Ty = Ty::Primitive("int");
pub const BOOLEAN: Ty = Ty::Primitive("boolean");
pub const VOID: Ty = Ty::Primitive("void");

/// The common ones stand twice.
pub const BOXES: [(&str, &str); 11] = [
    ("int", "Integer"),
    ("int", "Integer"),
    ("long", "Long"),
    ("long", "Long"),
    ("double", "Double"),
    ("double", "Double"),
    ("float", "Float"),
    ("char", "Character"),
    ("short", "Short"),
    ("byte", "Byte"),
    ("boolean", "Boolean"),
];

/// A type parameter, and its bounds.
pub type Parameter = (&'static str, Vec<Ty>);
pub type Bindings = Vec<(&'static str, Ty)>;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Concrete,
    Abstract,
    Interface,
    Enum,
    Record,
}

#[derive(Clone)]
pub struct Class {
    pub name: &'static str,
    pub package: &'static str,
    pub file: usize,
    pub outer: Option<usize>,
    pub is_inner: bool,
    pub access: &'static str,
    pub kind: Kind,
    pub parameters: Vec<Parameter>,
    pub supertypes: Vec<Ty>,
    pub members: Vec<Member>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Field,
    Method,
    Constructor,
}

#[derive(Clone)]
pub struct Member {
    pub role: Role,
    pub name: &'static str,
    pub access: &'static str,
    pub is_static: bool,
    pub is_final: bool,
    pub is_abstract: bool,
    pub is_varargs: bool,
    /// A record's header declares it.
    pub is_implied: bool,
    pub parameters: Vec<Parameter>,
    pub takes: Vec<Ty>,
    pub ty: Ty,
}

/// The class in which code stands, and the type variables that it sees.
#[derive(Clone)]
pub struct Scope {
    pub class: usize,
    pub parameters: Vec<Parameter>,
}

impl Ty {
    pub fn array(self) -> Ty {
        Ty::Array(Box::new(self))
    }

    pub fn is_primitive(&self) -> bool {
        matches!(self, Ty::Primitive(_))
    }

    pub fn boxed(&self) -> Option<Ty> {
        BOXES.iter().find(|pair| Ty::Primitive(pair.0) == *self).map(|pair| Ty::Jdk(pair.1))
    }

    pub fn unboxed(&self) -> Option<Ty> {
        BOXES.iter().find(|pair| Ty::Jdk(pair.1) == *self).map(|pair| Ty::Primitive(pair.0))
    }

    pub fn with(&self, bindings: &Bindings) -> Ty {
        match self {
            Ty::Variable(name) => bindings.iter().find(|one| one.0 == *name).map_or(self, |one| &one.1).clone(),
            Ty::Class(class, arguments) => Ty::Class(*class, arguments.iter().map(|ty| ty.with(bindings)).collect()),
            Ty::Array(element) => element.with(bindings).read().array(),
            Ty::Extends(bound) => Ty::Extends(Box::new(bound.with(bindings).read())),
            Ty::Super(bound) => Ty::Super(Box::new(bound.with(bindings).read())),
            _ => self.clone(),
        }
    }

    /// What is known of a value that comes out of a wildcard.
    pub fn read(self) -> Ty {
        match self {
            Ty::Extends(bound) => *bound,
            Ty::Super(_) => OBJECT,
            ty => ty,
        }
    }

    /// What may go into a wildcard.
    pub fn written(self) -> Ty {
        match self {
            Ty::Extends(_) => Ty::Null,
            Ty::Super(bound) => *bound,
            ty => ty,
        }
    }

    pub fn erased(&self, parameters: &[Parameter]) -> Ty {
        match self {
            Ty::Variable(name) => bounds(name, parameters).first().map_or(OBJECT, |bound| match bound {
                Ty::Variable(_) => OBJECT,
                _ => bound.erased(parameters),
            }),
            Ty::Class(class, _) => Ty::Class(*class, Vec::new()),
            Ty::Array(element) => element.erased(parameters).array(),
            _ => self.clone(),
        }
    }
}

fn bounds<'a>(name: &str, parameters: &'a [Parameter]) -> &'a [Ty] {
    parameters.iter().rfind(|one| one.0 == name).map_or(&[], |one| &one.1)
}

impl Member {
    pub fn public(role: Role, name: &'static str, takes: Vec<Ty>, ty: Ty) -> Member {
        let [is_static, is_final, is_abstract, is_varargs, is_implied] = [false; 5];
        let (access, parameters) = ("public ", Vec::new());
        Member { role, name, access, is_static, is_final, is_abstract, is_varargs, is_implied, parameters, takes, ty }
    }

    pub fn with(&self, bindings: &Bindings) -> Member {
        let free = bindings.iter().filter(|one| self.parameters.iter().all(|own| own.0 != one.0)).cloned().collect();
        let all = |types: &[Ty]| types.iter().map(|ty| ty.with(&free)).collect_vec();
        let parameters = self.parameters.iter().map(|(name, bounds)| (*name, all(bounds))).collect();
        Member { takes: all(&self.takes), ty: self.ty.with(&free), parameters, ..self.clone() }
    }
}

#[derive(Default)]
pub struct Model {
    pub classes: Vec<Class>,
    /// Whether a primitive and its box fit each other.
    pub has_boxing: bool,
}

impl Model {
    pub fn own_type(&self, class: usize) -> Ty {
        Ty::Class(class, self.classes[class].parameters.iter().map(|one| Ty::Variable(one.0)).collect())
    }

    /// `None` in a program without the JDK's generic classes.
    pub fn comparable(&self, to: Ty) -> Option<Ty> {
        Some(Ty::Class(self.classes.iter().position(|class| class.name == "Comparable")?, vec![to]))
    }

    pub fn enclosing(&self, class: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(class), |class| self.classes[*class].outer)
    }

    pub fn bindings(&self, class: usize, arguments: &[Ty]) -> Bindings {
        let parameters = &self.classes[class].parameters;
        let argument = |(index, one): (usize, &Parameter)| {
            (one.0, arguments.get(index).cloned().unwrap_or_else(|| Ty::Variable(one.0).erased(parameters)))
        };
        parameters.iter().enumerate().map(argument).collect()
    }

    /// The type itself first.
    pub fn supertypes(&self, ty: &Ty, scope: &Scope) -> Vec<Ty> {
        let direct = match ty {
            Ty::Class(class, arguments) => {
                let bindings = self.bindings(*class, arguments);
                self.classes[*class].supertypes.iter().map(|ty| ty.with(&bindings)).collect()
            }
            Ty::Variable(name) => {
                // A variable that hides another of its name can seem to be its own bound.
                let rest = scope.parameters.iter().filter(|one| one.0 != *name).cloned().collect();
                let outside = Scope { class: scope.class, parameters: rest };
                let above = bounds(name, &scope.parameters).iter().flat_map(|bound| self.supertypes(bound, &outside));
                return [ty.clone()].into_iter().chain(above).collect();
            }
            _ if *ty == STRING || ty.unboxed().is_some() => Vec::from_iter(self.comparable(ty.clone())),
            _ => Vec::new(),
        };
        [ty.clone()].into_iter().chain(direct.iter().flat_map(|ty| self.supertypes(ty, scope))).collect()
    }

    /// The fields and methods of a type, each with its class, as seen through that type.
    pub fn members(&self, ty: &Ty, scope: &Scope) -> Vec<(usize, Member)> {
        let mut found = Vec::new();
        for above in self.supertypes(ty, scope) {
            if let Ty::Class(class, arguments) = above {
                let bindings = self.bindings(class, &arguments);
                let members = self.classes[class].members.iter().filter(|member| member.role != Role::Constructor);
                found.extend(members.map(|member| (class, member.with(&bindings))));
            }
        }
        found
    }

    pub fn fits(&self, ty: &Ty, wanted: &Ty, scope: &Scope) -> bool {
        let rank = |name| ["byte", "short", "int", "long", "float", "double"].iter().position(|one| *one == name);
        match (ty, wanted) {
            _ if ty == wanted => true,
            (Ty::Primitive("char"), Ty::Primitive(to)) => rank(*to) >= rank("int"),
            (Ty::Primitive(from), Ty::Primitive(to)) => rank(*from).is_some() && rank(*from) <= rank(*to),
            (Ty::Primitive(_), _) if self.has_boxing => ty.boxed().is_some_and(|own| self.fits(&own, wanted, scope)),
            (_, Ty::Primitive(_)) if self.has_boxing => ty.unboxed().is_some_and(|own| self.fits(&own, wanted, scope)),
            (Ty::Primitive(_), _) | (_, Ty::Primitive(_)) => false,
            (Ty::Null, _) | (_, &OBJECT) => true,
            (&STRING, Ty::Jdk(name)) => !matches!(*name, "Number" | "Cloneable") && wanted.unboxed().is_none(),
            (Ty::Array(from), Ty::Array(to)) => !from.is_primitive() && self.fits(from, to, scope),
            _ => self.supertypes(ty, scope).iter().any(|above| match (above, wanted) {
                (Ty::Class(class, given), Ty::Class(other, asked)) => {
                    class == other && given.iter().zip(asked).all(|(given, asked)| self.contains(asked, given, scope))
                }
                _ => above == wanted,
            }),
        }
    }

    fn contains(&self, asked: &Ty, given: &Ty, scope: &Scope) -> bool {
        match asked {
            Ty::Extends(bound) => self.fits(&given.clone().read().erased(&[]), &bound.erased(&[]), scope),
            Ty::Super(bound) => !matches!(given, Ty::Extends(_)) && **bound == given.clone().written(),
            _ => asked == given,
        }
    }

    pub fn is_accessible(&self, access: &str, owner: usize, from: usize) -> bool {
        match access {
            "public " => true,
            "private " => self.enclosing(owner).last() == self.enclosing(from).last(),
            _ => self.classes[owner].package == self.classes[from].package,
        }
    }

    pub fn is_visible(&self, class: usize, from: usize) -> bool {
        let can_be_named = !self.classes[class].package.is_empty() || self.classes[from].package.is_empty();
        can_be_named && self.enclosing(class).all(|one| self.is_accessible(self.classes[one].access, one, from))
    }

    pub fn qualified(&self, class: usize) -> String {
        let Class { name, package, outer, .. } = self.classes[class];
        match outer {
            Some(outer) => format!("{}.{name}", self.qualified(outer)),
            None if package.is_empty() => name.into(),
            None => format!("{package}.{name}"),
        }
    }
}
