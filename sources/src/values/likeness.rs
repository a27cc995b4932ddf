//! What a cell looks like, before anything is known of its column.

use rscas_core::Value;

use super::date::WrittenDate;
use super::number::{Decimal, Numeral};
use crate::options::DecimalMark;

/// A value as text that reads back to it.
pub(crate) fn spelled(value: Value) -> String {
    match value {
        Value::Float(number) => number.to_string(),
        Value::Int(number) => number.to_string(),
        Value::Time(seconds) => jiff::Timestamp::from_second(seconds)
            .map_or_else(|_| seconds.to_string(), |time| time.to_string()),
        other => format!("{other:?}"),
    }
}

/// Whether a cell is a number or a date in some spelling, which tells data from a header.
pub(crate) fn looks_like_value(cell: &[u8]) -> bool {
    likeness(cell).is_some()
}

/// What a cell is, in some spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    Number,
    /// A number with a unit of size.
    Size,
    Date,
}

pub(crate) fn likeness(cell: &[u8]) -> Option<Likeness> {
    if plain_integer(cell).is_some() {
        return Some(Likeness::Number);
    }
    let text = str::from_utf8(cell).unwrap_or_default().trim();
    match both_readings(text) {
        Some((numeral, ..)) if numeral.size_unit.is_some() => Some(Likeness::Size),
        Some(_) => Some(Likeness::Number),
        None => WrittenDate::parse(text).map(|_| Likeness::Date),
    }
}

/// Whether this is a number in some spelling.
pub(crate) fn looks_like_number(text: &[u8]) -> bool {
    // Most text is turned away here, before anything is allocated.
    text.len() <= 40
        && !text.iter().any(u8::is_ascii_alphabetic)
        && str::from_utf8(text).is_ok_and(|text| both_readings(text).is_some())
}

/// Whether this is a number as JSON or XML Schema writes one.
pub(crate) fn is_number_literal(text: &[u8]) -> bool {
    let is_numeric = |byte: &u8| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.' | b'e' | b'E');
    text.iter().all(is_numeric)
        && str::from_utf8(text).is_ok_and(|text| text.parse::<f64>().is_ok())
}

/// A number as read with a decimal point and with a decimal comma, if either works.
pub(super) fn both_readings(text: &str) -> Option<(Numeral<'_>, Option<Decimal>, Option<Decimal>)> {
    let numeral = Numeral::parse(text)?;
    let (point, comma) = (numeral.read(DecimalMark::Point), numeral.read(DecimalMark::Comma));
    (point.is_some() || comma.is_some()).then_some((numeral, point, comma))
}

/// An optional minus and at most 18 digits, which cannot overflow.
#[inline]
pub(super) fn plain_integer(cell: &[u8]) -> Option<i64> {
    let digits = cell.strip_prefix(b"-").unwrap_or(cell);
    if digits.is_empty() || digits.len() > 18 {
        return None;
    }
    let size = digits.iter().try_fold(0, |size, byte| {
        byte.is_ascii_digit().then(|| size * 10 + i64::from(byte - b'0'))
    })?;
    Some(if digits.len() < cell.len() { -size } else { size })
}
