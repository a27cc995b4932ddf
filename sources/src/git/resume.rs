//! Remembers how far a repository was read, so that `rscas add` reads only what is new.
//!
//! An entry lists commits whose whole ancestry is in the index. A commit's id fixes its ancestry,
//! so an entry holds for any clone, wherever it lies, that is read with the same options and cut
//! off at the same places. Forgetting a commit costs time; it never loses a key.

use std::collections::{BTreeMap, BTreeSet};

use super::ancestry::{Ancestry, hash};
use super::command::{Git, is_object_id};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::report::SourceContext;
use rscas_core::Result;

/// Entries travel in the index's entry file, which every reader fetches.
const MAX_TIPS: usize = 12;
const MAX_LANDMARKS: usize = 4;

/// The entry of one repository under one set of options.
pub(super) struct Resume {
    key: String,
    /// A hash of all that overrides the parents written in commits.
    ancestry: String,
    /// Commits of this repository that the index already holds, with their ancestors.
    pub(super) covered: Vec<String>,
}

impl Resume {
    pub(super) fn find(
        git: &Git,
        source: &Source,
        options: &SourceOptions,
        context: &SourceContext,
        ancestry: &Ancestry,
    ) -> Result<Self> {
        let options_key = options_key(source, options.merges, options);
        let key = format!("{options_key}{}", hash(source.name.as_bytes()));
        let candidates = entries(&context.known, options_key)
            .filter(|_| !context.rereads)
            .filter_map(|entry| entry.strip_prefix(&ancestry.hash))
            .flat_map(|ids| ids.split(' ').filter(|id| is_object_id(id.as_bytes())));
        // Those of other repositories, and those since collected as garbage, are missing.
        Ok(Self { key, ancestry: ancestry.hash.clone(), covered: git.present(candidates)? })
    }

    /// The entry to store once all that `tips` lead to has been read.
    pub(super) fn entry(self, tips: &[String], landmarks: &[String]) -> (String, String) {
        let mut seen = BTreeSet::new();
        let mut is_new = |id: &&String| seen.insert((*id).clone());
        let mut ids: Vec<_> = tips.iter().filter(&mut is_new).take(MAX_TIPS).collect();
        let mut older: Vec<_> = landmarks.iter().chain(&self.covered).filter(is_new).collect();
        // The newest is the best start after a small rewrite, and the oldest survive a large one.
        if older.len() > MAX_LANDMARKS {
            older.drain(1..=older.len() - MAX_LANDMARKS);
        }
        ids.append(&mut older);
        (self.key, ids.iter().fold(self.ancestry, |entry, id| entry + " " + id))
    }
}

/// What the names of all entries that were read this way start with.
pub(super) fn options_key(source: &Source, merges: bool, options: &SourceOptions) -> String {
    let flags = [u8::from(merges), u8::from(options.author_time)];
    format!("git:{}:", hash(&[&flags[..], &source.scope()].concat()))
}

pub(super) fn entries(
    known: &BTreeMap<String, String>,
    options_key: String,
) -> impl Iterator<Item = &str> {
    known.iter().filter(move |(key, _)| key.starts_with(&options_key)).map(|(_, entry)| &entry[..])
}
