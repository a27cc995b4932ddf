//! Streams a sheet of an OpenDocument spreadsheet.
//!
//! The crate that reads xlsx would hold every sheet in memory, with each repeated cell written
//! out: a file of a kilobyte could then take gigabytes.

use std::io::{BufRead, BufReader};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use rscas_core::Result;

use super::package::Zip;
use super::sheets::{MAX_ROW_BYTES, RowCells, account, is_asked, too_long, within_sheet};
use crate::document::{Events, malformed};
use crate::encoding::TextEncoding;
use crate::field::OwnedField;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::damaged;
use crate::table::{Form, Grid, GridRow};
use crate::worker::Worker;

pub(crate) fn read(
    source: &Source,
    mut zip: Zip,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let content = zip.by_name("content.xml").map_err(|error| damaged("workbook", error))?;
    let events = Events::new(BufReader::new(content), TextEncoding::Text(encoding_rs::UTF_8));
    let mut sheets = Sheets { events, rows: 0, is_in_sheet: false };
    let (mut filled, mut taken, mut outcome) = (Vec::new(), None, Ok(()));
    for number in 1.. {
        let Some(name) = sheets.next_sheet()? else { break };
        let Some(first) = sheets.next_row()? else { continue };
        if taken.is_none() && is_asked(&name, number, options) != Some(false) {
            let mut first = Some(first);
            let next = || first.take().map_or_else(|| sheets.next_row(), |row| Ok(Some(row)));
            outcome = Grid::read(source, next, Form::Free, options, worker);
            taken = Some(name.clone());
        }
        filled.push(name);
    }
    let notice = account(taken.as_deref(), &filled, options)?;
    notice.into_iter().for_each(|notice| worker.ledger.note(source, notice));
    filled.retain(|other| Some(other) != taken.as_ref() && options.records.is_none());
    outcome.map_err(|error| within_sheet(error, &taken.unwrap_or_default(), &filled))
}

struct Sheets<R> {
    events: Events<R>,
    /// How many rows of the sheet lie behind.
    rows: u64,
    is_in_sheet: bool,
}

fn attribute(tag: &BytesStart, name: &str) -> Result<Option<String>> {
    let Some(found) = tag.attributes().with_checks(false).flatten().find(|own| own.key.0 == name)
    else {
        return Ok(None);
    };
    Ok(Some(unescape(&found.value).map_err(malformed)?.into_owned()))
}

fn count(tag: &BytesStart, name: &str) -> Result<usize> {
    attribute(tag, name)?.map_or(Ok(1), |text| text.parse().map_err(malformed))
}

fn cut_short() -> rscas_core::Error {
    damaged("workbook", "a sheet is cut short")
}

impl<R: BufRead> Sheets<R> {
    fn next_sheet(&mut self) -> Result<Option<String>> {
        loop {
            match self.events.next()? {
                Event::Start(tag) if tag.name().0 == "table:table" => {
                    (self.rows, self.is_in_sheet) = (0, true);
                    return Ok(Some(attribute(&tag, "table:name")?.unwrap_or_default()));
                }
                Event::Eof => return Ok(None),
                _ => {}
            }
        }
    }

    /// The next row that is not empty. A repeated one comes once, since it is the same key.
    fn next_row(&mut self) -> Result<Option<GridRow>> {
        let (mut row, mut column, mut number) = (RowCells::default(), 0usize, 0);
        while self.is_in_sheet {
            match self.events.next()? {
                Event::Start(tag) if tag.name().0 == "table:table-row" => {
                    (column, number) = (0, self.rows.saturating_add(1));
                    self.rows =
                        self.rows.saturating_add(count(&tag, "table:number-rows-repeated")? as u64);
                }
                Event::Start(tag)
                    if matches!(tag.name().0, "table:table-cell" | "table:covered-table-cell") =>
                {
                    let end = column.saturating_add(count(&tag, "table:number-columns-repeated")?);
                    let typed = typed(&tag)?;
                    let text = self.text()?;
                    if let Some(field) =
                        typed.or((!text.is_empty()).then(|| OwnedField::Written(text.into())))
                    {
                        (column..end).try_for_each(|at| row.set(at, field.clone()))?;
                    }
                    column = end;
                }
                Event::End(tag) if tag.name().0 == "table:table-row" && !row.cells.is_empty() => {
                    return Ok(Some((number, row.cells)));
                }
                Event::End(tag) if tag.name().0 == "table:table" => self.is_in_sheet = false,
                Event::Eof => return Err(cut_short()),
                _ => {}
            }
        }
        Ok(None)
    }

    /// The paragraphs of the open cell, without the comments and drawings that hang on it.
    fn text(&mut self) -> Result<String> {
        let (mut text, mut depth, mut paragraphs, mut is_shown) = (String::new(), 0u64, 0, false);
        while text.len() <= MAX_ROW_BYTES {
            match self.events.next()? {
                Event::Start(tag) => {
                    is_shown = if depth == 0 { tag.name().0 == "text:p" } else { is_shown };
                    depth += 1;
                    match tag.name().0 {
                        _ if !is_shown => {}
                        "text:p" => {
                            text.extend((paragraphs > 0).then_some('\n'));
                            paragraphs = 1;
                        }
                        "text:line-break" => text.push('\n'),
                        "text:tab" => text.push('\t'),
                        "text:s" => {
                            text += &" ".repeat(count(&tag, "text:c")?.min(MAX_ROW_BYTES + 1))
                        }
                        _ => {}
                    }
                }
                Event::End(_) if depth == 0 => return Ok(text),
                Event::End(_) => depth -= 1,
                Event::Text(more) if is_shown && depth > 0 => text += &more,
                Event::CData(more) if is_shown && depth > 0 => text += &more,
                Event::GeneralRef(name) if is_shown && depth > 0 => {
                    text += &unescape(&format!("&{};", &*name)).map_err(malformed)?
                }
                Event::Eof => return Err(cut_short()),
                _ => {}
            }
        }
        Err(too_long())
    }
}

/// What a cell holds, if that is not the text that it shows.
fn typed(tag: &BytesStart) -> Result<Option<OwnedField>> {
    if let Some(number) = attribute(tag, "office:value")? {
        return Ok(Some(OwnedField::Literal(number.into())));
    }
    let text = attribute(tag, "office:date-value")?.or(attribute(tag, "office:boolean-value")?);
    Ok(text.map(|text| OwnedField::Written(text.into())))
}
