//! What building, linking and verifying ask of each kind of structure.

use super::census::Census;
use super::choice::IndexId;
use super::linker::Linker;
use crate::bulk::{BulkLoader, Observer, RowBlock, Shape};
use crate::sort::Sorter;
use crate::{Error, Result};
use rscas_core::format::{
    Block, Entry, Field, Host, Level, Location, Outline, SortOrder, Structure, StructureKind,
    Subject,
};
use rscas_core::internal::ErrorExt;
use rscas_core::key::Key;
use rscas_reader::internal::{Snapshot, WholeKeys};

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
    /// The column indexes that it is to have.
    pub indexes: Vec<IndexId>,
}

impl LevelInput<'_> {
    /// The subjects of its column indexes of one kind.
    pub fn subjects(&self, kind: StructureKind) -> impl Iterator<Item = Subject> {
        self.indexes.iter().filter(move |index| index.kind == kind).map(|index| index.subject)
    }

    /// Whether a column index is made from late cells. The rows of every host must then carry them.
    pub fn needs_late_cells(&self) -> bool {
        let mut columns = self.indexes.iter().filter_map(|index| index.subject.field.column());
        columns.any(|column| self.census.late_columns.has(column))
    }

    /// The shape of a trie whose rows carry their late cells.
    pub fn shape_with_late_cells(&self) -> Shape {
        self.shape.carrying(self.census.late_bytes())
    }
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

impl Audit<'_> {
    /// What it indexes. The entry file gives every column index a subject.
    pub fn subject(&self) -> Subject {
        self.structure
            .subject
            .unwrap_or(Subject { field: Field::Reference, host: Host::Interleaved })
    }

    /// Shows `visit` a stored block of rows as it was when it was written, with the late cells if the
    /// structure is about those.
    pub fn replay<T>(&self, stored: &StoredBlock, visit: impl FnOnce(&RowBlock) -> T) -> Result<T> {
        let mut pairs = stored.block.pairs()?;
        let mut whole_tails = Vec::new();
        let column = self.subject().field.column();
        if column.is_some_and(|column| self.level.late_columns().has(column)) {
            let mut whole = WholeKeys::new(self.snapshot, self.level);
            for pair in &pairs {
                let key = Key { path: b"/", value: pair.value, tail: pair.tail };
                whole_tails.push(whole.of(key)?.tail.to_vec());
            }
        }
        for (pair, tail) in pairs.iter_mut().zip(&whole_tails) {
            pair.tail = tail;
        }
        let mut keys = Vec::new();
        for (path, pair) in stored.block.paths_and_pairs()? {
            keys.push(Key { path, value: pairs[pair].value, tail: pairs[pair].tail });
        }
        Ok(visit(&RowBlock { kind: stored.kind, host: stored.host, keys: &keys, pairs: &pairs }))
    }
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

    /// Whether the structure's units are blocks of keys, which `verify` reads and shows to it.
    fn has_blocks(&self) -> bool {
        true
    }

    /// Whether all that it has seen agrees.
    fn agrees(&self) -> bool;
}

/// A block that `verify` has read.
pub(crate) struct StoredBlock<'a> {
    pub snapshot: &'a Snapshot,
    /// The kind of its structure.
    pub kind: StructureKind,
    /// What column indexes call that structure, if they can speak of it.
    pub host: Option<Host>,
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
