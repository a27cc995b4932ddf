//! All that a query asks of a path: its patterns, and each of its words.

use super::Verdict;
use super::automaton::Automaton;
use super::literals::Literals;
use super::matcher::Matcher;
use super::parse::Patterns;
use crate::error::ErrorExt;
use crate::format::SortOrder;
use crate::{Error, ErrorCode, Result};

/// Each can keep a state alive, and a byte of a path can cost a step for each such state.
const MAX_WILDCARDS: usize = 1024;
/// Each word takes a pass over a path.
const MAX_WORDS: usize = 32;
/// No path is longer.
const MAX_WORD_BYTES: usize = crate::key::MAX_PATH_BYTES;

pub(crate) struct Conditions {
    /// A path must match each of these sets: the query's own patterns, and one for each word.
    all: Vec<Patterns>,
    /// Their automata for labels in order, if those were made to check the limit.
    checked: Vec<Automaton>,
}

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
        let of_words = words.iter().map(|word| Patterns::containing(word));
        let mut conditions =
            Self { all: [patterns].into_iter().chain(of_words).collect(), checked: Vec::new() };
        // Short patterns are the usual ones, and need no automaton to tell.
        if conditions.are_long() {
            conditions.checked =
                conditions.all.iter().map(|one| Automaton::new(one, false)).collect();
        }
        if conditions.checked.iter().map(|one| one.wildcards).sum::<usize>() > MAX_WILDCARDS {
            let cause = format!(
                "the patterns and words have over {MAX_WILDCARDS} wildcards, choices and repeats of one text, beside those that they start or end with alike"
            );
            return Err(Error::new(ErrorCode::BadPattern, cause).at(0));
        }
        Ok(conditions)
    }

    /// Keeps the paths that start with `prefix`. Call it before any matcher is made.
    pub fn narrow_to(&mut self, prefix: &[u8]) {
        self.all.push(Patterns::starting(prefix));
    }

    /// The same conditions, for another thread.
    #[cfg(not(target_family = "wasm"))]
    pub fn fresh(&self) -> Self {
        Self { all: self.all.clone(), checked: Vec::new() }
    }

    /// Whether they could pass the limit, and a matcher may take a while to make.
    pub fn are_long(&self) -> bool {
        self.all.iter().map(|patterns| patterns.size).sum::<usize>() > MAX_WILDCARDS
    }

    /// Whether every match starts with known bytes, in a trie of this order.
    pub fn fix_the_start(&self, order: SortOrder) -> bool {
        self.all.iter().any(|patterns| patterns.fix_the_start(order))
    }

    /// What a gram index could be asked.
    pub fn literals(&self) -> Literals {
        Literals::of(&self.all)
    }

    /// With a `pivot`, the matches are shared between the two orders of labels: name-first takes
    /// those that have this text in their name, and the other order the rest.
    pub fn matcher(&mut self, name_first: bool, pivot: Option<&[u8]>) -> Conjunction {
        let mut automata = if name_first { Vec::new() } else { std::mem::take(&mut self.checked) };
        let share = pivot.map(|text| Patterns::naming(text, name_first));
        let missing = self.all.iter().chain(&share).skip(automata.len());
        automata.extend(missing.map(|patterns| Automaton::new(patterns, name_first)));
        let matchers = automata.into_iter().map(|automaton| (Matcher::new(automaton), 0)).collect();
        Conjunction { matchers, endings: self.all[0].endings(name_first), break_off: None }
    }
}

/// Matchers that must all agree.
///
/// A matcher is not asked once another has said no. So each keeps how many bytes the present path
/// shares with the last one that it saw.
pub(crate) struct Conjunction {
    matchers: Vec<(Matcher, usize)>,
    /// Whether a match may end in each byte. Of `*.c`, that says more at once than all before it.
    endings: [bool; 256],
    /// Which matcher tired on the present path, and what those before it said.
    break_off: Option<(usize, Verdict)>,
}

impl Conjunction {
    /// Lets it work for another few milliseconds.
    pub fn rest(&mut self) {
        self.matchers.iter_mut().for_each(|(matcher, _)| matcher.rest());
    }

    /// Whether it is worth asking about `path`.
    #[inline]
    pub fn may_match(&self, path: &[u8]) -> bool {
        path.last().is_none_or(|&byte| self.endings[usize::from(byte)])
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
