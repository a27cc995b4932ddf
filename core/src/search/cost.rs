//! The cost model: what a plan takes, and which of any number of plans are worth going on with.
//!
//! Costs are *efforts*: times, written as the bytes that could be downloaded instead. A plan is
//! known only as far as its directory has been read, so it is quoted as a range. A wrong choice
//! here costs time, and never a row.

use super::order::Sequence;
use super::query::ForcedPlan;
use super::walk::{Selection, Target};
use crate::fetch::{CONNECTIONS, Price, ROUND_TRIP_BYTES, price, rough_price};
use crate::format::StructureKind;

/// No plan that reads anything takes less than one wave of requests.
pub(super) const WAVE: u64 = ROUND_TRIP_BYTES;
/// A plan that has pages to read takes a wave for them and one for its blocks, so it cannot beat
/// a known plan that takes no more.
pub(super) const UNBEATABLE: u64 = 2 * WAVE;
/// So many pages come in one wave, so a plan that needs no more may always try its luck.
pub(super) const FEW_PAGES: usize = CONNECTIONS;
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

/// An exact price sorts the blocks, which for more would take longer than a better choice saves.
const EXACTLY_PRICED: usize = 256;
/// Below a page, the gram index has named the blocks. The page's own bounds seldom leave fewer than
/// one in so many of them.
const SIEVED_SURVIVORS: u64 = 4;
/// A block that may match, and is not known to, is expected to hold about the keys of one path.
const MATCHES_A_BLOCK: u64 = 8;
/// The gram index takes a wave, and the blocks that it leaves another. Since it may leave them all,
/// it is asked only where the plan without it takes twice that.
pub(super) const WORTH_A_LOOKUP: u64 = 4 * WAVE;
/// So a lookup that prunes nothing makes a query a quarter slower at most.
const LOOKUP_SHARE: u64 = 4;
/// Bounds the memory of a lookup.
const MAX_LOOKUP_BYTES: u64 = 4 << 20;

/// The most to read of the gram index, in the hope of beating a plan of this effort.
pub(super) fn lookup_allowance(effort: u64) -> u64 {
    (effort / LOOKUP_SHARE).min(MAX_LOOKUP_BYTES)
}

/// What the cost depends on, besides the filter.
#[derive(Clone, Copy, Default)]
pub(super) struct Demand {
    pub order: Option<Sequence>,
    pub limit: Option<u64>,
    /// Its rows are needed in order of path.
    pub is_listing: bool,
    /// The summary answers, where there is one.
    pub takes_summary: bool,
    /// It needs only the totals of each matching path, which the summary may have.
    pub takes_totals: bool,
    /// This level's share of [`MAX_SORTED_ROWS`].
    pub sorted_rows: u64,
    /// Blocks are not read, so only a trie in order of value says where the values lie.
    pub is_estimate: bool,
    pub forced: Option<ForcedPlan>,
}

/// What the tries of a level together say of its matches, which tells how soon a limit is reached.
#[derive(Clone, Copy)]
pub(super) struct Outlook {
    /// How many to count on.
    matches: u64,
    /// The rank in the demanded order before which none is known to lie.
    first_rank: Option<u64>,
}

impl Outlook {
    /// What is certain. Blocks that only may match are taken to be empty.
    pub fn worst<'a>(
        picks: impl Iterator<Item = (StructureKind, &'a Selection)>,
        demand: Demand,
    ) -> Self {
        let mut outlook = Self { matches: 0, first_rank: None };
        for (kind, selection) in picks {
            outlook.matches = outlook.matches.max(selection.keys_at_least());
            if let Some(order) =
                demand.order.filter(|order| !order.is_by_path && !order.suits(kind))
            {
                let certain = selection.targets.iter().filter(|target| target.all_paths);
                outlook.first_rank = certain
                    .map(|target| order.numbers(target.node()).0)
                    .chain(outlook.first_rank)
                    .min();
            }
        }
        outlook
    }

    /// What is likely, going by the trie that leaves the least doubt.
    pub fn likely<'a>(
        picks: impl Iterator<Item = (StructureKind, &'a Selection)> + Clone,
        demand: Demand,
    ) -> Self {
        let expected = |(_, selection): (StructureKind, &Selection)| {
            let doubtful = selection.targets.iter().filter(|target| !target.all_keys);
            let guesses = doubtful.map(|target| target.blocks_at_most() * MATCHES_A_BLOCK);
            guesses.fold(selection.keys_at_least(), u64::saturating_add)
        };
        let worst = Self::worst(picks.clone(), demand);
        Self { matches: picks.map(expected).min().unwrap_or(0).max(worst.matches), ..worst }
    }
}

/// What one plan is known to take.
#[derive(Clone, Copy, Debug)]
pub(super) struct Quote {
    /// Its effort if every block below its unread pages is needed.
    pub most: u64,
    /// Its effort if as few of them are as can be hoped.
    pub least: u64,
    /// How many pages it has yet to read. With none, `least` is `most`.
    pub pages: usize,
}

impl Quote {
    /// Prices what a walk of one trie has picked.
    pub fn of(
        kind: StructureKind,
        selection: &Selection,
        demand: Demand,
        outlook: Outlook,
    ) -> Self {
        let targets = &selection.targets;
        let wants = targets.iter().map(|target| target.want);
        let known = if targets.len() > EXACTLY_PRICED {
            rough_price(wants)
        } else {
            price(wants.collect())
        };
        let (mut whole, mut hoped) = (known, known);
        for page in selection.pages() {
            let (node, blocks) = (page.node(), page.blocks_at_most());
            let bytes = node.bytes / node.blocks * blocks;
            whole = whole.and(Price { requests: 0, bytes });
            if page.origin.sieve.is_some() {
                // Such blocks are scattered, but about every other one has a neighbour.
                whole = whole.and(Price { requests: blocks / 2, bytes: 0 });
                hoped = hoped.and(Price { requests: 0, bytes: bytes / SIEVED_SURVIVORS });
            }
        }
        let most = match demand.limit {
            _ if demand.order.is_some_and(|order| !order.suits(kind)) => {
                let is_too_large = rows_held(targets, demand) > demand.sorted_rows;
                // With no trie in order, the one whose bounds say something of it holds the least.
                let last_resort = u64::MAX - 2 * WAVE * u64::from(!kind.reverses_labels());
                if is_too_large { last_resort } else { whole.effort() }
            }
            Some(limit) => {
                let share = (UNEVENNESS * limit as f64 / outlook.matches.max(1) as f64).min(1.0);
                let first = whole.bytes / targets.len().max(1) as u64 * FIRST_BLOCKS;
                // A folder that was last touched years ago has no match in the blocks since.
                let is_early = |target: &&Target| {
                    demand
                        .order
                        .zip(outlook.first_rank)
                        .is_some_and(|(order, rank)| order.numbers(target.node()).1 < rank)
                };
                let early = targets.iter().filter(is_early).map(|target| target.node().bytes);
                let bytes = early
                    .chain([first])
                    .fold((whole.bytes as f64 * share) as u64, u64::saturating_add);
                whole.effort().min(Price { requests: 1, bytes }.effort())
            }
            None => whole.effort(),
        };
        let pages = selection.pages().count();
        // Blocks can be asked for only once their pages have come.
        let most = most.saturating_add(if pages > 0 { WAVE } else { 0 });
        let least = match (pages, demand.limit) {
            (0, _) => most,
            (_, Some(_)) => UNBEATABLE,
            (_, None) => hoped.effort().saturating_add(WAVE).min(most),
        };
        Self { most, least, pages }
    }
}

/// The most rows that wait to be sorted. Each block keeps only those that may be within the limit.
fn rows_held(targets: &[Target], demand: Demand) -> u64 {
    let limit = demand.limit.unwrap_or(u64::MAX);
    let held = |target: &Target| {
        let node = target.node();
        node.keys.div_ceil(node.blocks).min(limit).saturating_mul(target.blocks_at_most())
    };
    targets.iter().map(held).fold(0, u64::saturating_add)
}

/// Which plans stay in the running: at least one of any. If several do, some have pages to read,
/// so each round of choosing either ends it or makes progress.
///
/// The pages of all that stay are fetched in one round trip, which the winner would mostly have
/// needed anyway.
pub(super) fn still_running(quotes: &[Quote], demand: Demand) -> Vec<usize> {
    let Some(leader) = (0..quotes.len()).min_by_key(|&at| quotes[at].most) else {
        return Vec::new();
    };
    let lead = quotes[leader];
    if lead.pages == 0 && lead.most <= UNBEATABLE {
        return vec![leader];
    }
    let fewest = quotes.iter().map(|quote| quote.pages).min().unwrap_or(0);
    let affordable = FEW_PAGES.max(PAGE_LEAD * fewest);
    // A rival with no pages has shown all that it has, and lost.
    let may_win = |quote: Quote| (1..=affordable).contains(&quote.pages) && quote.least < lead.most;
    let mut running: Vec<usize> =
        (0..quotes.len()).filter(|&at| at == leader || may_win(quotes[at])).collect();
    if lead.pages > affordable {
        // Its many pages lead only because they are small. A rival with few is the better bet,
        // unless the leader may stop early by being in order.
        let is_promising = |at: usize| at != leader && quotes[at].pages <= FEW_PAGES;
        running.retain(|&at| is_promising(at) && demand.order.is_none());
    }
    let pages: usize = running.iter().map(|&at| quotes[at].pages).sum();
    if running.is_empty() || pages > MANY_PAGES { vec![leader] } else { running }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn known(effort: u64) -> Quote {
        Quote { most: effort, least: effort, pages: 0 }
    }

    /// Chooses among plans that each show their true effort after some rounds of pages.
    fn winner(plans: &[(u64, usize)]) -> usize {
        let mut running: Vec<usize> = (0..plans.len()).collect();
        for round in 0..=plans.iter().map(|&(_, depth)| depth).max().unwrap() {
            let quote = |&at: &usize| match plans[at] {
                (effort, depth) if round >= depth => known(effort),
                (effort, _) => Quote { most: 50 * effort, least: WAVE, pages: 2 },
            };
            let quotes: Vec<Quote> = running.iter().map(quote).collect();
            let staying = still_running(&quotes, Demand::default());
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
        let paged = |pages| Quote { most: 900 * WAVE, least: WAVE, pages };
        let running = |quotes: &[Quote]| still_running(quotes, Demand::default());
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
