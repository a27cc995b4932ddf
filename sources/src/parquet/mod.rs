//! Parquet: a table whose row groups are shared among the threads. Only needed columns are read.

mod column;
mod file;
mod meaning;
mod rows;

pub(crate) use rows::ParquetRows;
