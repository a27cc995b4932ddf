//! The one query engine. It does no I/O: a driver calls [`Search::step`] until it is done, and
//! supplies the bytes that it asks for.
//!
//! A search is a pipeline, and each stage is a folder: `plan`, `scan`, `filter`, `late` and `collect`.
//! ARCHITECTURE.md follows a query through them.

// Each uses only those above it.
mod question;

mod answer;

mod order;

mod needs;

mod filter;

mod plan;

mod scan;

mod late;

mod collect;

mod explain;
mod resident;
#[cfg(not(target_family = "wasm"))]
mod threads;

mod pipeline;

pub use answer::{
    Batch, Bucket, Explanation, FolderEntry, Group, Histogram, Listing, Outcome, Page, Plan, Row,
    RowSpans, Work,
};
pub use filter::{Filter, KeyTest, View};
pub use late::{AnnexLookup, Locators, LookupStep};
pub use pipeline::{Search, Step};
pub use plan::{Arrivals, Opening, Pruner, PrunerKind, SliceSet};
pub use question::{
    Buckets, Condition, ForcedPlan, Goal, ListQuery, Order, Query, QueryExt, Sort, any_of_parsed,
};
pub use resident::ResidentTrie;
#[cfg(not(target_family = "wasm"))]
pub use threads::ThreadPool;
