//! Writes which keys were removed, so that reading a source again does not bring them back.

use super::Writer;
use super::key_set::KeySet;
use crate::bulk::BulkLoader;
use crate::inspect::{
    Fingerprint, Notes, TAKEDOWN_NOTE, Takedowns, UNLISTED_NOTE, is_of_history, visit_keys,
};
use crate::layout::{Layout, Partitioning};
use crate::structures::{RECIPES, write_level};
use crate::{Error, ErrorCode, Query, Result, directory};
use rscas_core::format::{Body, Level};
use rscas_core::internal::ErrorExt;
use rscas_core::key::MAX_REFERENCE_BYTES;
use rscas_core::message::{counted, shown};
use rscas_core::search::KeyTest;
use rscas_reader::internal::IndexExt;

/// Lookups land anywhere, so one that misses the cache should decode little.
const LEAF_SIZE: usize = 1024;
const MAX_LISTED: u64 = 50_000;
/// A fingerprint's digits, and a share of the room that is left for other notes.
const BYTES_A_LISTED: u64 = 40;

impl Writer {
    /// Those of the next version.
    pub(super) fn takedowns(&self) -> Result<Takedowns> {
        Takedowns::of(&self.index.snapshot(), &self.draft)
    }

    /// How many removed keys the index can remember.
    fn takedown_room(&self) -> u64 {
        match self.layout.version {
            1 => MAX_LISTED.min(self.layout.block_bytes() as u64 / BYTES_A_LISTED),
            _ => u64::MAX,
        }
    }

    /// Makes the next version remember the keys of `levels` that match.
    ///
    /// Released scripts remove any number of keys from format 1, which must go on letting them. So
    /// what it has no room for is removed unrecorded, a history's keys last, and a mark says so.
    pub(super) fn take_down(&mut self, levels: &[Level], query: &Query) -> Result<()> {
        let (value_type, abbrev) = (self.draft.value_type, self.layout.abbrev);
        let mut test = KeyTest::new(query, &self.draft)?;
        let (mut needed, mut others) = (KeySet::new(self), KeySet::new(self));
        visit_keys(&self.index.snapshot(), levels, |key| {
            if !test.matches(key) {
                return Ok(());
            }
            let set =
                if is_of_history(key, value_type, abbrev) { &mut needed } else { &mut others };
            set.push_fingerprint(Fingerprint::of(key, value_type))
        })?;
        let room = self.takedown_room().saturating_sub(self.takedowns()?.count());
        if needed.pushed + others.pushed > room {
            if needed.pushed > room {
                needed = KeySet::new(self);
            }
            let mut notes = self.draft_notes()?;
            notes.insert(UNLISTED_NOTE.to_owned(), String::new());
            self.write_notes(&notes)?;
        } else {
            others.drain(|key| needed.push(key))?;
        }
        self.amend_takedowns(needed, KeySet::new(self))
    }

    /// Makes the next version forget the removals with these fingerprints.
    pub(super) fn lift_takedowns(&mut self, lifted: KeySet) -> Result<()> {
        match lifted.pushed {
            0 => Ok(()),
            _ => self.amend_takedowns(KeySet::new(self), lifted),
        }
    }

    /// Writes the fingerprints anew, in the next version's format.
    pub(super) fn amend_takedowns(&mut self, mut added: KeySet, lifted: KeySet) -> Result<()> {
        self.takedowns()?.visit(|fingerprint| added.push_fingerprint(fingerprint))?;
        if added.pushed == 0 {
            return Ok(());
        }
        let mut all = KeySet::new(self);
        added.drain_without(lifted, |key| all.push(key))?;
        let room = self.takedown_room();
        if all.pushed > room {
            let cause = format!(
                "format 1 can remember {} as removed, and this makes {}; run `rscas upgrade` first",
                counted(room, "key"),
                all.pushed
            );
            return Err(Error::new(ErrorCode::BadInput, cause).within(shown(self.folder.path())));
        }
        let old_notes = self.draft_notes()?;
        let mut notes = old_notes.clone();
        notes.retain(|name, _| !name.starts_with(TAKEDOWN_NOTE));
        match self.layout.version {
            1 => notes.extend(listed(all)?),
            _ => self.draft.takedowns = self.write_trie(all)?,
        }
        if notes == old_notes { Ok(()) } else { self.write_notes(&notes) }
    }

    fn write_trie(&self, fingerprints: KeySet) -> Result<Option<Level>> {
        let layout = Layout {
            is_compact: true,
            leaf_size: Some(LEAF_SIZE),
            partitioning: Partitioning::Ranges,
            ..self.layout
        };
        let loader = BulkLoader { layout, columns: &[], summed: None, ..self.loader() };
        let Some(mut level) = write_level(RECIPES, &loader, &fingerprints.into_sorter()?)? else {
            return Ok(None);
        };
        // Every query fetches the entry file, so that gets one node.
        if matches!(level.interleaved().root().body, Body::Inner { .. }) {
            level.structures[0] = self.move_to_part(&level.structures[0])?;
        }
        let parts = directory::level_parts(&self.index.snapshot(), &level)?;
        level.bytes = parts.iter().map(|part| part.length).sum();
        Ok(Some(level))
    }
}

/// A note is named by its first fingerprint, so that release 0.1's `link` overwrites none.
fn listed(fingerprints: KeySet) -> Result<Notes> {
    let mut digits = Vec::new();
    fingerprints.drain(|key| {
        Fingerprint::from_key(key).map(|fingerprint| digits.push(format!("{:032x}", fingerprint.0)))
    })?;
    let notes = digits.chunks(MAX_REFERENCE_BYTES / Fingerprint::DIGITS);
    Ok(notes.map(|own| (format!("{TAKEDOWN_NOTE}{}", own[0]), own[1..].concat())).collect())
}
