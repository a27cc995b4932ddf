//! `add --commit-every`: takes keys as they come, and commits on a timer.

use crate::command::terminal::say;
use crate::levels::Writer;
use crate::sort::{Sink, Sorter};
use crate::{LiveIndex, Result, Value, ValueType, WriteOptions};
use rscas_core::sync::lock;
use rscas_sources::{Destination, KeySink};
use std::sync::Mutex;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// Inserts what `read` finds. Whatever ends the reading, the keys that came before are committed:
/// the outer error is the commit's.
pub(super) fn follow<T>(
    mut writer: Writer,
    value_type: Option<ValueType>,
    options: &WriteOptions,
    period: Duration,
    read: impl FnOnce(&dyn Destination) -> T,
) -> Result<T> {
    writer.publish_draft()?;
    let mut target = Target { untyped: None, live: None, options: options.clone() };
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
    lock(&target.0).commit().map(|()| outcome)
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
}

impl Target {
    fn insert(&mut self, path: &[u8], value: Value, reference: &[u8]) -> Result<()> {
        if let Some(untyped) = &mut self.untyped {
            untyped.sink.push(path, value, reference)?;
            untyped.has_keys = true;
        }
        self.live.iter_mut().try_for_each(|live| live.insert(path, value, reference).map(drop))
    }

    fn commit(&mut self) -> Result<()> {
        if let Some(mut first) = self.untyped.take_if(|untyped| untyped.has_keys) {
            first.sink.flush()?;
            first.writer.add(&first.sorter)?;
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
    fn push(&mut self, path: &[u8], value: Value, reference: &[u8]) -> Result<()> {
        lock(&self.0).insert(path, value, reference)
    }

    fn finish(self: Box<Self>) -> Result<()> {
        Ok(())
    }
}
