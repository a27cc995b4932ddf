//! Blocks and pages: how a search names one, and where it appears.

use crate::Result;
use crate::error::ErrorExt;
use crate::format::{Block, Body, CellUnit, Location, Node, Page, corrupt};
use std::sync::{Arc, OnceLock};

/// A block or page that a search needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Want {
    /// Where it lies.
    pub location: Location,
    /// How to decode it.
    pub form: Form,
}

/// What a unit is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Form {
    /// A block of keys.
    Block,
    /// A page of a directory.
    Page,
    /// The late cells of one block.
    Cells,
}

/// A block or page that has passed its checksum.
#[derive(Clone)]
pub enum Unit {
    /// A block.
    Block(Arc<Block>),
    /// A page.
    Page(Arc<Page>),
    /// The late cells of one block.
    Cells(Arc<CellUnit>),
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
            Body::Block(location) => Want { location, form: Form::Block },
            Body::Page(location) => Want { location, form: Form::Page },
            Body::Inner { .. } => return None,
        };
        Some(Self { want, keys: node.keys })
    }

    /// The same, in a directory whose blocks are units of cells.
    pub fn of_cells(node: &Node) -> Option<Self> {
        let mut expected = Self::of(node)?;
        if !expected.want.is_page() {
            expected.want.form = Form::Cells;
        }
        Some(expected)
    }

    /// The unit in `slot`, once it has arrived. It fails if the unit is not as expected.
    pub fn arrived_in<'a>(&self, slot: &'a Slot) -> Result<Option<&'a Unit>> {
        let Some(outcome) = slot.get() else { return Ok(None) };
        let unit = outcome.as_ref().map_err(Clone::clone)?;
        let keys = match unit {
            Unit::Block(block) => block.key_count() as u64,
            Unit::Page(page) => page.root().keys,
            Unit::Cells(_) => 1,
        };
        if keys != self.keys {
            return Err(corrupt("the directory gives another key count").within(self.want.location));
        }
        Ok(Some(unit))
    }
}

impl Want {
    /// Whether it is a page.
    pub fn is_page(&self) -> bool {
        self.form == Form::Page
    }

    /// Its stored size.
    pub fn bytes(&self) -> u64 {
        self.location.length.into()
    }

    /// Decodes bytes whose checksum has been checked and removed.
    pub fn decode(&self, payload: &[u8]) -> Result<Unit> {
        Ok(match self.form {
            Form::Page => Unit::Page(Arc::new(Page::decode_stored(self.location, payload)?)),
            Form::Block => Unit::Block(Arc::new(Block::new(self.location, payload)?)),
            Form::Cells => Unit::Cells(Arc::new(CellUnit::new(self.location, payload)?)),
        })
    }
}

impl Unit {
    pub(super) fn weight(&self) -> usize {
        match self {
            Self::Block(block) => block.weight(),
            Self::Page(page) => page.weight(),
            Self::Cells(cells) => cells.weight(),
        }
    }
}
