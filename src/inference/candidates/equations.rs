//! Fits linear equations to a table of numbers. The elimination is modulo a prime, so that nothing overflows.

const PRIME: u64 = (1 << 61) - 1;
/// Numerators and denominators below this can be told from their residues.
const LARGEST: i128 = 1 << 30;

fn product(a: u64, b: u64) -> u64 {
    let whole = u128::from(a) * u128::from(b);
    let folded = (whole >> 61) as u64 + (whole as u64 & PRIME);
    if folded >= PRIME { folded - PRIME } else { folded }
}

fn inverse(a: u64) -> u64 {
    (0..61).rev().fold(1, |power, bit| product(product(power, power), if (PRIME - 2) >> bit & 1 == 1 { a } else { 1 }))
}

/// The small fraction that has this residue.
fn fraction(residue: u64) -> Option<(i128, i128)> {
    let (mut before, mut now) = ((i128::from(PRIME), 0), (i128::from(residue), 1i128));
    while now.0 >= LARGEST {
        let quotient = before.0 / now.0;
        (before, now) = (now, (before.0 - quotient * now.0, before.1 - quotient * now.1));
    }
    (now.1.abs() < 1 << 12).then_some((now.0 * now.1.signum(), now.1.abs()))
}

/// For each column that is a combination of earlier ones: its position, and factors for all the columns under which
/// each row sums to 0.
pub fn dependencies(columns: &[Vec<i128>]) -> Vec<(usize, Vec<i128>)> {
    let rows = columns.first().map_or(0, Vec::len);
    // Each reduced column has a row in which it is 1 and the later ones are 0. Its factors follow its values.
    let (mut basis, mut found): (Vec<(usize, Vec<u64>)>, _) = (Vec::new(), Vec::new());
    for (position, column) in columns.iter().enumerate() {
        let values = column.iter().map(|value| value.rem_euclid(PRIME.into()) as u64);
        let mut reduced: Vec<u64> = values.chain((0..columns.len()).map(|other| (other == position).into())).collect();
        for (pivot, earlier) in &basis {
            let factor = PRIME - reduced[*pivot];
            if factor != PRIME {
                reduced
                    .iter_mut()
                    .zip(earlier)
                    .for_each(|(own, other)| *own = (*own + product(factor, *other)) % PRIME);
            }
        }
        match reduced[..rows].iter().position(|value| *value != 0) {
            Some(pivot) => {
                let scale = inverse(reduced[pivot]);
                basis.push((pivot, reduced.iter().map(|value| product(*value, scale)).collect()));
            }
            None => found.extend(whole(&reduced[rows..]).map(|factors| (position, factors))),
        }
    }
    found
}

fn whole(residues: &[u64]) -> Option<Vec<i128>> {
    let fractions: Vec<(i128, i128)> = residues.iter().map(|residue| fraction(*residue)).collect::<Option<_>>()?;
    let common =
        |multiple: i128, (_, below): &(i128, i128)| Some(num_integer::lcm(multiple, *below)).filter(|m| *m < 1 << 12);
    let multiple = fractions.iter().try_fold(1, common)?;
    Some(fractions.iter().map(|(above, below)| above * (multiple / below)).collect())
}
