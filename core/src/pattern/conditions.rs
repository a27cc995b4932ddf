//! All that a query asks of a path: its patterns, and each of its words.

use super::Verdict;
use super::literals::Literals;
use super::matcher::Matcher;
use super::parse::Patterns;
use crate::format::SortOrder;
use crate::{Error, ErrorCode, Result};

/// Each word takes a pass over a path.
const MAX_WORDS: usize = 32;
/// No path is longer.
const MAX_WORD_BYTES: usize = crate::key::MAX_PATH_BYTES;

/// Sets of patterns, all of which a path must match: the query's own, and one for each word.
pub(crate) struct Conditions(Vec<Patterns>);

impl Conditions {
    pub fn parse(
        included: &[Vec<u8>],
        excluded: &[Vec<u8>],
        ignores_case: bool,
        words: &[Vec<u8>],
    ) -> Result<Self> {
        if words.len() > MAX_WORDS || words.iter().map(Vec::len).sum::<usize>() > MAX_WORD_BYTES {
            let cause =
                format!("a query has at most {MAX_WORDS} words, of {MAX_WORD_BYTES} bytes in all");
            return Err(Error::new(ErrorCode::BadArgument, cause));
        }
        let patterns = Patterns { ignores_case, ..Patterns::parse(included, excluded)? };
        Ok(Self(
            [patterns]
                .into_iter()
                .chain(words.iter().map(|word| Patterns::containing(word)))
                .collect(),
        ))
    }

    /// Whether every match starts with known bytes, in a trie of this order.
    pub fn fix_the_start(&self, order: SortOrder) -> bool {
        self.0.iter().any(|patterns| patterns.fix_the_start(order))
    }

    /// What a gram index could be asked.
    pub fn literals(&self) -> Literals {
        Literals::of(&self.0)
    }

    /// With a `pivot`, the matches are shared between the two orders of labels: name-first takes
    /// those that have this text in their name, and the other order the rest.
    pub fn matcher(&self, name_first: bool, pivot: Option<&[u8]>) -> Conjunction {
        let share = pivot.map(|text| Patterns::naming(text, name_first));
        let all = self.0.iter().chain(&share);
        Conjunction(all.map(|patterns| (Matcher::new(patterns, name_first), 0)).collect())
    }
}

/// Matchers that must all agree, with the methods of one.
///
/// A matcher is not asked once another has said no. So each keeps how many bytes the present path
/// shares with the last one that it saw.
pub(crate) struct Conjunction(Vec<(Matcher, usize)>);

impl Conjunction {
    #[inline]
    pub fn matches(&mut self, path: &[u8], shared: usize) -> bool {
        let verdict = |matches| if matches { Verdict::All } else { Verdict::No };
        self.ask(shared, |matcher, shared| verdict(matcher.matches(path, shared))) == Verdict::All
    }

    pub fn below(&mut self, prefix: &[u8], shared: usize) -> Verdict {
        self.ask(shared, |matcher, shared| matcher.below(prefix, shared))
    }

    pub fn between(&mut self, low: &[u8], high: &[u8]) -> Verdict {
        let mut verdict = Verdict::All;
        for (matcher, _) in &mut self.0 {
            if verdict != Verdict::No {
                verdict = verdict.min(matcher.between(low, high));
            }
        }
        verdict
    }

    #[inline]
    fn ask(&mut self, shared: usize, question: impl Fn(&mut Matcher, usize) -> Verdict) -> Verdict {
        let mut verdict = Verdict::All;
        for (matcher, unchanged) in &mut self.0 {
            *unchanged = shared.min(*unchanged);
            if verdict != Verdict::No {
                verdict = verdict.min(question(matcher, std::mem::replace(unchanged, usize::MAX)));
            }
        }
        verdict
    }
}
