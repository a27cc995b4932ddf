//! Which rows to find, in which order, and with which cells.

use super::condition::Condition;
use crate::format::StructureKind;
use crate::{Bound, ValueType};

/// The direction in which rows are sorted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// The least first.
    Ascending,
    /// The greatest first.
    Descending,
}

/// What rows are sorted by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sort {
    /// Their value. Keys of one value come in no promised order, except in pages.
    Value,
    /// Their path, then their value, then their reference.
    Path,
}

/// The columns whose cells rows have.
#[derive(Clone, Debug)]
pub(crate) enum Shown {
    Named(Vec<String>),
    All,
}

impl Default for Shown {
    fn default() -> Self {
        Self::Named(Vec::new())
    }
}

/// Which keys to find. The default finds all.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Query {
    pub(crate) included: Vec<Vec<u8>>,
    pub(crate) excluded: Vec<Vec<u8>>,
    pub(crate) ignores_case: bool,
    pub(crate) words: Vec<Vec<u8>>,
    pub(crate) min: Option<Bound>,
    pub(crate) max: Option<Bound>,
    pub(crate) conditions: Vec<(String, Condition)>,
    pub(crate) shown: Shown,
    pub(crate) sort: Option<Sort>,
    pub(crate) after: Option<String>,
    pub(crate) order: Option<Order>,
    pub(crate) limit: Option<u64>,
    pub(crate) max_bytes: Option<u64>,
    pub(crate) forced: Option<ForcedPlan>,
}

/// A plan to take whatever it costs, in each level that has its tries. For tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForcedPlan {
    /// This trie, with no block pruned, no counts, and late cells from the annex.
    Plain(StructureKind),
    /// This trie, pruned by every structure that can.
    Pruned(StructureKind),
    /// This trie, with its stored counts in place of its blocks where they can be.
    Counted(StructureKind),
    /// The name-first trie for the matches with a word in their name, and the path-first for the rest.
    Shared,
}

impl Query {
    /// Finds the keys whose path matches `pattern`.
    pub fn new(pattern: impl AsRef<[u8]>) -> Self {
        Self::default().or(pattern)
    }

    /// Adds a pattern. A path may match any of them.
    pub fn or(mut self, pattern: impl AsRef<[u8]>) -> Self {
        self.included.push(pattern.as_ref().to_vec());
        self
    }

    /// Leaves out the paths that match `pattern`.
    pub fn exclude(mut self, pattern: impl AsRef<[u8]>) -> Self {
        self.excluded.push(pattern.as_ref().to_vec());
        self
    }

    /// Makes the patterns and excludes match in any case, by Unicode's simple case folding.
    pub fn ignore_case(mut self, ignores_case: bool) -> Self {
        self.ignores_case = ignores_case;
        self
    }

    /// Keeps the paths in which every word of `text` occurs, in any case and order. Words are split
    /// at white space, and no character in them is special.
    pub fn words(mut self, text: impl AsRef<[u8]>) -> Self {
        let mut word = Vec::new();
        for chunk in text.as_ref().utf8_chunks() {
            for (at, piece) in chunk.valid().split(char::is_whitespace).enumerate() {
                if at > 0 && !word.is_empty() {
                    self.words.push(std::mem::take(&mut word));
                }
                word.extend_from_slice(piece.as_bytes());
            }
            word.extend_from_slice(chunk.invalid());
        }
        self.words.extend((!word.is_empty()).then_some(word));
        self
    }

    /// Sets the least value, inclusive. A partial date stands for the start of its period.
    pub fn min(mut self, bound: impl Into<Bound>) -> Self {
        self.min = Some(bound.into());
        self
    }

    /// Sets the greatest value, inclusive. A partial date stands for the end of its period.
    pub fn max(mut self, bound: impl Into<Bound>) -> Self {
        self.max = Some(bound.into());
        self
    }

    /// Keeps the rows whose cell in `column`, or whose reference if that is `ref`, meets a condition.
    /// Several must all hold.
    pub fn filter(mut self, column: impl Into<String>, condition: Condition) -> Self {
        self.conditions.push((column.into(), condition));
        self
    }

    /// Gives each row its cell in this column, after those asked for before.
    pub fn show(mut self, column: impl Into<String>) -> Self {
        if let Shown::Named(names) = &mut self.shown {
            names.push(column.into());
        }
        self
    }

    /// Gives each row all its cells, in the order of the index's columns.
    pub fn show_all(mut self) -> Self {
        self.shown = Shown::All;
        self
    }

    /// Sorts the rows by this, ascending unless [`Query::order`] says otherwise.
    pub fn sort(mut self, sort: Sort) -> Self {
        self.sort = Some(sort);
        self
    }

    /// Makes a page start where an earlier one of the same query ended.
    pub fn after(mut self, next: impl Into<String>) -> Self {
        self.after = Some(next.into());
        self
    }

    /// Sorts the rows in this direction, by value unless [`Query::sort`] says otherwise.
    pub fn order(mut self, order: Order) -> Self {
        self.order = Some(order);
        self
    }

    /// Stops after this many rows, references or groups, or counted keys.
    pub fn limit(mut self, limit: u64) -> Self {
        self.limit = Some(limit);
        self
    }

    /// Fails, before fetching, rather than fetch more than this.
    pub fn max_bytes(mut self, bytes: u64) -> Self {
        self.max_bytes = Some(bytes);
        self
    }
}

/// What the command and the tests need of a [`Query`], beside its lasting methods.
pub trait QueryExt {
    /// Whether its least value is above its greatest.
    fn has_crossed_bounds(&self, value_type: ValueType) -> bool;

    /// Makes it take this plan, whatever that costs.
    #[must_use]
    fn force(self, plan: Option<ForcedPlan>) -> Self;
}

impl QueryExt for Query {
    fn has_crossed_bounds(&self, value_type: ValueType) -> bool {
        let range = Bound::range(self.min.as_ref(), self.max.as_ref(), value_type);
        matches!(range, Ok(Some((min, max))) if min > max)
    }

    fn force(mut self, plan: Option<ForcedPlan>) -> Self {
        self.forced = plan;
        self
    }
}
