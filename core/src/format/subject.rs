//! What a column index is about.
//!
//! A *column index* is a structure that makes questions about one [`Field`] quick. Most speak of the
//! blocks of one trie of rows, which is their [`Host`].

use crate::Column;
use crate::column::MAX_COLUMNS;

/// The codes of columns start here. Those below are for what every row has.
const FIRST_COLUMN_CODE: u8 = 16;

/// Something that each row has, beside its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// Its reference.
    Reference,
    /// Its value.
    Value,
    /// The start of the day, in UTC, in which its value lies.
    Day,
    /// The extension of its file's name.
    Extension,
    /// Its cell in the column at this position.
    Column(u8),
}

impl Field {
    /// The field that a column is.
    pub fn of_column(column: usize) -> Self {
        Self::Column(column as u8)
    }

    /// The position of its column, if it is one.
    pub fn column(self) -> Option<usize> {
        if let Self::Column(column) = self { Some(column.into()) } else { None }
    }

    /// What the entry file calls it.
    pub fn code(self) -> u8 {
        match self {
            Self::Reference => 0,
            Self::Value => 1,
            Self::Day => 2,
            Self::Extension => 3,
            Self::Column(column) => FIRST_COLUMN_CODE + column,
        }
    }

    /// The field with this code, if it is known here.
    pub fn of_code(code: u8) -> Option<Self> {
        let fixed = [Self::Reference, Self::Value, Self::Day, Self::Extension];
        fixed.get(usize::from(code)).copied().or(column_of_code(code).map(Self::Column))
    }

    /// What users call it, in an index with these columns.
    pub fn name(self, columns: &[Column]) -> &str {
        match self {
            Self::Reference => "ref",
            Self::Value | Self::Day => "value",
            Self::Extension => "path",
            Self::Column(column) => columns.get(usize::from(column)).map_or("", |own| &own.name),
        }
    }
}

fn column_of_code(code: u8) -> Option<u8> {
    code.checked_sub(FIRST_COLUMN_CODE).filter(|&column| usize::from(column) < MAX_COLUMNS)
}

/// A trie of rows whose blocks a column index may speak of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    /// The interleaved trie.
    Interleaved,
    /// The path-first trie.
    PathFirst,
    /// The column-first trie of the column at this position.
    ColumnFirst(u8),
}

impl Host {
    pub(super) fn code(self) -> u8 {
        match self {
            Self::Interleaved => 0,
            Self::PathFirst => 3,
            Self::ColumnFirst(column) => FIRST_COLUMN_CODE + column,
        }
    }

    pub(super) fn of_code(code: u8) -> Option<Self> {
        match code {
            0 => Some(Self::Interleaved),
            3 => Some(Self::PathFirst),
            _ => column_of_code(code).map(Self::ColumnFirst),
        }
    }
}

/// With its kind, this tells one column index of a level from the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subject {
    /// What it indexes.
    pub field: Field,
    /// Whose blocks it speaks of. A column-first trie is its own host.
    pub host: Host,
}
