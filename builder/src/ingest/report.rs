//! What [`ingest`](super::ingest) tells its caller.

use crate::levels::Tally;
use crate::sort::tape::SpillTraffic;
use crate::{Error, Index};
use rscas_sources::SourceReport;

/// What was read, and what it did to the index.
pub(crate) struct IngestReport {
    /// The index, at the version that was published last.
    pub index: Index,
    pub sources: SourceReport,
    /// The rows that the index's patterns to exclude kept out.
    pub excluded_rows: u64,
    pub tally: Tally,
    /// Whether integers were stored as floats, because some values had fractions.
    pub has_widened: bool,
    /// The removed keys that a replaced index remembered. A new index does not inherit them.
    pub forgotten_removals: u64,
    pub spilled: SpillTraffic,
}

/// Why the sources did not all reach the index.
pub(crate) enum IngestError {
    /// Opening, reading or publishing failed.
    Failed {
        error: Error,
        /// The sources' notices, if they may explain the error.
        notices: Vec<String>,
    },
    /// The caller stopped a reading that it followed. The keys that had arrived are committed.
    Stopped {
        added_keys: u64,
        /// A fault in the input that the reading met before it stopped.
        bad_input: Option<Error>,
    },
}

impl From<Error> for IngestError {
    fn from(error: Error) -> Self {
        Self::Failed { error, notices: Vec::new() }
    }
}
