//! The place that a reader has reached in a document, and the keys that it makes there.

use rscas_core::internal::ErrorExt;
use rscas_core::key::MAX_PATH_BYTES;

use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_argument, bad_input, shown};
use crate::remark::Remark;
use crate::values::{ValueParser, looks_like_number};
use crate::worker::Worker;
use rscas_core::{Result, Value, ValueType};

/// The place that a reader has reached, and what it does with the fields there.
pub(super) struct Cursor<'a, 'w> {
    pub source: &'a Source,
    pub worker: &'a mut Worker<'w>,
    pub values: ValueParser,
    /// The names given with `--field`, and whether each has been met.
    pub fields: Vec<(&'a str, bool)>,
    pub path: Vec<u8>,
    pub reference: Vec<u8>,
    rows_before: u64,
}

/// The lengths of the path and the reference at some place, by which to return there.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize, usize);

impl<'a, 'w> Cursor<'a, 'w> {
    pub(super) fn new(
        source: &'a Source,
        options: &'a SourceOptions,
        worker: &'a mut Worker<'w>,
    ) -> Result<Self> {
        if options.fields.is_empty() && options.asked_type() == Some(ValueType::Time) {
            return Err(bad_argument("name the fields that hold times with --field"));
        }
        Ok(Self {
            source,
            values: ValueParser::new(options, true),
            fields: options.fields.iter().map(|name| (name.as_str(), false)).collect(),
            path: Vec::new(),
            reference: format!("{}#", source.distinct_name).into_bytes(),
            rows_before: worker.ledger.rows,
            worker,
        })
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.path.len(), self.reference.len())
    }

    pub(super) fn return_to(&mut self, Mark(path, reference): Mark) {
        self.path.truncate(path);
        self.reference.truncate(reference);
    }

    /// Whether one of the names given with `--field` passes the test.
    pub(super) fn is_named(&mut self, matches: impl Fn(&str) -> bool) -> bool {
        let named = self.fields.iter_mut().filter(|(name, _)| matches(name));
        named.map(|(_, is_met)| *is_met = true).count() > 0
    }

    pub(super) fn push_literal(&mut self, literal: &[u8], line: u64) -> Result<()> {
        let value = self.values.parse_literal(literal, &mut self.worker.remarks);
        let hint = if self.fields.is_empty() { "; --field chooses other fields" } else { "" };
        self.push(value.map_err(|error| bad_input(format!("{error}{hint}"))), line)
    }

    /// Pushes a named field's text. Identifiers often repeat the name, as in `category42`.
    pub(super) fn push_text(&mut self, name: &[u8], text: &[u8], line: u64) -> Result<()> {
        let is_digits = |rest: &&[u8]| !rest.is_empty() && rest.iter().all(u8::is_ascii_digit);
        let text = text
            .strip_prefix(name)
            .filter(|rest| is_digits(rest) && name.last().is_some_and(u8::is_ascii_alphabetic))
            .unwrap_or(text);
        let value = self.values.parse(text, &mut self.worker.remarks);
        self.push(value, line)
    }

    /// Text in a field that nobody named is no key, but the user may have expected one.
    pub(super) fn pass_over(&mut self, text: &[u8], line: u64) -> Result<()> {
        if self.fields.is_empty() && looks_like_number(text) {
            self.worker.remarks.push(Remark::NumberAsText);
        }
        self.worker.end_row(Ok(()), self.source, line)
    }

    pub(super) fn push(&mut self, value: Result<Value>, line: u64) -> Result<()> {
        // What lies in no object has no name.
        let path = if self.path.is_empty() { b"/[]" } else { &self.path[..] };
        let outcome = value
            .and_then(|value| self.worker.push(self.source, path, value, &self.reference))
            .map_err(|error| error.within(shown(path)));
        self.worker.end_row(outcome, self.source, line)
    }

    pub(super) fn finish(self) {
        let ledger = &mut self.worker.ledger;
        for (name, _) in self.fields.iter().filter(|(_, is_met)| !is_met) {
            ledger.note(self.source, format!("it has no field named {}", shown(name.as_bytes())));
        }
        if self.fields.is_empty() && ledger.rows == self.rows_before {
            let notice =
                "it has no numeric field; --field names one that holds numbers or dates as text";
            ledger.note(self.source, notice);
        }
    }
}

/// Keeps the names of all open levels small in memory.
pub(crate) fn check_name(name: &[u8]) -> Result<()> {
    if name.len() < MAX_PATH_BYTES {
        return Ok(());
    }
    Err(bad_input(format!(
        "the name {} is longer than the limit of {MAX_PATH_BYTES} bytes",
        shown(name)
    )))
}

pub(crate) fn at_line(line: u64) -> impl Fn(rscas_core::Error) -> rscas_core::Error {
    move |error| error.within(format_args!("line {line}"))
}
