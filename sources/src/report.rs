//! What a caller tells the readers beside their options, and what they tell the caller.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use rscas_core::destination::Destination;
use rscas_core::message::counted;
use rscas_core::progress::Progress;
use rscas_core::{Column, ValueType};

use crate::stop::Stop;
use crate::unused_flags::Reader;

/// What the command knows that the flags do not say.
#[derive(Clone, Default)]
pub struct SourceContext {
    /// Hears how far the reading has come.
    pub progress: Progress,
    /// What earlier runs on this index reported as [`SourceReport::resume`].
    pub known: BTreeMap<String, String>,
    /// The columns of an index that exists. They take the place of [`crate::SourceOptions::keep`].
    pub columns: Option<Vec<Column>>,
    /// Read the commits that `known` covers too.
    pub rereads: bool,
    /// Takes the keys that an earlier run gave for a commit whose parents have changed since.
    pub retracted: Option<Arc<dyn Destination + Send>>,
    /// The index being written, which a folder source must not index.
    pub skip_folder: Option<PathBuf>,
    /// Push each row as soon as its line has arrived, on one sink: the input may never end.
    pub eager: bool,
    /// Ends an eager reading early.
    pub stop: Stop,
}

/// What was read.
#[derive(Clone, Debug, Default)]
pub struct SourceReport {
    /// Keys handed over, repeated ones included.
    pub rows: u64,
    /// Bad rows and unreadable files that were left out.
    pub skipped: u64,
    /// Such as "14 tables" or "51,203 commits of 1 repository".
    pub description: String,
    /// Lines for standard error, safe for a terminal.
    pub notices: Vec<String>,
    /// The type that the flags or the sources imply, even with no rows.
    pub value_type: Option<ValueType>,
    /// What the cells of every row stand for.
    pub columns: Vec<Column>,
    /// What would tell rows apart that gave one key, unless the sources are histories.
    pub tells_apart: Option<String>,
    /// Whether every source is a repository.
    pub is_history: bool,
    /// A URL with `{ref}` or `{path}` in it.
    pub link_template: Option<String>,
    /// "bytes" for the sizes of files.
    pub value_unit: Option<String>,
    /// Whether a plain folder is among the sources.
    pub has_folders: bool,
    /// The name of a lone repository or folder.
    pub title: Option<String>,
    /// What a later run needs in [`SourceContext::known`] to read only new commits. It holds
    /// hashes, ids and times alone, so it may be published. An empty text ends an entry.
    pub resume: BTreeMap<String, String>,
}

/// What the readers learn of their sources, beside the keys.
#[derive(Default)]
pub(crate) struct Findings {
    /// What each source turned out to be, by its position.
    pub readers: BTreeMap<usize, Reader>,
    pub commits: u64,
    /// For each source that lists files, how many.
    pub files: BTreeMap<usize, u64>,
    pub value_type: Option<ValueType>,
    /// The link template of each repository.
    pub links: BTreeSet<Option<String>>,
    pub resume: BTreeMap<String, String>,
}

impl Findings {
    pub fn description(&self) -> String {
        let among = |kinds: &[Reader]| {
            self.readers
                .iter()
                .filter(|(_, own)| kinds.contains(own))
                .map(|own| *own.0)
                .collect::<Vec<_>>()
        };
        let whole = |kinds: &[Reader], noun| {
            Some(among(kinds).len() as u64)
                .filter(|count| *count > 0)
                .map(|count| counted(count, noun))
        };
        let files = |kind, noun| {
            let files = among(&[kind]).iter().filter_map(|position| self.files.get(position)).sum();
            Some(format!("{} of {}", counted(files, "file"), whole(&[kind], noun)?))
        };
        let parts = [
            whole(&[Reader::Git], "repository")
                .map(|own| format!("{} of {own}", counted(self.commits, "commit"))),
            files(Reader::Folder, "folder"),
            files(Reader::Archive, "archive"),
            files(Reader::Inventory, "listing"),
            whole(
                &[Reader::Delimited, Reader::Records, Reader::Workbook, Reader::Parquet],
                "table",
            ),
            whole(&[Reader::Document], "document"),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}
