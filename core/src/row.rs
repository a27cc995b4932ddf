//! Puts a row's cells into its key, and checks a stored key, within the limits of both.

use crate::column::{CellRef, MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROW_CELL_BYTES};
use crate::error::ErrorExt;
use crate::error::ensure;
use crate::key::{Key, MAX_PATH_BYTES, MAX_REFERENCE_BYTES};
use crate::tail::{self, HEADER_BYTES, WIDE, push_cell};
use crate::value::Ordinal;
use crate::{Column, ColumnType, Error, ErrorCode, Result, Value};

/// The longest tail.
pub const MAX_TAIL_BYTES: usize =
    HEADER_BYTES + 1 + MAX_REFERENCE_BYTES + MAX_ROW_CELL_BYTES + 2 * MAX_COLUMNS;

impl Key<'_> {
    /// Checks a key that was read from a file against the index's columns, and the limits that
    /// writers rely on.
    #[inline]
    pub fn check_for(self, columns: &[Column]) -> Result<Self> {
        let mut cells = tail::cells(self.tail);
        let suits = |column: &Column| {
            let is_number = |cell: Option<&[u8]>| matches!(cell.map(<[u8]>::len), Some(0 | 8));
            cells
                .next()
                .is_some_and(|cell| column.column_type == ColumnType::Text || is_number(cell))
        };
        let is_suited = columns.iter().all(suits) && cells.next().is_none();
        ensure(is_suited, "a key's cells do not suit the index's columns")?;
        let fits = self.path.len() <= MAX_PATH_BYTES
            && self.tail.len() <= MAX_TAIL_BYTES
            && tail::reference(self.tail).len() <= MAX_REFERENCE_BYTES + 1;
        let cause = "a key is too long, or its path has no leading /";
        ensure(fits && self.path.starts_with(b"/"), cause).map(|()| self)
    }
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
        assert_eq!(tail::reference(&tail), b"\0r");
        let expected = [Some(&b"Ada"[..]), Some(b""), Some(b"\x80\0\0\0\0\0\0\x01"), None];
        assert!(tail::cells(&tail).eq(expected));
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
