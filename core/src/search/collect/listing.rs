//! Collects one page of a folder's entries, from the summary or from the rows themselves.
//!
//! An entry's *name* is its last label, with a `/` at the end if it is a folder.

use super::collector::{Collector, Scope, Subtotal, Unread};
use crate::format::summary::{Totals, depth_prefix};
use crate::key::beyond;
use crate::search::answer::{Batch, FolderEntry, Listing, Outcome};
use crate::search::filter::PathFilter;
use crate::search::needs::{Demand, Needs, Projection, Traversal};
use crate::search::order::Rank;
use crate::search::question::ListQuery;
use crate::sorted::first_by;
use crate::value::Ordinal;
use crate::{Result, Value, ValueType};
use std::ops::Range;

/// What a page of a listing covers.
#[derive(Clone)]
pub(super) struct FolderPage {
    /// With a `/` at its end.
    folder: Vec<u8>,
    /// The paths in the entries from the page's start on.
    pub paths: Range<Vec<u8>>,
    pub limit: usize,
    value_type: ValueType,
    has_sums: bool,
}

impl FolderPage {
    pub fn of(query: &ListQuery, value_type: ValueType, has_sums: bool) -> Self {
        let folder = query.folder.clone();
        let mut low = [&folder[..], &query.prefix].concat();
        // No name has a slash inside it.
        let high = if query.prefix.contains(&b'/') { low.clone() } else { beyond(&low) };
        if let Some(after) = &query.after {
            let last = [&folder[..], after].concat();
            let next =
                if after.ends_with(b"/") { beyond(&last) } else { [&last[..], &[0]].concat() };
            low = low.max(next);
        }
        Self { folder, paths: low..high, limit: query.limit, value_type, has_sums }
    }

    pub fn covers(&self, path: &[u8]) -> bool {
        &self.paths.start[..] <= path && path < &self.paths.end[..]
    }

    /// The name of the entry that a path below the folder lies in.
    pub fn entry_of<'a>(&self, path: &'a [u8]) -> &'a [u8] {
        let below = path.get(self.folder.len()..).unwrap_or_default();
        below.split_inclusive(|&byte| byte == b'/').next().unwrap_or_default()
    }

    /// The path of one of its entries, as the summary stores it.
    fn in_summary(&self, path: &[u8]) -> Vec<u8> {
        let labels = self.folder.iter().filter(|&&byte| byte == b'/').count();
        [&depth_prefix(labels)[..], path].concat()
    }

    /// The filter that passes all its rows and entries.
    pub fn path_filter(&self) -> PathFilter {
        let in_summary = self.in_summary(&self.paths.start)..self.in_summary(&self.paths.end);
        PathFilter::Between { in_summary, in_rows: self.paths.clone() }
    }

    /// The page, given the entries in order of name.
    pub fn listing(&self, named: &mut dyn Iterator<Item = (&[u8], &Totals)>) -> Listing {
        let mut entries = Vec::new();
        let mut last: &[u8] = &[];
        for (name, totals) in named {
            if entries.len() == self.limit {
                return Listing { entries, next: Some(last.to_vec()) };
            }
            last = name;
            entries.push(FolderEntry {
                name: name.strip_suffix(b"/").unwrap_or(name).to_vec(),
                is_folder: name.ends_with(b"/"),
                count: totals.count,
                min: Value::from_ordinal(self.value_type, totals.min),
                max: Value::from_ordinal(self.value_type, totals.max),
                sum: self.has_sums.then(|| totals.sum.rounded(self.value_type)),
            });
        }
        Listing { entries, next: None }
    }
}

/// Collects a listing that has no filter. It holds little more than the page, however large the folder.
pub(super) struct Lister {
    page: FolderPage,
    demand: Demand,
    /// The first entries by name: at most one more than the page takes.
    entries: Vec<(Vec<u8>, Totals)>,
}

impl Lister {
    /// It can stop early only if every level `has_summary`, and it `allows_summary` to be used.
    pub fn new(page: FolderPage, allows_summary: bool, has_summary: bool) -> Self {
        let limit = (allows_summary && has_summary).then_some(page.limit as u64 + 1);
        let demand = Demand { traversal: Traversal::Listing { allows_summary }, limit };
        Self { page, demand, entries: Vec::new() }
    }
}

impl Collector for Lister {
    fn needs(&self) -> Needs {
        let projection = Projection { has_paths: true, ..Projection::default() };
        Needs { demand: self.demand, projection, ..Needs::default() }
    }

    fn take_rows(&mut self, batch: Batch) -> Result<()> {
        let path = |position: usize| batch.bytes(&batch.rows[position].path);
        let summed = self.page.has_sums.then_some(self.page.value_type);
        let mut subtotals = Vec::with_capacity(batch.rows.len());
        for position in first_by(batch.rows.len(), usize::MAX, &|a, b| path(a).cmp(path(b))) {
            let mut totals = Totals::default();
            totals.add_value(batch.rows[position].value, summed);
            subtotals.push(Subtotal { scope: Scope::File(path(position)), totals });
        }
        self.take_totals(&subtotals)
    }

    /// Merges the new entries into those that it has.
    fn take_totals(&mut self, subtotals: &[Subtotal]) -> Result<()> {
        let mut old = std::mem::take(&mut self.entries).into_iter().peekable();
        for Subtotal { scope, totals } in subtotals {
            let (Scope::File(path) | Scope::Folder(path)) = *scope else { continue };
            let name = self.page.entry_of(path);
            while let Some(earlier) = old.next_if(|(other, _)| other.as_slice() <= name) {
                self.entries.push(earlier);
            }
            let is_full = self.entries.len() > self.page.limit;
            match self.entries.last_mut() {
                Some((last, so_far)) if last == name => so_far.add(totals),
                _ if is_full => break,
                _ => self.entries.push((name.to_vec(), totals.clone())),
            }
        }
        for later in old {
            self.entries.push(later);
        }
        self.entries.truncate(self.page.limit + 1);
        Ok(())
    }

    fn is_complete(&self, frontier: Option<&Rank>) -> bool {
        let page = &self.page;
        let Some(((name, _), frontier)) = self.entries.get(page.limit).zip(frontier) else {
            return false;
        };
        page.in_summary(&[&page.folder[..], name].concat()) <= frontier.path
    }

    fn finish(&self, _: Unread) -> Outcome {
        let mut entries = self.entries.iter().map(|(name, totals)| (&name[..], totals));
        Outcome::Listing(self.page.listing(&mut entries))
    }
}
