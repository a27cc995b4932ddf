//! The late cells of one column, in a unit for each block of a trie of rows.

use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe, StoredBlock};
use crate::Result;
use crate::bulk::{Extent, InOrder, Observer, RowBlock, UnitWriter, with_deflater};
use crate::directory::Directory;
use rscas_core::fetch::{Expected, Form, Unit, Want};
use rscas_core::format::{
    CellUnit, Host, Level, Location, Pair, Split, Structure, StructureKind, Subject, corrupt,
    encode_cells,
};
use rscas_core::sync::lock;
use rscas_core::tail;
use std::collections::BTreeMap;
use std::num::Wrapping;
use std::sync::{Arc, Mutex};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

const KIND: StructureKind = StructureKind::CELLS;
/// `verify` fetches so many units in one round trip.
const UNITS_A_BATCH: usize = 32;

pub(super) struct Cells;

impl Recipe for Cells {
    fn kind(&self) -> StructureKind {
        KIND
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let blocks = input.shape.blocks_of(StructureKind::INTERLEAVED);
        let mut builds: Vec<Box<dyn Build>> = Vec::new();
        for subject in input.subjects(KIND) {
            let units = Mutex::new(UnitWriter::new(input.loader, Split::Unsorted, blocks));
            builds.push(Box::new(CellsBuild { subject, units }));
        }
        builds
    }

    /// A unit is found by its place, and the shards' units keep their order as the host's blocks do.
    fn link(&self, linker: &Linker, _: &Level) -> Result<Vec<Structure>> {
        linker.join_indexes(KIND)
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(CellsCheck {
            audit,
            locations: Vec::new(),
            fetched: BTreeMap::new(),
            blocks_seen: 0,
            expected: Wrapping(0),
            found: Wrapping(0),
        })
    }
}

struct CellsBuild<'a> {
    subject: Subject,
    units: Mutex<UnitWriter<'a>>,
}

impl Observer for CellsBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        let column =
            self.subject.field.column().filter(|_| block.host == Some(self.subject.host))?;
        let cells: Vec<&[u8]> =
            block.pairs.iter().map(|pair| tail::cell(pair.tail, column)).collect();
        let payload = with_deflater(|deflater| encode_cells(&cells, deflater));
        // The directory only numbers the units, so they all have the same bounds, which cost nothing.
        let extent =
            Extent { keys: 1, min: 0, max: 0, sum: None, low: b"/".into(), high: b"0".into() };
        Some(Box::new(move |_| lock(&self.units).push(&payload, extent)))
    }
}

impl Build for CellsBuild<'_> {
    fn write(self: Box<Self>, _: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        let units = self.units.into_inner().unwrap_or_else(std::sync::PoisonError::into_inner);
        Ok(units.finish(KIND)?.map(|cells| cells.on(Some(self.subject))))
    }
}

/// The rows of the host, with the cells of the units, must be the rows of the interleaved trie with
/// the cells of the annex.
struct CellsCheck<'a> {
    audit: Audit<'a>,
    /// Those of all the units, by number, once one is needed.
    locations: Vec<(Location, u64)>,
    /// The last batch of units, by number.
    fetched: BTreeMap<usize, Arc<CellUnit>>,
    blocks_seen: u64,
    expected: Wrapping<u64>,
    found: Wrapping<u64>,
}

fn hash_of(pair: &Pair, cell: &[u8]) -> u64 {
    let seed = xxh3_64(tail::reference(pair.tail)) ^ pair.value;
    xxh3_64_with_seed(cell, seed).wrapping_mul(pair.keys.into())
}

impl CellsCheck<'_> {
    fn unit_of(&mut self, stored: &StoredBlock) -> Result<Arc<CellUnit>> {
        let Audit { snapshot, structure, .. } = self.audit;
        let number = stored.number as usize;
        if self.locations.is_empty() {
            self.locations = Directory::read(snapshot, structure)?.blocks_by_number();
        }
        if !self.fetched.contains_key(&number) {
            let mut batch = Vec::new();
            for &(location, keys) in self.locations.iter().skip(number).take(UNITS_A_BATCH) {
                batch.push(Expected { want: Want { location, form: Form::Cells }, keys });
            }
            self.fetched.clear();
            for (unit, own_number) in snapshot.units(&batch)?.into_iter().zip(number..) {
                if let Unit::Cells(cells) = unit {
                    self.fetched.insert(own_number, cells);
                }
            }
        }
        let unit = self.fetched.get(&number).cloned();
        unit.ok_or_else(|| stored.fault(corrupt("a block has no unit of cells")))
    }
}

impl Check for CellsCheck<'_> {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        let Subject { field, host } = self.audit.subject();
        if stored.host == Some(Host::Interleaved) {
            let column = field.column().unwrap_or(0);
            self.audit.replay(stored, |block| {
                for pair in block.pairs {
                    self.expected += hash_of(pair, tail::cell(pair.tail, column));
                }
            })?;
        }
        if stored.host == Some(host) {
            let snapshot = self.audit.snapshot;
            let unit = self.unit_of(stored)?;
            let pairs = stored.block.pairs()?;
            unit.check_pairs(pairs.len()).map_err(|error| snapshot.named(error))?;
            for (number, pair) in pairs.iter().enumerate() {
                self.found +=
                    hash_of(pair, unit.cell(number).map_err(|error| snapshot.named(error))?);
            }
            self.blocks_seen += 1;
        }
        Ok(())
    }

    fn has_blocks(&self) -> bool {
        false
    }

    fn agrees(&self) -> bool {
        self.found == self.expected && self.blocks_seen == self.audit.structure.root.root().blocks
    }
}
