//! The choice of a plan for one level.
//!
//! Every structure that could answer is walked and priced, and the losers are dropped, round by
//! round, as pages arrive. If the best is still dear, the level's pruners are asked, and the tries
//! that they cover enter again with fewer blocks.

use super::arrivals::Arrivals;
use super::cost::{
    Cost, CostModel, FEW_PAGES, Forecast, Picks, UNBEATABLE, WAVE, WORTH_A_LOOKUP,
    lookup_allowance, still_running,
};
use super::entrants::entrants;
use super::pruners::{Opening, Pruner, PrunerKind};
use super::route::Route;
use super::slices::SliceSet;
use super::target::{Selection, Target};
use super::walk::Walk;
use crate::Result;
use crate::fetch::{Unit, Want};
use crate::format::{Level, Role, SortOrder, Structure, StructureKind};
use crate::search::filter::View;
use crate::search::needs::{Demand, Traversal};
use crate::search::question::ForcedPlan;
use std::sync::Arc;

/// What a plan is called if two tries share the matches.
const SHARED: &str = "name-and-path";

/// One way to answer, and what has been picked for it so far.
pub(super) struct Candidate {
    pub name: &'static str,
    /// Its route, or the first of its two.
    pub route: Arc<Route>,
    pub is_pruned: bool,
    pub selection: Selection,
}

impl Candidate {
    fn kind(&self) -> StructureKind {
        self.route.view.kind
    }
}

/// The plans for one level that are still in the running.
pub(super) struct Contest {
    level: Level,
    model: CostModel,
    forced: Option<ForcedPlan>,
    /// The structures that could answer, each with the route through all of it.
    entrants: Vec<(Structure, Route)>,
    /// The structures that could prune an entrant, until they are asked.
    unasked: Vec<(PrunerKind, Structure)>,
    /// Their lookups, until all are complete.
    pruners: Vec<Box<dyn Pruner>>,
    /// Never none.
    candidates: Vec<Candidate>,
    /// No more of the level's rows match, by what any of its tries has shown.
    pub rows_at_most: u64,
}

impl Contest {
    pub fn new(
        position: u8,
        level: &Level,
        model: CostModel,
        forced: Option<ForcedPlan>,
        pruner_kinds: &[PrunerKind],
        walk: &mut Walk,
    ) -> Self {
        let mut routes = Vec::new();
        for trie in entrants(level, walk.filter, walk.needs, forced) {
            let route = Route::through(&trie, position, level, walk.filter, walk.needs);
            routes.push((trie, route));
        }
        let may_prune = model.demand.traversal != Traversal::DirectoryOnly
            && !matches!(forced, Some(ForcedPlan::Plain(_) | ForcedPlan::Counted(_)));
        let mut unasked = Vec::new();
        for structure in level.structures.iter().filter(|_| may_prune) {
            let Some(&pruner) = pruner_kinds.iter().find(|own| own.kind == structure.kind) else {
                continue;
            };
            if routes.iter().any(|(trie, _)| (pruner.covers)(trie.kind)) {
                unasked.push((pruner, structure.clone()));
            }
        }
        let mut contest = Self {
            level: level.clone(),
            model,
            forced,
            entrants: Vec::new(),
            unasked,
            pruners: Vec::new(),
            candidates: Vec::new(),
            rows_at_most: level.keys(),
        };
        for (trie, route) in &routes {
            contest.enter_trie(trie, route.clone(), walk);
        }
        contest.entrants = routes;
        contest
    }

    /// Enters a route, and the same route with stored counts if there are some of use.
    fn enter_trie(&mut self, trie: &Structure, route: Route, walk: &mut Walk) {
        let may_count = self.model.demand.traversal != Traversal::DirectoryOnly
            && !matches!(self.forced, Some(ForcedPlan::Plain(_)));
        if let Some(counted) =
            route.counted(&self.level, walk.filter, walk.needs).filter(|_| may_count)
        {
            self.enter(trie.kind.name, vec![(trie, counted)], walk);
            if self.forced.is_some() {
                return;
            }
        }
        self.enter(trie.kind.name, vec![(trie, route)], walk);
    }

    /// Walks the top pages of a plan, which has one or two legs. It gives up, and leaves the plan
    /// out, once the blocks alone would take longer than a plan that is fully known.
    fn enter(&mut self, name: &'static str, legs: Vec<(&Structure, Route)>, walk: &mut Walk) {
        let demand = self.model.demand;
        let mut max_bytes = u64::MAX;
        if demand.limit.is_none() && demand.traversal != Traversal::DirectoryOnly {
            for cost in self.worst_costs().iter().filter(|cost| cost.pages == 0) {
                max_bytes = max_bytes.min(cost.most.saturating_sub(WAVE));
            }
        }
        let mut first_route = None;
        let mut is_pruned = false;
        let mut selection = Selection::default();
        for (structure, route) in legs {
            is_pruned |= route.slices.is_some();
            let route = Arc::new(route);
            if !walk.page(&structure.root, &route, 0, &mut selection, max_bytes) {
                return;
            }
            first_route.get_or_insert(route);
        }
        if let Some(route) = first_route {
            self.candidates.push(Candidate { name, route, is_pruned, selection });
        }
    }

    /// The cost of each candidate, given a way to forecast the matches.
    fn costs(&self, forecast: fn(&[Picks], Demand) -> Forecast) -> Vec<Cost> {
        let plans: Vec<Picks> =
            self.candidates.iter().map(|one| (&*one.route, &one.selection)).collect();
        let forecast = forecast(&plans, self.model.demand);
        plans.iter().map(|&picks| self.model.cost(picks, forecast)).collect()
    }

    fn worst_costs(&self) -> Vec<Cost> {
        self.costs(Forecast::worst)
    }

    /// Takes what has arrived, and drops the plans that have lost. Afterwards it is decided, or
    /// else it [wants](Self::push_wants) something.
    pub fn advance(&mut self, arrivals: &Arrivals, walk: &mut Walk) -> Result<()> {
        self.open_pages(arrivals, walk)?;
        for pruner in &mut self.pruners {
            pruner.take(arrivals)?;
        }
        self.consider_pruning(walk);
        if self.is_pruning() && self.pruners.iter().all(|pruner| pruner.wants().is_empty()) {
            let pruners = std::mem::take(&mut self.pruners);
            self.enter_pruned(&pruners, walk)?;
        }
        self.drop_losers();
        Ok(())
    }

    /// Replaces each page that has arrived by its own picks.
    fn open_pages(&mut self, arrivals: &Arrivals, walk: &mut Walk) -> Result<()> {
        for Candidate { selection, .. } in &mut self.candidates {
            for target in std::mem::take(&mut selection.targets) {
                let unit =
                    if target.want.is_page() { arrivals.of(&target.expected())? } else { None };
                match unit {
                    Some(Unit::Page(page)) => walk.open(&target, page, selection),
                    _ => selection.targets.push(target),
                }
            }
        }
        Ok(())
    }

    /// Starts the pruners' lookups, if the plans without them are dear.
    fn consider_pruning(&mut self, walk: &Walk) {
        if self.unasked.is_empty() {
            return;
        }
        let is_forced = self.forced.is_some();
        let effort = if is_forced { Some(u64::MAX) } else { self.effort_to_beat(walk) };
        let Some(effort) = effort else { return };
        for (kind, structure) in std::mem::take(&mut self.unasked) {
            let allowance = lookup_allowance(effort);
            let opening = Opening {
                structure: &structure,
                level: &self.level,
                filter: walk.filter,
                allowance,
                is_forced,
            };
            self.pruners.extend((kind.start)(opening));
        }
    }

    /// The effort of the best plan so far, unless pruning is not worth its round trip yet.
    fn effort_to_beat(&self, walk: &Walk) -> Option<u64> {
        let mut effort = u64::MAX;
        // A limit is no reason to go without: the matches may be few, and at the far end.
        for (candidate, cost) in self.candidates.iter().zip(self.worst_costs()) {
            let kind = candidate.kind();
            // Where the start of the name is known, that trie's few pages mostly lead to few blocks.
            let has_few_pages = (1..=FEW_PAGES).contains(&cost.pages);
            if kind.reverses_labels()
                && has_few_pages
                && walk.filter.paths.fixes_the_start(kind.order)
            {
                return None;
            }
            // A summary is read whole for a loose pattern, so a lookup that may beat it mostly does.
            if kind.role == Role::HoldsRows || cost.most <= UNBEATABLE {
                effort = effort.min(cost.most);
            }
        }
        (effort > WORTH_A_LOOKUP).then_some(effort)
    }

    /// Enters the plans that some complete lookups prune.
    fn enter_pruned(&mut self, pruners: &[Box<dyn Pruner>], walk: &mut Walk) -> Result<()> {
        let entrants = std::mem::take(&mut self.entrants);
        let pruned = |route: &Route, pivot: Option<Arc<[u8]>>| -> Result<Route> {
            let view = View { pivot, ..route.view.clone() };
            let mut slices = None;
            for pruner in pruners {
                slices = SliceSet::both(slices, pruner.slices(&view)?);
            }
            Ok(Route { view, slices: slices.map(Arc::new), ..route.clone() })
        };
        for (trie, route) in &entrants {
            let route = pruned(route, None)?;
            if route.slices.is_some() {
                let is_replaced = |one: &Candidate| {
                    one.kind() == trie.kind && one.route.view.host == route.view.host
                };
                self.candidates.retain(|candidate| !is_replaced(candidate));
                self.enter_trie(trie, route, walk);
            }
        }
        // Files that are named for a word lie all over the path-first trie, and folders that are lie
        // all over the name-first. So each trie may take the matches that it has together.
        let of = |kind| entrants.iter().find(|(trie, _)| trie.kind == kind);
        let tries = of(StructureKind::NAME_FIRST).zip(of(StructureKind::PATH_FIRST));
        let Some((by_name, by_path)) = tries else { return Ok(()) };
        for pruner in pruners {
            for pivot in pruner.pivots() {
                if self.forced == Some(ForcedPlan::Shared) {
                    self.candidates.clear();
                }
                let legs = vec![
                    (&by_name.0, pruned(&by_name.1, Some(pivot.clone()))?),
                    (&by_path.0, pruned(&by_path.1, Some(pivot))?),
                ];
                self.enter(SHARED, legs, walk);
            }
        }
        Ok(())
    }

    fn drop_losers(&mut self) {
        for candidate in self.candidates.iter().filter(|one| one.kind().role == Role::HoldsRows) {
            self.rows_at_most = self.rows_at_most.min(candidate.selection.rows_at_most());
        }
        // With no block read, only a trie in order of value says where the values lie.
        let is_by_value = |one: &Candidate| one.kind().order == SortOrder::Value;
        let is_estimate = self.model.demand.traversal == Traversal::DirectoryOnly;
        if is_estimate && self.candidates.iter().any(is_by_value) {
            self.candidates.retain(is_by_value);
        }
        // With a limit, costs depend on how many rows match, which the pruners are about to tell.
        if self.candidates.len() > 1 && !self.is_pruning() {
            let running = still_running(&self.costs(Forecast::likely), self.model.demand);
            for position in (0..self.candidates.len()).rev() {
                if !running.contains(&position) {
                    self.candidates.remove(position);
                }
            }
        }
    }

    pub fn is_pruning(&self) -> bool {
        !self.pruners.is_empty()
    }

    pub fn is_decided(&self) -> bool {
        let [lone] = &self.candidates[..] else { return false };
        // Its pages may yet show that it is dear, and worth a lookup after all.
        let may_yet_prune = !self.unasked.is_empty()
            && self.model.demand.limit.is_none()
            && lone.selection.pages().next().is_some();
        !self.is_pruning() && !may_yet_prune
    }

    /// Appends what to read next: for a decided contest, the winner's pages.
    pub fn push_wants(&self, wants: &mut Vec<Want>) {
        for pruner in &self.pruners {
            wants.append(&mut pruner.wants());
        }
        // Along with a lookup come only the pages of the tries that may yet win without it.
        let most_pages = if self.is_pruning() { FEW_PAGES } else { usize::MAX };
        for Candidate { selection, .. } in &self.candidates {
            if selection.pages().count() <= most_pages {
                for page in selection.pages() {
                    wants.push(page.want);
                    page.route.push_companion_pages(page.block_numbers(), wants);
                }
            }
        }
    }

    /// The picks of the plan that would be taken without the pruners.
    pub fn favourite(&self) -> &[Target] {
        let costs = self.costs(Forecast::likely);
        let best = self.candidates.iter().zip(costs).min_by_key(|(_, cost)| cost.most);
        best.map_or(&[], |(candidate, _)| &candidate.selection.targets)
    }

    /// Whether the pruners have left so few blocks below each of the winner's pages that it will
    /// need many of those pages, even if it stops early.
    pub fn has_sparse_pages(&self) -> bool {
        self.candidates.iter().all(|one| one.is_pruned && one.kind().order == SortOrder::Value)
    }

    /// The winner of a contest that is decided, and whether it fetches late cells with its blocks.
    pub fn winner(mut self) -> (Candidate, bool) {
        let with_cells = match self.forced {
            _ if self.candidates[0].route.cells.is_empty() => false,
            Some(forced) => !matches!(forced, ForcedPlan::Plain(_)),
            None => self.costs(Forecast::likely)[0].with_cells,
        };
        (self.candidates.swap_remove(0), with_cells)
    }
}
