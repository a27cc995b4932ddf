//! The entry file: the one file of an index that is ever replaced, and the top of every directory.

use super::{Level, Location};
use crate::error::ErrorExt;
use crate::{Column, ColumnIndex, Error, ErrorCode, Result, ValueType};

/// The name of the entry file in an index's folder.
pub const ENTRY_FILE: &str = "index.rscas";
/// The newest format that this version reads, and the one that it writes unless told.
pub const FORMAT_VERSION: u32 = 2;
/// The longest entry file that is read.
pub const MAX_ENTRY_BYTES: usize = 1 << 20;

/// One version of an index.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Its format.
    pub version: u32,
    /// The type of its values.
    pub value_type: ValueType,
    /// From format 2, its extra columns.
    pub columns: Vec<Column>,
    /// Named texts, such as the title and the options that it was built with.
    pub properties: Vec<(String, String)>,
    /// What writers remember of their sources. Queries never read it.
    pub notes: Option<Location>,
    /// From format 2, the fingerprints of removed keys, as one trie. Queries never read it.
    pub takedowns: Option<Level>,
    /// Its levels, the largest first.
    pub levels: Vec<Level>,
    /// The file held something that this version passed over, and could not write again.
    pub has_unknown_structures: bool,
    /// The length and checksum of the file that it was read from.
    pub identity: (u64, u64),
}

impl Entry {
    /// An index with no keys.
    pub fn new(value_type: ValueType) -> Self {
        Self {
            version: FORMAT_VERSION,
            value_type,
            columns: Vec::new(),
            properties: Vec::new(),
            notes: None,
            takedowns: None,
            levels: Vec::new(),
            has_unknown_structures: false,
            identity: (0, 0),
        }
    }

    /// Refuses an index that a change or a copy would lose a part of.
    pub fn check_writable(&self) -> Result<()> {
        let cause =
            "the index holds a structure that is unknown here; upgrade rscas to change or copy it";
        if self.has_unknown_structures {
            Err(Error::new(ErrorCode::NewerFormat, cause))
        } else {
            Ok(())
        }
    }

    /// How many keys it holds.
    pub fn keys(&self) -> u64 {
        self.levels.iter().map(Level::keys).sum()
    }

    /// The size of all its files.
    pub fn bytes(&self) -> u64 {
        let own = self.identity.0 + self.notes.map_or(0, |notes| notes.part.length);
        self.levels
            .iter()
            .chain(&self.takedowns)
            .fold(own, |sum, level| sum.saturating_add(level.bytes))
    }

    /// Its least and greatest ordinal.
    pub fn value_range(&self) -> Option<(u64, u64)> {
        let roots = self.levels.iter().map(|level| level.interleaved().root());
        roots.map(|root| (root.min, root.max)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// The property of this name.
    pub fn property(&self, name: &str) -> Option<&str> {
        self.properties.iter().find(|(key, _)| key == name).map(|(_, text)| text.as_str())
    }

    /// Whether it was built with the interleaved trie alone.
    pub fn is_compact(&self) -> bool {
        self.property("compact").is_some()
    }

    /// How many digits of each id it keeps, unless all.
    pub fn abbrev(&self) -> Option<u8> {
        self.property("abbrev")?.parse().ok()
    }

    /// The type of its values, if its summary and directory have their sums.
    pub fn summed(&self) -> Option<ValueType> {
        super::summary::summed(self.version, self.value_type)
    }

    /// Its column indexes, in the order in which its largest levels have them.
    pub fn indexes(&self) -> Vec<ColumnIndex> {
        let mut indexes: Vec<ColumnIndex> = Vec::new();
        for level in &self.levels {
            for structure in &level.structures {
                let Some(subject) = structure.subject else { continue };
                let column = subject.field.name(&self.columns);
                let kind = structure.kind.name;
                let bytes = structure.root.root().bytes;
                match indexes.iter_mut().find(|own| own.column == column && own.kind == kind) {
                    Some(known) => known.bytes = known.bytes.saturating_add(bytes),
                    None => indexes.push(ColumnIndex { column: column.to_owned(), kind, bytes }),
                }
            }
        }
        indexes
    }
}
