//! What searches give back.

use crate::fetch::Price;
use crate::format::TrieKind;
use crate::key::unpack_reference;
use crate::{Value, ValueType};
use std::ops::Range;

/// One key of an answer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The path, which starts with `/`.
    pub path: Vec<u8>,
    /// The value.
    pub value: Value,
    /// The reference, exactly as it was given.
    pub reference: Vec<u8>,
}

/// Where one row lies in the text of its [`Batch`].
#[derive(Clone, Debug)]
pub struct RowSpans {
    /// The path.
    pub path: Range<u32>,
    /// The ordinal of the value.
    pub value: u64,
    /// The reference.
    pub reference: Range<u32>,
}

/// Some rows, with their paths and references end to end. Rows may share those bytes.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    /// The paths and references.
    pub text: Vec<u8>,
    /// The rows.
    pub rows: Vec<RowSpans>,
}

impl Batch {
    /// The bytes of a row's path or reference.
    #[inline]
    pub fn bytes(&self, span: &Range<u32>) -> &[u8] {
        &self.text[span.start as usize..span.end as usize]
    }

    /// A copy of one row.
    pub fn row(&self, row: &RowSpans, value_type: ValueType) -> Row {
        Row {
            path: self.bytes(&row.path).to_vec(),
            value: Value::from_ordinal(value_type, row.value),
            reference: self.bytes(&row.reference).to_vec(),
        }
    }

    fn append(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Range<u32> {
        let start = self.text.len() as u32;
        write(&mut self.text);
        start..self.text.len() as u32
    }

    pub(super) fn add_text(&mut self, bytes: &[u8]) -> Range<u32> {
        self.append(|text| text.extend_from_slice(bytes))
    }

    pub(super) fn add_path(&mut self, kind: TrieKind, stored: &[u8]) -> Range<u32> {
        self.append(|text| kind.push_path(stored, text))
    }

    pub(super) fn add_reference(&mut self, packed: &[u8]) -> Range<u32> {
        self.append(|text| unpack_reference(packed, text))
    }

    pub(super) fn copy_row(&mut self, from: &Batch, row: &RowSpans) {
        let path = self.add_text(from.bytes(&row.path));
        let reference = self.add_text(from.bytes(&row.reference));
        self.rows.push(RowSpans { path, value: row.value, reference });
    }

    pub(super) fn is_full(&self) -> bool {
        self.rows.len() >= 4096 || self.text.len() >= 1 << 20
    }
}

/// The keys with values from `min` to `max`, both inclusive.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bucket {
    /// The least value.
    pub min: Value,
    /// The greatest value.
    pub max: Value,
    /// How many keys match.
    pub count: u64,
}

/// Matching keys by value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Histogram {
    /// The buckets, in ascending order.
    pub buckets: Vec<Bucket>,
    /// False for an estimate, which counts the keys of every block that may hold a match.
    pub is_exact: bool,
    /// No fewer keys match.
    pub at_least: u64,
    /// No more keys match.
    pub at_most: u64,
}

/// A file, or a folder with everything below it. A name that is both has two entries.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FolderEntry {
    /// Its last label.
    pub name: Vec<u8>,
    /// Whether it is a folder.
    pub is_folder: bool,
    /// How many keys it has.
    pub count: u64,
    /// Their least value.
    pub min: Value,
    /// Their greatest value.
    pub max: Value,
}

/// One page of a folder's entries, in byte order, with a `/` taken to end each folder's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    /// The entries.
    pub entries: Vec<FolderEntry>,
    /// Where the next page starts, if there is one.
    pub next: Option<Vec<u8>>,
}

/// How a query would run. What is in the cache is left out of `requests` and `bytes`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The trie chosen in each level: `interleaved`, `name-first` or `path-first`, or `name-and-path`
    /// where the last two share the matches.
    pub tries: Vec<&'static str>,
    /// Whether the gram index has pruned any of them.
    pub uses_grams: bool,
    /// What choosing the plan took. That is in the cache by now, but a new reader pays it too.
    #[doc(hidden)]
    pub planning: Price,
    /// The HTTP requests that it takes.
    pub requests: u64,
    /// The bytes that it fetches.
    pub bytes: u64,
    /// The blocks that it reads.
    pub blocks: u64,
    /// No more keys match.
    pub keys_at_most: u64,
    /// False when a limit, or directory pages not yet read, make the figures a guess.
    pub is_exact: bool,
}

/// What one search has done.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Directory nodes looked at.
    pub nodes: u64,
    /// Blocks searched.
    pub blocks: u64,
    /// Batches of requests that it had to wait for, one after another.
    pub round_trips: u64,
}
