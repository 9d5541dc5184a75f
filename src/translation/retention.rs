//! What is computed once, and kept from one version of a program to the next while it holds.
//!
//! A result is a function of its key and of what it has looked at, and it is kept if none of that has changed. An id is
//! a mere number here: whatever an edit makes it mean, the same looks give the same answers, and so the same result.
//! It remains to see that every look is noted, or is at something that cannot change:
//!
//! | A look at | Is noted as | Which changes if |
//! |---|---|---|
//! | A method, or a class with its fields and clauses | That member | Another or none has its id, or it is edited |
//! | Subtyping, a type's name, dispatch | The outline of each class concerned | Its header or its list of members does |
//! | The list of classes | Their number | One comes or goes |
//! | A [fact](super::facts) about the whole program | The fact, or the key looked up | It is computed anew and differs |
//! | What a symbol stands for | Its [sources](Origin::sources), as where it is made | Its name may mean other ids |
//! | The library, the dialect, the traits, the settings | Nothing | Nothing is kept across a change of these |
//!
//! That something is *not* there, such as an override, a subclass or a field, is learnt from a class's list of members or
//! from a table, and so is noted like any other answer.
//!
//! Facts are computed from kept results, which may have read other facts. So they are renewed in the order in which
//! they use one another, and what has read a changed one is forgotten before the next is begun.

use super::duties::Duty;
use super::{Definitions, Origin, Translator};
use crate::program::{Changes, Item, Reads};
use crate::syntax::Edits;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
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
    pub fn known<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: std::borrow::Borrow<Q>,
    {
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

    /// Drops the entries that have read one of these, which are sorted.
    fn forget(&self, items: &[Item]) {
        self.0.borrow_mut().retain(|_, (_, reads)| !reads.include_any(items));
    }
}

impl<K: Hash + Eq + Clone> Memo<K, Rc<[Duty]>> {
    fn move_duties(&self, edits: &Edits) {
        for (duties, _) in self.0.borrow_mut().values_mut() {
            Rc::make_mut(duties).iter_mut().for_each(|duty| duty.span = edits.moved(duty.span));
        }
    }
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
    pub(super) fn inherit(&self, earlier: &Translator, changes: &mut Changes) {
        self.sites.swap(&earlier.sites);
        self.sites.borrow_mut().values_mut().flatten().for_each(|span| *span = changes.edits.moved(*span));
        self.origins.swap(&earlier.origins);
        self.origins.borrow_mut().retain(|_, origin| match origin {
            Origin::Placeholder(id) | Origin::Definedness(id) if changes.include(id.owner()) => false,
            _ => changes.keeps_outlines || !origin.sources().any(|item| changes.include(item)),
        });
        if !changes.keeps_outlines {
            self.structure.renew(self, &earlier.structure, &mut |items| changes.add(items));
            self.forget_sites_of_lost_methods(earlier);
        }
        macro_rules! inherit {
            ($($memo:ident $(unless $has_span:expr)?,)*) => {
                $(self.$memo.inherit(&earlier.$memo, changes, |_value| false $(|| $has_span(_value))?);)*
                self.duties_by_class.move_duties(&changes.edits);
                self.checks_by_class.move_duties(&changes.edits);
                self.facts.renew(self, &earlier.facts, &mut |mut items| {
                    items.sort_unstable();
                    $(self.$memo.forget(&items);)*
                    changes.add(items);
                });
            };
        }
        inherit!(
            fulfilments,
            duties_by_class,
            checks_by_class,
            targets,
            members,
            type_sets,
            fields,
            array_makers,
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
            hides_body,
            cases unless Result::is_err,
            default_cases unless Result::is_err,
            obligations unless Result::is_err,
            contracts unless |contract: &Option<Result<_, _>>| matches!(contract, Some(Err(_))),
            assumes unless |spans: &Vec<_>| !spans.is_empty(),
        );
    }

    /// Whatever has such a site has read the method. They would pile up while a name is typed.
    fn forget_sites_of_lost_methods(&self, earlier: &Translator) {
        let (now, before) = (self.methods().whole(), earlier.methods().whole());
        let lost: FxHashSet<&str> = before.keys().filter(|key| !now.contains_key(*key)).map(|key| &**key).collect();
        if !lost.is_empty() {
            self.sites.borrow_mut().retain(|owner, _| !owner.split([' ', '#']).any(|word| lost.contains(word)));
        }
    }
}
