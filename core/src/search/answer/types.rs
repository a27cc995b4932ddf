//! The kinds of answer.

use crate::fetch::Price;
use crate::{Cell, Sum, Value};

/// The end of a search.
#[derive(Debug)]
pub enum Outcome {
    /// All rows have been given.
    Rows,
    /// A page's rows have been given. This is the cursor of the next, if there is one.
    Page(Option<String>),
    /// How many keys match.
    Count(u64),
    /// A histogram, or its estimate.
    Histogram(Histogram),
    /// The sum of their values.
    Sum(Sum),
    /// The groups.
    Groups(Vec<Group>),
    /// The answer to a listing.
    Listing(Listing),
    /// The plan of a search that is only explained.
    Plan(Explanation),
}

/// One key of an answer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The path, which starts with `/`.
    pub path: Vec<u8>,
    /// The value.
    pub value: Value,
    /// The reference, exactly as it was given.
    pub reference: Vec<u8>,
    /// Its cells in the columns that the query shows.
    pub columns: Vec<Cell>,
}

/// Some rows of an answer, in order.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Page {
    /// The rows.
    pub rows: Vec<Row>,
    /// Where the next page starts, if there is one. It may stand in a URL as it is.
    pub next: Option<String>,
}

/// The matching keys that have one path, folder, extension, reference or cell.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// That. A folder ends in `/`. An extension has no dot, and is empty where there is none.
    pub name: Cell,
    /// How many they are.
    pub count: u64,
    /// The sum of their values, unless those are times.
    pub sum: Option<Sum>,
}

/// The keys with values from `min` to `max`, both inclusive.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bucket {
    /// The least value.
    pub min: Value,
    /// The greatest value.
    pub max: Value,
    /// How many keys match.
    pub count: u64,
}

/// Matching keys by value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Histogram {
    /// The buckets, in ascending order.
    pub buckets: Vec<Bucket>,
    /// False for an estimate, which counts the keys of every block that may hold a match.
    pub is_exact: bool,
    /// No fewer keys match.
    pub at_least: u64,
    /// No more keys match.
    pub at_most: u64,
}

/// A file, or a folder with everything below it. A name that is both has two entries.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FolderEntry {
    /// Its last label.
    pub name: Vec<u8>,
    /// Whether it is a folder.
    pub is_folder: bool,
    /// How many keys it has.
    pub count: u64,
    /// Their least value.
    pub min: Value,
    /// Their greatest value.
    pub max: Value,
    /// The sum of their values, unless those are times. In format 1 it has to be asked for.
    pub sum: Option<Sum>,
}

/// One page of a folder's entries, in byte order, with a `/` taken to end each folder's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    /// The entries.
    pub entries: Vec<FolderEntry>,
    /// Where the next page starts, if there is one.
    pub next: Option<Vec<u8>>,
}

/// How a query would run. What is in the cache is left out of `requests` and `bytes`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The trie chosen in each level: `interleaved`, `name-first` or `path-first`, or `name-and-path`
    /// where the last two share the matches, or `summary` for totals.
    pub tries: Vec<&'static str>,
    /// Whether the gram index has pruned any of them.
    pub uses_grams: bool,
    /// The HTTP requests that it takes.
    pub requests: u64,
    /// The bytes that it fetches.
    pub bytes: u64,
    /// The blocks that it reads.
    pub blocks: u64,
    /// No more keys match.
    pub keys_at_most: u64,
    /// False when a limit, or directory pages not yet read, make the figures a guess.
    pub is_exact: bool,
}

/// A plan, and what choosing it has cost.
#[derive(Debug)]
pub struct Explanation {
    /// What is left to do.
    pub plan: Plan,
    /// What the planner fetched. That is in the cache by now, but a new reader would pay it too.
    pub planning: Price,
}

/// What one search has done.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Directory nodes looked at.
    pub nodes: u64,
    /// Blocks searched.
    pub blocks: u64,
    /// Batches of requests that it had to wait for, one after another.
    pub round_trips: u64,
}
