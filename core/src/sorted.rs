//! Sorting that costs the WebAssembly module little.

use std::collections::BinaryHeap;

/// A heap sort, since each type that the standard sort is used for adds 4 kB to the gzipped module.
pub(crate) fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BinaryHeap<T>>().into_sorted_vec()
}
