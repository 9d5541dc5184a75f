//! Finds a linear form to branch on when branching on single unknowns would go on for ever.
//!
//! Euclid's algorithm changes the basis of the integer lattice until each of the given forms is a combination of
//! only as many basis forms as there are forms before it. If fixing the given forms fixes a basis form at a fraction,
//! both branches on it fail at once. That covers the divisibility test and cutting planes, and needs no rule of its own.

use super::linear::{Row, coefficient, combine};
use super::{Number, Simplex};
use std::collections::BTreeMap;

/// A form with whole coefficients whose value is not whole, at a cost of about `limit` steps at most.
pub fn fractional_form(mut fixed: Vec<Row>, simplex: &Simplex, work: &mut u64, limit: u64) -> Option<Row> {
    let unknowns = fixed.iter().flatten().map(|entry| entry.0);
    let mut basis: BTreeMap<u32, Row> = unknowns.map(|unknown| (unknown, vec![(unknown, Number::ONE)])).collect();
    let stop = *work + limit;
    fixed.reverse();
    while let Some(mut equation) = fixed.pop() {
        equation.retain(|entry| basis.contains_key(&entry.0));
        while let Some((pivot, least)) = equation.iter().min_by_key(|entry| entry.1.abs()).cloned() {
            *work += 4 + fixed.len() as u64;
            if *work > stop {
                return None;
            }
            if equation.len() == 1 {
                let determined = basis.remove(&pivot)?;
                if !simplex.evaluate(&determined).is_whole() {
                    return Some(determined);
                }
                break;
            }
            let others = equation.iter().filter(|entry| entry.0 != pivot);
            let quotients: Row = others.map(|(other, factor)| (*other, (factor / &least).round())).collect();
            for (other, quotient) in &quotients {
                let form = combine(&basis[&pivot], quotient, &basis[other], |_, _| {});
                *work += 4 + form.len() as u64;
                basis.insert(pivot, form);
            }
            for row in fixed.iter_mut().chain([&mut equation]) {
                if let Some(factor) = coefficient(row, pivot) {
                    *row = combine(row, &-factor, &quotients, |_, _| {});
                    *work += 4 + row.len() as u64;
                }
            }
        }
    }
    basis.into_values().filter(|form| !simplex.evaluate(form).is_whole()).min_by_key(Vec::len)
}
