//! The patterns whose paths never enter an index. A property remembers them.

use crate::{Error, ErrorCode, Query, Result, Value, ValueType};
use rscas_core::column::CellRef;
use rscas_core::destination::{Destination, KeySink};
use rscas_core::format::Entry;
use rscas_core::internal::ErrorExt;
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, rooted_path};
use rscas_core::search::KeyTest;
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub(super) const PROPERTY: &str = "exclude";
/// No path holds it, so no pattern needs to.
const SEPARATOR: &str = "\0";
/// Every cold query downloads them.
const MAX_BYTES: usize = 8192;

/// Patterns that are known to parse.
#[derive(Clone, Default)]
pub(crate) struct Exclusions(BTreeSet<String>);

impl Exclusions {
    pub fn of(entry: &Entry) -> Result<Self> {
        let patterns = entry.property(PROPERTY).into_iter().flat_map(|text| text.split(SEPARATOR));
        Self::default().with(patterns)
    }

    pub(super) fn with<'a>(mut self, patterns: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        self.0.extend(patterns.into_iter().map(str::to_owned));
        let bytes = self.text().map_or(0, |text| text.len());
        let cause = if self.patterns().any(|pattern| pattern.contains(SEPARATOR)) {
            "a pattern to exclude holds a NUL byte".to_owned()
        } else if bytes > MAX_BYTES {
            format!("the patterns to exclude have {bytes} bytes; the limit is {MAX_BYTES}")
        } else {
            let test = self.query().map(|query| KeyTest::new(&query, &Entry::new(ValueType::Int)));
            return test.transpose().map(|_| self);
        };
        Err(Error::new(ErrorCode::BadArgument, cause))
    }

    pub fn patterns(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    pub(super) fn text(&self) -> Option<String> {
        (!self.0.is_empty()).then(|| self.patterns().collect::<Vec<_>>().join(SEPARATOR))
    }

    /// The query for the keys that they match, if there are any patterns.
    pub fn query(&self) -> Option<Query> {
        (!self.0.is_empty()).then(|| self.patterns().fold(Query::default(), Query::or))
    }

    pub(super) fn test(&self) -> PathTest {
        let test =
            self.query().and_then(|query| KeyTest::new(&query, &Entry::new(ValueType::Int)).ok());
        PathTest { test, scratch: Vec::new() }
    }

    /// A destination that passes on to `inner` what they do not match.
    pub fn before<'a>(&'a self, inner: &'a dyn Destination) -> Sieve<'a> {
        Sieve { exclusions: self, inner, excluded: AtomicU64::new(0) }
    }
}

/// One thread's way to ask.
pub(super) struct PathTest {
    test: Option<KeyTest>,
    scratch: Vec<u8>,
}

impl PathTest {
    /// Whether a user's path is excluded. One that is no path is left for the sink to refuse.
    pub fn excludes(&mut self, path: &[u8]) -> bool {
        let Some(test) = &mut self.test else { return false };
        let value = Value::Int(0).ordinal();
        rooted_path(path, &mut self.scratch)
            .is_ok_and(|path| test.matches(Key { path, value, tail: &[] }))
    }
}

/// Stops excluded rows before they can reach a spill file.
pub(crate) struct Sieve<'a> {
    exclusions: &'a Exclusions,
    inner: &'a dyn Destination,
    excluded: AtomicU64,
}

impl Sieve<'_> {
    /// How many rows it has stopped.
    pub fn excluded(&self) -> u64 {
        self.excluded.load(Relaxed)
    }
}

impl Destination for Sieve<'_> {
    fn threads(&self) -> usize {
        self.inner.threads()
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        let inner = self.inner.sink();
        if self.exclusions.0.is_empty() {
            return inner;
        }
        Box::new(SieveSink { test: self.exclusions.test(), inner, excluded: &self.excluded })
    }
}

struct SieveSink<'a> {
    test: PathTest,
    inner: Box<dyn KeySink + Send + 'a>,
    excluded: &'a AtomicU64,
}

impl KeySink for SieveSink<'_> {
    fn push(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
    ) -> Result<()> {
        if self.test.excludes(path) {
            self.excluded.fetch_add(1, Relaxed);
            return Ok(());
        }
        self.inner.push(path, value, reference, cells)
    }

    fn finish(self: Box<Self>) -> Result<()> {
        self.inner.finish()
    }
}
