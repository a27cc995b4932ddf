//! Streams a sheet of an Excel workbook.

use std::fs::File;
use std::io::{BufReader, Seek};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use rscas_core::Result;

use super::sheets::{RowCells, account, is_asked, within_sheet};
use crate::field::OwnedField;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{damaged, read_error};
use crate::table::{Form, Grid};
use crate::worker::Worker;

pub(crate) fn read(
    source: &Source,
    mut file: BufReader<File>,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let failure = |error| damaged("workbook", error);
    file.rewind().map_err(read_error)?;
    let mut workbook = Xlsx::new(file).map_err(failure)?;
    let (mut filled, mut taken) = (Vec::new(), None);
    for (sheet, number) in workbook.sheets_metadata().to_vec().into_iter().zip(1..) {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(failure)?;
        while let Some(cell) = cells.next_cell().map_err(failure)? {
            if field_of(cell.get_value()).is_some() {
                let is_wanted = is_asked(&sheet.name, number, options)
                    .unwrap_or(sheet.visible == SheetVisible::Visible);
                taken = taken.or(is_wanted.then(|| sheet.name.clone()));
                filled.push(sheet.name.clone());
                break;
            }
        }
    }
    let notice = account(taken.as_deref(), &filled, options)?;
    notice.into_iter().for_each(|notice| worker.ledger.note(source, notice));
    let Some(name) = taken else { return Ok(()) };
    filled.retain(|other| *other != name && options.records.is_none());

    let mut cells = workbook.worksheet_cells_reader(&name).map_err(failure)?;
    let (mut row, mut number, mut has_ended) = (RowCells::default(), 0, false);
    let next = || {
        while !has_ended && let Some(cell) = cells.next_cell().map_err(failure)? {
            let (own, column) = cell.get_position();
            let Some(field) = field_of(cell.get_value()) else { continue };
            let done =
                (u64::from(own) + 1 != number).then(|| (number, std::mem::take(&mut row).cells));
            number = u64::from(own) + 1;
            row.set(column as usize, field)?;
            if done.is_some() {
                return Ok(done);
            }
        }
        let is_last = !std::mem::replace(&mut has_ended, true);
        Ok(is_last.then(|| (number, std::mem::take(&mut row).cells)))
    };
    Grid::read(source, next, Form::Free, options, worker)
        .map_err(|error| within_sheet(error, &name, &filled))
}

/// A date becomes text, since it has no zone until `--time-zone` gives it one.
fn field_of(data: &DataRef) -> Option<OwnedField> {
    let written = |text: &str| (!text.is_empty()).then(|| OwnedField::Written(text.into()));
    let literal = |text: String| Some(OwnedField::Literal(text.into()));
    match data {
        DataRef::Empty => None,
        DataRef::Int(number) => literal(number.to_string()),
        DataRef::Float(number) if number.abs() < 1e18 => literal(number.to_string()),
        DataRef::Float(number) => literal(format!("{number:e}")),
        DataRef::SharedString(text) => written(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            written(text)
        }
        DataRef::Bool(truth) => written(&truth.to_string()),
        DataRef::DateTime(time) if time.is_duration() || !(1.0..3e6).contains(&time.as_f64()) => {
            let seconds = (time.as_f64() * 86_400.0).round().abs() as u64;
            let sign = if time.as_f64() < 0.0 { "-" } else { "" };
            written(&format!(
                "{sign}{:02}:{:02}:{:02}",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60
            ))
        }
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
            let fraction = if milli == 0 { String::new() } else { format!(".{milli:03}") };
            written(&format!(
                "{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}{fraction}"
            ))
        }
        DataRef::Error(error) => written(&error.to_string()),
    }
}
