//! The type parameters of classes, and the arguments of their supertypes. Mistakes in these are reported again when
//! the class's header is checked, and make a type here opaque.

use super::TypeScope;
use crate::program::findings::Findings;
use crate::program::grouping::Grouping;
use crate::program::types::{Hierarchy, Nominal, Owner, Ty, TypeParameters};
use crate::program::{ClassId, grouping::ClassSource};

pub fn parameterise(hierarchy: &mut Hierarchy, grouping: &Grouping, findings: &mut Findings) {
    // Every class has its number of parameters, with their erasures, before any bound is read.
    for source in &grouping.classes {
        let (at, written) = (source.header.at, &source.header.node.type_parameters);
        let own = TypeScope::of_header(hierarchy, source.id).unbounded(Owner::Class(source.id), written, at, findings);
        set_parameters(hierarchy, source.id, own);
    }
    grouping.classes.iter().for_each(|source| doubt_supertypes(hierarchy, source.id));
    for source in &grouping.classes {
        let (at, written) = (source.header.at, &source.header.node.type_parameters);
        let scope = TypeScope::of_header(hierarchy, source.id);
        let unbounded = &hierarchy[source.id].own_parameters;
        let own = scope.bounded(Owner::Class(source.id), unbounded, written, at, &mut Findings::default());
        set_parameters(hierarchy, source.id, own);
    }
    // A supertype has fewer supertypes, and so gets its arguments first.
    let mut order: Vec<&ClassSource> = grouping.classes.iter().collect();
    order.sort_by_key(|source| (hierarchy.outwards(source.id).count(), hierarchy[source.id].supertypes.len()));
    order.into_iter().for_each(|source| parameterise_supertypes(hierarchy, source, findings));
}

fn set_parameters(hierarchy: &mut Hierarchy, id: ClassId, own: TypeParameters) {
    let outer = hierarchy[id].outer.filter(|_| hierarchy[id].is_inner);
    let mut parameters = outer.map(|outer| hierarchy[outer].parameters.clone()).unwrap_or_default();
    parameters.extend(own.iter().cloned());
    let class = hierarchy.header_mut(id);
    (class.own_parameters, class.parameters) = (own, parameters);
}

/// A header may name an inner class through a class whose supertypes are not read yet. These must not pass for raw.
fn doubt_supertypes(hierarchy: &mut Hierarchy, id: ClassId) {
    let doubted = |direct: &Ty| match direct {
        Ty::Class(class, _) => Ty::Class(*class, hierarchy[*class].parameters.iter().map(|_| Ty::unknown()).collect()),
        _ => direct.clone(),
    };
    let direct = hierarchy[id].direct_supertypes.iter().map(doubted).collect();
    hierarchy.header_mut(id).direct_supertypes = direct;
}

fn parameterise_supertypes(hierarchy: &mut Hierarchy, source: &ClassSource, findings: &mut Findings) {
    for (written, _) in source.written_supertypes() {
        let scope = TypeScope::of_header(hierarchy, source.id);
        let ty = scope.resolve(written, 0, source.header.at, &mut Findings::default());
        let (class, arguments) = match (ty.nominal(), scope.class_by_path(&written.path).and_then(|own| own.loaded())) {
            (Some((class, arguments)), _) => (class, arguments.clone()),
            (None, Some(class)) => {
                (Nominal::Loaded(class), hierarchy[class].parameters.iter().map(|_| Ty::unknown()).collect())
            }
            (None, None) => continue,
        };
        if arguments.iter().any(|argument| matches!(argument, Ty::Wildcard(..))) {
            findings.error(source.header.at.span(written.range), "a supertype cannot have a wildcard as its argument");
        }
        let ty = if let Nominal::Loaded(id) = class { Ty::Class(id, arguments) } else { ty };
        let mut direct = hierarchy.header_mut(source.id).direct_supertypes.iter_mut();
        if let Some(raw) = direct.find(|raw| raw.nominal().is_some_and(|(own, _)| own == class)) {
            *raw = ty;
        }
    }
}
