//! The paper's bulk loading: ψ-partitioning at the discriminative byte, by value and path in turn.
//!
//! Partitioning is proactive: a partition learns its discriminative bytes while it is filled, so each
//! level of the trie reads its keys once. Partitions are tapes, which spill when memory is short. An
//! explicit stack stands in for recursion, since skewed keys make a trie thousands of nodes deep.

use super::buffer::{KeyBuffer, weight};
use super::piece::Piece;
use crate::Result;
use crate::layout::{Layout, Partitioning};
use crate::sort::tape::{Allowance, Spill, Tape, TapeWriter};
use crate::sort::{Merge, Resources};
use rscas_core::format::Split;
use rscas_core::key::{Key, MAX_PATH_BYTES, common_prefix};
use rscas_core::row::MAX_TAIL_BYTES;
use rscas_core::tail;
use std::collections::BTreeMap;
use std::sync::Arc;

const DEFAULT_LEAF_SIZE: usize = 4096;
/// A leaf that cannot be partitioned is stored in blocks of at least this many keys.
const MIN_OVERFLOW_KEYS: usize = 1024;

/// What is known of a set of keys.
#[derive(Clone, Copy, Default)]
struct Spread {
    keys: usize,
    /// The position of the discriminative byte in each dimension, if the keys differ there.
    in_path: Option<usize>,
    in_value: Option<usize>,
}

struct OpenPartition {
    tape: TapeWriter,
    spread: Spread,
}

impl OpenPartition {
    fn push(&mut self, key: Key) -> Result<()> {
        let (spread, last) = (&mut self.spread, self.tape.last());
        let earlier =
            |known: Option<usize>, at: usize| Some(known.map_or(at, |known| known.min(at)));
        if spread.keys > 0 && key.path != last.path {
            spread.in_path = earlier(spread.in_path, common_prefix(key.path, last.path));
        }
        if spread.keys > 0 && key.value != last.value {
            spread.in_value =
                earlier(spread.in_value, (key.value ^ last.value).leading_zeros() as usize / 8);
        }
        spread.keys += 1;
        self.tape.push(key)
    }
}

enum Chore {
    /// Keys to make a subtree of, partitioning first in this dimension.
    Load(Tape, Spread, Split),
    /// Tapes to store as one leaf, and how many blocks it has so far.
    Store(Vec<Tape>, usize),
    /// Makes a node of the last subtrees.
    Close(Split, usize),
}

/// One block's keys, and the nodes that end with it.
pub(super) struct Leaf {
    keys: KeyBuffer,
    closes: Vec<(Split, usize)>,
}

impl Leaf {
    pub fn encode(self, piece: &mut Piece) {
        let mut keys = self.keys.in_order();
        keys.sort_unstable();
        piece.block(&keys);
        for (split, children) in self.closes {
            piece.node(split, children);
        }
    }
}

/// The blocks of the trie, in pre-order.
pub(super) struct Leaves {
    chores: Vec<Chore>,
    leaf_size: usize,
    is_packed: bool,
    has_cells: bool,
    block_bytes: usize,
    spill: Arc<Spill>,
    allowance: Allowance,
}

impl Leaves {
    pub fn new(keys: &mut Merge, layout: &Layout, resources: &Resources) -> Result<Self> {
        let mut leaves = Self {
            chores: Vec::new(),
            leaf_size: layout.leaf_size.unwrap_or(DEFAULT_LEAF_SIZE),
            is_packed: layout.partitioning == Partitioning::Alternating,
            has_cells: false,
            block_bytes: layout.block_bytes(),
            spill: resources.spill.clone(),
            allowance: Allowance::new((resources.memory / 4).into()),
        };
        let mut root = leaves.open();
        while let Some(key) = keys.next()? {
            leaves.has_cells = tail::is_wide(key.tail);
            root.push(key)?;
        }
        leaves.chores.push(Chore::Load(root.tape.finish()?, root.spread, Split::Value));
        Ok(leaves)
    }

    fn open(&self) -> OpenPartition {
        OpenPartition {
            tape: TapeWriter::new(&self.spill, Some(&self.allowance)),
            spread: Spread::default(),
        }
    }

    pub fn next(&mut self) -> Result<Option<Leaf>> {
        let mut leaf = Leaf { keys: KeyBuffer::default(), closes: Vec::new() };
        while let Some(task) = self.chores.pop() {
            match task {
                Chore::Close(split, children) => leaf.closes.push((split, children)),
                task if leaf.keys.len() > 0 || !leaf.closes.is_empty() => {
                    self.chores.push(task);
                    break;
                }
                Chore::Load(tape, spread, split) => self.load(tape, spread, split)?,
                Chore::Store(tapes, blocks) => self.store(tapes, blocks, &mut leaf.keys)?,
            }
        }
        Ok((leaf.keys.len() > 0 || !leaf.closes.is_empty()).then_some(leaf))
    }

    fn load(&mut self, mut tape: Tape, spread: Spread, preferred: Split) -> Result<()> {
        let (split, position) = match (spread.in_value, spread.in_path) {
            (Some(at), in_path) if preferred == Split::Value || in_path.is_none() => {
                (Split::Value, at)
            }
            (_, Some(at)) => (Split::Path, at),
            _ => (Split::Unsorted, 0),
        };
        if spread.keys <= self.leaf_size || split == Split::Unsorted {
            self.chores.push(Chore::Store(vec![tape], 0));
            return Ok(());
        }
        let mut partitions = BTreeMap::new();
        while tape.advance()? {
            let key = tape.key();
            let byte = match split {
                Split::Value => key.value.to_be_bytes()[position],
                _ => key.path.get(position).copied().unwrap_or(0),
            };
            partitions.entry(byte).or_insert_with(|| self.open()).push(key)?;
        }
        let other = if split == Split::Value { Split::Path } else { Split::Value };
        let (mut children, mut packed_keys) = (Vec::new(), 0);
        for OpenPartition { tape, spread } in partitions.into_values() {
            let tape = tape.finish()?;
            packed_keys += spread.keys;
            match children.last_mut() {
                Some(Chore::Store(tapes, _)) if self.is_packed && packed_keys <= self.leaf_size => {
                    tapes.push(tape)
                }
                _ if spread.keys <= self.leaf_size => {
                    packed_keys = spread.keys;
                    children.push(Chore::Store(vec![tape], 0));
                }
                _ => children.push(Chore::Load(tape, spread, other)),
            }
        }
        self.chores.push(Chore::Close(split, children.len()));
        self.chores.extend(children.into_iter().rev());
        Ok(())
    }

    /// Reads one block's worth of a leaf, and leaves a task for the rest.
    fn store(&mut self, mut tapes: Vec<Tape>, blocks: usize, keys: &mut KeyBuffer) -> Result<()> {
        let longest = [0; MAX_TAIL_BYTES];
        let tail_bytes = if self.has_cells { MAX_TAIL_BYTES } else { MAX_PATH_BYTES };
        let (path, reference) = (&longest[..MAX_PATH_BYTES], &longest[..tail_bytes]);
        let room = self.block_bytes - weight(&Key { path, value: 0, tail: reference });
        while let Some(tape) = tapes.last_mut() {
            if keys.len() >= self.leaf_size.max(MIN_OVERFLOW_KEYS) || keys.weight() >= room {
                self.chores.push(Chore::Store(tapes, blocks + 1));
                return Ok(());
            }
            match tape.advance()? {
                true => keys.push(tape.key()),
                false => _ = tapes.pop(),
            }
        }
        let blocks = blocks + usize::from(keys.len() > 0);
        self.chores.extend((blocks > 1).then_some(Chore::Close(Split::Unsorted, blocks)));
        Ok(())
    }
}
