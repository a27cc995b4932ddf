//! Reads each source with the reader of its kind, and reports on all of them.

use std::path::PathBuf;

use rscas_core::destination::Destination;
use rscas_core::internal::ErrorExt;
use rscas_core::{Result, ValueType};

use crate::inventory::folder;
use crate::keep::{Keeper, Spool};
use crate::ledger::Ledger;
use crate::options::{SourceKind, SourceOptions};
use crate::refusal::{bad_argument, shown_list};
use crate::report::{Findings, SourceContext, SourceReport};
use crate::unused_flags::Reader;
use crate::worker::{Worker, first_failure, on_each};
use crate::{files, git, list};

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
    let keeper = Keeper::new(&sources, options, context.columns.as_deref());
    let worker = |_| Worker::new(destination.sink(), &keeper, options.skip_bad_rows);
    let mut workers: Vec<_> = (0..threads).map(worker).collect();
    let (mut findings, mut column_notices) = (Findings::default(), Vec::new());
    let mut files: Vec<_> = sources.iter().filter(|source| source.directory.is_none()).collect();
    let has_files = !files.is_empty();
    if keeper.columns().is_none() {
        for source in &sources {
            match source.directory {
                Some(SourceKind::Git) => git::offer(&keeper, source)?,
                Some(_) => folder::offer(&keeper, source, options)?,
                None => {}
            }
        }
        for worker in workers.iter_mut().filter(|_| has_files) {
            worker.spool = Some(Spool::new(context.skip_folder.as_deref())?);
        }
        files::read(std::mem::take(&mut files), options, context, &mut workers, &mut findings)?;
        let spools = workers.iter_mut().filter_map(|worker| worker.spool.as_mut());
        let places = keeper.settle(spools, &mut column_notices)?;
        first_failure(on_each(&mut workers, |worker| worker.unspool(&sources, &places)))?;
    }
    for source in &sources {
        match source.directory {
            Some(SourceKind::Git) => {
                findings.readers.insert(source.position, Reader::Git);
                git::read(source, options, context, &mut workers, &mut findings)
            }
            Some(_) => {
                findings.readers.insert(source.position, Reader::Folder);
                folder::read(source, options, context, &mut workers[0], &mut findings)
            }
            None => Ok(()),
        }
        .map_err(|error| error.within(&source.shown))?;
    }
    files::read(files, options, context, &mut workers, &mut findings)?;

    let mut ledger = Ledger::default();
    for worker in workers {
        ledger.absorb(worker.finish()?);
    }
    for source in &sources {
        let unused = findings.readers.get(&source.position).and_then(|own| own.unused(options));
        source.notice.iter().chain(&unused).for_each(|notice| ledger.note(source, notice));
    }
    let has_units = ledger.has_sizes();
    let (rows, skipped) = (ledger.rows, ledger.skipped);
    let mut notices = ledger.into_notices(&sources);
    notices.extend(column_notices.into_iter().chain(keeper.notices()));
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
    let has_sizes = has_units
        || findings.readers.values().all(|own| own.lists_files())
            && findings.value_type == Some(ValueType::Int);
    Ok(SourceReport {
        rows,
        skipped,
        description: findings.description(),
        notices,
        value_type: options.asked_type().or(findings.value_type),
        columns: keeper.columns().unwrap_or_default().to_vec(),
        tells_apart: (!only(SourceKind::Git))
            .then(|| tells_apart(&keeper.unkept(), paths.len() > 1 && !options.under_name)),
        is_history: only(SourceKind::Git),
        link_template,
        value_unit: options.value_unit.clone().or(has_sizes.then(|| "bytes".to_owned())),
        has_folders: findings.readers.values().any(|own| *own == Reader::Folder),
        title: match &sources[..] {
            [source] if !has_files && !source.name.is_empty() => Some(source.name.clone()),
            _ => None,
        },
        resume: findings.resume,
    })
}

fn tells_apart(unkept: &[String], may_name_sources: bool) -> String {
    let by_column = (!unkept.is_empty()).then(|| {
        format!("--ref-column, --path-column or --keep with any of {}", shown_list(unkept))
    });
    let cures: Vec<_> =
        by_column.into_iter().chain(may_name_sources.then(|| "--under-name".to_owned())).collect();
    match cures.is_empty() {
        true => "nothing in the sources tells them apart".to_owned(),
        false => format!("to tell them apart, try {}", cures.join(", or ")),
    }
}
