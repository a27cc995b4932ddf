//! Settles the one value type of an index, and refuses any value that it would change.

use crate::{Cell, Column, Error, ErrorCode, Result, Value, ValueType};
use rscas_core::column::{CellRef, listed};
use rscas_core::internal::ErrorExt;
use rscas_core::key::quoted;
use rscas_core::message::counted;

/// Which kinds of value have come.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct TypesSeen {
    int: bool,
    float: bool,
    time: bool,
    /// The first integer that no float equals.
    wide_int: Option<i64>,
}

impl TypesSeen {
    #[inline]
    pub fn with(mut self, value: Value) -> Result<Self> {
        match value {
            Value::Int(number) => {
                self.int = true;
                self.wide_int = self.wide_int.or((!is_exact_float(number)).then_some(number));
            }
            Value::Time(_) => self.time = true,
            _ => self.float = true,
        }
        if self.time && (self.int || self.float) {
            let cause = "some values are times and some are plain numbers; \
                         with --value-type time, numbers are read as Unix seconds";
            return Err(Error::new(ErrorCode::BadInput, cause));
        }
        match self.wide_int {
            Some(number) if self.float => Err(inexact(number)),
            _ => conform(value, value.value_type()).map(|_| self),
        }
    }

    #[inline]
    pub fn common(self) -> Option<ValueType> {
        let kinds = [
            (self.time, ValueType::Time),
            (self.float, ValueType::Float),
            (self.int, ValueType::Int),
        ];
        kinds.into_iter().find_map(|(is_seen, value_type)| is_seen.then_some(value_type))
    }

    pub fn is_mixed(self) -> bool {
        self.int && self.float
    }
}

fn is_exact_float(number: i64) -> bool {
    number.unsigned_abs() <= 1 << 53 || number as f64 as i128 == i128::from(number)
}

#[cold]
fn inexact(number: i64) -> Error {
    let cause =
        format!("the values are floats, and as a float the integer {number} would lose digits");
    Error::new(ErrorCode::BadInput, cause)
}

/// The same value in an index's type, if there is one.
#[inline]
pub(crate) fn conform(value: Value, value_type: ValueType) -> Result<Value> {
    match (value, value_type) {
        (Value::Float(number), _) if !number.is_finite() => Err(Error::new(
            ErrorCode::BadInput,
            format!("the value {number} is not a finite number"),
        )),
        _ if value.value_type() == value_type => Ok(value),
        (Value::Int(seconds), ValueType::Time) => Ok(Value::Time(seconds)),
        (Value::Int(number), ValueType::Float) if is_exact_float(number) => {
            Ok(Value::Float(number as f64))
        }
        (Value::Int(number), ValueType::Float) => Err(inexact(number)),
        _ => {
            let (given, wanted) = (value.value_type().name(), value_type.name());
            let cause = format!(
                "the value is of type {given}, but the index's values are of type {wanted}"
            );
            Err(Error::new(ErrorCode::BadInput, cause))
        }
    }
}

/// A program's cells in the types of an index's columns. Those that it leaves off the end are missing.
pub(crate) fn conform_cells<'a>(cells: &'a [Cell], columns: &[Column]) -> Result<Vec<CellRef<'a>>> {
    let refusal = |cause: String| Error::new(ErrorCode::BadInput, cause);
    if cells.len() > columns.len() {
        let (given, columns) = (counted(cells.len() as u64, "cell"), listed(columns));
        return Err(refusal(format!("the row has {given}, and the index's columns are {columns}")));
    }
    let conformed = |(at, column): (usize, &Column)| {
        let cell = cells.get(at).map_or(CellRef::Missing, CellRef::of);
        match (cell, column.column_type.value_type()) {
            (CellRef::Missing, _) | (CellRef::Text(_), None) => Ok(cell),
            (CellRef::Value(value), Some(value_type)) => {
                conform(value, value_type).map(CellRef::Value)
            }
            _ => Err(refusal(format!("the cell is not of type {}", column.column_type.name()))),
        }
        .map_err(|error| {
            error.within(format_args!("the column {}", quoted(column.name.as_bytes())))
        })
    };
    columns.iter().enumerate().map(conformed).collect()
}
