//! The flags that say how sources are read.

use super::choice::one_of;
use clap::Args;
use clap::builder::{PossibleValue, TypedValueParser};
use jiff::tz::TimeZone;
use rscas_core::ValueType;
use rscas_sources::{
    DateOrder, DecimalMark, EpochUnit, FolderValue, Keep, SourceKind, SourceOptions, TextEncoding,
};

const SOURCES: &str = "Sources";
const TABLES: &str = "Tables";
const SPELLING: &str = "Numbers and dates";
const GIT: &str = "Git repositories";
const OTHERS: &str = "Folders and documents";

/// How to read sources. The default needs no flag for ordinary input.
#[derive(Args, Clone)]
pub(crate) struct SourceFlags {
    /// The type of the values [default: what the source holds]
    ///
    /// Bare integers are int; `--value-type time` reads them as Unix seconds.
    #[arg(long, value_name = "TYPE", value_parser = value_type(), help_heading = SOURCES)]
    value_type: Option<ValueType>,

    /// What the values measure, so that the explorer shows 1500000 as 1.5 MB
    #[arg(long, value_name = "UNIT", value_parser = ["bytes"], help_heading = SOURCES)]
    value_unit: Option<String>,

    /// Read the sources as this kind [default: what each looks like]
    ///
    /// Example: `--as folder` indexes the files of a git work tree instead of its history,
    /// and `--as git` the history of a folder inside one.
    #[arg(long = "as", value_name = "KIND", value_parser = kind(), help_heading = SOURCES)]
    kind: Option<SourceKind>,

    /// Put every path under this folder
    ///
    /// Example: `--prefix mirrors/2024` turns /README into /mirrors/2024/README.
    #[arg(long, value_name = "FOLDER", help_heading = SOURCES)]
    prefix: Option<String>,

    /// Put each source's paths under the source's name
    ///
    /// Example: with `linux git.git --under-name`, paths start with /linux/ and /git/.
    #[arg(long, help_heading = SOURCES)]
    under_name: bool,

    /// The URL that a reference links to, with {ref} or {path} in it
    ///
    /// Example: `--link-template 'https://git.example.org/project/commit/{ref}'`. A repository
    /// with a remote on a known forge needs none. `--link-template '{ref}'` is for references that
    /// are URLs. `--link-template './files/{path}'` starts from the index's folder on its host, and
    /// makes each name open its file.
    #[arg(long, value_name = "URL", value_parser = parse_link_template, help_heading = SOURCES)]
    link_template: Option<String>,

    /// Keep these extra columns, or `all` [default: none; all for `explore`]
    ///
    /// A repository offers author, subject, change and email, which `all` leaves out. A folder
    /// offers size or modified, and a table its other columns. Example: `--keep all,email`.
    #[arg(long, value_name = "NAME,NAME", value_delimiter = ',', help_heading = SOURCES)]
    #[arg(value_parser = clap::builder::NonEmptyStringValueParser::new())]
    keep: Vec<String>,

    /// Leave out rows that cannot be read, and count them, instead of stopping
    #[arg(long, help_heading = SOURCES)]
    skip_bad_rows: bool,

    /// The encoding of text with no byte-order mark [default: utf-8]
    ///
    /// Examples: `--encoding windows-1252`, `--encoding shift_jis`. `--encoding bytes` takes a
    /// table's bytes as they are, as for a listing of Unix file names.
    #[arg(long, value_name = "NAME", value_parser = TextEncoding::named, help_heading = SOURCES)]
    encoding: Option<TextEncoding>,

    /// The column of paths, by name or by number from 1 [default: path, or a guess]
    ///
    /// Repeat it to join columns: `--path-column category --path-column product`.
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    path_column: Vec<String>,

    /// The column of values, by name or number [default: value, or a guess]
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    value_column: Option<String>,

    /// The column of references, by name or number, or `none` [default: ref]
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    ref_column: Option<String>,

    /// The character between cells, or `tab` [default: detected among tab ; , | and spaces]
    #[arg(long, value_name = "CHAR", value_parser = parse_delimiter, help_heading = TABLES)]
    delimiter: Option<u8>,

    /// Take quotes in cells as ordinary characters
    #[arg(long, help_heading = TABLES)]
    no_quotes: bool,

    /// Take \" inside a quoted cell as a quote [default: if the first rows need it]
    #[arg(long, conflicts_with = "no_quotes", help_heading = TABLES)]
    backslash_quotes: bool,

    /// Paths are URL-encoded, as in an S3 inventory: %20 and + are spaces
    #[arg(long, help_heading = TABLES)]
    decode_paths: bool,

    /// Where a document's rows are, or which sheet of a workbook [default: found by the columns]
    ///
    /// Examples: `--records Contents`, `--records /rss/channel/item`, `--records Prices`.
    #[arg(long, value_name = "PATH", alias = "sheet", help_heading = TABLES)]
    #[arg(value_parser = clap::builder::NonEmptyStringValueParser::new())]
    records: Option<String>,

    /// What separates the labels of a path, if not /
    ///
    /// Examples: `--label-separator '\'` for Windows paths, `--label-separator ' > '` for
    /// "Clothing > Women > Tops".
    #[arg(long, value_name = "TEXT", help_heading = TABLES)]
    #[arg(value_parser = clap::builder::NonEmptyStringValueParser::new())]
    label_separator: Option<String>,

    /// The mark before a fraction; settles 1,234 [default: what the column shows]
    #[arg(long, value_name = "MARK", value_parser = decimal_mark(), help_heading = SPELLING)]
    decimal_mark: Option<DecimalMark>,

    /// The order of day, month and year; settles 03/04/2021 [default: what the column shows]
    #[arg(long, value_name = "ORDER", value_parser = date_order(), help_heading = SPELLING)]
    date_order: Option<DateOrder>,

    /// The zone of times that name none [default: UTC]
    ///
    /// Examples: `--time-zone Europe/Zurich`, `--time-zone +05:30`.
    #[arg(long, value_name = "ZONE", value_parser = parse_time_zone, help_heading = SPELLING)]
    #[arg(allow_hyphen_values = true)]
    time_zone: Option<TimeZone>,

    /// Read bare numbers as times in this unit
    ///
    /// Examples: `--epoch-unit ms` for JavaScript's timestamps, `--epoch-unit excel` for the days
    /// since 1900 that a spreadsheet saves when a date has lost its format,
    /// `--epoch-unit filetime` for Windows' steps of 100 ns since 1601.
    #[arg(long, value_name = "UNIT", value_parser = epoch_unit(), help_heading = SPELLING)]
    epoch_unit: Option<EpochUnit>,

    /// Read every branch, remote branch and tag, besides HEAD
    #[arg(long, help_heading = GIT)]
    all_branches: bool,

    /// Read these revisions instead of HEAD
    ///
    /// Examples: `--revisions v1.0..v2.0`, `--revisions main --revisions ^release`.
    #[arg(long, value_name = "RANGE", help_heading = GIT)]
    revisions: Vec<String>,

    /// Read merges too: what each changes against its first parent
    #[arg(long, help_heading = GIT)]
    merges: bool,

    /// Take each commit's author time instead of its commit time
    #[arg(long, help_heading = GIT)]
    author_time: bool,

    /// The value of a folder's or an archive's files [default: size, or modified if the type is time]
    #[arg(long, value_name = "WHAT", value_parser = folder_value(), help_heading = OTHERS)]
    folder_value: Option<FolderValue>,

    /// Index this field, element or attribute of a document [default: every numeric one]
    ///
    /// Examples: `--field price --field weight`, `--field @category` for an attribute alone.
    #[arg(long = "field", value_name = "NAME", help_heading = OTHERS)]
    fields: Vec<String>,
}

impl From<SourceFlags> for SourceOptions {
    fn from(flags: SourceFlags) -> Self {
        Self {
            value_type: flags.value_type,
            value_unit: flags.value_unit,
            kind: flags.kind,
            prefix: flags.prefix,
            under_name: flags.under_name,
            link_template: flags.link_template,
            skip_bad_rows: flags.skip_bad_rows,
            encoding: flags.encoding,
            path_column: flags.path_column,
            value_column: flags.value_column,
            ref_column: flags.ref_column,
            delimiter: flags.delimiter,
            no_quotes: flags.no_quotes,
            backslash_quotes: flags.backslash_quotes,
            decode_paths: flags.decode_paths,
            records: flags.records,
            label_separator: flags.label_separator,
            decimal_mark: flags.decimal_mark,
            date_order: flags.date_order,
            time_zone: flags.time_zone,
            epoch_unit: flags.epoch_unit,
            all_branches: flags.all_branches,
            revisions: flags.revisions,
            merges: flags.merges,
            author_time: flags.author_time,
            folder_value: flags.folder_value,
            fields: flags.fields,
            keep: if flags.keep.is_empty() { Keep::Nothing } else { Keep::Named(flags.keep) },
        }
    }
}

fn value_type() -> impl TypedValueParser<Value = ValueType> {
    one_of([ValueType::Int, ValueType::Float, ValueType::Time].map(|one| (one.name(), one)))
}

fn kind() -> impl TypedValueParser<Value = SourceKind> {
    use SourceKind::{Folder, Git, Json, Jsonl, Parquet, Table, Xml};
    one_of([
        ("git", Git),
        ("folder", Folder),
        ("table", Table),
        ("jsonl", Jsonl),
        ("json", Json),
        ("xml", Xml),
        ("parquet", Parquet),
    ])
}

fn decimal_mark() -> impl TypedValueParser<Value = DecimalMark> {
    one_of([
        (PossibleValue::new("point").alias("."), DecimalMark::Point),
        (PossibleValue::new("comma").alias(","), DecimalMark::Comma),
    ])
}

fn date_order() -> impl TypedValueParser<Value = DateOrder> {
    one_of([("dmy", DateOrder::Dmy), ("mdy", DateOrder::Mdy), ("ymd", DateOrder::Ymd)])
}

fn epoch_unit() -> impl TypedValueParser<Value = EpochUnit> {
    use EpochUnit::{Excel, Filetime, Ms, Ns, S, Us};
    one_of([("s", S), ("ms", Ms), ("us", Us), ("ns", Ns), ("excel", Excel), ("filetime", Filetime)])
}

fn folder_value() -> impl TypedValueParser<Value = FolderValue> {
    one_of([
        (PossibleValue::new("size"), FolderValue::Size),
        (PossibleValue::new("modified").alias("mtime"), FolderValue::Modified),
    ])
}

fn parse_delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !matches!(byte, b'"' | b'\n' | b'\r') => Ok(byte),
        _ => Err("expected `tab` or one ASCII character other than a quote or a line end"),
    }
}

fn parse_time_zone(text: &str) -> Result<TimeZone, jiff::Error> {
    jiff::fmt::temporal::DateTimeParser::new().parse_time_zone(text)
}

fn parse_link_template(text: &str) -> Result<String, &'static str> {
    if text == "{ref}" {
        return Ok(text.to_owned());
    }
    let rest = text.strip_prefix("https://").or_else(|| text.strip_prefix("http://"));
    // A browser reads `//host` and `/\host` as another site.
    let is_relative = ["./", "../", "/"].iter().any(|start| text.starts_with(start))
        && !text.starts_with("//")
        && !text.starts_with("/\\");
    let host = rest.and_then(|rest| rest.split(['/', '?', '#']).next());
    if rest.is_none() && !is_relative {
        Err("it must start with https:// or http://, or with ./, ../ or / to stay on the site")
    } else if host.is_some_and(|host| host.contains('@')) {
        Err("it holds a user name or password, which the index would publish")
    } else if text.contains("{ref}") || text.contains("{path}") {
        Ok(text.to_owned())
    } else {
        Err("it must hold {ref} or {path}")
    }
}
