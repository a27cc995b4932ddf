//! Verifies a column index whose keys follow from the blocks of its host, by deriving them again.

use super::recipe::{Audit, Check, StoredBlock};
use crate::Result;
use crate::bulk::RowBlock;
use rscas_core::key::Key;
use std::num::Wrapping;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

/// Gives its last argument each key that the block with this number calls for.
type Derive = fn(&Audit, &RowBlock, u64, &mut dyn FnMut(Key));

pub(super) struct DerivedCheck<'a> {
    audit: Audit<'a>,
    derive: Derive,
    expected: Wrapping<u64>,
    found: Wrapping<u64>,
}

impl<'a> DerivedCheck<'a> {
    pub fn new(audit: Audit<'a>, derive: Derive) -> Self {
        Self { audit, derive, expected: Wrapping(0), found: Wrapping(0) }
    }
}

fn hash_of(key: Key) -> u64 {
    xxh3_64_with_seed(key.tail, xxh3_64(key.path) ^ key.value)
}

impl Check for DerivedCheck<'_> {
    fn see_rows(&mut self, stored: &StoredBlock) -> Result<()> {
        if stored.host != Some(self.audit.subject().host) {
            return Ok(());
        }
        let mut expect = |key: Key| self.expected += hash_of(key);
        self.audit
            .replay(stored, |block| (self.derive)(&self.audit, block, stored.number, &mut expect))
    }

    fn see_own(&mut self, stored: &StoredBlock) -> Result<()> {
        for key in stored.block.keys()? {
            self.found += hash_of(key);
        }
        Ok(())
    }

    fn agrees(&self) -> bool {
        self.found == self.expected
    }
}
