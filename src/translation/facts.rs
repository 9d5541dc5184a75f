//! Facts about the whole program, such as its duties or the subclasses of each class.
//!
//! A fact looks at every member, so what it reads is not recorded. Whoever uses it has read the fact itself, or in a
//! table the one entry, be that there or not. After an edit the fact is computed anew, and what differs has changed.

use super::accessible::Subject;
use super::duties::Duties;
use super::objects::Population;
use super::{Need, Translator};
use crate::logic::{Name, Term};
use crate::program::{ClassId, FieldId, Item, MethodId, Reads};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::borrow::Borrow;
use std::cell::OnceCell;
use std::hash::{BuildHasher, Hash};

pub(super) struct Fact<T> {
    /// It is computed from facts of lower rank alone.
    rank: u32,
    value: OnceCell<T>,
}

/// A fact's value. Each look at it is noted.
pub(super) struct Known<'a, T> {
    rank: u32,
    value: &'a T,
}

pub(super) type Table<'a, K, V> = Known<'a, FxHashMap<K, V>>;
pub(super) type Set<'a, K> = Known<'a, FxHashSet<K>>;

/// A part of a fact. Where two have one key, a change of either counts for both.
pub(super) struct Key(u32);

const WHOLE: Key = Key(0);

impl Key {
    pub fn of(key: &(impl Hash + ?Sized)) -> Key {
        Key(FxBuildHasher.hash_one(key) as u32 | 1)
    }
}

pub(super) trait Comparable {
    /// `None` if the two are the same. Otherwise, the keys under which a lookup gives something else.
    fn differences(&self, other: &Self) -> Option<Vec<Key>>;
}

impl<T> Fact<T> {
    pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> Known<'_, T> {
        let in_order = || {
            if !cfg!(debug_assertions) {
                return compute();
            }
            let (value, reads) = Reads::of(compute);
            assert!(reads.highest_fact() < Some(self.rank), "fact {} uses one that comes later", self.rank);
            value
        };
        Known { rank: self.rank, value: self.value.get_or_init(|| Reads::ignored(in_order)) }
    }
}

impl<T: Comparable> Fact<T> {
    /// A fact that nothing has asked for cannot have mattered, and is not computed.
    fn changes_since<V>(&self, earlier: &Fact<T>, compute: impl FnOnce() -> V) -> Option<Vec<Item>> {
        let before = earlier.value.get()?;
        compute();
        let keys = self.value.get().expect("each fact is computed by the function of its name").differences(before)?;
        Some(keys.into_iter().chain([WHOLE]).map(|key| Item::of_fact(self.rank, key.0)).collect())
    }
}

impl<'a, T> Known<'a, T> {
    pub fn whole(&self) -> &'a T {
        self.part(WHOLE)
    }

    /// For a look at nothing but what is under this key.
    pub fn part(&self, key: Key) -> &'a T {
        Item::of_fact(self.rank, key.0).note();
        self.value
    }
}

impl<'a, K: Hash + Eq, V> Table<'a, K, V> {
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&'a V>
    where
        K: Borrow<Q>,
    {
        self.part(Key::of(key)).get(key)
    }
}

impl<K: Hash + Eq> Set<'_, K> {
    pub fn contains(&self, key: &K) -> bool {
        self.part(Key::of(key)).contains(key)
    }
}

impl<K: Hash + Eq, V: PartialEq> Comparable for FxHashMap<K, V> {
    fn differences(&self, other: &Self) -> Option<Vec<Key>> {
        let keys = self.keys().chain(other.keys()).filter(|key| self.get(*key) != other.get(*key));
        (self != other).then(|| keys.map(Key::of).collect())
    }
}

impl<K: Hash + Eq> Comparable for FxHashSet<K> {
    fn differences(&self, other: &Self) -> Option<Vec<Key>> {
        (self != other).then(|| self.symmetric_difference(other).map(Key::of).collect())
    }
}

macro_rules! read_whole {
    ($($kind:ty),*) => {$(
        impl Comparable for $kind {
            fn differences(&self, other: &Self) -> Option<Vec<Key>> {
                (self != other).then(Vec::new)
            }
        }
    )*};
}

read_whole!(usize, Term, Vec<ClassId>, Vec<MethodId>, Vec<Need>, Vec<Population>);

/// Each fact is computed by the translator's function of its name, and only from those that are listed before it.
macro_rules! facts {
    ($(#[$doc:meta])* $group:ident from $first:literal { $($fact:ident: $kind:ty,)* }) => {
        $(#[$doc])*
        pub(super) struct $group {
            $(pub $fact: Fact<$kind>,)*
        }

        impl Default for $group {
            fn default() -> Self {
                let mut ranks = $first..;
                $group { $($fact: Fact { rank: ranks.next().unwrap_or_default(), value: OnceCell::new() },)* }
            }
        }

        impl $group {
            /// Computes in order those that the version before has. `changed` hears of one before the next is begun.
            pub fn renew(&self, translator: &Translator, earlier: &Self, changed: &mut dyn FnMut(Vec<Item>)) {
                $(if let Some(items) = self.$fact.changes_since(&earlier.$fact, || translator.$fact()) {
                    changed(items);
                })*
            }
        }
    };
}

facts! {
    /// The facts that follow from the classes' outlines alone, which versions with the same outlines share.
    Structure from 0 {
        methods: FxHashMap<Name, MethodId>,
        class_table: FxHashMap<Name, ClassId>,
        subclass_table: FxHashMap<ClassId, Vec<ClassId>>,
        overrider_table: FxHashMap<MethodId, Vec<MethodId>>,
    }
}

facts! {
    /// The facts that depend on types, code or specifications.
    Facts from 100 {
        most_dimensions: usize,
        final_locations: Term,
        classes_with_static_invariants: Vec<ClassId>,
        called_by_class_clauses: Vec<MethodId>,
        run_by_specifications: FxHashSet<MethodId>,
        enclosed_classes: Vec<ClassId>,
        run_by_initialisers: FxHashSet<MethodId>,
        reassigned_statics: FxHashSet<FieldId>,
        populations: Vec<Population>,
        duties: Duties,
        checks: Duties,
        initialisers: Vec<Need>,
        accessible_clauses: FxHashMap<Subject, Vec<(usize, Name)>>,
        accessible_ranks: FxHashMap<Name, usize>,
    }
}
