//! Makes one index of several whose values do not overlap, by writing a directory over their blocks.
//!
//! The largest levels of the shards become one level, the second largest another, and so on. Only
//! the gram index is written anew, since it names blocks by their place in the whole.

use super::key_set::KeySet;
use super::{Exclusions, WriteOptions, Writer};
use crate::bulk::can_number;
use crate::directory::{Directory, Tree, write_pages};
use crate::inspect::{Notes, Takedowns, UNLISTED_NOTE, is_of_history, read_notes, visit_keys};
use crate::layout::Layout;
use crate::{Error, ErrorCode, Index, Result, ValueType};
use rscas_core::column::listed;
use rscas_core::format::grams::{Posting, lane_and_slice};
use rscas_core::format::{Content, Level, SortOrder, Split, StructureKind, annex};
use rscas_core::internal::ErrorExt;
use rscas_core::key::quoted;
use rscas_core::message::shown;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::{Snapshot, read_entry};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

struct Shard<'a> {
    folder: &'a Path,
    snapshot: Arc<Snapshot>,
}

pub(crate) fn link(folders: &[PathBuf], output: &Path, options: &WriteOptions) -> Result<Index> {
    let open = |folder: &'_ PathBuf| {
        let entry = read_entry(folder)?;
        entry.check_writable().map_err(|error| error.within(shown(folder)))?;
        Ok(Index::for_writer(folder, entry, 1 << 20).snapshot())
    };
    let snapshots = folders.iter().map(open).collect::<Result<Vec<_>>>()?;
    let mut shards: Vec<Shard> = folders
        .iter()
        .zip(snapshots)
        .map(|(folder, snapshot)| Shard { folder, snapshot })
        .collect();
    shards.sort_by_key(|shard| shard.snapshot.entry.value_range());
    let Some(model) = shards.last().map(|shard| shard.snapshot.clone()) else {
        return Err(Error::new(ErrorCode::BadArgument, "there is no index to link"));
    };
    // A shard with no keys left still has removals and patterns to pass on.
    let all: Vec<_> = shards.iter().map(|shard| shard.snapshot.clone()).collect();
    let mut exclude = options.exclude.clone();
    for snapshot in &all {
        let own = Exclusions::of(&snapshot.entry).map_err(|error| snapshot.named(error))?;
        exclude.extend(own.patterns().map(str::to_owned));
    }
    shards.retain(|shard| !shard.snapshot.entry.levels.is_empty());
    shards
        .windows(2)
        .try_for_each(|pair| check_neighbours(&pair[0].snapshot, &pair[1].snapshot))?;

    let layout = Layout {
        // Readers of the oldest shard go on reading the whole.
        version: shards
            .iter()
            .map(|shard| shard.snapshot.entry.version)
            .fold(model.entry.version, u32::min),
        page_nodes: options.layout.page_nodes,
        ..Layout::of(&model.entry).map_err(|error| model.named(error))?
    };
    let mut writer = Writer::create(
        output,
        model.entry.value_type,
        &WriteOptions { layout, exclude, columns: model.entry.columns.clone(), ..options.clone() },
    )?;
    for name in ["title", "link", "unit"] {
        let shared = model
            .entry
            .property(name)
            .filter(|&text| shards.iter().all(|s| s.snapshot.entry.property(name) == Some(text)));
        writer.set_property(name, shared.filter(|_| writer.property(name).is_none()))?;
    }
    let mut notes = Notes::new();
    shards.iter().try_for_each(|shard| read_notes(&shard.snapshot).map(|own| notes.extend(own)))?;
    for snapshot in &all {
        notes.extend(read_notes(snapshot)?.remove_entry(UNLISTED_NOTE));
    }
    writer.set_notes(&notes)?;
    let depth = shards.iter().map(|shard| shard.snapshot.entry.levels.len()).max().unwrap_or(0);
    writer.change(writer.grace, None, |writer| {
        link_takedowns(writer, &all)?;
        (0..depth).map(|rank| link_level(writer, &shards, rank)).collect()
    })?;
    Ok(writer.index)
}

/// Gives the whole the removals of every shard. None may hold a history's key that another removed.
fn link_takedowns(writer: &mut Writer, shards: &[Arc<Snapshot>]) -> Result<()> {
    let mut fingerprints = KeySet::new(writer);
    for shard in shards {
        Takedowns::read(shard)?.visit(|fingerprint| fingerprints.push_fingerprint(fingerprint))?;
    }
    writer.amend_takedowns(fingerprints, KeySet::new(writer))?;
    let all = writer.takedowns()?;
    for shard in shards.iter().filter(|shard| shard.entry.value_type == ValueType::Time) {
        if Takedowns::read(shard)?.count() == all.count() {
            continue;
        }
        let abbrev = shard.entry.abbrev();
        visit_keys(shard, &shard.entry.levels, |key| {
            if !is_of_history(key, ValueType::Time, abbrev)
                || all.find(key, ValueType::Time)?.is_none()
            {
                return Ok(());
            }
            let cause = format!(
                "it holds a key of {} that was removed from one of the indexes; remove it here too",
                quoted(key.path)
            );
            Err(shard.named(Error::new(ErrorCode::BadInput, cause)))
        })?;
    }
    Ok(())
}

fn check_neighbours(lower: &Snapshot, upper: &Snapshot) -> Result<()> {
    let (a, b) = (&lower.entry, &upper.entry);
    let cause = if a.value_type != b.value_type {
        format!(
            "one has values of type {} and the other of type {}",
            a.value_type.name(),
            b.value_type.name()
        )
    } else if a.columns != b.columns {
        format!(
            "the columns of one are {}, and of the other {}",
            listed(&a.columns),
            listed(&b.columns)
        )
    } else if a.is_compact() != b.is_compact() {
        "only one of them is compact".to_owned()
    } else if a.abbrev() != b.abbrev() {
        "they keep different numbers of digits of each id".to_owned()
    } else if a.value_range().map(|(_, max)| max) >= b.value_range().map(|(min, _)| min) {
        "their value ranges overlap; build one index from the sources of both".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::new(
        ErrorCode::BadInput,
        format!("{} and {} cannot be linked: {cause}", lower.name(), upper.name()),
    ))
}

fn link_level(writer: &Writer, shards: &[Shard], rank: usize) -> Result<Level> {
    let levels: Vec<_> = shards
        .iter()
        .filter_map(|shard| Some((shard, shard.snapshot.entry.levels.get(rank)?)))
        .collect();
    let annexed = levels.iter().fold(0, |all, (_, level)| all | level.annexed);
    let mut linked = Level { annexed, ..Level::default() };
    let is_mixed =
        levels.iter().any(|(shard, _)| shard.snapshot.entry.version != writer.layout.version);
    for kind in writer.layout.kinds() {
        let tries: Vec<_> = levels
            .iter()
            .filter_map(|(shard, level)| Some((shard, level, level.structure(kind)?)))
            .collect();
        let is_whole = match kind.content {
            Content::LongCells => !tries.is_empty(),
            // Each format has its own keys for it.
            Content::FolderEntries if is_mixed => false,
            _ => tries.len() == levels.len(),
        };
        if !is_whole {
            continue;
        }
        if kind.content == Content::Grams {
            let tree = if can_number(&linked) {
                merge_grams(writer, &levels, linked.keys())?
            } else {
                None
            };
            linked.structures.extend(
                tree.map(|tree| write_pages(tree, kind, &writer.folder, &writer.layout))
                    .transpose()?,
            );
            continue;
        }
        let (mut tree, mut roots) = (Tree::default(), Vec::new());
        for (shard, level, trie) in tries {
            let mut directory = Directory::read(&shard.snapshot, trie)?;
            let root = level.interleaved().root();
            let [low, high] = annex::bounds(root.min, root.max);
            for node in &mut directory.tree.nodes {
                node.sum.take_if(|_| is_mixed);
                // A row must lead to one block of the annex, so no two shards' bounds may overlap.
                if kind.content == Content::LongCells {
                    node.low = low.clone().max(std::mem::take(&mut node.low));
                    node.high = high.clone().min(std::mem::take(&mut node.high));
                }
            }
            let parts: BTreeSet<_> =
                directory.blocks().1.iter().map(|(location, _)| location.part).collect();
            parts.iter().try_for_each(|part| writer.folder.adopt(shard.folder, part))?;
            roots.push(tree.graft(directory.tree));
        }
        match kind.order {
            SortOrder::Value => tree.join(Split::Value, false, roots),
            SortOrder::Pair => tree.join(Split::Path, true, roots),
            _ => tree.join(Split::Unsorted, true, roots),
        };
        linked.structures.push(write_pages(tree, kind, &writer.folder, &writer.layout)?);
    }
    Ok(linked)
}

/// Writes one gram index of the shards', so that a query looks a gram up once.
fn merge_grams(writer: &Writer, levels: &[(&Shard, &Level)], keys: u64) -> Result<Option<Tree>> {
    let loader = writer.loader();
    let mut postings = loader.posting_sorter();
    // How many blocks the shards so far have, in each kind of trie.
    let mut before: Vec<(StructureKind, u64)> =
        StructureKind::all().map(|kind| (kind, 0)).collect();
    for (Shard { snapshot, .. }, level) in levels {
        let Some(grams) = level.structure(StructureKind::GRAMS) else { return Ok(None) };
        let blocks = Directory::read(snapshot, grams)?.blocks().1;
        snapshot.visit_blocks(&blocks, |at, block| {
            block.keys()?.try_for_each(|key| {
                let posting = Posting::of_key(key)
                    .map_err(|error| snapshot.named(error.within(blocks[at].0)))?;
                let owner =
                    before.iter().find(|(kind, _)| kind.lanes.has(lane_and_slice(key.value).0));
                postings.push(posting.shifted(owner.map_or(0, |&(_, blocks)| blocks)))
            })
        })?;
        for (kind, blocks) in &mut before {
            *blocks += level.structure(*kind).map_or(0, |trie| trie.root.root().blocks);
        }
    }
    loader.grams(keys, &mut postings)
}
