//! The table of the kinds of trie. The planner, the bulk loader, `link`, `verify` and `info` go by
//! it, and keep no lists of their own.

use crate::key::push_reversed;

/// What the keys of a trie stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// The level's keys themselves, so that it can answer any query.
    Keys,
    /// The entries of each folder; see [`super::summary`].
    FolderEntries,
    /// What occurs in the labels of each block of other tries; see [`super::grams`].
    Grams,
    /// The long cells of each value and reference; see [`super::annex`].
    LongCells,
}

/// An order of keys. Ties go by value, then path, then reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SortOrder {
    /// By value. Such a trie divides by value first, and by path within that.
    Value,
    /// By path.
    Path,
    /// By path with its labels reversed, which is how such a trie stores it.
    Name,
    /// By value and tail, with every path left out.
    Pair,
}

/// How many keys a block holds by default.
#[derive(Clone, Copy, Debug)]
pub struct LeafSize {
    /// A share of the square root of the level's key count.
    pub percent_of_root: usize,
    /// Blocks are smaller than that, if there would not be so many.
    pub fewest_blocks: u64,
    /// A smaller block would be mostly column headers and directory.
    pub least: usize,
    /// Past this, a larger directory costs less than larger blocks.
    pub most: usize,
}

/// Where the gram index lists the labels in a trie's blocks, if it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lanes {
    /// For the labels of folders.
    pub folders: Option<u8>,
    /// For the last label of each path.
    pub names: Option<u8>,
}

impl Lanes {
    /// Those of a trie that the gram index does not cover.
    pub const NONE: Self = Self { folders: None, names: None };

    pub(crate) fn of(self, is_name: bool) -> Option<u8> {
        if is_name { self.names } else { self.folders }
    }

    /// Whether `lane` is one of them.
    pub fn has(self, lane: u64) -> bool {
        [self.folders, self.names].into_iter().flatten().any(|own| u64::from(own) == lane)
    }
}

/// A row of the table.
#[derive(Debug)]
pub struct Description {
    /// What the entry file calls it.
    pub code: u8,
    /// What plans and reports call it.
    pub name: &'static str,
    /// The first format that has it.
    pub since: u32,
    /// What its keys stand for.
    pub content: Content,
    /// The order that it is loaded in, which also says how it stores a path.
    pub order: SortOrder,
    /// Every level has it, first. The others can be rebuilt from its keys and the annex.
    pub is_primary: bool,
    /// Whether its directory has sums, where values are summed.
    pub has_sums: bool,
    /// Its place in the gram index.
    pub lanes: Lanes,
    /// The size of its blocks.
    pub leaf: LeafSize,
}

/// A kind of trie that this version knows. It reads as its [`Description`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StructureKind(usize);

const TABLE: [Description; 6] = [
    // A query reads several of its blocks, so they are the smallest.
    Description {
        code: 0,
        name: "interleaved",
        since: 1,
        content: Content::Keys,
        order: SortOrder::Value,
        is_primary: true,
        has_sums: true,
        lanes: Lanes::NONE,
        leaf: LeafSize { percent_of_root: 70, fewest_blocks: 1, least: 256, most: 4096 },
    },
    // A query reads one or two of its blocks, and each takes a separator in the entry file.
    Description {
        code: 1,
        name: "name-first",
        since: 1,
        content: Content::Keys,
        order: SortOrder::Name,
        is_primary: false,
        has_sums: false,
        // Its blocks have few names, but folders from all over.
        lanes: Lanes { folders: None, names: Some(2) },
        leaf: LeafSize { percent_of_root: 130, fewest_blocks: 1, least: 256, most: 3072 },
    },
    // Its keys are small, and most queries never need its directory.
    Description {
        code: 2,
        name: "summary",
        since: 1,
        content: Content::FolderEntries,
        order: SortOrder::Path,
        is_primary: false,
        has_sums: false,
        lanes: Lanes::NONE,
        leaf: LeafSize { percent_of_root: 400, fewest_blocks: 1, least: 256, most: 8192 },
    },
    // A word's matches lie all over it, so it has as many blocks as 10 kB of directory can name.
    Description {
        code: 3,
        name: "path-first",
        since: 2,
        content: Content::Keys,
        order: SortOrder::Path,
        is_primary: false,
        has_sums: true,
        lanes: Lanes { folders: Some(0), names: Some(1) },
        leaf: LeafSize { percent_of_root: 130, fewest_blocks: 1500, least: 160, most: 3072 },
    },
    // Its keys take about a byte each.
    Description {
        code: 4,
        name: "grams",
        since: 2,
        content: Content::Grams,
        order: SortOrder::Path,
        is_primary: false,
        has_sums: false,
        lanes: Lanes::NONE,
        leaf: LeafSize { percent_of_root: 600, fewest_blocks: 1, least: 8192, most: 16_384 },
    },
    // The rows of an answer may each need another of its blocks.
    Description {
        code: 5,
        name: "annex",
        since: 2,
        content: Content::LongCells,
        order: SortOrder::Pair,
        is_primary: false,
        has_sums: false,
        lanes: Lanes::NONE,
        leaf: LeafSize { percent_of_root: 30, fewest_blocks: 1, least: 128, most: 512 },
    },
];

impl StructureKind {
    /// Every key, partitioned by value and by path in turn.
    pub const INTERLEAVED: Self = Self(0);
    /// Every key with its labels reversed, partitioned by path.
    pub const NAME_FIRST: Self = Self(1);
    /// A key for each entry of each folder.
    pub const SUMMARY: Self = Self(2);
    /// Every key, partitioned by path.
    pub const PATH_FIRST: Self = Self(3);
    /// The gram index.
    pub const GRAMS: Self = Self(4);
    /// The long cells.
    pub const ANNEX: Self = Self(5);

    /// Every kind, in the order in which a level holds them.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..TABLE.len()).map(Self)
    }

    pub(super) fn of_code(code: u8, version: u32) -> Option<Self> {
        Self::all().find(|kind| kind.code == code && kind.since <= version)
    }

    /// Whether it stores `/a/b/c` as `/c/b/a`.
    pub fn reverses_labels(self) -> bool {
        self.order == SortOrder::Name
    }

    /// Appends a stored path as the user gave it.
    pub fn push_path(self, stored: &[u8], out: &mut Vec<u8>) {
        if self.reverses_labels() {
            push_reversed(stored, out)
        } else {
            out.extend_from_slice(stored)
        }
    }
}

impl std::ops::Deref for StructureKind {
    type Target = Description;

    fn deref(&self) -> &Description {
        &TABLE[self.0]
    }
}
