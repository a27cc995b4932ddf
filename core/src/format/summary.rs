//! The folder summary: a trie with a key for each file and each folder.
//!
//! The key's path is the entry's depth in two bytes and then its own path, with a `/` at the end
//! for a folder, so the entries of one folder are adjacent. Its value is the entry's least, and its
//! reference holds the key count, the greatest value and, from format 2, the sum.

use super::bytes::{Cursor, push_varint};
use super::{Page, corrupt, ensure};
use crate::sum::Exact;
use crate::{Result, ValueType};

/// How many keys an entry has, their least and greatest ordinal, and their sum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Totals {
    /// The number of keys.
    pub count: u64,
    /// The least ordinal.
    pub min: u64,
    /// The greatest ordinal.
    pub max: u64,
    /// It is zero where values are not summed.
    pub sum: Exact,
}

impl Default for Totals {
    fn default() -> Self {
        Self { count: 0, min: u64::MAX, max: 0, sum: Exact::default() }
    }
}

impl Totals {
    /// Takes in one key. `summed` is the type of its value, if values are summed.
    #[inline]
    pub fn add_value(&mut self, value: u64, summed: Option<ValueType>) {
        self.count = self.count.saturating_add(1);
        (self.min, self.max) = (self.min.min(value), self.max.max(value));
        if let Some(value_type) = summed {
            self.sum.add_value(value_type, value);
        }
    }

    /// Takes in the totals of other keys.
    pub fn add(&mut self, other: &Self) {
        self.count = self.count.saturating_add(other.count);
        (self.min, self.max) = (self.min.min(other.min), self.max.max(other.max));
        self.sum.add(&other.sum);
    }

    /// Appends the packed reference that goes with the value `self.min`.
    pub fn push_reference(&self, summed: Option<ValueType>, out: &mut Vec<u8>) {
        out.push(0);
        push_varint(out, self.count);
        push_varint(out, self.max - self.min);
        if summed.is_some() && self.count > 1 {
            self.sum.write(out);
        }
    }

    /// The totals in a summary key's value and packed reference. If values are `summed`, the
    /// summary must have sums.
    pub fn decode(min: u64, reference: &[u8], summed: Option<ValueType>) -> Result<Self> {
        let mut cursor = Cursor(reference);
        let _tag = cursor.byte()?;
        let count = cursor.varint()?;
        let max = min.checked_add(cursor.varint()?);
        ensure(count > 0, "a folder entry has no keys")?;
        let max = max.ok_or_else(|| corrupt("a folder's value overflows"))?;
        let sum = match summed {
            Some(value_type) if count == 1 => Exact::of(value_type, min),
            Some(_) => Exact::read(&mut cursor)?,
            None => Exact::default(),
        };
        cursor.finish().map(|()| Self { count, min, max, sum })
    }
}

/// The type of an index's values, if its summary and directory have their sums.
pub fn summed(version: u32, value_type: ValueType) -> Option<ValueType> {
    Some(value_type).filter(|_| version > 1 && value_type != ValueType::Time)
}

/// The path of the file or folder that a summary key stands for.
#[inline]
pub fn path_of(stored: &[u8]) -> &[u8] {
    stored.get(2..).unwrap_or_default()
}

/// The path of the file that a summary key stands for, unless it is a folder's.
#[inline]
pub fn file_of(stored: &[u8]) -> Option<&[u8]> {
    let (depth, path) = stored.split_first_chunk()?;
    // A file's name may be empty, so only its depth tells.
    let slashes = || path.iter().filter(|&&byte| byte == b'/').count();
    (!path.ends_with(b"/") || *depth == depth_prefix(slashes())).then_some(path)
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

/// Whether a summary's top page shows that no file lies too deep to have a key, in any format.
pub fn has_every_file(top: &Page) -> bool {
    top.high(top.root()) <= &depth_prefix(deepest(2))[..]
}

/// What comes before the paths of entries that have `labels` labels. It holds no NUL.
pub fn depth_prefix(labels: usize) -> [u8; 2] {
    [(labels / 255 + 1).min(255) as u8, (labels % 255 + 1) as u8]
}
