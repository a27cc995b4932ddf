//! What follows the path and value of a key in memory: its packed reference and, in an index with
//! columns, its cells.
//!
//! As one string, they sort, spill and compare as a reference alone does. A *wide* tail is a mark,
//! the length of the packed reference in two big-endian bytes, that reference, and for each column a
//! varint and a cell. The varint is 0 for a cell that lies in the annex, and else its length plus 1.
//! A missing cell is empty, and a number is its ordinal in big-endian order.

use crate::format::{Cursor, push_varint};

/// No packed reference starts with it, since no id is so long.
pub(crate) const WIDE: u8 = 0x7f;
pub(crate) const HEADER_BYTES: usize = 3;

/// Whether it is of an index with columns.
#[inline]
pub fn is_wide(tail: &[u8]) -> bool {
    tail.first() == Some(&WIDE)
}

/// All that comes before the cells, and the cells.
#[inline]
pub fn split(tail: &[u8]) -> (&[u8], &[u8]) {
    match *tail {
        [WIDE, high, low, ..] => {
            let length = HEADER_BYTES + usize::from(u16::from_be_bytes([high, low]));
            tail.split_at(length.min(tail.len()))
        }
        _ => (tail, &[]),
    }
}

/// The packed reference.
#[inline]
pub fn reference(tail: &[u8]) -> &[u8] {
    if is_wide(tail) { split(tail).0.get(HEADER_BYTES..).unwrap_or_default() } else { tail }
}

/// Each cell, or `None` for one that lies in the annex.
#[inline]
pub fn cells(tail: &[u8]) -> impl Iterator<Item = Option<&[u8]>> {
    let mut cursor = Cursor(split(tail).1);
    std::iter::from_fn(move || {
        // The end must not be found by an error, which takes long to word.
        let code = (cursor.remaining() > 0).then(|| cursor.varint().ok())??;
        (code as usize)
            .checked_sub(1)
            .map_or(Some(None), |length| cursor.take(length).ok().map(Some))
    })
}

/// The cell in one column. It is empty if it is missing, or is left out.
#[inline]
pub fn cell(tail: &[u8], column: usize) -> &[u8] {
    cells(tail).nth(column).flatten().unwrap_or_default()
}

/// Appends the start of a wide tail.
pub fn push_head(packed: &[u8], out: &mut Vec<u8>) {
    out.push(WIDE);
    out.extend((packed.len() as u16).to_be_bytes());
    out.extend_from_slice(packed);
}

/// Appends one cell, as [`cells`] gives it.
#[inline]
pub fn push_cell(cell: Option<&[u8]>, out: &mut Vec<u8>) {
    push_varint(out, cell.map_or(0, |cell| cell.len() as u64 + 1));
    out.extend_from_slice(cell.unwrap_or_default());
}
