//! What is computed once, and kept from one version of a program to the next while it holds.
//!
//! A result is kept if no member that it has read has changed. A fact about the whole program reads every member, so
//! its reads are not recorded. It is computed anew and compared instead, and if one differs, nothing is kept.

use super::duties::{Duties, Duty};
use super::{Definitions, Need, Origin, Translator, accessible};
use crate::logic::{Name, Term};
use crate::program::{Changes, ClassId, FieldId, MethodId, Reads};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{OnceCell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

/// Values that are computed once, each with what it has read. The computation may itself use the table.
#[derive(Clone)]
pub(super) struct Memo<K, V>(RefCell<FxHashMap<K, (V, Reads)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(RefCell::default())
    }
}

impl<K: Hash + Eq + Clone, V: Clone> Memo<K, V> {
    pub fn known(&self, key: &K) -> Option<V> {
        self.0.borrow().get(key).map(|(value, reads)| {
            reads.repeat();
            value.clone()
        })
    }

    pub fn get(&self, key: &K, compute: impl FnOnce() -> V) -> V {
        if let Some(value) = self.known(key) {
            return value;
        }
        let (value, reads) = Reads::of(compute);
        self.0.borrow_mut().insert(key.clone(), (value.clone(), reads));
        value
    }

    /// Takes over the entries that still hold, and that have no span, which might have moved.
    fn inherit(&self, earlier: &Self, changes: &Changes, has_span: impl Fn(&V) -> bool) {
        self.0.swap(&earlier.0);
        self.0.borrow_mut().retain(|_, (value, reads)| !changes.affect(reads) && !has_span(value));
    }
}

impl<K: Hash + Eq + Clone> Memo<K, Rc<[Duty]>> {
    fn inherit_duties(&self, earlier: &Self, changes: &Changes) {
        self.inherit(earlier, changes, |_| false);
        for (duties, _) in self.0.borrow_mut().values_mut() {
            Rc::make_mut(duties).iter_mut().for_each(|duty| duty.span = changes.edits.moved(duty.span));
        }
    }
}

pub(super) struct Fact<T>(OnceCell<T>);

impl<T> Default for Fact<T> {
    fn default() -> Self {
        Fact(OnceCell::new())
    }
}

impl<T> Fact<T> {
    pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        self.0.get_or_init(|| Reads::ignored(compute))
    }

    /// A fact that nothing has asked for cannot have mattered.
    fn holds(&self, is_same: impl FnOnce(&T) -> bool) -> bool {
        self.0.get().is_none_or(is_same)
    }
}

/// The facts that follow from the declarations alone, which versions with the same declarations share.
#[derive(Default)]
pub(super) struct Structure {
    pub methods: Fact<FxHashMap<Name, MethodId>>,
    pub subclass_table: Fact<FxHashMap<ClassId, Vec<ClassId>>>,
    pub overrider_table: Fact<FxHashMap<MethodId, Vec<MethodId>>>,
    pub class_table: Fact<FxHashMap<Name, ClassId>>,
    pub final_locations: Fact<Term>,
}

/// The facts that depend on code or on specifications. Each is computed by the one function of its name.
#[derive(Default)]
pub(super) struct Facts {
    pub duties: Fact<Duties>,
    pub checks: Fact<Duties>,
    pub initialisers: Fact<Vec<Need>>,
    pub accessible_clauses: Fact<accessible::Clauses>,
    pub classes_with_static_invariants: Fact<Vec<ClassId>>,
    pub called_by_class_clauses: Fact<Vec<MethodId>>,
    pub run_by_specifications: Fact<FxHashSet<MethodId>>,
    pub reassigned_statics: Fact<FxHashSet<FieldId>>,
    pub most_dimensions: Fact<usize>,
    pub populations: Fact<Vec<super::objects::Population>>,
}

impl Definitions {
    /// For a translator that has inherited from that of `earlier`.
    pub(super) fn inherit(&mut self, earlier: &Definitions, changes: &Changes) {
        self.expansions = earlier.expansions.clone();
        self.equations.inherit(&earlier.equations, changes, Result::is_err);
        self.definitions.inherit(&earlier.definitions, changes, |_| false);
        self.dependencies.inherit(&earlier.dependencies, changes, |_| false);
        self.ranks.inherit(&earlier.ranks, changes, |_| false);
    }
}

impl Translator {
    /// Takes what still holds from the translation of the version before, which is left to compute it again if asked.
    /// `false` if a fact differs, and this translator is then to be dropped.
    pub(super) fn inherit(&self, earlier: &Translator, changes: &Changes) -> bool {
        macro_rules! inherit {
            ($($memo:ident $(unless $has_span:expr)?),*) => {$(
                self.$memo.inherit(&earlier.$memo, changes, |_value| false $(|| $has_span(_value))?);
            )*};
        }
        inherit!(
            fulfilments,
            targets,
            members,
            type_sets,
            fields,
            locals,
            bodies,
            edges,
            reachable,
            own_deeds,
            deeds,
            lacks_measure,
            inlined_callees,
            is_recursive_in_line,
            is_known_by_default,
            hides_body
        );
        inherit!(cases unless Result::is_err, default_cases unless Result::is_err, obligations unless Result::is_err);
        self.duties_by_class.inherit_duties(&earlier.duties_by_class, changes);
        inherit!(assumes unless |spans: &Vec<_>| !spans.is_empty());
        self.checks_by_class.inherit_duties(&earlier.checks_by_class, changes);
        inherit!(contracts unless |contract: &Option<Result<_, _>>| matches!(contract, Some(Err(_))));
        self.array_makers.replace(earlier.array_makers.borrow().clone());
        self.sites.swap(&earlier.sites);
        self.sites.borrow_mut().values_mut().flatten().for_each(|span| *span = changes.edits.moved(*span));
        self.origins.swap(&earlier.origins);
        self.origins.borrow_mut().retain(|_, origin| match origin {
            Origin::Placeholder(id) | Origin::Definedness(id) => !changes.include(id.owner()),
            _ => true,
        });
        self.has_facts(&earlier.facts)
    }

    /// A kept result may rest on a fact that has changed, and so mislead a later fact. But the first to have changed is
    /// computed from results that hold, and is found.
    fn has_facts(&self, earlier: &Facts) -> bool {
        let Facts {
            duties,
            checks,
            initialisers,
            accessible_clauses,
            classes_with_static_invariants,
            called_by_class_clauses,
            run_by_specifications,
            reassigned_statics,
            most_dimensions,
            populations,
        } = earlier;
        populations.holds(|old| old == self.populations())
            && duties.holds(|old| old.are_those_of(self.duties()))
            && checks.holds(|old| old.are_those_of(self.checks()))
            && initialisers.holds(|old| old == self.initialisers())
            && accessible_clauses.holds(|old| old == self.accessible_clauses())
            && classes_with_static_invariants.holds(|old| old == self.classes_with_static_invariants())
            && called_by_class_clauses.holds(|old| old == self.called_by_class_clauses())
            && run_by_specifications.holds(|old| old == self.run_by_specifications())
            && reassigned_statics.holds(|old| old == self.reassigned_statics())
            && most_dimensions.holds(|old| *old == self.most_dimensions())
    }
}
