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
    // Rows mostly come in order already, one way or the other.
    if (1..count).all(|number| compare(number - 1, number).is_le()) {
        return (0..count.min(limit)).collect();
    }
    if (1..count).all(|number| compare(number - 1, number).is_gt()) {
        return (0..count).rev().take(limit).collect();
    }
    let mut kept = BinaryHeap::new();
    for number in (0..count).map(|number| Numbered(number, compare)) {
        if kept.len() < limit {
            kept.push(number);
        } else if let Some(mut last) = kept.peek_mut().filter(|last| number < **last) {
            *last = number;
        }
    }
    kept.into_sorted_vec().into_iter().map(|Numbered(number, _)| number).collect()
}

struct Numbered<'a>(usize, &'a dyn Fn(usize, usize) -> Ordering);

impl Ord for Numbered<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.1(self.0, other.0)
    }
}

impl PartialOrd for Numbered<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Numbered<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Numbered<'_> {}
