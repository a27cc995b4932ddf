//! The kinds of structure that a level may hold, and what each is for.

use crate::key::push_reversed;

/// What a search does with a structure. Each has one role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It holds every row of the level, so it can answer any query.
    HoldsRows,
    /// It has counts and sums, which stand in for rows.
    GivesTotals,
    /// It says which blocks of other structures cannot hold a match.
    PrunesBlocks,
    /// It has cells that the blocks of rows leave out.
    LooksUpCells,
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
    /// By the cell in one column. Such a trie's directory has cells where others have paths.
    Cell,
    /// By the numbers of the blocks of another trie.
    Block,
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

/// What is the same for all structures of one kind.
#[derive(Debug)]
pub struct Description {
    /// What the entry file calls it.
    pub code: u8,
    /// What plans and reports call it.
    pub name: &'static str,
    /// The first format that has it.
    pub since: u32,
    /// What a search does with it.
    pub role: Role,
    /// The order that it is loaded in, which also says how it stores a path.
    pub order: SortOrder,
    /// No reader can do without it. The other kinds can be rebuilt from those that are required.
    pub is_required: bool,
    /// A level may have many of this kind, each with its own [`Subject`](super::Subject).
    pub is_column_index: bool,
    /// Whether its directory has sums, where values are summed.
    pub has_sums: bool,
    /// Its place in the gram index.
    pub lanes: Lanes,
    /// The size of its blocks.
    pub leaf: LeafSize,
}

/// What the kinds of column index have in common.
const COLUMN_INDEX: Description = Description {
    code: 0,
    name: "",
    since: 2,
    role: Role::PrunesBlocks,
    order: SortOrder::Block,
    is_required: false,
    is_column_index: true,
    has_sums: false,
    lanes: Lanes::NONE,
    leaf: LeafSize { percent_of_root: 0, fewest_blocks: 1, least: 1024, most: 1024 },
};

/// A kind of structure. It reads as its [`Description`].
#[derive(Clone, Copy)]
pub struct StructureKind(pub &'static Description);

impl StructureKind {
    /// Every row, partitioned by value and by path in turn. Every level has it, first.
    pub const INTERLEAVED: Self = Self(&Description {
        code: 0,
        name: "interleaved",
        since: 1,
        role: Role::HoldsRows,
        order: SortOrder::Value,
        is_required: true,
        is_column_index: false,
        has_sums: true,
        lanes: Lanes::NONE,
        // A query reads several of its blocks, so they are the smallest.
        leaf: LeafSize { percent_of_root: 70, fewest_blocks: 1, least: 256, most: 4096 },
    });

    /// Every row with the labels of its path reversed, partitioned by that.
    pub const NAME_FIRST: Self = Self(&Description {
        code: 1,
        name: "name-first",
        since: 1,
        role: Role::HoldsRows,
        order: SortOrder::Name,
        is_required: false,
        is_column_index: false,
        has_sums: false,
        // Its blocks have few names, but folders from all over.
        lanes: Lanes { folders: None, names: Some(2) },
        // A query reads one or two of its blocks, and each takes a separator in the entry file.
        leaf: LeafSize { percent_of_root: 130, fewest_blocks: 1, least: 256, most: 3072 },
    });

    /// The totals of each file and folder; see [`super::summary`].
    pub const SUMMARY: Self = Self(&Description {
        code: 2,
        name: "summary",
        since: 1,
        role: Role::GivesTotals,
        order: SortOrder::Path,
        is_required: false,
        is_column_index: false,
        has_sums: false,
        lanes: Lanes::NONE,
        // Its keys are small, and most queries never need its directory.
        leaf: LeafSize { percent_of_root: 400, fewest_blocks: 1, least: 256, most: 8192 },
    });

    /// Every row, partitioned by path.
    pub const PATH_FIRST: Self = Self(&Description {
        code: 3,
        name: "path-first",
        since: 2,
        role: Role::HoldsRows,
        order: SortOrder::Path,
        is_required: false,
        is_column_index: false,
        has_sums: true,
        lanes: Lanes { folders: Some(0), names: Some(1) },
        // A word's matches lie all over it, so it has as many blocks as 10 kB of directory can name.
        leaf: LeafSize { percent_of_root: 130, fewest_blocks: 1500, least: 160, most: 3072 },
    });

    /// The blocks in whose paths each piece of text occurs; see [`super::grams`].
    pub const GRAMS: Self = Self(&Description {
        code: 4,
        name: "grams",
        since: 2,
        role: Role::PrunesBlocks,
        order: SortOrder::Path,
        is_required: false,
        is_column_index: false,
        has_sums: false,
        lanes: Lanes::NONE,
        // Its keys take about a byte each.
        leaf: LeafSize { percent_of_root: 600, fewest_blocks: 1, least: 8192, most: 16_384 },
    });

    /// The long cells of each value and reference; see [`super::annex`].
    pub const ANNEX: Self = Self(&Description {
        code: 5,
        name: "annex",
        since: 2,
        role: Role::LooksUpCells,
        order: SortOrder::Pair,
        is_required: true,
        is_column_index: false,
        has_sums: false,
        lanes: Lanes::NONE,
        // The rows of an answer may each need another of its blocks.
        leaf: LeafSize { percent_of_root: 30, fewest_blocks: 1, least: 128, most: 512 },
    });

    /// Every row, sorted by its cell in one column and then by value.
    pub const COLUMN_FIRST: Self = Self(&Description {
        code: 7,
        name: "column-first",
        role: Role::HoldsRows,
        order: SortOrder::Cell,
        // A query mostly reads one of its blocks, and every cold query pays for its directory.
        leaf: LeafSize { percent_of_root: 200, fewest_blocks: 1, least: 512, most: 4096 },
        ..COLUMN_INDEX
    });

    /// The late cells of one column, in a unit for each block of its host; see [`super::CellUnit`].
    pub const CELLS: Self =
        Self(&Description { code: 8, name: "cells", role: Role::LooksUpCells, ..COLUMN_INDEX });

    /// How many rows of each block of its host have each cell; see [`super::counts`].
    pub const COUNTS: Self =
        Self(&Description { code: 9, name: "counts", role: Role::GivesTotals, ..COLUMN_INDEX });

    /// The blocks in whose cells each piece of text occurs; see [`super::terms`].
    pub const CELL_GRAMS: Self = Self(&Description {
        code: 10,
        name: "cell-grams",
        role: Role::PrunesBlocks,
        order: SortOrder::Path,
        leaf: LeafSize { percent_of_root: 900, fewest_blocks: 1, least: 8192, most: 20_000 },
        ..COLUMN_INDEX
    });

    /// The blocks in which a reference starts in each way; see [`super::terms`].
    pub const PREFIXES: Self = Self(&Description {
        code: 11,
        name: "prefixes",
        role: Role::PrunesBlocks,
        order: SortOrder::Path,
        leaf: LeafSize { percent_of_root: 200, fewest_blocks: 1, least: 2048, most: 8192 },
        ..COLUMN_INDEX
    });

    /// Every kind that this version knows.
    pub const ALL: &[Self] = &[
        Self::INTERLEAVED,
        Self::NAME_FIRST,
        Self::SUMMARY,
        Self::PATH_FIRST,
        Self::GRAMS,
        Self::ANNEX,
        Self::COLUMN_FIRST,
        Self::CELLS,
        Self::COUNTS,
        Self::CELL_GRAMS,
        Self::PREFIXES,
    ];

    /// Whether the path bounds in its directory are on paths as users give them.
    pub fn bounds_plain_paths(self) -> bool {
        matches!(self.order, SortOrder::Value | SortOrder::Path)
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
        self.0
    }
}

impl PartialEq for StructureKind {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

impl Eq for StructureKind {}

impl std::fmt::Debug for StructureKind {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}
