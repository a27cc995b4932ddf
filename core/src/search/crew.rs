//! Lets a driver that has threads search several blocks at once.
//!
//! Only the searching is shared out. Its results are taken in the usual order, so an answer does not
//! depend on the threads, and a block that fails here fails again in its turn.

use super::filter::{Filter, Sifting};
use super::scan::{Coming, Scan};
use crate::Result;
use crate::fetch::Unit;
use crate::format::Block;
use crate::sync::lock;
use std::sync::Mutex;

/// So much is decoded before its turn, at most. Each round starts the threads anew.
const ROUND_BYTES: usize = 24 << 20;
/// Every step looks at so many, to see whether they are worth sharing.
const ROUND_BLOCKS: usize = 96;
/// Less takes under a millisecond, which is not worth a thread.
const WORTHWHILE_BYTES: usize = 1 << 20;

/// A driver's threads.
pub trait Crew {
    /// Runs `job` on each of them at once, and waits for all.
    fn run(&self, job: &(dyn Fn() + Sync));
}

fn block_of(coming: &Coming) -> Option<&Block> {
    match coming.slot.get() {
        Some(Ok(Unit::Block(block))) if coming.sifting.is_none() => Some(block),
        _ => None,
    }
}

impl Scan {
    /// Searches the next blocks, if enough of them have arrived and all will be needed.
    pub(super) fn share_out(&mut self, crew: &dyn Crew) {
        let (mut bytes, mut count) = (0, 0);
        for block in self.window.iter().take(ROUND_BLOCKS).map_while(block_of) {
            if bytes < ROUND_BYTES {
                (bytes, count) = (bytes + block.unread_weight(), count + 1);
            } else {
                break;
            }
        }
        if bytes < WORTHWHILE_BYTES || count < 2 || !self.may_share() {
            return;
        }
        let (needs_rows, filter) = (self.buckets.is_empty(), &self.filter);
        let jobs = Mutex::new(self.window.iter_mut().take(count));
        crew.run(&|| {
            let (mut filter, next) = (filter.fresh(), || lock(&jobs).next());
            while let Some(coming) = next() {
                coming.sifting = search(&mut filter, coming, needs_rows).ok().flatten();
            }
        });
    }
}

fn search(filter: &mut Filter, coming: &Coming, needs_rows: bool) -> Result<Option<Sifting>> {
    let (Some(block), target) = (block_of(coming), &coming.queued.target) else { return Ok(None) };
    let mut sifting = filter.sift(block, &target.origin.view, target.all_paths)?;
    while !sifting.is_done() {
        filter.rest();
        filter.go_on(&mut sifting, block, &target.origin.view)?;
    }
    if !sifting.hits.is_empty() && (needs_rows || target.is_summary()) {
        block.paths().and(block.references())?;
    }
    Ok(Some(sifting))
}
