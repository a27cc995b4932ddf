//! A query's conditions, as they apply to directory nodes and to the keys of a block.

use super::answer::{Batch, RowSpans};
use super::query::{Order, Query};
use crate::bound::End;
use crate::format::{Block, Content, SortOrder, TrieKind};
use crate::key::Key;
use crate::pattern::{Conditions, Conjunction, Literals, Verdict};
use crate::{Bound, Result, ValueType};
use std::ops::Range;
use std::sync::Arc;

/// How a plan sees the keys of a trie.
#[derive(Clone)]
pub(super) struct View {
    pub kind: TrieKind,
    /// If two tries share the matches, the text by which they do; see [`Conditions::matcher`].
    pub pivot: Option<Arc<[u8]>>,
}

impl View {
    /// All the keys of a trie.
    pub fn of(kind: TrieKind) -> Self {
        Self { kind, pivot: None }
    }

    fn is_matched_as(&self, other: &Self) -> bool {
        self.kind.reverses_labels() == other.kind.reverses_labels() && self.pivot == other.pivot
    }
}

/// Which paths match.
pub(super) enum Paths {
    /// With a matcher for each view, made when it is first needed.
    Patterns(Conditions, Vec<(View, Conjunction)>),
    /// A range of paths, as a trie of keys and as the summary stores them.
    Between { keys: Range<Vec<u8>>, entries: Range<Vec<u8>> },
}

/// The test of paths for one trie.
pub(super) enum PathTest<'a> {
    Pattern(&'a mut Conjunction),
    Between(&'a [u8], &'a [u8]),
}

pub(super) struct Filter {
    pub paths: Paths,
    /// No value matches if `min` is greater than `max`.
    pub min: u64,
    pub max: u64,
}

/// A matching key of a block, as the numbers of its path and its pair.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub path: u16,
    pub pair: u16,
}

/// What a consumer needs of each row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Columns {
    All,
    Paths,
    References,
}

impl Filter {
    pub fn new(query: &Query, value_type: ValueType) -> Result<Self> {
        let patterns =
            Conditions::parse(&query.included, &query.excluded, query.ignores_case, &query.words)?;
        let resolve = |bound: &Option<Bound>, end, open| {
            bound.as_ref().map_or(Ok(Some(open)), |bound| bound.resolve(value_type, end))
        };
        let range = resolve(&query.min, End::Min, 0)?.zip(resolve(&query.max, End::Max, u64::MAX)?);
        let (min, max) = range.unwrap_or((1, 0));
        Ok(Self { paths: Paths::Patterns(patterns, Vec::new()), min, max })
    }

    /// Whether every match starts with known bytes, in a trie of this order.
    pub fn fixes_the_start(&self, order: SortOrder) -> bool {
        matches!(&self.paths, Paths::Patterns(patterns, _) if patterns.fix_the_start(order))
    }

    /// What a gram index could be asked, unless that is nothing.
    pub fn literals(&self) -> Option<Literals> {
        let Paths::Patterns(patterns, _) = &self.paths else { return None };
        Some(patterns.literals()).filter(|literals| !literals.list.is_empty())
    }

    pub fn path_test(&mut self, view: &View) -> PathTest<'_> {
        match &mut self.paths {
            Paths::Patterns(patterns, matchers) => {
                let at = matchers
                    .iter()
                    .position(|(known, _)| known.is_matched_as(view))
                    .unwrap_or_else(|| {
                        let matcher =
                            patterns.matcher(view.kind.reverses_labels(), view.pivot.as_deref());
                        matchers.push((view.clone(), matcher));
                        matchers.len() - 1
                    });
                PathTest::Pattern(&mut matchers[at].1)
            }
            Paths::Between { keys, entries } => {
                let range =
                    if view.kind.content == Content::FolderEntries { entries } else { keys };
                PathTest::Between(&range.start, &range.end)
            }
        }
    }

    /// Makes one of the matchers that long patterns need, so that no one step makes them all.
    /// Returns false if there was none to make.
    pub fn prepare(&mut self) -> bool {
        let Paths::Patterns(patterns, matchers) = &self.paths else { return false };
        let mut views = [TrieKind::INTERLEAVED, TrieKind::NAME_FIRST].map(View::of).into_iter();
        let missing =
            views.find(|view| matchers.iter().all(|(known, _)| !known.is_matched_as(view)));
        missing.filter(|_| patterns.are_long()).map(|view| self.path_test(&view)).is_some()
    }

    /// Lets the matchers work for another few milliseconds.
    pub fn rest(&mut self) {
        if let Paths::Patterns(_, matchers) = &mut self.paths {
            matchers.iter_mut().for_each(|(_, matcher)| matcher.rest());
        }
    }

    /// Starts to search a block. `all_paths` says that the directory has settled its paths.
    pub fn sift(&mut self, block: &Block, view: &View, all_paths: bool) -> Result<Sifting> {
        // Values are the smallest column, and may spare the decoding of all the others.
        let values = block.values()?;
        let first = values.partition_point(|&value| value < self.min);
        let pairs = first..values.partition_point(|&value| value <= self.max);
        let mut paths = 0..if pairs.is_empty() { 0 } else { block.path_count() };
        if !all_paths && !paths.is_empty() {
            let all = block.paths()?;
            paths = self.path_test(view).narrow(paths, &|number| all.get(number));
        }
        Ok(Sifting { hits: Vec::new(), paths, pairs, all_paths })
    }

    /// Goes on with a block, until it is done or a matcher tires. No other block may be gone on with
    /// before this one is done.
    pub fn go_on(&mut self, sifting: &mut Sifting, block: &Block, view: &View) -> Result<()> {
        if sifting.is_done() {
            return Ok(());
        }
        let paths = if sifting.all_paths { None } else { Some(block.paths()?) };
        let (mut test, wanted) = (self.path_test(view), sifting.pairs.clone());
        let (links, mut shared) = (block.links()?, 0);
        for path in sifting.paths.clone() {
            shared = paths.map_or(0, |paths| shared.min(paths.shared[path].into()));
            let own = links.of(path);
            let own = &own[own.partition_point(|&pair| usize::from(pair) < wanted.start)..];
            if own.first().is_none_or(|&pair| usize::from(pair) >= wanted.end) {
                continue;
            }
            let Some(matches) =
                paths.map_or(Some(true), |paths| test.try_matching(paths.get(path), shared))
            else {
                sifting.paths.start = path;
                return Ok(());
            };
            if matches {
                let own = own.iter().take_while(|&&pair| usize::from(pair) < wanted.end);
                sifting.hits.extend(own.map(|&pair| Hit { path: path as u16, pair }));
            }
            shared = usize::MAX;
        }
        sifting.paths = 0..0;
        Ok(())
    }
}

/// The search of one block, which a costly pattern spreads over several steps.
pub(super) struct Sifting {
    /// The matching keys so far, by path.
    pub hits: Vec<Hit>,
    /// Those that are yet to be tested.
    paths: Range<usize>,
    /// Those whose value is within the bounds.
    pairs: Range<usize>,
    all_paths: bool,
}

impl Sifting {
    pub fn is_done(&self) -> bool {
        self.paths.is_empty()
    }
}

/// A query's patterns and bounds, as a test of single keys.
pub struct KeyTest(Filter);

impl KeyTest {
    /// The test for an index with values of this type.
    pub fn new(query: &Query, value_type: ValueType) -> Result<Self> {
        Filter::new(query, value_type).map(Self)
    }

    /// Whether `key` matches.
    pub fn matches(&mut self, key: Key) -> bool {
        (self.0.min..=self.0.max).contains(&key.value)
            && self.0.path_test(&View::of(TrieKind::INTERLEAVED)).matches(key.path, 0)
    }
}

impl PathTest<'_> {
    pub fn between(&mut self, low: &[u8], high: &[u8]) -> Verdict {
        match self {
            Self::Pattern(matcher) => matcher.between(low, high),
            Self::Between(from, to) if high <= *from || *to <= low || *from >= *to => Verdict::No,
            Self::Between(from, to) if *from <= low && high <= *to => Verdict::All,
            Self::Between(..) => Verdict::Perhaps,
        }
    }

    /// The verdict on the paths that start with `prefix`, of which `shared` bytes are as last time.
    pub fn below(&mut self, prefix: &[u8], shared: usize) -> Verdict {
        match self {
            Self::Pattern(matcher) => matcher.below(prefix, shared),
            Self::Between(from, to)
                if *to <= prefix || prefix < *from && !from.starts_with(prefix) =>
            {
                Verdict::No
            }
            Self::Between(..) => Verdict::Perhaps,
        }
    }

    /// As [`Self::matches`], but `None` if the matcher has tired.
    #[inline]
    fn try_matching(&mut self, path: &[u8], shared: usize) -> Option<bool> {
        match self {
            Self::Pattern(matcher) => matcher.try_matching(path, shared),
            Self::Between(..) => Some(self.matches(path, shared)),
        }
    }

    pub fn matches(&mut self, path: &[u8], shared: usize) -> bool {
        match self {
            Self::Pattern(matcher) => matcher.matches(path, shared),
            Self::Between(from, to) => *from <= path && path < *to,
        }
    }

    /// Cuts from both ends of some sorted paths what cannot match, by halves.
    fn narrow<'p>(
        &mut self,
        mut span: Range<usize>,
        path: &dyn Fn(usize) -> &'p [u8],
    ) -> Range<usize> {
        let mut cut = span.len() / 2;
        while cut >= 16 {
            let (first, last) = (span.start, span.end - 1);
            if cut < span.len() && self.between(path(first), path(first + cut)) == Verdict::No {
                span.start += cut;
            }
            if cut < span.len()
                && self.between(path(last - cut + 1), &[path(last), &[0]].concat()) == Verdict::No
            {
                span.end -= cut;
            }
            cut /= 2;
        }
        span
    }
}

/// Sorts hits by value. Pairs are numbered in that order.
pub(super) fn sort_hits(hits: &mut [Hit], order: Order) {
    let flip = if order == Order::Descending { u16::MAX } else { 0 };
    let mut ranks: Vec<u32> =
        hits.iter().map(|hit| u32::from(hit.pair ^ flip) << 16 | u32::from(hit.path)).collect();
    ranks.sort_unstable();
    for (hit, rank) in hits.iter_mut().zip(ranks) {
        *hit = Hit { path: rank as u16, pair: (rank >> 16) as u16 ^ flip };
    }
}

/// Copies hits out of their block, each path and reference once.
pub(super) fn rows_of(
    block: &Block,
    kind: TrieKind,
    hits: &[Hit],
    columns: Columns,
) -> Result<Batch> {
    let mut batch = Batch { text: Vec::new(), rows: Vec::with_capacity(hits.len()) };
    if hits.is_empty() {
        return Ok(batch);
    }
    let values = block.values()?;
    let paths = (columns != Columns::References).then(|| block.paths()).transpose()?;
    let references = (columns != Columns::Paths).then(|| block.references()).transpose()?;
    let lowest = |of: fn(&Hit) -> u16| hits.iter().map(of).min().unwrap_or(0);
    let highest = |of: fn(&Hit) -> u16| hits.iter().map(of).max().unwrap_or(0);
    let (first_path, first_pair) = (lowest(|hit| hit.path), lowest(|hit| hit.pair));
    let mut path_spans = vec![(0, 0); usize::from(highest(|hit| hit.path) - first_path) + 1];
    let mut pair_spans = vec![(0, 0); usize::from(highest(|hit| hit.pair) - first_pair) + 1];
    for hit in hits {
        let path = &mut path_spans[usize::from(hit.path - first_path)];
        if let (Some(paths), 0) = (paths, path.1) {
            let span = batch.add_path(kind, paths.get(hit.path.into()));
            *path = (span.start, span.end);
        }
        let pair = &mut pair_spans[usize::from(hit.pair - first_pair)];
        if let (Some(references), 0) = (references, pair.1) {
            let span = batch.add_reference(references.get(hit.pair.into()));
            *pair = (span.start, span.end);
        }
        let value = values[usize::from(hit.pair)];
        batch.rows.push(RowSpans { path: path.0..path.1, value, reference: pair.0..pair.1 });
    }
    Ok(batch)
}
