//! What an edit has changed between two versions of a program that have the same declarations.

use super::reading::{Item, Reads};
use super::relocation::{Relocate, Relocation, relocate};
use super::{Class, MethodId, Program};
use crate::syntax::{Edits, Span};
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Where a checked member comes from.
#[derive(Clone, Default)]
pub struct Provenance {
    /// Members with one number are the result of one check. It is 0 for a member that is made anew in each load.
    serial: u64,
    /// The pieces of text that it was made of. Each of its spans lies in one.
    text: Vec<Span>,
}

relocate! { Provenance { text; serial } }

/// Two members that mean the same also print the same.
impl std::fmt::Debug for Provenance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("_")
    }
}

impl Provenance {
    pub(super) fn new(text: Vec<Span>) -> Provenance {
        Provenance { serial: next_serial(), text }
    }
}

/// A number above 0 that no earlier call has given.
pub(super) fn next_serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

pub struct Changes {
    /// Sorted.
    items: Vec<Item>,
    pub edits: Edits,
}

impl Changes {
    /// Whether work with these reads might now give another result, places apart.
    pub fn affect(&self, reads: &Reads) -> bool {
        reads.include_any(&self.items)
    }

    pub fn include(&self, item: impl Into<Item>) -> bool {
        self.items.binary_search(&item.into()).is_ok()
    }
}

impl Program {
    /// `None` if the declarations differ. A member that stands on an edited line counts as changed, so that each place
    /// in any other has just moved as `edits` say.
    pub fn changes_since(&self, earlier: &Program, edits: Edits) -> Option<Changes> {
        if (self.declarations, self.traits) != (earlier.declarations, earlier.traits)
            || self.classes.len() != earlier.classes.len()
        {
            return None;
        }
        let differs = |now: &Provenance, before: &Provenance| {
            now.serial == 0 || now.serial != before.serial || before.text.iter().any(|span| edits.touch(*span))
        };
        let mut items = Vec::new();
        for id in self.class_ids() {
            let [now, before] = [self, earlier].map(|program| &program.methods[id.0 as usize]);
            let [class, old] = [self, earlier].map(|program| &program.classes[id.0 as usize]);
            if now.len() != before.len() || (class.provenance.serial == 0 && !is_same_stand_in(class, old, now, before))
            {
                return None;
            }
            let methods = MethodId::all(id, now.len()).zip(now.iter().zip(before.iter()));
            items.extend(
                methods.filter(|(_, (a, b))| differs(&a.provenance, &b.provenance)).map(|(id, _)| Item::from(id)),
            );
            items.extend(differs(&class.provenance, &old.provenance).then(|| Item::from(id)));
        }
        Some(Changes { items, edits })
    }
}

fn is_same_stand_in(now: &Class, before: &Class, methods: &[Rc<super::Method>], earlier: &[Rc<super::Method>]) -> bool {
    (&now.key, &now.supertypes) == (&before.key, &before.supertypes)
        && methods.iter().zip(earlier).all(|(a, b)| (&a.key, &a.overrides) == (&b.key, &b.overrides))
}
