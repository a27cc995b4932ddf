//! Merges sorted runs into one stream of distinct keys.

use super::pile::ResidentRun;
use super::tape::{Spill, Tape, TapeWriter};
use crate::{Result, Value, ValueType};
use rscas_core::column::ColumnSet;
use rscas_core::format::SortOrder;
use rscas_core::internal::Ordinal;
use rscas_core::key::Key;
use rscas_core::tail;
use std::cmp::Ordering;
use std::sync::Arc;

enum Keys {
    /// With the position after the current key.
    Resident(ResidentRun, usize),
    Spilled(Tape),
}

/// Distinct keys in one order.
pub(super) struct Run {
    keys: Keys,
    holds_integers: bool,
    /// The current key's ordinal, as a float's if integers are being widened.
    value: u64,
}

impl Run {
    pub fn resident(run: ResidentRun, holds_integers: bool) -> Self {
        Self { keys: Keys::Resident(run, 0), holds_integers, value: 0 }
    }

    pub fn spilled(tape: Tape, holds_integers: bool) -> Self {
        Self { keys: Keys::Spilled(tape), holds_integers, value: 0 }
    }

    pub fn spill(mut self, spill: &Arc<Spill>) -> Result<Self> {
        let mut tape = TapeWriter::new(spill, None);
        while self.advance(false)? {
            tape.push(self.key())?;
        }
        Ok(Self::spilled(tape.finish()?, self.holds_integers))
    }

    #[inline]
    fn advance(&mut self, widens: bool) -> Result<bool> {
        let value = match &mut self.keys {
            Keys::Resident(run, at) => {
                *at += 1;
                run.get(*at - 1).map(|key| key.value)
            }
            Keys::Spilled(tape) => tape.advance()?.then(|| tape.key().value),
        };
        self.value = match value.map(|value| Value::from_ordinal(ValueType::Int, value)) {
            Some(Value::Int(number)) if widens && self.holds_integers => {
                Value::Float(number as f64).ordinal()
            }
            _ => value.unwrap_or(0),
        };
        Ok(value.is_some())
    }

    #[inline]
    fn key(&self) -> Key<'_> {
        let none = Key { path: &[], value: 0, tail: &[] };
        let key = match &self.keys {
            Keys::Resident(run, at) => run.get(at - 1).unwrap_or(none),
            Keys::Spilled(tape) => tape.key(),
        };
        Key { value: self.value, ..key }
    }
}

/// A stream of distinct keys in order.
pub(crate) struct Merge {
    runs: Vec<Run>,
    /// A binary heap of the runs that have keys left, each after a number that orders most of them.
    heap: Vec<(u64, usize)>,
    order: SortOrder,
    /// The column that [`SortOrder::Cell`] is by.
    column: usize,
    widens: bool,
    is_started: bool,
    /// The columns whose cells are only marked as left out, and room for such a tail.
    left_out: ColumnSet,
    short_tail: Vec<u8>,
}

impl Merge {
    pub(super) fn new(
        runs: Vec<Run>,
        order: SortOrder,
        column: usize,
        widens: bool,
    ) -> Result<Self> {
        let mut merge = Self {
            runs,
            heap: Vec::new(),
            order,
            column,
            widens,
            is_started: false,
            left_out: ColumnSet::default(),
            short_tail: Vec::new(),
        };
        for run in 0..merge.runs.len() {
            if merge.runs[run].advance(widens)? {
                merge.heap.push((merge.lead(run), run));
            }
        }
        (0..merge.heap.len()).rev().for_each(|at| _ = merge.sift(at));
        Ok(merge)
    }

    /// Makes it leave the cells of these columns out. A value and a reference must decide their cells,
    /// so that the keys stay distinct and in order.
    pub fn without(self, columns: ColumnSet) -> Self {
        Self { left_out: columns, ..self }
    }

    #[inline]
    fn lead(&self, run: usize) -> u64 {
        if matches!(self.order, SortOrder::Value | SortOrder::Pair) {
            return self.runs[run].value;
        }
        let key = self.runs[run].key();
        let text = match self.order {
            SortOrder::Cell => tail::cell(key.tail, self.column),
            // Every reversed path starts with `/`, but the summary's start with their depth.
            SortOrder::Name => &key.path[1..],
            _ => key.path,
        };
        (0..8).fold(0, |lead, at| lead << 8 | u64::from(text.get(at).copied().unwrap_or(0)))
    }

    #[inline]
    fn compare(&self, a: usize, b: usize) -> Ordering {
        let ((a_lead, a), (b_lead, b)) = (self.heap[a], self.heap[b]);
        a_lead.cmp(&b_lead).then_with(|| self.compare_keys(self.runs[a].key(), self.runs[b].key()))
    }

    /// Compares two keys that have the same lead.
    #[inline]
    fn compare_keys(&self, a: Key, b: Key) -> Ordering {
        if self.order != SortOrder::Cell {
            return a.cmp(&b);
        }
        let by_cell = tail::cell(a.tail, self.column).cmp(tail::cell(b.tail, self.column));
        by_cell.then(a.value.cmp(&b.value)).then_with(|| a.cmp(&b))
    }

    #[inline]
    fn least_child(&self, at: usize) -> Option<usize> {
        let left = 2 * at + 1;
        let is_right = left + 1 < self.heap.len() && self.compare(left + 1, left).is_lt();
        (left < self.heap.len()).then_some(left + usize::from(is_right))
    }

    /// Restores the heap below `at`. Returns true if what stood there is less than all below.
    #[inline]
    fn sift(&mut self, start: usize) -> bool {
        let mut at = start;
        while let Some(child) = self.least_child(at) {
            match self.compare(at, child) {
                Ordering::Less => break,
                Ordering::Equal => return false,
                Ordering::Greater => self.heap.swap(at, child),
            }
            at = child;
        }
        at == start
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Key<'_>>> {
        while let Some(&(_, run)) = self.heap.first() {
            let mut is_unique = false;
            if std::mem::replace(&mut self.is_started, true) {
                match self.runs[run].advance(self.widens)? {
                    true => self.heap[0].0 = self.lead(run),
                    false => _ = self.heap.swap_remove(0),
                }
                is_unique = self.sift(0);
            }
            // Of equal keys in several runs, only the last is given.
            if is_unique || self.least_child(0).is_none_or(|child| self.compare(0, child).is_ne()) {
                break;
            }
        }
        let key = self.heap.first().map(|&(_, run)| self.runs[run].key());
        let Some(whole) = key.filter(|_| !self.left_out.is_empty()) else { return Ok(key) };
        tail::split(whole.tail).0.clone_into(&mut self.short_tail);
        for (column, cell) in tail::cells(whole.tail).enumerate() {
            tail::push_cell(cell.filter(|_| !self.left_out.has(column)), &mut self.short_tail);
        }
        Ok(Some(Key { tail: &self.short_tail, ..whole }))
    }
}
