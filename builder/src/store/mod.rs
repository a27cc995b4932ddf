//! An index's folder, as its one writer sees it: the lock, part files, and publishing a version.

mod folder;
mod parts;
mod publish;

#[cfg(test)]
pub(crate) use folder::Operation;
pub(crate) use folder::{Folder, Watcher};
pub(crate) use parts::{PartWriter, Written};
pub(crate) use publish::{DEFAULT_GRACE, Publication};
