//! One version of an index, and the way to its bytes.

use super::http::Http;
use super::local::{Local, LocalFetch, Maps};
use super::{Address, OpenOptions};
use crate::live::MemoryTrie;
use crate::{Error, Result, shown};
use rscas_core::fetch::{Fetch, Remote, Slot, Traffic, Unit, Want};
use rscas_core::format::{Block, Body, ENTRY_FILE, Entry, Location, Page, Split};
use rscas_core::key::Key;
use rscas_core::search::{Search, Step};
use std::path::Path;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

/// Blocks that are read in bulk are fetched this much at a time.
const BATCH_BYTES: u64 = 4 << 20;

#[derive(Clone)]
pub(super) enum Backend {
    Local(Arc<Local>),
    Http(Arc<Http>),
}

impl Backend {
    pub fn new(place: &Path, options: &OpenOptions) -> Result<Self> {
        if let Some(url) = place.to_str().filter(|text| Address::is_url(text)) {
            return Ok(Self::Http(Arc::new(Http::new(Address::parse(url)?, options)?)));
        }
        let folder = place.parent().filter(|_| place.ends_with(ENTRY_FILE) && place.is_file());
        Ok(Self::local(folder.unwrap_or(place), options.cache_bytes))
    }

    pub fn local(folder: &Path, cache_bytes: usize) -> Self {
        Self::Local(Arc::new(Local::new(folder, cache_bytes)))
    }

    pub fn entry(&self) -> Result<Arc<Entry>> {
        match self {
            Self::Local(local) => local.entry().map(Arc::new),
            Self::Http(http) => {
                let mut slot = None;
                let entry = http.drive(|remote| {
                    slot.get_or_insert_with(|| remote.request_entry()).get().cloned()
                });
                entry.map_err(|error| error.within(http.address.shown()))
            }
        }
    }

    fn maps_for(&self, entry: &Entry) -> Arc<Maps> {
        Arc::new(if let Self::Local(local) = self {
            local.maps_for(entry)
        } else {
            Maps::default()
        })
    }
}

/// A trie in memory that queries share with the thread that inserts into it.
#[derive(Clone, Default)]
pub(crate) struct Resident(Arc<RwLock<MemoryTrie>>);

impl Resident {
    pub fn read(&self) -> RwLockReadGuard<'_, MemoryTrie> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn write(&self) -> RwLockWriteGuard<'_, MemoryTrie> {
        self.0.write().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone)]
pub(crate) struct Snapshot {
    backend: Backend,
    maps: Arc<Maps>,
    pub entry: Arc<Entry>,
    /// Their keys are in no level of `entry`, and in no other of them.
    pub residents: Vec<Resident>,
}

impl Snapshot {
    pub(super) fn new(backend: Backend, entry: Arc<Entry>) -> Self {
        Self { maps: backend.maps_for(&entry), backend, entry, residents: Vec::new() }
    }

    pub fn move_to(&mut self, entry: Arc<Entry>) {
        if let (Backend::Http(http), true) = (&self.backend, entry.identity != self.entry.identity)
        {
            http.with(Remote::forget_whole_parts);
        }
        self.maps = self.backend.maps_for(&entry);
        self.entry = entry;
    }

    pub(super) fn newest_entry(&self) -> Result<Arc<Entry>> {
        self.backend.entry()
    }

    /// The folder or URL, for a message.
    pub fn name(&self) -> String {
        match &self.backend {
            Backend::Local(local) => shown(&local.folder),
            Backend::Http(http) => http.address.shown(),
        }
    }

    pub fn named(&self, error: Error) -> Error {
        error.within(self.name())
    }

    pub(super) fn traffic(&self) -> Traffic {
        match &self.backend {
            Backend::Local(local) => local.traffic(),
            Backend::Http(http) => http.with(|remote| remote.traffic()),
        }
    }

    /// Why whole parts are fetched, if they are.
    pub fn fallback(&self) -> Option<&'static str> {
        let Backend::Http(http) = &self.backend else { return None };
        http.with(|remote| remote.fallback())
    }

    pub fn keys(&self) -> u64 {
        self.entry.keys()
            + self.residents.iter().map(|trie| trie.read().key_count() as u64).sum::<u64>()
    }

    pub fn value_range(&self) -> Option<(u64, u64)> {
        self.value_range_with(self.residents.iter().map(|trie| trie.read().value_range()))
    }

    /// The range of the levels together with those of the resident tries.
    pub(super) fn value_range_with(
        &self,
        residents: impl Iterator<Item = Option<(u64, u64)>>,
    ) -> Option<(u64, u64)> {
        let ranges = residents.flatten();
        ranges.chain(self.entry.value_range()).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// Calls `attempt` until it gives something, waiting for bytes in between.
    fn drive<T>(&self, mut attempt: impl FnMut(&mut dyn Fetch) -> Option<T>) -> T {
        match &self.backend {
            Backend::Http(http) => http.drive(|remote| attempt(remote)),
            Backend::Local(local) => loop {
                if let Some(outcome) = attempt(&mut LocalFetch(local, &self.maps)) {
                    return outcome;
                }
            },
        }
    }

    /// The next step that is not a wait.
    pub fn step(&self, search: &mut Search) -> Result<Step> {
        let step = self
            .drive(|fetch| Some(search.step(fetch)).filter(|step| !matches!(step, Ok(Step::Wait))));
        step.map_err(|error| self.named(error))
    }

    fn fetch(&self, wants: &[Want]) -> Vec<Result<Unit>> {
        let mut slots: Option<Vec<Slot>> = None;
        self.drive(|fetch| {
            slots
                .get_or_insert_with(|| fetch.request(wants))
                .iter()
                .map(|slot| slot.get().cloned())
                .collect()
        })
    }

    /// Fetches blocks or pages in one batch. Each comes with the key count that the directory gives it.
    fn units(&self, wanted: &[(Want, u64)]) -> Result<Vec<Unit>> {
        let units = self.fetch(&wanted.iter().map(|&(want, _)| want).collect::<Vec<_>>());
        let confirm = |(unit, (want, keys)): (Result<Unit>, &(Want, u64))| {
            unit.and_then(|unit| unit.confirm(want.location, *keys).map(|()| unit))
        };
        units
            .into_iter()
            .zip(wanted)
            .map(confirm)
            .collect::<Result<_>>()
            .map_err(|error| self.named(error))
    }

    /// Fetches pages in one batch, given their locations and key counts.
    pub fn pages(&self, pages: &[(Location, u64)]) -> Result<Vec<Arc<Page>>> {
        let wanted: Vec<_> = pages
            .iter()
            .map(|&(location, keys)| (Want { location, is_page: true }, keys))
            .collect();
        let page = |unit| if let Unit::Page(page) = unit { Some(page) } else { None };
        Ok(self.units(&wanted)?.into_iter().filter_map(page).collect())
    }

    /// A block that no directory names.
    pub fn block(&self, location: Location) -> Result<Arc<Block>> {
        match self.fetch(&[Want { location, is_page: false }]).pop() {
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
            let batch: Vec<_> =
                batch.map(|&(location, keys)| (Want { location, is_page: false }, keys)).collect();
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

    /// Whether a level holds `key`.
    pub fn stores(&self, key: Key) -> Result<bool> {
        let mut wanted = Vec::new();
        self.entry.levels.iter().for_each(|level| pick(level.interleaved(), key, &mut wanted));
        while let Some(next) = wanted.pop() {
            for unit in self.units(&[next])? {
                match unit {
                    Unit::Page(page) => pick(&page, key, &mut wanted),
                    Unit::Block(block)
                        if block.contains(key).map_err(|error| self.named(error))? =>
                    {
                        return Ok(true);
                    }
                    Unit::Block(_) => {}
                }
            }
        }
        Ok(false)
    }
}

/// Adds the blocks and pages of `page` whose bounds take in `key`.
fn pick(page: &Page, key: Key, wanted: &mut Vec<(Want, u64)>) {
    let (mut run, mut later) = (&page.nodes()[..1], Vec::new());
    loop {
        for node in run.iter().filter(|node| (node.min..=node.max).contains(&key.value)) {
            match &node.body {
                _ if !(page.low(node)..page.high(node)).contains(&key.path) => {}
                Body::Block(location) => {
                    wanted.push((Want { location: *location, is_page: false }, node.keys))
                }
                Body::Page(location) => {
                    wanted.push((Want { location: *location, is_page: true }, node.keys))
                }
                Body::Inner { split, children, .. } => {
                    let mut children = &page.nodes()[children.clone()];
                    if *split == Split::Path {
                        children = &children
                            [children.partition_point(|child| page.high(child) <= key.path)..];
                        children = &children
                            [..children.partition_point(|child| page.low(child) <= key.path)];
                    }
                    later.push(children);
                }
            }
        }
        let Some(next) = later.pop() else { return };
        run = next;
    }
}
