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

mod cli;
mod destination;
mod inspect;
mod layout;
mod live;
mod load;
mod output;
mod progress;
mod read;
mod serve;
mod sort;
mod source;
mod store;
mod support;
#[cfg(test)]
mod tests;
mod write;

pub use live::LiveIndex;
pub use read::{Index, Info, OpenOptions, References, Rows, Stats};
pub use rscas_core::{
    Bound, Bucket, Buckets, Error, ErrorCode, FolderEntry, Histogram, ListQuery, Listing, Order,
    Plan, Query, Result, Row, Value, ValueType,
};
pub use write::{Builder, WriteOptions};

// For the command and the benchmarks. These change from one version to the next.
#[doc(hidden)]
pub use {cli::main as run_command, live::MemoryTrie};

use support::{counted, io_error, join, lock, shown};
