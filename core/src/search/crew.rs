//! Lets a driver that has threads search several blocks at once.
//!
//! Only the searching is shared out. Its results are taken in the usual order, so an answer does not
//! depend on the threads, and a block that fails here fails again in its turn.

use super::filter::{Filter, Sifting};
use super::scan::{Coming, Scan};
use super::tally::Tally;
use super::walk::Target;
use crate::fetch::Unit;
use crate::format::Block;
use crate::format::summary::{Totals, file_of};
use crate::sync::lock;
use crate::{Result, ValueType};
use std::sync::Mutex;

/// So much is held decoded before its turn, at most. Each round starts the threads anew.
const ROUND_BYTES: usize = 24 << 20;
/// Every step looks at so many, to see whether they are worth sharing.
const ROUND_BLOCKS: usize = 128;
/// Less takes under a millisecond, which is not worth a thread.
const WORTHWHILE_BYTES: usize = 1 << 20;

/// A driver's threads.
pub trait Crew {
    /// Runs `job` on each of them at once, and waits for all.
    fn run(&self, job: &(dyn Fn() + Sync));
}

impl Scan {
    /// Searches the next blocks, if enough of them have arrived and all will be needed. The summary
    /// has sums if values are `summed`.
    pub(super) fn share_out(&mut self, crew: &dyn Crew, summed: Option<ValueType>) {
        let (buckets, filter) = (&self.buckets, &self.filter);
        let only_counts = !buckets.is_empty() && !filter.needs_sums && filter.cells.is_empty();
        let (mut bytes, mut count) = (0, 0);
        for block in self.window.iter().take(ROUND_BLOCKS).map_while(Coming::unsearched) {
            if bytes >= ROUND_BYTES && !only_counts {
                break;
            }
            (bytes, count) = (bytes + block.unread_weight(), count + 1);
        }
        if bytes < WORTHWHILE_BYTES || count < 2 || !self.may_share() {
            return;
        }
        // A count that one round could hold leaves its blocks decoded, for the next query.
        let keeps_nothing = only_counts && bytes >= ROUND_BYTES;
        let jobs = Mutex::new(self.window.iter_mut().take(count));
        crew.run(&|| {
            let (mut filter, next) = (filter.fresh(), || lock(&jobs).next());
            while let Some(Coming { queued, slot, sifting, counts }) = next() {
                let (Some(Ok(Unit::Block(block))), target) = (slot.get(), &queued.target) else {
                    continue;
                };
                if keeps_nothing {
                    *counts = count_in(&mut filter, block, target, buckets, summed).ok();
                } else {
                    *sifting = search(&mut filter, block, target, buckets.is_empty()).ok();
                }
            }
        });
    }
}

fn search(
    filter: &mut Filter,
    block: &Block,
    target: &Target,
    needs_rows: bool,
) -> Result<Sifting> {
    let mut sifting = filter.sift(block, &target.origin.view, target.all_paths)?;
    while !sifting.is_done() {
        filter.rest();
        filter.go_on(&mut sifting, block, &target.origin.view)?;
    }
    if !sifting.hits.is_empty() && (needs_rows || target.is_summary()) {
        block.paths().and(block.references())?;
    }
    Ok(sifting)
}

/// Counts the matches in a copy, whose decoded columns go at once. The next block then decodes into
/// the same memory, where fresh pages would take a third of the scan's time.
fn count_in(
    filter: &mut Filter,
    block: &Block,
    target: &Target,
    buckets: &[u64],
    summed: Option<ValueType>,
) -> Result<Vec<(usize, u64)>> {
    let (block, mut tally) = (block.unread_copy()?, Tally::new(buckets.len()));
    let (hits, values) = (search(filter, &block, target, false)?.hits, block.values()?);
    if !target.is_summary() {
        tally.add_values(buckets, hits.iter().map(|hit| values[usize::from(hit.pair)]));
    } else if !hits.is_empty() {
        let (paths, references) = (block.paths()?, block.references()?);
        for hit in hits.iter().filter(|hit| file_of(paths.get(hit.path.into())).is_some()) {
            let pair = usize::from(hit.pair);
            tally.add(0, Totals::decode(values[pair], references.get(pair), summed)?.count);
        }
    }
    Ok(tally.filled().collect())
}
