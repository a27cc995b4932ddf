//! The bounded cache that the queries of an open index share.

use super::{Slot, Want};
use crate::hash::HashMap;
use crate::sorted::sorted;

/// Filled slots, of which the least recently used are dropped first.
pub struct Cache {
    /// Each slot with its weight, and the time of its last use.
    slots: HashMap<Want, (Slot, usize, u64)>,
    capacity: usize,
    weight: usize,
    clock: u64,
}

impl Cache {
    /// A cache of at most `capacity` bytes, counting each unit as fully decoded.
    pub fn new(capacity: usize) -> Self {
        Self { slots: HashMap::default(), capacity, weight: 0, clock: 0 }
    }

    /// The bytes that it holds.
    pub fn weight(&self) -> usize {
        self.weight
    }

    /// Whether it holds `want`.
    pub fn holds(&self, want: &Want) -> bool {
        self.slots.contains_key(want)
    }

    /// The slot of `want`, which counts as a use.
    pub fn get(&mut self, want: &Want) -> Option<Slot> {
        let (slot, _, used) = self.slots.get_mut(want)?;
        self.clock += 1;
        *used = self.clock;
        Some(slot.clone())
    }

    /// Keeps a slot, if it holds a unit.
    pub fn put(&mut self, want: Want, slot: &Slot) {
        let Some(Ok(unit)) = slot.get() else { return };
        self.clock += 1;
        self.weight += unit.weight();
        let replaced = self.slots.insert(want, (slot.clone(), unit.weight(), self.clock));
        self.weight -= replaced.map_or(0, |(_, weight, _)| weight);
        while self.weight > self.capacity {
            // Dropping an eighth at a time spreads the cost of finding the oldest.
            let uses = sorted(self.slots.values().map(|&(_, _, used)| used));
            let oldest_kept = uses[uses.len() / 8] + 1;
            self.slots.retain(|_, &mut (_, _, used)| used >= oldest_kept);
            self.weight = self.slots.values().map(|&(_, weight, _)| weight).sum();
        }
    }
}
