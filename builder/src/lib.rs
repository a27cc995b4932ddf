//! Search a huge archive by path pattern and value range, from static files.

mod destination;
mod output;
pub mod serve;
mod source;

pub use rscas_core::{Error, ErrorCode, Result, Value, ValueType};
