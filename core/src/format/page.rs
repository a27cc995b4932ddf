//! Directory pages: a piece of a trie's inner nodes, with bounds and counts for every child.
//!
//! A reader needs nothing but the bounds, so it does not matter how the keys were partitioned.
//! Bounds are never too tight, but may be loose: a child says only how its own differ from those
//! that it inherits. Nodes are in breadth-first order, so the children of a node are adjacent.

use super::bytes::{Column, Cursor};
use super::{Location, MAX_BLOCK_KEYS, MAX_UNIT_BYTES, Part, corrupt, ensure};
use crate::Result;
use crate::error::ErrorExt;
use crate::sum::Exact;
use std::ops::Range;

pub(super) const MAX_PAGE_NODES: usize = 1 << 16;
/// Counts stay exact as JavaScript numbers, and sums of them cannot overflow.
const MAX_COUNT: u64 = 1 << 53;

/// The low three bits of a node's tag.
pub(super) mod kind {
    pub const BLOCK: u8 = 0;
    pub const PAGE: u8 = 1;
    pub const BY_VALUE: u8 = 2;
    pub const BY_PATH: u8 = 3;
    pub const UNSORTED: u8 = 4;
    pub const MASK: u8 = 7;
}

/// The other bits of a node's tag.
pub(super) mod flag {
    pub const LOW: u8 = 8;
    pub const HIGH: u8 = 16;
    pub const VALUES: u8 = 32;
    /// On a block or page: it does not follow the one before. On an inner node: it is a group.
    pub const JUMP: u8 = 64;
    pub const GROUP: u8 = 64;
}

/// How an inner node divides its keys among its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    /// By ranges of values.
    Value,
    /// By ranges of paths, in ascending order.
    Path,
    /// In no way that a search can use.
    Unsorted,
}

/// What lies below a node.
#[derive(Clone, Debug)]
pub enum Body {
    /// A block of keys.
    Block(Location),
    /// Another page.
    Page(Location),
    /// Nodes of the same page.
    Inner {
        /// How the keys are divided.
        split: Split,
        /// It only gathers siblings, and is not a node of the trie.
        is_group: bool,
        /// The positions of the children in [`Page::nodes`].
        children: Range<usize>,
    },
}

/// A subtree.
#[derive(Clone, Debug)]
pub struct Node {
    /// Exactly how many keys it holds.
    pub keys: u64,
    /// How many blocks it holds.
    pub blocks: u64,
    /// How many blocks of the page come before it, depth first. The gram index numbers them so.
    pub blocks_before: u64,
    /// The stored size of its blocks.
    pub bytes: u64,
    /// No ordinal in it is less.
    pub min: u64,
    /// No ordinal in it is greater.
    pub max: u64,
    /// What lies below.
    pub body: Body,
    low: Range<usize>,
    high: Range<usize>,
}

/// A decoded page.
#[derive(Debug)]
pub struct Page {
    nodes: Vec<Node>,
    text: Vec<u8>,
    /// One for each node, or none.
    sums: Vec<Exact>,
}

impl Page {
    /// The nodes, the root first.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The node that holds all of the page's keys. Its value bounds are as its writer knew them.
    pub fn root(&self) -> &Node {
        &self.nodes[0]
    }

    /// No path in `node` is less.
    pub fn low(&self, node: &Node) -> &[u8] {
        &self.text[node.low.clone()]
    }

    /// Every path in `node` is less.
    pub fn high(&self, node: &Node) -> &[u8] {
        &self.text[node.high.clone()]
    }

    /// The sum of the values in the node at this position, if the page has sums.
    pub fn sum(&self, at: usize) -> Option<&Exact> {
        self.sums.get(at)
    }

    pub(crate) fn weight(&self) -> usize {
        let sums: usize = self.sums.iter().map(Exact::weight).sum();
        self.nodes.len() * size_of::<Node>() + self.text.len() + sums
    }

    /// Decodes a page that lies in a part. Its root is an inner node with several children, so each
    /// page holds fewer keys than the one above it, and no chain of pages is a cycle.
    pub fn decode_stored(location: Location, payload: &[u8]) -> Result<Self> {
        let page = Self::decode(payload).map_err(|error| error.within(location))?;
        let cause = "a page leads only to another page";
        ensure(!matches!(page.root().body, Body::Page(_)), cause)
            .map_err(|e| e.within(location))?;
        Ok(page)
    }

    /// Decodes a page.
    pub fn decode(payload: &[u8]) -> Result<Self> {
        let mut header = Cursor(payload);
        let parts = (0..header.count(MAX_PAGE_NODES)?).map(|_| Part::read(&mut header));
        let parts = parts.collect::<Result<Vec<_>>>()?;
        let mut room = MAX_UNIT_BYTES;
        let columns = Column::locate::<6>(payload, &mut header, &mut room)?;
        let columns = columns.iter().map(|c| c.read(payload)).collect::<Result<Vec<_>>>()?;
        let [tags, shapes, sizes, values, lengths, text] =
            std::array::from_fn(|at| Cursor(&columns[at]));
        ensure(tags.remaining() <= MAX_PAGE_NODES, "a page has too many nodes")?;
        let nodes = Vec::with_capacity(tags.remaining());
        let (page, next) = (Self { nodes, text: Vec::new(), sums: Vec::new() }, (usize::MAX, 0));
        let mut page =
            Decoder { tags, shapes, sizes, values, lengths, text, parts, next, promised: 1, page }
                .run()?;
        if header.remaining() > 0 {
            let [sums] = Column::locate(payload, &mut header, &mut room)?;
            page.read_sums(Cursor(&sums.read(payload)?))?;
        }
        header.finish().map(|()| page)
    }

    /// They are stored for blocks and pages, the last node first.
    fn read_sums(&mut self, mut stored: Cursor) -> Result<()> {
        let mut bytes = 0;
        self.sums.resize(self.nodes.len(), Exact::default());
        for (at, node) in self.nodes.iter().enumerate().rev() {
            self.sums[at] = match &node.body {
                Body::Inner { children, .. } => self.sums[children.clone()].iter().sum(),
                _ => Exact::read(&mut stored)?,
            };
            bytes += self.sums[at].weight();
            ensure(bytes <= MAX_UNIT_BYTES, "a page's sums are too long")?;
        }
        stored.finish()
    }
}

struct Decoder<'a> {
    tags: Cursor<'a>,
    shapes: Cursor<'a>,
    sizes: Cursor<'a>,
    values: Cursor<'a>,
    lengths: Cursor<'a>,
    text: Cursor<'a>,
    parts: Vec<Part>,
    /// The part and offset at which the last block or page ended.
    next: (usize, u64),
    /// How many nodes have been given a position so far.
    promised: usize,
    page: Page,
}

impl Decoder<'_> {
    fn run(mut self) -> Result<Page> {
        let tag = self.tags.byte()?;
        let min = self.values.varint()?;
        let max = min.checked_add(self.values.varint()?).ok_or_else(bad_bounds)?;
        let low = self.path(0..0)?;
        let high = self.path(low.clone())?;
        self.node(tag, (min, max), low, high)?;
        let mut at = 0;
        while let Some(parent) = self.page.nodes.get(at) {
            if let Body::Inner { split, children, .. } = parent.body.clone() {
                self.children(&parent.clone(), split, children)?;
            }
            at += 1;
        }
        let columns = [self.tags, self.shapes, self.sizes, self.values, self.lengths, self.text];
        columns.iter().try_for_each(Cursor::finish)?;
        self.page.add_up()?;
        self.page.number_blocks();
        Ok(self.page)
    }

    fn children(&mut self, parent: &Node, split: Split, children: Range<usize>) -> Result<()> {
        let shift = self.values.count(63)?;
        let (mut separator, mut last_step, mut takes_separator) = (parent.low.clone(), 0, false);
        for child in children.clone() {
            let tag = self.tags.byte()?;
            if split == Split::Path && child > children.start {
                separator = self.path(separator)?;
                if takes_separator {
                    self.page.nodes[child - 1].high = separator.clone();
                }
            }
            let low = if tag & flag::LOW != 0 {
                self.path(separator.clone())?
            } else {
                separator.clone()
            };
            takes_separator = tag & flag::HIGH == 0;
            let high = if takes_separator { parent.high.clone() } else { self.path(low.clone())? };
            let mut values = (parent.min, parent.max);
            if tag & flag::VALUES != 0 {
                let first = self.values.step(last_step)?;
                let last = first.checked_add(self.values.varint()?).ok_or_else(bad_bounds)?;
                ensure(
                    last <= (parent.max - parent.min) >> shift,
                    "a child lies outside its parent",
                )?;
                values = value_bounds(values, shift as u32, first, last);
                last_step = if split == Split::Value { last } else { 0 };
            }
            self.node(tag, values, low, high)?;
        }
        Ok(())
    }

    /// Reads a string that is front-coded against `base`.
    fn path(&mut self, base: Range<usize>) -> Result<Range<usize>> {
        let shared = self.lengths.count(base.len())?;
        let suffix = self.text.take(self.lengths.count(MAX_UNIT_BYTES)?)?;
        let text = &mut self.page.text;
        let start = text.len();
        ensure(start + shared + suffix.len() <= MAX_UNIT_BYTES, "a page's paths are too long")?;
        text.extend_from_within(base.start..base.start + shared);
        text.extend_from_slice(suffix);
        Ok(start..text.len())
    }

    fn node(
        &mut self,
        tag: u8,
        values: (u64, u64),
        low: Range<usize>,
        high: Range<usize>,
    ) -> Result<()> {
        ensure(tag < 128, "a node has an unknown flag")?;
        let (mut keys, mut blocks, mut bytes) = (0, 0, 0);
        let body = match tag & kind::MASK {
            kind::BLOCK => {
                let location = self.location(tag)?;
                (keys, blocks, bytes) =
                    (self.sizes.count(MAX_BLOCK_KEYS)? as u64, 1, location.length.into());
                Body::Block(location)
            }
            kind::PAGE => {
                let location = self.location(tag)?;
                (keys, blocks, bytes) =
                    (self.sizes.varint()?, self.sizes.varint()?, self.sizes.varint()?);
                Body::Page(location)
            }
            kind::BY_VALUE => self.inner(tag, Split::Value)?,
            kind::BY_PATH => self.inner(tag, Split::Path)?,
            kind::UNSORTED => self.inner(tag, Split::Unsorted)?,
            _ => return Err(corrupt("a node is of an unknown kind")),
        };
        let (min, max) = values;
        self.page.nodes.push(Node {
            keys,
            blocks,
            blocks_before: 0,
            bytes,
            min,
            max,
            body,
            low,
            high,
        });
        Ok(())
    }

    fn inner(&mut self, tag: u8, split: Split) -> Result<Body> {
        let count = self.shapes.count(MAX_PAGE_NODES - self.promised)?;
        ensure(count >= 2, "an inner node has fewer than two children")?;
        self.promised += count;
        let children = self.promised - count..self.promised;
        Ok(Body::Inner { split, is_group: tag & flag::GROUP != 0, children })
    }

    fn location(&mut self, tag: u8) -> Result<Location> {
        if tag & flag::JUMP != 0 {
            self.next = (self.shapes.count(MAX_PAGE_NODES)?, self.shapes.varint()?);
        }
        let part = self.parts.get(self.next.0).ok_or_else(|| corrupt("a node names no part"))?;
        let location = Location::new(*part, self.next.1, self.sizes.varint()?)?;
        self.next.1 = location.end();
        Ok(location)
    }
}

impl Page {
    fn number_blocks(&mut self) {
        for at in 0..self.nodes.len() {
            let Body::Inner { children, .. } = self.nodes[at].body.clone() else { continue };
            let mut before = self.nodes[at].blocks_before;
            for child in &mut self.nodes[children] {
                child.blocks_before = before;
                before += child.blocks;
            }
        }
    }

    /// Gives inner nodes their totals, and checks what searches rely on.
    fn add_up(&mut self) -> Result<()> {
        for at in (0..self.nodes.len()).rev() {
            if let Body::Inner { split, children, .. } = &self.nodes[at].body {
                let children = &self.nodes[children.clone()];
                let ascend = |pair: &[Node]| {
                    self.low(&pair[0]) <= self.low(&pair[1])
                        && self.high(&pair[0]) <= self.high(&pair[1])
                };
                let is_sorted = *split != Split::Path || children.windows(2).all(ascend);
                ensure(is_sorted, "a node's children are out of order")?;
                let total =
                    |of: fn(&Node) -> u64| children.iter().map(of).fold(0, u64::saturating_add);
                let totals = (total(|n| n.keys), total(|n| n.blocks), total(|n| n.bytes));
                let node = &mut self.nodes[at];
                (node.keys, node.blocks, node.bytes) = totals;
            }
            let node = &self.nodes[at];
            let counts = [node.keys, node.blocks, node.bytes];
            ensure(
                counts.iter().all(|n| (1..MAX_COUNT).contains(n)),
                "a node's counts are out of range",
            )?;
            ensure(self.low(node) < self.high(node), "a node's path bounds are empty")?;
        }
        Ok(())
    }
}

/// The values in steps `first` to `last` of a parent's, a step being two to the `shift` wide.
pub(super) fn value_bounds(
    (min, max): (u64, u64),
    shift: u32,
    first: u64,
    last: u64,
) -> (u64, u64) {
    let end = (min + (last << shift)).saturating_add((1 << shift) - 1);
    (min + (first << shift), end.min(max))
}

fn bad_bounds() -> crate::Error {
    corrupt("a node's value bounds overflow")
}
