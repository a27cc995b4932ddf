//! Fetches a search's blocks in batches, and hands them over one at a time.
//!
//! Blocks come in an order that depends on the index alone, never on which response came first.
//! Only a window of them is fetched ahead, so memory is bounded and a slow consumer holds the
//! fetching back. With a limit, the window starts small and grows.

use super::answer::{Plan, Work};
use super::filter::{Filter, Hit};
use super::plan::{Contest, Demand, MANY_PAGES};
use super::query::Order;
use super::walk::{Selection, Target, Walk};
use crate::fetch::{Fetch, Slot, Unit, Want};
use crate::format::{Block, Entry, TrieKind};
use crate::{Error, ErrorCode, Result};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::sync::Arc;

const WINDOW_BYTES: u64 = 8 << 20;
/// The window of a limited search whose first batch fell short. Each further one is 4 times wider.
const SECOND_WINDOW_BYTES: u64 = 200_000;
/// A page stands for the memory of the targets that it yields.
const PAGE_WEIGHT: u64 = 3;
/// How many blocks of the window may be decoded before their turn.
const DECODE_AHEAD: usize = 128;

/// Nothing in a target comes before its rank. Unordered searches rank by place in the trie.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    pub number: u64,
    pub path: Vec<u8>,
}

struct Queued {
    rank: Rank,
    serial: u64,
    target: Target,
    /// Its matches, if it was searched before its turn.
    hits: Option<Result<Vec<Hit>>>,
}

impl Ord for Queued {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        (&self.rank, self.serial).cmp(&(&other.rank, other.serial))
    }
}

impl PartialOrd for Queued {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Queued {
    fn eq(&self, other: &Self) -> bool {
        self.serial == other.serial
    }
}

impl Eq for Queued {}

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
    queue: BinaryHeap<Reverse<Queued>>,
    window: VecDeque<(Queued, Slot)>,
    window_bytes: u64,
    /// How much a limited search fetches ahead, once its first blocks have been asked for.
    reach: Option<u64>,
    serial: u64,
    spent: u64,
    max_bytes: Option<u64>,
}

fn weight(target: &Target) -> u64 {
    u64::from(target.want.location.length) * if target.want.is_page { PAGE_WEIGHT } else { 1 }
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
            queue: BinaryHeap::new(),
            window: VecDeque::new(),
            window_bytes: 0,
            reach: None,
            serial: 0,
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
                contest.candidates.iter().flat_map(|c| c.pages()).map(|page| page.want).collect()
            };
            let wants: Vec<Want> = self.contests.iter().flat_map(pages).collect();
            let is_undecided = self.contests.iter().any(|contest| contest.candidates.len() > 1);
            let most_pages = if self.demand.is_estimate { MANY_PAGES / 8 } else { MANY_PAGES };
            if wants.len() <= MANY_PAGES * self.contests.len() && is_undecided
                || thorough && (1..=most_pages).contains(&wants.len())
            {
                self.contest_pages = self.request(fetch, &wants, 0)?;
                continue;
            }
            for mut contest in std::mem::take(&mut self.contests) {
                self.keys_at_most = self.keys_at_most.saturating_add(contest.keys_at_most);
                let winner = contest.candidates.swap_remove(0);
                self.tries.push(winner.kind.name());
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
        for target in selection.targets {
            self.serial += 1;
            let rank = match self.demand.order {
                _ if target.kind == TrieKind::SUMMARY => {
                    Rank { number: 1, path: target.low().to_vec() }
                }
                _ if self.demand.is_listing => Rank::default(),
                Some(Order::Ascending) => Rank { number: target.node().min, path: Vec::new() },
                Some(Order::Descending) => Rank { number: !target.node().max, path: Vec::new() },
                None => parent.cloned().unwrap_or(Rank { number: self.serial, path: Vec::new() }),
            };
            self.queue.push(Reverse(Queued { rank, serial: self.serial, target, hits: None }));
        }
    }

    /// The least rank of what has not been handed over, once the plan is made.
    pub fn frontier(&self) -> Option<&Rank> {
        let queued = self.queue.peek().map(|Reverse(queued)| &queued.rank);
        self.window.iter().map(|(queued, _)| &queued.rank).chain(queued).min()
    }

    /// What is left to fetch, in no order, once the plan is made.
    pub fn targets(&self) -> impl Iterator<Item = &Target> {
        self.queue.iter().map(|Reverse(queued)| &queued.target)
    }

    pub fn next(&mut self, fetch: &mut dyn Fetch) -> Result<Next> {
        self.refill(fetch)?;
        let Some((queued, slot)) = self.window.front() else { return Ok(Next::End) };
        let Some(unit) = arrived(slot, &queued.target)?.cloned() else {
            return Ok(self.work_ahead());
        };
        let Some((Queued { rank, target, hits, .. }, _)) = self.window.pop_front() else {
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
        for (Queued { target, hits, .. }, slot) in self.window.iter_mut().take(DECODE_AHEAD) {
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

    fn is_limited(&self) -> bool {
        self.demand.limit.is_some() && self.reach.is_none_or(|reach| reach < WINDOW_BYTES)
    }

    fn refill(&mut self, fetch: &mut dyn Fetch) -> Result<()> {
        let Some(Reverse(first)) = self.queue.peek() else { return Ok(()) };
        let may_top_up = !self.is_limited()
            && self.window_bytes <= WINDOW_BYTES / 2
            && self.window.iter().all(|(queued, _)| !queued.target.want.is_page);
        if !self.window.is_empty() && !may_top_up {
            return Ok(());
        }
        // What is at hand may be enough, so a repeated search asks for nothing.
        let batch = match self.is_limited() && fetch.holds(&first.target.want) {
            true => self.queue.pop().map(|Reverse(queued)| queued).into_iter().collect(),
            false => self.take_batch(),
        };
        let wants: Vec<Want> = batch.iter().map(|queued| queued.target.want).collect();
        let mut later = 0;
        if self.max_bytes.is_some() && self.demand.limit.is_none() {
            let missing = self.targets().filter(|target| !fetch.holds(&target.want));
            later = missing.map(|target| u64::from(target.want.location.length)).sum();
        }
        let slots = self.request(fetch, &wants, later)?;
        self.window_bytes += batch.iter().map(|queued| weight(&queued.target)).sum::<u64>();
        self.window.extend(batch.into_iter().zip(slots));
        Ok(())
    }

    fn take_batch(&mut self) -> Vec<Queued> {
        let mut guess = self.demand.limit.filter(|_| self.reach.is_none()).map(FirstBatch::new);
        let reach = self.reach.filter(|_| self.is_limited()).unwrap_or(WINDOW_BYTES);
        let (mut batch, mut bytes) = (Vec::new(), self.window_bytes);
        while let Some(Reverse(queued)) = self.queue.peek() {
            if bytes >= reach
                || guess.as_mut().is_some_and(|guess| !guess.admits(queued, self.demand))
            {
                break;
            }
            // Each page opens many blocks, so a search that may stop early takes few at a time.
            let is_speculative = queued.target.want.is_page && self.is_limited();
            bytes += weight(&queued.target).max(if is_speculative {
                SECOND_WINDOW_BYTES / 4
            } else {
                0
            });
            batch.extend(self.queue.pop().map(|Reverse(queued)| queued));
        }
        if batch.iter().any(|queued| !queued.target.want.is_page) {
            let next = self.reach.map_or(SECOND_WINDOW_BYTES.max(bytes), |reach| reach * 4);
            self.reach = Some(next.min(WINDOW_BYTES));
        }
        batch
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
        let is_idle = self.window.iter().all(|(_, slot)| slot.get().is_some());
        self.work.round_trips += u64::from(is_idle && !wants.iter().all(|want| fetch.holds(want)));
        Ok(fetch.request(wants))
    }

    /// Describes the plan, which must have been made. It uses the scan up.
    pub fn explain(&mut self, fetch: &dyn Fetch) -> Plan {
        let mut targets: Vec<Target> = Vec::new();
        if self.demand.limit.is_some() {
            targets.extend(self.take_batch().into_iter().map(|queued| queued.target));
        }
        let is_partial = !targets.is_empty() && !self.queue.is_empty();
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

/// Guesses which targets a limited search will need: enough to hold the limit, and then those
/// that overlap them, since any of these may hold a key that comes earlier.
struct FirstBatch {
    lacking: u64,
    horizon: Rank,
}

impl FirstBatch {
    fn new(limit: u64) -> Self {
        Self { lacking: limit.max(1), horizon: Rank::default() }
    }

    fn admits(&mut self, Queued { rank, target, .. }: &Queued, demand: Demand) -> bool {
        if self.lacking == 0 {
            return *rank < self.horizon;
        }
        let node = target.node();
        let is_dense = target.all_keys || target.kind == TrieKind::SUMMARY;
        // Of a block that only may match, little is expected, but a few such blocks are enough to try.
        let doubtful = (node.keys / 16).min(demand.limit.unwrap_or(0) / 4).max(1);
        let expected = match target.all_keys {
            true => node.keys,
            false if is_dense => node.keys / 16,
            false => doubtful,
        };
        self.lacking = self.lacking.saturating_sub(expected);
        let horizon = match demand.order {
            _ if target.kind == TrieKind::SUMMARY => {
                Rank { number: 1, path: target.high().to_vec() }
            }
            Some(_) => {
                let number = rank.number.saturating_add((node.max - node.min) / 2 + 1);
                Rank { number, path: Vec::new() }
            }
            None => Rank::default(),
        };
        self.horizon = horizon.max(std::mem::take(&mut self.horizon));
        true
    }
}
