//! Keys that come one at a time, and wait in a trie in memory to become a level.

mod children;
mod index;
mod shared;
mod trie;

pub use index::LiveIndex;
pub(super) use shared::SharedTrie;
pub use trie::MemoryTrie;
