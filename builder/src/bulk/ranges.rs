//! The default partitioning: ranges of discriminative bytes, with even key counts.
//!
//! A child for each byte makes a few huge partitions and very many tiny ones. Here a node's children
//! are ranges instead, and each cut falls, among the places that keep the counts nearly even, where
//! the discriminative byte comes earliest. That keeps folders and names whole, and separators short.
//!
//! The interleaved trie cuts by value into bands, each band by path, and each path range by value
//! again. Values get a head start because queries tend to be narrower in value than in path.

use super::buffer::{KeyBuffer, weight};
use super::piece::Piece;
use crate::Result;
use crate::layout::Layout;
use crate::sort::{Merge, Resources};
use rscas_core::format::{LeafSize, Split, StructureKind};
use rscas_core::key::{Key, common_prefix};

/// Jobs are cut short at this many bytes for each key that they are meant to hold.
const JOB_BYTES_A_KEY: usize = 160;
/// Enough for the longest key, and few enough for two jobs a core to fit a small budget.
const JOB_BYTES: std::ops::RangeInclusive<usize> = 1 << 20..=48 << 20;
/// The blocks of a level form a grid, with this many times more value ranges than path ranges.
const VALUE_LEAD: usize = 21;
/// Where a path-first trie takes the queries that are narrow in path, values get a longer lead.
const VALUE_LEAD_BESIDE_PATHS: usize = 100;
/// A narrow range of values then reads fewer blocks, which may be so much larger.
const PERCENT_BESIDE_PATHS: usize = 130;
/// With fewer a path prunes nothing, and with more a narrow value range takes too many requests.
const PATHS_A_BAND: std::ops::RangeInclusive<usize> = 2..=128;
/// Makes a job long enough that handing it to a worker costs nothing.
pub(super) const BLOCKS_A_STRETCH: usize = 8;

/// The sizes of the partitions of one level.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    leaf: usize,
    keys: u64,
    layout: Layout,
    /// How many path ranges a band has, and how many blocks each of those.
    paths_a_band: usize,
    blocks_a_range: usize,
    pub(super) block_bytes: usize,
    /// The room that a job has for each key.
    key_bytes: usize,
}

impl Shape {
    /// A cold query reads the directory, which shrinks as blocks grow, and a few blocks. Their sum
    /// is least when blocks go with the square root of the number of keys.
    pub fn new(keys: u64, layout: &Layout) -> Self {
        let leaf = Self::sized(keys, layout, StructureKind::INTERLEAVED);
        let lead = if layout.allows(StructureKind::PATH_FIRST) {
            VALUE_LEAD_BESIDE_PATHS
        } else {
            VALUE_LEAD
        };
        let paths_a_band =
            (keys as usize / leaf / lead).isqrt().clamp(*PATHS_A_BAND.start(), *PATHS_A_BAND.end());
        Self {
            leaf,
            keys,
            layout: *layout,
            paths_a_band,
            // Longer bands spare a wide value range some requests. But a narrow one then reads
            // across more gaps, which tells once a band has many more ranges than six requests cover.
            blocks_a_range: if paths_a_band <= 16 { 3 } else { 2 },
            block_bytes: layout.block_bytes(),
            key_bytes: JOB_BYTES_A_KEY,
        }
    }

    fn sized(keys: u64, layout: &Layout, kind: StructureKind) -> usize {
        let LeafSize { percent_of_root, fewest_blocks, least, most } = kind.leaf;
        let mut scaled = keys.isqrt() as usize * percent_of_root / 100;
        if kind == StructureKind::INTERLEAVED && layout.allows(StructureKind::PATH_FIRST) {
            scaled = scaled * PERCENT_BESIDE_PATHS / 100;
        }
        let scaled = scaled.min((keys / fewest_blocks).try_into().unwrap_or(usize::MAX));
        layout.leaf_size.unwrap_or(scaled.clamp(least, most))
    }

    /// About how many keys a block of this trie holds.
    pub fn leaf_of(&self, kind: StructureKind) -> usize {
        Self::sized(self.keys, &self.layout, kind)
    }

    /// The same shape, with about so many keys in each block of any trie.
    pub fn with_leaf_size(mut self, keys: usize) -> Self {
        self.layout.leaf_size = Some(keys);
        self
    }

    /// The same shape, for keys that carry about so many bytes of late cells on their way to a block.
    pub fn carrying(self, late_bytes: usize) -> Self {
        Self { key_bytes: self.key_bytes + late_bytes, ..self }
    }

    /// The most bytes in a job that is meant to hold so many keys.
    pub(super) fn job_bytes(&self, keys: usize) -> usize {
        (keys * self.key_bytes).clamp(*JOB_BYTES.start(), *JOB_BYTES.end())
    }

    /// About how many blocks this trie has, if it has as many keys as the level.
    pub fn blocks_of(&self, kind: StructureKind) -> usize {
        self.keys as usize / self.leaf_of(kind)
    }

    fn band_keys(&self) -> usize {
        self.leaf * self.paths_a_band * self.blocks_a_range
    }

    /// How many workers fit in half of the memory.
    pub fn threads_within(&self, resources: &Resources) -> usize {
        (resources.memory / 2 / (2 * self.job_bytes(self.band_keys()))).clamp(1, resources.threads)
    }

    /// Cuts a band of values into ranges of paths, and each of those into blocks by value again.
    pub(super) fn divide_band(&self, band: &KeyBuffer, piece: &mut Piece) {
        let by_path = band.by_path();
        let ranges = divide(&by_path, Split::Path, self.leaf * self.blocks_a_range, usize::MAX);
        for (number, range) in ranges.iter().enumerate() {
            let mut ranked: Vec<(u64, u32)> = range.iter().map(|key| key.value).zip(0..).collect();
            ranked.sort_unstable();
            let by_value: Vec<Key> = ranked.iter().map(|&(_, at)| range[at as usize]).collect();
            let leaves = divide(&by_value, Split::Value, self.leaf, self.block_bytes);
            let (mut leaf_of, mut ranks) = (vec![0; range.len()], ranked.iter());
            for (leaf, keys) in leaves.iter().enumerate() {
                ranks.by_ref().take(keys.len()).for_each(|&(_, at)| leaf_of[at as usize] = leaf);
            }
            let mut blocks: Vec<Vec<Key>> =
                leaves.iter().map(|keys| Vec::with_capacity(keys.len())).collect();
            range.iter().zip(leaf_of).for_each(|(key, leaf)| blocks[leaf].push(*key));
            // Every other range runs backwards, so that blocks of like values lie side by side too.
            if number % 2 == 1 {
                blocks.reverse();
            }
            blocks.iter().for_each(|keys| piece.block(keys));
            piece.node(Split::Value, blocks.len());
        }
        piece.node(Split::Path, ranges.len());
    }

    /// Cuts keys that are in order of path into the blocks of a trie of this kind.
    pub(super) fn blocks_by_path<'k, 'a>(
        &self,
        keys: &'k [Key<'a>],
        kind: StructureKind,
    ) -> Vec<&'k [Key<'a>]> {
        divide(keys, Split::Path, self.leaf_of(kind), self.block_bytes)
    }
}

/// How far into two neighbouring keys their discriminative byte lies, `split`'s dimension first.
fn depth(a: Key, b: Key, split: Split) -> usize {
    const BEYOND: usize = 1 << 16;
    let of_value = || {
        if a.value == b.value { BEYOND } else { (a.value ^ b.value).leading_zeros() as usize / 8 }
    };
    let of_path = || if a.path == b.path { BEYOND } else { common_prefix(a.path, b.path) };
    let (first, second): (usize, &dyn Fn() -> usize) =
        if split == Split::Value { (of_value(), &of_path) } else { (of_path(), &of_value) };
    if first < BEYOND { first } else { BEYOND + second() }
}

/// The best place to cut, within `slack` of `target` and short of `length`.
fn cut<'a>(
    key: impl Fn(usize) -> Key<'a>,
    length: usize,
    split: Split,
    target: usize,
    slack: usize,
) -> usize {
    let places = (target - slack).max(1)..(target + slack + 1).min(length);
    places
        .min_by_key(|&at| (depth(key(at - 1), key(at), split), at.abs_diff(target)))
        .unwrap_or(target)
}

/// Divides keys that are sorted for `split` into runs of about `size`, none over `most_bytes`.
pub(super) fn divide<'k, 'a>(
    mut keys: &'k [Key<'a>],
    split: Split,
    size: usize,
    most_bytes: usize,
) -> Vec<&'k [Key<'a>]> {
    let mut runs = Vec::new();
    while !keys.is_empty() {
        let pieces = (keys.len() + size / 2) / size;
        let mut length = keys.len();
        if pieces > 1 {
            let target = keys.len() / pieces;
            // A good cut between paths shortens a separator and keeps a folder whole, so it is worth
            // more unevenness than one between values.
            let slack = if split == Split::Path { target / 4 } else { target / 16 };
            length = cut(|at| keys[at], keys.len(), split, target, slack);
        }
        let mut room = most_bytes;
        let fits = |key: &&Key| room.checked_sub(weight(key)).map(|left| room = left).is_some();
        let (run, rest) = keys.split_at(keys[..length].iter().take_while(fits).count().max(1));
        runs.push(run);
        keys = rest;
    }
    runs
}

/// Cuts a sorted stream into jobs of about `size` keys.
struct Cutter {
    buffer: KeyBuffer,
    split: Split,
    size: usize,
    slack: usize,
    most_bytes: usize,
}

impl Cutter {
    fn next(
        &mut self,
        mut pull: impl FnMut(&mut KeyBuffer) -> Result<bool>,
    ) -> Result<Option<KeyBuffer>> {
        let buffer = &mut self.buffer;
        let (most_keys, most_bytes) = (self.size + self.slack, self.most_bytes);
        while buffer.len() <= most_keys && buffer.weight() < most_bytes && pull(buffer)? {}
        let length = match buffer.len() > most_keys {
            true => cut(|at| buffer.get(at), buffer.len(), self.split, self.size, self.slack),
            false => buffer.len(),
        };
        Ok((length > 0).then(|| buffer.take_front(length)))
    }
}

/// Cuts keys that are sorted by value into bands.
pub(super) struct Bands(Cutter);

impl Bands {
    pub fn new(shape: Shape) -> Self {
        let size = shape.band_keys();
        Self(Cutter {
            buffer: KeyBuffer::default(),
            split: Split::Value,
            size,
            slack: shape.leaf / 2,
            most_bytes: shape.job_bytes(size),
        })
    }

    pub fn next(&mut self, keys: &mut Merge) -> Result<Option<KeyBuffer>> {
        self.0.next(|buffer| Ok(keys.next()?.map(|key| buffer.push(key)).is_some()))
    }
}

/// Cuts keys that are sorted by path into stretches of a few blocks.
pub(super) struct Stretches(Cutter);

impl Stretches {
    pub fn new(shape: Shape, kind: StructureKind) -> Self {
        let leaf = shape.leaf_of(kind);
        let size = leaf * BLOCKS_A_STRETCH;
        Self(Cutter {
            buffer: KeyBuffer::default(),
            split: Split::Path,
            size,
            slack: leaf / 2,
            most_bytes: shape.job_bytes(size),
        })
    }

    pub fn next(
        &mut self,
        pull: impl FnMut(&mut KeyBuffer) -> Result<bool>,
    ) -> Result<Option<KeyBuffer>> {
        self.0.next(pull)
    }
}
