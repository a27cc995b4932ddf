//! Walks a directory page, and picks the blocks and further pages that may hold a match.

use super::route::Route;
use super::target::{Selection, Target};
use crate::fetch::Expected;
use crate::format::summary::Totals;
use crate::format::{Field, Guide, Node, Page, ROOTED_PATHS, Role, Turn, Verdict};
use crate::search::filter::{CellTest, Filter, PathTest};
use crate::search::needs::{Needs, Traversal, WholeSubtrees, bucket_of};
use crate::search::order::{Bookmark, RowOrder};
use std::sync::Arc;

/// What a walk goes by.
pub(crate) struct Walk<'a> {
    pub filter: &'a mut Filter,
    pub needs: &'a Needs,
    /// Counts the nodes that are looked at.
    pub nodes: &'a mut u64,
}

impl Walk<'_> {
    /// Adds the picks of the page that `target` has led to.
    pub fn open(&mut self, target: &Target, page: &Arc<Page>, selection: &mut Selection) {
        self.page(page, &target.route, target.first_block, selection, u64::MAX);
    }

    /// Adds a page's picks to `selection`, in the order of the trie. Gives up, and returns false,
    /// once the blocks in the selection pass `max_bytes`.
    pub(super) fn page(
        &mut self,
        page: &Arc<Page>,
        route: &Arc<Route>,
        first_block: u64,
        selection: &mut Selection,
        max_bytes: u64,
    ) -> bool {
        let kind = route.view.kind;
        let Filter { paths, min, max, conditions, page_start } = &mut *self.filter;
        // The keys that the summary's directory counts are entries, which only a listing wants.
        let counts_matches = kind.role == Role::HoldsRows
            || matches!(self.needs.demand.traversal, Traversal::Listing { .. });
        let has_sums = page.sum(0).is_some();
        let mut test = paths.test(&route.view);
        // The bounds in a column-first trie are on cells, and say nothing of the paths.
        let cell_bounds = route.sorted_field().map(|field| CellBounds {
            field,
            all_paths: test.between(ROOTED_PATHS.start, ROOTED_PATHS.end) == Verdict::All,
            conditions,
        });
        let mut picker = Picker {
            page,
            route,
            first_block,
            test,
            cell_bounds,
            values: (*min, *max),
            can_settle_rows: conditions.is_empty() && counts_matches,
            page_start: page_start.as_ref().filter(|_| kind.bounds_plain_paths()),
            subtrees: self.needs.subtrees.as_ref(),
            has_sums,
            selection,
            max_bytes,
        };
        *self.nodes += page.descend(*min..=*max, &mut picker);
        selection.block_bytes <= max_bytes
    }
}

/// How to judge the nodes of a column-first trie.
struct CellBounds<'a> {
    field: Field,
    conditions: &'a [CellTest],
    /// Every path that there could be matches.
    all_paths: bool,
}

/// Guides the descent of one page.
struct Picker<'a> {
    page: &'a Arc<Page>,
    route: &'a Arc<Route>,
    first_block: u64,
    test: PathTest<'a>,
    cell_bounds: Option<CellBounds<'a>>,
    /// The least and the greatest ordinal that match.
    values: (u64, u64),
    /// Whether a node's bounds can show that all its rows match.
    can_settle_rows: bool,
    page_start: Option<&'a (Bookmark, RowOrder)>,
    subtrees: Option<&'a WholeSubtrees>,
    has_sums: bool,
    selection: &'a mut Selection,
    max_bytes: u64,
}

impl Picker<'_> {
    /// Whether the collector need not tell a node's rows apart by their values.
    fn lies_in_one_bucket(&self, node: &Node) -> bool {
        self.subtrees.is_none_or(|own| bucket_of(&own.bucket_starts, node.min, node.max).is_some())
    }

    /// Takes the totals of a node whose rows all match, if the collector accepts them.
    fn take_whole(&mut self, position: usize) -> bool {
        let node @ &Node { keys, min, max, .. } = &self.page.nodes()[position];
        let Some(subtrees) = self.subtrees else { return false };
        if !self.lies_in_one_bucket(node) || subtrees.needs_sums && !self.has_sums {
            return false;
        }
        let sum = self.page.sum(position).filter(|_| subtrees.needs_sums);
        let sum = sum.cloned().unwrap_or_default();
        self.selection.subtrees.push(Totals { count: keys, min, max, sum });
        true
    }
}

impl Guide for Picker<'_> {
    fn judge(&mut self, first: &Node, last: &Node, so_far: Verdict) -> Verdict {
        let blocks = last.blocks_before + last.blocks - first.blocks_before;
        if !self.route.admits(self.first_block.saturating_add(first.blocks_before), blocks) {
            return Verdict::No;
        }
        let low = self.page.low(first);
        let high = self.page.high(last);
        if let Some(CellBounds { field, conditions, .. }) = self.cell_bounds {
            let fails =
                |test: &CellTest| test.field() == field && !test.may_pass_between(low, high);
            return if conditions.iter().any(fails) { Verdict::No } else { Verdict::Perhaps };
        }
        match so_far {
            Verdict::All => Verdict::All,
            _ => self.test.between(low, high),
        }
    }

    fn visit(&mut self, position: usize, paths: Verdict) -> Turn {
        let page = self.page;
        let node = &page.nodes()[position];
        let on_this_page = self.page_start.map_or(Verdict::All, |(start, order)| {
            start.verdict_on(*order, node, page.low(node), page.high(node))
        });
        if on_this_page == Verdict::No {
            return Turn::Skip;
        }
        let (min, max) = self.values;
        let all_paths =
            self.cell_bounds.as_ref().map_or(paths == Verdict::All, |own| own.all_paths);
        let all_values = min <= node.min && node.max <= max;
        let all_but_values = all_paths && self.can_settle_rows;
        let all_rows = all_but_values && all_values && on_this_page == Verdict::All;
        if all_rows && self.take_whole(position) {
            return Turn::Skip;
        }
        let Some(Expected { want, .. }) = Expected::of(node) else { return Turn::Enter };
        let is_counted = match self.route.counted_field() {
            None => false,
            Some(Field::Value | Field::Day) => all_paths,
            Some(_) => all_paths && (want.is_page() || all_values && self.lies_in_one_bucket(node)),
        };
        if !want.is_page() && !is_counted {
            self.selection.block_bytes += node.bytes;
        }
        if self.selection.block_bytes > self.max_bytes {
            return Turn::Stop;
        }
        self.selection.targets.push(Target {
            want,
            route: self.route.clone(),
            first_block: self.first_block.saturating_add(node.blocks_before),
            all_paths,
            all_rows,
            is_counted,
            is_cut_by_values_alone: all_but_values && !all_values,
            values: (node.min.max(min), node.max.min(max)),
            page: page.clone(),
            position,
        });
        Turn::Skip
    }
}
