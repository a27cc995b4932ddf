//! Which entries of a folder to list.

use super::Query;

/// Which entries of a folder to list.
#[derive(Clone, Debug)]
#[must_use]
pub struct ListQuery {
    pub(crate) folder: Vec<u8>,
    pub(crate) prefix: Vec<u8>,
    pub(crate) after: Option<Vec<u8>>,
    pub(crate) limit: usize,
    pub(crate) filter: Option<Query>,
    pub(crate) needs_sums: bool,
    pub(crate) max_bytes: Option<u64>,
}

impl ListQuery {
    /// Lists the first 1,000 entries of `folder`, which is a path and not a pattern.
    pub fn new(folder: impl AsRef<[u8]>) -> Self {
        let folder = folder.as_ref();
        let mut folder = [if folder.starts_with(b"/") { &b""[..] } else { b"/" }, folder].concat();
        if !folder.ends_with(b"/") {
            folder.push(b'/');
        }
        Self {
            folder,
            prefix: Vec::new(),
            after: None,
            limit: 1000,
            filter: None,
            needs_sums: false,
            max_bytes: None,
        }
    }

    /// Counts only the keys that match `query`, and leaves out the entries that have none.
    pub fn filter(mut self, query: Query) -> Self {
        self.filter = Some(query);
        self
    }

    /// Gives each entry its sum even in format 1, where that reads every key below the folder.
    pub fn sum(mut self, needs_sums: bool) -> Self {
        self.needs_sums = needs_sums;
        self
    }

    /// Keeps the names that start with `prefix`.
    pub fn prefix(mut self, prefix: impl AsRef<[u8]>) -> Self {
        self.prefix = prefix.as_ref().to_vec();
        self
    }

    /// Starts where an earlier page ended.
    pub fn after(mut self, next: impl AsRef<[u8]>) -> Self {
        self.after = Some(next.as_ref().to_vec());
        self
    }

    /// Sets the most entries in the page, at least one.
    pub fn limit(mut self, limit: usize) -> Self {
        self.limit = limit.clamp(1, u32::MAX as usize / 2);
        self
    }

    /// Fails, before fetching, rather than fetch more than this.
    pub fn max_bytes(mut self, bytes: u64) -> Self {
        self.max_bytes = Some(bytes);
        self
    }
}
