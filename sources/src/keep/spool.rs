//! Holds one worker's rows in a nameless file, until the types of their columns are known.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

use rscas_core::internal::ErrorExt;
use rscas_core::internal::Ordinal;
use rscas_core::{Error, ErrorCode, Result, Value, ValueType};

use super::cells::{Cells, Entry};
use super::column::Kinds;

const BUFFER_BYTES: usize = 256 << 10;
/// In a tag, the lowest two bits count the value's type from 1, and the next one marks a fraction.
const TYPES: [ValueType; 3] = [ValueType::Int, ValueType::Float, ValueType::Time];
const LOST_FRACTION: u8 = 4;

/// What the cells of one column of one source have shown.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) kinds: Kinds,
    /// The line of the first cell.
    pub(super) first_line: Option<u64>,
    /// The first cell that is no value: its line, its text, and why.
    pub(super) first_text: Option<(u64, Vec<u8>, String)>,
}

impl Tally {
    pub(super) fn absorb(&mut self, other: Self) {
        self.kinds.absorb(other.kinds);
        self.first_line = self.first_line.into_iter().chain(other.first_line).min();
        self.first_text = self.first_text.take().into_iter().chain(other.first_text).min();
    }
}

/// Rows that wait.
pub(crate) struct Spool {
    file: BufWriter<File>,
    /// The rows since the last line was named, each without its place.
    pending: Vec<u8>,
    /// By the column's place among those on offer.
    pub(super) tallies: BTreeMap<usize, Tally>,
}

/// A row that has waited.
#[derive(Default)]
pub(crate) struct SpooledRow {
    pub(crate) source: usize,
    pub(crate) line: u64,
    pub(crate) path: Vec<u8>,
    pub(crate) reference: Vec<u8>,
}

impl Spool {
    /// The index's folder has room for the rows, where the system's may be held in memory.
    pub(crate) fn new(folder: Option<&Path>) -> Result<Self> {
        let beside = folder.and_then(|folder| tempfile::tempfile_in(folder).ok());
        let file = beside.map_or_else(tempfile::tempfile, Ok).map_err(failure)?;
        let file = BufWriter::with_capacity(BUFFER_BYTES, file);
        Ok(Self { file, pending: Vec::new(), tallies: BTreeMap::new() })
    }

    /// Takes the key of the row in hand, which [`Self::commit`] completes.
    pub(crate) fn hold(&mut self, path: &[u8], value: Value, reference: &[u8]) {
        self.pending.clear();
        put_value(&mut self.pending, Some(value), 0);
        put_text(&mut self.pending, path);
        put_text(&mut self.pending, reference);
    }

    /// Writes the row in hand, if there is one.
    pub(crate) fn commit(&mut self, cells: &mut Cells, source: usize, line: u64) -> Result<()> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let out = &mut self.pending;
        [source as u64, line, cells.entries.len() as u64].into_iter().for_each(|n| put(out, n));
        for Entry { place, text, value, lost_fraction, doubt } in cells.entries.drain(..) {
            let text = &cells.bytes[text];
            put(out, place as u64);
            put_value(out, value, if lost_fraction { LOST_FRACTION } else { 0 });
            put_text(out, text);
            let tally = self.tallies.entry(place).or_default();
            tally.first_line.get_or_insert(line);
            if !tally.kinds.has_text() {
                tally.first_text = doubt.map(|cause| (line, text.to_vec(), cause.to_string()));
                tally.kinds.add(value);
                cells.is_text.resize(cells.is_text.len().max(place + 1), false);
                cells.is_text[place] = tally.kinds.has_text();
            }
        }
        let written = self.file.write_all(out);
        out.clear();
        written.map_err(failure)
    }

    pub(crate) fn rewound(self) -> Result<Rewound> {
        let mut file = self.file.into_inner().map_err(|error| failure(error.into_error()))?;
        file.rewind().map_err(failure)?;
        Ok(Rewound(BufReader::with_capacity(BUFFER_BYTES, file)))
    }
}

/// A spool that is being read.
pub(crate) struct Rewound(BufReader<File>);

impl Rewound {
    /// Fills `row` and `cells`, and gives the row's value. `places` says where the columns went.
    pub(crate) fn next(
        &mut self,
        row: &mut SpooledRow,
        cells: &mut Cells,
        places: &[Option<usize>],
    ) -> Result<Option<Value>> {
        let mut read = || -> io::Result<Option<Value>> {
            if self.0.fill_buf()?.is_empty() {
                return Ok(None);
            }
            let (value, _) = self.value()?;
            for text in [&mut row.path, &mut row.reference] {
                text.clear();
                self.text(text)?;
            }
            (row.source, row.line) = (self.number()? as usize, self.number()?);
            cells.clear();
            for _ in 0..self.number()? {
                let (offered, (value, lost_fraction)) = (self.number()?, self.value()?);
                let start = cells.bytes.len();
                self.text(&mut cells.bytes)?;
                let text = start..cells.bytes.len();
                if let Some(&Some(place)) = places.get(offered as usize) {
                    cells.entries.push(Entry { place, text, value, lost_fraction, doubt: None });
                }
            }
            value.map(Some).ok_or_else(|| io::ErrorKind::InvalidData.into())
        };
        read().map_err(failure)
    }

    fn bytes<const N: usize>(&mut self) -> io::Result<[u8; N]> {
        let mut bytes = [0; N];
        self.0.read_exact(&mut bytes).map(|()| bytes)
    }

    fn number(&mut self) -> io::Result<u64> {
        match self.bytes()? {
            [u8::MAX] => self.bytes().map(u64::from_le_bytes),
            [small] => Ok(small.into()),
        }
    }

    fn text(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        let start = out.len();
        out.resize(start + self.number()? as usize, 0);
        self.0.read_exact(&mut out[start..])
    }

    fn value(&mut self) -> io::Result<(Option<Value>, bool)> {
        let [tag] = self.bytes()?;
        let Some(kind) = usize::from(tag & 3).checked_sub(1) else { return Ok((None, false)) };
        let value = Value::from_ordinal(TYPES[kind], u64::from_le_bytes(self.bytes()?));
        Ok((Some(value), tag & LOST_FRACTION != 0))
    }
}

fn put(out: &mut Vec<u8>, number: u64) {
    out.push(number.min(u8::MAX.into()) as u8);
    if number >= u8::MAX.into() {
        out.extend(number.to_le_bytes());
    }
}

fn put_text(out: &mut Vec<u8>, text: &[u8]) {
    put(out, text.len() as u64);
    out.extend_from_slice(text);
}

fn put_value(out: &mut Vec<u8>, value: Option<Value>, flags: u8) {
    let kind = value.and_then(|value| TYPES.iter().position(|own| *own == value.value_type()));
    out.push(kind.map_or(0, |kind| kind as u8 + 1) | flags);
    out.extend(value.into_iter().flat_map(|value| value.ordinal().to_le_bytes()));
}

fn failure(error: io::Error) -> Error {
    let cause =
        format!("cannot hold the rows in a temporary file while columns are typed: {error}");
    Error::new(ErrorCode::Io, cause).caused_by(error)
}
