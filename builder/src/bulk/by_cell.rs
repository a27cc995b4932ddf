//! Partitions a column-first trie: by cell, and the rows of a common cell by value.
//!
//! The rows of a rare cell are never parted, so one block answers a question about it. Within a block
//! the rows are in order of path, as in every other trie.

use super::buffer::{KeyBuffer, weight};
use super::piece::Piece;
use super::ranges::{BLOCKS_A_STRETCH, Shape, divide};
use crate::Result;
use crate::sort::Merge;
use rscas_core::format::{Split, StructureKind};
use rscas_core::key::Key;
use rscas_core::tail;

/// Cuts keys that are sorted by cell into jobs, each of whole cells or of a part of one.
pub(super) struct CellRuns {
    buffer: KeyBuffer,
    column: usize,
    most_keys: usize,
    most_bytes: usize,
}

impl CellRuns {
    pub fn new(shape: Shape, column: usize) -> Self {
        let most_keys = shape.leaf_of(StructureKind::COLUMN_FIRST) * BLOCKS_A_STRETCH;
        Self {
            buffer: KeyBuffer::default(),
            column,
            most_keys,
            most_bytes: shape.job_bytes(most_keys),
        }
    }

    pub fn next(&mut self, keys: &mut Merge) -> Result<Option<KeyBuffer>> {
        let buffer = &mut self.buffer;
        while buffer.len() < self.most_keys && buffer.weight() < self.most_bytes {
            match keys.next()? {
                Some(key) => buffer.push(key),
                None => return Ok((buffer.len() > 0).then(|| std::mem::take(buffer))),
            }
        }
        // The last cell may have more rows to come, so it waits for the next job unless it fills this.
        let cell_at = |position| tail::cell(buffer.get(position).tail, self.column);
        let last_cell = cell_at(buffer.len() - 1);
        let last_other = (0..buffer.len()).rfind(|&position| cell_at(position) != last_cell);
        Ok(Some(buffer.take_front(last_other.map_or(buffer.len(), |position| position + 1))))
    }
}

/// Makes the blocks of one job.
pub(super) fn divide_run(run: &KeyBuffer, shape: Shape, column: usize, piece: &mut Piece) {
    let leaf = shape.leaf_of(StructureKind::COLUMN_FIRST);
    let keys = run.in_order();
    // The rows of rare cells that wait to share a block.
    let mut shared: Vec<Key> = Vec::new();
    let mut shared_bytes = 0;
    let fits = |keys: usize, bytes: usize| keys <= leaf + leaf / 4 && bytes <= shape.block_bytes;
    for rows in keys.chunk_by(|a, b| tail::cell(a.tail, column) == tail::cell(b.tail, column)) {
        let bytes = rows.iter().map(weight).sum();
        if !fits(shared.len() + rows.len(), shared_bytes + bytes) {
            add_block(std::mem::take(&mut shared), column, piece);
            shared_bytes = 0;
        }
        if fits(rows.len(), bytes) {
            shared.extend(rows);
            shared_bytes += bytes;
            continue;
        }
        let blocks = divide(rows, Split::Value, leaf, shape.block_bytes);
        for block in &blocks {
            add_block(block.to_vec(), column, piece);
        }
        piece.node(Split::Value, blocks.len());
    }
    add_block(shared, column, piece);
}

/// Adds a block of rows that are in order of cell, unless there are none.
fn add_block(mut rows: Vec<Key>, column: usize, piece: &mut Piece) {
    let (Some(first), Some(last)) = (rows.first(), rows.last()) else { return };
    let low = tail::cell(first.tail, column).to_vec();
    let high = [tail::cell(last.tail, column), &[0]].concat();
    rows.sort_unstable();
    piece.block_with(&rows, |extent| {
        extent.low = low;
        extent.high = high;
    });
}
