//! Which classes there are, and what each extends.

use super::class_names::{Found, TypeScope};
use super::{generic_classes, keys, purity};
use crate::program::findings::Findings;
use crate::program::grouping::{Access, ClassSource, FileScope, Grouping};
use crate::program::types::{ClassHeader, Hierarchy, Identity, Names, Nominal, Part, Ty, Unseen};
use crate::program::{ClassId, ClassKind, jdk};
use crate::syntax::ast::{ClassKeyword, TypeName};
use crate::syntax::{FileId, MAX_NESTING};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// Adds the classes to `base`, which is the library, or is empty when they are the library. `None` if the
/// hierarchy is not sound enough to go on with.
pub fn hierarchy(base: &Hierarchy, grouping: &Grouping, findings: &mut Findings) -> Option<Hierarchy> {
    let mut hierarchy = base.clone();
    let files: Vec<Rc<FileScope>> = grouping.files.iter().cloned().map(Rc::new).collect();
    grouping.classes.iter().for_each(|class| declare(&mut hierarchy, class, &files[class.file], findings));
    keys::name_classes(&mut hierarchy, base.classes.len());
    link(&mut hierarchy, grouping, findings)?;
    generic_classes::parameterise(&mut hierarchy, grouping, findings);
    Some(hierarchy)
}

impl Hierarchy {
    pub(super) fn header_mut(&mut self, class: ClassId) -> &mut ClassHeader {
        Rc::make_mut(&mut self.classes[class.0 as usize])
    }

    /// Gives a class these direct supertypes, and all that follows from them. `false` if they are too many.
    pub(super) fn inherit(&mut self, id: ClassId, direct: &[ClassId]) -> bool {
        let superclass = direct.iter().copied().find(|class| !self[*class].is_interface()).unwrap_or(ClassId::OBJECT);
        let superclass = Some(superclass).filter(|_| id != ClassId::OBJECT && !self[id].is_interface());
        let parents = superclass.iter().chain(direct).flat_map(|parent| &self[*parent].supertypes);
        let mut supertypes = vec![id];
        for inherited in parents.chain([&ClassId::OBJECT]) {
            if !supertypes.contains(inherited) && supertypes.len() <= MAX_NESTING {
                supertypes.push(*inherited);
            }
        }
        let class = self.header_mut(id);
        (class.superclass, class.supertypes) = (superclass, supertypes);
        class.direct_supertypes.extend(direct.iter().copied().map(Ty::class));
        class.supertypes.len() <= MAX_NESTING
    }
}

fn declare(hierarchy: &mut Hierarchy, source: &ClassSource, file: &Rc<FileScope>, findings: &mut Findings) {
    let (node, modifiers, id) = (source.header.node, &source.modifiers, source.id);
    let (name, opacity) = (node.name.text.clone(), opacity(source));
    let kind = match node.keyword {
        _ if opacity.is_some() => ClassKind::Concrete,
        ClassKeyword::Interface => ClassKind::Interface,
        ClassKeyword::Enum => ClassKind::Enum,
        _ if modifiers.has_keyword("abstract") => ClassKind::Abstract,
        _ => ClassKind::Concrete,
    };
    let outer = source.outer.map(|outer| &hierarchy[outer]);
    let (is_plain, in_interface) = (node.keyword == ClassKeyword::Class, outer.is_some_and(ClassHeader::is_interface));
    let is_in_library = source.span().file == FileId::LIBRARY;
    let unseen = match node.keyword {
        _ if opacity.is_some() => Some(Unseen { classes: Names::Only(&[]), ..Unseen::anything(Part::Remainder) }),
        ClassKeyword::Enum => jdk::remainder("Enum"),
        ClassKeyword::Record => jdk::remainder("Record"),
        _ => jdk::remainder(&name).filter(|_| is_in_library),
    };
    let header = ClassHeader {
        outer: source.outer,
        access: if in_interface { Access::Public } else { modifiers.access() },
        is_inner: outer.is_some() && is_plain && !modifiers.has_keyword("static") && !in_interface,
        is_final: modifiers.has_keyword("final") || (!is_plain && kind != ClassKind::Interface),
        enum_constants: node.constants.iter().filter(|_| opacity.is_none()).map(|own| own.text.clone()).collect(),
        unseen: Vec::from_iter(unseen),
        opacity,
        nullable_by_default: modifiers.nullable_by_default(outer.is_some_and(|outer| outer.nullable_by_default)),
        purity: purity(modifiers),
        ..ClassHeader::new(name.clone(), kind, file.clone())
    };
    if is_in_library && source.outer.is_some() {
        // It counts among the library's classes, under a name that no program can write.
        Rc::make_mut(&mut hierarchy.library).insert(format!(".{name}").into(), id);
    }
    let is_new = match source.outer {
        Some(outer) => hierarchy.header_mut(outer).nested.insert(name.clone(), id).is_none(),
        None if is_in_library => Rc::make_mut(&mut hierarchy.library).insert(name.clone(), id).is_none(),
        None => {
            let namesakes = hierarchy.top_level.entry(name.clone()).or_default();
            let is_new = namesakes.iter().all(|other| hierarchy.classes[other.0 as usize].file.package != file.package);
            namesakes.push(id);
            is_new
        }
    };
    hierarchy.classes.push(Rc::new(header));
    if !is_new {
        findings.error(source.span(), format!("there is already a class named `{name}`"));
    }
    let mut seen = FxHashSet::default();
    for constant in node.constants.iter().filter(|constant| !seen.insert(&constant.text)) {
        let message = format!("there is already a constant named `{}`", constant.text);
        findings.error(source.header.at.span(constant.range), message);
    }
}

fn opacity(source: &ClassSource) -> Option<&'static str> {
    let is_rich = source.header.node.keyword == ClassKeyword::Enum && source.enum_fields().is_none();
    is_rich.then_some("an enum whose constants have bodies, or more state than literals in final fields")
}

/// What a header means may depend on what other classes inherit, so those are linked first.
fn link(hierarchy: &mut Hierarchy, grouping: &Grouping, findings: &mut Findings) -> Option<()> {
    let mut started = vec![false; hierarchy.classes.len()];
    let mut waiting: Vec<ClassId> = grouping.classes.iter().rev().map(|class| class.id).collect();
    // Where in `waiting` a class stands that waits only to look among another's members, and those that stopped waiting.
    let (mut askers, mut impatient) = (Vec::<usize>::new(), FxHashSet::default());
    while let Some(&id) = waiting.last() {
        askers.retain(|position| position + 1 < waiting.len());
        if !hierarchy[id].supertypes.is_empty() {
            waiting.pop();
            continue;
        }
        started[id.0 as usize] = true;
        let (source, scope) = (&grouping[id], TypeScope::of_header(hierarchy, id));
        let written = source.header.node.extends.iter().chain(&source.header.node.implements);
        let mut parents: Vec<ClassId> = written.filter_map(|ty| scope.class_by_path(&ty.path)?.loaded()).collect();
        parents.retain(|parent| hierarchy[*parent].supertypes.is_empty());
        let mut asked = scope.unlinked.take();
        asked.retain(|other| !started[other.0 as usize] && !impatient.contains(&(id, *other)));
        if let Some(other) = asked.first() {
            askers.push(waiting.len() - 1);
            parents = vec![*other];
        }
        if let Some(parent) = parents.iter().find(|parent| started[parent.0 as usize]) {
            // A class cannot wait for one that needs it, and need not: that one has nothing to inherit yet.
            if let Some(asker) = askers.pop().filter(|asker| waiting[..=*asker].contains(parent)) {
                impatient.insert((waiting[asker], waiting[asker + 1]));
                waiting.drain(asker + 1..).for_each(|class| started[class.0 as usize] = false);
                continue;
            }
            findings.error(grouping[*parent].span(), format!("`{}` inherits from itself", hierarchy[*parent].name));
            return None;
        }
        if parents.is_empty() {
            let Supertypes { loaded, mut unloaded, mut unseen } = direct_supertypes(&scope, source, findings);
            if !hierarchy.inherit(id, &loaded) {
                findings.error(source.span(), format!("this class has more than {MAX_NESTING} supertypes"));
                return None;
            }
            hierarchy.header_mut(id).direct_supertypes.append(&mut unloaded);
            hierarchy.header_mut(id).unseen.append(&mut unseen);
        }
        waiting.extend(parents.iter().rev());
    }
    Some(())
}

/// Without their type arguments, which need the whole hierarchy.
#[derive(Default)]
struct Supertypes {
    loaded: Vec<ClassId>,
    unloaded: Vec<Ty>,
    unseen: Vec<Unseen>,
}

impl<'a> ClassSource<'a> {
    /// Each with whether it must be an interface.
    pub fn written_supertypes(&self) -> impl Iterator<Item = (&'a TypeName, bool)> {
        let header = self.header.node;
        let extended = header.extends.iter().map(|ty| (ty, header.keyword == ClassKeyword::Interface));
        extended.chain(header.implements.iter().map(|ty| (ty, true)))
    }
}

fn direct_supertypes(scope: &TypeScope, source: &ClassSource, findings: &mut Findings) -> Supertypes {
    let (hierarchy, at, header) = (scope.hierarchy, source.header.at, source.header.node);
    let mut supertypes = Supertypes::default();
    for (ty, wants_interface) in source.written_supertypes() {
        let found = scope.required_class(ty, at, findings).map(|found| scope.without_holder(found));
        match &found {
            Some(Found::Unloaded(class)) => {
                let identity = Identity::Class(Nominal::Unloaded(class.clone()), Default::default());
                supertypes.unloaded.push(Ty::opaque(class.name.clone(), identity));
                supertypes.unseen.push(Unseen::supertype(Some(class), wants_interface));
            }
            // If it may be the loaded class, calls of that class's methods must reckon with this one's.
            Some(Found::Doubtful(_)) => supertypes.unseen.push(Unseen::supertype(None, wants_interface)),
            Some(Found::Variable(variable)) => {
                findings.error(at.span(ty.range), format!("`{}` is a type variable, not a class", variable.name()))
            }
            Some(Found::Class(_)) | None => {}
        }
        let Some(parent) = found.as_ref().and_then(Found::loaded) else { continue };
        let name = &hierarchy[parent].name;
        let problem = match (hierarchy[parent].is_interface(), wants_interface) {
            _ if header.keyword == ClassKeyword::Interface && !header.implements.is_empty() => {
                "an interface `extends` other interfaces".into()
            }
            (true, false) => format!("`{name}` is an interface, so a class `implements` it"),
            (false, true) => format!("`{name}` is a class, and only an interface can stand here"),
            (false, false) if hierarchy[parent].is_final => format!("`{name}` is final and cannot be extended"),
            (false, false) if !supertypes.loaded.is_empty() => "a class can extend only one class".into(),
            (false, false) if header.keyword != ClassKeyword::Class => "only a class can extend a class".into(),
            _ => {
                supertypes.loaded.push(parent);
                continue;
            }
        };
        if found == Some(Found::Class(parent)) {
            findings.error(at.span(ty.range), problem);
        }
    }
    supertypes
}
