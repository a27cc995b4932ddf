//! The trie in memory: fully interleaved, with adaptive nodes, and restructured lazily.
//!
//! The bytes from the root to a leaf spell one path, ended by a NUL, and one value. A key that
//! leaves the trie in the middle of a node splits that node, and nothing below it is touched. So an
//! insertion adds at most two nodes, and the dimensions may stop alternating, which only the next
//! bulk load mends.

use super::children::Children;
use crate::{Result, Value};
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, common_prefix, pack_reference, rooted_path};
use rscas_core::search::ResidentTrie;
use std::collections::BTreeSet;
use std::ops::Range;

/// What a tail costs in a leaf that has several, beyond its bytes.
const SET_BYTES: usize = 48;

enum Below {
    /// A leaf's one tail, in the text.
    Tail(Range<u32>),
    #[allow(clippy::box_collection, reason = "it keeps every node small")]
    Tails(Box<BTreeSet<Box<[u8]>>>),
    Children(Children),
}

struct Node {
    /// Where its path bytes lie in the text.
    path: u32,
    path_length: u16,
    /// Its value bytes are this span of `value`, which is that of some key below.
    value_span: (u8, u8),
    value: [u8; 8],
    /// Whether its children differ first in value, and not in path.
    is_by_value: bool,
    below: Below,
}

/// A set of keys in memory.
#[derive(Default)]
pub struct MemoryTrie {
    nodes: Vec<Node>,
    text: Vec<u8>,
    keys: usize,
    set_bytes: usize,
    value_range: Option<(u64, u64)>,
    scratch: [Vec<u8>; 2],
}

impl MemoryTrie {
    /// A trie with no keys.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a key as a user gives it. Returns whether it is new.
    pub fn insert(&mut self, path: &[u8], value: Value, reference: &[u8]) -> Result<bool> {
        let [mut rooted, mut packed] = std::mem::take(&mut self.scratch);
        packed.clear();
        pack_reference(reference, &mut packed)?;
        let is_new = self.add(Key {
            path: rooted_path(path, &mut rooted)?,
            value: value.ordinal(),
            tail: &packed,
        });
        self.scratch = [rooted, packed];
        Ok(is_new)
    }

    /// About how much memory it takes.
    pub(crate) fn weight(&self) -> usize {
        self.nodes.len() * size_of::<Node>() + self.text.len() + self.set_bytes
    }

    fn path_of(&self, node: &Node) -> &[u8] {
        &self.text[node.path as usize..][..node.path_length.into()]
    }

    /// Follows a key down as far as it matches.
    #[inline]
    fn descend(&self, key: Key) -> Stop {
        let mut stop =
            Stop { node: 0, path_at: 0, path_shared: 0, value_shared: 0, is_below_value: false };
        loop {
            let node = &self.nodes[stop.node];
            let (own, rest) =
                (self.path_of(node), key.path.get(stop.path_at..).unwrap_or_default());
            stop.path_shared = if own.is_empty() { 0 } else { common_prefix(own, rest) };
            // The key's path has no NUL of its own to match the one that ends the node's.
            stop.path_shared +=
                usize::from(stop.path_shared == rest.len() && own.get(rest.len()) == Some(&0));
            let agreeing = (u64::from_be_bytes(node.value) ^ key.value).leading_zeros() as u8 / 8;
            stop.value_shared = agreeing.min(node.value_span.1);
            let (Below::Children(children), true) = (&node.below, stop.is_past(node)) else {
                return stop;
            };
            let path_at = stop.path_at + stop.path_shared;
            let Some(child) =
                children.get(byte_at(key, node.is_by_value, path_at, stop.value_shared))
            else {
                return stop;
            };
            stop = Stop { node: child as usize, path_at, is_below_value: node.is_by_value, ..stop };
        }
    }

    pub(crate) fn contains(&self, key: Key) -> bool {
        self.value_range.is_some_and(|(min, max)| (min..=max).contains(&key.value))
            && self.holds_at(&self.descend(key), key)
    }

    fn holds_at(&self, stop: &Stop, key: Key) -> bool {
        let node = &self.nodes[stop.node];
        stop.is_past(node)
            && match &node.below {
                Below::Tail(span) => self.text[span.start as usize..span.end as usize] == *key.tail,
                Below::Tails(set) => set.contains(key.tail),
                Below::Children(_) => false,
            }
    }

    /// Adds a key as an index stores it. Returns whether it is new.
    pub(crate) fn add(&mut self, key: Key) -> bool {
        if self.nodes.is_empty() {
            self.push_leaf(key, 0, 0);
        } else {
            let stop = self.descend(key);
            if self.holds_at(&stop, key) {
                return false;
            }
            match stop.is_past(&self.nodes[stop.node]) {
                true => self.add_below(&stop, key),
                false => self.split(&stop, key),
            }
        }
        let (min, max) = self.value_range.unwrap_or((key.value, key.value));
        self.value_range = Some((min.min(key.value), max.max(key.value)));
        self.keys += 1;
        true
    }

    fn push_leaf(&mut self, key: Key, path_at: usize, value_at: u8) -> u32 {
        let path = self.text.len() as u32;
        if let Some(rest) = key.path.get(path_at..) {
            self.text.extend_from_slice(rest);
            self.text.push(0);
        }
        let tail = self.text.len() as u32;
        self.text.extend_from_slice(key.tail);
        self.nodes.push(Node {
            path,
            path_length: (tail - path) as u16,
            value_span: (value_at, 8),
            value: key.value.to_be_bytes(),
            is_by_value: false,
            below: Below::Tail(tail..self.text.len() as u32),
        });
        self.nodes.len() as u32 - 1
    }

    fn add_below(&mut self, stop: &Stop, key: Key) {
        let (path_at, leaf) = (stop.path_at + stop.path_shared, self.nodes.len() as u32);
        let node = &mut self.nodes[stop.node];
        match &mut node.below {
            Below::Children(children) => {
                children.add(byte_at(key, node.is_by_value, path_at, stop.value_shared), leaf);
                self.push_leaf(key, path_at, stop.value_shared);
                return;
            }
            Below::Tails(set) => _ = set.insert(key.tail.into()),
            Below::Tail(span) => {
                let first = &self.text[span.start as usize..span.end as usize];
                node.below = Below::Tails(Box::new([first.into(), key.tail.into()].into()));
            }
        }
        self.set_bytes += key.tail.len() + SET_BYTES;
    }

    /// Puts a new parent, with what the key and the node share, in the node's place.
    fn split(&mut self, stop: &Stop, key: Key) {
        let (old, path_at) = (&self.nodes[stop.node], stop.path_at + stop.path_shared);
        let (in_path, in_value) =
            (stop.path_shared < usize::from(old.path_length), stop.value_shared < old.value_span.1);
        let is_by_value = in_value && !(in_path && stop.is_below_value);
        let old_byte = match is_by_value {
            true => old.value[usize::from(stop.value_shared)],
            false => self.path_of(old)[stop.path_shared],
        };
        let (moved, new_byte) =
            (self.nodes.len() as u32, byte_at(key, is_by_value, path_at, stop.value_shared));
        let parent = Node {
            path_length: stop.path_shared as u16,
            value_span: (old.value_span.0, stop.value_shared),
            is_by_value,
            below: Below::Children(Children::pair((old_byte, moved), (new_byte, moved + 1))),
            ..*old
        };
        let mut old = std::mem::replace(&mut self.nodes[stop.node], parent);
        old.path += stop.path_shared as u32;
        old.path_length -= stop.path_shared as u16;
        old.value_span.0 = stop.value_shared;
        self.nodes.push(old);
        self.push_leaf(key, path_at, stop.value_shared);
    }

    /// Visits every key, in no order, until one fails.
    pub(crate) fn visit(&self, visit: &mut dyn FnMut(Key) -> Result<()>) -> Result<()> {
        let (mut path, mut outcome) = (Vec::new(), Ok(()));
        let mut pending: Vec<(u32, usize)> =
            self.root().map(|root| (root, 0)).into_iter().collect();
        while let Some((at, length)) = pending.pop().filter(|_| outcome.is_ok()) {
            let node = &self.nodes[at as usize];
            path.truncate(length);
            path.extend_from_slice(self.path_of(node));
            if let Below::Children(children) = &node.below {
                children.visit(|_, child| pending.push((child, path.len())));
            }
            self.tails(at, &mut |tail| {
                if outcome.is_ok() {
                    outcome = visit(Key {
                        path: &path[..path.len() - 1],
                        value: u64::from_be_bytes(node.value),
                        tail,
                    });
                }
            });
        }
        outcome
    }

    /// For each node, its value bytes, path bytes, and dimension unless it is a leaf.
    #[cfg(test)]
    pub(crate) fn labels(&self) -> BTreeSet<(Vec<u8>, Vec<u8>, Option<char>)> {
        let label = |(at, node): (u32, &Node)| {
            let dimension = matches!(node.below, Below::Children(_))
                .then_some(if node.is_by_value { 'V' } else { 'P' });
            (self.bytes(at).1.to_vec(), self.bytes(at).0.to_vec(), dimension)
        };
        (0..).zip(&self.nodes).map(label).collect()
    }
}

/// The node at which a key leaves the trie or ends.
struct Stop {
    node: usize,
    /// How many path bytes lie above the node, and how many of its own match.
    path_at: usize,
    path_shared: usize,
    /// How many value bytes match, from the root.
    value_shared: u8,
    /// Whether the node's parent divides by value.
    is_below_value: bool,
}

impl Stop {
    #[inline]
    fn is_past(&self, node: &Node) -> bool {
        self.path_shared == usize::from(node.path_length) && self.value_shared == node.value_span.1
    }
}

#[inline]
fn byte_at(key: Key, is_by_value: bool, path_at: usize, value_at: u8) -> u8 {
    match is_by_value {
        true => key.value.to_be_bytes()[usize::from(value_at)],
        false => key.path.get(path_at).copied().unwrap_or(0),
    }
}

impl ResidentTrie for MemoryTrie {
    fn key_count(&self) -> usize {
        self.keys
    }

    fn value_range(&self) -> Option<(u64, u64)> {
        self.value_range
    }

    fn root(&self) -> Option<u32> {
        (!self.nodes.is_empty()).then_some(0)
    }

    fn bytes(&self, node: u32) -> (&[u8], &[u8]) {
        let node = &self.nodes[node as usize];
        (self.path_of(node), &node.value[node.value_span.0.into()..node.value_span.1.into()])
    }

    fn children(&self, node: u32, out: &mut Vec<u32>) {
        if let Below::Children(children) = &self.nodes[node as usize].below {
            children.visit(|_, child| out.push(child));
        }
    }

    fn tails(&self, node: u32, visit: &mut dyn FnMut(&[u8])) {
        match &self.nodes[node as usize].below {
            Below::Tail(span) => visit(&self.text[span.start as usize..span.end as usize]),
            Below::Tails(set) => set.iter().for_each(|tail| visit(tail)),
            Below::Children(_) => {}
        }
    }
}
