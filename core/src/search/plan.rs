//! The choice of a trie for one level: every trie that could answer is walked and priced, and the
//! losers are dropped, round by round, as pages arrive.

use super::cost::{Demand, Quote, WAVE, still_running};
use super::walk::{Selection, Walk};
use crate::format::{Content, Level, SortOrder, Trie, TrieKind};

/// One way to answer: a trie, and what has been picked from it so far.
pub(super) struct Candidate {
    pub kind: TrieKind,
    pub selection: Selection,
}

/// The tries of one level that are still in the running.
pub(super) struct Contest {
    pub candidates: Vec<Candidate>,
    /// No more of the level's keys match, by what any of its tries has shown.
    pub keys_at_most: u64,
}

impl Contest {
    pub fn new(level: &Level, demand: Demand, walk: &mut Walk) -> Self {
        let (mut candidates, mut budget) = (Vec::new(), u64::MAX);
        for trie in entrants(level, demand, walk) {
            let mut selection = Selection::default();
            if !walk.page(&trie.root, trie.kind, &mut selection, budget) {
                continue;
            }
            // A rival's walk can stop once its blocks alone take longer than a plan that is known.
            if selection.pages().next().is_none() && !demand.is_estimate && demand.limit.is_none() {
                let effort = Quote::of(trie.kind, &selection, demand, 0).most;
                budget = budget.min(effort.saturating_sub(WAVE));
            }
            candidates.push(Candidate { kind: trie.kind, selection });
        }
        Self { candidates, keys_at_most: level.keys() }
    }

    /// Drops the candidates that have lost. Afterwards there is one, or else pages to read.
    pub fn narrow(&mut self, demand: Demand) {
        let bounds = self.candidates.iter().map(|candidate| candidate.selection.keys_at_most());
        self.keys_at_most = bounds.fold(self.keys_at_most, u64::min);
        if demand.is_estimate
            && self.candidates.iter().any(|one| one.kind.order == SortOrder::Value)
        {
            self.candidates.retain(|one| one.kind.order == SortOrder::Value);
        }
        if self.candidates.len() > 1 {
            let quote =
                |one: &Candidate| Quote::of(one.kind, &one.selection, demand, self.keys_at_most);
            let running =
                still_running(&self.candidates.iter().map(quote).collect::<Vec<_>>(), demand);
            let mut numbers = 0..;
            self.candidates.retain(|_| numbers.next().is_some_and(|at| running.contains(&at)));
        }
    }
}

/// The tries that can answer, the likeliest winners first.
fn entrants<'a>(level: &'a Level, demand: Demand, walk: &Walk) -> Vec<&'a Trie> {
    let of = |content| level.tries.iter().filter(move |trie| trie.kind.content == content);
    if demand.is_listing {
        // A listing takes its rows in order of path.
        let in_order = of(Content::Keys).filter(|trie| !trie.kind.reverses_labels());
        return of(Content::FolderEntries).chain(in_order).take(1).collect();
    }
    let is_likely = |trie: &&Trie| walk.filter.fixes_the_start(trie.kind.order);
    let (mut likely, others): (Vec<_>, Vec<_>) = of(Content::Keys).partition(is_likely);
    likely.extend(others);
    likely
}
