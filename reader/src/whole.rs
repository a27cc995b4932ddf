//! Reads stored keys whole, with the cells that lie in an annex. Only writers need that.

use crate::snapshot::Snapshot;
use rscas_core::Result;
use rscas_core::fetch::{Unit, Want};
use rscas_core::format::{Block, Body, Level, Page, Split, StructureKind, annex};
use rscas_core::key::Key;
use rscas_core::tail;
use std::sync::Arc;

/// Fills in the tails of one level's keys.
pub struct WholeKeys<'a> {
    snapshot: &'a Snapshot,
    level: &'a Level,
    /// What it was last given, and what that came to. Neighbours often share it.
    last: (u64, Vec<u8>),
    whole: Vec<u8>,
}

impl<'a> WholeKeys<'a> {
    /// For a level whose parts are read through `snapshot`.
    pub fn new(snapshot: &'a Snapshot, level: &'a Level) -> Self {
        Self { snapshot, level, last: (0, Vec::new()), whole: Vec::new() }
    }

    /// The same key, with no cell left in the annex.
    pub fn of<'k>(&'k mut self, key: Key<'k>) -> Result<Key<'k>> {
        if tail::cells(key.tail).all(|cell| cell.is_some()) {
            return Ok(key);
        }
        if (self.last.0, &self.last.1[..]) != (key.value, key.tail) {
            let mut locator = Vec::new();
            annex::push_locator(key.value, tail::reference(key.tail), &mut locator);
            let block = self.block_of(&locator)?;
            self.last.1.clear();
            tail::split(key.tail).0.clone_into(&mut self.whole);
            for (column, cell) in tail::cells(key.tail).enumerate() {
                let cell = cell.map_or_else(|| annex::cell_of(&block, &locator, column), Ok);
                tail::push_cell(
                    Some(cell.map_err(|error| self.snapshot.named(error))?),
                    &mut self.whole,
                );
            }
            self.last = (key.value, key.tail.to_vec());
        }
        Ok(Key { tail: &self.whole, ..key })
    }

    fn block_of(&self, locator: &[u8]) -> Result<Arc<Block>> {
        let trie = self.level.structure(StructureKind::ANNEX);
        let mut next = trie.map(|trie| Unit::Page(trie.root.clone()));
        loop {
            let page = match next {
                Some(Unit::Block(block)) => return Ok(block),
                Some(Unit::Page(page)) => page,
                None => return Err(self.snapshot.named(annex::missing())),
            };
            let node = &page.nodes()[annex::node_of(&page, locator)];
            next =
                self.snapshot.units(Want::of(node).map(|want| (want, node.keys)).as_slice())?.pop();
        }
    }
}

impl Snapshot {
    /// Whether a level holds `key`.
    pub fn stores(&self, key: Key) -> Result<bool> {
        self.stores_alike(key, &|stored| stored == key.tail)
    }

    /// Whether a level holds a key with this path, value and reference, whose tail is as wanted.
    pub fn stores_alike(&self, key: Key, is_wanted: &dyn Fn(&[u8]) -> bool) -> Result<bool> {
        let mut wanted = Vec::new();
        for level in &self.entry.levels {
            pick(level.interleaved(), key, &mut wanted);
            while let Some(next) = wanted.pop() {
                let mut outcome = Ok(false);
                match self.units(&[next])?.pop() {
                    Some(Unit::Page(page)) => pick(&page, key, &mut wanted),
                    Some(Unit::Block(block)) => {
                        let mut whole = WholeKeys::new(self, level);
                        let mut visit = |reference: &[u8]| {
                            if outcome == Ok(false) {
                                let stored = whole.of(Key { tail: reference, ..key });
                                outcome = stored.map(|stored| is_wanted(stored.tail));
                            }
                        };
                        block.visit_alike(key, &mut visit).map_err(|error| self.named(error))?;
                    }
                    None => {}
                }
                if outcome? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}

/// Adds the blocks and pages of `page` whose bounds take in `key`.
fn pick(page: &Page, key: Key, wanted: &mut Vec<(Want, u64)>) {
    let (mut run, mut later) = (&page.nodes()[..1], Vec::new());
    loop {
        for node in run.iter().filter(|node| (node.min..=node.max).contains(&key.value)) {
            match &node.body {
                _ if !(page.low(node)..page.high(node)).contains(&key.path) => {}
                Body::Block(location) => {
                    wanted.push((Want { location: *location, is_page: false }, node.keys))
                }
                Body::Page(location) => {
                    wanted.push((Want { location: *location, is_page: true }, node.keys))
                }
                Body::Inner { split, children, .. } => {
                    let mut children = &page.nodes()[children.clone()];
                    if *split == Split::Path {
                        children = &children
                            [children.partition_point(|child| page.high(child) <= key.path)..];
                        children = &children
                            [..children.partition_point(|child| page.low(child) <= key.path)];
                    }
                    later.push(children);
                }
            }
        }
        let Some(next) = later.pop() else { return };
        run = next;
    }
}
