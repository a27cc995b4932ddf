//! Search a huge archive by path pattern and value range, from static files.
//!
//! An index is a set of keys, each a path, a value and a reference. [`Builder`] writes one in bulk,
//! [`LiveIndex`] changes one key by key, and [`Index`] answers from a folder or a URL.
//!
//! ```
//! use rscas::{Builder, Index, Query, ValueType, WriteOptions};
//!
//! # let temporary = tempfile::tempdir()?;
//! # let folder = temporary.path().join("sizes");
//! let mut builder = Builder::create(&folder, ValueType::Int, &WriteOptions::default())?;
//! builder.insert("/usr/lib/libc.so", 1_922_136, "libc6")?;
//! builder.insert("/usr/lib/libz.so", 121_280, "zlib1g")?;
//! builder.finish()?;
//!
//! let index = Index::open(&folder)?;
//! for row in index.query(&Query::new("/usr/lib/**").min("1MiB"))? {
//!     assert_eq!(row?.reference, b"libc6");
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `command` is the `rscas` command. With `default-features = false` a program
//! has all that is documented here, and compiles far less.
#![cfg_attr(
    not(feature = "command"),
    allow(dead_code, unused_imports, reason = "only the command calls some of the library")
)]

// Each uses only those above it.
mod layout;
mod threads;

mod publish;

mod sort;

mod directory;

mod bulk;

mod structures;

mod indexing;
mod inspect;

mod levels;

#[cfg(feature = "command")]
mod ingest;

#[cfg(feature = "command")]
mod command;

#[cfg(test)]
mod tests;

pub use levels::{Builder, LiveIndex, WriteOptions};
pub use rscas_reader::{
    Bound, Bucket, Buckets, Cell, Column, ColumnIndex, ColumnType, Condition, Error, ErrorCode,
    FolderEntry, Group, Histogram, Index, Info, ListQuery, Listing, OpenOptions, Order, Page, Plan,
    Query, References, Result, Row, Rows, Sort, Stats, Sum, Value, ValueType, escape,
};

// For the command and the benchmarks. These change from one version to the next.
#[cfg(feature = "command")]
#[doc(hidden)]
pub use command::main as run_command;
#[doc(hidden)]
pub use levels::MemoryTrie;
