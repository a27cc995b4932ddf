//! Lines up columns for a reader, without holding the whole answer.
//!
//! The first rows set the widths. A wider cell later pushes the rest of its own row along.

use unicode_width::UnicodeWidthStr;

const MEASURED_ROWS: usize = 500;
/// One very long path should not push every other row off the screen.
const MAX_PADDED_WIDTH: usize = 100;

/// Printable text, and whether it is aligned to the right.
pub(super) type AlignedCell = (String, bool);

#[derive(Default)]
pub(super) struct AlignedRows {
    held: Vec<Vec<AlignedCell>>,
    widths: Option<Vec<usize>>,
}

impl AlignedRows {
    pub(super) fn push(&mut self, out: &mut Vec<u8>, row: Vec<AlignedCell>) {
        self.held.push(row);
        if self.widths.is_some() || self.held.len() > MEASURED_ROWS {
            self.release(out);
        }
    }

    /// Writes the rows that were held back.
    pub(super) fn release(&mut self, out: &mut Vec<u8>) {
        let Some(first) = self.held.first() else { return };
        let widths = self.widths.get_or_insert_with(|| {
            let widest = |column: usize| {
                let widths = self.held.iter().filter_map(|row| Some(row.get(column)?.0.width()));
                widths.filter(|&width| width <= MAX_PADDED_WIDTH).max().unwrap_or(0)
            };
            (0..first.len()).map(widest).collect()
        });
        for row in self.held.drain(..) {
            let mut gap = 0;
            for ((text, to_right), width) in row.iter().zip(&*widths) {
                let padding = width.saturating_sub(text.width());
                let (before, after) = if *to_right { (padding, 0) } else { (0, padding) };
                if !text.is_empty() {
                    out.resize(out.len() + std::mem::take(&mut gap) + before, b' ');
                    out.extend_from_slice(text.as_bytes());
                    gap = after + 2;
                } else {
                    gap += padding + 2;
                }
            }
            out.push(b'\n');
        }
    }
}
