//! What searches give back.

use crate::column::CellRef;
use crate::fetch::Price;
use crate::format::{StructureKind, ensure};
use crate::key::unpack_reference;
use crate::value::Ordinal;
use crate::{Cell, Column, Result, Sum, Value, ValueType};
use std::ops::Range;

/// Far above what a sound block gives, and far below what a span can name.
const MAX_CELL_TEXT_BYTES: usize = 256 << 20;

/// The end of a search.
#[derive(Debug)]
pub enum Outcome {
    /// All rows have been given.
    Rows,
    /// A page's rows have been given. This is the cursor of the next, if there is one.
    Page(Option<String>),
    /// How many keys match.
    Count(u64),
    /// A histogram, or its estimate.
    Histogram(Histogram),
    /// The sum of their values.
    Sum(Sum),
    /// The groups.
    Groups(Vec<Group>),
    /// The answer to a listing.
    Listing(Listing),
    /// The plan of a search that is only explained.
    Plan(Explanation),
}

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
    /// Its cells in the columns that the query shows.
    pub columns: Vec<Cell>,
}

/// Some rows of an answer, in order.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Page {
    /// The rows.
    pub rows: Vec<Row>,
    /// Where the next page starts, if there is one. It may stand in a URL as it is.
    pub next: Option<String>,
}

/// The matching keys that have one path, folder, extension, reference or cell.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// That. A folder ends in `/`. An extension has no dot, and is empty where there is none.
    pub name: Cell,
    /// How many they are.
    pub count: u64,
    /// The sum of their values, unless those are times.
    pub sum: Option<Sum>,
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
    /// The position of its first cell.
    pub cells: u32,
}

#[derive(Clone, Debug)]
pub(super) struct CellSpan {
    pub span: Range<u32>,
    /// The level and column, while the span is a locator in place of the cell.
    pub annexed: Option<(u8, u8)>,
}

/// Some rows, with their paths and references end to end. Rows may share those bytes.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    /// The paths and references.
    pub text: Vec<u8>,
    /// The rows.
    pub rows: Vec<RowSpans>,
    /// How many cells each row has.
    pub(super) width: usize,
    pub(super) cells: Vec<CellSpan>,
    pub(super) cell_text: Vec<u8>,
}

impl Batch {
    /// The bytes of a row's path or reference.
    #[inline]
    pub fn bytes(&self, span: &Range<u32>) -> &[u8] {
        &self.text[span.start as usize..span.end as usize]
    }

    #[inline]
    pub(super) fn cell_at(&self, position: usize) -> &[u8] {
        let span = &self.cells[position].span;
        &self.cell_text[span.start as usize..span.end as usize]
    }

    /// One of a row's cells, as it is stored.
    #[inline]
    pub(super) fn cell(&self, row: &RowSpans, at: usize) -> &[u8] {
        self.cell_at(row.cells as usize + at)
    }

    /// A row's cells in the columns that its search shows.
    pub fn shown<'a>(
        &'a self,
        row: &'a RowSpans,
        shown: &'a [Column],
    ) -> impl Iterator<Item = CellRef<'a>> {
        (0..)
            .zip(shown)
            .map(|(at, column)| CellRef::of_stored(self.cell(row, at), column.column_type))
    }

    /// A copy of one row.
    pub fn row(&self, row: &RowSpans, value_type: ValueType, shown: &[Column]) -> Row {
        Row {
            path: self.bytes(&row.path).to_vec(),
            value: Value::from_ordinal(value_type, row.value),
            reference: self.bytes(&row.reference).to_vec(),
            columns: self.shown(row, shown).map(CellRef::to_cell).collect(),
        }
    }

    /// Whether no cell has yet to come from an annex.
    pub(super) fn is_filled(&self) -> bool {
        self.cells.iter().all(|cell| cell.annexed.is_none())
    }

    pub(super) fn cell_of(&mut self, bytes: &[u8]) -> CellSpan {
        let start = self.cell_text.len() as u32;
        self.cell_text.extend_from_slice(bytes);
        CellSpan { span: start..self.cell_text.len() as u32, annexed: None }
    }

    pub(super) fn add_cell(&mut self, bytes: &[u8]) {
        let cell = self.cell_of(bytes);
        self.cells.push(cell);
    }

    /// Many rows may share a long cell, which a damaged block could use to fill the memory.
    pub(super) fn check_size(&self) -> Result<()> {
        ensure(self.cell_text.len() <= MAX_CELL_TEXT_BYTES, "cells are too long")
    }

    fn append(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Range<u32> {
        let start = self.text.len() as u32;
        write(&mut self.text);
        start..self.text.len() as u32
    }

    pub(super) fn add_text(&mut self, bytes: &[u8]) -> Range<u32> {
        self.append(|text| text.extend_from_slice(bytes))
    }

    pub(super) fn add_path(&mut self, kind: StructureKind, stored: &[u8]) -> Range<u32> {
        self.append(|text| kind.push_path(stored, text))
    }

    pub(super) fn add_reference(&mut self, packed: &[u8]) -> Range<u32> {
        self.append(|text| unpack_reference(packed, text))
    }

    pub(super) fn copy_row(&mut self, from: &Batch, row: &RowSpans) {
        let path = self.add_text(from.bytes(&row.path));
        let reference = self.add_text(from.bytes(&row.reference));
        self.rows.push(RowSpans {
            path,
            value: row.value,
            reference,
            cells: self.cells.len() as u32,
        });
        self.width = from.width;
        for at in (row.cells as usize..).take(from.width) {
            let cell =
                CellSpan { annexed: from.cells[at].annexed, ..self.cell_of(from.cell_at(at)) };
            self.cells.push(cell);
        }
    }

    pub(super) fn is_full(&self) -> bool {
        self.rows.len() >= 4096 || self.text.len() + self.cell_text.len() >= 1 << 20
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
    /// The sum of their values, unless those are times. In format 1 it has to be asked for.
    pub sum: Option<Sum>,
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
    /// where the last two share the matches, or `summary` for totals.
    pub tries: Vec<&'static str>,
    /// Whether the gram index has pruned any of them.
    pub uses_grams: bool,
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

/// A plan, and what choosing it has cost.
#[derive(Debug)]
pub struct Explanation {
    /// What is left to do.
    pub plan: Plan,
    /// What the planner fetched. That is in the cache by now, but a new reader would pay it too.
    pub planning: Price,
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
