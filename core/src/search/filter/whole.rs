//! All that a row must meet to match a query.

use super::cells::CellTest;
use super::paths::{PathFilter, View};
use crate::format::{Entry, Field, StructureKind, Verdict, digest, push_varint};
use crate::key::Key;
use crate::pattern::Conditions;
use crate::search::order::{Bookmark, RowOrder};
use crate::search::question::Query;
use crate::{Bound, Result, tail};
use std::ops::{Range, RangeInclusive};

/// A query's patterns, bounds and conditions, for one index.
pub struct Filter {
    pub(crate) paths: PathFilter,
    /// The least ordinal that matches. None does if it is above `max`.
    pub(crate) min: u64,
    pub(crate) max: u64,
    pub(crate) conditions: Vec<CellTest>,
    /// Where a page starts. It only prunes the directory; the collector drops the earlier rows.
    pub(crate) page_start: Option<(Bookmark, RowOrder)>,
}

impl Filter {
    /// It passes these paths, whatever else their rows hold.
    pub(crate) fn of_paths(paths: PathFilter) -> Self {
        Self { paths, min: 0, max: u64::MAX, conditions: Vec::new(), page_start: None }
    }

    pub(crate) fn new(query: &Query, entry: &Entry) -> Result<Self> {
        let patterns =
            Conditions::parse(&query.included, &query.excluded, query.ignores_case, &query.words)?;
        let range = Bound::range(query.min.as_ref(), query.max.as_ref(), entry.value_type)?;
        let (min, max) = range.unwrap_or((1, 0));
        let conditions = CellTest::all(&query.conditions, entry)?;
        Ok(Self { paths: PathFilter::of(patterns), min, max, conditions, page_start: None })
    }

    /// The same test of blocks, for another thread.
    #[cfg(not(target_family = "wasm"))]
    pub(crate) fn fresh(&self) -> Self {
        let conditions = self.conditions.clone();
        Self { min: self.min, max: self.max, conditions, ..Self::of_paths(self.paths.fresh()) }
    }

    /// The ordinals that match.
    pub fn values(&self) -> RangeInclusive<u64> {
        self.min..=self.max
    }

    /// Its conditions on one field.
    pub(crate) fn tests_of(&self, field: Field) -> impl Iterator<Item = &CellTest> {
        self.conditions.iter().filter(move |test| test.field() == field)
    }

    /// Passes over the blocks whose rows all come before `start`.
    pub(crate) fn start_at(&mut self, start: Bookmark, order: RowOrder) {
        match (order.is_by_path, order.is_descending) {
            (true, _) => {}
            (_, true) => self.max = self.max.min(start.value),
            _ => self.min = self.min.max(start.value),
        }
        self.page_start = Some((start, order));
    }

    /// Whether the path alone decides, for rows whose values span `extent`.
    pub(crate) fn is_of_paths(&self, extent: Option<(u64, u64)>) -> bool {
        let passes_values = extent.is_none_or(|(min, max)| self.min <= min && max <= self.max);
        self.conditions.is_empty() && passes_values
    }

    /// Whether every such row with one of these paths is known to match.
    pub(crate) fn passes_all(
        &mut self,
        paths: &Range<Vec<u8>>,
        extent: Option<(u64, u64)>,
    ) -> bool {
        if paths.is_empty() {
            return true;
        }
        let view = View::of(StructureKind::INTERLEAVED);
        self.is_of_paths(extent)
            && self.paths.test(&view).between(&paths.start, &paths.end) == Verdict::All
    }

    /// All that decides which rows a query has, and in which order. Its limit and shown columns do
    /// not. Cursors are sealed with this, and they stand in links, so its bytes must never change.
    pub(crate) fn identity(&self, query: &Query, order: RowOrder) -> Vec<u8> {
        let flags = [query.ignores_case, order.is_by_path, order.is_descending];
        let mut out = flags.map(u8::from).to_vec();
        for texts in [&query.included, &query.excluded, &query.words] {
            for text in texts {
                tail::push_cell(Some(text), &mut out);
            }
            tail::push_cell(None, &mut out);
        }
        push_varint(&mut out, self.min);
        push_varint(&mut out, self.max);
        // A sum, since the order of the conditions means nothing.
        let mut conditions = 0u64;
        for test in &self.conditions {
            conditions = conditions.wrapping_add(digest(&test.identity()));
        }
        push_varint(&mut out, conditions);
        out
    }
}

/// A query's patterns, bounds and conditions, as a test of single keys.
pub struct KeyTest(Filter);

impl KeyTest {
    /// The test for the keys of this index.
    pub fn new(query: &Query, entry: &Entry) -> Result<Self> {
        Filter::new(query, entry).map(Self)
    }

    /// Whether `key`, which has all its cells, matches.
    pub fn matches(&mut self, key: Key) -> bool {
        let Self(filter) = self;
        filter.values().contains(&key.value)
            && filter.paths.test(&View::of(StructureKind::INTERLEAVED)).matches(key.path, 0)
            && filter.conditions.iter_mut().all(|test| test.passes_tail(key.tail))
    }
}
