//! The orders of an answer, as they apply to rows and to the blocks that are yet to come.

use super::answer::{Batch, RowSpans};
use super::query::{Order, Query, Sort};
use crate::format::{Node, SortOrder, StructureKind};
use std::cmp::Ordering;

/// Nothing in a target comes before its rank. Unordered searches rank by place in the trie.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    pub number: u64,
    pub path: Vec<u8>,
}

/// What rows are compared by, short of their cells.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub path: &'a [u8],
    pub value: u64,
    pub reference: &'a [u8],
}

impl<'a> Place<'a> {
    #[inline]
    pub fn of(batch: &'a Batch, row: &RowSpans) -> Self {
        let (path, reference) = (batch.bytes(&row.path), batch.bytes(&row.reference));
        Self { path, value: row.value, reference }
    }
}

/// An order of rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Sequence {
    pub is_by_path: bool,
    pub is_descending: bool,
    /// No two rows tie. Otherwise only their values are compared, which is quicker.
    pub is_total: bool,
}

impl Sequence {
    /// The order that a query asks for, if any. Pages always have one.
    pub fn of(query: &Query, is_paged: bool) -> Option<Self> {
        let is_by_path = query.sort == Some(Sort::Path);
        let is_descending = query.order == Some(Order::Descending);
        let is_asked = is_paged || query.order.is_some() || query.sort.is_some();
        is_asked.then_some(Self { is_by_path, is_descending, is_total: is_paged || is_by_path })
    }

    /// Whether a trie's blocks overlap so little in this order that few rows wait at a time.
    pub fn suits(self, kind: StructureKind) -> bool {
        kind.order == if self.is_by_path { SortOrder::Path } else { SortOrder::Value }
    }

    /// The first thing that rows are compared by.
    #[inline]
    pub fn number(self, value: u64) -> u64 {
        match (self.is_by_path, self.is_descending) {
            (true, _) => 0,
            (_, true) => !value,
            _ => value,
        }
    }

    /// The numbers of the first and the last row that a node may hold.
    pub fn numbers(self, node: &Node) -> (u64, u64) {
        let (a, b) = (self.number(node.min), self.number(node.max));
        (a.min(b), a.max(b))
    }

    /// A path as ranks have it. Backwards, its bytes are inverted, and so is a NUL after them, which
    /// puts it after the paths that go on from it.
    pub fn ranked(self, path: &[u8]) -> impl Iterator<Item = u8> {
        let flip = if self.is_descending { !0 } else { 0 };
        path.iter().map(move |&byte| byte ^ flip).chain(self.is_descending.then_some(!0))
    }

    /// Whether a row comes before all that has this rank or a later one.
    #[inline]
    pub fn precedes(self, row: Place, rank: &Rank) -> bool {
        match self.number(row.value).cmp(&rank.number) {
            Ordering::Equal if self.is_total => self.ranked(row.path).lt(rank.path.iter().copied()),
            order => order.is_le(),
        }
    }

    #[inline]
    pub fn compare(self, a: Place, b: Place) -> Ordering {
        let by_number = self.number(a.value).cmp(&self.number(b.value));
        if by_number.is_ne() || !self.is_total {
            return by_number;
        }
        self.directed((a.path, a.value, a.reference).cmp(&(b.path, b.value, b.reference)))
    }

    pub fn directed(self, ascending: Ordering) -> Ordering {
        if self.is_descending { ascending.reverse() } else { ascending }
    }
}
