//! The blocks and pages that have been asked for, and are handed over one at a time.

use super::queue::{Queue, Queued, weight};
use crate::Result;
use crate::fetch::{Fetch, Metered, Slot, Unit, WINDOW_BYTES, Want};
use crate::format::Block;
use crate::format::summary::Totals;
use crate::search::filter::BlockSearch;
use crate::search::needs::Demand;
use crate::search::order::Rank;
use crate::search::plan::{Selection, Target, WAVE, Walk};
use std::collections::VecDeque;
use std::sync::Arc;

/// How many blocks of the window may be searched before their turn.
const SEARCH_AHEAD: usize = 128;

/// What has been done with a block of the window.
pub(crate) enum Stage {
    Untouched,
    /// Its search has begun, and may be done.
    Searched(BlockSearch),
    /// Another thread has given its matches to a collector.
    #[cfg(not(target_family = "wasm"))]
    Collected,
}

/// A target that has been asked for.
pub(crate) struct Requested {
    pub queued: Queued,
    slot: Slot,
    pub stage: Stage,
}

impl Requested {
    /// Its block, if that has arrived and nothing has been done with it.
    pub fn untouched_block(&self) -> Option<&Block> {
        match (self.queued.target.expected().arrived_in(&self.slot), &self.stage) {
            (Ok(Some(Unit::Block(block))), Stage::Untouched) => Some(block),
            _ => None,
        }
    }
}

/// What one step of the scan came to.
#[allow(clippy::large_enum_variant, reason = "it is only ever returned")]
pub(crate) enum Scanned {
    /// The next block, with its matches.
    Block(Arc<Block>, Queued, BlockSearch),
    /// Bytes are on their way.
    Wait,
    /// Something was done, and there is more.
    Again,
    End,
}

pub(crate) struct Scan {
    demand: Demand,
    queue: Queue,
    window: VecDeque<Requested>,
    window_bytes: u64,
    /// The place in the window of a block whose search was broken off.
    unfinished: Option<usize>,
    /// Keeps alive the requests that were made while planning, on the chance of being needed.
    prefetched: Vec<Slot>,
    /// The totals of subtrees that need no fetching, until the collector takes them.
    pub subtrees: Vec<Totals>,
    /// How many blocks it has handed over.
    pub blocks: u64,
}

impl Scan {
    pub fn new(demand: Demand) -> Self {
        Self {
            demand,
            queue: Queue::new(demand),
            window: VecDeque::new(),
            window_bytes: 0,
            unfinished: None,
            prefetched: Vec::new(),
            subtrees: Vec::new(),
            blocks: 0,
        }
    }

    /// Takes what a walk has picked, in a page of rank `parent` if in any.
    pub fn add(&mut self, mut selection: Selection, parent: Option<&Rank>) {
        self.subtrees.append(&mut selection.subtrees);
        self.queue.extend(selection.targets, parent);
    }

    /// Whether [`Self::prefetch`] would do anything.
    pub fn may_prefetch(&self) -> bool {
        self.demand.limit.is_some() && self.prefetched.is_empty()
    }

    /// A search with a limit asks the pruners in case its matches are rare. If they are common, the
    /// first few of these targets hold the answer, so it fetches those meanwhile.
    pub fn prefetch(&mut self, targets: Vec<Target>, fetch: &mut dyn Fetch) {
        let mut queue = Queue::new(self.demand);
        queue.extend(targets, None);
        let batch = queue.take_batch(0);
        if weight_of(&batch) <= WAVE {
            self.prefetched = fetch.request(&wants_of(&batch));
        }
    }

    /// The least rank of what has not been handed over.
    pub fn frontier(&self) -> Option<&Rank> {
        let queued = self.queue.first().map(|queued| &queued.rank);
        self.window.iter().map(|requested| &requested.queued.rank).chain(queued).min()
    }

    /// What has not been asked for, in no order.
    pub fn unrequested(&self) -> Vec<&Target> {
        self.queue.targets().collect()
    }

    /// What the search is sure to fetch, and whether that is all: with a limit, it may need more than
    /// its first batch. It uses the scan up.
    pub fn take_planned(&mut self) -> (Vec<Target>, bool) {
        if self.demand.limit.is_none() {
            return (self.queue.targets().cloned().collect(), true);
        }
        let batch = self.queue.take_batch(0);
        (batch.into_iter().map(|queued| queued.target).collect(), self.queue.first().is_none())
    }

    /// The window, if all of it will be needed and other threads may search its blocks.
    #[cfg(not(target_family = "wasm"))]
    pub fn shareable(&mut self) -> Option<&mut VecDeque<Requested>> {
        (!self.queue.is_limited() && self.unfinished.is_none()).then_some(&mut self.window)
    }

    /// Whether a search with a limit has had all that it asked for, and would now ask for more.
    pub fn may_stop(&self, fetch: &dyn Fetch) -> bool {
        let is_at_hand = self.queue.first().is_some_and(|first| fetch.holds(&first.target.want));
        self.queue.is_limited() && self.window.is_empty() && !is_at_hand
    }

    /// Does at most one block's work.
    pub fn step(&mut self, walk: &mut Walk, source: &mut Metered) -> Result<Scanned> {
        // A step of its own, after which a driver can share the new blocks out.
        if self.refill(source)? {
            return Ok(Scanned::Again);
        }
        if let Some(position) = self.unfinished.take() {
            self.search(position, walk)?;
            return Ok(Scanned::Again);
        }
        let Some(next) = self.window.front() else { return Ok(Scanned::End) };
        let Some(unit) = next.queued.target.expected().arrived_in(&next.slot)?.cloned() else {
            return self.search_ahead(walk);
        };
        self.search(0, walk)?;
        if self.unfinished.is_some() {
            return Ok(Scanned::Again);
        }
        let Some(Requested { queued, stage, .. }) = self.window.pop_front() else {
            return Ok(Scanned::End);
        };
        self.window_bytes -= weight(&queued.target);
        match unit {
            Unit::Block(block) => {
                self.blocks += 1;
                if let Stage::Searched(search) = stage {
                    return Ok(Scanned::Block(block, queued, search));
                }
            }
            Unit::Page(page) => {
                let mut selection = Selection::default();
                walk.open(&queued.target, &page, &mut selection);
                self.add(selection, Some(&queued.rank));
            }
        }
        Ok(Scanned::Again)
    }

    /// Searches what is at this place in the window, if it is a block, for one step's time.
    fn search(&mut self, position: usize, walk: &mut Walk) -> Result<()> {
        let Requested { queued: Queued { target, .. }, slot, stage } = &mut self.window[position];
        let Some(Ok(Unit::Block(block))) = slot.get() else { return Ok(()) };
        let view = &target.route.view;
        if let Stage::Untouched = stage {
            *stage =
                Stage::Searched(BlockSearch::start(walk.filter, block, view, target.all_paths)?);
        }
        let Stage::Searched(search) = stage else { return Ok(()) };
        search.resume(walk.filter, block, view)?;
        self.unfinished = (!search.is_done()).then_some(position);
        if position > 0 && walk.needs.subtrees.is_none() && !search.matches.is_empty() {
            // There is time to spare, and the block keeps what it decodes, errors included.
            _ = (block.paths(), block.references());
        }
        Ok(())
    }

    /// While the next block is on its way, searches a later one that has come sooner.
    fn search_ahead(&mut self, walk: &mut Walk) -> Result<Scanned> {
        let mut ahead = self.window.iter().take(SEARCH_AHEAD);
        let Some(position) = ahead.position(|one| one.untouched_block().is_some()) else {
            return Ok(Scanned::Wait);
        };
        self.search(position, walk)?;
        Ok(Scanned::Again)
    }

    /// Asks for the next batch, if it is time to. Says whether it has.
    fn refill(&mut self, source: &mut Metered) -> Result<bool> {
        let Some(first) = self.queue.first() else { return Ok(false) };
        let may_top_up = !self.queue.is_limited()
            && self.window_bytes <= WINDOW_BYTES / 2
            && self.window.iter().all(|requested| !requested.queued.target.want.is_page);
        if !self.window.is_empty() && !may_top_up {
            return Ok(false);
        }
        // What is at hand may be enough, so a repeated search asks for nothing.
        let batch = if self.queue.is_limited() && source.fetch.holds(&first.target.want) {
            self.queue.pop().into_iter().collect()
        } else {
            self.queue.take_batch(self.window_bytes)
        };
        // A search that will pass its allowance is refused before its first block.
        let mut later_bytes = 0;
        if source.budget.is_limited() && self.demand.limit.is_none() {
            let missing = self.queue.targets().filter(|target| !source.fetch.holds(&target.want));
            later_bytes = missing.map(|target| target.want.bytes()).sum();
        }
        let slots = source.request(&wants_of(&batch), later_bytes)?;
        self.prefetched.clear();
        self.window_bytes += weight_of(&batch);
        for (queued, slot) in batch.into_iter().zip(slots) {
            self.window.push_back(Requested { queued, slot, stage: Stage::Untouched });
        }
        Ok(true)
    }
}

fn wants_of(batch: &[Queued]) -> Vec<Want> {
    batch.iter().map(|queued| queued.target.want).collect()
}

fn weight_of(batch: &[Queued]) -> u64 {
    batch.iter().map(|queued| weight(&queued.target)).sum()
}
