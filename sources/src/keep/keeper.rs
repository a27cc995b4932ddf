//! Matches the columns that sources offer with those that `--keep` or an index asks for.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, OnceLock};

use rscas_core::column::MAX_COLUMNS;
use rscas_core::sync::lock;
use rscas_core::{Column, ColumnType, Result};

use super::column::KeptColumn;
use super::names::is_alike;
use crate::list::Source;
use crate::options::{Keep, SourceOptions};
use crate::refusal::{bad_argument, shown, shown_list};
use crate::values::ValueParser;

const ALL: &str = "all";

/// A column that a source has.
#[derive(Clone, Default)]
pub(crate) struct Offer {
    /// One that an index takes.
    pub(crate) name: String,
    /// What the source calls it, if an index would not take that.
    pub(crate) renamed_from: Option<Vec<u8>>,
    /// The line and the position at which it first stands, by which columns are ordered.
    pub(crate) rank: (u64, usize),
    /// Its type, if that does not depend on its cells.
    pub(crate) column_type: Option<ColumnType>,
    /// Whether `all` leaves it out.
    pub(crate) is_private: bool,
    /// Whether a cell past a limit is cut, since its owner cannot mend it.
    pub(crate) cuts: bool,
}

pub(super) struct Offered {
    pub(super) source: usize,
    pub(super) offer: Offer,
    /// The name under which it is kept.
    pub(super) kept_as: Option<String>,
}

#[derive(Default)]
pub(super) struct Offers {
    pub(super) list: Vec<Offered>,
    places: BTreeMap<(usize, String), usize>,
    /// The sources that have no more to offer.
    closed: BTreeSet<usize>,
}

/// Decides on the columns of one reading.
pub(crate) struct Keeper<'a> {
    options: &'a SourceOptions,
    pub(super) sources: &'a [Source],
    /// The names that are asked for, `all` among them.
    wanted: Vec<&'a str>,
    /// Whether to make do, since nobody asked for these columns.
    is_lenient: bool,
    pub(super) is_given: bool,
    pub(super) columns: OnceLock<Vec<Column>>,
    pub(super) offers: Mutex<Offers>,
}

impl<'a> Keeper<'a> {
    /// `given` are the columns of an index that exists.
    pub(crate) fn new(
        sources: &'a [Source],
        options: &'a SourceOptions,
        given: Option<&'a [Column]>,
    ) -> Self {
        let wanted: Vec<&str> = match (given, &options.keep) {
            (Some(columns), _) => columns.iter().map(|column| &column.name[..]).collect(),
            (None, Keep::Nothing) => Vec::new(),
            (None, Keep::Named(names)) => names.iter().map(|name| name.trim()).collect(),
            (None, Keep::WhatFits) => vec![ALL],
        };
        let settled = given.or(wanted.is_empty().then_some(&[]));
        Self {
            options,
            sources,
            wanted,
            is_lenient: given.is_none() && options.keep == Keep::WhatFits,
            is_given: given.is_some(),
            columns: settled.map_or_else(OnceLock::new, |columns| columns.to_vec().into()),
            offers: Mutex::default(),
        }
    }

    pub(crate) fn keeps_any(&self) -> bool {
        !self.wanted.is_empty()
    }

    /// Whether this column is asked for by name.
    pub(crate) fn names_one(&self, name: &str) -> bool {
        self.wanted.iter().any(|wanted| is_alike(wanted, name))
    }

    pub(crate) fn may_keep(&self, name: &str) -> bool {
        self.wanted.contains(&ALL) || self.names_one(name)
    }

    /// The columns of files that were offered and not kept.
    pub(crate) fn unkept(&self) -> Vec<String> {
        let list = &lock(&self.offers).list;
        let mut unkept: Vec<_> = list
            .iter()
            .filter(|own| own.kept_as.is_none() && own.offer.column_type.is_none())
            .collect();
        unkept.sort_by_key(|offered| (offered.source, offered.offer.rank));
        distinct(unkept.into_iter().map(|offered| &offered.offer.name[..]))
    }

    /// The columns, once they are settled.
    #[inline]
    pub(crate) fn columns(&self) -> Option<&[Column]> {
        self.columns.get().map(Vec::as_slice)
    }

    /// Hears of all the columns that a source has, and says which are kept.
    pub(crate) fn offer_all(
        &self,
        source: &Source,
        offers: &[Offer],
        presumes_point: bool,
    ) -> Result<Vec<Option<KeptColumn>>> {
        let names: Vec<&str> = offers.iter().map(|offer| &offer.name[..]).collect();
        let kept = offers.iter().map(|offer| self.offer(source, offer, &names, presumes_point));
        let kept = kept.collect();
        let mut offers = lock(&self.offers);
        offers.closed.insert(source.position);
        // A mistake in --keep need not wait for the last row.
        if offers.closed.len() == self.sources.len() && self.columns().is_none() {
            self.names(&offers.list)?;
        }
        Ok(kept)
    }

    /// Hears of one column, which stands beside `others`.
    pub(crate) fn offer(
        &self,
        source: &Source,
        offer: &Offer,
        others: &[&str],
        presumes_point: bool,
    ) -> Option<KeptColumn> {
        let name = &offer.name[..];
        let named = || self.wanted.iter().copied().filter(|wanted| *wanted != ALL);
        let is_first_alike = |wanted: &&str| {
            is_alike(wanted, name)
                && !others.contains(wanted)
                && others.iter().find(|other| is_alike(wanted, other)).is_none_or(|o| *o == name)
        };
        let kept_as = (named().find(|wanted| *wanted == name))
            .or_else(|| named().find(is_first_alike))
            .or((self.wanted.contains(&ALL) && !offer.is_private).then_some(name));
        let mut place = {
            let Offers { list, places, .. } = &mut *lock(&self.offers);
            let place = *places.entry((source.position, name.to_owned())).or_insert(list.len());
            if place == list.len() {
                list.push(Offered { source: source.position, offer: offer.clone(), kept_as: None });
            }
            let offered = &mut list[place];
            offered.offer.rank = offered.offer.rank.min(offer.rank);
            offered.kept_as = offered.kept_as.take().or(kept_as.map(str::to_owned));
            offered.kept_as.as_deref().filter(|own| Some(*own) == kept_as).map(|_| place)?
        };
        let mut column_type = None;
        if let Some(columns) = self.columns() {
            place = columns.iter().position(|column| Some(&column.name[..]) == kept_as)?;
            column_type = Some(columns[place].column_type);
        }
        let asked = column_type.and_then(ColumnType::value_type);
        Some(KeptColumn {
            name: kept_as?.to_owned(),
            place,
            column_type,
            cuts: offer.cuts || self.is_lenient,
            values: ValueParser::for_column(self.options, asked, presumes_point),
        })
    }

    /// The names of the columns to keep, in the order in which they were asked for and offered.
    pub(super) fn names(&self, list: &[Offered]) -> Result<Vec<String>> {
        let mut ordered: Vec<&Offered> = list.iter().collect();
        ordered.sort_by_key(|offered| (offered.source, offered.offer.rank));
        let kept = || ordered.iter().filter_map(|offered| offered.kept_as.as_deref());
        let mut names = Vec::new();
        for &wanted in &self.wanted {
            if wanted == ALL {
                names.extend(kept());
            } else if kept().any(|name| name == wanted) {
                names.push(wanted);
            } else {
                let offered = distinct(ordered.iter().map(|offered| &offered.offer.name[..]));
                return Err(bad_argument(format!(
                    "--keep names {}, but beside the path, value and reference the sources offer {}",
                    shown(wanted.as_bytes()),
                    shown_list(&offered)
                )));
            }
        }
        let names = distinct(names.into_iter());
        if names.len() > MAX_COLUMNS && !self.is_lenient {
            return Err(bad_argument(format!(
                "--keep asks for {} columns, and the limit is {MAX_COLUMNS}; name some of {}",
                names.len(),
                shown_list(&names)
            )));
        }
        Ok(names)
    }
}

fn distinct<'n>(names: impl Iterator<Item = &'n str>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    names.filter(|name| seen.insert(*name)).map(str::to_owned).collect()
}
