//! A level: some of an index's rows, and the structures that hold and index them.

use super::{Field, Host, Page, StructureKind, Subject};
use crate::Result;
use crate::column::ColumnSet;
use std::sync::Arc;

/// One structure of a level. Every kind is stored as a trie: blocks, under a directory of pages.
#[derive(Clone, Debug)]
pub struct Structure {
    /// What it holds.
    pub kind: StructureKind,
    /// For an annex, the columns that it holds.
    pub columns: ColumnSet,
    /// For a column index, what it indexes.
    pub subject: Option<Subject>,
    /// The top page of its directory.
    pub root: Arc<Page>,
    encoded: Arc<[u8]>,
}

impl Structure {
    /// A structure with this encoded top page, which is about no column.
    pub fn new(kind: StructureKind, encoded: &[u8]) -> Result<Self> {
        let root = Arc::new(Page::decode(encoded)?);
        Ok(Self {
            kind,
            columns: ColumnSet::default(),
            subject: None,
            root,
            encoded: encoded.into(),
        })
    }

    /// The same structure, about these columns.
    #[must_use]
    pub fn about(self, columns: ColumnSet) -> Self {
        Self { columns, ..self }
    }

    /// The same structure, with this subject.
    #[must_use]
    pub fn on(self, subject: Option<Subject>) -> Self {
        Self { subject, ..self }
    }

    /// What column indexes call it, if it can be their host.
    pub fn as_host(&self) -> Option<Host> {
        self.kind.as_host(self.subject)
    }

    /// The top page as the entry file holds it.
    pub fn encoded(&self) -> &[u8] {
        &self.encoded
    }
}

impl StructureKind {
    /// What column indexes call the trie of this kind and subject, if it can be their host.
    pub fn as_host(self, subject: Option<Subject>) -> Option<Host> {
        if self == Self::INTERLEAVED {
            Some(Host::Interleaved)
        } else if self == Self::PATH_FIRST {
            Some(Host::PathFirst)
        } else {
            subject.filter(|_| self == Self::COLUMN_FIRST).map(|subject| subject.host)
        }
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

    /// Its column index of this kind, field and host.
    pub fn index(&self, kind: StructureKind, field: Field, host: Host) -> Option<&Structure> {
        let subject = Some(Subject { field, host });
        self.structures.iter().find(|own| own.kind == kind && own.subject == subject)
    }

    /// One of its tries of rows.
    pub fn host(&self, host: Host) -> Option<&Structure> {
        self.structures.iter().find(|structure| structure.as_host() == Some(host))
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
