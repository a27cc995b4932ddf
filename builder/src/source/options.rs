//! The command-line flags that say how sources are read.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use jiff::tz::TimeZone;

use super::encoding::TextEncoding;
use crate::ValueType;

const SOURCES: &str = "Sources";
const TABLES: &str = "Tables";
const SPELLING: &str = "Numbers and dates";
const GIT: &str = "Git repositories";
const OTHERS: &str = "Folders and documents";

/// How to read sources. The default needs no flag for ordinary input.
#[derive(Args, Clone, Debug, Default)]
pub(crate) struct SourceOptions {
    /// The type of the values [default: what the source holds]
    ///
    /// Bare integers are int; `--value-type time` reads them as Unix seconds.
    #[arg(long, value_name = "TYPE", value_parser = value_type_parser(), help_heading = SOURCES)]
    pub(crate) value_type: Option<ValueType>,

    /// What the values measure, so that the explorer shows 1500000 as 1.5 MB
    #[arg(long, value_name = "UNIT", value_parser = ["bytes"], help_heading = SOURCES)]
    pub(crate) value_unit: Option<String>,

    /// Read the sources as this kind [default: what each looks like]
    ///
    /// Example: `--as folder` indexes the files of a git work tree instead of its history.
    #[arg(long = "as", value_name = "KIND", help_heading = SOURCES)]
    pub(crate) kind: Option<SourceKind>,

    /// Put every path under this folder
    ///
    /// Example: `--prefix mirrors/2024` turns /README into /mirrors/2024/README.
    #[arg(long, value_name = "FOLDER", help_heading = SOURCES)]
    pub(crate) prefix: Option<String>,

    /// Put each source's paths under the source's name
    ///
    /// Example: with `linux git.git --under-name`, paths start with /linux/ and /git/.
    #[arg(long, help_heading = SOURCES)]
    pub(crate) under_name: bool,

    /// The URL that a reference links to, with {ref} or {path} in it
    ///
    /// Example: `--link-template 'https://git.example.org/project/commit/{ref}'`. A repository
    /// with a GitHub or GitLab remote needs none. `--link-template '{ref}'` is for references that
    /// are URLs.
    #[arg(long, value_name = "URL", value_parser = parse_link_template, help_heading = SOURCES)]
    pub(crate) link_template: Option<String>,

    /// Leave out rows that cannot be read, and count them, instead of stopping
    #[arg(long, help_heading = SOURCES)]
    pub(crate) skip_bad_rows: bool,

    /// The encoding of text with no byte-order mark [default: utf-8]
    ///
    /// Examples: `--encoding windows-1252`, `--encoding shift_jis`. `--encoding bytes` takes a
    /// table's bytes as they are, as for a listing of Unix file names.
    #[arg(long, value_name = "NAME", value_parser = TextEncoding::named, help_heading = SOURCES)]
    pub(crate) encoding: Option<TextEncoding>,

    /// The column of paths, by name or by number from 1 [default: path]
    ///
    /// Repeat it to join columns: `--path-column category --path-column product`.
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    pub(crate) path_column: Vec<String>,

    /// The column of values, by name or number [default: value]
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    pub(crate) value_column: Option<String>,

    /// The column of references, by name or number, or `none` [default: ref]
    #[arg(long, value_name = "COLUMN", help_heading = TABLES)]
    pub(crate) ref_column: Option<String>,

    /// The character between cells, or `tab` [default: detected among tab ; , |]
    #[arg(long, value_name = "CHAR", value_parser = parse_delimiter, help_heading = TABLES)]
    pub(crate) delimiter: Option<u8>,

    /// Take quotes in cells as ordinary characters
    #[arg(long, help_heading = TABLES)]
    pub(crate) no_quotes: bool,

    /// What separates the labels of a path, if not /
    ///
    /// Examples: `--label-separator '\'` for Windows paths, `--label-separator ' > '` for
    /// "Clothing > Women > Tops".
    #[arg(long, value_name = "TEXT", help_heading = TABLES)]
    #[arg(value_parser = clap::builder::NonEmptyStringValueParser::new())]
    pub(crate) label_separator: Option<String>,

    /// The mark before a fraction; settles 1,234 [default: what the column shows]
    #[arg(long, value_name = "MARK", help_heading = SPELLING)]
    pub(crate) decimal_mark: Option<DecimalMark>,

    /// The order of day, month and year; settles 03/04/2021 [default: what the column shows]
    #[arg(long, value_name = "ORDER", help_heading = SPELLING)]
    pub(crate) date_order: Option<DateOrder>,

    /// The zone of times that name none [default: UTC]
    ///
    /// Examples: `--time-zone Europe/Zurich`, `--time-zone +05:30`.
    #[arg(long, value_name = "ZONE", value_parser = parse_time_zone, help_heading = SPELLING)]
    #[arg(allow_hyphen_values = true)]
    pub(crate) time_zone: Option<TimeZone>,

    /// Read bare numbers as times in this unit
    ///
    /// Examples: `--epoch-unit ms` for JavaScript's timestamps, `--epoch-unit excel` for the days
    /// since 1900 that a spreadsheet saves when a date has lost its format.
    #[arg(long, value_name = "UNIT", help_heading = SPELLING)]
    pub(crate) epoch_unit: Option<EpochUnit>,

    /// Read every branch, remote branch and tag, besides HEAD
    #[arg(long, help_heading = GIT)]
    pub(crate) all_branches: bool,

    /// Read these revisions instead of HEAD
    ///
    /// Examples: `--revisions v1.0..v2.0`, `--revisions main --revisions ^release`.
    #[arg(long, value_name = "RANGE", help_heading = GIT)]
    pub(crate) revisions: Vec<String>,

    /// Read merges too: what each changes against its first parent
    #[arg(long, help_heading = GIT)]
    pub(crate) merges: bool,

    /// Take each commit's author time instead of its commit time
    #[arg(long, help_heading = GIT)]
    pub(crate) author_time: bool,

    /// The value of a folder's files [default: size, or modified if the type is time]
    #[arg(long, value_name = "WHAT", help_heading = OTHERS)]
    pub(crate) folder_value: Option<FolderValue>,

    /// Index this field, element or attribute of a document [default: every numeric one]
    ///
    /// Examples: `--field price --field weight`, `--field @category` for an attribute alone.
    #[arg(long = "field", value_name = "NAME", help_heading = OTHERS)]
    pub(crate) fields: Vec<String>,
}

impl SourceOptions {
    /// The type that the flags ask for, in so many words or by implication.
    pub(super) fn asked_type(&self) -> Option<ValueType> {
        self.value_type.or(self.epoch_unit.map(|_| ValueType::Time))
    }
}

/// What a source is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(crate) enum SourceKind {
    Git,
    Folder,
    Table,
    Jsonl,
    Json,
    Xml,
}

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DecimalMark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

/// The order of the parts of an all-numeric date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

/// What a bare timestamp counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum EpochUnit {
    S,
    Ms,
    Us,
    Ns,
    Excel,
}

/// Which fact about a file becomes its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum FolderValue {
    Size,
    #[value(alias = "mtime")]
    Modified,
}

fn value_type_parser() -> impl TypedValueParser<Value = ValueType> {
    const TYPES: [ValueType; 3] = [ValueType::Int, ValueType::Float, ValueType::Time];
    PossibleValuesParser::new(TYPES.map(ValueType::name))
        .try_map(|name| TYPES.into_iter().find(|known| known.name() == name).ok_or("unknown type"))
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
    let host = rest.ok_or("it must start with https:// or http://")?.split(['/', '?', '#']).next();
    if host.is_some_and(|host| host.contains('@')) {
        Err("it holds a user name or password, which the index would publish")
    } else if text.contains("{ref}") || text.contains("{path}") {
        Ok(text.to_owned())
    } else {
        Err("it must hold {ref} or {path}")
    }
}
