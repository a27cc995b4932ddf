//! Collects the fields of the objects or elements that are open, in bounded memory.

use rscas_core::Result;

use super::place::{Labels, Place};
use super::record::{Member, Record};
use crate::field::OwnedField;
use crate::refusal::bad_input;

const MAX_FIELDS: usize = 16_384;
pub(super) const MAX_ROW_BYTES: usize = 4 << 20;
/// What is no row is gathered only to see whether it is like one.
const MAX_OTHER_BYTES: usize = 16 << 10;
const FIELD_OVERHEAD_BYTES: usize = 16;

/// A record that has ended.
pub(super) struct Found<'a> {
    pub(super) labels: &'a [Vec<u8>],
    pub(super) record: &'a Record,
    /// Whether it stands where the rows are.
    pub(super) is_row: bool,
}

/// Takes each record. One that it does not claim becomes part of the record around it.
pub(super) type Visitor<'v> = dyn FnMut(Found) -> Result<bool> + 'v;

#[derive(Default)]
struct Open {
    record: Record,
    is_row: bool,
    bytes: usize,
}

pub(super) struct Gatherer<'a, 'v> {
    pub(super) labels: Labels,
    rows: Option<&'a Place>,
    open: Vec<Open>,
    open_rows: usize,
    /// The bytes in all open rows.
    row_bytes: usize,
    /// Whether a nested record's fields join the outer one, as `outer.inner`.
    flattens: bool,
    visit: &'a mut Visitor<'v>,
}

impl<'a, 'v> Gatherer<'a, 'v> {
    pub(super) fn new(rows: Option<&'a Place>, flattens: bool, visit: &'a mut Visitor<'v>) -> Self {
        Self {
            labels: Vec::new(),
            rows,
            open: Vec::new(),
            open_rows: 0,
            row_bytes: 0,
            flattens,
            visit,
        }
    }

    pub(super) fn has_rows_at_top(&self) -> bool {
        self.rows.is_some_and(Place::is_top)
    }

    pub(super) fn is_row_or_unplaced(&self) -> bool {
        self.open.last().is_some_and(|open| open.is_row || self.rows.is_none() && open.bytes > 0)
    }

    pub(super) fn open(&mut self) {
        let is_row = self.rows.is_some_and(|rows| rows.is_at(&self.labels));
        self.open_rows += usize::from(is_row);
        self.open.push(Open { is_row, ..Open::default() });
    }

    pub(super) fn add(&mut self, name: Vec<u8>, member: Member) -> Result<()> {
        let Some(open) = self.open.last_mut() else { return Ok(()) };
        let bytes = name.len()
            + FIELD_OVERHEAD_BYTES
            + match &member {
                Member::Field(
                    OwnedField::Written(text) | OwnedField::Literal(text) | OwnedField::List(text),
                ) => text.len(),
                _ => 0,
            };
        if self.open_rows > 0 {
            self.row_bytes += bytes;
            if self.row_bytes > MAX_ROW_BYTES || open.record.names.len() == MAX_FIELDS {
                return Err(bad_input("the row is past the limit of 4 MiB or of 16,384 fields"));
            }
        } else if open.bytes + bytes > MAX_OTHER_BYTES {
            return Ok(());
        }
        open.bytes += bytes;
        open.record.names.push(name);
        open.record.members.push(member);
        Ok(())
    }

    /// Ends the innermost record. With `name`, its fields may join the record around it.
    pub(super) fn close(&mut self, line: u64, name: Option<&[u8]>) -> Result<()> {
        let Some(Open { mut record, is_row, bytes }) = self.open.pop() else { return Ok(()) };
        self.row_bytes -= if self.open_rows > 0 { bytes } else { 0 };
        self.open_rows -= usize::from(is_row);
        record.line = line;
        let is_claimed = (self.visit)(Found { labels: &self.labels, record: &record, is_row })?;
        let Some(outer) = name.filter(|_| self.flattens && !is_claimed) else { return Ok(()) };
        let mut members = record.names.into_iter().zip(record.members);
        members.try_for_each(|(inner, member)| self.add([outer, b".", &inner].concat(), member))
    }
}
