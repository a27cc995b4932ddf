//! Turns matches into the batches of an answer: in order, up to a limit, each reference once.

use super::answer::Batch;
use super::filter::{Columns, Hit, rows_of, sort_hits};
use super::query::Order;
use crate::Result;
use crate::format::{Block, TrieKind};
use hashbrown::HashTable;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

/// A set of references. They lie end to end and keep their hashes, so that neither growing nor
/// dropping a million of them holds up a page.
#[derive(Default)]
struct Seen {
    text: Vec<u8>,
    spans: HashTable<(u64, Range<usize>)>,
    hasher: RandomState,
}

impl Seen {
    /// Whether `reference` is new.
    fn insert(&mut self, reference: &[u8]) -> bool {
        let hash = self.hasher.hash_one(reference);
        let is_new =
            self.spans.find(hash, |(_, span)| self.text[span.clone()] == *reference).is_none();
        if is_new {
            let span = self.text.len()..self.text.len() + reference.len();
            self.text.extend_from_slice(reference);
            self.spans.insert_unique(hash, (hash, span), |&(hash, _)| hash);
        }
        is_new
    }
}

pub(super) struct RowStream {
    order: Option<Order>,
    /// How many more rows may be given.
    room: u64,
    /// The references given so far, if those are the answer.
    seen: Option<Seen>,
    /// Batches that are not used up, each in order, with the position of its next row.
    held: Vec<(Batch, usize)>,
    vacant: Vec<usize>,
    /// The rank of each held batch's next row, its age, and its place in `held`.
    heads: BinaryHeap<Reverse<(u64, u64, usize)>>,
    age: u64,
}

impl RowStream {
    pub fn new(order: Option<Order>, limit: Option<u64>, references_only: bool) -> Self {
        Self {
            order,
            room: limit.unwrap_or(u64::MAX),
            seen: references_only.then(Seen::default),
            held: Vec::new(),
            vacant: Vec::new(),
            heads: BinaryHeap::new(),
            age: 0,
        }
    }

    pub fn is_complete(&self) -> bool {
        self.room == 0
    }

    fn rank(&self, value: u64) -> u64 {
        match self.order {
            Some(Order::Ascending) => value,
            Some(Order::Descending) => !value,
            None => 0,
        }
    }

    pub fn take_hits(&mut self, block: &Block, kind: TrieKind, mut hits: Vec<Hit>) -> Result<()> {
        if let Some(order) = self.order.or(self.seen.as_ref().map(|_| Order::Ascending)) {
            sort_hits(&mut hits, order);
        }
        let columns = if self.seen.is_some() { Columns::References } else { Columns::All };
        match columns {
            Columns::References => hits.dedup_by_key(|hit| hit.pair),
            _ => hits.truncate(self.room.try_into().unwrap_or(usize::MAX)),
        }
        self.hold(rows_of(block, kind, &hits, columns)?);
        Ok(())
    }

    pub fn take_rows(&mut self, mut batch: Batch) {
        let mut ranked: Vec<(u64, usize)> =
            batch.rows.iter().map(|row| self.rank(row.value)).zip(0..).collect();
        ranked.sort_unstable();
        batch.rows = ranked.into_iter().map(|(_, at)| batch.rows[at].clone()).collect();
        self.hold(batch);
    }

    fn hold(&mut self, batch: Batch) {
        let Some(first) = batch.rows.first() else { return };
        let place = self.vacant.pop().unwrap_or(self.held.len());
        self.age += 1;
        self.heads.push(Reverse((self.rank(first.value), self.age, place)));
        self.held.resize_with(self.held.len().max(place + 1), Default::default);
        self.held[place] = (batch, 0);
    }

    /// The next rows that nothing of rank `frontier` or more can come before.
    pub fn next(&mut self, frontier: u64) -> Option<Batch> {
        let mut out = Batch::default();
        while self.room > 0 && !out.is_full() {
            let Some(&Reverse((rank, age, place))) = self.heads.peek() else { break };
            if rank > frontier {
                break;
            }
            self.heads.pop();
            let (mut batch, mut at) = std::mem::take(&mut self.held[place]);
            if self.order.is_none() && self.seen.is_none() {
                batch.rows.truncate(self.room.try_into().unwrap_or(usize::MAX));
                self.room -= batch.rows.len() as u64;
                self.vacant.push(place);
                return Some(batch);
            }
            while let Some(row) = batch.rows.get(at).filter(|row| self.rank(row.value) == rank) {
                let reference = batch.bytes(&row.reference);
                if self.room > 0 && self.seen.as_mut().is_none_or(|seen| seen.insert(reference)) {
                    out.copy_row(&batch, row);
                    self.room -= 1;
                }
                at += 1;
            }
            match batch.rows.get(at) {
                Some(row) => {
                    self.heads.push(Reverse((self.rank(row.value), age, place)));
                    self.held[place] = (batch, at);
                }
                None => self.vacant.push(place),
            }
        }
        (!out.rows.is_empty()).then_some(out)
    }
}
