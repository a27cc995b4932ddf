//! One thread's sink, and the row that it has in hand.

use crate::keep::{Cells, Keeper, Spool, SpooledRow};
use crate::ledger::{Ledger, Place};
use crate::list::Source;
use crate::refusal::bad_input;
use crate::remark::Remark;
use rscas_core::destination::KeySink;
use rscas_core::internal::ErrorExt;
use rscas_core::key::rooted_path;
use rscas_core::{Error, ErrorCode, Result, Value};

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
        let error =
            if line == 0 { error } else { error.within(format_args!("{} {line}", source.unit())) };
        if !self.skip_bad_rows {
            // Most messages name a flag of their own.
            let cure = if error.to_string().contains(" --") {
                ""
            } else {
                "; --skip-bad-rows leaves such rows out"
            };
            return Err(bad_input(format!("{error}{cure}")));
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
