//! Finds out from the head of a document where its rows are.

use std::collections::BTreeMap;

use rscas_core::Result;
use rscas_core::key::MAX_PATH_BYTES;

use super::gather::{Found, Gatherer, Visitor};
use super::place::{Labels, Place, shown_place};
use super::record::Record;
use super::{json, xml};
use crate::document::Nodes;
use crate::input::Input;
use crate::json::Tokens;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown_list};
use crate::table::{Wanted, WantedColumns, names_a_path, names_a_size};

const MAX_PLACES: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Json,
    Xml,
}

impl Syntax {
    /// The position of a field. In XML it may be nested, and the first of its name counts.
    pub(super) fn find(self, wanted: &Wanted, record: &Record) -> Result<Option<usize>> {
        if self == Self::Json {
            return wanted.named(&record.names);
        }
        let inner = |name: &Vec<u8>| {
            name.rsplit(|&byte| byte == b'.').next().is_some_and(|own| wanted.goes_by(own))
        };
        let direct = record.names.iter().position(|name| wanted.goes_by(name));
        Ok(direct.or_else(|| record.names.iter().position(inner).filter(|_| wanted.is_asked())))
    }

    /// The columns that the flags ask for. XML's `@` and prefixes are no part of a field's name.
    pub(super) fn wanted(self, options: &SourceOptions) -> WantedColumns<'_> {
        let mut all = WantedColumns::new(options);
        for wanted in all.paths.iter_mut().chain([&mut all.value]).chain(&mut all.reference) {
            if self == Self::Xml && wanted.is_asked() {
                let local =
                    |label: &str| label.rsplit([':', '@']).next().unwrap_or_default().to_owned();
                *wanted = wanted
                    .renamed(wanted.name().split('/').map(local).collect::<Vec<_>>().join("."));
            }
        }
        all
    }

    /// Whether a record has each of these fields.
    pub(super) fn has<'w>(
        self,
        mut wanted: impl Iterator<Item = &'w Wanted<'w>>,
        record: &Record,
    ) -> bool {
        wanted.all(|wanted| {
            self.find(wanted, record)
                .is_ok_and(|at| at.is_some_and(|at| record.plain().any(|own| own == at)))
        })
    }

    /// Walks what has been read of `input`. It ends anywhere, and any other fault will come again.
    pub(super) fn walk_head(self, input: &Input, rows: Option<&Place>, visit: &mut Visitor) {
        let (head, gatherer) = (&input.buffer[..], &mut Gatherer::new(rows, true, visit));
        _ = match self {
            Self::Json => json::walk(&mut Tokens::new(head, input.encoding), gatherer),
            Self::Xml => xml::walk(&mut Nodes::new(head, input.encoding), gatherer),
        };
    }

    /// The rows in the head.
    pub(super) fn head(self, input: &Input, place: &Place) -> Vec<Record> {
        let mut rows = Vec::new();
        self.walk_head(input, Some(place), &mut |found: Found| {
            rows.extend(found.is_row.then(|| found.record.clone()));
            Ok(found.is_row)
        });
        rows
    }
}

/// The records that the head has at each place.
pub(super) struct Survey {
    /// How many have every field that the flags name, how many have any field, and the first.
    places: BTreeMap<Labels, (usize, usize, Record)>,
}

impl Survey {
    pub(super) fn of(input: &Input, syntax: Syntax, options: &SourceOptions) -> Self {
        let (wanted, mut places) = (syntax.wanted(options), BTreeMap::new());
        let asked = || wanted.required().filter(|wanted| wanted.is_asked());
        syntax.walk_head(input, None, &mut |Found { labels, record, .. }| {
            let least = if asked().count() == 0 { usize::MAX } else { 2 };
            let fits = record.names.len() >= least && syntax.has(asked(), record);
            // Ids that stand for names make a place of every record.
            let has_room =
                places.len() < MAX_PLACES * (1 + usize::from(fits)) || places.contains_key(labels);
            let is_short = labels.iter().map(Vec::len).sum::<usize>() < MAX_PATH_BYTES;
            if record.plain().count() > 1 && has_room && is_short {
                let own = places.entry(labels.to_vec()).or_insert_with(|| (0, 0, record.clone()));
                (own.0, own.1) = (own.0 + usize::from(fits), own.1 + 1);
            }
            Ok(fits)
        });
        Self { places }
    }

    /// The one place whose records have the fields that the flags name.
    pub(super) fn fitting(&self) -> Result<Option<Place>> {
        let fitting: Vec<&Labels> =
            self.places.iter().filter(|(_, own)| own.0 > 0).map(|(labels, _)| labels).collect();
        match fitting[..] {
            [] => Ok(None),
            // The top sorts first.
            [first, ..] if first.is_empty() || fitting.len() == 1 => {
                Ok(Some(Place::exactly(first.clone())))
            }
            [first, ..] if fitting.iter().all(|other| other.last() == first.last()) => {
                Ok(first.last().map(|label| Place::anywhere(label)))
            }
            _ => Err(bad_input(format!(
                "rows with these fields stand at {}; choose with --records",
                listed(fitting.into_iter())
            ))),
        }
    }

    /// The place with the most records, and the first of them.
    pub(super) fn busiest(&self) -> Option<(&Labels, usize, &Record)> {
        let busiest = self.places.iter().rev().max_by_key(|(_, own)| own.1);
        busiest.map(|(labels, (_, count, record))| (labels, *count, record))
    }

    pub(super) fn has_several_at_top(&self) -> bool {
        self.places.get(&Labels::new()).is_some_and(|own| own.1 > 1)
    }

    pub(super) fn places(&self) -> String {
        listed(self.places.keys())
    }
}

fn listed<'l>(places: impl Iterator<Item = &'l Labels>) -> String {
    let list: Vec<_> = places.take(20).map(|labels| shown_place(labels)).collect();
    if list.is_empty() { "no place".to_owned() } else { list.join(", ") }
}

/// What JSON is, where no flag says.
pub(crate) enum JsonHead {
    Rows,
    /// With a notice, if it may be rows after all.
    Document(Option<String>),
}

impl JsonHead {
    pub(crate) fn of(input: &Input, options: &SourceOptions) -> Self {
        let (wanted, top) = (WantedColumns::new(options), Place::exactly(Vec::new()));
        let mut first = None;
        Syntax::Json.walk_head(input, Some(&top), &mut |found: Found| match found.is_row {
            true => Err(bad_input("enough")).inspect_err(|_| first = Some(found.record.clone())),
            false => Ok(false),
        });
        let first = first.unwrap_or_default();
        let has = |test: fn(&[u8]) -> bool| first.plain().any(|at| test(&first.names[at]));
        let has_path = Syntax::Json.has(wanted.paths.iter(), &first);
        if Syntax::Json.has(wanted.required(), &first)
            || has(names_a_path) && has(names_a_size)
            || is_bucket(input, options)
        {
            Self::Rows
        } else if has_path {
            let names = shown_list(&first.names);
            Self::Document(Some(format!(
                "read it as a document; if its objects are rows, pass --value-column with one of {names}"
            )))
        } else {
            Self::Document(advice(input, Syntax::Json, options))
        }
    }
}

/// Whether this is what `aws s3api list-objects` prints.
fn is_bucket(input: &Input, options: &SourceOptions) -> bool {
    let is_listing = |(labels, _, first): (&Labels, _, &Record)| {
        *labels == [b"Contents"]
            && ["Key", "Size"]
                .iter()
                .all(|name| first.names.iter().any(|own| own == name.as_bytes()))
    };
    memchr::memmem::find(&input.buffer, b"\"Contents\"").is_some()
        && Survey::of(input, Syntax::Json, options).busiest().is_some_and(is_listing)
}

/// A notice for XML that is read as a document, if it seems to list files.
pub(crate) fn rows_advice(input: &Input, options: &SourceOptions) -> Option<String> {
    advice(input, Syntax::Xml, options)
}

fn advice(input: &Input, syntax: Syntax, options: &SourceOptions) -> Option<String> {
    let survey = Survey::of(input, syntax, options);
    let (labels, count, first) = survey.busiest()?;
    (count > 1 && first.names.iter().any(|name| names_a_size(name))).then(|| {
        format!(
            "read it as a document; if {} holds rows, pass --path-column and --value-column with two of {}",
            shown_place(labels),
            shown_list(&first.names)
        )
    })
}
