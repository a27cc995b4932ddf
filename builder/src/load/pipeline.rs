//! Runs a trie's jobs on every core, and writes their blocks in the order of the jobs.

use super::{Deflater, Loader, Tree};
use crate::store::PartWriter;
use crate::{Result, lock};
use rscas_core::format::{Outline, OutlineBody, Split, encode_block};
use rscas_core::key::Key;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, PoisonError};

/// How many finished pieces, for each worker, may wait for an earlier one.
const BACKLOG: usize = 2;

thread_local! {
    static DEFLATER: RefCell<Deflater> = RefCell::new(Deflater::quick());
}

struct EncodedBlock {
    payload: Vec<u8>,
    keys: u64,
    values: (u64, u64),
    low: Vec<u8>,
    high: Vec<u8>,
}

enum Item {
    Block(EncodedBlock),
    Node(Split, usize),
}

/// What a job comes to: blocks, and inner nodes after their children.
#[derive(Default)]
pub(super) struct Piece(Vec<Item>);

impl Piece {
    /// Adds a block of keys that are in ascending order.
    pub fn block(&mut self, keys: &[Key]) {
        let (Some(first), Some(last)) = (keys.first(), keys.last()) else { return };
        self.0.push(Item::Block(EncodedBlock {
            payload: DEFLATER.with_borrow_mut(|deflater| encode_block(keys, deflater)),
            keys: keys.len() as u64,
            values: keys
                .iter()
                .fold((u64::MAX, 0), |(min, max), key| (min.min(key.value), max.max(key.value))),
            low: first.path.to_vec(),
            high: [last.path, &[0]].concat(),
        }));
    }

    /// Makes a node of the last `children` subtrees.
    pub fn node(&mut self, split: Split, children: usize) {
        self.0.push(Item::Node(split, children));
    }
}

struct Output<'a> {
    parts: PartWriter<'a>,
    tree: Tree,
    /// The subtrees that have no parent yet.
    orphans: Vec<usize>,
    waiting: BTreeMap<usize, Piece>,
    next_job: usize,
    has_failed: bool,
}

impl Output<'_> {
    fn write_ready(&mut self) -> Result<u64> {
        let mut written = 0;
        while let Some(piece) = self.waiting.remove(&self.next_job) {
            self.next_job += 1;
            for item in piece.0 {
                let node = match item {
                    Item::Block(EncodedBlock { payload, keys, values: (min, max), low, high }) => {
                        let location = self.parts.append(&payload)?;
                        let (bytes, body) = (location.length.into(), OutlineBody::Block(location));
                        written += keys;
                        self.tree.add(Outline { keys, blocks: 1, bytes, min, max, low, high, body })
                    }
                    Item::Node(split, count) => {
                        let children = self.orphans.split_off(self.orphans.len() - count);
                        self.tree.join(split, false, children)
                    }
                };
                self.orphans.push(node);
            }
        }
        Ok(written)
    }
}

pub(super) struct Pipeline<'a> {
    pub loader: &'a Loader<'a>,
    pub threads: usize,
}

impl Pipeline<'_> {
    /// Returns the trie, unless there was no job. Subtrees left with no parent go under one of `split`.
    pub fn run<Job>(
        &self,
        split: Split,
        next: impl FnMut() -> Result<Option<Job>> + Send,
        encode: impl Fn(Job) -> Piece + Sync,
    ) -> Result<Option<Tree>> {
        let (input, turn) = (Mutex::new((next, 0)), Condvar::new());
        let output = Mutex::new(Output {
            parts: PartWriter::new(self.loader.folder, &self.loader.layout),
            tree: Tree::default(),
            orphans: Vec::new(),
            waiting: BTreeMap::new(),
            next_job: 0,
            has_failed: false,
        });
        let work = || loop {
            let (job, number) = {
                let (next, number) = &mut *lock(&input);
                *number += 1;
                (next()?, *number - 1)
            };
            let Some(piece) = job.map(&encode) else { return Ok(()) };
            let is_far_ahead = |out: &mut Output| {
                !out.has_failed && number > out.next_job + BACKLOG * self.threads
            };
            let mut out = turn
                .wait_while(lock(&output), is_far_ahead)
                .unwrap_or_else(PoisonError::into_inner);
            if out.has_failed {
                return Ok(());
            }
            out.waiting.insert(number, piece);
            self.loader.progress.inc(out.write_ready().inspect_err(|_| out.has_failed = true)?);
            turn.notify_all();
        };
        let work_or_stop_all = || -> Result<()> {
            work().inspect_err(|_| {
                lock(&output).has_failed = true;
                turn.notify_all();
            })
        };
        std::thread::scope(|scope| {
            let helpers: Vec<_> =
                (1..self.threads).map(|_| scope.spawn(work_or_stop_all)).collect();
            let own = work_or_stop_all();
            helpers.into_iter().map(crate::join).fold(own, Result::and)
        })?;
        let Output { parts, mut tree, orphans, .. } =
            output.into_inner().unwrap_or_else(PoisonError::into_inner);
        if orphans.is_empty() {
            return Ok(None);
        }
        tree.settle(&parts.finish()?);
        tree.join(split, false, orphans);
        Ok(Some(tree))
    }
}
