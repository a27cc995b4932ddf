//! Makes keys of the rows of one Parquet file.

use std::fs::File;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parquet::column::reader::get_column_reader;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};
use parquet::file::serialized_reader::SerializedPageReader;
use rscas_core::progress::Progress;
use rscas_core::{Error, Result};

use super::column::ColumnBatch;
use super::file::SharedFile;
use super::meaning::Meaning;
use crate::field::{Field, OwnedField};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{damaged, read_error, shown_list};
use crate::remark::Remark;
use crate::table::{Form, Grid, GridRow};
use crate::worker::Worker;

/// Few enough that a batch stays in the processor's cache.
const BATCH_ROWS: usize = 1024;
/// Only so much of a cell is needed to study its column.
const SAMPLE_CELL_BYTES: usize = 256;

const SAMPLE_CELLS: usize = 128 << 10;

/// The footer of a file, and its columns that a cell can hold.
struct Layout {
    file: SharedFile,
    metadata: ParquetMetaData,
    /// Each one's position among all, and what it stands for.
    columns: Vec<(usize, Meaning)>,
}

/// All that is needed to read any row group of one file.
pub(crate) struct ParquetRows<'a> {
    source: &'a Source,
    options: &'a SourceOptions,
    layout: Layout,
    grid: Grid<'a>,
    /// The cells that the names of its folders give, after those of the file.
    partitions: Vec<OwnedField>,
    next_group: AtomicUsize,
    progress: Progress,
}

fn failure(error: impl std::fmt::Display) -> Error {
    let cause = error.to_string();
    damaged("Parquet file", cause.trim_start_matches("Parquet error: "))
}

impl Layout {
    fn rows_in(&self, group: usize) -> usize {
        self.metadata.row_group(group).num_rows().try_into().unwrap_or(0)
    }

    fn batch(&self, group: usize, at: usize) -> Result<ColumnBatch> {
        let (position, meaning) = self.columns[at];
        let chunk = self
            .metadata
            .row_group(group)
            .columns()
            .get(position)
            .ok_or_else(|| failure("a row group lacks a column"))?;
        let start = chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset());
        if start < 0 || chunk.compressed_size() < 0 {
            return Err(failure("a column lies outside the file"));
        }
        let pages = SerializedPageReader::new(
            Arc::new(self.file.clone()),
            chunk,
            self.rows_in(group),
            None,
        )
        .map_err(failure)?;
        let column = chunk.column_descr_ptr();
        Ok(ColumnBatch::new(get_column_reader(column.clone(), Box::new(pages)), column, meaning))
    }

    /// The first cells of a column.
    fn sample(&self, at: usize, options: &SourceOptions) -> Result<Vec<OwnedField>> {
        let Some(group) =
            (0..self.metadata.num_row_groups()).find(|&group| self.rows_in(group) > 0)
        else {
            return Ok(Vec::new());
        };
        let most = (SAMPLE_CELLS / self.columns.len()).clamp(1, 8 * BATCH_ROWS);
        let (mut batch, rows) = (self.batch(group, at)?, self.rows_in(group).min(most));
        batch.advance(rows, options.time_zone.as_ref()).map_err(failure)?;
        let owned = |row| match batch.field(row) {
            Field::Missing => OwnedField::Missing,
            Field::Value(value) => OwnedField::Value(value),
            Field::Literal(text) => OwnedField::Literal(text.to_vec()),
            other => {
                OwnedField::Written(other.text().iter().take(SAMPLE_CELL_BYTES).copied().collect())
            }
        };
        Ok((0..rows).map(owned).collect())
    }
}

impl<'a> ParquetRows<'a> {
    /// Nothing for a part of a folder that has no rows, whose columns could not be guessed.
    pub(crate) fn open(
        source: &'a Source,
        file: File,
        options: &'a SourceOptions,
        progress: &Progress,
        worker: &mut Worker,
    ) -> Result<Option<Self>> {
        let mut file = SharedFile::new(file).map_err(read_error)?;
        let metadata = ParquetMetaDataReader::new().parse_and_finish(&file).map_err(failure)?;
        if source.is_in_dataset && metadata.row_groups().iter().all(|group| group.num_rows() == 0) {
            return Ok(None);
        }
        file.reads_pages = true;
        let (mut names, mut columns, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for (position, column) in
            metadata.file_metadata().schema_descr().columns().iter().enumerate()
        {
            let name = column.path().string();
            // A list has two levels of its own. Any other repetition is a map, or a list of records.
            let list = [".list.element", ".list.item", ".array"]
                .iter()
                .find_map(|end| name.strip_suffix(end));
            match (Meaning::of(column), column.max_rep_level(), list) {
                (Some(meaning), 0, _) | (Some(meaning), 1, Some(_)) => {
                    names.push(Vec::from(
                        list.filter(|_| column.max_rep_level() > 0).unwrap_or(&name),
                    ));
                    columns.push((position, meaning));
                }
                _ => others.push(name),
            }
        }
        if !others.is_empty() && worker.keeper.keeps_any() {
            worker
                .ledger
                .note(source, format!("no cell can hold what is in {}", shown_list(&others)));
        }
        let layout = Layout { file, metadata, columns };
        let mut partitions = Vec::new();
        for (name, text) in
            source.partitions.iter().filter(|(name, _)| !names.contains(name)).collect::<Vec<_>>()
        {
            names.push(name.clone());
            partitions.push(OwnedField::Written(text.clone()));
        }

        // Unless columns must be guessed, a look at those of the key is enough.
        let needed = Grid::columns_to_study(&names, options, worker.keeper);
        let mut head: Vec<GridRow> =
            vec![(0, names.into_iter().map(OwnedField::Written).collect())];
        for at in (0..layout.columns.len()).filter(|&at| needed[at]) {
            for (row, cell) in layout.sample(at, options)?.into_iter().enumerate() {
                if head.len() == row + 1 {
                    head.push((
                        row as u64 + 1,
                        [vec![OwnedField::Missing; layout.columns.len()], partitions.clone()]
                            .concat(),
                    ));
                }
                head[row + 1].1[at] = cell;
            }
        }
        let grid = Grid::open(source, &head, Form::Headed, options, worker)?;
        Ok(Some(Self {
            source,
            options,
            layout,
            grid,
            partitions,
            next_group: AtomicUsize::new(0),
            progress: progress.clone(),
        }))
    }

    /// Reads one more row group, and says whether there was one. An error comes with its group.
    pub(crate) fn read_group(
        &self,
        worker: &mut Worker,
    ) -> std::result::Result<bool, (u64, Error)> {
        let group = self.next_group.fetch_add(1, Ordering::Relaxed);
        if group >= self.layout.metadata.num_row_groups() {
            return Ok(false);
        }
        self.push_rows(group, worker).map_err(|error| (group as u64, error))?;
        self.progress.advance(
            self.layout
                .metadata
                .row_group(group)
                .columns()
                .iter()
                .map(|own| own.compressed_size().clamp(0, 1 << 40) as u64)
                .sum(),
        );
        Ok(true)
    }

    fn push_rows(&self, group: usize, worker: &mut Worker) -> Result<()> {
        let Self { layout, grid, .. } = self;
        let open = |at| grid.needs(at).then(|| layout.batch(group, at)).transpose();
        let mut batches = (0..layout.columns.len()).map(open).collect::<Result<Vec<_>>>()?;
        let is_timed = |at: &usize| {
            grid.needs(*at) && batches[*at].as_ref().is_some_and(ColumnBatch::may_lose_fractions)
        };
        let timed: Vec<usize> = (0..batches.len()).filter(is_timed).collect();
        let mut number = (0..group)
            .fold(0u64, |sum, earlier| sum.saturating_add(layout.rows_in(earlier) as u64));
        let (mut left, mut joined) = (layout.rows_in(group), Vec::new());
        while left > 0 {
            let rows = left.min(BATCH_ROWS);
            left -= rows;
            for batch in batches.iter_mut().flatten() {
                batch.advance(rows, self.options.time_zone.as_ref()).map_err(failure)?;
            }
            for row in 0..rows {
                for &at in timed
                    .iter()
                    .filter(|&&at| batches[at].as_ref().is_some_and(|own| own.lost_fraction(row)))
                {
                    worker.remarks.push(if at == grid.value_column() {
                        Remark::FractionOfSecond
                    } else {
                        Remark::FractionInColumn
                    });
                }
                let cell = |at: usize| match batches.get(at) {
                    Some(batch) => batch.as_ref().map_or(Field::Missing, |batch| batch.field(row)),
                    None => self
                        .partitions
                        .get(at - batches.len())
                        .map_or(Field::Missing, OwnedField::borrowed),
                };
                let outcome = grid.push(cell, &mut joined, worker);
                number = number.saturating_add(1);
                worker.end_row(outcome, self.source, number)?;
            }
        }
        Ok(())
    }
}
