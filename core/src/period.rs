//! ISO 8601 dates and times, as the seconds that they span.

/// A date without separators, such as `20210601` or `20210601T1200Z`, with them put in.
///
/// As Unix seconds such digits lie in 1970 or beyond the year 8000, which hardly anyone means. Ten
/// digits are the seconds of today, and stay so.
pub(crate) fn with_separators(text: &str) -> Option<String> {
    let digits_of = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (digits, rest) = text.split_at(digits_of(text));
    let is_date = match digits.len() {
        6 => rest.is_empty() && ("01"..="12").contains(&&digits[4..]),
        8 | 12 | 14 => !rest.starts_with(['.', 'e', 'E']),
        _ => false,
    };
    if !is_date || !("19"..="29").contains(&&digits[..2]) {
        return None;
    }
    let time = rest
        .strip_prefix(['T', 't'])
        .filter(|time| digits.len() == 8 && digits_of(time) % 2 == 0 && digits_of(time) <= 6)
        .unwrap_or("");
    let (clock, rest) =
        if digits_of(time) > 0 { time.split_at(digits_of(time)) } else { ("", rest) };
    let mut separated = digits[..4].to_owned();
    for (pair, separator) in
        [&digits[4..], clock].concat().as_bytes().chunks(2).zip("--T::".chars())
    {
        separated.extend([separator, pair[0].into(), pair[1].into()]);
    }
    Some(separated + rest)
}

/// The first and last whole second of an ISO 8601 year, month, day, hour, minute or instant.
pub(crate) fn period(mut text: &[u8]) -> Option<(i64, i64)> {
    let rest = &mut text;
    let year = field(rest, b"", 4)?;
    if rest.is_empty() {
        return Some((midnight(year, 1), midnight(year, 13) - 1));
    }
    let month = field(rest, b"-", 2).filter(|month| (1..=12).contains(month))?;
    let (month_start, month_end) = (midnight(year, month), midnight(year, month + 1));
    if rest.is_empty() {
        return Some((month_start, month_end - 1));
    }
    let mut start = month_start + (field(rest, b"-", 2)? - 1) * 86_400;
    if !(month_start..month_end).contains(&start) {
        return None;
    }
    let mut length = 86_400;
    for (separators, unit) in [(&b"Tt "[..], 3600), (b":", 60), (b":", 1)] {
        let Some(count) = field(rest, separators, 2) else { break };
        if count * unit >= length {
            return None;
        }
        (start, length) = (start + count * unit, unit);
    }
    let mut is_after_start = false;
    if let (1, [b'.' | b',', fraction @ ..]) = (length, *rest) {
        let digits = fraction.iter().take_while(|byte| byte.is_ascii_digit()).count();
        is_after_start = fraction[..digits].iter().any(|&digit| digit != b'0');
        *rest = &fraction[digits..];
    }
    start -= match *rest {
        [] | [b'Z' | b'z'] => 0,
        [sign, ..] if length < 86_400 => {
            let hours = field(rest, b"+-", 2).filter(|&hours| hours < 24)?;
            let minutes = field(rest, b":", 2).or_else(|| field(rest, b"", 2)).unwrap_or(0);
            let offset =
                (rest.is_empty() && minutes < 60).then_some(hours * 3600 + minutes * 60)?;
            if *sign == b'-' { -offset } else { offset }
        }
        _ => return None,
    };
    Some((start + i64::from(is_after_start), start + length - 1))
}

/// Takes one of `separators`, if there are any, and then `width` digits.
fn field(text: &mut &[u8], separators: &[u8], width: usize) -> Option<i64> {
    let after = match separators {
        [] => text,
        _ => &text.split_first().filter(|(first, _)| separators.contains(first))?.1,
    };
    let (digits, rest) = after.split_at_checked(width)?;
    let number = digits.iter().try_fold(0, |number, &digit| {
        digit.is_ascii_digit().then(|| number * 10 + i64::from(digit - b'0'))
    })?;
    *text = rest;
    Some(number)
}

/// The first second of a month. Month 13 is January of the next year.
fn midnight(year: i64, month: i64) -> i64 {
    const DAYS_BEFORE: [i64; 13] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
    let leap_days = |year: i64| year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    let leap_days_since_1970 = leap_days(year - i64::from(month <= 2)) - leap_days(1969);
    ((year - 1970) * 365 + leap_days_since_1970 + DAYS_BEFORE[month as usize - 1]) * 86_400
}
