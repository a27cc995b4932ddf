//! Writes one trie from keys that come in its order.

use super::alternating::Leaves;
use super::buffer::KeyBuffer;
use super::by_cell::{CellRuns, divide_run};
use super::piece::{Coding, Observer, Piece};
use super::pipeline::Pipeline;
use super::ranges::{Bands, Shape, Stretches};
use crate::directory::{Tree, write_pages};
use crate::layout::{Layout, Partitioning};
use crate::publish::Folder;
use crate::sort::{Merge, Resources};
use crate::{Column, Result, ValueType};
use rscas_core::column::ColumnSet;
use rscas_core::format::{Host, Split, Structure, StructureKind};
use rscas_core::key::Key;
use rscas_core::progress::Progress;

/// Where a level goes, what its rows are like, and what writing it may use.
#[derive(Clone, Copy)]
pub(crate) struct BulkLoader<'a> {
    pub folder: &'a Folder,
    pub layout: Layout,
    pub resources: &'a Resources,
    pub progress: &'a Progress,
    pub columns: &'a [Column],
    /// The type of the values, if they are summed.
    pub summed: Option<ValueType>,
}

impl BulkLoader<'_> {
    /// Writes the pages of a directory whose blocks are written. With no directory there is no structure.
    pub fn structure(&self, kind: StructureKind, tree: Option<Tree>) -> Result<Option<Structure>> {
        tree.map(|tree| write_pages(tree, kind, self.folder, &self.layout)).transpose()
    }
}

/// Writes one trie. Each way to do so gives nothing if there are no keys.
pub(crate) struct TrieLoader<'a> {
    loader: &'a BulkLoader<'a>,
    coding: Coding<'a>,
    shape: Shape,
    progress: Progress,
}

impl<'a> TrieLoader<'a> {
    pub fn new(loader: &'a BulkLoader<'a>, kind: StructureKind, shape: Shape) -> Self {
        let summed = loader.summed.filter(|_| kind.has_sums);
        let late_columns = ColumnSet::default();
        let coding = Coding { kind, host: None, late_columns, summed, observers: &[] };
        Self { loader, coding, shape, progress: Progress::default() }
    }

    /// Says that its keys are the level's rows. They count as progress, `observers` see them as those
    /// of `host`, and their cells in `late_columns` are left out.
    pub fn of_rows(
        self,
        host: Option<Host>,
        late_columns: ColumnSet,
        observers: &'a [&'a dyn Observer],
    ) -> Self {
        let coding = Coding { host, late_columns, observers, ..self.coding };
        Self { coding, progress: self.loader.progress.clone(), ..self }
    }

    /// Writes keys that come in order of their cell in one column, and then of value.
    pub fn by_cell(&self, mut keys: Merge, column: usize) -> Result<Option<Structure>> {
        let mut runs = CellRuns::new(self.shape, column);
        let encode =
            |run: KeyBuffer, piece: &mut Piece| divide_run(&run, self.shape, column, piece);
        let tree = self.pipeline().run(Split::Path, || runs.next(&mut keys), encode)?;
        self.loader.structure(self.coding.kind, tree)
    }

    /// Writes keys that come in order of value, partitioned by value and by path in turn.
    pub fn interleaved(&self, mut keys: Merge) -> Result<Option<Structure>> {
        let BulkLoader { layout, resources, .. } = self.loader;
        let tree = if layout.partitioning == Partitioning::Ranges {
            let mut bands = Bands::new(self.shape);
            let encode = |band, piece: &mut Piece| self.shape.divide_band(&band, piece);
            self.pipeline().run(Split::Value, || bands.next(&mut keys), encode)?
        } else {
            let mut leaves = Leaves::new(&mut keys, layout, resources)?;
            self.pipeline().run(Split::Value, || leaves.next(), |leaf, piece| leaf.encode(piece))?
        };
        self.loader.structure(self.coding.kind, tree)
    }

    /// Writes the keys that `pull` adds to a buffer in order of path, until it returns false.
    pub fn by_path(
        &self,
        pull: impl FnMut(&mut KeyBuffer) -> Result<bool> + Send,
    ) -> Result<Option<Structure>> {
        self.by_path_with(pull, |piece, keys| piece.block(keys))
    }

    /// The same, where `add_block` makes a block of each run of keys.
    pub fn by_path_with(
        &self,
        mut pull: impl FnMut(&mut KeyBuffer) -> Result<bool> + Send,
        add_block: fn(&mut Piece, &[Key]),
    ) -> Result<Option<Structure>> {
        let mut stretches = Stretches::new(self.shape, self.coding.kind);
        let encode = |stretch: KeyBuffer, piece: &mut Piece| {
            for keys in self.shape.blocks_by_path(&stretch.in_order(), self.coding.kind) {
                add_block(piece, keys);
            }
        };
        let tree = self.pipeline().run(Split::Path, || stretches.next(&mut pull), encode)?;
        self.loader.structure(self.coding.kind, tree)
    }

    fn pipeline(&self) -> Pipeline<'_> {
        Pipeline {
            coding: self.coding,
            folder: self.loader.folder,
            layout: &self.loader.layout,
            progress: &self.progress,
            threads: self.shape.threads_within(self.loader.resources),
            blocks: self.shape.blocks_of(self.coding.kind),
        }
    }
}
