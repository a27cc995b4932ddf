//! Answers that are read as they are asked for.

use crate::execution::Execution;
use rscas_core::search::{Batch, Step};
use rscas_core::{Result, Row, Value, ValueType};

/// The keys that match a query. An error ends them, and means that the answer is not whole.
pub struct Rows {
    execution: Option<Execution>,
    batch: Batch,
    given: usize,
}

impl Rows {
    pub(crate) fn new(execution: Execution) -> Self {
        Self { execution: Some(execution), batch: Batch::default(), given: 0 }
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
                Ok(Step::Rows(batch)) => (self.batch, self.given) = (batch, 0),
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

impl Iterator for Rows {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Result<Row>> {
        let value_type = self.advance().transpose()?;
        Some(
            value_type
                .map(|value_type| self.batch.row(&self.batch.rows[self.given - 1], value_type)),
        )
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
