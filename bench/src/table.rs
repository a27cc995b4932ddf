//! Reads and writes plain tables, with none of the code under test.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub const HEADER: &[u8] = b"path\tvalue\tref\n";

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub path: &'a [u8],
    pub value: i64,
    pub reference: &'a [u8],
}

impl<'a> Row<'a> {
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        let line = line.strip_suffix(b"\n").unwrap_or(line);
        let mut tabs = memchr::memchr_iter(b'\t', line);
        let (first, second) = (tabs.next()?, tabs.next()?);
        let value = std::str::from_utf8(&line[first + 1..second]).ok()?.parse().ok()?;
        Some(Self { path: &line[..first], value, reference: &line[second + 1..] })
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut digits = itoa::Buffer::new();
        [self.path, b"\t", digits.format(self.value).as_bytes(), b"\t", self.reference, b"\n"]
            .iter()
            .try_for_each(|piece| out.write_all(piece))
    }

    pub fn line(&self) -> Vec<u8> {
        let mut line = Vec::with_capacity(self.path.len() + self.reference.len() + 16);
        // Writing to a vector cannot fail.
        let _ = self.write(&mut line);
        line
    }
}

pub fn open(table: &Path) -> Result<impl BufRead + Seek + use<>> {
    let file = File::open(table).with_context(|| format!("cannot open {}", table.display()))?;
    Ok(BufReader::with_capacity(1 << 20, file))
}

pub fn visit(mut table: impl BufRead, mut take: impl FnMut(Row)) -> Result<()> {
    let mut line = Vec::new();
    table.skip_until(b'\n')?;
    for number in 2u64.. {
        line.clear();
        if table.read_until(b'\n', &mut line)? == 0 {
            break;
        }
        take(Row::parse(&line).with_context(|| {
            format!("line {number} is not a path, an integer and a reference between tabs")
        })?);
    }
    Ok(())
}

/// Visits each row that follows a line end within `bytes`, with its offset.
pub fn visit_part(table: &Path, bytes: Range<u64>, mut take: impl FnMut(u64, Row)) -> Result<()> {
    let (mut file, mut line) = (open(table)?, Vec::new());
    let mut offset = file.seek(SeekFrom::Start(bytes.start))? + file.skip_until(b'\n')? as u64;
    while offset <= bytes.end && file.read_until(b'\n', &mut line)? > 0 {
        let place = || format!("{} has no row at byte {offset}", table.display());
        take(offset, Row::parse(&line).with_context(place)?);
        offset += line.len() as u64;
        line.clear();
    }
    Ok(())
}

pub fn visit_all(tables: &[PathBuf], mut take: impl FnMut(Row)) -> Result<()> {
    tables.iter().try_for_each(|table| {
        visit(open(table)?, &mut take).with_context(|| table.display().to_string())
    })
}
