//! A batch of pages and gram blocks that the planner has asked for.

use super::walk::Target;
use crate::Result;
use crate::fetch::{Slot, Unit, Want};

#[derive(Default)]
pub(super) struct Arrivals {
    /// Ascending, each once.
    pub wants: Vec<Want>,
    pub slots: Vec<Slot>,
}

impl Arrivals {
    pub fn are_complete(&self) -> bool {
        self.slots.iter().all(|slot| slot.get().is_some())
    }

    /// A target's block or page, if it was in the batch.
    pub fn of(&self, target: &Target) -> Result<Option<&Unit>> {
        let slot = self.wants.binary_search(&target.want).ok().map(|at| &self.slots[at]);
        slot.map_or(Ok(None), |slot| target.arrived(slot))
    }
}
