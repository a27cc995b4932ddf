//! `rscas merge`.

use super::arguments::{Budget, Grace};
use super::terminal::{contents, say};
use crate::Result;
use crate::levels::Writer;
use rscas_core::message::{counted, shown};
use std::path::PathBuf;

/// Merge all levels of an index into one, as a fresh build would make it
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    #[command(flatten)]
    budget: Budget,

    #[command(flatten)]
    grace: Grace,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let options = arguments.budget.options().grace(arguments.grace.grace);
    let mut writer = Writer::open(&arguments.index, &options)?;
    let levels = counted(writer.index.info().levels.len() as u64, "level");
    writer.merge()?;
    options.progress.finish();
    say(&format!(
        "Merged {levels}. {} has {}.",
        shown(&arguments.index),
        contents(&writer.index.info())
    ));
    Ok(())
}
