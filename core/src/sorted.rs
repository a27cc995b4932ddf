//! Sorting that costs the WebAssembly module little.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// A heap sort, since each type that the standard sort is used for adds 4 kB to the gzipped module.
pub(crate) fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BinaryHeap<T>>().into_sorted_vec()
}

/// The first `limit` of the numbers below `count`, in the order of `compare`. It is one function
/// for every such order.
pub(crate) fn first_by(
    count: usize,
    limit: usize,
    compare: &dyn Fn(usize, usize) -> Ordering,
) -> Vec<usize> {
    let (mut kept, mut last) = (Vec::new(), None);
    let room = limit.saturating_mul(2).max(64);
    for number in 0..=count {
        if number == count || kept.len() == room {
            kept.sort_unstable_by(|&a, &b| compare(a, b));
            kept.truncate(limit);
            last = kept.last().copied();
        }
        if number < count && last.is_none_or(|last| compare(number, last).is_lt()) {
            kept.push(number);
        }
    }
    kept
}
