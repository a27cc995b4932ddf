//! Varints, strings and columns: what blocks, pages and the entry file are made of.

use super::inflate::inflate;
use super::{corrupt, ensure};
use crate::error::ErrorExt;
use crate::{Error, ErrorCode, Result};
use std::borrow::Cow;
use std::ops::Range;

const STORED: u8 = 0;
const DEFLATE: u8 = 1;

/// Makes raw DEFLATE streams. Only writers need one, so the core does not carry it.
pub trait Compress {
    /// The compressed bytes, or `None` to store `bytes` as they are.
    fn deflate(&mut self, bytes: &[u8]) -> Option<&[u8]>;
}

/// Appends an unsigned LEB128 number.
#[inline]
pub fn push_varint(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

/// Appends `number - base`, wrapping, so that a small step either way is short.
pub(super) fn push_step(out: &mut Vec<u8>, base: u64, number: u64) {
    let step = number.wrapping_sub(base) as i64;
    push_varint(out, ((step << 1) ^ (step >> 63)) as u64);
}

pub(super) fn push_string(out: &mut Vec<u8>, bytes: &[u8]) {
    push_varint(out, bytes.len() as u64);
    out.extend_from_slice(bytes);
}

/// Appends a column, compressed if there is a compressor and that saves anything.
pub(super) fn push_column(out: &mut Vec<u8>, bytes: &[u8], compress: Option<&mut dyn Compress>) {
    match compress.and_then(|c| c.deflate(bytes)).filter(|packed| packed.len() + 3 < bytes.len()) {
        Some(packed) => {
            out.push(DEFLATE);
            push_varint(out, bytes.len() as u64);
            push_string(out, packed);
        }
        None => {
            out.push(STORED);
            push_string(out, bytes);
        }
    }
}

/// Where a column lies in its block or page.
#[derive(Clone, Default)]
pub(super) struct Column {
    stored: Range<usize>,
    is_compressed: bool,
    pub length: usize,
}

impl Column {
    /// Reads the `N` columns of `unit` at which `cursor` stands. They take their length from `room`.
    pub fn locate<const N: usize>(
        unit: &[u8],
        cursor: &mut Cursor,
        room: &mut usize,
    ) -> Result<[Self; N]> {
        let mut columns = std::array::from_fn(|_| Self::default());
        Self::locate_each(&mut columns, unit, cursor, room).map(|()| columns)
    }

    fn locate_each(
        columns: &mut [Self],
        unit: &[u8],
        cursor: &mut Cursor,
        room: &mut usize,
    ) -> Result<()> {
        for column in columns {
            let length = match cursor.byte()? {
                STORED => None,
                DEFLATE => Some(cursor.count(*room)?),
                other => {
                    let cause = format!("it uses codec {other}; upgrade rscas to read it");
                    return Err(Error::new(ErrorCode::NewerFormat, cause));
                }
            };
            let stored = cursor.string()?.len();
            let end = unit.len() - cursor.remaining();
            *column = Self {
                stored: end - stored..end,
                is_compressed: length.is_some(),
                length: length.unwrap_or(stored),
            };
            *room = room.checked_sub(column.length).ok_or_else(|| corrupt("it is too large"))?;
        }
        Ok(())
    }

    pub fn read<'a>(&self, unit: &'a [u8]) -> Result<Cow<'a, [u8]>> {
        let stored = &unit[self.stored.clone()];
        if !self.is_compressed {
            return Ok(Cow::Borrowed(stored));
        }
        let mut bytes = vec![0; self.length];
        ensure(inflate(stored, &mut bytes), "a column does not decompress")?;
        Ok(Cow::Owned(bytes))
    }
}

/// Reads from the front of a slice, with an error in place of any read past its end.
pub struct Cursor<'a>(pub &'a [u8]);

impl<'a> Cursor<'a> {
    /// How many bytes are left.
    pub fn remaining(&self) -> usize {
        self.0.len()
    }

    /// The next `length` bytes.
    #[inline]
    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        let (taken, rest) = self.0.split_at_checked(length).ok_or_else(ends_early)?;
        self.0 = rest;
        Ok(taken)
    }

    /// The next byte.
    #[inline]
    pub fn byte(&mut self) -> Result<u8> {
        let (&byte, rest) = self.0.split_first().ok_or_else(ends_early)?;
        self.0 = rest;
        Ok(byte)
    }

    /// The next unsigned LEB128 number.
    #[inline]
    pub fn varint(&mut self) -> Result<u64> {
        match *self.0 {
            [byte @ ..0x80, ref rest @ ..] => {
                self.0 = rest;
                Ok(byte.into())
            }
            _ => self.long_varint(),
        }
    }

    #[inline]
    fn long_varint(&mut self) -> Result<u64> {
        let (mut number, mut shift) = (0, 0);
        loop {
            let byte = self.byte()?;
            if shift == 63 && byte > 1 {
                return Err(corrupt("a number has over 64 bits"));
            }
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
            shift += 7;
        }
    }

    /// The next number, which may be at most `most`.
    #[inline]
    pub fn count(&mut self, most: usize) -> Result<usize> {
        let number = self.varint()?;
        ensure(number <= most as u64, "a count or length is out of range")?;
        Ok(number as usize)
    }

    /// The next length, and that many bytes.
    #[inline]
    pub fn string(&mut self) -> Result<&'a [u8]> {
        let length = self.count(self.remaining())?;
        self.take(length)
    }

    #[inline]
    pub(super) fn step(&mut self, base: u64) -> Result<u64> {
        let zigzag = self.varint()?;
        Ok(base.wrapping_add((zigzag >> 1) ^ (zigzag & 1).wrapping_neg()))
    }

    pub(super) fn finish(&self) -> Result<()> {
        ensure(self.0.is_empty(), "bytes are left over")
    }
}

#[cold]
fn ends_early() -> Error {
    corrupt("it ends too early")
}

/// Stores every column as it is, so that tests can spell out the bytes.
#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub struct Stored;

    impl Compress for Stored {
        fn deflate(&mut self, _: &[u8]) -> Option<&[u8]> {
            None
        }
    }

    #[test]
    fn numbers_and_strings_have_these_bytes() {
        let mut out = Vec::new();
        [0, 127, 128, 300].into_iter().for_each(|number| push_varint(&mut out, number));
        [(5, 5), (5, 4), (5, 6), (0, u64::MAX)]
            .into_iter()
            .for_each(|(a, b)| push_step(&mut out, a, b));
        push_string(&mut out, b"ab");
        assert_eq!(out, b"\x00\x7f\x80\x01\xac\x02\x00\x01\x02\x01\x02ab");
    }

    #[test]
    fn a_number_has_at_most_64_bits() {
        let ending_in = |last: u8| Cursor(&[&[0xff; 9][..], &[last]].concat()).varint().ok();
        assert_eq!([ending_in(1), ending_in(2)], [Some(u64::MAX), None]);
    }
}
