//! The decoded form of a block's paths, references and cells.

use super::bytes::Cursor;
use super::{corrupt, ensure};
use crate::Result;
use std::ops::Range;

/// Most pieces of a path are shorter. To copy just so many bytes takes a few instructions, and
/// what is too much is written over by the next piece.
const STRIDE: usize = 64;

/// Byte strings, end to end.
pub(crate) struct Strings {
    pub(super) starts: Vec<u32>,
    pub(super) text: Vec<u8>,
    /// For paths: how many bytes each has in common with the one before.
    pub shared: Vec<u16>,
}

impl Strings {
    /// Decodes front-coded paths, of at most `bytes` in all.
    pub(super) fn of_paths(
        lengths: &[u8],
        mut suffixes: &[u8],
        count: usize,
        bytes: usize,
    ) -> Result<Self> {
        let (mut starts, mut shared) = (Vec::with_capacity(count + 1), Vec::with_capacity(count));
        let (mut lengths, mut text) = (Cursor(lengths), vec![0; bytes + STRIDE]);
        let (mut last, mut start) = (0, 0);
        for _ in 0..count {
            let common = lengths.count((start - last).min(u16::MAX.into()))?;
            let length = first_nul(suffixes).ok_or_else(|| corrupt("it ends too early"))?;
            let (middle, end) = (start + common, start + common + length);
            let parting = if last + common < start { text[last + common] } else { 0 };
            ensure(suffixes[0] > parting, "paths are out of order")?;
            ensure(end <= bytes, "paths are too long")?;
            match text[last..].first_chunk::<STRIDE>().copied() {
                Some(stride) if common <= STRIDE => {
                    text[start..start + STRIDE].copy_from_slice(&stride)
                }
                _ => text.copy_within(last..last + common, start),
            }
            match suffixes.first_chunk::<STRIDE>() {
                Some(stride) if length <= STRIDE => {
                    text[middle..middle + STRIDE].copy_from_slice(stride)
                }
                _ => text[middle..end].copy_from_slice(&suffixes[..length]),
            }
            starts.push(start as u32);
            shared.push(common as u16);
            (last, start, suffixes) = (start, end, &suffixes[length + 1..]);
        }
        starts.push(start as u32);
        lengths.finish().and(Cursor(suffixes).finish()).map(|()| Self { starts, text, shared })
    }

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

/// Looks at eight bytes at a time.
#[inline]
fn first_nul(bytes: &[u8]) -> Option<usize> {
    const ONES: u64 = u64::MAX / 255;
    let (words, rest) = bytes.as_chunks::<8>();
    for (at, word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(*word);
        // The lowest bit that this leaves is the top one of the first zero byte.
        let zeros = word.wrapping_sub(ONES) & !word & ONES << 7;
        if zeros != 0 {
            return Some(8 * at + zeros.trailing_zeros() as usize / 8);
        }
    }
    rest.iter().position(|&byte| byte == 0).map(|at| 8 * words.len() + at)
}
