//! Stored counts: how many rows of each block of a trie have each cell of one field.

use super::derived::DerivedCheck;
use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe};
use crate::bulk::{
    BulkLoader, Extent, InOrder, KeyBuffer, Observer, RowBlock, UnitWriter, with_deflater,
};
use crate::{Result, ValueType};
use rscas_core::format::counts::{push_path, push_reference, start_of_day};
use rscas_core::format::{Field, Level, Split, Structure, StructureKind, Subject, encode_block};
use rscas_core::key::{Key, extension_of};
use rscas_core::sum::Exact;
use rscas_core::sync::lock;
use rscas_core::tail;
use std::sync::{Mutex, PoisonError};

const KIND: StructureKind = StructureKind::COUNTS;

pub(super) struct Counts;

impl Recipe for Counts {
    fn kind(&self) -> StructureKind {
        KIND
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let blocks = input.shape.blocks_of(StructureKind::INTERLEAVED);
        let mut builds: Vec<Box<dyn Build>> = Vec::new();
        for subject in input.subjects(KIND) {
            let writer = Mutex::new(CountsWriter::new(input.loader, blocks));
            builds.push(Box::new(CountsBuild { subject, summed: input.loader.summed, writer }));
        }
        builds
    }

    /// They are written anew, since the host's blocks get new numbers.
    fn link(&self, linker: &Linker, linked: &Level) -> Result<Vec<Structure>> {
        let mut structures = Vec::new();
        for index in linker.shared_indexes(KIND) {
            let blocks = linked.interleaved().root().blocks as usize;
            let mut writer = CountsWriter::new(&linker.loader, blocks);
            index.visit_blocks(|unit, blocks_before| {
                let keys = unit
                    .keys()?
                    .map(|key| Key { value: key.value.saturating_add(blocks_before), ..key });
                writer.push(&keys.collect::<Vec<_>>())
            })?;
            structures.extend(writer.finish(index.subject)?);
        }
        Ok(structures)
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(DerivedCheck::new(audit, |audit, block, number, expect| {
            for key in counts_of(block, audit.subject().field, audit.entry.summed()).in_order() {
                expect(Key { value: number, ..key });
            }
        }))
    }
}

/// Some rows of a block that have the same cell and the same value.
struct Share<'a> {
    /// The cell, if it is text or in a column.
    text: &'a [u8],
    /// The cell, if it is a value or a day.
    ordinal: Option<u64>,
    value: u64,
    rows: u32,
}

fn shares_of<'a>(block: &RowBlock<'a>, field: Field) -> Vec<Share<'a>> {
    if field == Field::Extension {
        let mut shares = Vec::with_capacity(block.keys.len());
        for rows in block.keys.chunk_by(|a, b| a.path == b.path) {
            let text = extension_of(rows[0].path);
            shares.extend(rows.iter().map(|key| Share {
                text,
                ordinal: None,
                value: key.value,
                rows: 1,
            }));
        }
        return shares;
    }
    let mut shares = Vec::with_capacity(block.pairs.len());
    for pair in block.pairs {
        let text = field.column().map_or(&[][..], |column| tail::cell(pair.tail, column));
        let ordinal = match field {
            Field::Value => Some(pair.value),
            Field::Day => Some(start_of_day(pair.value)),
            _ => None,
        };
        shares.push(Share { text, ordinal, value: pair.value, rows: pair.keys });
    }
    shares
}

/// The keys that count the cells of a block, as if it were block 0.
fn counts_of(block: &RowBlock, field: Field, summed: Option<ValueType>) -> KeyBuffer {
    let mut shares = shares_of(block, field);
    shares.sort_unstable_by_key(|share| (share.ordinal, share.text));
    let mut keys = KeyBuffer::default();
    let mut path = Vec::new();
    let mut reference = Vec::new();
    for of_cell in shares.chunk_by(|a, b| (a.ordinal, a.text) == (b.ordinal, b.text)) {
        let mut count = 0;
        let mut sum = Exact::default();
        for share in of_cell {
            count += u64::from(share.rows);
            if let Some(value_type) = summed {
                (0..share.rows).for_each(|_| sum.add_value(value_type, share.value));
            }
        }
        path.clear();
        match of_cell[0].ordinal {
            Some(ordinal) => push_path(&ordinal.to_be_bytes(), &mut path),
            None => push_path(of_cell[0].text, &mut path),
        }
        reference.clear();
        push_reference(count, summed.and(Some(&sum)), &mut reference);
        keys.push(Key { path: &path, value: 0, tail: &reference });
    }
    keys
}

/// Gathers the counts of neighbouring blocks into units.
struct CountsWriter<'a> {
    units: UnitWriter<'a>,
    waiting: KeyBuffer,
    most_keys: usize,
    most_bytes: usize,
}

impl<'a> CountsWriter<'a> {
    fn new(loader: &'a BulkLoader<'a>, host_blocks: usize) -> Self {
        Self {
            units: UnitWriter::new(loader, Split::Value, host_blocks),
            waiting: KeyBuffer::default(),
            most_keys: loader.layout.leaf_size.unwrap_or(KIND.leaf.most),
            most_bytes: loader.layout.block_bytes() / 2,
        }
    }

    /// Takes all the counts of the next block, or of the next few. They stay in one unit.
    fn push(&mut self, keys: &[Key]) -> Result<()> {
        if self.waiting.len() + keys.len() > self.most_keys
            || self.waiting.weight() > self.most_bytes
        {
            self.write_unit()?;
        }
        for &key in keys {
            self.waiting.push(key);
        }
        Ok(())
    }

    fn write_unit(&mut self) -> Result<()> {
        let waiting = std::mem::take(&mut self.waiting);
        let keys = waiting.by_path();
        let Some(extent) = Extent::of(&keys, None) else { return Ok(()) };
        let payload = with_deflater(|deflater| encode_block(&keys, deflater));
        // Units are found by value alone, so bounds on their paths would only cost bytes.
        self.units.push(&payload, Extent { low: b"/".into(), high: b"0".into(), ..extent })
    }

    fn finish(mut self, subject: Subject) -> Result<Option<Structure>> {
        self.write_unit()?;
        Ok(self.units.finish(KIND)?.map(|counts| counts.on(Some(subject))))
    }
}

struct CountsBuild<'a> {
    subject: Subject,
    summed: Option<ValueType>,
    writer: Mutex<CountsWriter<'a>>,
}

impl Observer for CountsBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.host != Some(self.subject.host) {
            return None;
        }
        let counts = counts_of(block, self.subject.field, self.summed);
        Some(Box::new(move |number| {
            let mut keys = counts.in_order();
            for key in &mut keys {
                key.value = number;
            }
            lock(&self.writer).push(&keys)
        }))
    }
}

impl Build for CountsBuild<'_> {
    fn write(self: Box<Self>, _: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        self.writer.into_inner().unwrap_or_else(PoisonError::into_inner).finish(self.subject)
    }
}
