//! Dates and times as people and programs write them: ISO 8601, `31/01/2024 5:30 PM`,
//! `4 Mar 2021`, `March 4th, 2021`, mail headers, and the output of `date` and `git log`.

use jiff::civil::{Date, DateTime, Time};
use jiff::tz::{AmbiguousOffset, TimeZone};
use jiff::{SignedDuration, Timestamp};

use super::respell::as_iso;
use crate::options::DateOrder;

const MONTHS: &str =
    "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
/// No date is longer, so longer text is not taken apart.
const MAX_DATE_BYTES: usize = 80;

/// A date and time taken apart, before it is known in which order its numbers stand.
pub(super) struct WrittenDate {
    /// Each number of the date with its count of digits, a named month left out.
    numbers: Vec<(i16, usize)>,
    named_month: Option<i16>,
    /// Whether points separate the numbers, as is the custom only where the day comes first.
    pub(super) dotted: bool,
    clock: Clock,
}

#[derive(Default)]
struct Clock {
    time: Time,
    has_fraction: bool,
    offset_seconds: Option<i64>,
    /// Such as `CET`, which means different things in different countries.
    zone_name: Option<String>,
}

impl WrittenDate {
    pub(super) fn parse(text: &str) -> Option<Self> {
        if text.len() > MAX_DATE_BYTES {
            return None;
        }
        let text = as_iso(text.to_ascii_lowercase());
        let (clock, before, after) = match text.find(':') {
            None => (Clock::default(), text.as_str(), ""),
            Some(colon) => {
                let before = text[..colon].trim_end_matches(|digit: char| digit.is_ascii_digit());
                let (clock, year) = Clock::parse(&text[before.len()..])?;
                (clock, before, year)
            }
        };
        // A sign would be lost among the separators.
        if before.starts_with(['-', '+']) {
            return None;
        }
        let mut date = Self { numbers: Vec::new(), named_month: None, dotted: false, clock };
        let separators = [' ', '\u{a0}', '/', '-', '.', ',', '年', '月', '日'];
        for word in before.split(separators).chain([after]).filter(|word| !word.is_empty()) {
            date.take(word)?;
        }
        date.dotted = before.contains('.');
        let is_month = matches!(date.numbers[..], [(_, 4), (_, 2)]) && text.get(4..5) == Some("-")
            || matches!(date.numbers[..], [(_, 4)]) && date.named_month.is_some();
        if is_month && date.numbers.len() + usize::from(date.named_month.is_some()) == 2 {
            date.numbers.push((1, 1));
        }
        // Without these, a list of numbers or a version would pass for a date.
        let is_punctuated = date.named_month.is_some() || before.contains(['/', '-', '.', '年']);
        let has_year = date.numbers.iter().any(|&(_, digits)| digits == 2 || digits == 4);
        let is_whole = date.numbers.len() + usize::from(date.named_month.is_some()) == 3;
        (is_punctuated && has_year && is_whole).then_some(date)
    }

    fn take(&mut self, word: &str) -> Option<()> {
        let mut rest = word;
        let position_in = |names: &str| {
            names.split(' ').position(|name| word.len() >= 3 && name.starts_with(word))
        };
        if let Some(number) = take_number(&mut rest, 4) {
            self.numbers.push((number, word.len() - rest.len()));
            ["", "t", "st", "nd", "rd", "th"].contains(&rest).then_some(())
        } else if let Some(month) = position_in(MONTHS) {
            self.named_month.replace(month as i16 + 1).is_none().then_some(())
        } else {
            (word == "at" || position_in(WEEKDAYS).is_some()).then_some(())
        }
    }

    /// Whether the year has two digits, which leaves its place and its century open.
    pub(super) fn has_short_year(&self) -> bool {
        self.numbers.iter().all(|&(_, digits)| digits != 4)
    }

    /// The day, if it exists when the numbers are read in this order. A four-digit year and a
    /// named month stand where they stand.
    pub(super) fn day(&self, order: DateOrder) -> Option<Date> {
        let year_first =
            self.numbers.first()?.1 == 4 || self.has_short_year() && order == DateOrder::Ymd;
        let (year, month, day) = match (&self.numbers[..], self.named_month) {
            (&[year, (day, _)], Some(month)) if year_first => (year, month, day),
            (&[(day, _), year], Some(month)) => (year, month, day),
            (&[year, (month, _), (day, _)], None) if year_first => (year, month, day),
            (&[(day, _), (month, _), year], None) if order == DateOrder::Dmy => (year, month, day),
            (&[(month, _), (day, _), year], None) if order == DateOrder::Mdy => (year, month, day),
            _ => return None,
        };
        let year = match year {
            (year, 4) => year,
            (year @ 69.., 2) => 1900 + year,
            (year, 2) => 2000 + year,
            _ => return None,
        };
        Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()
    }

    pub(super) fn has_fraction(&self) -> bool {
        self.clock.has_fraction
    }

    /// The zone's name, if no offset makes it needless.
    pub(super) fn zone_name(&self) -> Option<&str> {
        self.clock.zone_name.as_deref().filter(|_| self.clock.offset_seconds.is_none())
    }

    /// Unix seconds, unless the zone's clocks skip or repeat this time, or go by another name.
    pub(super) fn seconds(&self, day: Date, zone: Option<&TimeZone>) -> Option<i64> {
        let local = day.to_datetime(self.clock.time);
        let Some(name) = self.zone_name() else {
            return unix_seconds(local, self.clock.offset_seconds, zone);
        };
        let zone = zone?;
        let times = zone.to_ambiguous_timestamp(local);
        let is_meant = |time: &Timestamp| {
            zone.to_fixed_offset().is_ok() && *zone != TimeZone::UTC
                || zone.to_offset_info(*time).abbreviation().eq_ignore_ascii_case(name)
        };
        [times.earlier(), times.later()]
            .into_iter()
            .flatten()
            .find(is_meant)
            .map(Timestamp::as_second)
    }
}

/// Nothing if there is no offset, and the zone's clocks skip or repeat this time.
pub(crate) fn unix_seconds(
    local: DateTime,
    offset: Option<i64>,
    zone: Option<&TimeZone>,
) -> Option<i64> {
    const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);
    let offset = match (offset, zone) {
        (Some(offset), _) => offset,
        (None, None) => 0,
        (None, Some(zone)) => match zone.to_ambiguous_timestamp(local).offset() {
            AmbiguousOffset::Unambiguous { offset } => offset.seconds().into(),
            _ => return None,
        },
    };
    Some(local.duration_since(EPOCH).as_secs() - offset)
}

/// The time that a spreadsheet's count of days stands for, and whether that is a whole second.
/// Spreadsheets disagree about the days before March 1900.
pub(super) fn from_serial(days: f64) -> Option<(DateTime, bool)> {
    const DAY_ZERO: DateTime = DateTime::constant(1899, 12, 30, 0, 0, 0, 0);
    // Few times are exact as a fraction of a day, which is often saved with only five digits.
    let seconds = (days * 86_400.0).round();
    let time = DAY_ZERO.checked_add(SignedDuration::from_secs(seconds as i64)).ok()?;
    (days >= 61.0).then_some((time, (days * 86_400.0 - seconds).abs() < 0.001))
}

impl Clock {
    /// Reads a time and what follows it. Gives back the year, if that stands after the time.
    fn parse(mut rest: &str) -> Option<(Self, &str)> {
        let mut hour = take_number(&mut rest, 2)?;
        rest = rest.strip_prefix(':')?;
        let minute = take_number(&mut rest, 2)?;
        let (mut second, mut has_fraction) = (0, false);
        if let Some(after) = rest.strip_prefix(':') {
            rest = after;
            second = take_number(&mut rest, 2)?;
            if let Some(fraction) = rest.strip_prefix(['.', ',']) {
                rest = fraction.trim_start_matches(|digit: char| digit.is_ascii_digit());
                has_fraction = fraction[..fraction.len() - rest.len()].contains(|c| c != '0');
            }
        }
        let (mut offset_seconds, mut year, mut zone_name) = (None, "", None);
        // JavaScript ends a date with the name of the zone, in brackets, after its offset.
        let (rest, long_name) = rest.split_once(" (").unwrap_or((rest, ""));
        for word in rest.split_whitespace() {
            match word {
                "am" | "a.m." if (1..=12).contains(&hour) => hour %= 12,
                "pm" | "p.m." if (1..=12).contains(&hour) => hour = hour % 12 + 12,
                "z" | "utc" | "gmt" => offset_seconds = offset_seconds.or(Some(0)),
                _ if zone_name.is_none() && is_zone_name(word) => {
                    zone_name = Some(word.to_ascii_uppercase())
                }
                _ if year.is_empty() && word.len() == 4 && !word.contains(['+', '-']) => {
                    year = word
                }
                _ => offset_seconds = Some(parse_offset(word)?),
            }
        }
        if !long_name.is_empty() && offset_seconds.is_none() {
            return None;
        }
        let time = Time::new(hour as i8, minute as i8, second as i8, 0).ok()?;
        Some((Self { time, has_fraction, offset_seconds, zone_name }, year))
    }
}

/// Nearly all end in the T of "time".
fn is_zone_name(word: &str) -> bool {
    (3..=5).contains(&word.len())
        && word.bytes().all(|byte| byte.is_ascii_alphabetic())
        && (word.ends_with('t') || ["msk", "wib", "wita"].contains(&word))
}

fn parse_offset(word: &str) -> Option<i64> {
    let signed = word.strip_prefix("gmt").or_else(|| word.strip_prefix("utc")).unwrap_or(word);
    let mut rest = signed.strip_prefix(['+', '-'])?;
    let hours = take_number(&mut rest, 2)?;
    rest = rest.strip_prefix(':').unwrap_or(rest);
    let minutes = if rest.len() == 2 { take_number(&mut rest, 2)? } else { 0 };
    let seconds = i64::from(hours) * 3600 + i64::from(minutes) * 60;
    let valid = rest.is_empty() && hours < 24 && minutes < 60;
    valid.then_some(if signed.starts_with('-') { -seconds } else { seconds })
}

/// Takes one to `most` digits off the front of `rest`.
fn take_number(rest: &mut &str, most: usize) -> Option<i16> {
    let length = rest.bytes().take(most).take_while(u8::is_ascii_digit).count();
    let (digits, after) = rest.split_at(length);
    *rest = after;
    digits.parse().ok()
}
