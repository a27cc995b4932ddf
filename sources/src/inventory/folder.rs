//! Folders: a key for each regular file, with its size or modification time and no reference.

use std::path::Path;
use std::time::UNIX_EPOCH;

use rscas_core::internal::ErrorExt;
use rscas_core::progress::Measure;
use walkdir::{DirEntry, Metadata, WalkDir};

use super::facts::{FileFacts, FileRows};
use crate::keep::Keeper;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_argument, bad_input, read_error};
use crate::report::{Findings, SourceContext};
use crate::worker::Worker;
use rscas_core::Result;
use rscas_core::message::printable;

/// Says which columns a folder has, before they are settled.
pub(crate) fn offer(keeper: &Keeper, source: &Source, options: &SourceOptions) -> Result<()> {
    FileRows::offer(keeper, source, options).map(drop)
}

/// Reads the files below a folder. What cannot be read is counted and reported, and no error.
pub(crate) fn read(
    source: &Source,
    options: &SourceOptions,
    context: &SourceContext,
    worker: &mut Worker,
    findings: &mut Findings,
) -> Result<()> {
    let mut rows = FileRows::offer(worker.keeper, source, options)?;
    let root = source.path.canonicalize().map_err(read_error)?;
    root.read_dir().map_err(read_error)?;
    let index = context.skip_folder.as_ref().and_then(|folder| folder.canonicalize().ok());
    if index.as_ref() == Some(&root) {
        return Err(bad_argument("it is the index itself"));
    }
    let is_wanted = |entry: &DirEntry| {
        entry.depth() == 0 || entry.file_name() != ".git" && Some(entry.path()) != index.as_deref()
    };
    let message = format!("reading {}", source.shown);
    context.progress.start(&message, Measure::Things("files"), None);
    for entry in WalkDir::new(&root).into_iter().filter_entry(is_wanted) {
        context.stop.check()?;
        let file = entry.and_then(|entry| {
            let kind = entry.file_type();
            if !kind.is_file() && !kind.is_dir() {
                rows.pass_over();
            }
            kind.is_file().then(|| Ok((entry.metadata()?, entry))).transpose()
        });
        match file {
            Ok(None) => {}
            Ok(Some((metadata, entry))) => {
                let path = labels_below(&root, entry.path());
                rows.push(&path, &facts_of(&metadata), 0, worker)?;
                context.progress.advance(1);
            }
            Err(error) => {
                let place = printable(&labels_below(&root, error.path().unwrap_or(&root)));
                let cause = error.io_error().map_or_else(String::new, ToString::to_string);
                worker.ledger.leave_out((source.position, 0), &bad_input(cause).within(place));
            }
        }
    }
    rows.finish(worker, findings);
    Ok(())
}

fn facts_of(file: &Metadata) -> FileFacts {
    let modified = file.modified().ok().and_then(|modified| {
        let nanoseconds = match modified.duration_since(UNIX_EPOCH) {
            Ok(after) => after.as_nanos() as i128,
            Err(before) => -(before.duration().as_nanos() as i128),
        };
        let seconds = nanoseconds.div_euclid(1_000_000_000).try_into().ok()?;
        Some((seconds, nanoseconds % 1_000_000_000 != 0))
    });
    FileFacts { size: file.len(), modified }
}

/// The path from `root` down to `file`, with `/` between labels on every system.
fn labels_below(root: &Path, file: &Path) -> Vec<u8> {
    let labels = file.strip_prefix(root).unwrap_or(file).iter();
    labels.map(|label| label.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
}
