//! `rscas add`.

mod follow;
mod signals;

use super::arguments::{Budget, Grace, parse_seconds};
use super::build::{describe, what_was_read};
use super::source_flags::SourceFlags;
use super::terminal::{contents, say};
use crate::inspect::read_notes;
use crate::levels::Writer;
use crate::{Error, ErrorCode, Result, ValueType};
use rscas_core::message::{counted, shown};
use rscas_sources::{Destination, SourceContext, SourceOptions, read_sources};
use signals::Signals;
use std::path::PathBuf;
use std::time::{Duration, Instant};

const EXAMPLES: &str = "\
Examples:
  rscas add commits ~/linux                       only the commits that are new to the index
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
    let mut writer = Writer::open(&arguments.index, &options)?;
    if let Some((own, asked)) =
        writer.fixed_type().zip(source.value_type).filter(|(own, asked)| own != asked)
    {
        let cause =
            format!("its values are of type {}, and --value-type is {}", own.name(), asked.name());
        return Err(Error::new(ErrorCode::BadArgument, cause).within(shown(&arguments.index)));
    }
    source.value_type = writer.fixed_type().or(source.value_type);
    writer.set_value_type(source.value_type.unwrap_or(ValueType::Int));
    let index = writer.index.clone();
    let before = index.info().keys;
    let mut context = SourceContext {
        progress: options.progress.clone(),
        known: read_notes(&index.snapshot())?,
        skip_folder: Some(arguments.index.clone()),
        eager: arguments.commit_every.is_some(),
        ..SourceContext::default()
    };
    let read = |destination: &dyn Destination| {
        read_sources(&arguments.sources, &source, &context, destination)
    };
    let (report, staged) = match arguments.commit_every {
        Some(period) => {
            let signals = Signals::divert_to(&context.stop)?;
            let report = follow::follow(writer, source.value_type, &options, period, read)?;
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
                signals::end_by(signal);
            }
            (report?, None)
        }
        None => {
            let staged = writer.stage(source.value_type);
            let report = read(&staged)?;
            if before == 0 {
                describe(&mut writer, &report, &staged)?;
            }
            if report.resume.iter().any(|(name, text)| context.known.get(name) != Some(text)) {
                context.known.extend(report.resume.clone());
                writer.set_notes(&context.known)?;
            }
            writer.add(&staged)?;
            (report, Some(staged))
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
    let (added, seconds) = (counted(info.keys - before, "new key"), start.elapsed().as_secs_f64());
    say(&format!(
        "Read {read}. Added {added} in {seconds:.1} s. {} has {}.",
        shown(&arguments.index),
        contents(&info)
    ));
    Ok(())
}
