//! A trie's whole directory in memory.
//!
//! Children come before their parent, and the root is last, so one pass in order goes bottom-up.

use rscas_core::format::{Outline, OutlineBody, Split};

#[derive(Default)]
pub(crate) struct Tree {
    pub nodes: Vec<Outline>,
}

impl Tree {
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
            sum: nodes().map(|node| node.sum.as_ref()).sum(),
            low: nodes().map(|node| &node.low).min().cloned().unwrap_or_default(),
            high: nodes().map(|node| &node.high).max().cloned().unwrap_or_default(),
            body: OutlineBody::Inner { split, is_group, children: children.clone() },
        })
    }

    /// For each node, how many blocks come before it, depth first.
    pub fn blocks_before(&self) -> Vec<u64> {
        let mut numbers = vec![0; self.nodes.len()];
        for (at, node) in self.nodes.iter().enumerate().rev() {
            let OutlineBody::Inner { children, .. } = &node.body else { continue };
            children.iter().fold(numbers[at], |before, &child| {
                numbers[child] = before;
                before + self.nodes[child].blocks
            });
        }
        numbers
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
}
