//! A file's size and modification time: one is its value, and the other an extra column.

use rscas_core::{ColumnType, Result, Value, ValueType};

use crate::keep::{Field, Keeper, KeptColumn, Offer};
use crate::list::Source;
use crate::options::{FolderValue, SourceOptions};
use crate::refusal::{bad_argument, bad_input};
use crate::remark::Remark;
use crate::worker::Worker;

/// What is known of one file.
pub(crate) struct FileFacts {
    pub(crate) size: u64,
    /// Unix seconds, and whether a fraction was dropped.
    pub(crate) modified: Option<(i64, bool)>,
}

/// Makes rows of the files of one source.
pub(crate) struct FileRows<'a> {
    source: &'a Source,
    pub(crate) value_type: ValueType,
    other: Option<KeptColumn>,
}

impl<'a> FileRows<'a> {
    pub(crate) fn offer(
        keeper: &Keeper,
        source: &'a Source,
        options: &SourceOptions,
    ) -> Result<Self> {
        let value_type = value_type(options)?;
        let (name, column_type) = match value_type {
            ValueType::Time => ("size", ColumnType::Int),
            _ => ("modified", ColumnType::Time),
        };
        let offer =
            Offer { name: name.to_owned(), column_type: Some(column_type), ..Offer::default() };
        let other = keeper.offer_all(source, &[offer], true)?.pop().flatten();
        Ok(Self { source, value_type, other })
    }

    pub(crate) fn push(&self, path: &[u8], file: &FileFacts, worker: &mut Worker) -> Result<()> {
        let size = i64::try_from(file.size).ok().map(Value::Int);
        let modified = file.modified.map(|(seconds, _)| Value::Time(seconds));
        let (value, other) = match self.value_type {
            ValueType::Time => {
                let has_fraction = file.modified.is_some_and(|(_, has_fraction)| has_fraction);
                worker.remarks.extend(has_fraction.then_some(Remark::FractionOfSecond));
                (modified, size)
            }
            ValueType::Float => (Some(Value::Float(file.size as f64)), modified),
            _ => (size, modified),
        };
        let value = value
            .ok_or_else(|| bad_input("its size or time is unknown, or does not fit 64 bits"))?;
        if let Some(column) = &self.other {
            worker.cells.set(column, other.map_or(Field::Missing, Field::Value))?;
        }
        worker.push(self.source, path, value, b"")
    }
}

fn value_type(options: &SourceOptions) -> Result<ValueType> {
    match (options.folder_value, options.asked_type()) {
        (Some(FolderValue::Modified), None | Some(ValueType::Time)) => Ok(ValueType::Time),
        (Some(FolderValue::Modified), Some(other)) => Err(bad_argument(format!(
            "--folder-value modified gives times, and the value type is {}",
            other.name()
        ))),
        (Some(FolderValue::Size), Some(ValueType::Time)) => {
            Err(bad_argument("--folder-value size gives numbers, and the value type is time"))
        }
        (_, asked) => Ok(asked.unwrap_or(ValueType::Int)),
    }
}
