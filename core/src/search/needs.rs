//! What a collector declares before a search starts. The earlier stages go by this alone, and never
//! ask which kind of answer they work for.

use super::order::RowOrder;
use crate::format::Field;

/// All that a collector needs of the rows that match.
#[derive(Clone, Default)]
pub(crate) struct Needs {
    pub demand: Demand,
    pub projection: Projection,
    /// The subtrees that it takes by the directory's totals, unread.
    pub subtrees: Option<WholeSubtrees>,
    /// It takes the totals of each matching file in place of the file's rows.
    pub takes_file_totals: bool,
    /// It takes the totals of the matches that have each cell of this field, in place of the rows.
    pub groups_by: Option<Field>,
    /// It passes rows on, and so needs late cells only for those that it passes on.
    pub gives_rows: bool,
}

/// How many matches are needed, and in which order.
#[derive(Clone, Copy, Default)]
pub(crate) struct Demand {
    pub traversal: Traversal,
    /// So many matches are enough.
    pub limit: Option<u64>,
}

impl Demand {
    /// The order of the rows, if they need one.
    pub fn order(self) -> Option<RowOrder> {
        match self.traversal {
            Traversal::Sorted(order) => Some(order),
            _ => None,
        }
    }
}

/// The order in which blocks are read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Traversal {
    /// The order of their trie.
    #[default]
    Unordered,
    /// The order of their first rows.
    Sorted(RowOrder),
    /// The order of a folder's entries. They come from the summary if that is allowed and is there.
    Listing { allows_summary: bool },
    /// No block is read: the answer is an estimate from the directory.
    DirectoryOnly,
}

/// A subtree stands in for its rows if all of them match and lie in one bucket of values.
#[derive(Clone)]
pub(crate) struct WholeSubtrees {
    /// The least ordinal of each bucket, ascending.
    pub bucket_starts: Vec<u64>,
    /// The directory must have the subtree's sum too.
    pub needs_sums: bool,
}

/// Finds the bucket that holds all values from `min` to `max`, if one does.
pub(crate) fn bucket_of(bucket_starts: &[u64], min: u64, max: u64) -> Option<usize> {
    let next = bucket_starts.partition_point(|&start| start <= min);
    let ends_before_next = bucket_starts.get(next).is_none_or(|&start| max < start);
    next.checked_sub(1).filter(|_| ends_before_next)
}

/// What is copied of each row, beside its value.
#[derive(Clone, Default)]
pub(crate) struct Projection {
    pub has_paths: bool,
    pub has_references: bool,
    /// The column of each cell.
    pub columns: Vec<usize>,
    /// One more cell tells rows apart that differ in their cells alone, the same way in every plan.
    pub breaks_ties: bool,
}

impl Projection {
    /// How many cells a row has.
    pub fn width(&self) -> usize {
        self.columns.len() + usize::from(self.breaks_ties)
    }

    /// Where a column's cell is among a row's, if it is there.
    pub fn position_of(&self, column: usize) -> Option<usize> {
        self.columns.iter().position(|&own| own == column)
    }

    /// Gives rows a cell in this column, unless they have one.
    pub fn include(&mut self, column: usize) {
        if self.position_of(column).is_none() {
            self.columns.push(column);
        }
    }
}
