//! A probe: the reading of one range of paths in a structure that prunes blocks.

use crate::Result;
use crate::fetch::{Expected, Unit, Want};
use crate::format::grams::lane_and_slice;
use crate::format::{Block, Page};
use crate::search::plan::arrivals::Arrivals;
use crate::search::plan::slices::SliceSet;
use std::ops::Range;
use std::sync::Arc;

/// A probe that reads more is of something common, and is made only if nothing else would prune.
const CHEAP_BYTES: u64 = 64 << 10;
/// A probe of more blocks is of something in nearly every row, and is never made.
const MAX_BLOCKS: usize = 256;

pub(super) struct Probe {
    paths: Range<Vec<u8>>,
    unread: Vec<Expected>,
    /// Those that have arrived.
    pub blocks: Vec<Arc<Block>>,
}

impl Probe {
    /// Starts to read some paths of the structure with this top page.
    pub fn new(paths: Range<Vec<u8>>, top: &Page) -> Self {
        let mut probe = Self { paths, unread: Vec::new(), blocks: Vec::new() };
        probe.open(top);
        probe
    }

    /// Notes which blocks and further pages of a page it must read.
    fn open(&mut self, page: &Page) {
        let leaves = page.leaves_within(0..=u64::MAX, &self.paths.start[..]..&self.paths.end[..]);
        self.unread.extend(leaves.into_iter().filter_map(Expected::of));
    }

    pub fn is_feasible(&self) -> bool {
        self.unread.len() <= MAX_BLOCKS
    }

    pub fn is_cheap(&self) -> bool {
        self.unread.iter().map(|unit| unit.want.bytes()).sum::<u64>() <= CHEAP_BYTES
    }

    /// Appends what it needs next.
    pub fn push_wants(&self, wants: &mut Vec<Want>) {
        wants.extend(self.unread.iter().map(|unit| unit.want));
    }

    pub fn take(&mut self, arrivals: &Arrivals) -> Result<()> {
        for expected in std::mem::take(&mut self.unread) {
            match arrivals.of(&expected)? {
                Some(Unit::Page(page)) => self.open(page),
                Some(Unit::Block(block)) => self.blocks.push(block.clone()),
                _ => self.unread.push(expected),
            }
        }
        Ok(())
    }

    /// Where its keys are postings, the slices that they name in this lane.
    pub fn slices(&self, lane: u8) -> Result<SliceSet> {
        let mut slices = SliceSet::default();
        for block in &self.blocks {
            let paths = block.paths()?;
            let links = block.links()?;
            let values = block.values()?;
            let position = |bound: &[u8]| paths.partition_point(|path| path < bound);
            for path in position(&self.paths.start)..position(&self.paths.end) {
                for &pair in links.of(path) {
                    let (own_lane, slice) = lane_and_slice(values[usize::from(pair)]);
                    if own_lane == lane.into() {
                        slices.insert(slice);
                    }
                }
            }
        }
        Ok(slices)
    }
}

/// The units that some probes will read in one round trip.
pub(super) struct Round {
    wants: Vec<Want>,
    bytes_left: u64,
}

impl Round {
    pub fn within(allowance: u64) -> Self {
        Self { wants: Vec::new(), bytes_left: allowance }
    }

    /// Adds a probe, unless that passes the allowance or makes over `most_units` in all. A probe that
    /// needs nothing more is always added.
    pub fn admit(&mut self, probe: &Probe, most_units: usize) -> bool {
        let unread = probe.unread.iter().map(|unit| unit.want);
        let mut more: Vec<Want> = unread.filter(|want| !self.wants.contains(want)).collect();
        let bytes: u64 = more.iter().map(Want::bytes).sum();
        let fits = self.wants.len() + more.len() <= most_units && bytes <= self.bytes_left;
        if !more.is_empty() && !fits {
            return false;
        }
        self.bytes_left -= bytes;
        self.wants.append(&mut more);
        true
    }
}
