//! Turns the text of a cell into a value, without guessing.
//!
//! What `1,234` or `03/04/2021` means is settled by a flag, or else by the first value of the
//! column that can be read only one way. Otherwise it is an error that names the flag. Whatever
//! loses digits leaves a [`Remark`].

mod date;
mod number;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use jiff::tz::TimeZone;

use self::date::WrittenDate;
use self::number::{Decimal, Notation, Numeral};
use crate::options::{DateOrder, DecimalMark, EpochUnit, SourceOptions};
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use rscas_core::{Result, Value, ValueType};

const END_OF_9999: i64 = 253_402_300_799;
/// Every integer up to this is exactly a float.
const MAX_EXACT_FLOAT: i64 = 1 << 53;
/// As a spreadsheet's days these are 1927 to 2173, and as Unix seconds hardly more than one day.
const LIKELY_SERIALS: std::ops::Range<i64> = 10_000..100_000;
const CLOCKS_CHANGE: &str = "is skipped or repeated when the clocks change; write its offset, or give --time-zone a fixed one";

/// A value, or the end of a sentence that begins with the cell's text.
type Reading<T> = std::result::Result<T, String>;

/// Reads the values of one column.
pub(super) struct ValueParser {
    asked_type: Option<ValueType>,
    /// Whether the column holds dates rather than numbers, where its first rows tell.
    holds_dates: Option<bool>,
    decimal_mark: Option<DecimalMark>,
    /// Whether a point is a decimal point for want of evidence, as programs write it.
    presumes_point: bool,
    date_order: Option<DateOrder>,
    /// A flag is trusted with two-digit years, and evidence is not.
    date_order_is_asked: bool,
    time_zone: Option<TimeZone>,
    epoch_unit: Option<EpochUnit>,
    currency: OnceLock<char>,
}

impl ValueParser {
    pub(super) fn new(options: &SourceOptions, presumes_point: bool) -> Self {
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
        }
    }

    /// For an extra column, to which the flags on the values' type and unit do not apply.
    pub(super) fn for_column(
        options: &SourceOptions,
        asked_type: Option<ValueType>,
        presumes_point: bool,
    ) -> Self {
        Self { asked_type, epoch_unit: None, ..Self::new(options, presumes_point) }
    }

    /// Learns the column's spelling from its first cells. Gives a notice if it must presume.
    pub(super) fn survey<'a>(&mut self, cells: impl Iterator<Item = &'a [u8]>) -> Option<String> {
        let (mut numbers, mut dates, mut presumed) = (0usize, 0usize, None);
        let mut serials = 0;
        for cell in cells {
            if let Some(number) = plain_integer(cell) {
                numbers += 1;
                serials += usize::from(LIKELY_SERIALS.contains(&number));
                continue;
            }
            let text = str::from_utf8(cell).unwrap_or_default().trim();
            if let Some((numeral, point, comma)) = both_readings(text) {
                numbers += 1;
                let whole = point.as_ref().or(comma.as_ref()).and_then(|number| number.floor(0));
                serials += usize::from(whole.is_some_and(|(day, _)| LIKELY_SERIALS.contains(&day)));
                if let Some(currency) = numeral.currency {
                    self.currency.get_or_init(|| currency);
                }
                if point.is_some() && comma.is_some() && text.contains('.') {
                    presumed.get_or_insert(cell);
                }
                let evidence =
                    point.map(|_| DecimalMark::Point).xor(comma.map(|_| DecimalMark::Comma));
                self.decimal_mark = self.decimal_mark.or(evidence);
            } else if let Some(date) = WrittenDate::parse(text) {
                dates += 1;
                let fits = |order| date.day(order).map(|_| order);
                self.date_order =
                    self.date_order.or(fits(DateOrder::Dmy).xor(fits(DateOrder::Mdy)));
            }
        }
        self.holds_dates = (numbers + dates > 0).then_some(dates > numbers);
        let are_seconds = self.asked_type == Some(ValueType::Time) && self.epoch_unit.is_none();
        if are_seconds && serials > 0 && serials == numbers {
            let notice = "read the numbers as Unix seconds, in January 1970; if they are a \
                          spreadsheet's days, pass --epoch-unit excel";
            return Some(notice.to_owned());
        }
        let presumed = presumed.filter(|_| self.presumes_point && self.decimal_mark.is_none())?;
        Some(format!(
            "read the point in {} as a decimal point; if it separates thousands, pass \
             --decimal-mark comma",
            shown(presumed)
        ))
    }

    /// Reads a cell that a person or a spreadsheet may have written.
    #[inline]
    pub(super) fn parse(&self, cell: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
        match (plain_integer(cell), self.asked_type) {
            (Some(number), Some(ValueType::Int)) => Ok(Value::Int(number)),
            (Some(number), None) if self.holds_dates != Some(true) => Ok(Value::Int(number)),
            (Some(seconds @ ..=END_OF_9999), Some(ValueType::Time))
                if self.epoch_unit.is_none() =>
            {
                Ok(Value::Time(seconds))
            }
            _ => self.parse_written(cell, remarks),
        }
    }

    fn parse_written(&self, cell: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
        let text = str::from_utf8(cell).unwrap_or("?").trim();
        if text.is_empty() {
            return Err(bad_input("the value is empty"));
        }
        let reading = if let Some((numeral, point, comma)) = both_readings(text) {
            self.check_currency(numeral.currency)
                .and_then(|()| self.choose(point, comma, text))
                .and_then(|number| self.typed(&number, remarks))
        } else if let Some(date) = WrittenDate::parse(text) {
            self.time(&date, remarks)
        } else {
            Err("is neither a number nor a date".to_owned())
        };
        reading.map_err(|cause| refusal(cell, &cause))
    }

    /// Reads a number in the syntax of JSON and XML, where a point is always a decimal point.
    pub(super) fn parse_literal(&self, literal: &[u8], remarks: &mut Vec<Remark>) -> Result<Value> {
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

    fn check_currency(&self, currency: Option<char>) -> Reading<()> {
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
        let whole = number.floor(match self.epoch_unit {
            None | Some(EpochUnit::S) => 0,
            Some(EpochUnit::Ms) => 3,
            Some(EpochUnit::Us) => 6,
            Some(EpochUnit::Ns) => 9,
            Some(EpochUnit::Excel) => return self.serial_time(number, remarks),
        });
        match (self.asked_type, number.notation, whole) {
            (None, ..) if self.holds_dates == Some(true) => Err("is a number among dates; if it \
                is Unix seconds, pass --value-type time"
                .to_owned()),
            (Some(ValueType::Time), _, Some((seconds, exact))) => {
                remarks.extend((!exact).then_some(Remark::FractionOfSecond));
                remarks.extend((seconds > END_OF_9999).then_some(Remark::FarFuture));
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
        let seconds = date.seconds(day, self.time_zone.as_ref()).ok_or(CLOCKS_CHANGE)?;
        remarks.extend(date.has_fraction().then_some(Remark::FractionOfSecond));
        Ok(Value::Time(seconds))
    }
}

/// A value as text that reads back to it.
pub(super) fn spelled(value: Value) -> String {
    match value {
        Value::Float(number) => number.to_string(),
        Value::Int(number) => number.to_string(),
        Value::Time(seconds) => jiff::Timestamp::from_second(seconds)
            .map_or_else(|_| seconds.to_string(), |time| time.to_string()),
        other => format!("{other:?}"),
    }
}

/// Whether a cell is a number or a date in some spelling, which tells data from a header.
pub(super) fn looks_like_value(cell: &[u8]) -> bool {
    let text = str::from_utf8(cell).unwrap_or_default().trim();
    plain_integer(cell).is_some()
        || both_readings(text).is_some()
        || WrittenDate::parse(text).is_some()
}

/// Whether this is a number in some spelling.
pub(super) fn looks_like_number(text: &[u8]) -> bool {
    // Most text is turned away here, before anything is allocated.
    text.len() <= 40
        && !text.iter().any(u8::is_ascii_alphabetic)
        && str::from_utf8(text).is_ok_and(|text| both_readings(text).is_some())
}

/// Whether this is a number as JSON or XML Schema writes one.
pub(super) fn is_number_literal(text: &[u8]) -> bool {
    let is_numeric = |byte: &u8| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.' | b'e' | b'E');
    text.iter().all(is_numeric)
        && str::from_utf8(text).is_ok_and(|text| text.parse::<f64>().is_ok())
}

/// A number as read with a decimal point and with a decimal comma, if either works.
fn both_readings(text: &str) -> Option<(Numeral<'_>, Option<Decimal>, Option<Decimal>)> {
    let numeral = Numeral::parse(text)?;
    let (point, comma) = (numeral.read(DecimalMark::Point), numeral.read(DecimalMark::Comma));
    (point.is_some() || comma.is_some()).then_some((numeral, point, comma))
}

/// An optional minus and at most 18 digits, which cannot overflow.
#[inline]
fn plain_integer(cell: &[u8]) -> Option<i64> {
    let digits = cell.strip_prefix(b"-").unwrap_or(cell);
    if digits.is_empty() || digits.len() > 18 {
        return None;
    }
    let size = digits.iter().try_fold(0, |size, byte| {
        byte.is_ascii_digit().then(|| size * 10 + i64::from(byte - b'0'))
    })?;
    Some(if digits.len() < cell.len() { -size } else { size })
}

fn refusal(cell: &[u8], cause: &str) -> rscas_core::Error {
    bad_input(format!("the value {} {cause}", shown(cell)))
}
