//! The file format and query engine of rscas. No I/O, no threads, no unsafe code.
#![forbid(unsafe_code)]

mod error;
pub mod key;
mod value;

pub use error::{Error, ErrorCode, Result};
pub use value::{Value, ValueType};
