//! The one query engine. It does no I/O: a driver calls [`Search::step`] until it is done, and
//! supplies the bytes that it asks for.
//!
//! `walk` picks blocks from the directory, `plan` chooses a trie by the model in `cost`, with the help
//! of a `lookup` in the gram index. `scan` fetches its blocks in the order of `queue`, `filter` finds the matches in each, and `rows`, `tally` or `list` makes the answer of those.

mod answer;
mod arrivals;
mod cost;
mod filter;
mod list;
mod lookup;
mod plan;
mod query;
mod queue;
mod resident;
mod rows;
mod scan;
mod sieve;
mod tally;
mod walk;

pub use answer::{Batch, Bucket, FolderEntry, Histogram, Listing, Plan, Row, RowSpans, Work};
pub use filter::KeyTest;
pub use query::{Buckets, ForcedPlan, ListQuery, Order, Query};
pub use resident::ResidentTrie;

use crate::fetch::Fetch;
use crate::format::summary::{deepest, too_deep};
use crate::format::{Block, Entry, TrieKind};
use crate::{Result, ValueType};
use cost::Demand;
use filter::{Columns, Filter, Hit, rows_of};
use list::Lister;
use rows::RowStream;
use scan::{Next, Scan};
use tally::Tally;
use walk::Target;

/// What to make of a query's matches.
#[derive(Clone, Debug)]
pub enum Goal {
    /// The rows.
    Rows,
    /// Each reference once, as rows whose paths mean nothing.
    References,
    /// Their number.
    Count,
    /// Their exact number in each bucket.
    Histogram(Buckets),
    /// Their number in each bucket, as far as the directory tells.
    Estimate(Buckets),
}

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

/// The end of a search.
#[derive(Debug)]
pub enum Outcome {
    /// All rows have been given.
    Rows,
    /// The answer to [`Goal::Count`].
    Count(u64),
    /// The answer to [`Goal::Histogram`] and [`Goal::Estimate`].
    Histogram(Histogram),
    /// The answer to a listing.
    Listing(Listing),
    /// The answer after [`Search::explain`].
    Plan(Plan),
}

enum Consumer {
    Rows(RowStream),
    Count(Tally, u64),
    Histogram(Tally),
    List(Lister),
}

/// One running query or listing, on one version of an index.
pub struct Search {
    scan: Scan,
    consumer: Consumer,
    value_type: ValueType,
    is_estimate: bool,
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
        let mut filter = Filter::new(query, entry.value_type)?;
        let mut demand = Demand {
            is_estimate: matches!(goal, Goal::Estimate(_)),
            forced: query.forced,
            ..Demand::default()
        };
        let (consumer, buckets) = match goal {
            Goal::Rows | Goal::References => {
                (demand.order, demand.limit) = (query.order, query.limit);
                let stream =
                    RowStream::new(query.order, query.limit, matches!(goal, Goal::References));
                (Consumer::Rows(stream), Vec::new())
            }
            Goal::Count => {
                demand.limit = query.limit;
                (Consumer::Count(Tally::new(1), query.limit.unwrap_or(u64::MAX)), vec![0])
            }
            Goal::Histogram(buckets) | Goal::Estimate(buckets) => {
                let starts = tally::bucket_starts(buckets, entry.value_type, &mut filter, extent)?;
                (Consumer::Histogram(Tally::new(starts.len())), starts)
            }
        };
        let scan = Scan::new(entry, filter, buckets, demand, query.max_bytes);
        Ok(Self::of(entry, scan, consumer, demand))
    }

    /// Starts a listing.
    pub fn list(entry: &Entry, query: &ListQuery) -> Self {
        let (lister, filter) = Lister::new(query);
        let takes_summary = too_deep(&query.folder, deepest(entry.version)).is_none();
        let has_summaries = takes_summary
            && entry.levels.iter().all(|level| level.trie(TrieKind::SUMMARY).is_some());
        let limit = has_summaries.then_some(query.limit as u64 + 1);
        let demand = Demand { is_listing: true, takes_summary, limit, ..Demand::default() };
        let scan = Scan::new(entry, filter, Vec::new(), demand, query.max_bytes);
        Self::of(entry, scan, Consumer::List(lister), demand)
    }

    fn of(entry: &Entry, scan: Scan, consumer: Consumer, demand: Demand) -> Self {
        let (value_type, is_estimate) = (entry.value_type, demand.is_estimate);
        Self { scan, consumer, value_type, is_estimate, is_explained: false, resident_keys: 0 }
    }

    /// Makes it end with its plan, having fetched no block.
    pub fn explain(&mut self) {
        self.is_explained = true;
    }

    /// Takes in the matches of a trie in memory, whose keys are in no level. Call it before stepping.
    pub fn include(&mut self, trie: &dyn ResidentTrie) -> Result<()> {
        let (scan, mut outcome) = (&mut self.scan, Ok(()));
        scan.work.nodes += resident::search(trie, &mut scan.filter, &mut |mut batch| {
            self.resident_keys += batch.rows.len() as u64;
            match &mut self.consumer {
                Consumer::Rows(stream) => stream.take_rows(batch),
                Consumer::Count(tally, _) | Consumer::Histogram(tally) => {
                    tally.add_values(&scan.buckets, batch.rows.iter().map(|row| row.value));
                }
                Consumer::List(lister) => {
                    let mut rows = std::mem::take(&mut batch.rows);
                    rows.sort_unstable_by_key(|row| batch.bytes(&row.path));
                    batch.rows = rows;
                    outcome = lister.take(&batch, false).and(outcome.clone());
                }
            }
        });
        outcome
    }

    /// What it has done so far.
    pub fn work(&self) -> Work {
        self.scan.work
    }

    /// Does a little work: at most one block's, or a few milliseconds', once the plan is made.
    pub fn step(&mut self, fetch: &mut dyn Fetch) -> Result<Step> {
        if self.scan.filter.prepare() {
            return Ok(Step::Again);
        }
        self.scan.filter.rest();
        if !self.scan.plan(fetch, self.is_explained || self.is_estimate)? {
            return Ok(Step::Wait);
        }
        if self.is_explained {
            let mut plan = self.scan.explain(fetch);
            plan.keys_at_most += self.resident_keys;
            if self.is_estimate {
                (plan.requests, plan.bytes, plan.blocks, plan.is_exact) = (0, 0, 0, true);
            }
            return Ok(Step::Done(Outcome::Plan(plan)));
        }
        let is_complete = match &mut self.consumer {
            Consumer::Rows(stream) => {
                let frontier = self.scan.frontier().map_or(u64::MAX, |rank| rank.number);
                if let Some(batch) = stream.next(frontier) {
                    return Ok(Step::Rows(batch));
                }
                stream.is_complete()
            }
            Consumer::Count(tally, limit) => {
                self.scan.counted.drain(..).for_each(|(bucket, keys)| tally.add(bucket, keys));
                tally.total >= *limit
            }
            Consumer::Histogram(tally) => {
                self.scan.counted.drain(..).for_each(|(bucket, keys)| tally.add(bucket, keys));
                self.is_estimate
            }
            Consumer::List(lister) => {
                self.scan.frontier().is_some_and(|rank| lister.is_complete(rank))
            }
        };
        match if is_complete { Next::End } else { self.scan.next(fetch)? } {
            Next::Block(block, target, hits) => {
                self.consume(&block, &target, hits).map(|()| Step::Again)
            }
            Next::Again => Ok(Step::Again),
            Next::Wait => Ok(Step::Wait),
            Next::End => Ok(Step::Done(self.outcome())),
        }
    }

    fn consume(&mut self, block: &Block, target: &Target, hits: Vec<Hit>) -> Result<()> {
        match &mut self.consumer {
            Consumer::Rows(stream) => stream.take_hits(block, target.kind(), hits),
            Consumer::Count(tally, _) | Consumer::Histogram(tally) => {
                let values = block.values()?;
                tally.add_values(
                    &self.scan.buckets,
                    hits.iter().map(|hit| values[usize::from(hit.pair)]),
                );
                Ok(())
            }
            Consumer::List(lister) => {
                let is_summary = target.is_summary();
                let columns = if is_summary { Columns::All } else { Columns::Paths };
                let batch = rows_of(block, target.kind(), &hits, columns)?;
                lister.take(&batch, is_summary).map_err(|error| error.within(target.want.location))
            }
        }
    }

    fn outcome(&self) -> Outcome {
        match &self.consumer {
            Consumer::Rows(_) => Outcome::Rows,
            Consumer::Count(tally, limit) => Outcome::Count(tally.total.min(*limit)),
            Consumer::Histogram(tally) => {
                Outcome::Histogram(tally.histogram(&self.scan, self.value_type, self.resident_keys))
            }
            Consumer::List(lister) => Outcome::Listing(lister.listing(self.value_type)),
        }
    }
}
