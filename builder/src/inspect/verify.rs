//! Reads every byte of an index, and checks all that a query takes on trust.
//!
//! The tries of a level are compared by sums of hashes, which need no memory and no order.

use crate::Result;
use crate::directory::Directory;
use rscas_core::format::summary::Totals;
use rscas_core::format::{Block, Content, ENTRY_FILE, Level, Outline, TrieKind, corrupt};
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
}

pub(crate) fn verify(snapshot: &Snapshot, progress: &Progress) -> Result<()> {
    progress.start("verifying", Measure::Share, Some(snapshot.entry.bytes()));
    super::notes::read_notes(snapshot)?;
    snapshot.entry.levels.iter().try_for_each(|level| verify_level(snapshot, level, progress))
}

fn verify_level(snapshot: &Snapshot, level: &Level, progress: &Progress) -> Result<()> {
    let mut expected = None;
    for trie in &level.tries {
        let directory = Directory::read(snapshot, trie)?;
        let (places, blocks) = directory.blocks();
        let (mut sums, mut extent) = (Sums::default(), (u64::MAX, 0));
        snapshot.visit_blocks(&blocks, |at, block| {
            progress.advance(blocks[at].0.length.into());
            let outcome = add_block(
                block,
                &directory.tree.nodes[places[at]],
                trie.kind,
                &mut sums,
                &mut extent,
            );
            outcome.map_err(|error| snapshot.named(error.within(blocks[at].0)))
        })?;
        let (expected, root) = (*expected.get_or_insert(sums), directory.tree.root());
        let agrees = match trie.kind.content {
            _ if trie.kind.is_primary => extent == (root.min, root.max),
            Content::Keys => sums.keys == expected.keys,
            Content::FolderEntries => sums.entries == expected.entries,
        };
        if !agrees {
            let cause = format!("the {} trie does not agree with the keys", trie.kind.name);
            return Err(snapshot.named(corrupt(&cause).within(ENTRY_FILE)));
        }
    }
    Ok(())
}

fn add_block(
    block: &Block,
    node: &Outline,
    kind: TrieKind,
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
                folders.chain([&path[..]]).map(|entry| Wrapping(xxh3_64(entry))).sum(),
            );
        }
        sums.keys += xxh3_64_with_seed(key.reference, hashes.0 ^ key.value);
        sums.entries += hashes.1;
    }
    Ok(())
}
