//! Blocks and pages: how a search names one, and where it appears.

use crate::Result;
use crate::error::ErrorExt;
use crate::format::{Block, Body, Location, Node, Page, corrupt};
use std::sync::{Arc, OnceLock};

/// A block or page that a search needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Want {
    /// Where it lies.
    pub location: Location,
    /// Whether it is a page.
    pub is_page: bool,
}

/// A block or page that has passed its checksum.
#[derive(Clone)]
pub enum Unit {
    /// A block.
    Block(Arc<Block>),
    /// A page.
    Page(Arc<Page>),
}

/// Where a unit, or the reason that there is none, will appear.
pub type Slot = Arc<OnceLock<Result<Unit>>>;

/// A block or page that a directory names, with the key count that the directory gives it.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    /// What to fetch.
    pub want: Want,
    /// How many keys it must hold.
    pub keys: u64,
}

impl Expected {
    /// What a node leads to, unless it is an inner one.
    pub fn of(node: &Node) -> Option<Self> {
        let want = match node.body {
            Body::Block(location) => Want { location, is_page: false },
            Body::Page(location) => Want { location, is_page: true },
            Body::Inner { .. } => return None,
        };
        Some(Self { want, keys: node.keys })
    }

    /// The unit in `slot`, once it has arrived. It fails if the unit is not as expected.
    pub fn arrived_in<'a>(&self, slot: &'a Slot) -> Result<Option<&'a Unit>> {
        let Some(outcome) = slot.get() else { return Ok(None) };
        let unit = outcome.as_ref().map_err(Clone::clone)?;
        let keys = match unit {
            Unit::Block(block) => block.key_count() as u64,
            Unit::Page(page) => page.root().keys,
        };
        if keys != self.keys {
            return Err(corrupt("the directory gives another key count").within(self.want.location));
        }
        Ok(Some(unit))
    }
}

impl Want {
    /// Its stored size.
    pub fn bytes(&self) -> u64 {
        self.location.length.into()
    }

    /// Decodes bytes whose checksum has been checked and removed.
    pub fn decode(&self, payload: &[u8]) -> Result<Unit> {
        Ok(match self.is_page {
            true => Unit::Page(Arc::new(Page::decode_stored(self.location, payload)?)),
            false => Unit::Block(Arc::new(Block::new(self.location, payload)?)),
        })
    }
}

impl Unit {
    pub(super) fn weight(&self) -> usize {
        match self {
            Self::Block(block) => block.weight(),
            Self::Page(page) => page.weight(),
        }
    }
}
