//! Works out a table's header and columns from its first rows, whatever format they come from.
//!
//! A line above the data is passed over only if it cannot be a row of data, and never without a
//! notice.

use rscas_core::Result;
use rscas_core::internal::ErrorExt;
use rscas_core::message::counted;

use super::columns::{Columns, WantedColumns};
use super::guess::Evidence;
use super::profile::has_usual_names;
use crate::keep::Keeper;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::shown;
use crate::values::looks_like_value;

pub(super) const SAMPLE_ROWS: usize = 100;

/// How to read the rows of one table.
pub(super) struct Arrangement {
    pub(super) columns: Columns,
    /// The header's cells, or nothing.
    pub(super) header: Vec<Vec<u8>>,
    /// How many cells a row has: as many as the header, or as most rows.
    pub(super) width: usize,
    /// How many the header or the first row has.
    pub(super) first_width: usize,
    /// How many rows of the sample stand before the data.
    pub(super) preamble: usize,
    /// Whether the columns were chosen by their cells, and not by name or position.
    pub(super) is_guessed: bool,
    /// What to add to a bad value's message, if the first rows have no good one.
    pub(super) value_cure: Option<String>,
    pub(super) notices: Vec<String>,
}

/// What a format tells of its rows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Nothing.
    Free,
    /// The first is the header.
    Headed,
    /// The cell at this position is a name, and none is a reference unless a flag says so.
    Listing(usize),
}

/// A row that is not blank.
pub(super) struct SampleRow {
    pub(super) cells: Vec<Vec<u8>>,
    pub(super) line: u64,
    pub(super) last_line: u64,
    /// The bytes up to its end, in a table that is text.
    pub(super) end: usize,
}

impl SampleRow {
    pub(super) fn has_value(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| looks_like_value(cell))
    }

    pub(super) fn is_data(&self) -> bool {
        self.filled_cells() > 1 && self.cells.iter().any(|cell| looks_like_value(cell))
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
        let is_file = |cell: &[u8]| {
            memchr::memrchr(b'/', cell)
                .is_some_and(|at| cell[at..].contains(&b'.') && !cell[at..].contains(&b' '))
        };
        let is_name = |cell: &Vec<u8>| {
            !matches!(cell[..], [b'/', ..] | [b'.', b'/', ..])
                && !is_file(cell)
                && !looks_like_value(cell)
        };
        self.filled_cells() >= 2
            && self.cells.iter().all(is_name)
            && !self.cells.first().is_some_and(|cell| cell.contains(&b'/'))
    }
}

/// Which row names the columns.
pub(super) fn named_header(rows: &[SampleRow], wanted: &WantedColumns) -> Option<usize> {
    let is_surely_data = |row: &SampleRow| {
        row.starts_with(b'/')
            && row.cells.iter().any(|cell| cell.contains(&b'\t') || looks_like_value(cell))
    };
    let value_column = wanted.usual_value_column();
    (rows.iter().take_while(|row| !is_surely_data(row)))
        .position(|row| wanted.is_header(&row.cells) && !row.has_value(value_column))
}

/// With no header that names the columns: how many title rows there are, and whether a header
/// with other names follows them.
fn guess_preamble(rows: &[SampleRow]) -> (usize, bool) {
    let titles = rows.iter().take_while(|row| row.could_be_title() && !row.is_data()).count();
    // A title may have a second cell, such as the day of the export.
    let is_below_titles = |(at, row): (usize, &SampleRow)| {
        let is_short = |above: &SampleRow| above.filled_cells() <= 2 && !above.starts_with(b'/');
        row.filled_cells() > 2
            && rows[..at].iter().all(is_short)
            && row.could_be_header()
            && has_usual_names(&row.cells)
    };
    match (rows.iter().enumerate().take(10).position(is_below_titles), rows.get(titles)) {
        (Some(at), _) => (at, true),
        (None, Some(row)) if row.could_be_header() => (titles, true),
        (None, Some(row)) if row.is_data() => (titles, false),
        _ => (0, false),
    }
}

impl Arrangement {
    pub(super) fn of(
        rows: &[SampleRow],
        form: Form,
        source: &Source,
        options: &SourceOptions,
        keeper: &Keeper,
    ) -> Result<Self> {
        let mut wanted = WantedColumns::new(options);
        let is_listing = matches!(form, Form::Listing(_));
        if let Form::Listing(name) = form
            && options.path_column.is_empty()
        {
            wanted.paths[0].fix_at(name);
        }
        let named = named_header(if form == Form::Headed { &rows[..1] } else { rows }, &wanted);
        let (titles, has_header) = match named {
            Some(position) => (position, true),
            None if form == Form::Headed => (0, true),
            None => guess_preamble(rows),
        };
        let preamble = titles + usize::from(has_header);
        let data: Vec<&[Vec<u8>]> = rows[preamble..].iter().map(|row| &row.cells[..]).collect();
        let first = rows.get(titles);
        let header = first.filter(|_| has_header).map(|row| row.cells.clone()).unwrap_or_default();
        let first_width = first.map_or(0, |row| row.cells.len());
        let is_usual =
            |width: &usize| data.iter().filter(|row| row.len() == *width).count() * 2 > data.len();
        let usual_width = data
            .iter()
            .map(|row| row.len())
            .filter(|own| (2..first_width).contains(own))
            .find(is_usual);
        let mut own = Self {
            columns: Columns { paths: vec![0], value: 1, reference: None },
            width: usual_width.filter(|_| !has_header).unwrap_or(first_width),
            header,
            first_width,
            preamble,
            is_guessed: false,
            value_cure: None,
            notices: Vec::new(),
        };
        let is_hint = |row: &&SampleRow| row.cells.first().is_some_and(|c| c.starts_with(b"sep="));
        let passed_over = titles - rows[..titles].iter().take(1).filter(is_hint).count();
        if passed_over > 0 {
            let lines = counted(passed_over as u64, source.unit());
            own.notices.push(format!("passed over {lines} above the table"));
        }
        let Some(first) = first else { return Ok(own) };
        let place = (form != Form::Headed).then(|| format!("{} {}", source.unit(), first.line));
        // Among more than three columns, position says too little about which are meant.
        let by_position =
            named.is_none() && !is_listing && (!has_header || first.filled_cells() <= 3);
        let header = own.header.clone();
        let evidence = Evidence::new(&header, own.width, &data, options);
        own.choose_columns(&evidence, &wanted, by_position).map_err(|error| {
            // Say which names there are, in case the row was meant as a header.
            let named_error = wanted.located(&first.cells).err().filter(|_| !has_header);
            place.iter().fold(named_error.unwrap_or(error), |error, place| error.within(place))
        })?;
        own.drop_unmeant_reference(&wanted, form, keeper);
        own.explain(&evidence, &wanted, place.filter(|_| has_header), first.filled_cells());
        Ok(own)
    }

    fn choose_columns(
        &mut self,
        evidence: &Evidence,
        wanted: &WantedColumns,
        by_position: bool,
    ) -> Result<()> {
        self.columns = match wanted.resolve(&self.header, by_position) {
            // With no value anywhere, the rows will say best what is wrong with them.
            Ok(columns) if wanted.are_in(&self.header) || !evidence.has_any_values() => columns,
            Ok(columns) if evidence.allows(&columns, wanted) => columns,
            _ => {
                self.is_guessed = true;
                evidence.choose(wanted)?
            }
        };
        if !evidence.has_values(self.columns.value) {
            self.value_cure = Some(evidence.cure("--value-column"));
        }
        Ok(())
    }

    /// A column is the reference by its position only if it exists, and is not wanted otherwise.
    fn drop_unmeant_reference(&mut self, wanted: &WantedColumns, form: Form, keeper: &Keeper) {
        let is_named = wanted.reference.as_ref().is_some_and(|own| own.is_in(&self.header));
        let is_kept = |at: usize| match self.header.get(at) {
            Some(name) => keeper.names_one(&String::from_utf8_lossy(name)),
            None => keeper.names_one(&(at + 1).to_string()),
        };
        self.columns.reference = self.columns.reference.filter(|&at| {
            (self.header.is_empty() || at < self.header.len())
                && (is_named || !matches!(form, Form::Listing(_)) && !is_kept(at))
        });
    }

    fn explain(
        &mut self,
        evidence: &Evidence,
        wanted: &WantedColumns,
        header_place: Option<String>,
        filled: usize,
    ) {
        let Self { columns, header, .. } = &*self;
        let is_unnamed = !header.is_empty() && !wanted.are_in(header) && !wanted.value.is_asked();
        let has_numbers_for_paths =
            !wanted.paths[0].is_in(header) && evidence.has_values(columns.paths[0]);
        let notice = if self.is_guessed || is_unnamed || has_numbers_for_paths {
            match header_place {
                Some(place) => {
                    format!("took {place} as the header, with {}", evidence.account(columns))
                }
                None => format!("took {}", evidence.account(columns)),
            }
        } else if !header.is_empty()
            && columns.reference.is_none()
            && wanted.reference.is_some()
            && filled > columns.paths.len() + 1
        {
            "no column is named \"ref\", so the keys have no reference; choose one with --ref-column".to_owned()
        } else {
            return;
        };
        self.notices.push(notice);
    }

    /// The columns of the path, as a message shows them.
    pub(super) fn path_names(&self) -> Vec<String> {
        let name =
            |&at: &usize| self.header.get(at).map_or((at + 1).to_string(), |name| shown(name));
        self.columns.paths.iter().map(name).collect()
    }

    /// Adds the cure to a bad value's error, if the column itself may be the wrong one.
    #[cold]
    pub(super) fn bad_value(&self, error: rscas_core::Error) -> rscas_core::Error {
        match &self.value_cure {
            Some(cure) => crate::refusal::bad_input(format!("{error}; {cure}")),
            None => error,
        }
    }
}
