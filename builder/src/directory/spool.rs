//! Takes a trie's directory as its blocks are written, in bounded memory.
//!
//! A usual directory is held whole, so that it can be cut into pages at its best. Past a fixed size,
//! neighbouring subtrees are written as pages as they come, and only a node for each page is held.
//! That size does not depend on the memory budget, and so neither do the bytes.

use super::Tree;
use super::paging::{fitting_weight, own_weight, page_weight};
use crate::Result;
use crate::layout::Layout;
use crate::publish::{Deflater, Folder, PartWriter};
use rscas_core::format::{OutlineBody, Split, encode_page};
use std::collections::VecDeque;

/// Some 20 MB of nodes, which by default takes 200 million keys.
const HELD_WEIGHT: usize = 1 << 16;
/// With pages of a size that only tests choose, so many of them.
const HELD_TEST_PAGES: usize = 8;

/// Whole subtrees that are siblings, and the positions of their roots.
#[derive(Default)]
pub(crate) struct Forest {
    pub tree: Tree,
    pub roots: Vec<usize>,
}

impl Forest {
    /// The tree whose root has these children, unless there are none.
    pub fn into_tree(mut self, split: Split) -> Option<Tree> {
        (!self.roots.is_empty()).then(|| {
            self.tree.join(split, false, self.roots);
            self.tree
        })
    }

    fn weight(&self) -> usize {
        self.tree.nodes.iter().map(own_weight).sum()
    }

    fn append(&mut self, other: Self) {
        let shift = self.tree.nodes.len();
        self.tree.graft(other.tree);
        self.roots.extend(other.roots.into_iter().map(|root| root + shift));
    }
}

pub(crate) struct Spool<'a> {
    /// How the children of the root are divided.
    split: Split,
    /// The most weight to hold, in a page, and in a part.
    limits: (usize, usize, usize),
    waiting: VecDeque<(Forest, usize)>,
    weight: usize,
    /// All that comes before what waits.
    done: Forest,
    pages: PartWriter<'a>,
    /// The node in `done` of each page.
    stand_ins: Vec<usize>,
}

impl<'a> Spool<'a> {
    /// For a trie of about so many blocks.
    pub fn new(folder: &'a Folder, layout: &Layout, split: Split, blocks: usize) -> Self {
        let held = layout.page_nodes.map_or(HELD_WEIGHT, |nodes| nodes * HELD_TEST_PAGES);
        Self {
            split,
            limits: (held, page_weight(blocks + blocks / 2, layout), fitting_weight(layout)),
            waiting: VecDeque::new(),
            weight: 0,
            done: Forest::default(),
            pages: PartWriter::new(folder, layout),
            stand_ins: Vec::new(),
        }
    }

    /// Takes the next children of the root.
    pub fn push(&mut self, forest: Forest) -> Result<()> {
        let weight = forest.weight();
        self.weight += weight;
        self.waiting.push_back((forest, weight));
        while self.weight > self.limits.0 {
            self.write_page()?;
        }
        Ok(())
    }

    fn write_page(&mut self) -> Result<()> {
        let (mut page, mut weight) = (Forest::default(), 0);
        while self
            .waiting
            .front()
            .is_some_and(|(_, own)| weight == 0 || weight + own <= self.limits.1)
        {
            let (forest, own) = self.waiting.pop_front().unwrap_or_default();
            page.append(forest);
            weight += own;
        }
        self.weight -= weight;
        // A lone block needs no page, and what is too large for one is cut up at the end.
        if page.tree.nodes.len() == 1 || weight > self.limits.2 / 2 {
            self.done.append(page);
            return Ok(());
        }
        let root = page.tree.join(self.split, true, page.roots);
        self.pages.append(&encode_page(&page.tree.nodes, root, &mut Deflater::thorough()))?;
        let stand_in = self.done.tree.add(page.tree.nodes.swap_remove(root));
        self.done.roots.push(stand_in);
        self.stand_ins.push(stand_in);
        Ok(())
    }

    /// The directory, unless it has no node.
    pub fn finish(mut self) -> Result<Option<Tree>> {
        while !self.stand_ins.is_empty() && !self.waiting.is_empty() {
            self.write_page()?;
        }
        self.waiting.into_iter().for_each(|(forest, _)| self.done.append(forest));
        for (at, location) in self.stand_ins.into_iter().zip(self.pages.finish()?) {
            self.done.tree.nodes[at].body = OutlineBody::Page(location);
        }
        Ok(self.done.into_tree(self.split))
    }
}
