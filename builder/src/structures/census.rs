//! What the cells of a level are like, which decides how its columns are stored.
//!
//! It depends on the set of rows alone, so the same rows give the same files.

use crate::Result;
use crate::bulk::BulkLoader;
use crate::sort::tape::{Allowance, Tape, TapeWriter};
use crate::sort::{DistinctCounter, Sorter};
use rscas_core::column::ColumnSet;
use rscas_core::format::SortOrder;
use rscas_core::sync::lock;
use rscas_core::tail;
use std::collections::HashSet;
use std::sync::Mutex;
use xxhash_rust::xxh3::xxh3_64;

/// Names and brands are shorter on average, and subjects and descriptions longer.
const LONG_CELL_BYTES: u64 = 20;
/// A cell that has more references than this on average is cheap in a dictionary.
const MOST_REPEATS: u64 = 4;
/// Long cells that repeat more often than this, such as lists of tags, are still worth grouping by.
const PROSE_REPEATS: u64 = 2;
/// Less than this is quicker to read in place than to take a round trip for.
const LEAST_LATE_BYTES: u64 = 32 << 10;

/// Distinct cells are counted exactly up to this many.
pub(super) const EXACTLY_COUNTED: usize = 256;

/// What is known of one column. Each distinct value and reference counts once.
#[derive(Default)]
pub(super) struct ColumnCensus {
    /// How many cells are not missing, and their length.
    cells: u64,
    bytes: u64,
    distinct: DistinctCounter,
    /// The hashes of its distinct cells, as long as they are few. The estimate is no good for so few.
    few: HashSet<u64>,
    /// Some value and reference have two different cells.
    is_undecided: bool,
}

impl ColumnCensus {
    /// Whether it has over `count` distinct cells. That may be [`EXACTLY_COUNTED`] at most.
    pub fn has_more_than(&self, count: usize) -> bool {
        self.few.len() > count
    }

    /// The mean length of its cells.
    pub fn cell_bytes(&self) -> u64 {
        self.bytes / self.cells.max(1)
    }

    /// Whether its cells are long, and each occurs no more often than this on average.
    fn is_long_and_rare(&self, repeats: u64) -> bool {
        self.bytes >= self.cells * LONG_CELL_BYTES
            && self.distinct.estimate() * repeats >= self.cells
    }

    /// Whether it is like subjects and descriptions. People look for words in such cells, and do not
    /// group by them.
    pub fn is_prose(&self) -> bool {
        self.is_long_and_rare(PROSE_REPEATS) && self.has_more_than(EXACTLY_COUNTED)
    }

    /// Whether a dictionary in every block of every trie would cost much, and a value and a reference
    /// decide its cell, as a commit does its subject.
    fn suits_the_annex(&self, least_bytes: u64) -> bool {
        self.is_long_and_rare(MOST_REPEATS) && self.bytes >= least_bytes && !self.is_undecided
    }
}

#[derive(Default)]
pub(crate) struct Census {
    /// The columns that blocks of rows leave out, and the annex holds.
    pub late_columns: ColumnSet,
    pub(super) columns: Vec<ColumnCensus>,
    /// If there are late columns, one key for each distinct value and reference, in that order.
    pairs: Mutex<Option<Tape>>,
}

impl Census {
    /// Reads a level's distinct values and tails.
    pub(super) fn take(loader: &BulkLoader, sorter: &Sorter) -> Result<Self> {
        if loader.columns.is_empty() {
            return Ok(Self::default());
        }
        let mut columns: Vec<_> = loader.columns.iter().map(|_| ColumnCensus::default()).collect();
        let allowance = Allowance::new((loader.resources.memory / 16).into());
        let mut tape = TapeWriter::new(&loader.resources.spill, Some(&allowance));
        let mut pairs = sorter.take(SortOrder::Pair)?;
        while let Some(key) = pairs.next()? {
            for (column, cell) in columns.iter_mut().zip(tail::cells(key.tail).flatten()) {
                if !column.has_more_than(EXACTLY_COUNTED) {
                    column.few.insert(xxh3_64(cell));
                }
            }
            let cells = columns.iter_mut().zip(tail::cells(key.tail).flatten());
            let last = tape.last();
            if last.value == key.value && last.reference() == key.reference() {
                for ((column, cell), earlier) in cells.zip(tail::cells(last.tail).flatten()) {
                    column.is_undecided |= cell != earlier;
                }
                continue;
            }
            for (column, cell) in cells.filter(|(_, cell)| !cell.is_empty()) {
                column.cells += 1;
                column.bytes += cell.len() as u64;
                column.distinct.add(xxh3_64(cell));
            }
            tape.push(key)?;
        }
        // Smaller blocks than usual are asked for to try out, on few rows, what many would do.
        let scaled = loader.layout.leaf_size.map(|keys| keys as u64 * LONG_CELL_BYTES);
        let least_bytes = scaled.unwrap_or(u64::MAX).min(LEAST_LATE_BYTES);
        let late_columns: ColumnSet =
            (0..columns.len()).filter(|&at| columns[at].suits_the_annex(least_bytes)).collect();
        let pairs = if late_columns.is_empty() { None } else { Some(tape.finish()?) };
        Ok(Self { late_columns, columns, pairs: Mutex::new(pairs) })
    }

    /// About how many bytes of late cells a row has.
    pub(super) fn late_bytes(&self) -> usize {
        let late = (0..self.columns.len()).filter(|&column| self.late_columns.has(column));
        late.map(|column| self.columns[column].cell_bytes() as usize).sum()
    }

    /// The keys that the annex is made of. They can be taken once.
    pub(super) fn take_pairs(&self) -> Option<Tape> {
        lock(&self.pairs).take()
    }
}
