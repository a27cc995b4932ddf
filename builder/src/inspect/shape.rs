//! The shape of a trie as the paper draws and counts it.
//!
//! A group only gathers siblings into a page, so it is seen through. An unsorted node is one leaf
//! that takes several blocks.

use crate::Result;
use crate::directory::Directory;
use rscas_core::format::{OutlineBody, Split};
use rscas_core::internal::Ordinal;
use rscas_core::key::common_prefix;
use rscas_core::message::printable;
use rscas_core::{Value, ValueType};
use rscas_reader::internal::Snapshot;

impl Directory {
    /// A node's dimension and children, or nothing for a leaf.
    fn branches(&self, node: usize) -> Option<(Split, Vec<usize>)> {
        let OutlineBody::Inner { split, is_group, children } = &self.tree.nodes[node].body else {
            return None;
        };
        let (mut found, mut pending) = (Vec::new(), children.iter().rev().collect::<Vec<_>>());
        while let Some(&child) = pending.pop() {
            match &self.tree.nodes[child].body {
                OutlineBody::Inner { split: own, is_group: true, children } if own == split => {
                    pending.extend(children.iter().rev())
                }
                _ => found.push(child),
            }
        }
        (*split != Split::Unsorted || *is_group).then_some((*split, found))
    }
}

/// The root has depth 0.
#[derive(Default)]
pub(crate) struct Figures {
    pub nodes: u64,
    pub leaves: u64,
    pub max_depth: u64,
    pub max_fan_out: u64,
    depth_sum: u64,
}

impl Figures {
    pub fn of(directory: &Directory) -> Self {
        let (mut figures, mut pending) =
            (Self::default(), vec![(directory.tree.nodes.len() - 1, 0)]);
        while let Some((node, depth)) = pending.pop() {
            let children =
                directory.branches(node).map(|(_, children)| children).unwrap_or_default();
            figures.nodes += 1;
            figures.leaves += u64::from(children.is_empty());
            figures.depth_sum += if children.is_empty() { depth } else { 0 };
            figures.max_depth = figures.max_depth.max(depth);
            figures.max_fan_out = figures.max_fan_out.max(children.len() as u64);
            pending.extend(children.into_iter().map(|child| (child, depth + 1)));
        }
        figures
    }

    /// Of the leaves.
    pub fn mean_depth(&self) -> f64 {
        self.depth_sum as f64 / self.leaves as f64
    }

    /// Of the inner nodes.
    pub fn mean_fan_out(&self) -> f64 {
        (self.nodes - 1) as f64 / (self.nodes - self.leaves).max(1) as f64
    }
}

/// What all the keys below a node start with: value bytes, and path bytes with a NUL at the end.
type Prefixes = [Vec<u8>; 2];

fn narrow(known: &mut Option<Prefixes>, other: [&[u8]; 2]) {
    let known = known.get_or_insert_with(|| other.map(<[u8]>::to_vec));
    known.iter_mut().zip(other).for_each(|(own, other)| own.truncate(common_prefix(own, other)));
}

/// Gives a line for each node, in pre-order: the value bytes and path bytes that its keys share
/// beyond its parent's, and then its dimension or its size. It reads every block.
pub(crate) fn draw(
    snapshot: &Snapshot,
    directory: &Directory,
    line: &mut dyn FnMut(String) -> Result<()>,
) -> Result<()> {
    let nodes = &directory.tree.nodes;
    let mut prefixes: Vec<Option<Prefixes>> = vec![None; nodes.len()];
    let ((places, blocks), mut path) = (directory.blocks(), Vec::new());
    // Integers are drawn as themselves, and floats as their ordinals.
    let flip =
        if snapshot.entry.value_type == ValueType::Float { 0 } else { Value::Int(0).ordinal() };
    snapshot.visit_blocks(&blocks, |at, block| {
        for key in block.keys()? {
            key.path.clone_into(&mut path);
            path.push(0);
            narrow(&mut prefixes[places[at]], [&(key.value ^ flip).to_be_bytes(), &path]);
        }
        Ok(())
    })?;
    for (at, node) in nodes.iter().enumerate() {
        let OutlineBody::Inner { children, .. } = &node.body else { continue };
        let (below, own) = prefixes.split_at_mut(at);
        children
            .iter()
            .filter_map(|&child| below[child].as_ref())
            .for_each(|[v, p]| narrow(&mut own[0], [v, p]));
    }
    let mut pending = vec![(nodes.len() - 1, 0, [0, 0])];
    while let Some((node, depth, known)) = pending.pop() {
        let [value, path] = prefixes[node].take().unwrap_or_default();
        let hex: String = value[known[0]..].iter().map(|byte| format!("{byte:02X}")).collect();
        let (text, end) = path[known[1]..]
            .strip_suffix(b"\0")
            .map_or((&path[known[1]..], ""), |text| (text, "$"));
        let (split, children) = directory.branches(node).unwrap_or((Split::Unsorted, Vec::new()));
        let role = match split {
            Split::Value => "by value",
            Split::Path => "by path",
            Split::Unsorted if children.is_empty() => "leaf",
            Split::Unsorted => "by shard",
        };
        let (indent, keys) = (2 * depth, rscas_core::message::counted(nodes[node].keys, "key"));
        line(format!("{}[{hex}] \"{}{end}\" {role}, {keys}", " ".repeat(indent), printable(text)))?;
        pending.extend(
            children.into_iter().rev().map(|child| (child, depth + 1, [value.len(), path.len()])),
        );
    }
    Ok(())
}
