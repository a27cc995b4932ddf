//! HTTP for the native reader. What to ask, and what a response is worth, is core's to say.

mod address;
mod agent;
mod client;
mod forward;
mod proxy;
mod redirect;
mod trust;

pub use address::Address;
pub use agent::Agent;
pub(crate) use client::Client;
pub use client::{MAX_TIMEOUT, checked_header};
