//! What users may choose about writing.

use crate::indexing::IndexWishes;
use crate::layout::Layout;
use crate::publish::{DEFAULT_GRACE, Watcher};
use crate::{Column, ColumnType, Error, ErrorCode, Result};
use rscas_core::internal::ErrorExt;
use rscas_core::progress::Progress;
use std::time::Duration;

const MIN_MEMORY: usize = 1 << 20;
const MAX_PROPERTY_BYTES: usize = 2048;

/// How to write an index. The defaults suit most.
///
/// An index keeps the options that shape its files (`column`, `index`, `no_index`, `format_version`,
/// `abbrev`, `compact`, `leaf_size` and `part_bytes`) from when it was created, so
/// [`LiveIndex::open`](crate::LiveIndex::open) passes over those.
#[derive(Clone)]
#[must_use]
pub struct WriteOptions {
    pub(crate) layout: Layout,
    pub(crate) memory: usize,
    pub(crate) threads: usize,
    pub(crate) memory_keys: usize,
    pub(crate) grace: Duration,
    pub(crate) title: Option<String>,
    pub(crate) link_template: Option<String>,
    pub(crate) exclude: Vec<String>,
    pub(crate) columns: Vec<Column>,
    pub(crate) index_wishes: IndexWishes,
    pub(crate) progress: Progress,
    pub(crate) watcher: Option<Watcher>,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self {
            layout: Layout::default(),
            memory: 1 << 30,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            memory_keys: 1 << 20,
            grace: DEFAULT_GRACE,
            title: None,
            link_template: None,
            exclude: Vec::new(),
            columns: Vec::new(),
            index_wishes: IndexWishes::default(),
            progress: Progress::default(),
            watcher: None,
        }
    }
}

impl WriteOptions {
    /// Sets the memory for sorting, past which keys spill to the index's folder. Default: 1 GiB.
    pub fn memory(mut self, bytes: usize) -> Self {
        self.memory = bytes;
        self
    }

    /// Sets the most threads. Default: one for each core.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// Sets how many keys fill the memory trie of a live index. Default: 1,048,576. It is also
    /// full when it takes a quarter of `memory`.
    pub fn memory_keys(mut self, keys: usize) -> Self {
        self.memory_keys = keys.max(1);
        self
    }

    /// Sets how long the parts that a version drops stay, for readers of the one before. Default: an hour.
    pub fn grace(mut self, grace: Duration) -> Self {
        self.grace = grace;
        self
    }

    /// Sets the format. Default: the newest, 2. Readers of release 0.1 need 1.
    pub fn format_version(mut self, version: u32) -> Self {
        self.layout.version = version;
        self
    }

    /// Adds an extra column, after those added before. There may be 64.
    pub fn column(mut self, name: impl Into<String>, column_type: ColumnType) -> Self {
        self.columns.push(Column::new(name, column_type));
        self
    }

    /// Indexes a column, `ref`, or `all` of them, whatever that costs. By default the data decides.
    pub fn index(mut self, column: impl Into<String>) -> Self {
        self.index_wishes.forced.push(column.into());
        self
    }

    /// Gives a column, `ref`, or `all` of them no index. Conditions on them then read many rows.
    pub fn no_index(mut self, column: impl Into<String>) -> Self {
        self.index_wishes.refused.push(column.into());
        self
    }

    /// Keeps only the first 4 to 64 digits of each hexadecimal id. Ids are most of an index.
    pub fn abbrev(mut self, digits: u8) -> Self {
        self.layout.abbrev = Some(digits);
        self
    }

    /// Builds the interleaved trie alone: under a third of the size, but slow over a wide range.
    pub fn compact(mut self, is_compact: bool) -> Self {
        self.layout.is_compact = is_compact;
        self
    }

    /// Sets about how many keys a block holds. By default that follows from the number of keys.
    pub fn leaf_size(mut self, keys: usize) -> Self {
        self.layout.leaf_size = Some(keys);
        self
    }

    /// Sets the largest size of a file. Default: 24 MiB.
    pub fn part_bytes(mut self, bytes: u64) -> Self {
        self.layout.part_bytes = bytes;
        self
    }

    /// Sets the index's name for people.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = Some(title.into());
        self
    }

    /// Sets the URL of a key, with `{ref}` and `{path}` to fill in.
    pub fn link_template(mut self, template: impl Into<String>) -> Self {
        self.link_template = Some(template.into());
        self
    }

    /// Keeps the paths that match `pattern` out of the index, now and in later writes. Keys that it
    /// has already stay. The index remembers the pattern in its entry file, which anyone can read.
    pub fn exclude(mut self, pattern: impl Into<String>) -> Self {
        self.exclude.push(pattern.into());
        self
    }

    pub(super) fn checked_memory(&self) -> Result<usize> {
        match self.memory < MIN_MEMORY {
            true => Err(Error::new(
                ErrorCode::BadArgument,
                format!("the memory must be at least {}MiB", MIN_MEMORY >> 20),
            )),
            false => Ok(self.memory),
        }
    }
}

impl std::fmt::Debug for WriteOptions {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("WriteOptions");
        fields.field("memory", &self.memory).field("threads", &self.threads).finish_non_exhaustive()
    }
}

pub(super) fn check_property(name: &str, text: &str) -> Result<()> {
    if text.len() <= MAX_PROPERTY_BYTES {
        return Ok(());
    }
    let cause = format!("the {name} has {} bytes; the limit is {MAX_PROPERTY_BYTES}", text.len());
    Err(Error::new(ErrorCode::BadArgument, cause))
}
