//! The entry file: the one file of an index that is ever replaced, and the top of every directory.

use super::bytes::{Cursor, push_string, push_varint};
use super::{Level, Location, Part, Role, Structure, StructureKind, corrupt, digest, ensure};
use crate::column::{ColumnSet, MAX_COLUMNS};
use crate::error::ErrorExt;
use crate::key::quoted;
use crate::{Column, ColumnType, Error, ErrorCode, Result, ValueType};

/// The name of the entry file in an index's folder.
pub const ENTRY_FILE: &str = "index.rscas";
/// The newest format that this version reads, and the one that it writes unless told.
pub const FORMAT_VERSION: u32 = 2;
/// The longest entry file that is read.
pub const MAX_ENTRY_BYTES: usize = 1 << 20;

const MAGIC: &[u8; 8] = b"\x89RSCAS\r\n";
const MAX_LEVELS: usize = 128;
const MAX_STRUCTURES: usize = 16;
/// From format 2, a flag on each structure: a reader that does not know it may pass over it.
const OPTIONAL: u8 = 0;
const REQUIRED: u8 = 1;
/// The kind of the structure that [`Entry::takedowns`] is.
const TAKEDOWNS: u8 = 1;
/// The kind of the structure that [`Entry::columns`] is.
const COLUMNS: u8 = 2;
/// Bounds the memory of an entry's decoded pages.
const MAX_ROOTS_BYTES: usize = 64 << 20;
const VALUE_TYPES: [ValueType; 3] = [ValueType::Int, ValueType::Float, ValueType::Time];
const COLUMN_TYPES: [ColumnType; 4] =
    [ColumnType::Int, ColumnType::Float, ColumnType::Time, ColumnType::Text];

/// One version of an index.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Its format.
    pub version: u32,
    /// The type of its values.
    pub value_type: ValueType,
    /// From format 2, its extra columns.
    pub columns: Vec<Column>,
    /// Named texts, such as the title and the options that it was built with.
    pub properties: Vec<(String, String)>,
    /// What writers remember of their sources. Queries never read it.
    pub notes: Option<Location>,
    /// From format 2, the fingerprints of removed keys, as one trie. Queries never read it.
    pub takedowns: Option<Level>,
    /// Its levels, the largest first.
    pub levels: Vec<Level>,
    /// The file held something that this version passed over, and could not write again.
    pub has_unknown_structures: bool,
    /// The length and checksum of the file that it was read from.
    pub identity: (u64, u64),
}

impl Entry {
    /// An index with no keys.
    pub fn new(value_type: ValueType) -> Self {
        Self {
            version: FORMAT_VERSION,
            value_type,
            columns: Vec::new(),
            properties: Vec::new(),
            notes: None,
            takedowns: None,
            levels: Vec::new(),
            has_unknown_structures: false,
            identity: (0, 0),
        }
    }

    /// Refuses an index that a change or a copy would lose a part of.
    pub fn check_writable(&self) -> Result<()> {
        let cause =
            "the index holds a structure that is unknown here; upgrade rscas to change or copy it";
        if self.has_unknown_structures {
            Err(Error::new(ErrorCode::NewerFormat, cause))
        } else {
            Ok(())
        }
    }

    /// How many keys it holds.
    pub fn keys(&self) -> u64 {
        self.levels.iter().map(Level::keys).sum()
    }

    /// The size of all its files.
    pub fn bytes(&self) -> u64 {
        let own = self.identity.0 + self.notes.map_or(0, |notes| notes.part.length);
        self.levels
            .iter()
            .chain(&self.takedowns)
            .fold(own, |sum, level| sum.saturating_add(level.bytes))
    }

    /// Its least and greatest ordinal.
    pub fn value_range(&self) -> Option<(u64, u64)> {
        let roots = self.levels.iter().map(|level| level.interleaved().root());
        roots.map(|root| (root.min, root.max)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// The property of this name.
    pub fn property(&self, name: &str) -> Option<&str> {
        self.properties.iter().find(|(key, _)| key == name).map(|(_, text)| text.as_str())
    }

    /// Whether it was built with the interleaved trie alone.
    pub fn is_compact(&self) -> bool {
        self.property("compact").is_some()
    }

    /// How many digits of each id it keeps, unless all.
    pub fn abbrev(&self) -> Option<u8> {
        self.property("abbrev")?.parse().ok()
    }

    /// The type of its values, if its summary and directory have their sums.
    pub fn summed(&self) -> Option<ValueType> {
        super::summary::summed(self.version, self.value_type)
    }

    /// The bytes of the entry file.
    pub fn encode(&self) -> Vec<u8> {
        let mut out = [&MAGIC[..], &self.version.to_le_bytes()].concat();
        out.extend((0..).zip(VALUE_TYPES).find(|(_, t)| *t == self.value_type).map(|(n, _)| n));
        push_varint(&mut out, self.properties.len() as u64);
        for (name, text) in &self.properties {
            push_string(&mut out, name.as_bytes());
            push_string(&mut out, text.as_bytes());
        }
        out.push(self.notes.is_some().into());
        if let Some(notes) = self.notes {
            notes.part.write(&mut out);
        }
        if self.has_need_bytes() {
            self.push_own_structures(&mut out);
        }
        push_varint(&mut out, self.levels.len() as u64);
        for level in &self.levels {
            self.push_level(level, &mut out);
        }
        let checksum = digest(&out);
        out.extend_from_slice(&checksum.to_le_bytes());
        out
    }

    /// Format 1 has no structures of the whole index, and does not say which structures are needed.
    fn has_need_bytes(&self) -> bool {
        self.version > 1
    }

    /// Appends the structures that belong to the whole index, and to no level.
    fn push_own_structures(&self, out: &mut Vec<u8>) {
        out.push(u8::from(self.takedowns.is_some()) + u8::from(!self.columns.is_empty()));
        if let Some(takedowns) = &self.takedowns {
            let mut content = Vec::new();
            push_varint(&mut content, takedowns.bytes);
            content.extend_from_slice(takedowns.structures[0].encoded());
            out.extend([TAKEDOWNS, OPTIONAL]);
            push_string(out, &content);
        }
        if !self.columns.is_empty() {
            out.extend([COLUMNS, REQUIRED]);
            push_string(out, &encode_columns(&self.columns));
        }
    }

    fn push_level(&self, level: &Level, out: &mut Vec<u8>) {
        push_varint(out, level.bytes);
        push_varint(out, level.structures.len() as u64);
        for structure in &level.structures {
            out.push(structure.kind.code);
            if self.has_need_bytes() {
                out.push(if structure.kind.is_required { REQUIRED } else { OPTIONAL });
            }
            let mut content = Vec::new();
            if structure.kind.role == Role::LooksUpCells {
                push_varint(&mut content, structure.columns.0);
            }
            content.extend_from_slice(structure.encoded());
            push_string(out, &content);
        }
    }

    /// Whether `bytes` begin as an entry file does, or end before they could.
    pub fn is_recognised(bytes: &[u8]) -> bool {
        bytes.starts_with(MAGIC) || MAGIC.starts_with(bytes)
    }

    /// Reads an entry file.
    pub fn decode(bytes: &[u8]) -> Result<Self> {
        Self::decode_knowing(bytes, StructureKind::ALL)
    }

    /// Reads an entry file as a version that knows just these kinds of structure would.
    pub fn decode_knowing(bytes: &[u8], kinds: &[StructureKind]) -> Result<Self> {
        if !Self::is_recognised(bytes) {
            return Err(not_an_index(bytes));
        }
        ensure(bytes.len() <= MAX_ENTRY_BYTES, "it is longer than an entry file may be")?;
        let (body, checksum) = bytes.split_last_chunk().unwrap_or((&[], &[0; 8]));
        let checksum = u64::from_le_bytes(*checksum);
        let mut cursor = Cursor(body);
        cursor.take(MAGIC.len())?;
        let version = cursor.take(4)?.iter().rev().fold(0, |n, &byte| n << 8 | u32::from(byte));
        let is_whole = checksum == digest(body);
        if version > FORMAT_VERSION {
            let doubt = if is_whole { "" } else { " (or else the file is damaged)" };
            return Err(newer(&format!("format {version}, newer than {FORMAT_VERSION}{doubt}")));
        }
        ensure(is_whole && version > 0, "the checksum does not match; it is cut short or altered")?;
        let identity = (bytes.len() as u64, checksum);
        let entry = Self { version, identity, ..Self::new(ValueType::Int) };
        EntryReader { cursor, entry, kinds, roots_bytes: 0 }.read()
    }
}

/// Reads what follows the version in an entry file.
struct EntryReader<'a> {
    cursor: Cursor<'a>,
    /// What has been read so far.
    entry: Entry,
    kinds: &'a [StructureKind],
    /// The memory of the top pages so far.
    roots_bytes: usize,
}

/// A structure whose content has not been read.
struct Envelope<'a> {
    code: u8,
    need: u8,
    content: Cursor<'a>,
}

impl<'a> EntryReader<'a> {
    fn read(mut self) -> Result<Entry> {
        let value_type = VALUE_TYPES.get(usize::from(self.cursor.byte()?));
        self.entry.value_type =
            *value_type.ok_or_else(|| newer("a value type that is unknown here"))?;
        for _ in 0..self.cursor.count(256)? {
            let name = self.text()?;
            let text = self.text()?;
            self.entry.properties.push((name, text));
        }
        if self.cursor.count(1)? == 1 {
            let part = Part::read(&mut self.cursor)?;
            self.entry.notes = Some(Location::new(part, 0, part.length)?);
        }
        if self.entry.has_need_bytes() {
            for _ in 0..self.cursor.count(MAX_STRUCTURES)? {
                self.own_structure()?;
            }
        }
        for _ in 0..self.cursor.count(MAX_LEVELS)? {
            let level = self.level()?;
            self.entry.levels.push(level);
        }
        self.cursor.finish()?;
        Ok(self.entry)
    }

    fn text(&mut self) -> Result<String> {
        Ok(String::from_utf8_lossy(self.cursor.string()?).into_owned())
    }

    fn envelope(&mut self) -> Result<Envelope<'a>> {
        let code = self.cursor.byte()?;
        let need = if self.entry.has_need_bytes() { self.cursor.byte()? } else { OPTIONAL };
        Ok(Envelope { code, need, content: Cursor(self.cursor.string()?) })
    }

    /// Goes on without a structure that is unknown here, unless readers need it.
    fn pass_over(&mut self, Envelope { code, need, .. }: Envelope) -> Result<()> {
        self.entry.has_unknown_structures = true;
        match need {
            OPTIONAL => Ok(()),
            _ => Err(newer(&format!("a structure of kind {code}, which is unknown here"))),
        }
    }

    /// Reads a structure that belongs to the whole index.
    fn own_structure(&mut self) -> Result<()> {
        let mut envelope = self.envelope()?;
        match envelope.code {
            COLUMNS if self.entry.columns.is_empty() => {
                self.entry.columns = decode_columns(envelope.content)?;
            }
            TAKEDOWNS if self.entry.takedowns.is_none() => {
                let bytes = envelope.content.varint()?;
                let trie = Structure::new(StructureKind::INTERLEAVED, envelope.content.0)?;
                self.entry.takedowns = Some(Level { bytes, structures: vec![trie] });
            }
            _ => self.pass_over(envelope)?,
        }
        Ok(())
    }

    fn level(&mut self) -> Result<Level> {
        let mut level = Level { bytes: self.cursor.varint()?, structures: Vec::new() };
        for _ in 0..self.cursor.count(MAX_STRUCTURES)? {
            let mut envelope = self.envelope()?;
            let is_it = |kind: &&StructureKind| {
                kind.code == envelope.code && kind.since <= self.entry.version
            };
            let Some(&kind) = self.kinds.iter().find(is_it) else {
                self.pass_over(envelope)?;
                continue;
            };
            let mut columns = ColumnSet::default();
            if kind.role == Role::LooksUpCells {
                columns = ColumnSet(envelope.content.varint()?);
            }
            let structure = Structure::new(kind, envelope.content.0)?.about(columns);
            self.roots_bytes += structure.root.weight();
            ensure(self.roots_bytes <= MAX_ROOTS_BYTES, "its pages are too large")?;
            level.structures.push(structure);
        }
        match level.structures.first() {
            Some(first) if first.kind == StructureKind::INTERLEAVED => Ok(level),
            _ => Err(corrupt("a level lacks its interleaved trie")),
        }
    }
}

fn encode_columns(columns: &[Column]) -> Vec<u8> {
    let mut out = Vec::new();
    for Column { name, column_type } in columns {
        out.extend((0..).zip(COLUMN_TYPES).find(|(_, t)| t == column_type).map(|(n, _)| n));
        push_string(&mut out, name.as_bytes());
    }
    out
}

fn decode_columns(mut cursor: Cursor) -> Result<Vec<Column>> {
    let mut columns = Vec::new();
    while cursor.remaining() > 0 {
        ensure(columns.len() < MAX_COLUMNS, "it has too many columns")?;
        let column_type = COLUMN_TYPES.get(usize::from(cursor.byte()?));
        let column_type =
            *column_type.ok_or_else(|| newer("a column type that is unknown here"))?;
        columns.push(Column::new(String::from_utf8_lossy(cursor.string()?), column_type));
    }
    Ok(columns)
}

fn newer(what: &str) -> Error {
    Error::new(ErrorCode::NewerFormat, format!("the index has {what}; upgrade rscas to read it"))
}

/// Says what stands in the place of an index's file, if it is something that hosts often send.
pub(crate) fn impostor(bytes: &[u8]) -> Option<&'static str> {
    let text = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start();
    let starts = |with: &[u8]| text.get(..with.len()).is_some_and(|s| s.eq_ignore_ascii_case(with));
    if [&b"<!doctype"[..], b"<html", b"<head", b"<body", b"<!--"].into_iter().any(starts) {
        Some(
            "an HTML page, such as a login or a single-page fallback; check the URL, and that every file was uploaded",
        )
    } else if starts(b"version https://git-lfs") {
        Some("a Git LFS pointer; publish the file itself, outside LFS")
    } else {
        None
    }
}

fn not_an_index(bytes: &[u8]) -> Error {
    let cause = match impostor(bytes) {
        Some(what) => format!("this is not an rscas index but {what}"),
        None => format!(
            "this is not an rscas index; it starts with {}",
            quoted(&bytes[..bytes.len().min(24)])
        ),
    };
    Error::new(ErrorCode::NotAnIndex, cause)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sealed(body: &[u8]) -> Vec<u8> {
        let body = [&MAGIC[..], body].concat();
        [&body[..], &digest(&body).to_le_bytes()].concat()
    }

    #[test]
    fn an_entry_file_has_these_bytes() {
        let properties = vec![("title".into(), "T".into())];
        let entry = Entry { properties, ..Entry::new(ValueType::Time) };
        assert_eq!(entry.encode(), sealed(b"\x02\0\0\0\x02\x01\x05title\x01T\0\0\0"));
        let entry = Entry { version: 1, ..entry };
        assert_eq!(entry.encode(), sealed(b"\x01\0\0\0\x02\x01\x05title\x01T\0\0"));
    }

    #[test]
    fn columns_have_these_bytes() {
        let columns = vec![Column::new("by", ColumnType::Text), Column::new("n", ColumnType::Int)];
        let bytes = sealed(b"\x02\0\0\0\0\0\0\x01\x02\x01\x07\x03\x02by\0\x01n\0");
        assert_eq!(Entry::decode(&bytes).unwrap().columns, columns);
        assert_eq!(Entry { columns, ..Entry::new(ValueType::Int) }.encode(), bytes);
    }

    #[test]
    fn an_unknown_structure_stops_writers_and_if_it_is_required_readers() {
        let with = |need: u8| {
            Entry::decode(&sealed(
                &[b"\x02\0\0\0\0\0\0\x01\x63", &[need][..], b"\x02??\0"].concat(),
            ))
        };
        for error in
            [with(OPTIONAL).unwrap().check_writable().unwrap_err(), with(REQUIRED).unwrap_err()]
        {
            assert!(
                error.code() == ErrorCode::NewerFormat && error.to_string().contains("upgrade")
            );
        }
    }
}
