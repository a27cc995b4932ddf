//! Chooses the column indexes of a level, and keeps them within their budget of space.
//!
//! The choice depends on the set of rows and on the policy alone, so the same rows give the same files.

use super::census::{Census, EXACTLY_COUNTED};
use crate::ColumnType;
use crate::bulk::BulkLoader;
use crate::indexing::Stance;
use rscas_core::format::{Field, Host, Level, Structure, StructureKind, Subject};

/// A level with fewer rows is read whole in one round trip.
const LEAST_ROWS: u64 = 4096;
/// Where the size of blocks is given, a level needs so many of them instead.
const LEAST_BLOCKS: u64 = 8;
/// Later columns are indexed only if forced. Each index keeps a file open during a build.
const MOST_COLUMNS: usize = 16;
/// Each column-first trie is one more copy of every row.
const MOST_TRIES: usize = 4;
/// With no more distinct cells than this, a scan soon finds rows that have any of them.
const FEW_CELLS: usize = 32;
/// The indexes may take this share of what the level's other structures do, and some bytes more.
const BUDGET_PERCENT: u64 = 150;
const BUDGET_BYTES: u64 = 256 << 10;

/// Tells one column index of a level from the others.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct IndexId {
    pub kind: StructureKind,
    pub subject: Subject,
}

impl IndexId {
    fn of(structure: &Structure) -> Option<Self> {
        Some(Self { kind: structure.kind, subject: structure.subject? })
    }
}

/// The column indexes that a level has.
pub(crate) fn indexes_of(level: &Level) -> Vec<IndexId> {
    level.structures.iter().filter_map(IndexId::of).collect()
}

/// The indexes to build for a level of about so many rows, the most valuable for their size first.
pub(super) fn choose(loader: &BulkLoader, census: &Census, rows: u64) -> Vec<IndexId> {
    let layout = loader.layout;
    if !layout.allows_indexes() {
        return Vec::new();
    }
    let is_large = rows >= layout.leaf_size.map_or(LEAST_ROWS, |keys| keys as u64 * LEAST_BLOCKS);
    // Whether a field gets some index, given whether its cells call for that.
    let gets = |field: Field, is_apt: bool| match layout.indexing.stance(field) {
        Stance::Forced => true,
        Stance::Free => is_large && is_apt && field.column().is_none_or(|own| own < MOST_COLUMNS),
        Stance::Refused => false,
    };
    let columns = (0..loader.columns.len()).filter(|&own| gets(Field::of_column(own), true));
    let (late, mut in_place): (Vec<_>, Vec<_>) =
        columns.partition(|&own| census.late_columns.has(own));
    in_place.sort_by_key(|&column| census.columns[column].cell_bytes());
    let mut facets = in_place.clone();
    facets.retain(|&column| gets(Field::of_column(column), !census.columns[column].is_prose()));

    let mut chosen = Vec::new();
    let mut add = |kind, field, host| {
        if gets(field, true) {
            chosen.push(IndexId { kind, subject: Subject { field, host } });
        }
    };
    add(StructureKind::PREFIXES, Field::Reference, Host::Interleaved);
    add(StructureKind::COUNTS, Field::Value, Host::Interleaved);
    // Times are the one type of value that is not summed.
    if loader.summed.is_none() {
        add(StructureKind::COUNTS, Field::Day, Host::Interleaved);
    }
    for host in [Host::Interleaved, Host::PathFirst] {
        add(StructureKind::COUNTS, Field::Extension, host);
        for &column in &facets {
            add(StructureKind::COUNTS, Field::of_column(column), host);
        }
        for &column in &late {
            add(StructureKind::CELLS, Field::of_column(column), host);
        }
    }
    for &column in late.iter().chain(in_place.iter().rev()) {
        let field = Field::of_column(column);
        let is_text = loader.columns[column].column_type == ColumnType::Text;
        if is_text && gets(field, census.columns[column].has_more_than(EXACTLY_COUNTED)) {
            add(StructureKind::CELL_GRAMS, field, Host::Interleaved);
        }
    }
    add(StructureKind::CELL_GRAMS, Field::Reference, Host::Interleaved);
    let mut tries = 0;
    for &column in &facets {
        let field = Field::of_column(column);
        if !gets(field, tries < MOST_TRIES && census.columns[column].has_more_than(FEW_CELLS)) {
            continue;
        }
        tries += 1;
        let host = Host::ColumnFirst(column as u8);
        add(StructureKind::COLUMN_FIRST, field, host);
        add(StructureKind::COUNTS, field, host);
        for &late_column in &late {
            add(StructureKind::CELLS, Field::of_column(late_column), host);
        }
    }
    chosen
}

/// Takes out of a level the indexes that pass its budget, unless they are forced. `chosen` has them
/// in the order of their claims.
pub(super) fn keep_to_budget(level: &mut Level, chosen: &[IndexId], loader: &BulkLoader) {
    let bytes_of = |structure: &Structure| structure.root.root().bytes;
    let others = level.structures.iter().filter(|structure| structure.subject.is_none());
    let mut left = others.map(bytes_of).sum::<u64>() * BUDGET_PERCENT / 100 + BUDGET_BYTES;
    for &IndexId { kind, subject: Subject { field, host } } in chosen {
        let Some(bytes) = level.index(kind, field, host).map(bytes_of) else { continue };
        let is_forced = loader.layout.indexing.stance(field) == Stance::Forced;
        if level.host(host).is_some() && (bytes <= left || is_forced) {
            left = left.saturating_sub(bytes);
        } else {
            let subject = Some(Subject { field, host });
            level.structures.retain(|own| own.kind != kind || own.subject != subject);
        }
    }
}
