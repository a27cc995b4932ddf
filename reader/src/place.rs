//! Tells a URL from a folder, and reads a folder's entry file.

use rscas_core::format::{ENTRY_FILE, Entry, MAX_ENTRY_BYTES};
use rscas_core::internal::ErrorExt;
use rscas_core::message::{io_error, shown};
use rscas_core::{Error, ErrorCode, Result};
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

/// The scheme of any URL, in lower case. A single letter is a drive on Windows.
fn scheme_of(text: &str) -> Option<String> {
    let (scheme, _) = text.split_once("://")?;
    let is_scheme = scheme.len() > 1
        && scheme.starts_with(|first: char| first.is_ascii_alphabetic())
        && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte));
    is_scheme.then(|| scheme.to_ascii_lowercase())
}

pub(crate) fn is_url(text: &str) -> bool {
    matches!(scheme_of(text).as_deref(), Some("http" | "https"))
}

/// Refuses a URL where only a folder will do. The system would take `s3://a` for the folder `s3:/a`.
pub fn ensure_local(folder: &Path) -> Result<()> {
    let cause = match scheme_of(&folder.to_string_lossy()).as_deref() {
        None => return Ok(()),
        Some("http" | "https") => "this needs a local folder, and not a URL".to_owned(),
        Some("file") => "this needs a folder's path, and not a URL; leave out file://".to_owned(),
        Some(scheme) => format!(
            "{scheme}:// is not a URL that rscas can use; write to a local folder, upload that, and read it by its https:// URL"
        ),
    };
    Err(Error::new(ErrorCode::BadArgument, cause))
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
