//! Which heap a read is in, and the legend that says how each named heap came about.

use super::{Context, Level, Printer, Style};
use crate::logic::{Op, Sort, Symbol, Term};

/// Raw notation writes a heap out if it has no more subterms than this.
const LARGEST_UNNAMED: usize = 24;
const LONGEST_LEGEND: usize = 60;
/// Of the changes that lead to a heap, the last so many are listed.
const MOST_CHANGES: usize = 12;
const MOST_IN_CHANGE: usize = 80;

fn is_small(heap: &Term) -> bool {
    let (mut pending, mut count) = (vec![heap], 0);
    while let Some(term) = pending.pop().filter(|_| count <= LARGEST_UNNAMED) {
        count += 1;
        pending.extend(term.args());
    }
    count <= LARGEST_UNNAMED
}

impl Printer<'_> {
    fn is_entry(&self, heap: &Term) -> bool {
        heap == self.names.entry_heap() || heap.symbol() == Some(&Symbol::old_heap())
    }

    /// Prints the term if it goes by a short name, or a read that Java can write.
    pub(super) fn heap_form(&mut self, term: &Term, least: Level) -> bool {
        let is_java = self.context.style == Style::Java;
        match term.op() {
            op if term.sort() == Sort::Heap || *op == Op::Ite => {
                let is_named = is_java || *op == Op::Ite || term.args().is_empty() || !is_small(term);
                let Some(name) = self.names.abbreviation(term).filter(|_| is_named) else { return false };
                self.abbreviated.insert(term.clone());
                self.text(name.to_string());
            }
            Op::Select if is_java => self.read(&[term.arg(0)], least, |this| this.location(term, 1)),
            Op::Created if is_java => self.read(&[term.arg(0)], least, |this| {
                this.text("\\created");
                this.arguments(term, 1);
            }),
            _ => return false,
        }
        true
    }

    /// Prints a form that is read in the first of `heaps`. A second is the one that it calls old, and is left out if
    /// it is the entry heap. A third has the objects that count as existing, and is left out if it is the second.
    pub(super) fn read(&mut self, heaps: &[&Term], least: Level, print: impl FnOnce(&mut Self)) {
        let heaps = match heaps {
            [_, old, existing] if old != existing => heaps,
            [_, old, ..] if !self.is_entry(old) => &heaps[..2],
            _ => &heaps[..1],
        };
        let inner = Context { heap: heaps[0].clone(), ..self.context.clone() };
        match heaps {
            [heap] if **heap == self.context.heap => print(self),
            [heap] if self.is_entry(heap) => self.enclosed("\\old(", ")", |this| this.within(inner, print)),
            _ => self.form(Level::InHeap, least, |this| {
                this.within(inner, print);
                let is_list = heaps.len() > 1;
                this.text(if is_list { "@(" } else { "@" });
                let is_here = is_list && *heaps[0] == this.context.heap;
                let words = ["", if is_here { "old " } else { ", old " }, ", existing "];
                for (heap, word) in heaps.iter().zip(words).skip(is_here as usize) {
                    this.text(word);
                    // The heaps lie at no fixed path, so they are printed like code, without one.
                    this.within(Context { is_code: true, ..this.context.clone() }, |this| {
                        if !this.heap_form(heap, Level::Postfix) {
                            this.term(heap, Level::Postfix);
                        }
                    });
                }
                this.text(if is_list { ")" } else { "" });
            }),
        }
    }

    /// The short names that were printed, each with a phrase that has code between backticks.
    /// `cause` says what made up the new values of an `anon`: "after `update`".
    pub fn legend(mut self, cause: impl Fn(&Term) -> Option<String>) -> Vec<(String, String)> {
        let names = self.names;
        let is_java = self.context.style == Style::Java;
        if is_java && names.current_heap() != names.entry_heap() && names.abbreviation(names.current_heap()).is_some() {
            self.abbreviated.shift_insert(0, names.current_heap().clone());
        }
        let mut meanings = Vec::new();
        while let Some(heap) = self.abbreviated.get_index(meanings.len()).cloned() {
            let meaning = match heap.op() {
                _ if heap == *names.entry_heap() => "the heap on entry".into(),
                _ if meanings.len() >= LONGEST_LEGEND => "…".into(),
                Op::Ite => format!("`{}`", self.run(4 * MOST_IN_CHANGE, None, |this| this.conditional(&heap)).text),
                _ if is_java => self.changes(&heap, &cause),
                op => {
                    let name = super::FUNCTIONS.iter().find(|(_, known)| known == op).map_or("", |(name, _)| *name);
                    format!("`{name}{}`", self.run(4 * MOST_IN_CHANGE, None, |this| this.arguments(&heap, 0)).text)
                }
            };
            let is_current = is_java && heap == *names.current_heap() && heap != *names.entry_heap();
            meanings.push(if is_current { format!("the current heap: {meaning}") } else { meaning });
        }
        let entry = |(heap, name): (&Term, &str)| {
            Some((name.to_string(), std::mem::take(&mut meanings[self.abbreviated.get_index_of(heap)?])))
        };
        names.abbreviations().filter_map(entry).collect()
    }

    /// How a heap differs from the last before it that has a name.
    fn changes(&mut self, heap: &Term, cause: &impl Fn(&Term) -> Option<String>) -> String {
        let (mut steps, mut base) = (vec![heap], heap.arg(0));
        while matches!(base.op(), Op::Store | Op::Create) && self.names.abbreviation(base).is_none() {
            steps.push(base);
            base = base.arg(0);
        }
        let omitted = steps.len().saturating_sub(MOST_CHANGES);
        let mut changes = Vec::from_iter((omitted > 0).then(|| format!("{omitted} earlier changes")));
        for step in steps.into_iter().take(MOST_CHANGES).rev() {
            let second = self.line(step.arg(1), MOST_IN_CHANGE);
            changes.push(match step.op() {
                Op::Store => {
                    let location = self.run(MOST_IN_CHANGE, None, |this| this.location(step, 1)).text;
                    format!("`{location} := {}`", self.line(step.arg(3), MOST_IN_CHANGE))
                }
                Op::Create => format!("`{second}` created"),
                _ if *step.arg(1).op() == Op::NoLocations => "perhaps some new objects".into(),
                _ => {
                    format!("`{second}` forgotten (new values from `{}`)", self.line(step.arg(2), MOST_IN_CHANGE))
                }
            });
        }
        let phrase = format!("`{}` with {}", self.line(base, MOST_IN_CHANGE), changes.join(", then "));
        match (*heap.op() == Op::Anon).then(|| cause(heap.arg(2))).flatten() {
            Some(cause) => format!("{cause}, {phrase}"),
            None => phrase,
        }
    }
}
