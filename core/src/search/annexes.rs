//! What the annexes that a query needs will cost it, and what of them can be fetched ahead.

use super::cost::FEW_PAGES;
use super::filter::Filter;
use crate::fetch::{Price, Want};
use crate::format::{Body, Entry, Node, Page, StructureKind, annex};
use std::sync::Arc;

/// The top page of each annex that holds some of a query's columns.
pub(super) struct Annexes(Vec<Arc<Page>>);

impl Annexes {
    pub fn with(columns: &[usize], entry: &Entry) -> Self {
        let mask = columns.iter().fold(0, |mask, column| mask | 1 << column);
        let levels = entry.levels.iter().filter(|level| level.annexed & mask != 0);
        Self(
            levels
                .filter_map(|level| Some(level.structure(StructureKind::ANNEX)?.root.clone()))
                .collect(),
        )
    }

    /// The blocks and further pages within the filter's values.
    fn leaves(&self, filter: &Filter) -> Vec<&Node> {
        let ([low, high], mut leaves) = (annex::bounds(filter.min, filter.max), Vec::new());
        for page in &self.0 {
            leaves.extend(page.nodes().iter().filter(|node| {
                let is_leaf = !matches!(node.body, Body::Inner { .. });
                is_leaf && page.low(node) < &high[..] && &low[..] < page.high(node)
            }));
        }
        leaves
    }

    /// Pages that can come along with the keys, which spares their cells a round trip.
    pub fn few_pages(&self, filter: &Filter) -> Vec<Want> {
        let wants = self.leaves(filter).into_iter().filter_map(Want::of);
        let pages: Vec<Want> = wants.filter(|want| want.is_page).collect();
        if pages.len() <= FEW_PAGES { pages } else { Vec::new() }
    }

    /// What so many rows take if each needs another block, and how many blocks that is.
    pub fn price(&self, filter: &Filter, rows: u64) -> (Price, u64) {
        let leaves = self.leaves(filter);
        let total =
            |of: fn(&Node) -> u64| leaves.iter().copied().map(of).fold(0, u64::saturating_add);
        let (blocks, bytes) = (total(|node| node.blocks), total(|node| node.bytes));
        let read = blocks.min(rows);
        let bytes = bytes.div_ceil(blocks.max(1)) * read;
        (
            Price { requests: if read < blocks { read } else { bytes.div_ceil(1 << 20) }, bytes },
            read,
        )
    }
}
