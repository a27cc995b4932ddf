//! The members of a tar archive, from its headers.

use std::cell::Cell;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};

use rscas_core::internal::ErrorExt;
use rscas_core::progress::Progress;
use rscas_core::{Error, ErrorCode, Result};
use tar::{Archive, Entry, EntryType};
use xxhash_rust::xxh64::xxh64;

use super::facts::{FileFacts, FileRows};
use crate::input::Input;
use crate::labels::tidied;
use crate::refusal::{damaged, expansion_limit, read_error};
use crate::worker::Worker;

/// For all the headers of one member, which hold its long name and its attributes.
const MAX_HEADER_BYTES: u64 = 4 << 20;
/// Any compressed archive may hold this much, since a few files of zeros are no harm.
const FREE_BYTES: u64 = 1 << 30;

enum Medium {
    /// A file whose members can be stepped over, and its length.
    Plain(BufReader<File>, u64, Progress),
    Stream(Box<dyn BufRead>),
}

/// What the parser reads from. It alone would take a name of any length, and a missing end.
struct Tape<'a> {
    medium: Medium,
    position: u64,
    limit: u64,
    header_bytes: &'a Cell<u64>,
}

impl Read for Tape<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.header_bytes.get() > MAX_HEADER_BYTES {
            return Err(io::Error::other("the headers of a member pass the limit of 4 MiB"));
        }
        let count = match &mut self.medium {
            Medium::Plain(file, _, progress) => {
                file.read(buffer).inspect(|&count| progress.advance(count as u64))?
            }
            Medium::Stream(stream) => stream.read(buffer)?,
        };
        self.header_bytes.set(self.header_bytes.get() + count as u64);
        self.position += count as u64;
        if count == 0 && !buffer.is_empty() {
            Err(io::ErrorKind::UnexpectedEof.into())
        } else {
            Ok(count)
        }
    }
}

impl Seek for Tape<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let SeekFrom::Current(step @ 0..) = to else {
            return Err(io::ErrorKind::Unsupported.into());
        };
        self.position = self.position.saturating_add(step as u64);
        let is_whole = match &mut self.medium {
            _ if self.position > self.limit => return Err(io::ErrorKind::FileTooLarge.into()),
            Medium::Plain(_, length, _) if self.position > *length => false,
            Medium::Plain(file, _, progress) => {
                progress.advance(step as u64);
                file.seek_relative(step).map(|()| true)?
            }
            Medium::Stream(stream) => {
                io::copy(&mut stream.take(step as u64), &mut io::sink())? == step as u64
            }
        };
        if is_whole { Ok(self.position) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
    }
}

pub(crate) fn read(
    rows: &mut FileRows,
    input: Input,
    progress: &Progress,
    worker: &mut Worker,
) -> Result<()> {
    let source = rows.source;
    let (medium, limit) = match (source.stored_bytes, input.is_compressed) {
        (Some(length), false) => {
            let file = BufReader::new(File::open(&source.path).map_err(read_error)?);
            (Medium::Plain(file, length, progress.clone()), u64::MAX)
        }
        (stored, _) => {
            let limit = stored.map_or(u64::MAX, |stored| expansion_limit(stored, FREE_BYTES));
            (Medium::Stream(Box::new(input.into_reader())), limit)
        }
    };
    let header_bytes = Cell::new(0);
    let mut archive =
        Archive::new(Tape { medium, position: 0, limit, header_bytes: &header_bytes });
    // A hard link has the size of an earlier member.
    let mut sizes = HashMap::new();
    let hash = |path: &[u8]| xxh64(&tidied(path), 0);
    for entry in archive.entries_with_seek().map_err(failure)? {
        let mut entry = entry.map_err(failure)?;
        let kind = entry.header().entry_type();
        if kind.is_pax_global_extensions() {
            header_bytes.set(0);
            continue;
        }
        let (path, mut facts) = described(&mut entry).map_err(failure)?;
        header_bytes.set(0);
        let linked = entry.link_name_bytes().and_then(|target| sizes.get(&hash(&target)).copied());
        match (kind, linked) {
            (EntryType::Link, Some(size)) => facts.size = size,
            (EntryType::Regular | EntryType::Continuous | EntryType::GNUSparse, _)
                if !path.ends_with(b"/") => {}
            // The last two are GNU's list of a folder, and its name for a volume.
            _ if kind.is_dir() || path.ends_with(b"/") || b"DV".contains(&kind.as_byte()) => {
                continue;
            }
            _ => {
                rows.pass_over();
                continue;
            }
        }
        sizes.insert(hash(&path), facts.size);
        rows.push_member(&path, &facts, 0, worker)?;
    }
    if has_more(archive.into_inner()).map_err(failure)? {
        worker.ledger.note(source, "passed over what follows the end of the archive, as tar does; give joined archives one by one");
    }
    Ok(())
}

fn described(entry: &mut Entry<impl Read>) -> io::Result<(Vec<u8>, FileFacts)> {
    let mut path = entry.path_bytes().into_owned();
    // A time before 1970 is stored as its two's complement.
    let modified = entry.header().mtime().ok().map(|seconds| (seconds as i64, false));
    let mut facts = FileFacts { size: entry.size(), modified };
    for extension in entry.pax_extensions()?.into_iter().flatten().flatten() {
        let text = extension.value().unwrap_or_default();
        match extension.key_bytes() {
            b"mtime" => {
                let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
                let has_fraction = fraction.contains(|digit| digit != '0');
                let earlier = i64::from(has_fraction && whole.starts_with('-'));
                facts.modified = whole
                    .parse::<i64>()
                    .ok()
                    .map(|own| (own.saturating_sub(earlier), has_fraction));
            }
            b"GNU.sparse.name" => path = extension.value_bytes().to_vec(),
            b"GNU.sparse.size" | b"GNU.sparse.realsize" => {
                facts.size = text.parse().map_err(io::Error::other)?
            }
            _ => {}
        }
    }
    Ok((path, facts))
}

/// Reads to the end, where a compressed stream has its checksum.
fn has_more(Tape { medium, position, limit, .. }: Tape) -> io::Result<bool> {
    let mut rest: Box<dyn BufRead> = match medium {
        Medium::Plain(file, ..) => Box::new(file),
        Medium::Stream(stream) => stream,
    };
    let (mut position, mut has_more) = (position, false);
    while let bytes @ [_, ..] = rest.fill_buf()? {
        has_more |= bytes.iter().any(|&byte| byte != 0);
        let length = bytes.len();
        rest.consume(length);
        position += length as u64;
        if position > limit {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
    }
    Ok(has_more)
}

fn failure(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::FileTooLarge => Error::new(
            ErrorCode::Io,
            "it expands past the limit of 1 GiB and 200 times its size; if you trust it, pipe it \
             in and give - as the source",
        ),
        io::ErrorKind::UnexpectedEof => damaged("archive", "it is cut short"),
        _ => damaged("archive", error),
    }
}
