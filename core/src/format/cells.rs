//! The cells of one extra column in a block: a sorted dictionary, and a code for each pair.
//!
//! Numbers are eight big-endian bytes, so one coding serves every type, and a filter judges the
//! dictionary before any code is read.

use super::bytes::{Column, Compress, Cursor, push_column, push_varint};
use super::strings::Strings;
use super::{Location, ensure};
use crate::Result;
use crate::error::ErrorExt;
use crate::key::common_prefix;
use std::sync::OnceLock;

/// Appends a column with these cells, one for each pair. With `None` they lie in the annex.
pub(super) fn push_cells(out: &mut Vec<u8>, cells: Option<&[&[u8]]>, compress: &mut dyn Compress) {
    let Some(cells) = cells else { return out.push(0) };
    let mut order: Vec<usize> = (0..cells.len()).filter(|&at| !cells[at].is_empty()).collect();
    order.sort_unstable_by_key(|&at| cells[at]);
    let [mut lengths, mut text, mut coded] = Default::default();
    let (mut codes, mut entries, mut bytes, mut last) = (vec![0; cells.len()], 0, 0, &[][..]);
    for alike in order.chunk_by(|&a, &b| cells[a] == cells[b]) {
        let cell = cells[alike[0]];
        let shared = common_prefix(last, cell);
        push_varint(&mut lengths, shared as u64);
        push_varint(&mut lengths, (cell.len() - shared) as u64);
        Vec::extend_from_slice(&mut text, &cell[shared..]);
        (entries, bytes, last) = (entries + 1, bytes + cell.len(), cell);
        alike.iter().for_each(|&at| codes[at] = entries);
    }
    push_varint(out, entries + 1);
    if entries > 0 {
        push_varint(out, bytes as u64);
        codes.into_iter().for_each(|code| push_varint(&mut coded, code));
        for column in [lengths, text, coded] {
            push_column(out, &column, Some(compress));
        }
    }
}

/// Where a column lies in its block, and what has been decoded of it.
#[derive(Default)]
pub(super) struct StoredCells {
    entries: usize,
    bytes: usize,
    columns: [Column; 3],
    dictionary: OnceLock<Result<Strings>>,
    codes: OnceLock<Result<Vec<u32>>>,
}

impl StoredCells {
    /// Reads the header at `cursor`. With `None`, the cells lie in the annex.
    pub fn locate(
        unit: &[u8],
        cursor: &mut Cursor,
        pairs: usize,
        room: &mut usize,
    ) -> Result<Option<Self>> {
        let Some(entries) = cursor.count(pairs + 1)?.checked_sub(1) else { return Ok(None) };
        let mut cells = Self { entries, ..Self::default() };
        if entries > 0 {
            cells.bytes = cursor.count(*room)?;
            *room -= cells.bytes;
            cells.columns = Column::locate(unit, cursor, room)?;
        }
        Ok(Some(cells))
    }

    /// The memory that it takes when decoded.
    pub fn weight(&self, pairs: usize) -> usize {
        size_of::<Self>() + self.bytes + 4 * (self.entries + pairs)
    }

    /// Its distinct cells in ascending order, the missing one first. `unit` lies at `location`.
    pub fn dictionary(&self, unit: &[u8], location: Location) -> Result<&Strings> {
        let read = || self.read_dictionary(unit).map_err(|error| error.within(location));
        self.dictionary.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    /// The place of each pair's cell in the dictionary.
    pub fn codes(&self, unit: &[u8], pairs: usize, location: Location) -> Result<&[u32]> {
        let read = || self.read_codes(unit, pairs).map_err(|error| error.within(location));
        self.codes.get_or_init(read).as_deref().map_err(Clone::clone)
    }

    fn read_dictionary(&self, unit: &[u8]) -> Result<Strings> {
        let (lengths, suffixes) = (self.columns[0].read(unit)?, self.columns[1].read(unit)?);
        let (mut lengths, mut suffixes) = (Cursor(&lengths), Cursor(&suffixes));
        let (mut starts, mut text, mut last) = (vec![0, 0], Vec::with_capacity(self.bytes), 0);
        for _ in 0..self.entries {
            let start = text.len();
            let shared = lengths.count(start - last)?;
            let suffix = suffixes.take(lengths.count(self.bytes)?)?;
            ensure(start + shared + suffix.len() <= self.bytes, "cells are too long")?;
            ensure(suffix.first() > text.get(last + shared), "cells are out of order")?;
            text.extend_from_within(last..last + shared);
            text.extend_from_slice(suffix);
            starts.push(text.len() as u32);
            last = start;
        }
        lengths.finish().and(suffixes.finish()).map(|()| Strings {
            starts,
            text,
            shared: Vec::new(),
        })
    }

    fn read_codes(&self, unit: &[u8], pairs: usize) -> Result<Vec<u32>> {
        let (column, mut codes) = (self.columns[2].read(unit)?, vec![0; pairs]);
        let mut cursor = Cursor(&column);
        for code in codes.iter_mut().filter(|_| self.entries > 0) {
            *code = cursor.count(self.entries)? as u32;
        }
        cursor.finish().map(|()| codes)
    }
}
