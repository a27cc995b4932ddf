//! One thread's sink, and its ledger of what was read, left out or changed on the way.
//!
//! Ledgers keep the earliest examples, so notices do not depend on which thread read what.

use std::collections::BTreeMap;

use crate::destination::KeySink;
use crate::list::Source;
use rscas_core::message::counted;
use rscas_core::{Error, ErrorCode, Result, Value};

const SKIPPED_ROWS_SHOWN: usize = 5;

/// Something done to a row that its owner should hear about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Remark {
    FractionOfSecond,
    Rounded,
    FarFuture,
    Padded,
    NoReference,
    SlashInLabel,
    UnresolvedEntity,
    NumberAsText,
}

impl Remark {
    fn describe(self, count: u64) -> String {
        let [values, rows, paths] = ["value", "row", "path"].map(|noun| counted(count, noun));
        match self {
            Self::FractionOfSecond => {
                format!("times are whole seconds: dropped the fraction of {values}")
            }
            Self::Rounded => format!("rounded {values} to the nearest 64-bit float"),
            Self::FarFuture => format!(
                "read {values} as past the year 9999; for milliseconds, pass --epoch-unit ms"
            ),
            Self::Padded => {
                format!("dropped the spaces around unquoted paths or references in {rows}")
            }
            Self::NoReference => format!("found no cell for the reference in {rows}"),
            Self::SlashInLabel => format!("wrote a / inside a label as %2F in {paths}"),
            Self::NumberAsText => format!(
                "passed over {} written as text; --field reads such a field",
                counted(count, "number")
            ),
            Self::UnresolvedEntity => {
                format!("left {} unresolved", counted(count, "external entity reference"))
            }
        }
    }
}

/// A source's position among the sources, and a line in it: 0 where it has no lines.
type Place = (usize, u64);

/// Reads on one thread.
pub(super) struct Worker<'a> {
    sink: Box<dyn KeySink + Send + 'a>,
    skip_bad_rows: bool,
    prefixed_path: Vec<u8>,
    /// Remarks on the row in hand, which `end_row` counts.
    pub(super) remarks: Vec<Remark>,
    pub(super) ledger: Ledger,
}

impl<'a> Worker<'a> {
    pub(super) fn new(sink: Box<dyn KeySink + Send + 'a>, skip_bad_rows: bool) -> Self {
        let ledger = Ledger::default();
        Self { sink, skip_bad_rows, prefixed_path: Vec::new(), remarks: Vec::new(), ledger }
    }

    /// Hands over one key, under the source's prefix.
    #[inline]
    pub(super) fn push(
        &mut self,
        source: &Source,
        path: &[u8],
        value: Value,
        reference: &[u8],
    ) -> Result<()> {
        if source.prefix.is_empty() || path.is_empty() {
            self.sink.push(path, value, reference, &[])?;
        } else {
            self.prefixed_path.clone_from(&source.prefix);
            self.prefixed_path.push(b'/');
            self.prefixed_path.extend_from_slice(path.strip_prefix(b"/").unwrap_or(path));
            self.sink.push(&self.prefixed_path, value, reference, &[])?;
        }
        self.ledger.rows += 1;
        Ok(())
    }

    /// Closes the books on a row. Its error comes back with the line, unless it may be skipped.
    #[inline]
    pub(super) fn end_row(
        &mut self,
        outcome: Result<()>,
        source: &Source,
        line: u64,
    ) -> Result<()> {
        match outcome {
            Ok(()) if self.remarks.is_empty() => Ok(()),
            Ok(()) => {
                self.remarks.dedup();
                for remark in self.remarks.drain(..) {
                    self.ledger.count(remark, 1, (source.position, line));
                }
                Ok(())
            }
            Err(error) => self.reject(error, source, line),
        }
    }

    #[cold]
    fn reject(&mut self, error: Error, source: &Source, line: u64) -> Result<()> {
        self.remarks.clear();
        if error.code() != ErrorCode::BadInput {
            return Err(error);
        }
        let error = if line == 0 { error } else { error.within(format_args!("line {line}")) };
        if !self.skip_bad_rows {
            return Err(error);
        }
        self.ledger.leave_out((source.position, line), &error);
        Ok(())
    }

    pub(super) fn finish(self) -> Result<Ledger> {
        self.sink.finish()?;
        Ok(self.ledger)
    }
}

/// Runs `job` on every worker at once, and gives their results in the workers' order.
pub(super) fn on_each<'a, T: Send>(
    workers: &mut [Worker<'a>],
    job: impl Fn(&mut Worker<'a>) -> T + Sync,
) -> Vec<T> {
    let Some((first, others)) = workers.split_first_mut() else { return Vec::new() };
    std::thread::scope(|scope| {
        let threads: Vec<_> = others.iter_mut().map(|other| scope.spawn(|| job(other))).collect();
        let mut results = vec![job(first)];
        for thread in threads {
            results.push(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    })
}

/// What a worker has seen.
#[derive(Default)]
pub(super) struct Ledger {
    pub(super) rows: u64,
    pub(super) skipped: u64,
    first_skipped: Vec<(Place, String)>,
    remarks: BTreeMap<Remark, (u64, Place)>,
    notes: Vec<(usize, String)>,
}

impl Ledger {
    /// Records something to say of a source as a whole.
    pub(super) fn note(&mut self, source: &Source, text: impl Into<String>) {
        self.notes.push((source.position, text.into()));
    }

    /// Counts something that could not be read.
    pub(super) fn leave_out(&mut self, place: Place, cause: &Error) {
        self.skipped += 1;
        self.first_skipped.push((place, cause.to_string()));
        self.first_skipped.sort();
        self.first_skipped.truncate(SKIPPED_ROWS_SHOWN);
    }

    fn count(&mut self, remark: Remark, times: u64, place: Place) {
        let (count, first) = self.remarks.entry(remark).or_insert((0, place));
        *count += times;
        *first = place.min(*first);
    }

    pub(super) fn absorb(&mut self, other: Self) {
        self.rows += other.rows;
        self.skipped += other.skipped;
        self.first_skipped.extend(other.first_skipped);
        self.notes.extend(other.notes);
        for (remark, (times, place)) in other.remarks {
            self.count(remark, times, place);
        }
    }

    pub(super) fn into_notices(mut self, sources: &[Source]) -> Vec<String> {
        let name = |position: usize| &sources[position].shown;
        self.notes.sort_by_key(|(position, _)| *position);
        let mut notices: Vec<_> =
            self.notes.iter().map(|(source, text)| format!("{}: {text}", name(*source))).collect();
        for (remark, (count, (source, line))) in self.remarks {
            let line = if line == 0 { String::new() } else { format!(", line {line}") };
            notices.push(format!("{} (first in {}{line})", remark.describe(count), name(source)));
        }
        self.first_skipped.sort();
        self.first_skipped.truncate(SKIPPED_ROWS_SHOWN);
        for ((source, _), cause) in &self.first_skipped {
            notices.push(format!("left out {}: {cause}", name(*source)));
        }
        let unshown = self.skipped - self.first_skipped.len() as u64;
        if unshown > 0 {
            notices.push(format!("left out {}", counted(unshown, "more row")));
        }
        notices
    }
}
