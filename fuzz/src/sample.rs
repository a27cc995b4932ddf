//! Small sound indexes, written with the format's own encoders, for the targets to start from.

mod indexes;

use std::collections::{BTreeMap, BTreeSet};

use rscas_core::column::{CellRef, ColumnSet};
use rscas_core::format::grams::postings_of;
use rscas_core::format::summary::{Totals, depth_prefix, summed};
use rscas_core::format::{
    Compress, Entry, Extension, Level, Location, Outline, OutlineBody, Part, Split, Structure,
    StructureKind, annex, encode_block, encode_page,
};
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, pack_reference, push_reversed};
use rscas_core::search::ForcedPlan;
use rscas_core::sum::Exact;
use rscas_core::{Column, ColumnType, Value, ValueType, tail};

use crate::image::{Image, Row, UNIT_BYTES};

const PART: Part = Part { id: [7; 16], length: 1 << 40, extension: Extension::BIN };

const PATHS: [&[u8]; 12] = [
    b"/Makefile",
    b"/a",
    b"/a/",
    b"/a/[id]{x}*.tsx",
    b"/a/b",
    b"/crypto/ecc.c",
    b"/crypto/ecc.h",
    b"/docs/\xe5\x85\xac/\xc3\xa9.md",
    b"/fs/ext3/inode.c",
    b"/fs/ext4/Makefile",
    b"/fs/ext4/inode.c",
    b"/\xff\xff/\x01",
];
const REFERENCES: [&str; 4] = ["", "r1", "00112233445566778899", "swh:1:rev:AABBCCDDEEFF0011"];

/// A key for each ordinal, with paths and references in rotation.
pub fn rows(ordinals: impl IntoIterator<Item = u64>) -> Vec<Row> {
    let others = PATHS.iter().cycle().zip(REFERENCES[..].iter().chain(&["r2"]).cycle());
    let rows = others.zip(ordinals);
    rows.map(|((path, reference), value)| (path.to_vec(), value, reference.as_bytes().into()))
        .collect()
}

pub fn location(unit: usize) -> Location {
    Location { part: PART, offset: unit as u64 * u64::from(UNIT_BYTES), length: UNIT_BYTES }
}

/// How to lay out an index.
#[derive(Clone, Copy)]
pub struct Shape {
    pub leaf_size: usize,
    pub levels: usize,
    pub is_compact: bool,
    /// Mutations reach the decoders more easily where columns are stored as they are.
    pub is_compressed: bool,
    /// It has the columns `who`, `why`, which lies in an annex, and `size`.
    pub has_columns: bool,
}

impl Shape {
    pub const ONE_BLOCK: Self = Self {
        leaf_size: usize::MAX,
        levels: 1,
        is_compact: true,
        is_compressed: false,
        has_columns: false,
    };
    pub const DEEP: Self = Self { leaf_size: 2, ..Self::ONE_BLOCK };
}

struct Deflater(Option<Vec<u8>>);

impl Compress for Deflater {
    fn deflate(&mut self, bytes: &[u8]) -> Option<&[u8]> {
        let buffer = self.0.as_mut()?;
        *buffer = miniz_oxide::deflate::compress_to_vec(bytes, 6);
        Some(buffer)
    }
}

struct Writer {
    leaf_size: usize,
    summed: Option<ValueType>,
    deflater: Deflater,
    outlines: Vec<Outline>,
    units: Vec<Vec<u8>>,
    /// How many blocks the trie in hand has so far.
    blocks: u64,
    /// The keys of the level's gram index so far.
    postings: Vec<Row>,
    /// The keys of each block of the level's interleaved trie, by number.
    host_blocks: Vec<Vec<Row>>,
}

pub fn index(rows: &[Row], value_type: ValueType, shape: Shape) -> Image {
    let deflater = Deflater(shape.is_compressed.then(Vec::new));
    let mut writer = Writer {
        leaf_size: shape.leaf_size,
        summed: summed(2, value_type),
        deflater,
        outlines: Vec::new(),
        units: Vec::new(),
        blocks: 0,
        postings: Vec::new(),
        host_blocks: Vec::new(),
    };
    let level = |rows: &[Row]| {
        let packed = |rows, stored_path| packed(rows, stored_path, shape.has_columns);
        let mut tries = vec![writer.trie(StructureKind::INTERLEAVED, packed(rows, <[u8]>::to_vec))];
        if !shape.is_compact {
            tries.push(writer.trie(StructureKind::NAME_FIRST, packed(rows, reversed)));
            tries.push(writer.trie(StructureKind::SUMMARY, summary(rows, writer.summed)));
            tries.push(writer.trie(StructureKind::PATH_FIRST, packed(rows, <[u8]>::to_vec)));
            // Few blocks of grams leave the mutations to the others too.
            let (postings, leaf_size) = (std::mem::take(&mut writer.postings), writer.leaf_size);
            writer.leaf_size = leaf_size.max(postings.len() / 5);
            tries.push(writer.trie(StructureKind::GRAMS, postings));
            writer.leaf_size = leaf_size;
        }
        if shape.has_columns {
            tries.push(writer.trie(StructureKind::ANNEX, long_cells(rows)).about(ColumnSet(0b10)));
        }
        let host_blocks = std::mem::take(&mut writer.host_blocks);
        if shape.has_columns && !shape.is_compact {
            tries.extend(writer.column_indexes(&host_blocks));
        }
        Level { bytes: PART.length, structures: tries }
    };
    let levels = rows.chunks(rows.len().div_ceil(shape.levels)).map(level).collect();
    let properties = vec![("title".into(), "sample".into())];
    let notes = Some(Location { part: Part { length: UNIT_BYTES.into(), ..PART }, ..location(0) });
    let columns = [("who", ColumnType::Text), ("why", ColumnType::Text), ("size", ColumnType::Int)];
    let columns =
        columns.into_iter().filter(|_| shape.has_columns).map(|(name, own)| Column::new(name, own));
    let entry =
        Entry { columns: columns.collect(), properties, notes, levels, ..Entry::new(value_type) };
    Image { entry, units: writer.units }
}

/// Each plan that a search can be made to take.
pub const PLANS: [ForcedPlan; 6] = [
    ForcedPlan::Plain(StructureKind::INTERLEAVED),
    ForcedPlan::Plain(StructureKind::NAME_FIRST),
    ForcedPlan::Plain(StructureKind::PATH_FIRST),
    ForcedPlan::Pruned(StructureKind::NAME_FIRST),
    ForcedPlan::Pruned(StructureKind::PATH_FIRST),
    ForcedPlan::Shared,
];

fn reversed(path: &[u8]) -> Vec<u8> {
    let mut reversed = Vec::new();
    push_reversed(path, &mut reversed);
    reversed
}

fn packed(rows: &[Row], stored_path: fn(&[u8]) -> Vec<u8>, has_columns: bool) -> Vec<Row> {
    let pack = |(path, value, reference): &Row| {
        let mut packed = Vec::new();
        pack_reference(reference, &mut packed).unwrap();
        if has_columns {
            rscas_core::row::widen(&mut packed, &[CellRef::Text(&path[1..path.len().min(4)])])
                .unwrap();
            tail::push_cell(None, &mut packed);
            tail::push_cell(
                Some(&Value::Int(path.len() as i64).ordinal().to_be_bytes()),
                &mut packed,
            );
        }
        (stored_path(path), *value, packed)
    };
    rows.iter().map(pack).collect()
}

fn long_cells(rows: &[Row]) -> Vec<Row> {
    let entry = |(_, value, reference): Row| {
        let (mut locator, mut own, why) = (Vec::new(), vec![0], format!("why {value}"));
        annex::push_locator(value, &reference, &mut locator);
        rscas_core::row::widen(
            &mut own,
            &[CellRef::Missing, CellRef::Text(why.as_bytes()), CellRef::Missing],
        )
        .unwrap();
        (locator, 0, own)
    };
    packed(rows, <[u8]>::to_vec, false)
        .into_iter()
        .map(entry)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

fn summary(rows: &[Row], summed: Option<ValueType>) -> Vec<Row> {
    let mut entries: BTreeMap<Vec<u8>, Totals> = BTreeMap::new();
    for (path, value, _) in rows {
        let folder_ends = (2..=path.len()).filter(|&end| path[end - 1] == b'/');
        for (above, end) in folder_ends.chain([path.len()]).enumerate() {
            let entry = entries.entry([&depth_prefix(above + 1)[..], &path[..end]].concat());
            entry.or_default().add_value(*value, summed);
        }
    }
    let row = |(path, totals): (Vec<u8>, Totals)| {
        let mut reference = Vec::new();
        totals.push_reference(summed, &mut reference);
        (path, totals.min, reference)
    };
    entries.into_iter().map(row).collect()
}

impl Writer {
    fn trie(&mut self, kind: StructureKind, mut rows: Vec<Row>) -> Structure {
        self.blocks = 0;
        let root = self.subtree(&mut rows, kind, 0);
        Structure::new(kind, &self.page(root)).unwrap()
    }

    /// A structure whose root has these units as its children, each with its key count and bounds.
    fn flat(&mut self, kind: StructureKind, units: Vec<(Vec<u8>, u64, [Vec<u8>; 2])>) -> Structure {
        let first = self.outlines.len();
        for (payload, keys, [low, high]) in units {
            let body = OutlineBody::Block(self.store(payload));
            let bytes = UNIT_BYTES.into();
            self.outlines.push(Outline {
                keys,
                blocks: 1,
                bytes,
                min: 0,
                max: u64::MAX,
                sum: None,
                low,
                high,
                body,
            });
        }
        let children: Vec<usize> = (first..self.outlines.len()).collect();
        if children.len() > 1 {
            let high = self.outlines[self.outlines.len() - 1].high.clone();
            let keys = self.outlines[first..].iter().map(|child| child.keys).sum();
            let body = OutlineBody::Inner { split: Split::Unsorted, is_group: false, children };
            self.outlines.push(Outline { keys, high, body, ..self.outlines[first].clone() });
        }
        Structure::new(kind, &self.page(self.outlines.len() - 1)).unwrap()
    }

    fn page(&mut self, root: usize) -> Vec<u8> {
        encode_page(&self.outlines, root, &mut self.deflater)
    }

    fn store(&mut self, unit: Vec<u8>) -> Location {
        self.units.push(unit);
        location(self.units.len() - 1)
    }

    /// Cuts the rows in three until they fit a block. The root's children get pages of their own.
    fn subtree(&mut self, rows: &mut [Row], kind: StructureKind, depth: usize) -> usize {
        rows.sort();
        let (low, high) = (rows[0].0.clone(), [&rows[rows.len() - 1].0[..], &[0]].concat());
        let values = || rows.iter().map(|row| row.1);
        let (min, max, first_block) =
            (values().min().unwrap(), values().max().unwrap(), self.blocks);
        let body = if rows.len() <= self.leaf_size {
            let keys = rows.iter().map(|(path, value, reference)| Key {
                path,
                value: *value,
                tail: reference,
            });
            let block = encode_block(&keys.collect::<Vec<_>>(), &mut self.deflater);
            let paths = rows.chunk_by(|a, b| a.0 == b.0).map(|of_path| &of_path[0].0[..]);
            for posting in postings_of(kind, paths, rows.len()) {
                let (gram, length) = posting.gram();
                self.postings.push((
                    gram[..length].to_vec(),
                    posting.shifted(self.blocks).value(),
                    vec![0],
                ));
            }
            if kind == StructureKind::INTERLEAVED {
                self.host_blocks.push(rows.to_vec());
            }
            self.blocks += 1;
            OutlineBody::Block(self.store(block))
        } else {
            let is_by_value = kind == StructureKind::INTERLEAVED && depth.is_multiple_of(2);
            if is_by_value {
                rows.sort_by_key(|row| row.1);
            }
            let thirds = rows.chunks_mut(rows.len().div_ceil(3));
            let children = thirds.map(|third| self.subtree(third, kind, depth + 1)).collect();
            let split = if is_by_value { Split::Value } else { Split::Path };
            OutlineBody::Inner { split, is_group: false, children }
        };
        let is_paged = depth == 1 && matches!(body, OutlineBody::Inner { .. });
        let (keys, blocks) = (rows.len() as u64, self.blocks - first_block);
        let bytes = blocks * u64::from(UNIT_BYTES);
        let sum_of =
            |own| rows.iter().map(|row| Exact::of(own, row.1)).collect::<Vec<_>>().iter().sum();
        let sum = self.summed.filter(|_| kind.has_sums).map(sum_of);
        self.outlines.push(Outline { keys, blocks, bytes, min, max, sum, low, high, body });
        let node = self.outlines.len() - 1;
        if is_paged {
            let page = self.page(node);
            self.outlines[node].body = OutlineBody::Page(self.store(page));
        }
        node
    }
}
