//! What building, linking and verifying ask of each kind of structure.

use super::census::Census;
use super::linker::Linker;
use crate::bulk::{BulkLoader, Observer, Shape};
use crate::sort::Sorter;
use crate::{Error, Result};
use rscas_core::format::{
    Block, Entry, Level, Location, Outline, SortOrder, Structure, StructureKind,
};
use rscas_core::internal::ErrorExt;
use rscas_reader::internal::Snapshot;

/// All that writers know of one kind of structure.
pub(crate) trait Recipe: Sync {
    fn kind(&self) -> StructureKind;

    /// The order in which it needs the level's rows sorted, if it needs them so.
    fn sort_order(&self) -> Option<SortOrder> {
        None
    }

    /// Starts to build the structures of this kind that a level is to have.
    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>>;

    /// Makes the structures of a linked level from those of its shards. `linked` has the earlier ones.
    fn link(&self, linker: &Linker, linked: &Level) -> Result<Vec<Structure>>;

    /// Starts to verify one structure.
    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a>;
}

/// What a level is built from.
pub(crate) struct LevelInput<'a> {
    pub loader: &'a BulkLoader<'a>,
    /// Its rows, in each order that a recipe has asked for.
    pub sorter: &'a Sorter,
    pub shape: Shape,
    pub census: Census,
}

/// One structure that is being built. Until its turn, it observes the tries of rows before it.
pub(crate) trait Build: Observer {
    /// Writes the structure. It gives nothing if that would be empty, and the level goes without.
    /// `written` has the earlier structures, and `later` are the builds that wait.
    fn write(
        self: Box<Self>,
        written: &Level,
        later: &[&dyn Observer],
    ) -> Result<Option<Structure>>;
}

/// A structure to verify.
#[derive(Clone, Copy)]
pub(crate) struct Audit<'a> {
    pub snapshot: &'a Snapshot,
    /// It says what the level's keys hold.
    pub entry: &'a Entry,
    pub level: &'a Level,
    pub structure: &'a Structure,
}

/// Compares a structure with the rows of its level.
///
/// A check adds up hashes of what the rows call for, and hashes of what the structure has. Those
/// sums need no memory and no order.
pub(crate) trait Check {
    /// Looks at a block of one of the level's tries of rows.
    fn see_rows(&mut self, _block: &StoredBlock) -> Result<()> {
        Ok(())
    }

    /// Looks at a block of the structure itself.
    fn see_own(&mut self, _block: &StoredBlock) -> Result<()> {
        Ok(())
    }

    /// Whether all that it has seen agrees.
    fn agrees(&self) -> bool;
}

/// A block that `verify` has read.
pub(crate) struct StoredBlock<'a> {
    pub snapshot: &'a Snapshot,
    /// The kind of its structure.
    pub kind: StructureKind,
    /// Its place among that structure's blocks, depth first.
    pub number: u64,
    /// What the directory says of it.
    pub node: &'a Outline,
    pub location: Location,
    pub block: &'a Block,
}

impl StoredBlock<'_> {
    /// Names the index and this block in an error.
    pub fn fault(&self, error: Error) -> Error {
        self.snapshot.named(error.within(self.location))
    }
}
