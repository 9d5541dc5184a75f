//! Which terms a certificate may mention.

use crate::logic::{Contains, Op, Sort, Term};
use rustc_hash::FxHashSet;

pub fn is_first_order(term: &Term) -> bool {
    term.loose() == 0 && !term.contains(Contains::Modality) && !term.contains(Contains::Label)
}

/// The subterms that have been looked at.
#[derive(Default)]
pub struct Scopes(FxHashSet<Term>);

impl Scopes {
    /// Whether the term is closed, and each bound variable has its binder's sort. After a refusal this must not be
    /// asked again.
    ///
    /// An axiom may put such a term under a binder of its own. A closed term has no index that the binder could take,
    /// and [`Term::bind`] binds a variable that did not exist when the term was made.
    pub fn admits(&mut self, term: &Term) -> bool {
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if !term.contains(Contains::Binder) || !self.0.insert(term.clone()) {
                continue;
            }
            for (position, arg) in term.args().iter().enumerate() {
                if term.op().binder(position).is_some_and(|binder| !uses_at(arg, binder.sort)) {
                    return false;
                }
                pending.push(arg);
            }
        }
        is_first_order(term)
    }
}

/// Whether a binder's body uses its variable at this sort only.
fn uses_at(body: &Term, sort: Sort) -> bool {
    let mut seen = FxHashSet::default();
    let mut pending = vec![(body, 0)];
    while let Some((term, index)) = pending.pop() {
        if term.loose() <= index || !seen.insert((term, index)) {
            continue;
        }
        if matches!(term.op(), Op::Bound(used, other) if *used == index && *other != sort) {
            return false;
        }
        let depth = |position| index + term.op().binder(position).is_some() as u32;
        pending.extend(term.args().iter().enumerate().map(|(position, arg)| (arg, depth(position))));
    }
    true
}
