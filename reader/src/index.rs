//! An open index, and the questions that it answers.

use crate::backend::Backend;
use crate::execution::{Execution, Task};
use crate::options::OpenOptions;
use crate::rows::{References, Rows};
use crate::shared::{Shared, Stats};
use crate::snapshot::Snapshot;
use rscas_core::format::Entry;
use rscas_core::internal::Ordinal;
use rscas_core::search::{Explanation, Goal, Outcome};
use rscas_core::{
    Buckets, Column, ColumnIndex, Group, Histogram, ListQuery, Listing, Page, Plan, Query, Result,
    Sum, Value, ValueType,
};
use std::path::Path;
use std::sync::Arc;

/// What an index holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// How many keys.
    pub keys: u64,
    /// The type of the values.
    pub value_type: ValueType,
    /// Its extra columns.
    pub columns: Vec<Column>,
    /// What it keeps to answer questions about columns quickly.
    pub indexes: Vec<ColumnIndex>,
    /// The least value, unless there are no keys.
    pub min: Option<Value>,
    /// The greatest value, unless there are no keys.
    pub max: Option<Value>,
    /// The size of its files.
    pub bytes: u64,
    /// How many keys each level on disk holds, the largest first.
    pub levels: Vec<u64>,
    /// The version of its format.
    pub format_version: u32,
    /// How many digits of each hexadecimal id it keeps, unless all.
    pub abbrev: Option<u8>,
    /// Its name for people.
    pub title: Option<String>,
    /// The URL of a key, with `{ref}` and `{path}` to fill in.
    pub link_template: Option<String>,
}

/// An open index. Clones share one cache, and any number of threads may query at once.
///
/// Every answer comes from one version. The index keeps to the version that it opened until
/// [`Index::refresh`], or until a query finds that version's files gone.
#[derive(Clone)]
pub struct Index(Arc<Shared>);

impl Index {
    /// Opens a folder, or an `http://` or `https://` URL.
    pub fn open(place: impl AsRef<Path>) -> Result<Self> {
        Self::open_with(place, &OpenOptions::default())
    }

    /// Opens a folder or a URL, with options.
    pub fn open_with(place: impl AsRef<Path>, options: &OpenOptions) -> Result<Self> {
        let backend = Backend::new(place.as_ref(), options)?;
        let entry = backend.entry()?;
        Ok(Self(Shared::new(Snapshot::new(backend, entry, options.threads), false)))
    }

    /// Moves to the newest version. Queries that have started keep theirs.
    pub fn refresh(&self) -> Result<()> {
        self.0.refresh()
    }

    /// What it holds.
    pub fn info(&self) -> Info {
        let snapshot = self.snapshot();
        let (entry, range) = (&snapshot.entry, snapshot.value_range());
        let value = |ordinal| Value::from_ordinal(entry.value_type, ordinal);
        Info {
            keys: snapshot.keys(),
            value_type: entry.value_type,
            columns: entry.columns.clone(),
            indexes: entry.indexes(),
            min: range.map(|(min, _)| value(min)),
            max: range.map(|(_, max)| value(max)),
            bytes: entry.bytes(),
            levels: entry.levels.iter().map(|level| level.keys()).collect(),
            format_version: entry.version,
            abbrev: entry.abbrev(),
            title: entry.property("title").map(str::to_owned),
            link_template: entry.property("link").map(str::to_owned),
        }
    }

    /// What it has cost so far.
    pub fn stats(&self) -> Stats {
        self.0.stats()
    }

    /// The matching keys. They are read as they are asked for, so memory does not grow with them.
    pub fn query(&self, query: &Query) -> Result<Rows> {
        Execution::start(&self.0, Task::Find(query.clone(), Goal::Rows)).map(Rows::new)
    }

    /// Some of the matching keys: as many as the query's limit, or else 50, from its cursor on.
    ///
    /// Pages neither repeat nor skip a row. They are in ascending order of value unless the query
    /// says otherwise, and rows of one value go by path and reference.
    pub fn page(&self, query: &Query) -> Result<Page> {
        self.page_with_columns(query).map(|(page, _)| page)
    }

    /// The references of the matching keys, each once.
    pub fn references(&self, query: &Query) -> Result<References> {
        Execution::start(&self.0, Task::Find(query.clone(), Goal::References))
            .map(Rows::new)
            .map(References)
    }

    /// How many keys match, exactly.
    pub fn count(&self, query: &Query) -> Result<u64> {
        self.answer(Task::Find(query.clone(), Goal::Count), |outcome| match outcome {
            Outcome::Count(count) => Some(count),
            _ => None,
        })
    }

    /// The sum of the matching values, which may not be times.
    pub fn sum(&self, query: &Query) -> Result<Sum> {
        self.answer(Task::Find(query.clone(), Goal::Sum), |outcome| match outcome {
            Outcome::Sum(sum) => Some(sum),
            _ => None,
        })
    }

    /// The count and sum of the matching keys by `path`, `folder`, `extension`, `ref` or a column:
    /// the greatest count first, then by name. There may be a million groups before the limit.
    pub fn groups(&self, query: &Query, by: &str) -> Result<Vec<Group>> {
        self.answer(Task::Find(query.clone(), Goal::Groups(by.to_owned())), |outcome| match outcome
        {
            Outcome::Groups(groups) => Some(groups),
            _ => None,
        })
    }

    /// How many keys match in each bucket of values, exactly.
    pub fn histogram(&self, query: &Query, buckets: &Buckets) -> Result<Histogram> {
        self.tally(query, Goal::Histogram(buckets.clone()))
    }

    /// A histogram from the directory alone, which reads no keys.
    pub fn estimate(&self, query: &Query, buckets: &Buckets) -> Result<Histogram> {
        self.tally(query, Goal::Estimate(buckets.clone()))
    }

    /// One page of a folder's entries.
    pub fn list(&self, query: &ListQuery) -> Result<Listing> {
        self.answer(Task::List(query.clone()), |outcome| match outcome {
            Outcome::Listing(listing) => Some(listing),
            _ => None,
        })
    }

    /// What [`Index::query`] would fetch over HTTP. It reads no keys.
    pub fn explain(&self, query: &Query) -> Result<Plan> {
        Ok(self.plan(query, Goal::Rows)?.plan)
    }

    fn tally(&self, query: &Query, goal: Goal) -> Result<Histogram> {
        self.answer(Task::Find(query.clone(), goal), |outcome| match outcome {
            Outcome::Histogram(histogram) => Some(histogram),
            _ => None,
        })
    }

    fn answer<T>(&self, task: Task, pick: impl FnOnce(Outcome) -> Option<T>) -> Result<T> {
        let outcome = Execution::start(&self.0, task)?.finish()?;
        Ok(pick(outcome).unwrap_or_else(|| unreachable!("each task has one kind of outcome")))
    }
}

/// What writers and the command need of an [`Index`], beside its lasting methods.
pub trait IndexExt {
    /// The index that a writer shows its versions in, starting with `entry`.
    fn for_writer(folder: &Path, entry: Entry, cache_bytes: usize) -> Self;

    /// The version that new queries see.
    fn snapshot(&self) -> Arc<Snapshot>;

    /// Replaces the version that new queries see.
    fn change(&self, change: impl FnOnce(&mut Snapshot));

    /// As [`Index::page`], with the column that each of a row's cells is in.
    fn page_with_columns(&self, query: &Query) -> Result<(Page, Vec<Column>)>;

    /// What a search for `goal` would fetch over HTTP.
    fn plan(&self, query: &Query, goal: Goal) -> Result<Explanation>;
}

impl IndexExt for Index {
    fn for_writer(folder: &Path, entry: Entry, cache_bytes: usize) -> Self {
        let backend = Backend::local(folder, cache_bytes);
        Self(Shared::new(Snapshot::new(backend, Arc::new(entry), usize::MAX), true))
    }

    fn snapshot(&self) -> Arc<Snapshot> {
        self.0.snapshot()
    }

    fn change(&self, change: impl FnOnce(&mut Snapshot)) {
        self.0.change(change);
    }

    fn page_with_columns(&self, query: &Query) -> Result<(Page, Vec<Column>)> {
        crate::rows::page(Execution::start(&self.0, Task::Find(query.clone(), Goal::Page))?)
    }

    fn plan(&self, query: &Query, goal: Goal) -> Result<Explanation> {
        self.answer(Task::Explain(query.clone(), goal), |outcome| match outcome {
            Outcome::Plan(explanation) => Some(explanation),
            _ => None,
        })
    }
}

impl std::fmt::Debug for Index {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Index").field(&self.snapshot().name()).finish()
    }
}
