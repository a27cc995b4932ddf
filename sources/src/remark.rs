//! What was changed in a row on the way, in words.

use rscas_core::message::counted;

/// Something done to a row that its owner should hear about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Remark {
    FractionOfSecond,
    Rounded,
    FarFuture,
    Padded,
    NoReference,
    SlashInLabel,
    UnresolvedEntity,
    NumberAsText,
    FractionInColumn,
    CellCut,
}

impl Remark {
    pub(super) fn describe(self, count: u64) -> String {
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
            Self::FarFuture => format!(
                "read {values} as past the year 9999; for milliseconds, pass --epoch-unit ms"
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
