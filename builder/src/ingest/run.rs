//! The steps from sources to a published index.

use super::follow::Follower;
use super::open::{open_writer, removed_keys_in};
use super::options::{IngestMode, IngestOptions};
use super::reading::{Reading, ReadingOutcome};
use super::report::{IngestError, IngestReport};
use crate::inspect::Notes;
use crate::levels::{Tally, Update, Writer};
use crate::sort::Sorter;
use crate::{ErrorCode, ValueType};
use rscas_sources::{SourceReport, Stop};
use std::time::Duration;

/// Reads sources into an index. The index is unlocked again when this returns.
pub(crate) fn ingest(options: &IngestOptions) -> Result<IngestReport, IngestError> {
    let (writer, source_options) = open_writer(options)?;
    let index = writer.index.clone();
    let spill = writer.resources.spill.clone();
    let forgotten_removals = match options.mode {
        IngestMode::Build { .. } => removed_keys_in(&options.folder).unwrap_or(0),
        _ => 0,
    };
    let reading = Reading::prepare(options, &source_options, &writer)?;
    let ingestion = Ingestion { options, value_type: source_options.value_type, reading };
    let committed = match &options.mode {
        IngestMode::Follow { period, stop } => ingestion.commit_every(*period, stop, writer)?,
        _ => ingestion.commit_once(writer)?,
    };
    Ok(IngestReport {
        index,
        sources: committed.read.report,
        excluded_rows: committed.read.excluded_rows,
        tally: committed.tally,
        has_widened: committed.has_widened,
        forgotten_removals,
        spilled: spill.traffic(),
    })
}

/// What both ways to commit start from.
struct Ingestion<'a> {
    options: &'a IngestOptions,
    /// The type of the values, unless the keys are to settle it.
    value_type: Option<ValueType>,
    reading: Reading<'a>,
}

/// What both ways to commit end with.
struct Committed {
    read: ReadingOutcome,
    tally: Tally,
    has_widened: bool,
}

impl Ingestion<'_> {
    /// Sorts all keys of the sources, and then publishes them as one version.
    fn commit_once(&self, mut writer: Writer) -> Result<Committed, IngestError> {
        let mode = &self.options.mode;
        let staged = writer.stage(self.value_type);
        let read = self.reading.read_into(&staged)?;

        if writer.index.info().keys == 0 {
            describe(&mut writer, &read.report, &staged)?;
        }
        if mode.is_build() {
            writer.set_columns(&read.report.columns)?;
        }
        if let Some(notes) = &read.changed_notes {
            writer.set_notes(notes)?;
        } else if mode.is_sync() {
            // The old notes speak of keys that are about to be dropped.
            writer.set_notes(&Notes::new())?;
        }

        let is_forced = matches!(mode, IngestMode::Sync { is_forced: true });
        let update = Update {
            syncs: mode.is_sync(),
            is_partial: read.report.skipped > 0 && !is_forced,
            restores: self.options.restores,
            seeks_stale: read.report.has_folders,
            is_history: read.report.is_history,
            retracted: Some(&self.reading.retracted),
        };
        match writer.update(&staged, update) {
            Ok(tally) => Ok(Committed { read, tally, has_widened: staged.has_widened() }),
            Err(error) if mode.is_build() => Err(error.into()),
            // An update may be refused for what could not be read, and the notices name that.
            Err(error) => Err(IngestError::Failed { error, notices: read.report.notices }),
        }
    }

    /// Inserts keys as they arrive, and publishes them once in each period.
    fn commit_every(
        &self,
        period: Duration,
        stop: &Stop,
        writer: Writer,
    ) -> Result<Committed, IngestError> {
        let update = Update { restores: self.options.restores, ..Update::default() };
        let follower = Follower::new(writer, self.value_type, &self.options.write_options, update)?;
        let read = follower.commit_during(period, stop, || self.reading.read_into(&follower))?;
        let (live, mut tally) = follower.finish()?;

        if stop.is_requested() {
            // Any other error comes from the stop itself, as when Ctrl-C has ended git too.
            let bad_input = read.err().filter(|error| error.code() == ErrorCode::BadInput);
            return Err(IngestError::Stopped { added_keys: tally.added, bad_input });
        }
        let read = read?;

        // Only a reading that has ended knows where to resume, and which keys it has retracted.
        if let Some(mut live) = live
            && let Some(notes) = &read.changed_notes
        {
            let mut writer = live.writer()?;
            writer.set_notes(notes)?;
            let no_keys = writer.stage(writer.fixed_type());
            let retraction = Update { retracted: Some(&self.reading.retracted), ..update };
            tally.dropped = writer.update(&no_keys, retraction)?.dropped;
        }
        Ok(Committed { read, tally, has_widened: false })
    }
}

/// Gives an empty index the type and the properties that its first sources imply. A property that
/// is set already stays.
fn describe(writer: &mut Writer, report: &SourceReport, staged: &Sorter) -> crate::Result<()> {
    let value_type = staged.value_type().or(report.value_type);
    writer.set_value_type(value_type.unwrap_or(ValueType::Int));
    let properties =
        [("title", &report.title), ("link", &report.link_template), ("unit", &report.value_unit)];
    for (name, text) in properties {
        if writer.property(name).is_none() {
            writer.set_property(name, text.as_deref())?;
        }
    }
    Ok(())
}
