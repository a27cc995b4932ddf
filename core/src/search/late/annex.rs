//! Finds the entries of an annex, for queries and for writers.
//!
//! The locators are routed down the annex's directory together, so each block is asked for once, and
//! all blocks of one depth in the same round trip.

use crate::Result;
use crate::fetch::{Expected, Metered, Slot, Unit, WINDOW_BYTES, Want};
use crate::format::{Block, Page, annex};
use std::collections::VecDeque;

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
}

impl AnnexLookup {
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
            }
            None => {
                self.asked.push_front((errand, slot));
                return Ok(LookupStep::Wait);
            }
        }
        Ok(LookupStep::Again)
    }

    /// Asks for as much as fits a window.
    fn ask(&mut self, source: &mut Metered) -> Result<()> {
        let mut wants: Vec<Want> = Vec::new();
        let mut bytes = 0;
        for errand in &self.unasked {
            if bytes >= WINDOW_BYTES {
                break;
            }
            bytes += errand.unit.want.bytes();
            wants.push(errand.unit.want);
        }
        let slots = source.request(&wants, 0)?;
        for asked in self.unasked.drain(..wants.len()).zip(slots) {
            self.asked.push_back(asked);
        }
        Ok(())
    }
}
