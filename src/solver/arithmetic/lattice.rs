//! Finds a linear form to branch on when branching on single unknowns would go on for ever.
//!
//! Euclid's algorithm changes the basis of the integer lattice until each of the given forms is a combination of
//! only as many basis forms as there are forms before it. If fixing the given forms fixes a basis form at a fraction,
//! both branches on it fail at once. That covers the divisibility test and cutting planes, and needs no rule of its own.

use super::linear::{Row, coefficient, combine};
use super::{Number, Simplex};
use std::collections::{BTreeMap, BTreeSet};

/// A form with whole coefficients whose value is not whole, at a cost of about `limit` steps at most. `confined` has
/// forms with the widths of their ranges, narrowest first. The result has as few values in its own range as can be.
pub fn fractional_form(confined: Vec<(Number, Row)>, simplex: &Simplex, work: &mut u64, limit: u64) -> Option<Row> {
    let (widths, mut rows): (Vec<Number>, Vec<Row>) = confined.into_iter().unzip();
    let unknowns = rows.iter().flatten().map(|entry| entry.0);
    let mut basis = BTreeMap::<u32, Row>::new();
    basis.extend(unknowns.map(|unknown| (unknown, vec![(unknown, Number::ONE)])));
    let mut determined = BTreeSet::new();
    let mut best: Option<(Number, Row)> = None;
    let stop = *work + limit;
    for (position, width) in widths.iter().enumerate() {
        while *work < stop {
            let free = || rows[position].iter().filter(|entry| !determined.contains(&entry.0));
            let Some((pivot, least)) = free().min_by_key(|entry| entry.1.abs()).cloned() else { break };
            let is_last = free().count() == 1;
            // The determined forms are reduced too at the end, which keeps the new one's range short.
            let others =
                rows[position].iter().filter(|entry| entry.0 != pivot && (is_last || !determined.contains(&entry.0)));
            let quotients = others.map(|(other, factor)| (*other, (factor / &least).round()));
            let quotients: Row = quotients.filter(|entry| !entry.1.is_zero()).collect();
            change_basis(&mut basis, &mut rows[position..], pivot, &quotients, work);
            if is_last {
                determined.insert(pivot);
                let room = width / &least.abs();
                if !simplex.evaluate(&basis[&pivot]).is_whole() && best.as_ref().is_none_or(|(known, _)| room < *known)
                {
                    best = Some((room, basis[&pivot].clone()));
                }
            }
        }
        if best.as_ref().is_some_and(|(room, _)| room.is_zero()) {
            break;
        }
    }
    let free = basis.into_values().filter(|form| !simplex.evaluate(form).is_whole());
    best.map(|(_, form)| form).or_else(|| free.min_by_key(Vec::len))
}

/// Adds multiples of other basis forms to the pivot's, and rewrites the rows so that they keep their meaning.
fn change_basis(basis: &mut BTreeMap<u32, Row>, rows: &mut [Row], pivot: u32, quotients: &Row, work: &mut u64) {
    *work += 8 + rows.len() as u64;
    for (other, quotient) in quotients {
        let form = combine(&basis[&pivot], quotient, &basis[other], |_, _| {});
        *work += 4 + form.len() as u64;
        basis.insert(pivot, form);
    }
    for row in rows {
        if let Some(factor) = coefficient(row, pivot) {
            *row = combine(row, &-factor, quotients, |_, _| {});
            *work += 4 + row.len() as u64;
        }
    }
}
