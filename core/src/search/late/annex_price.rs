//! What the annexes that a query needs will cost it, and what of them can be fetched ahead.

use crate::fetch::{Expected, Price, Want};
use crate::format::{Node, Structure, annex};
use crate::search::filter::Filter;
use crate::search::plan::FEW_PAGES;

/// The blocks and pages of the annexes that a query may need, as far as their top pages tell.
#[derive(Default)]
pub(crate) struct AnnexReach {
    pages: Vec<Want>,
    blocks: u64,
    bytes: u64,
}

impl AnnexReach {
    /// For a query that looks cells up in these annexes.
    pub fn of(annexes: &[Structure], filter: &Filter) -> Self {
        let mut reach = Self::default();
        let [low, high] = annex::bounds(filter.min, filter.max);
        for annex in annexes {
            for leaf in annex.root.leaves_within(0..=u64::MAX, &low[..]..&high[..]) {
                reach.add(leaf);
            }
        }
        reach
    }

    fn add(&mut self, leaf: &Node) {
        self.blocks = self.blocks.saturating_add(leaf.blocks);
        self.bytes = self.bytes.saturating_add(leaf.bytes);
        self.pages.extend(Expected::of(leaf).map(|unit| unit.want).filter(|want| want.is_page()));
    }

    /// Pages that can come along with the rows, which spares their cells a round trip.
    pub fn few_pages(&self) -> &[Want] {
        if self.pages.len() <= FEW_PAGES { &self.pages } else { &[] }
    }

    /// What so many rows take if each needs another block, and how many blocks that is.
    pub fn price(&self, rows: u64) -> (Price, u64) {
        let blocks = self.blocks.min(rows);
        let bytes = self.bytes.div_ceil(self.blocks.max(1)) * blocks;
        let requests = if blocks < self.blocks { blocks } else { bytes.div_ceil(1 << 20) };
        (Price { requests, bytes }, blocks)
    }
}
