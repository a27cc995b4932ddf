//! Matches the columns that sources offer with those that `--keep` or an index asks for.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, OnceLock};

use rscas_core::column::MAX_COLUMNS;
use rscas_core::message::counted;
use rscas_core::sync::lock;
use rscas_core::{Column, ColumnType, Result};

use super::column::{KeptColumn, Kinds};
use super::names::is_alike;
use super::spool::{Spool, Tally};
use crate::list::Source;
use crate::options::{Keep, SourceOptions};
use crate::refusal::{bad_argument, shown, shown_list};
use crate::values::{ValueParser, looks_like_value};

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

struct Offered {
    source: usize,
    offer: Offer,
    /// The name under which it is kept.
    kept_as: Option<String>,
}

#[derive(Default)]
struct Offers {
    list: Vec<Offered>,
    places: BTreeMap<(usize, String), usize>,
    /// The sources that have no more to offer.
    closed: BTreeSet<usize>,
}

/// Decides on the columns of one reading.
pub(crate) struct Keeper<'a> {
    options: &'a SourceOptions,
    sources: &'a [Source],
    /// The names that are asked for, `all` among them.
    wanted: Vec<&'a str>,
    /// Whether to make do, since nobody asked for these columns.
    is_lenient: bool,
    is_given: bool,
    columns: OnceLock<Vec<Column>>,
    offers: Mutex<Offers>,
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
    fn names(&self, list: &[Offered]) -> Result<Vec<String>> {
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

    /// Fixes the columns and their types. Gives the new place of each that was on offer.
    pub(crate) fn settle<'s>(
        &self,
        spools: impl Iterator<Item = &'s mut Spool>,
        notices: &mut Vec<String>,
    ) -> Result<Vec<Option<usize>>> {
        let list = &lock(&self.offers).list;
        let mut names = self.names(list)?;
        if names.len() > MAX_COLUMNS {
            let others = shown_list(&names.split_off(MAX_COLUMNS));
            notices.push(format!(
                "kept the first {MAX_COLUMNS} columns, which is the limit, and not {others}; \
                 choose with --keep"
            ));
        }
        let place_of = |offered: &Offered| {
            names.iter().position(|name| Some(name) == offered.kept_as.as_ref())
        };
        let places: Vec<_> = list.iter().map(place_of).collect();
        let mut tallies = BTreeMap::<usize, Tally>::new();
        for (at, tally) in spools.flat_map(|spool| std::mem::take(&mut spool.tallies)) {
            tallies.entry(at).or_default().absorb(tally);
        }
        let (mut kinds, mut doubts) = (vec![Kinds::default(); names.len()], BTreeMap::new());
        for (at, offered) in list.iter().enumerate() {
            let Some(place) = places[at] else { continue };
            let tally = tallies.remove(&at).unwrap_or_default();
            kinds[place].absorb(tally.kinds);
            offered.offer.column_type.into_iter().for_each(|own| kinds[place].add_type(own));
            // A column that is plainly text needs no word.
            if let Some((line, text, cause)) = tally.first_text
                && (tally.first_line != Some(line)
                    || cause.contains("--") && looks_like_value(&text))
            {
                doubts.insert((place, offered.source), format!("line {line}: {cause}"));
            }
        }
        for ((place, source), cause) in doubts {
            let (source, name) = (&self.sources[source].shown, shown(names[place].as_bytes()));
            notices.push(format!("{source}: kept the column {name} as text, for {cause}"));
        }
        let column = |(name, kinds): (String, Kinds)| Column::new(name, kinds.column_type());
        self.columns.get_or_init(|| names.into_iter().zip(kinds).map(column).collect());
        Ok(places)
    }

    /// Which columns got another name, and which a source lacks.
    pub(crate) fn notices(&self) -> Vec<String> {
        let (list, columns) = (&lock(&self.offers).list, self.columns().unwrap_or_default());
        let (mut renamed, mut had) = (BTreeMap::new(), BTreeSet::new());
        for Offered { source, offer, kept_as } in list {
            let Some(place) = columns.iter().position(|own| Some(&own.name) == kept_as.as_ref())
            else {
                continue;
            };
            had.insert((*source, place));
            if let Some(written) = &offer.renamed_from {
                let (written, name) = (shown(written), shown(columns[place].name.as_bytes()));
                let notice =
                    format!("{}: kept the column {written} as {name}", self.sources[*source].shown);
                renamed.entry(place).or_insert_with(BTreeMap::new).insert(*source, notice);
            }
        }
        let mut notices: Vec<_> =
            renamed.into_values().filter_map(|all| all.into_values().next()).collect();
        let mut lacking = BTreeMap::<Vec<&str>, Vec<&Source>>::new();
        for source in self.sources {
            let lacks = |(place, _): &(usize, &Column)| !had.contains(&(source.position, *place));
            let names = columns.iter().enumerate().filter(lacks).map(|(_, own)| &own.name[..]);
            lacking.entry(names.collect()).or_default().push(source);
        }
        for (names, sources) in lacking.iter().filter(|(names, _)| !names.is_empty()) {
            let more = match sources.len() as u64 - 1 {
                0 => String::new(),
                more => format!(" and {}", counted(more, "more source")),
            };
            let whose = if self.is_given { "the index's " } else { "" };
            let noun = if names.len() == 1 { "column" } else { "columns" };
            notices.push(format!(
                "{}{more}: found nothing for {whose}{noun} {}, so those cells are missing",
                sources[0].shown,
                shown_list(names)
            ));
        }
        notices
    }
}

fn distinct<'n>(names: impl Iterator<Item = &'n str>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    names.filter(|name| seen.insert(*name)).map(str::to_owned).collect()
}
