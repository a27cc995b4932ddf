//! The blocks and pages that have been asked for, and are handed over one at a time.

use super::queue::{Queue, Queued, weight};
use super::units::{Arrived, UnitFinder};
use crate::Result;
use crate::fetch::{Expected, Fetch, Metered, Slot, Unit, WINDOW_BYTES, Want, distinct};
use crate::format::Block;
use crate::format::summary::Totals;
use crate::search::filter::{BlockRows, BlockSearch};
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
    /// Its block or page, and then its late cells. Or else the units of its counts.
    units: Vec<(Expected, Slot)>,
    pub stage: Stage,
}

impl Requested {
    fn arrived(&self) -> Result<Option<Arrived>> {
        Arrived::of(&self.queued.target, &self.units)
    }

    /// Its rows, if they have arrived.
    #[cfg(not(target_family = "wasm"))]
    pub fn rows(&self) -> Option<BlockRows> {
        if let Ok(Some(Arrived::Rows(rows))) = self.arrived() { Some(rows) } else { None }
    }

    /// Its block, if that has arrived with its late cells, and nothing has been done with it.
    pub fn untouched_block(&self) -> Option<&Block> {
        let is_untouched = matches!(self.stage, Stage::Untouched) && !self.queued.target.is_counted;
        let is_sound =
            |(unit, slot): &(Expected, Slot)| matches!(unit.arrived_in(slot), Ok(Some(_)));
        match self.units.first()?.1.get() {
            Some(Ok(Unit::Block(block))) if is_untouched && self.units.iter().all(is_sound) => {
                Some(block)
            }
            _ => None,
        }
    }
}

/// What one step of the scan came to.
#[allow(clippy::large_enum_variant, reason = "it is only ever returned")]
pub(crate) enum Scanned {
    /// The next block, with its matches.
    Rows(BlockRows, Queued, BlockSearch),
    /// The units that have the counts of the next block.
    Counts(Vec<Arc<Block>>, Target),
    /// Bytes are on their way.
    Wait,
    /// Something was done, and there is more.
    Again,
    End,
}

/// What a search will fetch, as far as is known before it starts.
#[derive(Default)]
pub(crate) struct Planned {
    pub wants: Vec<Want>,
    /// About how much more lies below pages that have not been read.
    pub guessed_bytes: u64,
    /// How many blocks of rows it reads.
    pub blocks: u64,
    /// False if it may need more, as a search with a limit may.
    pub is_all: bool,
}

pub(crate) struct Scan {
    demand: Demand,
    queue: Queue,
    finder: UnitFinder,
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
            finder: UnitFinder::default(),
            window: VecDeque::new(),
            window_bytes: 0,
            unfinished: None,
            prefetched: Vec::new(),
            subtrees: Vec::new(),
            blocks: 0,
        }
    }

    /// Says for each level whether late cells are fetched with their blocks.
    pub fn set_with_cells(&mut self, levels: &[bool]) {
        self.finder.with_cells = levels.to_vec();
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

    /// What the search is sure to fetch. It uses the scan up.
    pub fn take_planned(&mut self) -> Result<Planned> {
        let batch = match self.demand.limit {
            Some(_) => self.queue.take_batch(0),
            None => std::iter::from_fn(|| self.queue.pop()).collect(),
        };
        let mut planned = Planned { is_all: self.queue.first().is_none(), ..Planned::default() };
        for Queued { target, .. } in &batch {
            let with_cells = self.finder.is_with_cells(target);
            let units = self.finder.units_of(target)?;
            let blocks = if target.want.is_page() { target.blocks_at_most() } else { 1 };
            let mut guessed = target.bytes_a_block(with_cells).saturating_mul(blocks);
            if !target.want.is_page() {
                let known = units.iter().map(|unit| unit.want.bytes()).sum();
                guessed = if self.finder.lacks_pages() { guessed.saturating_sub(known) } else { 0 };
            }
            planned.guessed_bytes = planned.guessed_bytes.saturating_add(guessed);
            planned.blocks =
                planned.blocks.saturating_add(if target.is_counted { 0 } else { blocks });
            planned.wants.extend(units.iter().map(|unit| unit.want));
        }
        planned.is_all &= !self.finder.lacks_pages();
        planned.wants = distinct(planned.wants);
        Ok(planned)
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
        let Some(next) = self.window.front() else {
            // What is left in the queue waits for the pages that name its cells or counts.
            return Ok(if self.queue.first().is_some() { Scanned::Wait } else { Scanned::End });
        };
        let Some(arrived) = next.arrived()? else { return self.search_ahead(walk) };
        self.search(0, walk)?;
        if self.unfinished.is_some() {
            return Ok(Scanned::Again);
        }
        let Some(Requested { queued, stage, .. }) = self.window.pop_front() else {
            return Ok(Scanned::End);
        };
        self.window_bytes -= weight(&queued.target);
        match arrived {
            Arrived::Rows(rows) => {
                self.blocks += 1;
                if let Stage::Searched(search) = stage {
                    return Ok(Scanned::Rows(rows, queued, search));
                }
            }
            Arrived::Counts(units) => return Ok(Scanned::Counts(units, queued.target)),
            Arrived::Page(page) => {
                let mut selection = Selection::default();
                walk.open(&queued.target, &page, &mut selection);
                self.add(selection, Some(&queued.rank));
            }
        }
        Ok(Scanned::Again)
    }

    /// Searches what is at this place in the window, if it is a block of rows, for one step's time.
    fn search(&mut self, position: usize, walk: &mut Walk) -> Result<()> {
        let Some(Arrived::Rows(rows)) = self.window[position].arrived()? else { return Ok(()) };
        let Requested { queued: Queued { target, .. }, stage, .. } = &mut self.window[position];
        let view = &target.route.view;
        if let Stage::Untouched = stage {
            *stage =
                Stage::Searched(BlockSearch::start(walk.filter, &rows, view, target.all_paths)?);
        }
        let Stage::Searched(search) = stage else { return Ok(()) };
        search.resume(walk.filter, &rows, view)?;
        self.unfinished = (!search.is_done()).then_some(position);
        if position > 0 && walk.needs.subtrees.is_none() && !search.matches.is_empty() {
            // There is time to spare, and the block keeps what it decodes, errors included.
            _ = (rows.paths(), rows.references());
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
            && self.window.iter().all(|requested| !requested.queued.target.want.is_page());
        if !self.window.is_empty() && !may_top_up || self.finder.is_waiting() {
            return Ok(false);
        }
        // What is at hand may be enough, so a repeated search asks for nothing.
        let is_at_hand = self.queue.is_limited() && {
            let units = self.finder.units_of(&first.target)?;
            units.iter().all(|unit| source.fetch.holds(&unit.want))
        };
        let batch = match is_at_hand {
            true => self.queue.pop().into_iter().collect(),
            false => self.queue.take_batch(self.window_bytes),
        };
        let mut units = Vec::with_capacity(batch.len());
        for queued in &batch {
            units.push(self.finder.units_of(&queued.target)?);
        }
        let targets: Vec<&Target> = batch.iter().map(|queued| &queued.target).collect();
        if self.finder.lacks_pages() {
            self.finder.request_pages(&targets, source)?;
            self.queue.put_back(batch);
            return Ok(true);
        }
        let mut wants = Vec::with_capacity(batch.len());
        for unit in units.iter().flatten() {
            wants.push(unit.want);
        }
        let wants = distinct(wants);
        let slots = source.request(&wants, self.later_bytes(source))?;
        self.finder.request_pages(&targets, source)?;
        self.prefetched.clear();
        self.window_bytes += weight_of(&batch);
        if !is_at_hand && targets.iter().any(|target| !target.want.is_page()) {
            self.queue.widen(self.window_bytes);
        }
        for (queued, units) in batch.into_iter().zip(units) {
            let slot_of = |unit: &Expected| &slots[wants.partition_point(|want| *want < unit.want)];
            let units = units.iter().map(|unit| (*unit, slot_of(unit).clone())).collect();
            self.window.push_back(Requested { queued, units, stage: Stage::Untouched });
        }
        Ok(true)
    }

    /// What the search is sure to fetch later. With that, one that will pass its allowance is refused
    /// before its first block.
    fn later_bytes(&self, source: &Metered) -> u64 {
        if !source.budget.is_limited() || self.demand.limit.is_some() {
            return 0;
        }
        let read = self.queue.targets().filter(|target| !target.is_counted);
        let missing = read.filter(|target| !source.fetch.holds(&target.want));
        missing.map(|target| target.want.bytes()).sum()
    }
}

fn wants_of(batch: &[Queued]) -> Vec<Want> {
    batch.iter().map(|queued| queued.target.want).collect()
}

fn weight_of(batch: &[Queued]) -> u64 {
    batch.iter().map(|queued| weight(&queued.target)).sum()
}
