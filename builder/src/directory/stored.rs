//! Reads the directories of a stored index, and finds the parts that they name.

use super::Tree;
use crate::{Index, Result};
use rscas_core::format::{
    Body, ENTRY_FILE, Entry, Level, Location, Outline, OutlineBody, Page, Part, Structure, corrupt,
};
use rscas_core::internal::ErrorExt;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::Snapshot;
use std::collections::{BTreeSet, HashSet};
use std::path::Path;
use std::sync::Arc;

/// A trie's whole directory, with its pages opened.
pub(crate) struct Directory {
    /// No node has looser bounds than its parent.
    pub tree: Tree,
    pub pages: Vec<Location>,
}

impl Directory {
    pub fn read(snapshot: &Snapshot, trie: &Structure) -> Result<Self> {
        // Parents come first here. Each page that is due names the node that its root is.
        let root = outline(&trie.root, 0, None);
        let (mut nodes, mut seen) = (vec![root], HashSet::new());
        let (mut due, mut pages) = (vec![(trie.root.clone(), 0)], Vec::new());
        while !due.is_empty() {
            let (mut wanted, mut places) = (Vec::new(), Vec::new());
            for (page, place) in due {
                if page.root().blocks != nodes[place].blocks {
                    let cause = "a page and the node above it count their blocks differently";
                    return Err(snapshot.named(corrupt(cause).within(ENTRY_FILE)));
                }
                // The sum stays that of the node above, for `verify` to compare.
                let (sum, own) = (nodes[place].sum.take(), outline(&page, 0, Some(&nodes[place])));
                nodes[place] = Outline { sum: sum.filter(|_| own.sum.is_some()), ..own };
                // A page's nodes keep their order, after all that came before.
                let shift = nodes.len() - 1;
                for (at, node) in page.nodes().iter().enumerate() {
                    let own = if at == 0 { place } else { at + shift };
                    match &node.body {
                        Body::Inner { split, is_group, children } => {
                            children.clone().for_each(|child| {
                                nodes.push(outline(&page, child, Some(&nodes[own])))
                            });
                            let children = children.clone().map(|child| child + shift).collect();
                            nodes[own].body =
                                OutlineBody::Inner { split: *split, is_group: *is_group, children };
                        }
                        Body::Page(location) if !seen.insert(*location) => {
                            return Err(
                                snapshot.named(corrupt("a page is used twice").within(location))
                            );
                        }
                        Body::Page(location) => {
                            wanted.push((*location, node.keys));
                            places.push(own);
                        }
                        Body::Block(_) => {}
                    }
                }
            }
            pages.extend(wanted.iter().map(|&(location, _)| location));
            due = snapshot.pages(&wanted)?.into_iter().zip(places).collect();
        }
        nodes.reverse();
        let last = nodes.len() - 1;
        for node in &mut nodes {
            if let OutlineBody::Inner { children, .. } = &mut node.body {
                children.iter_mut().for_each(|child| *child = last - *child);
            }
        }
        Ok(Self { tree: Tree { nodes }, pages })
    }

    /// The nodes that are blocks, in the order of the files, and their locations and key counts.
    pub fn blocks(&self) -> (Vec<usize>, Vec<(Location, u64)>) {
        let block = |(at, node): (usize, &Outline)| match node.body {
            OutlineBody::Block(location) => Some((at, (location, node.keys))),
            _ => None,
        };
        let mut blocks: Vec<_> = self.tree.nodes.iter().enumerate().filter_map(block).collect();
        blocks.sort_unstable_by_key(|&(_, (location, _))| location);
        blocks.into_iter().unzip()
    }

    /// The locations and key counts of its blocks, depth first.
    pub fn blocks_by_number(&self) -> Vec<(Location, u64)> {
        let numbers = self.tree.blocks_before();
        let (positions, blocks) = self.blocks();
        let mut numbered: Vec<_> = positions.iter().map(|&at| numbers[at]).zip(blocks).collect();
        numbered.sort_unstable_by_key(|&(number, _)| number);
        numbered.into_iter().map(|(_, block)| block).collect()
    }
}

/// A node of a page, held within the bounds of `outer`. An inner node's body is set later.
fn outline(page: &Arc<Page>, at: usize, outer: Option<&Outline>) -> Outline {
    let node = &page.nodes()[at];
    let (low, high) = (page.low(node), page.high(node));
    Outline {
        keys: node.keys,
        blocks: node.blocks,
        bytes: node.bytes,
        min: outer.map_or(node.min, |outer| node.min.clamp(outer.min, outer.max)),
        max: outer.map_or(node.max, |outer| node.max.clamp(outer.min, outer.max)),
        sum: page.sum(at).cloned(),
        low: outer.map_or(low, |outer| low.max(&outer.low)).to_vec(),
        high: outer.map_or(high, |outer| high.min(&outer.high)).to_vec(),
        body: match node.body {
            Body::Block(location) => OutlineBody::Block(location),
            Body::Page(location) => OutlineBody::Page(location),
            Body::Inner { split, is_group, .. } => {
                OutlineBody::Inner { split, is_group, children: Vec::new() }
            }
        },
    }
}

/// Every part that `entry` needs. Its pages are read through `snapshot`.
pub(crate) fn parts(snapshot: &Snapshot, entry: &Entry) -> Result<BTreeSet<Part>> {
    let mut parts: BTreeSet<Part> = entry.notes.iter().map(|notes| notes.part).collect();
    for level in entry.levels.iter().chain(&entry.takedowns) {
        parts.extend(level_parts(snapshot, level)?);
    }
    Ok(parts)
}

pub(crate) fn level_parts(snapshot: &Snapshot, level: &Level) -> Result<BTreeSet<Part>> {
    let mut parts = BTreeSet::new();
    let mut pages: Vec<_> = level.structures.iter().map(|trie| trie.root.clone()).collect();
    let mut seen = HashSet::new();
    while let Some(page) = pages.pop() {
        let mut wanted = Vec::new();
        for node in page.nodes() {
            let (Body::Block(location) | Body::Page(location)) = node.body else { continue };
            parts.insert(location.part);
            if matches!(node.body, Body::Page(_)) && seen.insert(location) {
                wanted.push((location, node.keys));
            }
        }
        pages.extend(snapshot.pages(&wanted)?);
    }
    Ok(parts)
}

/// The parts of the current version of the index in `folder`.
pub(crate) fn parts_of(folder: &Path) -> Result<Vec<Part>> {
    let snapshot = Index::open(folder)?.snapshot();
    Ok(parts(&snapshot, &snapshot.entry)?.into_iter().collect())
}
