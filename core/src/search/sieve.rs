//! A set of the slices of one trie's blocks: those that the gram index has not ruled out.

use crate::format::grams::SLICES;
use std::ops::Range;

/// A bit for each slice, up to the last that is in the set.
#[derive(Default)]
pub(super) struct Sieve(Vec<u64>);

impl Sieve {
    pub fn insert(&mut self, slice: u64) {
        let word = (slice / 64) as usize;
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] |= 1 << (slice % 64);
    }

    pub fn intersection(mut self, other: Self) -> Self {
        self.0.truncate(other.0.len());
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own &= other);
        self
    }

    pub fn union(mut self, other: Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own |= other);
        self
    }

    /// How many of these blocks have a slice in the set.
    pub fn count(&self, blocks: Range<u64>) -> u64 {
        const { assert!(SLICES == u8::BITS as u64) };
        let blocks = blocks.start..blocks.end.min(self.0.len() as u64 * 8);
        blocks
            .filter(|block| self.0[(block / 8) as usize].to_le_bytes()[(block % 8) as usize] != 0)
            .count() as u64
    }

    pub fn has_any(&self, slices: Range<u64>) -> bool {
        let (mut next, end) = (slices.start, slices.end.min(self.0.len() as u64 * 64));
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
    use super::Sieve;

    #[test]
    fn every_range_is_judged_as_by_a_list() {
        let (slices, mut sieve) = ([0, 5, 63, 64, 200], Sieve::default());
        slices.into_iter().for_each(|slice| sieve.insert(slice));
        assert_eq!([0..99, 1..8, 9..25].map(|blocks| sieve.count(blocks)), [4, 1, 0]);
        for range in (0..270).flat_map(|start| (start..270).map(move |end| start..end)) {
            let expected = slices.iter().any(|slice| range.contains(slice));
            assert_eq!(sieve.has_any(range.clone()), expected, "{range:?}");
        }
    }
}
