//! A block of rows, with the units that hold its late cells.

use crate::Result;
use crate::format::{Block, CellUnit, Strings};
use std::sync::Arc;

/// All that has been fetched of some rows. It reads as their block.
pub(crate) struct BlockRows {
    pub block: Arc<Block>,
    /// Each with the position of its column.
    pub late_cells: Vec<(usize, Arc<CellUnit>)>,
}

impl BlockRows {
    fn unit_of(&self, column: usize) -> Option<&CellUnit> {
        self.late_cells.iter().find(|(own, _)| *own == column).map(|(_, unit)| &**unit)
    }

    /// The distinct cells of a column, the missing one first, unless they have yet to be looked up.
    pub fn dictionary(&self, column: usize) -> Result<Option<&Strings>> {
        match self.unit_of(column) {
            Some(unit) => unit.dictionary().map(Some),
            None => self.block.dictionary(column),
        }
    }

    /// The place of each pair's cell in the dictionary.
    pub fn codes(&self, column: usize) -> Result<&[u32]> {
        match self.unit_of(column) {
            Some(unit) => unit.codes(),
            None => self.block.codes(column),
        }
    }
}

impl std::ops::Deref for BlockRows {
    type Target = Block;

    fn deref(&self) -> &Block {
        &self.block
    }
}
