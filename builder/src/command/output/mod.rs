//! Writes answers as a readable table, TSV, CSV or JSON Lines.
//!
//! No format passes on a character that commands a terminal, and `build` reads all but the table
//! back to the same keys.

mod aligned;
mod escape;

use std::io::{self, Write};

use self::aligned::AlignedRows;
use crate::{Value, ValueType};
use rscas_core::message::printable;

const BUFFER_BYTES: usize = 64 << 10;

/// How rows are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Aligned columns, for reading
    Table,
    /// Tab-separated, with no header and times as Unix seconds
    Tsv,
    /// Comma-separated for spreadsheets, with a header and times in ISO 8601
    Csv,
    /// One JSON object a line, with times as Unix seconds
    Jsonl,
}

#[derive(Clone, Copy)]
enum Field<'a> {
    Text(&'a [u8]),
    Value(Value),
    Count(u64),
    Flag(bool),
}

/// Streams rows of one kind: keys, references or folder entries. It buffers, so call `finish`.
pub(crate) struct RowWriter<W: Write> {
    writer: W,
    format: Format,
    value_type: ValueType,
    buffer: Vec<u8>,
    aligned: AlignedRows,
    has_header: bool,
}

impl<W: Write> RowWriter<W> {
    pub(crate) fn new(writer: W, format: Format, value_type: ValueType) -> Self {
        let (buffer, aligned) = (Vec::new(), AlignedRows::default());
        Self { writer, format, value_type, buffer, aligned, has_header: false }
    }

    /// Writes a key.
    pub(crate) fn row(&mut self, path: &[u8], value: Value, reference: &[u8]) -> io::Result<()> {
        let is_dated = self.format == Format::Table && self.value_type == ValueType::Time;
        self.write([
            ("path", Field::Text(path)),
            (if is_dated { "time (UTC)" } else { "value" }, Field::Value(value)),
            ("ref", Field::Text(reference)),
        ])
    }

    /// Writes a reference alone.
    pub(crate) fn reference(&mut self, reference: &[u8]) -> io::Result<()> {
        self.write([("ref", Field::Text(reference))])
    }

    /// Writes an entry of a folder, with the count and the range of the keys in it. A folder's
    /// name ends in `/`, except in JSON, which has a field for that.
    pub(crate) fn folder_entry(
        &mut self,
        name: &[u8],
        is_folder: bool,
        count: u64,
        min: Value,
        max: Value,
    ) -> io::Result<()> {
        let (count, min, max) = (
            ("count", Field::Count(count)),
            ("min", Field::Value(min)),
            ("max", Field::Value(max)),
        );
        if self.format == Format::Jsonl {
            let folder = ("folder", Field::Flag(is_folder));
            return self.write([("name", Field::Text(name)), folder, count, min, max]);
        }
        let name = [name, if is_folder { b"/" } else { b"" }].concat();
        self.write([("name", Field::Text(&name)), count, min, max])
    }

    /// Writes what is still held back.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.aligned.release(&mut self.buffer);
        self.writer.write_all(&self.buffer)?;
        self.writer.flush()
    }

    #[inline]
    fn write<const N: usize>(&mut self, fields: [(&str, Field); N]) -> io::Result<()> {
        let is_first = !std::mem::replace(&mut self.has_header, true);
        let out = &mut self.buffer;
        match self.format {
            Format::Tsv => write_line(out, fields, b'\t', Format::Tsv),
            Format::Csv => {
                if is_first {
                    writeln!(out, "{}", fields.map(|(name, _)| name).join(","))?;
                }
                write_line(out, fields, b',', Format::Csv);
            }
            Format::Jsonl => {
                for (position, (name, field)) in fields.into_iter().enumerate() {
                    out.extend_from_slice(if position == 0 { b"{\"" } else { b",\"" });
                    out.extend_from_slice(name.as_bytes());
                    out.extend_from_slice(b"\":");
                    write_field(out, field, Format::Jsonl);
                }
                out.extend_from_slice(b"}\n");
            }
            Format::Table => {
                let to_right =
                    |field| !matches!(field, Field::Text(_) | Field::Value(Value::Time(_)));
                if is_first && N > 1 {
                    let names = fields.map(|(name, field)| (name.to_owned(), to_right(field)));
                    self.aligned.push(out, names.into());
                }
                let cells = fields.map(|(_, field)| {
                    let mut text = Vec::new();
                    write_field(&mut text, field, Format::Table);
                    (printable(&text), to_right(field))
                });
                self.aligned.push(out, cells.into());
            }
        }
        if out.len() >= BUFFER_BYTES {
            self.writer.write_all(out)?;
            out.clear();
        }
        Ok(())
    }
}

#[inline]
fn write_line<const N: usize>(
    out: &mut Vec<u8>,
    fields: [(&str, Field); N],
    delimiter: u8,
    format: Format,
) {
    for (position, (_, field)) in fields.into_iter().enumerate() {
        write_field(out, field, format);
        out.push(if position + 1 == N { b'\n' } else { delimiter });
    }
}

#[inline]
fn write_field(out: &mut Vec<u8>, field: Field, format: Format) {
    match (field, format) {
        (Field::Text(text), Format::Table) => out.extend_from_slice(text),
        (Field::Text(text), Format::Tsv) => escape::write_tsv_cell(out, text),
        (Field::Text(text), Format::Csv) => escape::write_csv_cell(out, text),
        (Field::Text(text), Format::Jsonl) => escape::write_json_string(out, text),
        (Field::Flag(flag), _) => out.extend_from_slice(if flag { b"true" } else { b"false" }),
        (Field::Count(count), _) => write_integer(out, count),
        (Field::Value(Value::Time(seconds)), Format::Table) => write_time(out, seconds, ' ', ""),
        (Field::Value(Value::Time(seconds)), Format::Csv) => write_time(out, seconds, 'T', "Z"),
        (Field::Value(Value::Int(number) | Value::Time(number)), _) => write_integer(out, number),
        // The shortest digits that read back exactly, with ".0" so that the type does too.
        (Field::Value(Value::Float(number)), _) => out.extend(format!("{number:?}").bytes()),
        (Field::Value(other), _) => out.extend(format!("{other:?}").bytes()),
    }
}

#[inline]
fn write_integer(out: &mut Vec<u8>, number: impl itoa::Integer) {
    out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

/// A time outside the years 0 to 9999 stays in Unix seconds.
fn write_time(out: &mut Vec<u8>, seconds: i64, separator: char, zone: &str) {
    let time =
        jiff::Timestamp::from_second(seconds).map(|time| jiff::tz::Offset::UTC.to_datetime(time));
    match time {
        Ok(time) if time.year() >= 0 => {
            let _ = write!(out, "{}{separator}{}{zone}", time.date(), time.time());
        }
        _ => write_integer(out, seconds),
    }
}

/// A value as the table shows it.
pub(crate) fn readable(value: Value) -> String {
    let mut text = Vec::new();
    write_field(&mut text, Field::Value(value), Format::Table);
    printable(&text)
}
