//! A table of bounded size, which forgets the half that was used longest ago.

use rustc_hash::FxHashMap;
use std::borrow::Borrow;
use std::hash::Hash;

pub struct Recent<K, V, const MOST: usize> {
    /// Each with the time of its last use.
    entries: FxHashMap<K, (V, u64)>,
    time: u64,
}

impl<K, V, const MOST: usize> Default for Recent<K, V, MOST> {
    fn default() -> Self {
        Recent { entries: FxHashMap::default(), time: 0 }
    }
}

impl<K: Hash + Eq, V: Clone, const MOST: usize> Recent<K, V, MOST> {
    pub fn get<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let (value, used) = self.entries.get_mut(key)?;
        self.time += 1;
        *used = self.time;
        Some(value.clone())
    }

    pub fn insert(&mut self, key: K, value: V) {
        if self.entries.len() >= MOST {
            let cutoff = median(self.entries.values().map(|(_, used)| *used));
            self.entries.retain(|_, (_, used)| *used > cutoff);
        }
        self.time += 1;
        self.entries.insert(key, (value, self.time));
    }
}

pub fn median(times: impl Iterator<Item = u64>) -> u64 {
    let mut times: Vec<u64> = times.collect();
    times.sort();
    times[times.len() / 2]
}
