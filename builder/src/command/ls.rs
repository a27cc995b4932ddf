//! `rscas ls`.

use super::arguments::Place;
use super::query::report_cost;
use super::terminal::{row_writer, written};
use crate::command::output::Format;
use crate::{Error, ErrorCode, ListQuery, Result};
use std::ffi::OsString;
use std::time::Instant;

const PAGE_ENTRIES: u64 = 50_000;

/// List a folder's entries, with their key counts and value bounds
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas ls commits /drivers")]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,

    /// A path, and not a pattern
    #[arg(default_value = "/")]
    folder: OsString,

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
        let mut query = ListQuery::new(arguments.folder.as_encoded_bytes());
        let (mut room, mut version) = (arguments.limit.unwrap_or(u64::MAX), None);
        while room > 0 {
            let listing = index.list(&query.clone().limit(room.min(PAGE_ENTRIES) as usize))?;
            let snapshot = index.snapshot();
            if *version.get_or_insert(snapshot.entry.identity) != snapshot.entry.identity {
                let cause = "the index was replaced in the middle of the listing; ask again";
                return Err(snapshot.named(Error::new(ErrorCode::IndexChanged, cause)));
            }
            for entry in &listing.entries {
                written(writer.folder_entry(
                    &entry.name,
                    entry.is_folder,
                    entry.count,
                    entry.min,
                    entry.max,
                ))?;
            }
            room -= listing.entries.len() as u64;
            let Some(next) = listing.next else { break };
            query = query.after(next);
        }
        written(writer.finish())?;
        if arguments.stats {
            report_cost(index, start);
        }
        Ok(())
    })
}
