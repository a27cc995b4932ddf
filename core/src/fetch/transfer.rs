//! A request as it lives through its retries, and where the bytes that it brings are put.

use super::{Cache, Unit, Want};
use crate::Result;
use crate::format::{ENTRY_FILE, Entry, Location, Part};
use std::ops::Range;
use std::sync::{Arc, OnceLock, Weak};

/// A block or page, and the slot that waits for it.
pub(super) type Claim = (Want, Weak<OnceLock<Result<Unit>>>);

/// What a transfer brings.
pub(super) enum Cargo {
    Entry(Weak<OnceLock<Result<Arc<Entry>>>>),
    Units { part: Part, claims: Vec<Claim>, is_whole: bool },
}

pub(super) struct Transfer {
    pub id: u32,
    pub caller: u32,
    pub cargo: Cargo,
    /// What was last asked for.
    pub range: Option<Range<u64>>,
    pub failures: u32,
    pub delay_ms: u32,
    pub is_in_flight: bool,
}

impl Transfer {
    pub fn new(cargo: Cargo, caller: u32) -> Self {
        Self { id: 0, caller, cargo, range: None, failures: 0, delay_ms: 0, is_in_flight: false }
    }

    pub fn is_needed(&self) -> bool {
        match &self.cargo {
            Cargo::Entry(slot) => slot.strong_count() > 0,
            Cargo::Units { claims, .. } => claims.iter().any(|(_, slot)| slot.strong_count() > 0),
        }
    }

    pub fn file(&self) -> String {
        match &self.cargo {
            Cargo::Entry(_) => ENTRY_FILE.to_owned(),
            Cargo::Units { part, .. } => part.to_string(),
        }
    }

    pub fn whole_part(&self) -> Option<Part> {
        if let Cargo::Units { part, is_whole: true, .. } = self.cargo { Some(part) } else { None }
    }
}

pub(super) struct Store {
    pub cache: Cache,
    /// Copies of what has passed its checksum, if the driver keeps a cache of its own.
    pub copies: Option<Vec<(Location, Vec<u8>)>>,
}

impl Store {
    /// Fills the claims that pass their checksum in `body`, which lies at `start` in their part,
    /// and leaves the others.
    pub fn fill(&mut self, claims: &mut Vec<Claim>, start: u64, body: &[u8]) -> Result<()> {
        let mut outcome = Ok(());
        claims.retain(|claim| {
            let location = claim.0.location;
            let from = usize::try_from(location.offset - start).unwrap_or(usize::MAX);
            let bytes = body.get(from..).and_then(|rest| rest.get(..location.length as usize));
            let bytes = bytes.unwrap_or_default();
            if let Err(error) = self.fill_one(claim, bytes) {
                outcome = Err(error);
                return true;
            }
            if let Some(copies) = &mut self.copies {
                copies.push((location, bytes.to_vec()));
            }
            false
        });
        outcome
    }

    pub fn fill_one(&mut self, (want, slot): &Claim, bytes: &[u8]) -> Result<()> {
        let payload = want.location.check(bytes)?;
        let slot = slot.upgrade().unwrap_or_default();
        slot.get_or_init(|| want.decode(payload));
        self.cache.put(*want, &slot);
        Ok(())
    }
}
