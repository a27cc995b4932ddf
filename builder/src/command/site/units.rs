//! Checks a part file against the checksums of its units, with nothing decoded.

use crate::Result;
use crate::directory::Directory;
use rscas_core::format::{Location, Part};
use rscas_core::internal::ErrorExt;
use rscas_core::message::{io_error, shown};
use rscas_reader::internal::Snapshot;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

/// Every part of a version, with the blocks and pages in it.
pub(super) fn by_part(snapshot: &Snapshot) -> Result<BTreeMap<Part, Vec<Location>>> {
    let mut parts = BTreeMap::<_, Vec<_>>::new();
    let mut note = |unit: Location| parts.entry(unit.part).or_default().push(unit);
    snapshot.entry.notes.into_iter().for_each(&mut note);
    let levels = snapshot.entry.levels.iter().chain(&snapshot.entry.takedowns);
    for trie in levels.flat_map(|level| &level.structures) {
        let directory = Directory::read(snapshot, trie)?;
        directory.blocks().1.into_iter().for_each(|(block, _)| note(block));
        directory.pages.into_iter().for_each(&mut note);
    }
    Ok(parts)
}

pub(super) fn check(folder: &Path, part: &Part, units: &[Location]) -> Result<()> {
    let path = folder.join(part.to_string());
    let unread = |error| io_error(&path, "cannot read the file", error);
    let mut file = File::open(&path).map_err(unread)?;
    let length = file.metadata().map_err(unread)?.len();
    part.check_length(length).map_err(|error| error.within(shown(folder)))?;
    let mut bytes = Vec::new();
    units.iter().try_for_each(|unit| {
        bytes.resize(unit.length as usize, 0);
        file.seek(SeekFrom::Start(unit.offset)).map_err(unread)?;
        file.read_exact(&mut bytes).map_err(unread)?;
        unit.check(&bytes).map(drop).map_err(|error| error.within(shown(folder)))
    })
}
