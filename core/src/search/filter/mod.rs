//! The filter stage: a query's patterns, bounds and conditions, made ready for one index.
//!
//! The planner asks a [`Filter`] about the nodes of a directory, and the scan asks it about the rows
//! of each block.

mod block_search;
mod cells;
mod path_test;
mod paths;
mod rows;
mod whole;

pub(super) use block_search::{BlockSearch, Match};
pub(super) use cells::CellTest;
pub(super) use path_test::PathTest;
pub(super) use paths::PathFilter;
pub use paths::View;
pub(super) use rows::BlockRows;
pub use whole::{Filter, KeyTest};
