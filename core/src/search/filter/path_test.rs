//! The test of paths, as one trie stores them.

use crate::format::Verdict;
use crate::format::summary::path_of;
use crate::pattern::Conjunction;
use std::ops::Range;

pub(crate) enum PathTest<'a> {
    Pattern(&'a mut Conjunction),
    /// Patterns on a summary, whose paths start with their depth.
    Entries(&'a mut Conjunction),
    Between(&'a [u8], &'a [u8]),
}

impl PathTest<'_> {
    /// The verdict on the paths from `low` up to, but not including, `high`.
    pub fn between(&mut self, low: &[u8], high: &[u8]) -> Verdict {
        match self {
            Self::Pattern(matcher) => matcher.between(low, high),
            Self::Entries(matcher) => entries_between(matcher, low, high),
            Self::Between(from, to) => Verdict::of_ranges(low..high, *from..*to),
        }
    }

    /// The verdict on the paths that start with `prefix`, of which `shared` bytes are as last time.
    pub fn below(&mut self, prefix: &[u8], shared: usize) -> Verdict {
        match self {
            Self::Pattern(matcher) => matcher.below(prefix, shared),
            Self::Between(from, to)
                if *to <= prefix || prefix < *from && !from.starts_with(prefix) =>
            {
                Verdict::No
            }
            _ => Verdict::Perhaps,
        }
    }

    /// False if a glance shows that `path` does not match.
    #[inline]
    pub fn may_match(&self, path: &[u8]) -> bool {
        match self {
            Self::Pattern(matcher) | Self::Entries(matcher) => matcher.may_match(path),
            Self::Between(..) => true,
        }
    }

    /// As [`Self::matches`], but `None` if the matcher has used up its time for this step.
    #[inline]
    pub fn try_matching(&mut self, path: &[u8], shared: usize) -> Option<bool> {
        match self {
            Self::Pattern(matcher) => matcher.try_matching(path, shared),
            Self::Entries(matcher) => matcher.try_matching(path_of(path), shared.saturating_sub(2)),
            Self::Between(..) => Some(self.matches(path, shared)),
        }
    }

    pub fn matches(&mut self, path: &[u8], shared: usize) -> bool {
        match self {
            Self::Pattern(matcher) => matcher.matches(path, shared),
            Self::Entries(matcher) => matcher.matches(path_of(path), shared.saturating_sub(2)),
            Self::Between(from, to) => *from <= path && path < *to,
        }
    }

    /// Cuts from both ends of some sorted paths what cannot match, by halves.
    pub fn narrow<'p>(
        &mut self,
        mut span: Range<usize>,
        path: &dyn Fn(usize) -> &'p [u8],
    ) -> Range<usize> {
        let mut cut = span.len() / 2;
        while cut >= 16 {
            let (first, last) = (span.start, span.end - 1);
            if cut < span.len() && self.between(path(first), path(first + cut)) == Verdict::No {
                span.start += cut;
            }
            if cut < span.len()
                && self.between(path(last - cut + 1), &[path(last), &[0]].concat()) == Verdict::No
            {
                span.end -= cut;
            }
            cut /= 2;
        }
        span
    }
}

/// A range of a summary is one range of paths, or the end of one depth and the start of the next.
fn entries_between(matcher: &mut Conjunction, low: &[u8], high: &[u8]) -> Verdict {
    let (Some((first, low)), Some((last, high))) =
        (low.split_first_chunk(), high.split_first_chunk())
    else {
        return Verdict::Perhaps;
    };
    let mut may_match = |low: &[u8], high: &[u8]| {
        // Every path starts with a slash.
        let (low, high) = (low.max(b"/"), high.min(b"0"));
        low < high && matcher.between(low, high) != Verdict::No
    };
    let may_match = match u16::from_be_bytes(*last).wrapping_sub(u16::from_be_bytes(*first)) {
        0 => may_match(low, high),
        1 => may_match(low, b"0") || may_match(b"/", high),
        _ => true,
    };
    if may_match { Verdict::Perhaps } else { Verdict::No }
}
