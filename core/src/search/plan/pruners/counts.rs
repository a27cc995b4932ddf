//! Reads a column's stored counts to find the blocks that have a cell which meets the conditions.
//!
//! The counts list the distinct cells of every block, and are far smaller than the blocks. So they
//! find a piece of text in a column-first trie, and any rare cell of a column that has no such trie.

use super::probe::Probe;
use super::pruner::{Opening, Pruner, PrunerKind};
use crate::Result;
use crate::fetch::Want;
use crate::format::counts::read_cell;
use crate::format::grams::MAX_NUMBERED_BLOCKS;
use crate::format::{Field, Host, ROOTED_PATHS, StructureKind, Subject};
use crate::search::filter::{CellTest, View};
use crate::search::plan::arrivals::Arrivals;
use crate::search::plan::slices::SliceSet;

pub(super) const KIND: PrunerKind = PrunerKind {
    kind: StructureKind::COUNTS,
    covers: |trie| trie == StructureKind::INTERLEAVED || trie == StructureKind::COLUMN_FIRST,
    start: CountsLookup::start,
};

struct CountsLookup {
    host: Host,
    tests: Vec<CellTest>,
    probe: Probe,
}

impl CountsLookup {
    fn start(
        Opening { structure, level, filter, allowance, is_forced }: Opening,
    ) -> Option<Box<dyn Pruner>> {
        let Subject { field: field @ Field::Column(column), host } = structure.subject? else {
            return None;
        };
        let tests: Vec<CellTest> = filter.tests_of(field).cloned().collect();
        let is_needed = match level.host(Host::ColumnFirst(column)) {
            Some(_) => {
                host == Host::ColumnFirst(column) && !tests.iter().any(CellTest::is_of_ranges)
            }
            None => host == Host::Interleaved,
        };
        let can_number = level.host(host)?.root.root().blocks <= MAX_NUMBERED_BLOCKS;
        let is_affordable = structure.root.root().bytes <= allowance;
        if tests.is_empty() || !(is_needed || is_forced) || !can_number || !is_affordable {
            return None;
        }
        let probe = Probe::new(ROOTED_PATHS.start.into()..ROOTED_PATHS.end.into(), &structure.root);
        Some(Box::new(Self { host, tests, probe }))
    }
}

impl Pruner for CountsLookup {
    fn wants(&self) -> Vec<Want> {
        let mut wants = Vec::new();
        self.probe.push_wants(&mut wants);
        wants
    }

    fn take(&mut self, arrivals: &Arrivals) -> Result<()> {
        self.probe.take(arrivals)
    }

    fn slices(&self, view: &View) -> Result<Option<SliceSet>> {
        if view.host != Some(self.host) {
            return Ok(None);
        }
        let mut tests = self.tests.clone();
        let mut slices = SliceSet::default();
        let mut cell = Vec::new();
        for unit in &self.probe.blocks {
            let paths = unit.paths()?;
            for path in 0..paths.len() {
                read_cell(paths.get(path), &mut cell);
                if !tests.iter_mut().all(|test| test.passes(&cell)) {
                    continue;
                }
                for &pair in unit.links()?.of(path) {
                    slices.insert_block(unit.values()?[usize::from(pair)].min(MAX_NUMBERED_BLOCKS));
                }
            }
        }
        Ok(Some(slices))
    }
}
