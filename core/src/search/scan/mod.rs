//! The scan stage: fetches the blocks that the plan has picked, and runs the filter on each.
//!
//! `queue` holds what has not been asked for, and says how much to ask for next. `window` holds what
//! has been asked for, and hands it over in an order that never depends on which response came first.

mod queue;
mod window;

pub(super) use queue::Queued;
#[cfg(not(target_family = "wasm"))]
pub(super) use window::{Requested, Stage};
pub(super) use window::{Scan, Scanned};
