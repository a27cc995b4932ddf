//! Copies what an answer needs of each match out of its block, into a [`Batch`].

use super::answer::{Batch, CellSpan, RowSpans};
use super::filter::Hit;
use super::walk::Target;
use crate::error::ErrorExt;
use crate::format::{Block, annex};
use crate::key::Key;
use crate::{Result, tail};

/// What is copied of each row, beside its value.
#[derive(Clone, Default)]
pub(super) struct Projection {
    pub has_paths: bool,
    pub has_references: bool,
    /// The column of each cell.
    pub columns: Vec<usize>,
    /// One more cell tells rows apart that differ in their cells alone, the same way in every plan.
    pub breaks_ties: bool,
}

impl Projection {
    /// Paths and references, and no cell.
    pub fn keys() -> Self {
        Self { has_paths: true, has_references: true, ..Self::default() }
    }

    /// How many cells a row has.
    pub fn width(&self) -> usize {
        self.columns.len() + usize::from(self.breaks_ties)
    }

    /// Where a column's cell is among a row's. It is added if need be.
    pub fn include(&mut self, column: usize) -> usize {
        self.columns.iter().position(|&own| own == column).unwrap_or_else(|| {
            self.columns.push(column);
            self.columns.len() - 1
        })
    }

    /// Copies hits, each path and pair once.
    pub fn rows_of(&self, block: &Block, target: &Target, hits: &[Hit]) -> Result<Batch> {
        let mut batch =
            Batch { rows: Vec::with_capacity(hits.len()), width: self.width(), ..Batch::default() };
        if hits.is_empty() {
            return Ok(batch);
        }
        let values = block.values()?;
        let paths = self.has_paths.then(|| block.paths()).transpose()?;
        let references = self.has_references.then(|| block.references()).transpose()?;
        let lowest = |of: fn(&Hit) -> u16| hits.iter().map(of).min().unwrap_or(0);
        let highest = |of: fn(&Hit) -> u16| hits.iter().map(of).max().unwrap_or(0);
        let (first_path, first_pair) = (lowest(|hit| hit.path), lowest(|hit| hit.pair));
        let mut of_paths = vec![(0, 0); usize::from(highest(|hit| hit.path) - first_path) + 1];
        let mut of_pairs = vec![None; usize::from(highest(|hit| hit.pair) - first_pair) + 1];
        for hit in hits {
            let path = &mut of_paths[usize::from(hit.path - first_path)];
            if let (Some(paths), 0) = (paths, path.1) {
                let span = batch.add_path(target.kind(), paths.get(hit.path.into()));
                *path = (span.start, span.end);
            }
            let (pair, own) =
                (usize::from(hit.pair), &mut of_pairs[usize::from(hit.pair - first_pair)]);
            let (start, end, cells) = match *own {
                Some(copied) => copied,
                None => {
                    let span = references.map_or(0..0, |all| batch.add_reference(all.get(pair)));
                    let cells = batch.cells.len() as u32;
                    if batch.width > 0 {
                        self.add_cells(block, target.origin.level, pair, &mut batch)?;
                    }
                    *own.insert((span.start, span.end, cells))
                }
            };
            let value = values[pair];
            batch.rows.push(RowSpans { path: path.0..path.1, value, reference: start..end, cells });
        }
        Ok(batch)
    }

    fn add_cells(&self, block: &Block, level: u8, pair: usize, batch: &mut Batch) -> Result<()> {
        for &column in &self.columns {
            let (start, mut annexed) = (batch.cell_text.len() as u32, None);
            match block.dictionary(column)? {
                Some(cells) => {
                    batch
                        .cell_text
                        .extend_from_slice(cells.get(block.codes(column)?[pair] as usize));
                }
                None => {
                    let (value, packed) = (block.values()?[pair], block.references()?.get(pair));
                    annex::push_locator(value, packed, &mut batch.cell_text);
                    annexed = Some((level, column as u8));
                }
            }
            batch.cells.push(CellSpan { span: start..batch.cell_text.len() as u32, annexed });
        }
        if self.breaks_ties {
            // Within a level, cells in the annex cannot differ.
            let mut tie = vec![level];
            block.push_cells(pair, &mut tie)?;
            batch.add_cell(&tie);
        }
        batch.check_size().map_err(|error| error.within(block.location()))
    }

    /// Copies a key whose cells are all at hand.
    pub fn add_key(&self, key: Key, batch: &mut Batch) {
        let last = batch.rows.last().map(|row| row.path.clone());
        let path = last.filter(|last| batch.bytes(last) == key.path);
        let path = path.unwrap_or_else(|| batch.add_text(key.path));
        let (reference, cells) = (batch.add_reference(key.tail), batch.cells.len() as u32);
        for &column in &self.columns {
            batch.add_cell(tail::cells(key.tail).nth(column).flatten().unwrap_or_default());
        }
        if self.breaks_ties {
            batch.add_cell(&[&[u8::MAX], tail::split(key.tail).1].concat());
        }
        batch.width = self.width();
        batch.rows.push(RowSpans { path, value: key.value, reference, cells });
    }
}
