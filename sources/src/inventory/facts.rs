//! A file's size and modification time: one is its value, and the other an extra column.

use rscas_core::internal::ErrorExt;
use rscas_core::{ColumnType, Result, Value, ValueType};

use crate::field::Field;
use crate::keep::{Keeper, KeptColumn, Offer};
use crate::labels::tidied;
use crate::list::Source;
use crate::options::{FolderValue, SourceOptions};
use crate::refusal::{bad_argument, bad_input};
use crate::remark::Remark;
use crate::report::Findings;
use crate::worker::Worker;
use rscas_core::message::{counted, printable};

/// What is known of one file.
pub(crate) struct FileFacts {
    pub(crate) size: u64,
    /// Unix seconds, and whether a fraction was dropped.
    pub(crate) modified: Option<(i64, bool)>,
}

/// Makes rows of the files of one source.
pub(crate) struct FileRows<'a> {
    pub(super) source: &'a Source,
    value_type: ValueType,
    files: u64,
    special_files: u64,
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
        Ok(Self { source, value_type, files: 0, special_files: 0, other })
    }

    /// Pushes a file under the name that an archive or a listing gives it.
    pub(super) fn push_member(
        &mut self,
        name: &[u8],
        file: &FileFacts,
        line: u64,
        worker: &mut Worker,
    ) -> Result<()> {
        let path = tidied(name);
        // Two slashes follow a folder that was named with one, or the root.
        self.push(
            path.strip_prefix(b"/").filter(|own| own.starts_with(b"/")).unwrap_or(&path),
            file,
            line,
            worker,
        )
    }

    pub(super) fn push(
        &mut self,
        path: &[u8],
        file: &FileFacts,
        line: u64,
        worker: &mut Worker,
    ) -> Result<()> {
        let outcome = self.push_row(path, file, worker);
        self.files += u64::from(outcome.is_ok());
        worker.end_row(
            outcome.map_err(|error| error.within(printable(&path[..path.len().min(200)]))),
            self.source,
            line,
        )
    }

    /// Counts a link, a device or the like.
    pub(super) fn pass_over(&mut self) {
        self.special_files += 1;
    }

    pub(crate) fn finish(self, worker: &mut Worker, findings: &mut Findings) {
        if self.special_files > 0 {
            let files = counted(self.special_files, "special file");
            worker.ledger.note(self.source, format!("passed over {files}, such as links"));
        }
        findings.files.insert(self.source.position, self.files);
        findings.value_type = Some(self.value_type);
    }

    fn push_row(&self, path: &[u8], file: &FileFacts, worker: &mut Worker) -> Result<()> {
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
            .ok_or_else(|| {
            bad_input(match self.value_type {
                ValueType::Time => "its time is not known in full; list it with ls --full-time, ncdu -e or tree -D --timefmt %s, or pass --folder-value size",
                _ => "its size does not fit 64 bits",
            })
        })?;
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
