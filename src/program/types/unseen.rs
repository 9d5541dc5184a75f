//! The parts of a class that we do not see: a supertype that is not loaded, what the library leaves out, or the members
//! of an opaque class. Each part says which names it may declare. That is all that is known of it, so a look-up that
//! passes such a part on its way, or a relation that it may add to, ends in doubt.

use super::{Failure, Hierarchy, Holds, Nominal, Ty, Unloaded, holds};
use crate::program::{ClassId, jdk};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Names {
    Only(&'static [&'static str]),
    Any,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unseen {
    pub part: Part,
    pub methods: Names,
    pub fields: Names,
    pub classes: Names,
    /// The simple names of the classes that are not loaded, and that it may make supertypes.
    pub supertypes: Names,
}

/// A class of the JDK extends none of the program's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Superclass {
        is_of_jdk: bool,
        may_be_throwable: bool,
    },
    Interface {
        is_of_jdk: bool,
    },
    /// Of the class itself.
    Remainder,
}

#[derive(Clone, Copy)]
pub enum Member {
    Method,
    Field,
    Class,
}

impl Names {
    pub fn may_include(self, name: &str) -> bool {
        match self {
            Names::Only(names) => names.contains(&name),
            Names::Any => true,
        }
    }
}

impl Unseen {
    /// Of which nothing is known.
    pub fn anything(part: Part) -> Unseen {
        Unseen { part, methods: Names::Any, fields: Names::Any, classes: Names::Any, supertypes: Names::Any }
    }

    /// A supertype that is not loaded, or whose name is in doubt.
    pub fn supertype(class: Option<&Unloaded>, is_interface: bool) -> Unseen {
        let is_of_jdk = class.is_some_and(Unloaded::is_of_jdk);
        let known = class.filter(|class| is_interface && class.homes.len() == 1);
        let may_be_throwable = class.is_none_or(|class| !is_of_jdk || jdk::is_throwable(&class.name));
        known.and_then(|class| jdk::interface(&class.homes[0], &class.name)).unwrap_or_else(|| {
            Unseen::anything(match is_interface {
                true => Part::Interface { is_of_jdk },
                false => Part::Superclass { is_of_jdk, may_be_throwable },
            })
        })
    }

    pub fn may_declare(&self, member: Member, name: &str) -> bool {
        match member {
            Member::Method => self.methods,
            Member::Field => self.fields,
            Member::Class => self.classes,
        }
        .may_include(name)
    }

    pub fn is_superclass(&self) -> bool {
        matches!(self.part, Part::Superclass { .. })
    }
}

impl Unloaded {
    pub fn is_of_jdk(&self) -> bool {
        self.homes.iter().all(|home| jdk::is_package(home))
    }
}

impl Hierarchy {
    /// Those of the class and of all its supertypes.
    pub fn unseen_parts(&self, class: ClassId) -> impl Iterator<Item = &Unseen> {
        self[class].supertypes.iter().flat_map(|owner| &self[*owner].unseen)
    }

    /// Whether the class may have a member of this name that we do not see.
    pub fn may_have(&self, class: ClassId, member: Member, name: &str) -> bool {
        self.unseen_parts(class).any(|unseen| unseen.may_declare(member, name))
    }

    pub fn has_unloaded_superclass(&self, class: ClassId) -> bool {
        self.unseen_parts(class).any(Unseen::is_superclass)
    }

    pub(super) fn adds_unloaded_superclass(&self, class: ClassId) -> bool {
        self[class].unseen.iter().any(Unseen::is_superclass)
    }

    /// The names of the supertypes that these classes add unseen, and of the library's interfaces among them, which
    /// another class may have unseen. `None` if they may add any.
    pub(super) fn supertypes_of_jdk(&self, classes: &[ClassId]) -> Option<Vec<&str>> {
        let interfaces = classes.iter().filter(|class| self[**class].is_interface());
        let mut names: Vec<&str> = interfaces.filter_map(|class| self.jdk_name(*class)).collect();
        for unseen in classes.iter().flat_map(|class| &self[*class].unseen) {
            let Names::Only(own) = unseen.supertypes else { return None };
            names.extend(own);
        }
        Some(names)
    }

    fn may_extend(&self, unseen: &Unseen, wanted: &Nominal) -> bool {
        match (wanted, unseen.part) {
            (Nominal::Unloaded(wanted), _) => unseen.supertypes.may_include(&wanted.name),
            (Nominal::Loaded(wanted), Part::Superclass { .. } | Part::Interface { .. })
                if self.is_library(*wanted) && self[*wanted].is_interface() =>
            {
                self.jdk_name(*wanted).is_some_and(|name| unseen.supertypes.may_include(name))
            }
            (Nominal::Loaded(wanted), Part::Superclass { is_of_jdk, may_be_throwable }) => match () {
                _ if self.is_library(*wanted) => may_be_throwable && self.is_throwable(*wanted),
                _ => !is_of_jdk && !self[*wanted].is_final,
            },
            (Nominal::Loaded(wanted), Part::Interface { is_of_jdk }) => !is_of_jdk && self[*wanted].is_interface(),
            (Nominal::Loaded(_), Part::Remainder) => false,
        }
    }

    /// For a class that is not known to be a subtype of `wanted`.
    pub(super) fn unseen_above(&self, class: ClassId, wanted: &Nominal) -> Failure {
        match self.unseen_parts(class).find(|unseen| self.may_extend(unseen, wanted)) {
            Some(unseen) if unseen.is_superclass() => {
                Failure::Doubt(format!("the superclass of `{}`", self[class].key))
            }
            Some(_) => Failure::Doubt(format!("a supertype of `{}` that is not loaded", self[class].key)),
            None => Failure::No,
        }
    }

    /// For another class than `wanted`, which is not `Object`.
    pub(super) fn unloaded_below(&self, class: &Unloaded, wanted: &Nominal, ty: &Ty) -> Failure {
        let known = class.homes.iter().map(|home| jdk::interface(home, &class.name));
        let mut readings = known.map(|known| known.unwrap_or_else(|| Unseen::supertype(Some(class), false)));
        if readings.any(|unseen| self.may_extend(&unseen, wanted)) { Failure::Doubt(ty.cause()) } else { Failure::No }
    }

    /// For a class other than `Object`.
    pub(super) fn array_below(&self, wanted: &Nominal, ty: &Ty) -> Holds {
        let Nominal::Unloaded(wanted) = wanted else { return Err(Failure::No) };
        holds(matches!(&*wanted.name, "Serializable" | "Cloneable"))?;
        Err(Failure::Doubt(ty.cause()))
    }
}
