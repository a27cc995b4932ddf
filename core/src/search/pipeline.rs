//! One running search: moves matches through the stages, a little at a time.

use super::answer::{Batch, Outcome, Work};
use super::collect::{Collector, Delivery, Scope, Setup, Subtotal, Unread};
use super::explain::explain;
use super::filter::{BlockRows, BlockSearch, CellTest, Filter};
use super::late::{AnnexReach, Filling, WaitingRows};
use super::needs::{Needs, Traversal};
use super::order::Rank;
use super::plan::{Planner, PrunerKind, Walk};
use super::question::{Goal, ListQuery, Query};
use super::resident::{self, ResidentTrie};
use super::scan::{Queued, Scan, Scanned};
use crate::fetch::{Budget, Fetch, Metered, Slot};
use crate::format::Entry;
use crate::{Column, Result, ValueType};

/// What one step of a search came to.
#[derive(Debug)]
pub enum Step {
    /// Bytes are on their way. Step again when some have been delivered.
    Wait,
    /// A block's worth of work is done. Step again.
    Again,
    /// Some rows of the answer.
    Rows(Batch),
    /// The search is over.
    Done(Outcome),
}

/// One running query or listing, on one version of an index.
pub struct Search {
    stages: Stages,
    budget: Budget,
    shown: Vec<Column>,
}

/// The stages of a search, in the order in which a match passes them.
struct Stages {
    needs: Needs,
    planner: Planner,
    phase: Phase,
    scan: Scan,
    filter: Filter,
    late: LateCells,
    collector: Box<dyn Collector>,
    /// The type of the values, if the summary has their sums.
    summed: Option<ValueType>,
    /// How many nodes of directories have been looked at.
    nodes: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Planning,
    /// It will end with its plan, having fetched no block.
    Explaining,
    Running,
}

/// The two places where rows wait for late cells.
struct LateCells {
    /// Matches that a condition has yet to judge by those cells, or the collector to group.
    uncollected: WaitingRows,
    /// The least rank of the blocks that they came from.
    uncollected_rank: Option<Rank>,
    /// Rows of the answer that have yet to show those cells.
    unshown: WaitingRows,
    /// Keeps alive the requests for the annexes' pages.
    prefetched: Vec<Slot>,
}

impl Search {
    /// Starts a query.
    pub fn new(entry: &Entry, query: &Query, goal: &Goal) -> Result<Self> {
        Self::over(entry, entry.value_range(), query, goal)
    }

    /// Starts a query on an index whose values, with those in memory, span `extent`.
    pub fn over(
        entry: &Entry,
        extent: Option<(u64, u64)>,
        query: &Query,
        goal: &Goal,
    ) -> Result<Self> {
        Ok(Self::of(entry, Setup::of_query(entry, extent, query, goal)?))
    }

    /// Starts a listing of such an index.
    pub fn list(entry: &Entry, extent: Option<(u64, u64)>, query: &ListQuery) -> Result<Self> {
        Ok(Self::of(entry, Setup::of_listing(entry, extent, query)?))
    }

    fn of(entry: &Entry, Setup { filter, collector, forced, max_bytes }: Setup) -> Self {
        let mut needs = collector.needs();
        let shown = needs.projection.columns.iter().filter(|_| needs.gives_rows);
        let shown = shown.map(|&column| entry.columns[column].clone()).collect();
        // A condition on late cells is judged on copied rows, so those need the cells too.
        for column in filter.conditions.iter().filter_map(|test| test.column) {
            if entry.levels.iter().any(|level| level.late_columns().has(column)) {
                needs.projection.include(column);
            }
        }
        let mut planner = Planner::new(&entry.levels, forced);
        planner.is_thorough = needs.demand.traversal == Traversal::DirectoryOnly;
        let may_end_early = needs.gives_rows || needs.demand.limit.is_some();
        let late = LateCells {
            uncollected: WaitingRows::new(&entry.levels, may_end_early),
            uncollected_rank: None,
            unshown: WaitingRows::new(&entry.levels, true),
            prefetched: Vec::new(),
        };
        let stages = Stages {
            planner,
            phase: Phase::Planning,
            scan: Scan::new(needs.demand),
            filter,
            late,
            collector,
            needs,
            summed: entry.summed(),
            nodes: 0,
        };
        Self { stages, budget: Budget::new(max_bytes), shown }
    }

    /// The columns of the first cells of each row.
    pub fn shown(&self) -> &[Column] {
        &self.shown
    }

    /// Makes it end with its plan, having fetched no block. Call it before stepping.
    pub fn explain(&mut self) {
        self.stages.phase = Phase::Explaining;
        self.stages.planner.is_thorough = true;
    }

    /// Lets it use one more kind of structure to prune blocks. Call it before stepping.
    pub fn add_pruner(&mut self, kind: PrunerKind) {
        self.stages.planner.pruner_kinds.push(kind);
    }

    /// Takes in the matches of a trie in memory, whose keys are in no level. Call it before stepping.
    pub fn include(&mut self, trie: &dyn ResidentTrie) -> Result<()> {
        let Stages { filter, needs, collector, planner, nodes, .. } = &mut self.stages;
        *nodes += resident::search(trie, filter, &needs.projection, &mut |batch| {
            planner.choice.rows_at_most += batch.rows.len() as u64;
            collector.take_rows(batch)
        })?;
        Ok(())
    }

    /// What it has done so far.
    pub fn work(&self) -> Work {
        let round_trips = self.budget.round_trips();
        Work { nodes: self.stages.nodes, blocks: self.stages.scan.blocks, round_trips }
    }

    /// Has a driver's threads search the blocks that have arrived, if they are many. Call it before
    /// each step.
    #[cfg(not(target_family = "wasm"))]
    pub fn share_out(&mut self, pool: &dyn super::threads::ThreadPool) -> Result<()> {
        let Stages { scan, filter, needs, collector, summed, .. } = &mut self.stages;
        let delivery = Delivery { needs, summed: *summed };
        super::threads::share_out(pool, scan, filter, delivery, &mut **collector)
    }

    /// Does a little work: at most one block's, or a few milliseconds', once the plan is made.
    pub fn step(&mut self, fetch: &mut dyn Fetch) -> Result<Step> {
        self.stages.step(&mut Metered { fetch, budget: &mut self.budget })
    }
}

impl Stages {
    /// The stages are served from the last to the first, so that few rows wait between them.
    fn step(&mut self, source: &mut Metered) -> Result<Step> {
        if self.filter.paths.make_one_matcher() {
            return Ok(Step::Again);
        }
        self.filter.paths.rest();
        if self.phase != Phase::Running
            && let Some(step) = self.plan(source)?
        {
            return Ok(step);
        }
        self.collect_subtrees()?;
        if let Some(step) = self.give_rows(source)? {
            return Ok(step);
        }
        if !self.collector.is_complete(self.frontier().as_ref())
            && let Some(step) = self.find_more(source)?
        {
            return Ok(step);
        }
        if !self.late.unshown.is_empty() {
            self.late.unshown.close()?;
            return Ok(Step::Again);
        }
        let rows_at_most = self.planner.choice.rows_at_most;
        let unread = Unread { targets: &self.scan.unrequested(), rows_at_most };
        Ok(Step::Done(self.collector.finish(unread)))
    }

    /// Works on the plan. It returns nothing once the search can run.
    fn plan(&mut self, source: &mut Metered) -> Result<Option<Step>> {
        let may_prefetch = !self.planner.is_thorough && !source.budget.is_limited();
        let mut walk =
            Walk { filter: &mut self.filter, needs: &self.needs, nodes: &mut self.nodes };
        let Some(selections) = self.planner.step(&mut walk, source)? else {
            // A piece of text or an id is seldom in the first few blocks, and those would hold up its lookup.
            let may_be_common = |test: &CellTest| test.is_of_ranges() && test.column.is_some();
            if may_prefetch
                && self.scan.may_prefetch()
                && self.filter.conditions.iter().all(may_be_common)
            {
                self.scan.prefetch(self.planner.favourites(), source.fetch);
            }
            return Ok(Some(Step::Wait));
        };
        for selection in selections {
            self.scan.add(selection, None);
        }
        let choice = &self.planner.choice;
        self.scan.set_with_cells(&choice.with_cells);
        if self.phase == Phase::Explaining {
            let explanation =
                explain(choice, &mut self.scan, &self.filter, self.needs.demand, source.fetch)?;
            return Ok(Some(Step::Done(Outcome::Plan(explanation))));
        }
        if may_prefetch {
            let annexes = AnnexReach::of(&choice.annexes, &self.filter);
            self.late.prefetched = source.fetch.request(annexes.few_pages());
        }
        self.phase = Phase::Running;
        Ok(None)
    }

    /// The least rank of the matches that the collector has not been given, where ranks matter.
    fn frontier(&self) -> Option<Rank> {
        if self.needs.demand.traversal == Traversal::Unordered {
            return None;
        }
        self.scan.frontier().into_iter().chain(&self.late.uncollected_rank).min().cloned()
    }

    fn collect_subtrees(&mut self) -> Result<()> {
        for totals in std::mem::take(&mut self.scan.subtrees) {
            self.collector.take_totals(&[Subtotal { scope: Scope::Bucket, totals }])?;
        }
        Ok(())
    }

    /// Moves on the rows that are known to come next, if there are any.
    fn give_rows(&mut self, source: &mut Metered) -> Result<Option<Step>> {
        Ok(Some(match self.late.unshown.step(source)? {
            Filling::Wait => Step::Wait,
            Filling::Again => Step::Again,
            Filling::Filled(batch) => Step::Rows(batch),
            Filling::Open => match self.collector.next_rows(self.frontier().as_ref()) {
                None => return Ok(None),
                Some(batch) if self.late.unshown.is_empty() && batch.is_filled() => {
                    Step::Rows(batch)
                }
                Some(batch) => {
                    self.late.unshown.push(batch)?;
                    Step::Again
                }
            },
        }))
    }

    /// Brings the collector more matches, unless there are none left.
    fn find_more(&mut self, source: &mut Metered) -> Result<Option<Step>> {
        let waiting = &mut self.late.uncollected;
        let mut walk =
            Walk { filter: &mut self.filter, needs: &self.needs, nodes: &mut self.nodes };
        match waiting.step(source)? {
            Filling::Wait => return Ok(Some(Step::Wait)),
            Filling::Again => {}
            Filling::Filled(batch) => self.collect_filled(batch)?,
            // The rows that wait may be enough, and then nothing more is fetched.
            Filling::Open if !waiting.is_empty() && self.scan.may_stop(source.fetch) => {
                waiting.close()?;
            }
            Filling::Open => match self.scan.step(&mut walk, source)? {
                Scanned::Rows(rows, queued, search) => self.collect(&rows, queued, search)?,
                Scanned::Counts(units, target) => {
                    let delivery = Delivery { needs: &self.needs, summed: self.summed };
                    delivery.deliver_counts(
                        &units,
                        &target,
                        &mut self.filter,
                        &mut *self.collector,
                    )?;
                }
                Scanned::Again => {}
                Scanned::Wait => return Ok(Some(Step::Wait)),
                Scanned::End if waiting.is_empty() => return Ok(None),
                Scanned::End => waiting.close()?,
            },
        }
        Ok(Some(Step::Again))
    }

    fn collect(&mut self, block: &BlockRows, queued: Queued, search: BlockSearch) -> Result<()> {
        let delivery = Delivery { needs: &self.needs, summed: self.summed };
        let Some(batch) = delivery.deliver(block, &queued.target, search, &mut *self.collector)?
        else {
            return Ok(());
        };
        if self.late.uncollected_rank.as_ref().is_none_or(|least| queued.rank < *least) {
            self.late.uncollected_rank = Some(queued.rank);
        }
        self.late.uncollected.push(batch)
    }

    /// Collects those rows that pass the conditions on the cells that have been looked up.
    fn collect_filled(&mut self, mut batch: Batch) -> Result<()> {
        let mut rows = std::mem::take(&mut batch.rows);
        for test in &mut self.filter.conditions {
            let position = test.column.and_then(|own| self.needs.projection.position_of(own));
            if let Some(position) = position {
                rows.retain(|row| test.passes(batch.cell(row, position)));
            }
        }
        if self.late.uncollected.is_empty() {
            self.late.uncollected_rank = None;
        }
        self.collector.take_rows(Batch { rows, ..batch })
    }
}
