//! Counts matches by bucket of values. A count is a histogram of one bucket.

use super::collector::{Collector, Scope, Subtotal, Unread};
use crate::format::Block;
use crate::search::answer::{Batch, Bucket, Histogram, Outcome};
use crate::search::filter::Match;
use crate::search::needs::{Demand, Needs, Traversal, WholeSubtrees, bucket_of};
use crate::search::order::Rank;
use crate::value::Ordinal;
use crate::{Result, Value, ValueType};

/// What a tally is for.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    /// A count, which stops at its limit if it has one.
    Count { limit: Option<u64> },
    /// A histogram whose last bucket ends at the ordinal `end`.
    Histogram { value_type: ValueType, end: u64, is_estimate: bool },
}

pub(super) struct Tally {
    purpose: Purpose,
    /// The least ordinal of each bucket.
    starts: Vec<u64>,
    counts: Vec<u64>,
    total: u64,
}

impl Tally {
    pub fn new(purpose: Purpose, starts: Vec<u64>) -> Self {
        Self { purpose, counts: vec![0; starts.len()], starts, total: 0 }
    }

    /// Counts rows in the bucket that holds `value`.
    #[inline]
    fn add(&mut self, value: u64, rows: u64) {
        if let Some(bucket) = bucket_of(&self.starts, value, value) {
            self.counts[bucket] = self.counts[bucket].saturating_add(rows);
            self.total = self.total.saturating_add(rows);
        }
    }

    /// The greatest ordinal of a bucket, where the last one ends at `end`.
    fn end_of(&self, bucket: usize, end: u64) -> u64 {
        self.starts.get(bucket + 1).map_or(end, |next| next - 1)
    }

    /// For each bucket, how many unread rows it holds if they are spread evenly over their values.
    fn guesses(&self, unread: &Unread, end: u64) -> Vec<f64> {
        let mut guesses = vec![0.0; self.starts.len()];
        for node in unread.targets.iter().map(|target| target.node()) {
            let density = node.keys as f64 / ((node.max - node.min) as f64 + 1.0);
            let max = node.max.min(end);
            let first = bucket_of(&self.starts, node.min, node.min).unwrap_or(0);
            for bucket in (first..self.starts.len()).take_while(|&own| self.starts[own] <= max) {
                let overlap = self.end_of(bucket, end).min(max) - self.starts[bucket].max(node.min);
                guesses[bucket] += density * (overlap as f64 + 1.0);
            }
        }
        guesses
    }

    fn histogram(&self, value_type: ValueType, end: u64, unread: &Unread) -> Histogram {
        let mut at_least = self.total;
        let mut at_most = self.total;
        for target in unread.targets {
            let rows = target.node().keys;
            at_least = at_least.saturating_add(if target.all_rows { rows } else { 0 });
            at_most = at_most.saturating_add(rows);
        }
        // Another trie may have shown that far fewer rows can match.
        at_most = at_most.min(unread.rows_at_most);
        let guesses = self.guesses(unread, end);
        let room = at_most.saturating_sub(self.total) as f64;
        let scale = (room / guesses.iter().sum::<f64>()).min(1.0);
        // Rounding the running sum keeps the errors of the buckets from adding up.
        let mut guessed = 0.0;
        let mut given = 0;
        let mut buckets = Vec::new();
        for (bucket, guess) in guesses.iter().enumerate() {
            guessed += guess * scale;
            let rounded = (guessed + 0.5) as u64;
            buckets.push(Bucket {
                min: Value::from_ordinal(value_type, self.starts[bucket]),
                max: greatest_up_to(self.end_of(bucket, end), value_type),
                count: self.counts[bucket].saturating_add(rounded - given),
            });
            given = rounded;
        }
        Histogram { buckets, is_exact: unread.targets.is_empty(), at_least, at_most }
    }
}

impl Collector for Tally {
    fn needs(&self) -> Needs {
        let demand = match self.purpose {
            Purpose::Count { limit } => Demand { limit, ..Demand::default() },
            Purpose::Histogram { is_estimate: false, .. } => Demand::default(),
            Purpose::Histogram { .. } => {
                Demand { traversal: Traversal::DirectoryOnly, limit: None }
            }
        };
        Needs {
            demand,
            subtrees: Some(WholeSubtrees { bucket_starts: self.starts.clone(), needs_sums: false }),
            takes_file_totals: matches!(self.purpose, Purpose::Count { limit: None }),
            ..Needs::default()
        }
    }

    fn preview(&mut self, block: &Block, matches: &mut Vec<Match>) -> Result<()> {
        if let [only_start] = self.starts[..] {
            self.add(only_start, matches.len() as u64);
        } else {
            let values = block.values()?;
            for one in matches.iter() {
                self.add(values[usize::from(one.pair)], 1);
            }
        }
        matches.clear();
        Ok(())
    }

    fn take_rows(&mut self, batch: Batch) -> Result<()> {
        for row in &batch.rows {
            self.add(row.value, 1);
        }
        Ok(())
    }

    fn take_totals(&mut self, subtotals: &[Subtotal]) -> Result<()> {
        for Subtotal { scope, totals } in subtotals {
            if !matches!(scope, Scope::Folder(_)) {
                self.add(totals.min, totals.count);
            }
        }
        Ok(())
    }

    fn is_complete(&self, _: Option<&Rank>) -> bool {
        match self.purpose {
            Purpose::Count { limit } => limit.is_some_and(|limit| self.total >= limit),
            Purpose::Histogram { is_estimate, .. } => is_estimate,
        }
    }

    fn finish(&self, unread: Unread) -> Outcome {
        match self.purpose {
            Purpose::Count { limit } => Outcome::Count(self.total.min(limit.unwrap_or(u64::MAX))),
            Purpose::Histogram { value_type, end, .. } => {
                Outcome::Histogram(self.histogram(value_type, end, &unread))
            }
        }
    }

    #[cfg(not(target_family = "wasm"))]
    fn fork(&self) -> Option<Box<dyn Collector>> {
        Some(Box::new(Self::new(self.purpose, self.starts.clone())))
    }

    #[cfg(not(target_family = "wasm"))]
    fn merge_into(&self, origin: &mut dyn Collector) -> Result<()> {
        use crate::format::summary::Totals;
        for (&start, &count) in self.starts.iter().zip(&self.counts) {
            let totals = Totals { count, min: start, max: start, ..Totals::default() };
            origin.take_totals(&[Subtotal { scope: Scope::Bucket, totals }])?;
        }
        Ok(())
    }
}

/// The ordinal just below that of 0.0 would read as -0.0, which as a bound takes in 0.0 too.
fn greatest_up_to(ordinal: u64, value_type: ValueType) -> Value {
    let value = Value::from_ordinal(value_type, ordinal);
    if value.ordinal() == ordinal { value } else { Value::from_ordinal(value_type, ordinal - 1) }
}
