//! An index's folder, as its one writer sees it: the lock, part files, and publishing a version.

mod codec;
mod folder;
mod lock;
mod parts;
mod publication;
mod recognise;

pub(crate) use codec::Deflater;
#[cfg(test)]
pub(crate) use folder::Operation;
pub(crate) use folder::{Folder, Watcher};
pub(crate) use parts::PartWriter;
pub(crate) use publication::{DEFAULT_GRACE, Publication, RETIRED_FILE};
