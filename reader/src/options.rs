//! What users may choose about reading.

use std::time::Duration;

/// How to open an index. The defaults suit most.
#[derive(Clone, Debug)]
#[must_use]
#[cfg_attr(not(feature = "http"), allow(dead_code, reason = "most are for HTTP"))]
pub struct OpenOptions {
    pub(crate) cache_bytes: usize,
    pub(crate) whole_part_bytes: u64,
    pub(crate) headers: Vec<(String, String)>,
    pub(crate) timeout: Duration,
    pub(crate) threads: usize,
}

impl Default for OpenOptions {
    fn default() -> Self {
        let timeout = Duration::from_secs(20);
        Self {
            cache_bytes: 256 << 20,
            whole_part_bytes: 256 << 20,
            headers: Vec::new(),
            timeout,
            threads: usize::MAX,
        }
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

    /// Sets the most threads of one long scan. Default: one for each core.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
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
