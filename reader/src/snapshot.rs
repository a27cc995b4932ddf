//! One version of an index, and the way to its bytes.

use crate::backend::Backend;
use crate::local::Maps;
use crate::threads::Threads;
use rscas_core::fetch::{Expected, Fetch, Form, Slot, Traffic, Unit, Want};
use rscas_core::format::{Block, Entry, Location, Page};
use rscas_core::internal::ErrorExt;
use rscas_core::search::{ResidentTrie, Search, Step};
use rscas_core::{Error, Result};
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

/// Blocks that are read in bulk are fetched this much at a time.
const BATCH_BYTES: u64 = 4 << 20;

/// A trie in memory that queries share with the thread that inserts into it.
#[derive(Clone)]
pub struct Resident(pub Arc<RwLock<dyn ResidentTrie + Send + Sync>>);

impl Resident {
    /// Holds it still.
    pub fn read(&self) -> RwLockReadGuard<'_, dyn ResidentTrie + Send + Sync + 'static> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether it is this very trie.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// One version of an index.
#[derive(Clone)]
pub struct Snapshot {
    backend: Backend,
    maps: Arc<Maps>,
    threads: Threads,
    /// Its entry file.
    pub entry: Arc<Entry>,
    /// Their keys are in no level of `entry`, and in no other of them.
    pub residents: Vec<Resident>,
}

impl Snapshot {
    pub(crate) fn new(backend: Backend, entry: Arc<Entry>, threads: usize) -> Self {
        Self {
            maps: backend.maps_for(&entry),
            threads: Threads(threads),
            backend,
            entry,
            residents: Vec::new(),
        }
    }

    /// Becomes another version of the same index.
    pub fn move_to(&mut self, entry: Arc<Entry>) {
        if entry.identity != self.entry.identity {
            self.backend.forget_version();
        }
        self.maps = self.backend.maps_for(&entry);
        self.entry = entry;
    }

    pub(crate) fn newest_entry(&self) -> Result<Arc<Entry>> {
        self.backend.entry()
    }

    /// The folder or URL, for a message.
    pub fn name(&self) -> String {
        self.backend.name()
    }

    /// Puts the folder or URL before an error's message.
    pub fn named(&self, error: Error) -> Error {
        error.within(self.name())
    }

    pub(crate) fn traffic(&self) -> Traffic {
        self.backend.traffic()
    }

    /// Why whole parts are fetched, if they are.
    pub fn fallback(&self) -> Option<&'static str> {
        self.backend.fallback()
    }

    pub(crate) fn keys(&self) -> u64 {
        self.entry.keys()
            + self.residents.iter().map(|trie| trie.read().key_count() as u64).sum::<u64>()
    }

    pub(crate) fn value_range(&self) -> Option<(u64, u64)> {
        self.value_range_with(self.residents.iter().map(|trie| trie.read().value_range()))
    }

    /// The range of the levels together with those of the resident tries.
    pub(crate) fn value_range_with(
        &self,
        residents: impl Iterator<Item = Option<(u64, u64)>>,
    ) -> Option<(u64, u64)> {
        let ranges = residents.flatten();
        ranges.chain(self.entry.value_range()).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// Calls `attempt` until it gives something, waiting for bytes in between.
    pub(crate) fn drive<T>(&self, attempt: impl FnMut(&mut dyn Fetch) -> Option<T>) -> T {
        self.backend.drive(&self.maps, attempt)
    }

    /// The next step that is not a wait.
    pub fn step(&self, search: &mut Search) -> Result<Step> {
        if self.threads.0 > 1 {
            search.share_out(&self.threads).map_err(|error| self.named(error))?;
        }
        let step = self
            .drive(|fetch| Some(search.step(fetch)).filter(|step| !matches!(step, Ok(Step::Wait))));
        step.map_err(|error| self.named(error))
    }

    /// Fetches a batch, and gives its slots once all are filled.
    fn fetch(&self, wants: &[Want]) -> Vec<Slot> {
        let mut slots = None;
        self.drive(|fetch| {
            let asked = slots.get_or_insert_with(|| fetch.request(wants));
            let is_complete = asked.iter().all(|slot| slot.get().is_some());
            slots.take_if(|_| is_complete)
        })
    }

    /// Fetches blocks or pages that a directory names, in one batch.
    pub fn units(&self, batch: &[Expected]) -> Result<Vec<Unit>> {
        let wants: Vec<Want> = batch.iter().map(|expected| expected.want).collect();
        let mut units = Vec::with_capacity(batch.len());
        for (expected, slot) in batch.iter().zip(self.fetch(&wants)) {
            units.extend(expected.arrived_in(&slot).map_err(|error| self.named(error))?.cloned());
        }
        Ok(units)
    }

    /// Fetches pages in one batch, given their locations and key counts.
    pub fn pages(&self, pages: &[(Location, u64)]) -> Result<Vec<Arc<Page>>> {
        let wanted: Vec<_> = pages
            .iter()
            .map(|&(location, keys)| Expected { want: Want { location, form: Form::Page }, keys })
            .collect();
        let page = |unit| if let Unit::Page(page) = unit { Some(page) } else { None };
        Ok(self.units(&wanted)?.into_iter().filter_map(page).collect())
    }

    /// A block that no directory names.
    pub fn block(&self, location: Location) -> Result<Arc<Block>> {
        let slots = self.fetch(&[Want { location, form: Form::Block }]);
        match slots[0].get().cloned() {
            Some(Ok(Unit::Block(block))) => Ok(block),
            Some(Err(error)) => Err(self.named(error)),
            _ => unreachable!("a block was asked for"),
        }
    }

    /// Visits blocks in order, given their locations and key counts, and passes each one's position.
    pub fn visit_blocks(
        &self,
        blocks: &[(Location, u64)],
        mut visit: impl FnMut(usize, &Block) -> Result<()>,
    ) -> Result<()> {
        let mut done = 0;
        while done < blocks.len() {
            let mut bytes = 0;
            let fits = |(location, _): &&(Location, u64)| {
                bytes += u64::from(location.length);
                bytes == u64::from(location.length) || bytes <= BATCH_BYTES
            };
            let batch = blocks[done..].iter().take_while(fits);
            let batch: Vec<_> = batch
                .map(|&(location, keys)| Expected {
                    want: Want { location, form: Form::Block },
                    keys,
                })
                .collect();
            for unit in self.units(&batch)? {
                if let Unit::Block(block) = unit {
                    block.keys().map(drop).map_err(|error| self.named(error))?;
                    visit(done, &block)?;
                }
                done += 1;
            }
        }
        Ok(())
    }
}
