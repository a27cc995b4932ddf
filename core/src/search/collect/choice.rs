//! Turns a question into a filter and the collector of its answer.

use super::buckets::bucket_starts;
use super::collector::Collector;
use super::groups::{GroupOptions, Grouper, Grouping};
use super::listing::{FolderPage, Lister};
use super::rows::{Paging, RowCollector, as_count};
use super::tally::{Purpose, Tally};
use crate::error::ErrorExt;
use crate::format::summary::{deepest, too_deep};
use crate::format::{Entry, Level, StructureKind};
use crate::search::filter::Filter;
use crate::search::needs::Projection;
use crate::search::order::{Bookmark, RowOrder};
use crate::search::question::{ForcedPlan, Goal, ListQuery, Query, Shown, column_named};
use crate::{Error, ErrorCode, Result, ValueType};

/// The rows of a page, unless its query has a limit.
const PAGE_ROWS: u64 = 50;

/// What a search is made of.
pub(crate) struct Setup {
    pub filter: Filter,
    pub collector: Box<dyn Collector>,
    pub forced: Option<ForcedPlan>,
    pub max_bytes: Option<u64>,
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
        // Every goal checks the names, so that a mistake in one is never passed over.
        let shown = shown_columns(query, entry)?;
        if query.after.is_some() && !matches!(goal, Goal::Page) {
            return Err(Error::new(ErrorCode::BadArgument, "only a page takes a cursor"));
        }
        let collector: Box<dyn Collector> = match goal {
            Goal::Rows | Goal::References | Goal::Page => {
                Box::new(row_collector(entry, query, goal, shown, &mut filter)?)
            }
            Goal::Count => Box::new(Tally::new(Purpose::Count { limit: query.limit }, vec![0])),
            Goal::Histogram(buckets) | Goal::Estimate(buckets) => {
                let value_type = entry.value_type;
                let starts = bucket_starts(buckets, value_type, &mut filter, extent)?;
                let is_estimate = matches!(goal, Goal::Estimate(_));
                let purpose = Purpose::Histogram { value_type, end: filter.max, is_estimate };
                Box::new(Tally::new(purpose, starts))
            }
            Goal::Sum => grouper(entry, Grouping::Nothing, Some(type_to_sum(entry)?), None),
            Goal::Groups(name) => {
                let grouping = Grouping::named(name, &entry.columns)?;
                grouper(entry, grouping, summable(entry), query.limit)
            }
        };
        Ok(Self { filter, collector, forced: query.forced, max_bytes: query.max_bytes })
    }

    /// For a listing of such an index.
    pub fn of_listing(
        entry: &Entry,
        extent: Option<(u64, u64)>,
        query: &ListQuery,
    ) -> Result<Self> {
        let summed = if query.needs_sums { Some(type_to_sum(entry)?) } else { entry.summed() };
        let page = FolderPage::of(query, entry.value_type, summed.is_some());
        let mut max_bytes = query.max_bytes;
        if let Some(rows) = &query.filter {
            max_bytes = max_bytes.or(rows.max_bytes);
            let mut filter = Filter::new(rows, entry)?;
            if !filter.passes_all(&page.paths, extent) {
                filter.paths.narrow_to(&[&query.folder[..], &query.prefix].concat());
                let collector = grouper(entry, Grouping::Entry(page), summed, None);
                return Ok(Self { filter, collector, forced: rows.forced, max_bytes });
            }
        }
        let is_too_deep = too_deep(&query.folder, deepest(entry.version)).is_some();
        let allows_summary = summed == entry.summed() && !is_too_deep;
        let has_summary = |level: &Level| level.structure(StructureKind::SUMMARY).is_some();
        let filter = Filter::of_paths(page.path_filter());
        let lister = Lister::new(page, allows_summary, entry.levels.iter().all(has_summary));
        Ok(Self { filter, collector: Box::new(lister), forced: None, max_bytes })
    }
}

/// Paths, references, and the cells that a query shows.
fn shown_columns(query: &Query, entry: &Entry) -> Result<Projection> {
    let mut shown = Projection { has_paths: true, has_references: true, ..Projection::default() };
    match &query.shown {
        Shown::All => shown.columns.extend(0..entry.columns.len()),
        Shown::Named(names) => {
            for name in names {
                shown.include(column_named(&entry.columns, name)?);
            }
        }
    }
    Ok(shown)
}

fn row_collector(
    entry: &Entry,
    query: &Query,
    goal: &Goal,
    mut projection: Projection,
    filter: &mut Filter,
) -> Result<RowCollector> {
    let is_paged = matches!(goal, Goal::Page);
    let gives_references = matches!(goal, Goal::References);
    let order = RowOrder::of(query, is_paged);
    let is_total = order.is_some_and(|order| order.is_total);
    if gives_references {
        projection.has_paths = is_total;
        projection.columns.clear();
    }
    projection.breaks_ties = is_total && !entry.columns.is_empty();
    let mut limit = query.limit;
    let mut paging = None;
    if let Some(order) = order.filter(|_| is_paged) {
        let identity = filter.identity(query, order);
        let mut start = None;
        if let Some(cursor) = &query.after {
            let bookmark = start.insert(Bookmark::of_cursor(cursor, &identity)?);
            filter.start_at(bookmark.clone(), order);
        }
        limit = Some(query.limit.unwrap_or(PAGE_ROWS).max(1).saturating_add(1));
        paging = Some(Paging::new(identity, start));
    }
    Ok(RowCollector::new(projection, order, limit, gives_references, paging))
}

fn grouper(
    entry: &Entry,
    grouping: Grouping,
    summed: Option<ValueType>,
    limit: Option<u64>,
) -> Box<dyn Collector> {
    let is_summary_enough = summed == entry.summed();
    let limit = limit.map_or(usize::MAX, as_count);
    Box::new(Grouper::new(GroupOptions { grouping, summed, is_summary_enough, limit }))
}

/// The type of an index's values, unless they are times, whose sum means nothing.
fn summable(entry: &Entry) -> Option<ValueType> {
    Some(entry.value_type).filter(|&value_type| value_type != ValueType::Time)
}

fn type_to_sum(entry: &Entry) -> Result<ValueType> {
    let refusal = || Error::new(ErrorCode::BadArgument, "the values are times, which have no sum");
    summable(entry).ok_or_else(refusal)
}
