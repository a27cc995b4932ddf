//! The stage for *late cells*: those that a block leaves out, and that are looked up once it is known
//! which rows need them.
//!
//! `waiting` gathers rows until they are worth a round trip, and `annex` finds their cells.

mod annex;
mod annex_price;
mod waiting;

pub use annex::{AnnexLookup, Locators, LookupStep};
pub(super) use annex_price::AnnexReach;
pub(super) use waiting::{Filling, WaitingRows};
