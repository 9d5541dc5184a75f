//! Results that hold for every combination that makes some few choices.

use rustc_hash::FxHashMap;

/// A combination has one choice for each axis. Axes are given by their positions, in order.
pub type Axes = Vec<usize>;

pub struct Table<V>(Vec<(Axes, FxHashMap<Vec<usize>, V>)>);

impl<V> Default for Table<V> {
    fn default() -> Self {
        Table(Vec::new())
    }
}

pub fn projected(choices: &[usize], axes: &[usize]) -> Vec<usize> {
    axes.iter().map(|axis| choices[*axis]).collect()
}

impl<V> Table<V> {
    /// The results for combinations that agree with this one where it matters.
    pub fn fitting<'a>(&'a self, choices: &'a [usize]) -> impl Iterator<Item = &'a V> {
        self.0.iter().filter_map(|(axes, results)| results.get(&projected(choices, axes)))
    }

    /// A result that depends on the combination's choices for these axes alone. One that depends on all is not kept,
    /// as no combination comes twice.
    pub fn insert(&mut self, axes: Axes, choices: &[usize], result: impl FnOnce() -> V) {
        if axes.len() == choices.len() {
            return;
        }
        let key = projected(choices, &axes);
        match self.0.iter_mut().find(|(known, _)| *known == axes) {
            Some((_, results)) => drop(results.insert(key, result())),
            None => self.0.push((axes, FxHashMap::from_iter([(key, result())]))),
        }
    }
}
