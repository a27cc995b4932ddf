//! Shares the files among the workers.
//!
//! A worker takes a file of its own while there are any, since decompression is serial within a
//! file. After that it helps with the tables that others are still reading.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, PoisonError};

use crate::list::Source;
use crate::open::{Opening, Table};
use crate::options::SourceOptions;
use crate::report::{Findings, SourceContext};
use crate::worker::{Failure, Worker, first_failure, on_each};
use rscas_core::internal::ErrorExt;
use rscas_core::progress::Measure;
use rscas_core::sync::lock;
use rscas_core::{Error, Result};

type Shared<'a> = Arc<(&'a Source, Table<'a>)>;

struct Queue<'a> {
    unopened: VecDeque<&'a Source>,
    /// How many files are being opened, and may turn out to be tables that need help.
    opening: usize,
    tables: VecDeque<Shared<'a>>,
}

struct Pool<'a> {
    options: &'a SourceOptions,
    context: &'a SourceContext,
    queue: Mutex<Queue<'a>>,
    opened: Condvar,
    failed: AtomicBool,
    findings: Mutex<&'a mut Findings>,
}

enum Task<'a> {
    Open(&'a Source),
    Help(Shared<'a>),
}

/// Reads every source that is a file.
pub(super) fn read<'a>(
    files: Vec<&'a Source>,
    options: &'a SourceOptions,
    context: &'a SourceContext,
    workers: &mut [Worker],
    findings: &'a mut Findings,
) -> Result<()> {
    if files.is_empty() {
        return Ok(());
    }
    let total_bytes = files.iter().map(|file| file.stored_bytes).sum();
    context.progress.start("reading", Measure::Bytes, total_bytes);
    let pool = Pool {
        options,
        context,
        queue: Mutex::new(Queue { unopened: files.into(), opening: 0, tables: VecDeque::new() }),
        opened: Condvar::new(),
        failed: AtomicBool::new(false),
        findings: Mutex::new(findings),
    };
    let outcomes = on_each(workers, |worker| {
        pool.work(worker).inspect_err(|_| pool.failed.store(true, Ordering::Relaxed))
    });
    first_failure(outcomes)
}

impl<'a> Pool<'a> {
    fn work(&self, worker: &mut Worker) -> std::result::Result<(), Failure> {
        let failure = |source: &Source, line, error: Error| {
            ((source.position, line), error.within(&source.shown))
        };
        let mut chunk = Vec::new();
        while let Some(task) = self.next_task() {
            let table = match task {
                Task::Help(table) => Some(table),
                Task::Open(source) => {
                    let Self { options, context, findings, .. } = self;
                    let opened = Opening { source, options, context, findings }.open(worker);
                    let opened = opened.map(|table| table.map(|table| Arc::new((source, table))));
                    let mut queue = lock(&self.queue);
                    queue.opening -= 1;
                    queue.tables.extend(opened.iter().flatten().cloned());
                    self.opened.notify_all();
                    opened.map_err(|error| failure(source, 0, error))?
                }
            };
            let Some(table) = table else { continue };
            let mut has_more = true;
            while has_more && !self.failed.load(Ordering::Relaxed) {
                has_more = table
                    .1
                    .read_piece(&mut chunk, worker)
                    .map_err(|(line, error)| failure(table.0, line, error))?;
            }
            lock(&self.queue).tables.retain(|other| !Arc::ptr_eq(other, &table));
        }
        Ok(())
    }

    fn next_task(&self) -> Option<Task<'a>> {
        let mut queue = lock(&self.queue);
        while !self.failed.load(Ordering::Relaxed) {
            if let Some(source) = queue.unopened.pop_front() {
                queue.opening += 1;
                return Some(Task::Open(source));
            }
            if let Some(table) = queue.tables.pop_front() {
                // To the back, so that helpers spread over the tables.
                queue.tables.push_back(Arc::clone(&table));
                return Some(Task::Help(table));
            }
            if queue.opening == 0 {
                break;
            }
            queue = self.opened.wait(queue).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}
