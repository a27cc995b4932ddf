//! Runs a trie's jobs on every core, and writes their blocks in the order of the jobs.

use super::piece::{Coding, Item, Piece};
use crate::Result;
use crate::directory::{Forest, Spool, Tree};
use crate::layout::{Layout, Partitioning};
use crate::publish::{Folder, PartWriter};
use rscas_core::format::{Location, Split};
use rscas_core::progress::Progress;
use rscas_core::sync::lock;
use std::collections::{BTreeMap, VecDeque};
use std::sync::{Condvar, Mutex, PoisonError};

/// How many finished pieces, for each worker, may wait for an earlier one.
const BACKLOG: usize = 2;

/// The end of the pipeline, which one worker at a time may use.
struct Output<'a> {
    parts: PartWriter<'a>,
    /// How many blocks are written.
    blocks: u64,
    /// The items of each piece that is written, and its number of blocks, until those are located.
    unlocated: VecDeque<(Vec<Item>, usize)>,
    locations: VecDeque<Location>,
    /// The subtrees that a later piece may yet become the parent of.
    open: Forest,
    /// Whether that happens, as it does with the paper's partitioning.
    is_nested: bool,
    spool: Spool<'a>,
    waiting: BTreeMap<usize, Piece<'a>>,
    next_job: usize,
    has_failed: bool,
}

impl Output<'_> {
    /// Writes the pieces whose turn has come. Returns how many keys they held.
    fn write_ready(&mut self) -> Result<u64> {
        let mut written = 0;
        while let Some(piece) = self.waiting.remove(&self.next_job) {
            self.next_job += 1;
            self.unlocated.push_back((piece.items, piece.blocks.len()));
            for block in piece.blocks {
                self.parts.append(&block.payload)?;
                for follow_up in block.follow_ups {
                    follow_up(self.blocks)?;
                }
                self.blocks += 1;
            }
            written += piece.keys;
        }
        self.locations.extend(self.parts.take_located());
        self.locate().map(|()| written)
    }

    /// Moves the pieces whose parts are complete into the directory.
    fn locate(&mut self) -> Result<()> {
        while self.unlocated.front().is_some_and(|(_, blocks)| *blocks <= self.locations.len()) {
            let Forest { tree, roots } = &mut self.open;
            for item in self.unlocated.pop_front().unwrap_or_default().0 {
                let node = match item {
                    Item::Block(extent) => {
                        self.locations.pop_front().map(|at| tree.add(extent.at(at)))
                    }
                    Item::Node(split, count) => {
                        Some(tree.join(split, false, roots.split_off(roots.len() - count)))
                    }
                };
                roots.extend(node);
            }
            if !self.is_nested {
                self.spool.push(std::mem::take(&mut self.open))?;
            }
        }
        Ok(())
    }

    /// Completes the parts, and makes the directory.
    fn into_tree(mut self) -> Result<Option<Tree>> {
        self.parts.close()?;
        self.write_ready()?;
        if self.is_nested { Ok(self.open.into_tree(Split::Value)) } else { self.spool.finish() }
    }
}

pub(super) struct Pipeline<'a> {
    pub coding: Coding<'a>,
    pub folder: &'a Folder,
    pub layout: &'a Layout,
    pub progress: &'a Progress,
    pub threads: usize,
    /// About how many blocks there will be.
    pub blocks: usize,
}

impl Pipeline<'_> {
    /// Returns the trie, unless there was no job. Subtrees left with no parent go under one of `split`.
    pub fn run<Job>(
        &self,
        split: Split,
        next: impl FnMut() -> Result<Option<Job>> + Send,
        encode: impl Fn(Job, &mut Piece) + Sync,
    ) -> Result<Option<Tree>> {
        // The source of jobs, and how many it has given.
        let input = Mutex::new((next, 0));
        let turn = Condvar::new();
        let output = Mutex::new(Output {
            parts: PartWriter::new(self.folder, self.layout),
            blocks: 0,
            unlocated: VecDeque::new(),
            locations: VecDeque::new(),
            open: Forest::default(),
            is_nested: split == Split::Value && self.layout.partitioning != Partitioning::Ranges,
            spool: Spool::new(self.folder, self.layout, split, self.blocks),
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
            let Some(job) = job else { return Ok(()) };
            let mut piece = Piece::new(self.coding);
            encode(job, &mut piece);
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
            self.progress.advance(out.write_ready().inspect_err(|_| out.has_failed = true)?);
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
            helpers.into_iter().map(crate::threads::join).fold(own, Result::and)
        })?;
        output.into_inner().unwrap_or_else(PoisonError::into_inner).into_tree()
    }
}
