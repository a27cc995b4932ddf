//! The gram index, which says in which blocks of other tries each piece of a path occurs.

use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe, StoredBlock};
use crate::Result;
use crate::bulk::{BulkLoader, InOrder, Observer, RowBlock, Shape, TrieLoader};
use crate::directory::Directory;
use crate::sort::PostingSorter;
use rscas_core::format::grams::{MAX_NUMBERED_BLOCKS, Posting, lane_and_slice, postings_of};
use rscas_core::format::{Lanes, Level, Structure, StructureKind};
use rscas_core::internal::ErrorExt;
use rscas_core::sync::lock;
use std::num::Wrapping;
use std::sync::Mutex;
use xxhash_rust::xxh3::xxh3_64;

pub(super) struct Grams;

impl Recipe for Grams {
    fn kind(&self) -> StructureKind {
        StructureKind::GRAMS
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        vec![Box::new(GramsBuild { input, postings: Mutex::new(posting_sorter(input.loader)) })]
    }

    /// It is written anew, so that a query looks a gram up once. A shard's blocks keep their order,
    /// and their numbers go on from those of the shards before.
    fn link(&self, linker: &Linker, linked: &Level) -> Result<Vec<Structure>> {
        if !can_number(linked) {
            return Ok(Vec::new());
        }
        let mut postings = posting_sorter(&linker.loader);
        let mut blocks_before: Vec<(StructureKind, u64)> =
            linked.structures.iter().map(|structure| (structure.kind, 0)).collect();
        for (shard, grams) in linker.members_of_all(StructureKind::GRAMS) {
            let (_, blocks) = Directory::read(shard.snapshot, grams)?.blocks();
            shard.snapshot.visit_blocks(&blocks, |position, block| {
                for key in block.keys()? {
                    let posting = Posting::of_key(key)
                        .map_err(|error| shard.snapshot.named(error.within(blocks[position].0)))?;
                    let (lane, _) = lane_and_slice(key.value);
                    let trie = blocks_before.iter().find(|(kind, _)| kind.lanes.has(lane));
                    postings.push(posting.shifted(trie.map_or(0, |&(_, before)| before)))?;
                }
                Ok(())
            })?;
            for (kind, before) in &mut blocks_before {
                *before += shard.level.structure(*kind).map_or(0, |trie| trie.root.root().blocks);
            }
        }
        let shape = Shape::new(linked.keys(), &linker.loader.layout);
        let grams = write_postings(&linker.loader, StructureKind::GRAMS, shape, &mut postings)?;
        Ok(grams.into_iter().collect())
    }

    fn check<'a>(&self, _: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(GramsCheck::default())
    }
}

fn posting_sorter(loader: &BulkLoader) -> PostingSorter {
    PostingSorter::new(loader.resources.share(8))
}

/// Whether a posting has room for the number of every block of a level.
pub(super) fn can_number(level: &Level) -> bool {
    level.structures.iter().all(|trie| trie.root.root().blocks <= MAX_NUMBERED_BLOCKS)
}

/// Writes a structure of this kind whose keys are the postings, unless there are none.
pub(super) fn write_postings(
    loader: &BulkLoader,
    kind: StructureKind,
    shape: Shape,
    postings: &mut PostingSorter,
) -> Result<Option<Structure>> {
    let mut sorted = postings.finish()?;
    let trie = TrieLoader::new(loader, kind, shape);
    trie.by_path(|buffer| sorted.next(|key| buffer.push(key)))
}

struct GramsBuild<'a> {
    input: &'a LevelInput<'a>,
    postings: Mutex<PostingSorter>,
}

impl Observer for GramsBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.kind.lanes == Lanes::NONE {
            return None;
        }
        let paths = block.keys.chunk_by(|a, b| a.path == b.path).map(|rows| rows[0].path);
        let postings = postings_of(block.kind, paths, block.keys.len());
        Some(Box::new(move |number| {
            // Past this the level will have no gram index.
            if number >= MAX_NUMBERED_BLOCKS {
                return Ok(());
            }
            let mut sorter = lock(&self.postings);
            postings.iter().try_for_each(|posting| sorter.push(posting.shifted(number)))
        }))
    }
}

impl Build for GramsBuild<'_> {
    fn write(self: Box<Self>, written: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        if !can_number(written) {
            return Ok(None);
        }
        let LevelInput { loader, shape, .. } = *self.input;
        write_postings(loader, StructureKind::GRAMS, shape, &mut lock(&self.postings))
    }
}

#[derive(Default)]
struct GramsCheck {
    expected: Wrapping<u64>,
    found: Wrapping<u64>,
}

fn hash_of(posting: Posting) -> u64 {
    xxh3_64(&posting.0.to_le_bytes())
}

impl Check for GramsCheck {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        let StoredBlock { kind, number, block, .. } = *stored;
        if kind.lanes != Lanes::NONE {
            for posting in postings_of(kind, block.each_path()?, block.key_count()) {
                self.expected += hash_of(posting.shifted(number % MAX_NUMBERED_BLOCKS));
            }
        }
        Ok(())
    }

    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        for key in stored.block.keys()? {
            self.found += hash_of(Posting::of_key(key).map_err(|error| stored.fault(error))?);
        }
        Ok(())
    }

    fn agrees(&self) -> bool {
        self.found == self.expected
    }
}
