//! The tries that hold every row of a level, each in the order of its kind.

use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe, StoredBlock};
use crate::Result;
use crate::bulk::{Observer, TrieLoader};
use rscas_core::format::{Level, SortOrder, Split, Structure, StructureKind, annex, corrupt};
use rscas_core::sum::Exact;
use rscas_core::tail;
use rscas_reader::internal::WholeKeys;
use std::num::Wrapping;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

pub(crate) struct RowTrie(pub StructureKind);

impl Recipe for RowTrie {
    fn kind(&self) -> StructureKind {
        self.0
    }

    fn sort_order(&self) -> Option<SortOrder> {
        Some(self.0.order)
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        vec![Box::new(RowsBuild { kind: self.0, input })]
    }

    fn link(&self, linker: &Linker, _: &Level) -> Result<Vec<Structure>> {
        // Shards differ in their values, and in no other way that a search could use.
        let split = if self.0.order == SortOrder::Value { Split::Value } else { Split::Unsorted };
        Ok(linker.join(&linker.members_of_all(self.0), split, &|_, _| {})?.into_iter().collect())
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        match audit.structure.kind == StructureKind::INTERLEAVED {
            true => Box::new(InterleavedCheck { audit, least: u64::MAX, greatest: 0 }),
            false => Box::new(CopyCheck::new(audit)),
        }
    }
}

struct RowsBuild<'a> {
    kind: StructureKind,
    input: &'a LevelInput<'a>,
}

impl Observer for RowsBuild<'_> {}

impl Build for RowsBuild<'_> {
    fn write(self: Box<Self>, _: &Level, later: &[&dyn Observer]) -> Result<Option<Structure>> {
        let LevelInput { loader, sorter, census, .. } = self.input;
        let host = self.kind.as_host(None);
        let mut rows = sorter.take(self.kind.order)?;
        let mut shape = self.input.shape;
        if host.is_some() && self.input.needs_late_cells() {
            shape = self.input.shape_with_late_cells();
        } else {
            // Nothing will look at them, so they need not be copied about.
            rows = rows.without(census.late_columns);
        }
        let trie =
            TrieLoader::new(loader, self.kind, shape).of_rows(host, census.late_columns, later);
        if self.kind.order == SortOrder::Value {
            return trie.interleaved(rows);
        }
        trie.by_path(|buffer| Ok(rows.next()?.map(|key| buffer.push(key)).is_some()))
    }
}

/// Checks the keys of a block against the limits, the columns and the directory's sum.
fn check_keys(audit: Audit, stored: &StoredBlock) -> Result<()> {
    let mut sum = Exact::default();
    for key in stored.block.keys()? {
        key.check_for(&audit.entry.columns).map_err(|error| stored.fault(error))?;
        if let Some(value_type) = audit.entry.summed() {
            sum.add_value(value_type, key.value);
        }
    }
    match &stored.node.sum {
        Some(own) if !own.equals(&sum) => {
            Err(stored.fault(corrupt("the directory gives another sum")))
        }
        _ => Ok(()),
    }
}

/// The interleaved trie is what the other structures are compared with. Its root's bounds on values
/// must be exact, and each of its rows must find its late cells.
struct InterleavedCheck<'a> {
    audit: Audit<'a>,
    least: u64,
    greatest: u64,
}

impl Check for InterleavedCheck<'_> {
    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        check_keys(self.audit, stored)?;
        let late_columns = self.audit.level.late_columns();
        let mut whole = WholeKeys::new(self.audit.snapshot, self.audit.level);
        for key in stored.block.keys()? {
            self.least = self.least.min(key.value);
            self.greatest = self.greatest.max(key.value);
            let mut cells = tail::cells(key.tail).enumerate();
            if cells.any(|(column, cell)| cell.is_none() && !late_columns.has(column)) {
                return Err(stored.fault(annex::missing()));
            }
            whole.of(key)?;
        }
        Ok(())
    }

    fn agrees(&self) -> bool {
        let root = self.audit.structure.root.root();
        (self.least, self.greatest) == (root.min, root.max)
    }
}

/// Any other trie of rows must hold the same rows as the interleaved one.
pub(super) struct CopyCheck<'a> {
    audit: Audit<'a>,
    expected: Wrapping<u64>,
    found: Wrapping<u64>,
}

impl<'a> CopyCheck<'a> {
    pub fn new(audit: Audit<'a>) -> Self {
        Self { audit, expected: Wrapping(0), found: Wrapping(0) }
    }
}

fn hash_of_rows(stored: &StoredBlock) -> Result<Wrapping<u64>> {
    let mut sum = Wrapping(0);
    let mut path = Vec::new();
    let mut last_path = None;
    let mut path_hash = 0;
    for key in stored.block.keys()? {
        if last_path.replace(key.path) != Some(key.path) {
            path.clear();
            stored.kind.push_path(key.path, &mut path);
            path_hash = xxh3_64(&path);
        }
        sum += xxh3_64_with_seed(key.tail, path_hash ^ key.value);
    }
    Ok(sum)
}

impl Check for CopyCheck<'_> {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        if stored.kind == StructureKind::INTERLEAVED {
            self.expected += hash_of_rows(stored)?;
        }
        Ok(())
    }

    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        check_keys(self.audit, stored)?;
        self.found += hash_of_rows(stored)?;
        Ok(())
    }

    fn agrees(&self) -> bool {
        self.found == self.expected
    }
}
