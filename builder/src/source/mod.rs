//! Reads keys from what people have: git repositories, folders, tables and documents.
//!
//! Every reader streams, in bounded memory, into the sinks of a [`Destination`]. Input that can
//! be read in two ways is an error that names the flag which settles it, and whatever is changed
//! or left out on the way ends up in the report's notices.

mod document;
mod encoding;
mod files;
mod folder;
mod git;
mod input;
mod json;
mod kind;
mod labels;
mod list;
mod metered;
mod options;
mod table;
#[cfg(test)]
mod tests;
mod values;
mod worker;

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::PathBuf;

use indicatif::ProgressBar;

use self::list::Source;
use self::options::SourceKind;
pub(crate) use self::options::SourceOptions;
use self::worker::{Tally, Worker};
use crate::destination::Destination;
use crate::output::printable;
use crate::progress::{start_progress, style_progress};
use crate::{Error, ErrorCode, Result, ValueType, counted, lock};

/// What the command knows that the flags do not say.
#[derive(Clone, Debug)]
pub(crate) struct SourceContext {
    /// Its style, length, position and message are set here.
    pub(crate) progress: ProgressBar,
    /// What earlier runs on this index reported as [`SourceReport::resume`].
    pub(crate) known: BTreeMap<String, String>,
    /// The index being written, which a folder source must not index.
    pub(crate) skip_folder: Option<PathBuf>,
    /// Push each row as soon as its line has arrived, on one sink: the input may never end.
    pub(crate) eager: bool,
}

impl Default for SourceContext {
    fn default() -> Self {
        let progress = ProgressBar::hidden();
        Self { progress, known: BTreeMap::new(), skip_folder: None, eager: false }
    }
}

/// What was read.
#[derive(Clone, Debug, Default)]
pub(crate) struct SourceReport {
    /// Keys handed over, repeated ones included.
    pub(crate) rows: u64,
    /// Bad rows and unreadable files that were left out.
    pub(crate) skipped: u64,
    /// Such as "14 tables" or "51,203 commits of 1 repository".
    pub(crate) description: String,
    /// Lines for standard error, safe for a terminal.
    pub(crate) notices: Vec<String>,
    /// The type that the flags or the sources imply, even with no rows.
    pub(crate) value_type: Option<ValueType>,
    /// A URL with `{ref}` or `{path}` in it.
    pub(crate) link_template: Option<String>,
    /// "bytes" for the sizes of files.
    pub(crate) value_unit: Option<String>,
    /// The name of a lone repository or folder.
    pub(crate) title: Option<String>,
    /// What a later run needs in [`SourceContext::known`] to read only new commits. It holds
    /// hashes alone, so it may be published.
    pub(crate) resume: BTreeMap<String, String>,
}

/// What the readers learn of their sources, beside the keys.
#[derive(Default)]
struct Findings {
    repositories: u64,
    commits: u64,
    folders: u64,
    files: u64,
    tables: u64,
    documents: u64,
    value_type: Option<ValueType>,
    /// The link template of each repository.
    links: BTreeSet<Option<String>>,
    resume: BTreeMap<String, String>,
}

impl Findings {
    fn description(&self) -> String {
        let of = |count, part, total, whole| {
            (total > 0).then(|| format!("{} of {}", counted(count, part), counted(total, whole)))
        };
        let parts = [
            of(self.commits, "commit", self.repositories, "repository"),
            of(self.files, "file", self.folders, "folder"),
            (self.tables > 0).then(|| counted(self.tables, "table")),
            (self.documents > 0).then(|| counted(self.documents, "document")),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

/// Reads every source into `destination`, and finishes the sinks that it opened.
pub(crate) fn read_sources(
    paths: &[PathBuf],
    options: &SourceOptions,
    context: &SourceContext,
    destination: &dyn Destination,
) -> Result<SourceReport> {
    if options.epoch_unit.is_some() && options.asked_type() != Some(ValueType::Time) {
        return Err(bad_argument("--epoch-unit is for values of type time"));
    }
    let sources = list::list(paths, options)?;
    let threads = if context.eager { 1 } else { destination.threads().max(1) };
    let mut workers: Vec<_> =
        (0..threads).map(|_| Worker::new(destination.sink(), options.skip_bad_rows)).collect();
    let mut findings = Findings::default();
    for source in &sources {
        match source.directory {
            Some(SourceKind::Git) => {
                git::read(source, options, context, &mut workers, &mut findings)
            }
            Some(_) => folder::read(source, options, context, &mut workers[0], &mut findings),
            None => Ok(()),
        }
        .map_err(|error| error.within(&source.shown))?;
    }
    let files: Vec<_> = sources.iter().filter(|source| source.directory.is_none()).collect();
    let has_files = !files.is_empty();
    if has_files {
        files::read(files, options, context, &mut workers, &mut findings)?;
    }

    let mut tally = Tally::default();
    for worker in workers {
        tally.absorb(worker.finish()?);
    }
    let (rows, skipped) = (tally.rows, tally.skipped);
    let mut notices = tally.into_notices(&sources);
    let only = |kind| sources.iter().all(|source| source.directory == Some(kind));
    let shared_link = match findings.links.first() {
        Some(link) if findings.links.len() == 1 && only(SourceKind::Git) => link.clone(),
        _ => None,
    };
    let link_template = options.link_template.clone().or(shared_link);
    if link_template.is_none() && findings.links.iter().any(Option::is_some) {
        notices.push(
            "the sources do not share one remote, so references link nowhere; see --link-template"
                .to_owned(),
        );
    }
    let has_sizes = only(SourceKind::Folder) && findings.value_type == Some(ValueType::Int);
    Ok(SourceReport {
        rows,
        skipped,
        description: findings.description(),
        notices,
        value_type: options.asked_type().or(findings.value_type),
        link_template,
        value_unit: options.value_unit.clone().or(has_sizes.then(|| "bytes".to_owned())),
        title: match &sources[..] {
            [source] if !has_files && !source.name.is_empty() => Some(source.name.clone()),
            _ => None,
        },
        resume: findings.resume,
    })
}

/// A piece of the input, quoted and cut short for a message.
fn shown(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let is_continuation = |at: &usize| text.get(*at).is_some_and(|byte| byte & 0xc0 == 0x80);
    let end = (LONGEST..LONGEST + 3).find(|at| !is_continuation(at)).unwrap_or(LONGEST + 3);
    let ellipsis = if end < text.len() { "..." } else { "" };
    format!("\"{}{ellipsis}\"", printable(&text[..end.min(text.len())]))
}

fn bad_input(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::BadInput, message)
}

fn bad_argument(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::BadArgument, message)
}

/// Never `BadInput`, so that `--skip-bad-rows` cannot pass over the rest of a broken stream.
fn read_error(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => Error::new(ErrorCode::NotFound, "no such file or folder"),
        io::ErrorKind::UnexpectedEof => {
            Error::new(ErrorCode::Io, "the compressed data is cut short")
        }
        _ => Error::new(ErrorCode::Io, format!("cannot read it: {error}")),
    }
}
