//! What users ask. Nothing here knows of any one index.

mod condition;
mod goal;
mod list_query;
mod query;

pub use condition::{Condition, any_of_parsed};
pub(super) use condition::{Predicate, column_named, misuse};
pub use goal::{Buckets, Goal};
pub use list_query::ListQuery;
pub(super) use query::Shown;
pub use query::{ForcedPlan, Order, Query, QueryExt, Sort};
