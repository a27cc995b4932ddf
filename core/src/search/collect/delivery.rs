//! Hands the matches in one block to a collector.

use super::collector::{Collector, Scope, Subtotal};
use crate::error::ErrorExt;
use crate::format::counts::visit_counts;
use crate::format::summary::{Totals, file_of, path_of};
use crate::format::{Block, ENTRY_FILE, Field, ensure};
use crate::search::answer::Batch;
use crate::search::filter::{BlockRows, BlockSearch, Filter, Match};
use crate::search::needs::Needs;
use crate::search::plan::Target;
use crate::{Result, ValueType};
use std::sync::Arc;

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
        block: &BlockRows,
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

    /// Gives the collector the stored counts that stand in for a block, but for the cells that fail.
    pub fn deliver_counts(
        self,
        units: &[Arc<Block>],
        target: &Target,
        filter: &mut Filter,
        collector: &mut dyn Collector,
    ) -> Result<()> {
        let node = target.node();
        let is_of_values = matches!(target.route.counted_field(), Some(Field::Value | Field::Day));
        let mut rows = 0u64;
        let mut take = |cell: &[u8], mut totals: Totals| {
            rows = rows.saturating_add(totals.count);
            // The collector finds the bucket by the least value. A day may start before the first bucket.
            let ordinal = cell.try_into().ok().filter(|_| is_of_values).map(u64::from_be_bytes);
            totals.min = ordinal.unwrap_or(0).max(node.min);
            let passes = filter.values().contains(&totals.min)
                && filter.conditions.iter_mut().all(|test| test.passes(cell));
            let scope =
                if self.needs.groups_by.is_some() { Scope::Group(cell) } else { Scope::Bucket };
            if passes { collector.take_totals(&[Subtotal { scope, totals }]) } else { Ok(()) }
        };
        for unit in units {
            visit_counts(unit, target.first_block, self.summed, &mut take)?;
        }
        ensure(rows == node.keys, "the counts of a block do not add up to its keys")
            .map_err(|error| error.within(ENTRY_FILE))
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
