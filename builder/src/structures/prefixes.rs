//! Prefixes, which say in which slices of the interleaved trie a reference starts in each way.

use super::derived::DerivedCheck;
use super::grams::can_number;
use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe};
use crate::Result;
use crate::bulk::{BulkLoader, InOrder, Observer, RowBlock, Shape, TrieLoader};
use crate::sort::{Sink, Sorter};
use rscas_core::format::grams::SLICES;
use rscas_core::format::terms::{push_prefix, slice_of_pair};
use rscas_core::format::{Level, SortOrder, Structure, StructureKind, Subject};
use rscas_core::key::{Key, NO_REFERENCE, unpack_reference};
use rscas_core::sync::lock;
use rscas_core::tail;
use std::sync::Mutex;

const KIND: StructureKind = StructureKind::PREFIXES;
/// Its sorter takes this fraction of the memory.
const MEMORY_DIVISOR: usize = 8;

pub(super) struct Prefixes;

impl Recipe for Prefixes {
    fn kind(&self) -> StructureKind {
        KIND
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let mut builds: Vec<Box<dyn Build>> = Vec::new();
        for subject in input.subjects(KIND) {
            let prefixes = Mutex::new(PrefixSorter::new(input.loader));
            builds.push(Box::new(PrefixesBuild { input, subject, prefixes }));
        }
        builds
    }

    /// They are written anew, so that a query looks an id up once.
    fn link(&self, linker: &Linker, linked: &Level) -> Result<Vec<Structure>> {
        let shape = Shape::new(linked.keys(), &linker.loader.layout);
        let mut structures = Vec::new();
        for index in linker.shared_indexes(KIND).iter().filter(|_| can_number(linked)) {
            let mut prefixes = PrefixSorter::new(&linker.loader);
            index.visit_blocks(|block, blocks_before| {
                let mut keys = block.keys()?;
                keys.try_for_each(|key| {
                    prefixes.sink.push_stored(posting(key.path, blocks_before, key.value))
                })
            })?;
            structures.extend(prefixes.write(&linker.loader, shape, index.subject)?);
        }
        Ok(structures)
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(DerivedCheck::new(audit, |audit, block, number, expect| {
            for (prefix, slice) in prefixes_of(block, audit.entry.abbrev()) {
                expect(posting(&prefix, number, slice));
            }
        }))
    }
}

/// The key of a prefix in the slice that lies so many slices after the start of a block.
fn posting(prefix: &[u8], block: u64, slices: u64) -> Key<'_> {
    Key {
        path: prefix,
        value: block.saturating_mul(SLICES).saturating_add(slices),
        tail: NO_REFERENCE,
    }
}

/// Each prefix of a block with each of its slices that has it.
fn prefixes_of(block: &RowBlock, abbrev: Option<u8>) -> Vec<(Vec<u8>, u64)> {
    let mut prefixes = Vec::new();
    let mut reference = Vec::new();
    for (number, pair) in block.pairs.iter().enumerate() {
        reference.clear();
        unpack_reference(tail::reference(pair.tail), &mut reference);
        let mut prefix = Vec::new();
        push_prefix(&reference, abbrev, &mut prefix);
        if !prefix.is_empty() {
            prefixes.push((prefix, slice_of_pair(number, block.pairs.len())));
        }
    }
    prefixes.sort_unstable();
    prefixes.dedup();
    prefixes
}

struct PrefixSorter {
    sorter: Sorter,
    sink: Sink,
}

impl PrefixSorter {
    fn new(loader: &BulkLoader) -> Self {
        let sorter = Sorter::of_stored(SortOrder::Path, loader.resources.share(MEMORY_DIVISOR));
        Self { sink: sorter.new_sink(), sorter }
    }

    fn write(
        &mut self,
        loader: &BulkLoader,
        shape: Shape,
        subject: Subject,
    ) -> Result<Option<Structure>> {
        self.sink.flush()?;
        let mut keys = self.sorter.take(SortOrder::Path)?;
        let trie = TrieLoader::new(loader, KIND, shape);
        let written =
            trie.by_path(|buffer| Ok(keys.next()?.map(|key| buffer.push(key)).is_some()))?;
        Ok(written.map(|prefixes| prefixes.on(Some(subject))))
    }
}

struct PrefixesBuild<'a> {
    input: &'a LevelInput<'a>,
    subject: Subject,
    prefixes: Mutex<PrefixSorter>,
}

impl Observer for PrefixesBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.host != Some(self.subject.host) {
            return None;
        }
        let prefixes = prefixes_of(block, self.input.loader.layout.abbrev);
        Some(Box::new(move |number| {
            let sink = &mut lock(&self.prefixes).sink;
            prefixes
                .iter()
                .try_for_each(|(prefix, slice)| sink.push_stored(posting(prefix, number, *slice)))
        }))
    }
}

impl Build for PrefixesBuild<'_> {
    fn write(self: Box<Self>, written: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        if !can_number(written) {
            return Ok(None);
        }
        lock(&self.prefixes).write(self.input.loader, self.input.shape, self.subject)
    }
}
