//! The scan stage: fetches the blocks that the plan has picked, and runs the filter on each.
//!
//! `queue` holds what has not been asked for, and says how much to ask for next. `units` finds what
//! to fetch for each target. `window` holds what
//! has been asked for, and hands it over in an order that never depends on which response came first.

mod queue;
mod units;
mod window;

pub(super) use queue::Queued;
pub(super) use window::{Planned, Scan, Scanned};
#[cfg(not(target_family = "wasm"))]
pub(super) use window::{Requested, Stage};
