//! Fetches a search's blocks in batches, and hands them over one at a time.
//!
//! Blocks come in an order that depends on the index alone, never on which response came first.

use super::answer::{Plan, Work};
use super::arrivals::Arrivals;
use super::cost::{Demand, MANY_PAGES, MAX_SORTED_ROWS, WAVE};
use super::filter::{Filter, Sifting};
use super::order::Rank;
use super::plan::Contest;
use super::queue::{Queue, Queued, WINDOW_BYTES, weight};
use super::walk::{Selection, Target, Walk};
use crate::error::ErrorExt;
use crate::fetch::{Fetch, Price, Slot, Unit, Want};
use crate::format::{Block, Entry, Level};
use crate::sorted::sorted;
use crate::sum::Exact;
use crate::{Error, ErrorCode, Result};
use std::collections::VecDeque;
use std::sync::Arc;

/// How many blocks of the window may be decoded before their turn.
const DECODE_AHEAD: usize = 128;

/// An estimate should be quick, so it reads few pages.
const ESTIMATE_PAGES: usize = 24;

/// A target that has been asked for.
pub(super) struct Coming {
    pub queued: Queued,
    pub slot: Slot,
    /// A block may be searched before its turn.
    pub sifting: Option<Sifting>,
    /// Or it may be counted: then these are its matches, as a bucket and a number of keys.
    pub counts: Option<Vec<(usize, u64)>>,
}

impl Coming {
    /// Its block, if that has arrived and nothing has been done with it.
    pub fn unsearched(&self) -> Option<&Block> {
        match (self.slot.get(), &self.sifting, &self.counts) {
            (Some(Ok(Unit::Block(block))), None, None) => Some(block),
            _ => None,
        }
    }
}

#[allow(clippy::large_enum_variant, reason = "it is only ever returned")]
pub(super) enum Next {
    /// A block, with its matches.
    Block(Arc<Block>, Queued, Sifting),
    /// Bytes are on their way.
    Wait,
    /// Something was done, and there is more.
    Again,
    End,
}

pub(super) struct Scan {
    pub filter: Filter,
    /// The start of each bucket if keys are only counted, or else empty.
    pub buckets: Vec<u64>,
    /// Subtrees and blocks that are counted already, for the consumer to take.
    pub counted: Vec<(usize, u64)>,
    /// The sum of their values, if the filter needs sums.
    pub counted_sum: Exact,
    pub keys_at_most: u64,
    pub work: Work,
    pub demand: Demand,
    /// The levels, until each has a contest.
    unwalked: Vec<Level>,
    contests: Vec<Contest>,
    /// What the contests wait for.
    arrivals: Arrivals,
    /// What choosing has cost.
    pub planning: Price,
    /// Keeps alive the requests that were made on the chance of being needed.
    hedge: Vec<Slot>,
    uses_grams: bool,
    tries: Vec<&'static str>,
    queue: Queue,
    pub window: VecDeque<Coming>,
    window_bytes: u64,
    /// The place in the window of a block whose search was broken off.
    unfinished: Option<usize>,
    spent: u64,
    max_bytes: Option<u64>,
}

impl Scan {
    pub fn new(
        entry: &Entry,
        filter: Filter,
        buckets: Vec<u64>,
        demand: Demand,
        max_bytes: Option<u64>,
    ) -> Self {
        Self {
            filter,
            buckets,
            counted: Vec::new(),
            counted_sum: Exact::default(),
            keys_at_most: 0,
            work: Work::default(),
            demand,
            unwalked: entry.levels.clone(),
            contests: Vec::new(),
            arrivals: Arrivals::default(),
            planning: Price::default(),
            hedge: Vec::new(),
            uses_grams: false,
            tries: Vec::new(),
            queue: Queue::new(demand),
            window: VecDeque::new(),
            window_bytes: 0,
            unfinished: None,
            spent: 0,
            max_bytes,
        }
    }

    /// Works on the choice of plans, and returns false while that waits for bytes. To be `thorough`
    /// is to read the winners' pages too, within reason.
    pub fn plan(&mut self, fetch: &mut dyn Fetch, thorough: bool) -> Result<bool> {
        self.start_contests();
        while !self.contests.is_empty() {
            if !self.arrivals.are_complete() {
                return Ok(false);
            }
            let mut walk = Walk {
                filter: &mut self.filter,
                buckets: &self.buckets,
                nodes: &mut self.work.nodes,
            };
            self.contests.iter_mut().try_for_each(|one| one.advance(&self.arrivals, &mut walk))?;
            let wants = self.next_round(thorough);
            if wants.is_empty() {
                break;
            }
            self.planning = self.planning.and(fetch.price(&wants));
            self.arrivals = Arrivals { slots: self.request(fetch, &wants, 0)?, wants };
            let may_hedge = !thorough && self.max_bytes.is_none() && self.hedge.is_empty();
            if may_hedge && !self.arrivals.are_complete() {
                self.hedge = fetch.request(&self.hedge_wants());
            }
        }
        self.arrivals = Arrivals::default();
        for contest in std::mem::take(&mut self.contests) {
            self.keys_at_most = self.keys_at_most.saturating_add(contest.keys_at_most);
            let winner = contest.winner();
            self.tries.push(winner.name);
            self.uses_grams |= winner.is_sieved;
            self.enqueue(winner.selection, None);
        }
        Ok(true)
    }

    fn start_contests(&mut self) {
        let keys: u64 = self.unwalked.iter().map(Level::keys).sum();
        let mut walk =
            Walk { filter: &mut self.filter, buckets: &self.buckets, nodes: &mut self.work.nodes };
        for (level, position) in self.unwalked.drain(..).zip(0..) {
            let sorted_rows = (MAX_SORTED_ROWS as f64 * level.keys() as f64 / keys as f64) as u64;
            self.contests.push(Contest::new(
                position,
                &level,
                Demand { sorted_rows, ..self.demand },
                &mut walk,
            ));
        }
    }

    /// What the contests read next, in one round trip. With nothing, all are decided.
    fn next_round(&self, thorough: bool) -> Vec<Want> {
        let of = |is_decided| {
            let contests = self.contests.iter().filter(|one| one.is_decided() == is_decided);
            contests.flat_map(Contest::wants).collect::<Vec<_>>()
        };
        let (mut wants, of_winners) = (of(false), of(true));
        let most_pages = if self.demand.is_estimate { ESTIMATE_PAGES } else { MANY_PAGES };
        if (thorough || !wants.is_empty()) && of_winners.len() <= most_pages {
            wants.extend(of_winners);
        }
        let mut wants = sorted(wants.into_iter());
        wants.dedup();
        wants
    }

    /// A search with a limit asks the gram index in case its matches are rare. If they are common,
    /// its first few blocks hold the answer, so it fetches those meanwhile and loses no round trip.
    fn hedge_wants(&self) -> Vec<Want> {
        let mut queue = Queue::new(self.demand);
        if self.demand.limit.is_some() && self.contests.iter().any(Contest::is_asking) {
            self.contests.iter().for_each(|one| queue.extend(one.favourite().to_vec(), None));
        }
        let batch = queue.take_batch(0);
        let is_small = batch.iter().map(|queued| weight(&queued.target)).sum::<u64>() <= WAVE;
        batch.iter().filter(|_| is_small).map(|queued| queued.target.want).collect()
    }

    fn enqueue(&mut self, mut selection: Selection, parent: Option<&Rank>) {
        self.counted.append(&mut selection.counted);
        self.counted_sum.add(&selection.counted_sum);
        self.queue.extend(selection.targets, parent);
    }

    /// The least rank of what has not been handed over, once the plan is made.
    pub fn frontier(&self) -> Option<&Rank> {
        let queued = self.queue.first().map(|queued| &queued.rank);
        self.window.iter().map(|coming| &coming.queued.rank).chain(queued).min()
    }

    /// What is left to fetch, in no order, once the plan is made.
    pub fn targets(&self) -> impl Iterator<Item = &Target> {
        self.queue.targets()
    }

    /// Whether other threads may search the blocks that have arrived.
    pub fn may_share(&self) -> bool {
        !self.queue.is_limited() && self.unfinished.is_none() && !self.filter.is_long()
    }

    /// Whether a search with a limit has had all that it asked for, and would now ask for more.
    pub fn may_stop(&self, fetch: &dyn Fetch) -> bool {
        let is_at_hand = self.queue.first().is_some_and(|first| fetch.holds(&first.target.want));
        self.queue.is_limited() && self.window.is_empty() && !is_at_hand
    }

    pub fn next(&mut self, fetch: &mut dyn Fetch) -> Result<Next> {
        // A step of its own, after which a driver can share the new blocks out.
        if self.refill(fetch)? {
            return Ok(Next::Again);
        }
        if let Some(at) = self.unfinished.take() {
            self.sift(at)?;
            return Ok(Next::Again);
        }
        let Some(Coming { queued, slot, .. }) = self.window.front() else { return Ok(Next::End) };
        let Some(unit) = queued.target.arrived(slot)?.cloned() else { return self.work_ahead() };
        if !self.sift(0)? {
            return Ok(Next::Again);
        }
        let Some(Coming { queued, sifting, counts, .. }) = self.window.pop_front() else {
            return Ok(Next::End);
        };
        self.window_bytes -= weight(&queued.target);
        match unit {
            Unit::Block(block) => {
                self.work.blocks += 1;
                self.counted.append(&mut counts.unwrap_or_default());
                Ok(sifting.map_or(Next::Again, |sifting| Next::Block(block, queued, sifting)))
            }
            Unit::Page(page) => {
                let mut selection = Selection::default();
                let mut walk = Walk {
                    filter: &mut self.filter,
                    buckets: &self.buckets,
                    nodes: &mut self.work.nodes,
                };
                walk.page(&page, &queued.target.origin, &mut selection, u64::MAX);
                self.enqueue(selection, Some(&queued.rank));
                Ok(Next::Again)
            }
        }
    }

    /// Searches what is at this place in the window, if it is a block. Returns false if there is
    /// more to do.
    fn sift(&mut self, at: usize) -> Result<bool> {
        let Coming { queued: Queued { target, .. }, slot, sifting, counts } = &mut self.window[at];
        let (Some(Ok(Unit::Block(block))), None) = (slot.get(), counts) else { return Ok(true) };
        let view = &target.origin.view;
        let sifting = match sifting {
            Some(sifting) => sifting,
            None => sifting.insert(self.filter.sift(block, view, target.all_paths)?),
        };
        self.filter.go_on(sifting, block, view)?;
        self.unfinished = (!sifting.is_done()).then_some(at);
        if at > 0 && self.buckets.is_empty() && !sifting.hits.is_empty() {
            // There is time to spare, and the block keeps what it decodes, errors included.
            _ = (block.paths(), block.references());
        }
        Ok(sifting.is_done())
    }

    /// While the next block is on its way, searches a later one that has come sooner.
    fn work_ahead(&mut self) -> Result<Next> {
        let is_ready = |one: &Coming| one.unsearched().is_some();
        let ready = self.window.iter().take(DECODE_AHEAD).position(is_ready);
        ready.map_or(Ok(Next::Wait), |at| self.sift(at).map(|_| Next::Again))
    }

    /// Says whether it has asked for anything.
    fn refill(&mut self, fetch: &mut dyn Fetch) -> Result<bool> {
        let Some(first) = self.queue.first() else { return Ok(false) };
        let may_top_up = !self.queue.is_limited()
            && self.window_bytes <= WINDOW_BYTES / 2
            && self.window.iter().all(|coming| !coming.queued.target.want.is_page);
        if !self.window.is_empty() && !may_top_up {
            return Ok(false);
        }
        // What is at hand may be enough, so a repeated search asks for nothing.
        let batch: Vec<Queued> = match self.queue.is_limited() && fetch.holds(&first.target.want) {
            true => self.queue.pop().into_iter().collect(),
            false => self.queue.take_batch(self.window_bytes),
        };
        let wants: Vec<Want> = batch.iter().map(|queued| queued.target.want).collect();
        let mut later = 0;
        if self.max_bytes.is_some() && self.demand.limit.is_none() {
            let missing = self.targets().filter(|target| !fetch.holds(&target.want));
            later = missing.map(|target| u64::from(target.want.location.length)).sum();
        }
        let slots = self.request(fetch, &wants, later)?;
        self.hedge.clear();
        self.window_bytes += batch.iter().map(|queued| weight(&queued.target)).sum::<u64>();
        self.window.extend(batch.into_iter().zip(slots).map(|(queued, slot)| Coming {
            queued,
            slot,
            sifting: None,
            counts: None,
        }));
        Ok(true)
    }

    /// Asks for a batch, unless that and `later` bytes more would pass the search's allowance.
    pub fn request(
        &mut self,
        fetch: &mut dyn Fetch,
        wants: &[Want],
        later: u64,
    ) -> Result<Vec<Slot>> {
        if let Some(most) = self.max_bytes {
            self.spent += fetch.price(wants).bytes;
            if self.spent + later > most {
                let cause = format!(
                    "the query needs at least {} bytes and may fetch {most}; narrow it, or allow more",
                    self.spent + later
                );
                return Err(Error::new(ErrorCode::TooManyBytes, cause));
            }
        }
        let is_idle = self.window.iter().all(|coming| coming.slot.get().is_some());
        self.work.round_trips += u64::from(is_idle && !wants.iter().all(|want| fetch.holds(want)));
        Ok(fetch.request(wants))
    }

    /// Describes the plan, which must have been made. It uses the scan up.
    pub fn explain(&mut self, fetch: &dyn Fetch) -> Plan {
        let mut targets: Vec<Target> = Vec::new();
        if self.demand.limit.is_some() {
            targets.extend(
                self.queue.take_batch(self.window_bytes).into_iter().map(|queued| queued.target),
            );
        }
        let is_partial = !targets.is_empty() && self.queue.first().is_some();
        if self.demand.limit.is_none() {
            targets.extend(self.targets().cloned());
        }
        let price = fetch.price(&targets.iter().map(|target| target.want).collect::<Vec<_>>());
        let pages =
            || targets.iter().filter(|target| target.want.is_page).map(|page| page.node().bytes);
        let unread = pages().fold(0, u64::saturating_add);
        Plan {
            tries: self.tries.clone(),
            uses_grams: self.uses_grams,
            requests: price.requests + unread.div_ceil(1 << 20),
            bytes: price.bytes.saturating_add(unread),
            blocks: targets.iter().map(|target| target.node().blocks).fold(0, u64::saturating_add),
            keys_at_most: self.keys_at_most,
            is_exact: !is_partial && unread == 0,
        }
    }
}
