//! What the commands that write say about excluded, repeated and removed keys.

use super::terminal::say;
use crate::inspect::Takedowns;
use crate::levels::Exclusions;
use crate::{Index, Result};
use rscas_core::message::{counted, shown};
use rscas_reader::internal::IndexExt;
use rscas_sources::SourceReport;
use std::path::Path;

pub(super) fn on_excluded_rows(rows: u64) {
    if rows > 0 {
        say(&format!("note: excluded {} by the index's --exclude patterns", counted(rows, "row")));
    }
}

/// A repeated key counts once, which surprises whoever left out the column that told rows apart.
pub(super) fn on_repeated_rows(report: &SourceReport, excluded: u64, keys: u64) {
    let rows = report.rows.saturating_sub(excluded);
    if let Some(cure) = report.tells_apart.as_ref().filter(|_| keys < rows) {
        let (rows, keys) = (counted(rows, "row"), counted(keys, "key"));
        say(&format!("note: {rows} gave only {keys}, since equal ones count once; {cure}"));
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
    rscas_reader::internal::ensure_local(folder).ok()?;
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
