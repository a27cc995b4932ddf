//! Tells of flags that have no effect on a source.

use crate::options::SourceOptions;

/// What a source turned out to be, as far as that decides which flags apply.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reader {
    Git,
    Folder,
    Archive,
    /// A long listing, or the export of `tree` or `ncdu`.
    Inventory,
    Delimited,
    Records,
    Workbook,
    Parquet,
    Document,
}

impl Reader {
    fn noun(self) -> &'static str {
        match self {
            Self::Git => "a repository",
            Self::Folder => "a folder",
            Self::Archive => "an archive",
            Self::Inventory => "a list of files",
            Self::Delimited => "a table in text",
            Self::Records => "the rows of a document",
            Self::Workbook => "a workbook",
            Self::Parquet => "Parquet",
            Self::Document => "a document that is read by its fields",
        }
    }

    pub(crate) fn lists_files(self) -> bool {
        matches!(self, Self::Folder | Self::Archive | Self::Inventory)
    }

    /// The notice, if any flag is given in vain.
    pub(crate) fn unused(self, options: &SourceOptions) -> Option<String> {
        use Reader::{
            Archive, Delimited, Document, Folder, Git, Inventory, Parquet, Records, Workbook,
        };
        let is = |readers: &[Self]| readers.contains(&self);
        let has_rows = is(&[Delimited, Records, Workbook, Parquet]);
        let is_spelled = has_rows || is(&[Document, Inventory]);
        let flags = [
            ("--encoding", options.encoding.is_some(), !is(&[Git, Folder, Workbook, Parquet])),
            ("--path-column", !options.path_column.is_empty(), has_rows),
            ("--value-column", options.value_column.is_some(), has_rows),
            ("--ref-column", options.ref_column.is_some(), has_rows),
            ("--label-separator", options.label_separator.is_some(), has_rows),
            ("--decode-paths", options.decode_paths, has_rows),
            ("--delimiter", options.delimiter.is_some(), self == Delimited),
            ("--no-quotes", options.no_quotes, self == Delimited),
            ("--backslash-quotes", options.backslash_quotes, self == Delimited),
            ("--records", options.records.is_some(), is(&[Records, Workbook])),
            ("--decimal-mark", options.decimal_mark.is_some(), is_spelled),
            ("--date-order", options.date_order.is_some(), is_spelled),
            ("--time-zone", options.time_zone.is_some(), is_spelled || self == Archive),
            ("--epoch-unit", options.epoch_unit.is_some(), has_rows || self == Document),
            ("--all-branches", options.all_branches, self == Git),
            ("--revisions", !options.revisions.is_empty(), self == Git),
            ("--merges", options.merges, self == Git),
            ("--author-time", options.author_time, self == Git),
            ("--folder-value", options.folder_value.is_some(), self.lists_files()),
            ("--field", !options.fields.is_empty(), self == Document),
        ];
        let unused: Vec<_> = flags
            .iter()
            .filter(|(_, is_given, applies)| *is_given && !applies)
            .map(|own| own.0)
            .collect();
        let verb = if unused.len() == 1 { "does" } else { "do" };
        (!unused.is_empty())
            .then(|| format!("{} {verb} not apply to {}", unused.join(", "), self.noun()))
    }
}
