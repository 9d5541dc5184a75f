//! The least upper bound and the greatest lower bound of reference types (JLS 4.10.4, 5.1.10).

use super::Hierarchy;
use super::{Failure, Holds, Nominal, OBJECT, Ty, Variance, holds};
use crate::program::{ClassId, ClassKind};
use std::rc::Rc;

/// The bound of two parameterisations may be infinite. Beyond this depth it is left in doubt.
const DEEPEST: usize = 2;

impl Hierarchy {
    /// Where the types may share a supertype that is not loaded, a part of it is in doubt, or the whole.
    pub fn least_upper_bound(&self, types: &[Ty]) -> Ty {
        self.bound_within(types, 0)
    }

    fn bound_within(&self, types: &[Ty], depth: usize) -> Ty {
        let types: Vec<&Ty> = types.iter().filter(|ty| **ty != Ty::Null).collect();
        let Some(first) = types.first() else { return Ty::Null };
        let is_above_all = |own: &Ty| types.iter().all(|ty| *ty == own || self.is_subtype(ty, own).is_ok());
        if let Some(top) = types.iter().find(|own| is_above_all(own)) {
            return (*top).clone();
        }
        if let Ty::Variable(variable) = first
            && let [bound @ Ty::Variable(_)] = &variable.upper_bounds()[..]
        {
            let rest = types[1..].iter().copied().cloned();
            return self.bound_within(&[bound.clone()].into_iter().chain(rest).collect::<Vec<_>>(), depth);
        }
        let element = |ty: &&Ty| if let Ty::Array(own) = ty { own.is_object().then(|| (**own).clone()) } else { None };
        if let Some(elements) = types.iter().map(element).collect::<Option<Vec<_>>>() {
            return Ty::array(self.bound_within(&elements, depth));
        }
        let sites: Vec<Vec<Ty>> = types.iter().map(|ty| self.class_bounds(ty)).collect();
        if sites.iter().flatten().any(|site| matches!(site, Ty::Opaque(_))) {
            return Ty::unknown();
        }
        let classes = |sites: &[Ty]| -> Vec<ClassId> {
            let classes = sites.iter().filter_map(|site| if let Ty::Class(id, _) = site { Some(*id) } else { None });
            classes.flat_map(|class| self[class].supertypes.clone()).chain([ClassId::OBJECT]).collect()
        };
        let above: Vec<Vec<ClassId>> = sites.iter().map(|own| classes(own)).collect();
        let mut common = above[0].clone();
        common.retain(|class| above.iter().all(|own| own.contains(class)));
        common.sort();
        common.dedup();
        let is_minimal =
            |class: &&ClassId| !common.iter().any(|other| other != *class && self[*other].supertypes.contains(class));
        let mut parts: Vec<Ty> =
            common.iter().filter(is_minimal).map(|class| self.parameterisation(*class, &sites, depth)).collect();
        match self.unloaded_in_common(&sites, &above, &common) {
            Err(Failure::No) => {}
            // It is either that interface, or an intersection with another erasure.
            Err(Failure::Doubt(_)) if matches!(&parts[..], [only] if !self.is_class_like(only)) => {
                return Ty::unknown();
            }
            _ => parts.push(Ty::unknown()),
        }
        self.intersection(parts)
    }

    /// Whether the types share a supertype that we do not see in each, and that no class of `common` has. For each type,
    /// `above` has the loaded supertypes of its `sites`.
    fn unloaded_in_common(&self, sites: &[Vec<Ty>], above: &[Vec<ClassId>], common: &[ClassId]) -> Holds {
        let doubt = || Err(Failure::Doubt("a supertype that is not loaded".into()));
        let beyond = |classes: &[ClassId]| -> Vec<ClassId> {
            classes.iter().copied().filter(|class| !common.contains(class)).collect()
        };
        // The library leaves out the superclasses of its collections, such as `AbstractList`.
        let is_collection = |class: &ClassId| self.is_container(*class) && !self[*class].is_interface();
        if above.iter().flat_map(|own| beyond(own)).any(|class| self.adds_unloaded_superclass(class))
            || above.iter().all(|own| beyond(own).iter().any(is_collection))
        {
            return doubt();
        }
        let names =
            |(sites, classes): (&Vec<Ty>, &Vec<ClassId>)| match sites.iter().any(|own| matches!(own, Ty::Array(_))) {
                true => Some(vec!["Serializable", "Cloneable"]),
                false => self.supertypes_of_jdk(&beyond(classes)),
            };
        let all: Vec<Option<Vec<&str>>> = sites.iter().zip(above).map(names).collect();
        let Some(mut shared) = all.iter().flatten().next().cloned() else { return doubt() };
        let implied = self.supertypes_of_jdk(common).unwrap_or_default();
        shared.retain(|name| all.iter().flatten().all(|own| own.contains(name)) && !implied.contains(name));
        holds(!shared.is_empty())?;
        if all.contains(&None) { doubt() } else { Ok(()) }
    }

    /// The class and array types that a type has as its nearest bounds.
    fn class_bounds(&self, ty: &Ty) -> Vec<Ty> {
        match ty {
            Ty::Variable(variable) => variable.upper_bounds().iter().flat_map(|own| self.class_bounds(own)).collect(),
            Ty::Intersection(parts) => parts.iter().flat_map(|own| self.class_bounds(own)).collect(),
            _ => vec![ty.clone()],
        }
    }

    /// The least parameterisation of `class` that contains each of theirs.
    fn parameterisation(&self, class: ClassId, sites: &[Vec<Ty>], depth: usize) -> Ty {
        let of = |own: &Vec<Ty>| own.iter().find_map(|site| self.supertype_as(site, &Nominal::Loaded(class)).ok());
        let merged = sites.iter().filter_map(of).reduce(|a, b| match (&a, &b) {
            (Ty::Class(_, these), Ty::Class(_, those)) => {
                Ty::Class(class, these.iter().zip(&**those).map(|(a, b)| self.containing(a, b, depth)).collect())
            }
            _ => Ty::class(class),
        });
        merged.unwrap_or(Ty::class(class))
    }

    fn containing(&self, a: &Ty, b: &Ty, depth: usize) -> Ty {
        let upper = |ty: &Ty| match ty {
            Ty::Wildcard(Variance::Extends, bound) => Some((**bound).clone()),
            Ty::Wildcard(Variance::Super, _) => None,
            _ => Some(ty.clone()),
        };
        match (upper(a), upper(b)) {
            _ if self.is_same(a, b).is_ok() => a.clone(),
            (Some(a), Some(b)) if depth < DEEPEST => {
                Ty::Wildcard(Variance::Extends, Rc::new(self.bound_within(&[a, b], depth + 1)))
            }
            _ => Ty::unknown(),
        }
    }

    /// `None` if two of them are unrelated, and neither is an interface or one is an array.
    pub fn greatest_lower_bound(&self, types: &[Ty]) -> Option<Ty> {
        let mut parts: Vec<Ty> = Vec::new();
        for ty in
            types.iter().flat_map(|ty| if let Ty::Intersection(own) = ty { own } else { std::slice::from_ref(ty) })
        {
            if !parts.iter().any(|part| part == ty || self.is_subtype(part, ty).is_ok()) {
                parts.retain(|part| self.is_subtype(ty, part).is_err());
                parts.push(ty.clone());
            }
        }
        let has_array = parts.len() > 1 && parts.iter().any(|part| matches!(part, Ty::Array(_)));
        (parts.iter().filter(|part| self.is_class_like(part)).count() <= 1 && !has_array)
            .then(|| self.intersection(parts))
    }

    fn is_class_like(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Class(class, _) => self[*class].kind != ClassKind::Interface,
            _ => !matches!(ty, Ty::Opaque(_)),
        }
    }

    /// Its first part is the class among them, or else `Object`.
    fn intersection(&self, mut parts: Vec<Ty>) -> Ty {
        if parts.len() <= 1 {
            return parts.pop().unwrap_or(OBJECT);
        }
        let first = parts.iter().position(|part| self.is_class_like(part)).map_or(OBJECT, |at| parts.remove(at));
        Ty::Intersection([first].into_iter().chain(parts).collect())
    }
}
