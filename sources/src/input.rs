//! Opens a file or standard input as a stream of UTF-8, whatever its compression and encoding.
//!
//! Both are known by content, not by name. Readers look ahead in `buffer` before they consume.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};
use std::path::Path;

use rscas_core::progress::Progress;

use crate::encoding::{TextEncoding, Transcoder};
use crate::list::{Source, uncompressed_name};
use crate::refusal::{bad_input, read_error};
use crate::report::SourceContext;
use crate::stop::Stoppable;
use rscas_core::Result;

/// How far readers look ahead to learn a file's kind, layout and spelling.
pub(super) const HEAD_BYTES: usize = 1 << 20;
const STEP_BYTES: usize = 64 << 10;

/// Formats that people hand over in good faith, and what to do about each.
const FOREIGN_FORMATS: [(&[u8], &str); 8] = [
    (
        b"\xd0\xcf\x11\xe0",
        "an old or encrypted Office file; save it as xlsx with no password, or save the sheet as CSV",
    ),
    (b"SQLite format 3\0", "an SQLite database; export the table with `sqlite3 -header -csv`"),
    (b"%PDF-", "a PDF file, not a table; export the data behind it as CSV"),
    (b"7z\xbc\xaf\x27\x1c", "a 7z archive; unpack it, and give the folder"),
    (b"Rar!\x1a\x07", "a RAR archive; unpack it, and give the folder"),
    (
        b"\x04\x22\x4d\x18",
        "compressed with LZ4; pipe it through `lz4 -dc`, and give - as the source",
    ),
    (b"ARROW1\0\0", "an Arrow or Feather file; save it as Parquet"),
    (b"PARE\x15", "an encrypted Parquet file; save it without encryption"),
];
/// Enough for the first header of a tar archive.
const SNIFF_BYTES: usize = 512;
/// Twice what `xz -9` needs.
const MAX_XZ_KIB: u32 = 160 << 10;

/// A format that is not text.
pub(super) enum Container {
    Tar,
    Zip,
    Parquet,
}

/// A stream with a look-ahead buffer.
pub(super) struct Input {
    /// Read from the stream, and not yet consumed.
    pub(super) buffer: Vec<u8>,
    /// Whether `buffer` holds all that is left.
    pub(super) ended: bool,
    /// Whether to settle for what has arrived, instead of waiting for a full buffer.
    pub(super) eager: bool,
    /// What the stream was decoded from.
    pub(super) encoding: TextEncoding,
    pub(super) is_compressed: bool,
    rest: Box<dyn Read + Send>,
}

/// A stream whose bytes count as progress.
struct Counted(Box<dyn Read + Send>, Progress);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&length| self.1.advance(length as u64))
    }
}

impl Input {
    /// Opens `path`, or standard input for `-`. Progress advances by the bytes as stored.
    pub(super) fn open(path: &Path, context: &SourceContext) -> Result<Self> {
        let (path, SourceContext { eager, progress, stop, .. }) = (path.to_owned(), context);
        let open = move || -> io::Result<Box<dyn Read + Send>> {
            Ok(if path == Path::new("-") {
                Box::new(io::stdin())
            } else {
                Box::new(File::open(path)?)
            })
        };
        let stored = match eager {
            true => Box::new(Stoppable::new(open, stop)),
            false => open().map_err(read_error)?,
        };
        Self::new(Counted(stored, progress.clone()), *eager).decompressed()
    }

    pub(super) fn new(stream: impl Read + Send + 'static, eager: bool) -> Self {
        let encoding = TextEncoding::Text(encoding_rs::UTF_8);
        Self {
            buffer: Vec::new(),
            ended: false,
            eager,
            encoding,
            is_compressed: false,
            rest: Box::new(stream),
        }
    }

    fn decompressed(mut self) -> Result<Self> {
        self.look_ahead(SNIFF_BYTES)?;
        let eager = self.eager;
        let mut inner = match self.buffer[..] {
            [0x1f, 0x8b, ..] => {
                Self::new(flate2::bufread::MultiGzDecoder::new(self.into_reader()), eager)
            }
            // The second is a skippable frame, with which pzstd begins.
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
                let decoder = zstd::Decoder::with_buffer(self.into_reader());
                Self::new(decoder.map_err(read_error)?, eager)
            }
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Self::new(
                lzma_rust2::XzReader::new_mem_limit(self.into_reader(), true, MAX_XZ_KIB),
                eager,
            ),
            // A block, or the end of an empty stream.
            [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..]
            | [b'B', b'Z', b'h', b'1'..=b'9', 0x17, 0x72, ..] => {
                Self::new(bzip2::bufread::MultiBzDecoder::new(self.into_reader()), eager)
            }
            _ => return Ok(self),
        };
        inner.look_ahead(SNIFF_BYTES)?;
        Ok(Self { is_compressed: true, ..inner })
    }

    pub(super) fn container(&self, path: &Path) -> Option<Container> {
        let head = &self.buffer;
        // The oldest tar archives, and empty ones, have no mark.
        let is_named_tar = || {
            uncompressed_name(path).extension().is_some_and(|own| own == "tar") && head.contains(&0)
        };
        if head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06") {
            Some(Container::Zip)
        } else if head.get(257..263).is_some_and(|mark| mark.starts_with(b"ustar"))
            && head[..257].contains(&0)
            || is_named_tar()
        {
            Some(Container::Tar)
        } else {
            head.strip_prefix(b"PAR1")
                .is_some_and(|rest| {
                    rest.first().is_none_or(|&byte| byte < b' ' && !b"\t\r\n".contains(&byte))
                })
                .then_some(Container::Parquet)
        }
    }

    /// For a format that is read from its end. What a pipe brings is put in a nameless file.
    pub(super) fn into_file(self, source: &Source, context: &SourceContext) -> Result<File> {
        if self.is_compressed {
            return Err(bad_input(
                "this is Parquet, a workbook or a zip archive that has been compressed once more; unpack it first",
            ));
        }
        if source.stored_bytes.is_some() {
            return File::open(&source.path).map_err(read_error);
        }
        let beside = context.skip_folder.as_ref().and_then(|own| tempfile::tempfile_in(own).ok());
        let mut file = beside.map_or_else(tempfile::tempfile, Ok).map_err(read_error)?;
        io::copy(&mut self.into_reader(), &mut file).map_err(read_error)?;
        Ok(file)
    }

    /// The same stream as UTF-8.
    pub(super) fn decoded(mut self, asked: Option<TextEncoding>) -> Result<Self> {
        let foreign = FOREIGN_FORMATS.iter().find(|(magic, _)| self.buffer.starts_with(magic));
        if let Some((_, advice)) = foreign {
            return Err(bad_input(format!("this is {advice}")));
        }
        let (encoding, mark_length) = TextEncoding::of(&self.buffer, asked)?;
        self.buffer.drain(..mark_length);
        let eager = self.eager;
        let decoded = match encoding {
            TextEncoding::Text(other) if other != encoding_rs::UTF_8 => {
                Self::new(Transcoder::new(self.into_reader(), other), eager)
            }
            _ => self,
        };
        Ok(Self { encoding, ..decoded })
    }

    /// Fills `buffer` to `length` bytes, or to the end; if eager, only until it holds a line.
    pub(super) fn look_ahead(&mut self, length: usize) -> Result<()> {
        while !self.ended && self.buffer.len() < length {
            if self.eager && self.buffer.contains(&b'\n') {
                break;
            }
            self.read_more(length - self.buffer.len())?;
        }
        Ok(())
    }

    /// Adds `length` bytes to `buffer`, or all that is left; if eager, whatever has arrived.
    pub(super) fn read_more(&mut self, length: usize) -> Result<()> {
        let mut filled = self.buffer.len();
        self.buffer.resize(filled + if self.eager { STEP_BYTES } else { length }, 0);
        while !self.ended && filled < self.buffer.len() {
            match self.rest.read(&mut self.buffer[filled..]) {
                Ok(count) => {
                    filled += count;
                    self.ended = count == 0;
                    if self.eager {
                        break;
                    }
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(read_error(error)),
            }
        }
        self.buffer.truncate(filled);
        Ok(())
    }

    /// All that is left, the look-ahead included.
    pub(super) fn into_reader(self) -> BufReader<impl Read + Send + use<>> {
        // A terminal that has ended its input once would wait for more.
        let rest = self.rest.take(if self.ended { 0 } else { u64::MAX });
        BufReader::with_capacity(STEP_BYTES, Cursor::new(self.buffer).chain(rest))
    }
}
