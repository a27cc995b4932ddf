//! A query's conditions, as they apply to directory nodes and to the keys of a block.

use super::bookmark::Bookmark;
use super::condition::CellTest;
use super::order::Sequence;
use super::path_test::PathTest;
use super::query::Query;
use crate::format::{Block, Content, Entry, SortOrder, StructureKind, digest, push_varint};
use crate::key::Key;
use crate::pattern::{Conditions, Conjunction, Literals, Verdict};
use crate::{Bound, Result, tail};
use std::ops::Range;
use std::sync::Arc;

/// To match so many takes less than to decode a block's links.
const FEW_PATHS: usize = 128;

/// How a plan sees the keys of a trie.
#[derive(Clone)]
pub(super) struct View {
    pub kind: StructureKind,
    /// If two tries share the matches, the text by which they do; see [`Conditions::matcher`].
    pub pivot: Option<Arc<[u8]>>,
}

impl View {
    /// All the keys of a trie.
    pub fn of(kind: StructureKind) -> Self {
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

impl Paths {
    pub fn test(&mut self, view: &View) -> PathTest<'_> {
        let is_summary = view.kind.content == Content::FolderEntries;
        match self {
            Self::Patterns(patterns, matchers) => {
                let known = matchers.iter().position(|(known, _)| known.is_matched_as(view));
                let at = known.unwrap_or_else(|| {
                    let matcher =
                        patterns.matcher(view.kind.reverses_labels(), view.pivot.as_deref());
                    matchers.push((view.clone(), matcher));
                    matchers.len() - 1
                });
                let matcher = &mut matchers[at].1;
                if is_summary { PathTest::Entries(matcher) } else { PathTest::Pattern(matcher) }
            }
            Self::Between { keys, entries } => {
                let range = if is_summary { entries } else { keys };
                PathTest::Between(&range.start, &range.end)
            }
        }
    }
}

pub(super) struct Filter {
    pub paths: Paths,
    /// No value matches if `min` is greater than `max`.
    pub min: u64,
    pub max: u64,
    pub cells: Vec<CellTest>,
    /// Where a page starts. It only prunes the directory.
    pub start: Option<(Bookmark, Sequence)>,
    /// A subtree is counted unread only if the directory has its sum.
    pub needs_sums: bool,
}

/// A matching key of a block, as the numbers of its path and its pair.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub path: u16,
    pub pair: u16,
}

impl Filter {
    /// It passes these paths, whatever else their keys hold.
    pub fn of(paths: Paths) -> Self {
        Self { paths, min: 0, max: u64::MAX, cells: Vec::new(), start: None, needs_sums: false }
    }

    pub fn new(query: &Query, entry: &Entry) -> Result<Self> {
        let patterns =
            Conditions::parse(&query.included, &query.excluded, query.ignores_case, &query.words)?;
        let range = Bound::range(query.min.as_ref(), query.max.as_ref(), entry.value_type)?;
        let ((min, max), cells) =
            (range.unwrap_or((1, 0)), CellTest::all(&query.conditions, entry)?);
        Ok(Self { min, max, cells, ..Self::of(Paths::Patterns(patterns, Vec::new())) })
    }

    /// The same test of blocks, for another thread.
    pub fn fresh(&self) -> Self {
        let paths = match &self.paths {
            Paths::Patterns(patterns, _) => Paths::Patterns(patterns.fresh(), Vec::new()),
            Paths::Between { keys, entries } => {
                Paths::Between { keys: keys.clone(), entries: entries.clone() }
            }
        };
        Self { min: self.min, max: self.max, cells: self.cells.clone(), ..Self::of(paths) }
    }

    /// Whether its matchers take long to make.
    pub fn is_long(&self) -> bool {
        matches!(&self.paths, Paths::Patterns(patterns, _) if patterns.are_long())
    }

    pub fn start_at(&mut self, start: Bookmark, sequence: Sequence) {
        match (sequence.is_by_path, sequence.is_descending) {
            (true, _) => {}
            (_, true) => self.max = self.max.min(start.value),
            _ => self.min = self.min.max(start.value),
        }
        self.start = Some((start, sequence));
    }

    /// Keeps the paths that start with `prefix`.
    pub fn narrow_to(&mut self, prefix: &[u8]) {
        if let Paths::Patterns(patterns, matchers) = &mut self.paths {
            patterns.narrow_to(prefix);
            matchers.clear();
        }
    }

    /// Whether the path alone decides, for keys whose values span `extent`.
    pub fn is_of_paths(&self, extent: Option<(u64, u64)>) -> bool {
        self.cells.is_empty() && extent.is_none_or(|(min, max)| self.min <= min && max <= self.max)
    }

    /// Whether every such key with one of these paths is known to match.
    pub fn passes_all(&mut self, paths: &Range<Vec<u8>>, extent: Option<(u64, u64)>) -> bool {
        let view = View::of(StructureKind::INTERLEAVED);
        paths.is_empty()
            || self.is_of_paths(extent)
                && self.path_test(&view).between(&paths.start, &paths.end) == Verdict::All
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
        self.paths.test(view)
    }

    /// Makes one of the matchers that long patterns need, so that no one step makes them all.
    /// Returns false if there was none to make.
    pub fn prepare(&mut self) -> bool {
        let Paths::Patterns(patterns, matchers) = &self.paths else { return false };
        let mut views =
            [StructureKind::INTERLEAVED, StructureKind::NAME_FIRST].map(View::of).into_iter();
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
        let mut pairs = first..values.partition_point(|&value| value <= self.max);
        let (mut passing, mut is_judged) = (Vec::new(), true);
        for test in &mut self.cells {
            if pairs.is_empty() {
                break;
            }
            passing.resize(values.len(), true);
            is_judged &= test.narrow(block, pairs.clone(), &mut passing)?;
            pairs.start = pairs.clone().find(|&pair| passing[pair]).unwrap_or(pairs.end);
        }
        let mut paths = 0..if pairs.is_empty() { 0 } else { block.path_count() };
        if !all_paths && !paths.is_empty() {
            let all = block.paths()?;
            paths = self.path_test(view).narrow(paths, &|number| all.get(number));
        }
        Ok(Sifting { hits: Vec::new(), is_judged, paths, pairs, passing, all_paths })
    }

    /// Goes on with a block, until it is done or a matcher tires. No other block may be gone on with
    /// before this one is done.
    pub fn go_on(&mut self, sifting: &mut Sifting, block: &Block, view: &View) -> Result<()> {
        if sifting.is_done() {
            return Ok(());
        }
        let paths = if sifting.all_paths { None } else { Some(block.paths()?) };
        let (mut test, wanted) = (self.path_test(view), sifting.pairs.clone());
        // Pairs are quicker to test than paths, but their links need no decoding if no path matches.
        let may_lack_pairs = wanted.len() < block.values()?.len() || !sifting.passing.is_empty();
        let tests_pairs_first = may_lack_pairs && sifting.paths.len() > FEW_PATHS;
        let pairs_of = |path| -> Result<_> {
            let own = block.links()?.of(path);
            let own = &own[own.partition_point(|&pair| usize::from(pair) < wanted.start)..];
            let own = own.iter().take_while(|&&pair| usize::from(pair) < wanted.end);
            Ok(own.filter(|&&pair| sifting.passing.get(usize::from(pair)) != Some(&false)))
        };
        let mut shared = 0;
        for path in sifting.paths.clone() {
            shared = paths.map_or(0, |paths| shared.min(paths.shared[path].into()));
            if paths.is_some_and(|paths| !test.may_match(paths.get(path)))
                || tests_pairs_first && pairs_of(path)?.next().is_none()
            {
                continue;
            }
            let Some(matches) =
                paths.map_or(Some(true), |paths| test.try_matching(paths.get(path), shared))
            else {
                sifting.paths.start = path;
                return Ok(());
            };
            if matches {
                sifting.hits.extend(pairs_of(path)?.map(|&pair| Hit { path: path as u16, pair }));
            }
            shared = usize::MAX;
        }
        sifting.paths = 0..0;
        Ok(())
    }
}

/// All that decides which rows a query has, and in which order. Its limit and columns do not.
pub(super) fn identity(query: &Query, filter: &Filter, sequence: Sequence) -> Vec<u8> {
    let mut out =
        [query.ignores_case, sequence.is_by_path, sequence.is_descending].map(u8::from).to_vec();
    for texts in [&query.included, &query.excluded, &query.words] {
        texts.iter().for_each(|text| tail::push_cell(Some(text), &mut out));
        tail::push_cell(None, &mut out);
    }
    [filter.min, filter.max].into_iter().for_each(|bound| push_varint(&mut out, bound));
    // A sum, since the order of the conditions means nothing.
    let conditions = filter.cells.iter().fold(0u64, |sum, test| {
        let mut own = Vec::new();
        test.describe(&mut own);
        sum.wrapping_add(digest(&own))
    });
    push_varint(&mut out, conditions);
    out
}

/// The search of one block, which a costly pattern spreads over several steps.
pub(super) struct Sifting {
    /// The matching keys so far, by path.
    pub hits: Vec<Hit>,
    /// False if a condition is on cells that lie in the annex, which the hits may yet fail.
    pub is_judged: bool,
    /// Those that are yet to be tested.
    paths: Range<usize>,
    /// Those whose value is within the bounds.
    pairs: Range<usize>,
    /// For each pair, whether it meets the conditions, if there are any.
    passing: Vec<bool>,
    all_paths: bool,
}

impl Sifting {
    pub fn is_done(&self) -> bool {
        self.paths.is_empty()
    }
}

/// A query's patterns, bounds and conditions, as a test of single keys.
pub struct KeyTest(Filter);

impl KeyTest {
    /// The test for the keys of this index.
    pub fn new(query: &Query, entry: &Entry) -> Result<Self> {
        Filter::new(query, entry).map(Self)
    }

    /// Whether `key`, none of whose cells is left in the annex, matches.
    pub fn matches(&mut self, key: Key) -> bool {
        (self.0.min..=self.0.max).contains(&key.value)
            && self.0.path_test(&View::of(StructureKind::INTERLEAVED)).matches(key.path, 0)
            && self.0.cells.iter_mut().all(|test| test.passes_tail(key.tail))
    }
}
