//! What the stored numbers and bytes of a column stand for.

use std::fmt::Write;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type};
use parquet::schema::types::ColumnDescriptor;
use rscas_core::Value;

use crate::field::OwnedField;
use crate::values::unix_seconds;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    /// A signed number, or text.
    Plain,
    Unsigned,
    /// With its count of decimal places.
    Decimal(i32),
    Day,
    /// With its steps in a second, and whether it is UTC rather than of no zone.
    Instant(i64, bool),
    /// With its steps in a second.
    TimeOfDay(i64),
    Uuid,
    /// Bytes of a fixed length, as hashes are.
    Hex,
}

impl Meaning {
    /// Nothing for what no cell can hold, such as an interval or a shape.
    pub(super) fn of(column: &ColumnDescriptor) -> Option<Self> {
        use ConvertedType as Old;
        let steps = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => 1_000,
            TimeUnit::MICROS => 1_000_000,
            TimeUnit::NANOS => 1_000_000_000,
        };
        Some(match (column.logical_type_ref(), column.converted_type()) {
            (Some(LogicalType::Timestamp(own)), _) => {
                Self::Instant(steps(&own.unit), own.is_adjusted_to_u_t_c)
            }
            (Some(LogicalType::Time(own)), _) => Self::TimeOfDay(steps(&own.unit)),
            (Some(LogicalType::Uuid), _) => Self::Uuid,
            (
                Some(
                    LogicalType::Float16
                    | LogicalType::Bson
                    | LogicalType::Geometry(_)
                    | LogicalType::Geography(_),
                ),
                _,
            )
            | (_, Old::INTERVAL) => return None,
            (_, Old::TIMESTAMP_MILLIS) => Self::Instant(1_000, true),
            (_, Old::TIMESTAMP_MICROS) => Self::Instant(1_000_000, true),
            (_, Old::TIME_MILLIS) => Self::TimeOfDay(1_000),
            (_, Old::TIME_MICROS) => Self::TimeOfDay(1_000_000),
            (_, Old::DATE) => Self::Day,
            (_, Old::DECIMAL)
                if column.type_length() > 16 || !(0..=38).contains(&column.type_scale()) =>
            {
                return None;
            }
            (_, Old::DECIMAL) => Self::Decimal(column.type_scale()),
            (_, Old::UINT_8 | Old::UINT_16 | Old::UINT_32 | Old::UINT_64) => Self::Unsigned,
            _ if column.physical_type() == Type::FIXED_LEN_BYTE_ARRAY => Self::Hex,
            _ => Self::Plain,
        })
    }

    /// The cell of a stored integer, and whether a fraction of a second was dropped.
    #[inline]
    pub(super) fn of_integer(self, number: i64, zone: Option<&TimeZone>) -> (OwnedField, bool) {
        let field = match self {
            Self::Unsigned if number < 0 => OwnedField::Literal((number as u64).to_string().into()),
            Self::Decimal(scale) => decimal(number.into(), scale),
            Self::Day => local(number.saturating_mul(86_400), zone),
            Self::Instant(steps, is_utc) => {
                return (
                    local(number.div_euclid(steps), zone.filter(|_| !is_utc)),
                    number % steps != 0,
                );
            }
            Self::TimeOfDay(steps) => {
                let seconds = number / steps;
                OwnedField::Written(
                    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
                        .into(),
                )
            }
            _ => OwnedField::Value(Value::Int(number)),
        };
        (field, false)
    }

    pub(super) fn of_bytes(self, bytes: &[u8]) -> OwnedField {
        match self {
            Self::Decimal(scale) if bytes.len() <= 16 => {
                let sign = bytes.first().map_or(0, |&byte| i128::from(byte as i8) >> 8);
                decimal(
                    bytes.iter().fold(sign, |number, &byte| number << 8 | i128::from(byte)),
                    scale,
                )
            }
            Self::Plain => OwnedField::Written(bytes.to_vec()),
            _ => {
                let mut text =
                    String::from(if matches!(self, Self::Decimal(_)) { "0x" } else { "" });
                for (at, byte) in bytes.iter().enumerate() {
                    text.extend((self == Self::Uuid && [4, 6, 8, 10].contains(&at)).then_some('-'));
                    _ = write!(text, "{byte:02x}");
                }
                OwnedField::Written(text.into())
            }
        }
    }
}

fn decimal(number: i128, scale: i32) -> OwnedField {
    let places = scale as usize;
    let mut digits = format!("{:0width$}", number.unsigned_abs(), width = places + 1);
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    OwnedField::Literal(format!("{}{digits}", if number < 0 { "-" } else { "" }).into())
}

/// A time that the zone's clocks skip or repeat is left as text, whose refusal names the cure.
fn local(seconds: i64, zone: Option<&TimeZone>) -> OwnedField {
    let civil = zone
        .and_then(|_| Timestamp::from_second(seconds).ok())
        .map(|own| TimeZone::UTC.to_datetime(own));
    match civil.map(|civil| (civil, unix_seconds(civil, None, zone))) {
        None => OwnedField::Value(Value::Time(seconds)),
        Some((_, Some(seconds))) => OwnedField::Value(Value::Time(seconds)),
        Some((civil, None)) => OwnedField::Written(civil.to_string().into()),
    }
}
