//! `rscas remove`.

use super::arguments::Budget;
use super::selection::Selection;
use super::terminal::{contents, say};
use crate::inspect::{UNLISTED_NOTE, read_notes};
use crate::levels::Writer;
use crate::{Index, Result};
use rscas_core::message::{counted, shown};
use rscas_reader::internal::IndexExt;
use std::path::PathBuf;

/// Remove keys, so that no file of the index holds them
///
/// The index keeps a hash of each, so that `add` does not bring a history's keys back.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas remove commits '/**/secrets.env' --min 2021")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    #[command(flatten)]
    selection: Selection,

    /// Only say how many keys would go; `rscas query` with the same arguments lists them
    #[arg(long)]
    dry_run: bool,

    #[command(flatten)]
    budget: Budget,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let columns = rscas_reader::internal::read_entry(&arguments.index)?.columns;
    arguments.selection.check_blanks(&columns)?;
    let query = arguments.selection.query(&columns)?;
    if arguments.dry_run {
        let index = Index::open(&arguments.index)?;
        let matching = counted(index.count(&query)?, "key");
        let (name, info) = (shown(&arguments.index), index.info());
        say(&format!("Would remove {matching}. {name} has {}.", contents(&info)));
        return Ok(());
    }
    let options = arguments.budget.options();
    let mut writer = Writer::open(&arguments.index, &options)?;
    let removed = counted(writer.remove(&query)?, "key");
    options.progress.finish();
    if read_notes(&writer.index.snapshot())?.contains_key(UNLISTED_NOTE) {
        say(
            "note: format 1 had no room to remember all the keys that were removed, so a later `add` may bring some back, and `add --sync` needs --restore; --exclude keeps them out, and after `rscas upgrade`, there is room for all later ones",
        );
    }
    say(&format!(
        "Removed {removed}. {} has {}.",
        shown(&arguments.index),
        contents(&writer.index.info())
    ));
    Ok(())
}
