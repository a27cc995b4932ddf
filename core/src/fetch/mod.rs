//! How the engine gets bytes without doing I/O.
//!
//! A search names a batch of blocks and pages to a [`Fetch`], and gets an empty [`Slot`] for each.
//! Whoever has the bytes fills the slots, at once or later. A slot lives as long as a search or the
//! cache holds it, which is how a reader knows that a request is no longer needed.

mod budget;
mod cache;
mod judge;
mod ranges;
mod remote;
mod restart;
mod supply;
mod transfer;
mod unit;

pub(crate) use budget::WINDOW_BYTES;
pub use budget::{Budget, Metered};
pub use cache::Cache;
pub use judge::{Response, refusal_of, retry_after_ms};
pub use ranges::Price;
pub(crate) use ranges::{CONNECTIONS, ROUND_TRIP_BYTES, distinct, price, rough_price};
pub use remote::{EntrySlot, Flow, Remote, RemoteOptions, Request, Traffic};
pub use restart::{check_restart, may_be_gone};
pub use supply::Fetch;
pub use unit::{Expected, Form, Slot, Unit, Want};
