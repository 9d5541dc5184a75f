//! The propositional rules. Each supposes that its clause is false, and looks for a contradiction.

use super::{Clause, Literal};
use crate::logic::{Op, Sort, Term};
use rustc_hash::FxHashMap;

/// The truth values under which the clause is false, unless there are none.
fn falsifying(clause: &Clause) -> Option<FxHashMap<&Term, bool>> {
    let mut values = FxHashMap::default();
    let consistent = clause.iter().all(|literal| values.insert(&literal.atom, !literal.holds) != Some(literal.holds));
    consistent.then_some(values)
}

/// With the clause false, the truth table of the connective gives `formula` one value and the clause the other.
///
/// ```text
/// ──────────────   ─────────────────────   and so on
/// ¬(a ∧ b) ∨ a     (a ∧ b) ∨ ¬a ∨ ¬b
/// ```
pub fn connective(clause: &Clause, formula: &Term) -> bool {
    let Some(values) = falsifying(clause) else { return true };
    let value = |arg: &Term| {
        let literal = Literal::of(arg);
        values.get(&literal.atom).map(|value| *value == literal.holds)
    };
    let computed = match (formula.op(), formula.args()) {
        (Op::True, _) => Some(true),
        (Op::False, _) => Some(false),
        (Op::Not, [inner]) => value(inner).map(|value| !value),
        (Op::Trigger, [inner, ..]) => value(inner),
        (Op::Or, parts) => any(parts.iter().map(value)),
        (Op::And, parts) => any(parts.iter().map(|part| value(part).map(|value| !value))).map(|value| !value),
        (Op::Implies, [left, right]) => any([value(left).map(|value| !value), value(right)].into_iter()),
        (Op::Equal, [left, right]) if left.sort() == Sort::Bool => value(left).zip(value(right)).map(|(a, b)| a == b),
        (Op::Ite, [condition, then, otherwise]) => match value(condition) {
            Some(true) => value(then),
            Some(false) => value(otherwise),
            None => value(then).filter(|_| value(then) == value(otherwise)),
        },
        _ => None,
    };
    computed.is_some_and(|computed| values.get(formula) == Some(&!computed))
}

/// Disjunction, where `None` is unknown.
fn any(values: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(false);
    for value in values {
        match value {
            Some(true) => return value,
            Some(false) => {}
            None => result = None,
        }
    }
    result
}

/// With the clause false, each premise in turn has one literal left that can hold, until a premise has none.
pub fn resolution(clause: &Clause, premises: &[usize], proved: &[Clause]) -> bool {
    if premises.iter().any(|&premise| premise >= proved.len()) {
        return false;
    }
    let Some(mut values) = falsifying(clause) else { return true };
    for &premise in premises {
        let mut possible = proved[premise].iter().filter(|literal| values.get(&literal.atom) != Some(&!literal.holds));
        let Some(first) = possible.next() else { return true };
        if possible.any(|other| other != first) {
            return false;
        }
        values.insert(&first.atom, first.holds);
    }
    false
}
