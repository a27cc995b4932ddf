//! Conditions on columns and on the reference, as users give them.

use crate::bound::End;
use crate::column::listed;
use crate::error::ErrorExt;
use crate::key::quoted;
use crate::{Bound, Cell, Column, Error, ErrorCode, Result};

/// What a cell must be for its row to match. A missing cell equals the empty text, and lies within
/// no bound.
#[derive(Clone, Debug)]
pub struct Condition(pub(crate) Predicate);

#[derive(Clone, Debug)]
pub(crate) enum Predicate {
    /// Each with what it means to a column of numbers.
    AnyOf(Vec<(Cell, Option<Bound>)>),
    Contains(Vec<u8>),
    StartsWith(Vec<u8>),
    Within(Bound, End),
}

impl Condition {
    /// It equals this. For numbers and times, text is read as a bound is, so `2020` is all that year.
    pub fn equals(cell: impl Into<Cell>) -> Self {
        Self::any_of([cell])
    }

    /// It equals one of these.
    pub fn any_of(cells: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        let with_bound = |cell: Cell| {
            let bound = match &cell {
                Cell::Text(text) => Some((*String::from_utf8_lossy(text)).into()),
                Cell::Value(value) => Some((*value).into()),
                _ => None,
            };
            (cell, bound)
        };
        any_of_parsed(cells.into_iter().map(Into::into).map(with_bound).collect())
    }

    /// Its text contains this, in any case.
    pub fn contains(text: impl AsRef<[u8]>) -> Self {
        Self(Predicate::Contains(text.as_ref().to_vec()))
    }

    /// Its text starts with this, in just this case. In a reference, the digits of a hexadecimal id
    /// match in either case, and digits past those that the index keeps are ignored.
    pub fn starts_with(text: impl AsRef<[u8]>) -> Self {
        Self(Predicate::StartsWith(text.as_ref().to_vec()))
    }

    /// Its number or time is at least this.
    pub fn min(bound: impl Into<Bound>) -> Self {
        Self(Predicate::Within(bound.into(), End::Min))
    }

    /// Its number or time is at most this.
    pub fn max(bound: impl Into<Bound>) -> Self {
        Self(Predicate::Within(bound.into(), End::Max))
    }
}

/// As [`Condition::any_of`], for a caller that has read each cell as a bound already.
pub fn any_of_parsed(cells: Vec<(Cell, Option<Bound>)>) -> Condition {
    Condition(Predicate::AnyOf(cells))
}

/// The position of a column.
pub(crate) fn column_named(columns: &[Column], name: &str) -> Result<usize> {
    let position = columns.iter().position(|column| column.name == name);
    position.ok_or_else(|| misuse(columns, name, "does not exist"))
}

/// The error for a column that a query uses wrongly. It lists the index's columns.
pub(crate) fn misuse(columns: &[Column], name: &str, fault: &str) -> Error {
    let advice = if columns.is_empty() { "; build it with --keep" } else { "" };
    let name = quoted(name.as_bytes());
    let columns = listed(columns);
    let cause = format!("the column {name} {fault}; the index's columns are {columns}{advice}");
    Error::new(ErrorCode::BadArgument, cause)
}
