//! Which blocks of one trie a pruner leaves.
//!
//! Each block is divided into a few *slices*, numbered through the whole trie. Two words that merely
//! share a block mostly lie in different slices, so intersecting sets of slices rules more blocks out.

use crate::format::grams::SLICES;
use std::ops::Range;

/// A bit for each slice, up to the last that is in the set.
#[derive(Default)]
pub struct SliceSet(Vec<u64>);

impl SliceSet {
    /// Adds every slice of a block.
    pub fn insert_block(&mut self, block: u64) {
        for slice in block * SLICES..(block + 1) * SLICES {
            self.insert(slice);
        }
    }

    /// Adds one slice.
    pub fn insert(&mut self, slice: u64) {
        let word = (slice / 64) as usize;
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] |= 1 << (slice % 64);
    }

    /// The slices that two pruners both leave. With `None`, a pruner leaves all.
    pub(super) fn both(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        match (a, b) {
            (Some(mut a), Some(b)) => {
                a.0.truncate(b.0.len());
                for (own, other) in a.0.iter_mut().zip(b.0) {
                    *own &= other;
                }
                Some(a)
            }
            (a, b) => a.or(b),
        }
    }

    /// The slices that either of two pruners leaves.
    pub(super) fn either(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        let (mut a, b) = (a?, b?);
        a.0.resize(a.0.len().max(b.0.len()), 0);
        for (own, other) in a.0.iter_mut().zip(b.0) {
            *own |= other;
        }
        Some(a)
    }

    /// For each of these blocks, up to the last that has a slice in the set, a bit for each slice.
    fn by_block(&self, blocks: Range<u64>) -> impl Iterator<Item = u8> {
        const { assert!(SLICES == u8::BITS as u64) };
        let blocks = blocks.start..blocks.end.min(self.0.len() as u64 * 8);
        blocks.map(|block| self.0[(block / 8) as usize].to_le_bytes()[(block % 8) as usize])
    }

    /// How many of these blocks have a slice in the set.
    pub(super) fn count_blocks(&self, blocks: Range<u64>) -> u64 {
        self.by_block(blocks).filter(|&slices| slices != 0).count() as u64
    }

    /// How many slices of these blocks are in the set.
    pub(super) fn count_slices(&self, blocks: Range<u64>) -> u64 {
        self.by_block(blocks).map(|slices| u64::from(slices.count_ones())).sum()
    }

    pub(super) fn has_any(&self, slices: Range<u64>) -> bool {
        let mut next = slices.start;
        let end = slices.end.min(self.0.len() as u64 * 64);
        while next < end {
            match self.0[(next / 64) as usize] >> (next % 64) {
                0 => next += 64 - next % 64,
                rest => return next + u64::from(rest.trailing_zeros()) < end,
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::SliceSet;

    #[test]
    fn every_range_is_judged_as_by_a_list() {
        let (slices, mut set) = ([0, 5, 63, 64, 200], SliceSet::default());
        slices.into_iter().for_each(|slice| set.insert(slice));
        assert_eq!([0..99, 1..8, 9..25].map(|blocks| set.count_blocks(blocks)), [4, 1, 0]);
        for range in (0..270).flat_map(|start| (start..270).map(move |end| start..end)) {
            let expected = slices.iter().any(|slice| range.contains(slice));
            assert_eq!(set.has_any(range.clone()), expected, "{range:?}");
        }
    }
}
