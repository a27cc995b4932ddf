//! Bulk loading: from sorted keys to the parts and directory of one level.
//!
//! A partitioner turns the keys into jobs, workers encode each job's blocks, and the blocks are
//! written in the trie's pre-order. `ranges` is the default partitioner, and `alternating` the paper's.

mod alternating;
mod annex;
mod buffer;
mod loader;
mod pipeline;
mod ranges;
mod summary;

pub(crate) use loader::{BulkLoader, can_number};
