//! The cost model: what a plan takes, and which of any number of plans are worth going on with.
//!
//! A cost is an *effort*: a time, written as the bytes that could be downloaded in that time. A plan
//! is known only as far as its directory has been read, so its cost is a range. A wrong choice here
//! costs time, and never a row.

use super::prices::{Prices, annex_effort};
use super::route::Route;
use super::target::{Selection, Target};
use crate::fetch::{CONNECTIONS, Price, ROUND_TRIP_BYTES};
use crate::format::{Body, Structure};
use crate::search::needs::Demand;

/// A *wave* is as many requests as a browser makes at once. No plan that reads anything takes less.
pub(crate) const WAVE: u64 = ROUND_TRIP_BYTES;
/// A plan that has pages to read takes a wave for them and one for its blocks, so it cannot beat
/// a known plan that takes no more.
pub(super) const UNBEATABLE: u64 = 2 * WAVE;
/// So many pages come in one wave, so a plan that needs no more may always try its luck.
pub(crate) const FEW_PAGES: usize = CONNECTIONS;
/// The pages that a plan needs are a fair sample of its blocks. One that needs this many times
/// more than another is dropped unread.
const PAGE_LEAD: usize = 4;
/// About a megabyte of pages. More are not read merely to choose.
pub(super) const MANY_PAGES: usize = 192;
/// Sorting from a trie that is not in that order holds every match, so memory bounds it.
/// The levels share this by their size.
pub(super) const MAX_SORTED_ROWS: u64 = 1 << 20;
/// Matches are not spread evenly, so a search that stops at its limit is expected to read this
/// many times its share of the blocks.
const UNEVENNESS: f64 = 4.0;
/// However small its limit, a search reads the blocks that overlap its first: about so many.
const FIRST_BLOCKS: u64 = 4;

/// A block that may match, and is not known to, is expected to hold about the keys of one path.
const MATCHES_A_BLOCK: u64 = 8;
/// A pruner's lookup takes a wave, and the blocks that it leaves another. Since it may leave them all,
/// it is asked only where the plan without it takes twice that.
pub(super) const WORTH_A_LOOKUP: u64 = 4 * WAVE;
/// So a lookup that prunes nothing makes a query a quarter slower at most.
const LOOKUP_SHARE: u64 = 4;
/// Bounds the memory of a lookup.
const MAX_LOOKUP_BYTES: u64 = 4 << 20;

/// The most that a pruner may read, in the hope of beating a plan of this effort.
pub(super) fn lookup_allowance(effort: u64) -> u64 {
    (effort / LOOKUP_SHARE).min(MAX_LOOKUP_BYTES)
}

/// What one plan has picked, and its route, or the first of its two.
pub(super) type Picks<'a> = (&'a Route, &'a Selection);

/// What the plans of a level together say of its matches, which tells how soon a limit is reached.
#[derive(Clone, Copy)]
pub(super) struct Forecast {
    /// How many matches to count on.
    matches: u64,
    /// The rank in the demanded order before which none is known to lie.
    first_rank: Option<u64>,
}

impl Forecast {
    /// What is certain. Blocks that only may match are taken to be empty.
    pub fn worst(plans: &[Picks], demand: Demand) -> Self {
        let mut forecast = Self { matches: 0, first_rank: None };
        for &(route, selection) in plans {
            forecast.matches = forecast.matches.max(selection.rows_at_least());
            // A trie in another order has tight bounds on the values of the paths that match.
            let Some(order) = demand.order().filter(|own| !own.is_by_path && !route.suits(*own))
            else {
                continue;
            };
            let has_tight_values =
                |target: &&Target| target.all_paths && route.sorted_field().is_none();
            for target in selection.targets.iter().filter(has_tight_values) {
                let (rank, _) = order.numbers(target.node());
                forecast.first_rank = Some(forecast.first_rank.map_or(rank, |own| own.min(rank)));
            }
        }
        forecast
    }

    /// What is likely, going by the plan that leaves the least doubt.
    pub fn likely(plans: &[Picks], demand: Demand) -> Self {
        let expected = |(_, selection): &Picks| {
            let doubtful = selection.targets.iter().filter(|target| !target.all_rows);
            let guesses = doubtful.map(|target| target.blocks_at_most() * MATCHES_A_BLOCK);
            guesses.fold(selection.rows_at_least(), u64::saturating_add)
        };
        let worst = Self::worst(plans, demand);
        Self { matches: plans.iter().map(expected).min().unwrap_or(0).max(worst.matches), ..worst }
    }
}

/// What one plan is known to take.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cost {
    /// Its effort if every block below its unread pages is needed.
    pub most: u64,
    /// Its effort if as few of them are as can be hoped.
    pub least: u64,
    /// How many pages it has yet to read. With none, `least` is `most`.
    pub pages: usize,
    /// It fetches the late cells beside its blocks, which costs it less than the annex would.
    pub with_cells: bool,
}

/// Prices the plans of one level.
#[derive(Clone, Copy)]
pub(super) struct CostModel {
    pub demand: Demand,
    /// This level's share of [`MAX_SORTED_ROWS`].
    pub max_sorted_rows: u64,
    /// A condition is on late cells, so every row that is read needs them.
    pub tests_late_cells: bool,
}

impl CostModel {
    pub fn cost(self, picks: Picks, forecast: Forecast) -> Cost {
        let (route, _) = picks;
        let with_annex = self.cost_with(false, picks, forecast);
        if route.cells.is_empty() {
            return with_annex;
        }
        let with_cells = self.cost_with(true, picks, forecast);
        if with_cells.most <= with_annex.most || self.tests_late_cells {
            with_cells
        } else {
            with_annex
        }
    }

    fn cost_with(self, with_cells: bool, (route, selection): Picks, forecast: Forecast) -> Cost {
        let targets = &selection.targets;
        let Prices { whole, hoped } = Prices::of(targets, with_cells);
        let is_out_of_order = self.demand.order().is_some_and(|order| !route.suits(order));
        let mut effort = match self.demand.limit {
            _ if is_out_of_order && self.rows_held(targets) > self.max_sorted_rows => {
                // A last resort. A trie whose bounds say something of the order holds the least.
                if route.view.kind.bounds_plain_paths() { u64::MAX - 2 * WAVE } else { u64::MAX }
            }
            Some(limit) if !is_out_of_order => whole
                .effort()
                .min(self.price_until(limit, (route, selection), whole, forecast).effort()),
            _ => whole.effort(),
        };
        let mut afterwards = 0;
        if !with_cells || route.lacks_cells {
            let given = forecast.matches.max(1).min(self.demand.limit.unwrap_or(u64::MAX));
            let rows = if self.tests_late_cells { selection.rows_at_most() } else { given };
            afterwards = annex_effort(route, rows);
        }
        // Counts whose top page is not in the entry file take a round trip to find.
        let is_paged = |counts: &&Structure| matches!(counts.root.root().body, Body::Page(_));
        let pages = selection.pages().count();
        if pages > 0 || route.counts.as_ref().filter(is_paged).is_some() {
            // Blocks can be asked for only once their pages have come.
            effort = effort.saturating_add(WAVE);
        }
        let most = effort.saturating_add(afterwards);
        let least = match (pages, self.demand.limit) {
            (0, _) => most,
            // It may stop after its first block. Out of order, it must read all before it can.
            (_, Some(_)) if !is_out_of_order => UNBEATABLE,
            _ => hoped.effort().saturating_add(WAVE).min(most),
        };
        Cost { most, least, pages, with_cells }
    }

    /// What a search that stops at `limit` is likely to read, of a plan whose price is `whole`.
    fn price_until(
        self,
        limit: u64,
        (route, selection): Picks,
        whole: Price,
        of: Forecast,
    ) -> Price {
        let targets = &selection.targets;
        let share = (UNEVENNESS * limit as f64 / of.matches.max(1) as f64).min(1.0);
        let first_blocks = whole.bytes / targets.len().max(1) as u64 * FIRST_BLOCKS;
        let mut bytes = ((whole.bytes as f64 * share) as u64).saturating_add(first_blocks);
        // A folder that was last touched years ago has no match in the blocks since.
        if let Some((order, first_rank)) = self.demand.order().zip(of.first_rank) {
            for node in targets.iter().map(Target::node) {
                if order.numbers(node).1 < first_rank {
                    bytes = bytes.saturating_add(node.bytes);
                }
            }
        }
        // The blocks that pruners leave lie apart. Any others are read in one stretch.
        let scattered = if route.slices.is_some() { whole.requests as f64 * share } else { 0.0 };
        Price { requests: (scattered as u64).max(1), bytes }
    }

    /// The most rows that wait to be sorted. Each block keeps only those that may be within the limit.
    fn rows_held(self, targets: &[Target]) -> u64 {
        let limit = self.demand.limit.unwrap_or(u64::MAX);
        let held = |target: &Target| {
            let node = target.node();
            node.keys.div_ceil(node.blocks).min(limit).saturating_mul(target.blocks_at_most())
        };
        targets.iter().map(held).fold(0, u64::saturating_add)
    }
}

/// Which plans stay in the running: at least one of any. If several do, some have pages to read,
/// so each round of choosing either ends it or makes progress.
///
/// The pages of all that stay are fetched in one round trip, which the winner would mostly have
/// needed anyway.
pub(super) fn still_running(costs: &[Cost], demand: Demand) -> Vec<usize> {
    let Some(leader) = (0..costs.len()).min_by_key(|&at| costs[at].most) else {
        return Vec::new();
    };
    let lead = costs[leader];
    if lead.pages == 0 && lead.most <= UNBEATABLE {
        return vec![leader];
    }
    let fewest = costs.iter().map(|cost| cost.pages).min().unwrap_or(0);
    let affordable = FEW_PAGES.max(PAGE_LEAD * fewest);
    // A rival with no pages has shown all that it has, and lost.
    let may_win = |cost: Cost| (1..=affordable).contains(&cost.pages) && cost.least < lead.most;
    let mut running: Vec<usize> =
        (0..costs.len()).filter(|&at| at == leader || may_win(costs[at])).collect();
    if lead.pages > affordable {
        // Its many pages lead only because they are small. A rival with few is the better bet,
        // unless the leader may stop early by being in order.
        let is_promising = |at: usize| at != leader && costs[at].pages <= FEW_PAGES;
        running.retain(|&at| is_promising(at) && demand.order().is_none());
    }
    let pages: usize = running.iter().map(|&at| costs[at].pages).sum();
    if running.is_empty() || pages > MANY_PAGES { vec![leader] } else { running }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn known(effort: u64) -> Cost {
        Cost { most: effort, least: effort, pages: 0, with_cells: false }
    }

    /// Chooses among plans that each show their true effort after some rounds of pages.
    fn winner(plans: &[(u64, usize)]) -> usize {
        let mut running: Vec<usize> = (0..plans.len()).collect();
        for round in 0..=plans.iter().map(|&(_, depth)| depth).max().unwrap() {
            let cost = |&at: &usize| match plans[at] {
                (effort, depth) if round >= depth => known(effort),
                (effort, _) => Cost { most: 50 * effort, least: WAVE, pages: 2, with_cells: false },
            };
            let costs: Vec<Cost> = running.iter().map(cost).collect();
            let staying = still_running(&costs, Demand::default());
            running = staying.into_iter().map(|at| running[at]).collect();
        }
        assert_eq!(running.len(), 1, "{plans:?} is not decided when all pages are read");
        running[0]
    }

    #[test]
    fn the_cheapest_of_three_or_four_wins_wherever_it_stands() {
        assert_eq!(winner(&[(9 * WAVE, 0), (5 * WAVE, 0), (7 * WAVE, 0)]), 1);
        assert_eq!(winner(&[(9 * WAVE, 0), (5 * WAVE, 1), (3 * WAVE, 2)]), 2);
        assert_eq!(winner(&[(9 * WAVE, 1), (9 * WAVE, 0), (8 * WAVE, 2), (4 * WAVE, 1)]), 3);
        assert_eq!(winner(&[(4 * WAVE, 0); 4]), 0);
    }

    #[test]
    fn pages_are_not_read_where_they_cannot_pay() {
        let paged = |pages| Cost { most: 900 * WAVE, least: WAVE, pages, with_cells: false };
        let running = |costs: &[Cost]| still_running(costs, Demand::default());
        assert_eq!(running(&[paged(1), known(WAVE + 9000), paged(1)]), [1]);
        assert_eq!(running(&[paged(2), paged(300), paged(8), paged(9)]), [0, 2]);
        assert_eq!(running(&[paged(100), paged(100), paged(100)]), [0]);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn choosing_ends_with_the_cheapest(
            plans in prop::collection::vec((UNBEATABLE + 1..40 * WAVE, 0..4usize), 3..=4),
        ) {
            let cheapest = plans.iter().map(|&(effort, _)| effort).min();
            prop_assert_eq!(Some(plans[winner(&plans)].0), cheapest);
        }
    }
}
