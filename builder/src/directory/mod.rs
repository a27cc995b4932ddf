//! A trie's whole directory in memory: put together, cut into pages, and read back from them.

mod paging;
mod stored;
mod tree;

pub(crate) use paging::write_pages;
pub(crate) use stored::{Directory, level_parts, parts, parts_of};
pub(crate) use tree::Tree;
