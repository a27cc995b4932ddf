//! Works out a table's delimiter, header and columns from its first rows.
//!
//! Each delimiter is tried. A header that names the columns is the best evidence, and after it
//! the number of rows with a value where one belongs. A line above the data is passed over only
//! if it cannot be a row of data, and never without a notice.

use memchr::memchr_iter;

use super::columns::{Columns, WantedColumns};
use super::split::{Dialect, Split, Splitter};
use crate::options::SourceOptions;
use crate::refusal::shown;
use crate::values::looks_like_value;
use rscas_core::Result;
use rscas_core::message::counted;

/// In order of preference: a comma in a semicolon table is a decimal comma.
const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];
const SAMPLE_ROWS: usize = 100;

/// How to read the rows of one table.
pub(super) struct Arrangement {
    pub(super) dialect: Dialect,
    pub(super) columns: Columns,
    /// The header's cells, or nothing.
    pub(super) header: Vec<Vec<u8>>,
    /// How many cells a row has. More mean that a delimiter stands unquoted in a cell.
    pub(super) width: usize,
    /// The bytes and the lines before the first row of data.
    pub(super) preamble: (usize, u64),
    pub(super) notices: Vec<String>,
}

/// A row that is not blank.
struct SampleRow {
    cells: Vec<Vec<u8>>,
    line: u64,
    /// The bytes and the lines up to its end.
    end: (usize, u64),
}

impl SampleRow {
    fn has_value(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| looks_like_value(cell))
    }

    fn filled_cells(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    fn starts_with(&self, byte: u8) -> bool {
        self.cells.first().is_some_and(|cell| cell.first() == Some(&byte))
    }

    fn could_be_title(&self) -> bool {
        let is_path = |cell: &Vec<u8>| cell.contains(&b'/') && !cell.contains(&b' ');
        self.starts_with(b'#')
            || self.filled_cells() == 1
                && !self.starts_with(b'/')
                && !self.cells.iter().any(is_path)
    }

    fn could_be_header(&self) -> bool {
        let is_name = |cell: &Vec<u8>| !cell.starts_with(b"/") && !looks_like_value(cell);
        self.filled_cells() >= 2
            && self.cells.iter().all(is_name)
            && !self.cells.first().is_some_and(|cell| cell.contains(&b'/'))
    }
}

/// The first rows, as split with one delimiter.
pub(super) struct Sample {
    dialect: Dialect,
    rows: Vec<SampleRow>,
    /// Which row names the columns.
    named_header: Option<usize>,
    /// How many rows have a value where a table with no header has it.
    rows_with_value: usize,
}

impl Sample {
    /// The most plausible reading of `head`, which is all of the table if `is_whole`.
    pub(super) fn best(head: &[u8], is_whole: bool, options: &SourceOptions) -> Self {
        let wanted = WantedColumns::new(options);
        let newline = newline_of(head);
        let take = |delimiter| {
            let dialect = Dialect { delimiter, newline, quotes: !options.no_quotes };
            Self::take(head, is_whole, dialect, &wanted)
        };
        let hint = match head {
            [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => Some(*delimiter),
            _ => None,
        };
        if let Some(delimiter) = options.delimiter.or(hint) {
            return take(delimiter);
        }
        let [tab, others @ ..] = DELIMITERS;
        others.into_iter().map(take).fold(take(tab), |best, other| {
            if other.plausibility() > best.plausibility() { other } else { best }
        })
    }

    fn take(head: &[u8], is_whole: bool, dialect: Dialect, wanted: &WantedColumns) -> Self {
        let mut splitter = Splitter::new(head, dialect, is_whole);
        let (mut rows, mut cells) = (Vec::new(), Vec::new());
        while rows.len() < SAMPLE_ROWS {
            let (start, line) = (splitter.position, splitter.lines + 1);
            let cells = match splitter.next(&mut cells) {
                Split::End => break,
                Split::Record if cells.iter().all(|cell| cell.is_blank()) => continue,
                Split::Record => {
                    cells.iter().map(|cell| cell.text().trim_ascii().to_vec()).collect()
                }
                Split::Malformed(_) => vec![head[start..splitter.position].trim_ascii().to_vec()],
            };
            rows.push(SampleRow { cells, line, end: (splitter.position, splitter.lines) });
        }
        let value_column = wanted.resolve(&[], true).map_or(1, |columns| columns.value);
        let rows_with_value = rows.iter().filter(|row| row.has_value(value_column)).count();
        let named_header = rows
            .iter()
            .take_while(|row| {
                !(row.starts_with(b'/')
                    && row.cells.iter().any(|cell| cell.contains(&b'\t') || looks_like_value(cell)))
            })
            .position(|row| wanted.is_header(&row.cells) && !row.has_value(value_column));
        Self { dialect, rows, named_header, rows_with_value }
    }

    fn plausibility(&self) -> (bool, usize, usize) {
        let split_rows = self.rows.iter().filter(|row| row.cells.len() > 1).count();
        let split_rows = if self.rows_with_value == 0 { split_rows } else { 0 };
        (self.named_header.is_some(), self.rows_with_value, split_rows)
    }

    /// Whether more rows would not change the arrangement.
    pub(super) fn is_conclusive(&self) -> bool {
        self.named_header.is_some() || self.rows_with_value > 0 || self.rows.len() == SAMPLE_ROWS
    }

    pub(super) fn into_layout(self, options: &SourceOptions) -> Result<Arrangement> {
        let wanted = WantedColumns::new(options);
        let (titles, has_header) = match self.named_header {
            Some(position) => (position, true),
            None => self.guess_preamble(),
        };
        let header = self.rows.get(titles).filter(|_| has_header);
        let first_row = self.rows.get(titles + usize::from(has_header));
        let mut notices = Vec::new();
        let is_hint = |row: &&SampleRow| row.cells.first().is_some_and(|c| c.starts_with(b"sep="));
        let passed_over = titles - self.rows[..titles].iter().take(1).filter(is_hint).count();
        if passed_over > 0 {
            notices.push(format!(
                "passed over {} above the table",
                counted(passed_over as u64, "line")
            ));
        }
        let columns = match (header, first_row) {
            (Some(header), _) => self.columns_under(header, &wanted, &mut notices)?,
            (None, None) => Columns { paths: vec![0], value: 1, reference: None },
            (None, Some(row)) => wanted.resolve(&[], true).map_err(|error| {
                // Say which names there are, in case the row was meant as a header.
                let error = wanted.resolve(&row.cells, true).err().unwrap_or(error);
                error.within(format_args!("line {}", row.line))
            })?,
        };
        let preamble_rows = &self.rows[..titles + usize::from(has_header)];
        Ok(Arrangement {
            dialect: self.dialect,
            columns,
            header: header.map(|row| row.cells.clone()).unwrap_or_default(),
            width: header.or(first_row).map_or(0, |row| row.cells.len()),
            preamble: preamble_rows.last().map_or((0, 0), |row| row.end),
            notices,
        })
    }

    /// With no header that names the columns: how many title rows there are, and whether a
    /// header with other names follows them.
    fn guess_preamble(&self) -> (usize, bool) {
        let has_any_value = |row: &SampleRow| (0..row.cells.len()).any(|at| row.has_value(at));
        let is_data = |row: &SampleRow| row.filled_cells() > 1 && has_any_value(row);
        let titles =
            self.rows.iter().take_while(|row| row.could_be_title() && !is_data(row)).count();
        match self.rows.get(titles) {
            Some(row) if row.could_be_header() => (titles, true),
            Some(row) if is_data(row) => (titles, false),
            _ => (0, false),
        }
    }

    fn columns_under(
        &self,
        header: &SampleRow,
        wanted: &WantedColumns,
        notices: &mut Vec<String>,
    ) -> Result<Columns> {
        // Among more than three columns, position says too little about which are meant.
        let by_position = self.named_header.is_none() && header.filled_cells() <= 3;
        let columns = wanted
            .resolve(&header.cells, by_position)
            .map_err(|error| error.within(format_args!("line {}", header.line)))?;
        let name = |column: usize| header.cells.get(column).filter(|name| !name.is_empty());
        let columns = Columns {
            reference: columns.reference.filter(|&at| at < header.cells.len()),
            ..columns
        };
        let reference = columns.reference.and_then(name).map(|name| shown(name));
        if by_position && !wanted.value.is_asked() {
            let [path, value] = [columns.paths[0], columns.value]
                .map(|column| shown(name(column).map_or(&[], |name| &name[..])));
            notices.push(format!(
                "took line {} as the header, with paths under {path}, values under {value} and {}; \
                 choose others with --path-column, --value-column and --ref-column",
                header.line,
                reference
                    .map_or("no references".to_owned(), |name| format!("references under {name}")),
            ));
        } else if columns.reference.is_none()
            && wanted.reference.is_some()
            && header.filled_cells() > columns.paths.len() + 1
        {
            notices.push("no column is named \"ref\", so the keys have no reference; choose one with --ref-column".to_owned());
        }
        Ok(columns)
    }
}

/// CR where lone ones outnumber the LFs, as in files from old Macs.
fn newline_of(head: &[u8]) -> u8 {
    let lone_returns = memchr_iter(b'\r', head).filter(|&at| head.get(at + 1) != Some(&b'\n'));
    if lone_returns.count() > memchr_iter(b'\n', head).count() { b'\r' } else { b'\n' }
}
