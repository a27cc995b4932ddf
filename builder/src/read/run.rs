//! One query from start to end, on one version: if that version goes, it starts again on the next.

use super::{Index, Snapshot};
use crate::{Error, ErrorCode, ListQuery, Query, Result, Row, Value, lock};
use rscas_core::search::{Batch, Goal, Outcome, Search, Step};
use std::sync::Arc;

const MAX_RESTARTS: u32 = 8;

pub(super) enum Task {
    Find(Query, Goal),
    Explain(Query, Goal),
    List(ListQuery),
}

impl Task {
    fn search(&self, snapshot: &Snapshot) -> Result<Search> {
        // Holding every trie still makes the extent and the matches agree.
        let tries: Vec<_> = snapshot.residents.iter().map(|trie| trie.read()).collect();
        let extent = snapshot.value_range_with(tries.iter().map(|trie| trie.value_range()));
        let mut search = match self {
            Self::Find(query, goal) | Self::Explain(query, goal) => {
                Search::over(&snapshot.entry, extent, query, goal)?
            }
            Self::List(query) => Search::list(&snapshot.entry, query),
        };
        if let Self::Explain(..) = self {
            search.explain();
        }
        tries.iter().try_for_each(|trie| search.include(&**trie))?;
        Ok(search)
    }
}

pub(super) struct Run {
    index: Index,
    task: Task,
    snapshot: Arc<Snapshot>,
    search: Search,
    has_given_rows: bool,
    restarts: u32,
}

impl Run {
    pub fn start(index: &Index, task: Task) -> Result<Self> {
        let snapshot = index.snapshot();
        let search = task.search(&snapshot)?;
        Ok(Self {
            index: index.clone(),
            task,
            snapshot,
            search,
            has_given_rows: false,
            restarts: 0,
        })
    }

    fn step(&mut self) -> Result<Step> {
        let step = self.snapshot.step(&mut self.search).or_else(|error| self.recover(error))?;
        self.has_given_rows |= matches!(step, Step::Rows(_));
        Ok(step)
    }

    fn recover(&mut self, error: Error) -> Result<Step> {
        // For a missing file, some hosts answer 403 and some send a page.
        let may_be_gone =
            matches!(error.code(), ErrorCode::NotFound | ErrorCode::Http | ErrorCode::NotAnIndex);
        if !may_be_gone || self.index.refresh().is_err() {
            return Err(error);
        }
        let newest = self.index.snapshot();
        if newest.entry.identity == self.snapshot.entry.identity {
            return Err(error);
        }
        self.restarts += 1;
        if self.has_given_rows || self.restarts > MAX_RESTARTS {
            let cause = "the index was replaced in the middle of the answer; ask again";
            return Err(newest.named(Error::new(ErrorCode::IndexChanged, cause)));
        }
        (self.search, self.snapshot) = (self.task.search(&newest)?, newest);
        Ok(Step::Again)
    }

    pub fn finish(mut self) -> Result<Outcome> {
        loop {
            if let Step::Done(outcome) = self.step()? {
                return Ok(outcome);
            }
        }
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        let (work, mut total) = (self.search.work(), lock(&self.index.0.work));
        total.round_trips += work.round_trips;
        total.nodes += work.nodes;
        total.blocks += work.blocks;
    }
}

/// The keys that match a query. An error ends them, and means that the answer is not whole.
pub struct Rows {
    run: Option<Run>,
    batch: Batch,
    given: usize,
}

impl Rows {
    pub(super) fn new(run: Run) -> Self {
        Self { run: Some(run), batch: Batch::default(), given: 0 }
    }

    /// The next path, value and reference, without the copies that a [`Row`] takes.
    #[inline]
    #[allow(clippy::type_complexity)]
    pub fn next_borrowed(&mut self) -> Result<Option<(&[u8], Value, &[u8])>> {
        let Some(value_type) = self.advance()? else { return Ok(None) };
        let row = &self.batch.rows[self.given - 1];
        let value = Value::from_ordinal(value_type, row.value);
        Ok(Some((self.batch.bytes(&row.path), value, self.batch.bytes(&row.reference))))
    }

    /// Moves to the next row, if there is one.
    #[inline]
    fn advance(&mut self) -> Result<Option<crate::ValueType>> {
        while let Some(run) = &mut self.run {
            if self.given < self.batch.rows.len() {
                self.given += 1;
                return Ok(Some(run.snapshot.entry.value_type));
            }
            match run.step() {
                Ok(Step::Rows(batch)) => (self.batch, self.given) = (batch, 0),
                Ok(Step::Again | Step::Wait) => {}
                end => {
                    self.run = None;
                    end?;
                }
            }
        }
        Ok(None)
    }
}

impl Iterator for Rows {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Result<Row>> {
        let value_type = self.advance().transpose()?;
        Some(
            value_type
                .map(|value_type| self.batch.row(&self.batch.rows[self.given - 1], value_type)),
        )
    }
}

/// The references of the keys that match a query, each once.
pub struct References(pub(super) Rows);

impl Iterator for References {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0
            .next_borrowed()
            .map(|row| row.map(|(_, _, reference)| reference.to_vec()))
            .transpose()
    }
}
