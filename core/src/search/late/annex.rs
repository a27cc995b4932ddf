//! Finds the entries of an annex, for queries and for writers.
//!
//! The locators are routed down the annex's directory together, so each block is asked for once, and
//! all blocks of one depth in the same round trip.

use crate::Result;
use crate::fetch::{Expected, Metered, Slot, Unit, WINDOW_BYTES, Want};
use crate::format::{Block, Page, annex};
use std::collections::VecDeque;
use std::sync::Arc;

/// The most bytes of blocks that a search keeps. It holds the annex of some two million commits.
const KEPT_BYTES: u64 = 64 << 20;

/// Whoever wants cells. It gives each of its locators a number.
pub trait Locators {
    /// The locator with this number.
    fn locator(&self, number: u64) -> &[u8];

    /// Takes the block that holds that locator's entry.
    fn found(&mut self, number: u64, block: &Block) -> Result<()>;
}

/// What one step of a lookup came to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LookupStep {
    /// Bytes are on their way.
    Wait,
    /// A block's worth of work is done.
    Again,
    /// Every locator has been found.
    Done,
}

/// A block or page, and the numbers of the locators that it leads to.
struct Errand {
    unit: Expected,
    numbers: Vec<u64>,
}

/// A lookup of any number of locators, in the annexes of any levels.
#[derive(Default)]
pub struct AnnexLookup {
    unasked: Vec<Errand>,
    asked: VecDeque<(Errand, Slot)>,
    /// The blocks that have arrived, in ascending order, with nothing decoded. A cache holds decoded
    /// blocks, and so far fewer.
    kept: Vec<(Want, Block)>,
    /// How many more bytes of them it may keep.
    room: u64,
}

impl AnnexLookup {
    /// For a search, whose later rows may need the same blocks again.
    pub(super) fn keeping_blocks() -> Self {
        Self { room: KEPT_BYTES, ..Self::default() }
    }

    /// Adds locators whose entries lie below this page.
    pub fn add(&mut self, page: &Page, numbers: &[u64], locators: &dyn Locators) {
        // The position of the node of each new errand, ascending.
        let mut positions = Vec::new();
        let earlier = self.unasked.len();
        for &number in numbers {
            let position = annex::node_of(page, locators.locator(number));
            match positions.binary_search(&position) {
                Ok(at) => self.unasked[earlier + at].numbers.push(number),
                Err(at) => {
                    let Some(unit) = Expected::of(&page.nodes()[position]) else { continue };
                    positions.insert(at, position);
                    self.unasked.insert(earlier + at, Errand { unit, numbers: vec![number] });
                }
            }
        }
    }

    /// Does at most one block's work.
    pub fn step(
        &mut self,
        source: &mut Metered,
        locators: &mut dyn Locators,
    ) -> Result<LookupStep> {
        if self.asked.is_empty() && !self.unasked.is_empty() {
            self.ask(source)?;
        }
        let Some((errand, slot)) = self.asked.pop_front() else { return Ok(LookupStep::Done) };
        match errand.unit.arrived_in(&slot)? {
            Some(Unit::Page(page)) => self.add(page, &errand.numbers, locators),
            Some(Unit::Block(block)) => {
                for &number in &errand.numbers {
                    locators.found(number, block)?;
                }
                self.keep(errand.unit.want, block)?;
            }
            _ => {
                self.asked.push_front((errand, slot));
                return Ok(LookupStep::Wait);
            }
        }
        Ok(LookupStep::Again)
    }

    fn position_of(&self, want: &Want) -> std::result::Result<usize, usize> {
        self.kept.binary_search_by_key(want, |(own, _)| *own)
    }

    fn keep(&mut self, want: Want, block: &Block) -> Result<()> {
        if let Some(room) = self.room.checked_sub(want.bytes())
            && let Err(position) = self.position_of(&want)
        {
            self.kept.insert(position, (want, block.unread_copy()?));
            self.room = room;
        }
        Ok(())
    }

    /// Asks for as much as fits a window, but for the blocks that it has kept.
    fn ask(&mut self, source: &mut Metered) -> Result<()> {
        let mut wants: Vec<Want> = Vec::new();
        let mut copies = Vec::new();
        let mut bytes = 0;
        for Errand { unit: Expected { want, .. }, .. } in &self.unasked {
            if bytes >= WINDOW_BYTES {
                break;
            }
            bytes += want.bytes();
            match self.position_of(want).ok().filter(|_| !source.fetch.holds(want)) {
                Some(position) => {
                    let block = Arc::new(self.kept[position].1.unread_copy()?);
                    copies.push(Some(Slot::new(Ok(Unit::Block(block)).into())));
                }
                None => {
                    copies.push(None);
                    wants.push(*want);
                }
            }
        }
        let mut slots = source.request(&wants, 0)?.into_iter();
        for (errand, copy) in self.unasked.drain(..copies.len()).zip(copies) {
            self.asked.extend(copy.or_else(|| slots.next()).map(|slot| (errand, slot)));
        }
        Ok(())
    }
}
