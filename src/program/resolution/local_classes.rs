//! Stand-ins for lambdas and for classes inside code. Their code is not supported, but the loaded classes are taken for
//! the whole world, so each must be one of them. Where we cannot tell what one extends, or what any other class does,
//! there is a stand-in for each reading: a class too many only leaves more open.

use super::class_names::{Found, TypeScope};
use super::{Declarations, MethodSignature, keys};
use crate::program::findings::Findings;
use crate::program::grouping::{ClassSource, Grouping};
use crate::program::queries::Overriding;
use crate::program::types::{ClassHeader, Names, Part, Unseen};
use crate::program::{ClassId, ClassKind, MethodId, Unsupported};
use crate::syntax::Span;
use crate::syntax::ast::{LocalClass, LocalKind, TypeName};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Names looked up for the supertypes of one class.
const MOST_LOOKUPS: usize = 256;

/// What the members' code says about its lambdas.
#[derive(Default)]
pub struct LambdaTargets {
    /// The type that each is given, where that is plain to see; `None` for one of the JDK.
    pub known: FxHashMap<Span, Option<ClassId>>,
    /// `\typeof` or `getClass()` is used, so the program can tell one lambda's class from another's.
    pub compares_classes: bool,
}

/// A class that has been added, and the construct that it stands for.
pub type StandIn = (ClassId, Unsupported);

/// One reading of a local class's supertypes, with the local classes among them replaced by their own.
#[derive(Clone, Default)]
struct Lineage {
    loaded: Vec<ClassId>,
    has_unloaded: bool,
    may_be_throwable: bool,
}

struct StandIns<'d> {
    declarations: &'d mut Declarations,
    lambdas: &'d LambdaTargets,
    findings: &'d mut Findings,
    added: Vec<StandIn>,
    keys: FxHashSet<Rc<str>>,
    /// The interfaces that have a stand-in for a lambda whose type is not plain to see.
    implemented: FxHashSet<ClassId>,
}

fn may_be_throwable(unseen: &Unseen) -> bool {
    matches!(unseen.part, Part::Superclass { may_be_throwable: true, .. })
}

/// The class, with each other reading of a supertype whose name is in doubt.
fn rival_supertypes(base: &Declarations, source: &ClassSource) -> Vec<(ClassId, ClassId, Unsupported)> {
    let (scope, mut found) = (TypeScope::of_header(base, source.id), Vec::new());
    for (ty, _) in source.written_supertypes().filter(|_| !base[source.id].unseen.is_empty()) {
        for rival in scope.rival_supertypes(ty) {
            let what = format!("the supertype `{}`", base[rival].name);
            found.push((source.id, rival, Unsupported { what, span: source.header.at.span(ty.range) }));
        }
    }
    found
}

/// `None` if the program needs none.
pub fn declare_stand_ins(
    base: &Declarations,
    grouping: &Grouping,
    lambdas: &LambdaTargets,
    findings: &mut Findings,
) -> Option<(Declarations, Vec<StandIn>)> {
    let rivals: Vec<_> = grouping.classes.iter().flat_map(|class| rival_supertypes(base, class)).collect();
    let needs_one =
        |class: &ClassSource| !class.local_classes.is_empty() || base[class.id].unseen.iter().any(may_be_throwable);
    if rivals.is_empty() && !grouping.classes.iter().any(needs_one) {
        return None;
    }
    let mut declarations = base.clone();
    let keys = base.classes.iter().map(|class| class.key.clone()).collect();
    let (added, implemented) = Default::default();
    let mut stand_ins = StandIns { declarations: &mut declarations, lambdas, findings, added, keys, implemented };
    grouping.classes.iter().for_each(|class| stand_ins.local_classes(class));
    for class in grouping.classes.iter().filter(|class| base.unseen_parts(class.id).any(may_be_throwable)) {
        stand_ins.throwable_variants(class.id, class.span());
    }
    for (class, rival, unsupported) in rivals {
        stand_ins.add(format!("{}${}", base[class].key, base[rival].name), class, &[rival], unsupported, |_, _| true);
    }
    let added = stand_ins.added;
    Some((declarations, added))
}

impl StandIns<'_> {
    fn local_classes(&mut self, source: &ClassSource) {
        let mut count = 0;
        for &(at, locals) in &source.local_classes {
            // One local class may extend another, so each is taken to override what any of them does.
            let mut declared = FxHashSet::default();
            for class in locals {
                if let LocalKind::Class { methods, .. } = &class.kind {
                    declared.extend(methods.iter().cloned());
                }
            }
            let overrides_object = ["equals", "hashCode", "toString"].iter().any(|name| declared.contains(*name));
            for class in locals {
                let span = at.span(class.range);
                let (what, lineages) = match &class.kind {
                    LocalKind::Lambda(arity) => {
                        let of = |interface| Lineage { loaded: vec![interface], ..Lineage::default() };
                        ("a lambda", self.lambda_interfaces(*arity, span).into_iter().map(of).collect())
                    }
                    LocalKind::Class { supertypes, .. } => {
                        ("a local or anonymous class", self.lineages(source.id, class, supertypes, locals, span))
                    }
                };
                for lineage in lineages.iter().filter(|lineage| overrides_object || !lineage.loaded.is_empty()) {
                    count += 1;
                    let name = format!("{}${count}", self.declarations[source.id].key);
                    // One supertype's methods may stand in for another's, and a record's or an enum's are not written.
                    let is_mixed = lineage.loaded.len() + usize::from(lineage.has_unloaded) > 1;
                    let may_override = |_, method: &MethodSignature| match class.kind {
                        LocalKind::Lambda(_) => false,
                        LocalKind::Class { is_plain, .. } => is_mixed || !is_plain || declared.contains(&method.name),
                    };
                    let id = self.add(
                        name,
                        source.id,
                        &lineage.loaded,
                        Unsupported { what: what.into(), span },
                        may_override,
                    );
                    if lineage.may_be_throwable || self.declarations.unseen_parts(id).any(may_be_throwable) {
                        self.throwable_variants(id, span);
                    }
                }
            }
        }
    }

    /// A class in the package of `beside`.
    fn add(
        &mut self,
        name: String,
        beside: ClassId,
        supertypes: &[ClassId],
        unsupported: Unsupported,
        may_override: impl Fn(MethodId, &MethodSignature) -> bool,
    ) -> ClassId {
        let key = keys::distinct(name, |key| self.keys.contains(key));
        self.keys.insert(key.clone());
        let hierarchy = Rc::make_mut(&mut self.declarations.hierarchy);
        let id = ClassId(hierarchy.classes.len() as u32);
        hierarchy.classes.push(Rc::new(ClassHeader::new(key, ClassKind::Concrete, hierarchy[beside].file.clone())));
        if !hierarchy.inherit(id, supertypes) {
            self.findings.error(unsupported.span, "this class has too many supertypes");
        }
        self.declarations.members.push(Rc::default());
        self.declarations.override_unseen(id, &unsupported.what, may_override);
        self.added.push((id, unsupported));
        id
    }

    /// A superclass that is not loaded may extend any of the library's exceptions, so the class gets a variant for each.
    fn throwable_variants(&mut self, class: ClassId, span: Span) {
        let hierarchy = &self.declarations.hierarchy;
        let (key, throwable) = (hierarchy[class].key.clone(), hierarchy.library["Throwable"]);
        let exceptions = hierarchy.ids().filter(|id| hierarchy.is_library(*id) && hierarchy.is_throwable(*id));
        for exception in exceptions.collect::<Vec<_>>() {
            let name = format!("{key}${}", self.declarations[exception].name);
            let unsupported = Unsupported { what: format!("the superclass of `{key}`"), span };
            self.add(name, class, &[class, exception], unsupported, |method, _| method.class == throwable);
        }
    }

    /// The scopes inside code are not known, so a name is taken to mean each class that has it, wherever that stands.
    fn lineages(
        &mut self,
        owner: ClassId,
        own: &LocalClass,
        names: &[TypeName],
        locals: &[LocalClass],
        span: Span,
    ) -> Vec<Lineage> {
        let hierarchy = &*self.declarations.hierarchy;
        let scope = TypeScope::of_body(hierarchy, owner);
        // Each entry has the names that are still to be read, and the local classes that it has been through.
        let mut waiting = vec![(Lineage::default(), names.iter().collect::<Vec<_>>(), vec![own.range])];
        let mut complete = Vec::new();
        for _ in 0..MOST_LOOKUPS {
            let Some((lineage, mut rest, seen)) = waiting.pop() else { return complete };
            let Some((ty, name)) = rest.pop().and_then(|ty| Some((ty, &ty.path.last()?.text))) else {
                complete.push(lineage);
                continue;
            };
            let before = waiting.len();
            for local in locals.iter().filter(|local| local.range != own.range) {
                if let LocalKind::Class { name: Some(other), supertypes, .. } = &local.kind
                    && other == name
                {
                    let above = supertypes.iter().filter(|_| !seen.contains(&local.range));
                    let seen = [&seen[..], &[local.range]].concat();
                    waiting.push((lineage.clone(), rest.iter().copied().chain(above).collect(), seen));
                }
            }
            // The constants of an enum that have bodies extend it.
            let is_open = |class: ClassId| !hierarchy[class].is_final || hierarchy[class].opacity.is_some();
            for class in
                hierarchy.ids().filter(|id| hierarchy[*id].name == *name && is_open(*id) && !hierarchy.is_holder(*id))
            {
                let mut lineage = lineage.clone();
                lineage.loaded.insert(0, class);
                waiting.push((lineage, rest.clone(), seen.clone()));
            }
            let unseen = match scope.class_by_path(&ty.path) {
                Some(Found::Unloaded(class)) => Unseen::supertype(Some(&class), false),
                Some(Found::Class(_)) | None if waiting.len() > before => continue,
                _ => Unseen::supertype(None, false),
            };
            let may_be_throwable = lineage.may_be_throwable || may_be_throwable(&unseen);
            waiting.push((Lineage { has_unloaded: true, may_be_throwable, ..lineage }, rest, seen));
        }
        self.findings.error(span, "this class's supertypes are too many, or too many classes share their names");
        Vec::new()
    }

    /// Each loaded interface that a lambda may implement.
    fn lambda_interfaces(&mut self, arity: Option<usize>, span: Span) -> Vec<ClassId> {
        if let Some(target) = self.lambdas.known.get(&span) {
            return Vec::from_iter(*target);
        }
        let declarations = &*self.declarations;
        let is_functional = |class: &ClassId| {
            let all = declarations[*class].supertypes.iter().flat_map(|owner| declarations.methods_of(*owner));
            let mut open = all.filter(|method| {
                let own = &declarations[*method];
                let is_of_object = own.overrides.iter().any(|other| other.class == ClassId::OBJECT);
                own.is_abstract
                    && !own.is_model
                    && !is_of_object
                    && declarations.implementation(*class, *method).is_none()
            });
            let Some(first) = open.next().map(|method| &declarations[method]) else {
                let mut unseen = declarations.unseen_parts(*class).filter(|unseen| unseen.part != Part::Remainder);
                return unseen.any(|unseen| unseen.methods != Names::Only(&[]));
            };
            arity.is_none_or(|arity| arity == first.parameters.len())
                && open.all(|other| declarations[other].name == first.name)
        };
        let interfaces = declarations.ids().filter(|id| declarations[*id].is_interface()).filter(is_functional);
        // Unless classes are compared, one stand-in is enough for all the lambdas whose type is not plain to see.
        interfaces.filter(|interface| self.implemented.insert(*interface) || self.lambdas.compares_classes).collect()
    }
}
