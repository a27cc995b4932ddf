//! A set of byte strings, numbered as they come.

use hashbrown::HashTable;
use xxhash_rust::xxh64::xxh64;

/// The strings lie end to end and keep their hashes, so that neither growing nor dropping a million
/// of them holds up a page.
#[derive(Default)]
pub(super) struct Interner {
    text: Vec<u8>,
    ends: Vec<usize>,
    table: HashTable<(u64, usize)>,
    /// The number of the last string that was inserted, since the next is often the same.
    last: usize,
}

impl Interner {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    #[inline]
    pub fn get(&self, number: usize) -> &[u8] {
        &self.text[number.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[number]]
    }

    /// The number of `string`, and whether it is new.
    #[inline]
    pub fn insert(&mut self, string: &[u8]) -> (usize, bool) {
        if self.last < self.len() && self.get(self.last) == string {
            return (self.last, false);
        }
        let hash = xxh64(string, 0);
        let known =
            self.table.find(hash, |&(own, number)| own == hash && self.get(number) == string);
        let known = known.map(|&(_, number)| number);
        self.last = known.unwrap_or(self.len());
        if known.is_none() {
            self.text.extend_from_slice(string);
            self.ends.push(self.text.len());
            self.table.insert_unique(hash, (hash, self.last), |&(hash, _)| hash);
        }
        (self.last, known.is_none())
    }
}
