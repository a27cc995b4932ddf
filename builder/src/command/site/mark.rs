//! Tells a site, whose index is a copy and may be replaced, from an index that has the explorer in it.
//!
//! The last line of the page says which. It lives there, and not in a hidden file, so that it goes
//! wherever the page is copied. It names the copied entry file, since a site that is written to
//! holds keys of its own from then on.

use crate::command::server::page;
use crate::publish::RETIRED_FILE;
use rscas_core::format::{ENTRY_FILE, Entry, digest};
use std::fs;
use std::path::Path;

const START: &str = "<!-- rscas site: ";
const COPY: &str = "a copy of";

/// The line for an index's own folder.
pub(super) fn of_original() -> String {
    format!("{START}the index itself -->\n")
}

/// The line for a folder whose entry file is one of these.
pub(super) fn of_copy(entries: &[&[u8]]) -> String {
    let names: Vec<_> = entries.iter().map(|entry| name_of(entry)).collect();
    format!("{START}{COPY} {} -->\n", names.join(" or "))
}

fn name_of(entry: &[u8]) -> String {
    format!("{:016x}", digest(entry))
}

/// Whether `folder`, which has the explorer's page `html`, holds an index that is no mere copy.
pub(super) fn holds_original(folder: &Path, html: &[u8]) -> bool {
    let Ok(entry) = fs::read(folder.join(ENTRY_FILE)) else { return false };
    match String::from_utf8_lossy(html).rsplit_once(START) {
        Some((_, mark)) if mark.starts_with(COPY) => {
            !mark.contains(&name_of(&entry)) && !is_damaged(&entry)
        }
        Some(_) => true,
        None => seems_original(folder),
    }
}

fn is_damaged(entry: &[u8]) -> bool {
    Entry::decode(entry).is_err_and(|error| error.code() == crate::ErrorCode::Corrupt)
}

/// Release 0.1.0 left no mark. But in a copy it retired no part, and wrote the entry file last.
fn seems_original(folder: &Path) -> bool {
    let time = |name| folder.join(name).metadata().and_then(|file| file.modified()).ok();
    folder.join(RETIRED_FILE).exists() || time(page::HOME) > time(ENTRY_FILE)
}
