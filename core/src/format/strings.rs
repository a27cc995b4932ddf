//! The decoded form of a block's paths, references and cells.

use std::ops::Range;

/// Byte strings, end to end.
pub(crate) struct Strings {
    pub(super) starts: Vec<u32>,
    pub(super) text: Vec<u8>,
    /// For paths: how many bytes each has in common with the one before.
    pub shared: Vec<u16>,
}

impl Strings {
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn get(&self, number: usize) -> &[u8] {
        &self.text[span(&self.starts, number)]
    }

    /// The number of the first string for which `is_before` is false.
    pub fn partition_point(&self, is_before: impl Fn(&[u8]) -> bool) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if is_before(self.get(middle)) { low = middle + 1 } else { high = middle }
        }
        low
    }
}

#[inline]
pub(super) fn span(starts: &[u32], number: usize) -> Range<usize> {
    starts[number] as usize..starts[number + 1] as usize
}
