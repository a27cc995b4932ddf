//! Rows that wait for their late cells.
//!
//! They gather until they are enough to be worth a round trip. Then all their cells are looked up at
//! once, and the rows leave in the order in which they came.

use super::annex::{AnnexLookup, Locators, LookupStep};
use crate::Result;
use crate::error::ErrorExt;
use crate::fetch::Metered;
use crate::format::{Block, Level, Page, StructureKind, annex};
use crate::search::answer::Batch;
use std::collections::VecDeque;
use std::sync::Arc;

/// So many rows wait at first, so that a long answer starts soon.
const FIRST_ROWS: usize = 4096;
/// Rows in order of path may each need another block, and one round may read the whole annex. So
/// each round takes this many times more rows, as far as memory allows.
const GROWTH: usize = 4;
const MAX_ROWS: usize = 1 << 18;
const MAX_BYTES: usize = 24 << 20;

/// What one step came to.
pub(crate) enum Filling {
    /// It takes more rows.
    Open,
    /// Bytes are on their way.
    Wait,
    /// Something was done, and there is more.
    Again,
    /// The next rows, with all their cells.
    Filled(Batch),
}

/// The batches that wait. A cell's number is the position of its batch, and then its own position
/// in that batch, in 32 bits each.
#[derive(Default)]
struct Batches(VecDeque<Batch>);

impl Locators for Batches {
    fn locator(&self, number: u64) -> &[u8] {
        self.0[(number >> 32) as usize].cell_at(number as u32 as usize)
    }

    fn found(&mut self, number: u64, block: &Block) -> Result<()> {
        let batch = &mut self.0[(number >> 32) as usize];
        let position = number as u32 as usize;
        let column = batch.cells[position].late.map_or(0, |late| late.column);
        let cell = annex::cell_of(block, batch.cell_at(position), column.into())?;
        batch.cells[position] = batch.store_cell(cell);
        batch.check_size().map_err(|error| error.within(block.location()))
    }
}

pub(crate) struct WaitingRows {
    /// The top page of each level's annex.
    annexes: Vec<Option<Arc<Page>>>,
    batches: Batches,
    rows: usize,
    bytes: usize,
    /// How many rows the next round takes.
    round_rows: usize,
    lookup: AnnexLookup,
    /// This round takes no more rows, and the last has yet to leave.
    is_closed: bool,
}

impl WaitingRows {
    /// Unless someone `is_waiting` for the first rows, even the first round is as large as may be.
    pub fn new(levels: &[Level], is_waiting: bool) -> Self {
        let top_of = |level: &Level| Some(level.structure(StructureKind::ANNEX)?.root.clone());
        Self {
            annexes: levels.iter().map(top_of).collect(),
            batches: Batches::default(),
            rows: 0,
            bytes: 0,
            round_rows: if is_waiting { FIRST_ROWS } else { MAX_ROWS },
            lookup: AnnexLookup::keeping_blocks(),
            is_closed: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.batches.0.is_empty()
    }

    /// Takes rows, while it is open.
    pub fn push(&mut self, batch: Batch) -> Result<()> {
        self.rows += batch.rows.len();
        self.bytes += batch.text_bytes();
        self.batches.0.push_back(batch);
        if self.rows >= self.round_rows || self.bytes >= MAX_BYTES { self.close() } else { Ok(()) }
    }

    /// Starts to look up the cells of the rows that wait.
    pub fn close(&mut self) -> Result<()> {
        self.rows = 0;
        self.bytes = 0;
        self.round_rows = (self.round_rows * GROWTH).min(MAX_ROWS);
        let mut of_levels = vec![Vec::new(); self.annexes.len()];
        for (batch, position) in self.batches.0.iter().zip(0u64..) {
            for (cell, number) in batch.cells.iter().zip(position << 32..) {
                if let Some(late) = cell.late {
                    of_levels[usize::from(late.level)].push(number);
                }
            }
        }
        self.is_closed = true;
        for (top, numbers) in self.annexes.iter().zip(&of_levels) {
            if !numbers.is_empty() {
                self.lookup.add(top.as_ref().ok_or_else(annex::missing)?, numbers, &self.batches);
            }
        }
        Ok(())
    }

    /// Does at most one block's work.
    pub fn step(&mut self, source: &mut Metered) -> Result<Filling> {
        if !self.is_closed {
            return Ok(Filling::Open);
        }
        Ok(match self.lookup.step(source, &mut self.batches)? {
            LookupStep::Wait => Filling::Wait,
            LookupStep::Again => Filling::Again,
            LookupStep::Done => {
                let batch = self.batches.0.pop_front();
                self.is_closed = !self.is_empty();
                batch.map_or(Filling::Open, Filling::Filled)
            }
        })
    }
}
