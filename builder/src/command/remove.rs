//! `rscas remove`.

use super::arguments::{Budget, Selection};
use super::terminal::{contents, say};
use crate::levels::Writer;
use crate::{Error, ErrorCode, Result};
use rscas_core::message::{counted, shown};
use std::path::PathBuf;

/// Remove keys, so that no file of the index holds them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas remove commits '/**/secrets.env' --min 2021")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    #[command(flatten)]
    selection: Selection,

    #[command(flatten)]
    budget: Budget,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    if arguments.selection.has_blank_words() {
        return Err(Error::new(
            ErrorCode::BadArgument,
            "--words holds no word, so it would match every key",
        ));
    }
    let options = arguments.budget.options();
    let mut writer = Writer::open(&arguments.index, &options)?;
    let removed = counted(writer.remove(&arguments.selection.query())?, "key");
    options.progress.finish();
    say(&format!(
        "Removed {removed}. {} has {}.",
        shown(&arguments.index),
        contents(&writer.index.info())
    ));
    Ok(())
}
