//! A trie in memory, between the thread that fills it, queries, and the thread that writes it out.

use super::trie::MemoryTrie;
use rscas_reader::internal::Resident;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

#[derive(Clone, Default)]
pub(crate) struct SharedTrie(Arc<RwLock<MemoryTrie>>);

impl SharedTrie {
    pub fn read(&self) -> RwLockReadGuard<'_, MemoryTrie> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn write(&self) -> RwLockWriteGuard<'_, MemoryTrie> {
        self.0.write().unwrap_or_else(PoisonError::into_inner)
    }

    /// The same trie, as queries see it.
    pub fn resident(&self) -> Resident {
        Resident(self.0.clone())
    }
}
