//! `rscas build`.

use super::arguments::{Budget, Grace, parse_size};
use super::choice::one_of;
use super::remarks;
use super::source_flags::SourceFlags;
use super::terminal::{contents, say};
use crate::layout::{Layout, Partitioning};
use crate::levels::Writer;
use crate::sort::Sorter;
use crate::{Column, ColumnType, Result, ValueType, WriteOptions};
use clap::builder::{PossibleValue, TypedValueParser};
use rscas_core::column::listed;
use rscas_core::format::{Extension, FORMAT_VERSION};
use rscas_core::message::{counted, shown};
use rscas_sources::{Keep, SourceContext, SourceOptions, SourceReport, read_sources};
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
    budget: Budget,

    #[command(flatten)]
    grace: Grace,

    #[command(flatten)]
    pub source: SourceFlags,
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

/// Builds an index, with the columns that `unasked` keeps unless `--keep` is given, and says what it
/// read and made.
pub(super) fn build(
    sources: &[PathBuf],
    output: &Path,
    options: &Options,
    unasked: Keep,
) -> Result<()> {
    let start = Instant::now();
    let layout = Layout {
        version: options.format_version,
        abbrev: options.abbrev,
        is_compact: options.compact,
        leaf_size: options.leaf_size,
        partitioning: options.partitioning,
        part_bytes: options.part_size,
        extension: options.part_extension,
        page_nodes: None,
    };
    let write = WriteOptions {
        layout,
        title: options.title.clone(),
        exclude: options.exclude.clone(),
        columns: options.columns.clone(),
        ..options.budget.options().grace(options.grace.grace)
    };
    let mut writer = Writer::create(output, ValueType::Int, &write)?;
    let forgotten = remarks::on_replacing(output);
    let mut source = SourceOptions::from(options.source.clone());
    layout.check_keeps(source.keep != Keep::Nothing)?;
    if source.keep == Keep::Nothing && layout.version > 1 {
        source.keep = unasked;
    }
    let sorter = writer.sorter(source.value_type);
    let context = SourceContext {
        progress: write.progress.clone(),
        columns: Some(options.columns.clone()).filter(|columns| !columns.is_empty()),
        skip_folder: Some(output.to_owned()),
        ..SourceContext::default()
    };
    let sieve = writer.exclusions.before(&sorter);
    let (report, excluded) = (read_sources(sources, &source, &context, &sieve)?, sieve.excluded());
    describe(&mut writer, &report, &sorter)?;
    writer.set_columns(&report.columns)?;
    writer.set_notes(&report.resume)?;
    writer.replace(&sorter)?;
    write.progress.finish();

    let (read, made) = (what_was_read(&report, Some(&sorter)), contents(&writer.index.info()));
    remarks::on_excluded_rows(excluded);
    remarks::on_repeated_rows(&report, excluded, writer.index.info().keys);
    forgotten.iter().for_each(|remark| say(remark));
    if !report.columns.is_empty() {
        say(&format!("note: kept the columns {}", listed(&report.columns)));
    }
    if options.stats {
        let spilled = writer.resources.spill.traffic();
        say(&format!("spilled and read back: {} bytes, {} keys", spilled.bytes, spilled.keys));
    }
    say(&format!(
        "Read {read}. Wrote {}: {made}, in {:.1} s.",
        shown(output),
        start.elapsed().as_secs_f64()
    ));
    Ok(())
}

/// Gives an index what its first sources tell of it, where nothing else has been said.
pub(super) fn describe(writer: &mut Writer, report: &SourceReport, sorter: &Sorter) -> Result<()> {
    writer.set_value_type(sorter.value_type().or(report.value_type).unwrap_or(ValueType::Int));
    let properties =
        [("title", &report.title), ("link", &report.link_template), ("unit", &report.value_unit)];
    properties.into_iter().try_for_each(|(name, text)| {
        writer.set_property(name, text.as_deref().filter(|_| writer.property(name).is_none()))
    })
}

/// Prints the notices, and returns such as "12 rows from 1 table".
pub(super) fn what_was_read(report: &SourceReport, sorter: Option<&Sorter>) -> String {
    report.notices.iter().for_each(|notice| say(&format!("note: {notice}")));
    if sorter.is_some_and(Sorter::has_widened) {
        say("note: some values have fractions, so all are stored as floats; none lost a digit");
    }
    let skipped = if report.skipped > 0 {
        format!(", and left out {}", report.skipped)
    } else {
        String::new()
    };
    let origin = if report.description.is_empty() {
        String::new()
    } else {
        format!(" from {}", report.description)
    };
    format!("{}{origin}{skipped}", counted(report.rows, "row"))
}
