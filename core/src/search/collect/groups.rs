//! Adds matches up by name: the groups of a query, its sum, or the entries of a filtered listing.

use super::collector::{Collector, Scope, Subtotal, Unread};
use super::interner::Interner;
use super::listing::FolderPage;
use crate::column::CellRef;
use crate::error::ErrorExt;
use crate::format::Field;
use crate::format::summary::Totals;
use crate::key::extension_of;
use crate::search::answer::{Batch, Group, Outcome};
use crate::search::needs::{Needs, Projection, WholeSubtrees};
use crate::search::question::column_named;
use crate::sorted::first_by;
use crate::{Column, ColumnType, Error, ErrorCode, Result, ValueType};

/// Every group is held until the end, in some 150 bytes beside its name.
const MAX_GROUPS: usize = 1_000_000;
const MAX_NAME_BYTES: usize = 256 << 20;

/// What names a row's group.
#[derive(Clone)]
pub(super) enum Grouping {
    /// All rows are one group, whose sum is the answer.
    Nothing,
    Path,
    Folder,
    Extension,
    Reference,
    /// The cell in the column at this position.
    Cell(usize, ColumnType),
    /// The entry of a folder that the row lies in. The answer is a listing.
    Entry(FolderPage),
}

impl Grouping {
    /// A column comes before a built-in grouping of the same name.
    pub fn named(name: &str, columns: &[Column]) -> Result<Self> {
        Ok(match (column_named(columns, name), name) {
            (Ok(column), _) => Self::Cell(column, columns[column].column_type),
            (_, "path") => Self::Path,
            (_, "folder") => Self::Folder,
            (_, "extension") => Self::Extension,
            (_, "ref") => Self::Reference,
            (Err(error), _) => {
                return Err(error.within("groups are by path, folder, extension, ref or a column"));
            }
        })
    }

    /// The group of the rows with this path, where the path decides. A listing leaves some out.
    #[inline]
    fn name_of<'a>(&self, path: &'a [u8]) -> Option<&'a [u8]> {
        let folder_length = || path.iter().rposition(|&byte| byte == b'/').map_or(0, |at| at + 1);
        Some(match self {
            Self::Path => path,
            Self::Folder => &path[..folder_length()],
            Self::Extension => extension_of(path),
            Self::Entry(page) => page.covers(path).then(|| page.entry_of(path))?,
            _ => &[],
        })
    }
}

/// How a [`Grouper`] makes its answer.
#[derive(Clone)]
pub(super) struct GroupOptions {
    pub grouping: Grouping,
    /// The type of the values, if they are summed.
    pub summed: Option<ValueType>,
    /// Whether the summary has all that a group needs. In format 1 it has no sums.
    pub is_summary_enough: bool,
    /// The most groups to give.
    pub limit: usize,
}

pub(super) struct Grouper {
    options: GroupOptions,
    names: Interner,
    /// The totals of each name.
    totals: Vec<Totals>,
}

impl Grouper {
    pub fn new(options: GroupOptions) -> Self {
        Self { options, names: Interner::default(), totals: Vec::new() }
    }

    #[inline]
    fn totals_of(&mut self, name: &[u8]) -> Result<&mut Totals> {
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

    /// The numbers of the largest groups. Those of one size go by name.
    fn largest(&self) -> Vec<usize> {
        let compare = |a: usize, b: usize| {
            let by_size = self.totals[b].count.cmp(&self.totals[a].count);
            by_size.then_with(|| self.names.get(a).cmp(self.names.get(b)))
        };
        first_by(self.totals.len(), self.options.limit, &compare)
    }

    fn group(&self, number: usize) -> Group {
        let name = self.names.get(number);
        let totals = &self.totals[number];
        Group {
            name: match self.options.grouping {
                Grouping::Cell(_, column_type) => CellRef::of_stored(name, column_type).to_cell(),
                _ => name.into(),
            },
            count: totals.count,
            sum: self.options.summed.map(|value_type| totals.sum.rounded(value_type)),
        }
    }
}

impl Collector for Grouper {
    fn needs(&self) -> Needs {
        let mut needs = Needs::default();
        let Projection { has_paths, has_references, columns, .. } = &mut needs.projection;
        match self.options.grouping {
            Grouping::Nothing => {
                needs.subtrees = Some(WholeSubtrees { bucket_starts: vec![0], needs_sums: true });
            }
            Grouping::Reference => *has_references = true,
            Grouping::Cell(column, _) => columns.push(column),
            _ => *has_paths = true,
        }
        needs.groups_by = match self.options.grouping {
            Grouping::Cell(column, _) => Some(Field::of_column(column)),
            Grouping::Extension => Some(Field::Extension),
            _ => None,
        };
        let path_decides = !*has_references && columns.is_empty();
        needs.takes_file_totals = path_decides && self.options.is_summary_enough;
        needs
    }

    fn take_rows(&mut self, batch: Batch) -> Result<()> {
        let summed = self.options.summed;
        for row in &batch.rows {
            let name = match &self.options.grouping {
                Grouping::Reference => Some(batch.bytes(&row.reference)),
                Grouping::Cell(..) => Some(batch.cell(row, 0)),
                grouping => grouping.name_of(batch.bytes(&row.path)),
            };
            if let Some(name) = name {
                self.totals_of(name)?.add_value(row.value, summed);
            }
        }
        Ok(())
    }

    fn take_totals(&mut self, subtotals: &[Subtotal]) -> Result<()> {
        for Subtotal { scope, totals } in subtotals {
            let name = match *scope {
                Scope::Bucket => Some(&[][..]),
                Scope::File(path) => self.options.grouping.name_of(path),
                Scope::Folder(_) => None,
                Scope::Group(name) => Some(name),
            };
            if let Some(name) = name {
                self.totals_of(name)?.add(totals);
            }
        }
        Ok(())
    }

    fn finish(&self, _: Unread) -> Outcome {
        match (&self.options.grouping, self.options.summed) {
            (Grouping::Nothing, Some(value_type)) => {
                let totals = self.totals.first().cloned().unwrap_or_default();
                Outcome::Sum(totals.sum.rounded(value_type))
            }
            (Grouping::Entry(page), _) => {
                let by_name = |a: usize, b: usize| self.names.get(a).cmp(self.names.get(b));
                let first = first_by(self.totals.len(), page.limit + 1, &by_name);
                let mut entries = first.iter().map(|&at| (self.names.get(at), &self.totals[at]));
                Outcome::Listing(page.listing(&mut entries))
            }
            _ => Outcome::Groups(self.largest().iter().map(|&at| self.group(at)).collect()),
        }
    }

    #[cfg(not(target_family = "wasm"))]
    fn fork(&self) -> Option<Box<dyn Collector>> {
        Some(Box::new(Self::new(self.options.clone())))
    }

    #[cfg(not(target_family = "wasm"))]
    fn merge_into(&self, origin: &mut dyn Collector) -> Result<()> {
        for (number, totals) in self.totals.iter().enumerate() {
            let scope = Scope::Group(self.names.get(number));
            origin.take_totals(&[Subtotal { scope, totals: totals.clone() }])?;
        }
        Ok(())
    }
}
