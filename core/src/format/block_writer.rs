//! Encodes blocks.

use super::block::{
    COUNTS, FIRST_PAIRS, LATER_PAIRS, Pair, REFERENCE_IDS, REFERENCE_TEXT, SAME_REFERENCE, SHARED,
    SUFFIXES, VALUES,
};
use super::bytes::{Compress, push_column, push_step, push_string, push_varint};
use super::cells::push_cells;
use crate::column::ColumnSet;
use crate::key::{Key, common_prefix, split_reference};
use crate::tail;

type Columns = [Vec<u8>; 8];

/// The distinct values and tails of some keys.
pub struct Pairs<'a> {
    /// In the order in which a block numbers them: by value, then by tail.
    pub list: Vec<Pair<'a>>,
    /// The number of each key's pair.
    of_keys: Vec<u32>,
}

impl<'a> Pairs<'a> {
    /// Finds the pairs of a block's keys.
    pub fn of(keys: &[Key<'a>]) -> Self {
        let mut sorted: Vec<(u64, u32)> = keys.iter().map(|key| key.value).zip(0..).collect();
        sorted.sort_unstable_by_key(|&(value, _)| value);
        let tail_of = |&(_, position): &(u64, u32)| keys[position as usize].tail;
        let mut pairs = Self { list: Vec::new(), of_keys: vec![0; keys.len()] };
        for of_value in sorted.chunk_by_mut(|a, b| a.0 == b.0) {
            of_value.sort_unstable_by_key(tail_of);
            for of_pair in of_value.chunk_by(|a, b| tail_of(a) == tail_of(b)) {
                for &(_, position) in of_pair {
                    pairs.of_keys[position as usize] = pairs.list.len() as u32;
                }
                let first = &of_pair[0];
                let keys = of_pair.len() as u32;
                pairs.list.push(Pair { value: first.0, tail: tail_of(first), keys });
            }
        }
        pairs
    }
}

/// Encodes distinct keys, at least one, given in ascending order.
pub fn encode_block(keys: &[Key], compress: &mut dyn Compress) -> Vec<u8> {
    encode_rows(keys, &Pairs::of(keys), ColumnSet::default(), compress)
}

/// The same, given their pairs. It leaves the cells of some columns out, which a value and a
/// reference must decide.
pub fn encode_rows(
    keys: &[Key],
    pairs: &Pairs,
    left_out: ColumnSet,
    compress: &mut dyn Compress,
) -> Vec<u8> {
    let mut columns = Columns::default();
    push_pairs(&pairs.list, &mut columns);
    let (path_count, path_bytes) = push_paths(keys, &pairs.of_keys, &mut columns);
    let mut out = Vec::with_capacity(columns.iter().map(Vec::len).sum());
    for count in [keys.len(), path_count, pairs.list.len(), path_bytes] {
        push_varint(&mut out, count as u64);
    }
    for column in &columns[..REFERENCE_IDS] {
        push_column(&mut out, column, Some(compress));
    }
    // Ids are random, and do not compress.
    push_column(&mut out, &columns[REFERENCE_IDS], None);

    // A column at a time. All tails have as many cells, and leave the same ones out.
    let wide = pairs.list.iter().filter(|pair| tail::is_wide(pair.tail));
    let mut cells_of_pairs: Vec<_> = wide.map(|pair| tail::cells(pair.tail)).collect();
    for column in 0.. {
        let cells: Vec<_> = cells_of_pairs.iter_mut().filter_map(Iterator::next).collect();
        if cells.is_empty() {
            break;
        }
        let cells: Option<Vec<&[u8]>> = cells.into_iter().collect();
        push_cells(&mut out, cells.as_deref().filter(|_| !left_out.has(column)), compress);
    }
    out
}

fn push_pairs(pairs: &[Pair], columns: &mut Columns) {
    let mut last_value = 0;
    let mut last_reference = None;
    for pair in pairs {
        push_varint(&mut columns[VALUES], pair.value - last_value);
        let reference @ (tag, text, id) = split_reference(pair.tail);
        if pair.value == last_value && last_reference == Some(reference) {
            columns[REFERENCE_TEXT].push(SAME_REFERENCE);
        } else {
            columns[REFERENCE_TEXT].push(tag);
            push_string(&mut columns[REFERENCE_TEXT], text);
            columns[REFERENCE_IDS].extend_from_slice(id);
        }
        last_value = pair.value;
        last_reference = Some(reference);
    }
}

/// Returns how many distinct paths there are, and their total length.
fn push_paths(keys: &[Key], mut pairs: &[u32], columns: &mut Columns) -> (usize, usize) {
    let mut count = 0;
    let mut bytes = 0;
    let mut last_path: &[u8] = &[];
    let mut last_first_pair = 0;
    for of_path in keys.chunk_by(|a, b| a.path == b.path) {
        let path = of_path[0].path;
        let shared = common_prefix(last_path, path);
        push_varint(&mut columns[SHARED], shared as u64);
        columns[SUFFIXES].extend_from_slice(&path[shared..]);
        columns[SUFFIXES].push(0);

        let (own, later) = pairs.split_at(of_path.len());
        push_varint(&mut columns[COUNTS], own.len() as u64 - 1);
        push_step(&mut columns[FIRST_PAIRS], last_first_pair, own[0].into());
        for neighbours in own.windows(2) {
            push_varint(&mut columns[LATER_PAIRS], u64::from(neighbours[1] - neighbours[0] - 1));
        }
        count += 1;
        bytes += path.len();
        last_path = path;
        last_first_pair = own[0].into();
        pairs = later;
    }
    (count, bytes)
}
