//! Which class or type variable a name means, through nesting, inheritance, imports and packages (JLS 6.4, 6.5.5).

use crate::program::findings::{Findings, Referent, Vocabulary};
use crate::program::grouping::Import;
use crate::program::types::{Hierarchy, Member, Unloaded, Variable};
use crate::program::{ClassId, jdk};
use crate::syntax::{Locator, MAX_NESTING, ast};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Found {
    Class(ClassId),
    Variable(Variable),
    Unloaded(Rc<Unloaded>),
    /// A class that we do not see may have the name: a local one, or a member of a supertype that is not loaded. With
    /// the loaded class that has it otherwise.
    Doubtful(Option<ClassId>),
}

impl Found {
    /// The loaded class that it is or may be.
    pub fn loaded(&self) -> Option<ClassId> {
        match self {
            Found::Class(class) | Found::Doubtful(Some(class)) => Some(*class),
            _ => None,
        }
    }
}

/// A place in the program, as far as the names of types depend on it.
pub struct TypeScope<'h> {
    pub hierarchy: &'h Hierarchy,
    pub class: ClassId,
    /// Java code does not see a `model import`.
    pub in_jml: bool,
    /// The type parameters of the method.
    pub variables: &'h [Variable],
    pub local_classes: &'h [Rc<str>],
    /// A class's members are not in scope in its header.
    pub(super) in_header: bool,
    /// The classes whose inherited member classes were looked for before their supertypes were known.
    pub(super) unlinked: RefCell<Vec<ClassId>>,
}

impl Import {
    /// What it imports from, if it may bring in `name`; `exactly` tells an import by name from one with a `*`.
    pub fn source_of(&self, name: &str, exactly: bool) -> Option<&[Rc<str>]> {
        let (last, from) = self.path.split_last()?;
        (&**last == if exactly { name } else { "*" }).then_some(from)
    }
}

pub fn texts(path: &[ast::Name]) -> Vec<Rc<str>> {
    path.iter().map(|name| name.text.clone()).collect()
}

/// Where we cannot know whether something that is not loaded exists, Java's naming conventions choose between an error
/// and a refusal. They never choose a meaning.
fn looks_like_class(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}

fn unloaded(name: &str, homes: impl IntoIterator<Item = String>) -> Found {
    let mut homes: Vec<Rc<str>> = homes.into_iter().map(Rc::from).collect();
    homes.sort();
    homes.dedup();
    Found::Unloaded(Rc::new(Unloaded { name: name.into(), homes }))
}

impl Hierarchy {
    pub fn class_in_package(&self, package: &str, name: &str) -> Option<Found> {
        let mut own = self.top_level.get(name).into_iter().flatten().copied();
        let own = own.find(|class| &*self[*class].file.package == package);
        let library = || self.library.get(name).copied().filter(|_| jdk::package_of(name, true) == Some(package));
        let is_foreign = jdk::is_package(package) && name.starts_with(char::is_uppercase);
        own.or_else(library).map(Found::Class).or_else(|| is_foreign.then(|| unloaded(name, [package.into()])))
    }

    pub fn has_package_starting(&self, name: &str) -> bool {
        jdk::is_package(name) || self.classes.iter().any(|class| class.file.package.split('.').next() == Some(name))
    }
}

impl<'h> TypeScope<'h> {
    pub fn of_body(hierarchy: &'h Hierarchy, class: ClassId) -> Self {
        let (in_jml, variables, local_classes, in_header, unlinked) = Default::default();
        TypeScope { hierarchy, class, in_jml, variables, local_classes, in_header, unlinked }
    }

    pub fn of_header(hierarchy: &'h Hierarchy, class: ClassId) -> Self {
        TypeScope { in_header: true, ..Self::of_body(hierarchy, class) }
    }

    pub fn with_variables<'v>(&self, variables: &'v [Variable]) -> TypeScope<'v>
    where
        'h: 'v,
    {
        TypeScope { variables, unlinked: RefCell::default(), ..*self }
    }

    pub fn imports(&self) -> impl Iterator<Item = &'h Import> + use<'h> {
        let in_jml = self.in_jml;
        self.hierarchy[self.class].file.imports.iter().filter(move |import| !import.in_jml || in_jml)
    }

    /// A class that `class` declares or inherits.
    fn strict_member_class(&self, class: ClassId, name: &str) -> Option<ClassId> {
        let hierarchy = self.hierarchy;
        if hierarchy[class].supertypes.is_empty() && !hierarchy[class].nested.contains_key(name) {
            self.unlinked.borrow_mut().push(class);
        }
        let declared = |owner: ClassId| hierarchy[owner].nested.get(name).copied();
        let is_inherited = |owner, member: ClassId| hierarchy.is_member(hierarchy[member].access, owner, class);
        hierarchy.inherited_member(class, declared, is_inherited)
    }

    /// After a dot, where access is not enforced.
    pub fn member_class(&self, class: ClassId, name: &str) -> Option<Found> {
        let hierarchy = self.hierarchy;
        let any = || hierarchy[class].supertypes.iter().find_map(|owner| hierarchy[*owner].nested.get(name)).copied();
        match self.strict_member_class(class, name) {
            Some(member) => Some(Found::Class(member)),
            None if hierarchy.may_have(class, Member::Class, name) => Some(Found::Doubtful(None)),
            None => any().map(Found::Class),
        }
    }

    fn members_along(&self, first: Found, rest: &[Rc<str>]) -> Option<Found> {
        rest.iter().try_fold(first, |found, name| match found {
            Found::Class(class)
                if !self.hierarchy.is_library(class) || self.hierarchy[class].nested.contains_key(&**name) =>
            {
                self.member_class(class, name)
            }
            Found::Doubtful(Some(class)) => {
                Some(Found::Doubtful(self.member_class(class, name).and_then(|member| member.loaded())))
            }
            // It may inherit the member, so the member's home is not known.
            Found::Unloaded(outer) if outer.is_of_jdk() => Some(unloaded(name, ["java.*".into()])),
            Found::Variable(_) => None,
            _ => Some(Found::Doubtful(None)),
        })
    }

    /// A path that starts with a package, or with a class in none if no package has its name.
    pub fn class_at(&self, path: &[Rc<str>]) -> Option<Found> {
        let least = usize::from(self.hierarchy.has_package_starting(path.first()?));
        (least..path.len().min(MAX_NESTING)).rev().find_map(|split| {
            let first = self.hierarchy.class_in_package(&path[..split].join("."), &path[split])?;
            // `java.util.Map.Entry` is no class of the package `java.util.Map`.
            let is_member =
                matches!(first, Found::Unloaded(_)) && path[..split].iter().any(|own| looks_like_class(own));
            self.members_along(Some(first).filter(|_| !is_member)?, &path[split + 1..])
        })
    }

    pub fn class_named(&self, name: &str) -> Option<Found> {
        let hierarchy = self.hierarchy;
        let among = |variables: &[Variable]| variables.iter().find(|own| &**own.name() == name).cloned();
        if name == crate::syntax::OWN_CLASS {
            return Some(Found::Class(self.class));
        } else if self.local_classes.iter().any(|local| &**local == name) {
            return Some(Found::Doubtful(None));
        } else if let Some(variable) = among(self.variables) {
            return Some(Found::Variable(variable));
        }
        let mut may_be_hidden = false;
        let mut member = |class: ClassId| {
            let sees_members = class != self.class || !self.in_header;
            // A member class that the class itself declares goes before its type parameter, and one that it inherits after.
            let declared = hierarchy[class].nested.get(name).filter(|_| sees_members).copied().map(Found::Class);
            let variable = among(&hierarchy[class].own_parameters).map(Found::Variable);
            // In the header of a class inside it, `javac` may take them in the other order.
            let is_contested = self.in_header && sees_members && variable.is_some();
            if let Some(member) = is_contested.then(|| self.strict_member_class(class, name)).flatten() {
                return Some(Found::Doubtful(Some(member)));
            }
            let found = declared.or(variable);
            let found =
                found.or_else(|| sees_members.then(|| self.strict_member_class(class, name))?.map(Found::Class));
            may_be_hidden |= found.is_none() && sees_members && hierarchy.may_have(class, Member::Class, name);
            found
        };
        match hierarchy.outwards(self.class).find_map(&mut member).or_else(|| self.class_of_file(name)) {
            Some(Found::Class(class)) if self.may_be_read_early(class, name) => Some(Found::Doubtful(Some(class))),
            Some(Found::Class(class)) if may_be_hidden && !hierarchy.is_library(class) => {
                Some(Found::Doubtful(Some(class)))
            }
            None if may_be_hidden && looks_like_class(name) => Some(Found::Doubtful(None)),
            None if hierarchy.has_package_starting(name) => None,
            // A lack of access is forgiven.
            None => hierarchy
                .outwards(self.class)
                .find_map(|class| self.member_class(class, name)?.loaded())
                .map(Found::Class),
            found => found,
        }
    }

    /// A static import in any file can make `javac` read a nested class's header before the classes around it have
    /// supertypes. The name of a class that they inherit then has the meaning that it has further out.
    fn may_be_read_early(&self, class: ClassId, name: &str) -> bool {
        let hierarchy = self.hierarchy;
        let around = || hierarchy.outwards(self.class).skip(1);
        let is_inherited = |owner| hierarchy.outwards(self.class).all(|own| own != owner);
        let is_other = |found: Option<Found>| found.is_some_and(|own| own != Found::Class(class));
        let is_taken_in = |outer: ClassId| is_other(self.strict_member_class(outer, name).map(Found::Class));
        let is_of_program = |import: &Import| import.is_static && !jdk::is_package(&import.path[0]);
        self.in_header
            && hierarchy[class].outer.is_some_and(is_inherited)
            && around().any(|outer| self.strict_member_class(outer, name) == Some(class))
            && (is_other(self.class_of_file(name)) || around().any(is_taken_in))
            && hierarchy.classes.iter().any(|own| own.file.imports.iter().any(is_of_program))
    }

    /// If the name of one of the class's supertypes is in doubt: the others of the program that have the name.
    pub fn rival_supertypes(&self, ty: &ast::TypeName) -> Vec<ClassId> {
        let hierarchy = self.hierarchy;
        let (Some(Found::Doubtful(_)), Some(name)) = (self.class_by_path(&ty.path), ty.path.last()) else {
            return Vec::new();
        };
        let is_open = |id: &ClassId| !hierarchy.is_library(*id) && !hierarchy[*id].is_final;
        let namesakes = hierarchy.ids().filter(|id| hierarchy[*id].name == name.text).filter(is_open);
        namesakes.filter(|id| !hierarchy.extends(self.class, *id)).collect()
    }

    /// Whether a supertype whose name is in doubt may be another class than it seems, and not just one that is unseen.
    pub fn may_mistake(&self, ty: &ast::TypeName) -> bool {
        let is_early = ty.path.first().is_some_and(|first| {
            matches!(self.class_named(&first.text), Some(Found::Doubtful(Some(class))) if self.may_be_read_early(class, &first.text))
        });
        is_early || !self.rival_supertypes(ty).is_empty()
    }

    fn class_of_file(&self, name: &str) -> Option<Found> {
        for import in self.imports() {
            let Some(from) = import.source_of(name, true) else { continue };
            match self.class_at(&import.path) {
                Some(Found::Class(class)) if !import.is_static || self.is_brought_in(class, import) => {
                    return Some(Found::Class(class));
                }
                // A static import from a class that is not loaded may as well be of a constant or a method.
                Some(Found::Unloaded(_) | Found::Doubtful(_)) if import.is_static && looks_like_class(name) => {
                    return Some(Found::Doubtful(None));
                }
                // `javac` takes an imported field or method for the class of its name that stands in no package.
                _ if import.is_static => match self.hierarchy.class_in_package("", name) {
                    Some(found) if !self.hierarchy[self.class].file.package.is_empty() => {
                        return Some(Found::Doubtful(found.loaded()));
                    }
                    _ => {}
                },
                None => return Some(unloaded(name, [from.join(".")])),
                found => return found,
            }
        }
        let hierarchy = self.hierarchy;
        let is_of_lang = jdk::package_of(name, hierarchy.library.contains_key(name)) == Some("java.lang");
        (hierarchy.class_in_package(&hierarchy[self.class].file.package, name))
            .or_else(|| self.imports().find_map(|import| self.class_on_demand(import, name)).map(Found::Class))
            .or_else(|| hierarchy.class_in_package("java.lang", name).filter(|_| is_of_lang))
            .or_else(|| self.class_out_of_sight(name))
    }

    fn is_brought_in(&self, class: ClassId, import: &Import) -> bool {
        let is_importable = self.hierarchy.is_importable(self.hierarchy[class].access, class, self.class);
        match import.is_static {
            true => is_importable && !self.hierarchy[class].is_inner,
            false => is_importable || self.hierarchy.is_library(class),
        }
    }

    /// The loaded class that an import with `*` gives this name.
    fn class_on_demand(&self, import: &Import, name: &str) -> Option<ClassId> {
        let from = import.source_of(name, false)?;
        let class = match self.class_at(from) {
            Some(Found::Class(outer)) if import.is_static => self.strict_member_class(outer, name)?,
            Some(Found::Class(outer)) => *self.hierarchy[outer].nested.get(name)?,
            _ => self.hierarchy.class_in_package(&from.join("."), name)?.loaded()?,
        };
        self.is_brought_in(class, import).then_some(class)
    }

    /// For a name that no loaded class has here. A forgotten import is forgiven, unless the name may belong to a class
    /// that is not loaded.
    fn class_out_of_sight(&self, name: &str) -> Option<Found> {
        let hierarchy = Some(self.hierarchy).filter(|hierarchy| !hierarchy.has_package_starting(name))?;
        let sources = self.imports().filter_map(|import| import.source_of(name, false));
        let foreign = sources.filter_map(|from| match (self.class_at(from), from.join(".")) {
            (Some(Found::Class(class)), _) if !hierarchy.may_have(class, Member::Class, name) => None,
            (Some(Found::Unloaded(class)), _) if class.is_of_jdk() => Some("java.*".to_string()),
            (None, package) if hierarchy.classes.iter().any(|class| *class.file.package == package) => None,
            (_, home) => Some(home),
        });
        let foreign: Vec<String> = foreign.collect();
        let library = hierarchy.library.get(name).copied();
        match (library, jdk::package_of(name, library.is_some()), hierarchy.top_level.get(name).map(Vec::as_slice)) {
            (Some(class), ..) if foreign.iter().all(|home| jdk::is_package(home)) => Some(Found::Class(class)),
            (_, Some(home), _) if foreign.is_empty() || foreign.iter().any(|own| own == home) => {
                Some(unloaded(name, [home.into()]))
            }
            (_, None, Some([only])) if foreign.is_empty() => Some(Found::Class(*only)),
            (_, _, own) if !foreign.is_empty() && (own.is_some() || looks_like_class(name)) => {
                Some(unloaded(name, foreign))
            }
            _ => None,
        }
    }

    pub fn class_by_path(&self, path: &[ast::Name]) -> Option<Found> {
        let (first, rest) = path.split_first()?;
        match self.class_named(&first.text) {
            Some(found) if rest.is_empty() => Some(found),
            // `javac` may read a header before an import has brought in the class that obscures the package.
            Some(found) => self.members_along(found, &texts(rest)).or_else(|| {
                self.class_at(&texts(path)).filter(|_| self.in_header).map(|other| Found::Doubtful(other.loaded()))
            }),
            // A static import of a member can make `javac` take its name for the class of that name in no package.
            None if self.imports().any(|import| import.is_static)
                && self.hierarchy.class_in_package("", &first.text).is_some() =>
            {
                self.class_at(&texts(path)).map(|found| Found::Doubtful(found.loaded()))
            }
            None => self.class_at(&texts(path)),
        }
    }

    /// Ignores type arguments, and reports a name that means nothing.
    pub fn required_class(&self, ty: &ast::TypeName, at: Locator, findings: &mut Findings) -> Option<Found> {
        let found = self.class_by_path(&ty.path);
        if let (Some(Found::Class(class)), Some(name)) = (&found, ty.path.last()) {
            findings.mention(at.span(name.range), || Referent::Class(*class));
        } else if found.is_none() {
            let name = texts(&ty.path).join(".");
            let span = at.span(ty.path.first().zip(ty.path.last()).map_or(ty.range, |(a, b)| a.range.to(b.range)));
            findings.not_found(span, format!("there is no type named `{name}`"), &name, Vocabulary::Types);
        }
        found
    }

    /// As a type, a library class that only holds static members is the JDK's class, which is not loaded.
    pub fn without_holder(&self, found: Found) -> Found {
        match found {
            Found::Class(class) if self.hierarchy.is_holder(class) => {
                let name = &self.hierarchy[class].name;
                unloaded(name, jdk::package_of(name, true).map(String::from))
            }
            _ => found,
        }
    }
}
