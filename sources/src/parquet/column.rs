//! Reads one column of one row group, a batch of rows at a time.

use jiff::tz::TimeZone;
use parquet::column::reader::{ColumnReader, ColumnReaderImpl};
use parquet::data_type::{ByteArray, DataType};
use parquet::errors::{ParquetError, Result};
use parquet::schema::types::ColumnDescPtr;
use rscas_core::Value;

use super::meaning::Meaning;
use crate::field::{Field, OwnedField};

const MAX_LIST_BYTES: usize = 4 << 20;

/// A cell. Text stays in its page, which saves a copy of every path.
enum Slot {
    Shared(ByteArray),
    /// With whether a fraction of a second was dropped.
    Own(OwnedField, bool),
}

impl Slot {
    #[inline]
    fn field(&self) -> Field<'_> {
        match self {
            Self::Shared(bytes) => Field::Written(bytes.data()),
            Self::Own(field, _) => field.borrowed(),
        }
    }
}

pub(super) struct ColumnBatch {
    reader: ColumnReader,
    levels: Levels,
    meaning: Meaning,
}

struct Levels {
    column: ColumnDescPtr,
    definitions: Vec<i16>,
    repetitions: Vec<i16>,
    slots: Vec<Slot>,
}

impl ColumnBatch {
    pub(super) fn new(reader: ColumnReader, column: ColumnDescPtr, meaning: Meaning) -> Self {
        let levels =
            Levels { column, definitions: Vec::new(), repetitions: Vec::new(), slots: Vec::new() };
        Self { reader, levels, meaning }
    }

    /// Reads the next `rows` cells.
    pub(super) fn advance(&mut self, rows: usize, zone: Option<&TimeZone>) -> Result<()> {
        let (meaning, levels) = (self.meaning, &mut self.levels);
        let own = |field| Slot::Own(field, false);
        let integer = |number| {
            let (field, has_fraction) = meaning.of_integer(number, zone);
            Slot::Own(field, has_fraction)
        };
        match &mut self.reader {
            ColumnReader::BoolColumnReader(reader) => levels
                .fill(reader, rows, |truth| own(OwnedField::Written(truth.to_string().into()))),
            ColumnReader::Int32ColumnReader(reader) => levels.fill(reader, rows, |number| {
                integer(if meaning == Meaning::Unsigned {
                    (number as u32).into()
                } else {
                    number.into()
                })
            }),
            ColumnReader::Int64ColumnReader(reader) => levels.fill(reader, rows, integer),
            ColumnReader::Int96ColumnReader(reader) => levels.fill(reader, rows, |time| {
                let nanoseconds = u64::from(time.data()[1]) << 32 | u64::from(time.data()[0]);
                Slot::Own(
                    OwnedField::Value(Value::Time(time.to_seconds())),
                    nanoseconds % 1_000_000_000 != 0,
                )
            }),
            // Widening 0.1 as it is stored would give 0.10000000149.
            ColumnReader::FloatColumnReader(reader) => levels.fill(reader, rows, |number| {
                own(OwnedField::Value(Value::Float(number.to_string().parse().unwrap_or(f64::NAN))))
            }),
            ColumnReader::DoubleColumnReader(reader) => {
                levels.fill(reader, rows, |number| own(OwnedField::Value(Value::Float(number))))
            }
            ColumnReader::ByteArrayColumnReader(reader) => {
                levels.fill(reader, rows, |bytes| match meaning {
                    Meaning::Plain => Slot::Shared(bytes),
                    _ => own(meaning.of_bytes(bytes.data())),
                })
            }
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                levels.fill(reader, rows, |bytes| own(meaning.of_bytes(bytes.data())))
            }
        }
    }

    #[inline]
    pub(super) fn field(&self, row: usize) -> Field<'_> {
        self.levels.slots[row].field()
    }

    pub(super) fn may_lose_fractions(&self) -> bool {
        matches!(self.meaning, Meaning::Instant(..))
            || matches!(self.reader, ColumnReader::Int96ColumnReader(_))
    }

    #[inline]
    pub(super) fn lost_fraction(&self, row: usize) -> bool {
        matches!(self.levels.slots[row], Slot::Own(_, true))
    }
}

impl Levels {
    fn fill<T: DataType>(
        &mut self,
        reader: &mut ColumnReaderImpl<T>,
        rows: usize,
        slot: impl Fn(T::T) -> Slot,
    ) -> Result<()> {
        let Self { column, definitions, repetitions, slots } = self;
        let mut values = Vec::with_capacity(rows);
        definitions.clear();
        repetitions.clear();
        slots.clear();
        reader.read_records(rows, Some(definitions), Some(repetitions), &mut values)?;
        let mut values = values.into_iter().map(slot);
        let missing = || Slot::Own(OwnedField::Missing, false);
        if column.max_def_level() == 0 {
            slots.extend(values.by_ref());
        }
        for (at, &definition) in definitions.iter().enumerate() {
            let value = if definition == column.max_def_level() { values.next() } else { None };
            if column.max_rep_level() == 0 {
                slots.push(value.unwrap_or_else(missing));
                continue;
            }
            if repetitions.get(at) == Some(&0) {
                slots.push(Slot::Own(OwnedField::List(Vec::new()), false));
            }
            if let (Some(Slot::Own(OwnedField::List(list), _)), Some(item)) =
                (slots.last_mut(), value)
            {
                list.extend(item.field().text().iter().chain(b"\0"));
                if list.len() > MAX_LIST_BYTES {
                    return Err(ParquetError::General(
                        "a list is past the limit of 4 MiB".to_owned(),
                    ));
                }
            }
        }
        match slots.len() == rows {
            true => Ok(()),
            false => Err(ParquetError::General(
                "a column has fewer cells than its group has rows".to_owned(),
            )),
        }
    }
}
