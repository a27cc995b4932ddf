//! Extra columns: which are kept, what type each has, and the cells of the row in hand.
//!
//! A reader offers its columns to the [`Keeper`], and sets the cells of those that are kept before
//! it pushes a row. An index that exists, a repository and a folder have their types from the
//! start. A file's come from all of its cells, so its rows wait in a [`Spool`] until every file has
//! been read.

mod cells;
mod column;
mod keeper;
mod names;
mod settle;
mod spool;

pub(crate) use cells::Cells;
pub(crate) use column::KeptColumn;
pub(crate) use keeper::{Keeper, Offer};
pub(crate) use names::usable_names;
pub(crate) use spool::{Spool, SpooledRow};
