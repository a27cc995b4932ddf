//! Counts what one search fetches, and holds it to its allowance.

use super::{Fetch, Slot, Unit, Want};
use crate::error::ErrorExt;
use crate::{Error, ErrorCode, Result};
use std::sync::{Arc, OnceLock, Weak};

/// The most that a search fetches ahead. It takes over a second to download, so waiting for the next
/// batch costs little.
pub(crate) const WINDOW_BYTES: u64 = 8 << 20;

/// What one search may fetch, and what it has fetched.
#[derive(Default)]
pub struct Budget {
    max_bytes: Option<u64>,
    /// Bytes are counted only if they are limited, since pricing a batch takes time.
    spent_bytes: u64,
    round_trips: u64,
    in_flight: Vec<Weak<OnceLock<Result<Unit>>>>,
}

impl Budget {
    pub(crate) fn new(max_bytes: Option<u64>) -> Self {
        Self { max_bytes, ..Self::default() }
    }

    /// Whether there is a limit. A search that has one fetches nothing on the chance of needing it.
    pub(crate) fn is_limited(&self) -> bool {
        self.max_bytes.is_some()
    }

    /// How many batches the search has had to wait for, one after another.
    pub(crate) fn round_trips(&self) -> u64 {
        self.round_trips
    }
}

/// A source of bytes, as one search sees it.
pub struct Metered<'a> {
    /// The source. What is asked of it directly is not counted.
    pub fetch: &'a mut dyn Fetch,
    /// The search's budget.
    pub budget: &'a mut Budget,
}

impl Metered<'_> {
    /// Asks for a batch, unless that and `later_bytes` more would pass the allowance.
    pub(crate) fn request(&mut self, wants: &[Want], later_bytes: u64) -> Result<Vec<Slot>> {
        let budget = &mut *self.budget;
        if let Some(most) = budget.max_bytes {
            budget.spent_bytes += self.fetch.price(wants).bytes;
            let needed = budget.spent_bytes + later_bytes;
            if needed > most {
                let cause = format!(
                    "the query needs at least {needed} bytes and may fetch {most}; narrow it, or allow more"
                );
                return Err(Error::new(ErrorCode::TooManyBytes, cause));
            }
        }
        // A batch that overlaps an earlier one adds no wait of its own.
        let is_awaited =
            |slot: &Weak<OnceLock<_>>| slot.upgrade().is_some_and(|s| s.get().is_none());
        while budget.in_flight.pop_if(|slot| !is_awaited(slot)).is_some() {}
        if budget.in_flight.is_empty() && !wants.iter().all(|want| self.fetch.holds(want)) {
            budget.round_trips += 1;
        }
        let slots = self.fetch.request(wants);
        for slot in slots.iter().filter(|slot| slot.get().is_none()) {
            budget.in_flight.push(Arc::downgrade(slot));
        }
        Ok(slots)
    }
}
