//! A column index of each kind, for a sample with the columns `who`, `why` and `size`.

use std::collections::{BTreeMap, BTreeSet};

use rscas_core::format::grams::SLICES;
use rscas_core::format::summary::Totals;
use rscas_core::format::terms::{push_prefix, slice_of_pair, visit_cell_terms};
use rscas_core::format::{
    Field, Host, Pairs, Structure, StructureKind, Subject, counts, encode_block, encode_cells,
};
use rscas_core::key::{Key, NO_REFERENCE, unpack_reference};
use rscas_core::tail;

use super::Writer;
use crate::image::Row;

const WHO: Field = Field::Column(0);
const WHY: Field = Field::Column(1);

fn keys_of(rows: &[Row]) -> Vec<Key<'_>> {
    rows.iter().map(|(path, value, tail)| Key { path, value: *value, tail }).collect()
}

impl Writer {
    /// `blocks` are those of the interleaved trie.
    pub(super) fn column_indexes(&mut self, blocks: &[Vec<Row>]) -> Vec<Structure> {
        let mut cell_units = Vec::new();
        let mut grams = BTreeSet::new();
        let mut prefixes = BTreeSet::new();
        let mut totals: BTreeMap<(Vec<u8>, u64), Totals> = BTreeMap::new();
        for (rows, block) in blocks.iter().zip(0..) {
            let keys = keys_of(rows);
            let pairs = Pairs::of(&keys).list;
            let cells: Vec<String> =
                pairs.iter().map(|pair| format!("why {}", pair.value)).collect();
            let cells: Vec<&[u8]> = cells.iter().map(String::as_bytes).collect();
            cell_units.push((
                encode_cells(&cells, &mut self.deflater),
                1,
                [b"/".into(), b"0".into()],
            ));
            for (number, pair) in pairs.iter().enumerate() {
                let slice = block * SLICES + slice_of_pair(number, pairs.len());
                visit_cell_terms(cells[number], &mut Vec::new(), |term| {
                    let term = term.strip_suffix(&[0]).unwrap_or(&term);
                    grams.insert((term.to_vec(), slice, NO_REFERENCE.to_vec()));
                });
                let mut reference = Vec::new();
                unpack_reference(tail::reference(pair.tail), &mut reference);
                let mut prefix = Vec::new();
                push_prefix(&reference, None, &mut prefix);
                if !prefix.is_empty() {
                    prefixes.insert((prefix, slice, NO_REFERENCE.to_vec()));
                }
            }
            for key in keys {
                let mut path = Vec::new();
                counts::push_path(tail::cell(key.tail, 0), &mut path);
                totals.entry((path, block)).or_default().add_value(key.value, self.summed);
            }
        }
        let mut count_keys = Vec::new();
        for ((path, block), own) in totals {
            let mut reference = Vec::new();
            counts::push_reference(own.count, self.summed.and(Some(&own.sum)), &mut reference);
            count_keys.push((path, block, reference));
        }
        let on = |field| Some(Subject { field, host: Host::Interleaved });
        // Few blocks of terms leave the mutations to the others too.
        let leaf_size = std::mem::replace(&mut self.leaf_size, 1 + grams.len() / 3);
        let indexes = vec![
            self.column_first(blocks.concat()),
            self.flat(StructureKind::CELLS, cell_units).on(on(WHY)),
            self.trie(StructureKind::COUNTS, count_keys).on(on(WHO)),
            self.trie(StructureKind::CELL_GRAMS, grams.into_iter().collect()).on(on(WHY)),
            self.trie(StructureKind::PREFIXES, prefixes.into_iter().collect())
                .on(on(Field::Reference)),
        ];
        self.leaf_size = leaf_size;
        indexes
    }

    /// One block of all the rows, with bounds on `who`.
    fn column_first(&mut self, mut rows: Vec<Row>) -> Structure {
        rows.sort();
        let block = encode_block(&keys_of(&rows), &mut self.deflater);
        let units = vec![(block, rows.len() as u64, [Vec::new(), vec![u8::MAX; 4]])];
        let subject = Subject { field: WHO, host: Host::ColumnFirst(0) };
        self.flat(StructureKind::COLUMN_FIRST, units).on(Some(subject))
    }
}
