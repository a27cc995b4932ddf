//! Chooses, for each level, the trie that the directory shows to be cheaper.
//!
//! Where the directory is paged, the pages of both tries are fetched in the same round trip, so
//! choosing adds none. A trie that needs far more pages than its rival is dropped unread.

use super::query::Order;
use super::walk::{Selection, Target, Walk};
use crate::fetch::{Price, price};
use crate::format::{Level, TrieKind};

/// Pages that a trie may need, whatever its rival needs, and stay in the running.
const FEW_PAGES: usize = 6;
/// More pages than this are not read merely to choose.
pub(super) const MANY_PAGES: usize = 192;
/// Sorting by value from the name-first trie holds every match, so it is allowed only up to here.
const MAX_SORTED_ROWS: u64 = 1 << 20;

/// What the choice depends on, besides the filter.
#[derive(Clone, Copy, Default)]
pub(super) struct Demand {
    pub order: Option<Order>,
    pub limit: Option<u64>,
    /// The summary answers, where there is one.
    pub is_listing: bool,
    /// Blocks are not read, so only the interleaved trie says where the values lie.
    pub is_estimate: bool,
}

pub(super) struct Candidate {
    pub kind: TrieKind,
    pub selection: Selection,
}

impl Candidate {
    pub fn pages(&self) -> impl Iterator<Item = &Target> {
        self.selection.targets.iter().filter(|target| target.want.is_page)
    }

    /// No more keys match.
    fn keys_at_most(&self) -> u64 {
        let counted = self.selection.counted.iter().map(|&(_, keys)| keys);
        self.selection
            .targets
            .iter()
            .map(|t| t.node().keys)
            .chain(counted)
            .fold(0, u64::saturating_add)
    }

    fn effort(&self, demand: Demand, matches: u64) -> u64 {
        let targets = &self.selection.targets;
        let mut whole = price(targets.iter().map(|target| target.want).collect());
        whole.bytes =
            self.pages().map(|page| page.node().bytes).fold(whole.bytes, u64::saturating_add);
        let must_sort = demand.order.is_some() && self.kind == TrieKind::NAME_FIRST;
        match demand.limit {
            limit if must_sort => {
                let held = |target: &Target| {
                    target
                        .node()
                        .keys
                        .min(limit.unwrap_or(u64::MAX).saturating_mul(target.node().blocks))
                };
                let held = targets.iter().map(held).fold(0, u64::saturating_add);
                if held > MAX_SORTED_ROWS { u64::MAX } else { whole.effort() }
            }
            // It stops early, after a share of its blocks that is only known roughly.
            Some(limit) => {
                let share = (4.0 * limit as f64 / matches.max(1) as f64).min(1.0);
                let first_blocks = whole.bytes / targets.len().max(1) as u64 * 4;
                let bytes = ((whole.bytes as f64 * share) as u64).saturating_add(first_blocks);
                whole.effort().min(Price { requests: 1, bytes }.effort())
            }
            None => whole.effort(),
        }
    }
}

/// The tries of one level that are still in the running.
pub(super) struct Contest {
    pub candidates: Vec<Candidate>,
    /// No more of the level's keys match, by what any of its tries has shown.
    pub keys_at_most: u64,
}

impl Contest {
    pub fn new(level: &Level, demand: Demand, walk: &mut Walk) -> Self {
        let mut kinds = vec![TrieKind::INTERLEAVED, TrieKind::NAME_FIRST];
        if demand.is_listing {
            let has_summary = level.trie(TrieKind::SUMMARY).is_some();
            kinds = vec![if has_summary { TrieKind::SUMMARY } else { TrieKind::INTERLEAVED }];
        } else if walk.filter.fixes_the_name() {
            kinds.reverse();
        }
        // The likelier winner goes first, so that its rival's walk can stop once it has lost.
        let (mut candidates, mut budget) = (Vec::new(), u64::MAX);
        for trie in kinds.into_iter().filter_map(|kind| level.trie(kind)) {
            let mut candidate = Candidate { kind: trie.kind, selection: Selection::default() };
            if !walk.page(&trie.root, trie.kind, &mut candidate.selection, budget) {
                break;
            }
            let is_final = candidate.pages().next().is_none() && !demand.is_estimate;
            if is_final && demand.limit.is_none() {
                let one_wave = Price { requests: 1, bytes: 0 }.effort();
                budget = candidate.effort(demand, 0).saturating_sub(one_wave);
            }
            candidates.push(candidate);
        }
        Self { candidates, keys_at_most: level.keys() }
    }

    /// Drops the candidates that have lost. Afterwards there is one, or else pages to read.
    pub fn narrow(&mut self, demand: Demand) {
        let matches =
            self.candidates.iter().map(Candidate::keys_at_most).fold(self.keys_at_most, u64::min);
        self.keys_at_most = matches;
        let [first, second] = self.candidates.as_slice() else { return };
        let pages = [first, second].map(|candidate| candidate.pages().count());
        let efforts = [first, second].map(|candidate| candidate.effort(demand, matches));
        let (fewest, most) = (pages[0].min(pages[1]), pages[0].max(pages[1]));
        let is_lopsided = most > FEW_PAGES.max(4 * fewest);
        let cheaper = usize::from(efforts[1] < efforts[0]);
        // Unread pages count in full, so a trie with none that is small cannot be beaten by much.
        let is_settled =
            pages[cheaper] == 0 && efforts[cheaper] <= Price { requests: 7, bytes: 0 }.effort();
        let winner = if demand.is_estimate {
            usize::from(first.kind != TrieKind::INTERLEAVED)
        } else if most == 0 || is_settled || is_lopsided || fewest + most > MANY_PAGES {
            let is_promising =
                is_lopsided && fewest > 0 && fewest <= FEW_PAGES && demand.order.is_none();
            if is_promising { usize::from(pages[1] < pages[0]) } else { cheaper }
        } else {
            return;
        };
        self.candidates.swap_remove(1 - winner);
    }
}
