//! `rscas site`: one version of an index and the explorer, in a folder for any static host.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rscas_core::format::{ENTRY_FILE, Entry, Extension, Part};

use super::terminal::{contents, say};
use crate::command::server::page;
use crate::publish::{Folder, Publication};
use crate::{Error, ErrorCode, Index, Result, directory};
use rscas_core::message::{io_error, shown};
use rscas_reader::read_entry;

/// How often to start over because a writer removed the version that was being copied.
const ATTEMPTS: usize = 10;

/// Write an index and the explorer to a folder, ready to upload
///
/// The folder works on any static host that serves byte ranges, under any path, and loads nothing
/// from elsewhere. Run it again to update the folder: only new parts are copied.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas site commits -o public && rscas serve public")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    /// The folder to write: a new or empty one, an earlier site, or the index's own
    #[arg(long, short, value_name = "FOLDER")]
    output: PathBuf,
}

pub(super) fn run(Arguments { index, output }: Arguments) -> Result<()> {
    read_entry(&index)?;
    let is_in_place =
        output.canonicalize().ok().is_some_and(|output| index.canonicalize().ok() == Some(output));
    check_is_ours(&output, is_in_place)?;
    let folder = Folder::create(&output, None)?;
    if is_in_place {
        write_page(&folder)?;
        folder.keep_all();
    } else {
        copy(&index, &folder)?;
    }
    let made = contents(&Index::open(&output)?.info());
    say(&format!(
        "Wrote {}: the explorer and {made}. Upload the folder, or try it with `rscas serve`.",
        shown(&output)
    ));
    Ok(())
}

/// `Folder` refuses what is no index. This refuses another index, and another's page.
fn check_is_ours(output: &Path, is_in_place: bool) -> Result<()> {
    if fs::read(output.join(page::HOME)).is_ok_and(|html| page::is_home(&html)) {
        return Ok(());
    }
    let names =
        page::FILES.iter().map(|(name, _)| *name).chain((!is_in_place).then_some(ENTRY_FILE));
    match names.into_iter().find(|name| output.join(name).symlink_metadata().is_ok()) {
        None => Ok(()),
        Some(name) => {
            let cause = format!(
                "it holds {name} and was not written by `rscas site`, so it is left alone; choose a new or empty folder"
            );
            Err(Error::new(ErrorCode::NotAnIndex, cause).within(shown(output)))
        }
    }
}

fn write_page(folder: &Folder) -> Result<()> {
    for (name, bytes) in page::FILES {
        // An unchanged file keeps its time, by which tools decide what to upload.
        if !fs::read(folder.path().join(name)).is_ok_and(|old| old == bytes) {
            let mut file = folder.create_file()?;
            file.write_at(0, bytes)?;
            file.keep_as(name)?;
        }
    }
    Ok(())
}

fn copy(index: &Path, folder: &Folder) -> Result<()> {
    let old_parts: BTreeSet<Part> =
        directory::parts_of(folder.path()).unwrap_or_default().into_iter().collect();
    let path = index.join(ENTRY_FILE);
    let current =
        || fs::read(&path).map_err(|error| io_error(&path, "cannot read the file", error));
    let mut attempts = 1..ATTEMPTS;
    let (entry, parts) = loop {
        let entry = current()?;
        match copy_parts(index, &entry, folder) {
            Ok(parts) => break (entry, parts),
            Err(_) if current()? != entry && attempts.next().is_some() => {}
            Err(error) => return Err(error),
        }
    };
    write_page(folder)?;
    let extension = parts.first().map_or(Extension::BIN, |part| part.extension);
    // With a grace period, the site would go on publishing keys that `rscas remove` took down.
    Publication {
        entry: &entry,
        parts: &parts,
        old_parts: &old_parts,
        extension,
        grace: Duration::ZERO,
    }
    .publish(folder, || ())
}

/// Gives the parts that the entry file needs, having copied those that the folder lacks.
fn copy_parts(index: &Path, entry: &[u8], folder: &Folder) -> Result<BTreeSet<Part>> {
    let entry = Entry::decode(entry).map_err(|error| error.within(shown(index)))?;
    entry.check_writable().map_err(|error| error.within(shown(index)))?;
    let parts =
        directory::parts(&Index::for_writer(index, entry.clone(), 1 << 20).snapshot(), &entry)?;
    let is_there = |part: &Part| {
        folder.path().join(part.to_string()).metadata().is_ok_and(|file| file.len() == part.length)
    };
    parts.iter().filter(|part| !is_there(part)).try_for_each(|part| folder.adopt(index, part))?;
    Ok(parts)
}
