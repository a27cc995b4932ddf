//! Writes a structure whose units come one by one, in order, while another trie is being written.

use super::loader::BulkLoader;
use super::piece::Extent;
use crate::Result;
use crate::directory::{Forest, Spool};
use crate::publish::PartWriter;
use rscas_core::format::{Split, Structure, StructureKind};
use std::collections::VecDeque;

pub(crate) struct UnitWriter<'a> {
    loader: &'a BulkLoader<'a>,
    parts: PartWriter<'a>,
    /// The units whose part is not complete, and whose location is therefore not known.
    unlocated: VecDeque<Extent>,
    spool: Spool<'a>,
}

impl<'a> UnitWriter<'a> {
    /// For about so many units, which are divided by `split`.
    pub fn new(loader: &'a BulkLoader<'a>, split: Split, units: usize) -> Self {
        Self {
            loader,
            parts: PartWriter::frugal(loader.folder, &loader.layout),
            unlocated: VecDeque::new(),
            spool: Spool::new(loader.folder, &loader.layout, split, units),
        }
    }

    pub fn push(&mut self, payload: &[u8], extent: Extent) -> Result<()> {
        self.parts.append(payload)?;
        self.unlocated.push_back(extent);
        self.locate()
    }

    /// Moves the units whose parts are complete into the directory.
    fn locate(&mut self) -> Result<()> {
        let locations = self.parts.take_located();
        for (extent, location) in self.unlocated.drain(..locations.len()).zip(locations) {
            let mut forest = Forest::default();
            forest.roots.push(forest.tree.add(extent.at(location)));
            self.spool.push(forest)?;
        }
        Ok(())
    }

    /// The structure, unless it has no unit.
    pub fn finish(mut self, kind: StructureKind) -> Result<Option<Structure>> {
        self.parts.close()?;
        self.locate()?;
        self.loader.structure(kind, self.spool.finish()?)
    }
}
