//! The gram index: a trie that says which blocks of other tries hold some few bytes in a label.
//!
//! A label is folded in case and put between slashes. Its grams are the four bytes, or as many as
//! are left, from each place but the last: `ab.c` has `/AB.`, `AB.C`, `B.C/`, `.C/` and `C/`. So
//! whatever occurs in a label either is made of its grams or starts one.
//!
//! A key's path is a gram. Its value is a *lane*, which names a trie and whether the label is a
//! folder's or a file's, and the number of a *slice* in that trie. A block's distinct paths fill
//! a few slices in order, so that two words which merely share a block are mostly told apart. A slice
//! takes an eighth as many paths as the block has keys. A history, with its many keys to a path,
//! thus uses few slices, and the index stays in proportion to the keys.

use super::{StructureKind, ensure};
use crate::Result;
use crate::case::push_folded;
use crate::key::{Key, common_prefix};
use hashbrown::HashTable;

/// The length of a gram that does not reach the end of its label.
pub const GRAM_BYTES: usize = 4;
/// How many slices a block has. Slice *s* of block *b* has the number *b* × `SLICES` + *s*.
pub const SLICES: u64 = 8;
const SLICE_BITS: u32 = 28;
/// A level with more blocks in a trie has no gram index.
pub const MAX_NUMBERED_BLOCKS: u64 = 1 << 24;

/// A key of the gram index, in one number that sorts as the key does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Posting(pub u64);

impl Posting {
    /// The posting that a stored key is.
    pub fn of_key(key: Key) -> Result<Self> {
        ensure(key.path.len() <= GRAM_BYTES && key.value >> 32 == 0, "a gram is out of range")?;
        let mut padded = [0; GRAM_BYTES];
        padded[..key.path.len()].copy_from_slice(key.path);
        Ok(Self::new(padded, key.value))
    }

    /// The posting of a gram, padded with NULs, whose key has this value.
    pub fn new(gram: [u8; GRAM_BYTES], value: u64) -> Self {
        Self(u64::from(u32::from_be_bytes(gram)) << 32 | value)
    }

    /// Its gram, padded with NULs, and the length of that.
    pub fn gram(self) -> ([u8; GRAM_BYTES], usize) {
        let gram = (self.0 >> 32) as u32;
        (gram.to_be_bytes(), GRAM_BYTES - gram.trailing_zeros() as usize / 8)
    }

    /// Its key's value.
    pub fn value(self) -> u64 {
        self.0 & u64::from(u32::MAX)
    }

    /// The same gram and lane, so many blocks further on. The sum must be a block's number.
    pub fn shifted(self, blocks: u64) -> Self {
        Self(self.0.wrapping_add(blocks * SLICES))
    }
}

/// The lane and the slice's number in a key's value.
pub fn lane_and_slice(value: u64) -> (u64, u64) {
    (value >> SLICE_BITS, value % (1 << SLICE_BITS))
}

/// The postings of a block with these distinct stored paths and so many keys, each once, as if it were block 0.
pub fn postings_of<'a>(
    kind: StructureKind,
    paths: impl Iterator<Item = &'a [u8]>,
    keys: usize,
) -> Vec<Posting> {
    let mut found = Found { table: HashTable::with_capacity(4096), text: Vec::new() };
    let (mut last, mut last_slice): (&[u8], _) = (&[], 0);
    for (path, at) in paths.zip(0..) {
        let slice = at * SLICES / keys as u64;
        let shared = if slice == last_slice { common_prefix(last, path) } else { 0 };
        (last, last_slice) = (path, slice);
        let mut end = 0;
        for label in path.get(1..).unwrap_or_default().split(|&byte| byte == b'/') {
            let is_first = end == 0;
            end += 1 + label.len();
            let is_name = if kind.reverses_labels() { is_first } else { end == path.len() };
            // If the slash after it is shared too, the path before had this label in this role.
            if let Some(lane) = kind.lanes.of(is_name).filter(|_| end >= shared) {
                found.add_label(label, u64::from(lane) << SLICE_BITS | slice);
            }
        }
    }
    found.table.into_iter().map(Posting).collect()
}

struct Found {
    table: HashTable<u64>,
    text: Vec<u8>,
}

impl Found {
    fn add_label(&mut self, label: &[u8], value: u64) {
        self.text.clear();
        self.text.push(b'/');
        push_folded(label, &mut self.text);
        self.text.extend_from_slice(b"/\0\0");
        let hash = |posting: &u64| {
            let product = u128::from(*posting) * 0x9e37_79b9_7f4a_7c15;
            (product >> 64) as u64 ^ product as u64
        };
        for gram in self.text.windows(GRAM_BYTES).filter_map(|window| window.first_chunk()) {
            let posting = Posting::new(*gram, value).0;
            if self.table.find(hash(&posting), |known| *known == posting).is_none() {
                self.table.insert_unique(hash(&posting), posting, hash);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(kind: StructureKind, paths: &[&str]) -> String {
        let mut postings = postings_of(kind, paths.iter().map(|path| path.as_bytes()), 100);
        postings.sort();
        let spell = |posting: &Posting| {
            let ((gram, length), (lane, _)) = (posting.gram(), lane_and_slice(posting.value()));
            format!("{}:{lane}", gram[..length].escape_ascii())
        };
        postings.iter().map(spell).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_block_has_these_grams() {
        assert_eq!(
            spelled(StructureKind::PATH_FIRST, &["/d", "/d/ab.c", "/d/é"]),
            r".C/:1 /AB.:1 /D/:0 /D/:1 /\xc3\x89/:1 AB.C:1 B.C/:1 C/:1 D/:0 D/:1 \x89/:1 \xc3\x89/:1"
        );
        assert_eq!(spelled(StructureKind::NAME_FIRST, &["//a", "/b/a", "/b/c"]), "//:2 /B/:2 B/:2");
    }

    #[test]
    fn each_slice_has_all_grams_of_its_paths() {
        let paths = [&b"/d/a"[..], b"/d/b", b"/d/c"].into_iter();
        let postings =
            postings_of(StructureKind::PATH_FIRST, paths, 4).into_iter().map(|one| one.shifted(1));
        let mut values: Vec<u64> =
            postings.filter(|one| one.gram().0 == *b"/D/\0").map(Posting::value).collect();
        values.sort();
        assert_eq!(values, [8, 10, 12]);
    }
}
