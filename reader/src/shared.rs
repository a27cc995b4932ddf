//! What the clones of an index, and their running queries, have in common.

use crate::snapshot::Snapshot;
use rscas_core::Result;
use rscas_core::search::Work;
use rscas_core::sync::lock;
use std::sync::{Arc, Mutex};

/// What an open index has cost so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// HTTP requests or, in a folder, reads of a block, a page or the entry file.
    pub requests: u64,
    /// Their bytes.
    pub bytes: u64,
    /// Blocks and pages that the cache supplied.
    pub cache_hits: u64,
    /// Batches of requests that finished queries waited for, one after another.
    pub round_trips: u64,
    /// Structure nodes that finished queries visited.
    pub nodes: u64,
    /// Blocks that finished queries searched.
    pub blocks: u64,
}

pub(crate) struct Shared {
    current: Mutex<Arc<Snapshot>>,
    /// Its writer installs each version, so the entry file is never read again.
    is_written_here: bool,
    work: Mutex<Stats>,
}

impl Shared {
    pub fn new(snapshot: Snapshot, is_written_here: bool) -> Arc<Self> {
        let current = Mutex::new(Arc::new(snapshot));
        Arc::new(Self { current, is_written_here, work: Mutex::default() })
    }

    pub fn snapshot(&self) -> Arc<Snapshot> {
        lock(&self.current).clone()
    }

    pub fn change(&self, change: impl FnOnce(&mut Snapshot)) {
        change(Arc::make_mut(&mut lock(&self.current)));
    }

    pub fn refresh(&self) -> Result<()> {
        if !self.is_written_here {
            let entry = self.snapshot().newest_entry()?;
            self.change(|snapshot| snapshot.move_to(entry));
        }
        Ok(())
    }

    /// Counts what a query did, once it is over.
    pub fn add_work(&self, work: Work) {
        let mut total = lock(&self.work);
        total.round_trips += work.round_trips;
        total.nodes += work.nodes;
        total.blocks += work.blocks;
    }

    pub fn stats(&self) -> Stats {
        let traffic = self.snapshot().traffic();
        Stats {
            requests: traffic.requests,
            bytes: traffic.bytes,
            cache_hits: traffic.cache_hits,
            ..*lock(&self.work)
        }
    }
}
