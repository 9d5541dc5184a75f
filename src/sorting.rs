//! Stable sorting through one compiled copy of the algorithm. The standard library's sorts are compiled anew for each
//! use, which would add some 40 kB to the site's download.

use std::cmp::Ordering;

/// Up to this length, sorting in place by insertion is faster than sorting positions.
const SHORT: usize = 12;

pub trait Sorting<T> {
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sorting<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        sort(&mut (self, &mut compare));
    }
}

/// The items in ascending order, each once.
pub fn sorted_set<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.order();
    items.dedup();
    items
}

trait Items {
    fn count(&self) -> usize;
    fn compare(&mut self, a: usize, b: usize) -> Ordering;
    fn swap(&mut self, a: usize, b: usize);
}

impl<T, F: FnMut(&T, &T) -> Ordering> Items for (&mut [T], F) {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn compare(&mut self, a: usize, b: usize) -> Ordering {
        self.1(&self.0[a], &self.0[b])
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.0.swap(a, b);
    }
}

#[expect(clippy::disallowed_methods)]
fn sort(items: &mut dyn Items) {
    let count = items.count();
    if count <= SHORT {
        for mut at in 1..count {
            while at > 0 && items.compare(at - 1, at).is_gt() {
                items.swap(at - 1, at);
                at -= 1;
            }
        }
        return;
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|a, b| items.compare(*a, *b));
    // Each cycle of the permutation is followed once, and a position that is done becomes its own source.
    for start in 0..count {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start {
                break;
            }
            items.swap(at, source);
            at = source;
        }
    }
}
