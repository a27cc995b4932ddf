//! Reads every byte of an index, and checks all that a query takes on trust.
//!
//! What holds of every directory is checked here. Each structure's recipe checks its content.

use super::takedowns::Takedowns;
use crate::directory::Directory;
use crate::structures::{Audit, Check, RECIPES, StoredBlock};
use crate::{Result, ValueType};
use rscas_core::format::{ENTRY_FILE, Entry, Level, OutlineBody, Role, SortOrder, corrupt};
use rscas_core::internal::ErrorExt;
use rscas_core::key::Key;
use rscas_core::progress::{Measure, Progress};
use rscas_core::sum::Exact;
use rscas_reader::internal::Snapshot;

pub(crate) fn verify(snapshot: &Snapshot, progress: &Progress) -> Result<()> {
    let entry = &snapshot.entry;
    progress.start("verifying", Measure::Share, Some(entry.bytes()));
    Takedowns::read(snapshot)?.visit(|_| Ok(()))?;
    for level in &entry.levels {
        verify_level(snapshot, entry, level, progress)?;
    }
    // The keys of the takedowns have neither cells nor sums.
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
    let fault = |cause: &str| snapshot.named(corrupt(cause).within(ENTRY_FILE));
    let mut checks: Vec<Box<dyn Check>> = Vec::new();
    for structure in &level.structures {
        let recipe = RECIPES.iter().find(|recipe| recipe.kind() == structure.kind);
        let recipe = recipe.ok_or_else(|| fault("a structure has no recipe"))?;
        checks.push(recipe.check(Audit { snapshot, entry, level, structure }));
    }
    for (own, structure) in level.structures.iter().enumerate() {
        if !checks[own].has_blocks() {
            progress.advance(structure.root.root().bytes);
            continue;
        }
        let directory = Directory::read(snapshot, structure)?;
        let (positions, blocks) = directory.blocks();
        let numbers = directory.tree.blocks_before();
        snapshot.visit_blocks(&blocks, |at, block| {
            let (location, _) = blocks[at];
            progress.advance(location.length.into());
            let node = &directory.tree.nodes[positions[at]];
            let number = numbers[positions[at]];
            let stored = StoredBlock {
                snapshot,
                kind: structure.kind,
                host: structure.as_host(),
                number,
                node,
                location,
                block,
            };
            check_bounds(&stored)?;
            checks[own].see_own(&stored)?;
            if structure.kind.role == Role::HoldsRows {
                checks.iter_mut().try_for_each(|check| check.see_rows(&stored))?;
            }
            Ok(())
        })?;
        if !sums_add_up(&directory) {
            return Err(fault("the directory's sums do not add up"));
        }
    }
    match level.structures.iter().zip(&checks).find(|(_, check)| !check.agrees()) {
        Some((structure, _)) => {
            Err(fault(&format!("the {} trie does not agree with the keys", structure.kind.name)))
        }
        None => Ok(()),
    }
}

fn check_bounds(stored: &StoredBlock) -> Result<()> {
    let node = stored.node;
    let values = node.min..=node.max;
    let paths = &node.low[..]..&node.high[..];
    // Such a trie's bounds are on cells, and its own check sees to them.
    let bounds_cells = stored.kind.order == SortOrder::Cell;
    let is_within =
        |key: Key| values.contains(&key.value) && (bounds_cells || paths.contains(&key.path));
    if stored.block.keys()?.all(is_within) {
        return Ok(());
    }
    Err(stored.fault(corrupt("a key lies outside the bounds that the directory gives")))
}

/// A page and the node that leads to it both have a sum, and a query may take either.
fn sums_add_up(directory: &Directory) -> bool {
    let nodes = &directory.tree.nodes;
    nodes.iter().all(|node| {
        let (OutlineBody::Inner { children, .. }, Some(own)) = (&node.body, &node.sum) else {
            return true;
        };
        let below: Option<Exact> = children.iter().map(|&child| nodes[child].sum.as_ref()).sum();
        below.is_none_or(|below| below.equals(own))
    })
}
