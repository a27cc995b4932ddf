//! How the engine gets bytes without doing I/O.
//!
//! A search names a batch of blocks and pages to a [`Fetch`], and gets an empty [`Slot`] for each.
//! Whoever has the bytes fills the slots, at once or later. A slot lives as long as a search or the
//! cache holds it, which is how a reader knows that a request is no longer needed.

mod cache;
mod judge;
mod ranges;
mod remote;
mod transfer;

pub use cache::Cache;
pub use judge::Response;
pub use ranges::Price;
pub(crate) use ranges::price;
pub use remote::{EntrySlot, Flow, Remote, RemoteOptions, Request, Traffic};

use crate::Result;
use crate::format::{Block, Location, Page, corrupt};
use std::collections::BinaryHeap;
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

/// Supplies a search with blocks and pages.
pub trait Fetch {
    /// Starts to get a batch, and returns a slot for each of `wants`.
    fn request(&mut self, wants: &[Want]) -> Vec<Slot>;

    /// Whether `want` can be had without a request of its own.
    fn holds(&self, want: &Want) -> bool;

    /// What a batch would cost.
    fn price(&self, wants: &[Want]) -> Price {
        price(wants.iter().filter(|want| !self.holds(want)).copied().collect())
    }
}

impl Want {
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

    fn weight(&self) -> usize {
        match self {
            Self::Block(block) => block.weight(),
            Self::Page(page) => page.weight(),
        }
    }
}

/// A heap sort, since each type that the standard sort is used for adds 4 kB to the gzipped module.
fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BinaryHeap<T>>().into_sorted_vec()
}
