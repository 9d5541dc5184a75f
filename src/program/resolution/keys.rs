//! The names by which the logic, and obligations' ids, know classes and methods. They are for reading and for storage,
//! and never decide what a name in the source means. No two are alike.

use super::{Declarations, MethodSignature};
use crate::program::types::Hierarchy;
use crate::program::{ClassId, MethodId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// With `~2`, `~3` and so on if it is taken, since no name in Java has a `~`.
pub fn distinct(key: String, is_taken: impl Fn(&str) -> bool) -> Rc<str> {
    let numbered = (2..).map(|number| format!("{key}~{number}"));
    std::iter::once(key.clone()).chain(numbered).find(|key| !is_taken(key)).unwrap_or_default().into()
}

/// A simple name, qualified only where two classes share it. The library's keys are fixed.
pub fn name_classes(hierarchy: &mut Hierarchy, first: usize) {
    let mut counts = FxHashMap::<Rc<str>, usize>::default();
    hierarchy.classes.iter().for_each(|class| *counts.entry(class.name.clone()).or_default() += 1);
    let mut taken: FxHashSet<Rc<str>> = FxHashSet::default();
    for id in hierarchy.ids().skip(first) {
        let class = &hierarchy[id];
        if counts[&class.name] > 1 {
            let mut path: Vec<&str> = hierarchy.outwards(id).map(|own| &*hierarchy[own].name).collect();
            match &*class.file.package {
                "" if path.len() == 1 && hierarchy.library.contains_key(&class.name) => path.push("default"),
                "" => {}
                package => path.push(package),
            }
            path.reverse();
            let key = distinct(path.join("."), |key| taken.contains(key));
            taken.insert(key.clone());
            Rc::make_mut(&mut hierarchy.classes[id.0 as usize]).key = key;
        }
    }
}

impl Declarations {
    /// `Account.update(int,Log[])`, from `(int,Log[])`.
    pub(super) fn method_key(&self, class: ClassId, method: &MethodSignature, parameters: &str) -> Rc<str> {
        let mut key = [&self[class].key, ".", &method.name, parameters].concat();
        // A method may have its class's name, and then a constructor's key must differ from its own.
        if !method.is_constructor && method.name == self[class].name {
            key = format!("{key}:{}", self.show_type(&method.result.erasure()));
        }
        let own = self.namesakes(class, method);
        if own.is_empty() { key.into() } else { distinct(key, |key| own.iter().any(|other| *self[*other].key == *key)) }
    }

    /// The constructors, or the methods of this one's name, that the class declares.
    pub(super) fn namesakes(&self, class: ClassId, method: &MethodSignature) -> &[MethodId] {
        if method.is_constructor { &self.of(class).constructors } else { self.declared_methods(class, &method.name) }
    }
}

impl MethodSignature {
    /// `(int,Log[])`
    pub fn parameter_list(&self) -> &str {
        self.key.find('(').zip(self.key.rfind(')')).map_or("()", |(start, end)| &self.key[start..=end])
    }
}
