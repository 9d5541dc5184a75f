//! The relevant ground terms of a branch, indexed for matching.

use super::patterns::{READS, builds_sequence, essential, family, is_application};
use crate::logic::{Op, Sort, Term, fingerprint};
use crate::solver::interpretation::{Datum, Interpretation};
use crate::solver::search::{Id, Search};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone)]
pub struct Ground {
    pub term: Term,
    pub value: Option<Datum>,
    /// The same for terms that are known to be equal, not merely equal in value.
    pub identity: u64,
}

/// An application that patterns may match.
pub struct Target {
    pub node: Option<Id>,
    pub generation: u32,
    pub args: Vec<Ground>,
    /// Where the essential arguments are.
    pub essential: std::ops::Range<usize>,
    /// An earlier target has the same essential arguments.
    pub repeats: bool,
}

#[derive(Default)]
pub struct Index {
    families: FxHashMap<u64, Vec<Target>>,
    /// Constants, witnesses and indices, one of each class.
    pub notable: Vec<Id>,
}

impl Index {
    pub fn family(&self, family: u64) -> &[Target] {
        self.families.get(&family).map_or(&[], Vec::as_slice)
    }
}

impl Search {
    /// An `Element` or a `Box` stands for its class, since patterns can look into it.
    pub(super) fn ground(&self, term: &Term, values: &mut Interpretation) -> Ground {
        values.work += 4;
        let node = self.find(term).filter(|&node| self.at(node).relevant && self.at(node).is_opened());
        let shown = node
            .filter(|_| matches!(term.sort(), Sort::Field | Sort::Any))
            .and_then(|node| self.egraph.constructor(node));
        let identity = node.map_or(term, |node| self.term(self.egraph.root(node))).fingerprint();
        Ground { term: shown.map_or(term, |node| self.term(node)).clone(), value: values.of_closed(term), identity }
    }

    pub(super) fn target(&self, node: Option<Id>, args: &[Term], values: &mut Interpretation) -> Target {
        let args: Vec<Ground> = args.iter().map(|arg| self.ground(arg, values)).collect();
        let generation = node.map_or(0, |node| self.at(node).generation);
        Target { node, generation, essential: 0..args.len(), args, repeats: false }
    }

    /// Indexes the `wanted` families, earlier generations first.
    pub(super) fn index(&mut self, wanted: &FxHashSet<u64>, values: &mut Interpretation, known: usize) -> Index {
        let mut index = Index::default();
        let mut seen = FxHashSet::default();
        let mut terms = self.relevant_where(known, |term, _| is_application(term) || term.sort() != Sort::Bool);
        terms.sort_by_key(|&node| self.at(node).generation);
        self.work += 3 * terms.len() as u64;
        let mut classes = FxHashSet::default();
        for node in terms {
            let term = self.term(node);
            let notable = match term.op() {
                Op::Element(_) | Op::SeqGet => self.egraph.operands(node).last().copied(),
                Op::Choice(_) => Some(node),
                Op::Integer(_) => None,
                _ => Some(node).filter(|_| term.args().is_empty() || !matches!(term.sort(), Sort::Int | Sort::Bool)),
            };
            index.notable.extend(notable.filter(|&node| classes.insert(self.egraph.root(node))));
            let is_matched = is_application(term) || builds_sequence(term);
            let families = [is_matched.then(|| family(term)), (*term.op() == Op::Select).then_some(READS)];
            for family in families.into_iter().flatten().filter(|family| wanted.contains(family)) {
                let count = if matches!(term.op(), Op::Fold(..)) { 2 } else { term.args().len() };
                let mut target = self.target(Some(node), &term.args()[..count], values);
                let start = match term.op() {
                    Op::Select | Op::Created => 1,
                    Op::Agree => 2,
                    _ => 0,
                };
                target.essential = start..start + essential(term).len();
                let identities = target.args[target.essential.clone()].iter().map(|arg| arg.identity);
                target.repeats = !seen.insert(identities.fold(family, |hash, next| fingerprint(&(hash, next))));
                index.families.entry(family).or_default().push(target);
            }
        }
        index
    }
}
