//! The one query engine. It does no I/O: a driver calls [`Search::step`] until it is done, and
//! supplies the bytes that it asks for.
//!
//! `walk` picks blocks from the directory, and `plan` chooses a trie by the model in `cost`, with the
//! help of a `lookup` in the gram index. `scan` fetches its blocks in the order of `queue`, `filter`
//! finds the matches in each, `projection` copies them out, and `filler` adds the cells that lie in
//! an annex. A `consumer` makes the answer of those: `rows`, `tally`, `groups` or `list`.

mod annexes;
mod answer;
mod arrivals;
mod bookmark;
mod condition;
mod consumer;
mod cost;
mod crew;
mod filler;
mod filter;
mod groups;
mod list;
mod lookup;
mod order;
mod path_test;
mod plan;
mod projection;
mod query;
mod queue;
mod resident;
mod rows;
mod scan;
mod seen;
mod sieve;
mod tally;
mod walk;

pub use answer::{
    Batch, Bucket, Explanation, FolderEntry, Group, Histogram, Listing, Outcome, Page, Plan, Row,
    RowSpans, Work,
};
pub use condition::{Condition, any_of_parsed};
pub use crew::Crew;
pub use filter::KeyTest;
pub use query::{Buckets, ForcedPlan, Goal, ListQuery, Order, Query, QueryExt, Sort};
pub use resident::ResidentTrie;

use crate::fetch::{Fetch, Slot};
use crate::format::{Block, Entry};
use crate::{Column, Result, ValueType};
use annexes::Annexes;
use consumer::{Consumer, Setup};
use filler::{Filler, Filling};
use filter::Sifting;
use order::Rank;
use projection::Projection;
use queue::Queued;
use scan::{Next, Scan};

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
    scan: Scan,
    consumer: Consumer,
    projection: Projection,
    shown: Vec<Column>,
    annexes: Annexes,
    /// Keeps alive the requests for the annexes' pages, once they are made.
    ahead: Option<Vec<Slot>>,
    /// Matches whose cells in an annex have yet to be judged or grouped.
    unjudged: Filler,
    /// The least rank of the blocks that those came from.
    unjudged_rank: Option<Rank>,
    /// Rows of the answer whose cells in an annex have yet to be shown.
    unshown: Filler,
    value_type: ValueType,
    summed: Option<ValueType>,
    is_explained: bool,
    resident_keys: u64,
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
        Ok(Self::of(entry, Setup::of_query(entry, extent, query, goal)?, query.max_bytes))
    }

    /// Starts a listing of such an index.
    pub fn list(entry: &Entry, extent: Option<(u64, u64)>, query: &ListQuery) -> Result<Self> {
        let max_bytes = query.max_bytes.or(query.filter.as_ref().and_then(|own| own.max_bytes));
        Ok(Self::of(entry, Setup::of_listing(entry, extent, query)?, max_bytes))
    }

    fn of(entry: &Entry, setup: Setup, max_bytes: Option<u64>) -> Self {
        let Setup { consumer, filter, demand, buckets, mut projection, shown } = setup;
        let is_awaited = matches!(consumer, Consumer::Rows(_)) || demand.limit.is_some();
        let annexed = entry.levels.iter().fold(0, |all, level| all | level.annexed);
        let judged = filter.cells.iter().filter_map(|test| test.column);
        judged
            .filter(|column| annexed >> column & 1 == 1)
            .for_each(|one| _ = projection.include(one));
        Self {
            scan: Scan::new(entry, filter, buckets, demand, max_bytes),
            consumer,
            shown: projection.columns[..shown]
                .iter()
                .map(|&at| entry.columns[at].clone())
                .collect(),
            annexes: Annexes::with(&projection.columns, entry),
            ahead: max_bytes.map(|_| Vec::new()),
            projection,
            unjudged: Filler::new(entry, is_awaited),
            unjudged_rank: None,
            unshown: Filler::new(entry, true),
            value_type: entry.value_type,
            summed: entry.summed(),
            is_explained: false,
            resident_keys: 0,
        }
    }

    /// The columns of the first cells of each row.
    pub fn shown(&self) -> &[Column] {
        &self.shown
    }

    /// Makes it end with its plan, having fetched no block.
    pub fn explain(&mut self) {
        self.is_explained = true;
    }

    /// Takes in the matches of a trie in memory, whose keys are in no level. Call it before stepping.
    pub fn include(&mut self, trie: &dyn ResidentTrie) -> Result<()> {
        let (scan, mut outcome) = (&mut self.scan, Ok(()));
        scan.work.nodes +=
            resident::search(trie, &mut scan.filter, &self.projection, &mut |batch| {
                self.resident_keys += batch.rows.len() as u64;
                outcome =
                    outcome.clone().and_then(|()| self.consumer.take_rows(batch, &scan.buckets));
            });
        outcome
    }

    /// What it has done so far.
    pub fn work(&self) -> Work {
        self.scan.work
    }

    /// Has a driver's threads search the blocks that have arrived, if they are many. Call it before
    /// each step.
    pub fn share_out(&mut self, crew: &dyn Crew) {
        self.scan.share_out(crew, self.summed);
    }

    /// Does a little work: at most one block's, or a few milliseconds', once the plan is made.
    pub fn step(&mut self, fetch: &mut dyn Fetch) -> Result<Step> {
        if self.scan.filter.prepare() {
            return Ok(Step::Again);
        }
        self.scan.filter.rest();
        let is_only_planned = self.is_explained || self.scan.demand.is_estimate;
        if !self.scan.plan(fetch, is_only_planned)? {
            return Ok(Step::Wait);
        }
        if self.is_explained {
            return Ok(Step::Done(Outcome::Plan(Explanation {
                plan: self.plan(fetch),
                planning: self.scan.planning,
            })));
        }
        if self.ahead.is_none() && !is_only_planned {
            self.ahead = Some(fetch.request(&self.annexes.few_pages(&self.scan.filter)));
        }
        if let Some(step) = self.give_rows(fetch)? {
            return Ok(step);
        }
        self.consumer.take_counted(&mut self.scan)?;
        if !self.consumer.is_complete(&self.scan)
            && let Some(step) = self.find_more(fetch)?
        {
            return Ok(step);
        }
        if !self.unshown.is_empty() {
            return self.unshown.close().map(|()| Step::Again);
        }
        self.consumer.outcome(&self.scan, self.value_type, self.resident_keys).map(Step::Done)
    }

    fn plan(&mut self, fetch: &dyn Fetch) -> Plan {
        let (mut plan, Scan { demand, filter, .. }) = (self.scan.explain(fetch), &self.scan);
        let limit = demand.limit.filter(|_| filter.cells.is_empty()).unwrap_or(u64::MAX);
        let (price, blocks) = self.annexes.price(filter, plan.keys_at_most.min(limit));
        plan.requests = plan.requests.saturating_add(price.requests);
        plan.bytes = plan.bytes.saturating_add(price.bytes);
        plan.blocks = plan.blocks.saturating_add(blocks);
        plan.is_exact &= blocks == 0;
        plan.keys_at_most += self.resident_keys;
        if demand.is_estimate {
            (plan.requests, plan.bytes, plan.blocks, plan.is_exact) = (0, 0, 0, true);
        }
        plan
    }

    /// Moves on the rows that are known to come next, if there are any.
    fn give_rows(&mut self, fetch: &mut dyn Fetch) -> Result<Option<Step>> {
        let Consumer::Rows(stream) = &mut self.consumer else { return Ok(None) };
        Ok(match self.unshown.step(&mut self.scan, fetch)? {
            Filling::Wait => Some(Step::Wait),
            Filling::Again => Some(Step::Again),
            Filling::Filled(batch) => Some(Step::Rows(batch)),
            Filling::Open => {
                match stream.next(self.scan.frontier().into_iter().chain(&self.unjudged_rank).min())
                {
                    Some(batch) if self.unshown.is_empty() && batch.is_filled() => {
                        Some(Step::Rows(batch))
                    }
                    Some(batch) => Some(self.unshown.push(batch).map(|()| Step::Again)?),
                    None => None,
                }
            }
        })
    }

    /// Brings the consumer more matches, unless there are none left.
    fn find_more(&mut self, fetch: &mut dyn Fetch) -> Result<Option<Step>> {
        match self.unjudged.step(&mut self.scan, fetch)? {
            Filling::Wait => return Ok(Some(Step::Wait)),
            Filling::Again => {}
            Filling::Filled(batch) => self.judge(batch)?,
            // The rows that wait may be enough, and then nothing more is fetched.
            Filling::Open if !self.unjudged.is_empty() && self.scan.may_stop(fetch) => {
                self.unjudged.close()?;
            }
            Filling::Open => match self.scan.next(fetch)? {
                Next::Block(block, queued, sifting) => self.consume(&block, queued, sifting)?,
                Next::Again => {}
                Next::Wait => return Ok(Some(Step::Wait)),
                Next::End if self.unjudged.is_empty() => return Ok(None),
                Next::End => self.unjudged.close()?,
            },
        }
        Ok(Some(Step::Again))
    }

    fn consume(&mut self, block: &Block, queued: Queued, sifting: Sifting) -> Result<()> {
        let (Queued { target, rank, .. }, mut hits) = (queued, sifting.hits);
        if hits.is_empty() {
            return Ok(());
        }
        if target.is_summary() {
            return self.consumer.take_entries(block, &target, &hits, self.summed);
        }
        if sifting.is_judged && self.consumer.take_hits(block, &mut hits, &self.scan.buckets)? {
            return Ok(());
        }
        let batch = self.projection.rows_of(block, &target, &hits)?;
        if sifting.is_judged && (matches!(self.consumer, Consumer::Rows(_)) || batch.is_filled()) {
            return self.consumer.take_rows(batch, &self.scan.buckets);
        }
        self.unjudged_rank = self.unjudged_rank.take().into_iter().chain([rank]).min();
        self.unjudged.push(batch)
    }

    /// Hands over those rows that pass the conditions on the cells that have been filled in.
    fn judge(&mut self, mut batch: Batch) -> Result<()> {
        let mut rows = std::mem::take(&mut batch.rows);
        for test in &mut self.scan.filter.cells {
            let at = self.projection.columns.iter().position(|&own| Some(own) == test.column);
            at.into_iter().for_each(|at| rows.retain(|row| test.passes(batch.cell(row, at))));
        }
        self.unjudged_rank.take_if(|_| self.unjudged.is_empty());
        self.consumer.take_rows(Batch { rows, ..batch }, &self.scan.buckets)
    }
}
