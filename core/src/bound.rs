//! Bounds on values: numbers, sizes and ISO 8601 dates, resolved exactly to ordinals.

use crate::error::ErrorExt;
use crate::key::quoted;
use crate::period::{period, with_separators};
use crate::value::Ordinal;
use crate::{Error, ErrorCode, Result, Value, ValueType};

/// One end of a value range: a number, or text such as `4kB`, `2021-06` or `1622505600`.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound(Given);

#[derive(Clone, Debug, PartialEq)]
enum Given {
    Value(Value),
    /// With what it means to an index of floats.
    Text(String, Option<f64>),
}

impl From<Value> for Bound {
    fn from(value: Value) -> Self {
        Self(Given::Value(value))
    }
}

impl From<i64> for Bound {
    fn from(number: i64) -> Self {
        Value::Int(number).into()
    }
}

impl From<f64> for Bound {
    fn from(number: f64) -> Self {
        Value::Float(number).into()
    }
}

impl From<&str> for Bound {
    fn from(text: &str) -> Self {
        parse_bound(text, |number| number.parse().ok())
    }
}

/// Which end of a range a bound is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Min,
    Max,
}

/// A bound from text, read with the caller's parser of floats. The WebAssembly module borrows
/// JavaScript's parser, because Rust's would add an eighth to its size.
pub fn parse_bound(text: &str, parse_float: fn(&str) -> Option<f64>) -> Bound {
    let float = Decimal::parse(text.trim()).and_then(|number| number.float(parse_float));
    Bound(Given::Text(text.to_owned(), float))
}

impl Bound {
    /// The least and the greatest ordinal between two bounds, unless one of them admits none.
    pub(crate) fn range(
        min: Option<&Self>,
        max: Option<&Self>,
        of: ValueType,
    ) -> Result<Option<(u64, u64)>> {
        let resolve = |bound: Option<&Self>, end, open| {
            bound.map_or(Ok(Some(open)), |own| own.resolve(of, end))
        };
        Ok(resolve(min, End::Min, 0)?.zip(resolve(max, End::Max, u64::MAX)?))
    }

    /// The ordinal of the nearest value inside the bound, or `None` if no value is inside it.
    pub(crate) fn resolve(&self, value_type: ValueType, end: End) -> Result<Option<u64>> {
        if value_type == ValueType::Float {
            return Ok(Some(Value::Float(self.float(end)?).ordinal()));
        }
        let whole = self.whole(value_type, end)?;
        let nearest = whole.clamp(i64::MIN.into(), i64::MAX.into());
        let inside = if end == End::Min { nearest >= whole } else { nearest <= whole };
        Ok(inside.then(|| Value::Int(nearest as i64).ordinal()))
    }

    fn float(&self, end: End) -> Result<f64> {
        match &self.0 {
            Given::Value(Value::Float(number)) => not_nan(*number),
            Given::Value(Value::Int(whole) | Value::Time(whole)) => {
                let near = *whole as f64;
                Ok(match (near as i128 - i128::from(*whole), end) {
                    (..=-1, End::Min) => near.next_up(),
                    (1.., End::Max) => near.next_down(),
                    _ => near,
                })
            }
            Given::Text(text, float) => float.ok_or_else(|| refusal(text, ValueType::Float)),
        }
    }

    fn whole(&self, value_type: ValueType, end: End) -> Result<i128> {
        match &self.0 {
            Given::Value(Value::Int(whole) | Value::Time(whole)) => Ok((*whole).into()),
            Given::Value(Value::Float(number)) => {
                let number = not_nan(*number)?;
                Ok(if end == End::Min { number.ceil() } else { number.floor() } as i128)
            }
            Given::Text(text, _) => {
                let is_time = value_type == ValueType::Time;
                let compact = with_separators(text.trim()).filter(|_| is_time);
                let date = is_time
                    .then(|| period(compact.as_deref().unwrap_or(text.trim()).as_bytes()))
                    .flatten();
                let date = date.map(|(first, last)| if end == End::Min { first } else { last });
                let number = || {
                    Decimal::parse(text.trim())
                        .filter(|n| compact.is_none() && !(is_time && n.has_unit))
                };
                date.map(i128::from)
                    .or_else(|| number()?.whole(end))
                    .ok_or_else(|| refusal(text, value_type))
            }
        }
    }
}

/// A number of bytes written as `4096`, `4kB` or `1.5GiB`.
pub fn parse_size(text: &str) -> Option<u64> {
    Decimal::parse(text.trim())?.whole(End::Max)?.try_into().ok()
}

fn not_nan(number: f64) -> Result<f64> {
    match number.is_nan() {
        true => Err(Error::new(ErrorCode::BadBound, "a bound is NaN, or an invalid date")),
        false => Ok(number),
    }
}

fn refusal(text: &str, value_type: ValueType) -> Error {
    let cause = match value_type {
        ValueType::Time if with_separators(text.trim()).is_some() => {
            "looks like a date and is none; for Unix seconds, put a + before it"
        }
        ValueType::Time => {
            "is neither Unix seconds nor a date such as 2021-06 or 2021-06-30T12:00Z"
        }
        _ if period(text.trim().as_bytes()).is_some() => {
            "is a date, but the index holds plain numbers; build it with --value-type time"
        }
        _ => "is neither a number nor a size such as 4kB or 1MiB",
    };
    Error::new(ErrorCode::BadBound, format!("the bound {} {cause}", quoted(text.as_bytes())))
}

/// `digits` times ten to the `tens` times two to the `twos`. Floats would make 1.1kB 1100.0000002.
struct Decimal {
    digits: String,
    tens: i32,
    twos: u32,
    has_unit: bool,
}

impl Decimal {
    fn parse(text: &str) -> Option<Self> {
        let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let unit = text.get(number.len()..)?.to_ascii_lowercase();
        let (power, rest) = match b"kmgtp".iter().position(|p| unit.as_bytes().first() == Some(p)) {
            Some(position) => (position as u32 + 1, unit.get(1..)?),
            None => (0, unit.as_str()),
        };
        let (unit_tens, twos) = match rest {
            "" | "b" => (3 * power as i32, 0),
            "i" | "ib" if power > 0 => (0, 10 * power),
            _ => return None,
        };
        let number = number.trim_end();
        let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let unsigned = whole.strip_prefix(['-', '+']).unwrap_or(whole);
        let is_number = unsigned.len() + fraction.len() > 0
            && unsigned.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
        let places = i32::from(i16::try_from(fraction.len()).ok()?);
        let tens = i32::from(exponent.parse::<i16>().ok()?) - places + unit_tens;
        let has_unit = !unit.is_empty();
        is_number.then(|| Self { digits: format!("{whole}{fraction}"), tens, twos, has_unit })
    }

    fn float(&self, parse: fn(&str) -> Option<f64>) -> Option<f64> {
        let number = parse(&format!("{}e{}", self.digits, self.tens))?;
        Some(number * (1u64 << self.twos) as f64)
    }

    fn whole(&self, end: End) -> Option<i128> {
        let digits = self.digits.parse::<i128>().ok()?.checked_mul(1 << self.twos)?;
        let scale = 10i128.saturating_pow(self.tens.unsigned_abs());
        if self.tens >= 0 {
            return Some(digits.saturating_mul(scale));
        }
        let rounds_up = end == End::Min && digits.rem_euclid(scale) != 0;
        Some(digits.div_euclid(scale) + i128::from(rounds_up))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends(bound: impl Into<Bound>, value_type: ValueType) -> [Option<Value>; 2] {
        let bound = bound.into();
        [End::Min, End::Max].map(|end| {
            bound.resolve(value_type, end).unwrap().map(|o| Value::from_ordinal(value_type, o))
        })
    }

    #[test]
    fn a_partial_date_covers_its_period() {
        for (text, first, last) in [
            ("2020", 1_577_836_800, 1_609_459_199),
            ("2021-06", 1_622_505_600, 1_625_097_599),
            ("2020-02-29", 1_582_934_400, 1_583_020_799),
            ("2020-12", 1_606_780_800, 1_609_459_199),
            ("1969-12-31T23", -3600, -1),
            ("1900-03-01 00:01", -2_203_891_140, -2_203_891_081),
            ("2021-06-01T02:00:00+02:00", 1_622_505_600, 1_622_505_600),
            ("2021-05-31T19:30-0430", 1_622_505_600, 1_622_505_659),
            ("2021-06-01T00:00:00.500Z", 1_622_505_601, 1_622_505_600),
            ("1622505600", 1_622_505_600, 1_622_505_600),
            ("20210601", 1_622_505_600, 1_622_591_999),
            ("202106", 1_622_505_600, 1_625_097_599),
            ("20210601T0200+0200", 1_622_505_600, 1_622_505_659),
            ("20210601T02:00+02:00", 1_622_505_600, 1_622_505_659),
            ("20210601000001", 1_622_505_601, 1_622_505_601),
            ("202106010001Z", 1_622_505_660, 1_622_505_719),
            ("+20210601", 20_210_601, 20_210_601),
            ("31536000", 31_536_000, 31_536_000),
            ("200000", 200_000, 200_000),
            ("+2020", 2020, 2020),
        ] {
            let expected = [Some(Value::Time(first)), Some(Value::Time(last))];
            assert_eq!(ends(text, ValueType::Time), expected, "{text}");
        }
    }

    #[test]
    fn numbers_and_sizes_round_inwards() {
        for (text, min, max) in [
            ("1.1kB", 1100, 1100),
            ("1 MiB", 1 << 20, 1 << 20),
            ("-1.5", -1, -2),
            ("2e3", 2000, 2000),
            ("1e-99", 1, 0),
            ("9223372036854775807", i64::MAX, i64::MAX),
        ] {
            let expected = [Some(Value::Int(min)), Some(Value::Int(max))];
            assert_eq!(ends(text, ValueType::Int), expected, "{text}");
        }
        assert_eq!(ends("1e99", ValueType::Int), [None, Some(Value::Int(i64::MAX))]);
        assert_eq!(ends(f64::NEG_INFINITY, ValueType::Int), [Some(Value::Int(i64::MIN)), None]);
        assert_eq!(ends("0.07k", ValueType::Float), [Some(Value::Float(70.0)); 2]);
        let around = [9_007_199_254_740_994.0, 9_007_199_254_740_992.0].map(Value::Float);
        assert_eq!(ends((1 << 53) + 1, ValueType::Float), around.map(Some));
    }

    #[test]
    fn nonsense_is_refused() {
        for text in [
            "",
            "June",
            "2021-13",
            "2021-02-29",
            "20210631",
            "20210601T1",
            "2021-06-01T24:00",
            "4kB",
            "1.2.3",
            "é",
        ] {
            let error = Bound::from(text).resolve(ValueType::Time, End::Min).unwrap_err();
            assert_eq!(error.code(), ErrorCode::BadBound, "{text}");
        }
        let error = Bound::from("2021-06").resolve(ValueType::Int, End::Min).unwrap_err();
        assert!(error.to_string().contains("--value-type time"));
        assert!(Bound::from(f64::NAN).resolve(ValueType::Float, End::Max).is_err());
    }
}
