//! Runs the contests of all levels side by side, so that more levels take no more round trips.

use super::arrivals::Arrivals;
use super::contest::Contest;
use super::cost::{CostModel, MANY_PAGES, MAX_SORTED_ROWS};
use super::pruners::{PRUNERS, PrunerKind};
use super::target::{Selection, Target};
use super::walk::Walk;
use crate::Result;
use crate::fetch::{Metered, Price, Want, distinct};
use crate::format::{Level, Structure};
use crate::search::needs::Traversal;
use crate::search::question::ForcedPlan;

/// An estimate should be quick, so it reads few pages.
const ESTIMATE_PAGES: usize = 24;

/// What the planner has chosen.
#[derive(Default)]
pub(crate) struct Choice {
    /// The name of each level's plan.
    pub names: Vec<&'static str>,
    pub is_pruned: bool,
    /// For each level, whether the late cells beside its blocks are fetched with them.
    pub with_cells: Vec<bool>,
    /// The annexes in which the other late cells are looked up.
    pub annexes: Vec<Structure>,
    /// No more rows match.
    pub rows_at_most: u64,
    /// What choosing has cost.
    pub price: Price,
}

pub(crate) struct Planner {
    forced: Option<ForcedPlan>,
    pub pruner_kinds: Vec<PrunerKind>,
    /// It reads the winners' pages too, within reason, for a search that will read no block.
    pub is_thorough: bool,
    /// The levels, until each has a contest.
    unwalked: Vec<Level>,
    contests: Vec<Contest>,
    /// What the contests wait for.
    arrivals: Arrivals,
    pub choice: Choice,
}

impl Planner {
    pub fn new(levels: &[Level], forced: Option<ForcedPlan>) -> Self {
        Self {
            forced,
            pruner_kinds: PRUNERS.to_vec(),
            is_thorough: false,
            unwalked: levels.to_vec(),
            contests: Vec::new(),
            arrivals: Arrivals::default(),
            choice: Choice::default(),
        }
    }

    /// Works on the choice. It returns what the winners have picked, or nothing while it waits.
    pub fn step(
        &mut self,
        walk: &mut Walk,
        source: &mut Metered,
    ) -> Result<Option<Vec<Selection>>> {
        self.start_contests(walk);
        loop {
            if !self.arrivals.are_complete() {
                return Ok(None);
            }
            for contest in &mut self.contests {
                contest.advance(&self.arrivals, walk)?;
            }
            let wants = self.next_round(walk.needs.demand.traversal);
            if wants.is_empty() {
                return Ok(Some(self.finish()));
            }
            self.choice.price = self.choice.price.and(source.fetch.price(&wants));
            self.arrivals = Arrivals { slots: source.request(&wants, 0)?, wants };
        }
    }

    fn start_contests(&mut self, walk: &mut Walk) {
        let levels = std::mem::take(&mut self.unwalked);
        let all_rows: u64 = levels.iter().map(Level::keys).sum();
        for (level, position) in levels.iter().zip(0..) {
            let share = MAX_SORTED_ROWS as f64 * level.keys() as f64 / all_rows as f64;
            let mut tested = walk.filter.conditions.iter().filter_map(|test| test.column);
            let model = CostModel {
                demand: walk.needs.demand,
                max_sorted_rows: share as u64,
                tests_late_cells: tested.any(|column| level.late_columns().has(column)),
            };
            let contest =
                Contest::new(position, level, model, self.forced, &self.pruner_kinds, walk);
            self.contests.push(contest);
        }
    }

    /// What the contests read next, in one round trip. With nothing, all are decided.
    fn next_round(&self, traversal: Traversal) -> Vec<Want> {
        let mut wants = Vec::new();
        let mut of_winners = Vec::new();
        for contest in &self.contests {
            contest.push_wants(if contest.is_decided() { &mut of_winners } else { &mut wants });
        }
        // The winners' pages come along if there is a round trip anyway.
        let most = if traversal == Traversal::DirectoryOnly { ESTIMATE_PAGES } else { MANY_PAGES };
        let needs_them = self.is_thorough || self.contests.iter().any(Contest::has_sparse_pages);
        if (needs_them || !wants.is_empty()) && of_winners.len() <= most {
            wants.append(&mut of_winners);
        }
        distinct(wants)
    }

    fn finish(&mut self) -> Vec<Selection> {
        self.arrivals = Arrivals::default();
        let mut selections = Vec::new();
        for contest in std::mem::take(&mut self.contests) {
            self.choice.rows_at_most =
                self.choice.rows_at_most.saturating_add(contest.rows_at_most);
            let (winner, with_cells) = contest.winner();
            self.choice.with_cells.push(with_cells);
            if !with_cells || winner.route.lacks_cells {
                self.choice.annexes.extend(winner.route.annex.clone());
            }
            self.choice.names.push(winner.name);
            self.choice.is_pruned |= winner.is_pruned;
            selections.push(winner.selection);
        }
        selections
    }

    /// While it waits for a pruner, the picks of the plans that would win without one.
    pub fn favourites(&self) -> Vec<Target> {
        let mut targets = Vec::new();
        if self.contests.iter().any(Contest::is_pruning) {
            for contest in &self.contests {
                targets.extend_from_slice(contest.favourite());
            }
        }
        targets
    }
}
