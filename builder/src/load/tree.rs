//! A trie's whole directory in memory, and its division into pages.
//!
//! Children come before their parent, and the root is last, so one pass in order goes bottom-up.

use super::Deflater;
use crate::Result;
use crate::layout::Layout;
use crate::store::{Folder, PartWriter, Written};
use rscas_core::format::{Location, Outline, OutlineBody, Split, Trie, TrieKind, encode_page};
use std::collections::BTreeMap;

/// A directory of up to this size rides whole in the entry file, which has room for two.
const TOP_PAGE_BYTES: usize = 30_000;
const TOP_PAGE_NODES: usize = 16_384;
/// The most pages that the top one leads to.
const TOP_FAN_OUT: usize = 1024;
/// A larger one is cut into about this many pages, so that one level of them does for billions of keys.
const PAGES_A_TRIE: usize = 320;
const PAGE_NODES: std::ops::RangeInclusive<usize> = 384..=8192;
/// Bounds a page by the length of its nodes' path bounds, counted as one node for this many bytes.
const PATH_BYTES_A_NODE: usize = 512;

#[derive(Default)]
pub(crate) struct Tree {
    pub nodes: Vec<Outline>,
}

/// A subtree that becomes a page, and the node that stands for it.
struct Cut {
    root: usize,
    stand_in: usize,
}

impl Tree {
    pub fn root(&self) -> &Outline {
        &self.nodes[self.nodes.len() - 1]
    }

    pub fn add(&mut self, node: Outline) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The parent of `children`, or the only child itself.
    pub fn join(&mut self, split: Split, is_group: bool, children: Vec<usize>) -> usize {
        if let [only] = children[..] {
            return only;
        }
        let nodes = || children.iter().map(|&child| &self.nodes[child]);
        self.add(Outline {
            keys: nodes().map(|node| node.keys).sum(),
            blocks: nodes().map(|node| node.blocks).sum(),
            bytes: nodes().map(|node| node.bytes).sum(),
            min: nodes().map(|node| node.min).min().unwrap_or(0),
            max: nodes().map(|node| node.max).max().unwrap_or(0),
            low: nodes().map(|node| &node.low).min().cloned().unwrap_or_default(),
            high: nodes().map(|node| &node.high).max().cloned().unwrap_or_default(),
            body: OutlineBody::Inner { split, is_group, children: children.clone() },
        })
    }

    /// Takes in another tree, and returns the new position of its root.
    pub fn graft(&mut self, other: Tree) -> usize {
        let shift = self.nodes.len();
        for mut node in other.nodes {
            if let OutlineBody::Inner { children, .. } = &mut node.body {
                children.iter_mut().for_each(|child| *child += shift);
            }
            self.nodes.push(node);
        }
        self.nodes.len() - 1
    }

    /// Gives the blocks their final locations.
    pub fn settle(&mut self, written: &Written) {
        for node in &mut self.nodes {
            if let OutlineBody::Block(location) = &mut node.body {
                *location = written.settle(*location);
            }
        }
    }

    /// Writes the pages below the top one. Returns the trie.
    pub fn into_trie(mut self, kind: TrieKind, folder: &Folder, layout: &Layout) -> Result<Trie> {
        let (root, mut deflater) = (self.nodes.len() - 1, Deflater::thorough());
        // A page names the parts of the pages below it, so each height has parts of its own.
        for cuts in self.cut_pages(layout).into_values() {
            let mut parts = PartWriter::new(folder, layout);
            let append =
                |cut: &Cut| parts.append(&encode_page(&self.nodes, cut.root, &mut deflater));
            let locations = cuts.iter().map(append).collect::<Result<Vec<Location>>>()?;
            let written = parts.finish()?;
            for (cut, location) in cuts.iter().zip(locations) {
                self.nodes[cut.stand_in].body = OutlineBody::Page(written.settle(location));
            }
        }
        Trie::new(kind, &encode_page(&self.nodes, root, &mut deflater))
    }

    /// Replaces runs of siblings by stand-ins until what is left fits the top page. Returns the
    /// pages by their height.
    fn cut_pages(&mut self, layout: &Layout) -> BTreeMap<usize, Vec<Cut>> {
        let own_weight =
            |node: &Outline| 1 + (node.low.len() + node.high.len()) / PATH_BYTES_A_NODE;
        let (count, total) = (self.nodes.len(), self.nodes.iter().map(own_weight).sum::<usize>());
        // Whatever its paths, a page that keeps to this fits in a part.
        let fitting = layout.part_bytes.min(1 << 30) as usize / (PATH_BYTES_A_NODE + 128);
        let top_limit = layout.page_nodes.unwrap_or(TOP_PAGE_NODES).min(fitting.max(TOP_FAN_OUT));
        let limit = (total / PAGES_A_TRIE).clamp(*PAGE_NODES.start(), *PAGE_NODES.end());
        let limit = layout.page_nodes.unwrap_or(limit).min(fitting / 2);
        let mut cuts: BTreeMap<usize, Vec<Cut>> = BTreeMap::new();
        let bytes = || encode_page(&self.nodes, count - 1, &mut Deflater::quick()).len();
        if total <= top_limit && bytes() <= TOP_PAGE_BYTES {
            return cuts;
        }
        // For each node: the weight of what shares its page below it, and the height of the pages there.
        let mut loads: Vec<(usize, usize)> =
            self.nodes.iter().map(|node| (own_weight(node), 0)).collect();
        for at in 0..count {
            let OutlineBody::Inner { split, is_group, mut children } = self.nodes[at].body.clone()
            else {
                continue;
            };
            let is_root = at == count - 1;
            let load = |loads: &[(usize, usize)], run: &[usize]| {
                run.iter().fold((0, 0), |(weight, height), &n| {
                    (weight + loads[n].0, loads[n].1.max(height))
                })
            };
            let mut most = limit;
            while load(&loads, &children).0 > most {
                let runs = runs_within(&children, |child| loads[child].0, limit);
                let is_stuck =
                    runs.len() == children.len() && children.iter().all(|&c| !self.is_inner(c));
                if runs.len() == 1 || is_stuck {
                    break;
                }
                children.clear();
                for run in runs {
                    let height = load(&loads, &run).1 + 1;
                    let root = self.join(split, true, run);
                    if !self.is_inner(root) {
                        children.push(root);
                        continue;
                    }
                    let stand_in = self.add(self.stand_in_for(root));
                    loads.resize(stand_in + 1, (own_weight(&self.nodes[root]), height));
                    cuts.entry(height).or_default().push(Cut { root, stand_in });
                    children.push(stand_in);
                }
                most = if is_root { limit.max(TOP_FAN_OUT.min(top_limit / 4)) } else { limit };
            }
            let (weight, height) = load(&loads, &children);
            loads[at] = (loads[at].0 + weight, height);
            self.nodes[at].body = OutlineBody::Inner { split, is_group, children };
        }
        cuts
    }

    fn is_inner(&self, node: usize) -> bool {
        matches!(&self.nodes[node].body, OutlineBody::Inner { children, .. } if !children.is_empty())
    }

    /// A node with another's bounds and no children, until its page is written.
    fn stand_in_for(&self, node: usize) -> Outline {
        let body =
            OutlineBody::Inner { split: Split::Unsorted, is_group: true, children: Vec::new() };
        Outline { body, ..self.nodes[node].clone() }
    }
}

/// Divides nodes into runs that weigh at most `limit`, unless one node alone weighs more.
fn runs_within(nodes: &[usize], weight: impl Fn(usize) -> usize, limit: usize) -> Vec<Vec<usize>> {
    let (mut runs, mut sum) = (Vec::<Vec<usize>>::new(), 0);
    for &node in nodes {
        sum += weight(node);
        match runs.last_mut() {
            Some(run) if sum <= limit => run.push(node),
            _ => {
                sum = weight(node);
                runs.push(vec![node]);
            }
        }
    }
    runs
}
