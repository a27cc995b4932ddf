//! HTTP for the native reader. What to ask, and what a response is worth, is core's to say.

mod address;
mod client;

pub use address::Address;
pub(crate) use client::Client;
pub use client::{MAX_TIMEOUT, checked_header};
