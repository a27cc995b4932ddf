//! A file that several threads read at once, and that refuses a page too large to unpack.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use parquet::errors::{ParquetError, Result};
use parquet::file::reader::{ChunkReader, Length};
use rscas_core::sync::lock;

/// Writers aim at one megabyte, and DuckDB at up to a hundred.
const MAX_PAGE_BYTES: u64 = 256 << 20;

#[derive(Clone)]
pub(super) struct SharedFile {
    file: Arc<Mutex<File>>,
    length: u64,
    position: u64,
    /// Whether each stream starts at the header of a page, as it does once the footer is read.
    pub(super) reads_pages: bool,
}

impl SharedFile {
    pub(super) fn new(file: File) -> io::Result<Self> {
        let length = file.metadata()?.len();
        Ok(Self { file: Arc::new(Mutex::new(file)), length, position: 0, reads_pages: false })
    }

    fn at(&self, position: u64) -> Self {
        Self { position, ..self.clone() }
    }
}

impl Read for SharedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = lock(&self.file);
        file.seek(SeekFrom::Start(self.position))?;
        file.read(buffer).inspect(|&count| self.position += count as u64)
    }
}

impl Length for SharedFile {
    fn len(&self) -> u64 {
        self.length
    }
}

impl ChunkReader for SharedFile {
    type T = BufReader<Self>;

    fn get_read(&self, start: u64) -> Result<Self::T> {
        let mut stream = BufReader::with_capacity(1024, self.at(start));
        if self.reads_pages && unpacked_size(io::BufRead::fill_buf(&mut stream)?) > MAX_PAGE_BYTES {
            return Err(ParquetError::General(
                "a page expands past the limit of 256 MiB".to_owned(),
            ));
        }
        Ok(stream)
    }

    fn get_bytes(&self, start: u64, length: usize) -> Result<Bytes> {
        if start.saturating_add(length as u64) > self.length {
            return Err(ParquetError::EOF("a part lies past the end of the file".to_owned()));
        }
        let mut bytes = vec![0; length];
        self.at(start).read_exact(&mut bytes)?;
        Ok(bytes.into())
    }
}

/// A page's header starts with two integers in Thrift's compact form: its kind, and this size. The
/// parser would make room for whatever that says.
fn unpacked_size(header: &[u8]) -> u64 {
    let [0x15, _, 0x15, rest @ ..] = header else { return 0 };
    let length = rest
        .iter()
        .take(5)
        .position(|byte| byte & 0x80 == 0)
        .map_or(rest.len().min(5), |last| last + 1);
    rest[..length].iter().rev().fold(0, |size, byte| size << 7 | u64::from(byte & 0x7f)) >> 1
}
