//! The blocks and pages that a walk picks, and what it knows of each.

use super::route::Route;
use crate::fetch::{Expected, Want};
use crate::format::summary::Totals;
use crate::format::{Node, Page, Role, Structure, StructureKind};
use crate::search::order::{Rank, RowOrder};
use std::ops::Range;
use std::sync::Arc;

/// A block or page that may hold a match.
#[derive(Clone)]
pub(crate) struct Target {
    pub want: Want,
    pub route: Arc<Route>,
    /// The number, in its trie, of its first block.
    pub first_block: u64,
    /// Every path in it matches.
    pub all_paths: bool,
    /// Every row in it matches.
    pub all_rows: bool,
    /// The route's counts stand in for it or, if it is a page, for most of its blocks.
    pub is_counted: bool,
    /// The bounds on values leave some of its rows out, and nothing else does.
    pub(super) is_cut_by_values_alone: bool,
    /// The least and the greatest ordinal that may match in it.
    pub(super) values: (u64, u64),
    /// The page that names it, and the position of its node there.
    pub(super) page: Arc<Page>,
    pub(super) position: usize,
}

impl Target {
    pub fn node(&self) -> &Node {
        &self.page.nodes()[self.position]
    }

    pub fn expected(&self) -> Expected {
        Expected { want: self.want, keys: self.node().keys }
    }

    pub fn low(&self) -> &[u8] {
        self.page.low(self.node())
    }

    pub fn high(&self) -> &[u8] {
        self.page.high(self.node())
    }

    pub fn kind(&self) -> StructureKind {
        self.route.view.kind
    }

    /// Whether it holds totals, and not rows.
    pub fn gives_totals(&self) -> bool {
        self.kind().role == Role::GivesTotals
    }

    /// No row in it comes earlier in this order.
    pub fn rank(&self, order: RowOrder) -> Rank {
        let first = if order.is_descending { self.high() } else { self.low() };
        Rank { number: order.numbers(self.node()).0, path: self.ranked(order, first) }
    }

    /// The rank by which much of it has come: half of its values or, with one value, all its paths.
    pub fn horizon(&self, order: RowOrder) -> Rank {
        let (first, last) = order.numbers_between(self.values.0, self.values.1);
        let path = self.ranked(order, if order.is_descending { self.low() } else { self.high() });
        if first == last && !path.is_empty() {
            return Rank { number: first, path };
        }
        Rank::at(first.saturating_add((last - first) / 2 + 1))
    }

    /// One of its path bounds as ranks have it, or nothing if that says nothing of the order.
    fn ranked(&self, order: RowOrder, bound: &[u8]) -> Vec<u8> {
        if !order.is_total || !self.kind().bounds_plain_paths() {
            return Vec::new();
        }
        // A bound that ends in a NUL stands for the path before that.
        order.ranked(bound.split(|&byte| byte == 0).next().unwrap_or_default()).collect()
    }

    /// How many matches it is likely to have, if only the bounds on values leave any rows out.
    pub fn rows_within_bounds(&self) -> Option<u64> {
        let node = self.node();
        let share = (self.values.1 - self.values.0) as f64 / ((node.max - node.min) as f64 + 1.0);
        self.is_cut_by_values_alone.then_some((node.keys as f64 * share) as u64)
    }

    /// The structures that have something to fetch for each of its blocks: the counts that stand in
    /// for the block, or else its late cells, if the search is `with_cells`.
    pub fn companions(&self, with_cells: bool) -> &[Structure] {
        match self.is_counted {
            true => self.route.counts.as_slice(),
            false if with_cells => &self.route.cells,
            false => &[],
        }
    }

    /// About what is fetched for each of its blocks.
    pub fn bytes_a_block(&self, with_cells: bool) -> u64 {
        let node = self.node();
        let own = if self.is_counted { 0 } else { node.bytes / node.blocks };
        let companions = self.companions(with_cells).iter();
        companions.map(|one| self.route.bytes_a_block(one)).fold(own, u64::saturating_add)
    }

    /// Whether some bounds or pruners could still rule out blocks below it.
    pub(super) fn may_shrink(&self) -> bool {
        let node = self.node();
        let is_cut = !self.all_paths || self.values != (node.min, node.max);
        is_cut || self.route.has_cell_bounds || self.route.slices.is_some()
    }

    /// The numbers of its blocks in their trie.
    pub fn block_numbers(&self) -> Range<u64> {
        self.first_block..self.first_block.saturating_add(self.node().blocks)
    }

    /// How many of its slices the pruners have left, unless they leave all.
    pub fn slices_left(&self) -> Option<u64> {
        Some(self.route.slices.as_ref()?.count_slices(self.block_numbers()))
    }

    /// No more of its blocks are needed.
    pub fn blocks_at_most(&self) -> u64 {
        let left = self.route.slices.as_ref();
        left.map_or(self.node().blocks, |left| left.count_blocks(self.block_numbers()))
    }
}

/// What a walk has picked so far.
#[derive(Default)]
pub(crate) struct Selection {
    pub targets: Vec<Target>,
    /// The totals of the subtrees that need no fetching. Their values are the directory's bounds.
    pub subtrees: Vec<Totals>,
    /// The stored size of the targets that are blocks.
    pub(super) block_bytes: u64,
}

impl Selection {
    pub(super) fn pages(&self) -> impl Iterator<Item = &Target> {
        self.targets.iter().filter(|target| target.want.is_page())
    }

    /// No more rows match.
    pub(super) fn rows_at_most(&self) -> u64 {
        self.rows_in(|_| true)
    }

    /// No fewer rows match.
    pub(super) fn rows_at_least(&self) -> u64 {
        self.rows_in(|target| target.all_rows)
    }

    fn rows_in(&self, counts: fn(&&Target) -> bool) -> u64 {
        let counted = self.subtrees.iter().map(|totals| totals.count);
        let unread = self.targets.iter().filter(counts).map(|target| target.node().keys);
        unread.chain(counted).fold(0, u64::saturating_add)
    }
}
