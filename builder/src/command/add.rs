//! `rscas add`.

mod signals;

use super::arguments::{Budget, Grace, parse_seconds};
use super::remarks;
use super::source_flags::SourceFlags;
use super::terminal::{contents, say};
use crate::Result;
use crate::ingest::{IngestError, IngestMode, IngestOptions, IngestReport, ingest};
use crate::levels::Tally;
use rscas_core::message::{counted, shown};
use rscas_sources::{SourceOptions, Stop};
use signals::Signals;
use std::path::PathBuf;
use std::time::{Duration, Instant};

const EXAMPLES: &str = "\
Examples:
  rscas add commits ~/linux                       only the commits that are new to the index
  rscas add files /usr --prefix usr --sync        drop the files that are gone or changed
  tail -F events.tsv | rscas add events - --commit-every 5";

/// Add keys to an index, all of them or none; those that it has change nothing
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    /// A git repository, a folder, a table (- for standard input), or a JSON or XML document
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,

    /// Commit what has come this often, for input that never ends, and on Ctrl-C or SIGTERM
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    commit_every: Option<Duration>,

    /// Also drop every key that these sources do not have; name all of the index's sources
    #[arg(long, conflicts_with = "commit_every")]
    sync: bool,

    /// Let --sync drop keys although some rows or files could not be read
    #[arg(long, requires = "sync")]
    force: bool,

    /// Bring back the removed keys that these sources have, reading every commit again
    #[arg(long)]
    restore: bool,

    /// Keep the paths that match out, here and in later adds; the index shows the pattern to anyone
    #[arg(long, value_name = "PATTERN")]
    exclude: Vec<String>,

    #[command(flatten)]
    budget: Budget,

    #[command(flatten)]
    grace: Grace,

    #[command(flatten)]
    source: SourceFlags,
}

impl Arguments {
    fn into_options(self) -> IngestOptions {
        let mode = match self.commit_every {
            Some(period) => IngestMode::Follow { period, stop: Stop::default() },
            None if self.sync => IngestMode::Sync { is_forced: self.force },
            None => IngestMode::Add,
        };
        let source_options = SourceOptions::from(self.source);
        let mut write_options = self.budget.options().grace(self.grace.grace);
        write_options.link_template.clone_from(&source_options.link_template);
        write_options.exclude = self.exclude;
        IngestOptions {
            sources: self.sources,
            folder: self.index,
            mode,
            restores: self.restore,
            source_options,
            write_options,
        }
    }
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let start = Instant::now();
    let options = arguments.into_options();
    let signals = Signals::default();
    if let IngestMode::Follow { stop, .. } = &options.mode {
        signals.divert_to(stop)?;
    }
    let outcome = ingest(&options);
    options.write_options.progress.finish();
    match outcome {
        Ok(report) => say_what_changed(&options, &report, start),
        Err(IngestError::Failed { error, notices }) => {
            remarks::on_sources(&notices);
            Err(error)
        }
        Err(IngestError::Stopped { added_keys, bad_input }) => {
            if let Some(error) = bad_input {
                say(&format!("error: {error}"));
            }
            let added = counted(added_keys, "new key");
            say(&format!("Interrupted. Added {added} to {}.", shown(&options.folder)));
            signals.end_process()
        }
    }
}

fn say_what_changed(options: &IngestOptions, report: &IngestReport, start: Instant) -> Result<()> {
    let info = report.index.info();
    if let Some(own) = &info.link_template
        && let Some(other) = &report.sources.link_template
        && own != other
    {
        say(&format!(
            "note: an index has one link template, so the new references link to {own} and not to {other}; see --link-template"
        ));
    }
    remarks::on_reading(report);
    if !options.write_options.exclude.is_empty() {
        remarks::on_excluded_keys_within(&report.index)?;
    }
    remark_on(report.tally, options.mode.is_sync(), options.restores);

    let read = remarks::what_was_read(&report.sources);
    let added = counted(report.tally.added, "new key");
    let dropped = match options.mode.is_sync() {
        true => format!(" and dropped {}", counted(report.tally.dropped, "key")),
        false => String::new(),
    };
    let seconds = start.elapsed().as_secs_f64();
    say(&format!(
        "Read {read}. Added {added}{dropped} in {seconds:.1} s. {} has {}.",
        shown(&options.folder),
        contents(&info)
    ));
    Ok(())
}

fn remark_on(tally: Tally, syncs: bool, restores: bool) {
    let note = |count: u64, noun: &str, before: &str, after: &str| {
        if count > 0 {
            say(&format!("note: {before} {}{after}", counted(count, noun)));
        }
    };
    note(tally.held_back, "removed key", "held back", "; --restore brings such keys back");
    let advice = if restores { "" } else { "; --exclude keeps a path out for good" };
    note(tally.returned, "removed key", "brought back", advice);
    if !syncs {
        note(tally.dropped, "false key", "dropped", " of commits whose parents have changed");
    }
    let advice = " that these sources do not; for files that changed or went, --sync with all of the index's sources drops them";
    note(tally.stale, "key", "the index has", advice);
}
