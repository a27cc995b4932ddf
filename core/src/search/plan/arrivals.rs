//! One round trip's blocks and pages, which the planner has asked for.

use crate::Result;
use crate::fetch::{Expected, Slot, Unit, Want};

/// A batch that was asked for.
#[derive(Default)]
pub struct Arrivals {
    /// Ascending, each once.
    pub(super) wants: Vec<Want>,
    pub(super) slots: Vec<Slot>,
}

impl Arrivals {
    pub(super) fn are_complete(&self) -> bool {
        self.slots.iter().all(|slot| slot.get().is_some())
    }

    /// A block or page, if it was in the batch.
    pub fn of(&self, expected: &Expected) -> Result<Option<&Unit>> {
        match self.wants.binary_search(&expected.want) {
            Ok(position) => expected.arrived_in(&self.slots[position]),
            Err(_) => Ok(None),
        }
    }
}
