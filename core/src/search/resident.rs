//! Searches a trie that is in memory, with the filter that searches the stored ones.

use super::answer::Batch;
use super::filter::{Filter, View};
use super::needs::Projection;
use crate::Result;
use crate::format::{StructureKind, Verdict};
use crate::key::Key;

/// A fully interleaved trie. The bytes from the root to a leaf spell one path, ended by a NUL, and
/// one ordinal, in big-endian order.
pub trait ResidentTrie {
    /// How many keys it holds.
    fn key_count(&self) -> usize;

    /// Its least and greatest ordinal.
    fn value_range(&self) -> Option<(u64, u64)>;

    /// The root, unless the trie is empty.
    fn root(&self) -> Option<u32>;

    /// The bytes that a node adds to the path and to the value.
    fn bytes(&self, node: u32) -> (&[u8], &[u8]);

    /// Appends a node's children.
    fn children(&self, node: u32, out: &mut Vec<u32>);

    /// Visits a leaf's tails.
    fn tails(&self, node: u32, visit: &mut dyn FnMut(&[u8]));
}

/// Gives the matching keys to `take`, in batches and in no order. Returns the nodes visited.
pub(super) fn search(
    trie: &dyn ResidentTrie,
    filter: &mut Filter,
    projection: &Projection,
    take: &mut dyn FnMut(Batch) -> Result<()>,
) -> Result<u64> {
    let min = filter.min.to_be_bytes();
    let max = filter.max.to_be_bytes();
    let mut test = filter.paths.test(&View::of(StructureKind::INTERLEAVED));
    // The bytes from the root down to the node in hand.
    let mut path = Vec::new();
    let mut value = Vec::new();
    // How many bytes the path has in common with the last one that the matcher saw.
    let mut shared = 0;
    let mut children = Vec::new();
    let mut batch = Batch::default();
    let mut outcome = Ok(());
    let mut visited = 0;
    let mut stack: Vec<_> = trie.root().map(|root| (root, 0, 0)).into_iter().collect();
    while let Some((node, path_length, value_length)) = stack.pop() {
        visited += 1;
        let (path_bytes, value_bytes) = trie.bytes(node);
        path.truncate(path_length);
        path.extend_from_slice(path_bytes);
        value.truncate(value_length);
        value.extend_from_slice(value_bytes);
        shared = path_length.min(shared);
        if value[..] < min[..value.len()] || value[..] > max[..value.len()] {
            continue;
        }
        let may_match = match path.strip_suffix(b"\0") {
            Some(whole) => test.matches(whole, shared),
            None => test.below(&path, shared) != Verdict::No,
        };
        shared = usize::MAX;
        if !may_match {
            continue;
        }
        trie.children(node, &mut children);
        if let (true, Ok(ordinal)) = (children.is_empty(), value.as_slice().try_into()) {
            let path = &path[..path.len() - 1];
            let value = u64::from_be_bytes(ordinal);
            trie.tails(node, &mut |tail| {
                if filter.conditions.iter_mut().all(|test| test.passes_tail(tail)) {
                    projection.add_key(Key { path, value, tail }, &mut batch);
                }
                if batch.is_full() && outcome.is_ok() {
                    outcome = take(std::mem::take(&mut batch));
                }
            });
            outcome.clone()?;
        }
        stack.extend(children.drain(..).map(|child| (child, path.len(), value.len())));
    }
    take(batch)?;
    Ok(visited)
}
