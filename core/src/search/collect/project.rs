//! Copies what an answer needs of each match out of its block, into a [`Batch`].

use crate::error::ErrorExt;
use crate::format::annex;
use crate::key::Key;
use crate::search::answer::{Batch, CellSpan, LateCell, RowSpans};
use crate::search::filter::{BlockRows, Match};
use crate::search::needs::Projection;
use crate::search::plan::Target;
use crate::{Result, tail};

/// Where a pair's reference lies in a batch's text, and the position of its first cell.
#[derive(Clone, Copy)]
struct CopiedPair {
    reference: (u32, u32),
    cells: u32,
}

/// The least of some numbers, and how many numbers there are from it to the greatest.
fn range_of(matches: &[Match], number: fn(&Match) -> u16) -> (u16, usize) {
    let least = matches.iter().map(number).min().unwrap_or(0);
    let greatest = matches.iter().map(number).max().unwrap_or(0);
    (least, usize::from(greatest - least) + 1)
}

impl Projection {
    /// Copies matches. Rows that share a path or a pair in the block share it in the batch too.
    pub fn rows_of(&self, block: &BlockRows, target: &Target, matches: &[Match]) -> Result<Batch> {
        let rows = Vec::with_capacity(matches.len());
        let mut batch = Batch { rows, width: self.width(), ..Batch::default() };
        let values = block.values()?;
        let paths = self.has_paths.then(|| block.paths()).transpose()?;
        let references = self.has_references.then(|| block.references()).transpose()?;
        let (first_path, path_count) = range_of(matches, |one| one.path);
        let (first_pair, pair_count) = range_of(matches, |one| one.pair);
        // No path is empty, so a span that ends at 0 has not been copied.
        let mut copied_paths = vec![(0, 0); path_count];
        let mut copied_pairs = vec![None; pair_count];
        for one in matches {
            let path = &mut copied_paths[usize::from(one.path - first_path)];
            if let (Some(paths), 0) = (paths, path.1) {
                let span = batch.add_path(target.kind(), paths.get(one.path.into()));
                *path = (span.start, span.end);
            }
            let pair = usize::from(one.pair);
            let copied = &mut copied_pairs[usize::from(one.pair - first_pair)];
            let CopiedPair { reference, cells } = match *copied {
                Some(copied) => copied,
                None => {
                    let span = references.map_or(0..0, |all| batch.add_reference(all.get(pair)));
                    let cells = batch.cells.len() as u32;
                    if batch.width > 0 {
                        self.add_cells(block, target.route.level, pair, &mut batch)?;
                    }
                    *copied.insert(CopiedPair { reference: (span.start, span.end), cells })
                }
            };
            batch.rows.push(RowSpans {
                path: path.0..path.1,
                value: values[pair],
                reference: reference.0..reference.1,
                cells,
            });
        }
        Ok(batch)
    }

    fn add_cells(
        &self,
        block: &BlockRows,
        level: u8,
        pair: usize,
        batch: &mut Batch,
    ) -> Result<()> {
        for &column in &self.columns {
            if let Some(cells) = block.dictionary(column)? {
                batch.add_cell(cells.get(block.codes(column)?[pair] as usize));
                continue;
            }
            let start = batch.cell_text.len() as u32;
            let reference = block.references()?.get(pair);
            annex::push_locator(block.values()?[pair], reference, &mut batch.cell_text);
            let late = Some(LateCell { level, column: column as u8 });
            batch.cells.push(CellSpan { span: start..batch.cell_text.len() as u32, late });
        }
        if self.breaks_ties {
            // Within a level, rows that tie so far cannot differ in their late cells.
            let mut tie = vec![level];
            block.push_cells(pair, &mut tie)?;
            batch.add_cell(&tie);
        }
        batch.check_size().map_err(|error| error.within(block.location()))
    }

    /// Copies a key that has all its cells.
    pub fn add_key(&self, key: Key, batch: &mut Batch) {
        let last = batch.rows.last().map(|row| row.path.clone());
        let path = last.filter(|last| batch.bytes(last) == key.path);
        let path = path.unwrap_or_else(|| batch.add_text(key.path));
        let reference = batch.add_reference(key.reference());
        let cells = batch.cells.len() as u32;
        for &column in &self.columns {
            batch.add_cell(tail::cell(key.tail, column));
        }
        if self.breaks_ties {
            batch.add_cell(&[&[u8::MAX], tail::split(key.tail).1].concat());
        }
        batch.width = self.width();
        batch.rows.push(RowSpans { path, value: key.value, reference, cells });
    }
}
