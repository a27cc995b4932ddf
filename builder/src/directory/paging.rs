//! Divides a directory into pages: a top one for the entry file, and others in parts.
//!
//! Each level of pages costs a cold query a round trip, and each byte of the top one is paid by
//! every query. So a small directory stays whole, and a large one is cut once, into few pages.

use super::Tree;
use crate::Result;
use crate::layout::Layout;
use crate::publish::{Deflater, Folder, PartWriter};
use rscas_core::format::{Outline, OutlineBody, Split, Structure, StructureKind, encode_page};
use std::collections::BTreeMap;

/// A directory of up to this size rides whole in the entry file, which has room for two.
const TOP_PAGE_BYTES: usize = 30_000;
/// Bounds the time that a reader takes to decode a top page, however well it compresses.
const TOP_PAGE_NODES: usize = 16_384;
/// The most pages that the top one leads to.
const TOP_FAN_OUT: usize = 1024;
/// A larger one is cut into about this many pages, so that one level of them does for billions of keys.
const PAGES_A_TRIE: usize = 320;
/// A smaller page would be mostly a request's overhead, and a larger one slow to fetch for one node.
const PAGE_NODES: std::ops::RangeInclusive<usize> = 384..=8192;
/// Bounds a page by the length of its nodes' path bounds, counted as one node for this many bytes.
const PATH_BYTES_A_NODE: usize = 512;
/// What a node takes at most beside its path bounds, a part's name included.
const FIXED_BYTES_A_NODE: usize = 128;

/// A subtree that becomes a page, and the node that stands for it.
struct Cut {
    root: usize,
    stand_in: usize,
}

/// What a node brings to the page that it is in.
#[derive(Clone, Copy, Default)]
struct Burden {
    /// Of itself, and of all below it that has not been cut off.
    weight: usize,
    /// How many levels of pages lie below it.
    height: usize,
}

/// Writes the pages below the top one. Returns the trie.
pub(crate) fn write_pages(
    mut tree: Tree,
    kind: StructureKind,
    folder: &Folder,
    layout: &Layout,
) -> Result<Structure> {
    let (root, mut deflater) = (tree.nodes.len() - 1, Deflater::thorough());
    // A page names the parts of the pages below it, so each height has parts of its own.
    for cuts in cut_pages(&mut tree, layout).into_values() {
        let mut parts = PartWriter::new(folder, layout);
        for cut in &cuts {
            parts.append(&encode_page(&tree.nodes, cut.root, &mut deflater))?;
        }
        for (cut, location) in cuts.iter().zip(parts.finish()?) {
            tree.nodes[cut.stand_in].body = OutlineBody::Page(location);
        }
    }
    Structure::new(kind, &encode_page(&tree.nodes, root, &mut deflater))
}

/// Whatever its paths, a page of this weight fits in a part.
pub(super) fn fitting_weight(layout: &Layout) -> usize {
    layout.part_bytes.min(1 << 30) as usize / (PATH_BYTES_A_NODE + FIXED_BYTES_A_NODE)
}

/// The most weight in a page below the top one, in a directory of this weight.
pub(super) fn page_weight(total: usize, layout: &Layout) -> usize {
    let limit = (total / PAGES_A_TRIE).clamp(*PAGE_NODES.start(), *PAGE_NODES.end());
    layout.page_nodes.unwrap_or(limit).min(fitting_weight(layout) / 2)
}

pub(super) fn own_weight(node: &Outline) -> usize {
    1 + (node.low.len() + node.high.len()) / PATH_BYTES_A_NODE
}

/// Replaces runs of siblings by stand-ins until what is left fits the top page. Returns the pages
/// by their height.
fn cut_pages(tree: &mut Tree, layout: &Layout) -> BTreeMap<usize, Vec<Cut>> {
    let (root, total) = (tree.nodes.len() - 1, tree.nodes.iter().map(own_weight).sum::<usize>());
    let fitting = fitting_weight(layout);
    let top_limit = layout.page_nodes.unwrap_or(TOP_PAGE_NODES).min(fitting.max(TOP_FAN_OUT));
    let bytes = || encode_page(&tree.nodes, root, &mut Deflater::quick()).len();
    if total <= top_limit && bytes() <= TOP_PAGE_BYTES {
        return BTreeMap::new();
    }
    let limit = page_weight(total, layout);
    let alone = |node| Burden { weight: own_weight(node), height: 0 };
    let burdens = tree.nodes.iter().map(alone).collect();
    let mut cutter = Cutter { tree, burdens, limit, cuts: BTreeMap::new() };
    // Bottom-up, so that a node's children are each within the limit by the time it is reached.
    (0..root).for_each(|node| cutter.lighten(node, limit));
    // The root may keep many stand-ins, since gathering them again would add a round trip.
    cutter.lighten(root, limit.max(TOP_FAN_OUT.min(top_limit / 4)));
    cutter.cuts
}

struct Cutter<'a> {
    tree: &'a mut Tree,
    burdens: Vec<Burden>,
    /// The most weight in a page.
    limit: usize,
    cuts: BTreeMap<usize, Vec<Cut>>,
}

impl Cutter<'_> {
    /// If a node's children pass the limit, moves them into pages, again and again until their
    /// stand-ins weigh at most `most_stand_ins`.
    fn lighten(&mut self, node: usize, most_stand_ins: usize) {
        let OutlineBody::Inner { split, is_group, mut children } =
            self.tree.nodes[node].body.clone()
        else {
            return;
        };
        let mut most = self.limit;
        while self.burden_of(&children).weight > most {
            let runs = runs_within(&children, |child| self.burdens[child].weight, self.limit);
            // A page of one block or stand-in would only add a round trip, and make no room.
            let is_stuck =
                runs.len() == children.len() && children.iter().all(|&c| !self.is_inner(c));
            if runs.len() == 1 || is_stuck {
                break;
            }
            children = runs.into_iter().map(|run| self.cut_off(split, run)).collect();
            most = most_stand_ins;
        }
        let below = self.burden_of(&children);
        self.burdens[node] = Burden { weight: self.burdens[node].weight + below.weight, ..below };
        self.tree.nodes[node].body = OutlineBody::Inner { split, is_group, children };
    }

    /// Makes a page of some siblings, and returns the node that takes their place.
    fn cut_off(&mut self, split: Split, run: Vec<usize>) -> usize {
        let height = self.burden_of(&run).height + 1;
        let root = self.tree.join(split, true, run);
        if !self.is_inner(root) {
            return root;
        }
        // It has no children until its page is written, and then it becomes that page.
        let body =
            OutlineBody::Inner { split: Split::Unsorted, is_group: true, children: Vec::new() };
        let stand_in = self.tree.add(Outline { body, ..self.tree.nodes[root].clone() });
        let weight = own_weight(&self.tree.nodes[root]);
        self.burdens.resize(stand_in + 1, Burden { weight, height });
        self.cuts.entry(height).or_default().push(Cut { root, stand_in });
        stand_in
    }

    fn burden_of(&self, nodes: &[usize]) -> Burden {
        nodes.iter().map(|&node| self.burdens[node]).fold(Burden::default(), |all, one| Burden {
            weight: all.weight + one.weight,
            height: all.height.max(one.height),
        })
    }

    fn is_inner(&self, node: usize) -> bool {
        let body = &self.tree.nodes[node].body;
        matches!(body, OutlineBody::Inner { children, .. } if !children.is_empty())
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
