//! One pass over the sources, with what the index knows of them from earlier passes.

use super::options::{IngestMode, IngestOptions};
use crate::Result;
use crate::inspect::{Notes, read_notes};
use crate::levels::{Exclusions, Writer};
use crate::sort::Sorter;
use rscas_core::destination::Destination;
use rscas_reader::internal::IndexExt;
use rscas_sources::{SourceContext, SourceOptions, SourceReport, read_sources};
use std::path::PathBuf;
use std::sync::Arc;

/// A pass over the sources that is ready to start. It does not borrow the writer, so that keys can
/// be committed while it runs.
pub(super) struct Reading<'a> {
    sources: &'a [PathBuf],
    source_options: &'a SourceOptions,
    context: SourceContext,
    exclusions: Exclusions,
    /// Takes the keys that an earlier pass gave for a commit whose parents have changed since.
    pub retracted: Sorter,
}

/// What a pass over the sources found, beside the keys.
pub(super) struct ReadingOutcome {
    pub report: SourceReport,
    pub excluded_rows: u64,
    /// The notes that tell the next pass where to resume, if this pass changed them.
    pub changed_notes: Option<Notes>,
}

impl<'a> Reading<'a> {
    pub fn prepare(
        options: &'a IngestOptions,
        source_options: &'a SourceOptions,
        writer: &Writer,
    ) -> Result<Self> {
        let retracted = writer.retractions();
        let mut context = SourceContext {
            progress: options.write_options.progress.clone(),
            known: read_notes(&writer.index.snapshot())?,
            columns: Some(writer.columns().to_vec()),
            rereads: options.restores,
            retracted: Some(Arc::new(retracted.clone())),
            skip_folder: Some(options.folder.clone()),
            ..SourceContext::default()
        };
        match &options.mode {
            IngestMode::Build { .. } => {
                // A new index has had no earlier pass whose keys could be retracted.
                context.retracted = None;
                // The sources choose its columns, unless the options have declared them.
                if writer.columns().is_empty() {
                    context.columns = None;
                }
            }
            IngestMode::Add => {}
            // The index will hold only what is read now, so nothing may be skipped as read before.
            IngestMode::Sync { .. } => context.known.clear(),
            IngestMode::Follow { stop, .. } => {
                context.eager = true;
                context.stop = stop.clone();
            }
        }
        let exclusions = writer.exclusions.clone();
        Ok(Self { sources: &options.sources, source_options, context, exclusions, retracted })
    }

    /// Gives `destination` every key of the sources that the index does not exclude.
    pub fn read_into(&self, destination: &dyn Destination) -> Result<ReadingOutcome> {
        let sieve = self.exclusions.before(destination);
        let report = read_sources(self.sources, self.source_options, &self.context, &sieve)?;
        let changed_notes = changed_notes(&self.context.known, &report);
        Ok(ReadingOutcome { report, excluded_rows: sieve.excluded(), changed_notes })
    }
}

fn changed_notes(known: &Notes, report: &SourceReport) -> Option<Notes> {
    let mut notes = known.clone();
    for (name, text) in &report.resume {
        if text.is_empty() {
            notes.remove(name);
        } else {
            notes.insert(name.clone(), text.clone());
        }
    }
    (notes != *known).then_some(notes)
}
