//! Brings keys, in any order and with repeats, into the orders that the tries are loaded from.
//!
//! Each thread fills a pile. A full pile is sorted into one run for each order, which stays in
//! memory while there is room and goes to disk after that. Merging the runs gives every distinct key
//! once, so what is loaded depends on the set of keys alone, and not on threads or memory.

mod distinct;
mod merge;
mod pile;
mod postings;
mod sorter;
pub(crate) mod strings;
pub(crate) mod tape;
mod value_types;

pub(crate) use distinct::DistinctCounter;
pub(crate) use merge::Merge;
pub(crate) use postings::PostingSorter;
pub(crate) use sorter::{Resources, Sink, Sorter};
pub(crate) use value_types::{conform, conform_cells};
