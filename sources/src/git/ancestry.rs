//! What overrides the parents that are written in commits: a shallow clone's boundary, grafts and
//! replacements.

use std::collections::{BTreeMap, BTreeSet};

use xxhash_rust::xxh64::xxh64;

use super::command::{Git, failure};
use rscas_core::Result;

#[derive(Clone)]
pub(super) struct Ancestry {
    /// Changes when a shallow clone is deepened, or a graft or a replacement is made.
    pub(super) hash: String,
    pub(super) shallow: BTreeSet<String>,
    grafted: BTreeSet<String>,
    /// The objects that are replaced, and by what.
    replaced: BTreeMap<String, String>,
}

impl Ancestry {
    pub(super) fn of(git: &Git) -> Result<Self> {
        let replacements = git.lines(&["for-each-ref", "refs/replace/"], "")?;
        let read = |name: &str| match std::fs::read(git.file(name)?) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(Vec::new()),
            content => content.map_err(failure),
        };
        let (shallow, grafts) = (read("shallow")?, read("info/grafts")?);
        let first_words = |content: &[u8]| {
            let text = String::from_utf8_lossy(content);
            text.lines().filter_map(|line| Some(line.split(' ').next()?.to_owned())).collect()
        };
        let replaced = |line: &String| {
            Some((line.rsplit_once('/')?.1.to_owned(), line.split(' ').next()?.to_owned()))
        };
        Ok(Self {
            hash: hash(&[replacements.concat().as_bytes(), &shallow, &grafts].concat()),
            shallow: first_words(&shallow),
            grafted: first_words(&grafts),
            replaced: replacements.iter().filter_map(replaced).collect(),
        })
    }

    /// Whether a commit may seem to change other files than it did. A replacement can have another
    /// tree, which its children are compared with.
    pub(super) fn distorts(&self, id: &str, first_parent: Option<&str>) -> bool {
        [&self.shallow, &self.grafted].iter().any(|ids| ids.contains(id))
            || first_parent.into_iter().chain([id]).any(|own| self.replaced.contains_key(own))
    }

    /// The commit that git shows in place of this one, if any.
    pub(super) fn replacement(&self, id: &str) -> Option<String> {
        // Git follows no longer a chain.
        const MAX_DEPTH: usize = 5;
        let next = |id: &&String| self.replaced.get(*id);
        std::iter::successors(self.replaced.get(id), next).take(MAX_DEPTH).last().cloned()
    }

    /// The hash that a clone has if it is cut off at this commit alone.
    pub(super) fn hash_if_cut_at(id: &str) -> String {
        hash(format!("{id}\n").as_bytes())
    }
}

pub(super) fn hash(bytes: &[u8]) -> String {
    format!("{:016x}", xxh64(bytes, 0))
}
