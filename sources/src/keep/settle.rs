//! Fixes the columns once every cell has been seen, and says what became of them.

use std::collections::{BTreeMap, BTreeSet};

use rscas_core::column::MAX_COLUMNS;
use rscas_core::message::counted;
use rscas_core::sync::lock;
use rscas_core::{Column, Result};

use super::column::Kinds;
use super::keeper::{Keeper, Offered};
use super::spool::{Spool, Tally};
use crate::list::Source;
use crate::refusal::{shown, shown_list};
use crate::values::looks_like_value;

impl Keeper<'_> {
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
            notices.push(format!("{source}: kept the column {name} as text, because of {cause}"));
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
        // An empty file lacks nothing.
        let offering: BTreeSet<usize> = list.iter().map(|offered| offered.source).collect();
        for source in
            self.sources.iter().filter(|own| !own.is_in_dataset || offering.contains(&own.position))
        {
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
