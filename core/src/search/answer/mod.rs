//! What searches give back.

mod batch;
mod types;

pub use batch::{Batch, RowSpans};
pub(super) use batch::{CellSpan, LateCell};
pub use types::{
    Bucket, Explanation, FolderEntry, Group, Histogram, Listing, Outcome, Page, Plan, Row, Work,
};
