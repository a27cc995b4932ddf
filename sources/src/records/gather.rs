//! Collects the fields of the objects or elements that are open, in bounded memory.

use rscas_core::Result;

use super::place::{Labels, Place};
use super::record::{Member, Record};
use crate::field::OwnedField;
use crate::refusal::bad_input;

const MAX_FIELDS: usize = 16_384;
pub(super) const MAX_ROW_BYTES: usize = 4 << 20;
/// For what is no row, and for what is nested in one. It is far more than a key and its cells hold.
pub(super) const MAX_OTHER_BYTES: usize = 64 << 10;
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
    /// These two count the fields that a row has itself.
    fields: usize,
    bytes: usize,
    other_bytes: usize,
}

pub(super) struct Gatherer<'a, 'v> {
    pub(super) labels: Labels,
    rows: Option<&'a Place>,
    open: Vec<Open>,
    /// The bytes in all open rows.
    row_bytes: usize,
    /// Whether a nested record's fields join the outer one, as `outer.inner`.
    flattens: bool,
    visit: &'a mut Visitor<'v>,
}

impl<'a, 'v> Gatherer<'a, 'v> {
    pub(super) fn new(rows: Option<&'a Place>, flattens: bool, visit: &'a mut Visitor<'v>) -> Self {
        Self { labels: Vec::new(), rows, open: Vec::new(), row_bytes: 0, flattens, visit }
    }

    pub(super) fn has_rows_at_top(&self) -> bool {
        self.rows.is_some_and(Place::is_top)
    }

    pub(super) fn is_row_or_unplaced(&self) -> bool {
        self.open
            .last()
            .is_some_and(|open| open.is_row || self.rows.is_none() && open.other_bytes > 0)
    }

    pub(super) fn open(&mut self) {
        let is_row = self.rows.is_some_and(|rows| rows.is_at(&self.labels));
        self.open.push(Open { is_row, ..Open::default() });
    }

    pub(super) fn add(&mut self, name: Vec<u8>, member: Member) -> Result<()> {
        let Some(open) = self.open.last_mut() else { return Ok(()) };
        if !open.is_row {
            open.add_if_room(name, member);
            return Ok(());
        }
        let bytes = size(&name, &member);
        (self.row_bytes, open.bytes, open.fields) =
            (self.row_bytes + bytes, open.bytes + bytes, open.fields + 1);
        if self.row_bytes > MAX_ROW_BYTES || open.fields > MAX_FIELDS {
            return Err(bad_input("the row is past the limit of 4 MiB or of 16,384 fields"));
        }
        open.record.names.push(name);
        open.record.members.push(member);
        Ok(())
    }

    /// Ends the innermost record. With `name`, its fields may join the record around it.
    pub(super) fn close(&mut self, line: u64, name: Option<&[u8]>) -> Result<()> {
        let Some(Open { mut record, is_row, bytes, .. }) = self.open.pop() else { return Ok(()) };
        self.row_bytes -= bytes;
        record.line = line;
        let is_claimed = (self.visit)(Found { labels: &self.labels, record: &record, is_row })?;
        if let (Some(name), Some(outer)) = (name, self.open.last_mut())
            && self.flattens
            && !is_claimed
        {
            outer.record.is_cut |= record.is_cut;
            for (inner, member) in record.names.into_iter().zip(record.members) {
                outer.add_if_room([name, b".", &inner].concat(), member);
            }
        }
        Ok(())
    }
}

impl Open {
    fn add_if_room(&mut self, name: Vec<u8>, member: Member) {
        let bytes = self.other_bytes + size(&name, &member);
        self.record.is_cut |= bytes > MAX_OTHER_BYTES;
        if bytes <= MAX_OTHER_BYTES {
            self.other_bytes = bytes;
            self.record.names.push(name);
            self.record.members.push(member);
        }
    }
}

fn size(name: &[u8], member: &Member) -> usize {
    let text = match member {
        Member::Field(
            OwnedField::Written(text) | OwnedField::Literal(text) | OwnedField::List(text),
        ) => text.len(),
        _ => 0,
    };
    name.len() + text + FIELD_OVERHEAD_BYTES
}
