//! Lets a driver that has threads search several blocks at once.
//!
//! An answer does not depend on the threads. Either they only search, and the matches are collected
//! in the usual order, or the answer is a total, which is the same in any order. A block that fails
//! here is left as it was, and fails again in its turn.

use super::collect::{Collector, Delivery};
use super::filter::{BlockRows, BlockSearch, Filter};
use super::plan::Target;
use super::scan::{Requested, Scan, Stage};
use crate::Result;
use crate::sync::lock;
use std::sync::Mutex;

/// So much is held decoded before its turn, at most. Each round starts the threads anew.
const ROUND_BYTES: usize = 24 << 20;
/// Every step looks at so many blocks, to see whether they are worth sharing.
const ROUND_BLOCKS: usize = 128;
/// Less takes under a millisecond, which is not worth a thread.
const WORTHWHILE_BYTES: usize = 1 << 20;

/// A driver's threads.
pub trait ThreadPool {
    /// Runs `job` on each of them at once, and waits for all.
    fn run(&self, job: &(dyn Fn() + Sync));
}

/// Searches the next blocks of the scan, if enough of them have arrived and all will be needed.
pub(super) fn share_out(
    pool: &dyn ThreadPool,
    scan: &mut Scan,
    filter: &Filter,
    delivery: Delivery,
    collector: &mut dyn Collector,
) -> Result<()> {
    let Some(window) = scan.shareable() else { return Ok(()) };
    // Rows with no cells have no late cells either, so a fork can take them at once.
    let may_fork = !delivery.needs.gives_rows && delivery.needs.projection.columns.is_empty();
    let mut bytes = 0;
    let mut count = 0;
    for block in window.iter().take(ROUND_BLOCKS).map_while(Requested::untouched_block) {
        if bytes >= ROUND_BYTES && !(may_fork && collector.fork().is_some()) {
            break;
        }
        bytes += block.unread_weight();
        count += 1;
    }
    if bytes < WORTHWHILE_BYTES || count < 2 || filter.paths.is_long() {
        return Ok(());
    }
    // A total that one round could hold leaves its blocks decoded, for the next query.
    let forks_collect = may_fork && bytes >= ROUND_BYTES;
    let jobs = Mutex::new(window.iter_mut().take(count));
    let forks = Mutex::new(Vec::new());
    pool.run(&|| {
        let mut filter = filter.fresh();
        let mut fork = forks_collect.then(|| collector.fork()).flatten();
        let next_job = || lock(&jobs).next();
        while let Some(requested) = next_job() {
            let Some(block) = &requested.rows() else { continue };
            let target = &requested.queued.target;
            let stage = match &mut fork {
                Some(fork) => collect(&mut filter, block, target, delivery, &mut **fork),
                None => search_and_decode(&mut filter, block, target, delivery),
            };
            requested.stage = stage.unwrap_or(Stage::Untouched);
        }
        lock(&forks).extend(fork);
    });
    for fork in lock(&forks).iter() {
        fork.merge_into(collector)?;
    }
    Ok(())
}

fn search(filter: &mut Filter, block: &BlockRows, target: &Target) -> Result<BlockSearch> {
    let view = &target.route.view;
    let mut search = BlockSearch::start(filter, block, view, target.all_paths)?;
    while !search.is_done() {
        filter.paths.rest();
        search.resume(filter, block, view)?;
    }
    Ok(search)
}

/// Searches a block, and decodes what collecting its matches will need.
fn search_and_decode(
    filter: &mut Filter,
    block: &BlockRows,
    target: &Target,
    delivery: Delivery,
) -> Result<Stage> {
    let search = search(filter, block, target)?;
    if !search.matches.is_empty() && (delivery.needs.subtrees.is_none() || target.gives_totals()) {
        block.paths()?;
        block.references()?;
    }
    Ok(Stage::Searched(search))
}

/// Collects the matches in a copy of a block, whose decoded columns go at once. The next block then
/// decodes into the same memory, where fresh pages would take a third of the scan's time.
fn collect(
    filter: &mut Filter,
    block: &BlockRows,
    target: &Target,
    delivery: Delivery,
    fork: &mut dyn Collector,
) -> Result<Stage> {
    let copy =
        BlockRows { block: block.unread_copy()?.into(), late_cells: block.late_cells.clone() };
    let search = search(filter, &copy, target)?;
    Ok(match delivery.deliver(&copy, target, search, fork)? {
        None => Stage::Collected,
        Some(_) => Stage::Untouched,
    })
}
