//! A set of keys of any size, which is filled and then read once, in order of value.

use super::Writer;
use crate::Result;
use crate::inspect::Fingerprint;
use crate::sort::{Merge, Sink, Sorter};
use rscas_core::format::SortOrder;
use rscas_core::key::{Key, NO_REFERENCE};
use rscas_core::tail;

/// A few are in use at once, beside the sorters of a level.
const MEMORY_SHARE: usize = 8;

pub(super) struct KeySet {
    sorter: Sorter,
    sink: Sink,
    /// Repeats count.
    pub pushed: u64,
}

impl KeySet {
    pub fn new(writer: &Writer) -> Self {
        let resources = writer.resources.share(MEMORY_SHARE);
        let sorter = Sorter::new(vec![SortOrder::Value], Some(writer.draft.value_type), resources);
        Self { sink: sorter.new_sink(), sorter, pushed: 0 }
    }

    pub fn push(&mut self, key: Key) -> Result<()> {
        self.pushed += 1;
        self.sink.push_stored(key)
    }

    pub fn push_fingerprint(&mut self, fingerprint: Fingerprint) -> Result<()> {
        fingerprint.with_key(|key| self.push(key))
    }

    /// Takes a key for [`Self::drain_by_fingerprint`]. The fingerprint takes the place of its value,
    /// since the set sorts by that. Its own value and tail wait in two cells.
    pub fn push_by_fingerprint(&mut self, key: Key, fingerprint: Fingerprint) -> Result<()> {
        let mut wrapped = Vec::new();
        tail::push_head(NO_REFERENCE, &mut wrapped);
        tail::push_cell(Some(&key.value.to_be_bytes()), &mut wrapped);
        tail::push_cell(Some(key.tail), &mut wrapped);
        let value = fingerprint.with_key(|own| own.value);
        self.push(Key { path: key.path, value, tail: &wrapped })
    }

    /// Visits the keys as they were given, in the order of their fingerprints.
    pub fn drain_by_fingerprint(self, mut visit: impl FnMut(Key) -> Result<()>) -> Result<()> {
        self.drain(|key| {
            let mut cells = tail::cells(key.tail).flatten();
            let value = cells.next().and_then(|cell| cell.try_into().ok()).unwrap_or_default();
            let tail = cells.next().unwrap_or_default();
            visit(Key { path: key.path, value: u64::from_be_bytes(value), tail })
        })
    }

    pub fn into_sorter(mut self) -> Result<Sorter> {
        self.sink.flush().map(|()| self.sorter)
    }

    fn into_keys(self) -> Result<Merge> {
        self.into_sorter()?.take(SortOrder::Value)
    }

    pub fn drain(self, mut visit: impl FnMut(Key) -> Result<()>) -> Result<()> {
        let mut keys = self.into_keys()?;
        while let Some(key) = keys.next()? {
            visit(key)?;
        }
        Ok(())
    }

    /// Visits the keys that `unwanted` lacks.
    pub fn drain_without(
        self,
        unwanted: Self,
        mut visit: impl FnMut(Key) -> Result<()>,
    ) -> Result<()> {
        let (mut keys, mut unwanted) = (self.into_keys()?, unwanted.into_keys()?);
        let mut next_unwanted = unwanted.next()?;
        while let Some(key) = keys.next()? {
            while next_unwanted.is_some_and(|other| (other.value, other) < (key.value, key)) {
                next_unwanted = unwanted.next()?;
            }
            if next_unwanted != Some(key) {
                visit(key)?;
            }
        }
        Ok(())
    }
}
