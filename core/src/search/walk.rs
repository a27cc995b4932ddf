//! Walks a directory page, and picks the blocks and further pages that may hold a match.

use super::bookmark::Bookmark;
use super::filter::{Filter, Paths, View};
use super::order::{Rank, Sequence};
use super::path_test::PathTest;
use super::sieve::Sieve;
use crate::Result;
use crate::fetch::{Slot, Unit, Want};
use crate::format::grams::SLICES;
use crate::format::{Body, Content, Node, Page, Split, StructureKind};
use crate::pattern::Verdict;
use crate::sum::Exact;
use std::sync::Arc;

/// Where a page or block stands in its trie.
#[derive(Clone)]
pub(super) struct Origin {
    /// The position of its level.
    pub level: u8,
    pub view: View,
    /// The blocks of the trie that may match, if the gram index was asked.
    pub sieve: Option<Arc<Sieve>>,
    /// The number of its first block.
    first_block: u64,
}

impl Origin {
    /// That of a top page.
    pub fn of(level: u8, view: View, sieve: Option<Sieve>) -> Self {
        Self { level, view, sieve: sieve.map(Arc::new), first_block: 0 }
    }

    /// Whether the sieve leaves any block in some adjacent siblings.
    fn admits(&self, first: &Node, last: &Node) -> bool {
        let slice = |within: u64| self.first_block.saturating_add(within).saturating_mul(SLICES);
        let slices = slice(first.blocks_before)..slice(last.blocks_before + last.blocks);
        self.sieve.as_ref().is_none_or(|sieve| sieve.has_any(slices))
    }
}

/// A block or page that may hold a match.
#[derive(Clone)]
pub(super) struct Target {
    pub want: Want,
    pub origin: Origin,
    /// Every path in it matches.
    pub all_paths: bool,
    /// Every key in it matches.
    pub all_keys: bool,
    /// Every key in it matches that is within the bounds on values.
    all_but_values: bool,
    /// The least and the greatest ordinal that may match in it.
    values: (u64, u64),
    page: Arc<Page>,
    node: usize,
}

impl Target {
    pub fn node(&self) -> &Node {
        &self.page.nodes()[self.node]
    }

    pub fn low(&self) -> &[u8] {
        self.page.low(self.node())
    }

    pub fn high(&self) -> &[u8] {
        self.page.high(self.node())
    }

    /// No key in it comes earlier in this order.
    pub fn rank(&self, sequence: Sequence) -> Rank {
        let first = if sequence.is_descending { self.high() } else { self.low() };
        Rank { number: sequence.numbers(self.node()).0, path: self.ranked(sequence, first) }
    }

    /// The rank by which much of it has come: half of its values or, with one value, all its paths.
    pub fn horizon(&self, sequence: Sequence) -> Rank {
        let (a, b) = (sequence.number(self.values.0), sequence.number(self.values.1));
        let (first, last) = (a.min(b), a.max(b));
        let path =
            self.ranked(sequence, if sequence.is_descending { self.low() } else { self.high() });
        match first == last && !path.is_empty() {
            true => Rank { number: first, path },
            false => {
                Rank { number: first.saturating_add((last - first) / 2 + 1), path: Vec::new() }
            }
        }
    }

    fn ranked(&self, sequence: Sequence, bound: &[u8]) -> Vec<u8> {
        if !sequence.is_total || self.kind().reverses_labels() {
            return Vec::new();
        }
        // A bound that ends in a NUL stands for the path before that.
        sequence.ranked(bound.split(|&byte| byte == 0).next().unwrap_or_default()).collect()
    }

    /// How many keys it is likely to have, if only the bounds on values leave any of them out.
    pub fn keys_within(&self) -> Option<u64> {
        let node = self.node();
        let share = (self.values.1 - self.values.0) as f64 / ((node.max - node.min) as f64 + 1.0);
        self.all_but_values.then_some((node.keys as f64 * share) as u64)
    }

    /// No more of its blocks are needed.
    pub fn blocks_at_most(&self) -> u64 {
        let (first, blocks) = (self.origin.first_block, self.node().blocks);
        self.origin
            .sieve
            .as_ref()
            .map_or(blocks, |sieve| sieve.count(first..first.saturating_add(blocks)))
    }

    pub fn kind(&self) -> StructureKind {
        self.origin.view.kind
    }

    /// Whether its keys are the entries of folders.
    pub fn is_summary(&self) -> bool {
        self.kind().content == Content::FolderEntries
    }

    /// What its slot holds by now, checked against the directory.
    pub fn arrived<'a>(&self, slot: &'a Slot) -> Result<Option<&'a Unit>> {
        let Some(outcome) = slot.get() else { return Ok(None) };
        let unit = outcome.as_ref().map_err(Clone::clone)?;
        unit.confirm(self.want.location, self.node().keys).map(|()| Some(unit))
    }
}

/// What a walk has picked so far.
#[derive(Default)]
pub(super) struct Selection {
    pub targets: Vec<Target>,
    /// Subtrees that need no fetching to be counted, as a bucket and a number of keys.
    pub counted: Vec<(usize, u64)>,
    /// The sum of their values, if the filter needs sums.
    pub counted_sum: Exact,
    /// The stored size of the targets that are blocks.
    pub block_bytes: u64,
}

impl Selection {
    pub fn pages(&self) -> impl Iterator<Item = &Target> {
        self.targets.iter().filter(|target| target.want.is_page)
    }

    /// No more keys match.
    pub fn keys_at_most(&self) -> u64 {
        self.keys_with(|_| true)
    }

    /// No fewer keys match.
    pub fn keys_at_least(&self) -> u64 {
        self.keys_with(|target| target.all_keys)
    }

    fn keys_with(&self, counts: fn(&&Target) -> bool) -> u64 {
        let counted = self.counted.iter().map(|&(_, keys)| keys);
        let unread = self.targets.iter().filter(counts).map(|target| target.node().keys);
        unread.chain(counted).fold(0, u64::saturating_add)
    }
}

/// Finds the bucket that holds all of a range of values, if one does. `starts` are ascending.
pub(super) fn bucket_of(starts: &[u64], min: u64, max: u64) -> Option<usize> {
    let after = starts.partition_point(|&start| start <= min);
    after.checked_sub(1).filter(|_| starts.get(after).is_none_or(|&next| max < next))
}

pub(super) struct Walk<'a> {
    pub filter: &'a mut Filter,
    /// The start of each bucket if keys are only counted, or else empty.
    pub buckets: &'a [u64],
    pub nodes: &'a mut u64,
}

impl Walk<'_> {
    /// Adds a page's picks to `selection` in the order of the trie. Gives up, and returns false,
    /// once the blocks pass `budget` bytes.
    pub fn page(
        &mut self,
        page: &Arc<Page>,
        origin: &Origin,
        selection: &mut Selection,
        budget: u64,
    ) -> bool {
        let (Filter { paths, min, max, cells, start, needs_sums }, kind) =
            (&mut *self.filter, origin.view.kind);
        let is_listing = matches!(paths, Paths::Between { .. });
        let mut picker = Picker {
            test: paths.test(&origin.view),
            values: (*min, *max),
            // What a summary counts are its entries, which only a listing wants.
            settles_keys: cells.is_empty() && (kind.content == Content::Keys || is_listing),
            start: start.as_ref().filter(|_| !kind.reverses_labels()),
            buckets: if *needs_sums && page.sum(0).is_none() { &[] } else { self.buckets },
            needs_sums: *needs_sums,
            nodes: self.nodes,
        };
        picker.page(page, origin, selection, budget)
    }

    /// The picks of a page of the gram index, for the grams from `low` up to `high`.
    pub fn grams(&mut self, page: &Arc<Page>, low: &[u8], high: &[u8]) -> Vec<Target> {
        let (test, mut selection) = (PathTest::Between(low, high), Selection::default());
        let mut picker = Picker {
            test,
            values: (0, u64::MAX),
            settles_keys: false,
            start: None,
            buckets: &[],
            needs_sums: false,
            nodes: self.nodes,
        };
        picker.page(
            page,
            &Origin::of(0, View::of(StructureKind::GRAMS), None),
            &mut selection,
            u64::MAX,
        );
        selection.targets
    }
}

struct Picker<'a> {
    test: PathTest<'a>,
    values: (u64, u64),
    /// Whether a node's bounds can show that all of it matches.
    settles_keys: bool,
    start: Option<&'a (Bookmark, Sequence)>,
    buckets: &'a [u64],
    needs_sums: bool,
    nodes: &'a mut u64,
}

impl Picker<'_> {
    fn page(
        &mut self,
        page: &Arc<Page>,
        origin: &Origin,
        selection: &mut Selection,
        budget: u64,
    ) -> bool {
        let ((min, max), test) = (self.values, &mut self.test);
        // Each is a run of siblings, whether it is sorted by path, and whether all its paths match.
        let mut stack = vec![(0..usize::from(min <= max), false, false)];
        while let Some((mut run, is_sorted, mut all_paths)) = stack.pop() {
            if is_sorted && !all_paths && run.len() > 2 {
                *self.nodes += 1;
                let (first, last) = (&page.nodes()[run.start], &page.nodes()[run.end - 1]);
                let middle = run.start + run.len() / 2;
                if !origin.admits(first, last) {
                    continue;
                }
                match test.between(page.low(first), page.high(last)) {
                    Verdict::No => {}
                    Verdict::All => stack.push((run, true, true)),
                    Verdict::Perhaps => {
                        stack.extend([
                            (middle..run.end, true, false),
                            (run.start..middle, true, false),
                        ]);
                    }
                }
                continue;
            }
            let before = run.len();
            let found = run.find(|&at| page.nodes()[at].min <= max && min <= page.nodes()[at].max);
            *self.nodes += (before - run.len()) as u64;
            let Some(at) = found else { continue };
            stack.push((run, is_sorted, all_paths));

            let node = &page.nodes()[at];
            let (has_earlier, has_later) = self.start.map_or((false, true), |(start, sequence)| {
                start.sides(*sequence, node, page.low(node), page.high(node))
            });
            if !has_later || !origin.admits(node, node) {
                continue;
            }
            if !all_paths {
                match test.between(page.low(node), page.high(node)) {
                    Verdict::No => continue,
                    verdict => all_paths = verdict == Verdict::All,
                }
            }
            let all_keys = all_paths
                && min <= node.min
                && node.max <= max
                && self.settles_keys
                && !has_earlier;
            if let (true, Some(bucket)) = (all_keys, bucket_of(self.buckets, node.min, node.max)) {
                selection.counted.push((bucket, node.keys));
                if let Some(sum) = page.sum(at).filter(|_| self.needs_sums) {
                    selection.counted_sum.add(sum);
                }
                continue;
            }
            let want = match &node.body {
                Body::Inner { split, children, .. } => {
                    stack.push((children.clone(), *split == Split::Path, all_paths));
                    continue;
                }
                Body::Block(location) => Want { location: *location, is_page: false },
                Body::Page(location) => Want { location: *location, is_page: true },
            };
            selection.block_bytes += if want.is_page { 0 } else { node.bytes };
            if selection.block_bytes > budget {
                return false;
            }
            let first_block = origin.first_block.saturating_add(node.blocks_before);
            selection.targets.push(Target {
                want,
                origin: Origin { first_block, ..origin.clone() },
                all_paths,
                all_keys,
                // A page's start may cut through a node whose values are all within the bounds.
                all_but_values: all_paths
                    && self.settles_keys
                    && (node.min < min || max < node.max),
                values: (node.min.max(min), node.max.min(max)),
                page: page.clone(),
                node: at,
            });
        }
        true
    }
}
