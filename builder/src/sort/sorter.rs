//! Gathers the runs of every thread, and merges them.

use super::distinct::DistinctCounter;
use super::merge::{Merge, Run};
use super::pile::Pile;
use super::tape::{SEGMENT_BYTES, Spill, Tape, TapeWriter};
use super::value_types::{TypesSeen, conform};
use crate::{Error, ErrorCode, Result, Value, ValueType};
use rscas_core::column::CellRef;
use rscas_core::destination::{Destination, KeySink};
use rscas_core::format::SortOrder;
use rscas_core::internal::ErrorExt;
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, pack_abbreviated, rooted_path};
use rscas_core::sync::lock;
use std::sync::{Arc, Mutex};

/// Beyond this, a pile's hash tables miss the processor's caches more than merging runs costs.
const MAX_PILE_BYTES: usize = 48 << 20;
/// The order of cells jumps all over a pile. Small piles that are spilled while the caches still hold
/// them merge faster than large ones that stay in memory.
const MAX_BYTES_BY_CELL: usize = 8 << 20;
const MIN_BYTES_A_THREAD: usize = 16 << 20;

/// What a bulk load may use.
#[derive(Clone)]
pub(crate) struct Resources {
    pub memory: usize,
    pub threads: usize,
    pub spill: Arc<Spill>,
}

impl Resources {
    pub fn new(memory: usize, threads: usize, spill: Spill) -> Self {
        let threads = threads.min(memory / MIN_BYTES_A_THREAD).max(1);
        Self { memory, threads, spill: Arc::new(spill) }
    }

    /// The same, with a fraction of the memory.
    pub fn share(&self, divisor: usize) -> Self {
        Self { memory: self.memory / divisor, ..self.clone() }
    }
}

#[derive(Default)]
struct Gathered {
    /// Each run, with the position of its order among the sorter's.
    runs: Vec<(usize, Run)>,
    /// The positions of the orders whose keys have been taken.
    taken: Vec<usize>,
    held_bytes: usize,
    distinct: DistinctCounter,
    types: TypesSeen,
    /// Why a pile was lost. The keys can no longer be had whole.
    failure: Option<Error>,
}

/// Takes keys through its sinks, and gives them back in order.
#[derive(Clone)]
pub(crate) struct Sorter {
    orders: Vec<SortOrder>,
    /// The column that [`SortOrder::Cell`] is by.
    column: usize,
    /// The type that every value must have, if that is settled.
    value_type: Option<ValueType>,
    /// How many digits of each id to keep, unless all.
    abbrev: Option<u8>,
    resources: Resources,
    gathered: Arc<Mutex<Gathered>>,
}

impl Sorter {
    /// The keys can be taken once for each of `orders`, so an order that is needed twice stands twice.
    pub fn new(
        orders: Vec<SortOrder>,
        value_type: Option<ValueType>,
        resources: Resources,
    ) -> Self {
        Self { orders, column: 0, value_type, abbrev: None, resources, gathered: Arc::default() }
    }

    /// For keys as an index stores them, which can be taken once, in this order.
    pub fn of_stored(order: SortOrder, resources: Resources) -> Self {
        // The type only keeps the sorter from taking the values for integers that may become floats.
        Self::new(vec![order], Some(ValueType::Time), resources)
    }

    /// Says which column [`SortOrder::Cell`] is by.
    pub fn by_column(self, column: usize) -> Self {
        Self { column, ..self }
    }

    /// Makes its sinks abbreviate the references that users give.
    pub fn abbreviating(self, abbrev: Option<u8>) -> Self {
        Self { abbrev, ..self }
    }

    pub fn new_sink(&self) -> Sink {
        let room = (self.resources.memory / 2 / self.resources.threads).min(MAX_PILE_BYTES);
        let room = room.min(self.most_held());
        Sink {
            sorter: self.clone(),
            pile: Pile::default(),
            room,
            types: TypesSeen::default(),
            path: Vec::new(),
            reference: Vec::new(),
        }
    }

    /// The type of the values, unless there are none and it was not settled.
    pub fn value_type(&self) -> Option<ValueType> {
        self.value_type.or(lock(&self.gathered).types.common())
    }

    /// Whether integers became floats because there were floats too.
    pub fn has_widened(&self) -> bool {
        lock(&self.gathered).types.is_mixed()
    }

    /// About how many distinct keys there are. It depends on the set of keys alone.
    pub fn estimate(&self) -> u64 {
        lock(&self.gathered).distinct.estimate()
    }

    /// Takes the keys in one order, once every sink has finished.
    pub fn take(&self, order: SortOrder) -> Result<Merge> {
        let widens = self.has_widened();
        let mut gathered = lock(&self.gathered);
        gathered.failure.clone().map_or(Ok(()), Err)?;
        let is_left = |at: &usize| self.orders[*at] == order && !gathered.taken.contains(at);
        let Some(position) = (0..self.orders.len()).find(is_left) else {
            let cause =
                format!("no keys are left in the order {order:?}; this is a fault of rscas");
            return Err(Error::new(ErrorCode::BadArgument, cause));
        };
        gathered.taken.push(position);
        let mut runs: Vec<Run> =
            gathered.runs.extract_if(.., |(of, _)| *of == position).map(|(_, run)| run).collect();
        let fan_in = (self.resources.memory / 8 / SEGMENT_BYTES).max(2);
        while runs.len() > fan_in {
            let mut merge = Merge::new(runs.drain(..fan_in).collect(), order, self.column, widens)?;
            let mut tape = TapeWriter::new(&self.resources.spill, None);
            while let Some(key) = merge.next()? {
                tape.push(key)?;
            }
            runs.push(Run::spilled(tape.finish()?, false));
        }
        Merge::new(runs, order, self.column, widens)
    }

    /// Takes a tape of distinct keys that are in its one order already.
    pub(super) fn add_run(&self, tape: Tape) {
        lock(&self.gathered).runs.push((0, Run::spilled(tape, false)));
    }

    /// The most bytes of piles that stay in memory.
    fn most_held(&self) -> usize {
        let most = self.resources.memory / 2;
        if self.orders == [SortOrder::Cell] { most.min(MAX_BYTES_BY_CELL) } else { most }
    }

    fn seal(&self, pile: Pile, holds_integers: bool) -> Result<()> {
        if pile.is_empty() {
            return Ok(());
        }
        let bytes = pile.bytes();
        let stays = {
            let mut gathered = lock(&self.gathered);
            gathered.distinct.merge(&pile.distinct);
            let stays = gathered.held_bytes + bytes <= self.most_held();
            gathered.held_bytes += if stays { bytes } else { 0 };
            stays
        };
        let ranked = pile.rank();
        for (position, &order) in self.orders.iter().enumerate() {
            let mut run = Run::resident(ranked.run(order, self.column), holds_integers);
            if !stays {
                run = run.spill(&self.resources.spill)?;
            }
            lock(&self.gathered).runs.push((position, run));
        }
        Ok(())
    }
}

impl Destination for Sorter {
    fn threads(&self) -> usize {
        self.resources.threads
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        Box::new(self.new_sink())
    }
}

/// One thread's way into a [`Sorter`].
pub(crate) struct Sink {
    sorter: Sorter,
    pile: Pile,
    room: usize,
    /// What this sink has told the sorter of its values.
    types: TypesSeen,
    path: Vec<u8>,
    reference: Vec<u8>,
}

impl Sink {
    /// Takes a key as an index stores it. The sorter's value type must be settled.
    pub fn push_stored(&mut self, key: Key) -> Result<()> {
        self.pile.push(key, self.sorter.value_type.unwrap_or(ValueType::Int));
        self.seal_if_full()
    }

    fn seal_if_full(&mut self) -> Result<()> {
        if self.pile.bytes() >= self.room { self.flush() } else { Ok(()) }
    }

    /// Hands over what is buffered.
    pub fn flush(&mut self) -> Result<()> {
        let outcome = self
            .sorter
            .seal(std::mem::take(&mut self.pile), self.types.common() == Some(ValueType::Int));
        outcome.inspect_err(|error| lock(&self.sorter.gathered).failure = Some(error.clone()))
    }

    #[inline]
    fn admit(&mut self, value: Value) -> Result<Value> {
        if let Some(value_type) = self.sorter.value_type {
            return conform(value, value_type);
        }
        let types = self.types.with(value)?;
        if types != self.types {
            let mut gathered = lock(&self.sorter.gathered);
            gathered.types = gathered.types.with(value)?;
            drop(gathered);
            // A run holds values of one type.
            if types.common() != self.types.common() {
                self.flush()?;
            }
            self.types = types;
        }
        conform(value, types.common().unwrap_or(ValueType::Int))
    }
}

impl KeySink for Sink {
    fn push(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
    ) -> Result<()> {
        self.reference.clear();
        pack_abbreviated(reference, self.sorter.abbrev, &mut self.reference)?;
        rscas_core::row::widen(&mut self.reference, cells)?;
        let is_as_given = rooted_path(path, &mut self.path)?.len() == path.len();
        let value = self.admit(value)?;
        let path = if is_as_given { path } else { &self.path };
        self.pile
            .push(Key { path, value: value.ordinal(), tail: &self.reference }, value.value_type());
        self.seal_if_full()
    }

    fn finish(mut self: Box<Self>) -> Result<()> {
        self.flush()
    }
}
