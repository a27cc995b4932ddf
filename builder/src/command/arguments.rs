//! The arguments that several subcommands share.

use super::progress::progress_bar;
use super::terminal::say;
use crate::indexing::IndexWishes;
use crate::{Index, OpenOptions, Result, WriteOptions};
use rscas_reader::internal::IndexExt;
use std::path::PathBuf;
use std::time::Duration;

const HTTP: &str = "Over HTTP";
const RESOURCES: &str = "Resources";

/// An index to read.
#[derive(clap::Args)]
pub(super) struct Place {
    /// The index: a folder, or an http or https URL
    #[arg(value_name = "INDEX")]
    index: PathBuf,

    /// Send this header with every request, such as "Authorization: Bearer ..."
    #[arg(long, short = 'H', value_name = "NAME: VALUE", value_parser = parse_header, help_heading = HTTP)]
    header: Vec<(String, String)>,

    /// Try a request again when it has made no progress for this long
    #[arg(long, value_name = "SECONDS", default_value = "20", value_parser = parse_seconds, help_heading = HTTP)]
    timeout: Duration,

    /// The most to hold of whole parts, from a host whose ranges do not work
    #[arg(long, value_name = "SIZE", default_value = "256MiB", value_parser = parse_size, help_heading = HTTP)]
    whole_part_bytes: u64,
}

impl Place {
    /// Opens the index for `work`, and says afterwards if the host made that slow.
    pub fn read(&self, work: impl FnOnce(&Index) -> Result<()>) -> Result<()> {
        // A command reads each block once, so a large cache would only cost it time.
        let options = OpenOptions::default()
            .cache_bytes(4 << 20)
            .timeout(self.timeout)
            .whole_part_bytes(self.whole_part_bytes);
        let options =
            self.header.iter().fold(options, |options, (name, value)| options.header(name, value));
        let index = Index::open_with(&self.index, &options)?;
        work(&index)?;
        if let Some(reason) = index.snapshot().fallback() {
            say(&format!("note: whole parts were fetched, because {reason}"));
        }
        Ok(())
    }
}

/// What a write may use.
#[derive(clap::Args)]
pub(super) struct Budget {
    /// The memory for sorting; past it, keys spill to the index's folder
    #[arg(long, value_name = "SIZE", default_value = "1GiB", value_parser = parse_size, help_heading = RESOURCES)]
    memory: u64,

    /// The most threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..), help_heading = RESOURCES)]
    threads: Option<u16>,
}

impl Budget {
    pub fn options(&self) -> WriteOptions {
        let options = WriteOptions { progress: progress_bar(), ..WriteOptions::default() };
        let threads = self.threads.map_or(options.threads, usize::from);
        options.memory(self.memory.try_into().unwrap_or(usize::MAX)).threads(threads)
    }
}

/// How long replaced parts stay.
#[derive(clap::Args)]
pub(super) struct Grace {
    /// Keep the parts that this drops for so long, for readers of the version before
    #[arg(long, value_name = "SECONDS", default_value = "3600", value_parser = parse_seconds, help_heading = RESOURCES)]
    pub grace: Duration,
}

pub(super) fn parse_size(text: &str) -> std::result::Result<u64, &'static str> {
    rscas_core::internal::parse_size(text).ok_or("give a size, such as 500kB or 2GiB")
}

pub(super) fn parse_seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("give a number of seconds, such as 5 or 0.5")
}

pub(super) fn parse_header(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (name, value) = text.split_once(':').ok_or("give a name, a colon and a value")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

/// The flags that override the builder's choice of column indexes.
#[derive(clap::Args)]
pub(super) struct IndexFlags {
    /// Index this column, or ref or all, whatever that costs [default: the data decides]
    #[arg(long = "index", value_name = "COLUMN", help_heading = "Layout")]
    forced: Vec<String>,

    /// Give this column, or ref, no index; with all, the files are those that release 0.2 writes
    #[arg(long = "no-index", value_name = "COLUMN", help_heading = "Layout")]
    refused: Vec<String>,
}

impl IndexFlags {
    pub fn wishes(&self) -> IndexWishes {
        IndexWishes { forced: self.forced.clone(), refused: self.refused.clone() }
    }
}
