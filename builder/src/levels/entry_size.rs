//! Keeps the entry file small, since every cold query downloads it.

use super::Writer;
use crate::Result;
use crate::publish::{Deflater, PartWriter};
use rscas_core::format::{Body, Entry, Field, Outline, OutlineBody, Role, Structure, encode_page};

/// Past this, directories move out of the entry file into parts. Column indexes come on top, so that
/// they never cost a question about paths a round trip.
const ENTRY_BYTES: usize = 63_000;
/// With several levels, some more bytes cost less than the round trip that they save.
const LEVELLED_ENTRY_BYTES: usize = 96_000;
/// What the column indexes may add. It takes a few milliseconds to download.
const INDEX_BYTES: usize = 28_000;
/// With no columns, nearly all questions are about paths, and gain nothing from those bytes.
const INDEX_BYTES_WITHOUT_COLUMNS: usize = 3_000;

impl Writer {
    /// Moves top pages into parts until the entry file is small enough.
    pub(super) fn fit(&self, mut entry: Entry) -> Result<Entry> {
        let most = if entry.levels.len() > 1 { LEVELLED_ENTRY_BYTES } else { ENTRY_BYTES };
        while length_without_indexes(&entry) > most && self.move_one(&mut entry, false)? {}
        let more = if entry.columns.is_empty() { INDEX_BYTES_WITHOUT_COLUMNS } else { INDEX_BYTES };
        let most = length_without_indexes(&entry) + more;
        while entry.encode().len() > most && self.move_one(&mut entry, true)? {}
        Ok(entry)
    }

    /// Moves the top page of one column index, or of one other structure. Says whether there was any.
    fn move_one(&self, entry: &mut Entry, of_index: bool) -> Result<bool> {
        let structures = entry.levels.iter_mut().flat_map(|level| &mut level.structures);
        let movable = structures
            .filter(|own| own.kind.is_column_index == of_index)
            .filter(|own| matches!(own.root.root().body, Body::Inner { .. }));
        let Some(structure) = movable.max_by_key(|own| gain_by_moving(own)) else {
            return Ok(false);
        };
        *structure = self.move_to_part(structure)?;
        Ok(true)
    }

    /// Writes a trie's top page as a part, and gives the trie whose one node stands for that.
    pub(super) fn move_to_part(&self, trie: &Structure) -> Result<Structure> {
        let (location, root) =
            (PartWriter::single(&self.folder, &self.layout, trie.encoded())?, trie.root.root());
        let stand_in = Outline {
            keys: root.keys,
            blocks: root.blocks,
            bytes: root.bytes,
            min: root.min,
            max: root.max,
            sum: trie.root.sum(0).cloned(),
            low: trie.root.low(root).to_vec(),
            high: trie.root.high(root).to_vec(),
            body: OutlineBody::Page(location),
        };
        let top = encode_page(&[stand_in], 0, &mut Deflater::thorough());
        Ok(Structure::new(trie.kind, &top)?.about(trie.columns).on(trie.subject))
    }
}

fn length_without_indexes(entry: &Entry) -> usize {
    let mut entry = entry.clone();
    for level in &mut entry.levels {
        level.structures.retain(|structure| !structure.kind.is_column_index);
    }
    entry.encode().len()
}

/// How much it is worth to move a structure's top page out of the entry file.
fn gain_by_moving(structure: &Structure) -> usize {
    // Queries need totals least, and fetch the page for late cells along with their rows.
    let is_needed_late = matches!(structure.kind.role, Role::GivesTotals | Role::LooksUpCells);
    // Only a histogram whose buckets cut through days needs the counts of each value.
    let is_seldom_needed = structure.subject.is_some_and(|subject| subject.field == Field::Value);
    structure.encoded().len()
        * if is_seldom_needed {
            16
        } else if is_needed_late {
            4
        } else {
            1
        }
}
