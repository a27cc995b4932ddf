//! What the commands that write say about excluded and removed keys.

use super::terminal::say;
use crate::inspect::Takedowns;
use crate::levels::Exclusions;
use crate::{Index, Result};
use rscas_core::message::{counted, shown};
use std::path::Path;

pub(super) fn on_excluded_rows(rows: u64) {
    if rows > 0 {
        say(&format!("note: excluded {} by the index's --exclude patterns", counted(rows, "row")));
    }
}

/// A pattern keeps paths out, and deletes none.
pub(super) fn on_excluded_keys_within(index: &Index) -> Result<()> {
    let query = Exclusions::of(&index.snapshot().entry)?.query();
    let keys = query.map_or(Ok(0), |query| index.count(&query))?;
    if keys > 0 {
        say(&format!(
            "note: --exclude matches {} that the index had already; `rscas remove` takes such keys out",
            counted(keys, "key")
        ));
    }
    Ok(())
}

/// What to say once the index in `folder`, if there is one, has been replaced.
pub(super) fn on_replacing(folder: &Path) -> Option<String> {
    rscas_reader::ensure_local(folder).ok()?;
    let snapshot = Index::open(folder).ok()?.snapshot();
    let keys = Takedowns::read(&snapshot).ok()?.count();
    (keys > 0).then(|| {
        format!(
            "note: the index that was in {} remembered {} as removed, and a new one does not inherit that; --exclude keeps paths out, and `add --sync` renews an index with its removals",
            shown(folder),
            counted(keys, "key")
        )
    })
}
