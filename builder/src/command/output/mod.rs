//! Writes answers as a readable table, TSV, CSV or JSON Lines.
//!
//! No format passes on a character that commands a terminal, and `build` reads all but the table
//! back to the same keys.

mod aligned;
mod escape;

use std::io::{self, Write};

use self::aligned::AlignedRows;
use crate::{Column, ColumnType, FolderEntry, Group, Sum, Value, ValueType};
use rscas_core::column::CellRef;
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
    Sum(Sum),
    Flag(bool),
    /// With whether its column stands to the right.
    Missing(bool),
}

impl<'a> Field<'a> {
    fn of_cell(cell: CellRef<'a>, column_type: ColumnType) -> Self {
        match cell {
            CellRef::Text(text) => Self::Text(text),
            CellRef::Value(value) => Self::Value(value),
            CellRef::Missing => {
                Self::Missing(matches!(column_type, ColumnType::Int | ColumnType::Float))
            }
        }
    }
}

/// Streams rows of one kind: keys, references, groups or folder entries. It buffers, so call `finish`.
pub(crate) struct RowWriter<W: Write> {
    writer: W,
    format: Format,
    value_type: ValueType,
    buffer: Vec<u8>,
    aligned: AlignedRows,
    /// How many rows it has been given.
    pub lines: u64,
}

impl<W: Write> RowWriter<W> {
    pub(crate) fn new(writer: W, format: Format, value_type: ValueType) -> Self {
        let (buffer, aligned) = (Vec::new(), AlignedRows::default());
        Self { writer, format, value_type, buffer, aligned, lines: 0 }
    }

    /// Writes a key, and then its cells.
    #[inline]
    pub(crate) fn row_with<'a>(
        &mut self,
        path: &'a [u8],
        value: Value,
        reference: &'a [u8],
        cells: &mut dyn Iterator<Item = (&'a Column, CellRef<'a>)>,
    ) -> io::Result<()> {
        let is_dated = self.format == Format::Table && self.value_type == ValueType::Time;
        let key = [
            ("path", Field::Text(path)),
            (if is_dated { "time (UTC)" } else { "value" }, Field::Value(value)),
            ("ref", Field::Text(reference)),
        ];
        let Some(first) = cells.next() else { return self.write(&key) };
        let field = |(column, cell): (&'a Column, _)| {
            (&column.name[..], Field::of_cell(cell, column.column_type))
        };
        self.write(
            &key.into_iter().chain([first].into_iter().chain(cells).map(field)).collect::<Vec<_>>(),
        )
    }

    /// Writes a reference alone.
    pub(crate) fn reference(&mut self, reference: &[u8]) -> io::Result<()> {
        self.write(&[("ref", Field::Text(reference))])
    }

    /// Writes a group. Only the table calls its name by what it is `by`.
    pub(crate) fn group(&mut self, by: &str, group: &Group) -> io::Result<()> {
        let (heading, name) =
            match (self.format, Field::of_cell(CellRef::of(&group.name), ColumnType::Text)) {
                (Format::Table, Field::Missing(_) | Field::Text([])) => {
                    (by, Field::Text(b"(none)"))
                }
                (Format::Table, name) => (by, name),
                (_, name) => ("name", name),
            };
        let mut fields = vec![(heading, name), ("count", Field::Count(group.count))];
        fields.extend(group.sum.map(|sum| ("sum", Field::Sum(sum))));
        self.write(&fields)
    }

    /// Writes an entry of a folder, with the count and the range of the keys in it. A folder's
    /// name ends in `/`, except in JSON, which has a field for that.
    pub(crate) fn folder_entry(&mut self, entry: &FolderEntry, with_sum: bool) -> io::Result<()> {
        let is_json = self.format == Format::Jsonl;
        let name = [&entry.name[..], if entry.is_folder && !is_json { b"/" } else { b"" }].concat();
        let mut fields = vec![("name", Field::Text(&name))];
        fields.extend(is_json.then_some(("folder", Field::Flag(entry.is_folder))));
        fields.extend([
            ("count", Field::Count(entry.count)),
            ("min", Field::Value(entry.min)),
            ("max", Field::Value(entry.max)),
        ]);
        fields.extend(entry.sum.filter(|_| with_sum).map(|sum| ("sum", Field::Sum(sum))));
        self.write(&fields)
    }

    /// Writes what is still held back.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.aligned.release(&mut self.buffer);
        self.writer.write_all(&self.buffer)?;
        self.writer.flush()
    }

    #[inline]
    fn write(&mut self, fields: &[(&str, Field)]) -> io::Result<()> {
        let (is_first, out) = (self.lines == 0, &mut self.buffer);
        self.lines += 1;
        match self.format {
            Format::Tsv => write_line(out, fields, b'\t', Format::Tsv),
            Format::Csv => {
                if is_first {
                    let names: Vec<_> = fields
                        .iter()
                        .map(|&(name, _)| (name, Field::Text(name.as_bytes())))
                        .collect();
                    write_line(out, &names, b',', Format::Csv);
                }
                write_line(out, fields, b',', Format::Csv);
            }
            Format::Jsonl => {
                for (position, &(name, field)) in fields.iter().enumerate() {
                    out.push(if position == 0 { b'{' } else { b',' });
                    escape::write_json_string(out, name.as_bytes());
                    out.push(b':');
                    write_field(out, field, Format::Jsonl);
                }
                out.extend_from_slice(b"}\n");
            }
            Format::Table => {
                let to_right = |field| {
                    !matches!(
                        field,
                        Field::Text(_) | Field::Value(Value::Time(_)) | Field::Missing(false)
                    )
                };
                if is_first && fields.len() > 1 {
                    let names = fields
                        .iter()
                        .map(|&(name, field)| (printable(name.as_bytes()), to_right(field)));
                    self.aligned.push(out, names.collect());
                }
                let cells = fields.iter().map(|&(_, field)| {
                    let mut text = Vec::new();
                    write_field(&mut text, field, Format::Table);
                    (printable(&text), to_right(field))
                });
                self.aligned.push(out, cells.collect());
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
fn write_line(out: &mut Vec<u8>, fields: &[(&str, Field)], delimiter: u8, format: Format) {
    for (position, &(_, field)) in fields.iter().enumerate() {
        write_field(out, field, format);
        out.push(if position + 1 == fields.len() { b'\n' } else { delimiter });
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
        (Field::Missing(_), Format::Jsonl) => out.extend_from_slice(b"null"),
        (Field::Missing(_), _) => {}
        (Field::Sum(sum), _) => out.extend(sum_text(sum).bytes()),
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

/// A sum as every format has it. Past the range of floats it is a number that reads as infinite.
pub(crate) fn sum_text(sum: Sum) -> String {
    match sum {
        Sum::Int(number) => number.to_string(),
        Sum::Float(number) => format!("{number:?}").replace("inf", "1e999"),
        other => format!("{other:?}"),
    }
}
