//! Tables: a key for each row. Any number of threads can read one table, a chunk at a time.

mod arrangement;
mod chunks;
mod columns;
mod delimited;
mod extras;
mod json_rows;
mod split;

use std::sync::Mutex;

use self::chunks::Chunks;
use self::delimited::DelimitedRows;
pub(super) use self::json_rows::{JsonRows, row_fields};
use self::split::Dialect;
use crate::input::Input;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::worker::Worker;
use rscas_core::sync::lock;
use rscas_core::{Error, Result};

/// A table whose arrangement is known.
pub(super) struct Table<'a> {
    pub(super) source: &'a Source,
    rows: Rows<'a>,
    chunks: Mutex<Chunks>,
}

enum Rows<'a> {
    Delimited(DelimitedRows<'a>),
    Json(JsonRows<'a>),
}

impl<'a> Table<'a> {
    pub(super) fn delimited(
        source: &'a Source,
        mut input: Input,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Result<Self> {
        let rows = DelimitedRows::open(source, &mut input, options, worker)?;
        let chunks = Mutex::new(Chunks::new(input, rows.dialect(), rows.first_line()));
        Ok(Self { source, rows: Rows::Delimited(rows), chunks })
    }

    pub(super) fn json_lines(
        source: &'a Source,
        input: Input,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Self {
        let rows = Rows::Json(JsonRows::open(source, &input, options, worker));
        let lines = Dialect { delimiter: b',', newline: b'\n', quotes: false };
        Self { source, rows, chunks: Mutex::new(Chunks::new(input, lines, 1)) }
    }

    /// Reads one more chunk, with `chunk` as its buffer, and says whether there was one. An error
    /// comes with a number by which the errors of one table sort from first to last.
    pub(super) fn read_chunk(
        &self,
        chunk: &mut Vec<u8>,
        worker: &mut Worker,
    ) -> std::result::Result<bool, (u64, Error)> {
        let next = lock(&self.chunks).next(chunk).map_err(|error| (u64::MAX, error))?;
        let Some(line) = next else { return Ok(false) };
        match &self.rows {
            Rows::Delimited(rows) => rows.read(chunk, line, worker),
            Rows::Json(rows) => rows.read_lines(chunk, line, worker),
        }
        .map_err(|error| (line, error))?;
        Ok(true)
    }
}
