//! Sequents: if all the assumptions hold, so does one of the conclusions.

use super::{Contains, Op, Term};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub side: Side,
    pub index: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sequent {
    pub left: Rc<[Term]>,
    pub right: Rc<[Term]>,
}

impl Sequent {
    pub fn side(&self, side: Side) -> &Rc<[Term]> {
        if side == Side::Left { &self.left } else { &self.right }
    }

    pub fn get(&self, position: Position) -> Option<&Term> {
        self.side(position.side).get(position.index)
    }

    pub fn formulas(&self) -> impl Iterator<Item = (Position, &Term)> {
        [Side::Left, Side::Right].into_iter().flat_map(move |side| {
            self.side(side).iter().enumerate().map(move |(index, formula)| (Position { side, index }, formula))
        })
    }

    fn with_side(&self, side: Side, formulas: Rc<[Term]>) -> Sequent {
        match side {
            Side::Left => Sequent { left: formulas, right: self.right.clone() },
            Side::Right => Sequent { left: self.left.clone(), right: formulas },
        }
    }

    /// With `formulas` in place of the one at `position`.
    pub fn replaced(&self, position: Position, formulas: &[Term]) -> Sequent {
        let (before, after) = self.side(position.side).split_at(position.index);
        self.with_side(position.side, before.iter().chain(formulas).chain(&after[1..]).cloned().collect())
    }

    /// With those of `formulas` that are not there yet at the end of a side.
    pub fn added(&self, side: Side, formulas: &[Term]) -> Sequent {
        let old = self.side(side);
        let new: Vec<&Term> = formulas.iter().filter(|formula| !old.contains(formula)).collect();
        if new.is_empty() { self.clone() } else { self.with_side(side, old.iter().chain(new).cloned().collect()) }
    }

    /// With the conjuncts of `formula` among the assumptions.
    pub fn assuming(&self, formula: &Term) -> Sequent {
        self.added(Side::Left, formula.plain().conjuncts())
    }

    /// Whether the assumptions state this formula outright.
    pub fn states(&self, formula: &Term) -> bool {
        formula.plain().conjuncts().iter().all(|conjunct| self.left.contains(conjunct))
    }

    /// What one formula contributes to [`Sequent::hypotheses`].
    pub fn hypotheses_of(side: Side, formula: &Term) -> Vec<Term> {
        let mut found = Vec::new();
        if !formula.contains(Contains::Modality) {
            split(&formula.plain(), side == Side::Left, &mut found);
        }
        found
    }

    /// First-order formulas without labels. If they cannot all hold, the sequent is valid.
    pub fn hypotheses(&self) -> IndexSet<Term, FxBuildHasher> {
        self.formulas().flat_map(|(position, formula)| Sequent::hypotheses_of(position.side, formula)).collect()
    }
}

/// Breaks "`formula` has the truth value `holds`" into conjuncts.
fn split(formula: &Term, holds: bool, found: &mut Vec<Term>) {
    match (formula.op(), holds) {
        (Op::True, true) | (Op::False, false) => {}
        (Op::And, true) | (Op::Or, false) => formula.args().iter().for_each(|part| split(part, holds, found)),
        (Op::Implies, false) => {
            split(formula.arg(0), true, found);
            split(formula.arg(1), false, found);
        }
        (Op::Not, _) => split(formula.arg(0), !holds, found),
        (_, true) => found.push(formula.clone()),
        (_, false) => found.push(formula.not()),
    }
}
