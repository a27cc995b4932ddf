//! Writes blocks or pages into part files.
//!
//! A part is named by its content, and each checksum in it depends on that name. So the checksums
//! are filled in, and the locations known, only when the part is complete.

use super::Folder;
use super::folder::NewFile;
use crate::Result;
use crate::layout::Layout;
use rscas_core::format::{CHECKSUM_BYTES, Location, Part, checksum, digest};
use sha2::{Digest, Sha256};

const BUFFER_BYTES: usize = 1 << 20;

struct OpenPart<'a> {
    file: NewFile<'a>,
    hash: Sha256,
    /// What has not been written to the file, and where it goes.
    buffer: Vec<u8>,
    buffer_offset: u64,
    /// The offset, checksum's offset and digest of each unit.
    units: Vec<(u64, u64, u64)>,
}

impl OpenPart<'_> {
    fn length(&self) -> u64 {
        self.buffer_offset + self.buffer.len() as u64
    }
}

pub(crate) struct PartWriter<'a> {
    folder: &'a Folder,
    layout: Layout,
    buffer_bytes: usize,
    open: Option<OpenPart<'a>>,
    /// Those of the units in the parts that are complete.
    locations: Vec<Location>,
}

impl<'a> PartWriter<'a> {
    pub fn new(folder: &'a Folder, layout: &Layout) -> Self {
        Self {
            folder,
            layout: *layout,
            buffer_bytes: BUFFER_BYTES,
            open: None,
            locations: Vec::new(),
        }
    }

    /// The same with a small buffer, for when many are open at once.
    pub fn frugal(folder: &'a Folder, layout: &Layout) -> Self {
        Self { buffer_bytes: BUFFER_BYTES / 16, ..Self::new(folder, layout) }
    }

    /// Writes a file of one unit.
    pub fn single(folder: &'a Folder, layout: &Layout, payload: &[u8]) -> Result<Location> {
        let mut parts = Self::new(folder, layout);
        parts.append(payload)?;
        Ok(parts.finish()?[0])
    }

    /// Adds a unit.
    pub fn append(&mut self, payload: &[u8]) -> Result<()> {
        let length = (payload.len() + CHECKSUM_BYTES) as u64;
        if self.open.as_ref().is_some_and(|open| open.length() + length > self.layout.part_bytes) {
            self.close()?;
        }
        let open = match self.open.take() {
            Some(open) => open,
            None => OpenPart {
                file: self.folder.create_file()?,
                hash: Sha256::new(),
                buffer: Vec::new(),
                buffer_offset: 0,
                units: Vec::new(),
            },
        };
        let open = self.open.insert(open);
        if open.buffer.len() >= self.buffer_bytes {
            open.file.write_at(open.buffer_offset, &open.buffer)?;
            open.buffer_offset = open.length();
            open.buffer.clear();
        }
        let (offset, start) = (open.length(), open.buffer.len());
        open.buffer.extend_from_slice(payload);
        open.buffer.extend([0; CHECKSUM_BYTES]);
        open.hash.update(&open.buffer[start..]);
        open.units.push((offset, offset + payload.len() as u64, digest(payload)));
        Ok(())
    }

    /// Completes the part that is open.
    pub fn close(&mut self) -> Result<()> {
        let Some(mut open) = self.open.take() else { return Ok(()) };
        let mut part =
            Part { id: [0; 16], length: open.length(), extension: self.layout.extension };
        part.id.copy_from_slice(&open.hash.finalize()[..16]);
        for (offset, at, digest) in open.units {
            let sum = checksum(&part, offset, digest);
            self.locations.push(Location {
                part,
                offset,
                length: (at - offset) as u32 + CHECKSUM_BYTES as u32,
            });
            match at.checked_sub(open.buffer_offset) {
                Some(within) => open.buffer[within as usize..][..sum.len()].copy_from_slice(&sum),
                None => open.file.write_at(at, &sum)?,
            }
        }
        open.file.write_at(open.buffer_offset, &open.buffer)?;
        open.file.keep_as(&part.to_string())
    }

    /// Takes the locations that are known by now.
    pub fn take_located(&mut self) -> Vec<Location> {
        std::mem::take(&mut self.locations)
    }

    /// The location of each unit that has not been taken, in the order in which they were added.
    pub fn finish(mut self) -> Result<Vec<Location>> {
        self.close().map(|()| self.locations)
    }
}
