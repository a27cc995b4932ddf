//! Bulk loading for programs.

use super::exclusions::PathTest;
use super::{WriteOptions, Writer};
use crate::sort::{Sink, Sorter, conform_cells};
use crate::{Cell, Result, Value, ValueType};
use rscas_core::destination::KeySink;
use std::path::Path;

/// Writes a new index from keys in any order, in bounded memory.
///
/// The same keys and options give the same files. Nothing shows until [`Builder::finish`], and a
/// builder that is dropped leaves the folder as it was.
pub struct Builder {
    excluded: PathTest,
    sink: Sink,
    sorter: Sorter,
    writer: Writer,
}

impl Builder {
    /// Starts an index in a folder that is missing, empty, or holds an index to replace.
    pub fn create(
        folder: impl AsRef<Path>,
        value_type: ValueType,
        options: &WriteOptions,
    ) -> Result<Self> {
        let writer = Writer::create(folder.as_ref(), value_type, options)?;
        let sorter = writer.sorter(Some(value_type));
        Ok(Self { excluded: writer.exclusions.test(), sink: sorter.new_sink(), sorter, writer })
    }

    /// Adds a key. A missing leading `/` is added, and a repeated key counts once.
    ///
    /// After an error with the code `BadInput`, the key is left out and the builder goes on.
    pub fn insert(
        &mut self,
        path: impl AsRef<[u8]>,
        value: impl Into<Value>,
        reference: impl AsRef<[u8]>,
    ) -> Result<()> {
        self.insert_row(path, value, reference, &[])
    }

    /// Adds a key with a cell for each [column](WriteOptions::column). Those left off the end are
    /// missing. Rows that differ only in a cell are two rows.
    pub fn insert_row(
        &mut self,
        path: impl AsRef<[u8]>,
        value: impl Into<Value>,
        reference: impl AsRef<[u8]>,
        cells: &[Cell],
    ) -> Result<()> {
        if self.excluded.excludes(path.as_ref()) {
            return Ok(());
        }
        let cells = conform_cells(cells, self.writer.columns())?;
        self.sink.push(path.as_ref(), value.into(), reference.as_ref(), &cells)
    }

    /// Writes the index, durably.
    pub fn finish(mut self) -> Result<()> {
        self.sink.flush()?;
        self.writer.replace(&self.sorter)
    }
}
