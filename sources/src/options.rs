//! How sources are read. Each field is a flag of the command, whose help gives examples.

use jiff::tz::TimeZone;
use rscas_core::ValueType;

use crate::encoding::TextEncoding;

/// How to read sources. The default needs no flag for ordinary input.
#[derive(Clone, Debug, Default)]
pub struct SourceOptions {
    /// The type of the values
    pub value_type: Option<ValueType>,

    /// What the values measure, so that the explorer shows 1500000 as 1.5 MB
    pub value_unit: Option<String>,

    /// Read the sources as this kind
    pub kind: Option<SourceKind>,

    /// Put every path under this folder
    pub prefix: Option<String>,

    /// Put each source's paths under the source's name
    pub under_name: bool,

    /// The URL that a reference links to, with {ref} or {path} in it
    pub link_template: Option<String>,

    /// Leave out rows that cannot be read, and count them, instead of stopping
    pub skip_bad_rows: bool,

    /// The encoding of text with no byte-order mark
    pub encoding: Option<TextEncoding>,

    /// The column of paths, by name or by number from 1
    pub path_column: Vec<String>,

    /// The column of values, by name or number
    pub value_column: Option<String>,

    /// The column of references, by name or number, or `none`
    pub ref_column: Option<String>,

    /// The character between cells, or `tab`
    pub delimiter: Option<u8>,

    /// Take quotes in cells as ordinary characters
    pub no_quotes: bool,

    /// Take \" inside a quoted cell as a quote
    pub backslash_quotes: bool,

    /// Paths are URL-encoded
    pub decode_paths: bool,

    /// Where a document's or a workbook's rows are
    pub records: Option<String>,

    /// What separates the labels of a path, if not /
    pub label_separator: Option<String>,

    /// The mark before a fraction; settles 1,234
    pub decimal_mark: Option<DecimalMark>,

    /// The order of day, month and year; settles 03/04/2021
    pub date_order: Option<DateOrder>,

    /// The zone of times that name none
    pub time_zone: Option<TimeZone>,

    /// Read bare numbers as times in this unit
    pub epoch_unit: Option<EpochUnit>,

    /// Read every branch, remote branch and tag, besides HEAD
    pub all_branches: bool,

    /// Read these revisions instead of HEAD
    pub revisions: Vec<String>,

    /// Read merges too: what each changes against its first parent
    pub merges: bool,

    /// Take each commit's author time instead of its commit time
    pub author_time: bool,

    /// The value of a folder's files
    pub folder_value: Option<FolderValue>,

    /// Index this field, element or attribute of a document
    pub fields: Vec<String>,

    /// Which extra columns a new index gets
    pub keep: Keep,
}

/// Which extra columns to keep.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Keep {
    /// None.
    #[default]
    Nothing,
    /// Those of `--keep`, where `all` stands for every one but `email`.
    Named(Vec<String>),
    /// As `all`, but unasked: what passes a limit is cut or left out with a notice, and fails nothing.
    WhatFits,
}

impl SourceOptions {
    /// Whether the flags speak of rows, which a document is then searched for.
    pub(crate) fn asks_for_rows(&self) -> bool {
        !self.path_column.is_empty() || self.value_column.is_some() || self.records.is_some()
    }

    /// The type that the flags ask for, in so many words or by implication.
    pub(crate) fn asked_type(&self) -> Option<ValueType> {
        self.value_type.or(self.epoch_unit.map(|_| ValueType::Time))
    }
}

/// What a source is.
#[allow(missing_docs, reason = "the names say it")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SourceKind {
    Git,
    Folder,
    Table,
    Jsonl,
    Json,
    Xml,
    Parquet,
}

/// The mark between a number's whole part and its fraction.
#[allow(missing_docs, reason = "the names say it")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// The order of the parts of an all-numeric date.
#[allow(missing_docs, reason = "the names say it")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

/// What a bare timestamp counts.
#[allow(missing_docs, reason = "the names say it")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EpochUnit {
    S,
    Ms,
    Us,
    Ns,
    Excel,
    Filetime,
}

/// Which fact about a file becomes its value.
#[allow(missing_docs, reason = "the names say it")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FolderValue {
    Size,
    Modified,
}
