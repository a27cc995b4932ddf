//! The `Range` header (RFC 9110, section 14).

use std::ops::Range;

/// Which bytes of a file a request asks for.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Wanted {
    Whole,
    /// Never empty, and within the file.
    Part(Range<u64>),
    PastTheEnd,
}

/// A header that is malformed, or names several ranges, is ignored, as the standard allows.
pub(super) fn wanted(header: Option<&str>, length: u64) -> Wanted {
    match header.and_then(|header| parse(header, length)) {
        None => Wanted::Whole,
        Some(range) if range.is_empty() => Wanted::PastTheEnd,
        Some(range) => Wanted::Part(range),
    }
}

fn parse(header: &str, length: u64) -> Option<Range<u64>> {
    let (first, last) = header.trim().strip_prefix("bytes=")?.split_once('-')?;
    if first.is_empty() {
        return Some(length.saturating_sub(number(last)?)..length);
    }
    let first = number(first)?;
    let last = if last.is_empty() { u64::MAX } else { number(last)? };
    (first <= last).then(|| first..length.min(last.saturating_add(1)))
}

/// A number too large for 64 bits is past the end of any file, like the largest that fits.
fn number(text: &str) -> Option<u64> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse().unwrap_or(u64::MAX))
}

#[cfg(test)]
mod tests {
    use super::Wanted::{Part, PastTheEnd, Whole};

    #[test]
    fn reads_every_form() {
        for (header, expected) in [
            ("bytes=0-0", Part(0..1)),
            ("bytes=2-5", Part(2..6)),
            ("bytes=7-", Part(7..10)),
            ("bytes=-3", Part(7..10)),
            ("bytes=-30", Part(0..10)),
            ("bytes=5-99999999999999999999999", Part(5..10)),
            ("bytes=10-12", PastTheEnd),
            ("bytes=-0", PastTheEnd),
            ("bytes=5-2", Whole),
            ("bytes=0-1,4-5", Whole),
            ("bytes=-", Whole),
            ("bytes=+1-2", Whole),
            ("lines=1-2", Whole),
        ] {
            assert_eq!(super::wanted(Some(header), 10), expected, "{header}");
        }
        assert_eq!(super::wanted(Some("bytes=0-"), 0), PastTheEnd);
    }
}
