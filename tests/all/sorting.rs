//! Our sort against the standard library's.

use lacuna::sorting::{Sorting, sorted_set};

#[test]
fn sorting_is_stable_at_every_length() {
    let mut random = fastrand::Rng::with_seed(1);
    for length in (0..100).flat_map(|length| [length; 20]) {
        let mut ours: Vec<(u8, usize)> = (0..length).map(|position| (random.u8(..20), position)).collect();
        let mut standard = ours.clone();
        ours.order_by_key(|item| item.0);
        standard.sort_by_key(|item| item.0);
        assert_eq!(ours, standard);
    }
    assert_eq!(sorted_set([3, 1, 3, 2, 1]), [1, 2, 3]);
}
