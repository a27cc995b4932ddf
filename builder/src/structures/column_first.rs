//! Column-first tries, each of which holds every row of a level in the order of one column.

use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe, StoredBlock};
use super::rows::CopyCheck;
use crate::Result;
use crate::bulk::{InOrder, Observer, RowBlock, TrieLoader};
use crate::sort::{Sink, Sorter};
use rscas_core::format::{Host, Level, SortOrder, Structure, StructureKind, Subject, corrupt};
use rscas_core::sync::lock;
use rscas_core::tail;
use std::sync::Mutex;

const KIND: StructureKind = StructureKind::COLUMN_FIRST;
/// The sorters of all these tries share this fraction of the memory.
const MEMORY_DIVISOR: usize = 3;

pub(super) struct ColumnFirst;

impl Recipe for ColumnFirst {
    fn kind(&self) -> StructureKind {
        KIND
    }

    /// Only the census tells which columns get one. By then the level's sorter has made its runs, so
    /// each trie sorts the rows again as the interleaved trie shows them.
    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let tries = input.subjects(KIND).count();
        let mut builds: Vec<Box<dyn Build>> = Vec::new();
        for subject in input.subjects(KIND) {
            let Some(column) = subject.field.column() else { continue };
            let resources = input.loader.resources.share(MEMORY_DIVISOR * tries);
            let sorter = Sorter::of_stored(SortOrder::Cell, resources).by_column(column);
            let idle_sinks = Mutex::default();
            builds.push(Box::new(ColumnFirstBuild { input, subject, column, sorter, idle_sinks }));
        }
        builds
    }

    fn link(&self, linker: &Linker, _: &Level) -> Result<Vec<Structure>> {
        linker.join_indexes(KIND)
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(ColumnFirstCheck { audit, copy: CopyCheck::new(audit) })
    }
}

struct ColumnFirstBuild<'a> {
    input: &'a LevelInput<'a>,
    subject: Subject,
    column: usize,
    sorter: Sorter,
    /// A worker borrows one for each block, so there are as many as work at once.
    idle_sinks: Mutex<Vec<Sink>>,
}

impl Observer for ColumnFirstBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.host != Some(Host::Interleaved) {
            return None;
        }
        let idle = lock(&self.idle_sinks).pop();
        let mut sink = idle.unwrap_or_else(|| self.sorter.new_sink());
        let outcome = block.keys.iter().try_for_each(|&key| sink.push_stored(key));
        lock(&self.idle_sinks).push(sink);
        Some(Box::new(|_| outcome))
    }
}

impl Build for ColumnFirstBuild<'_> {
    fn write(self: Box<Self>, _: &Level, later: &[&dyn Observer]) -> Result<Option<Structure>> {
        for mut sink in lock(&self.idle_sinks).drain(..) {
            sink.flush()?;
        }
        let trie = TrieLoader::new(self.input.loader, KIND, self.input.shape_with_late_cells())
            .of_rows(Some(self.subject.host), self.input.census.late_columns, later);
        let written = trie.by_cell(self.sorter.take(SortOrder::Cell)?, self.column)?;
        Ok(written.map(|trie| trie.on(Some(self.subject))))
    }
}

/// It is a copy of the rows, and the bounds in its directory are on cells.
struct ColumnFirstCheck<'a> {
    audit: Audit<'a>,
    copy: CopyCheck<'a>,
}

impl Check for ColumnFirstCheck<'_> {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        self.copy.see_rows(stored)
    }

    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        self.copy.see_own(stored)?;
        let column = self.audit.subject().field.column().unwrap_or(0);
        let bounds = &stored.node.low[..]..&stored.node.high[..];
        let is_within = self.audit.replay(stored, |block| {
            block.pairs.iter().all(|pair| bounds.contains(&tail::cell(pair.tail, column)))
        })?;
        if is_within {
            return Ok(());
        }
        Err(stored.fault(corrupt("a cell lies outside the bounds that the directory gives")))
    }

    fn agrees(&self) -> bool {
        self.copy.agrees()
    }
}
