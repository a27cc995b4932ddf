//! `add --commit-every`: takes keys as they come, and commits on a timer.

use crate::command::terminal::say;
use crate::inspect::Takedowns;
use crate::levels::{Tally, Update, Writer};
use crate::sort::{Sink, Sorter};
use crate::{LiveIndex, Result, Value, ValueType, WriteOptions};
use rscas_core::column::CellRef;
use rscas_core::key::Key;
use rscas_core::sync::lock;
use rscas_reader::internal::Snapshot;
use rscas_sources::{Destination, KeySink};
use std::sync::Mutex;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// Inserts what `read` finds. Whatever ends the reading, the keys that came before are committed:
/// the outer error is the commit's. It gives the index too, unless that never got a type.
pub(super) fn follow<T>(
    mut writer: Writer,
    value_type: Option<ValueType>,
    options: &WriteOptions,
    period: Duration,
    update: Update<'static>,
    read: impl FnOnce(&dyn Destination) -> T,
) -> Result<(T, Tally, Option<LiveIndex>)> {
    writer.publish_draft()?;
    let mut target = Target {
        untyped: None,
        live: None,
        options: options.clone(),
        update,
        takedowns: None,
        tally: Tally::default(),
    };
    match value_type {
        Some(_) => target.live = Some(LiveIndex::over(writer, options)),
        None => {
            let sorter = writer.stage(None);
            target.untyped =
                Some(Untyped { sink: sorter.new_sink(), sorter, writer, has_keys: false });
        }
    }
    let (target, (running, ended)) = (&Following(Mutex::new(target)), mpsc::channel::<()>());
    let outcome = std::thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(period.max(Duration::from_millis(10)))
                == Err(RecvTimeoutError::Timeout)
            {
                let mut target = lock(&target.0);
                if let Err(error) = target.commit() {
                    // The reader may be waiting for input that never comes, so it cannot be told.
                    say(&format!("error: {error}"));
                    std::process::exit(1);
                }
            }
        });
        let _running = running;
        read(target)
    });
    let mut target = lock(&target.0);
    target.commit().map(|()| (outcome, target.tally, target.live.take()))
}

/// An empty index. The keys of its first commit settle its type, as those of a plain `add` do.
struct Untyped {
    sink: Sink,
    sorter: Sorter,
    writer: Writer,
    has_keys: bool,
}

/// It is untyped at first, or live, and never both.
struct Target {
    untyped: Option<Untyped>,
    live: Option<LiveIndex>,
    options: WriteOptions,
    update: Update<'static>,
    /// With the identity of their version, since a commit may replace their parts.
    takedowns: Option<((u64, u64), Takedowns)>,
    tally: Tally,
}

impl Target {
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
        }
        let Some(live) = &mut self.live else { return Ok(()) };
        let mut was_removed = false;
        let admits = |snapshot: &Snapshot, key: Key| {
            let entry = &snapshot.entry;
            let current = match self.takedowns.take().filter(|(of, _)| *of == entry.identity) {
                Some(current) => current,
                None => (entry.identity, Takedowns::read(snapshot)?),
            };
            was_removed = self.takedowns.insert(current).1.find(key, entry.value_type)?.is_some();
            let is_held =
                was_removed && self.update.holds_back(key, entry.value_type, entry.abbrev());
            self.tally.held_back += u64::from(is_held);
            Ok(!is_held)
        };
        if live.insert_if(path, value, reference, cells, admits)? {
            self.tally.added += 1;
            self.tally.returned += u64::from(was_removed);
        }
        Ok(())
    }

    fn commit(&mut self) -> Result<()> {
        if let Some(mut first) = self.untyped.take_if(|untyped| untyped.has_keys) {
            first.sink.flush()?;
            self.tally = first.writer.update(&first.sorter, self.update)?;
            self.live = Some(LiveIndex::over(first.writer, &self.options));
        }
        self.live.iter_mut().try_for_each(LiveIndex::commit)
    }
}

struct Following(Mutex<Target>);

impl Destination for Following {
    fn threads(&self) -> usize {
        1
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        Box::new(self)
    }
}

impl KeySink for &Following {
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
