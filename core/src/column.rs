//! Extra columns: what a row holds beside its path, value and reference.

use crate::error::ErrorExt;
use crate::key::quoted;
use crate::value::Ordinal;
use crate::{Error, ErrorCode, Result, Value, ValueType};

/// The most columns of an index.
pub const MAX_COLUMNS: usize = 64;
/// The longest name of a column, in bytes.
pub const MAX_NAME_BYTES: usize = 128;
/// The longest cell, in bytes.
pub const MAX_CELL_BYTES: usize = 8192;
/// The most bytes in the cells of one row. A number or a time takes eight.
pub const MAX_ROW_CELL_BYTES: usize = 15_000;
/// What the parts of a key are called in every output, and the word for every column.
pub const RESERVED_NAMES: [&str; 4] = ["path", "value", "ref", "all"];

/// The type of every cell in one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnType {
    /// Any bytes.
    Text,
    /// A signed 64-bit integer.
    Int,
    /// A finite 64-bit float.
    Float,
    /// Whole seconds since 1970-01-01T00:00:00Z.
    Time,
}

impl ColumnType {
    /// `text`, `int`, `float` or `time`.
    pub fn name(self) -> &'static str {
        self.value_type().map_or("text", ValueType::name)
    }

    /// The type of its cells, unless they are text.
    pub fn value_type(self) -> Option<ValueType> {
        match self {
            Self::Text => None,
            Self::Int => Some(ValueType::Int),
            Self::Float => Some(ValueType::Float),
            Self::Time => Some(ValueType::Time),
        }
    }
}

impl From<ValueType> for ColumnType {
    fn from(value_type: ValueType) -> Self {
        match value_type {
            ValueType::Int => Self::Int,
            ValueType::Float => Self::Float,
            ValueType::Time => Self::Time,
        }
    }
}

/// One of an index's extra columns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// What queries call it.
    pub name: String,
    /// The type of its cells.
    pub column_type: ColumnType,
}

impl Column {
    /// A column of this name and type.
    pub fn new(name: impl Into<String>, column_type: ColumnType) -> Self {
        Self { name: name.into(), column_type }
    }
}

/// What an index keeps in order to answer questions about one column quickly.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ColumnIndex {
    /// The name of an extra column, or `ref`, `value` or `path`.
    pub column: String,
    /// `column-first`, `counts`, `cells`, `cell-grams` or `prefixes`.
    pub kind: &'static str,
    /// Its size, in all levels.
    pub bytes: u64,
}

/// Some of an index's columns, as a bit for the position of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ColumnSet(pub u64);

impl ColumnSet {
    /// Whether it has the column at this position.
    #[inline]
    pub fn has(self, column: usize) -> bool {
        column < MAX_COLUMNS && self.0 >> column & 1 == 1
    }

    /// Whether it has no column.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The columns that are in either set.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl FromIterator<usize> for ColumnSet {
    fn from_iter<I: IntoIterator<Item = usize>>(columns: I) -> Self {
        Self(columns.into_iter().fold(0, |bits, column| bits | 1 << column))
    }
}

/// What one row has in one column. An empty text is stored as a missing cell.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// Nothing.
    Missing,
    /// In a column of text.
    Text(Vec<u8>),
    /// In a column of numbers or times.
    Value(Value),
}

/// A [`Cell`] that borrows its text.
#[allow(missing_docs, reason = "they are those of Cell")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellRef<'a> {
    Missing,
    Text(&'a [u8]),
    Value(Value),
}

impl<'a> CellRef<'a> {
    /// Borrows a cell.
    pub fn of(cell: &'a Cell) -> Self {
        match cell {
            Cell::Missing => Self::Missing,
            Cell::Text(text) => Self::Text(text),
            Cell::Value(value) => Self::Value(*value),
        }
    }

    /// A cell as an index stores it: nothing, text, or an ordinal in big-endian order.
    pub fn of_stored(bytes: &'a [u8], column_type: ColumnType) -> Self {
        match (column_type.value_type(), bytes.try_into()) {
            _ if bytes.is_empty() => Self::Missing,
            (Some(value_type), Ok(ordinal)) => {
                Self::Value(Value::from_ordinal(value_type, u64::from_be_bytes(ordinal)))
            }
            _ => Self::Text(bytes),
        }
    }

    /// A copy that owns its text.
    pub fn to_cell(self) -> Cell {
        match self {
            Self::Missing => Cell::Missing,
            Self::Text(text) => Cell::Text(text.to_vec()),
            Self::Value(value) => Cell::Value(value),
        }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

impl From<&[u8]> for Cell {
    fn from(text: &[u8]) -> Self {
        Self::Text(text.to_vec())
    }
}

impl From<Value> for Cell {
    fn from(value: Value) -> Self {
        Self::Value(value)
    }
}

impl From<i64> for Cell {
    fn from(number: i64) -> Self {
        Self::Value(number.into())
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Value(number.into())
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell {
    fn from(cell: Option<T>) -> Self {
        cell.map_or(Self::Missing, Into::into)
    }
}

/// Checks the columns of a new index against the limits.
pub fn check_columns(columns: &[Column]) -> Result<()> {
    let refuse = |cause: String| Err(Error::new(ErrorCode::BadArgument, cause));
    if columns.len() > MAX_COLUMNS {
        return refuse(format!("there are {} columns; the limit is {MAX_COLUMNS}", columns.len()));
    }
    for (at, Column { name, .. }) in columns.iter().enumerate() {
        let fault = if !(1..=MAX_NAME_BYTES).contains(&name.len()) {
            format!("must have 1 to {MAX_NAME_BYTES} bytes")
        } else if RESERVED_NAMES.contains(&name.as_str()) {
            "has a meaning of its own".to_owned()
        } else if columns[..at].iter().any(|earlier| earlier.name == *name) {
            "is given twice".to_owned()
        } else {
            continue;
        };
        return refuse(format!("the column name {} {fault}", quoted(name.as_bytes())));
    }
    Ok(())
}

/// Such as `"author" (text), "size" (int)`, or `none`, for a message.
pub fn listed(columns: &[Column]) -> String {
    let mut text = String::from(if columns.is_empty() { "none" } else { "" });
    for Column { name, column_type } in columns {
        let comma = if text.is_empty() { "" } else { ", " };
        text += &format!("{comma}{} ({})", quoted(name.as_bytes()), column_type.name());
    }
    text
}
