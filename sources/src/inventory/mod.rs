//! Sources that list files: folders, archives, and what `ls -l`, `tree` and `ncdu` print.
//!
//! All give the keys of the folder that they describe: one for each regular file, with its size or
//! modification time and no reference.

mod facts;
pub(crate) mod folder;
pub(crate) mod ls;
pub(crate) mod tar;
pub(crate) mod trees;
pub(crate) mod zip;

pub(crate) use facts::FileRows;
