//! Bulk loading: from sorted keys to the blocks and directory of one trie.
//!
//! A partitioner turns the keys into jobs, workers encode each job's blocks, and the blocks are
//! written in the trie's pre-order. `ranges` is the default partitioner, and `alternating` the paper's.
//! Nothing here knows what a trie is for; that is in `structures`.

mod alternating;
mod buffer;
mod by_cell;
mod loader;
mod piece;
mod pipeline;
mod ranges;
mod units;

pub(crate) use buffer::KeyBuffer;
pub(crate) use loader::{BulkLoader, TrieLoader};
pub(crate) use piece::{Extent, InOrder, Observer, Piece, RowBlock, with_deflater};
pub(crate) use ranges::Shape;
pub(crate) use units::UnitWriter;
