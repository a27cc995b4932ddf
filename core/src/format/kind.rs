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
}

/// How many keys a block holds by default.
#[derive(Clone, Copy, Debug)]
pub struct LeafSize {
    /// A share of the square root of the level's key count.
    pub percent_of_root: usize,
    /// Past this, a larger directory costs less than larger blocks.
    pub most: usize,
}

/// A row of the table.
#[derive(Debug)]
pub struct Description {
    /// What the entry file calls it.
    pub code: u8,
    /// What plans and reports call it.
    pub name: &'static str,
    /// What its keys stand for.
    pub content: Content,
    /// The order that it is loaded in, which also says how it stores a path.
    pub order: SortOrder,
    /// Every level has it, first. All the others can be rebuilt from its keys.
    pub is_primary: bool,
    /// The size of its blocks.
    pub leaf: LeafSize,
}

/// A kind of trie that this version knows. It reads as its [`Description`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrieKind(usize);

const TABLE: [Description; 3] = [
    // A query reads several of its blocks, so they are the smallest.
    Description {
        code: 0,
        name: "interleaved",
        content: Content::Keys,
        order: SortOrder::Value,
        is_primary: true,
        leaf: LeafSize { percent_of_root: 70, most: 4096 },
    },
    // A query reads one or two of its blocks, and each takes a separator in the entry file.
    Description {
        code: 1,
        name: "name-first",
        content: Content::Keys,
        order: SortOrder::Name,
        is_primary: false,
        leaf: LeafSize { percent_of_root: 130, most: 3072 },
    },
    // Its keys are small, and most queries never need its directory.
    Description {
        code: 2,
        name: "summary",
        content: Content::FolderEntries,
        order: SortOrder::Path,
        is_primary: false,
        leaf: LeafSize { percent_of_root: 400, most: 8192 },
    },
];

impl TrieKind {
    /// Every key, partitioned by value and by path in turn.
    pub const INTERLEAVED: Self = Self(0);
    /// Every key with its labels reversed, partitioned by path.
    pub const NAME_FIRST: Self = Self(1);
    /// A key for each entry of each folder.
    pub const SUMMARY: Self = Self(2);

    /// Every kind, in the order in which a level holds them.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..TABLE.len()).map(Self)
    }

    pub(super) fn of_code(code: u8) -> Option<Self> {
        Self::all().find(|kind| kind.code == code)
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

impl std::ops::Deref for TrieKind {
    type Target = Description;

    fn deref(&self) -> &Description {
        &TABLE[self.0]
    }
}
