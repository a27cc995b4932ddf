//! What a search has yet to fetch, in the order in which it needs it, and how much to ask for next.
//!
//! Only a window is fetched ahead, so memory is bounded and a slow consumer holds the fetching
//! back. With a limit, the window starts small and grows.

use crate::fetch::WINDOW_BYTES;
use crate::format::StructureKind;
use crate::search::needs::{Demand, Traversal};
use crate::search::order::Rank;
use crate::search::plan::Target;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The window of a limited search whose first batch fell short: less than a round trip is worth.
const SECOND_WINDOW_BYTES: u64 = 200_000;
/// Each further window is this much wider, so that the widest is three round trips away.
const WINDOW_GROWTH: u64 = 4;
/// Each page opens many blocks, so a search that may stop early takes this few at a time.
const SPECULATIVE_PAGES: u64 = 4;
/// A page stands for the memory of the targets that it yields.
const PAGE_WEIGHT: u64 = 3;
/// Of a block that only may match, one key in so many is expected to.
const DOUBTFUL_SHARE: u64 = 16;
/// Values are not spread evenly, so of those that a block is likely to have, one in so many is counted on.
const UNEVEN_VALUES: u64 = 4;
/// With no more than this to fetch, a guess could save less than a sixth of what a wrong one costs.
const UNGUESSED_BYTES: u64 = 48 << 10;
/// A slice that has the terms of a condition is expected to have so many rows that meet it.
const MATCHES_A_SLICE: u64 = 2;
/// However large they are, a first batch tries at least so many such blocks.
const DOUBTFUL_BLOCKS: u64 = 4;

/// A target, with its place in the order of the search.
pub(crate) struct Queued {
    pub rank: Rank,
    /// Breaks ties, so that equal ranks keep the order of their trie.
    serial: u64,
    pub target: Target,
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

/// How much of a window a target takes.
pub(super) fn weight(target: &Target) -> u64 {
    if target.want.is_page() {
        target.want.bytes() * PAGE_WEIGHT
    } else {
        target.bytes_a_block(true)
    }
}

pub(super) struct Queue {
    demand: Demand,
    heap: BinaryHeap<Reverse<Queued>>,
    /// How much a limited search fetches ahead, once its first blocks have been asked for.
    reach: Option<u64>,
    serial: u64,
}

impl Queue {
    pub fn new(demand: Demand) -> Self {
        Self { demand, heap: BinaryHeap::new(), reach: None, serial: 0 }
    }

    /// Adds targets that are in the order of their trie, from a page of rank `parent` if from any.
    pub fn extend(&mut self, targets: Vec<Target>, parent: Option<&Rank>) {
        for target in targets {
            self.serial += 1;
            let rank = match self.demand.traversal {
                // A listing may stop only on the word of summaries, so all else comes before them.
                Traversal::Listing { .. } if target.gives_totals() => {
                    Rank { number: 1, path: target.low().to_vec() }
                }
                Traversal::Listing { .. } => Rank::default(),
                Traversal::Sorted(order) => target.rank(order),
                _ => parent.cloned().unwrap_or(Rank::at(self.serial)),
            };
            self.heap.push(Reverse(Queued { rank, serial: self.serial, target }));
        }
    }

    pub fn first(&self) -> Option<&Queued> {
        self.heap.peek().map(|Reverse(queued)| queued)
    }

    pub fn pop(&mut self) -> Option<Queued> {
        self.heap.pop().map(|Reverse(queued)| queued)
    }

    /// In no order.
    pub fn targets(&self) -> impl Iterator<Item = &Target> {
        self.heap.iter().map(|Reverse(queued)| &queued.target)
    }

    /// Whether the search still hopes to stop early, and so fetches less than a whole window.
    pub fn is_limited(&self) -> bool {
        self.demand.limit.is_some() && self.reach.is_none_or(|reach| reach < WINDOW_BYTES)
    }

    /// What to ask for next, with `bytes` in the window already.
    pub fn take_batch(&mut self, mut bytes: u64) -> Vec<Queued> {
        let first_limit = self.demand.limit.filter(|_| self.reach.is_none());
        let mut guess = first_limit.filter(|_| self.is_worth_a_guess()).map(FirstBatch::new);
        let reach = self.reach.filter(|_| self.is_limited()).unwrap_or(WINDOW_BYTES);
        let mut batch = Vec::new();
        while let Some(queued) = self.first().filter(|_| bytes < reach) {
            if guess.as_mut().is_some_and(|guess| !guess.admits(queued, self.demand)) {
                break;
            }
            let is_speculative = queued.target.want.is_page() && self.is_limited();
            let least = if is_speculative { SECOND_WINDOW_BYTES / SPECULATIVE_PAGES } else { 0 };
            bytes += weight(&queued.target).max(least);
            batch.extend(self.pop());
        }
        batch
    }

    /// Takes back a batch that cannot be asked for yet.
    pub fn put_back(&mut self, batch: Vec<Queued>) {
        for queued in batch {
            self.heap.push(Reverse(queued));
        }
    }

    /// Notes that blocks have been asked for, which leaves `bytes` in the window. If they fall short
    /// of the limit, the next batch is larger.
    pub fn widen(&mut self, bytes: u64) {
        let next = self.reach.map_or(SECOND_WINDOW_BYTES.max(bytes), |old| old * WINDOW_GROWTH);
        self.reach = Some(next.min(WINDOW_BYTES));
    }

    /// Blocks that are out of order say little of when their rows come. If they are few, all are read.
    fn is_worth_a_guess(&self) -> bool {
        let order = self.demand.order();
        let is_in_order = |target: &Target| order.is_none_or(|own| target.route.suits(own));
        self.targets().any(is_in_order) || self.targets().map(weight).sum::<u64>() > UNGUESSED_BYTES
    }
}

/// Guesses which targets a limited search will need: enough to hold the limit, and then those
/// that overlap them, since any of these may hold a key that comes earlier.
struct FirstBatch {
    /// How many more matches are needed than the targets so far are expected to hold.
    lacking: u64,
    /// The rank by which much of every target so far has come.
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
        let is_interleaved = target.kind() == StructureKind::INTERLEAVED;
        let pruned_slices = target.slices_left().filter(|_| is_interleaved).unwrap_or(0);
        let expected = match node.keys / DOUBTFUL_SHARE {
            _ if target.all_rows => node.keys,
            share if target.gives_totals() => share,
            // A cell with few rows has only this block, and one with many has blocks of its own.
            _ if target.route.has_one_cell && target.all_paths => node.keys / 2,
            _ if pruned_slices > 0 && target.all_paths => pruned_slices * MATCHES_A_SLICE,
            _ if pruned_slices > 0 => pruned_slices,
            share => {
                let guess = share.min(demand.limit.unwrap_or(0) / DOUBTFUL_BLOCKS).max(1);
                guess.max(target.rows_within_bounds().unwrap_or(0) / UNEVEN_VALUES)
            }
        };
        self.lacking = self.lacking.saturating_sub(expected);
        let horizon = match demand.order() {
            _ if target.gives_totals() => Rank { number: 1, path: target.high().to_vec() },
            Some(order) => target.horizon(order),
            None => Rank::default(),
        };
        self.horizon = horizon.max(std::mem::take(&mut self.horizon));
        true
    }
}
