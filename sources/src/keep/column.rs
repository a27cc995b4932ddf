//! One kept column of one source, and how its cells are typed.

use rscas_core::internal::Ordinal;
use rscas_core::{ColumnType, Result, Value};

use crate::field::Field;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::values::{Likeness, ValueParser, likeness, looks_like_value};

/// Fewer digits after a plus are a signed number, and more a telephone number.
const TELEPHONE_DIGITS: usize = 7;

/// A column that the [`Keeper`](super::Keeper) wants.
pub(crate) struct KeptColumn {
    pub(super) name: String,
    /// Its place among the index's columns or, until they are settled, among those on offer.
    pub(super) place: usize,
    /// Absent until the columns are settled.
    pub(super) column_type: Option<ColumnType>,
    /// Whether a cell past a limit is cut rather than refused.
    pub(super) cuts: bool,
    pub(super) values: ValueParser,
}

impl KeptColumn {
    /// Learns the spelling of numbers and dates from the first cells, as is done for values.
    /// Gives a notice if it must presume.
    pub(crate) fn survey(&mut self, cells: &[impl AsRef<[u8]>]) -> Option<String> {
        let cells = || cells.iter().map(AsRef::as_ref);
        let has_sizes = || cells().any(|cell| likeness(cell) == Some(Likeness::Size));
        let notice = self.values.survey(cells());
        let notice =
            notice.or_else(|| has_sizes().then(|| "read sizes with a unit as bytes".to_owned()))?;
        let is_text = self.column_type == Some(ColumnType::Text)
            || !cells().all(|cell| cell.trim_ascii().is_empty() || looks_like_value(cell));
        (!is_text).then(|| format!("in the column {}, {notice}", shown(self.name.as_bytes())))
    }

    /// Whether to take what there is, rather than refuse a row for this column's sake.
    pub(crate) fn is_lenient(&self) -> bool {
        self.cuts
    }

    /// The number or time in a cell, and whether a fraction of a second was dropped.
    pub(super) fn value_of(&self, field: Field) -> Result<(Value, bool)> {
        let mut remarks = Vec::new();
        let (value, text) = match field {
            Field::Value(Value::Float(number)) if !number.is_finite() => {
                return Err(bad_input(format!("{number} is not a finite number")));
            }
            Field::Value(value) => return Ok((value, false)),
            Field::Written(text) => (self.values.parse(text, &mut remarks)?, text),
            Field::Literal(text) => (self.values.parse_literal(text, &mut remarks)?, text),
            _ => return Err(bad_input(format!("{} is text", shown(&field.text())))),
        };
        let is_id = match text.trim_ascii() {
            _ if matches!(value, Value::Time(_)) => false,
            [b'0', b'0'..=b'9', ..] => true,
            [b'+', rest @ ..] => rest.len() >= TELEPHONE_DIGITS && matches!(value, Value::Int(_)),
            _ => remarks.contains(&Remark::Rounded) && self.column_type.is_none(),
        };
        if is_id {
            return Err(bad_input(format!("{} would not be the same as a number", shown(text))));
        }
        Ok((value, remarks.contains(&Remark::FractionOfSecond)))
    }
}

/// What the cells of a column have in common. It does not depend on their order.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Kinds {
    text: bool,
    int: bool,
    /// An integer that no float holds exactly.
    long_int: bool,
    float: bool,
    time: bool,
}

impl Kinds {
    pub(super) fn add(&mut self, value: Option<Value>) {
        match value {
            Some(Value::Int(number)) if as_float(number).is_none() => self.long_int = true,
            Some(Value::Int(_)) => self.int = true,
            Some(Value::Float(_)) => self.float = true,
            Some(Value::Time(_)) => self.time = true,
            _ => self.text = true,
        }
    }

    pub(super) fn add_type(&mut self, column_type: ColumnType) {
        self.add(column_type.value_type().map(|own| Value::from_ordinal(own, 1 << 63)));
    }

    pub(super) fn absorb(&mut self, other: Self) {
        self.text |= other.text;
        self.int |= other.int;
        self.long_int |= other.long_int;
        self.float |= other.float;
        self.time |= other.time;
    }

    pub(super) fn has_text(self) -> bool {
        self.text
    }

    /// The narrowest type that holds every cell unchanged.
    pub(super) fn column_type(self) -> ColumnType {
        let Self { text, int, long_int, float, time } = self;
        match (text, time, float, int || long_int) {
            (false, true, false, false) => ColumnType::Time,
            (false, false, true, _) if !long_int => ColumnType::Float,
            (false, false, false, true) => ColumnType::Int,
            _ => ColumnType::Text,
        }
    }
}

pub(super) fn as_float(number: i64) -> Option<f64> {
    Some(number as f64).filter(|float| *float as i128 == i128::from(number))
}
