//! The fields of one object or element.

use rscas_core::{Error, Result};

use crate::field::{Field, OwnedField};
use crate::refusal::{bad_input, shown};

/// What a record has under one name.
#[derive(Clone)]
pub(super) enum Member {
    Field(OwnedField),
    /// An object, or a list that holds any.
    Nested,
    /// Text that did not decode. It is an error only once it is needed.
    Unsound(Error),
}

#[derive(Clone, Default)]
pub(super) struct Record {
    pub(super) names: Vec<Vec<u8>>,
    pub(super) members: Vec<Member>,
    /// Whether nested fields were dropped for want of room.
    pub(super) is_cut: bool,
    /// The line on which it ends.
    pub(super) line: u64,
}

impl Record {
    pub(super) fn field(&self, at: usize) -> Result<Field<'_>> {
        match &self.members[at] {
            Member::Field(field) => Ok(field.borrowed()),
            Member::Nested => Err(self.refusal(at, "is neither text nor a number")),
            Member::Unsound(error) => Err(error.clone()),
        }
    }

    /// The positions of the members that are not nested.
    pub(super) fn plain(&self) -> impl Iterator<Item = usize> {
        (0..self.names.len()).filter(|&at| !matches!(self.members[at], Member::Nested))
    }

    pub(super) fn refusal(&self, at: usize, cause: &str) -> Error {
        bad_input(format!("the field {} {cause}", shown(&self.names[at])))
    }
}
