//! Reads stored keys whole, with their late cells, and finds single keys. Only writers need that.

use crate::snapshot::Snapshot;
use rscas_core::Result;
use rscas_core::fetch::{Budget, Expected, Metered, Unit};
use rscas_core::format::{Block, Level, Page, StructureKind, annex};
use rscas_core::key::Key;
use rscas_core::search::{AnnexLookup, Locators, LookupStep};
use rscas_core::tail;

/// Fills in the tails of one level's keys.
pub struct WholeKeys<'a> {
    snapshot: &'a Snapshot,
    level: &'a Level,
    /// The pair that was last filled in, since neighbours often share it.
    last: Pair,
}

/// A value and a tail, before and after its late cells are looked up.
#[derive(Default)]
struct Pair {
    value: u64,
    stored_tail: Vec<u8>,
    locator: Vec<u8>,
    whole_tail: Vec<u8>,
}

impl Locators for Pair {
    fn locator(&self, _: u64) -> &[u8] {
        &self.locator
    }

    fn found(&mut self, _: u64, block: &Block) -> Result<()> {
        tail::split(&self.stored_tail).0.clone_into(&mut self.whole_tail);
        for (column, cell) in tail::cells(&self.stored_tail).enumerate() {
            let cell = cell.map_or_else(|| annex::cell_of(block, &self.locator, column), Ok)?;
            tail::push_cell(Some(cell), &mut self.whole_tail);
        }
        Ok(())
    }
}

impl<'a> WholeKeys<'a> {
    /// For a level whose parts are read through `snapshot`.
    pub fn new(snapshot: &'a Snapshot, level: &'a Level) -> Self {
        Self { snapshot, level, last: Pair::default() }
    }

    /// The same key, with all its cells.
    pub fn of<'k>(&'k mut self, key: Key<'k>) -> Result<Key<'k>> {
        if tail::cells(key.tail).all(|cell| cell.is_some()) {
            return Ok(key);
        }
        if self.last.value != key.value || self.last.stored_tail != key.tail {
            self.look_up(key).map_err(|error| {
                self.last = Pair::default();
                self.snapshot.named(error)
            })?;
        }
        Ok(Key { tail: &self.last.whole_tail, ..key })
    }

    fn look_up(&mut self, key: Key) -> Result<()> {
        let pair = &mut self.last;
        pair.value = key.value;
        key.tail.clone_into(&mut pair.stored_tail);
        pair.locator.clear();
        annex::push_locator(key.value, key.reference(), &mut pair.locator);
        let annex = self.level.structure(StructureKind::ANNEX).ok_or_else(annex::missing)?;
        let mut lookup = AnnexLookup::default();
        lookup.add(&annex.root, &[0], pair);
        let mut budget = Budget::default();
        self.snapshot.drive(|fetch| {
            let mut source = Metered { fetch, budget: &mut budget };
            loop {
                match lookup.step(&mut source, pair) {
                    Ok(LookupStep::Again) => {}
                    Ok(LookupStep::Wait) => return None,
                    outcome => return Some(outcome.map(drop)),
                }
            }
        })
    }
}

impl Snapshot {
    /// Whether a level holds `key`.
    pub fn stores(&self, key: Key) -> Result<bool> {
        self.stores_alike(key, &|stored| stored == key.tail)
    }

    /// Whether a level holds a key with this path, value and reference, whose tail is as wanted.
    pub fn stores_alike(&self, key: Key, is_wanted: &dyn Fn(&[u8]) -> bool) -> Result<bool> {
        let next_path = [key.path, &[0]].concat();
        let units_in = |page: &Page| -> Vec<Expected> {
            let leaves = page.leaves_within(key.value..=key.value, key.path..&next_path[..]);
            leaves.into_iter().filter_map(Expected::of).collect()
        };
        for level in &self.entry.levels {
            let mut unread = units_in(level.interleaved());
            while let Some(next) = unread.pop() {
                match self.units(&[next])?.pop() {
                    Some(Unit::Page(page)) => unread.append(&mut units_in(&page)),
                    Some(Unit::Block(block)) => {
                        let mut whole = WholeKeys::new(self, level);
                        for tail in block.tails_like(key).map_err(|error| self.named(error))? {
                            if is_wanted(whole.of(Key { tail, ..key })?.tail) {
                                return Ok(true);
                            }
                        }
                    }
                    _ => {}
                }
            }
        }
        Ok(false)
    }
}
