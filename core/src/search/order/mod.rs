//! The orders of an answer, and the place in one at which a page starts.

mod bookmark;
mod row_order;

pub(super) use bookmark::Bookmark;
pub(super) use row_order::{Rank, RowKey, RowOrder};
