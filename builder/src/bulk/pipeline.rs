//! Runs a trie's jobs on every core, and writes their blocks in the order of the jobs.

use crate::directory::{Forest, Spool, Tree};
use crate::layout::{Layout, Partitioning};
use crate::publish::{Deflater, Folder, PartWriter};
use crate::sort::PostingSorter;
use crate::{Result, ValueType};
use rscas_core::format::grams::{MAX_NUMBERED_BLOCKS, Posting};
use rscas_core::format::{Location, Outline, OutlineBody, Split, annex, encode_block};
use rscas_core::key::Key;
use rscas_core::progress::Progress;
use rscas_core::sum::Exact;
use rscas_core::sync::lock;
use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::sync::{Condvar, Mutex, PoisonError};

/// How many finished pieces, for each worker, may wait for an earlier one.
const BACKLOG: usize = 2;

thread_local! {
    static DEFLATER: RefCell<Deflater> = RefCell::new(Deflater::quick());
}

/// What the directory says of a block, apart from where it lies.
struct Extent {
    keys: u64,
    values: (u64, u64),
    sum: Option<Exact>,
    low: Vec<u8>,
    high: Vec<u8>,
}

enum Item {
    Block(Extent),
    /// The parent of so many of the subtrees before it.
    Node(Split, usize),
}

/// What a job comes to: blocks, and inner nodes after their children.
#[derive(Default)]
pub(super) struct Piece {
    items: Vec<Item>,
    payloads: Vec<Vec<u8>>,
    /// Those of each block, if the gram index covers the trie.
    pub postings: Vec<Vec<Posting>>,
    keys: u64,
    /// The type of the values, if the directory has their sums.
    summed: Option<ValueType>,
}

impl Piece {
    /// Adds a block of an annex. Each of its paths stands for all that start with it.
    pub fn annex_block(&mut self, keys: &[Key]) {
        // Numbered, the pairs are in the order of the paths, and cost next to nothing.
        self.block(
            &keys.iter().zip(0..).map(|(key, value)| Key { value, ..*key }).collect::<Vec<_>>(),
        );
        if let Some(Item::Block(Extent { high, .. })) = self.items.last_mut() {
            high.pop();
            high.push(annex::BEYOND);
        }
    }

    /// Adds a block of keys that are in ascending order.
    pub fn block(&mut self, keys: &[Key]) {
        let (Some(first), Some(last)) = (keys.first(), keys.last()) else { return };
        self.payloads.push(DEFLATER.with_borrow_mut(|deflater| encode_block(keys, deflater)));
        self.keys += keys.len() as u64;
        self.items.push(Item::Block(Extent {
            keys: keys.len() as u64,
            values: keys
                .iter()
                .fold((u64::MAX, 0), |(min, max), key| (min.min(key.value), max.max(key.value))),
            sum: self.summed.map(|value_type| {
                let mut sum = Exact::default();
                keys.iter().for_each(|key| sum.add_value(value_type, key.value));
                sum
            }),
            low: first.path.to_vec(),
            high: [last.path, &[0]].concat(),
        }));
    }

    /// Makes a node of the last `children` subtrees.
    pub fn node(&mut self, split: Split, children: usize) {
        self.items.push(Item::Node(split, children));
    }
}

struct Output<'a> {
    parts: PartWriter<'a>,
    postings: Option<&'a mut PostingSorter>,
    blocks: u64,
    /// The items of each piece that is written, and its number of blocks, until those are located.
    unlocated: VecDeque<(Vec<Item>, usize)>,
    locations: VecDeque<Location>,
    /// The subtrees that a later piece may yet become the parent of.
    open: Forest,
    /// Whether that happens, as it does with the paper's partitioning.
    is_nested: bool,
    spool: Spool<'a>,
    waiting: BTreeMap<usize, Piece>,
    next_job: usize,
    has_failed: bool,
}

impl Output<'_> {
    /// Writes the pieces whose turn has come. Returns how many keys they held.
    fn write_ready(&mut self) -> Result<u64> {
        let mut written = 0;
        while let Some(piece) = self.waiting.remove(&self.next_job) {
            self.next_job += 1;
            piece.payloads.iter().try_for_each(|payload| self.parts.append(payload))?;
            for (postings, block) in piece.postings.iter().zip(self.blocks..MAX_NUMBERED_BLOCKS) {
                let Some(sorter) = &mut self.postings else { break };
                postings.iter().try_for_each(|posting| sorter.push(posting.shifted(block)))?;
            }
            self.blocks += piece.payloads.len() as u64;
            written += piece.keys;
            self.unlocated.push_back((piece.items, piece.payloads.len()));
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
                    Item::Block(Extent { keys, values: (min, max), sum, low, high }) => {
                        self.locations.pop_front().map(|at| {
                            let (bytes, body) = (at.length.into(), OutlineBody::Block(at));
                            tree.add(Outline {
                                keys,
                                blocks: 1,
                                bytes,
                                min,
                                max,
                                sum,
                                low,
                                high,
                                body,
                            })
                        })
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
    pub folder: &'a Folder,
    pub layout: &'a Layout,
    pub progress: &'a Progress,
    pub threads: usize,
    /// About how many blocks there will be.
    pub blocks: usize,
    /// The type of the values, if the directory has their sums.
    pub summed: Option<ValueType>,
}

impl Pipeline<'_> {
    /// Returns the trie, unless there was no job. Subtrees left with no parent go under one of `split`.
    /// The postings of its blocks go to `postings`.
    pub fn run<Job>(
        &self,
        split: Split,
        postings: Option<&mut PostingSorter>,
        next: impl FnMut() -> Result<Option<Job>> + Send,
        encode: impl Fn(Job, Piece) -> Piece + Sync,
    ) -> Result<Option<Tree>> {
        let (input, turn) = (Mutex::new((next, 0)), Condvar::new());
        let output = Mutex::new(Output {
            parts: PartWriter::new(self.folder, self.layout),
            postings,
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
            let piece = encode(job, Piece { summed: self.summed, ..Piece::default() });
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
