//! Reads what writers remember of their sources: one block, in a part that no query reads.

use crate::Result;
use rscas_core::key::{Key, unpack_reference};
use rscas_reader::Snapshot;
use std::collections::BTreeMap;

pub(crate) type Notes = BTreeMap<String, String>;

pub(crate) fn read_notes(snapshot: &Snapshot) -> Result<Notes> {
    let Some(location) = snapshot.entry.notes else { return Ok(Notes::new()) };
    let note = |key: Key| {
        let mut text = Vec::new();
        unpack_reference(key.reference, &mut text);
        (
            String::from_utf8_lossy(key.path).into_owned(),
            String::from_utf8_lossy(&text).into_owned(),
        )
    };
    let block = snapshot.block(location)?;
    Ok(block.keys().map_err(|error| snapshot.named(error))?.map(note).collect())
}
