//! Fetches the cells that lie in an annex.
//!
//! Rows wait here until there are enough to be worth a round trip. Then every block that they need
//! is asked for at once, and they leave in the order in which they came.

use super::answer::Batch;
use super::queue::WINDOW_BYTES;
use super::scan::Scan;
use crate::Result;
use crate::error::ErrorExt;
use crate::fetch::{Fetch, Slot, Unit, Want};
use crate::format::{Block, Entry, Page, StructureKind, annex};
use std::collections::VecDeque;
use std::sync::Arc;

/// So many rows wait at first, so that a long answer starts soon.
const FIRST_ROWS: usize = 4096;
/// Rows in order of path may each need another block, and one round may read the whole annex. So
/// each takes this many times more rows, as far as memory allows.
const GROWTH: usize = 4;
const MAX_ROWS: usize = 1 << 18;
const MAX_BYTES: usize = 24 << 20;

/// The position of a batch among those that wait, and of a cell in it.
type CellPlace = (usize, usize);

/// A block or page, and the cells that it leads to.
struct Errand {
    want: Want,
    keys: u64,
    cells: Vec<CellPlace>,
}

pub(super) enum Filling {
    /// It takes more rows.
    Open,
    Wait,
    Again,
    Filled(Batch),
}

pub(super) struct Filler {
    /// The top page of each level's annex.
    tops: Vec<Option<Arc<Page>>>,
    batches: VecDeque<Batch>,
    /// The rows and the bytes that wait.
    held: (usize, usize),
    room: usize,
    is_closed: bool,
    unasked: Vec<Errand>,
    coming: VecDeque<(Errand, Slot)>,
}

impl Filler {
    /// Unless it `is_awaited` row by row, it takes as many at a time as it can.
    pub fn new(entry: &Entry, is_awaited: bool) -> Self {
        let tops = entry
            .levels
            .iter()
            .map(|level| Some(level.structure(StructureKind::ANNEX)?.root.clone()));
        Self {
            tops: tops.collect(),
            batches: VecDeque::new(),
            held: (0, 0),
            room: if is_awaited { FIRST_ROWS } else { MAX_ROWS },
            is_closed: false,
            unasked: Vec::new(),
            coming: VecDeque::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.batches.is_empty()
    }

    /// Takes rows, while it is open.
    pub fn push(&mut self, batch: Batch) -> Result<()> {
        self.held.0 += batch.rows.len();
        self.held.1 += batch.text.len() + batch.cell_text.len();
        self.batches.push_back(batch);
        if self.held.0 >= self.room || self.held.1 >= MAX_BYTES { self.close() } else { Ok(()) }
    }

    /// Starts to fill in the rows that wait.
    pub fn close(&mut self) -> Result<()> {
        (self.is_closed, self.held, self.room) = (true, (0, 0), (self.room * GROWTH).min(MAX_ROWS));
        let mut of_levels = vec![Vec::new(); self.tops.len()];
        for (number, batch) in self.batches.iter().enumerate() {
            for (at, cell) in batch.cells.iter().enumerate() {
                if let Some((level, _)) = cell.annexed {
                    of_levels[usize::from(level)].push((number, at));
                }
            }
        }
        for (level, cells) in of_levels.iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
            let top = self.tops[level].clone().ok_or_else(annex::missing)?;
            self.route(&top, cells);
        }
        Ok(())
    }

    /// Makes an errand of each of a page's blocks and pages that leads to some of the cells.
    fn route(&mut self, page: &Page, cells: &[CellPlace]) {
        let mut of_nodes = vec![Vec::new(); page.nodes().len()];
        for &(batch, at) in cells {
            of_nodes[annex::node_of(page, self.batches[batch].cell_at(at))].push((batch, at));
        }
        for (node, cells) in page.nodes().iter().zip(of_nodes).filter(|(_, own)| !own.is_empty()) {
            self.unasked.extend(Want::of(node).map(|want| Errand { want, keys: node.keys, cells }));
        }
    }

    /// Does one block's work.
    pub fn step(&mut self, scan: &mut Scan, fetch: &mut dyn Fetch) -> Result<Filling> {
        if !self.is_closed {
            return Ok(Filling::Open);
        }
        if self.coming.is_empty() && !self.unasked.is_empty() {
            let mut bytes = 0;
            let fitting = self.unasked.iter().take_while(|errand| {
                let before = bytes;
                bytes += u64::from(errand.want.location.length);
                before < WINDOW_BYTES
            });
            let wants: Vec<Want> = fitting.map(|errand| errand.want).collect();
            let slots = scan.request(fetch, &wants, 0)?;
            self.coming.extend(self.unasked.drain(..wants.len()).zip(slots));
        }
        let Some((errand, slot)) = self.coming.pop_front() else {
            let batch = self.batches.pop_front();
            self.is_closed = !self.batches.is_empty();
            return Ok(batch.map_or(Filling::Open, Filling::Filled));
        };
        let Some(unit) = slot.get().cloned().transpose()? else {
            self.coming.push_front((errand, slot));
            return Ok(Filling::Wait);
        };
        unit.confirm(errand.want.location, errand.keys)?;
        match unit {
            Unit::Page(page) => self.route(&page, &errand.cells),
            Unit::Block(block) => self.fill(&block, &errand.cells)?,
        }
        Ok(Filling::Again)
    }

    fn fill(&mut self, block: &Block, cells: &[CellPlace]) -> Result<()> {
        for &(batch, at) in cells {
            let batch = &mut self.batches[batch];
            let column = batch.cells[at].annexed.map_or(0, |(_, column)| column);
            let cell = annex::cell_of(block, batch.cell_at(at), column.into())?;
            batch.cells[at] = batch.cell_of(cell);
            batch.check_size().map_err(|error| error.within(block.location()))?;
        }
        Ok(())
    }
}
