//! What a worker makes of one job: encoded blocks, and the inner nodes above them.

use crate::publish::Deflater;
use crate::{Result, ValueType};
use rscas_core::format::{Split, StructureKind, encode_block};
use rscas_core::key::Key;
use rscas_core::sum::Exact;
use std::cell::RefCell;

thread_local! {
    static DEFLATER: RefCell<Deflater> = RefCell::new(Deflater::quick());
}

/// A block of a trie of rows, as it is being written.
pub(crate) struct RowBlock<'a> {
    /// The kind of its trie.
    pub kind: StructureKind,
    /// Ascending, with their paths as that trie stores them.
    pub keys: &'a [Key<'a>],
}

/// Work that waits until every earlier block of the trie has had its turn. It is told the number
/// of its block.
pub(crate) type InOrder<'a> = Box<dyn FnOnce(u64) -> Result<()> + Send + 'a>;

/// A structure that is made from the blocks of other tries.
pub(crate) trait Observer: Sync {
    /// Looks at a block. This runs on any worker, in any order, so most of the work belongs here.
    fn observe(&self, _block: &RowBlock) -> Option<InOrder<'_>> {
        None
    }
}

/// What the directory says of a block, apart from where it lies.
pub(crate) struct Extent {
    pub keys: u64,
    pub min: u64,
    pub max: u64,
    pub sum: Option<Exact>,
    pub low: Vec<u8>,
    pub high: Vec<u8>,
}

pub(super) enum Item {
    Block(Extent),
    /// The parent of so many of the subtrees before it.
    Node(Split, usize),
}

/// One encoded block, with what the observers have left to do about it.
pub(super) struct Encoded<'a> {
    pub payload: Vec<u8>,
    pub follow_ups: Vec<InOrder<'a>>,
}

/// What a job comes to: blocks, and inner nodes after their children.
pub(crate) struct Piece<'a> {
    kind: StructureKind,
    /// The type of the values, if the directory has their sums.
    summed: Option<ValueType>,
    observers: &'a [&'a dyn Observer],
    pub(super) items: Vec<Item>,
    pub(super) blocks: Vec<Encoded<'a>>,
    pub(super) keys: u64,
}

impl<'a> Piece<'a> {
    pub(super) fn new(
        kind: StructureKind,
        summed: Option<ValueType>,
        observers: &'a [&'a dyn Observer],
    ) -> Self {
        Self { kind, summed, observers, items: Vec::new(), blocks: Vec::new(), keys: 0 }
    }

    /// Adds a block of keys that are in ascending order, unless there are none.
    pub fn block(&mut self, keys: &[Key]) {
        self.block_with(keys, |_| {});
    }

    /// The same, where `adjust` changes what the directory says of it.
    pub fn block_with(&mut self, keys: &[Key], adjust: impl FnOnce(&mut Extent)) {
        let (Some(first), Some(last)) = (keys.first(), keys.last()) else { return };
        let payload = DEFLATER.with_borrow_mut(|deflater| encode_block(keys, deflater));
        let block = RowBlock { kind: self.kind, keys };
        let follow_ups = self.observers.iter().filter_map(|own| own.observe(&block)).collect();
        self.blocks.push(Encoded { payload, follow_ups });
        self.keys += keys.len() as u64;
        let mut extent = Extent {
            keys: keys.len() as u64,
            min: u64::MAX,
            max: 0,
            sum: self.summed.map(|_| Exact::default()),
            low: first.path.to_vec(),
            high: [last.path, &[0]].concat(),
        };
        for key in keys {
            extent.min = extent.min.min(key.value);
            extent.max = extent.max.max(key.value);
            if let Some((sum, value_type)) = extent.sum.as_mut().zip(self.summed) {
                sum.add_value(value_type, key.value);
            }
        }
        adjust(&mut extent);
        self.items.push(Item::Block(extent));
    }

    /// Makes a node of the last `children` subtrees.
    pub fn node(&mut self, split: Split, children: usize) {
        self.items.push(Item::Node(split, children));
    }
}
