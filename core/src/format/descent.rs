//! The one way down a page of a directory, from its root to the blocks and further pages that matter.

use super::{Body, Node, Page, Split};
use std::ops::{Range, RangeInclusive};

/// Every path that starts with a slash.
pub(crate) const ROOTED_PATHS: Range<&[u8]> = b"/"..b"0";

/// What is known of some set of paths or rows. A wrong `Perhaps` costs time, and the others must be
/// right. The verdict of two tests together is the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// None matches.
    No,
    /// Some may match.
    Perhaps,
    /// All match.
    All,
}

impl Verdict {
    /// The verdict on the strings in `bounds`, where those in `wanted` match.
    pub(crate) fn of_ranges(bounds: Range<&[u8]>, wanted: Range<&[u8]>) -> Self {
        if bounds.end <= wanted.start || wanted.end <= bounds.start || wanted.is_empty() {
            Self::No
        } else if wanted.start <= bounds.start && bounds.end <= wanted.end {
            Self::All
        } else {
            Self::Perhaps
        }
    }
}

/// Where a descent goes after a node.
pub(crate) enum Turn {
    /// Into its children, if it has any in this page.
    Enter,
    /// On to the next sibling.
    Skip,
    /// Nowhere: the descent is over.
    Stop,
}

/// Steers a descent.
pub(crate) trait Guide {
    /// Judges the adjacent siblings from `first` to `last`, which may be one node. `so_far` is the
    /// verdict on something that holds them.
    fn judge(&mut self, first: &Node, last: &Node, so_far: Verdict) -> Verdict;

    /// Visits the node at this position, which may hold a match.
    fn visit(&mut self, position: usize, verdict: Verdict) -> Turn;
}

/// Adjacent siblings that a descent has yet to look at.
struct Siblings {
    positions: Range<usize>,
    are_sorted_by_path: bool,
    verdict: Verdict,
}

impl Page {
    /// Visits, in the order of the trie, the nodes whose values overlap `values` and that `guide` does
    /// not rule out. Returns how many nodes it looked at.
    pub(crate) fn descend(&self, values: RangeInclusive<u64>, guide: &mut dyn Guide) -> u64 {
        let nodes = self.nodes();
        let overlaps = |node: &Node| node.min <= *values.end() && *values.start() <= node.max;
        let mut looked_at = 0;
        let root = 0..usize::from(!values.is_empty());
        let mut stack = vec![Siblings {
            positions: root,
            are_sorted_by_path: false,
            verdict: Verdict::Perhaps,
        }];
        while let Some(mut siblings) = stack.pop() {
            let Range { start, end } = siblings.positions;
            // Sorted siblings are judged by halves, so thousands of them take a few verdicts.
            if siblings.are_sorted_by_path && siblings.verdict != Verdict::All && end - start > 2 {
                looked_at += 1;
                let middle = start + (end - start) / 2;
                match guide.judge(&nodes[start], &nodes[end - 1], siblings.verdict) {
                    Verdict::No => {}
                    Verdict::All => stack.push(Siblings { verdict: Verdict::All, ..siblings }),
                    Verdict::Perhaps => {
                        stack.push(Siblings { positions: middle..end, ..siblings });
                        stack.push(Siblings { positions: start..middle, ..siblings });
                    }
                }
                continue;
            }
            let found = siblings.positions.find(|&position| overlaps(&nodes[position]));
            looked_at += (siblings.positions.start - start) as u64;
            let Some(position) = found else { continue };
            let node = &nodes[position];
            let verdict = guide.judge(node, node, siblings.verdict);
            stack.push(siblings);
            if verdict == Verdict::No {
                continue;
            }
            match (guide.visit(position, verdict), &node.body) {
                (Turn::Stop, _) => break,
                (Turn::Enter, Body::Inner { split, children, .. }) => stack.push(Siblings {
                    positions: children.clone(),
                    are_sorted_by_path: *split == Split::Path,
                    verdict,
                }),
                _ => {}
            }
        }
        looked_at
    }

    /// The blocks and further pages that may hold a key with one of these values and paths.
    pub fn leaves_within(&self, values: RangeInclusive<u64>, paths: Range<&[u8]>) -> Vec<&Node> {
        let mut guide = LeafFinder { page: self, paths, leaves: Vec::new() };
        self.descend(values, &mut guide);
        guide.leaves
    }

    /// The blocks and further pages that may hold a key with one of these values, and any rooted path.
    pub fn leaves_with_values(&self, values: RangeInclusive<u64>) -> Vec<&Node> {
        self.leaves_within(values, ROOTED_PATHS)
    }

    /// The block or further page that holds the block with this number, counted depth first from the
    /// start of this page.
    pub fn leaf_numbered(&self, number: u64) -> Option<&Node> {
        let mut node = self.root();
        while let Body::Inner { children, .. } = &node.body {
            let children = &self.nodes()[children.clone()];
            node = &children[children[1..].partition_point(|child| child.blocks_before <= number)];
        }
        (number < node.blocks_before + node.blocks).then_some(node)
    }
}

struct LeafFinder<'p, 'b> {
    page: &'p Page,
    paths: Range<&'b [u8]>,
    leaves: Vec<&'p Node>,
}

impl Guide for LeafFinder<'_, '_> {
    fn judge(&mut self, first: &Node, last: &Node, _: Verdict) -> Verdict {
        Verdict::of_ranges(self.page.low(first)..self.page.high(last), self.paths.clone())
    }

    fn visit(&mut self, position: usize, _: Verdict) -> Turn {
        let node = &self.page.nodes()[position];
        if !matches!(node.body, Body::Inner { .. }) {
            self.leaves.push(node);
        }
        Turn::Enter
    }
}
