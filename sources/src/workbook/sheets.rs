//! Chooses a workbook's sheet, and bounds its rows.

use rscas_core::internal::ErrorExt;
use rscas_core::{Error, Result};

use crate::field::OwnedField;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown, shown_list};

const MAX_CELLS: usize = 16_384;
pub(super) const MAX_ROW_BYTES: usize = 4 << 20;

/// Whether `--records` names this sheet, by its name or its number from 1.
pub(super) fn is_asked(name: &str, number: usize, options: &SourceOptions) -> Option<bool> {
    let asked = options.records.as_ref()?;
    Some(asked.to_lowercase() == name.to_lowercase() || *asked == number.to_string())
}

/// What there is to say once `taken` has been read, among the sheets that are not empty.
pub(super) fn account(
    taken: Option<&str>,
    filled: &[String],
    options: &SourceOptions,
) -> Result<Option<String>> {
    let others: Vec<_> = filled.iter().filter(|name| Some(&name[..]) != taken).collect();
    match (taken, &options.records) {
        (None, Some(asked)) => Err(bad_input(format!(
            "no sheet with rows is named {}; --records may name {}",
            shown(asked.as_bytes()),
            shown_list(filled)
        ))),
        (None, None) if others.is_empty() => Ok(Some("it is empty".to_owned())),
        (_, None) if !others.is_empty() => Ok(Some(format!(
            "read {} and not {}; choose another with --records",
            taken.map_or("no sheet".to_owned(), |name| format!(
                "the sheet {}",
                shown(name.as_bytes())
            )),
            shown_list(&others)
        ))),
        _ => Ok(None),
    }
}

/// Says which sheet an error is in, and that there are others.
pub(super) fn within_sheet(error: Error, name: &str, others: &[String]) -> Error {
    let error = error.within(format_args!("sheet {}", shown(name.as_bytes())));
    if others.is_empty() {
        return error;
    }
    Error::new(
        error.code(),
        format!("{error}; --records reads another sheet: {}", shown_list(others)),
    )
}

/// The cells of a row that is being read.
#[derive(Default)]
pub(super) struct RowCells {
    pub(super) cells: Vec<OwnedField>,
    bytes: usize,
}

impl RowCells {
    pub(super) fn set(&mut self, at: usize, cell: OwnedField) -> Result<()> {
        self.bytes += cell.borrowed().text().len();
        if at >= MAX_CELLS || self.bytes > MAX_ROW_BYTES {
            return Err(too_long());
        }
        self.cells.resize(self.cells.len().max(at + 1), OwnedField::Missing);
        self.cells[at] = cell;
        Ok(())
    }
}

pub(super) fn too_long() -> Error {
    bad_input("a row is past the limit of 4 MiB or of 16,384 cells")
}
