//! Search a huge archive by path pattern and value range, from static files.

mod destination;
pub mod serve;

pub use rscas_core::{Error, ErrorCode, Result, Value, ValueType};
