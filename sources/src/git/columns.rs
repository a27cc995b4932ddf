//! The extra columns of a repository: who made a commit, why, and what it did to a file.

use rscas_core::{ColumnType, Result};

use crate::field::Field;
use crate::keep::{Cells, Keeper, KeptColumn, Offer};
use crate::list::Source;

/// In the order of `all`, with git's placeholder for those that the commit has.
const COLUMNS: [(&str, Option<&str>); 4] =
    [("author", Some("%aN")), ("subject", Some("%s")), ("change", None), ("email", Some("%aE"))];

/// Those that are kept.
#[derive(Default)]
pub(super) struct GitColumns {
    /// Those of the commit, in the order of [`Self::format`].
    of_commit: Vec<(KeptColumn, &'static str)>,
    change: Option<KeptColumn>,
}

impl GitColumns {
    pub(super) fn offer(keeper: &Keeper, source: &Source) -> Result<Self> {
        let offer = |(position, (name, _)): (usize, &(&str, _))| Offer {
            name: (*name).to_owned(),
            rank: (0, position),
            column_type: Some(ColumnType::Text),
            is_private: *name == "email",
            cuts: true,
            ..Offer::default()
        };
        let offers: Vec<_> = COLUMNS.iter().enumerate().map(offer).collect();
        let mut kept = Self::default();
        for (column, (_, code)) in keeper.offer_all(source, &offers, true)?.into_iter().zip(COLUMNS)
        {
            match code {
                Some(code) => kept.of_commit.extend(column.map(|column| (column, code))),
                None => kept.change = column,
            }
        }
        Ok(kept)
    }

    /// How many texts a commit has.
    pub(super) fn texts(&self) -> usize {
        self.of_commit.len()
    }

    pub(super) fn has_people(&self) -> bool {
        self.of_commit.iter().any(|(_, code)| code.starts_with("%a"))
    }

    /// Makes git print a commit's id and its texts, with NULs between them.
    pub(super) fn format(&self) -> String {
        self.of_commit.iter().fold("--format=%H".to_owned(), |all, (_, code)| all + "%x00" + code)
    }

    /// The cell of a change that has this status letter, which is empty if none is kept.
    pub(super) fn change(&self, status: u8) -> &'static str {
        match status {
            _ if self.change.is_none() => "",
            b'A' => "added",
            b'D' => "deleted",
            _ => "modified",
        }
    }

    #[inline]
    pub(super) fn set(&self, cells: &mut Cells, texts: &[Vec<u8>], change: &str) -> Result<()> {
        for ((column, _), text) in self.of_commit.iter().zip(texts) {
            cells.set(column, Field::Text(text))?;
        }
        self.change.iter().try_for_each(|column| cells.set(column, Field::Text(change.as_bytes())))
    }
}
