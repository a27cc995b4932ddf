//! The bytes of an index, as `docs/format.md` specifies them. Writers stand beside their readers.
//!
//! File bytes are untrusted: every length and count is checked before it is used, and nothing
//! decodes to more than [`MAX_UNIT_BYTES`].

pub mod annex;
mod block;
mod block_writer;
mod bytes;
mod cell_unit;
mod cells;
pub mod counts;
mod descent;
mod entry;
mod entry_file;
pub mod grams;
mod inflate;
mod kind;
mod level;
mod page;
mod page_writer;
mod part;
mod strings;
mod subject;
pub mod summary;
pub mod terms;

pub use block::{Block, MAX_BLOCK_KEYS, Pair};
pub use block_writer::{Pairs, encode_block, encode_rows};
pub use bytes::{Compress, Cursor, push_varint};
pub use cell_unit::{CellUnit, encode_cells};
pub use descent::Verdict;
pub(crate) use descent::{Guide, ROOTED_PATHS, Turn};
pub use entry::{ENTRY_FILE, Entry, FORMAT_VERSION, MAX_ENTRY_BYTES};
pub(crate) use entry_file::impostor;
pub use kind::{Description, Lanes, LeafSize, Role, SortOrder, StructureKind};
pub use level::{Level, Structure};
pub use page::{Body, Node, Page, Split};
pub use page_writer::{Outline, OutlineBody, encode_page};
pub use part::{CHECKSUM_BYTES, Extension, Location, Part, checksum, digest};
pub(crate) use strings::Strings;
pub use subject::{Field, Host, Subject};

pub use crate::error::corrupt;
pub(crate) use crate::error::ensure;

/// The most bytes of a block or page, both as stored and as decoded.
pub const MAX_UNIT_BYTES: usize = 16 << 20;
