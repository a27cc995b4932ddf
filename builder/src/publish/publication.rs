//! Makes a new version of an index the current one, and clears away what no version needs.

use super::Folder;
use super::folder::TEMPORARY_PREFIX;
use super::recognise::part_named;
use crate::Result;
use rscas_core::format::{ENTRY_FILE, Extension, Part};
use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, SystemTime};

/// How long the parts that a version drops stay, for readers that still hold the one before.
pub(crate) const DEFAULT_GRACE: Duration = Duration::from_secs(3600);
/// Lists those parts, each with the Unix time at which it may go. Readers never need it.
pub(crate) const RETIRED_FILE: &str = ".rscas-retired";

/// A version whose parts are written and synced.
pub(crate) struct Publication<'a> {
    pub entry: &'a [u8],
    pub parts: &'a BTreeSet<Part>,
    pub old_parts: &'a BTreeSet<Part>,
    /// What new parts end in, and so what this index's debris does.
    pub extension: Extension,
    /// With zero, parts that were retired earlier go too.
    pub grace: Duration,
}

impl Publication<'_> {
    /// Publishes it, calling `is_current` as soon as readers can see it.
    pub fn publish(&self, folder: &Folder, is_current: impl FnOnce()) -> Result<()> {
        // A crash from here to the rename leaves the old version. Its parts may be listed as retired,
        // which is harmless: the parts of the current version are never removed.
        let (expired, retired) = self.retire(folder)?;
        let mut entry = folder.create_file()?;
        entry.write_at(0, self.entry)?;
        // The names of the parts have to be durable before an entry file that needs them can be.
        folder.sync()?;
        entry.keep_as(ENTRY_FILE)?;
        folder.keep_all();
        is_current();
        // Until this succeeds, a crash may bring the old version back, so none of its parts has gone.
        folder.sync()?;
        // A crash from here on leaves debris, which the next version's sweep takes.
        self.sweep(folder, &expired, &retired)
    }

    /// Updates the list of retired parts. Returns the names that have left it, and those on it.
    fn retire(&self, folder: &Folder) -> Result<(BTreeSet<String>, BTreeSet<String>)> {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let old_text =
            std::fs::read_to_string(folder.path().join(RETIRED_FILE)).unwrap_or_default();
        let line = |line: &str| {
            line.split_once(' ').and_then(|(name, end)| Some((name.to_owned(), end.parse().ok()?)))
        };
        let mut ends: BTreeMap<String, u64> = old_text.lines().filter_map(line).collect();
        let end = now.saturating_add(self.grace).as_secs();
        ends.extend(self.old_parts.iter().map(|part| (part.to_string(), end)));
        self.parts.iter().for_each(|part| _ = ends.remove(&part.to_string()));
        let stays = |&(_, end): &(String, u64)| end > now.as_secs() && !self.grace.is_zero();
        let (retired, expired): (Vec<_>, Vec<_>) = ends.into_iter().partition(stays);
        let text: String = retired.iter().map(|(name, end)| format!("{name} {end}\n")).collect();
        if text.is_empty() && !old_text.is_empty() {
            folder.remove(RETIRED_FILE)?;
        } else if text != old_text {
            let mut file = folder.create_file()?;
            file.write_at(0, text.as_bytes())?;
            file.keep_as(RETIRED_FILE)?;
        }
        let names = |parts: Vec<(String, u64)>| parts.into_iter().map(|(name, _)| name).collect();
        Ok((names(expired), names(retired)))
    }

    fn sweep(
        &self,
        folder: &Folder,
        expired: &BTreeSet<String>,
        retired: &BTreeSet<String>,
    ) -> Result<()> {
        let current: BTreeSet<String> = self.parts.iter().map(Part::to_string).collect();
        let mut extensions: BTreeSet<_> = self.parts.iter().map(|part| part.extension).collect();
        extensions.insert(self.extension);
        // A name proves nothing: the folder may hold a user's files that are named by a hash.
        let is_ours = |name: &String| {
            part_named(name).is_some_and(|part| {
                expired.contains(name)
                    || extensions.contains(&part.extension) && folder.holds_genuine(&part)
            })
        };
        let is_debris = |name: &String| {
            name.starts_with(TEMPORARY_PREFIX)
                || !current.contains(name) && !retired.contains(name) && is_ours(name)
        };
        let debris: Vec<String> = folder.names()?.into_iter().filter(is_debris).collect();
        debris.iter().try_for_each(|name| folder.remove(name))?;
        // After a removal, the keys must not come back with a crash.
        if debris.is_empty() { Ok(()) } else { folder.sync() }
    }
}
