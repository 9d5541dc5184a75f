//! The rule for equality.

use super::Clause;
use crate::logic::{Op, Term};
use rustc_hash::FxHashMap;

/// Terms that are known to be equal, as a forest.
#[derive(Default)]
struct Classes<'a>(FxHashMap<&'a Term, &'a Term>);

impl<'a> Classes<'a> {
    fn root(&self, mut term: &'a Term) -> &'a Term {
        while let Some(parent) = self.0.get(term) {
            term = parent;
        }
        term
    }

    fn equal(&self, left: &'a Term, right: &'a Term) -> bool {
        self.root(left) == self.root(right)
    }

    fn join(&mut self, left: &'a Term, right: &'a Term) {
        let (left, right) = (self.root(left), self.root(right));
        if left != right {
            self.0.insert(left, right);
        }
    }

    /// The same operator on equal arguments. Those under a binder must be the very same.
    fn congruent(&self, left: &'a Term, right: &'a Term) -> bool {
        let agree = |(position, (a, b))| a == b || (left.op().binder(position).is_none() && self.equal(a, b));
        left.op() == right.op()
            && left.args().len() == right.args().len()
            && left.args().iter().zip(right.args()).enumerate().all(agree)
    }
}

/// With the clause false, each atom equals its truth value and the sides of each true equation are equal. Then the
/// `congruent` pairs become equal, one after another. In the end `true` equals `false`, or the sides of a false
/// equation are equal, or the `distinct` terms are equal though they are different values.
pub fn congruence(clause: &Clause, congruent: &[(Term, Term)], distinct: Option<&(Term, Term)>) -> bool {
    let (truth, falsity) = (Term::truth(), Term::falsity());
    let mut classes = Classes::default();
    let equations = |holds: bool| {
        let stated = clause.iter().filter(move |literal| literal.holds != holds && *literal.atom.op() == Op::Equal);
        stated.map(|literal| (literal.atom.arg(0), literal.atom.arg(1)))
    };
    clause.iter().for_each(|literal| classes.join(&literal.atom, if literal.holds { &falsity } else { &truth }));
    equations(true).for_each(|(left, right)| classes.join(left, right));
    for (left, right) in congruent {
        if !classes.congruent(left, right) {
            return false;
        }
        classes.join(left, right);
    }
    classes.equal(&truth, &falsity)
        || equations(false).any(|(left, right)| classes.equal(left, right))
        || distinct.is_some_and(|(left, right)| differ(left, right) && classes.equal(left, right))
}

fn differ(left: &Term, right: &Term) -> bool {
    match (left.op(), right.op()) {
        (Op::Box, Op::Box) => left.arg(0).sort() != right.arg(0).sort(),
        _ => left.evidently_differs(right),
    }
}
