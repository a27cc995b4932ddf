//! `rscas add`.

mod follow;
mod signals;

use super::arguments::{Budget, Grace, parse_seconds};
use super::build::{describe, what_was_read};
use super::remarks;
use super::source_flags::SourceFlags;
use super::terminal::{contents, say};
use crate::inspect::{Notes, UNLISTED_NOTE, read_notes};
use crate::levels::{Tally, Update, Writer};
use crate::{Error, ErrorCode, Result, ValueType};
use rscas_core::column::listed;
use rscas_core::internal::ErrorExt;
use rscas_core::message::{counted, shown};
use rscas_reader::internal::IndexExt;
use rscas_sources::{Destination, Keep, SourceContext, SourceOptions, SourceReport, read_sources};
use signals::Signals;
use std::path::PathBuf;
use std::sync::Arc;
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

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let mut source = SourceOptions::from(arguments.source);
    let (start, mut options) =
        (Instant::now(), arguments.budget.options().grace(arguments.grace.grace));
    options.link_template.clone_from(&source.link_template);
    options.exclude.clone_from(&arguments.exclude);
    let mut writer = Writer::open(&arguments.index, &options)?;
    if let Some((own, asked)) =
        writer.fixed_type().zip(source.value_type).filter(|(own, asked)| own != asked)
    {
        let cause =
            format!("its values are of type {}, and --value-type is {}", own.name(), asked.name());
        return Err(Error::new(ErrorCode::BadArgument, cause).within(shown(&arguments.index)));
    }
    let columns = writer.columns().to_vec();
    // A script may well pass the same flags to `build` and `add`.
    if let Keep::Named(names) = &source.keep
        && names.iter().any(|name| {
            columns.is_empty() || name != "all" && columns.iter().all(|own| own.name != *name)
        })
    {
        let cause = format!(
            "its columns are {}, and only `rscas build --keep` gives an index others",
            listed(&columns)
        );
        return Err(Error::new(ErrorCode::BadArgument, cause).within(shown(&arguments.index)));
    }
    source.value_type = writer.fixed_type().or(source.value_type);
    writer.set_value_type(source.value_type.unwrap_or(ValueType::Int));
    let index = writer.index.clone();
    let before = index.info().keys;
    let known = read_notes(&index.snapshot())?;
    if arguments.sync && !arguments.restore && known.contains_key(UNLISTED_NOTE) {
        let cause = "more keys were removed than format 1 could remember, so --sync would bring some back; \
                     pass --restore to allow that, with --exclude for those that must stay out";
        return Err(Error::new(ErrorCode::BadInput, cause).within(shown(&arguments.index)));
    }
    let (retracted, exclusions) = (writer.retractions(), writer.exclusions.clone());
    let context = SourceContext {
        progress: options.progress.clone(),
        // After --sync the index has only what is read now, so nothing earlier may be resumed from.
        known: if arguments.sync { Notes::new() } else { known },
        columns: Some(columns),
        rereads: arguments.restore,
        retracted: Some(Arc::new(retracted.clone())),
        skip_folder: Some(arguments.index.clone()),
        eager: arguments.commit_every.is_some(),
        ..SourceContext::default()
    };
    let mut excluded = 0;
    let mut read = |destination: &dyn Destination| {
        let sieve = exclusions.before(destination);
        read_sources(&arguments.sources, &source, &context, &sieve)
            .inspect(|_| excluded = sieve.excluded())
    };
    let update = Update { restores: arguments.restore, ..Update::default() };
    let (report, tally, staged) = match arguments.commit_every {
        Some(period) => {
            let signals = Signals::divert_to(&context.stop)?;
            let (report, mut tally, live) =
                follow::follow(writer, source.value_type, &options, period, update, read)?;
            if let Some(signal) = signals.caught() {
                options.progress.finish();
                let added = counted(index.info().keys - before, "new key");
                // Any other error is the signal's doing, as when it ended git too.
                if let Some(error) =
                    report.err().filter(|error| error.code() == ErrorCode::BadInput)
                {
                    say(&format!("error: {error}"));
                }
                say(&format!("Interrupted. Added {added} to {}.", shown(&arguments.index)));
                // Ending by a signal runs no destructor, and this one removes the lock file.
                drop(live);
                signals::end_by(signal);
            }
            let report = report?;
            if let Some(mut live) = live
                && let Some(notes) = later_notes(&context.known, &report)
            {
                let mut writer = live.writer()?;
                writer.set_notes(&notes)?;
                let nothing = writer.stage(writer.fixed_type());
                let update = Update { retracted: Some(&retracted), ..update };
                tally.dropped = writer.update(&nothing, update)?.dropped;
            }
            (report, tally, None)
        }
        None => {
            let staged = writer.stage(source.value_type);
            let report = read(&staged)?;
            if before == 0 {
                describe(&mut writer, &report, &staged)?;
            }
            if let Some(notes) =
                later_notes(&context.known, &report).or(arguments.sync.then(Notes::new))
            {
                writer.set_notes(&notes)?;
            }
            let update = Update {
                syncs: arguments.sync,
                is_partial: report.skipped > 0 && !arguments.force,
                is_history: report.is_history,
                seeks_stale: report.has_folders,
                retracted: Some(&retracted),
                ..update
            };
            let tally = writer.update(&staged, update).inspect_err(|_| {
                // They name what could not be read.
                options.progress.finish();
                report.notices.iter().for_each(|notice| say(&format!("note: {notice}")));
            })?;
            (report, tally, Some(staged))
        }
    };
    options.progress.finish();
    let links = index.info().link_template.zip(report.link_template.as_ref());
    if let Some((own, other)) = links.filter(|(own, other)| own != *other) {
        say(&format!(
            "note: an index has one link template, so the new references link to {own} and not to {other}; see --link-template"
        ));
    }
    let (read, info) = (what_was_read(&report, staged.as_ref()), index.info());
    remarks::on_excluded_rows(excluded);
    if !arguments.exclude.is_empty() {
        remarks::on_excluded_keys_within(&index)?;
    }
    remark_on(tally, arguments.sync, arguments.restore);
    let (added, seconds) = (counted(tally.added, "new key"), start.elapsed().as_secs_f64());
    let dropped = match arguments.sync {
        true => format!(" and dropped {}", counted(tally.dropped, "key")),
        false => String::new(),
    };
    say(&format!(
        "Read {read}. Added {added}{dropped} in {seconds:.1} s. {} has {}.",
        shown(&arguments.index),
        contents(&info)
    ));
    Ok(())
}

/// The notes after a reading, if it changed them.
fn later_notes(known: &Notes, report: &SourceReport) -> Option<Notes> {
    let mut notes = known.clone();
    for (name, text) in &report.resume {
        match text.is_empty() {
            true => notes.remove(name),
            false => notes.insert(name.clone(), text.clone()),
        };
    }
    (notes != *known).then_some(notes)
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
