//! Corrects the keys of commits whose parents have changed since they were read.
//!
//! The oldest commit of a shallow clone seems to add every file, and a graft or a replacement
//! distorts a commit likewise. A note on each such edge says which two trees were compared. When
//! git later shows the commit otherwise, exactly the keys that only the old comparison gave are
//! retracted, so those of other sources and prefixes are safe.

use std::collections::{BTreeMap, BTreeSet};

use super::ancestry::{Ancestry, hash};
use super::columns::GitColumns;
use super::command::{Git, is_object_id};
use super::commits::{Watch, time_of};
use super::comparison::{Comparison, Rows, UNREPLACED};
use super::resume::{entries, options_key};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::report::SourceContext;
use crate::worker::Worker;
use rscas_core::internal::ErrorExt;
use rscas_core::{Result, Value};

pub(super) struct Edges<'a> {
    git: &'a Git,
    source: &'a Source,
    context: &'a SourceContext,
    ancestry: &'a Ancestry,
    columns: &'a GitColumns,
    time_header: &'static str,
    /// Whether this reading or an earlier one takes in merges.
    has_merges: bool,
    /// What the names of its notes start with.
    family: String,
    /// For each commit, the hash of the ancestry under which it was read, and how.
    noted: BTreeMap<String, (&'a str, Comparison)>,
    /// Release 0.1 noted no edges, but these hashes give away a lone one.
    earlier_hashes: BTreeSet<String>,
}

impl<'a> Edges<'a> {
    pub(super) fn new(
        git: &'a Git,
        source: &'a Source,
        options: &SourceOptions,
        context: &'a SourceContext,
        ancestry: &'a Ancestry,
        columns: &'a GitColumns,
    ) -> Self {
        let flag = [u8::from(options.author_time)];
        let family = format!("edge:{}:", hash(&[&flag[..], &source.scope()].concat()));
        let note = |(name, text): (&String, &'a String)| {
            let id = name.strip_prefix(&family).filter(|id| is_object_id(id.as_bytes()))?;
            let (hash, comparison) = text.split_once(' ')?;
            Some((id.to_owned(), (hash, Comparison::parse(comparison)?)))
        };
        let earlier = |merges| entries(&context.known, options_key(source, merges, options));
        let hashes = earlier(false).chain(earlier(true)).filter_map(|text| text.split(' ').next());
        Self {
            git,
            source,
            context,
            ancestry,
            columns,
            time_header: if options.author_time { "author " } else { "committer " },
            has_merges: options.merges || earlier(true).next().is_some(),
            noted: context.known.iter().filter_map(note).collect(),
            earlier_hashes: hashes.filter(|own| *own != ancestry.hash).map(str::to_owned).collect(),
            family,
        }
    }

    /// Picks the commits that [`Self::settle`] has to know were read.
    pub(super) fn watch(&self) -> Watch {
        let (ancestry, earlier) = (self.ancestry.clone(), self.earlier_hashes.clone());
        let noted: BTreeSet<String> = self.noted.keys().cloned().collect();
        Box::new(move |id, first_parent| {
            ancestry.distorts(id, first_parent)
                || noted.contains(id)
                || !earlier.is_empty() && earlier.contains(&Ancestry::hash_if_cut_at(id))
        })
    }

    /// Corrects what has changed, and puts the edges as they are now in `notes`.
    pub(super) fn settle(
        &self,
        read: &BTreeSet<String>,
        worker: &mut Worker,
        notes: &mut BTreeMap<String, String>,
    ) -> Result<()> {
        let is_settled = |id: &str| self.noted.get(id).is_some_and(|n| n.0 == self.ancestry.hash);
        let unread = self.noted.keys().filter(|id| !is_settled(id) && !read.contains(*id));
        let unread = self.git.present(unread.map(String::as_str))?;
        let mut retracted = (self.context.retracted.as_ref())
            .map(|destination| Worker::new(destination.sink(), worker.keeper, true));
        for id in read.iter().chain(&unread) {
            // Its parents may be missing here, and then this clone knows no better.
            let Some((now, is_distorted)) = self.compare(id, false) else { continue };
            if let Some(retracted) = &mut retracted
                && let Some(old) = self.as_read_before(id, &now, is_distorted)
                && old != now
            {
                let rows = now.rows(self.git, id, self.columns)?;
                if !read.contains(id) {
                    self.push(id, &rows, worker)?;
                }
                match old.rows(self.git, id, self.columns) {
                    Ok(mut stale) => {
                        if (stale.time, &stale.texts) == (rows.time, &rows.texts) {
                            stale.changes.retain(|change| !rows.changes.contains(change));
                        }
                        self.push(id, &stale, retracted)?;
                    }
                    Err(_) => worker.ledger.note(
                        self.source,
                        format!("commit {id} was read with a tree that is gone, so false keys may stay; --sync drops them"),
                    ),
                }
            }
            let name = format!("{}{id}", self.family);
            if is_distorted {
                notes.insert(name, format!("{} {}", self.ancestry.hash, now.text()));
            } else if self.noted.contains_key(id) {
                // Another source of this run may have the edge still.
                notes.entry(name).or_default();
            }
        }
        retracted.map_or(Ok(()), |worker| worker.finish().map(drop))
    }

    fn as_read_before(&self, id: &str, now: &Comparison, is_distorted: bool) -> Option<Comparison> {
        if let Some((_, comparison)) = self.noted.get(id) {
            Some(comparison.clone())
        } else if self.earlier_hashes.contains(&Ancestry::hash_if_cut_at(id)) {
            Some(Comparison { base: None, ..now.clone() })
        } else if is_distorted && !self.ancestry.shallow.contains(id) {
            // A graft or a replacement overrules the commit. A boundary only knows less.
            self.compare(id, true).map(|(comparison, _)| comparison)
        } else {
            None
        }
    }

    /// How git shows a commit, or else how it is written; and whether it is an edge.
    fn compare(&self, id: &str, as_written: bool) -> Option<(Comparison, bool)> {
        let run = |arguments: &[&str]| {
            let flags: &[&str] = if as_written { &UNREPLACED } else { &[] };
            self.git.lines(&[flags, arguments].concat(), "").ok()
        };
        let lines = run(&["cat-file", "commit", id])?;
        let headers = |name: &'static str| {
            let headers = lines.iter().take_while(|line| !line.is_empty());
            headers.filter_map(move |line| line.strip_prefix(name).map(str::to_owned))
        };
        let parents: Vec<String> = match as_written {
            true => headers("parent ").collect(),
            false => run(&["rev-parse", &format!("{id}^@")])?,
        };
        let tree = headers("tree ").next()?;
        let base = match &parents[..] {
            [] => None,
            [_, _, ..] if !self.has_merges => Some(tree.clone()),
            [first, ..] => run(&["rev-parse", "--verify", &format!("{first}^{{tree}}")])?.pop(),
        };
        let time = time_of(headers(self.time_header).last()?.as_bytes())?;
        let is_distorted = self.ancestry.distorts(id, parents.first().map(String::as_str));
        let replacement =
            self.ancestry.replacement(id).filter(|_| !as_written && self.columns.texts() > 0);
        Some((Comparison { time, base, tree, replacement }, is_distorted))
    }

    fn push(&self, id: &str, rows: &Rows, to: &mut Worker) -> Result<()> {
        rows.changes.iter().try_for_each(|(path, change)| {
            let outcome = (self.columns.set(&mut to.cells, &rows.texts, change))
                .and_then(|()| to.push(self.source, path, Value::Time(rows.time), id.as_bytes()));
            let outcome = outcome.map_err(|error| error.within(format_args!("commit {id}")));
            to.end_row(outcome, self.source, 0)
        })
    }
}
