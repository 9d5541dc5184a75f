//! From a type as written to the type that it means, and from a list of type parameters to its variables.

use super::class_names::{Found, TypeScope, texts};
use crate::ieee::Format;
use crate::program::findings::Findings;
use crate::program::types::{
    Arguments, BIGINT, INT, Identity, Nominal, OBJECT, Owner, Ty, TypeParameter, TypeParameters, Variable, Variance,
};
use crate::program::{ClassId, IntKind, Unsupported};
use crate::syntax::Locator;
use crate::syntax::ast::{self, TypeArgument, TypeName};
use std::rc::Rc;

fn primitive(word: &str) -> Option<Ty> {
    Some(match word {
        "int" => INT,
        "boolean" => Ty::Boolean,
        "void" => Ty::Void,
        "long" => Ty::Integer(IntKind::Long),
        "char" => Ty::Integer(IntKind::Char),
        "short" => Ty::Integer(IntKind::Short),
        "byte" => Ty::Integer(IntKind::Byte),
        "float" => Ty::Float(Format::Single),
        "double" => Ty::Float(Format::Double),
        "\\bigint" => BIGINT,
        "\\locset" => Ty::LocSet,
        "\\seq" | "\\string" | "\\array" => Ty::Seq,
        "\\map" => Ty::Map,
        "\\TYPE" => Ty::Tag,
        // It only names locations, so any type that has no meaning of its own in a frame will do.
        "\\datagroup" => Ty::Boolean,
        _ => return None,
    })
}

impl TypeName {
    /// Without its dimensions, and with `<…>` for its arguments.
    pub fn abridged(&self) -> String {
        texts(&self.path).join(".") + if self.arguments.is_empty() { "" } else { "<…>" }
    }

    /// `new Box<>(…)`
    pub fn has_diamond(&self) -> bool {
        self.arguments.last().is_some_and(|(position, list)| position + 1 == self.path.len() && list.is_empty())
    }
}

impl TypeScope<'_> {
    /// The type of a value: anything but `void`.
    pub fn value_type(&self, ty: &TypeName, more_dimensions: usize, at: Locator, findings: &mut Findings) -> Ty {
        match self.resolve(ty, more_dimensions, at, findings) {
            Ty::Void => refuse(findings, at, ty, "only a method's result can be `void`"),
            resolved => resolved,
        }
    }

    #[inline(never)]
    pub fn resolve(&self, ty: &TypeName, more_dimensions: usize, at: Locator, findings: &mut Findings) -> Ty {
        let (dimensions, errors) = (ty.dimensions + more_dimensions, findings.error_count());
        let opaque = || Ty::opaque(ty.abridged(), Identity::Doubtful);
        let element = match ty.path.first().filter(|_| ty.is_primitive).map(|word| &*word.text) {
            Some(word) if word.starts_with('\\') && !self.in_jml => {
                return refuse(findings, at, ty, format!("`{word}` is a type of JML, and cannot be used in Java code"));
            }
            Some(word) => {
                primitive(word).filter(|own| ty.arguments.is_empty() || *own == Ty::Seq).unwrap_or_else(opaque)
            }
            None if self.in_jml && ty.path.last().is_some_and(|name| &*name.text == "JMLDataGroup") => Ty::Boolean,
            None if ty.has_diamond() => return refuse(findings, at, ty, "`<>` can stand only after `new`"),
            None => self.class_type(ty, at, findings),
        };
        let element = match element {
            _ if findings.error_count() > errors => return Ty::unknown(),
            Ty::Void if dimensions > 0 => return refuse(findings, at, ty, "there are no arrays of `void`"),
            _ if dimensions > 255 => return refuse(findings, at, ty, "an array has at most 255 dimensions"),
            Ty::LocSet | Ty::Seq | Ty::Map | Ty::Tag | Ty::Integer(IntKind::Big) if dimensions > 0 => opaque(),
            _ => element,
        };
        findings.traits.has_float_arrays |= dimensions > 0 && matches!(element, Ty::Float(_));
        let resolved = (0..dimensions).fold(element, |element, _| Ty::array(element));
        if resolved.is_unsupported() {
            findings.unsupported(resolved.cause(), at.span(ty.range));
        }
        resolved
    }

    /// The `T` of `\seq<T>`, if it is a class or an array. The elements of any other stay untyped.
    pub fn element_class(&self, ty: &TypeName, at: Locator) -> Option<Ty> {
        let (_, list) = ty.arguments.first().filter(|_| ty.is_primitive)?;
        let [TypeArgument::Exact(element)] = &list[..] else { return None };
        Some(self.resolve(element, 0, at, &mut Findings::default()))
            .filter(|own| own.is_object() && !own.is_unsupported())
    }

    /// With a diamond, its own arguments are its own parameters, for inference to replace.
    pub fn class_type(&self, ty: &TypeName, at: Locator, findings: &mut Findings) -> Ty {
        let Some(found) = self.required_class(ty, at, findings) else { return Ty::unknown() };
        let identity = match self.without_holder(found) {
            Found::Variable(variable) if ty.arguments.is_empty() => return variable.ty(),
            Found::Variable(_) => return refuse(findings, at, ty, "a type variable takes no arguments"),
            Found::Class(class) => match self.class_arguments(class, ty, (ty.path.len() - 1, None), at, findings) {
                Some(arguments) if self.hierarchy[class].opacity.is_none() => return Ty::Class(class, arguments),
                Some(arguments) => Identity::Class(Nominal::Loaded(class), arguments),
                None => Identity::Doubtful,
            },
            Found::Unloaded(class) => {
                // The class is unsupported, so nothing is said about its arguments.
                let (all, quiet) = (ty.arguments.iter().flat_map(|(_, list)| list), &mut Findings::default());
                Identity::Class(Nominal::Unloaded(class), all.map(|own| self.argument(own, at, quiet)).collect())
            }
            Found::Doubtful(_) => Identity::Doubtful,
        };
        Ty::opaque(ty.abridged(), identity)
    }

    /// The inner class that a simple name means in `outer.new Inner(…)`, where `site` is the type of `outer`.
    pub fn member_type(&self, site: &Ty, class: ClassId, ty: &TypeName, at: Locator, findings: &mut Findings) -> Ty {
        let Some(arguments) = self.class_arguments(class, ty, (0, Some(site)), at, findings) else {
            findings.unsupported("`new` on this enclosing object", at.span(ty.range));
            return Ty::unknown();
        };
        Ty::Class(class, arguments)
    }

    /// For the class that the name at `position` means, as a member of `site` if that is given. `None` where they are in doubt, or wrong.
    fn class_arguments(
        &self,
        class: ClassId,
        ty: &TypeName,
        (position, site): (usize, Option<&Ty>),
        at: Locator,
        findings: &mut Findings,
    ) -> Option<Arguments> {
        let header = &self.hierarchy[class];
        let own: Vec<Ty> = match ty.arguments.iter().find(|(own, _)| *own == position) {
            None if !header.own_parameters.is_empty() => return Some(Arguments::default()),
            None => Vec::new(),
            Some((_, list)) if list.is_empty() && !header.own_parameters.is_empty() => {
                header.own_parameters.iter().map(Variable::ty).collect()
            }
            Some((_, list)) if list.len() == header.own_parameters.len() && !list.is_empty() => {
                list.iter().map(|argument| self.argument(argument, at, findings)).collect()
            }
            Some(_) => {
                let count = match header.own_parameters.len() {
                    0 => "no type arguments".into(),
                    1 => "one type argument".into(),
                    count => format!("{count} type arguments"),
                };
                refuse(findings, at, ty, format!("`{}` takes {count}", header.name));
                return None;
            }
        };
        let Some(outer) = header.outer.filter(|_| header.parameters.len() > own.len()) else {
            return Some(own.into_iter().collect());
        };
        // An inner class has the arguments of the type before its dot, or else of the enclosing class that inherits it.
        // A class does not enclose its own header.
        let around = match (position.checked_sub(1), site) {
            (_, Some(site)) => site.clone(),
            (Some(before), _) => {
                let Found::Class(named) = self.class_by_path(&ty.path[..position])? else { return None };
                Ty::Class(named, self.class_arguments(named, ty, (before, None), at, findings)?)
            }
            (None, _) => {
                let mut enclosing = self.hierarchy.outwards(self.class).skip(self.in_header.into());
                let heir = enclosing.find(|class| self.hierarchy.extends(*class, outer));
                heir.map_or(Ty::class(outer), |heir| self.hierarchy.own_type(heir))
            }
        };
        let around = self.hierarchy.supertype_as(&around, &Nominal::Loaded(outer)).ok()?;
        match around.nominal()?.1 {
            inherited if inherited.is_empty() => own.is_empty().then(Arguments::default),
            inherited => Some(inherited.iter().cloned().chain(own).collect()),
        }
    }

    pub fn argument(&self, argument: &TypeArgument, at: Locator, findings: &mut Findings) -> Ty {
        let mut reference = |ty: &TypeName| match self.resolve(ty, 0, at, findings) {
            resolved if resolved.is_object() => resolved,
            _ => refuse(findings, at, ty, "a type argument must be a class or an array, not a primitive type"),
        };
        match argument {
            TypeArgument::Exact(ty) => reference(ty),
            TypeArgument::Extends(ty) => {
                Ty::Wildcard(Variance::Extends, Rc::new(ty.as_ref().map_or(OBJECT, reference)))
            }
            TypeArgument::Super(ty) => Ty::Wildcard(Variance::Super, Rc::new(reference(ty))),
        }
    }

    /// The variables of a generic method.
    pub fn type_parameters(
        &self,
        owner: Owner,
        written: &[ast::TypeParameter],
        at: Locator,
        findings: &mut Findings,
    ) -> TypeParameters {
        let unbounded = self.unbounded(owner, written, at, findings);
        self.with_variables(&unbounded).bounded(owner, &unbounded, written, at, findings)
    }

    /// The variables with their erasures, which is enough to read their bounds.
    pub(super) fn unbounded(
        &self,
        owner: Owner,
        written: &[ast::TypeParameter],
        at: Locator,
        findings: &mut Findings,
    ) -> TypeParameters {
        let named =
            |ty: &TypeName| written.iter().find(|own| matches!(&ty.path[..], [only] if only.text == own.name.text));
        let mut parameter = |own: &ast::TypeParameter| {
            // A chain of variables that is longer than the list has come into a cycle.
            let chain: Vec<_> =
                std::iter::successors(Some(own), |own| named(own.bounds.first()?)).take(written.len() + 1).collect();
            let erasure = match chain[chain.len() - 1].bounds.first() {
                Some(bound) if named(bound).is_some() => {
                    refuse(findings, at, bound, "a type variable cannot be its own bound")
                }
                Some(bound) => {
                    let raw = TypeName { arguments: Vec::new(), ..bound.clone() };
                    self.resolve(&raw, 0, at, &mut Findings::default()).erasure()
                }
                None => OBJECT,
            };
            let erasure =
                Some(erasure).filter(|ty| ty.is_object() && !matches!(ty, Ty::Array(_))).unwrap_or_else(Ty::unknown);
            TypeParameter { name: own.name.text.clone(), erasure, upper: Vec::new(), lower: None }
        };
        TypeParameters::new(owner, written.iter().map(&mut parameter).collect())
    }

    pub(super) fn bounded(
        &self,
        owner: Owner,
        unbounded: &[Variable],
        written: &[ast::TypeParameter],
        at: Locator,
        findings: &mut Findings,
    ) -> TypeParameters {
        let parameter = |(variable, own): (&Variable, &ast::TypeParameter)| {
            let bound = |(position, ty): (usize, &TypeName)| match self.resolve(ty, 0, at, findings) {
                // This ends a cycle.
                Ty::Variable(_) if variable.erasure().identity() == Some(&Identity::Doubtful) => Ty::unknown(),
                bound @ (Ty::Class(..) | Ty::Opaque(_)) if bound.is_object() => bound,
                bound @ Ty::Variable(_) if position == 0 => bound,
                _ => refuse(findings, at, ty, "a bound must be a class or an interface, or a type variable alone"),
            };
            let upper = own.bounds.iter().enumerate().map(bound).collect();
            TypeParameter { name: variable.name().clone(), erasure: variable.erasure().clone(), upper, lower: None }
        };
        TypeParameters::new(owner, unbounded.iter().zip(written).map(parameter).collect())
    }

    /// A class that can be thrown, or why there is none.
    pub fn exception_class(&self, ty: &TypeName, at: Locator, findings: &mut Findings) -> Result<ClassId, Unsupported> {
        let (hierarchy, span) = (self.hierarchy, at.span(ty.range));
        match self.value_type(ty, 0, at, findings).erasure() {
            Ty::Class(class, _) if hierarchy.is_throwable(class) => Ok(class),
            Ty::Class(class, _) if hierarchy.has_unloaded_superclass(class) => {
                Err(findings.unsupported(format!("the superclass of `{}`", hierarchy[class].key), span))
            }
            resolved => {
                if !resolved.is_unsupported() {
                    findings.error(span, format!("`{}` is not an exception", hierarchy.show_type(&resolved)));
                }
                Err(Unsupported { what: resolved.cause(), span })
            }
        }
    }
}

#[cold]
fn refuse(findings: &mut Findings, at: Locator, ty: &TypeName, message: impl Into<String>) -> Ty {
    findings.error(at.span(ty.range), message);
    Ty::unknown()
}
