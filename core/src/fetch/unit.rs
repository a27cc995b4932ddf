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

impl Want {
    /// What a node leads to, unless it is an inner one.
    pub fn of(node: &Node) -> Option<Self> {
        match node.body {
            Body::Block(location) => Some(Self { location, is_page: false }),
            Body::Page(location) => Some(Self { location, is_page: true }),
            Body::Inner { .. } => None,
        }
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
    /// Checks that it holds as many keys as the directory says.
    pub fn confirm(&self, location: Location, keys: u64) -> Result<()> {
        let own = match self {
            Self::Block(block) => block.key_count() as u64,
            Self::Page(page) => page.root().keys,
        };
        match own == keys {
            true => Ok(()),
            false => Err(corrupt("the directory gives another key count").within(location)),
        }
    }

    pub(super) fn weight(&self) -> usize {
        match self {
            Self::Block(block) => block.weight(),
            Self::Page(page) => page.weight(),
        }
    }
}
