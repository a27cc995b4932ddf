//! The units to fetch for each target: its block or page, its late cells, or the counts that stand in
//! for it.

use crate::Result;
use crate::error::ErrorExt;
use crate::fetch::{Expected, Metered, Slot, Unit, Want, distinct};
use crate::format::{Block, ENTRY_FILE, Page, Structure, StructureKind, corrupt};
use crate::search::filter::BlockRows;
use crate::search::plan::Target;
use std::sync::Arc;

/// Finds the cells and counts of blocks in their directories.
#[derive(Default)]
pub(super) struct UnitFinder {
    /// For each level, whether late cells are fetched with their blocks.
    pub with_cells: Vec<bool>,
    /// The pages of those directories that have been asked for, in ascending order.
    pages: Vec<(Want, Slot)>,
    /// The pages that it has needed and not had, since it last asked.
    missing: Vec<Want>,
}

impl UnitFinder {
    /// Until the plan is made, cells count as fetched with their blocks.
    pub fn is_with_cells(&self, target: &Target) -> bool {
        self.with_cells.get(usize::from(target.route.level)) != Some(&false)
    }

    /// The units of a target. They are complete only if afterwards [no page is missing](Self::lacks_pages).
    pub fn units_of(&mut self, target: &Target) -> Result<Vec<Expected>> {
        let mut units = Vec::new();
        if target.want.is_page() || !target.is_counted {
            units.push(target.expected());
        }
        if !target.want.is_page() {
            for companion in target.companions(self.is_with_cells(target)) {
                self.find(companion, target.first_block, &mut units)?;
            }
        }
        Ok(units)
    }

    /// Appends the units that a structure of cells or counts has for the block with this number.
    fn find(&mut self, companion: &Structure, block: u64, units: &mut Vec<Expected>) -> Result<()> {
        let is_of_cells = companion.kind == StructureKind::CELLS;
        // Each page, with the number of the first unit in it.
        let mut pages = vec![(companion.root.clone(), 0)];
        while let Some((page, first)) = pages.pop() {
            let leaves = match is_of_cells {
                true => vec![page.leaf_numbered(block - first).ok_or_else(lacks_block)?],
                false => page.leaves_with_values(block..=block),
            };
            for leaf in leaves {
                let unit = if is_of_cells { Expected::of_cells(leaf) } else { Expected::of(leaf) };
                match unit {
                    Some(unit) if unit.want.is_page() => {
                        let first = first.saturating_add(leaf.blocks_before);
                        pages.extend(self.page(unit)?.map(|page| (page, first)));
                    }
                    unit => units.extend(unit),
                }
            }
        }
        Ok(())
    }

    /// A page, if it has arrived.
    fn page(&mut self, expected: Expected) -> Result<Option<Arc<Page>>> {
        if let Ok(position) = self.pages.binary_search_by_key(&expected.want, |(want, _)| *want)
            && let Some(Unit::Page(page)) = expected.arrived_in(&self.pages[position].1)?
        {
            return Ok(Some(page.clone()));
        }
        if self.missing.last() != Some(&expected.want) {
            self.missing.push(expected.want);
        }
        Ok(None)
    }

    pub fn lacks_pages(&self) -> bool {
        !self.missing.is_empty()
    }

    /// Whether it has asked for a page that has not arrived.
    pub fn is_waiting(&self) -> bool {
        self.pages.iter().any(|(_, slot)| slot.get().is_none())
    }

    /// Asks for the pages that it has lacked, and for those that the blocks below `targets` will need.
    pub fn request_pages(&mut self, targets: &[&Target], source: &mut Metered) -> Result<()> {
        let mut wants = std::mem::take(&mut self.missing);
        for page in targets.iter().filter(|target| target.want.is_page()) {
            page.route.push_companion_pages(page.block_numbers(), &mut wants);
        }
        wants = distinct(wants);
        wants.retain(|want| self.pages.binary_search_by_key(want, |(own, _)| *own).is_err());
        if wants.is_empty() {
            return Ok(());
        }
        for (&want, slot) in wants.iter().zip(source.request(&wants, 0)?) {
            let position = self.pages.partition_point(|(own, _)| *own < want);
            self.pages.insert(position, (want, slot));
        }
        Ok(())
    }
}

fn lacks_block() -> crate::Error {
    corrupt("a column index lacks a block of its trie").within(ENTRY_FILE)
}

/// All the units of a target, once they have arrived.
pub(crate) enum Arrived {
    Page(Arc<Page>),
    Rows(BlockRows),
    /// The units that have the counts of its block.
    Counts(Vec<Arc<Block>>),
}

impl Arrived {
    /// Puts a target's units together, unless some are still on their way.
    pub(super) fn of(target: &Target, units: &[(Expected, Slot)]) -> Result<Option<Self>> {
        let mut blocks = Vec::new();
        let mut late_cells = Vec::new();
        let mut columns =
            target.route.cells.iter().filter_map(|cells| cells.subject?.field.column());
        for (expected, slot) in units {
            match expected.arrived_in(slot)? {
                None => return Ok(None),
                Some(Unit::Page(page)) => return Ok(Some(Self::Page(page.clone()))),
                Some(Unit::Block(block)) => blocks.push(block.clone()),
                Some(Unit::Cells(cells)) => {
                    late_cells.extend(columns.next().zip(Some(cells.clone())))
                }
            }
        }
        let Some(block) = blocks.pop_if(|_| !target.is_counted) else {
            return Ok(Some(Self::Counts(blocks)));
        };
        for (_, cells) in &late_cells {
            cells.check_pairs(block.pair_count())?;
        }
        Ok(Some(Self::Rows(BlockRows { block, late_cells })))
    }
}
