//! The cells of the row in hand.

use std::ops::Range;

use rscas_core::column::{CellRef, MAX_CELL_BYTES, MAX_ROW_CELL_BYTES};
use rscas_core::internal::ErrorExt;
use rscas_core::message::grouped;
use rscas_core::{Column, ColumnType, Error, Result, Value};

use super::column::{KeptColumn, as_float};
use crate::field::Field;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::values::spelled;

const VALUE_BYTES: usize = 8;
const CURE: &str = "name the other columns with --keep, or pass --skip-bad-rows";

/// A cell that is not missing.
pub(super) struct Entry {
    pub(super) place: usize,
    /// Its spelling in [`Cells::bytes`]. A value that came with none has none.
    pub(super) text: Range<usize>,
    pub(super) value: Option<Value>,
    pub(super) lost_fraction: bool,
    /// Why it is no value, while its column could still be one of values.
    pub(super) doubt: Option<Error>,
}

/// The cells that have been set since the last row.
#[derive(Default)]
pub(crate) struct Cells {
    pub(super) entries: Vec<Entry>,
    pub(super) bytes: Vec<u8>,
    pub(super) may_cut: bool,
    /// For each column on offer, whether it has shown itself to be text.
    pub(super) is_text: Vec<bool>,
}

impl Cells {
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.entries.clear();
        self.bytes.clear();
    }

    /// Gives the row in hand a cell.
    pub(crate) fn set(&mut self, column: &KeptColumn, field: Field) -> Result<()> {
        let within = |error: Error| {
            error.within(format_args!("the column {}", shown(column.name.as_bytes())))
        };
        let is_text = match column.column_type {
            Some(settled) => settled == ColumnType::Text,
            None => self.is_text.get(column.place) == Some(&true),
        };
        let text = match field {
            Field::Missing | Field::Text([]) => return Ok(()),
            Field::Written(text) if text.trim_ascii().is_empty() => return Ok(()),
            Field::Written(text) | Field::Literal(text) | Field::Text(text) => text,
            Field::List(_) => return self.set(column, Field::Text(&field.text())),
            Field::Value(_) => &[],
        };
        if text.len() > MAX_CELL_BYTES && !column.cuts {
            let (text, limit) = (shown(text), grouped(MAX_CELL_BYTES as u64));
            return Err(within(bad_input(format!(
                "{text} is longer than the limit of {limit} bytes; {CURE}"
            ))));
        }
        self.may_cut = column.cuts;
        let (value, lost_fraction, doubt) = match field {
            _ if is_text && !text.is_empty() => (None, false, None),
            Field::Value(value) if is_text => (Some(value), false, None),
            _ => match (column.value_of(field), column.column_type) {
                (Ok((value, lost)), None) => (Some(value), lost, None),
                (Ok((value, lost)), Some(own)) => {
                    (Some(converted(value, own).map_err(within)?), lost, None)
                }
                (Err(error), Some(own)) => {
                    let cause = format!("{error}, and the index's column is {}", own.name());
                    return Err(within(bad_input(cause)));
                }
                (Err(error), None) => (None, false, Some(error)),
            },
        };
        let start = self.bytes.len();
        match (field, value) {
            (Field::Value(odd), None) => self.bytes.extend(spelled(odd).bytes()),
            // One byte more than fits still shows that it must be cut.
            _ => self.bytes.extend_from_slice(&text[..text.len().min(MAX_CELL_BYTES + 1)]),
        }
        let text = start..self.bytes.len();
        self.entries.push(Entry { place: column.place, text, value, lost_fraction, doubt });
        Ok(())
    }

    /// A cell for each of `columns`, of its type and within the limits.
    pub(crate) fn finished(
        &mut self,
        columns: &[Column],
        remarks: &mut Vec<Remark>,
    ) -> Result<Vec<CellRef<'_>>> {
        for entry in &mut self.entries {
            match (columns[entry.place].column_type, entry.value) {
                (ColumnType::Text, Some(value)) => {
                    if entry.text.is_empty() {
                        let start = self.bytes.len();
                        self.bytes.extend(spelled(value).bytes());
                        entry.text = start..self.bytes.len();
                    }
                    entry.value = None;
                }
                (own, Some(value)) => {
                    entry.value = Some(converted(value, own)?);
                    remarks.extend(entry.lost_fraction.then_some(Remark::FractionInColumn));
                }
                (_, None) => {}
            }
        }
        if self.bytes.len() > MAX_CELL_BYTES {
            self.fit(remarks)?;
        }
        let mut cells = vec![CellRef::Missing; columns.len()];
        for Entry { place, text, value, .. } in &self.entries {
            cells[*place] = value.map_or(CellRef::Text(&self.bytes[text.clone()]), CellRef::Value);
        }
        Ok(cells)
    }

    /// Cuts the longest texts to one length, so that short ones stay whole.
    #[cold]
    fn fit(&mut self, remarks: &mut Vec<Remark>) -> Result<()> {
        let size = |longest: usize| -> usize {
            let own =
                |entry: &Entry| entry.value.map_or(entry.text.len().min(longest), |_| VALUE_BYTES);
            self.entries.iter().map(own).sum()
        };
        let lengths: Vec<usize> = (1..=MAX_CELL_BYTES).collect();
        let longest = lengths.partition_point(|&length| size(length) <= MAX_ROW_CELL_BYTES);
        for entry in &mut self.entries {
            if entry.value.is_some() || entry.text.len() <= longest {
                continue;
            }
            if !self.may_cut {
                let limit = grouped(MAX_ROW_CELL_BYTES as u64);
                let cause = format!("the row's kept cells pass the limit of {limit} bytes; {CURE}");
                return Err(bad_input(cause));
            }
            let end = entry.text.start + longest;
            let starts_character = |at: &usize| self.bytes[*at] & 0xc0 != 0x80;
            entry.text.end = (end - 3..=end).rev().find(starts_character).unwrap_or(end);
            remarks.push(Remark::CellCut);
        }
        Ok(())
    }
}

fn converted(value: Value, to: ColumnType) -> Result<Value> {
    let converted = match (value, to) {
        _ if ColumnType::from(value.value_type()) == to => Some(value),
        (Value::Int(number), ColumnType::Float) => as_float(number).map(Value::Float),
        (Value::Float(number), ColumnType::Int) => {
            Some(Value::Int(number as i64)).filter(|_| as_float(number as i64) == Some(number))
        }
        _ => None,
    };
    converted.ok_or_else(|| {
        bad_input(format!("{} does not go in a column of type {}", spelled(value), to.name()))
    })
}
