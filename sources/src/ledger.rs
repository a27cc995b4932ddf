//! What one thread has read, left out or changed on the way.
//!
//! Ledgers keep the earliest examples, so notices do not depend on which thread read what.

use std::collections::BTreeMap;

use rscas_core::Error;
use rscas_core::message::counted;

use crate::list::Source;
use crate::remark::Remark;

const SKIPPED_ROWS_SHOWN: usize = 5;
const SAME_NOTES_SHOWN: u64 = 2;

/// A source's position among the sources, and a line in it: 0 where it has no lines.
pub(super) type Place = (usize, u64);

/// What a worker has seen.
#[derive(Default)]
pub(super) struct Ledger {
    pub(super) rows: u64,
    pub(super) skipped: u64,
    first_skipped: Vec<(Place, String)>,
    remarks: BTreeMap<Remark, (u64, Place)>,
    notes: Vec<(usize, String)>,
}

impl Ledger {
    /// Records something to say of a source as a whole.
    pub(super) fn note(&mut self, source: &Source, text: impl Into<String>) {
        self.notes.push((source.position, text.into()));
    }

    /// Counts something that could not be read.
    pub(super) fn leave_out(&mut self, place: Place, cause: &Error) {
        self.skipped += 1;
        self.first_skipped.push((place, cause.to_string()));
        self.first_skipped.sort();
        self.first_skipped.truncate(SKIPPED_ROWS_SHOWN);
    }

    /// Whether any value had a unit of size.
    pub(super) fn has_sizes(&self) -> bool {
        self.remarks.keys().any(|remark| matches!(remark, Remark::Size(_)))
    }

    pub(super) fn count(&mut self, remark: Remark, times: u64, place: Place) {
        let (count, first) = self.remarks.entry(remark).or_insert((0, place));
        *count += times;
        *first = place.min(*first);
    }

    pub(super) fn absorb(&mut self, other: Self) {
        self.rows += other.rows;
        self.skipped += other.skipped;
        self.first_skipped.extend(other.first_skipped);
        self.notes.extend(other.notes);
        for (remark, (times, place)) in other.remarks {
            self.count(remark, times, place);
        }
    }

    pub(super) fn into_notices(mut self, sources: &[Source]) -> Vec<String> {
        let name = |position: usize| &sources[position].shown;
        self.notes.sort_by_key(|(position, _)| *position);
        let mut counts = BTreeMap::<&str, u64>::new();
        self.notes.iter().for_each(|(_, text)| *counts.entry(text).or_default() += 1);
        // A table may come as a thousand files, of which the same is to be said.
        let once = |(source, text): &(usize, String)| match counts.get(&text[..])? {
            ..=SAME_NOTES_SHOWN => Some(format!("{}: {text}", name(*source))),
            _ => Some(format!(
                "{} and {}: {text}",
                name(*source),
                counted(counts.remove(&text[..])? - 1, "more source")
            )),
        };
        let mut notices: Vec<_> = self.notes.iter().filter_map(once).collect();
        for (remark, (count, (source, line))) in self.remarks {
            let line = if line == 0 {
                String::new()
            } else {
                format!(", {} {line}", sources[source].unit())
            };
            notices.push(format!("{} (first in {}{line})", remark.describe(count), name(source)));
        }
        self.first_skipped.sort();
        self.first_skipped.truncate(SKIPPED_ROWS_SHOWN);
        for ((source, _), cause) in &self.first_skipped {
            notices.push(format!("left out {}: {cause}", name(*source)));
        }
        let unshown = self.skipped - self.first_skipped.len() as u64;
        if unshown > 0 {
            notices.push(format!("left out {}", counted(unshown, "more row")));
        }
        notices
    }
}
