//! One query from start to end, on one version: if that version goes, it starts again on the next.

use crate::shared::Shared;
use crate::snapshot::Snapshot;
use rscas_core::fetch::{check_restart, may_be_gone};
use rscas_core::internal::ErrorExt;
use rscas_core::search::{Goal, Outcome, Search, Step};
use rscas_core::{Column, Error, ListQuery, Query, Result, ValueType};
use std::sync::Arc;

pub(crate) enum Task {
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
            Self::List(query) => Search::list(&snapshot.entry, extent, query)?,
        };
        if let Self::Explain(..) = self {
            search.explain();
        }
        tries.iter().try_for_each(|trie| search.include(&**trie))?;
        Ok(search)
    }
}

pub(crate) struct Execution {
    index: Arc<Shared>,
    task: Task,
    snapshot: Arc<Snapshot>,
    search: Search,
    has_given_rows: bool,
    restarts: u32,
}

impl Execution {
    pub fn start(index: &Arc<Shared>, task: Task) -> Result<Self> {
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

    pub fn value_type(&self) -> ValueType {
        self.snapshot.entry.value_type
    }

    pub fn shown(&self) -> &[Column] {
        self.search.shown()
    }

    pub fn step(&mut self) -> Result<Step> {
        let step = self.snapshot.step(&mut self.search).or_else(|error| self.recover(error))?;
        self.has_given_rows |= matches!(step, Step::Rows(_));
        Ok(step)
    }

    /// Forgets that it has given rows, for a caller that can take them back. Says how often it has
    /// started again.
    pub fn forget_rows(&mut self) -> u32 {
        self.has_given_rows = false;
        self.restarts
    }

    fn recover(&mut self, error: Error) -> Result<Step> {
        if !may_be_gone(error.code()) || self.index.refresh().is_err() {
            return Err(error);
        }
        let newest = self.index.snapshot();
        if newest.entry.identity == self.snapshot.entry.identity {
            return Err(error);
        }
        check_restart(self.restarts, self.has_given_rows)
            .map_err(|refusal| newest.named(refusal).caused_by(error))?;
        self.restarts += 1;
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

impl Drop for Execution {
    fn drop(&mut self) {
        self.index.add_work(self.search.work());
    }
}
