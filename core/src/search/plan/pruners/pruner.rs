//! What the planner asks of a pruner.

use crate::Result;
use crate::fetch::Want;
use crate::format::{Level, Structure, StructureKind};
use crate::search::filter::{Filter, View};
use crate::search::plan::arrivals::Arrivals;
use crate::search::plan::slices::SliceSet;
use std::sync::Arc;

/// How a search uses one kind of structure to prune blocks.
#[derive(Clone, Copy)]
pub struct PrunerKind {
    /// The structure that it reads.
    pub kind: StructureKind,
    /// Whether it can prune the blocks of this kind of trie.
    pub covers: fn(StructureKind) -> bool,
    /// Starts a lookup, unless the filter has nothing that it could afford to look up.
    pub start: fn(Opening) -> Option<Box<dyn Pruner>>,
}

/// What a lookup starts from.
pub struct Opening<'a> {
    /// The structure to read, in one level.
    pub structure: &'a Structure,
    /// That level.
    pub level: &'a Level,
    /// What rows must meet.
    pub filter: &'a Filter,
    /// The most bytes to read in one round trip.
    pub allowance: u64,
    /// A test wants the lookup made even where it cannot pay.
    pub is_forced: bool,
}

/// One lookup, in one level.
pub trait Pruner: Send + Sync {
    /// What it needs next. With nothing, it is complete.
    fn wants(&self) -> Vec<Want>;

    /// Takes what it wanted.
    fn take(&mut self, arrivals: &Arrivals) -> Result<()>;

    /// Once it is complete, the slices that may match in this view, or `None` if any may.
    fn slices(&self, view: &View) -> Result<Option<SliceSet>>;

    /// The texts by which two tries could share the matches; see [`View::pivot`].
    fn pivots(&self) -> Vec<Arc<[u8]>> {
        Vec::new()
    }
}
