//! Rows on their way through a search, and out of it, with no allocation for each.

use super::Row;
use crate::column::CellRef;
use crate::format::{StructureKind, ensure};
use crate::key::unpack_reference;
use crate::value::Ordinal;
use crate::{Column, Result, Value, ValueType};
use std::ops::Range;

/// Far above what a sound block gives, and far below what a span can name.
const MAX_CELL_TEXT_BYTES: usize = 256 << 20;
/// A batch that is filled row by row is passed on at either of these sizes.
const FULL_ROWS: usize = 4096;
const FULL_BYTES: usize = 1 << 20;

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

/// Where one cell lies in the text of its [`Batch`].
#[derive(Clone, Debug)]
pub(crate) struct CellSpan {
    pub span: Range<u32>,
    /// While this is set, the span holds what to look the cell up by, and not the cell.
    pub late: Option<LateCell>,
}

/// Where to look up a cell that its block leaves out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LateCell {
    /// The position of the row's level.
    pub level: u8,
    pub column: u8,
}

/// Some rows, with their paths and references end to end. Rows may share those bytes.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    /// The paths and references.
    pub text: Vec<u8>,
    /// The rows.
    pub rows: Vec<RowSpans>,
    /// How many cells each row has.
    pub(crate) width: usize,
    pub(crate) cells: Vec<CellSpan>,
    pub(crate) cell_text: Vec<u8>,
}

impl Batch {
    /// The bytes of a row's path or reference.
    #[inline]
    pub fn bytes(&self, span: &Range<u32>) -> &[u8] {
        &self.text[span.start as usize..span.end as usize]
    }

    #[inline]
    pub(crate) fn cell_at(&self, position: usize) -> &[u8] {
        let span = &self.cells[position].span;
        &self.cell_text[span.start as usize..span.end as usize]
    }

    /// One of a row's cells, as it is stored.
    #[inline]
    pub(crate) fn cell(&self, row: &RowSpans, at: usize) -> &[u8] {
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

    /// Whether none of its cells has yet to be looked up.
    pub(crate) fn is_filled(&self) -> bool {
        self.cells.iter().all(|cell| cell.late.is_none())
    }

    /// Stores a cell's bytes, and says where they lie.
    pub(crate) fn store_cell(&mut self, bytes: &[u8]) -> CellSpan {
        let start = self.cell_text.len() as u32;
        self.cell_text.extend_from_slice(bytes);
        CellSpan { span: start..self.cell_text.len() as u32, late: None }
    }

    pub(crate) fn add_cell(&mut self, bytes: &[u8]) {
        let cell = self.store_cell(bytes);
        self.cells.push(cell);
    }

    /// Many rows may share a long cell, which a damaged block could use to fill the memory.
    pub(crate) fn check_size(&self) -> Result<()> {
        ensure(self.cell_text.len() <= MAX_CELL_TEXT_BYTES, "cells are too long")
    }

    fn append(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Range<u32> {
        let start = self.text.len() as u32;
        write(&mut self.text);
        start..self.text.len() as u32
    }

    pub(crate) fn add_text(&mut self, bytes: &[u8]) -> Range<u32> {
        self.append(|text| text.extend_from_slice(bytes))
    }

    pub(crate) fn add_path(&mut self, kind: StructureKind, stored: &[u8]) -> Range<u32> {
        self.append(|text| kind.push_path(stored, text))
    }

    pub(crate) fn add_reference(&mut self, packed: &[u8]) -> Range<u32> {
        self.append(|text| unpack_reference(packed, text))
    }

    pub(crate) fn copy_row(&mut self, from: &Batch, row: &RowSpans) {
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
            let cell = CellSpan { late: from.cells[at].late, ..self.store_cell(from.cell_at(at)) };
            self.cells.push(cell);
        }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.rows.len() >= FULL_ROWS || self.text_bytes() >= FULL_BYTES
    }

    pub(crate) fn text_bytes(&self) -> usize {
        self.text.len() + self.cell_text.len()
    }
}
