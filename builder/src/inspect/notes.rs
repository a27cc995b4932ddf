//! Reads what writers remember of their sources: one block, in a part that no query reads.

use crate::Result;
use rscas_core::format::Location;
use rscas_core::key::{Key, unpack_reference};
use rscas_reader::internal::Snapshot;
use std::collections::BTreeMap;

pub(crate) type Notes = BTreeMap<String, String>;

/// What the names of format 1's lists of removed keys start with.
pub(crate) const TAKEDOWN_NOTE: &str = "cut:";
/// Marks an index from which more keys were removed than format 1 could list. None was a history's.
pub(crate) const UNLISTED_NOTE: &str = "cut";

/// The notes of a version, but for its lists of removed keys.
pub(crate) fn read_notes(snapshot: &Snapshot) -> Result<Notes> {
    let mut notes = notes_at(snapshot, snapshot.entry.notes)?;
    notes.retain(|name, _| !name.starts_with(TAKEDOWN_NOTE));
    Ok(notes)
}

pub(crate) fn notes_at(snapshot: &Snapshot, location: Option<Location>) -> Result<Notes> {
    let Some(location) = location else { return Ok(Notes::new()) };
    let note = |key: Key| {
        let mut text = Vec::new();
        unpack_reference(key.tail, &mut text);
        (
            String::from_utf8_lossy(key.path).into_owned(),
            String::from_utf8_lossy(&text).into_owned(),
        )
    };
    let block = snapshot.block(location)?;
    Ok(block.keys().map_err(|error| snapshot.named(error))?.map(note).collect())
}
