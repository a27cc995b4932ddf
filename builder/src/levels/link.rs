//! Makes one index of several whose values do not overlap, by writing a directory over their blocks.
//!
//! The largest levels of the shards become one level, the second largest another, and so on. Each
//! structure's recipe says how.

use super::key_set::KeySet;
use super::{Exclusions, WriteOptions, Writer};
use crate::inspect::{Notes, Takedowns, UNLISTED_NOTE, is_of_history, read_notes, visit_keys};
use crate::layout::Layout;
use crate::structures::{
    IndexId, Linker, RECIPES, ShardLevel, indexes_of, link_level, write_level_with,
};
use crate::{Error, ErrorCode, Index, Result, ValueType};
use rscas_core::column::listed;
use rscas_core::format::{Entry, Level};
use rscas_core::internal::ErrorExt;
use rscas_core::key::quoted;
use rscas_core::message::shown;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::{Snapshot, read_entry};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A shard's blocks are read once each, so it needs next to no cache.
const SHARD_CACHE_BYTES: usize = 1 << 20;
/// But one that is written anew reads the same blocks of its annex again and again.
const REWRITE_CACHE_BYTES: usize = 64 << 20;

struct Shard<'a> {
    folder: &'a Path,
    snapshot: Arc<Snapshot>,
}

pub(crate) fn link(folders: &[PathBuf], output: &Path, options: &WriteOptions) -> Result<Index> {
    let open = |folder: &'_ PathBuf| {
        let entry = read_entry(folder)?;
        entry.check_writable().map_err(|error| error.within(shown(folder)))?;
        Ok(Index::for_writer(folder, entry, SHARD_CACHE_BYTES).snapshot())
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

    let largest = shards.iter().map(|shard| &shard.snapshot).max_by_key(|own| own.entry.keys());
    let largest = largest.unwrap_or(&model);
    let layout = Layout {
        indexing: Layout::of(&largest.entry).map_err(|error| largest.named(error))?.indexing,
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
        (0..depth).map(|place| link_levels_at(writer, &shards, place)).collect()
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

/// Links the levels that have this place, by size, in their shards.
fn link_levels_at(writer: &Writer, shards: &[Shard], place: usize) -> Result<Level> {
    let mut levels = Vec::new();
    for Shard { folder, snapshot } in shards {
        if let Some(level) = snapshot.entry.levels.get(place) {
            levels.push(ShardLevel { folder, snapshot, level });
        }
    }
    // A column index must cover every shard. So one that lacks some of the largest's is written anew.
    let largest = levels.iter().map(|shard| shard.level).max_by_key(|level| level.keys());
    let wanted =
        largest.filter(|_| writer.layout.allows_indexes()).map(indexes_of).unwrap_or_default();
    let mut rewritten = Vec::new();
    for shard in &levels {
        let own = indexes_of(shard.level);
        let is_complete = wanted.iter().all(|index| own.contains(index));
        rewritten.push(if is_complete { None } else { rewrite_with(writer, shard, &wanted)? });
    }
    let own_snapshot = writer.index.snapshot();
    for (shard, level) in levels.iter_mut().zip(&rewritten) {
        if let Some(level) = level {
            *shard = ShardLevel { folder: writer.folder.path(), snapshot: &own_snapshot, level };
        }
    }
    link_level(RECIPES, &Linker { loader: writer.loader(), shards: levels })
}

/// Writes a shard's level into the linked index's folder, with just these column indexes.
fn rewrite_with(writer: &Writer, shard: &ShardLevel, indexes: &[IndexId]) -> Result<Option<Level>> {
    let entry = Entry::clone(&shard.snapshot.entry);
    let snapshot = Index::for_writer(shard.folder, entry, REWRITE_CACHE_BYTES).snapshot();
    let sorter = writer.level_sorter();
    let mut sink = sorter.new_sink();
    visit_keys(&snapshot, std::slice::from_ref(shard.level), |key| sink.push_stored(key))?;
    sink.flush()?;
    write_level_with(RECIPES, &writer.loader(), &sorter, Some(indexes))
}
