//! The summary, which has the totals of each file and folder.

use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe, StoredBlock};
use super::summariser::Summariser;
use crate::bulk::{InOrder, Observer, RowBlock, TrieLoader};
use crate::{Result, ValueType};
use rscas_core::format::summary::{Totals, deepest, path_of};
use rscas_core::format::{Level, Split, Structure, StructureKind};
use rscas_core::sum::Exact;
use rscas_core::sync::lock;
use std::num::Wrapping;
use std::sync::Mutex;
use xxhash_rust::xxh3::xxh3_64;

/// So many blocks take about a kilobyte of directory.
const FEW_BLOCKS: usize = 100;
/// A prime, so that the high digits of a float's sum count too.
const MODULUS: u64 = (1 << 61) - 1;

pub(super) struct Summary;

impl Recipe for Summary {
    fn kind(&self) -> StructureKind {
        StructureKind::SUMMARY
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let loader = input.loader;
        let summariser =
            Summariser::new(loader.resources.share(4), loader.layout.version, loader.summed);
        vec![Box::new(SummaryBuild { input, summariser: Mutex::new(summariser) })]
    }

    fn link(&self, linker: &Linker, _: &Level) -> Result<Vec<Structure>> {
        // Each format has its own keys for it.
        if linker.mixes_formats() {
            return Ok(Vec::new());
        }
        let members = linker.members_of_all(StructureKind::SUMMARY);
        Ok(linker.join(&members, Split::Unsorted, &|_, _| {})?.into_iter().collect())
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(SummaryCheck {
            deepest: deepest(audit.entry.version),
            summed: audit.entry.summed(),
            expected: Digest::default(),
            found: Digest::default(),
        })
    }
}

struct SummaryBuild<'a> {
    input: &'a LevelInput<'a>,
    summariser: Mutex<Summariser>,
}

impl Observer for SummaryBuild<'_> {
    /// The name-first trie is the one that every format has with the rows of a file side by side.
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.kind != StructureKind::NAME_FIRST {
            return None;
        }
        let mut paths = Vec::new();
        let mut files = Vec::new();
        for rows in block.keys.chunk_by(|a, b| a.path == b.path) {
            let mut totals = Totals::default();
            for row in rows {
                totals.add_value(row.value, self.input.loader.summed);
            }
            let start = paths.len();
            paths.extend_from_slice(rows[0].path);
            files.push((start..paths.len(), totals));
        }
        Some(Box::new(move |_| {
            let mut summariser = lock(&self.summariser);
            files.into_iter().try_for_each(|(path, totals)| summariser.note(&paths[path], &totals))
        }))
    }
}

impl Build for SummaryBuild<'_> {
    fn write(self: Box<Self>, _: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        let kind = StructureKind::SUMMARY;
        let LevelInput { loader, mut shape, .. } = *self.input;
        let mut summariser = lock(&self.summariser);
        let mut entries = summariser.finish()?;
        // From format 2, a total of a folder reads a block or two at each depth. A history has far
        // fewer files than rows, and then smaller blocks cost the entry file next to nothing.
        if loader.layout.version > 1 && loader.layout.leaf_size.is_none() {
            let small = (summariser.files as usize / FEW_BLOCKS).max(kind.leaf.least);
            shape = shape.with_leaf_size(shape.leaf_of(kind).min(small));
        }
        TrieLoader::new(loader, kind, shape).by_path(|buffer| entries.push_next(buffer))
    }
}

/// The sum of the hashes of entries, each times its count, and again each times its sum.
#[derive(Default, PartialEq)]
struct Digest {
    counts: Wrapping<u64>,
    sums: u128,
}

impl Digest {
    fn add(&mut self, hash: u128, count: u64, sum: &Exact) {
        let modulus = u128::from(MODULUS);
        self.counts += (hash as u64).wrapping_mul(count);
        self.sums = (self.sums + hash % modulus * sum.residue(MODULUS)) % modulus;
    }
}

struct SummaryCheck {
    deepest: usize,
    summed: Option<ValueType>,
    expected: Digest,
    found: Digest,
}

impl SummaryCheck {
    /// The sum of the hashes of the entries that a row with this path counts in.
    fn hash_of_entries(&self, path: &[u8]) -> u128 {
        let folders = (1..path.len()).filter(|&at| path[at] == b'/').map(|at| &path[..=at]);
        folders.chain([path]).take(self.deepest).map(|entry| u128::from(xxh3_64(entry))).sum()
    }
}

impl Check for SummaryCheck {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        if stored.kind != StructureKind::INTERLEAVED {
            return Ok(());
        }
        let keys: Vec<_> = stored.block.keys()?.collect();
        for rows in keys.chunk_by(|a, b| a.path == b.path) {
            let mut totals = Totals::default();
            for row in rows {
                totals.add_value(row.value, self.summed);
            }
            self.expected.add(self.hash_of_entries(rows[0].path), totals.count, &totals.sum);
        }
        Ok(())
    }

    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        for key in stored.block.keys()? {
            let totals = Totals::decode(key.value, key.reference(), self.summed);
            let totals = totals.map_err(|error| stored.fault(error))?;
            self.found.add(xxh3_64(path_of(key.path)).into(), totals.count, &totals.sum);
        }
        Ok(())
    }

    fn agrees(&self) -> bool {
        self.found == self.expected
    }
}
