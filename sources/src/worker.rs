//! One thread's sink, and its ledger of what was read, left out or changed on the way.
//!
//! Ledgers keep the earliest examples, so notices do not depend on which thread read what.

use std::collections::BTreeMap;

use crate::destination::KeySink;
use crate::keep::{Cells, Keeper, Spool, SpooledRow};
use crate::list::Source;
use crate::remark::Remark;
use rscas_core::key::rooted_path;
use rscas_core::message::counted;
use rscas_core::{Error, ErrorCode, Result, Value};

const SKIPPED_ROWS_SHOWN: usize = 5;

/// A source's position among the sources, and a line in it: 0 where it has no lines.
type Place = (usize, u64);

/// An error, after the place by which errors sort.
pub(super) type Failure = (Place, Error);

/// Reads on one thread.
pub(super) struct Worker<'a> {
    sink: Box<dyn KeySink + Send + 'a>,
    skip_bad_rows: bool,
    prefixed_path: Vec<u8>,
    pub(super) keeper: &'a Keeper<'a>,
    /// Takes the rows in place of the sink, while the columns are not settled.
    pub(super) spool: Option<Spool>,
    /// The kept cells of the row in hand.
    pub(super) cells: Cells,
    /// Remarks on the row in hand, which `end_row` counts.
    pub(super) remarks: Vec<Remark>,
    pub(super) ledger: Ledger,
}

impl<'a> Worker<'a> {
    pub(super) fn new(
        sink: Box<dyn KeySink + Send + 'a>,
        keeper: &'a Keeper<'a>,
        skip_bad_rows: bool,
    ) -> Self {
        let (prefixed_path, spool, cells, remarks, ledger) = Default::default();
        Self { sink, skip_bad_rows, prefixed_path, keeper, spool, cells, remarks, ledger }
    }

    /// Hands over one key, under the source's prefix, with the cells that have been set.
    #[inline]
    pub(super) fn push(
        &mut self,
        source: &Source,
        path: &[u8],
        value: Value,
        reference: &[u8],
    ) -> Result<()> {
        if let Some(spool) = &mut self.spool {
            // What the sink will refuse need not wait for the last row.
            rooted_path(path, &mut self.prefixed_path)?;
            spool.hold(path, value, reference);
        } else {
            let prefixed = &mut self.prefixed_path;
            let path = if source.prefix.is_empty() || path.is_empty() {
                path
            } else {
                prefixed.clone_from(&source.prefix);
                prefixed.push(b'/');
                prefixed.extend_from_slice(path.strip_prefix(b"/").unwrap_or(path));
                prefixed
            };
            match self.keeper.columns() {
                None | Some([]) => self.sink.push(path, value, reference, &[])?,
                Some(columns) => {
                    let cells = self.cells.finished(columns, &mut self.remarks)?;
                    self.sink.push(path, value, reference, &cells)?;
                }
            }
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
        if let Err(error) = outcome {
            return self.reject(error, source, line);
        }
        if let Some(spool) = &mut self.spool {
            spool.commit(&mut self.cells, source.position, line)?;
        }
        self.cells.clear();
        if !self.remarks.is_empty() {
            self.remarks.sort();
            self.remarks.dedup();
            for remark in self.remarks.drain(..) {
                self.ledger.count(remark, 1, (source.position, line));
            }
        }
        Ok(())
    }

    /// Forgets the row in hand.
    pub(super) fn drop_row(&mut self) {
        self.remarks.clear();
        self.cells.clear();
    }

    /// Hands over the rows that have waited. `places` says where their columns went.
    pub(super) fn unspool(
        &mut self,
        sources: &[Source],
        places: &[Option<usize>],
    ) -> std::result::Result<(), Failure> {
        let Some(spool) = self.spool.take() else { return Ok(()) };
        let nowhere = |error| ((0, 0), error);
        let (mut spool, mut row) = (spool.rewound().map_err(nowhere)?, SpooledRow::default());
        while let Some(value) = spool.next(&mut row, &mut self.cells, places).map_err(nowhere)? {
            let source = &sources[row.source];
            self.ledger.rows -= 1;
            let outcome = self.push(source, &row.path, value, &row.reference);
            self.end_row(outcome, source, row.line)
                .map_err(|error| ((row.source, row.line), error.within(&source.shown)))?;
        }
        Ok(())
    }

    #[cold]
    fn reject(&mut self, error: Error, source: &Source, line: u64) -> Result<()> {
        self.drop_row();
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

/// The error that stands first in the sources, whichever worker met it.
pub(super) fn first_failure(outcomes: Vec<std::result::Result<(), Failure>>) -> Result<()> {
    let first = outcomes.into_iter().filter_map(|outcome| outcome.err()).min_by_key(|(at, _)| *at);
    first.map_or(Ok(()), |(_, error)| Err(error))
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
