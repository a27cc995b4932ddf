//! The folder summary: a trie with a key for each file and each folder.
//!
//! The key's path is the entry's depth in two bytes and then its own path, with a `/` at the end
//! for a folder, so the entries of one folder are adjacent. Its value is the entry's least, and its
//! reference holds the key count and the greatest value.

use super::bytes::{Cursor, push_varint};
use super::{corrupt, ensure};
use crate::Result;

/// How many keys an entry has, and their least and greatest ordinal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    /// The number of keys.
    pub count: u64,
    /// The least ordinal.
    pub min: u64,
    /// The greatest ordinal.
    pub max: u64,
}

impl Totals {
    /// The totals of one key.
    pub fn of(value: u64) -> Self {
        Self { count: 1, min: value, max: value }
    }

    /// Takes in the totals of other keys.
    pub fn add(&mut self, other: Self) {
        self.count = self.count.saturating_add(other.count);
        self.min = self.min.min(other.min);
        self.max = self.max.max(other.max);
    }

    /// Appends the packed reference that goes with the value `self.min`.
    pub fn push_reference(self, out: &mut Vec<u8>) {
        out.push(0);
        push_varint(out, self.count);
        push_varint(out, self.max - self.min);
    }

    /// The totals in a summary key's value and unpacked reference.
    pub fn decode(min: u64, reference: &[u8]) -> Result<Self> {
        let mut cursor = Cursor(reference);
        let (count, max) = (cursor.varint()?, min.checked_add(cursor.varint()?));
        ensure(count > 0, "a folder entry has no keys")?;
        cursor.finish()?;
        Ok(Self { count, min, max: max.ok_or_else(|| corrupt("a folder's value overflows"))? })
    }
}

/// The most labels of an entry that has a key, in this format.
///
/// Each folder's key repeats its whole path, so a path of thousands of labels would take megabytes.
/// A folder that lies deeper is listed from its keys, which the path-first trie has side by side.
pub fn deepest(version: u32) -> usize {
    if version == 1 { usize::MAX } else { 32 }
}

/// The folder at that depth, with its `/`, if `path` lies below one.
pub fn too_deep(path: &[u8], deepest: usize) -> Option<&[u8]> {
    (0..path.len()).filter(|&at| path[at] == b'/').nth(deepest).map(|slash| &path[..=slash])
}

/// What comes before the paths of entries that have `labels` labels. It holds no NUL.
pub fn depth_prefix(labels: usize) -> [u8; 2] {
    [(labels / 255 + 1).min(255) as u8, (labels % 255 + 1) as u8]
}
