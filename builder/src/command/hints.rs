//! What a terminal is told beside an empty answer.
//!
//! A hint is given only if it is certain: the query that it proposes has been seen to find something.
//! It is also cheap, since a trial that would read much is given up.

use super::selection::Filters;
use super::terminal::say;
use crate::{Index, ListQuery, Query, escape};
use rscas_core::internal::QueryExt;
use rscas_core::message::{printable, write_shell_quoted};
use std::io::IsTerminal;

/// About half a second's download.
const TRIAL_BYTES: u64 = 3 << 20;
/// A query with more was made by a program.
const MAX_PATTERNS: usize = 4;

/// Tries queries that are near to one which found nothing.
pub(super) struct Hints<'a> {
    index: &'a Index,
    filters: &'a Filters,
}

impl<'a> Hints<'a> {
    /// There are none unless a person reads them.
    pub fn on_terminal(index: &'a Index, filters: &'a Filters) -> Option<Self> {
        std::io::stderr().is_terminal().then_some(Self { index, filters })
    }

    pub fn for_query(&self, patterns: &[Vec<u8>]) {
        let of_patterns = || {
            let tried =
                patterns.iter().filter(|_| patterns.len() <= MAX_PATTERNS && !self.filters.literal);
            tried.into_iter().find_map(|pattern| self.for_pattern(pattern))
        };
        let hint = self.for_bounds().or_else(of_patterns);
        hint.iter().for_each(|hint| say(&format!("hint: {hint}")));
    }

    pub fn for_listing(&self, folder: &[u8], patterns: &[Vec<u8>]) {
        let has_entries = |folder: &[u8]| {
            let listing = self.index.list(&ListQuery::new(folder).limit(1).max_bytes(TRIAL_BYTES));
            listing.ok().map(|listing| !listing.entries.is_empty())
        };
        if has_entries(folder) != Some(false) {
            return self.for_query(patterns);
        }
        let name = folder.strip_suffix(b"/").unwrap_or(folder);
        let below = Query::new([&escape(name)[..], b"/*/**"].concat()).ignore_case(true);
        let other_case = || {
            let row =
                self.index.query(&below.limit(1).max_bytes(TRIAL_BYTES)).ok()?.next()?.ok()?;
            let depth =
                1 + name.split(|&byte| byte == b'/').skip(name.starts_with(b"/").into()).count();
            Some(
                row.path
                    .split_inclusive(|&byte| byte == b'/')
                    .take(depth)
                    .collect::<Vec<_>>()
                    .concat(),
            )
        };
        let undotted = folder.strip_prefix(b".").filter(|rest| matches!(rest, [] | [b'/', ..]));
        let hint = if self.index.info().keys == 0 {
            "the index has no keys".to_owned()
        } else if self.finds(Query::new(escape(name))) {
            format!("{} is a file; `rscas query` shows its keys", typed(name))
        } else if let Some(rest) = undotted.filter(|rest| has_entries(rest) == Some(true)) {
            format!(
                "paths start at /, and not at ./; try {}",
                typed(if rest.is_empty() { b"/" } else { rest })
            )
        } else if let Some(other) = other_case() {
            format!("there is no folder {}, but there is {}", typed(folder), typed(&other))
        } else if folder.iter().any(|byte| b"*?{".contains(byte)) {
            format!("there is no folder {}; a pattern goes after the folder", typed(folder))
        } else {
            format!("there is no folder {}", typed(folder))
        };
        say(&format!("hint: {hint}"));
    }

    fn finds(&self, query: Query) -> bool {
        self.index.count(&query.limit(1).max_bytes(TRIAL_BYTES)).is_ok_and(|count| count > 0)
    }

    fn for_bounds(&self) -> Option<String> {
        let info = self.index.info();
        let is_crossed =
            self.filters.query(&[], &info.columns).ok()?.has_crossed_bounds(info.value_type);
        is_crossed.then(|| "--min is above --max, so no value lies between them".to_owned())
    }

    fn for_pattern(&self, pattern: &[u8]) -> Option<String> {
        let query =
            |patterns: &[Vec<u8>]| self.filters.query(patterns, &self.index.info().columns).ok();
        let propose = |reason: &str, other: Option<Vec<u8>>| {
            let other = other?;
            self.finds(query(std::slice::from_ref(&other))?)
                .then(|| format!("{reason}; try {}", typed(&other)))
        };
        let is_name = !pattern.iter().any(|byte| b"/*?{\\".contains(byte));
        let folder = "a folder's pattern ends in /";
        propose(
            "paths start at /, and not at ./",
            pattern.starts_with(b"./").then(|| pattern[1..].to_vec()),
        )
        .or_else(|| {
            propose("[ and ] match themselves, and choices go in braces", with_braces(pattern))
        })
        .or_else(|| propose(folder, (!pattern.ends_with(b"/")).then(|| [pattern, b"/"].concat())))
        .or_else(|| {
            let finds = !self.filters.ignore_case
                && self.finds(query(&[pattern.to_vec()])?.ignore_case(true));
            finds.then(|| format!("{} matches in another case; pass --ignore-case", typed(pattern)))
        })
        .or_else(|| propose(folder, is_name.then(|| [b"/**/", pattern, b"/*/**"].concat())))
        .or_else(|| {
            let finds = is_name && self.finds(query(&[])?.words(pattern));
            finds.then(|| format!("a pattern matches whole names; try --words {}", typed(pattern)))
        })
    }
}

/// Text as it is typed in a shell.
fn typed(text: &[u8]) -> String {
    match printable(text) {
        plain if plain.as_bytes() == text && !plain.contains('\'') => format!("'{plain}'"),
        _ => {
            let mut quoted = Vec::new();
            write_shell_quoted(&mut quoted, text);
            String::from_utf8_lossy(&quoted).into_owned()
        }
    }
}

/// The pattern with each class such as `[ch]` or `[0-9]` as a choice, if it has any.
fn with_braces(pattern: &[u8]) -> Option<Vec<u8>> {
    let (mut out, mut rest) = (Vec::new(), pattern);
    while let Some(open) = rest.iter().position(|&byte| byte == b'[') {
        let close = open + rest[open..].iter().position(|&byte| byte == b']')?;
        let (mut class, mut choices) = (&rest[open + 1..close], Vec::new());
        while let [first, after @ ..] = class {
            let (last, after) =
                if let [b'-', last, after @ ..] = after { (last, after) } else { (first, after) };
            choices.extend(*first..=*last);
            class = after;
        }
        if choices.is_empty()
            || !choices.iter().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(byte))
        {
            return None;
        }
        let listed = choices.chunks(1).collect::<Vec<_>>().join(&b',');
        out.extend_from_slice(&rest[..open]);
        out.extend(if choices.len() > 1 { [b"{", &listed[..], b"}"].concat() } else { listed });
        rest = &rest[close + 1..];
    }
    (rest.len() < pattern.len()).then(|| [&out[..], rest].concat())
}
