//! Gathers one page of a folder's entries, from summary keys or from the keys themselves.

use super::answer::{FolderEntry, Listing};
use super::filter::{Filter, Paths};
use super::order::Rank;
use super::query::ListQuery;
use crate::format::summary::{Totals, depth_prefix};
use crate::key::beyond;
use crate::value::Ordinal;
use crate::{Value, ValueType};
use std::ops::Range;

/// What a page of a listing covers.
pub(super) struct Folder {
    /// With a `/` at its end.
    path: Vec<u8>,
    /// Those of the entries from the page's start on.
    pub paths: Range<Vec<u8>>,
    pub limit: usize,
}

impl Folder {
    pub fn of(query: &ListQuery) -> Self {
        let path = query.folder.clone();
        let mut low = [&path[..], &query.prefix].concat();
        let high = if query.prefix.contains(&b'/') { low.clone() } else { beyond(&low) };
        if let Some(after) = &query.after {
            let last = [&path[..], after].concat();
            low = low.max(if after.ends_with(b"/") {
                beyond(&last)
            } else {
                [last, vec![0]].concat()
            });
        }
        Self { path, paths: low..high, limit: query.limit }
    }

    fn in_summary(&self, path: &[u8]) -> Vec<u8> {
        [&depth_prefix(self.path.iter().filter(|&&byte| byte == b'/').count())[..], path].concat()
    }

    /// What passes all its keys and entries.
    pub fn filter(&self) -> Filter {
        let entries = self.in_summary(&self.paths.start)..self.in_summary(&self.paths.end);
        Filter::of(Paths::Between { entries, keys: self.paths.clone() })
    }

    /// The page, given the entries by name, a folder's ending in `/`.
    pub fn listing(
        &self,
        named: &mut dyn Iterator<Item = (&[u8], &Totals)>,
        value_type: ValueType,
        has_sums: bool,
    ) -> Listing {
        let (mut entries, mut last) = (Vec::new(), &[][..]);
        for (name, totals) in named {
            if entries.len() == self.limit {
                return Listing { entries, next: Some(last.to_vec()) };
            }
            last = name;
            entries.push(FolderEntry {
                name: name.strip_suffix(b"/").unwrap_or(name).to_vec(),
                is_folder: name.ends_with(b"/"),
                count: totals.count,
                min: Value::from_ordinal(value_type, totals.min),
                max: Value::from_ordinal(value_type, totals.max),
                sum: has_sums.then(|| totals.sum.rounded(value_type)),
            });
        }
        Listing { entries, next: None }
    }
}

pub(super) struct Lister {
    folder: Folder,
    summed: Option<ValueType>,
    /// The first entries by name, a folder's ending in `/`: one more than the page takes, at most.
    entries: Vec<(Vec<u8>, Totals)>,
}

impl Lister {
    pub fn new(folder: Folder, summed: Option<ValueType>) -> Self {
        Self { folder, summed, entries: Vec::new() }
    }

    /// Takes paths in ascending order, each with a value.
    pub fn take_keys(&mut self, keys: &mut dyn Iterator<Item = (&[u8], u64)>) {
        let summed = self.summed;
        self.take(&mut keys.map(|(path, value)| {
            let mut totals = Totals::default();
            totals.add_value(value, summed);
            (path, totals)
        }));
    }

    /// Takes paths in ascending order, each with its totals.
    pub fn take(&mut self, paths: &mut dyn Iterator<Item = (&[u8], Totals)>) {
        let mut old = std::mem::take(&mut self.entries).into_iter().peekable();
        for (path, totals) in paths {
            let below = path.get(self.folder.path.len()..).unwrap_or_default();
            let name = below.split_inclusive(|&byte| byte == b'/').next().unwrap_or_default();
            while let Some(earlier) = old.next_if(|(other, _)| other.as_slice() <= name) {
                self.entries.push(earlier);
            }
            let is_full = self.entries.len() > self.folder.limit;
            match self.entries.last_mut() {
                Some((last, sum)) if last == name => sum.add(&totals),
                _ if is_full => break,
                _ => self.entries.push((name.to_vec(), totals)),
            }
        }
        self.entries.extend(old);
        self.entries.truncate(self.folder.limit + 1);
    }

    /// Whether nothing from `frontier` on can change the page.
    pub fn is_complete(&self, frontier: &Rank) -> bool {
        let folder = &self.folder;
        let path =
            |(name, _): &(Vec<u8>, Totals)| folder.in_summary(&[&folder.path[..], name].concat());
        self.entries.get(folder.limit).is_some_and(|beyond_page| path(beyond_page) <= frontier.path)
    }

    pub fn listing(&self, value_type: ValueType) -> Listing {
        let mut entries = self.entries.iter().map(|(name, totals)| (&name[..], totals));
        self.folder.listing(&mut entries, value_type, self.summed.is_some())
    }
}
