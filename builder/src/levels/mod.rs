//! An index as a set of levels, and the changes to it: build, add, remove, merge and link.

mod builder;
mod entry_size;
mod exclusions;
mod key_set;
mod link;
mod live;
mod notes;
mod options;
mod rewrite;
mod takedowns;
mod update;
mod writer;

pub use builder::Builder;
pub(crate) use exclusions::Exclusions;
pub(crate) use link::link;
pub use live::{LiveIndex, MemoryTrie};
pub use options::WriteOptions;
pub(crate) use update::{Tally, Update};
pub(crate) use writer::Writer;
