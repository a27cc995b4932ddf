//! Reads sources into an index, for `build`, `add` and `add --commit-every` alike.
//!
//! [`ingest`] opens the index's writer, reads the sources, and publishes their keys. It prints
//! nothing and never ends the process: all that the user should hear is in its report or its error.

mod follow;
mod open;
mod options;
mod reading;
mod report;
mod run;

pub(crate) use open::removed_keys_in;
pub(crate) use options::{IngestMode, IngestOptions};
pub(crate) use report::{IngestError, IngestReport};
pub(crate) use run::ingest;
