//! What follows the path and value of a key in memory: its packed reference and, in an index with
//! columns, its cells.
//!
//! As one string, they sort, spill and compare as a reference alone does. A *wide* tail is a mark,
//! the length of the packed reference in two big-endian bytes, that reference, and for each column a
//! varint and a cell. The varint is 0 for a cell that lies in the annex, and else its length plus 1.
//! A missing cell is empty, and a number is its ordinal in big-endian order.

use crate::column::{CellRef, MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROW_CELL_BYTES};
use crate::format::{Cursor, push_varint};
use crate::key::MAX_REFERENCE_BYTES;
use crate::{Error, ErrorCode, Result, Value};

/// No packed reference starts with it, since no id is so long.
pub(crate) const WIDE: u8 = 0x7f;
const HEADER_BYTES: usize = 3;
/// The longest tail.
pub const MAX_TAIL_BYTES: usize =
    HEADER_BYTES + 1 + MAX_REFERENCE_BYTES + MAX_ROW_CELL_BYTES + 2 * MAX_COLUMNS;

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
pub fn cells(tail: &[u8]) -> impl Iterator<Item = Option<&[u8]>> {
    let mut cursor = Cursor(split(tail).1);
    std::iter::from_fn(move || match (cursor.varint().ok()? as usize).checked_sub(1) {
        Some(length) => cursor.take(length).ok().map(Some),
        None => Some(None),
    })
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

/// Makes a packed reference the tail of a row with these cells, unless there are none.
#[inline]
pub fn widen(packed: &mut Vec<u8>, cells: &[CellRef]) -> Result<()> {
    if cells.is_empty() {
        return Ok(());
    }
    let [high, low] = (packed.len() as u16).to_be_bytes();
    packed.splice(..0, [WIDE, high, low]);
    let refuse = |cause: String| Err(Error::new(ErrorCode::BadInput, cause));
    let mut total = 0;
    for cell in cells {
        let ordinal;
        let bytes = match *cell {
            CellRef::Missing => &[],
            CellRef::Text(text) => text,
            CellRef::Value(Value::Float(number)) if !number.is_finite() => {
                return refuse(format!("the cell {number} is not a finite number"));
            }
            CellRef::Value(value) => {
                ordinal = value.ordinal().to_be_bytes();
                &ordinal[..]
            }
        };
        if bytes.len() > MAX_CELL_BYTES {
            return refuse(format!(
                "a cell has {} bytes; the limit is {MAX_CELL_BYTES}",
                bytes.len()
            ));
        }
        total += bytes.len();
        push_cell(Some(bytes), packed);
    }
    match total > MAX_ROW_CELL_BYTES {
        true => refuse(format!("the cells have {total} bytes; the limit is {MAX_ROW_CELL_BYTES}")),
        false => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_tail_has_these_bytes() {
        let mut tail = b"\0r".to_vec();
        let one = CellRef::Value(Value::Int(1));
        widen(&mut tail, &[CellRef::Text(b"Ada"), CellRef::Missing, one]).unwrap();
        push_cell(None, &mut tail);
        assert_eq!(tail, b"\x7f\0\x02\0r\x04Ada\x01\x09\x80\0\0\0\0\0\0\x01\0");
        assert_eq!(reference(&tail), b"\0r");
        let expected = [Some(&b"Ada"[..]), Some(b""), Some(b"\x80\0\0\0\0\0\0\x01"), None];
        assert!(cells(&tail).eq(expected));
    }

    #[test]
    fn cells_are_limited() {
        let text = [b'a'; MAX_CELL_BYTES + 1];
        let outcome = |lengths: &[usize]| {
            let cells: Vec<_> = lengths.iter().map(|&n| CellRef::Text(&text[..n])).collect();
            widen(&mut vec![0], &cells).map_err(|error| error.code())
        };
        assert_eq!(outcome(&[8192, 6808]), Ok(()));
        assert_eq!(outcome(&[8193]), Err(ErrorCode::BadInput));
        assert_eq!(outcome(&[8192, 6809]), Err(ErrorCode::BadInput));
    }
}
