//! The bytes of an index, as `docs/format.md` specifies them. Writers stand beside their readers.
//!
//! File bytes are untrusted: every length and count is checked before it is used, and nothing
//! decodes to more than [`MAX_UNIT_BYTES`].

pub mod annex;
mod block;
mod bytes;
mod cells;
mod descent;
mod entry;
pub mod grams;
mod inflate;
mod kind;
mod level;
mod page;
mod page_writer;
mod part;
mod strings;
pub mod summary;

pub use block::{Block, MAX_BLOCK_KEYS, encode_block};
pub use bytes::{Compress, Cursor, push_varint};
pub use descent::Verdict;
pub(crate) use descent::{Guide, Turn};
pub(crate) use entry::impostor;
pub use entry::{ENTRY_FILE, Entry, FORMAT_VERSION, MAX_ENTRY_BYTES};
pub use kind::{Description, Lanes, LeafSize, Role, SortOrder, StructureKind};
pub use level::{Level, Structure};
pub use page::{Body, Node, Page, Split};
pub use page_writer::{Outline, OutlineBody, encode_page};
pub use part::{CHECKSUM_BYTES, Extension, Location, Part, checksum, digest};

pub use crate::error::corrupt;
pub(crate) use crate::error::ensure;

/// The most bytes of a block or page, both as stored and as decoded.
pub const MAX_UNIT_BYTES: usize = 16 << 20;
