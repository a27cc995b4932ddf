//! Reads a level's keys back, whole, for writers.

use crate::Result;
use crate::directory::Directory;
use rscas_core::format::{Level, Location};
use rscas_core::internal::ErrorExt;
use rscas_core::key::Key;
use rscas_reader::internal::{Snapshot, WholeKeys};

/// Visits every key of some levels, whole.
pub(crate) fn visit_keys(
    snapshot: &Snapshot,
    levels: &[Level],
    mut visit: impl FnMut(Key) -> Result<()>,
) -> Result<()> {
    levels.iter().try_for_each(|level| {
        let blocks = Directory::read(snapshot, &level.structures[0])?.blocks().1;
        visit_keys_in(snapshot, level, &blocks, &mut visit)
    })
}

/// Visits the keys in some blocks of a level, whole.
pub(crate) fn visit_keys_in(
    snapshot: &Snapshot,
    level: &Level,
    blocks: &[(Location, u64)],
    mut visit: impl FnMut(Key) -> Result<()>,
) -> Result<()> {
    let mut whole = WholeKeys::new(snapshot, level);
    snapshot.visit_blocks(blocks, |at, block| {
        block.keys()?.try_for_each(|key| {
            let key = whole.of(key)?.check_for(&snapshot.entry.columns);
            visit(key.map_err(|error| snapshot.named(error.within(blocks[at].0)))?)
        })
    })
}
