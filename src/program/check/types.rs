//! Names of types, through nesting, imports and packages.

use super::context::Role;
use super::*;
use crate::syntax::{MAX_NESTING, RESERVED_WORDS, nearest};

pub struct Import<'a> {
    pub path: &'a [ast::Name],
    pub is_static: bool,
    pub in_jml: bool,
}

impl<'a> Import<'a> {
    /// What it imports from, if it may bring in `name`; `exactly` leaves out imports with a `*`.
    pub fn source_of(&self, name: &str, exactly: bool) -> Option<&'a [ast::Name]> {
        let (last, from) = self.path.split_last()?;
        (&*last.text == if exactly { name } else { "*" }).then_some(from)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Found {
    Class(ClassId),
    /// A type variable, a local class, or a class that exists and is not loaded.
    Unloaded,
}

pub fn dotted(path: &[ast::Name]) -> String {
    path.iter().map(|name| &*name.text).collect::<Vec<_>>().join(".")
}

fn looks_like_class(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}

impl Checker<'_> {
    /// A library class such as `Integer`, of which only static members are known.
    pub(super) fn is_holder(&self, class: ClassId) -> bool {
        self.program.is_library(class) && self.program[class].kind == ClassKind::Abstract
    }

    pub(super) fn class_in_package(&self, package: &str, name: &str) -> Option<Found> {
        let mut own = self.top_level.get(name).into_iter().flatten().copied();
        let own = own.find(|class| &*self.facts(*class).package == package);
        let library = || self.library.get(name).copied().filter(|_| package == jdk::package_of(name));
        let is_foreign = jdk::is_package(package) && name.starts_with(char::is_uppercase);
        own.or_else(library).map(Found::Class).or(is_foreign.then_some(Found::Unloaded))
    }

    /// A class that `class` declares or inherits.
    fn strict_member_class(&self, class: ClassId, name: &str) -> Option<ClassId> {
        if self.program[class].supertypes.is_empty() && !self.facts(class).nested.contains_key(name) {
            self.asked_too_early.borrow_mut().push(class);
        }
        let declared = |owner: ClassId| self.facts(owner).nested.get(name).copied();
        self.inherited_member(class, declared, |owner, member| self.is_member(self.facts(member).access, owner, class))
    }

    /// After a dot, where access is not enforced.
    pub(super) fn member_class(&self, class: ClassId, name: &str) -> Option<ClassId> {
        let any = || self.program[class].supertypes.iter().find_map(|owner| self.facts(*owner).nested.get(name));
        self.strict_member_class(class, name).or_else(|| any().copied())
    }

    /// The field or class of one name that `class` has. One that is not inherited still hides those above it.
    pub(super) fn inherited_member<T: Copy>(
        &self,
        class: ClassId,
        declared: impl Fn(ClassId) -> Option<T>,
        is_inherited: impl Fn(ClassId, T) -> bool,
    ) -> Option<T> {
        let mut owners = std::iter::once(&class).chain(&self.program[class].supertypes);
        let (owner, nearest) = owners.find_map(|owner| Some((*owner, declared(*owner)?)))?;
        if is_inherited(owner, nearest) {
            return Some(nearest);
        }
        let (mut waiting, mut seen) = (vec![class], FxHashSet::default());
        while let Some(owner) = waiting.pop() {
            match declared(owner) {
                Some(member) if is_inherited(owner, member) => return Some(member),
                Some(_) => {}
                None => waiting.extend(self.facts(owner).direct_supertypes.iter().filter(|one| seen.insert(**one))),
            }
        }
        None
    }

    /// Whether an import of this file brings in something that stands in `owner`'s package.
    pub(super) fn is_importable(&self, access: Access, owner: ClassId) -> bool {
        access == Access::Public
            || (access != Access::Private && self.facts(owner).package == self.facts(self.cx.class).package)
    }

    /// Whether a simple name that has been found further out may mean a member of a supertype that is not loaded.
    pub(super) fn may_be_hidden(&self, name: &str) -> bool {
        let mut between = self.enclosing().take_while(|class| self.strict_member_class(*class, name).is_none());
        between.any(|class| self.facts(class).has_unknown_names)
            && matches!(self.class_named(name), Some(Found::Class(class)) if !self.program.is_library(class))
    }

    fn members_along(&self, first: Found, rest: &[ast::Name]) -> Option<Found> {
        rest.iter().try_fold(first, |found, name| match found {
            Found::Class(class) if !self.program.is_library(class) => {
                let unseen = self.facts(class).has_unseen_members.then_some(Found::Unloaded);
                self.member_class(class, &name.text).map(Found::Class).or(unseen)
            }
            _ => Some(Found::Unloaded),
        })
    }

    /// A path that starts with a package, or with a class in none.
    pub(super) fn class_at(&self, path: &[ast::Name]) -> Option<Found> {
        (0..path.len().min(MAX_NESTING)).find_map(|split| {
            let first = self.class_in_package(&dotted(&path[..split]), &path[split].text)?;
            self.members_along(first, &path[split + 1..])
        })
    }

    /// Java code does not see a `model import`.
    pub(super) fn imports(&self) -> impl Iterator<Item = &Import<'_>> {
        self.imports[self.facts(self.cx.class).unit].iter().filter(|import| !import.in_jml || self.cx.spec.is_some())
    }

    pub(super) fn class_named(&self, name: &str) -> Option<Found> {
        let is_local = self.cx.scope.named(name).any(|binding| binding.role == Role::LocalClass);
        if is_local || self.cx.type_parameters.iter().any(|parameter| &*parameter.text == name) {
            return Some(Found::Unloaded);
        }
        for class in self.enclosing() {
            if self.facts(class).type_parameters.iter().any(|parameter| &**parameter == name) {
                return Some(Found::Unloaded);
            }
            // A class's members are not in scope in its header, which is read before it has supertypes.
            let is_header = class == self.cx.class && self.program[class].supertypes.is_empty();
            if !is_header && let Some(member) = self.strict_member_class(class, name) {
                return Some(Found::Class(member));
            }
        }
        for import in self.imports().filter(|import| import.source_of(name, true).is_some()) {
            match self.class_at(import.path) {
                Some(Found::Class(class)) if !import.is_static || self.is_brought_in(class, import) => {
                    return Some(Found::Class(class));
                }
                // It may be a class of the JDK, which we cannot tell from a constant or a method but by its name.
                Some(Found::Unloaded) if looks_like_class(name) => return Some(Found::Unloaded),
                _ if import.is_static => {}
                _ => return Some(Found::Unloaded),
            }
        }
        self.class_in_package(&self.facts(self.cx.class).package, name)
            .or_else(|| self.imports().find_map(|import| self.class_on_demand(import, name)).map(Found::Class))
            .or_else(|| self.class_in_package("java.lang", name).filter(|found| *found != Found::Unloaded))
            .or_else(|| self.class_out_of_sight(name))
    }

    fn is_brought_in(&self, class: ClassId, import: &Import) -> bool {
        let facts = self.facts(class);
        match import.is_static {
            true => self.is_importable(facts.access, class) && !facts.is_inner,
            false => self.is_importable(facts.access, class) || self.program.is_library(class),
        }
    }

    /// The loaded class that an import with `*` gives this name.
    fn class_on_demand(&self, import: &Import, name: &str) -> Option<ClassId> {
        let from = import.source_of(name, false)?;
        let class = match self.class_at(from) {
            Some(Found::Class(outer)) if import.is_static => self.strict_member_class(outer, name)?,
            Some(Found::Class(outer)) => *self.facts(outer).nested.get(name)?,
            _ => match self.class_in_package(&dotted(from), name)? {
                Found::Class(class) => class,
                Found::Unloaded => return None,
            },
        };
        self.is_brought_in(class, import).then_some(class)
    }

    /// For a name that no loaded class has here. A forgotten import and a lack of access are forgiven, unless the name
    /// may belong to a class that is not loaded.
    fn class_out_of_sight(&self, name: &str) -> Option<Found> {
        let is_foreign = |from: &&[ast::Name]| {
            let package = dotted(from);
            self.class_at(from).is_none() && !self.classes.iter().any(|class| *class.package == package)
        };
        let mut foreign = self.imports().filter_map(|import| import.source_of(name, false)).filter(is_foreign);
        if let Some(class) = self.library.get(name) {
            let may_be_another = foreign.any(|from| !jdk::is_package(&dotted(from)));
            return Some(if may_be_another { Found::Unloaded } else { Found::Class(*class) });
        }
        if jdk::CLASSES.contains(&name) {
            return Some(Found::Unloaded);
        }
        let has_foreign = foreign.next().is_some();
        if let Some([only]) = self.top_level.get(name).map(Vec::as_slice) {
            return Some(if has_foreign { Found::Unloaded } else { Found::Class(*only) });
        }
        let has_unseen = self.enclosing().any(|class| self.facts(class).has_unseen_members);
        if looks_like_class(name) && (has_unseen || has_foreign) {
            return Some(Found::Unloaded);
        }
        self.enclosing().find_map(|class| self.member_class(class, name)).map(Found::Class)
    }

    pub(super) fn class_by_path(&self, path: &[ast::Name]) -> Option<Found> {
        let (first, rest) = path.split_first()?;
        match self.class_named(&first.text) {
            Some(found) => self.members_along(found, rest),
            None => self.class_at(path),
        }
    }

    pub(super) fn class_names(&self) -> impl Iterator<Item = &str> {
        self.program.classes.iter().map(|class| &*class.name)
    }

    /// Ignores type arguments, and reports a name that means nothing.
    pub(super) fn supertype_named(&mut self, ty: &ast::TypeName) -> Option<Found> {
        let found = self.class_by_path(&ty.path);
        if found.is_none() {
            let name = dotted(&ty.path);
            let span = self.span(ty.path.first().zip(ty.path.last()).map_or(ty.range, |(a, b)| a.range.to(b.range)));
            let meant = match &*name {
                "bool" => Some("boolean"),
                "bigint" => Some("\\bigint"),
                "seq" => Some("\\seq"),
                "locset" => Some("\\locset"),
                _ if self.diagnostics.len() > 100 => None,
                _ => nearest(&name, self.class_names().chain(RESERVED_WORDS)),
            };
            self.report(Diagnostic::misspelt(span, format!("there is no type named `{name}`"), meant));
        }
        found
    }

    /// The simple name of a class that is not loaded, if it is one of the JDK's.
    pub(super) fn name_in_jdk<'t>(&self, ty: &'t ast::TypeName) -> Option<&'t str> {
        let (name, package) = ty.path.split_last()?;
        let imported = || self.imports().find_map(|import| import.source_of(&name.text, true));
        let is_of_jdk = match Some(package).filter(|package| !package.is_empty()).or_else(imported) {
            Some(package) => jdk::is_package(&dotted(package)),
            None => jdk::CLASSES.contains(&&*name.text),
        };
        is_of_jdk.then_some(&name.text)
    }

    pub(super) fn is_var(&self, ty: &ast::TypeName) -> bool {
        matches!(&ty.path[..], [only] if &*only.text == "var")
    }

    /// The type of a value: anything but `void`.
    pub(super) fn value_type(&mut self, ty: &ast::TypeName, more_dimensions: usize) -> Type {
        match self.resolve_type(ty, more_dimensions) {
            Type::Void => self.error(self.span(ty.range), "only a method's result can be `void`").ty,
            resolved => resolved,
        }
    }

    #[inline(never)]
    pub(super) fn resolve_type(&mut self, ty: &ast::TypeName, more_dimensions: usize) -> Type {
        let (span, dimensions) = (self.span(ty.range), ty.dimensions + more_dimensions);
        let written = || Type::Unsupported((dotted(&ty.path) + if ty.is_generic { "<…>" } else { "" }).into());
        let element = match ty.path.first().filter(|_| ty.is_primitive).map(|word| &*word.text) {
            Some(word) if word.starts_with('\\') && self.cx.spec.is_none() => {
                return self.error(span, format!("`{word}` is a type of JML, and cannot be used in Java code")).ty;
            }
            Some(word) => primitive(word).filter(|_| !ty.is_generic).unwrap_or_else(written),
            None => match self.supertype_named(ty) {
                None => return unknown("an error", span).ty,
                Some(_) if self.may_be_hidden(&ty.path[0].text) => written(),
                Some(Found::Class(class))
                    if !ty.is_generic && !self.is_holder(class) && !self.facts(class).is_opaque =>
                {
                    Type::Class(class)
                }
                Some(_) => written(),
            },
        };
        let element = match element {
            Type::Void if dimensions > 0 => return self.error(span, "there are no arrays of `void`").ty,
            _ if dimensions > 255 => return self.error(span, "an array has at most 255 dimensions").ty,
            Type::LocSet | Type::Seq | Type::Tag | Type::Integer(IntKind::Big) if dimensions > 0 => written(),
            _ => element,
        };
        let resolved = (0..dimensions).fold(element, |element, _| array_of(element));
        if is_unknown(&resolved) {
            self.note_unsupported(type_cause(&resolved), span);
        }
        resolved
    }

    /// A class that can be thrown, or why there is none.
    pub(super) fn exception_class(&mut self, ty: &ast::TypeName) -> Result<ClassId, Unsupported> {
        let (resolved, span) = (self.value_type(ty, 0), self.span(ty.range));
        match resolved {
            Type::Class(class) if self.program.is_subtype(&resolved, &self.library_type("Throwable")) => Ok(class),
            Type::Class(class) if self.facts(class).has_unseen_superclass => {
                Err(self.note_unsupported(format!("the superclass of {}", self.show(&resolved)), span))
            }
            _ => {
                if !is_unknown(&resolved) {
                    self.error(span, format!("{} is not an exception", self.show(&resolved)));
                }
                Err(Unsupported { what: type_cause(&resolved), span })
            }
        }
    }
}

fn primitive(word: &str) -> Option<Type> {
    Some(match word {
        "int" => INT,
        "boolean" => Type::Boolean,
        "void" => Type::Void,
        "long" => Type::Integer(IntKind::Long),
        "char" => Type::Integer(IntKind::Char),
        "short" => Type::Integer(IntKind::Short),
        "byte" => Type::Integer(IntKind::Byte),
        "\\bigint" => BIGINT,
        "\\locset" => Type::LocSet,
        "\\seq" => Type::Seq,
        "\\TYPE" => Type::Tag,
        _ => return None,
    })
}
