//! Turns matches into the batches of an answer: in order, from a bookmark, up to a limit, each
//! reference once.

use super::answer::{Batch, RowSpans};
use super::bookmark::Bookmark;
use super::filter::Hit;
use super::order::{Place, Rank, Sequence};
use super::seen::Seen;
use crate::sorted::first_by;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

/// A batch that is in order and not used up. The greatest is the one whose row comes next.
struct Held {
    batch: Batch,
    next: usize,
    age: u64,
    sequence: Option<Sequence>,
}

impl Held {
    #[inline]
    fn row(&self) -> (&Batch, &RowSpans) {
        (&self.batch, &self.batch.rows[self.next])
    }
}

impl Ord for Held {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let by_row = self.sequence.map(|sequence| compare(sequence, other.row(), self.row()));
        by_row.unwrap_or(Ordering::Equal).then(other.age.cmp(&self.age))
    }
}

impl PartialOrd for Held {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Held {
    fn eq(&self, other: &Self) -> bool {
        self.age == other.age
    }
}

impl Eq for Held {}

#[inline]
fn compare(sequence: Sequence, a: (&Batch, &RowSpans), b: (&Batch, &RowSpans)) -> Ordering {
    if !sequence.is_total {
        return sequence.number(a.1.value).cmp(&sequence.number(b.1.value));
    }
    sequence.compare(Place::of(a.0, a.1), Place::of(b.0, b.1)).then_with(|| {
        let [a, b] = [a, b].map(|(batch, row)| Some(batch.cell(row, batch.width.checked_sub(1)?)));
        sequence.directed(a.cmp(&b))
    })
}

/// What makes an answer a page.
pub(super) struct Paging {
    /// That of its query, for the cursor.
    pub identity: Vec<u8>,
    pub start: Option<Bookmark>,
}

pub(super) struct RowStream {
    sequence: Option<Sequence>,
    /// How many more rows may be taken. A page takes one more than it gives, to know if it is the last.
    room: u64,
    /// The references given so far, if those are the answer.
    seen: Option<Seen>,
    held: BinaryHeap<Held>,
    age: u64,
    /// For a page, with where it has got to.
    paging: Option<(Paging, Bookmark)>,
}

impl RowStream {
    pub fn new(
        sequence: Option<Sequence>,
        limit: Option<u64>,
        references_only: bool,
        paging: Option<Paging>,
    ) -> Self {
        let with_end = |paging: Paging| {
            let end = paging.start.clone().unwrap_or_default();
            (paging, end)
        };
        Self {
            sequence,
            room: limit.unwrap_or(u64::MAX),
            seen: references_only.then(Seen::default),
            held: BinaryHeap::new(),
            age: 0,
            paging: paging.map(with_end),
        }
    }

    pub fn is_complete(&self) -> bool {
        self.room == 0
    }

    /// For a page, the cursor of the next one, if there is one.
    pub fn next_page(&self) -> Option<Option<String>> {
        let (paging, end) = self.paging.as_ref()?;
        Some(self.is_complete().then(|| end.cursor(&paging.identity)))
    }

    /// Puts a block's hits in order and drops those that cannot be given, as far as their numbers
    /// tell. That is quicker than sorting rows.
    pub fn prepare(&self, hits: &mut Vec<Hit>) {
        if self.sequence.is_some_and(|sequence| sequence.is_total) {
            return;
        }
        if self.sequence.is_some() || self.seen.is_some() {
            sort_hits(hits, self.sequence.is_some_and(|sequence| sequence.is_descending));
        }
        match self.seen {
            Some(_) => hits.dedup_by_key(|hit| hit.pair),
            None => hits.truncate(self.room.try_into().unwrap_or(usize::MAX)),
        }
    }

    /// Takes rows in any order.
    pub fn take(&mut self, mut batch: Batch) {
        let mut most = if self.seen.is_some() { u64::MAX } else { self.room };
        let mut rows = std::mem::take(&mut batch.rows);
        let given = rows.len();
        if let Some(sequence) = self.sequence {
            if let Some((Paging { start: Some(start), .. }, _)) = &self.paging {
                rows.retain(|row| sequence.compare(Place::of(&batch, row), start.place()).is_ge());
                most = most.saturating_add(start.given);
            }
            let compare =
                |a: usize, b: usize| compare(sequence, (&batch, &rows[a]), (&batch, &rows[b]));
            let order = first_by(rows.len(), most.try_into().unwrap_or(usize::MAX), &compare);
            rows = order.into_iter().map(|at| rows[at].clone()).collect();
        }
        if rows.len() < given {
            // A copy, so that the text of the others is not held on to.
            let mut kept = Batch::default();
            rows.iter().for_each(|row| kept.copy_row(&batch, row));
            batch = kept;
        } else {
            batch.rows = rows;
        }
        if !batch.rows.is_empty() {
            self.age += 1;
            self.held.push(Held { batch, next: 0, age: self.age, sequence: self.sequence });
        }
    }

    /// The next rows that nothing of rank `frontier` or more can come before.
    pub fn next(&mut self, frontier: Option<&Rank>) -> Option<Batch> {
        let mut out = Batch::default();
        while self.room > 0 && !out.is_full() {
            let Some(mut head) = self.held.peek_mut() else { break };
            if self.sequence.is_none() && self.seen.is_none() {
                let mut batch = PeekMut::pop(head).batch;
                batch.rows.truncate(self.room.try_into().unwrap_or(usize::MAX));
                self.room -= batch.rows.len() as u64;
                return Some(batch);
            }
            let (batch, row) = head.row();
            let (place, mut is_given) = (Place::of(batch, row), true);
            if let Some((sequence, rank)) = self.sequence.zip(frontier)
                && !sequence.precedes(place, rank)
            {
                break;
            }
            if let Some(seen) = &mut self.seen {
                is_given = seen.insert(place.reference).1;
            }
            if let Some(((paging, end), sequence)) = self.paging.as_mut().zip(self.sequence) {
                let start = paging.start.as_mut().filter(|start| start.given > 0);
                match start.filter(|start| sequence.compare(place, start.place()).is_eq()) {
                    Some(start) => (start.given, is_given) = (start.given - 1, false),
                    None if self.room == 1 => (self.room, is_given) = (0, false),
                    None => end.pass(place),
                }
            }
            if is_given {
                out.copy_row(batch, row);
                self.room -= 1;
            }
            if head.next + 1 < batch.rows.len() { head.next += 1 } else { _ = PeekMut::pop(head) }
        }
        (!out.rows.is_empty()).then_some(out)
    }
}

/// Sorts hits by value. Pairs are numbered in that order.
fn sort_hits(hits: &mut [Hit], is_descending: bool) {
    let flip = if is_descending { u16::MAX } else { 0 };
    let mut ranks: Vec<u32> =
        hits.iter().map(|hit| u32::from(hit.pair ^ flip) << 16 | u32::from(hit.path)).collect();
    ranks.sort_unstable();
    for (hit, rank) in hits.iter_mut().zip(ranks) {
        *hit = Hit { path: rank as u16, pair: (rank >> 16) as u16 ^ flip };
    }
}
