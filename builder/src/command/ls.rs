//! `rscas ls`.

use super::arguments::Place;
use super::hints::Hints;
use super::query::report_cost;
use super::selection::{Filters, PATTERN_HELP, bytes_of};
use super::terminal::{row_writer, written};
use crate::command::output::Format;
use crate::{Error, ErrorCode, ListQuery, Result};
use rscas_core::internal::ErrorExt;
use rscas_reader::internal::IndexExt;
use std::ffi::OsString;
use std::time::Instant;

const PAGE_ENTRIES: u64 = 50_000;

/// List a folder's entries, with their key counts and value bounds
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  rscas ls commits /drivers
  rscas ls files /usr --sum                       what fills it
  rscas ls commits / '*.rs' --min 2024            counts of the matches alone")]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,

    /// A path, and not a pattern
    #[arg(default_value = "/")]
    folder: OsString,

    #[arg(value_name = "PATTERN", help = PATTERN_HELP)]
    patterns: Vec<OsString>,

    #[command(flatten)]
    filters: Filters,

    /// Print the sum of each entry's values too
    #[arg(long)]
    sum: bool,

    /// Stop after this many entries
    #[arg(long, value_name = "N")]
    limit: Option<u64>,

    /// [default: table on a terminal, and else tsv]
    #[arg(long)]
    format: Option<Format>,

    /// Report the requests, bytes and nodes that it took
    #[arg(long)]
    stats: bool,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let start = Instant::now();
    arguments.place.read(|index| {
        let mut writer = row_writer(arguments.format, index.info().value_type);
        let (folder, patterns) =
            (arguments.folder.as_encoded_bytes(), bytes_of(&arguments.patterns));
        let mut query = ListQuery::new(folder).sum(arguments.sum);
        if arguments.filters.are_given() || !patterns.is_empty() {
            query = query.filter(arguments.filters.query(&patterns, &index.info().columns)?);
        }
        let (mut room, mut version) = (arguments.limit.unwrap_or(u64::MAX), None);
        while room > 0 {
            let listing = index.list(&query.clone().limit(room.min(PAGE_ENTRIES) as usize))?;
            let snapshot = index.snapshot();
            if *version.get_or_insert(snapshot.entry.identity) != snapshot.entry.identity {
                let cause = "the index was replaced in the middle of the listing; ask again";
                return Err(snapshot.named(Error::new(ErrorCode::IndexChanged, cause)));
            }
            for entry in &listing.entries {
                written(writer.folder_entry(entry, arguments.sum))?;
            }
            room -= listing.entries.len() as u64;
            let Some(next) = listing.next else { break };
            query = query.after(next);
        }
        let is_surprising = writer.lines == 0 && arguments.limit != Some(0);
        written(writer.finish())?;
        if arguments.stats {
            report_cost(index, start);
        }
        if let Some(hints) = Hints::on_terminal(index, &arguments.filters).filter(|_| is_surprising)
        {
            hints.for_listing(folder, &patterns);
        }
        Ok(())
    })
}
