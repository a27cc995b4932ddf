//! What writers remember of their sources, in a part of its own that no query reads.
//!
//! The part is one block. Each note is a key: its name is the path, and its text the reference.

use super::Writer;
use crate::Result;
use crate::inspect::{Notes, TAKEDOWN_NOTE, notes_at};
use crate::publish::Deflater;
use crate::publish::PartWriter;
use rscas_core::format::{MAX_BLOCK_KEYS, encode_block};
use rscas_core::key::{Key, pack_reference};
use rscas_reader::internal::IndexExt;

impl Writer {
    /// Gives the next version these notes, as many as fit. Those of removed keys stay.
    pub fn set_notes(&mut self, notes: &Notes) -> Result<()> {
        let mut all = self.draft_notes()?;
        all.retain(|name, _| name.starts_with(TAKEDOWN_NOTE));
        all.extend(notes.clone());
        self.write_notes(&all)
    }

    pub(super) fn draft_notes(&self) -> Result<Notes> {
        notes_at(&self.index.snapshot(), self.draft.notes)
    }

    /// The names sort by need: removed keys, which always fit, and last what only saves time.
    pub(super) fn write_notes(&mut self, notes: &Notes) -> Result<()> {
        let (mut packed, mut bytes) = (Vec::new(), 0);
        for (name, text) in notes.iter().take(MAX_BLOCK_KEYS) {
            bytes += name.len() + text.len() + 16;
            if bytes > self.layout.block_bytes() {
                break;
            }
            let mut reference = Vec::new();
            pack_reference(text.as_bytes(), &mut reference)?;
            packed.push((name.as_bytes(), reference));
        }
        let keys: Vec<Key> = packed
            .iter()
            .map(|(path, reference)| Key { path, value: 0, tail: reference })
            .collect();
        let write = || {
            let payload = encode_block(&keys, &mut Deflater::quick());
            PartWriter::single(&self.folder, &self.layout, &payload)
        };
        self.draft.notes = (!keys.is_empty()).then(write).transpose()?;
        Ok(())
    }
}
