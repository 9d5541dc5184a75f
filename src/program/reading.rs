//! Records which parts of a program some work has read, so that its result can be kept until one of them changes.
//!
//! A [`Program`](super::Program) hands out its classes and methods only by index, and each such look is noted here, as is
//! each question that it answers. What caches a result must keep its [`Reads`], and repeat them whenever it is used.

use super::{ClassId, MethodId};
use std::cell::RefCell;
use std::rc::Rc;

/// What can be read, and can change: a method with its contract and its defs, a class with its fields and its clauses, a
/// class's outline, the number of classes, or a part of a fact about the whole program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item(u64);

/// Sorted, and each once.
#[derive(Clone, Debug, Default)]
pub struct Reads(Option<Rc<[Item]>>);

/// The size of a table of recent reads, which keeps most repetitions out of the log.
const RECENT: usize = 128;

struct Log {
    /// Those of all the recordings in progress, the innermost last.
    items: Vec<Item>,
    /// The number of the innermost recording, or 0 if nothing is recorded.
    current: u64,
    started: u64,
    recent: [(Item, u64); RECENT],
}

thread_local! {
    static LOG: RefCell<Log> = const {
        RefCell::new(Log { items: Vec::new(), current: 0, started: 0, recent: [(Item(0), 0); RECENT] })
    };
}

/// Above the number of any class.
const FIRST_FACT: u32 = 1 << 31;

impl Item {
    /// How many there are.
    pub const CLASSES: Item = Item::new(FIRST_FACT - 1, 0);

    const fn new(class: u32, member: u32) -> Item {
        Item((class as u64) << 32 | member as u64)
    }

    fn class(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// The class's name, kind and supertypes, which member each of its ids means, and what its methods override.
    pub fn outline(class: ClassId) -> Item {
        Item::new(class.0, u32::MAX - 1)
    }

    pub fn of_fact(rank: u32, key: u32) -> Item {
        Item::new(FIRST_FACT + rank, key)
    }

    /// The work in progress has read it.
    pub fn note(self) {
        LOG.with_borrow_mut(|log| log.note(self));
    }
}

impl From<ClassId> for Item {
    fn from(class: ClassId) -> Item {
        Item::new(class.0, u32::MAX)
    }
}

impl From<MethodId> for Item {
    fn from(method: MethodId) -> Item {
        Item::new(method.class.0, method.index)
    }
}

impl Log {
    fn note(&mut self, item: Item) {
        let slot = &mut self.recent[item.class().wrapping_mul(11).wrapping_add(item.0 as u32) as usize % RECENT];
        if self.current != 0 && *slot != (item, self.current) {
            *slot = (item, self.current);
            self.items.push(item);
        }
    }
}

impl Reads {
    /// Does the work, whose reads count for the recording around it too.
    pub fn of<T>(work: impl FnOnce() -> T) -> (T, Reads) {
        let (outer, start) = LOG.with_borrow_mut(|log| {
            log.started += 1;
            (std::mem::replace(&mut log.current, log.started), log.items.len())
        });
        let result = work();
        let reads = Reads::finish(outer, start);
        reads.repeat();
        (result, reads)
    }

    fn finish(outer: u64, start: usize) -> Reads {
        LOG.with_borrow_mut(|log| {
            log.current = outer;
            let mut own = log.items.split_off(start);
            own.sort_unstable();
            own.dedup();
            Reads((!own.is_empty()).then(|| own.into()))
        })
    }

    /// For work whose result is compared between versions by other means.
    pub fn ignored<T>(work: impl FnOnce() -> T) -> T {
        let outer = LOG.with_borrow_mut(|log| std::mem::take(&mut log.current));
        let result = work();
        LOG.with_borrow_mut(|log| log.current = outer);
        result
    }

    /// As if the work were done again.
    pub fn repeat(&self) {
        if let Some(items) = &self.0 {
            LOG.with_borrow_mut(|log| items.iter().for_each(|item| log.note(*item)));
        }
    }

    /// By rank.
    pub fn highest_fact(&self) -> Option<u32> {
        self.0.as_deref()?.last()?.class().checked_sub(FIRST_FACT)
    }

    /// `items` are sorted.
    pub fn include_any(&self, items: &[Item]) -> bool {
        let own = self.0.as_deref().unwrap_or_default();
        let (few, many) = if own.len() < items.len() { (own, items) } else { (items, own) };
        few.iter().any(|item| many.binary_search(item).is_ok())
    }
}
