//! Remembers how far a repository was read, so that `rscas add` reads only what is new.
//!
//! An entry lists commits whose whole ancestry is in the index. A commit's id fixes its ancestry,
//! so an entry holds for any clone, wherever it lies, that is read with the same options and cut
//! off at the same places. Forgetting a commit costs time; it never loses a key.

use std::collections::{BTreeMap, BTreeSet};

use xxhash_rust::xxh64::xxh64;

use super::command::{Git, failure};
use crate::list::Source;
use crate::options::SourceOptions;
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
        known: &BTreeMap<String, String>,
    ) -> Result<Self> {
        let flags = [u8::from(options.merges), u8::from(options.author_time)];
        let options_key = format!("git:{}:", hash(&[&flags[..], &source.prefix].concat()));
        let key = format!("{options_key}{}", hash(source.name.as_bytes()));
        let mut resume = Self { key, ancestry: ancestry(git)?, covered: Vec::new() };
        let candidates: String = known
            .iter()
            .filter(|(key, _)| key.starts_with(&options_key))
            .filter_map(|(_, entry)| entry.strip_prefix(&resume.ancestry))
            .flat_map(|ids| ids.split(' ').filter(|id| super::command::is_object_id(id.as_bytes())))
            .flat_map(|id| [id, "\n"])
            .collect();
        if !candidates.is_empty() {
            // Those of other repositories, and those since collected as garbage, are missing.
            let answers = git.lines(&["cat-file", "--batch-check=%(objectname)"], &candidates)?;
            let present = candidates.lines().zip(answers).filter(|(asked, found)| asked == found);
            resume.covered = present.map(|(_, id)| id).collect();
        }
        Ok(resume)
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

/// Changes when a shallow clone is deepened, or a graft or a replacement is made.
fn ancestry(git: &Git) -> Result<String> {
    let mut overrides = git.lines(&["for-each-ref", "refs/replace/"], "")?.concat().into_bytes();
    for name in ["shallow", "info/grafts"] {
        match std::fs::read(git.file(name)?) {
            Ok(content) => overrides.extend(content),
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {}
            Err(error) => return Err(failure(error)),
        }
    }
    Ok(hash(&overrides))
}

fn hash(bytes: &[u8]) -> String {
    format!("{:016x}", xxh64(bytes, 0))
}
