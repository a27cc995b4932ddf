//! What the commands that write say about their sources, and about excluded, repeated and removed keys.

use super::terminal::say;
use crate::ingest::{IngestReport, removed_keys_in};
use crate::levels::Exclusions;
use crate::{Index, Result};
use rscas_core::message::{counted, shown};
use rscas_reader::internal::IndexExt;
use rscas_sources::SourceReport;
use std::path::Path;

/// Such as "12 rows from 1 table".
pub(super) fn what_was_read(report: &SourceReport) -> String {
    let mut text = counted(report.rows, "row");
    if !report.description.is_empty() {
        text += &format!(" from {}", report.description);
    }
    if report.skipped > 0 {
        text += &format!(", and left out {}", report.skipped);
    }
    text
}

/// Says what was changed or left out between the sources and the index.
pub(super) fn on_reading(report: &IngestReport) {
    on_sources(&report.sources.notices);
    if report.has_widened {
        say("note: some values have fractions, so all are stored as floats; none lost a digit");
    }
    on_excluded_rows(report.excluded_rows);
}

pub(super) fn on_sources(notices: &[String]) {
    for notice in notices {
        say(&format!("note: {notice}"));
    }
}

fn on_excluded_rows(rows: u64) {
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
    on_forgetting(folder, removed_keys_in(folder)?)
}

/// What to say when the replaced index in `folder` remembered so many `keys` as removed.
pub(super) fn on_forgetting(folder: &Path, keys: u64) -> Option<String> {
    (keys > 0).then(|| {
        format!(
            "note: the index that was in {} remembered {} as removed, and a new one does not inherit that; --exclude keeps paths out, and `add --sync` renews an index with its removals",
            shown(folder),
            counted(keys, "key")
        )
    })
}
