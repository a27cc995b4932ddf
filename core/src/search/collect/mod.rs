//! The collect stage: makes an answer of the matches.
//!
//! Each kind of answer is a [`Collector`]: `rows`, `tally` for counts and histograms, `groups` for
//! groups and sums, and `listing`. `choice` picks the one for a question. `delivery` hands it the
//! matches of a block, as `project` copies them out.

mod buckets;
mod choice;
mod collector;
mod delivery;
mod groups;
mod interner;
mod listing;
mod project;
mod rows;
mod tally;

pub(super) use choice::Setup;
pub(super) use collector::{Collector, Scope, Subtotal, Unread};
pub(super) use delivery::Delivery;
