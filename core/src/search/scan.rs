//! Fetches a search's blocks in batches, and hands them over one at a time.
//!
//! Blocks come in an order that depends on the index alone, never on which response came first.

use super::answer::{Plan, Work};
use super::cost::{Demand, MANY_PAGES};
use super::filter::{Filter, Hit};
use super::plan::Contest;
use super::queue::{Queue, Queued, Rank, WINDOW_BYTES, weight};
use super::walk::{Selection, Target, Walk};
use crate::fetch::{Fetch, Slot, Unit, Want};
use crate::format::{Block, Entry};
use crate::{Error, ErrorCode, Result};
use std::collections::VecDeque;
use std::sync::Arc;

/// How many blocks of the window may be decoded before their turn.
const DECODE_AHEAD: usize = 128;

/// An estimate should be quick, so it reads few pages.
const ESTIMATE_PAGES: usize = 24;

/// A target that has been asked for.
struct Coming {
    queued: Queued,
    slot: Slot,
    /// Its matches, if it was searched before its turn.
    hits: Option<Result<Vec<Hit>>>,
}

pub(super) enum Next {
    /// A block, with its matches.
    Block(Arc<Block>, Target, Vec<Hit>),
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
    /// Subtrees that were counted and not fetched, for the consumer to take.
    pub counted: Vec<(usize, u64)>,
    pub keys_at_most: u64,
    pub work: Work,
    demand: Demand,
    contests: Vec<Contest>,
    /// The pages that the contests wait for, in the order of their targets.
    contest_pages: Vec<Slot>,
    tries: Vec<&'static str>,
    queue: Queue,
    window: VecDeque<Coming>,
    window_bytes: u64,
    spent: u64,
    max_bytes: Option<u64>,
}

fn arrived<'a>(slot: &'a Slot, target: &Target) -> Result<Option<&'a Unit>> {
    let Some(outcome) = slot.get() else { return Ok(None) };
    let unit = outcome.as_ref().map_err(Clone::clone)?;
    unit.confirm(target.want.location, target.node().keys).map(|()| Some(unit))
}

impl Scan {
    pub fn new(
        entry: &Entry,
        mut filter: Filter,
        buckets: Vec<u64>,
        demand: Demand,
        max_bytes: Option<u64>,
    ) -> Self {
        let mut work = Work::default();
        let mut walk = Walk { filter: &mut filter, buckets: &buckets, nodes: &mut work.nodes };
        let contests =
            entry.levels.iter().map(|level| Contest::new(level, demand, &mut walk)).collect();
        Self {
            filter,
            buckets,
            counted: Vec::new(),
            keys_at_most: 0,
            work,
            demand,
            contests,
            contest_pages: Vec::new(),
            tries: Vec::new(),
            queue: Queue::new(demand),
            window: VecDeque::new(),
            window_bytes: 0,
            spent: 0,
            max_bytes,
        }
    }

    /// Works on the choice of tries, and returns false while that waits for pages. To be `thorough`
    /// is to read the winners' pages too, within reason.
    pub fn plan(&mut self, fetch: &mut dyn Fetch, thorough: bool) -> Result<bool> {
        while !self.contests.is_empty() {
            if self.contest_pages.iter().any(|slot| slot.get().is_none()) {
                return Ok(false);
            }
            self.open_contest_pages()?;
            self.contests.iter_mut().for_each(|contest| contest.narrow(self.demand));
            let pages = |contest: &Contest| -> Vec<Want> {
                contest
                    .candidates
                    .iter()
                    .flat_map(|c| c.selection.pages())
                    .map(|page| page.want)
                    .collect()
            };
            let wants: Vec<Want> = self.contests.iter().flat_map(pages).collect();
            let is_undecided = self.contests.iter().any(|contest| contest.candidates.len() > 1);
            let most_pages = if self.demand.is_estimate { ESTIMATE_PAGES } else { MANY_PAGES };
            if wants.len() <= MANY_PAGES * self.contests.len() && is_undecided
                || thorough && (1..=most_pages).contains(&wants.len())
            {
                self.contest_pages = self.request(fetch, &wants, 0)?;
                continue;
            }
            for mut contest in std::mem::take(&mut self.contests) {
                self.keys_at_most = self.keys_at_most.saturating_add(contest.keys_at_most);
                let winner = contest.candidates.swap_remove(0);
                self.tries.push(winner.kind.name);
                self.enqueue(winner.selection, None);
            }
        }
        Ok(true)
    }

    /// Replaces each page among the candidates' targets by its own picks.
    fn open_contest_pages(&mut self) -> Result<()> {
        if self.contest_pages.is_empty() {
            return Ok(());
        }
        let mut slots = std::mem::take(&mut self.contest_pages).into_iter();
        let mut walk =
            Walk { filter: &mut self.filter, buckets: &self.buckets, nodes: &mut self.work.nodes };
        for candidate in self.contests.iter_mut().flat_map(|contest| &mut contest.candidates) {
            for target in std::mem::take(&mut candidate.selection.targets) {
                let slot = if target.want.is_page { slots.next() } else { None };
                match slot.as_ref().map(|slot| arrived(slot, &target)).transpose()?.flatten() {
                    Some(Unit::Page(page)) => {
                        _ = walk.page(page, target.kind, &mut candidate.selection, u64::MAX)
                    }
                    _ => candidate.selection.targets.push(target),
                }
            }
        }
        Ok(())
    }

    fn enqueue(&mut self, mut selection: Selection, parent: Option<&Rank>) {
        self.counted.append(&mut selection.counted);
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

    pub fn next(&mut self, fetch: &mut dyn Fetch) -> Result<Next> {
        self.refill(fetch)?;
        let Some(Coming { queued, slot, .. }) = self.window.front() else { return Ok(Next::End) };
        let Some(unit) = arrived(slot, &queued.target)?.cloned() else {
            return Ok(self.work_ahead());
        };
        let Some(Coming { queued: Queued { rank, target, .. }, hits, .. }) =
            self.window.pop_front()
        else {
            return Ok(Next::End);
        };
        self.window_bytes -= weight(&target);
        match unit {
            Unit::Block(block) => {
                self.work.blocks += 1;
                let search = || self.filter.hits(&block, target.kind, target.all_paths);
                let hits = hits.unwrap_or_else(search)?;
                Ok(Next::Block(block, target, hits))
            }
            Unit::Page(page) => {
                let mut selection = Selection::default();
                let mut walk = Walk {
                    filter: &mut self.filter,
                    buckets: &self.buckets,
                    nodes: &mut self.work.nodes,
                };
                walk.page(&page, target.kind, &mut selection, u64::MAX);
                self.enqueue(selection, Some(&rank));
                Ok(Next::Again)
            }
        }
    }

    /// While the next block is on its way, searches a later one that has come sooner.
    fn work_ahead(&mut self) -> Next {
        for Coming { queued: Queued { target, .. }, slot, hits } in
            self.window.iter_mut().take(DECODE_AHEAD)
        {
            if let (None, Some(Ok(Unit::Block(block)))) = (&hits, slot.get()) {
                let found = hits.insert(self.filter.hits(block, target.kind, target.all_paths));
                if self.buckets.is_empty() && found.as_ref().is_ok_and(|found| !found.is_empty()) {
                    // The block keeps what it decodes, errors included.
                    _ = (block.paths(), block.references());
                }
                return Next::Again;
            }
        }
        Next::Wait
    }

    fn refill(&mut self, fetch: &mut dyn Fetch) -> Result<()> {
        let Some(first) = self.queue.first() else { return Ok(()) };
        let may_top_up = !self.queue.is_limited()
            && self.window_bytes <= WINDOW_BYTES / 2
            && self.window.iter().all(|coming| !coming.queued.target.want.is_page);
        if !self.window.is_empty() && !may_top_up {
            return Ok(());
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
        self.window_bytes += batch.iter().map(|queued| weight(&queued.target)).sum::<u64>();
        self.window.extend(batch.into_iter().zip(slots).map(|(queued, slot)| Coming {
            queued,
            slot,
            hits: None,
        }));
        Ok(())
    }

    /// Asks for a batch, unless that and `later` bytes more would pass the search's allowance.
    fn request(&mut self, fetch: &mut dyn Fetch, wants: &[Want], later: u64) -> Result<Vec<Slot>> {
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
            requests: price.requests + unread.div_ceil(1 << 20),
            bytes: price.bytes.saturating_add(unread),
            blocks: targets.iter().map(|target| target.node().blocks).fold(0, u64::saturating_add),
            keys_at_most: self.keys_at_most,
            is_exact: !is_partial && unread == 0,
        }
    }
}
