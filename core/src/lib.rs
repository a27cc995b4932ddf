//! The file format and query engine of rscas. No I/O, no threads, no unsafe code.
//!
//! Depend on the crate `rscas`, which re-exports what is meant to last. The hidden modules here are
//! shared with that crate and the WebAssembly module, and change from one version to the next.
#![forbid(unsafe_code)]

mod bound;
mod error;
#[doc(hidden)]
pub mod fetch;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod key;
mod pattern;
#[doc(hidden)]
pub mod search;
mod value;

pub use bound::Bound;
#[doc(hidden)]
pub use bound::parse_size;
pub use error::{Error, ErrorCode, Result};
pub use search::{
    Bucket, Buckets, FolderEntry, Histogram, ListQuery, Listing, Order, Plan, Query, Row,
};
pub use value::{Value, ValueType};
