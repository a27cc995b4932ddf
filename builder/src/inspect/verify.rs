//! Reads every byte of an index, and checks all that a query takes on trust.
//!
//! The tries of a level are compared by sums of hashes, which need no memory and no order.

use crate::Result;
use crate::directory::Directory;
use rscas_core::format::grams::{MAX_NUMBERED_BLOCKS, Posting, postings_of};
use rscas_core::format::summary::{Totals, deepest};
use rscas_core::format::{Block, Content, ENTRY_FILE, Lanes, Level, Outline, TrieKind, corrupt};
use rscas_core::progress::{Measure, Progress};
use rscas_reader::Snapshot;
use std::num::Wrapping;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

#[derive(Clone, Copy, Default)]
struct Sums {
    /// Of each key.
    keys: Wrapping<u64>,
    /// Of each key's file and folders.
    entries: Wrapping<u64>,
    /// Of what the gram index says, or should say, of each block.
    postings: Wrapping<u64>,
}

pub(crate) fn verify(snapshot: &Snapshot, progress: &Progress) -> Result<()> {
    progress.start("verifying", Measure::Share, Some(snapshot.entry.bytes()));
    super::takedowns::Takedowns::read(snapshot)?.visit(|_| Ok(()))?;
    let mut levels = snapshot.entry.levels.iter().chain(&snapshot.entry.takedowns);
    levels.try_for_each(|level| verify_level(snapshot, level, progress))
}

fn verify_level(snapshot: &Snapshot, level: &Level, progress: &Progress) -> Result<()> {
    let (has_grams, mut all_sums) = (level.trie(TrieKind::GRAMS).is_some(), Vec::new());
    for trie in &level.tries {
        let directory = Directory::read(snapshot, trie)?;
        let ((places, blocks), numbers) = (directory.blocks(), directory.tree.blocks_before());
        let (mut sums, mut extent) = (Sums::default(), (u64::MAX, 0));
        snapshot.visit_blocks(&blocks, |at, block| {
            progress.advance(blocks[at].0.length.into());
            if has_grams && trie.kind.lanes != Lanes::NONE {
                let postings =
                    postings_of(trie.kind, block.each_path()?, block.key_count()).into_iter();
                sums.postings += postings
                    .map(|one| hash_of(one.shifted(numbers[places[at]] % MAX_NUMBERED_BLOCKS)))
                    .sum::<Wrapping<u64>>();
            }
            let node = &directory.tree.nodes[places[at]];
            let outcome = add_block(
                block,
                node,
                trie.kind,
                deepest(snapshot.entry.version),
                &mut sums,
                &mut extent,
            );
            outcome.map_err(|error| snapshot.named(error.within(blocks[at].0)))
        })?;
        let root = directory.tree.root();
        all_sums.push((trie.kind, sums, extent == (root.min, root.max)));
    }
    let of_keys = all_sums.iter().filter(|(kind, ..)| kind.content == Content::Keys);
    let expected =
        Sums { postings: of_keys.map(|(_, sums, _)| sums.postings).sum(), ..all_sums[0].1 };
    for (kind, sums, has_exact_bounds) in all_sums {
        let agrees = match kind.content {
            _ if kind.is_primary => has_exact_bounds,
            Content::Keys => sums.keys == expected.keys,
            Content::FolderEntries => sums.entries == expected.entries,
            Content::Grams => sums.postings == expected.postings,
        };
        if !agrees {
            let cause = format!("the {} trie does not agree with the keys", kind.name);
            return Err(snapshot.named(corrupt(&cause).within(ENTRY_FILE)));
        }
    }
    Ok(())
}

fn hash_of(posting: Posting) -> Wrapping<u64> {
    Wrapping(xxh3_64(&posting.0.to_le_bytes()))
}

fn add_block(
    block: &Block,
    node: &Outline,
    kind: TrieKind,
    deepest: usize,
    sums: &mut Sums,
    extent: &mut (u64, u64),
) -> Result<()> {
    let (mut last, mut path, mut hashes) = (None, Vec::new(), (0, Wrapping(0)));
    for key in block.keys()? {
        if !(node.min..=node.max).contains(&key.value)
            || !(&node.low[..]..&node.high[..]).contains(&key.path)
        {
            return Err(corrupt("a key lies outside the bounds that the directory gives"));
        }
        *extent = (extent.0.min(key.value), extent.1.max(key.value));
        if kind.content == Content::Grams {
            sums.postings += hash_of(Posting::of_key(key)?);
            continue;
        }
        if kind.content == Content::FolderEntries {
            let totals = Totals::decode(key.value, key.reference.get(1..).unwrap_or_default())?;
            sums.entries +=
                xxh3_64(key.path.get(2..).unwrap_or_default()).wrapping_mul(totals.count);
            continue;
        }
        if last.replace(key.check()?.path) != Some(key.path) {
            path.clear();
            kind.push_path(key.path, &mut path);
            let folders = (1..path.len()).filter(|&at| path[at] == b'/').map(|at| &path[..=at]);
            hashes = (
                xxh3_64(&path),
                folders
                    .chain([&path[..]])
                    .take(deepest)
                    .map(|entry| Wrapping(xxh3_64(entry)))
                    .sum(),
            );
        }
        sums.keys += xxh3_64_with_seed(key.reference, hashes.0 ^ key.value);
        sums.entries += hashes.1;
    }
    Ok(())
}
