//! A level: some of an index's rows, and the structures that hold and index them.

use super::{Page, StructureKind};
use crate::Result;
use crate::column::ColumnSet;
use std::sync::Arc;

/// One structure of a level. Every kind is stored as a trie: blocks, under a directory of pages.
#[derive(Clone, Debug)]
pub struct Structure {
    /// What it holds.
    pub kind: StructureKind,
    /// The columns that it is about, if its kind is about any.
    pub columns: ColumnSet,
    /// The top page of its directory.
    pub root: Arc<Page>,
    encoded: Arc<[u8]>,
}

impl Structure {
    /// A structure with this encoded top page, which is about no column.
    pub fn new(kind: StructureKind, encoded: &[u8]) -> Result<Self> {
        let root = Arc::new(Page::decode(encoded)?);
        Ok(Self { kind, columns: ColumnSet::default(), root, encoded: encoded.into() })
    }

    /// The same structure, about these columns.
    #[must_use]
    pub fn about(self, columns: ColumnSet) -> Self {
        Self { columns, ..self }
    }

    /// The top page as the entry file holds it.
    pub fn encoded(&self) -> &[u8] {
        &self.encoded
    }
}

/// Some of an index's rows, at least one. No row is in two levels.
#[derive(Clone, Debug, Default)]
pub struct Level {
    /// The size of its parts.
    pub bytes: u64,
    /// Its structures, the interleaved trie first.
    pub structures: Vec<Structure>,
}

impl Level {
    /// Its structure of this kind.
    pub fn structure(&self, kind: StructureKind) -> Option<&Structure> {
        self.structures.iter().find(|structure| structure.kind == kind)
    }

    /// The top page of its interleaved trie.
    pub fn interleaved(&self) -> &Arc<Page> {
        &self.structures[0].root
    }

    /// How many keys it holds.
    pub fn keys(&self) -> u64 {
        self.interleaved().root().keys
    }

    /// The columns whose cells some of its blocks leave out.
    pub fn late_columns(&self) -> ColumnSet {
        self.structure(StructureKind::ANNEX).map(|annex| annex.columns).unwrap_or_default()
    }
}
