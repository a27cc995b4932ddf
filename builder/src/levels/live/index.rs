//! The log-structured index: a trie in memory, over levels on disk that double in size.

use super::shared::SharedTrie;
use crate::indexing::IndexWishes;
use crate::levels::Writer;
use crate::levels::exclusions::PathTest;
use crate::sort::{conform, conform_cells};
use crate::{Cell, Column, Error, ErrorCode, Index, Query, Result, Value, ValueType, WriteOptions};
use rscas_core::column::CellRef;
use rscas_core::internal::ErrorExt;
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, pack_abbreviated, rooted_path};
use rscas_core::search::ResidentTrie;
use rscas_core::sync::lock;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::Snapshot;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::JoinHandle;

/// Keeps the offsets of a memory trie within 32 bits.
const MAX_TRIE_BYTES: usize = 2 << 30;

/// An index that takes keys one at a time. It is the index's one writer until it is dropped.
///
/// Keys go into a trie in memory, where [`LiveIndex::index`] finds them at once. A full trie is
/// written as a level in the background while a fresh one fills. Keys are durable, and other
/// processes see them, once [`LiveIndex::commit`] has returned; without it they may be lost.
///
/// ```
/// use rscas::{LiveIndex, Query, Value, ValueType, WriteOptions};
///
/// # let temporary = tempfile::tempdir()?;
/// # let folder = temporary.path().join("commits");
/// let mut live = LiveIndex::create(&folder, ValueType::Time, &WriteOptions::default())?;
/// live.insert("/fs/ext4/inode.c", Value::Time(1_606_237_530), "r6")?;
/// assert_eq!(live.index().count(&Query::new("*.c").min("2020"))?, 1);
/// live.commit()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct LiveIndex {
    index: Index,
    writer: Arc<Mutex<Writer>>,
    value_type: ValueType,
    columns: Vec<Column>,
    abbrev: Option<u8>,
    excluded: PathTest,
    /// The trie that takes keys.
    active: SharedTrie,
    /// The one before it, until its level is known to be published.
    full: Option<SharedTrie>,
    overflow: Option<JoinHandle<Result<()>>>,
    most_keys: usize,
    most_bytes: usize,
    scratch: [Vec<u8>; 2],
}

impl LiveIndex {
    /// Makes an index with no keys, in a folder that is missing or empty.
    pub fn create(
        folder: impl AsRef<Path>,
        value_type: ValueType,
        options: &WriteOptions,
    ) -> Result<Self> {
        let folder = folder.as_ref();
        let mut writer = Writer::create(folder, value_type, options)?;
        if folder.join(rscas_core::format::ENTRY_FILE).exists() {
            let cause = "there is an index here already; open it, or replace it with a Builder";
            return Err(Error::new(ErrorCode::BadArgument, cause)
                .within(rscas_core::message::shown(folder)));
        }
        writer.publish_draft()?;
        Ok(Self::over(writer, options))
    }

    /// Opens an index for writing. It fails with the code `Locked` if another writer has it.
    pub fn open(folder: impl AsRef<Path>, options: &WriteOptions) -> Result<Self> {
        Writer::open(folder.as_ref(), options).map(|writer| Self::over(writer, options))
    }

    pub(crate) fn over(writer: Writer, options: &WriteOptions) -> Self {
        let (index, active) = (writer.index.clone(), SharedTrie::default());
        index.change(|snapshot| snapshot.residents.push(active.resident()));
        Self {
            value_type: index.snapshot().entry.value_type,
            columns: writer.columns().to_vec(),
            abbrev: index.info().abbrev,
            excluded: writer.exclusions.test(),
            index,
            writer: Arc::new(Mutex::new(writer)),
            active,
            full: None,
            overflow: None,
            most_keys: options.memory_keys,
            most_bytes: (options.memory / 4).min(MAX_TRIE_BYTES),
            scratch: Default::default(),
        }
    }

    /// The index to query, which sees every key as soon as it is inserted. Clone it for other threads.
    pub fn index(&self) -> &Index {
        &self.index
    }

    /// Adds a key, and returns whether it is new. A missing leading `/` is added.
    ///
    /// A key that was removed comes back. One that the index [excludes](WriteOptions::exclude) is
    /// left out, and is not new.
    ///
    /// It waits for the disk only when the trie is full and the one before is still being written.
    /// After an error this key is not in the index, and all earlier ones are.
    pub fn insert(
        &mut self,
        path: impl AsRef<[u8]>,
        value: impl Into<Value>,
        reference: impl AsRef<[u8]>,
    ) -> Result<bool> {
        self.insert_row(path, value, reference, &[])
    }

    /// The same, with a cell for each of the index's columns. Those left off the end are missing.
    pub fn insert_row(
        &mut self,
        path: impl AsRef<[u8]>,
        value: impl Into<Value>,
        reference: impl AsRef<[u8]>,
        cells: &[Cell],
    ) -> Result<bool> {
        if self.excluded.excludes(path.as_ref()) {
            return Ok(false);
        }
        let cells = conform_cells(cells, &self.columns)?;
        self.insert_if(path.as_ref(), value.into(), reference.as_ref(), &cells, |_, _| Ok(true))
    }

    /// Adds a key that is not excluded, if it is new and `admits` agrees.
    pub(crate) fn insert_if(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
        admits: impl FnOnce(&Snapshot, Key) -> Result<bool>,
    ) -> Result<bool> {
        if self.is_full() {
            self.finish_overflow()?;
            self.start_overflow();
        }
        let [rooted, packed] = &mut self.scratch;
        packed.clear();
        pack_abbreviated(reference, self.abbrev, packed)?;
        rscas_core::row::widen(packed, cells)?;
        let value = conform(value, self.value_type)?.ordinal();
        let key = Key { path: rooted_path(path, rooted)?, value, tail: packed };
        let snapshot = self.index.snapshot();
        // Once the full trie is a level, its memory is of no more use.
        self.full.take_if(|_| snapshot.residents.len() == 1);
        let is_known = self.full.as_ref().is_some_and(|full| full.read().contains(key))
            || snapshot.stores(key)?;
        let is_new = !is_known && admits(&snapshot, key)? && self.active.write().add(key);
        Ok(is_new)
    }

    /// Makes every key so far durable. After an error, the keys are still here and it may be tried again.
    pub fn commit(&mut self) -> Result<()> {
        self.finish_overflow()?;
        if self.active.read().key_count() > 0 {
            self.freeze();
            self.finish_overflow()?;
        }
        lock(&self.writer).publish_draft()
    }

    /// Commits, and then removes the keys that match the patterns, bounds and conditions of `query`. Returns how
    /// many there were. Afterwards no file of the index holds them, only a hash of each, by which
    /// `rscas add` holds them back. Format 1 refuses to remember more than 50,000 keys of a history.
    pub fn remove(&mut self, query: &Query) -> Result<u64> {
        self.commit()?;
        lock(&self.writer).remove(query)
    }

    /// Commits, and then merges all levels into one.
    pub fn merge(&mut self) -> Result<()> {
        self.commit()?;
        lock(&self.writer).merge()
    }

    /// Commits, and then rewrites the index in the newest format, as one level. Returns false if it
    /// was in that format. Readers of an older release can no longer open it.
    pub fn upgrade(&mut self) -> Result<bool> {
        self.commit()?;
        lock(&self.writer).upgrade(&IndexWishes::default())
    }

    /// Commits, and then lends out the writer.
    pub(crate) fn writer(&mut self) -> Result<MutexGuard<'_, Writer>> {
        self.commit().map(|()| lock(&self.writer))
    }

    fn is_full(&self) -> bool {
        let trie = self.active.read();
        trie.key_count() >= self.most_keys || trie.weight() >= self.most_bytes
    }

    /// Puts a fresh trie after the active one, and returns that one.
    fn freeze(&mut self) -> SharedTrie {
        let fresh = SharedTrie::default();
        self.index.change(|snapshot| snapshot.residents.push(fresh.resident()));
        self.full.insert(std::mem::replace(&mut self.active, fresh)).clone()
    }

    fn start_overflow(&mut self) {
        let (full, writer, capacity) = (self.freeze(), self.writer.clone(), self.most_keys);
        // With no thread to be had, the trie is written when it is next waited for.
        self.overflow =
            std::thread::Builder::new().spawn(move || lock(&writer).flush(&full, capacity)).ok();
    }

    /// Waits until the active trie is the only one. A write that failed is reported, and tried again next time.
    pub(crate) fn finish_overflow(&mut self) -> Result<()> {
        if let Some(thread) = self.overflow.take() {
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
        }
        if let Some(full) = self.full.as_ref().filter(|_| self.index.snapshot().residents.len() > 1)
        {
            lock(&self.writer).flush(full, self.most_keys)?;
        }
        self.full = None;
        Ok(())
    }
}

impl Drop for LiveIndex {
    fn drop(&mut self) {
        _ = self.overflow.take().map(JoinHandle::join);
    }
}
