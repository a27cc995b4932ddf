//! `rscas upgrade`.

use super::arguments::{Budget, Grace, IndexFlags};
use super::terminal::{contents, say};
use crate::Result;
use crate::levels::Writer;
use rscas_core::message::shown;
use std::path::PathBuf;

/// Rewrite an index in the newest format and with column indexes, as one atomic change
///
/// Format 2 makes folders, extensions and words quick to find over any range. Release 0.1 cannot
/// read it, so update the pages and programs that read the index first. Release 0.2 reads an index
/// that has column indexes, but cannot change it.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas upgrade commits && rscas site commits -o public")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    #[command(flatten)]
    indexes: IndexFlags,

    #[command(flatten)]
    budget: Budget,

    #[command(flatten)]
    grace: Grace,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let options = arguments.budget.options().grace(arguments.grace.grace);
    let mut writer = Writer::open(&arguments.index, &options)?;
    let old_version = writer.index.info().format_version;
    let has_changed = writer.upgrade(&arguments.indexes.wishes())?;
    options.progress.finish();
    let (name, info) = (shown(&arguments.index), writer.index.info());
    if !has_changed {
        say(&format!("{name} is in format {} already.", info.format_version));
        return Ok(());
    }
    if old_version == info.format_version {
        say(&format!("Wrote the column indexes of {name}: {}.", contents(&info)));
        return Ok(());
    }
    say(&format!("Upgraded {name} to format {}: {}.", info.format_version, contents(&info)));
    say(
        "note: release 0.1 cannot read it; run `rscas site` again, and update the npm package in your pages",
    );
    Ok(())
}
