//! What an edit has changed between two versions of a program.

use super::reading::{Item, Reads};
use super::relocation::{Relocate, Relocation, relocate};
use super::{Class, ClassId, Field, Method, MethodId, Program};
use crate::syntax::{Edits, Span};
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Where a checked member comes from.
#[derive(Clone, Default)]
pub struct Provenance {
    /// Members with one number are the same but for their places. It is 0 for one that is made anew in each load.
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

/// Two checks may give equal members.
impl PartialEq for Provenance {
    fn eq(&self, other: &Provenance) -> bool {
        self.text == other.text
    }
}

impl Provenance {
    pub(super) fn new(text: Vec<Span>) -> Provenance {
        Provenance { serial: next_serial(), text }
    }

    /// A member that stands on an edited line counts as changed, so each place in any other has just moved as `edits` say.
    fn differs(&self, before: &Provenance, edits: &Edits) -> bool {
        let has_moved = |(now, before): (&Span, &Span)| !edits.touch(*before) && edits.moved(*before) == *now;
        self.serial == 0 || self.serial != before.serial || !self.text.iter().zip(&before.text).all(has_moved)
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
    /// There are the same classes, with the same outlines.
    pub keeps_outlines: bool,
    pub edits: Edits,
}

impl Changes {
    /// Whether work with these reads might now give another result, places apart.
    pub fn affect(&self, reads: &Reads) -> bool {
        reads.include_any(&self.items)
    }

    pub fn include(&self, item: Item) -> bool {
        self.items.binary_search(&item).is_ok()
    }

    pub fn add(&mut self, items: Vec<Item>) {
        self.items.extend(items);
        self.items.sort_unstable();
    }
}

/// A class with its methods.
type Members<'a> = (&'a Class, &'a [Rc<Method>]);

impl Program {
    /// The items that differ, or that only one of the two has. `None` if the library, the dialect or a trait differs,
    /// since no look at those is noted.
    pub fn changes_since(&self, earlier: &Program, edits: Edits) -> Option<Changes> {
        let has_same_library = Rc::ptr_eq(self.classes.first()?, earlier.classes.first()?);
        if !has_same_library || (self.dialect, self.traits) != (earlier.dialect, earlier.traits) {
            return None;
        }
        let keeps_classes = self.classes.len() == earlier.classes.len();
        let (mut items, mut keeps_outlines) =
            (Vec::from_iter((!keeps_classes).then_some(Item::CLASSES)), keeps_classes);
        for id in (0..self.classes.len().max(earlier.classes.len()) as u32).map(ClassId) {
            let (now, before, known) = (self.members(id), earlier.members(id), items.len());
            items.extend(changed_members(id, now, before, &edits));
            if items.len() > known && !now.zip(before).is_some_and(|(now, before)| have_same_outline(now, before)) {
                items.push(Item::outline(id));
                keeps_outlines = false;
            }
        }
        items.sort_unstable();
        Some(Changes { items, keeps_outlines, edits })
    }

    fn members(&self, id: ClassId) -> Option<Members<'_>> {
        Some((self.classes.get(id.0 as usize)?, &self.methods[id.0 as usize]))
    }
}

fn changed_members<'a>(
    id: ClassId,
    now: Option<Members<'a>>,
    before: Option<Members<'a>>,
    edits: &'a Edits,
) -> impl Iterator<Item = Item> {
    let [methods, earlier] = [now, before].map(|members| members.map_or(&[][..], |(_, methods)| methods));
    let differs = move |id: &MethodId| {
        let pair = methods.get(id.index as usize).zip(earlier.get(id.index as usize));
        pair.is_none_or(|(now, before)| now.provenance.differs(&before.provenance, edits))
    };
    let class = now.zip(before).is_none_or(|(now, before)| now.0.provenance.differs(&before.0.provenance, edits));
    // Only the library's lists of methods are shared.
    let count = if std::ptr::eq(methods, earlier) { 0 } else { methods.len().max(earlier.len()) };
    MethodId::all(id, count).filter(differs).map(Item::from).chain(class.then(|| id.into()))
}

/// See [`Item::outline`].
fn have_same_outline((now, methods): Members, (before, earlier): Members) -> bool {
    fn header(class: &Class) -> impl PartialEq {
        let Class { name, key, kind, superclass, supertypes, enclosing, methods, enum_constants, .. } = class;
        (name, key, kind, superclass, supertypes, enclosing, methods, enum_constants)
    }
    fn field(field: &Field) -> impl PartialEq {
        (&field.name, &field.ty, field.kind, field.is_static)
    }
    fn method(method: &Rc<Method>) -> impl PartialEq {
        (&method.key, &method.result, method.is_static, method.is_abstract, &method.overrides)
    }
    header(now) == header(before)
        && now.declared_fields.iter().map(field).eq(before.declared_fields.iter().map(field))
        && methods.iter().map(method).eq(earlier.iter().map(method))
}
