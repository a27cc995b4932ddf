//! A cell as its source has it, before it is part of a key or of a column.

use std::borrow::Cow;

use rscas_core::{Result, Value};

use crate::refusal::bad_input;
use crate::remark::Remark;
use crate::values::{ValueParser, spelled};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Field<'a> {
    Missing,
    /// Text that may spell a number or a date.
    Written(&'a [u8]),
    /// A number in the syntax of JSON.
    Literal(&'a [u8]),
    /// Text, whatever it looks like.
    Text(&'a [u8]),
    /// Texts with a NUL after each.
    List(&'a [u8]),
    Value(Value),
}

impl<'a> Field<'a> {
    /// Empty if it is missing. A list has commas between its items.
    #[inline]
    pub(crate) fn text(self) -> Cow<'a, [u8]> {
        match self {
            Self::Missing => Cow::default(),
            Self::Written(text) | Self::Literal(text) | Self::Text(text) => text.into(),
            Self::List(list) => items(list).collect::<Vec<_>>().join(&b", "[..]).into(),
            Self::Value(value) => spelled(value).into_bytes().into(),
        }
    }

    /// What a survey may learn from it: a typed number says nothing of how texts are spelled.
    pub(crate) fn sample(self) -> Cow<'a, [u8]> {
        match self {
            Self::Literal(text) if !text.iter().all(u8::is_ascii_digit) => b"0"[..].into(),
            Self::Value(Value::Float(_)) => b"0"[..].into(),
            _ => self.text(),
        }
    }

    #[inline]
    pub(crate) fn value(self, parser: &ValueParser, remarks: &mut Vec<Remark>) -> Result<Value> {
        match self {
            Self::Value(value) => parser.convert(value, remarks),
            Self::Literal(text) => parser.parse_literal(text, remarks),
            Self::List(_) => Err(bad_input("the value is a list")),
            _ => parser.parse(&self.text(), remarks),
        }
    }
}

/// The items of a [`Field::List`].
pub(crate) fn items(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split_inclusive(|&byte| byte == 0).map(|item| &item[..item.len() - 1])
}

/// A [`Field`] that owns its text.
#[derive(Clone, Debug, Default)]
pub(crate) enum OwnedField {
    #[default]
    Missing,
    Written(Vec<u8>),
    Literal(Vec<u8>),
    List(Vec<u8>),
    Value(Value),
}

impl OwnedField {
    #[inline]
    pub(crate) fn borrowed(&self) -> Field<'_> {
        match self {
            Self::Missing => Field::Missing,
            Self::Written(text) => Field::Written(text),
            Self::Literal(text) => Field::Literal(text),
            Self::List(list) => Field::List(list),
            Self::Value(value) => Field::Value(*value),
        }
    }
}
