//! Turns commits into keys: each worker runs a `git diff-tree` of its own over a shared list.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStdin, ChildStdout};
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, Sender};

use rscas_core::internal::ErrorExt;
use rscas_core::key::MAX_PATH_BYTES;

use super::columns::GitColumns;
use super::command::{Git, failure};
use super::commits::{Commit, Commits};
use crate::list::Source;
use crate::refusal::bad_input;
use crate::report::SourceContext;
use crate::worker::Worker;
use rscas_core::sync::lock;
use rscas_core::{Result, Value};

/// Neighbouring commits share most of their trees, which a process then finds in its cache.
const BATCH_COMMITS: usize = 1024;
/// `--always` prints the id of an empty commit too, so that the output keeps step with the input.
const DIFF_TREE: [&str; 11] = [
    "diff-tree",
    "--stdin",
    "--always",
    "--root",
    "-r",
    "-z",
    "--name-status",
    "--no-renames",
    "--ignore-submodules=none",
    "--no-ext-diff",
    "--no-textconv",
];

/// What the workers on one repository share.
pub(super) struct Changes<'a> {
    pub(super) git: &'a Git,
    pub(super) source: &'a Source,
    /// Emptied by a worker that fails, which stops the others.
    pub(super) commits: Mutex<Option<Commits>>,
    pub(super) columns: &'a GitColumns,
    pub(super) context: &'a SourceContext,
}

impl Changes<'_> {
    /// Pushes the keys of commits until none is left.
    pub(super) fn read(&self, worker: &mut Worker) -> Result<()> {
        self.diff(worker).inspect_err(|_| *lock(&self.commits) = None)
    }

    fn next_batch(&self) -> Result<Vec<Commit>> {
        lock(&self.commits).as_mut().map_or(Ok(Vec::new()), |commits| commits.take(BATCH_COMMITS))
    }

    fn diff(&self, worker: &mut Worker) -> Result<()> {
        let first = self.next_batch()?;
        if first.is_empty() {
            return Ok(());
        }
        std::thread::scope(|scope| {
            // Within the scope, so that an error ends git and with it a feeder that is blocked.
            let (format, mut arguments) = (self.columns.format(), DIFF_TREE.to_vec());
            if self.columns.texts() > 0 {
                arguments.extend([&format, "--encoding=UTF-8"]);
            }
            arguments.extend(self.git.paths());
            let (process, input, output) = self.git.spawn(&arguments)?;
            // The pipe bounds this queue. A bound of its own could deadlock with git's buffers.
            let (sender, receiver) = mpsc::channel();
            let feeder = scope.spawn(move || self.feed(first, input, &sender));
            let is_complete = self.push_keys(output, receiver, worker)?;
            process.finish()?;
            feeder.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
            if is_complete { Ok(()) } else { Err(failure("diff-tree left out a commit")) }
        })
    }

    fn feed(
        &self,
        mut batch: Vec<Commit>,
        mut input: ChildStdin,
        sender: &Sender<Vec<Commit>>,
    ) -> Result<()> {
        while !batch.is_empty() {
            let mut request = String::new();
            for commit in &batch {
                request.push_str(&commit.id);
                request.extend(commit.mainline.iter().flat_map(|parent| [" ", parent]));
                request.push('\n');
            }
            // If the reader or git has stopped, the reader reports why.
            if sender.send(batch).is_err() || input.write_all(request.as_bytes()).is_err() {
                break;
            }
            batch = self.next_batch()?;
        }
        Ok(())
    }

    /// Reads a commit's id and texts, then a status letter and a path for each change, all ending
    /// in NUL. Says whether every commit that was asked for came.
    fn push_keys(
        &self,
        output: ChildStdout,
        batches: Receiver<Vec<Commit>>,
        worker: &mut Worker,
    ) -> Result<bool> {
        let mut output = BufReader::with_capacity(64 << 10, output);
        let (mut field, mut texts) = (Vec::new(), vec![Vec::new(); self.columns.texts()]);
        let mut has_field = read_field(&mut output, &mut field)?;
        for batch in batches {
            for commit in &batch {
                self.context.stop.check()?;
                if !has_field {
                    return Ok(false);
                }
                if field != commit.id.as_bytes() {
                    return Err(failure(format_args!("diff-tree left out commit {}", commit.id)));
                }
                for text in &mut texts {
                    read_field(&mut output, text)?;
                }
                loop {
                    has_field = read_field(&mut output, &mut field)?;
                    // A line end sets the first change off from the texts.
                    let ([status] | [b'\n', status]) = field[..] else { break };
                    if !read_field(&mut output, &mut field)? {
                        break;
                    }
                    let cells =
                        self.columns.set(&mut worker.cells, &texts, self.columns.change(status));
                    self.push_key(cells, commit, &field, worker)?;
                }
            }
            self.context.progress.advance(batch.len() as u64);
        }
        Ok(!has_field)
    }

    fn push_key(
        &self,
        cells: Result<()>,
        commit: &Commit,
        path: &[u8],
        worker: &mut Worker,
    ) -> Result<()> {
        let outcome = cells.and_then(|()| match commit.time {
            Some(time) => worker.push(self.source, path, Value::Time(time), commit.id.as_bytes()),
            None => Err(bad_input("its date is missing or does not fit 64 bits")),
        });
        let outcome = outcome.map_err(|error| error.within(format_args!("commit {}", commit.id)));
        worker.end_row(outcome, self.source, 0)
    }
}

/// An overlong path is cut to a length that the sink still refuses.
fn read_field(output: &mut impl BufRead, field: &mut Vec<u8>) -> Result<bool> {
    field.clear();
    let length = output.take(2 * MAX_PATH_BYTES as u64).read_until(0, field).map_err(failure)?;
    if field.pop_if(|byte| *byte == 0).is_none() {
        output.skip_until(0).map_err(failure)?;
    }
    Ok(length > 0)
}
