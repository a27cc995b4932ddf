//! The log-structured operations: adding a level, merging levels, and rewriting them without some keys.
//!
//! No key is in two levels, so counts add up and answers need no weeding.

use super::Writer;
use super::key_set::KeySet;
use super::live::SharedTrie;
use super::writer::check_may_index;
use crate::directory::Directory;
use crate::indexing::{IndexWishes, Indexing};
use crate::inspect::visit_keys_in;
use crate::layout::Layout;
use crate::sort::Sorter;
use crate::structures::{RECIPES, sort_orders};
use crate::threads::join;
use crate::{Query, Result};
use rscas_core::format::{Entry, FORMAT_VERSION, Level};
use rscas_core::progress::Measure;
use rscas_core::search::ResidentTrie;
use rscas_core::search::{Goal, KeyTest, Outcome, Search, Step};
use rscas_reader::internal::IndexExt;
use std::time::Duration;

/// Levels of up to this many keys count as one size, so that small commits make no long tail.
pub(super) const SMALLEST_LEVEL: u64 = 4096;
/// Fewer blocks are not worth a thread.
const BLOCKS_A_THREAD: usize = 16;

/// How many of the levels, largest first, stay when `added` keys come. The others join those keys.
///
/// A level joins unless it is in a higher power of two than all that has joined so far. So no two
/// levels are in the same, and full memory tries fill them as a binary counter does its digits.
fn levels_that_stay(levels: &[Level], mut added: u64, smallest: u64) -> usize {
    let class = |keys: u64| keys.div_ceil(smallest).next_power_of_two();
    let mut staying = levels.len();
    while staying > 0 && class(levels[staying - 1].keys()) <= class(added) {
        staying -= 1;
        added += levels[staying].keys();
    }
    staying
}

impl Writer {
    pub(super) fn level_sorter(&self) -> Sorter {
        Sorter::new(
            sort_orders(RECIPES, &self.layout),
            Some(self.draft.value_type),
            self.resources.share(2),
        )
    }

    /// Publishes a version in which a level has the keys of a memory trie that holds `capacity` when full.
    pub fn flush(&mut self, trie: &SharedTrie, capacity: usize) -> Result<()> {
        let sorter = self.level_sorter();
        let (mut sink, mut lifted, takedowns) =
            (sorter.new_sink(), KeySet::new(self), self.takedowns()?);
        trie.read().visit(&mut |key| {
            if let Some(fingerprint) = takedowns.find(key, self.draft.value_type)? {
                lifted.push_fingerprint(fingerprint)?;
            }
            sink.push_stored(key)
        })?;
        sink.flush()?;
        let added = trie.read().key_count() as u64;
        self.change(self.grace, Some(&trie.resident()), |writer| {
            writer.lift_takedowns(lifted)?;
            writer.with_level(&sorter, added, SMALLEST_LEVEL.min(capacity as u64))
        })
    }

    /// The levels once the sorter's keys, `added` in number, have come.
    pub(super) fn with_level(
        &self,
        sorter: &Sorter,
        added: u64,
        smallest: u64,
    ) -> Result<Vec<Level>> {
        let mut levels = self.draft.levels.clone();
        if added > 0 {
            let joining = levels.split_off(levels_that_stay(&levels, added, smallest));
            levels.extend(self.rewrite(&joining, sorter, None)?);
        }
        Ok(levels)
    }

    /// Publishes a version with one level, whose parts are those that a build of its keys makes.
    pub fn merge(&mut self) -> Result<()> {
        self.change(self.grace, None, |writer| writer.merged())
    }

    fn merged(&self) -> Result<Vec<Level>> {
        Ok(self.rewrite(&self.draft.levels, &self.level_sorter(), None)?.into_iter().collect())
    }

    /// Publishes a version in the newest format and with column indexes, as a merge would make it.
    /// Returns false, having done nothing, if the index is such a one.
    pub fn upgrade(&mut self, wishes: &IndexWishes) -> Result<bool> {
        let old = self.layout;
        let newest = Layout { version: FORMAT_VERSION, ..old };
        check_may_index(&newest, wishes)?;
        let keeps_policy =
            !newest.allows_indexes() || wishes.is_empty() && old.indexing != Indexing::NONE;
        let indexing = if keeps_policy { old.indexing } else { wishes.resolve(self.columns())? };
        if old.version == FORMAT_VERSION && old.indexing == indexing {
            return Ok(false);
        }
        self.set_format(FORMAT_VERSION, indexing);
        let outcome = self.change(self.grace, None, |writer| {
            writer.amend_takedowns(KeySet::new(writer), KeySet::new(writer))?;
            writer.merged()
        });
        // After a failure, later writes must keep to whichever version readers see.
        let current = Layout::of(&self.index.snapshot().entry)?;
        self.set_format(current.version, current.indexing);
        outcome.map(|()| true)
    }

    fn set_format(&mut self, version: u32, indexing: Indexing) {
        self.layout.version = version;
        self.draft.version = version;
        self.set_indexing(indexing);
    }

    /// Publishes a version without the keys that match, and deletes every file that it does not need,
    /// since earlier versions may hold such keys too. It remembers them, and returns how many there were.
    pub fn remove(&mut self, query: &Query) -> Result<u64> {
        KeyTest::new(query, &self.draft)?;
        let before = self.draft.keys();
        self.change(Duration::ZERO, None, |writer| {
            let (mut levels, mut matching) = (writer.draft.levels.clone(), Vec::new());
            for (at, level) in levels.iter().enumerate() {
                matching.extend(writer.has_match(level, query)?.then(|| (at, level.clone())));
            }
            if !matching.is_empty() {
                let levels: Vec<_> = matching.iter().map(|(_, level)| level.clone()).collect();
                writer.take_down(&levels, query)?;
            }
            for (at, level) in matching.into_iter().rev() {
                let rest = writer.rewrite(&[level], &writer.level_sorter(), Some(query))?;
                levels.splice(at..=at, rest);
            }
            Ok(levels)
        })?;
        Ok(before - self.draft.keys())
    }

    fn has_match(&self, level: &Level, query: &Query) -> Result<bool> {
        let (entry, snapshot) =
            (Entry { levels: vec![level.clone()], ..self.draft.clone() }, self.index.snapshot());
        let mut search = Search::new(&entry, &query.clone().limit(1), &Goal::Count)?;
        loop {
            if let Step::Done(outcome) = snapshot.step(&mut search)? {
                return Ok(!matches!(outcome, Outcome::Count(0)));
            }
        }
    }

    /// Writes one level of the sorter's keys and those of `levels`, but for any that match `unwanted`.
    fn rewrite(
        &self,
        levels: &[Level],
        sorter: &Sorter,
        unwanted: Option<&Query>,
    ) -> Result<Option<Level>> {
        let snapshot = self.index.snapshot();
        self.progress.start(
            "reading levels",
            Measure::Share,
            Some(levels.iter().map(Level::keys).sum()),
        );
        let blocks_of =
            |level: &Level| Ok(Directory::read(&snapshot, &level.structures[0])?.blocks().1);
        let blocks = levels.iter().map(blocks_of).collect::<Result<Vec<_>>>()?;
        let most = blocks.iter().map(Vec::len).max().unwrap_or(0);
        let threads = most.div_ceil(BLOCKS_A_THREAD).min(self.resources.threads);
        // Each thread takes one stretch of every level.
        let copy = |thread: usize| {
            let mut test = unwanted.map(|query| KeyTest::new(query, &self.draft)).transpose()?;
            let mut sink = sorter.new_sink();
            for (level, blocks) in levels.iter().zip(&blocks) {
                let share =
                    blocks.chunks(blocks.len().div_ceil(threads)).nth(thread).unwrap_or_default();
                for some in share.chunks(BLOCKS_A_THREAD) {
                    visit_keys_in(&snapshot, level, some, |key| {
                        let is_unwanted = test.as_mut().is_some_and(|test| test.matches(key));
                        if is_unwanted { Ok(()) } else { sink.push_stored(key) }
                    })?;
                    self.progress.advance(some.iter().map(|(_, keys)| keys).sum());
                }
            }
            sink.flush()
        };
        std::thread::scope(|scope| {
            let threads: Vec<_> =
                (0..threads).map(|thread| scope.spawn(move || copy(thread))).collect();
            threads.into_iter().try_for_each(join)
        })?;
        self.write_level(sorter)
    }
}
