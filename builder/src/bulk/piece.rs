//! What a worker makes of one job: encoded blocks, and the inner nodes above them.

use crate::publish::Deflater;
use crate::{Result, ValueType};
use rscas_core::column::ColumnSet;
use rscas_core::format::{
    Host, Location, Outline, OutlineBody, Pair, Pairs, Split, StructureKind, encode_rows,
};
use rscas_core::key::Key;
use rscas_core::sum::Exact;
use std::cell::RefCell;

thread_local! {
    static DEFLATER: RefCell<Deflater> = RefCell::new(Deflater::quick());
}

/// Lends this thread's compressor.
pub(crate) fn with_deflater<T>(act: impl FnOnce(&mut Deflater) -> T) -> T {
    DEFLATER.with_borrow_mut(act)
}

/// How the blocks of one trie are made.
#[derive(Clone, Copy)]
pub(super) struct Coding<'a> {
    pub kind: StructureKind,
    /// What column indexes call the trie, if they can speak of it.
    pub host: Option<Host>,
    /// The columns whose cells the blocks leave out.
    pub late_columns: ColumnSet,
    /// The type of the values, if the directory has their sums.
    pub summed: Option<ValueType>,
    pub observers: &'a [&'a dyn Observer],
}

/// A block of a trie of rows, as it is being written.
pub(crate) struct RowBlock<'a> {
    /// The kind of its trie.
    pub kind: StructureKind,
    /// What column indexes call that trie, if they can speak of it.
    pub host: Option<Host>,
    /// Ascending, with their paths as that trie stores them. They have their late cells if a column
    /// index needs those.
    pub keys: &'a [Key<'a>],
    /// As the block numbers them.
    pub pairs: &'a [Pair<'a>],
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

impl Extent {
    /// That of keys in ascending order, unless there are none.
    pub fn of(keys: &[Key], summed: Option<ValueType>) -> Option<Self> {
        let mut extent = Self {
            keys: keys.len() as u64,
            min: u64::MAX,
            max: 0,
            sum: summed.map(|_| Exact::default()),
            low: keys.first()?.path.to_vec(),
            high: [keys.last()?.path, &[0]].concat(),
        };
        for key in keys {
            extent.min = extent.min.min(key.value);
            extent.max = extent.max.max(key.value);
            if let Some((sum, value_type)) = extent.sum.as_mut().zip(summed) {
                sum.add_value(value_type, key.value);
            }
        }
        Some(extent)
    }

    /// The node of the block, once it is known where that lies.
    pub(super) fn at(self, location: Location) -> Outline {
        let Self { keys, min, max, sum, low, high } = self;
        let body = OutlineBody::Block(location);
        Outline { keys, blocks: 1, bytes: location.length.into(), min, max, sum, low, high, body }
    }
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
    coding: Coding<'a>,
    pub(super) items: Vec<Item>,
    pub(super) blocks: Vec<Encoded<'a>>,
    pub(super) keys: u64,
}

impl<'a> Piece<'a> {
    pub(super) fn new(coding: Coding<'a>) -> Self {
        Self { coding, items: Vec::new(), blocks: Vec::new(), keys: 0 }
    }

    /// Adds a block of keys that are in ascending order, unless there are none.
    pub fn block(&mut self, keys: &[Key]) {
        self.block_with(keys, |_| {});
    }

    /// The same, where `adjust` changes what the directory says of it.
    pub fn block_with(&mut self, keys: &[Key], adjust: impl FnOnce(&mut Extent)) {
        let Coding { kind, host, late_columns, summed, observers } = self.coding;
        let Some(mut extent) = Extent::of(keys, summed) else { return };
        adjust(&mut extent);
        let pairs = Pairs::of(keys);
        let payload = with_deflater(|deflater| encode_rows(keys, &pairs, late_columns, deflater));
        let block = RowBlock { kind, host, keys, pairs: &pairs.list };
        let follow_ups = observers.iter().filter_map(|own| own.observe(&block)).collect();
        self.blocks.push(Encoded { payload, follow_ups });
        self.keys += keys.len() as u64;
        self.items.push(Item::Block(extent));
    }

    /// Makes a node of the last `children` subtrees.
    pub fn node(&mut self, split: Split, children: usize) {
        self.items.push(Item::Node(split, children));
    }
}
