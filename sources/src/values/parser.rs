//! Reads the values of one column, in the spelling that its flags and first cells show.

use std::sync::OnceLock;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::date::{self, WrittenDate, unix_seconds};
use super::likeness::{both_readings, plain_integer, spelled};
use super::number::{Decimal, Notation, Numeral};
use super::units::Base;
use super::{epoch, respell};
use crate::options::{DateOrder, DecimalMark, EpochUnit, SourceOptions};
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use rscas_core::{Result, Value, ValueType};

const END_OF_9999: i64 = 253_402_300_799;
/// Every integer up to this is exactly a float.
const MAX_EXACT_FLOAT: i64 = 1 << 53;
/// As a spreadsheet's days these are 1927 to 2173, and as Unix seconds hardly more than one day.
pub(super) const LIKELY_SERIALS: std::ops::Range<i64> = 10_000..100_000;
const CLOCKS_CHANGE: &str = "is skipped or repeated when the clocks change; write its offset, or give --time-zone a fixed one";

/// A value, or the end of a sentence that begins with the cell's text.
type Reading<T> = std::result::Result<T, String>;

/// Reads the values of one column.
pub(crate) struct ValueParser {
    pub(super) asked_type: Option<ValueType>,
    /// Whether the column holds dates rather than numbers, where its first rows tell.
    pub(super) holds_dates: Option<bool>,
    pub(super) decimal_mark: Option<DecimalMark>,
    /// Whether a point is a decimal point for want of evidence, as programs write it.
    pub(super) presumes_point: bool,
    pub(super) date_order: Option<DateOrder>,
    /// A flag is trusted with two-digit years, and evidence is not.
    pub(super) date_order_is_asked: bool,
    pub(super) time_zone: Option<TimeZone>,
    pub(super) epoch_unit: Option<EpochUnit>,
    pub(super) currency: OnceLock<&'static str>,
    /// Whether bare digits are dates such as `20240305`, where the first rows tell.
    pub(super) is_compact: Option<bool>,
    /// Whether `1.5M` counts in thousands, as a `k` in the column shows.
    pub(super) has_decimal_letters: bool,
}

impl ValueParser {
    pub(crate) fn new(options: &SourceOptions, presumes_point: bool) -> Self {
        Self {
            asked_type: options.asked_type(),
            holds_dates: None,
            decimal_mark: options.decimal_mark,
            presumes_point,
            date_order: options.date_order,
            date_order_is_asked: options.date_order.is_some(),
            time_zone: options.time_zone.clone(),
            epoch_unit: options.epoch_unit,
            currency: OnceLock::new(),
            is_compact: None,
            has_decimal_letters: false,
        }
    }

    /// For an extra column, to which the flags on the values' type and unit do not apply.
    pub(crate) fn for_column(
        options: &SourceOptions,
        asked_type: Option<ValueType>,
        presumes_point: bool,
    ) -> Self {
        Self { asked_type, epoch_unit: None, ..Self::new(options, presumes_point) }
    }

    /// Reads a cell that a person or a spreadsheet may have written.
    #[inline]
    pub(crate) fn parse(&self, cell: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
        match plain_integer(cell).and_then(|number| self.as_it_stands(number)) {
            Some(value) => Ok(value),
            None => self.parse_written(cell, remarks),
        }
    }

    #[inline]
    fn as_it_stands(&self, number: i64) -> Option<Value> {
        match self.asked_type {
            Some(ValueType::Int) => Some(Value::Int(number)),
            None if self.holds_dates != Some(true) => Some(Value::Int(number)),
            Some(ValueType::Time)
                if self.is_compact == Some(false) && self.epoch_unit.is_none() =>
            {
                (number <= END_OF_9999).then_some(Value::Time(number))
            }
            _ => None,
        }
    }

    /// Reads a value that its source has typed.
    #[inline]
    pub(crate) fn convert(&self, value: Value, remarks: &mut Vec<Remark>) -> Result<Value> {
        let converted = match (value, self.asked_type) {
            (Value::Int(number), _) => self.as_it_stands(number),
            (Value::Float(_), None | Some(ValueType::Float)) => Some(value),
            (Value::Time(_), None | Some(ValueType::Time)) => Some(value),
            _ => None,
        };
        match (converted, value) {
            (Some(value), _) => Ok(value),
            (None, Value::Time(_)) => self.parse(spelled(value).as_bytes(), remarks),
            (None, _) => self.parse_literal(spelled(value).as_bytes(), remarks),
        }
    }

    /// Eight digits are a date only by a flag, since they are good Unix seconds too.
    pub(super) fn compact(&self, digits: &[u8]) -> Option<DateTime> {
        let order = match (self.date_order.filter(|_| self.date_order_is_asked), self.asked_type) {
            _ if self.epoch_unit.is_some() => return None,
            (Some(order), Some(ValueType::Time)) | (Some(order @ DateOrder::Ymd), None) => order,
            (None, Some(ValueType::Time)) if digits.len() > 8 => DateOrder::Ymd,
            _ => return None,
        };
        respell::compact(digits, order)
    }

    fn compact_time(&self, digits: &[u8]) -> Reading<Value> {
        let local = self.compact(digits).ok_or("is not a date such as 20240305, as others are")?;
        Ok(Value::Time(unix_seconds(local, None, self.time_zone.as_ref()).ok_or(CLOCKS_CHANGE)?))
    }

    fn size(
        &self,
        number: &Decimal,
        (base, power): (Base, i32),
        remarks: &mut Vec<Remark>,
    ) -> Reading<Value> {
        let (step, meaning) = match base {
            Base::Binary => (1024.0, None),
            Base::Decimal => (1000.0, Some("a KB is 1,000")),
            Base::Letter if !self.has_decimal_letters => (1024.0, Some("a K is 1,024")),
            Base::Letter | Base::SmallLetter => (1000.0, Some("a k is 1,000")),
        };
        let bytes = number.to_float().map(|(count, _)| (count * f64::powi(step, power)).round());
        let bytes = bytes.filter(|bytes| bytes.abs() < i64::MAX as f64);
        let bytes = bytes.ok_or("does not fit a 64-bit count of bytes")?;
        remarks.push(Remark::Size(meaning));
        match self.asked_type {
            Some(ValueType::Float) => Ok(Value::Float(bytes)),
            None | Some(ValueType::Int) if self.holds_dates != Some(true) => {
                Ok(Value::Int(bytes as i64))
            }
            _ => Err("is a size, and the values are times".to_owned()),
        }
    }

    fn parse_written(&self, cell: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
        let text = str::from_utf8(cell).unwrap_or("?").trim();
        if text.is_empty() {
            return Err(bad_input("the value is empty"));
        }
        let is_compact = self.is_compact.unwrap_or_else(|| self.compact(text.as_bytes()).is_some());
        let reading = if is_compact && plain_integer(text.as_bytes()).is_some() {
            self.compact_time(text.as_bytes())
        } else if let Some((numeral, point, comma)) = both_readings(text) {
            self.check_currency(numeral.currency)
                .and_then(|()| self.choose(point, comma, text))
                .and_then(|number| match numeral.size_unit {
                    Some(unit) => self.size(&number, unit, remarks),
                    None => self.typed(&number, remarks),
                })
        } else if let Some(date) = WrittenDate::parse(text) {
            self.time(&date, remarks)
        } else {
            Err("is neither a number nor a date".to_owned())
        };
        reading.map_err(|cause| refusal(cell, &cause))
    }

    /// Reads a number in the syntax of JSON and XML, where a point is always a decimal point.
    pub(crate) fn parse_literal(&self, literal: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
        if plain_integer(literal).is_some() {
            return self.parse(literal, remarks);
        }
        let numeral = str::from_utf8(literal).ok().and_then(Numeral::parse);
        numeral
            .and_then(|numeral| numeral.read(DecimalMark::Point))
            .ok_or_else(|| "is not a finite number".to_owned())
            .and_then(|number| self.typed(&number, remarks))
            .map_err(|cause| refusal(literal, &cause))
    }

    fn check_currency(&self, currency: Option<&'static str>) -> Reading<()> {
        match currency.map(|own| (own, *self.currency.get_or_init(|| own))) {
            Some((own, first)) if own != first => Err(format!("is not in {first}, as others are")),
            _ => Ok(()),
        }
    }

    fn choose(
        &self,
        point: Option<Decimal>,
        comma: Option<Decimal>,
        text: &str,
    ) -> Reading<Decimal> {
        const HINT: &str = "pass --decimal-mark point or --decimal-mark comma";
        let presumed = self.presumes_point && (point.is_none() || !text.contains(','));
        match (self.decimal_mark.or(presumed.then_some(DecimalMark::Point)), point, comma) {
            (Some(DecimalMark::Point), Some(number), _)
            | (Some(DecimalMark::Comma), _, Some(number))
            | (None, Some(number), None)
            | (None, None, Some(number)) => Ok(number),
            (None, Some(point), Some(comma)) if point == comma => Ok(point),
            (None, ..) => {
                Err(format!("is ambiguous: its mark may set off a fraction or thousands; {HINT}"))
            }
            (Some(DecimalMark::Point), ..) => Err("does not go with a decimal point; if the \
                whole column has decimal commas, pass --decimal-mark comma"
                .to_owned()),
            (Some(DecimalMark::Comma), ..) => Err("does not go with a decimal comma; if the \
                whole column has decimal points, pass --decimal-mark point"
                .to_owned()),
        }
    }

    fn typed(&self, number: &Decimal, remarks: &mut Vec<Remark>) -> Reading<Value> {
        if self.epoch_unit == Some(EpochUnit::Excel) {
            return self.serial_time(number, remarks);
        }
        let (power, start) = epoch::scale(self.epoch_unit);
        let whole = number.floor(power);
        let likely_unit = || epoch::likely_unit(number.floor(0)?.0);
        match (self.asked_type, number.notation, whole) {
            (None, ..) if self.holds_dates == Some(true) => Err(format!(
                "is a number among dates; {}",
                match (likely_unit(), whole) {
                    (Some("s"), _) => "if it is Unix seconds, pass --value-type time".to_owned(),
                    (Some(unit), _) => format!("if it is a time, pass --epoch-unit {unit}"),
                    (None, Some((day, _))) if LIKELY_SERIALS.contains(&day) => {
                        "if it is a spreadsheet's day, pass --epoch-unit excel".to_owned()
                    }
                    _ => "write it as a date, or pass --skip-bad-rows".to_owned(),
                }
            )),
            (Some(ValueType::Time), _, Some((seconds, exact))) => {
                let seconds = seconds.saturating_add(start);
                remarks.extend((!exact).then_some(Remark::FractionOfSecond));
                remarks.extend((seconds > END_OF_9999).then(|| Remark::FarFuture(likely_unit())));
                Ok(Value::Time(seconds))
            }
            (Some(ValueType::Time), _, None) => Err("is out of range for a time".to_owned()),
            (Some(ValueType::Int), _, Some((whole, true)))
            | (None, Notation::Integer, Some((whole, true))) => Ok(Value::Int(whole)),
            // Spreadsheets switch to exponents for long integers.
            (None, Notation::Exponent, Some((whole, true)))
                if whole.unsigned_abs() <= MAX_EXACT_FLOAT as u64 =>
            {
                Ok(Value::Int(whole))
            }
            (Some(ValueType::Int), _, Some(_)) => Err("is not a whole number, and the value \
                type is int; an index built with --value-type float holds it"
                .to_owned()),
            (Some(ValueType::Int), ..) | (None, Notation::Integer, _) => Err("does not fit a \
                64-bit integer; an index built with --value-type float holds it, rounded"
                .to_owned()),
            _ => {
                let (float, faithful) = number.to_float().ok_or("is out of range for a float")?;
                let changed_integer = number.notation == Notation::Integer
                    && whole.is_some_and(|(whole, _)| float as i128 != i128::from(whole));
                remarks.extend((!faithful || changed_integer).then_some(Remark::Rounded));
                Ok(Value::Float(float))
            }
        }
    }

    fn serial_time(&self, days: &Decimal, remarks: &mut Vec<Remark>) -> Reading<Value> {
        let (local, is_whole) = days
            .to_float()
            .and_then(|(days, _)| date::from_serial(days))
            .ok_or("is not a spreadsheet's day from March 1900 to the year 9999")?;
        remarks.extend((!is_whole).then_some(Remark::FractionOfSecond));
        let seconds = date::unix_seconds(local, None, self.time_zone.as_ref());
        Ok(Value::Time(seconds.ok_or(CLOCKS_CHANGE)?))
    }

    fn time(&self, date: &WrittenDate, remarks: &mut Vec<Remark>) -> Reading<Value> {
        match self.asked_type {
            None if self.holds_dates == Some(false) => {
                return Err("is a date among numbers; if those are Unix seconds, pass \
                            --value-type time"
                    .to_owned());
            }
            None | Some(ValueType::Time) => {}
            Some(other) => {
                return Err(format!("is a date, and the value type is {}", other.name()));
            }
        }
        if date.has_short_year() && !self.date_order_is_asked {
            return Err(
                "is ambiguous: its year has two digits; pass --date-order dmy, mdy or ymd, \
                        which read such years as 1969 to 2068"
                    .to_owned(),
            );
        }
        let (day_first, month_first) = (date.day(DateOrder::Dmy), date.day(DateOrder::Mdy));
        let day = match (self.date_order, day_first, month_first) {
            (Some(order), ..) => date.day(order),
            (None, Some(one), Some(other)) if one != other && !date.dotted => {
                return Err(format!(
                    "is ambiguous: {one} or {other}; pass --date-order dmy or --date-order mdy"
                ));
            }
            (None, ..) => day_first.or(month_first),
        };
        let day = day.ok_or(match day_first.or(month_first) {
            Some(_) => "has its day and month in another order than the column; see --date-order",
            None => "is not a day of the calendar",
        })?;
        let seconds = date.seconds(day, self.time_zone.as_ref()).ok_or_else(|| match date.zone_name() {
            Some(name) => format!(
                "names the zone {name}; give --time-zone a place whose clocks go by that name, such \
                 as America/New_York for EST, or its offset"
            ),
            None => CLOCKS_CHANGE.to_owned(),
        })?;
        remarks.extend(date.has_fraction().then_some(Remark::FractionOfSecond));
        Ok(Value::Time(seconds))
    }
}

fn refusal(cell: &[u8], cause: &str) -> rscas_core::Error {
    bad_input(format!("the value {} {cause}", shown(cell)))
}
