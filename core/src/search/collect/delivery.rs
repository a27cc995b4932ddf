//! Hands the matches in one block to a collector.

use super::collector::{Collector, Scope, Subtotal};
use crate::error::ErrorExt;
use crate::format::Block;
use crate::format::summary::{Totals, file_of, path_of};
use crate::search::answer::Batch;
use crate::search::filter::{BlockSearch, Match};
use crate::search::needs::Needs;
use crate::search::plan::Target;
use crate::{Result, ValueType};

/// What is the same for every block of a search.
#[derive(Clone, Copy)]
pub(crate) struct Delivery<'a> {
    pub needs: &'a Needs,
    /// The type of the values, if the summary has their sums.
    pub summed: Option<ValueType>,
}

impl Delivery<'_> {
    /// Gives the collector a block's matches, as rows or as totals. Rows that it can take only once
    /// their late cells have been looked up are returned instead.
    pub fn deliver(
        self,
        block: &Block,
        target: &Target,
        search: BlockSearch,
        collector: &mut dyn Collector,
    ) -> Result<Option<Batch>> {
        let BlockSearch { mut matches, is_judged, .. } = search;
        if matches.is_empty() {
            return Ok(None);
        }
        if target.gives_totals() {
            collector.take_totals(&self.subtotals(block, &matches)?)?;
            return Ok(None);
        }
        if is_judged {
            collector.preview(block, &mut matches)?;
        }
        if matches.is_empty() {
            return Ok(None);
        }
        let batch = self.needs.projection.rows_of(block, target, &matches)?;
        if is_judged && (self.needs.gives_rows || batch.is_filled()) {
            collector.take_rows(batch)?;
            return Ok(None);
        }
        Ok(Some(batch))
    }

    /// The totals of the matching entries in a block of the summary.
    fn subtotals<'b>(self, block: &'b Block, matches: &[Match]) -> Result<Vec<Subtotal<'b>>> {
        let paths = block.paths()?;
        let values = block.values()?;
        let references = block.references()?;
        let mut subtotals = Vec::with_capacity(matches.len());
        for entry in matches {
            let stored = paths.get(entry.path.into());
            let scope = file_of(stored).map_or(Scope::Folder(path_of(stored)), Scope::File);
            let pair = usize::from(entry.pair);
            let totals = Totals::decode(values[pair], references.get(pair), self.summed);
            let totals = totals.map_err(|error| error.within(block.location()))?;
            subtotals.push(Subtotal { scope, totals });
        }
        Ok(subtotals)
    }
}
