//! A route: one way through one trie, and all that the targets on it have in common.

use super::slices::SliceSet;
use crate::fetch::{Expected, Form, Want};
use crate::format::counts::start_of_day;
use crate::format::grams::SLICES;
use crate::format::{
    Extension, Field, Host, Level, Location, Part, SortOrder, Structure, StructureKind,
};
use crate::search::filter::{Filter, View};
use crate::search::needs::Needs;
use crate::search::order::RowOrder;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Route {
    /// The position of the level.
    pub level: u8,
    pub view: View,
    /// The slices that the pruners have left, unless they leave all.
    pub slices: Option<Arc<SliceSet>>,
    /// How many blocks the trie has.
    pub(super) blocks: u64,
    /// The trie is a column-first one, and the route leads to the rows of one cell.
    pub has_one_cell: bool,
    /// The trie is a column-first one, and its bounds on cells can rule rows out.
    pub(super) has_cell_bounds: bool,
    /// The late cells that the search needs, as far as the trie has them beside its blocks.
    pub cells: Vec<Structure>,
    /// The level's annex, if the search needs late cells.
    pub(super) annex: Option<Structure>,
    /// It needs some that are not among `cells`.
    pub lacks_cells: bool,
    /// The stored counts that stand in for blocks, where the paths and values allow.
    pub counts: Option<Structure>,
}

impl Route {
    /// The route through all of a trie, with no counts.
    pub(super) fn through(
        trie: &Structure,
        position: u8,
        level: &Level,
        filter: &Filter,
        needs: &Needs,
    ) -> Self {
        let host = trie.as_host();
        let sorted_by = trie.subject.map(|subject| subject.field);
        let mut route = Self {
            level: position,
            view: View { kind: trie.kind, host, pivot: None },
            slices: None,
            blocks: trie.root.root().blocks,
            has_one_cell: sorted_by
                .is_some_and(|field| filter.tests_of(field).any(|test| test.is_of_one_cell())),
            has_cell_bounds: sorted_by
                .is_some_and(|field| filter.tests_of(field).any(|test| test.is_of_ranges())),
            cells: Vec::new(),
            annex: None,
            lacks_cells: false,
            counts: None,
        };
        for &column in &needs.projection.columns {
            if level.late_columns().has(column) {
                route.annex = level.structure(StructureKind::ANNEX).cloned();
                let field = Field::of_column(column);
                match host.and_then(|host| level.index(StructureKind::CELLS, field, host)) {
                    Some(cells) => route.cells.push(cells.clone()),
                    None => route.lacks_cells = true,
                }
            }
        }
        route
    }

    /// The same route with stored counts, if the level has some that tell all that the search needs.
    pub(super) fn counted(&self, level: &Level, filter: &Filter, needs: &Needs) -> Option<Self> {
        let counts_of = |field| level.index(StructureKind::COUNTS, field, self.view.host?);
        let first_tested = filter.conditions.first().map(|test| test.field());
        let counts = match (needs.groups_by, &needs.subtrees, first_tested) {
            (Some(field), ..) | (None, Some(_), Some(field)) => filter
                .conditions
                .iter()
                .all(|test| test.field() == field)
                .then(|| counts_of(field))?,
            (None, Some(subtrees), None) => {
                let root = level.interleaved().root();
                // A cut is the least value of a bucket, or the first one past the bounds.
                let keeps_days_whole =
                    |cut: &u64| *cut <= root.min || *cut > root.max || start_of_day(*cut) == *cut;
                let mut cuts = subtrees.bucket_starts.iter();
                let takes_days = cuts.all(keeps_days_whole)
                    && keeps_days_whole(&filter.min)
                    && filter.max.checked_add(1).as_ref().is_none_or(keeps_days_whole);
                counts_of(Field::Day).filter(|_| takes_days).or(counts_of(Field::Value))
            }
            (None, None, _) => None,
        }?;
        Some(Self { counts: Some(counts.clone()), ..self.clone() })
    }

    /// The field that its counts are of.
    pub fn counted_field(&self) -> Option<Field> {
        Some(self.counts.as_ref()?.subject?.field)
    }

    /// The column that its trie is sorted by, if that is a column-first one.
    pub(super) fn sorted_field(&self) -> Option<Field> {
        match self.view.host {
            Some(Host::ColumnFirst(column)) => Some(Field::Column(column)),
            _ => None,
        }
    }

    /// Whether its blocks overlap so little in this order that few rows wait at a time.
    pub fn suits(&self, order: RowOrder) -> bool {
        match order.is_by_path {
            true => self.view.kind.order == SortOrder::Path,
            false => self.view.kind.order == SortOrder::Value || self.has_one_cell,
        }
    }

    /// Whether the pruners leave any of `count` blocks, from the one numbered `first`.
    pub(super) fn admits(&self, first: u64, count: u64) -> bool {
        let end = first.saturating_add(count);
        let slices = first.saturating_mul(SLICES)..end.saturating_mul(SLICES);
        self.slices.as_ref().is_none_or(|left| left.has_any(slices))
    }

    /// What a structure of cells or counts takes for one block of the trie, on average.
    pub fn bytes_a_block(&self, companion: &Structure) -> u64 {
        companion.root.root().bytes.div_ceil(self.blocks)
    }

    /// A unit like the one that a structure of cells or counts has for the block with this number.
    /// It is only for pricing, so no page need be read to find the real one.
    pub(super) fn likely_unit(&self, companion: &Structure, block: u64) -> Want {
        let root = companion.root.root();
        let length = root.bytes / root.blocks;
        let unit = (block as f64 * root.blocks as f64 / self.blocks as f64) as u64;
        let id = [companion.subject.map_or(0, |subject| subject.field.code()); 16];
        let part = Part { id, length: root.bytes, extension: Extension::BIN };
        let offset = unit.min(root.blocks).saturating_mul(length);
        Want { location: Location { part, offset, length: length as u32 }, form: Form::Block }
    }

    /// Appends the pages, below the top ones, that lead to the cells and counts of these blocks.
    /// Fetched along with the page that names the blocks, they take no round trip of their own.
    pub fn push_companion_pages(&self, blocks: Range<u64>, wants: &mut Vec<Want>) {
        let mut leaves = Vec::new();
        for cells in &self.cells {
            let mut next = blocks.start;
            while let Some(leaf) = cells.root.leaf_numbered(next).filter(|_| next < blocks.end) {
                next = leaf.blocks_before + leaf.blocks;
                leaves.push(leaf);
            }
        }
        if let Some(counts) = &self.counts {
            leaves.append(&mut counts.root.leaves_with_values(blocks.start..=blocks.end - 1));
        }
        let units = leaves.into_iter().filter_map(Expected::of);
        wants.extend(units.map(|unit| unit.want).filter(Want::is_page));
    }
}
