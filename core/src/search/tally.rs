//! Counts matches by bucket. A count is a histogram of one bucket.

use super::answer::{Bucket, Histogram};
use super::filter::Filter;
use super::query::Buckets;
use super::scan::Scan;
use super::walk::bucket_of;
use crate::bound::End;
use crate::error::ErrorExt;
use crate::value::Ordinal;
use crate::{Error, ErrorCode, Result, Value, ValueType};

const MAX_BUCKETS: usize = 10_000;

/// The least ordinal of each bucket. It narrows the filter to the values that the buckets cover.
pub(super) fn bucket_starts(
    buckets: &Buckets,
    value_type: ValueType,
    filter: &mut Filter,
    extent: Option<(u64, u64)>,
) -> Result<Vec<u64>> {
    let refuse = |cause: String| Err(Error::new(ErrorCode::BadArgument, cause));
    let count = match buckets {
        Buckets::Even(count) => *count as usize,
        Buckets::Edges(edges) => edges.len(),
    };
    if !(1..=MAX_BUCKETS).contains(&count) {
        return refuse(format!("a histogram has 1 to {MAX_BUCKETS} buckets, not {count}"));
    }
    let (least, greatest) = extent.unwrap_or((u64::MAX, 0));
    let is_open = |ordinal: u64, open: u64| {
        ordinal == open
            || matches!(Value::from_ordinal(value_type, ordinal), Value::Float(f) if !f.is_finite())
    };
    if is_open(filter.max, u64::MAX) {
        filter.max = filter.max.min(greatest);
    }
    let mut starts = Vec::new();
    if let Buckets::Edges(edges) = buckets {
        for edge in edges {
            starts.extend(edge.resolve(value_type, End::Min)?);
        }
        if !starts.is_sorted() {
            return refuse("the edges of a histogram must ascend".into());
        }
        filter.min = filter.min.max(starts.first().copied().unwrap_or(u64::MAX));
        // A bucket's bounds select its count, so none reaches below the query's.
        starts.iter_mut().for_each(|start| *start = filter.min.max(*start));
    } else {
        if is_open(filter.min, 0) {
            filter.min = filter.min.max(least);
        }
        let ends = [filter.min, filter.max].map(|ordinal| Value::from_ordinal(value_type, ordinal));
        let width = (filter.max.saturating_sub(filter.min) / count as u64).saturating_add(1);
        let start = |at: usize| match ends {
            [Value::Float(min), Value::Float(max)] => {
                let share = at as f64 / count as f64;
                Some(Value::Float(min * (1.0 - share) + max * share).ordinal().max(filter.min))
            }
            _ => filter.min.checked_add(width.checked_mul(at as u64)?),
        };
        starts.extend((0..count).filter_map(start));
    }
    let mut last = None;
    starts.retain(|&start| {
        start <= filter.max && Some(start) > last && last.replace(start) != Some(start)
    });
    if starts.is_empty() || filter.min > filter.max {
        (filter.min, filter.max) = (1, 0);
        starts.clear();
    }
    Ok(starts)
}

/// The ordinal just below that of 0.0 would read as -0.0, which as a bound takes in 0.0 too.
fn greatest_up_to(ordinal: u64, value_type: ValueType) -> Value {
    let value = Value::from_ordinal(value_type, ordinal);
    if value.ordinal() == ordinal { value } else { Value::from_ordinal(value_type, ordinal - 1) }
}

pub(super) struct Tally {
    counts: Vec<u64>,
    pub total: u64,
}

impl Tally {
    pub fn new(buckets: usize) -> Self {
        Self { counts: vec![0; buckets], total: 0 }
    }

    pub fn add(&mut self, bucket: usize, keys: u64) {
        self.counts[bucket] = self.counts[bucket].saturating_add(keys);
        self.total = self.total.saturating_add(keys);
    }

    pub fn add_values(&mut self, starts: &[u64], values: impl ExactSizeIterator<Item = u64>) {
        if starts.len() == 1 {
            return self.add(0, values.len() as u64);
        }
        values
            .filter_map(|value| bucket_of(starts, value, value))
            .for_each(|bucket| self.add(bucket, 1));
    }

    /// Each bucket that has any keys, with their number.
    pub fn filled(&self) -> impl Iterator<Item = (usize, u64)> {
        self.counts.iter().copied().enumerate().filter(|&(_, keys)| keys > 0)
    }

    /// The histogram. Whatever the scan has left unread is spread evenly over its values.
    pub fn histogram(&self, scan: &Scan, value_type: ValueType, resident_keys: u64) -> Histogram {
        let (starts, filter) = (&scan.buckets, &scan.filter);
        let end = |bucket: usize| starts.get(bucket + 1).map_or(filter.max, |next| next - 1);
        let (mut guesses, mut certain, mut possible) = (vec![0.0; starts.len()], 0u64, 0u64);
        for target in scan.targets() {
            let node = target.node();
            let density = node.keys as f64 / ((node.max - node.min) as f64 + 1.0);
            let (min, max) = (node.min.max(filter.min), node.max.min(filter.max));
            let first = bucket_of(starts, min, min).unwrap_or(0);
            for bucket in (first..starts.len()).take_while(|&bucket| starts[bucket] <= max) {
                let overlap = end(bucket).min(max) - starts[bucket].max(min);
                guesses[bucket] += density * (overlap as f64 + 1.0);
            }
            certain = certain.saturating_add(if target.all_keys { node.keys } else { 0 });
            possible = possible.saturating_add(node.keys);
        }
        let at_least = self.total.saturating_add(certain);
        let at_most = self
            .total
            .saturating_add(possible)
            .min(scan.keys_at_most.saturating_add(resident_keys));
        // The other trie may have shown that far fewer keys can match.
        let scale =
            (at_most.saturating_sub(self.total) as f64 / guesses.iter().sum::<f64>()).min(1.0);
        let (mut sum, mut given) = (0.0, 0);
        let bucket = |(at, guess): (usize, &f64)| {
            sum += guess * scale;
            let rounded = (sum + 0.5) as u64;
            Bucket {
                min: Value::from_ordinal(value_type, starts[at]),
                max: greatest_up_to(end(at), value_type),
                count: self.counts[at]
                    .saturating_add(rounded - std::mem::replace(&mut given, rounded)),
            }
        };
        let buckets = guesses.iter().enumerate().map(bucket).collect();
        Histogram { buckets, is_exact: possible == 0, at_least, at_most }
    }
}
