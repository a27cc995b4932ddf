//! Reads blocks and pages from a folder, through memory maps where the system allows.

use crate::part_file::PartFile;
use crate::place::read_entry;
use rscas_core::Result;
use rscas_core::fetch::{Cache, Fetch, Slot, Traffic, Unit, Want};
use rscas_core::format::{Body, Entry, Part};
use rscas_core::message::io_error;
use rscas_core::sync::lock;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// This many parts are mapped as a version is opened, so that it outlives their removal.
const EAGER_MAPS: usize = 256;
/// Operating systems limit the maps of a process.
const MAX_MAPS: usize = 4096;
/// Blocks are copied out of the maps, so after this much their pages need not stay resident.
const RESIDENT_BYTES: u64 = 8 << 20;

pub(crate) struct Local {
    pub folder: PathBuf,
    cache: Mutex<(Cache, Traffic)>,
}

/// The parts of one version that are mapped.
#[derive(Default)]
pub(crate) struct Maps(Mutex<BTreeMap<Part, Arc<PartFile>>>);

impl Maps {
    fn release_pages(&self) {
        lock(&self.0).values().for_each(|file| file.release_pages());
    }
}

fn unread(part: Part, error: std::io::Error) -> rscas_core::Error {
    io_error(Path::new(&part.to_string()), "cannot read this part of the index", error)
}

impl Local {
    pub fn new(folder: &Path, cache_bytes: usize) -> Self {
        Self {
            folder: folder.to_owned(),
            cache: Mutex::new((Cache::new(cache_bytes), Traffic::default())),
        }
    }

    pub fn traffic(&self) -> Traffic {
        lock(&self.cache).1
    }

    pub fn entry(&self) -> Result<Entry> {
        read_entry(&self.folder).inspect(|entry| {
            let traffic = &mut lock(&self.cache).1;
            traffic.requests += 1;
            traffic.bytes += entry.identity.0;
        })
    }

    /// Maps the parts that the entry file names. One that fails is reported when it is needed.
    pub fn maps_for(&self, entry: &Entry) -> Maps {
        let maps = Maps::default();
        let nodes = entry
            .levels
            .iter()
            .flat_map(|level| &level.structures)
            .flat_map(|trie| trie.root.nodes());
        let mut parts: Vec<Part> = Vec::new();
        for node in nodes {
            if let Body::Block(location) | Body::Page(location) = &node.body
                && parts.len() < EAGER_MAPS
                && !parts.iter().rev().any(|part| *part == location.part)
            {
                parts.push(location.part);
                _ = self.map(&maps, location.part);
            }
        }
        maps
    }

    fn map(&self, maps: &Maps, part: Part) -> Result<Arc<PartFile>> {
        let mut maps = lock(&maps.0);
        if let Some(map) = maps.get(&part) {
            return Ok(map.clone());
        }
        let map = PartFile::open(&self.folder.join(part.to_string()));
        let map = Arc::new(map.map_err(|error| unread(part, error))?);
        part.check_length(map.length())?;
        if maps.len() >= MAX_MAPS {
            maps.pop_first();
        }
        maps.insert(part, map.clone());
        Ok(map)
    }

    fn read(&self, maps: &Maps, want: &Want) -> Result<Unit> {
        let (map, location) = (self.map(maps, want.location.part)?, want.location);
        let bytes = map.read(&location).map_err(|error| unread(location.part, error))?;
        want.decode(location.check(&bytes)?)
    }

    fn slot(&self, maps: &Maps, want: &Want) -> Slot {
        {
            let (cache, traffic) = &mut *lock(&self.cache);
            if let Some(slot) = cache.get(want) {
                traffic.cache_hits += 1;
                return slot;
            }
            traffic.requests += 1;
            traffic.bytes += u64::from(want.location.length);
            if traffic.bytes % RESIDENT_BYTES < want.location.length.into() {
                maps.release_pages();
            }
        }
        let slot = Slot::new(self.read(maps, want).into());
        lock(&self.cache).0.put(*want, &slot);
        slot
    }
}

/// Fills every slot at once.
pub(crate) struct LocalFetch<'a>(pub &'a Local, pub &'a Maps);

impl Fetch for LocalFetch<'_> {
    fn request(&mut self, wants: &[Want]) -> Vec<Slot> {
        wants.iter().map(|want| self.0.slot(self.1, want)).collect()
    }

    fn holds(&self, want: &Want) -> bool {
        lock(&self.0.cache).0.holds(want)
    }
}
