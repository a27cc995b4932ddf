//! Sets up what makes an answer of a query's matches, and hands them to it.

use super::answer::{Batch, Outcome};
use super::bookmark::Bookmark;
use super::condition::column_named;
use super::cost::Demand;
use super::filter::{Filter, Hit, identity};
use super::groups::{Grouper, Grouping};
use super::list::{Folder, Lister};
use super::order::Sequence;
use super::projection::Projection;
use super::query::{Goal, ListQuery, Query, Shown};
use super::rows::{Paging, RowStream};
use super::scan::Scan;
use super::tally::{Tally, bucket_starts};
use super::walk::Target;
use crate::error::ErrorExt;
use crate::format::summary::{Totals, deepest, file_of, too_deep};
use crate::format::{Block, Entry, StructureKind};
use crate::sorted::first_by;
use crate::{Error, ErrorCode, Result, ValueType};

/// The rows of a page, unless its query has a limit.
const PAGE_ROWS: u64 = 50;

pub(super) enum Consumer {
    Rows(RowStream),
    /// With its limit.
    Count(Tally, u64),
    Histogram(Tally),
    Sum(Grouper),
    /// With its limit.
    Groups(Grouper, usize),
    List(Lister),
    FilteredList(Grouper, Folder),
}

/// All that a search is made of.
pub(super) struct Setup {
    pub consumer: Consumer,
    pub filter: Filter,
    pub demand: Demand,
    /// The start of each bucket if keys are only counted, or else empty.
    pub buckets: Vec<u64>,
    pub projection: Projection,
    /// How many of the projection's columns the rows show.
    pub shown: usize,
}

/// The type of an index's values, unless they are times, whose sum means nothing.
fn summable(entry: &Entry) -> Option<ValueType> {
    Some(entry.value_type).filter(|&value_type| value_type != ValueType::Time)
}

fn no_sum() -> Error {
    Error::new(ErrorCode::BadArgument, "the values are times, which have no sum")
}

impl Setup {
    /// For a query on an index whose values span `extent`.
    pub fn of_query(
        entry: &Entry,
        extent: Option<(u64, u64)>,
        query: &Query,
        goal: &Goal,
    ) -> Result<Self> {
        let mut filter = Filter::new(query, entry)?;
        let mut demand = Demand { forced: query.forced, ..Demand::default() };
        let (mut projection, mut buckets, mut shown) = (Projection::default(), Vec::new(), 0);
        let mut showing = Projection::keys();
        match &query.shown {
            Shown::All => showing.columns.extend(0..entry.columns.len()),
            Shown::Named(names) => {
                for name in names {
                    showing.include(column_named(&entry.columns, name)?);
                }
            }
        }
        if query.after.is_some() && !matches!(goal, Goal::Page) {
            return Err(Error::new(ErrorCode::BadArgument, "only a page takes a cursor"));
        }
        // The summary has the totals of each file, but sums only from format 2.
        let has_sums = summable(entry) == entry.summed();
        let consumer = match goal {
            Goal::Rows | Goal::References | Goal::Page => {
                let (is_paged, is_bare) =
                    (matches!(goal, Goal::Page), matches!(goal, Goal::References));
                (demand.order, demand.limit) = (Sequence::of(query, is_paged), query.limit);
                let is_total = demand.order.is_some_and(|sequence| sequence.is_total);
                projection = match is_bare {
                    true => Projection { has_paths: is_total, ..Projection::keys() },
                    false => showing,
                };
                shown = projection.columns.len();
                projection.breaks_ties = is_total && !entry.columns.is_empty();
                let mut paging = None;
                if let Some(sequence) = demand.order.filter(|_| is_paged) {
                    let identity = identity(query, &filter, sequence);
                    let after =
                        query.after.as_ref().map(|text| Bookmark::of_cursor(text, &identity));
                    let start = after.transpose()?;
                    start.iter().for_each(|start| filter.start_at(start.clone(), sequence));
                    demand.limit = Some(query.limit.unwrap_or(PAGE_ROWS).max(1).saturating_add(1));
                    paging = Some(Paging { identity, start });
                }
                Consumer::Rows(RowStream::new(demand.order, demand.limit, is_bare, paging))
            }
            Goal::Count => {
                (demand.limit, demand.takes_totals) = (query.limit, query.limit.is_none());
                buckets.push(0);
                Consumer::Count(Tally::new(1), query.limit.unwrap_or(u64::MAX))
            }
            Goal::Histogram(division) | Goal::Estimate(division) => {
                demand.is_estimate = matches!(goal, Goal::Estimate(_));
                buckets = bucket_starts(division, entry.value_type, &mut filter, extent)?;
                Consumer::Histogram(Tally::new(buckets.len()))
            }
            Goal::Sum => {
                (demand.takes_totals, filter.needs_sums) = (has_sums, true);
                buckets.push(0);
                Consumer::Sum(Grouper::new(
                    Grouping::Nothing,
                    Some(summable(entry).ok_or_else(no_sum)?),
                ))
            }
            Goal::Groups(name) => {
                let grouping = Grouping::named(name, &entry.columns, &mut projection)?;
                demand.takes_totals = has_sums && grouping.is_of_path();
                let limit = query.limit.and_then(|limit| limit.try_into().ok());
                Consumer::Groups(
                    Grouper::new(grouping, summable(entry)),
                    limit.unwrap_or(usize::MAX),
                )
            }
        };
        Ok(Self { consumer, filter, demand, buckets, projection, shown })
    }

    pub fn of_listing(
        entry: &Entry,
        extent: Option<(u64, u64)>,
        query: &ListQuery,
    ) -> Result<Self> {
        if query.needs_sums && summable(entry).is_none() {
            return Err(no_sum());
        }
        let summed = if query.needs_sums { summable(entry) } else { entry.summed() };
        let (folder, has_sums) = (Folder::of(query), summed == entry.summed());
        let projection = Projection { has_paths: true, ..Projection::default() };
        let setup = |consumer, filter, demand| {
            Ok(Self { consumer, filter, demand, buckets: Vec::new(), projection, shown: 0 })
        };
        if let Some(filtering) = &query.filter {
            let mut filter = Filter::new(filtering, entry)?;
            if !filter.passes_all(&folder.paths, extent) {
                filter.narrow_to(&[&query.folder[..], &query.prefix].concat());
                let grouping = Grouping::Entry(query.folder.len(), folder.paths.clone());
                let demand = Demand {
                    takes_totals: has_sums,
                    forced: filtering.forced,
                    ..Demand::default()
                };
                return setup(
                    Consumer::FilteredList(Grouper::new(grouping, summed), folder),
                    filter,
                    demand,
                );
            }
        }
        let takes_summary = has_sums && too_deep(&query.folder, deepest(entry.version)).is_none();
        let has_summaries = takes_summary
            && entry.levels.iter().all(|level| level.structure(StructureKind::SUMMARY).is_some());
        let limit = has_summaries.then_some(query.limit as u64 + 1);
        let demand = Demand { is_listing: true, takes_summary, limit, ..Demand::default() };
        let filter = folder.filter();
        setup(Consumer::List(Lister::new(folder, summed)), filter, demand)
    }
}

impl Consumer {
    /// Takes the subtrees that were counted and not fetched.
    pub fn take_counted(&mut self, scan: &mut Scan) -> Result<()> {
        match self {
            Self::Count(tally, _) | Self::Histogram(tally) => {
                scan.counted.drain(..).for_each(|(bucket, keys)| tally.add(bucket, keys));
            }
            Self::Sum(grouper) => {
                scan.counted.clear();
                grouper.totals_of(&[])?.sum.add(&std::mem::take(&mut scan.counted_sum));
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether nothing that the scan has left can change the answer.
    pub fn is_complete(&self, scan: &Scan) -> bool {
        match self {
            Self::Rows(stream) => stream.is_complete(),
            Self::Count(tally, limit) => tally.total >= *limit,
            Self::Histogram(_) => scan.demand.is_estimate,
            Self::List(lister) => scan.frontier().is_some_and(|rank| lister.is_complete(rank)),
            _ => false,
        }
    }

    /// Takes matches in a block of keys, unless it needs them as rows. Says whether it has.
    pub fn take_hits(
        &mut self,
        block: &Block,
        hits: &mut Vec<Hit>,
        buckets: &[u64],
    ) -> Result<bool> {
        match self {
            Self::Rows(stream) => stream.prepare(hits),
            Self::Count(tally, _) | Self::Histogram(tally) => {
                let values = block.values()?;
                tally.add_values(buckets, hits.iter().map(|hit| values[usize::from(hit.pair)]));
                return Ok(true);
            }
            _ => {}
        }
        Ok(false)
    }

    /// Takes matches in any order.
    pub fn take_rows(&mut self, batch: Batch, buckets: &[u64]) -> Result<()> {
        match self {
            Self::Rows(stream) => stream.take(batch),
            Self::Count(tally, _) | Self::Histogram(tally) => {
                tally.add_values(buckets, batch.rows.iter().map(|row| row.value));
            }
            Self::Sum(grouper) | Self::Groups(grouper, _) | Self::FilteredList(grouper, _) => {
                grouper.take(&batch)?;
            }
            Self::List(lister) => {
                let path = |at: usize| batch.bytes(&batch.rows[at].path);
                let order = first_by(batch.rows.len(), usize::MAX, &|a, b| path(a).cmp(path(b)));
                lister.take_keys(&mut order.into_iter().map(|at| (path(at), batch.rows[at].value)));
            }
        }
        Ok(())
    }

    /// Takes matches in a block of a summary, which has sums if values are `summed`.
    pub fn take_entries(
        &mut self,
        block: &Block,
        target: &Target,
        hits: &[Hit],
        summed: Option<ValueType>,
    ) -> Result<()> {
        let (paths, values, references) = (block.paths()?, block.values()?, block.references()?);
        let mut entries = Vec::new();
        for hit in hits {
            let (path, pair) = (paths.get(hit.path.into()), usize::from(hit.pair));
            let totals = Totals::decode(values[pair], references.get(pair), summed);
            let totals = totals.map_err(|error| error.within(target.want.location))?;
            match self {
                Self::Count(tally, _) => tally.add(0, file_of(path).map_or(0, |_| totals.count)),
                Self::Sum(grouper) | Self::Groups(grouper, _) | Self::FilteredList(grouper, _) => {
                    grouper.take_entry(path, &totals)?;
                }
                _ => entries.push((path.get(2..).unwrap_or_default(), totals)),
            }
        }
        if let Self::List(lister) = self {
            lister.take(&mut entries.into_iter());
        }
        Ok(())
    }

    pub fn outcome(
        &mut self,
        scan: &Scan,
        value_type: ValueType,
        resident_keys: u64,
    ) -> Result<Outcome> {
        Ok(match self {
            Self::Rows(stream) => stream.next_page().map_or(Outcome::Rows, Outcome::Page),
            Self::Count(tally, limit) => Outcome::Count(tally.total.min(*limit)),
            Self::Histogram(tally) => {
                Outcome::Histogram(tally.histogram(scan, value_type, resident_keys))
            }
            Self::Sum(grouper) => Outcome::Sum(grouper.totals_of(&[])?.sum.rounded(value_type)),
            Self::Groups(grouper, limit) => Outcome::Groups(grouper.groups(*limit)),
            Self::List(lister) => Outcome::Listing(lister.listing(value_type)),
            Self::FilteredList(grouper, folder) => {
                let mut entries = grouper.first(folder.limit + 1, false);
                Outcome::Listing(folder.listing(&mut entries, value_type, grouper.summed.is_some()))
            }
        })
    }
}
