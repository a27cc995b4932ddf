//! All that a query asks of a path: its patterns, and each of its words.

use super::Verdict;
use super::automaton::Automaton;
use super::literals::Literals;
use super::matcher::Matcher;
use super::parse::Patterns;
use crate::format::SortOrder;
use crate::{Error, ErrorCode, Result};

/// Each can keep a state alive, and a byte of a path can cost a step for each such state.
const MAX_WILDCARDS: usize = 1024;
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
        // Short patterns are the usual ones, and need no automaton to tell.
        let may_pass = patterns.size > MAX_WILDCARDS;
        if may_pass && Automaton::new(&patterns, false).wildcards > MAX_WILDCARDS {
            let cause = format!(
                "the patterns have over {MAX_WILDCARDS} wildcards and choices, beside those that they start or end with alike"
            );
            return Err(Error::new(ErrorCode::BadPattern, cause).at(0));
        }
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
        let matcher = |patterns| (Matcher::new(Automaton::new(patterns, name_first)), 0);
        Conjunction { matchers: all.map(matcher).collect(), break_off: None }
    }
}

/// Matchers that must all agree.
///
/// A matcher is not asked once another has said no. So each keeps how many bytes the present path
/// shares with the last one that it saw.
pub(crate) struct Conjunction {
    matchers: Vec<(Matcher, usize)>,
    /// Which matcher tired on the present path, and what those before it said.
    break_off: Option<(usize, Verdict)>,
}

impl Conjunction {
    /// Lets it work for another few milliseconds.
    pub fn rest(&mut self) {
        self.matchers.iter_mut().for_each(|(matcher, _)| matcher.rest());
    }

    /// Whether `path` matches, given that its first `shared` bytes are those of the last path.
    /// With `None` it has tired, and after a rest must be asked about the same path.
    #[inline]
    pub fn try_matching(&mut self, path: &[u8], shared: usize) -> Option<bool> {
        self.follow(path, shared, true).map(|verdict| verdict == Verdict::All)
    }

    /// The same, however long it takes.
    pub fn matches(&mut self, path: &[u8], shared: usize) -> bool {
        self.follow_to_the_end(path, shared, true) == Verdict::All
    }

    /// The verdict on the paths that start with `prefix`, however long it takes.
    pub fn below(&mut self, prefix: &[u8], shared: usize) -> Verdict {
        self.follow_to_the_end(prefix, shared, false)
    }

    /// The verdict on the paths from `low` up to, but not including, `high`.
    pub fn between(&mut self, low: &[u8], high: &[u8]) -> Verdict {
        let mut verdict = Verdict::All;
        for (matcher, _) in &mut self.matchers {
            if verdict != Verdict::No {
                verdict = verdict.min(matcher.between(low, high));
            }
        }
        verdict
    }

    fn follow_to_the_end(&mut self, bytes: &[u8], shared: usize, is_whole: bool) -> Verdict {
        loop {
            match self.follow(bytes, shared, is_whole) {
                Some(verdict) => return verdict,
                None => self.rest(),
            }
        }
    }

    #[inline]
    fn follow(&mut self, bytes: &[u8], shared: usize, is_whole: bool) -> Option<Verdict> {
        let (first, mut verdict) = self.break_off.take().unwrap_or((0, Verdict::All));
        for (at, (matcher, unchanged)) in self.matchers.iter_mut().enumerate().skip(first) {
            *unchanged = shared.min(*unchanged);
            if verdict == Verdict::No {
                continue;
            }
            verdict = verdict.min(
                match matcher.follow(bytes, std::mem::replace(unchanged, usize::MAX)) {
                    Some((Verdict::Perhaps, true)) if is_whole => Verdict::All,
                    Some((Verdict::Perhaps, false)) if is_whole => Verdict::No,
                    Some((own, _)) => own,
                    None => {
                        self.break_off = Some((at, verdict));
                        return None;
                    }
                },
            );
        }
        Some(verdict)
    }
}
