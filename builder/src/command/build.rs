//! `rscas build`.

use super::arguments::{Budget, Grace, IndexFlags, parse_size};
use super::choice::one_of;
use super::remarks;
use super::source_flags::SourceFlags;
use super::terminal::{contents, say};
use crate::ingest::{IngestError, IngestMode, IngestOptions, IngestReport, ingest};
use crate::layout::{Layout, Partitioning};
use crate::{Column, ColumnType, Error, ErrorCode, Result, WriteOptions};
use clap::builder::{PossibleValue, TypedValueParser};
use rscas_core::column::listed;
use rscas_core::format::{Extension, FORMAT_VERSION};
use rscas_core::internal::ErrorExt;
use rscas_core::message::shown;
use rscas_sources::{Keep, SourceOptions};
use std::path::{Path, PathBuf};
use std::time::Instant;

const LAYOUT: &str = "Layout";
const EXAMPLES: &str = "\
Examples:
  rscas build ~/linux -o commits                       a git history
  rscas build ~/linux -o commits --keep all            with author, subject and change
  rscas build /usr --prefix usr -o files               a folder, by file size
  rscas build log.tsv.zst -o log --value-type time     a table of path, value, ref
  rscas build shop.csv -o shop --path-column Category --value-column Price --label-separator ' > '";

/// Build an index from git repositories, folders, tables or documents
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A git repository, a folder, a table (- for standard input), or a JSON or XML document
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,

    /// The folder to write: a new or empty one, or an index to replace
    #[arg(long, short, value_name = "INDEX")]
    output: PathBuf,

    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(super) struct Options {
    /// The name that the explorer shows [default: that of a lone repository or folder]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// Keep the paths that match out, here and in later adds; the index shows the pattern to anyone
    #[arg(long, value_name = "PATTERN")]
    pub exclude: Vec<String>,

    /// Keep a column as text, int, float or time, whatever its cells look like; in place of --keep
    #[arg(long = "column", value_name = "NAME:TYPE", value_parser = parse_column, conflicts_with = "keep")]
    columns: Vec<Column>,

    /// Report how much spilled to disk
    #[arg(long)]
    stats: bool,

    /// Keep the first N digits of each hexadecimal id, as git does; ids are most of an index
    #[arg(long, value_name = "N", help_heading = LAYOUT)]
    abbrev: Option<u8>,

    /// The format to write; readers of release 0.1 need 1
    #[arg(long, value_name = "N", default_value_t = FORMAT_VERSION, help_heading = LAYOUT)]
    format_version: u32,

    /// Build the interleaved trie alone: under a third of the size, but slow over a wide range
    #[arg(long, help_heading = LAYOUT)]
    compact: bool,

    /// About how many keys a block holds [default: it follows from the number of keys]
    #[arg(long, value_name = "N", help_heading = LAYOUT)]
    leaf_size: Option<usize>,

    /// How the interleaved trie divides its keys
    #[arg(long, value_name = "HOW", default_value = "ranges", value_parser = partitioning(), help_heading = LAYOUT)]
    partitioning: Partitioning,

    /// The largest size of a file
    #[arg(long, value_name = "SIZE", default_value = "24MiB", value_parser = parse_size, help_heading = LAYOUT)]
    part_size: u64,

    /// What the names of parts end in; choose one that your host does not compress
    #[arg(long, value_name = "TEXT", default_value = "bin", value_parser = parse_extension, help_heading = LAYOUT)]
    part_extension: Extension,

    #[command(flatten)]
    indexes: IndexFlags,

    #[command(flatten)]
    budget: Budget,

    #[command(flatten)]
    grace: Grace,

    #[command(flatten)]
    pub source: SourceFlags,
}

impl Options {
    fn write_options(&self) -> WriteOptions {
        let layout = Layout {
            version: self.format_version,
            abbrev: self.abbrev,
            is_compact: self.compact,
            leaf_size: self.leaf_size,
            partitioning: self.partitioning,
            part_bytes: self.part_size,
            extension: self.part_extension,
            ..Layout::default()
        };
        WriteOptions {
            layout,
            title: self.title.clone(),
            exclude: self.exclude.clone(),
            columns: self.columns.clone(),
            index_wishes: self.indexes.wishes(),
            ..self.budget.options().grace(self.grace.grace)
        }
    }
}

fn partitioning() -> impl TypedValueParser<Value = Partitioning> {
    let choices = [
        (
            Partitioning::Ranges,
            "Into ranges of discriminative bytes with even key counts, leaning to values; the fastest",
        ),
        (
            Partitioning::Alternating,
            "As in the paper, a child for each byte, by value and path in turn; small siblings share a block",
        ),
        (Partitioning::Unpacked, "The paper's trie itself, with a block for each leaf"),
    ];
    one_of(choices.map(|(one, help)| (PossibleValue::new(one.name()).help(help), one)))
}

fn parse_column(text: &str) -> std::result::Result<Column, &'static str> {
    let (name, wanted) = text.rsplit_once(':').unwrap_or_default();
    let types = [ColumnType::Text, ColumnType::Int, ColumnType::Float, ColumnType::Time];
    let column_type = types.into_iter().find(|one| one.name() == wanted);
    Ok(Column::new(name, column_type.ok_or("give a name, a colon, and text, int, float or time")?))
}

fn parse_extension(text: &str) -> std::result::Result<Extension, &'static str> {
    Extension::new(text.trim_start_matches('.').as_bytes())
        .ok_or("give one to eight lower-case letters or digits")
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    build(&arguments.sources, &arguments.output, &arguments.options, Keep::Nothing)
}

/// Builds an index, and says what it read and made. `default_keep` applies unless `--keep` is given.
pub(super) fn build(
    sources: &[PathBuf],
    output: &Path,
    options: &Options,
    default_keep: Keep,
) -> Result<()> {
    let start = Instant::now();
    let ingest_options = IngestOptions {
        sources: sources.to_vec(),
        folder: output.to_owned(),
        mode: IngestMode::Build { default_keep },
        restores: false,
        source_options: SourceOptions::from(options.source.clone()),
        write_options: options.write_options(),
    };
    let outcome = ingest(&ingest_options);
    ingest_options.write_options.progress.finish();
    match outcome {
        Ok(report) => {
            say_what_was_built(output, options, &report, start);
            Ok(())
        }
        Err(IngestError::Failed { error, .. }) => Err(error),
        Err(IngestError::Stopped { .. }) => Err(Error::new(ErrorCode::Io, "interrupted")),
    }
}

fn say_what_was_built(output: &Path, options: &Options, report: &IngestReport, start: Instant) {
    let info = report.index.info();
    remarks::on_reading(report);
    remarks::on_repeated_rows(&report.sources, report.excluded_rows, info.keys);
    if let Some(remark) = remarks::on_forgetting(output, report.forgotten_removals) {
        say(&remark);
    }
    if !report.sources.columns.is_empty() {
        say(&format!("note: kept the columns {}", listed(&report.sources.columns)));
    }
    if options.stats {
        let spilled = report.spilled;
        say(&format!("spilled and read back: {} bytes, {} keys", spilled.bytes, spilled.keys));
    }
    let read = remarks::what_was_read(&report.sources);
    let seconds = start.elapsed().as_secs_f64();
    say(&format!("Read {read}. Wrote {}: {}, in {seconds:.1} s.", shown(output), contents(&info)));
}
