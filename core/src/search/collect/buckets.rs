//! Works out the buckets of a histogram.

use crate::bound::End;
use crate::error::ErrorExt;
use crate::search::filter::Filter;
use crate::search::question::Buckets;
use crate::value::Ordinal;
use crate::{Bound, Error, ErrorCode, Result, Value, ValueType};

const MAX_BUCKETS: usize = 10_000;

/// The least ordinal of each bucket, in an index whose values span `extent`. It narrows the filter
/// to the values that the buckets cover.
pub(super) fn bucket_starts(
    buckets: &Buckets,
    value_type: ValueType,
    filter: &mut Filter,
    extent: Option<(u64, u64)>,
) -> Result<Vec<u64>> {
    let count = match buckets {
        Buckets::Even(count) => *count as usize,
        Buckets::Edges(edges) => edges.len(),
    };
    if !(1..=MAX_BUCKETS).contains(&count) {
        let cause = format!("a histogram has 1 to {MAX_BUCKETS} buckets, not {count}");
        return Err(Error::new(ErrorCode::BadArgument, cause));
    }
    let (least, greatest) = extent.unwrap_or((u64::MAX, 0));
    let is_infinite = |ordinal: u64| matches!(Value::from_ordinal(value_type, ordinal), Value::Float(own) if !own.is_finite());
    if filter.max == u64::MAX || is_infinite(filter.max) {
        filter.max = filter.max.min(greatest);
    }
    let mut starts = match buckets {
        Buckets::Edges(edges) => starts_at(edges, value_type, filter)?,
        Buckets::Even(_) => {
            if filter.min == 0 || is_infinite(filter.min) {
                filter.min = filter.min.max(least);
            }
            even_starts(count, value_type, filter.min, filter.max)
        }
    };
    // Buckets that would be empty go: a start must be above the one before, and within the bounds.
    starts.dedup_by(|next, last| next <= last);
    starts.retain(|&start| start <= filter.max);
    if starts.is_empty() || filter.min > filter.max {
        filter.min = 1;
        filter.max = 0;
        starts.clear();
    }
    Ok(starts)
}

fn starts_at(edges: &[Bound], value_type: ValueType, filter: &mut Filter) -> Result<Vec<u64>> {
    let mut starts = Vec::new();
    for edge in edges {
        starts.extend(edge.resolve(value_type, End::Min)?);
    }
    if !starts.is_sorted() {
        return Err(Error::new(ErrorCode::BadArgument, "the edges of a histogram must ascend"));
    }
    filter.min = filter.min.max(starts.first().copied().unwrap_or(u64::MAX));
    // A bucket's bounds select its count, so none reaches below the query's.
    for start in &mut starts {
        *start = filter.min.max(*start);
    }
    Ok(starts)
}

fn even_starts(count: usize, value_type: ValueType, min: u64, max: u64) -> Vec<u64> {
    let ends = [min, max].map(|ordinal| Value::from_ordinal(value_type, ordinal));
    let width = (max.saturating_sub(min) / count as u64).saturating_add(1);
    let start = |bucket: usize| match ends {
        [Value::Float(low), Value::Float(high)] => {
            let share = bucket as f64 / count as f64;
            Some(Value::Float(low * (1.0 - share) + high * share).ordinal().max(min))
        }
        _ => min.checked_add(width.checked_mul(bucket as u64)?),
    };
    (0..count).filter_map(start).collect()
}
