//! Makes keys of the rows of CSV, TSV and their kin.

use std::borrow::Cow;

use super::arrangement::{Arrangement, Sample};
use super::extras;
use super::split::{Cell, Dialect, Split, Splitter};
use crate::encoding::TextEncoding;
use crate::input::{HEAD_BYTES, Input};
use crate::keep::{Field, KeptColumn};
use crate::labels::{append_path, separator_advice};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::values::ValueParser;
use crate::worker::Worker;
use rscas_core::Result;
use rscas_core::message::counted;
use rscas_core::message::unescape;

const TOTALS: [&str; 6] = ["total", "totals", "total:", "grand total", "subtotal", "sum"];

/// All that is needed to read any chunk of one table.
pub(super) struct DelimitedRows<'a> {
    source: &'a Source,
    arrangement: Arrangement,
    values: ValueParser,
    label_separator: Option<&'a str>,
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
    pub(super) fn open(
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
        let mut arrangement = sample.into_layout(options)?;
        input.buffer.drain(..arrangement.preamble.0);

        // Spreadsheets write semicolons where the comma is the decimal mark.
        let presumes_point = arrangement.dialect.delimiter != b';';
        let Arrangement { header, width, columns, .. } = &arrangement;
        let mut kept =
            extras::of_table(worker.keeper, source, (header, *width), columns, presumes_point)?;
        let mut kept_samples = vec![Vec::new(); kept.len()];
        let mut splitter = Splitter::new(&input.buffer, arrangement.dialect, input.ended);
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
        let label_separator = options.label_separator.as_deref();
        arrangement.notices.extend(separator_advice(&paths).filter(|_| label_separator.is_none()));
        arrangement.notices.drain(..).for_each(|notice| worker.ledger.note(source, notice));
        Ok(Self { source, arrangement, values, label_separator, encoding: input.encoding, kept })
    }

    pub(super) fn dialect(&self) -> Dialect {
        self.arrangement.dialect
    }

    pub(super) fn first_line(&self) -> u64 {
        self.arrangement.preamble.1 + 1
    }

    pub(super) fn read(&self, chunk: &[u8], first_line: u64, worker: &mut Worker) -> Result<()> {
        let is_decoded =
            self.encoding == TextEncoding::Bytes || simdutf8::basic::from_utf8(chunk).is_ok();
        let is_terminated = chunk.last() == Some(&self.arrangement.dialect.newline);
        let mut splitter = Splitter::new(chunk, self.arrangement.dialect, true);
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
            self.check_width(cells, facts, &mut worker.remarks)?;
        }
        let cell = |column: usize| cells.get(column).copied().ok_or_else(|| too_few(cells, column));
        let value = self.values.parse(cell(columns.value)?.raw, &mut worker.remarks)?;
        let reference = match columns.reference.and_then(|column| cells.get(column)) {
            Some(&cell) => self.text(cell, false, facts, &mut worker.remarks)?,
            None => Cow::default(),
        };
        let whole;
        let path = if let ([column], None) = (&columns.paths[..], self.label_separator) {
            whole = self.text(cell(*column)?, true, facts, &mut worker.remarks)?;
            &whole[..]
        } else {
            joined.clear();
            for &column in &columns.paths {
                let part = self.text(cell(column)?, true, facts, &mut worker.remarks)?;
                append_path(joined, &part, self.label_separator, &mut worker.remarks);
            }
            &joined[..]
        };
        if reference.is_empty() && columns.paths.first().is_some_and(|&at| is_total(cells[at].raw))
        {
            return Err(bad_input(format!(
                "{} looks like a row of totals; delete it, pass --skip-bad-rows, or start it with \
                 / if it is a path",
                shown(path)
            )));
        }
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
        let Arrangement { columns, width, header, .. } = &self.arrangement;
        let allowed = if header.is_empty() { 3.max(*width) } else { *width };
        if cells.iter().skip(allowed).any(|cell| !cell.is_blank()) {
            return Err(bad_input(format!(
                "the row has {} where the {} has {width}; a cell that holds {} must be quoted",
                counted(cells.len() as u64, "cell"),
                if header.is_empty() { "first" } else { "header" },
                shown(&[self.arrangement.dialect.delimiter]),
            )));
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
        let may_be_padded =
            self.arrangement.dialect.delimiter != b'\t' || is_path && cell.raw.starts_with(b" ");
        if !cell.quoted && may_be_padded && cell.raw.trim_ascii() != cell.raw {
            cell.raw = cell.raw.trim_ascii();
            remarks.push(Remark::Padded);
        }
        let text = cell.text();
        Ok(unescape(&text).filter(|_| self.arrangement.dialect.quotes).map_or(text, Cow::Owned))
    }

    /// Whether a row is blank, or repeats the header as it does when tables are concatenated.
    fn is_filler(&self, cells: &[Cell]) -> bool {
        let repeats = |(cell, name): (&Cell, &Vec<u8>)| {
            let text = match cell.raw.strip_prefix("\u{feff}".as_bytes()) {
                Some([b'"', inner @ .., b'"'] | inner) => Cow::Borrowed(inner),
                None => cell.text(),
            };
            text.trim_ascii().eq_ignore_ascii_case(name)
        };
        let header = &self.arrangement.header;
        !cells.is_empty()
            && (cells.iter().all(|cell| cell.is_blank())
                || cells.len() == header.len() && cells.iter().zip(header).all(repeats))
    }
}

fn is_total(path: &[u8]) -> bool {
    TOTALS.iter().any(|word| path.trim_ascii().eq_ignore_ascii_case(word.as_bytes()))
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
