//! Decides which columns of a level go to its annex, and makes the annex's keys.
//!
//! A column goes there if its cells are long and seldom repeat, so that a dictionary in every block
//! of every trie would cost much, and if a value and a reference decide its cell, as a commit does
//! its subject. The choice depends on the set of keys alone.

use super::buffer::KeyBuffer;
use crate::Result;
use crate::layout::Layout;
use crate::sort::tape::{Allowance, Tape, TapeWriter};
use crate::sort::{DistinctCounter, Merge, Resources};
use rscas_core::format::annex::{VALUE_BYTES, push_locator};
use rscas_core::key::{Key, common_prefix};
use rscas_core::tail;
use xxhash_rust::xxh3::xxh3_64;

/// Names and brands are shorter on average, and subjects and descriptions longer.
const LONG_CELL_BYTES: u64 = 20;
/// A cell that has more references than this on average is cheap in a dictionary.
const MOST_REPEATS: u64 = 4;
/// Less than this is quicker to read in place than to take a round trip for.
const LEAST_BYTES: u64 = 32 << 10;

/// What is known of one column, over the distinct values and references.
#[derive(Default)]
struct Census {
    cells: u64,
    bytes: u64,
    distinct: DistinctCounter,
    /// Some value and reference have two cells.
    is_undecided: bool,
}

/// The keys of an annex, in order.
pub(super) struct Annex {
    /// A bit for each of its columns.
    pub columns: u64,
    /// One key for each value and reference.
    tape: Tape,
    /// The locator of the key at which the tape stands, unless it has ended.
    locator: Option<Vec<u8>>,
    /// How much of it the one before has too.
    shared: usize,
}

impl Annex {
    /// Reads a level's distinct values and tails. It gives nothing if no column is worth an annex.
    pub fn of(mut pairs: Merge, layout: &Layout, resources: &Resources) -> Result<Option<Self>> {
        let allowance = Allowance::new((resources.memory / 16).into());
        let (mut tape, mut all) = (TapeWriter::new(&resources.spill, Some(&allowance)), Vec::new());
        while let Some(key) = pairs.next()? {
            let (last, cells) = (tape.last(), || tail::cells(key.tail).flatten());
            all.resize_with(cells().count(), Census::default);
            if last.value == key.value && tail::split(last.tail).0 == tail::split(key.tail).0 {
                let both = cells().zip(tail::cells(last.tail).flatten());
                all.iter_mut().zip(both).for_each(|(own, (a, b))| own.is_undecided |= a != b);
                continue;
            }
            for (own, cell) in all.iter_mut().zip(cells()).filter(|(_, cell)| !cell.is_empty()) {
                (own.cells, own.bytes) = (own.cells + 1, own.bytes + cell.len() as u64);
                own.distinct.add(xxh3_64(cell));
            }
            tape.push(key)?;
        }
        // Smaller blocks than usual are asked for to try out, on few keys, what many would do.
        let least = layout
            .leaf_size
            .map_or(LEAST_BYTES, |keys| LEAST_BYTES.min(keys as u64 * LONG_CELL_BYTES));
        let is_long = |own: &Census| {
            own.bytes >= least.max(own.cells * LONG_CELL_BYTES)
                && own.distinct.estimate() * MOST_REPEATS >= own.cells
                && !own.is_undecided
        };
        let columns = all.iter().rev().fold(0, |mask, own| mask << 1 | u64::from(is_long(own)));
        if columns == 0 {
            return Ok(None);
        }
        let mut annex = Self { columns, tape: tape.finish()?, locator: None, shared: 0 };
        annex.locator = annex.next_locator()?;
        Ok(Some(annex))
    }

    fn next_locator(&mut self) -> Result<Option<Vec<u8>>> {
        Ok(self.tape.advance()?.then(|| {
            let (key, mut locator) = (self.tape.key(), Vec::new());
            push_locator(key.value, tail::reference(key.tail), &mut locator);
            locator
        }))
    }

    /// Adds the next key to `buffer`, if there is one.
    pub fn push_next(&mut self, buffer: &mut KeyBuffer) -> Result<bool> {
        let Some(locator) = self.locator.take() else { return Ok(false) };
        let mut own = Vec::new();
        tail::push_head(&[0], &mut own);
        for (at, cell) in tail::cells(self.tape.key().tail).enumerate() {
            tail::push_cell(if self.columns >> at & 1 == 1 { cell } else { Some(&[]) }, &mut own);
        }
        self.locator = self.next_locator()?;
        let with_next = self.locator.as_ref().map_or(0, |next| common_prefix(&locator, next));
        let length =
            (with_next.max(std::mem::replace(&mut self.shared, with_next)) + 1).max(VALUE_BYTES);
        buffer.push(Key { path: &locator[..length], value: 0, tail: &own });
        Ok(true)
    }
}
