//! Queries an rscas index in a folder or, with the default feature `http`, at a URL.
//!
//! The crate `rscas` exports all of this too, and builds indexes. Without default features this one
//! has few dependencies and compiles no C.
//!
//! ```no_run
//! use rscas_reader::{Index, Query};
//!
//! let index = Index::open("sizes")?;
//! for row in index.query(&Query::new("/usr/lib/**").min("1MiB"))? {
//!     println!("{}", String::from_utf8_lossy(&row?.path));
//! }
//! # Ok::<(), rscas_reader::Error>(())
//! ```

mod backend;
mod execution;
#[cfg(feature = "http")]
#[doc(hidden)]
pub mod http;
mod index;
#[doc(hidden)]
pub mod internal;
mod local;
mod options;
mod part_file;
mod place;
mod rows;
mod shared;
mod snapshot;
mod threads;
mod whole;

pub use index::{Index, Info};
pub use options::OpenOptions;
pub use rows::{References, Rows};
pub use rscas_core::{
    Bound, Bucket, Buckets, Cell, Column, ColumnIndex, ColumnType, Condition, Error, ErrorCode,
    FolderEntry, Group, Histogram, ListQuery, Listing, Order, Page, Plan, Query, Result, Row, Sort,
    Sum, Value, ValueType, escape,
};
pub use shared::Stats;
