//! Takes keys as they arrive, and commits them on a timer.

use crate::inspect::Takedowns;
use crate::levels::{Tally, Update, Writer};
use crate::sort::{Sink, Sorter};
use crate::{Error, ErrorCode, LiveIndex, Result, Value, ValueType, WriteOptions};
use rscas_core::column::CellRef;
use rscas_core::destination::{Destination, KeySink};
use rscas_core::internal::ErrorExt;
use rscas_core::key::Key;
use rscas_core::sync::lock;
use rscas_reader::internal::Snapshot;
use rscas_sources::Stop;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

/// With a shorter period, the timer would keep the reading from the lock.
const SHORTEST_PERIOD: Duration = Duration::from_millis(10);

/// A destination that the reading inserts into while a timer's thread commits.
pub(super) struct Follower(Mutex<FollowedIndex>);

impl Follower {
    /// Starts to follow. With no `value_type`, the keys of the first commit settle the type.
    pub fn new(
        mut writer: Writer,
        value_type: Option<ValueType>,
        options: &WriteOptions,
        update: Update<'static>,
    ) -> Result<Self> {
        writer.publish_draft()?;
        let mut index = FollowedIndex {
            untyped: None,
            live: None,
            options: options.clone(),
            update,
            removed_keys: RemovedKeys::default(),
            tally: Tally::default(),
        };
        match value_type {
            Some(_) => index.live = Some(LiveIndex::over(writer, options)),
            None => index.untyped = Some(UntypedIndex::new(writer)),
        }
        Ok(Self(Mutex::new(index)))
    }

    /// Runs `read`, and commits once in each period until it returns.
    ///
    /// If a commit fails, this stops the reading and returns that commit's error.
    pub fn commit_during<T>(
        &self,
        period: Duration,
        stop: &Stop,
        read: impl FnOnce() -> T,
    ) -> Result<T> {
        std::thread::scope(|scope| {
            // Nothing is sent. Dropping the sender wakes the timer, even if `read` panics.
            let (sender, receiver) = mpsc::channel();
            let timer = scope.spawn(move || self.run_timer(period, stop, &receiver));
            let outcome = read();
            drop(sender);
            timer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
            Ok(outcome)
        })
    }

    fn run_timer(&self, period: Duration, stop: &Stop, reading: &Receiver<()>) -> Result<()> {
        while reading.recv_timeout(period.max(SHORTEST_PERIOD)) == Err(RecvTimeoutError::Timeout) {
            let mut index = lock(&self.0);
            if let Err(error) = index.commit() {
                // Keys that are still on their way must not start another write after this one.
                index.live = None;
                // The reading may be waiting for input that never comes.
                stop.request();
                return Err(error);
            }
        }
        Ok(())
    }

    /// Commits the last keys. Returns the live index, unless no key came to settle its type.
    pub fn finish(self) -> Result<(Option<LiveIndex>, Tally)> {
        let mut index = lock(&self.0);
        index.commit()?;
        Ok((index.live.take(), index.tally))
    }
}

impl Destination for Follower {
    fn threads(&self) -> usize {
        1
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        Box::new(self)
    }
}

impl KeySink for &Follower {
    fn push(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
    ) -> Result<()> {
        lock(&self.0).insert(path, value, reference, cells)
    }

    fn finish(self: Box<Self>) -> Result<()> {
        Ok(())
    }
}

/// The index that takes the keys. It is untyped or live, and neither once a commit has failed.
struct FollowedIndex {
    untyped: Option<UntypedIndex>,
    live: Option<LiveIndex>,
    options: WriteOptions,
    update: Update<'static>,
    removed_keys: RemovedKeys,
    tally: Tally,
}

impl FollowedIndex {
    fn insert(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
    ) -> Result<()> {
        if let Some(untyped) = &mut self.untyped {
            untyped.sink.push(path, value, reference, cells)?;
            untyped.has_keys = true;
            return Ok(());
        }
        let Some(live) = &mut self.live else {
            return Err(Error::new(ErrorCode::Io, "an earlier commit failed"));
        };
        let mut was_removed = false;
        let admits = |snapshot: &Snapshot, key: Key| {
            let entry = &snapshot.entry;
            was_removed = self.removed_keys.contains(snapshot, key)?;
            if was_removed && self.update.holds_back(key, entry.value_type, entry.abbrev()) {
                self.tally.held_back += 1;
                return Ok(false);
            }
            Ok(true)
        };
        if live.insert_if(path, value, reference, cells, admits)? {
            self.tally.added += 1;
            self.tally.returned += u64::from(was_removed);
        }
        Ok(())
    }

    fn commit(&mut self) -> Result<()> {
        if let Some(mut untyped) = self.untyped.take_if(|untyped| untyped.has_keys) {
            untyped.sink.flush()?;
            self.tally = untyped.writer.update(&untyped.sorter, self.update)?;
            self.live = Some(LiveIndex::over(untyped.writer, &self.options));
        }
        match &mut self.live {
            Some(live) => live.commit(),
            None => Ok(()),
        }
    }
}

/// An empty index whose type is open. A live index needs a type, so the first keys wait in a sorter,
/// which settles the type as it does for a plain `add`.
struct UntypedIndex {
    sink: Sink,
    sorter: Sorter,
    writer: Writer,
    has_keys: bool,
}

impl UntypedIndex {
    fn new(writer: Writer) -> Self {
        let sorter = writer.stage(None);
        Self { sink: sorter.new_sink(), sorter, writer, has_keys: false }
    }
}

/// The keys that the index remembers as removed. They are opened anew for each version, since a
/// commit may replace the parts that hold them.
#[derive(Default)]
struct RemovedKeys {
    /// The identity of the version that `takedowns` belongs to.
    identity: (u64, u64),
    takedowns: Option<Takedowns>,
}

impl RemovedKeys {
    fn contains(&mut self, snapshot: &Snapshot, key: Key) -> Result<bool> {
        let entry = &snapshot.entry;
        if self.identity != entry.identity {
            self.identity = entry.identity;
            self.takedowns = None;
        }
        let takedowns = match &mut self.takedowns {
            Some(takedowns) => takedowns,
            None => self.takedowns.insert(Takedowns::read(snapshot)?),
        };
        Ok(takedowns.find(key, entry.value_type)?.is_some())
    }
}
