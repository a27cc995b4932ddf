//! Encodes directory pages, loosening bounds wherever exact ones would not pay for their bytes.
//!
//! The top pages ride in the entry file, which every cold query downloads whole.

use super::bytes::{Compress, push_column, push_step, push_varint};
use super::page::{flag, kind, value_bounds};
use super::{Location, Part, Split};
use crate::key::common_prefix;
use crate::sum::Exact;
use std::collections::VecDeque;

/// A child's value bounds are given in steps, about this many to its width.
const STEP_BITS: u32 = 6;
/// A block has path bounds of its own if they fix this many bytes more than its separators do.
const BLOCK_PREFIX_GAIN: usize = 12;

/// A node to write, with bounds as tight as are known.
#[derive(Clone, Debug)]
pub struct Outline {
    /// How many keys it holds.
    pub keys: u64,
    /// How many blocks it holds.
    pub blocks: u64,
    /// The stored size of its blocks.
    pub bytes: u64,
    /// The least ordinal.
    pub min: u64,
    /// The greatest ordinal.
    pub max: u64,
    /// The sum of its values, if the trie has sums.
    pub sum: Option<Exact>,
    /// No path is less.
    pub low: Vec<u8>,
    /// Every path is less.
    pub high: Vec<u8>,
    /// What lies below.
    pub body: OutlineBody,
}

/// What lies below an [`Outline`].
#[derive(Clone, Debug)]
pub enum OutlineBody {
    /// A block of keys.
    Block(Location),
    /// Another page.
    Page(Location),
    /// Two or more other outlines.
    Inner {
        /// How the keys are divided.
        split: Split,
        /// It only gathers siblings, and is not a node of the trie.
        is_group: bool,
        /// The positions of the children among the outlines.
        children: Vec<usize>,
    },
}

/// A node's bounds as a reader will understand them.
struct Understood {
    values: (u64, u64),
    low: Vec<u8>,
    high: Vec<u8>,
}

#[derive(Default)]
struct Encoder {
    tags: Vec<u8>,
    shapes: Vec<u8>,
    sizes: Vec<u8>,
    values: Vec<u8>,
    lengths: Vec<u8>,
    text: Vec<u8>,
    parts: Vec<Part>,
    last: Option<Location>,
}

/// Encodes the subtree at `outlines[root]` as one page.
pub fn encode_page(outlines: &[Outline], root: usize, compress: &mut dyn Compress) -> Vec<u8> {
    let (mut encoder, root) = (Encoder::default(), &outlines[root]);
    let (low, high) = short_bounds(root);
    push_varint(&mut encoder.values, root.min);
    push_varint(&mut encoder.values, root.max - root.min);
    encoder.path(&[], &low);
    encoder.path(&low, &high);
    encoder.node(root, 0);
    let mut queue =
        VecDeque::from([(root, Understood { values: (root.min, root.max), low, high })]);
    let mut sums = Vec::new();
    while let Some((parent, bounds)) = queue.pop_front() {
        if root.sum.is_some() && !matches!(parent.body, OutlineBody::Inner { .. }) {
            sums.extend(&parent.sum);
        }
        if let OutlineBody::Inner { split, children, .. } = &parent.body {
            let children: Vec<_> = children.iter().map(|&child| &outlines[child]).collect();
            let understood = encoder.children(&bounds, *split, &children);
            queue.extend(children.into_iter().zip(understood));
        }
    }
    let mut out = Vec::new();
    push_varint(&mut out, encoder.parts.len() as u64);
    encoder.parts.iter().for_each(|part| part.write(&mut out));
    let Encoder { tags, shapes, sizes, values, lengths, text, .. } = encoder;
    for column in [tags, shapes, sizes, values, lengths, text] {
        push_column(&mut out, &column, Some(compress));
    }
    if !sums.is_empty() {
        let mut column = Vec::new();
        sums.iter().rev().for_each(|sum| sum.write(&mut column));
        push_column(&mut out, &column, Some(compress));
    }
    out
}

impl Encoder {
    fn children(
        &mut self,
        parent: &Understood,
        split: Split,
        children: &[&Outline],
    ) -> Vec<Understood> {
        let (min, max) = parent.values;
        let narrowest = children.iter().map(|child| child.max - child.min).min().unwrap_or(0);
        let width = if split == Split::Path { max - min } else { narrowest };
        let shift = (u64::BITS - width.leading_zeros()).saturating_sub(STEP_BITS);
        push_varint(&mut self.values, shift.into());

        let (mut separator, mut last_step) = (parent.low.as_slice(), 0);
        let mut understood = Vec::with_capacity(children.len());
        for (at, child) in children.iter().enumerate() {
            if split == Split::Path && at > 0 {
                let next = separator_between(children[at - 1], child);
                self.path(separator, next);
                separator = next;
            }
            let inherited_high = match children.get(at + 1) {
                Some(next) if split == Split::Path => separator_between(child, next),
                _ => &parent.high,
            };
            let (mut tag, mut low, mut high) = (0, separator.to_vec(), inherited_high.to_vec());
            if split == Split::Path && high < child.high && at + 1 < children.len() {
                // The child ends with the very path that its sibling starts with.
                high.clone_from(&child.high);
            }
            let gain =
                if matches!(child.body, OutlineBody::Block(_)) { BLOCK_PREFIX_GAIN } else { 2 };
            if common_prefix(&child.low, &child.high) >= common_prefix(&low, &high) + gain {
                let (own_low, own_high) = short_bounds(child);
                (low, high) = (low.max(own_low), high.min(own_high));
            }
            if low != separator {
                tag |= flag::LOW;
                self.path(separator, &low);
            }
            if high != inherited_high {
                tag |= flag::HIGH;
                self.path(&low, &high);
            }

            let step = |value: u64| (value.clamp(min, max) - min) >> shift;
            let (first, last, mut values) = (step(child.min), step(child.max), parent.values);
            if split != Split::Path || last - first < step(max) / 2 {
                tag |= flag::VALUES;
                push_step(&mut self.values, last_step, first);
                push_varint(&mut self.values, last - first);
                values = value_bounds(values, shift, first, last);
                last_step = if split == Split::Value { last } else { 0 };
            }
            self.node(child, tag);
            understood.push(Understood { values, low, high });
        }
        understood
    }

    fn path(&mut self, base: &[u8], path: &[u8]) {
        let shared = common_prefix(base, path);
        push_varint(&mut self.lengths, shared as u64);
        push_varint(&mut self.lengths, (path.len() - shared) as u64);
        self.text.extend_from_slice(&path[shared..]);
    }

    fn node(&mut self, node: &Outline, flags: u8) {
        let tag = match &node.body {
            OutlineBody::Block(location) => kind::BLOCK | self.location(location, &[node.keys]),
            OutlineBody::Page(location) => {
                kind::PAGE | self.location(location, &[node.keys, node.blocks, node.bytes])
            }
            OutlineBody::Inner { split, is_group, children } => {
                push_varint(&mut self.shapes, children.len() as u64);
                let kind = match split {
                    Split::Value => kind::BY_VALUE,
                    Split::Path => kind::BY_PATH,
                    Split::Unsorted => kind::UNSORTED,
                };
                kind | if *is_group { flag::GROUP } else { 0 }
            }
        };
        self.tags.push(tag | flags);
    }

    /// Writes a location and counts, and returns the flag that goes with them.
    fn location(&mut self, location: &Location, counts: &[u64]) -> u8 {
        push_varint(&mut self.sizes, location.length.into());
        counts.iter().for_each(|&count| push_varint(&mut self.sizes, count));
        let last = self.last.replace(*location);
        if last.is_some_and(|last| (last.part, last.end()) == (location.part, location.offset)) {
            return 0;
        }
        let number =
            self.parts.iter().rposition(|part| *part == location.part).unwrap_or_else(|| {
                self.parts.push(location.part);
                self.parts.len() - 1
            });
        push_varint(&mut self.shapes, number as u64);
        push_varint(&mut self.shapes, location.offset);
        flag::JUMP
    }
}

/// The shortest string that parts two neighbours or, if they share a path, that path.
fn separator_between<'a>(before: &Outline, after: &'a Outline) -> &'a [u8] {
    let shared = common_prefix(&before.high, &after.low);
    let length = if shared == before.high.len() { shared } else { shared + 1 };
    match before.high <= after.low {
        true => &after.low[..length],
        false => &after.low,
    }
}

/// A node's path bounds, cut after the discriminative byte.
fn short_bounds(node: &Outline) -> (Vec<u8>, Vec<u8>) {
    let kept = common_prefix(&node.low, &node.high) + 1;
    let low = node.low[..kept.min(node.low.len())].to_vec();
    let raised = (kept - 1..node.high.len().saturating_sub(1)).find(|&at| node.high[at] < u8::MAX);
    let high = match raised {
        Some(at) => [&node.high[..at], &[node.high[at] + 1]].concat(),
        None => node.high.clone(),
    };
    (low, high)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Page;
    use crate::format::bytes::tests::Stored;
    use crate::format::part::tests::location;
    use crate::value::Ordinal;
    use crate::{Value, ValueType};

    #[test]
    fn a_page_has_these_bytes() {
        let node = |keys, low: &[u8], high: &[u8], body| Outline {
            keys,
            blocks: 1,
            bytes: 20,
            min: 10,
            max: 20,
            sum: None,
            low: low.into(),
            high: high.into(),
            body,
        };
        let children = vec![0, 1];
        let outlines = [
            node(3, b"/a", b"/ba\0", OutlineBody::Block(location(100, 20))),
            node(4, b"/bcd", b"/c\0", OutlineBody::Block(location(120, 30))),
            node(
                7,
                b"/a",
                b"/c\0",
                OutlineBody::Inner { split: Split::Path, is_group: false, children },
            ),
        ];
        let expected: [&[u8]; 9] = [
            b"\x01",
            &[7; 16],
            b"\xe8\x07\x03bin",              // the one part
            b"\0\x03\x03\x40\0",             // tags: by path, a block that jumps, a block
            b"\0\x03\x02\0\x64",             // shapes: two children; part 0, offset 100
            b"\0\x04\x14\x03\x1e\x04",       // sizes
            b"\0\x03\x0a\x0a\0",             // values: 10 to 20, and no shift
            b"\0\x06\0\x02\x01\x01\x01\x02", // lengths of /a, /d and the separator /bc
            b"\0\x05/adbc",                  // text
        ];
        assert_eq!(encode_page(&outlines, 2, &mut Stored), expected.concat());
        let page = Page::decode(&expected.concat()).unwrap();
        let bounds = page.nodes().iter().map(|node| [page.low(node), page.high(node)].join(&b' '));
        assert!(bounds.eq([&b"/a /d"[..], b"/a /bc", b"/bc /d"]));

        let sum = |number: i64| Exact::of(ValueType::Int, Value::Int(number).ordinal());
        let mut summed = outlines;
        summed.iter_mut().zip([3, -1, 2]).for_each(|(node, own)| node.sum = Some(sum(own)));
        let bytes = encode_page(&summed, 2, &mut Stored);
        assert_eq!(bytes, [&expected.concat()[..], b"\0\x02\x04\x18"].concat());
        assert_eq!(Page::decode(&bytes).unwrap().sum(0), Some(&sum(2)));
    }
}
