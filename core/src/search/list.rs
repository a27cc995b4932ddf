//! Gathers one page of a folder's entries, from summary keys or from the keys themselves.

use super::answer::{Batch, FolderEntry, Listing};
use super::filter::{Filter, Paths};
use super::query::ListQuery;
use super::queue::Rank;
use crate::format::summary::{Totals, depth_prefix};
use crate::key::beyond;
use crate::{Result, Value, ValueType};

pub(super) struct Lister {
    /// The folder's path, with a `/` at its end.
    folder: Vec<u8>,
    depth: [u8; 2],
    /// The first entries by name, a folder's ending in `/`: one more than the page takes, at most.
    entries: Vec<(Vec<u8>, Totals)>,
    limit: usize,
}

impl Lister {
    pub fn new(query: &ListQuery) -> (Self, Filter) {
        let folder = query.folder.clone();
        let mut low = [&folder[..], &query.prefix].concat();
        let high = if query.prefix.contains(&b'/') { low.clone() } else { beyond(&low) };
        if let Some(after) = &query.after {
            let last = [&folder[..], after].concat();
            low = low.max(if after.ends_with(b"/") {
                beyond(&last)
            } else {
                [last, vec![0]].concat()
            });
        }
        let depth = depth_prefix(folder.iter().filter(|&&byte| byte == b'/').count());
        let in_summary = |path: &[u8]| [&depth[..], path].concat();
        let paths =
            Paths::Between { entries: in_summary(&low)..in_summary(&high), keys: low..high };
        let lister = Self { folder, depth, entries: Vec::new(), limit: query.limit };
        (lister, Filter { paths, min: 0, max: u64::MAX })
    }

    /// Takes rows that are sorted by path.
    pub fn take(&mut self, batch: &Batch, is_summary: bool) -> Result<()> {
        let skipped = self.folder.len() + if is_summary { self.depth.len() } else { 0 };
        let mut old = std::mem::take(&mut self.entries).into_iter().peekable();
        for row in &batch.rows {
            let below = batch.bytes(&row.path).get(skipped..).unwrap_or_default();
            let name = below.split_inclusive(|&byte| byte == b'/').next().unwrap_or_default();
            let totals = match is_summary {
                true => Totals::decode(row.value, batch.bytes(&row.reference))?,
                false => Totals::of(row.value),
            };
            while let Some(earlier) = old.next_if(|(other, _)| other.as_slice() <= name) {
                self.entries.push(earlier);
            }
            let is_full = self.entries.len() > self.limit;
            match self.entries.last_mut() {
                Some((last, sum)) if last == name => sum.add(totals),
                _ if is_full => break,
                _ => self.entries.push((name.to_vec(), totals)),
            }
        }
        self.entries.extend(old);
        self.entries.truncate(self.limit + 1);
        Ok(())
    }

    /// Whether nothing from `frontier` on can change the page.
    pub fn is_complete(&self, frontier: &Rank) -> bool {
        let path = |(name, _): &(Vec<u8>, Totals)| [&self.depth[..], &self.folder, name].concat();
        self.entries.get(self.limit).is_some_and(|beyond_page| path(beyond_page) <= frontier.path)
    }

    pub fn listing(&self, value_type: ValueType) -> Listing {
        let entry = |(name, totals): &(Vec<u8>, Totals)| FolderEntry {
            name: name.strip_suffix(b"/").unwrap_or(name).to_vec(),
            is_folder: name.ends_with(b"/"),
            count: totals.count,
            min: Value::from_ordinal(value_type, totals.min),
            max: Value::from_ordinal(value_type, totals.max),
        };
        let next =
            (self.entries.len() > self.limit).then(|| self.entries[self.limit - 1].0.clone());
        Listing { entries: self.entries.iter().take(self.limit).map(entry).collect(), next }
    }
}
