//! Reads an index from a folder or a URL, by driving the query engine of `rscas-core`.

mod address;
mod http;
mod local;
mod run;
mod snapshot;

pub(crate) use address::Address;
pub(crate) use http::{MAX_TIMEOUT, checked_header};
pub(crate) use local::{ensure_local, read_entry};
pub use run::{References, Rows};
pub(crate) use snapshot::{Resident, Snapshot};

use crate::{Buckets, Histogram, ListQuery, Listing, Plan, Query, Result, Value, ValueType, lock};
use rscas_core::format::Entry;
use rscas_core::search::{Goal, Outcome};
use run::{Run, Task};
use snapshot::Backend;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// How to open an index. The defaults suit most.
#[derive(Clone, Debug)]
#[must_use]
pub struct OpenOptions {
    cache_bytes: usize,
    whole_part_bytes: u64,
    headers: Vec<(String, String)>,
    timeout: Duration,
}

impl Default for OpenOptions {
    fn default() -> Self {
        let timeout = Duration::from_secs(20);
        Self { cache_bytes: 256 << 20, whole_part_bytes: 256 << 20, headers: Vec::new(), timeout }
    }
}

impl OpenOptions {
    /// Sets the memory for decoded blocks, which the queries of the index share. Default: 256 MiB.
    pub fn cache_bytes(mut self, bytes: usize) -> Self {
        self.cache_bytes = bytes;
        self
    }

    /// Sets the memory for whole parts, from a host whose ranges do not work. Default: 256 MiB.
    pub fn whole_part_bytes(mut self, bytes: u64) -> Self {
        self.whole_part_bytes = bytes;
        self
    }

    /// Adds a header to every request.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.headers.push((name.into(), value.into()));
        self
    }

    /// Sets how long a request may make no progress before it is tried again. Default: 20 s.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }
}

/// What an index holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// How many keys.
    pub keys: u64,
    /// The type of the values.
    pub value_type: ValueType,
    /// The least value, unless there are no keys.
    pub min: Option<Value>,
    /// The greatest value, unless there are no keys.
    pub max: Option<Value>,
    /// The size of its files.
    pub bytes: u64,
    /// How many keys each level on disk holds, the largest first.
    pub levels: Vec<u64>,
    /// Its name for people.
    pub title: Option<String>,
    /// The URL of a key, with `{ref}` and `{path}` to fill in.
    pub link_template: Option<String>,
}

/// What an open index has cost so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// HTTP requests or, in a folder, reads of a block, a page or the entry file.
    pub requests: u64,
    /// Their bytes.
    pub bytes: u64,
    /// Blocks and pages that the cache supplied.
    pub cache_hits: u64,
    /// Batches of requests that finished queries waited for, one after another.
    pub round_trips: u64,
    /// Trie nodes that finished queries visited.
    pub nodes: u64,
    /// Blocks that finished queries searched.
    pub blocks: u64,
}

struct Shared {
    current: Mutex<Arc<Snapshot>>,
    /// Its writer installs each version, so the entry file is never read again.
    is_written_here: bool,
    work: Mutex<Stats>,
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
        Ok(Self::of(Snapshot::new(backend, entry), false))
    }

    /// The index that a writer shows its versions in, starting with `entry`.
    pub(crate) fn for_writer(folder: &Path, entry: Entry, cache_bytes: usize) -> Self {
        Self::of(Snapshot::new(Backend::local(folder, cache_bytes), Arc::new(entry)), true)
    }

    fn of(snapshot: Snapshot, is_written_here: bool) -> Self {
        let current = Mutex::new(Arc::new(snapshot));
        Self(Arc::new(Shared { current, is_written_here, work: Mutex::default() }))
    }

    pub(crate) fn snapshot(&self) -> Arc<Snapshot> {
        lock(&self.0.current).clone()
    }

    /// Replaces the version that new queries see.
    pub(crate) fn change(&self, change: impl FnOnce(&mut Snapshot)) {
        change(Arc::make_mut(&mut lock(&self.0.current)));
    }

    /// Moves to the newest version. Queries that have started keep theirs.
    pub fn refresh(&self) -> Result<()> {
        if !self.0.is_written_here {
            let entry = self.snapshot().newest_entry()?;
            self.change(|snapshot| snapshot.move_to(entry));
        }
        Ok(())
    }

    /// What it holds.
    pub fn info(&self) -> Info {
        let snapshot = self.snapshot();
        let (entry, range) = (&snapshot.entry, snapshot.value_range());
        let value = |ordinal| Value::from_ordinal(entry.value_type, ordinal);
        Info {
            keys: snapshot.keys(),
            value_type: entry.value_type,
            min: range.map(|(min, _)| value(min)),
            max: range.map(|(_, max)| value(max)),
            bytes: entry.bytes(),
            levels: entry.levels.iter().map(|level| level.keys()).collect(),
            title: entry.property("title").map(str::to_owned),
            link_template: entry.property("link").map(str::to_owned),
        }
    }

    /// What it has cost so far.
    pub fn stats(&self) -> Stats {
        let traffic = self.snapshot().traffic();
        Stats {
            requests: traffic.requests,
            bytes: traffic.bytes,
            cache_hits: traffic.cache_hits,
            ..*lock(&self.0.work)
        }
    }

    /// The matching keys. They are read as they are asked for, so memory does not grow with them.
    pub fn query(&self, query: &Query) -> Result<Rows> {
        Run::start(self, Task::Find(query.clone(), Goal::Rows)).map(Rows::new)
    }

    /// The references of the matching keys, each once.
    pub fn references(&self, query: &Query) -> Result<References> {
        Run::start(self, Task::Find(query.clone(), Goal::References)).map(Rows::new).map(References)
    }

    /// How many keys match, exactly.
    pub fn count(&self, query: &Query) -> Result<u64> {
        self.answer(Task::Find(query.clone(), Goal::Count), |outcome| match outcome {
            Outcome::Count(count) => Some(count),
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
        self.plan(query, Goal::Rows)
    }

    pub(crate) fn plan(&self, query: &Query, goal: Goal) -> Result<Plan> {
        self.answer(Task::Explain(query.clone(), goal), |outcome| match outcome {
            Outcome::Plan(plan) => Some(plan),
            _ => None,
        })
    }

    fn tally(&self, query: &Query, goal: Goal) -> Result<Histogram> {
        self.answer(Task::Find(query.clone(), goal), |outcome| match outcome {
            Outcome::Histogram(histogram) => Some(histogram),
            _ => None,
        })
    }

    fn answer<T>(&self, task: Task, pick: impl FnOnce(Outcome) -> Option<T>) -> Result<T> {
        let outcome = Run::start(self, task)?.finish()?;
        Ok(pick(outcome).unwrap_or_else(|| unreachable!("each task has one kind of outcome")))
    }
}

impl std::fmt::Debug for Index {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Index").field(&self.snapshot().name()).finish()
    }
}
