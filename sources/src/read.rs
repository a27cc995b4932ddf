//! Reads each source with the reader of its kind, and reports on all of them.

use std::path::PathBuf;

use rscas_core::{Result, ValueType};

use crate::destination::Destination;
use crate::options::{SourceKind, SourceOptions};
use crate::refusal::bad_argument;
use crate::report::{Findings, SourceContext, SourceReport};
use crate::worker::{Ledger, Worker};
use crate::{files, folder, git, list};

/// Reads every source into `destination`, and finishes the sinks that it opened.
pub fn read_sources(
    paths: &[PathBuf],
    options: &SourceOptions,
    context: &SourceContext,
    destination: &dyn Destination,
) -> Result<SourceReport> {
    if options.epoch_unit.is_some() && options.asked_type() != Some(ValueType::Time) {
        return Err(bad_argument("--epoch-unit is for values of type time"));
    }
    let sources = list::list(paths, options)?;
    let threads = if context.eager { 1 } else { destination.threads().max(1) };
    let mut workers: Vec<_> =
        (0..threads).map(|_| Worker::new(destination.sink(), options.skip_bad_rows)).collect();
    let mut findings = Findings::default();
    for source in &sources {
        match source.directory {
            Some(SourceKind::Git) => {
                git::read(source, options, context, &mut workers, &mut findings)
            }
            Some(_) => folder::read(source, options, context, &mut workers[0], &mut findings),
            None => Ok(()),
        }
        .map_err(|error| error.within(&source.shown))?;
    }
    let files: Vec<_> = sources.iter().filter(|source| source.directory.is_none()).collect();
    let has_files = !files.is_empty();
    if has_files {
        files::read(files, options, context, &mut workers, &mut findings)?;
    }

    let mut ledger = Ledger::default();
    for worker in workers {
        ledger.absorb(worker.finish()?);
    }
    let (rows, skipped) = (ledger.rows, ledger.skipped);
    let mut notices = ledger.into_notices(&sources);
    let only = |kind| sources.iter().all(|source| source.directory == Some(kind));
    let shared_link = match findings.links.first() {
        Some(link) if findings.links.len() == 1 && only(SourceKind::Git) => link.clone(),
        _ => None,
    };
    let link_template = options.link_template.clone().or(shared_link);
    if link_template.is_none() && findings.links.iter().any(Option::is_some) {
        notices.push(
            "the sources do not share one remote, so references link nowhere; see --link-template"
                .to_owned(),
        );
    }
    let has_sizes = only(SourceKind::Folder) && findings.value_type == Some(ValueType::Int);
    Ok(SourceReport {
        rows,
        skipped,
        description: findings.description(),
        notices,
        value_type: options.asked_type().or(findings.value_type),
        columns: context.columns.clone().unwrap_or_default(),
        is_history: only(SourceKind::Git),
        link_template,
        value_unit: options.value_unit.clone().or(has_sizes.then(|| "bytes".to_owned())),
        has_folders: findings.folders > 0,
        title: match &sources[..] {
            [source] if !has_files && !source.name.is_empty() => Some(source.name.clone()),
            _ => None,
        },
        resume: findings.resume,
    })
}
