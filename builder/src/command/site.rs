//! `rscas site`: one version of an index and the explorer, in a folder for any static host.

mod mark;
mod units;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rscas_core::format::{ENTRY_FILE, Entry, Extension, Part};
use rscas_core::internal::ErrorExt;

use super::terminal::{contents, say};
use crate::command::server::{Names, page};
use crate::publish::{Folder, Publication};
use crate::{Error, ErrorCode, Index, Result, directory};
use rscas_core::message::{io_error, shown};
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::read_entry;

/// How often to start over because a writer removed the version that was being copied.
const ATTEMPTS: usize = 10;

/// Write an index and the explorer to a folder, ready to upload
///
/// The folder works on any static host that serves byte ranges, under any path, and loads nothing
/// from elsewhere. Run it again to update the folder: only new or damaged parts are copied.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas site commits -o public && rscas serve public")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    /// The folder to write: a new or empty one, an earlier site, or the index's own
    #[arg(long, short, value_name = "FOLDER")]
    output: PathBuf,

    /// Replace the index beside the explorer in that folder, even if `rscas site` did not copy it there
    #[arg(long)]
    replace: bool,

    #[command(flatten)]
    names: Names,
}

pub(super) fn run(Arguments { index, output, replace, names }: Arguments) -> Result<()> {
    read_entry(&index)?;
    let is_in_place =
        output.canonicalize().ok().is_some_and(|output| index.canonicalize().ok() == Some(output));
    let folder = Folder::create(&output, None)?;
    check_is_ours(&output, is_in_place, replace)?;
    if is_in_place {
        let parts = units::by_part(&Index::open(&index)?.snapshot())?;
        parts.iter().try_for_each(|(part, units)| units::check(&index, part, units))?;
        write_page(&folder, &names, &mark::of_original())?;
        folder.keep_all();
    } else {
        copy(&index, &folder, &names)?;
    }
    let made = contents(&Index::open(&output)?.info());
    say(&format!(
        "Wrote {}: the explorer and {made}. Upload the folder, or try it with `rscas serve`.",
        shown(&output)
    ));
    Ok(())
}

/// `Folder` refuses what is no index. This refuses another index, and another's page.
fn check_is_ours(output: &Path, is_in_place: bool, replace: bool) -> Result<()> {
    if let Some(html) = fs::read(output.join(page::HOME)).ok().filter(|html| page::is_home(html)) {
        if is_in_place || replace || !mark::holds_original(output, &html) {
            return Ok(());
        }
        let cause = "it holds an index that is not a copy by `rscas site`, so it is left alone; choose a new or empty folder, or pass --replace to lose that index";
        return Err(Error::new(ErrorCode::NotAnIndex, cause).within(shown(output)));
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

fn write_page(folder: &Folder, names: &Names, mark: &str) -> Result<()> {
    for (name, _) in page::FILES {
        let bytes = page::file(name, names, false).unwrap_or_default();
        let bytes = [&bytes[..], if name == page::HOME { mark.as_bytes() } else { b"" }].concat();
        // An unchanged file keeps its time, by which tools decide what to upload.
        if !fs::read(folder.path().join(name)).is_ok_and(|old| old == bytes) {
            let mut file = folder.create_file()?;
            file.write_at(0, &bytes)?;
            file.keep_as(name)?;
        }
    }
    Ok(())
}

fn copy(index: &Path, folder: &Folder, names: &Names) -> Result<()> {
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
    // A crash may leave either entry file, and the next run must know it for a copy.
    let old_entry = fs::read(folder.path().join(ENTRY_FILE)).ok().filter(|old| *old != entry);
    let entries: Vec<&[u8]> = old_entry.as_deref().into_iter().chain([&entry[..]]).collect();
    write_page(folder, names, &mark::of_copy(&entries))?;
    let extension = parts.first().map_or(Extension::BIN, |part| part.extension);
    // With a grace period, the site would go on publishing keys that `rscas remove` took down.
    Publication {
        entry: &entry,
        parts: &parts,
        old_parts: &old_parts,
        extension,
        grace: Duration::ZERO,
    }
    .publish(folder, || ())?;
    write_page(folder, names, &mark::of_copy(&[&entry]))
}

/// Gives the parts that the entry file needs, having copied those of which the folder has no sound copy.
fn copy_parts(index: &Path, entry: &[u8], folder: &Folder) -> Result<BTreeSet<Part>> {
    let entry = Entry::decode(entry).map_err(|error| error.within(shown(index)))?;
    entry.check_writable().map_err(|error| error.within(shown(index)))?;
    let parts = units::by_part(&Index::for_writer(index, entry, 1 << 20).snapshot())?;
    for (part, units) in &parts {
        if units::check(folder.path(), part, units).is_err() {
            units::check(index, part, units)?;
            folder.adopt(index, part)?;
        }
    }
    Ok(parts.into_keys().collect())
}
