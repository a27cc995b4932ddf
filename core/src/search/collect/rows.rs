//! Collects rows: in order, from a bookmark, up to a limit, or each reference once.

use super::collector::{Collector, Unread};
use super::interner::Interner;
use crate::Result;
use crate::format::Block;
use crate::search::answer::{Batch, Outcome, RowSpans};
use crate::search::filter::Match;
use crate::search::needs::{Demand, Needs, Projection, Traversal};
use crate::search::order::{Bookmark, Rank, RowKey, RowOrder};
use crate::sorted::first_by;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

/// A batch that is in order and not used up. The greatest is the one whose row comes next.
struct SortedRun {
    batch: Batch,
    next: usize,
    /// Of two runs whose rows tie, the one that came first goes first.
    serial: u64,
    order: Option<RowOrder>,
}

impl SortedRun {
    #[inline]
    fn row(&self) -> (&Batch, &RowSpans) {
        (&self.batch, &self.batch.rows[self.next])
    }
}

impl Ord for SortedRun {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let by_row = self.order.map(|order| compare(order, other.row(), self.row()));
        by_row.unwrap_or(Ordering::Equal).then(other.serial.cmp(&self.serial))
    }
}

impl PartialOrd for SortedRun {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for SortedRun {
    fn eq(&self, other: &Self) -> bool {
        self.serial == other.serial
    }
}

impl Eq for SortedRun {}

#[inline]
fn compare(order: RowOrder, a: (&Batch, &RowSpans), b: (&Batch, &RowSpans)) -> Ordering {
    if !order.is_total {
        return order.number(a.1.value).cmp(&order.number(b.1.value));
    }
    order.compare(RowKey::of(a.0, a.1), RowKey::of(b.0, b.1)).then_with(|| {
        // The last cell is the one that breaks ties.
        let [a, b] = [a, b].map(|(batch, row)| Some(batch.cell(row, batch.width.checked_sub(1)?)));
        order.directed(a.cmp(&b))
    })
}

/// What makes an answer a page.
pub(super) struct Paging {
    /// The identity of its query, which seals the cursor.
    identity: Vec<u8>,
    /// Where the page before ended. Its count of given rows runs down as they are passed over.
    start: Option<Bookmark>,
    /// Where this page has got to.
    end: Bookmark,
}

impl Paging {
    pub fn new(identity: Vec<u8>, start: Option<Bookmark>) -> Self {
        Self { identity, end: start.clone().unwrap_or_default(), start }
    }

    /// Passes over a row that the page before has given. Says whether it was one.
    fn skips(&mut self, row: RowKey) -> bool {
        let Some(start) = &mut self.start else { return false };
        let was_given = start.given > 0 && start.key() == row;
        start.given -= u64::from(was_given);
        was_given
    }
}

pub(super) struct RowCollector {
    projection: Projection,
    order: Option<RowOrder>,
    limit: Option<u64>,
    /// How many more rows may be taken. A page takes one more than it gives, to know if it is the last.
    room: u64,
    /// The references given so far, if those are the answer.
    references: Option<Interner>,
    paging: Option<Paging>,
    runs: BinaryHeap<SortedRun>,
    serial: u64,
}

impl RowCollector {
    pub fn new(
        projection: Projection,
        order: Option<RowOrder>,
        limit: Option<u64>,
        gives_references: bool,
        paging: Option<Paging>,
    ) -> Self {
        Self {
            projection,
            order,
            limit,
            room: limit.unwrap_or(u64::MAX),
            references: gives_references.then(Interner::default),
            paging,
            runs: BinaryHeap::new(),
            serial: 0,
        }
    }

    /// Those of a batch's rows that may yet be given, in order.
    fn sorted(&self, order: RowOrder, batch: &Batch, mut rows: Vec<RowSpans>) -> Vec<RowSpans> {
        let mut most = if self.references.is_some() { u64::MAX } else { self.room };
        if let Some(Paging { start: Some(start), .. }) = &self.paging {
            rows.retain(|row| order.compare(RowKey::of(batch, row), start.key()).is_ge());
            most = most.saturating_add(start.given);
        }
        let compare = |a: usize, b: usize| compare(order, (batch, &rows[a]), (batch, &rows[b]));
        let first = first_by(rows.len(), as_count(most), &compare);
        first.into_iter().map(|position| rows[position].clone()).collect()
    }
}

impl Collector for RowCollector {
    fn needs(&self) -> Needs {
        let traversal = self.order.map_or(Traversal::Unordered, Traversal::Sorted);
        Needs {
            demand: Demand { traversal, limit: self.limit },
            projection: self.projection.clone(),
            gives_rows: true,
            ..Needs::default()
        }
    }

    /// Sorts and cuts the matches as far as their numbers tell, which is quicker than sorting rows.
    fn preview(&mut self, _: &Block, matches: &mut Vec<Match>) -> Result<()> {
        if self.order.is_some_and(|order| order.is_total) {
            return Ok(());
        }
        if self.order.is_some() || self.references.is_some() {
            sort_by_value(matches, self.order.is_some_and(|order| order.is_descending));
        }
        match self.references {
            Some(_) => matches.dedup_by_key(|one| one.pair),
            None => matches.truncate(as_count(self.room)),
        }
        Ok(())
    }

    fn take_rows(&mut self, mut batch: Batch) -> Result<()> {
        if let Some(order) = self.order {
            let rows = std::mem::take(&mut batch.rows);
            let count = rows.len();
            batch.rows = self.sorted(order, &batch, rows);
            if batch.rows.len() < count {
                // A copy, so that the text of the other rows is not held on to.
                let mut kept = Batch::default();
                for row in &batch.rows {
                    kept.copy_row(&batch, row);
                }
                batch = kept;
            }
        }
        if !batch.rows.is_empty() {
            self.serial += 1;
            self.runs.push(SortedRun { batch, next: 0, serial: self.serial, order: self.order });
        }
        Ok(())
    }

    fn next_rows(&mut self, frontier: Option<&Rank>) -> Option<Batch> {
        let mut out = Batch::default();
        while self.room > 0 && !out.is_full() {
            let Some(mut run) = self.runs.peek_mut() else { break };
            if self.order.is_none() && self.references.is_none() {
                let mut batch = PeekMut::pop(run).batch;
                batch.rows.truncate(as_count(self.room));
                self.room -= batch.rows.len() as u64;
                return Some(batch);
            }
            let (batch, row) = run.row();
            let key = RowKey::of(batch, row);
            if self.order.zip(frontier).is_some_and(|(order, rank)| !order.precedes(key, rank)) {
                break;
            }
            let is_new = match (&mut self.references, &mut self.paging) {
                (Some(given), _) => given.insert(key.reference).1,
                (_, Some(paging)) => !paging.skips(key),
                _ => true,
            };
            if is_new {
                self.room -= 1;
                match &mut self.paging {
                    // This row only shows that there is another page.
                    Some(_) if self.room == 0 => break,
                    Some(paging) => paging.end.pass(key),
                    None => {}
                }
                out.copy_row(batch, row);
            }
            if run.next + 1 < batch.rows.len() {
                run.next += 1;
            } else {
                PeekMut::pop(run);
            }
        }
        (!out.rows.is_empty()).then_some(out)
    }

    fn is_complete(&self, _: Option<&Rank>) -> bool {
        self.room == 0
    }

    fn finish(&self, _: Unread) -> Outcome {
        let Some(paging) = &self.paging else { return Outcome::Rows };
        Outcome::Page((self.room == 0).then(|| paging.end.cursor(&paging.identity)))
    }
}

/// A limit as a number of things in memory.
pub(super) fn as_count(limit: u64) -> usize {
    limit.try_into().unwrap_or(usize::MAX)
}

/// Pairs are numbered in the order of their values, so each match sorts as one number.
fn sort_by_value(matches: &mut [Match], is_descending: bool) {
    let flip = if is_descending { u16::MAX } else { 0 };
    let number = |one: &Match| u32::from(one.pair ^ flip) << 16 | u32::from(one.path);
    let mut numbers: Vec<u32> = matches.iter().map(number).collect();
    numbers.sort_unstable();
    for (one, number) in matches.iter_mut().zip(numbers) {
        *one = Match { path: number as u16, pair: (number >> 16) as u16 ^ flip };
    }
}
