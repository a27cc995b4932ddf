//! What was changed in a row on the way, in words.

use rscas_core::message::counted;

/// Something done to a row that its owner should hear about.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Remark {
    FractionOfSecond,
    Rounded,
    /// With the unit that would make it a time of our days.
    FarFuture(Option<&'static str>),
    Padded,
    NoReference,
    SlashInLabel,
    UnresolvedEntity,
    NumberAsText,
    FractionInColumn,
    CellCut,
    /// With what a K was taken for, unless the unit leaves no doubt.
    Size(Option<&'static str>),
    Tidied,
    FolderItself,
    /// With the column, as a message shows it.
    EmptyPathCell(String),
    WiderRow,
    RepeatedField,
    OtherRecords,
}

impl Remark {
    pub(super) fn describe(&self, count: u64) -> String {
        let [values, rows, paths] = ["value", "row", "path"].map(|noun| counted(count, noun));
        match self {
            Self::FractionOfSecond => {
                format!("times are whole seconds: dropped the fraction of {values}")
            }
            Self::FractionInColumn => {
                format!("times are whole seconds: dropped fractions from the kept cells of {rows}")
            }
            Self::CellCut => format!("cut the kept cells of {rows} to the limit on their length"),
            Self::Rounded => format!("rounded {values} to the nearest 64-bit float"),
            Self::FarFuture(None) => format!("read {values} as past the year 9999"),
            Self::FarFuture(Some(unit)) => format!(
                "read {values} as past the year 9999; for a time of our days, pass --epoch-unit {unit}"
            ),
            Self::Size(None) => format!("read {} with a unit as bytes", counted(count, "size")),
            Self::Size(Some(meaning)) => {
                format!("read {} with a unit as bytes, where {meaning}", counted(count, "size"))
            }
            Self::Tidied => format!("dropped the ./ or the last / of {paths}"),
            Self::FolderItself => {
                format!("passed over {rows} for a folder that has no key of its own")
            }
            Self::EmptyPathCell(column) => format!(
                "the column {column} is empty in {rows}, whose paths lack that level; fill it in, \
                 or drop it from --path-column"
            ),
            Self::WiderRow => format!(
                "found more cells than the others have in {rows}; quote a cell that holds the delimiter"
            ),
            Self::RepeatedField => format!("took the first of a repeated field in {rows}"),
            Self::OtherRecords => format!(
                "passed over {} with the same fields as the rows, but elsewhere; see --records",
                counted(count, "record")
            ),
            Self::Padded => {
                format!("dropped the spaces around unquoted paths or references in {rows}")
            }
            Self::NoReference => format!("found no cell for the reference in {rows}"),
            Self::SlashInLabel => format!("wrote a / inside a label as %2F in {paths}"),
            Self::NumberAsText => format!(
                "passed over {} written as text; --field reads such a field",
                counted(count, "number")
            ),
            Self::UnresolvedEntity => {
                format!("left {} unresolved", counted(count, "external entity reference"))
            }
        }
    }
}
