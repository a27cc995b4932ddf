//! Adds matches up by name: the groups of a query, its sum, or the entries of a filtered listing.

use super::answer::{Batch, Group};
use super::condition::column_named;
use super::projection::Projection;
use super::seen::Seen;
use crate::column::CellRef;
use crate::error::ErrorExt;
use crate::format::summary::{Totals, file_of};
use crate::sorted::first_by;
use crate::{Column, ColumnType, Error, ErrorCode, Result, ValueType};
use std::ops::Range;

/// Every group is held until the end, in some 150 bytes beside its name.
const MAX_GROUPS: usize = 1_000_000;
const MAX_NAME_BYTES: usize = 256 << 20;

/// What names a row's group.
pub(super) enum Grouping {
    /// All are one.
    Nothing,
    Path,
    Folder,
    Extension,
    Reference,
    /// The first cell, of this type.
    Cell(ColumnType),
    /// The entry of a folder whose path has so many bytes. Paths outside the range are left out.
    Entry(usize, Range<Vec<u8>>),
}

impl Grouping {
    /// A column comes before a built-in grouping of the same name.
    pub fn named(name: &str, columns: &[Column], projection: &mut Projection) -> Result<Self> {
        let grouping = match (column_named(columns, name), name) {
            (Ok(column), _) => {
                projection.include(column);
                Self::Cell(columns[column].column_type)
            }
            (_, "path") => Self::Path,
            (_, "folder") => Self::Folder,
            (_, "extension") => Self::Extension,
            (_, "ref") => Self::Reference,
            (Err(error), _) => {
                return Err(error.within("groups are by path, folder, extension, ref or a column"));
            }
        };
        projection.has_references = matches!(grouping, Self::Reference);
        projection.has_paths = grouping.is_of_path();
        Ok(grouping)
    }

    /// Whether the path alone decides.
    pub fn is_of_path(&self) -> bool {
        !matches!(self, Self::Reference | Self::Cell(_))
    }

    #[inline]
    fn name_of<'a>(&self, path: &'a [u8]) -> Option<&'a [u8]> {
        let folder_length = || path.iter().rposition(|&byte| byte == b'/').map_or(0, |at| at + 1);
        Some(match self {
            Self::Path => path,
            Self::Folder => &path[..folder_length()],
            Self::Extension => {
                // The dot that starts a hidden file's name starts no extension.
                let name = path.get(folder_length() + 1..).unwrap_or_default();
                name.iter().rposition(|&byte| byte == b'.').map_or(&[], |dot| &name[dot + 1..])
            }
            Self::Entry(_, range) if path < &range.start[..] || &range.end[..] <= path => None?,
            Self::Entry(folder, _) => path
                .get(*folder..)?
                .split_inclusive(|&byte| byte == b'/')
                .next()
                .unwrap_or_default(),
            _ => &[],
        })
    }
}

pub(super) struct Grouper {
    grouping: Grouping,
    /// The type of the values, if they are summed.
    pub summed: Option<ValueType>,
    names: Seen,
    totals: Vec<Totals>,
}

impl Grouper {
    pub fn new(grouping: Grouping, summed: Option<ValueType>) -> Self {
        Self { grouping, summed, names: Seen::default(), totals: Vec::new() }
    }

    #[inline]
    pub fn totals_of(&mut self, name: &[u8]) -> Result<&mut Totals> {
        let (number, is_new) = self.names.insert(name);
        if is_new {
            if number == MAX_GROUPS || self.names.bytes() > MAX_NAME_BYTES {
                let cause = format!(
                    "the answer has over {MAX_GROUPS} groups or entries, or over {} MiB of their names; narrow the query",
                    MAX_NAME_BYTES >> 20
                );
                return Err(Error::new(ErrorCode::TooManyGroups, cause));
            }
            self.totals.push(Totals::default());
        }
        Ok(&mut self.totals[number])
    }

    pub fn take(&mut self, batch: &Batch) -> Result<()> {
        let summed = self.summed;
        for row in &batch.rows {
            let name = match self.grouping {
                Grouping::Reference => Some(batch.bytes(&row.reference)),
                Grouping::Cell(_) => Some(batch.cell(row, 0)),
                _ => self.grouping.name_of(batch.bytes(&row.path)),
            };
            if let Some(name) = name {
                self.totals_of(name)?.add_value(row.value, summed);
            }
        }
        Ok(())
    }

    /// Takes the keys of a summary's entry, if that is a file's.
    #[inline]
    pub fn take_entry(&mut self, stored_path: &[u8], totals: &Totals) -> Result<()> {
        match file_of(stored_path).and_then(|path| self.grouping.name_of(path)) {
            Some(name) => self.totals_of(name).map(|own| own.add(totals)),
            None => Ok(()),
        }
    }

    /// The first groups by name or, if `by_count`, the largest first.
    pub fn first(&self, limit: usize, by_count: bool) -> impl Iterator<Item = (&[u8], &Totals)> {
        let key = |at: usize| (!self.totals[at].count * u64::from(by_count), self.names.get(at));
        let order = first_by(self.totals.len(), limit, &|a, b| key(a).cmp(&key(b)));
        order.into_iter().map(|at| (self.names.get(at), &self.totals[at]))
    }

    pub fn groups(&self, limit: usize) -> Vec<Group> {
        let of = if let Grouping::Cell(of) = self.grouping { of } else { ColumnType::Text };
        let group = |(name, totals): (&[u8], &Totals)| Group {
            name: match self.grouping {
                Grouping::Cell(_) => CellRef::of_stored(name, of).to_cell(),
                _ => name.into(),
            },
            count: totals.count,
            sum: self.summed.map(|value_type| totals.sum.rounded(value_type)),
        };
        self.first(limit, true).map(group).collect()
    }
}
