//! Reads every byte of an index, and checks all that a query takes on trust.
//!
//! The tries of a level are compared by sums of hashes, which need no memory and no order.

use crate::directory::Directory;
use crate::{Result, ValueType};
use rscas_core::format::grams::{MAX_NUMBERED_BLOCKS, Posting, postings_of};
use rscas_core::format::summary::{Totals, deepest};
use rscas_core::format::{
    Block, Content, ENTRY_FILE, Entry, Lanes, Level, Outline, OutlineBody, StructureKind, annex,
    corrupt,
};
use rscas_core::internal::ErrorExt;
use rscas_core::progress::{Measure, Progress};
use rscas_core::sum::Exact;
use rscas_core::tail;
use rscas_reader::internal::{Snapshot, WholeKeys};
use std::num::Wrapping;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

/// A prime, so that the high digits of a float's sum count too.
const MODULUS: u64 = (1 << 61) - 1;

fn modular(number: u128) -> u128 {
    number % u128::from(MODULUS)
}

#[derive(Clone, Copy, Default)]
struct Sums {
    /// Of each key.
    keys: Wrapping<u64>,
    /// Of each key's file and folders.
    entries: Wrapping<u64>,
    /// Of those again, each times its values, modulo a prime.
    values: u128,
    /// Of what the gram index says, or should say, of each block.
    postings: Wrapping<u64>,
}

pub(crate) fn verify(snapshot: &Snapshot, progress: &Progress) -> Result<()> {
    progress.start("verifying", Measure::Share, Some(snapshot.entry.bytes()));
    super::takedowns::Takedowns::read(snapshot)?.visit(|_| Ok(()))?;
    let entry = &snapshot.entry;
    entry.levels.iter().try_for_each(|level| verify_level(snapshot, entry, level, progress))?;
    let plain = Entry::new(ValueType::Time);
    entry.takedowns.iter().try_for_each(|level| verify_level(snapshot, &plain, level, progress))
}

/// `entry` says what the keys of `level` hold.
fn verify_level(
    snapshot: &Snapshot,
    entry: &Entry,
    level: &Level,
    progress: &Progress,
) -> Result<()> {
    let (has_grams, mut all_sums) = (level.structure(StructureKind::GRAMS).is_some(), Vec::new());
    for trie in &level.structures {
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
            let outcome = add_block(block, node, trie.kind, entry, &mut sums, &mut extent);
            outcome.map_err(|error| snapshot.named(error.within(blocks[at].0)))?;
            let mut whole = WholeKeys::new(snapshot, level);
            block
                .keys()?
                .filter(|_| trie.kind.is_primary && !entry.columns.is_empty())
                .try_for_each(|key| {
                    let marks =
                        tail::cells(key.tail).enumerate().filter(|(_, cell)| cell.is_none());
                    if marks.into_iter().any(|(column, _)| level.annexed >> column & 1 == 0) {
                        return Err(snapshot.named(annex::missing().within(blocks[at].0)));
                    }
                    whole.of(key).map(drop)
                })
        })?;
        check_sums(&directory).map_err(|error| snapshot.named(error.within(ENTRY_FILE)))?;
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
            Content::FolderEntries => {
                (sums.entries, sums.values) == (expected.entries, expected.values)
            }
            Content::Grams => sums.postings == expected.postings,
            Content::LongCells => true,
        };
        if !agrees {
            let cause = format!("the {} trie does not agree with the keys", kind.name);
            return Err(snapshot.named(corrupt(&cause).within(ENTRY_FILE)));
        }
    }
    Ok(())
}

/// Sums are compared by their bytes, which depend on their value alone.
fn bytes_of(sum: &Exact) -> Vec<u8> {
    let mut bytes = Vec::new();
    sum.write(&mut bytes);
    bytes
}

/// A page and the node that leads to it both have a sum, and a query may take either.
fn check_sums(directory: &Directory) -> Result<()> {
    let nodes = &directory.tree.nodes;
    for node in nodes {
        let (OutlineBody::Inner { children, .. }, Some(own)) = (&node.body, &node.sum) else {
            continue;
        };
        let below: Option<Exact> = children.iter().map(|&child| nodes[child].sum.as_ref()).sum();
        if below.is_some_and(|below| bytes_of(&below) != bytes_of(own)) {
            return Err(corrupt("the directory's sums do not add up"));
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
    kind: StructureKind,
    entry: &Entry,
    sums: &mut Sums,
    extent: &mut (u64, u64),
) -> Result<()> {
    let (mut last, mut path, mut hashes) = (None, Vec::new(), (0, 0u128));
    let (deepest, summed, mut total) = (deepest(entry.version), entry.summed(), Exact::default());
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
        if kind.content == Content::LongCells {
            continue;
        }
        if kind.content == Content::FolderEntries {
            let totals = Totals::decode(key.value, key.reference(), summed)?;
            let hash = xxh3_64(key.path.get(2..).unwrap_or_default());
            sums.entries += hash.wrapping_mul(totals.count);
            sums.values = modular(sums.values + modular(hash.into()) * totals.sum.residue(MODULUS));
            continue;
        }
        if last.replace(key.check_for(&entry.columns)?.path) != Some(key.path) {
            path.clear();
            kind.push_path(key.path, &mut path);
            let folders = (1..path.len()).filter(|&at| path[at] == b'/').map(|at| &path[..=at]);
            let entries = folders.chain([&path[..]]).take(deepest).map(xxh3_64);
            hashes = (xxh3_64(&path), entries.map(u128::from).sum());
        }
        sums.keys += xxh3_64_with_seed(key.tail, hashes.0 ^ key.value);
        sums.entries += hashes.1 as u64;
        if let Some(value_type) = summed {
            let value = Exact::of(value_type, key.value);
            sums.values = modular(sums.values + modular(hashes.1) * value.residue(MODULUS));
            total.add(&value);
        }
    }
    match &node.sum {
        Some(sum) if bytes_of(sum) != bytes_of(&total) => {
            Err(corrupt("the directory gives another sum"))
        }
        _ => Ok(()),
    }
}
