//! `add`: compares what the sources hold with the index and its removals, and publishes the outcome.

use super::Writer;
use super::key_set::KeySet;
use super::rewrite::SMALLEST_LEVEL;
use crate::inspect::{Fingerprint, is_of_history, visit_keys};
use crate::sort::Sorter;
use crate::{Error, ErrorCode, Query, Result, ValueType};
use rscas_core::format::SortOrder;
use rscas_core::internal::ErrorExt;
use rscas_core::key::Key;
use rscas_core::message::{counted, shown};
use rscas_core::progress::Measure;
use rscas_reader::internal::IndexExt;

/// One query asks whether the index has any of so many new keys' paths, each of at most so many bytes.
const SAMPLED_PATHS: usize = 32;
const SAMPLED_PATH_BYTES: usize = 512;

/// More removals than this may not fit the cache, so new keys are looked up in the order of theirs.
const MAX_CACHED_TAKEDOWNS: u64 = 16_384;

/// How staged keys meet an index. The default is a plain `add`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Update<'a> {
    /// The index's other keys go.
    pub syncs: bool,
    /// Some of the sources could not be read, so a key that is not staged may be theirs still.
    pub is_partial: bool,
    /// Removed keys come back.
    pub restores: bool,
    /// Find out whether the staged keys are a later state of some that the index has.
    pub seeks_stale: bool,
    /// The keys are a history's. A commit that is read again is no new one for having another author
    /// by a newer `.mailmap`.
    pub is_history: bool,
    /// Keys from [`Writer::retractions`], which go unless they are staged.
    pub retracted: Option<&'a Sorter>,
}

impl Update<'_> {
    /// Whether a removed key stays out. Release 0.1's scripts refresh a folder or a table by `remove`
    /// and `add`, so a plain `add` holds back only a history's keys, which never change.
    pub fn holds_back(&self, key: Key, value_type: ValueType, abbrev: Option<u8>) -> bool {
        !self.restores && (self.syncs || is_of_history(key, value_type, abbrev))
    }
}

/// What an update did, in keys.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub added: u64,
    /// Of those added, the ones that had been removed.
    pub returned: u64,
    pub held_back: u64,
    pub dropped: u64,
    /// Those that are not staged, if the sources seem to have changed.
    pub stale: u64,
}

impl Writer {
    /// Whether there is nothing that new keys have to be compared with.
    fn is_blank(&self) -> bool {
        let draft = &self.draft;
        draft.levels.is_empty() && self.takedowns().is_ok_and(|takedowns| takedowns.count() == 0)
    }

    /// A sorter for keys of which the index may hold some already.
    pub fn stage(&self, value_type: Option<ValueType>) -> Sorter {
        match self.is_blank() {
            true => self.sorter(value_type),
            false => Sorter::new(vec![SortOrder::Value], value_type, self.resources.share(2))
                .abbreviating(self.layout.abbrev),
        }
    }

    /// A sorter for the keys that a history turns out not to have.
    pub fn retractions(&self) -> Sorter {
        Sorter::new(vec![SortOrder::Value], Some(ValueType::Time), self.resources.share(8))
            .abbreviating(self.layout.abbrev)
    }

    /// Publishes a version with the keys of a [`Writer::stage`].
    pub fn update(&mut self, staged: &Sorter, update: Update) -> Result<Tally> {
        if self.is_blank() {
            self.replace(staged)?;
            return Ok(Tally { added: self.draft.keys(), ..Tally::default() });
        }
        staged.value_type().into_iter().for_each(|value_type| self.set_value_type(value_type));
        let (value_type, before) = (self.draft.value_type, self.draft.keys());
        let (snapshot, takedowns) = (self.index.snapshot(), self.takedowns()?);
        let false_keys = self.stored_among(update.retracted.filter(|_| !update.syncs))?;
        let may_drop = update.syncs || false_keys.pushed > 0;
        let sorter = self.level_sorter();
        let (mut sink, mut kept, mut lifted) =
            (sorter.new_sink(), KeySet::new(self), KeySet::new(self));
        let (mut tally, mut known, mut seen, mut sample) = (Tally::default(), 0, 0u64, Vec::new());
        self.progress.start("comparing", Measure::Share, Some(staged.estimate()));
        let mut deferred = (takedowns.count() > MAX_CACHED_TAKEDOWNS).then(|| KeySet::new(self));
        let mut admit = |key: Key| {
            if let Some(fingerprint) = takedowns.find(key, value_type)? {
                if update.holds_back(key, value_type, self.layout.abbrev) {
                    tally.held_back += 1;
                    return Ok(());
                }
                lifted.push_fingerprint(fingerprint)?;
            }
            if sample.len() < SAMPLED_PATHS && key.path.len() <= SAMPLED_PATH_BYTES {
                sample.push(key.path.to_vec());
            }
            tally.added += 1;
            sink.push_stored(key)
        };
        // In order of value, neighbours probe the same blocks.
        let mut keys = staged.take(SortOrder::Value)?;
        while let Some(key) = keys.next()? {
            seen += 1;
            if seen.is_multiple_of(4096) {
                self.progress.advance(4096);
            }
            let ignores_cells = update.is_history && !may_drop;
            if snapshot.stores_alike(key, &|stored| ignores_cells || stored == key.tail)? {
                known += 1;
                if may_drop {
                    kept.push(key)?;
                }
            } else if let Some(deferred) = &mut deferred {
                deferred.push_by_fingerprint(key, Fingerprint::of(key, value_type))?;
            } else {
                admit(key)?;
            }
        }
        drop(keys);
        deferred.map_or(Ok(()), |deferred| deferred.drain_by_fingerprint(admit))?;
        drop(takedowns);
        tally.returned = lifted.pushed;
        let unstaged = before - known;
        if update.seeks_stale
            && !update.syncs
            && unstaged > 0
            && (known > 0 || self.has_any(&sample))
        {
            tally.stale = unstaged;
        }
        if update.syncs && update.is_partial && unstaged > 0 {
            return Err(partial_sync(unstaged).within(shown(self.folder.path())));
        }
        let drops = if update.syncs { unstaged > 0 } else { may_drop };
        if drops {
            kept.drain(|key| sink.push_stored(key))?;
        }
        if drops && !update.syncs {
            let mut all = KeySet::new(self);
            visit_keys(&snapshot, &self.draft.levels, |key| all.push(key))?;
            all.drain_without(false_keys, |key| sink.push_stored(key))?;
        }
        sink.flush()?;
        self.change(self.grace, None, |writer| {
            writer.lift_takedowns(lifted)?;
            match drops {
                true => Ok(writer.write_level(&sorter)?.into_iter().collect()),
                false => writer.with_level(&sorter, tally.added, SMALLEST_LEVEL),
            }
        })?;
        Ok(Tally { dropped: before + tally.added - self.draft.keys(), ..tally })
    }

    fn stored_among(&self, keys: Option<&Sorter>) -> Result<KeySet> {
        let (snapshot, mut stored) = (self.index.snapshot(), KeySet::new(self));
        let Some(keys) = keys else { return Ok(stored) };
        let mut keys = keys.take(SortOrder::Value)?;
        while let Some(key) = keys.next()? {
            if snapshot.stores(key)? {
                stored.push(key)?;
            }
        }
        Ok(stored)
    }

    /// Whether a key has one of these paths. It is only for a hint, so a failure is a no.
    fn has_any(&self, paths: &[Vec<u8>]) -> bool {
        let query = paths.iter().map(crate::escape).fold(Query::default(), Query::or);
        !paths.is_empty() && self.index.count(&query.limit(1)).is_ok_and(|count| count > 0)
    }
}

fn partial_sync(keys: u64) -> Error {
    let cause = format!(
        "--sync would drop {}, but not all of the sources could be read, so nothing has changed; \
         mend that, or pass --force to drop them anyway",
        counted(keys, "key")
    );
    Error::new(ErrorCode::BadInput, cause)
}
