//! Makes a level by following a list of recipes, whatever they are.

use super::census::Census;
use super::choice::{IndexId, choose, keep_to_budget};
use super::linker::Linker;
use super::recipe::{LevelInput, Recipe};
use crate::Result;
use crate::bulk::{BulkLoader, Observer, Shape};
use crate::layout::Layout;
use crate::sort::Sorter;
use rscas_core::format::{Level, Role, SortOrder};
use rscas_core::progress::Measure;
use std::collections::VecDeque;

fn allowed<'r>(recipes: &[&'r dyn Recipe], layout: &Layout) -> Vec<&'r dyn Recipe> {
    recipes.iter().copied().filter(|recipe| layout.allows(recipe.kind())).collect()
}

/// The orders that a sorter must keep for [`write_level`].
pub(crate) fn sort_orders(recipes: &[&dyn Recipe], layout: &Layout) -> Vec<SortOrder> {
    allowed(recipes, layout).iter().filter_map(|recipe| recipe.sort_order()).collect()
}

/// Writes a level of the sorter's rows, unless it has none.
pub(crate) fn write_level(
    recipes: &[&dyn Recipe],
    loader: &BulkLoader,
    sorter: &Sorter,
) -> Result<Option<Level>> {
    write_level_with(recipes, loader, sorter, None)
}

/// The same, with just these column indexes if they are given.
pub(crate) fn write_level_with(
    recipes: &[&dyn Recipe],
    loader: &BulkLoader,
    sorter: &Sorter,
    given: Option<&[IndexId]>,
) -> Result<Option<Level>> {
    let recipes = allowed(recipes, &loader.layout);
    let rows = sorter.estimate();
    let census = Census::take(loader, sorter)?;
    let indexes = given.map_or_else(|| choose(loader, &census, rows), <[IndexId]>::to_vec);
    let plain_kinds = recipes.iter().map(|recipe| recipe.kind()).filter(|own| !own.is_column_index);
    let kinds = plain_kinds.chain(indexes.iter().map(|index| index.kind));
    let copies = kinds.filter(|kind| kind.role == Role::HoldsRows).count();
    loader.progress.start("writing", Measure::Share, Some(rows * copies as u64));
    let shape = Shape::new(rows, &loader.layout);
    let input = LevelInput { loader, sorter, shape, census, indexes };
    let mut builds: VecDeque<_> = recipes.iter().flat_map(|recipe| recipe.start(&input)).collect();
    let mut level = Level::default();
    while let Some(build) = builds.pop_front() {
        let later: Vec<&dyn Observer> = builds.iter().map(|build| &**build as _).collect();
        level.structures.extend(build.write(&level, &later)?);
        // The first structure has every row, so without it there are none.
        if level.structures.is_empty() {
            return Ok(None);
        }
    }
    if given.is_none() {
        keep_to_budget(&mut level, &input.indexes, loader);
    }
    Ok(Some(level))
}

/// Makes one level of the levels of several shards.
pub(crate) fn link_level(recipes: &[&dyn Recipe], linker: &Linker) -> Result<Level> {
    let mut linked = Level::default();
    for recipe in allowed(recipes, &linker.loader.layout) {
        let structures = recipe.link(linker, &linked)?;
        linked.structures.extend(structures);
    }
    Ok(linked)
}
