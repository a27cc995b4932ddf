//! Learns how a column is spelled from its first cells.

use rscas_core::ValueType;

use super::date::WrittenDate;
use super::likeness::{both_readings, plain_integer};
use super::parser::{LIKELY_SERIALS, ValueParser};
use super::respell;
use super::units::Base;
use crate::options::{DateOrder, DecimalMark};
use crate::refusal::shown;

impl ValueParser {
    /// Learns the column's spelling from its first cells. Gives a notice if it must presume.
    pub(crate) fn survey<'a>(&mut self, cells: impl Iterator<Item = &'a [u8]>) -> Option<String> {
        let (mut numbers, mut dates, mut presumed) = (0usize, 0usize, None);
        let (mut serials, mut compact, mut like_days) = (0, 0, 0);
        for cell in cells {
            if let Some(number) = plain_integer(cell) {
                numbers += 1;
                serials += usize::from(LIKELY_SERIALS.contains(&number));
                compact += usize::from(self.compact(cell).is_some());
                like_days += usize::from(respell::compact(cell, DateOrder::Ymd).is_some());
                continue;
            }
            let text = str::from_utf8(cell).unwrap_or_default().trim();
            if let Some((numeral, point, comma)) = both_readings(text) {
                numbers += 1;
                let whole = point.as_ref().or(comma.as_ref()).and_then(|number| number.floor(0));
                serials += usize::from(whole.is_some_and(|(day, _)| LIKELY_SERIALS.contains(&day)));
                self.has_decimal_letters |=
                    matches!(numeral.size_unit, Some((Base::SmallLetter, _)));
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
        self.is_compact = (numbers > 0).then_some(compact * 2 > numbers);
        if self.is_compact == Some(true) {
            (numbers, dates) = (0, numbers + dates);
        }
        self.holds_dates = (numbers + dates > 0).then_some(dates > numbers);
        let are_seconds = self.asked_type == Some(ValueType::Time) && self.epoch_unit.is_none();
        if are_seconds && numbers > 0 && like_days == numbers {
            let notice = "read the numbers as Unix seconds; if they are dates such as 20240305, \
                          pass --date-order ymd";
            return Some(notice.to_owned());
        }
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
}
