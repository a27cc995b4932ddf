//! The file format and query engine of rscas. No I/O, no threads, no unsafe code.
//!
//! Depend on `rscas` or `rscas-reader`, which re-export what is meant to last. The hidden modules here
//! are shared with those crates and the WebAssembly module, and change from one version to the next.
#![forbid(unsafe_code)]

mod bound;
mod case;
#[doc(hidden)]
pub mod column;
#[doc(hidden)]
pub mod destination;
mod error;
#[doc(hidden)]
pub mod fetch;
#[doc(hidden)]
pub mod format;
mod hash;
#[doc(hidden)]
pub mod internal;
#[doc(hidden)]
pub mod key;
#[doc(hidden)]
pub mod message;
mod pattern;
mod period;
#[doc(hidden)]
pub mod progress;
#[doc(hidden)]
pub mod row;
#[doc(hidden)]
pub mod search;
mod sorted;
#[doc(hidden)]
pub mod sum;
#[doc(hidden)]
pub mod sync;
#[doc(hidden)]
pub mod tail;
mod value;

pub use bound::Bound;
pub use column::{Cell, Column, ColumnIndex, ColumnType};
pub use error::{Error, ErrorCode, Result};
pub use pattern::escape;
pub use search::{
    Bucket, Buckets, Condition, FolderEntry, Group, Histogram, ListQuery, Listing, Order, Page,
    Plan, Query, Row, Sort,
};
pub use sum::Sum;
pub use value::{Value, ValueType};
