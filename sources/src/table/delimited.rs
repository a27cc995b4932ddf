//! Makes keys of the rows of CSV, TSV and their kin.

use std::borrow::Cow;

use super::arrangement::{Arrangement, Form};
use super::chunks::Chunks;
use super::extras;
use super::listing::{Aside, Listing, aside};
use super::paths::PathMaker;
use super::sample::Sample;
use super::split::{Cell, Dialect, Split, Splitter};
use super::totals::{check_not_total, folders_advice};
use crate::encoding::TextEncoding;
use crate::field::Field;
use crate::input::{HEAD_BYTES, Input};
use crate::keep::KeptColumn;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::values::{ValueParser, looks_like_value};
use crate::worker::Worker;
use rscas_core::Result;
use rscas_core::internal::ErrorExt;
use rscas_core::message::{counted, unescape};

/// All that is needed to read any chunk of one table.
pub(crate) struct DelimitedRows<'a> {
    source: &'a Source,
    arrangement: Arrangement,
    values: ValueParser,
    paths: PathMaker<'a>,
    dialect: Dialect,
    first_line: u64,
    is_reference_asked: bool,
    encoding: TextEncoding,
    kept: Vec<(usize, KeptColumn)>,
}

/// What is known of a whole chunk, and so need not be checked in each row.
#[derive(Clone, Copy)]
struct ChunkFacts {
    is_decoded: bool,
    /// Whether the row in hand ends the input with no line end.
    is_unterminated: bool,
}

impl<'a> DelimitedRows<'a> {
    /// Studies the head of `input` and consumes what precedes the data.
    pub(crate) fn open(
        source: &'a Source,
        input: &mut Input,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Result<Self> {
        let mut sample = Sample::best(&input.buffer, input.ended, options);
        while !sample.is_conclusive() && !input.ended && input.buffer.len() < HEAD_BYTES {
            input.read_more(HEAD_BYTES)?;
            sample = Sample::best(&input.buffer, input.ended, options);
        }
        let mut dialect = sample.dialect;
        let form = dialect.listing.map_or(Form::Free, |own| Form::Listing(own.name_position()));
        let mut arrangement = Arrangement::of(&sample.rows, form, source, options, worker.keeper)?;
        let above = sample.rows[..arrangement.preamble].last();
        let first_line = above.map_or(0, |row| row.last_line) + 1;
        input.buffer.drain(..above.map_or(0, |row| row.end));
        let Arrangement { header, width, columns, is_guessed, .. } = &arrangement;
        let ends_in_name = *is_guessed && header.is_empty() && columns.paths[0] + 1 == *width;
        if ends_in_name && dialect.delimiter == b'\t' && sample.quoted_rows * 2 <= sample.rows.len()
        {
            dialect =
                Dialect { quotes: false, listing: Some(Listing::tabbed(width - 1)), ..dialect };
        }

        // Spreadsheets write semicolons where the comma is the decimal mark.
        let presumes_point = dialect.delimiter != b';';
        let Arrangement { header, width, columns, .. } = &arrangement;
        let mut kept =
            extras::of_table(worker.keeper, source, (header, *width), columns, presumes_point)?;
        let mut kept_samples = vec![Vec::new(); kept.len()];
        let mut splitter = Splitter::new(&input.buffer, dialect, input.ended);
        let (mut cells, mut paths, mut samples) = (Vec::new(), Vec::new(), Vec::new());
        while splitter.next(&mut cells) != Split::End {
            paths.extend(cells.get(arrangement.columns.paths[0]).map(|cell| cell.raw));
            samples.extend(cells.get(arrangement.columns.value).map(|cell| cell.raw));
            for ((at, _), samples) in kept.iter().zip(&mut kept_samples) {
                samples.extend(cells.get(*at).map(|cell| cell.raw));
            }
        }
        for ((_, column), samples) in kept.iter_mut().zip(kept_samples) {
            arrangement.notices.extend(column.survey(&samples));
        }
        let mut values = ValueParser::new(options, presumes_point);
        arrangement.notices.extend(values.survey(samples.into_iter()));
        let mut maker = PathMaker::new(options, arrangement.path_names());
        maker.tidies_all = dialect.listing.is_some();
        arrangement.notices.extend(maker.advice(&paths));
        arrangement.notices.extend(folders_advice(&paths).filter(|_| ends_in_name));
        arrangement.notices.drain(..).for_each(|notice| worker.ledger.note(source, notice));
        let (encoding, is_reference_asked) = (input.encoding, options.ref_column.is_some());
        Ok(Self {
            source,
            arrangement,
            values,
            paths: maker,
            dialect,
            first_line,
            is_reference_asked,
            encoding,
            kept,
        })
    }

    /// The rows of the input that this was opened on.
    pub(crate) fn chunks(&self, input: Input) -> Chunks {
        Chunks::new(input, self.dialect, self.first_line)
    }

    pub(crate) fn read(&self, chunk: &[u8], first_line: u64, worker: &mut Worker) -> Result<()> {
        let is_decoded =
            self.encoding == TextEncoding::Bytes || simdutf8::basic::from_utf8(chunk).is_ok();
        let is_terminated = chunk.last() == Some(&self.dialect.newline);
        let mut splitter = Splitter::new(chunk, self.dialect, true);
        let (mut cells, mut joined) = (Vec::new(), Vec::new());
        loop {
            let line = first_line + splitter.lines;
            let outcome = match splitter.next(&mut cells) {
                Split::End => return Ok(()),
                Split::Malformed(cause) => Err(bad_input(cause)),
                Split::Record => {
                    let is_unterminated = !is_terminated && splitter.position == chunk.len();
                    let facts = ChunkFacts { is_decoded, is_unterminated };
                    self.push_row(&cells, facts, &mut joined, worker)
                }
            };
            // Blank rows and headers have no value, so only a failed row can be one.
            if outcome.is_err() && self.is_filler(&cells) {
                worker.drop_row();
            } else {
                worker.end_row(outcome, self.source, line)?;
            }
        }
    }

    #[inline]
    fn push_row(
        &self,
        cells: &[Cell],
        facts: ChunkFacts,
        joined: &mut Vec<u8>,
        worker: &mut Worker,
    ) -> Result<()> {
        let Arrangement { columns, width, .. } = &self.arrangement;
        if cells.len() != *width {
            if let Some(aside) = self.dialect.listing.and_then(|_| aside(cells[0].raw)) {
                worker.remarks.extend((aside == Aside::Folder).then_some(Remark::FolderItself));
                return Ok(());
            }
            self.check_width(cells, facts, &mut worker.remarks)?;
        }
        let cell = |column: usize| cells.get(column).copied().ok_or_else(|| too_few(cells, column));
        let value =
            cell(columns.value).and_then(|cell| self.values.parse(cell.raw, &mut worker.remarks));
        let value = value.map_err(|error| self.arrangement.bad_value(error))?;
        let reference = match columns.reference.and_then(|column| cells.get(column)) {
            Some(&cell) => self.text(cell, false, facts, &mut worker.remarks)?,
            None => Cow::default(),
        };
        let first = self.text(cell(columns.paths[0])?, true, facts, &mut worker.remarks)?;
        if reference.is_empty() {
            check_not_total(cells[columns.paths[0]].raw)?;
        }
        let path = if self.paths.is_plain(&first) {
            &first[..]
        } else {
            joined.clear();
            for (at, &column) in columns.paths.iter().enumerate() {
                let part = self.text(cell(column)?, true, facts, &mut worker.remarks)?;
                if !self.paths.append(at, Field::Written(&part), joined, &mut worker.remarks) {
                    return Ok(());
                }
            }
            &joined[..]
        };
        for (at, column) in &self.kept {
            let Some(&cell) = cells.get(*at) else { continue };
            let facts = ChunkFacts { is_decoded: facts.is_decoded || column.is_lenient(), ..facts };
            let text = self.text(cell, false, facts, &mut Vec::new())?;
            worker.cells.set(column, Field::Written(&text))?;
        }
        worker.push(self.source, path, value, &reference)
    }

    fn check_width(
        &self,
        cells: &[Cell],
        facts: ChunkFacts,
        remarks: &mut Vec<Remark>,
    ) -> Result<()> {
        let Arrangement { columns, width, first_width, header, .. } = &self.arrangement;
        let filled = cells.iter().rposition(|cell| !cell.is_blank()).map_or(0, |last| last + 1);
        // With no header, rows may differ in whether they have a reference.
        let allowed = if header.is_empty() && !self.arrangement.is_guessed {
            3.max(*first_width)
        } else {
            *width
        };
        let is_asked =
            self.is_reference_asked && columns.reference.is_some_and(|at| at + 1 == filled);
        if filled > *width && !(is_asked && header.is_empty()) {
            let has_other_value = self.dialect.delimiter != b'\t'
                && cells.get(columns.value + 1).is_some_and(|cell| looks_like_value(cell.raw));
            if filled > allowed || has_other_value {
                return Err(bad_input(format!(
                    "the row has {} where the {} {width}; a cell that holds {} must be quoted",
                    counted(cells.len() as u64, "cell"),
                    if header.is_empty() { "others have" } else { "header has" },
                    shown(&[self.dialect.delimiter]),
                )));
            }
            remarks.push(Remark::WiderRow);
        }
        match columns.reference.filter(|column| (cells.len()..*width).contains(column)) {
            Some(column) if facts.is_unterminated => {
                Err(too_few(cells, column).within("the input seems cut short"))
            }
            missing => {
                remarks.extend(missing.map(|_| Remark::NoReference));
                Ok(())
            }
        }
    }

    /// The path or the reference that a cell holds.
    #[inline]
    fn text<'c>(
        &self,
        cell: Cell<'c>,
        is_path: bool,
        facts: ChunkFacts,
        remarks: &mut Vec<Remark>,
    ) -> Result<Cow<'c, [u8]>> {
        let is_odd = matches!(cell.raw, [b' ' | b'$', ..] | [.., b' ']);
        if facts.is_decoded && !cell.quoted && !is_odd {
            return Ok(Cow::Borrowed(cell.raw));
        }
        self.odd_text(cell, is_path, facts, remarks)
    }

    fn odd_text<'c>(
        &self,
        mut cell: Cell<'c>,
        is_path: bool,
        facts: ChunkFacts,
        remarks: &mut Vec<Remark>,
    ) -> Result<Cow<'c, [u8]>> {
        if !facts.is_decoded && str::from_utf8(cell.raw).is_err() {
            return Err(bad_input(format!("{} {}", shown(cell.raw), self.encoding.complaint())));
        }
        // Programs write TSV, and mean its spaces: a file's name may end in one.
        let may_be_padded = self.dialect.listing.is_none()
            && (self.dialect.delimiter != b'\t' || is_path && cell.raw.starts_with(b" "));
        if !cell.quoted && may_be_padded && cell.raw.trim_ascii() != cell.raw {
            cell.raw = cell.raw.trim_ascii();
            remarks.push(Remark::Padded);
        }
        let text = cell.text(self.dialect);
        Ok(unescape(&text).filter(|_| self.dialect.quotes).map_or(text, Cow::Owned))
    }

    /// Whether a row is blank, or repeats the header as it does when tables are concatenated.
    fn is_filler(&self, cells: &[Cell]) -> bool {
        let repeats = |(cell, name): (&Cell, &Vec<u8>)| {
            let text = match cell.raw.strip_prefix("\u{feff}".as_bytes()) {
                Some([b'"', inner @ .., b'"'] | inner) => Cow::Borrowed(inner),
                None => cell.text(self.dialect),
            };
            text.trim_ascii().eq_ignore_ascii_case(name)
        };
        let header = &self.arrangement.header;
        !cells.is_empty()
            && (cells.iter().all(|cell| cell.is_blank())
                || cells.len() == header.len() && cells.iter().zip(header).all(repeats))
    }
}

#[cold]
fn too_few(cells: &[Cell], column: usize) -> rscas_core::Error {
    bad_input(format!(
        "the row that starts {} has {}, and column {} is needed",
        shown(cells.first().map_or(&[], |cell| cell.raw)),
        counted(cells.len() as u64, "cell"),
        column + 1
    ))
}
