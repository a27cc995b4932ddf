//! Rewrites the time stamps of programs and devices as ISO 8601, which is then read as usual.

use jiff::Timestamp;
use jiff::civil::DateTime;

use crate::options::DateOrder;

/// `9` is any digit and `a` any letter. What follows the shape, such as a zone, stays.
const SHAPES: [(&str, &str); 9] = [
    // ISO 8601's basic form, and the names that cameras give.
    ("99999999t999999", "....-..-..x..:..:.."),
    ("99999999_999999", "....-..-..x..:..:.."),
    ("99999999-999999", "....-..-..x..:..:.."),
    ("99999999 999999", "....-..-..x..:..:.."),
    // Exif.
    ("9999:99:99 99:99", "....x..x..x..:x.."),
    // `find -printf %T+`.
    ("9999-99-99+99:99:", "....x..x..x..:x..:x"),
    // Web servers' logs.
    ("99/aaa/9999:99:", "..x...x....x..:x"),
    // Where a file's name can hold no colon.
    ("9999-99-99_99-99-99", "....x..x..x..:x..:x.."),
    ("9999-99-99 99.99.99", "....x..x..x..:x..:x.."),
];

/// `text` is in lower case.
pub(super) fn as_iso(text: String) -> String {
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(&text);
    if let Some(time) = dot_net(inner) {
        return time.to_string().to_ascii_lowercase();
    }
    let fits = |shape: &str| {
        let fits = |(own, byte): (u8, u8)| match own {
            b'9' => byte.is_ascii_digit(),
            b'a' => byte.is_ascii_alphabetic(),
            _ => own == byte,
        };
        inner.len() >= shape.len() && shape.bytes().zip(inner.bytes()).all(fits)
    };
    let Some((shape, steps)) = SHAPES.iter().find(|(shape, _)| fits(shape)) else { return text };
    // A step copies a character, drops one, or writes itself. What is dropped before the clock
    // leaves a separator.
    let (mut own, mut out) = (inner.chars(), String::new());
    for step in steps.chars() {
        match step {
            '.' => out.extend(own.next()),
            'x' => out.extend(own.next().filter(|_| !out.contains(':')).map(|_| '-')),
            other => out.push(other),
        }
    }
    out + &inner[shape.len()..]
}

/// `/Date(1709633700000)/`, as PowerShell writes JSON. An offset in it does not move the time.
fn dot_net(text: &str) -> Option<Timestamp> {
    let inner = text.trim_matches(['\\', '/']).strip_prefix("date(")?.strip_suffix(')')?;
    let end = inner.rfind(['+', '-']).filter(|&at| at > 0).unwrap_or(inner.len());
    Timestamp::from_millisecond(inner[..end].parse().ok()?).ok()
}

/// A date of 8 digits, or one of 12 or 14 with its time, from the years 1900 to 2199.
pub(super) fn compact(digits: &[u8], order: DateOrder) -> Option<DateTime> {
    if !matches!(digits.len(), 8 | 12 | 14) || !digits.iter().all(u8::is_ascii_digit) {
        return None;
    }
    let pair = |at: usize| {
        digits.get(at..at + 2).map_or(0, |own| (own[0] - b'0') * 10 + own[1] - b'0') as i8
    };
    let (year, month, day) = match order {
        DateOrder::Ymd => (0, 4, 6),
        DateOrder::Dmy => (4, 2, 0),
        DateOrder::Mdy => (4, 0, 2),
    };
    let year = i16::from(pair(year)) * 100 + i16::from(pair(year + 2));
    let time = DateTime::new(year, pair(month), pair(day), pair(8), pair(10), pair(12), 0);
    time.ok().filter(|_| (1900..2200).contains(&year))
}
