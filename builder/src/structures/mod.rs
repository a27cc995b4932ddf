//! The structures of a level. Each kind has a file with its [`Recipe`]: how it is built, how those
//! of several shards are linked, and how it is verified.

mod annex;
mod cell_grams;
mod cells;
mod census;
mod choice;
mod column_first;
mod counts;
mod derived;
mod grams;
mod level;
mod linker;
mod prefixes;
mod recipe;
mod rows;
mod summariser;
mod summary;

pub(crate) use choice::{IndexId, indexes_of};
pub(crate) use level::{link_level, sort_orders, write_level, write_level_with};
pub(crate) use linker::{Linker, ShardLevel};
pub(crate) use recipe::{Audit, Check, Recipe, StoredBlock};
#[cfg(test)]
pub(crate) use recipe::{Build, LevelInput};
#[cfg(test)]
pub(crate) use rows::RowTrie;

use rscas_core::format::StructureKind;

/// Every recipe, in the order in which a level holds the structures. A structure comes after the
/// tries whose blocks it is made from.
pub(crate) const RECIPES: &[&dyn Recipe] = &[
    &rows::RowTrie(StructureKind::INTERLEAVED),
    &rows::RowTrie(StructureKind::NAME_FIRST),
    &summary::Summary,
    &rows::RowTrie(StructureKind::PATH_FIRST),
    &grams::Grams,
    &annex::Annex,
    &column_first::ColumnFirst,
    &cells::Cells,
    &counts::Counts,
    &cell_grams::CellGrams,
    &prefixes::Prefixes,
];
