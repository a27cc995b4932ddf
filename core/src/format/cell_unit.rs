//! A unit that holds the late cells of one column for one block of rows.
//!
//! The annex has these cells too, but a search finds them there only once it has the rows. This unit
//! is found by the number of its block, so it comes in the same round trip.

use super::bytes::{Compress, Cursor, push_varint};
use super::cells::{StoredCells, push_cells};
use super::strings::Strings;
use super::{CHECKSUM_BYTES, Location, MAX_BLOCK_KEYS, MAX_UNIT_BYTES, corrupt, ensure};
use crate::error::ErrorExt;
use crate::{Error, Result};

/// A unit is padded to a multiple of this. Its length then takes a byte less in the entry file.
const GRANULE_BYTES: usize = 128;

/// Encodes the cell of each pair of a block.
pub fn encode_cells(cells: &[&[u8]], compress: &mut dyn Compress) -> Vec<u8> {
    let mut out = Vec::new();
    push_varint(&mut out, cells.len() as u64);
    push_cells(&mut out, Some(cells), compress);
    out.resize((out.len() + CHECKSUM_BYTES).next_multiple_of(GRANULE_BYTES) - CHECKSUM_BYTES, 0);
    out
}

/// Such a unit, whose checksum has been checked.
pub struct CellUnit {
    location: Location,
    bytes: Box<[u8]>,
    pair_count: usize,
    cells: StoredCells,
}

impl CellUnit {
    /// Reads its header. Errors, now and later, name `location`.
    pub fn new(location: Location, payload: &[u8]) -> Result<Self> {
        let read = || {
            let mut cursor = Cursor(payload);
            let pair_count = cursor.count(MAX_BLOCK_KEYS)?;
            let mut room = MAX_UNIT_BYTES;
            let cells = StoredCells::locate(payload, &mut cursor, pair_count, &mut room)?;
            let cells = cells.ok_or_else(|| corrupt("a unit of cells has none"))?;
            ensure(cursor.0.iter().all(|&byte| byte == 0), "bytes are left over")?;
            Ok(Self { location, bytes: payload.into(), pair_count, cells })
        };
        read().map_err(|error: Error| error.within(location))
    }

    /// Checks that it has a cell for each of a block's pairs.
    pub fn check_pairs(&self, pair_count: usize) -> Result<()> {
        ensure(self.pair_count == pair_count, "a block and its cells differ in number")
            .map_err(|error| error.within(self.location))
    }

    /// The cell of the pair with this number, which must be one of its block's.
    pub fn cell(&self, pair: usize) -> Result<&[u8]> {
        Ok(self.dictionary()?.get(self.codes()?[pair] as usize))
    }

    /// The distinct cells, the missing one first.
    pub(crate) fn dictionary(&self) -> Result<&Strings> {
        self.cells.dictionary(&self.bytes, self.location)
    }

    /// The place of each pair's cell in the dictionary.
    pub(crate) fn codes(&self) -> Result<&[u32]> {
        self.cells.codes(&self.bytes, self.pair_count, self.location)
    }

    /// The memory that it takes when decoded.
    pub(crate) fn weight(&self) -> usize {
        size_of::<Self>() + self.bytes.len() + self.cells.weight(self.pair_count)
    }
}
