//! Numbers as people write them: `1,234.5`, `1 234,5`, `(12)`, `$9.99`, `1.2E+3`, `1.5 MB`.

use super::units::{Base, currency_of, size_unit_of};
use crate::options::DecimalMark;

const NEUTRAL_GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// A number taken apart, before it is known what its points and commas mean.
pub(super) struct Numeral<'a> {
    pub(super) currency: Option<&'static str>,
    pub(super) size_unit: Option<(Base, i32)>,
    negative: bool,
    body: &'a str,
    exponent: Option<i32>,
}

impl<'a> Numeral<'a> {
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let mut sign = bracketed.map(|_| '-');
        let mut currency = None;
        let mut rest = bracketed.unwrap_or(text);
        loop {
            rest = rest.trim();
            let (first, last) = (rest.chars().next()?, rest.chars().next_back()?);
            let (after_first, before_last) =
                (&rest[first.len_utf8()..], &rest[..rest.len() - last.len_utf8()]);
            if sign.is_none() && matches!(first, '-' | '−' | '+') {
                (sign, rest) = (Some(first), after_first);
            } else if sign.is_none() && last == '-' {
                (sign, rest) = (Some(last), before_last);
            } else if currency.is_none()
                && let Some((own, without)) = currency_of(rest)
            {
                (currency, rest) = (Some(own), without);
            } else {
                break;
            }
        }
        let sized = size_unit_of(rest).filter(|_| currency.is_none());
        let (size_unit, rest) =
            (sized.map(|(unit, _)| unit), sized.map_or(rest, |(_, own)| own.trim()));
        let (body, exponent) = match rest.split_once(['e', 'E']) {
            Some((body, exponent)) => (body, Some(exponent.parse().ok()?)),
            None => (rest, None),
        };
        Some(Self {
            currency,
            size_unit,
            negative: sign.is_some_and(|sign| sign != '+'),
            body,
            exponent,
        })
    }

    /// The number, if it is well formed with this decimal mark.
    pub(super) fn read(&self, mark: DecimalMark) -> Option<Decimal> {
        let (mark, group_mark) = match mark {
            DecimalMark::Point => ('.', ','),
            DecimalMark::Comma => (',', '.'),
        };
        let (whole, fraction) = self.body.split_once(mark).unwrap_or((self.body, ""));
        let separator = whole.chars().find(|character| !character.is_ascii_digit());
        if let Some(separator) = separator {
            let known = separator == group_mark || NEUTRAL_GROUP_MARKS.contains(&separator);
            if !known || self.exponent.is_some() || !is_grouped(whole, separator) {
                return None;
            }
        }
        if !all_digits(fraction) || whole.len() + fraction.len() == 0 {
            return None;
        }
        let digits: String = whole.chars().filter(char::is_ascii_digit).collect();
        let digits = digits + fraction;
        let significant = digits.trim_end_matches('0');
        let trailing_zeros = (digits.len() - significant.len()) as i64;
        let power = i64::from(self.exponent.unwrap_or(0)) - fraction.len() as i64 + trailing_zeros;
        let digits = significant.trim_start_matches('0').to_owned();
        let notation = match self.exponent {
            Some(_) => Notation::Exponent,
            None if self.body.contains(mark) => Notation::Fraction,
            None => Notation::Integer,
        };
        let power = if digits.is_empty() { 0 } else { power };
        Some(Decimal { negative: self.negative, digits, power, notation })
    }
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `whole` is in groups of three digits, or of two before the last as in India.
fn is_grouped(whole: &str, separator: char) -> bool {
    let groups: Vec<_> = whole.split(separator).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    let all_of = |length| first.len() <= length && middle.iter().all(|group| group.len() == length);
    groups.iter().all(|group| all_digits(group))
        && first.starts_with(|digit| digit != '0')
        && last.len() == 3
        && (all_of(3) || separator == ',' && all_of(2))
}

/// How a number was written, which decides its type when none is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Notation {
    Integer,
    Fraction,
    Exponent,
}

/// An exact number: `digits` times ten to the `power`, with no zero at either end of `digits`.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Decimal {
    negative: bool,
    digits: String,
    power: i64,
    pub(super) notation: Notation,
}

impl Decimal {
    /// The floor of this number over ten to the `shift`, if it fits, and whether that is exact.
    pub(super) fn floor(&self, shift: i64) -> Option<(i64, bool)> {
        if self.digits.is_empty() {
            return Some((0, true));
        }
        let power = self.power - shift;
        let kept = usize::try_from(self.digits.len() as i64 + power.min(0)).unwrap_or(0);
        let whole: i128 = if kept == 0 { 0 } else { self.digits[..kept].parse().ok()? };
        let whole = whole.checked_mul(10i128.checked_pow(power.max(0).try_into().ok()?)?)?;
        let exact = power >= 0;
        let floor = if self.negative { -whole - i128::from(!exact) } else { whole };
        Some((floor.try_into().ok()?, exact))
    }

    /// The nearest float, if there is a near one, and whether it keeps every digit written.
    pub(super) fn to_float(&self) -> Option<(f64, bool)> {
        let size: f64 = format!("0{}e{}", self.digits, self.power).parse().ok()?;
        if !size.is_finite() || (size == 0.0 && !self.digits.is_empty()) {
            return None;
        }
        let prints_back = |printed: String| {
            let mantissa = printed.bytes().take_while(|&byte| byte != b'e');
            mantissa.filter(u8::is_ascii_digit).eq(self.digits.bytes())
        };
        let faithful = match self.digits.len() {
            0 => true,
            1..=15 if size.is_normal() => true,
            // A float's exact expansion has fewer digits than this.
            800.. => false,
            length => {
                prints_back(format!("{size:e}")) || prints_back(format!("{size:.*e}", length - 1))
            }
        };
        Some((if self.negative { -size } else { size }, faithful))
    }
}
