//! Which paths match, for each way in which a trie stores them.

use super::path_test::PathTest;
use crate::format::{Host, SortOrder, StructureKind};
use crate::pattern::{Conditions, Conjunction, Literals};
use std::ops::Range;
use std::sync::Arc;

/// How a plan sees the keys of a trie.
#[derive(Clone)]
pub struct View {
    /// The kind of the trie.
    pub kind: StructureKind,
    /// What column indexes call the trie, if they can speak of it.
    pub host: Option<Host>,
    /// If two tries share the matches, the text by which they do: the name-first trie takes the
    /// paths that have it in their name, and the other takes the rest.
    pub pivot: Option<Arc<[u8]>>,
}

impl View {
    /// All the keys of the trie of this kind, which is no column index.
    pub fn of(kind: StructureKind) -> Self {
        Self { kind, host: kind.as_host(None), pivot: None }
    }

    fn is_matched_as(&self, other: &Self) -> bool {
        self.kind.reverses_labels() == other.kind.reverses_labels() && self.pivot == other.pivot
    }
}

pub(crate) enum PathFilter {
    /// Patterns, with a matcher for each view that has needed one.
    Patterns { patterns: Conditions, matchers: Vec<(View, Conjunction)> },
    /// A range of paths, as the tries of rows store them and as the summary does.
    Between { in_rows: Range<Vec<u8>>, in_summary: Range<Vec<u8>> },
}

impl PathFilter {
    pub fn of(patterns: Conditions) -> Self {
        Self::Patterns { patterns, matchers: Vec::new() }
    }

    /// The test of the paths in one view.
    pub fn test(&mut self, view: &View) -> PathTest<'_> {
        let is_summary = view.kind == StructureKind::SUMMARY;
        match self {
            Self::Patterns { patterns, matchers } => {
                let known = matchers.iter().position(|(known, _)| known.is_matched_as(view));
                let position = known.unwrap_or(matchers.len());
                if known.is_none() {
                    let is_reversed = view.kind.reverses_labels();
                    let matcher = patterns.matcher(is_reversed, view.pivot.as_deref());
                    matchers.push((view.clone(), matcher));
                }
                let matcher = &mut matchers[position].1;
                if is_summary { PathTest::Entries(matcher) } else { PathTest::Pattern(matcher) }
            }
            Self::Between { in_rows, in_summary } => {
                let range = if is_summary { in_summary } else { in_rows };
                PathTest::Between(&range.start, &range.end)
            }
        }
    }

    /// The same filter with no matcher made, for another thread.
    #[cfg(not(target_family = "wasm"))]
    pub fn fresh(&self) -> Self {
        match self {
            Self::Patterns { patterns, .. } => Self::of(patterns.fresh()),
            Self::Between { in_rows, in_summary } => {
                Self::Between { in_rows: in_rows.clone(), in_summary: in_summary.clone() }
            }
        }
    }

    fn patterns(&self) -> Option<&Conditions> {
        match self {
            Self::Patterns { patterns, .. } => Some(patterns),
            Self::Between { .. } => None,
        }
    }

    /// Whether its matchers take long to make.
    #[cfg(not(target_family = "wasm"))]
    pub fn is_long(&self) -> bool {
        self.patterns().is_some_and(Conditions::are_long)
    }

    /// Whether every match starts with known bytes, in a trie of this order.
    pub fn fixes_the_start(&self, order: SortOrder) -> bool {
        self.patterns().is_some_and(|patterns| patterns.fix_the_start(order))
    }

    /// The pieces of text that a matching path must have, unless there are none.
    pub fn literals(&self) -> Option<Literals> {
        Some(self.patterns()?.literals()).filter(|literals| !literals.list.is_empty())
    }

    /// Keeps the paths that start with `prefix`.
    pub fn narrow_to(&mut self, prefix: &[u8]) {
        if let Self::Patterns { patterns, matchers } = self {
            patterns.narrow_to(prefix);
            matchers.clear();
        }
    }

    /// Makes one of the matchers that long patterns need, so that no one step of a search makes
    /// them all. Returns false if there was none to make.
    pub fn make_one_matcher(&mut self) -> bool {
        let Self::Patterns { patterns, matchers } = self else { return false };
        if !patterns.are_long() {
            return false;
        }
        for kind in [StructureKind::INTERLEAVED, StructureKind::NAME_FIRST] {
            let view = View::of(kind);
            if !matchers.iter().any(|(known, _)| known.is_matched_as(&view)) {
                self.test(&view);
                return true;
            }
        }
        false
    }

    /// Lets the matchers work for another few milliseconds.
    pub fn rest(&mut self) {
        if let Self::Patterns { matchers, .. } = self {
            for (_, matcher) in matchers {
                matcher.rest();
            }
        }
    }
}
