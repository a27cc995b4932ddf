//! What to read, and what it should do to the index.

use crate::WriteOptions;
use rscas_sources::{Keep, SourceOptions, Stop};
use std::path::PathBuf;
use std::time::Duration;

/// All that [`ingest`](super::ingest) needs to know.
pub(crate) struct IngestOptions {
    /// The repositories, folders, tables and documents to read.
    pub sources: Vec<PathBuf>,
    /// The index's folder.
    pub folder: PathBuf,
    pub mode: IngestMode,
    /// Whether removed keys come back if the sources have them.
    pub restores: bool,
    pub source_options: SourceOptions,
    pub write_options: WriteOptions,
}

/// What the keys of the sources do to the index.
pub(crate) enum IngestMode {
    /// They become a new index, which replaces any that is in the folder.
    Build {
        /// The columns to keep if the source options name none and the format has columns.
        default_keep: Keep,
    },
    /// They join the index's keys, in one commit.
    Add,
    /// They join the index's keys and all other keys are dropped, in one commit.
    Sync {
        /// Whether to drop keys even if some rows or files could not be read.
        is_forced: bool,
    },
    /// They join the index's keys as they arrive, from input that may never end.
    Follow {
        /// The time between two commits.
        period: Duration,
        /// Ends the reading early. The keys that have arrived are still committed.
        stop: Stop,
    },
}

impl IngestMode {
    pub fn is_build(&self) -> bool {
        matches!(self, Self::Build { .. })
    }

    pub fn is_sync(&self) -> bool {
        matches!(self, Self::Sync { .. })
    }
}
