//! The kinds of answer that a query may be asked for.

use crate::Bound;

/// What to make of a query's matches.
#[derive(Clone, Debug)]
pub enum Goal {
    /// The rows.
    Rows,
    /// Some of the rows, and where the next ones start.
    Page,
    /// Each reference once, as rows whose paths mean nothing.
    References,
    /// Their number.
    Count,
    /// Their exact number in each bucket.
    Histogram(Buckets),
    /// Their number in each bucket, as far as the directory tells.
    Estimate(Buckets),
    /// The sum of their values.
    Sum,
    /// Their number and sum for each path, folder, extension, reference or cell of a column.
    Groups(String),
}

/// How a histogram divides the values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Buckets {
    /// At most this many of equal width, between the query's bounds or else the index's ends.
    Even(u32),
    /// The least value of each, ascending. The last ends where the query or the index does.
    Edges(Vec<Bound>),
}
