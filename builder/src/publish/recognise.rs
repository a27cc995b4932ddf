//! Tells a part that no list names, such as one that a crash left, from a file that only looks like one.
//!
//! The checksum that ends a part's first unit depends on the part's name, so no other file has it.
//! That needs no journal, and holds for what any release wrote.

use rscas_core::format::{CHECKSUM_BYTES, Extension, MAX_UNIT_BYTES, Part, checksum};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use xxhash_rust::xxh64::Xxh64;

/// The part that would have this name, but for its length.
pub(super) fn part_named(name: &str) -> Option<Part> {
    let (id, extension) = name.split_once('.')?;
    let id = u128::from_str_radix(id, 16).ok()?.to_be_bytes();
    let part = Part { id, length: 0, extension: Extension::new(extension.as_bytes())? };
    (part.to_string() == name).then_some(part)
}

/// Whether the file in `folder` that has this part's name starts with a unit of that part.
pub(super) fn is_genuine(folder: &Path, part: &Part) -> io::Result<bool> {
    let (path, mut start) = (folder.join(part.to_string()), Vec::new());
    if !path.symlink_metadata()?.is_file() {
        return Ok(false);
    }
    File::open(path)?.take(MAX_UNIT_BYTES as u64).read_to_end(&mut start)?;
    // Only a directory knows where the unit ends, so each place is tried.
    let mut payload = Xxh64::new(0);
    Ok(start.windows(CHECKSUM_BYTES).any(|next| {
        let is_end = next == checksum(part, 0, payload.digest());
        payload.update(&next[..1]);
        is_end
    }))
}
