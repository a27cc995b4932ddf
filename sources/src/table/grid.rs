//! Makes keys of rows whose cells are already apart: those of a sheet, of Parquet, or JSON arrays.

use rscas_core::Result;
use rscas_core::message::counted;

use super::arrangement::{Arrangement, Form, SAMPLE_ROWS, SampleRow};
use super::columns::WantedColumns;
use super::extras;
use super::paths::PathMaker;
use super::totals::check_not_total;
use crate::field::{Field, OwnedField};
use crate::input::HEAD_BYTES;
use crate::keep::{Keeper, KeptColumn};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::bad_input;
use crate::values::ValueParser;
use crate::worker::Worker;

/// A row, after its line or number.
pub(crate) type GridRow = (u64, Vec<OwnedField>);

/// All that is needed to read any row of one table.
pub(crate) struct Grid<'a> {
    source: &'a Source,
    arrangement: Arrangement,
    values: ValueParser,
    paths: PathMaker<'a>,
    kept: Vec<(usize, KeptColumn)>,
}

impl<'a> Grid<'a> {
    /// Studies the first rows, none of which is blank.
    pub(crate) fn open(
        source: &'a Source,
        head: &[GridRow],
        form: Form,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Result<Self> {
        // A sheet's rows end at their last filled cell.
        let width = head.iter().take(SAMPLE_ROWS).map(|(_, cells)| cells.len()).max().unwrap_or(0);
        let sample = |(line, cells): &GridRow| SampleRow {
            cells: (0..width).map(|at| field(cells, at).text().trim_ascii().to_vec()).collect(),
            line: *line,
            last_line: *line,
            end: 0,
        };
        let sample: Vec<_> = head.iter().take(SAMPLE_ROWS).map(sample).collect();
        let mut arrangement = Arrangement::of(&sample, form, source, options, worker.keeper)?;
        let Arrangement { header, columns, preamble, notices, .. } = &mut arrangement;
        let column = |at: usize| -> Vec<_> {
            head[*preamble..].iter().map(|(_, cells)| field(cells, at).sample()).collect()
        };
        let mut kept = extras::of_table(worker.keeper, source, (header, width), columns, true)?;
        notices.extend(kept.iter_mut().filter_map(|(at, own)| own.survey(&column(*at))));
        let mut values = ValueParser::new(options, true);
        notices.extend(values.survey(column(columns.value).iter().map(|cell| &cell[..])));
        let first_paths = column(columns.paths[0]);
        let paths = PathMaker::new(options, arrangement.path_names());
        let notices = arrangement.notices.drain(..).chain(paths.advice(&first_paths));
        notices.for_each(|notice| worker.ledger.note(source, notice));
        Ok(Self { source, arrangement, values, paths, kept })
    }

    /// Which of the columns under `header` need their first cells read for [`Self::open`].
    pub(crate) fn columns_to_study(
        header: &[Vec<u8>],
        options: &SourceOptions,
        keeper: &Keeper,
    ) -> Vec<bool> {
        let wanted = WantedColumns::new(options);
        let named = wanted.resolve(header, false).ok();
        let is_needed = |(at, name): (usize, &Vec<u8>)| {
            named.as_ref().is_none_or(|own| own.paths[0] == at || own.value == at)
                || keeper.may_keep(&String::from_utf8_lossy(name))
        };
        header.iter().enumerate().map(is_needed).collect()
    }

    /// Whether a column goes into the rows.
    pub(crate) fn needs(&self, column: usize) -> bool {
        self.arrangement.columns.contains(column) || self.kept.iter().any(|(at, _)| *at == column)
    }

    pub(crate) fn value_column(&self) -> usize {
        self.arrangement.columns.value
    }

    /// Pushes the row whose cells `cell` gives. `joined` is room for its path.
    #[inline]
    pub(crate) fn push<'f>(
        &self,
        cell: impl Fn(usize) -> Field<'f>,
        joined: &mut Vec<u8>,
        worker: &mut Worker,
    ) -> Result<()> {
        let columns = &self.arrangement.columns;
        let value = cell(columns.value).value(&self.values, &mut worker.remarks);
        let value = value.map_err(|error| self.arrangement.bad_value(error))?;
        let reference = columns.reference.map(|at| cell(at).text()).unwrap_or_default();
        let path = match cell(columns.paths[0]) {
            Field::Written(text) if self.paths.is_plain(text) => text,
            _ => {
                joined.clear();
                for (at, &column) in columns.paths.iter().enumerate() {
                    if !self.paths.append(at, cell(column), joined, &mut worker.remarks) {
                        return Ok(());
                    }
                }
                &joined[..]
            }
        };
        for (at, column) in &self.kept {
            worker.cells.set(column, cell(*at))?;
        }
        worker.push(self.source, path, value, &reference)
    }

    /// Reads rows that people may have laid out, with titles, totals and repeated headers.
    pub(crate) fn read(
        source: &'a Source,
        mut next: impl FnMut() -> Result<Option<GridRow>>,
        form: Form,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Result<()> {
        let is_blank = |(_, cells): &GridRow| {
            cells.iter().all(|cell| cell.borrowed().text().trim_ascii().is_empty())
        };
        let mut rows = std::iter::from_fn(|| next().transpose())
            .filter(|row| !row.as_ref().is_ok_and(is_blank))
            .fuse();
        let (mut head, mut bytes) = (Vec::new(), 0);
        while (bytes < HEAD_BYTES || head.len() < 2)
            && let Some(row) = rows.next().transpose()?
        {
            bytes += row.1.iter().map(|cell| 1 + cell.borrowed().text().len()).sum::<usize>();
            head.push(row);
        }
        if head.is_empty() {
            worker.ledger.note(source, "it is empty");
            return Ok(());
        }
        let (grid, mut joined) = (Self::open(source, &head, form, options, worker)?, Vec::new());
        for row in head.into_iter().skip(grid.arrangement.preamble).map(Ok).chain(rows) {
            let (line, cells) = row?;
            let outcome = grid
                .check(&cells)
                .and_then(|()| grid.push(|at| field(&cells, at), &mut joined, worker));
            if outcome.is_err() && grid.repeats_header(&cells) {
                worker.drop_row();
            } else {
                worker.end_row(outcome, source, line)?;
            }
        }
        Ok(())
    }

    fn check(&self, cells: &[OwnedField]) -> Result<()> {
        let Arrangement { columns, header, .. } = &self.arrangement;
        // In a sheet no cell can slip, and one beside the table is somebody's jotting.
        if !self.source.counts_rows() && !header.is_empty() {
            let width = header.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
            if cells.len() > width {
                let cells = counted(cells.len() as u64, "cell");
                return Err(bad_input(format!("the row has {cells} where the header has {width}")));
            }
        }
        match columns.reference.is_some_and(|at| !field(cells, at).text().is_empty()) {
            true => Ok(()),
            false => check_not_total(&field(cells, columns.paths[0]).text()),
        }
    }

    fn repeats_header(&self, cells: &[OwnedField]) -> bool {
        let header = &self.arrangement.header;
        let repeats = |(at, name): (usize, &Vec<u8>)| {
            field(cells, at).text().trim_ascii().eq_ignore_ascii_case(name)
        };
        !header.is_empty() && header.iter().enumerate().all(repeats)
    }
}

fn field(cells: &[OwnedField], at: usize) -> Field<'_> {
    cells.get(at).map_or(Field::Missing, OwnedField::borrowed)
}
