//! Stored counts: how many rows of each block of a trie have each cell, and the sum of their values.
//!
//! A group or a count that needs only one field reads these in place of the blocks. The cells of a
//! value and of a day are their ordinals, and that of an extension is its text.
//!
//! A key's path spells a cell, its value is the number of the block, and its reference holds the count
//! and the sum. The keys are divided by value, so those of one block lie in one unit.

use super::bytes::{Cursor, push_varint};
use super::summary::Totals;
use super::{Block, ensure};
use crate::error::ErrorExt;
use crate::sum::Exact;
use crate::value::Ordinal;
use crate::{Result, Value, ValueType};

/// A path holds no NUL. So this byte and NUL are each spelled as this byte, and then themselves plus 1.
const ESCAPE: u8 = 1;
const SECONDS_A_DAY: i64 = 86_400;

/// The ordinal of the first second of the day of a time, given the time's ordinal.
pub fn start_of_day(ordinal: u64) -> u64 {
    let seconds = ordinal.wrapping_sub(Value::Time(0).ordinal()) as i64;
    ordinal.saturating_sub(seconds.rem_euclid(SECONDS_A_DAY) as u64)
}

/// Appends the path that spells a cell. Paths sort as their cells do.
pub fn push_path(cell: &[u8], out: &mut Vec<u8>) {
    out.push(b'/');
    for &byte in cell {
        if byte <= ESCAPE {
            out.extend([ESCAPE, byte + 1]);
        } else {
            out.push(byte);
        }
    }
}

/// Reads the cell that a path spells into `cell`.
pub(crate) fn read_cell(path: &[u8], cell: &mut Vec<u8>) {
    cell.clear();
    let mut bytes = path.iter().skip(1);
    while let Some(&byte) = bytes.next() {
        let escaped = (byte == ESCAPE).then(|| bytes.next()).flatten();
        cell.push(escaped.map_or(byte, |next| next.wrapping_sub(1)));
    }
}

/// Appends the packed reference that holds a count, and its sum if values are summed.
pub fn push_reference(count: u64, sum: Option<&Exact>, out: &mut Vec<u8>) {
    out.push(0);
    push_varint(out, count);
    if let Some(sum) = sum {
        sum.write(out);
    }
}

fn read_totals(reference: &[u8], summed: Option<ValueType>) -> Result<Totals> {
    let mut cursor = Cursor(reference);
    let _tag = cursor.byte()?;
    let count = cursor.varint()?;
    ensure(count > 0, "a cell has no rows")?;
    let sum = if summed.is_some() { Exact::read(&mut cursor)? } else { Exact::default() };
    cursor.finish()?;
    Ok(Totals { count, sum, ..Totals::default() })
}

/// Shows `visit` each cell that `unit` counts for the block with this number. The totals have no
/// least or greatest value.
pub fn visit_counts(
    unit: &Block,
    block_number: u64,
    summed: Option<ValueType>,
    visit: &mut dyn FnMut(&[u8], Totals) -> Result<()>,
) -> Result<()> {
    let numbers = unit.values()?;
    let first = numbers.partition_point(|&number| number < block_number);
    let end = numbers.partition_point(|&number| number <= block_number);
    let paths = unit.paths()?;
    let links = unit.links()?;
    let references = unit.references()?;
    let mut cell = Vec::new();
    for path in 0..paths.len() {
        let pairs = links.of(path);
        let from_first = &pairs[pairs.partition_point(|&pair| usize::from(pair) < first)..];
        for &pair in from_first.iter().take_while(|&&pair| usize::from(pair) < end) {
            let totals = read_totals(references.get(pair.into()), summed);
            read_cell(paths.get(path), &mut cell);
            visit(&cell, totals.map_err(|error| error.within(unit.location()))?)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_has_this_path_and_comes_back() {
        let mut path = Vec::new();
        push_path(b"a\0\x01\x02", &mut path);
        assert_eq!(path, b"/a\x01\x01\x01\x02\x02");
        let mut cell = Vec::new();
        read_cell(&path, &mut cell);
        assert_eq!(cell, b"a\0\x01\x02");
    }

    #[test]
    fn a_day_starts_at_midnight_before_1970_too() {
        let start = |seconds| start_of_day(Value::Time(seconds).ordinal());
        let expected = [0, 0, 86_400, -86_400, i64::MIN].map(|own| Value::Time(own).ordinal());
        assert_eq!([0, 86_399, 86_400, -1, i64::MIN].map(start), expected);
    }
}
