//! A trie's directory: put together, cut into pages, and read back from them.

mod paging;
mod spool;
mod stored;
mod tree;

pub(crate) use paging::write_pages;
pub(crate) use spool::{Forest, Spool};
pub(crate) use stored::{Directory, level_parts, parts, parts_of};
pub(crate) use tree::Tree;
