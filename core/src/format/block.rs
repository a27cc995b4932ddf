//! Blocks: a few thousand keys in columns, each decoded when a query first needs it.
//!
//! A block has a sorted list of distinct paths and a sorted list of distinct (value, reference)
//! pairs, since one commit touches many files. A key is a path's number and a pair's number. In an
//! index with columns, the cells belong to the pair.

use super::bytes::{Column, Cursor};
use super::cells::StoredCells;
use super::strings::{Strings, span};
use super::{Location, MAX_UNIT_BYTES, corrupt, ensure};
use crate::column::MAX_COLUMNS;
use crate::error::ErrorExt;
use crate::key::{Key, id_length};
use crate::{Result, tail};
use std::sync::OnceLock;

/// The most keys in one block.
pub const MAX_BLOCK_KEYS: usize = 1 << 16;

pub(super) const VALUES: usize = 0;
pub(super) const COUNTS: usize = 1;
pub(super) const FIRST_PAIRS: usize = 2;
pub(super) const LATER_PAIRS: usize = 3;
pub(super) const SHARED: usize = 4;
pub(super) const SUFFIXES: usize = 5;
pub(super) const REFERENCE_TEXT: usize = 6;
pub(super) const REFERENCE_IDS: usize = 7;
/// In place of a reference's tag: this pair differs from the one before only in its cells.
pub(super) const SAME_REFERENCE: u8 = tail::WIDE;

/// One of a block's distinct values and tails.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    /// The ordinal.
    pub value: u64,
    /// The reference and the cells.
    pub tail: &'a [u8],
    /// How many of the block's keys have it.
    pub keys: u32,
}

/// A block whose checksum has been checked.
pub struct Block {
    location: Location,
    bytes: Box<[u8]>,
    key_count: usize,
    path_count: usize,
    pair_count: usize,
    path_bytes: usize,
    columns: [Column; 8],
    values: OnceLock<Result<Vec<u64>>>,
    links: OnceLock<Result<Links>>,
    paths: OnceLock<Result<Strings>>,
    references: OnceLock<Result<Strings>>,
    /// For each extra column, unless it lies in the annex.
    cells: Vec<Option<StoredCells>>,
    tails: OnceLock<Result<Strings>>,
}

/// The pairs of each path, in ascending order.
pub(crate) struct Links {
    starts: Vec<u32>,
    pairs: Vec<u16>,
}

impl Links {
    #[inline]
    pub fn of(&self, path: usize) -> &[u16] {
        &self.pairs[span(&self.starts, path)]
    }
}

impl Block {
    /// Reads the header of a block. Errors, now and later, name `location`.
    pub fn new(location: Location, payload: &[u8]) -> Result<Self> {
        let read = || {
            let mut cursor = Cursor(payload);
            let key_count = cursor.count(MAX_BLOCK_KEYS)?;
            let (path_count, pair_count) = (cursor.count(key_count)?, cursor.count(key_count)?);
            ensure(path_count > 0 && pair_count > 0, "a block is empty")?;
            let (path_bytes, mut room) = (cursor.count(MAX_UNIT_BYTES)?, MAX_UNIT_BYTES);
            let (columns, mut cells) =
                (Column::locate(payload, &mut cursor, &mut room)?, Vec::new());
            while cursor.remaining() > 0 {
                ensure(cells.len() < MAX_COLUMNS, "a block has too many columns")?;
                cells.push(StoredCells::locate(payload, &mut cursor, pair_count, &mut room)?);
            }
            Ok(Self {
                location,
                bytes: payload.into(),
                key_count,
                path_count,
                pair_count,
                path_bytes,
                columns,
                cells,
                tails: OnceLock::new(),
                values: OnceLock::new(),
                links: OnceLock::new(),
                paths: OnceLock::new(),
                references: OnceLock::new(),
            })
        };
        read().map_err(|error: crate::Error| error.within(location))
    }

    /// The same block, with nothing decoded.
    pub(crate) fn unread_copy(&self) -> Result<Self> {
        Self::new(self.location, &self.bytes)
    }

    /// How many keys it holds.
    pub fn key_count(&self) -> usize {
        self.key_count
    }

    pub(crate) fn location(&self) -> Location {
        self.location
    }

    pub(crate) fn path_count(&self) -> usize {
        self.path_count
    }

    /// The memory that it takes with every column decoded.
    pub(crate) fn weight(&self) -> usize {
        let references = self.columns[REFERENCE_TEXT].length + self.columns[REFERENCE_IDS].length;
        let numbers = 2 * self.key_count + 10 * self.path_count + 12 * self.pair_count;
        let cells: usize = self.cells.iter().flatten().map(|one| one.weight(self.pair_count)).sum();
        size_of::<Self>() + self.bytes.len() + self.path_bytes + references + numbers + cells
    }

    /// The memory that searching it would add, unless that has been done.
    #[cfg(not(target_family = "wasm"))]
    pub(crate) fn unread_weight(&self) -> usize {
        if self.paths.get().is_some() { 0 } else { self.weight() }
    }

    /// Every key, in ascending order. Cells that lie in the annex are only marked so.
    pub fn keys(&self) -> Result<impl Iterator<Item = Key<'_>>> {
        let (values, links) = (self.values()?, self.links()?);
        let (paths, references) = (self.paths()?, self.tails()?);
        Ok((0..self.path_count).flat_map(move |path| {
            links.of(path).iter().map(|&pair| usize::from(pair)).map(move |pair| Key {
                path: paths.get(path),
                value: values[pair],
                tail: references.get(pair),
            })
        }))
    }

    /// The path of each key, in ascending order, with the number of its pair.
    pub fn paths_and_pairs(&self) -> Result<impl Iterator<Item = (&[u8], usize)>> {
        let links = self.links()?;
        let paths = self.paths()?;
        Ok((0..self.path_count).flat_map(move |path| {
            links.of(path).iter().map(move |&pair| (paths.get(path), usize::from(pair)))
        }))
    }

    /// Its pairs, as it numbers them. Late cells are only marked as left out.
    pub fn pairs(&self) -> Result<Vec<Pair<'_>>> {
        let tails = self.tails()?;
        let values = self.values()?.iter().enumerate();
        let mut pairs: Vec<Pair> =
            values.map(|(pair, &value)| Pair { value, tail: tails.get(pair), keys: 0 }).collect();
        for &pair in &self.links()?.pairs {
            pairs[usize::from(pair)].keys += 1;
        }
        Ok(pairs)
    }

    pub(crate) fn pair_count(&self) -> usize {
        self.pair_count
    }

    /// Its distinct paths, in ascending order.
    pub fn each_path(&self) -> Result<impl Iterator<Item = &[u8]>> {
        let paths = self.paths()?;
        Ok((0..self.path_count).map(|path| paths.get(path)))
    }

    /// The tail of each key that has the path, value and reference of `key`.
    pub fn tails_like(&self, key: Key) -> Result<Vec<&[u8]>> {
        let values = self.values()?;
        if values.binary_search(&key.value).is_err() {
            return Ok(Vec::new());
        }
        let paths = self.paths()?;
        let path = paths.partition_point(|path| path < key.path);
        if path == self.path_count || paths.get(path) != key.path {
            return Ok(Vec::new());
        }
        let tails = self.tails()?;
        let pairs = self.links()?.of(path);
        let wanted = (key.value, tail::split(key.tail).0);
        let head = |&pair: &u16| (values[usize::from(pair)], tail::split(tails.get(pair.into())).0);
        let later = pairs[pairs.partition_point(|pair| head(pair) < wanted)..].iter();
        let alike = later.take_while(|pair| head(pair) == wanted);
        Ok(alike.map(|&pair| tails.get(pair.into())).collect())
    }

    fn decoded<'a, T>(
        &self,
        cell: &'a OnceLock<Result<T>>,
        decode: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<&'a T> {
        let decoded =
            cell.get_or_init(|| decode(self).map_err(|error| error.within(self.location)));
        decoded.as_ref().map_err(Clone::clone)
    }

    fn stored_cells(&self, column: usize) -> Result<Option<&StoredCells>> {
        let lack = || corrupt("a block lacks a column of the index").within(self.location);
        self.cells.get(column).map(Option::as_ref).ok_or_else(lack)
    }

    /// The distinct cells of an extra column, the missing one first, unless they lie in the annex.
    pub(crate) fn dictionary(&self, column: usize) -> Result<Option<&Strings>> {
        let Some(cells) = self.stored_cells(column)? else { return Ok(None) };
        cells.dictionary(&self.bytes, self.location).map(Some)
    }

    /// The place of each pair's cell in the dictionary, or nothing if there is none.
    pub(crate) fn codes(&self, column: usize) -> Result<&[u32]> {
        let Some(cells) = self.stored_cells(column)? else { return Ok(&[]) };
        cells.codes(&self.bytes, self.pair_count, self.location)
    }

    /// Appends a pair's cells as a wide tail has them.
    pub(crate) fn push_cells(&self, pair: usize, out: &mut Vec<u8>) -> Result<()> {
        for column in 0..self.cells.len() {
            let (dictionary, codes) = (self.dictionary(column)?, self.codes(column)?);
            tail::push_cell(dictionary.map(|cells| cells.get(codes[pair] as usize)), out);
        }
        Ok(())
    }

    /// The tail of each pair. Only writers need them.
    fn tails(&self) -> Result<&Strings> {
        let references = self.references()?;
        if self.cells.is_empty() {
            return Ok(references);
        }
        let tails = self.tails.get_or_init(|| {
            let (mut starts, mut text) = (vec![0], Vec::new());
            for pair in 0..self.pair_count {
                tail::push_head(references.get(pair), &mut text);
                self.push_cells(pair, &mut text)?;
                ensure(text.len() <= MAX_UNIT_BYTES, "cells are too long")
                    .map_err(|error| error.within(self.location))?;
                starts.push(text.len() as u32);
            }
            Ok(Strings { starts, text, shared: Vec::new() })
        });
        tails.as_ref().map_err(Clone::clone)
    }

    /// The value of each pair, in ascending order.
    pub(crate) fn values(&self) -> Result<&Vec<u64>> {
        self.decoded(&self.values, |block| {
            let column = block.columns[VALUES].read(&block.bytes)?;
            let (mut steps, mut values) = (Cursor(&column), Vec::with_capacity(block.pair_count));
            let mut value = 0u64;
            for _ in 0..block.pair_count {
                value = value
                    .checked_add(steps.varint()?)
                    .ok_or_else(|| corrupt("a value overflows"))?;
                values.push(value);
            }
            steps.finish().map(|()| values)
        })
    }

    pub(crate) fn links(&self) -> Result<&Links> {
        self.decoded(&self.links, |block| {
            let read = |column: usize| block.columns[column].read(&block.bytes);
            let columns = [read(COUNTS)?, read(FIRST_PAIRS)?, read(LATER_PAIRS)?];
            let [mut counts, mut firsts, mut laters] = columns.each_ref().map(|c| Cursor(c));
            let mut starts = Vec::with_capacity(block.path_count + 1);
            let (mut pairs, mut first) = (Vec::with_capacity(block.key_count), 0);
            for _ in 0..block.path_count {
                starts.push(pairs.len() as u32);
                first = firsts.step(first)?;
                let mut pair = first;
                pairs.push(pair as u16);
                for _ in 0..counts.count(block.key_count.saturating_sub(pairs.len()))? {
                    pair = pair.saturating_add(laters.varint()?).saturating_add(1);
                    pairs.push(pair as u16);
                }
                ensure(pair < block.pair_count as u64, "a key has no value")?;
            }
            ensure(pairs.len() == block.key_count, "a block miscounts its keys")?;
            starts.push(pairs.len() as u32);
            [counts, firsts, laters].iter().try_for_each(Cursor::finish)?;
            Ok(Links { starts, pairs })
        })
    }

    pub(crate) fn paths(&self) -> Result<&Strings> {
        self.decoded(&self.paths, |block| {
            let lengths = block.columns[SHARED].read(&block.bytes)?;
            let suffixes = block.columns[SUFFIXES].read(&block.bytes)?;
            Strings::of_paths(&lengths, &suffixes, block.path_count, block.path_bytes)
        })
    }

    /// The packed reference of each pair.
    pub(crate) fn references(&self) -> Result<&Strings> {
        self.decoded(&self.references, |block| {
            let texts = block.columns[REFERENCE_TEXT].read(&block.bytes)?;
            let ids = block.columns[REFERENCE_IDS].read(&block.bytes)?;
            let mut text = Vec::with_capacity(texts.len() + ids.len());
            let (mut texts, mut ids) = (Cursor(&texts), Cursor(&ids));
            let mut starts = Vec::with_capacity(block.pair_count + 1);
            for _ in 0..block.pair_count {
                let (tag, last) = (texts.byte()?, starts.last().copied());
                starts.push(text.len() as u32);
                if tag == SAME_REFERENCE {
                    ensure(text.len() <= MAX_UNIT_BYTES, "references are too long")?;
                    let last = last.ok_or_else(|| corrupt("a reference repeats none"))?;
                    text.extend_from_within(last as usize..);
                    continue;
                }
                text.push(tag);
                text.extend_from_slice(texts.string()?);
                text.extend_from_slice(ids.take(id_length(tag))?);
            }
            starts.push(text.len() as u32);
            texts.finish().and(ids.finish()).map(|()| Strings { starts, text, shared: Vec::new() })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::bytes::tests::Stored;
    use crate::format::encode_block;
    use crate::format::part::tests::location;

    #[test]
    fn a_block_has_these_bytes() {
        let key = |path, value, reference| Key { path, value, tail: reference };
        let keys =
            [key(b"/a", 5, b"\0r"), key(b"/a", 300, b"\x01\xab"), key(b"/ab", 300, b"\x01\xab")];
        let expected: [&[u8]; 9] = [
            b"\x03\x02\x02\x05",    // keys, paths, pairs, bytes of paths
            b"\0\x03\x05\xa7\x02",  // values
            b"\0\x02\x01\0",        // counts
            b"\0\x02\0\x02",        // first pairs
            b"\0\x01\0",            // later pairs
            b"\0\x02\0\x02",        // shared
            b"\0\x05/a\0b\0",       // suffixes
            b"\0\x05\0\x01r\x01\0", // reference text
            b"\0\x01\xab",          // reference ids
        ];
        assert_eq!(encode_block(&keys, &mut Stored), expected.concat());
        assert!(Block::new(location(0, 50), &expected.concat()).unwrap().keys().unwrap().eq(keys));
    }

    #[test]
    fn cells_have_these_bytes() {
        let key = |path, reference| Key { path, value: 5, tail: reference };
        let keys = [
            key(b"/a", b"\x7f\0\x02\0r\x04Ada\0\x01"),
            key(b"/b", b"\x7f\0\x02\0r\x01\0\x01"),
            key(b"/b", b"\x7f\0\x02\0s\x03Al\0\x01"),
        ];
        let expected: [&[u8]; 8] = [
            b"\0\x07\0\x01r\x7f\0\x01s", // reference text: r, the same, s
            b"\0\0",                     // reference ids
            b"\x03\x05",                 // two cells, of five bytes
            b"\0\x04\0\x03\x01\x01",     // their lengths
            b"\0\x04Adal",               // their text
            b"\0\x03\0\x01\x02",         // codes
            b"\0",                       // a column in the annex
            b"\x01",                     // a column of missing cells
        ];
        let bytes = encode_block(&keys, &mut Stored);
        assert!(bytes.ends_with(&expected.concat()), "{bytes:?}");
        assert!(Block::new(location(0, 50), &bytes).unwrap().keys().unwrap().eq(keys));
    }
}
