//! Part files, places in them, and the checksum that ties each block or page to its place.

use super::bytes::{Cursor, push_string, push_varint};
use super::{MAX_UNIT_BYTES, corrupt, ensure};
use crate::Result;
use crate::error::ErrorExt;
use std::fmt;
use xxhash_rust::xxh64::xxh64;

/// The length of the checksum that ends every block and page, and the entry file.
pub const CHECKSUM_BYTES: usize = 8;

/// A file name's extension: one to eight lower-case letters or digits, so that no name that an
/// index gives can lead out of its folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Extension([u8; 8]);

impl Extension {
    /// The default, which hosts serve as opaque bytes.
    pub const BIN: Self = Self(*b"bin\0\0\0\0\0");

    /// The extension, if `text` is one.
    pub fn new(text: &[u8]) -> Option<Self> {
        let mut padded = [0; 8];
        padded.get_mut(..text.len())?.copy_from_slice(text);
        let is_plain = text.iter().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
        (is_plain && !text.is_empty()).then_some(Self(padded))
    }

    /// The extension, without a dot.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }
}

/// An immutable file of blocks or pages. It displays as its file name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Part {
    /// A hash of its content.
    pub id: [u8; 16],
    /// Its length in bytes.
    pub length: u64,
    /// The extension of its name.
    pub extension: Extension,
}

impl Part {
    /// Checks the length of a file that has its name.
    pub fn check_length(&self, length: u64) -> Result<()> {
        match length == self.length {
            true => Ok(()),
            false => {
                Err(corrupt(&format!("it has {length} bytes in place of {}", self.length))
                    .within(self))
            }
        }
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(&self.id);
        push_varint(out, self.length);
        push_string(out, self.extension.as_str().as_bytes());
    }

    pub(super) fn read(cursor: &mut Cursor) -> Result<Self> {
        let mut id = [0; 16];
        id.copy_from_slice(cursor.take(16)?);
        let length = cursor.varint()?;
        ensure(length < 1 << 53, "a part is too long")?;
        let extension = Extension::new(cursor.string()?);
        Ok(Self {
            id,
            length,
            extension: extension.ok_or_else(|| corrupt("a part has a bad name"))?,
        })
    }
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.id.iter().try_for_each(|byte| write!(formatter, "{byte:02x}"))?;
        write!(formatter, ".{}", self.extension.as_str())
    }
}

/// Where a block or page lies, its checksum included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    /// The file.
    pub part: Part,
    /// The offset of the first byte.
    pub offset: u64,
    /// The length in bytes.
    pub length: u32,
}

impl Location {
    pub(super) fn new(part: Part, offset: u64, length: u64) -> Result<Self> {
        let fits = offset.checked_add(length).is_some_and(|end| end <= part.length);
        let is_sound = (CHECKSUM_BYTES as u64..=MAX_UNIT_BYTES as u64).contains(&length);
        ensure(fits && is_sound, "a block or page lies outside its part")?;
        Ok(Self { part, offset, length: length as u32 })
    }

    /// The offset after the last byte.
    pub fn end(&self) -> u64 {
        self.offset + u64::from(self.length)
    }

    /// Checks the bytes that were read from here, and returns them without their checksum.
    pub fn check<'a>(&self, bytes: &'a [u8]) -> Result<&'a [u8]> {
        let sound = bytes.split_last_chunk().filter(|(payload, sum)| {
            bytes.len() == self.length as usize
                && **sum == checksum(&self.part, self.offset, digest(payload))
        });
        let failure = || corrupt("the checksum does not match").within(self);
        sound.map(|(payload, _)| payload).ok_or_else(failure)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}, bytes {}-{}", self.part, self.offset, self.end() - 1)
    }
}

/// The hash of a block or page that goes into its checksum.
pub fn digest(payload: &[u8]) -> u64 {
    xxh64(payload, 0)
}

/// Sound bytes from another offset or another part do not have this checksum.
pub fn checksum(part: &Part, offset: u64, digest: u64) -> [u8; CHECKSUM_BYTES] {
    let mut place = [0; 24];
    place[..16].copy_from_slice(&part.id);
    place[16..].copy_from_slice(&offset.to_le_bytes());
    xxh64(&place, digest).to_le_bytes()
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub fn location(offset: u64, length: u32) -> Location {
        let part = Part { id: [7; 16], length: 1000, extension: Extension::BIN };
        Location { part, offset, length }
    }

    #[test]
    fn a_part_has_these_bytes_and_this_name() {
        let (part, mut out) = (location(0, 8).part, Vec::new());
        part.write(&mut out);
        assert_eq!(out, [&[7; 16][..], b"\xe8\x07\x03bin"].concat());
        assert_eq!(part.to_string(), "07".repeat(16) + ".bin");
    }

    #[test]
    fn a_unit_is_sound_only_in_its_place() {
        let unit = [&b"keys"[..], &checksum(&location(0, 12).part, 40, digest(b"keys"))].concat();
        assert_eq!(location(40, 12).check(&unit).unwrap(), b"keys");
        assert!(location(41, 12).check(&unit).is_err());
    }
}
