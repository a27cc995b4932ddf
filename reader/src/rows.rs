//! Answers that are read as they are asked for.

use crate::execution::Execution;
use rscas_core::column::CellRef;
use rscas_core::internal::Ordinal;
use rscas_core::search::{Batch, Outcome, Step};
use rscas_core::{Column, Page, Result, Row, Value, ValueType};

/// The keys that match a query. An error ends them, and means that the answer is not whole.
pub struct Rows {
    execution: Option<Execution>,
    batch: Batch,
    given: usize,
    columns: Vec<Column>,
}

impl Rows {
    pub(crate) fn new(execution: Execution) -> Self {
        let columns = execution.shown().to_vec();
        Self { execution: Some(execution), batch: Batch::default(), given: 0, columns }
    }

    /// What the cells of each row stand for. If the index is replaced before the first row, so are they.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The next path, value and reference, without the copies that a [`Row`] takes.
    #[inline]
    #[allow(clippy::type_complexity)]
    pub fn next_borrowed(&mut self) -> Result<Option<(&[u8], Value, &[u8])>> {
        let Some(value_type) = self.advance()? else { return Ok(None) };
        let row = &self.batch.rows[self.given - 1];
        let value = Value::from_ordinal(value_type, row.value);
        Ok(Some((self.batch.bytes(&row.path), value, self.batch.bytes(&row.reference))))
    }

    /// Moves to the next row, if there is one.
    #[inline]
    fn advance(&mut self) -> Result<Option<ValueType>> {
        while let Some(execution) = &mut self.execution {
            if self.given < self.batch.rows.len() {
                self.given += 1;
                return Ok(Some(execution.value_type()));
            }
            match execution.step() {
                Ok(Step::Rows(batch)) => {
                    (self.batch, self.given) = (batch, 0);
                    execution.shown().clone_into(&mut self.columns);
                }
                Ok(Step::Again | Step::Wait) => {}
                end => {
                    self.execution = None;
                    end?;
                }
            }
        }
        Ok(None)
    }
}

/// The cells of one row, each with its column.
type Cells<'a> = dyn Iterator<Item = (&'a Column, CellRef<'a>)> + 'a;

/// What the command needs of [`Rows`], beside their lasting methods.
pub trait RowsExt {
    /// Shows `visit` the next row with its cells, without copies, and says whether there was one.
    fn visit_next<'a>(
        &'a mut self,
        visit: impl FnOnce(&'a [u8], Value, &'a [u8], &mut Cells<'a>) -> Result<()>,
    ) -> Result<bool>;
}

impl RowsExt for Rows {
    #[inline]
    fn visit_next<'a>(
        &'a mut self,
        visit: impl FnOnce(&'a [u8], Value, &'a [u8], &mut Cells<'a>) -> Result<()>,
    ) -> Result<bool> {
        let Some(value_type) = self.advance()? else { return Ok(false) };
        let batch = &self.batch;
        let row = &batch.rows[self.given - 1];
        let value = Value::from_ordinal(value_type, row.value);
        let mut cells = self.columns.iter().zip(batch.shown(row, &self.columns));
        visit(batch.bytes(&row.path), value, batch.bytes(&row.reference), &mut cells)?;
        Ok(true)
    }
}

impl Iterator for Rows {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Result<Row>> {
        let value_type = self.advance().transpose()?;
        Some(value_type.map(|value_type| {
            self.batch.row(&self.batch.rows[self.given - 1], value_type, &self.columns)
        }))
    }
}

/// The references of the keys that match a query, each once.
pub struct References(pub(crate) Rows);

impl Iterator for References {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0
            .next_borrowed()
            .map(|row| row.map(|(_, _, reference)| reference.to_vec()))
            .transpose()
    }
}

/// Runs a page to its end. Nobody has its rows before, so it can always start again.
pub(crate) fn page(mut execution: Execution) -> Result<(Page, Vec<Column>)> {
    let (mut page, mut restarts) = (Page::default(), 0);
    loop {
        let step = execution.step()?;
        if std::mem::replace(&mut restarts, execution.forget_rows()) != restarts {
            page.rows.clear();
        }
        match step {
            Step::Rows(batch) => {
                let (value_type, shown) = (execution.value_type(), execution.shown());
                page.rows.extend(batch.rows.iter().map(|row| batch.row(row, value_type, shown)));
            }
            Step::Done(outcome) => {
                page.next = if let Outcome::Page(next) = outcome { next } else { None };
                return Ok((page, execution.shown().to_vec()));
            }
            Step::Again | Step::Wait => {}
        }
    }
}
