//! Reads the records of one file.

use std::cell::Cell;

use rscas_core::Result;

use super::arrays::ArrayRows;
use super::gather::{Found, Gatherer};
use super::place::{Place, shown_place};
use super::rows::{LastShape, RecordRows};
use super::survey::{Survey, Syntax};
use super::{json, xml};
use crate::document::{Nodes, at_line};
use crate::encoding::TextEncoding;
use crate::input::Input;
use crate::json::Tokens;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::table::{Chunks, Form, Grid};
use crate::worker::Worker;

/// Objects, one on each line, which any number of threads can read.
pub(crate) struct JsonLines<'a> {
    rows: RecordRows<'a>,
    encoding: TextEncoding,
}

impl JsonLines<'_> {
    /// Bad syntax spoils one line only.
    pub(crate) fn read(&self, chunk: &[u8], first_line: u64, worker: &mut Worker) -> Result<()> {
        let (top, mut last, flattens) =
            (Place::exactly(Vec::new()), LastShape::default(), self.rows.flattens(worker));
        for (line, text) in (first_line..).zip(chunk.split(|&byte| byte == b'\n')) {
            let mut has_failed = false;
            let mut visit = |found: Found| {
                self.rows.visit(found, &mut last, worker).inspect_err(|_| has_failed = true)
            };
            let mut tokens = Tokens::new(text, self.encoding).starting_at(line);
            match json::walk(&mut tokens, &mut Gatherer::new(Some(&top), flattens, &mut visit)) {
                Err(error) if !has_failed => worker.end_row(Err(error), self.rows.source, line)?,
                outcome => outcome?,
            }
        }
        Ok(())
    }
}

/// Reads the rows of JSON, unless they are lines, which are handed back to be shared.
pub(crate) fn open_json<'a>(
    source: &'a Source,
    input: Input,
    options: &'a SourceOptions,
    worker: &mut Worker,
) -> Result<Option<(JsonLines<'a>, Chunks)>> {
    let (survey, top) = (Survey::of(&input, Syntax::Json, options), Place::exactly(Vec::new()));
    let first_line =
        input.buffer.trim_ascii_start().split(|&byte| byte == b'\n').next().unwrap_or_default();
    let has_lines = !matches!(first_line.trim_ascii_end(), [b'[', ..] | [.., b'{' | b'[']);
    let asked = options.records.as_deref().map(Place::parse);
    let found = if asked.is_some() { asked.clone() } else { survey.fitting()? };
    let head = found.as_ref().map(|place| Syntax::Json.head(&input, place)).unwrap_or_default();
    if head.is_empty() && options.asks_for_rows() {
        let mut arrays = ArrayRows::new(Tokens::new(&input.buffer[..], input.encoding));
        while let Ok(Some((_, is_header))) = arrays.next(asked.as_ref()) {
            if !is_header {
                let place = asked.unwrap_or(Place::exactly(arrays.labels));
                return read_arrays(source, input, &place, options, worker).map(|()| None);
            }
        }
    }
    // Where no record fits, the most likely ones make for the best message.
    let likely = survey.busiest().filter(|_| !has_lines || !survey.has_several_at_top());
    let place = found.or(likely.map(|(labels, ..)| Place::exactly(labels.clone()))).unwrap_or(top);
    let head = if head.is_empty() { Syntax::Json.head(&input, &place) } else { head };
    let rows = RecordRows::open(source, &head, Syntax::Json, options, worker)?;
    if has_lines && place.is_top() {
        return Ok(Some((JsonLines { rows, encoding: input.encoding }, Chunks::of_lines(input))));
    }
    let encoding = input.encoding;
    let mut tokens = Tokens::new(input.into_reader(), encoding);
    let walk = |gatherer: &mut Gatherer| {
        json::walk(&mut tokens, gatherer).map_err(|error| (tokens.line(), error))
    };
    stream(&rows, &place, &survey, options, worker, walk).map(|()| None)
}

pub(crate) fn read_xml(
    source: &Source,
    input: Input,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let survey = Survey::of(&input, Syntax::Xml, options);
    let place = match (&options.records, survey.busiest()) {
        (Some(asked), _) => Place::parse(
            &asked
                .split('/')
                .map(|label| label.rsplit(':').next().unwrap_or(label))
                .collect::<Vec<_>>()
                .join("/"),
        ),
        (None, likely) => survey
            .fitting()?
            .unwrap_or(Place::exactly(likely.map(|own| own.0.clone()).unwrap_or_default())),
    };
    let rows =
        RecordRows::open(source, &Syntax::Xml.head(&input, &place), Syntax::Xml, options, worker)?;
    let encoding = input.encoding;
    let mut nodes = Nodes::new(input.into_reader(), encoding);
    let walk = |gatherer: &mut Gatherer| {
        xml::walk(&mut nodes, gatherer).map_err(|error| (nodes.line(), error))
    };
    stream(&rows, &place, &survey, options, worker, walk)?;
    worker.remarks.append(&mut nodes.remarks);
    worker.end_row(Ok(()), source, 0)
}

/// Reads rows that may span lines, after whose bad syntax there is no going on.
fn stream(
    rows: &RecordRows,
    place: &Place,
    survey: &Survey,
    options: &SourceOptions,
    worker: &mut Worker,
    walk: impl FnOnce(&mut Gatherer) -> std::result::Result<(), (u64, rscas_core::Error)>,
) -> Result<()> {
    let (flattens, mut last) = (rows.flattens(worker), LastShape::default());
    let (has_failed, mut first_place) = (Cell::new(false), None);
    let mut visit = |found: Found| {
        if found.is_row && first_place.is_none() {
            first_place = Some((found.labels.is_empty(), shown_place(found.labels)));
        }
        rows.visit(found, &mut last, worker).inspect_err(|_| has_failed.set(true))
    };
    walk(&mut Gatherer::new(Some(place), flattens, &mut visit))
        .map_err(|(line, error)| if has_failed.get() { error } else { at_line(line)(error) })?;
    let notice = match (first_place, &options.records) {
        (None, Some(asked)) => {
            let (asked, places) = (shown(asked.as_bytes()), survey.places());
            return Err(bad_input(format!(
                "it has no records at {asked}; --records may name {places}"
            )));
        }
        (None, None) => "found no rows; --records says where they are".to_owned(),
        (Some((false, place)), None) => {
            format!("took the rows at {place}; choose others with --records")
        }
        (Some(_), _) => return Ok(()),
    };
    worker.ledger.note(rows.source, notice);
    Ok(())
}

fn read_arrays(
    source: &Source,
    input: Input,
    place: &Place,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let encoding = input.encoding;
    let (mut arrays, mut is_first) =
        (ArrayRows::new(Tokens::new(input.into_reader(), encoding)), true);
    let next = || loop {
        match arrays.next(Some(place)).map_err(|error| at_line(arrays.tokens.line())(error))? {
            Some((_, true)) if !is_first => {}
            row => {
                is_first = false;
                return Ok(row.map(|(row, _)| row));
            }
        }
    };
    Grid::read(source, next, Form::Free, options, worker)
}
