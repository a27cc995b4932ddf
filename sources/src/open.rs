//! Opens a file with the reader that its content calls for.

use std::io::BufReader;
use std::sync::Mutex;

use rscas_core::sync::lock;
use rscas_core::{Error, Result};
use zip::ZipArchive;

use crate::document;
use crate::input::{Container, HEAD_BYTES, Input};
use crate::inventory::{self, FileRows};
use crate::kind::{self, TextKind};
use crate::list::Source;
use crate::options::{SourceKind, SourceOptions};
use crate::parquet::ParquetRows;
use crate::records::{self, JsonLines};
use crate::refusal::{bad_input, damaged};
use crate::report::{Findings, SourceContext};
use crate::table::{Chunks, DelimitedRows};
use crate::unused_flags::Reader;
use crate::workbook::{self, Package};
use crate::worker::Worker;

/// A table that any number of threads can read, a piece at a time.
pub(crate) enum Table<'a> {
    Delimited(DelimitedRows<'a>, Mutex<Chunks>),
    Json(JsonLines<'a>, Mutex<Chunks>),
    Parquet(ParquetRows<'a>),
}

impl Table<'_> {
    /// Reads one more piece, with `chunk` as its buffer, and says whether there was one. An error
    /// comes with a number by which the errors of one table sort from first to last.
    pub(crate) fn read_piece(
        &self,
        chunk: &mut Vec<u8>,
        worker: &mut Worker,
    ) -> std::result::Result<bool, (u64, Error)> {
        let chunks = match self {
            Self::Delimited(_, chunks) | Self::Json(_, chunks) => chunks,
            Self::Parquet(rows) => return rows.read_group(worker),
        };
        let next = lock(chunks).next(chunk).map_err(|error| (u64::MAX, error))?;
        let Some(line) = next else { return Ok(false) };
        let outcome = match self {
            Self::Delimited(rows, _) => rows.read(chunk, line, worker),
            Self::Json(rows, _) => rows.read(chunk, line, worker),
            Self::Parquet(_) => Ok(()),
        };
        outcome.map(|()| true).map_err(|error| (line, error))
    }
}

/// One file that is to be read.
pub(crate) struct Opening<'a, 'f> {
    pub(crate) source: &'a Source,
    pub(crate) options: &'a SourceOptions,
    pub(crate) context: &'a SourceContext,
    pub(crate) findings: &'f Mutex<&'a mut Findings>,
}

impl<'a> Opening<'a, '_> {
    /// Opens a table for all to read. Anything else is read here, to its end.
    pub(crate) fn open(&self, worker: &mut Worker) -> Result<Option<Table<'a>>> {
        let Self { source, options, context, .. } = *self;
        let input = Input::open(&source.path, context)?;
        match input.container(&source.path) {
            Some(Container::Parquet) => {
                self.found(Reader::Parquet);
                let file = input.into_file(source, context)?;
                let rows = ParquetRows::open(source, file, options, &context.progress, worker)?;
                return Ok(rows.map(Table::Parquet));
            }
            _ if options.kind == Some(SourceKind::Parquet) || source.is_in_dataset => {
                return Err(damaged("Parquet file", "it does not start with PAR1"));
            }
            Some(Container::Zip) => self.zip(input, worker)?,
            Some(Container::Tar) => self.files(Reader::Archive, worker, |rows, worker| {
                inventory::tar::read(rows, input, &context.progress, worker)
            })?,
            None => return self.text(input.decoded(options.encoding)?, worker),
        }
        Ok(None)
    }

    fn found(&self, reader: Reader) {
        if matches!(reader, Reader::Parquet | Reader::Workbook) {
            self.source.count_rows();
        }
        lock(self.findings).readers.insert(self.source.position, reader);
    }

    fn files(
        &self,
        reader: Reader,
        worker: &mut Worker,
        read: impl FnOnce(&mut FileRows, &mut Worker) -> Result<()>,
    ) -> Result<()> {
        self.found(reader);
        let mut rows = FileRows::offer(worker.keeper, self.source, self.options)?;
        read(&mut rows, worker)?;
        rows.finish(worker, &mut lock(self.findings));
        Ok(())
    }

    fn zip(&self, input: Input, worker: &mut Worker) -> Result<()> {
        let Self { source, options, context, .. } = *self;
        let file = input.into_file(source, context)?;
        let stored_bytes = file.metadata().map_or(0, |own| own.len());
        let mut zip = ZipArchive::new(BufReader::new(file))
            .map_err(|error| damaged("zip archive or workbook", error))?;
        // In one that is cut short, the search for the end may find that of an archive inside it.
        if zip.offset() != 0 {
            return Err(damaged("zip archive or workbook", "its directory belongs to another"));
        }
        let package = Package::of(&mut zip);
        match package {
            Package::Files => {
                return self.files(Reader::Archive, worker, |rows, worker| {
                    inventory::zip::read(rows, zip, options, worker)
                });
            }
            Package::Xlsb => {
                return Err(bad_input(
                    "this is a binary workbook; save it as xlsx, or save the sheet as CSV",
                ));
            }
            Package::Xlsx | Package::Ods => self.found(Reader::Workbook),
        }
        workbook::check_expansion(&mut zip, stored_bytes)?;
        match package {
            Package::Ods => workbook::read_ods(source, zip, options, worker),
            _ => workbook::read_xlsx(source, zip.into_inner(), options, worker),
        }
    }

    fn text(&self, mut input: Input, worker: &mut Worker) -> Result<Option<Table<'a>>> {
        let Self { source, options, .. } = *self;
        input.look_ahead(HEAD_BYTES)?;
        if input.ended && input.buffer.trim_ascii().is_empty() {
            worker.ledger.note(source, "it is empty");
        }
        let kind = kind::of(source, &input, options, &mut worker.ledger);
        self.found(match kind {
            TextKind::Delimited => Reader::Delimited,
            TextKind::JsonRows | TextKind::XmlRows => Reader::Records,
            TextKind::JsonDocument | TextKind::XmlDocument => Reader::Document,
            TextKind::LongListing | TextKind::Export(_) => Reader::Inventory,
        });
        match kind {
            TextKind::Delimited => {
                kind::check_not_drawn(&input.buffer)?;
                let rows = DelimitedRows::open(source, &mut input, options, worker)?;
                let chunks = Mutex::new(rows.chunks(input));
                return Ok(Some(Table::Delimited(rows, chunks)));
            }
            TextKind::JsonRows => {
                let lines = records::open_json(source, input, options, worker)?;
                return Ok(lines.map(|(rows, chunks)| Table::Json(rows, Mutex::new(chunks))));
            }
            TextKind::XmlRows => records::read_xml(source, input, options, worker)?,
            TextKind::JsonDocument => document::json::read(source, input, options, worker)?,
            TextKind::XmlDocument => document::xml::read(source, input, options, worker)?,
            TextKind::LongListing => self.files(Reader::Inventory, worker, |rows, worker| {
                inventory::ls::read(rows, input, options, worker)
            })?,
            TextKind::Export(export) => self.files(Reader::Inventory, worker, |rows, worker| {
                inventory::trees::read(export, rows, input, options, worker)
            })?,
        }
        Ok(None)
    }
}
