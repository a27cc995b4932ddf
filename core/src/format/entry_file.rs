//! The bytes of the entry file.

use super::bytes::{Cursor, push_string, push_varint};
use super::entry::{Entry, FORMAT_VERSION, MAX_ENTRY_BYTES};
use super::{
    Field, Host, Level, Location, Part, Structure, StructureKind, Subject, corrupt, digest, ensure,
};
use crate::column::{ColumnSet, MAX_COLUMNS};
use crate::error::ErrorExt;
use crate::key::quoted;
use crate::{Column, ColumnType, Error, ErrorCode, Result, ValueType};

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
/// The kind of the structure that holds all of a level's column indexes. Release 2 passes over it,
/// where it would refuse a level with as many structures as they are.
const COLUMN_INDEXES: u8 = 6;
const MAX_COLUMN_INDEXES: usize = 8192;
/// Bounds the memory of an entry's decoded pages.
const MAX_ROOTS_BYTES: usize = 64 << 20;
const VALUE_TYPES: [ValueType; 3] = [ValueType::Int, ValueType::Float, ValueType::Time];
const COLUMN_TYPES: [ColumnType; 4] =
    [ColumnType::Int, ColumnType::Float, ColumnType::Time, ColumnType::Text];

impl Entry {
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
        let mut plain = Vec::new();
        let mut count = 0;
        let mut column_indexes = Vec::new();
        for structure in &level.structures {
            if structure.subject.is_some() {
                self.push_structure(structure, &mut column_indexes);
            } else {
                self.push_structure(structure, &mut plain);
                count += 1;
            }
        }
        if !column_indexes.is_empty() {
            plain.extend([COLUMN_INDEXES, OPTIONAL]);
            push_string(&mut plain, &column_indexes);
            count += 1;
        }
        push_varint(out, level.bytes);
        push_varint(out, count);
        out.append(&mut plain);
    }

    fn push_structure(&self, structure: &Structure, out: &mut Vec<u8>) {
        out.push(structure.kind.code);
        if self.has_need_bytes() {
            out.push(if structure.kind.is_required { REQUIRED } else { OPTIONAL });
        }
        let mut content = Vec::new();
        if let Some(Subject { field, host }) = structure.subject {
            content.extend([field.code(), host.code()]);
        } else if structure.kind == StructureKind::ANNEX {
            push_varint(&mut content, structure.columns.0);
        }
        content.extend_from_slice(structure.encoded());
        push_string(out, &content);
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

impl<'a> Envelope<'a> {
    fn read(cursor: &mut Cursor<'a>, entry: &Entry) -> Result<Self> {
        let code = cursor.byte()?;
        let need = if entry.has_need_bytes() { cursor.byte()? } else { OPTIONAL };
        Ok(Self { code, need, content: Cursor(cursor.string()?) })
    }
}

impl EntryReader<'_> {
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
        let mut envelope = Envelope::read(&mut self.cursor, &self.entry)?;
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
            let mut envelope = Envelope::read(&mut self.cursor, &self.entry)?;
            let knows_indexes = self.kinds.iter().any(|kind| kind.is_column_index);
            if envelope.code != COLUMN_INDEXES || !self.entry.has_need_bytes() || !knows_indexes {
                self.structure(envelope, false, &mut level)?;
                continue;
            }
            while envelope.content.remaining() > 0 {
                ensure(level.structures.len() < MAX_COLUMN_INDEXES, "it has too many indexes")?;
                let inner = Envelope::read(&mut envelope.content, &self.entry)?;
                self.structure(inner, true, &mut level)?;
            }
        }
        match level.structures.first() {
            Some(first) if first.kind == StructureKind::INTERLEAVED => Ok(level),
            _ => Err(corrupt("a level lacks its interleaved trie")),
        }
    }

    /// Adds one structure to a level, unless it is unknown here.
    fn structure(
        &mut self,
        mut envelope: Envelope,
        is_column_index: bool,
        level: &mut Level,
    ) -> Result<()> {
        let is_it = |kind: &&StructureKind| {
            kind.code == envelope.code
                && kind.since <= self.entry.version
                && kind.is_column_index == is_column_index
        };
        let Some(&kind) = self.kinds.iter().find(is_it) else { return self.pass_over(envelope) };
        let mut columns = ColumnSet::default();
        let mut subject = None;
        if is_column_index {
            let field = Field::of_code(envelope.content.byte()?);
            let host = Host::of_code(envelope.content.byte()?);
            let Some((field, host)) = field.zip(host) else { return self.pass_over(envelope) };
            let has_column = field.column().is_none_or(|own| own < self.entry.columns.len());
            let is_own_host =
                field.column().is_some_and(|own| host == Host::ColumnFirst(own as u8));
            let is_sound = has_column && (kind != StructureKind::COLUMN_FIRST || is_own_host);
            ensure(is_sound, "an index is of no column")?;
            subject = Some(Subject { field, host });
        } else if kind == StructureKind::ANNEX {
            columns = ColumnSet(envelope.content.varint()?);
        }
        let structure = Structure::new(kind, envelope.content.0)?.about(columns).on(subject);
        self.roots_bytes += structure.root.weight();
        ensure(self.roots_bytes <= MAX_ROOTS_BYTES, "its pages are too large")?;
        level.structures.push(structure);
        Ok(())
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
