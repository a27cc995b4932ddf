//! An order of rows, as it applies to rows and to the blocks that are yet to come.

use crate::format::Node;
use crate::search::answer::{Batch, RowSpans};
use crate::search::question::{Order, Query, Sort};
use std::cmp::Ordering;

/// A place in the order of a search. No row of a block comes before the block's rank, so a row that
/// comes before the ranks of all unread blocks can be given.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    /// As [`RowOrder::number`] gives it. A search in no order numbers its blocks instead.
    pub number: u64,
    /// As [`RowOrder::ranked`] gives it.
    pub path: Vec<u8>,
}

impl Rank {
    /// The first rank with this number.
    pub fn at(number: u64) -> Self {
        Self { number, path: Vec::new() }
    }
}

/// What rows are compared by, short of their cells.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RowKey<'a> {
    pub path: &'a [u8],
    pub value: u64,
    /// As the user gave it.
    pub reference: &'a [u8],
}

impl<'a> RowKey<'a> {
    #[inline]
    pub fn of(batch: &'a Batch, row: &RowSpans) -> Self {
        Self {
            path: batch.bytes(&row.path),
            value: row.value,
            reference: batch.bytes(&row.reference),
        }
    }
}

/// An order of rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct RowOrder {
    pub is_by_path: bool,
    pub is_descending: bool,
    /// No two rows tie. Otherwise only their values are compared, which is quicker.
    pub is_total: bool,
}

impl RowOrder {
    /// The order that a query asks for, if any. Pages always have one.
    pub fn of(query: &Query, is_paged: bool) -> Option<Self> {
        let is_by_path = query.sort == Some(Sort::Path);
        let is_descending = query.order == Some(Order::Descending);
        let is_asked = is_paged || query.order.is_some() || query.sort.is_some();
        is_asked.then_some(Self { is_by_path, is_descending, is_total: is_paged || is_by_path })
    }

    /// The first thing that rows are compared by, given a row's value. The least comes first.
    #[inline]
    pub fn number(self, value: u64) -> u64 {
        match (self.is_by_path, self.is_descending) {
            (true, _) => 0,
            (_, true) => !value,
            _ => value,
        }
    }

    /// The numbers of the first and the last row with a value from `min` to `max`.
    pub fn numbers_between(self, min: u64, max: u64) -> (u64, u64) {
        let (a, b) = (self.number(min), self.number(max));
        (a.min(b), a.max(b))
    }

    /// The numbers of the first and the last row that a node may hold.
    pub fn numbers(self, node: &Node) -> (u64, u64) {
        self.numbers_between(node.min, node.max)
    }

    /// A path as ranks have it. In a descending order its bytes are inverted, and so is a NUL after
    /// them, which puts it after the longer paths that start with it.
    pub fn ranked(self, path: &[u8]) -> impl Iterator<Item = u8> {
        let flip = if self.is_descending { !0 } else { 0 };
        path.iter().map(move |&byte| byte ^ flip).chain(self.is_descending.then_some(!0))
    }

    /// Whether a row comes before all that has this rank or a later one.
    #[inline]
    pub fn precedes(self, row: RowKey, rank: &Rank) -> bool {
        match self.number(row.value).cmp(&rank.number) {
            Ordering::Equal if self.is_total => self.ranked(row.path).lt(rank.path.iter().copied()),
            order => order.is_le(),
        }
    }

    #[inline]
    pub fn compare(self, a: RowKey, b: RowKey) -> Ordering {
        let by_number = self.number(a.value).cmp(&self.number(b.value));
        if by_number.is_ne() || !self.is_total {
            return by_number;
        }
        self.directed(a.cmp(&b))
    }

    /// Turns an ascending comparison into this order's.
    pub fn directed(self, ascending: Ordering) -> Ordering {
        if self.is_descending { ascending.reverse() } else { ascending }
    }
}
