//! Tells a URL from a folder, and reads a folder's entry file.

use rscas_core::format::{ENTRY_FILE, Entry, MAX_ENTRY_BYTES};
use rscas_core::message::{io_error, shown};
use rscas_core::{Error, ErrorCode, Result};
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

pub(crate) fn is_url(text: &str) -> bool {
    let scheme = text.split_once("://").map(|(scheme, _)| scheme.to_ascii_lowercase());
    matches!(scheme.as_deref(), Some("http" | "https"))
}

/// Refuses a URL where only a folder will do.
pub fn ensure_local(folder: &Path) -> Result<()> {
    match folder.to_str().is_some_and(is_url) {
        true => Err(Error::new(ErrorCode::BadArgument, "this needs a local folder, and not a URL")),
        false => Ok(()),
    }
}

/// Reads the entry file of the index in `folder`.
pub fn read_entry(folder: &Path) -> Result<Entry> {
    ensure_local(folder)?;
    let (path, mut bytes) = (folder.join(ENTRY_FILE), Vec::new());
    let read = File::open(&path)
        .and_then(|file| file.take(MAX_ENTRY_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| {
        let (code, cause) = match error.kind() {
            ErrorKind::NotFound if !folder.exists() => {
                (ErrorCode::NotFound, "no such folder".to_owned())
            }
            ErrorKind::NotFound => (
                ErrorCode::NotAnIndex,
                format!("this is not an rscas index: it has no {ENTRY_FILE}"),
            ),
            ErrorKind::NotADirectory => {
                (ErrorCode::NotAnIndex, "this is a file, and an index is a folder".to_owned())
            }
            _ => return io_error(&path, "cannot read the file", error),
        };
        Error::new(code, cause).within(shown(folder)).caused_by(error)
    })?;
    Entry::decode(&bytes).map_err(|error| error.within(shown(&path)))
}
