//! A pile of keys in memory. Each distinct path, and each distinct value and reference, is held and
//! sorted once, and a key is two numbers.

use super::distinct::DistinctCounter;
use super::strings::sort_order;
use crate::{Value, ValueType};
use hashbrown::HashTable;
use rscas_core::format::SortOrder;
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, push_reversed};
use rscas_core::tail;
use std::sync::Arc;
use xxhash_rust::xxh3::xxh3_64_with_seed;

/// What a string and a key cost at the peak of sorting, beyond the string's own bytes.
const BYTES_A_STRING: usize = 44;
const BYTES_A_KEY: usize = 24;

/// Strings end to end.
#[derive(Default)]
struct Strings {
    text: Vec<u8>,
    ends: Vec<u32>,
}

impl Strings {
    #[inline]
    fn get(&self, number: u32) -> &[u8] {
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.text[start as usize..self.ends[number as usize] as usize]
    }

    fn order(&self) -> Vec<u32> {
        sort_order(self.ends.len(), |number| self.get(number))
    }
}

#[derive(Default)]
struct Dictionary {
    strings: Strings,
    /// Each string's number and half of its hash, which is enough to grow the table.
    table: HashTable<(u32, u32)>,
    /// The number and hash of the string last asked for, since input often repeats it.
    last: Option<(u32, u64)>,
}

impl Dictionary {
    #[inline]
    fn intern(&mut self, string: &[u8], hash: impl FnOnce() -> u64) -> (u32, u64) {
        let strings = &mut self.strings;
        if let Some(last) = self.last.filter(|&(number, _)| strings.get(number) == string) {
            return last;
        }
        let hash = hash();
        let spread = |half: u32| u64::from(half) << 32 | u64::from(half);
        let is_it =
            |&(number, half): &(u32, u32)| half == hash as u32 && strings.get(number) == string;
        let entry = self.table.entry(spread(hash as u32), is_it, |&(_, half)| spread(half));
        let entry = entry.or_insert_with(|| {
            strings.text.extend_from_slice(string);
            strings.ends.push(strings.text.len() as u32);
            (strings.ends.len() as u32 - 1, hash as u32)
        });
        *self.last.insert((entry.get().0, hash))
    }
}

#[derive(Default)]
pub(super) struct Pile {
    paths: Dictionary,
    /// An ordinal in big-endian order, and a packed reference.
    pairs: Dictionary,
    keys: Vec<(u32, u32)>,
    pair: Vec<u8>,
    pub distinct: DistinctCounter,
}

impl Pile {
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    #[inline]
    pub fn bytes(&self) -> usize {
        let (paths, pairs) = (&self.paths.strings, &self.pairs.strings);
        let strings = paths.ends.len() + pairs.ends.len();
        2 * paths.text.len()
            + pairs.text.len()
            + BYTES_A_STRING * strings
            + BYTES_A_KEY * self.keys.len()
    }

    #[inline]
    pub fn push(&mut self, key: Key, value_type: ValueType) {
        self.pair.clear();
        self.pair.extend_from_slice(&key.value.to_be_bytes());
        self.pair.extend_from_slice(key.tail);
        // An integer hashes as the float that it may yet become.
        let seed = || match Value::from_ordinal(value_type, key.value) {
            Value::Int(number)
                if number.unsigned_abs() >> number.trailing_zeros().min(63) < 1 << 53 =>
            {
                Value::Float(number as f64).ordinal()
            }
            _ => key.value,
        };
        let (path, path_hash) = self.paths.intern(key.path, || xxh3_64_with_seed(key.path, 0));
        let (pair, pair_hash) =
            self.pairs.intern(&self.pair, || xxh3_64_with_seed(key.tail, seed()));
        let product = u128::from(path_hash) * u128::from(pair_hash);
        self.distinct.add((product >> 64) as u64 ^ product as u64);
        self.keys.push((path, pair));
    }

    /// Sorts the keys by pair, which every order builds on.
    pub fn rank(self) -> Ranked {
        let (paths, pairs) = (Arc::new(self.paths.strings), Arc::new(self.pairs.strings));
        drop((self.paths.table, self.pairs.table));
        let pair_order = pairs.order();
        let pair_ranks = ranks(&pair_order, |_, _| false);
        let keys = distribute(&self.keys, |&(_, pair)| pair_ranks[pair as usize], pair_order.len());
        Ranked { paths, pairs, pair_order, keys }
    }
}

pub(super) struct Ranked {
    paths: Arc<Strings>,
    pairs: Arc<Strings>,
    pair_order: Vec<u32>,
    keys: Vec<(u32, u32)>,
}

impl Ranked {
    /// The keys in one order. `column` is the one that [`SortOrder::Cell`] is by.
    pub fn run(&self, order: SortOrder, column: usize) -> ResidentRun {
        if order == SortOrder::Pair {
            let has_cells = |&pair: &u32| tail::is_wide(&self.pairs.get(pair)[8..]);
            let pairs = self.pair_order.iter().copied().take_while(has_cells);
            let paths = Arc::new(Strings { text: b"/".into(), ends: vec![1] });
            return ResidentRun {
                paths,
                pairs: self.pairs.clone(),
                keys: pairs.map(|pair| (0, pair)).collect(),
            };
        }
        let mut paths = self.paths.clone();
        if order == SortOrder::Name {
            let mut text = Vec::with_capacity(paths.text.len());
            (0..paths.ends.len() as u32)
                .for_each(|number| push_reversed(paths.get(number), &mut text));
            paths = Arc::new(Strings { text, ends: paths.ends.clone() });
        }
        let path_ranks = ranks(&paths.order(), |_, _| false);
        let mut keys =
            distribute(&self.keys, |&(path, _)| path_ranks[path as usize], path_ranks.len());
        keys.dedup();
        if matches!(order, SortOrder::Value | SortOrder::Cell) {
            let value = |pair| &self.pairs.get(pair)[..8];
            let value_ranks = ranks(&self.pair_order, |a, b| value(a) == value(b));
            keys = distribute(&keys, |&(_, pair)| value_ranks[pair as usize], value_ranks.len());
        }
        if order == SortOrder::Cell {
            let cells: Vec<&[u8]> = (0..self.pair_order.len() as u32)
                .map(|pair| tail::cell(&self.pairs.get(pair)[8..], column))
                .collect();
            let cell = |pair: u32| cells[pair as usize];
            let cell_ranks = ranks(&sort_order(cells.len(), cell), |a, b| cell(a) == cell(b));
            keys = distribute(&keys, |&(_, pair)| cell_ranks[pair as usize], cell_ranks.len());
        }
        ResidentRun { paths, pairs: self.pairs.clone(), keys }
    }
}

/// The rank of each number in `order`. Neighbours that `tie` share one.
fn ranks(order: &[u32], tie: impl Fn(u32, u32) -> bool) -> Vec<u32> {
    let mut ranks = vec![0; order.len()];
    for (group, rank) in order.chunk_by(|&a, &b| tie(a, b)).zip(0..) {
        group.iter().for_each(|&number| ranks[number as usize] = rank);
    }
    ranks
}

/// A stable counting sort by a rank below `rank_count`.
fn distribute(
    keys: &[(u32, u32)],
    rank: impl Fn(&(u32, u32)) -> u32,
    rank_count: usize,
) -> Vec<(u32, u32)> {
    let mut starts = vec![0u32; rank_count];
    keys.iter().for_each(|key| starts[rank(key) as usize] += 1);
    starts.iter_mut().fold(0, |sum, start| sum + std::mem::replace(start, sum));
    let mut sorted = vec![(0, 0); keys.len()];
    for key in keys {
        let start = &mut starts[rank(key) as usize];
        sorted[*start as usize] = *key;
        *start += 1;
    }
    sorted
}

/// The distinct keys of a pile, in one order.
pub(super) struct ResidentRun {
    paths: Arc<Strings>,
    pairs: Arc<Strings>,
    keys: Vec<(u32, u32)>,
}

impl ResidentRun {
    #[inline]
    pub fn get(&self, at: usize) -> Option<Key<'_>> {
        let &(path, pair) = self.keys.get(at)?;
        let (value, reference) = self.pairs.get(pair).split_first_chunk()?;
        Some(Key { path: self.paths.get(path), value: u64::from_be_bytes(*value), tail: reference })
    }
}
