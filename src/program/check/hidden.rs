//! Stand-ins for lambdas and for classes inside code. Their code is not supported, but the loaded classes are taken for
//! the whole world, so each must be one of them.

use super::classes::ClassSource;
use super::types::Found;
use super::*;
use ast::{HiddenClass, HiddenKind, TypeName};

/// Names looked up for the supertypes of one class.
const MOST_LOOKUPS: usize = 256;

/// One reading of a hidden class's supertypes, with the local classes among them replaced by their own.
#[derive(Clone, Default)]
struct Lineage {
    loaded: Vec<ClassId>,
    has_unloaded: bool,
    may_be_throwable: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn declare_hidden_classes(&mut self, source: &ClassSource<'a>) {
        let mut count = 0;
        for &(at, hidden) in &source.hidden {
            self.enter(source.id, at);
            // One local class may extend another, so each is taken to override what any of them does.
            let mut declared = FxHashSet::default();
            for class in hidden {
                if let HiddenKind::Class { methods, .. } = &class.kind {
                    declared.extend(methods.iter().cloned());
                }
            }
            let overrides_object = ["equals", "hashCode", "toString"].iter().any(|name| declared.contains(*name));
            for class in hidden {
                let span = at.span(class.range);
                let (what, lineages) = match &class.kind {
                    HiddenKind::Lambda(arity) => {
                        let of = |interface| Lineage { loaded: vec![interface], ..Lineage::default() };
                        ("a lambda", self.lambda_interfaces(*arity, span).into_iter().map(of).collect())
                    }
                    HiddenKind::Class { supertypes, .. } => {
                        ("a local or anonymous class", self.lineages(class, supertypes, hidden, span))
                    }
                };
                let unsupported = Unsupported { what: what.into(), span };
                for lineage in lineages.iter().filter(|lineage| overrides_object || !lineage.loaded.is_empty()) {
                    count += 1;
                    let name = format!("{}${count}", self.program[source.id].key).into();
                    // One supertype's methods may stand in for another's, and a record's or an enum's are not written.
                    let is_mixed = lineage.loaded.len() + usize::from(lineage.has_unloaded) > 1;
                    self.declare_stand_in(name, lineage, &unsupported, |method| match class.kind {
                        HiddenKind::Lambda(_) => false,
                        HiddenKind::Class { is_plain, .. } => is_mixed || !is_plain || declared.contains(&method.name),
                    });
                }
            }
        }
    }

    fn declare_stand_in(
        &mut self,
        name: Rc<str>,
        lineage: &Lineage,
        unsupported: &Unsupported,
        may_override: impl Fn(&Method) -> bool,
    ) {
        let (package, may_be_throwable) = (self.facts(self.cx.class).package.clone(), lineage.may_be_throwable);
        let facts = ClassFacts { package, may_be_throwable, ..ClassFacts::default() };
        let id = self.add_class(name, ClassKind::Concrete, unsupported.span, facts);
        self.class_mut(id).unsupported = Some(unsupported.clone());
        if self.inherit(id, &lineage.loaded) {
            self.override_unseen(id, unsupported, may_override);
            self.declare_throwable_variants(id);
        }
    }

    /// The scopes inside code are not known, so a name is taken to mean each class that has it, wherever that stands.
    fn lineages(&mut self, own: &HiddenClass, names: &[TypeName], hidden: &[HiddenClass], span: Span) -> Vec<Lineage> {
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
            for local in hidden.iter().filter(|local| local.range != own.range) {
                if let HiddenKind::Class { name: Some(other), supertypes, .. } = &local.kind
                    && other == name
                {
                    let above = supertypes.iter().filter(|_| !seen.contains(&local.range));
                    let seen = [&seen[..], &[local.range]].concat();
                    waiting.push((lineage.clone(), rest.iter().copied().chain(above).collect(), seen));
                }
            }
            let all = (0..self.program.classes.len() as u32).map(ClassId);
            // The constants of an enum that have bodies extend it.
            let is_open = |class: ClassId| !self.facts(class).is_final || self.facts(class).is_opaque;
            for class in all.filter(|id| self.program[*id].name == *name && is_open(*id) && !self.is_holder(*id)) {
                let mut lineage = lineage.clone();
                lineage.loaded.insert(0, class);
                waiting.push((lineage, rest.clone(), seen.clone()));
            }
            if waiting.len() == before || self.class_by_path(&ty.path) == Some(Found::Unloaded) {
                let may_be_throwable = lineage.may_be_throwable || self.name_in_jdk(ty).is_none_or(jdk::is_throwable);
                waiting.push((Lineage { has_unloaded: true, may_be_throwable, ..lineage }, rest, seen));
            }
        }
        self.error(span, "this class's supertypes are too many, or too many classes share their names");
        Vec::new()
    }

    /// Each loaded interface that a lambda may implement.
    fn lambda_interfaces(&mut self, arity: Option<usize>, span: Span) -> Vec<ClassId> {
        if let Some(target) = self.lambda_targets.get(&span) {
            return Vec::from_iter(*target);
        }
        let is_functional = |class: &ClassId| {
            let all = self.program[*class].supertypes.iter().flat_map(|owner| &self.program[*owner].methods);
            let mut open = all.filter(|method| {
                let own = &self.program[**method];
                let is_of_object = own.overrides.iter().any(|other| self.program[*other].class == ClassId::OBJECT);
                own.is_abstract
                    && !own.is_model
                    && !is_of_object
                    && self.program.implementation(*class, **method).is_none()
            });
            let Some(first) = open.next().map(|method| &self.program[*method]) else {
                return self.facts(*class).has_unseen_members;
            };
            arity.is_none_or(|arity| arity == first.arity) && open.all(|other| self.program[*other].name == first.name)
        };
        let all = (0..self.program.classes.len() as u32).map(ClassId);
        let interfaces: Vec<_> =
            all.filter(|id| self.program[*id].kind == ClassKind::Interface).filter(is_functional).collect();
        // Unless classes are compared, one stand-in is enough for all the lambdas whose type is not plain to see.
        interfaces
            .into_iter()
            .filter(|interface| self.guessed_lambdas.insert(*interface) || self.compares_classes)
            .collect()
    }
}
