//! `rscas link`.

use super::arguments::Grace;
use super::remarks;
use super::terminal::{contents, say};
use crate::{Result, WriteOptions};
use rscas_core::format::FORMAT_VERSION;
use rscas_core::message::shown;
use std::path::PathBuf;

/// Make one index of several whose value ranges do not overlap, with no key rewritten
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas link years/* -o commits")]
pub(super) struct Arguments {
    /// The folders of the indexes, which are left as they are
    #[arg(value_name = "INDEX", required = true)]
    indexes: Vec<PathBuf>,

    /// The folder to write: a new or empty one, or an index to replace
    #[arg(long, short, value_name = "INDEX")]
    output: PathBuf,

    /// The name that the explorer shows [default: the one that the indexes share]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    #[command(flatten)]
    grace: Grace,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let options = WriteOptions {
        title: arguments.title,
        ..WriteOptions::default().grace(arguments.grace.grace)
    };
    // An index that is among those linked passes its removals on.
    let output = arguments.output.canonicalize().ok();
    let is_linked = arguments.indexes.iter().any(|index| index.canonicalize().ok() == output);
    let forgotten = remarks::on_replacing(&arguments.output).filter(|_| !is_linked);
    let index = crate::levels::link(&arguments.indexes, &arguments.output, &options)?;
    forgotten.iter().for_each(|remark| say(remark));
    remarks::on_excluded_keys_within(&index)?;
    if index.info().format_version < FORMAT_VERSION {
        say("note: it is in format 1, as a shard is; `rscas upgrade` makes wide queries quick");
    }
    say(&format!("Wrote {}: {}.", shown(&arguments.output), contents(&index.info())));
    Ok(())
}
