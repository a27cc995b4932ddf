//! Turns a batch of blocks into few requests.
//!
//! A browser opens six connections, so a seventh request waits a whole round trip. It pays to read
//! the gap between two blocks when that saves such a wave for fewer bytes than a round trip takes.
//! Over HTTP/2 requests do not wait for each other, and a gap is worth only what one costs to make.

use super::Want;
use crate::format::Location;
use crate::sorted::sorted;

/// What a browser opens to one host over HTTP/1.1.
pub(crate) const CONNECTIONS: usize = 6;
/// The requests in flight over HTTP/2. Hosts allow a hundred or more.
pub(super) const STREAMS: usize = 96;
/// What could be downloaded while a browser makes one request and takes its response.
const REQUEST_BYTES: u64 = 6000;
/// What 50 Mbit/s carries in 50 ms.
pub(crate) const ROUND_TRIP_BYTES: u64 = 312_500;
/// A gap of less than a request's own overhead is always read.
const FREE_GAP_BYTES: u64 = 2048;
/// Longer runs are split, so that one piece is decoded while the others download.
const PIECE_BYTES: u64 = 48 << 10;
/// A request that fails is repeated whole, so none is longer.
const MAX_REQUEST_BYTES: u64 = 1 << 20;

/// What a batch costs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Price {
    /// HTTP requests.
    pub requests: u64,
    /// Bytes of their bodies.
    pub bytes: u64,
}

impl Price {
    /// The price of this batch and another.
    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            requests: self.requests.saturating_add(other.requests),
            bytes: self.bytes.saturating_add(other.bytes),
        }
    }

    /// Its time, as the bytes that could be downloaded instead.
    ///
    /// Nothing downloads during the first wave. Later ones overlap with it, since some connections
    /// wait while others deliver: the shorter of the two is about half hidden by the longer.
    pub(crate) fn effort(self) -> u64 {
        let waves = self.requests.div_ceil(CONNECTIONS as u64);
        let later = waves.saturating_sub(1).saturating_mul(ROUND_TRIP_BYTES);
        let overlapped = later.max(self.bytes).saturating_add(later.min(self.bytes) / 2);
        overlapped.saturating_add(waves.min(1) * ROUND_TRIP_BYTES)
    }
}

/// The same wants in ascending order, each once.
pub(crate) fn distinct(wants: Vec<Want>) -> Vec<Want> {
    let mut wants = sorted(wants.into_iter());
    wants.dedup();
    wants
}

/// Over HTTP/1.1, which plans are made for.
pub(crate) fn price(wants: Vec<Want>) -> Price {
    price_over(wants, false)
}

pub(super) fn price_over(mut wants: Vec<Want>, is_multiplexed: bool) -> Price {
    let runs = merge(&mut wants, is_multiplexed);
    Price { requests: runs.len() as u64, bytes: runs.iter().map(|run| span(run)).sum() }
}

/// About the [`price`] of very many blocks that mostly come in the order of their files.
pub(crate) fn rough_price(wants: impl Iterator<Item = Want>) -> Price {
    let (mut total, mut last) = (Price::default(), None::<Location>);
    for Want { location, .. } in wants {
        let before = last.replace(location).filter(|before| before.part == location.part);
        let gap = before.and_then(|before| location.offset.checked_sub(before.end()));
        // A narrower gap takes less than a request's share of a wave.
        let read = gap.filter(|&gap| gap < ROUND_TRIP_BYTES / CONNECTIONS as u64 / 2);
        total.requests += u64::from(read.is_none());
        total.bytes += u64::from(location.length) + read.unwrap_or(0);
    }
    total
}

fn span(run: &[Want]) -> u64 {
    let end = run.iter().map(|want| want.location.end()).max();
    run.first().zip(end).map_or(0, |(first, end)| end - first.location.offset)
}

/// Sorts `wants`, and divides them into runs that are each read with one request.
pub(super) fn merge(wants: &mut Vec<Want>, is_multiplexed: bool) -> Vec<&[Want]> {
    *wants = sorted(wants.drain(..));
    let gap = |a: &Want, b: &Want| match a.location.part == b.location.part {
        true => b.location.offset.saturating_sub(a.location.end()),
        false => u64::MAX,
    };
    let gaps = sorted(wants.windows(2).map(|pair| gap(&pair[0], &pair[1])));
    let mut bytes: u64 = wants.iter().map(|want| u64::from(want.location.length)).sum();
    let (mut widest_read, mut best) = (FREE_GAP_BYTES, u64::MAX);
    for read in 0..=gaps.len() {
        let widest = read.checked_sub(1).map_or(0, |last| gaps[last]);
        if widest > ROUND_TRIP_BYTES {
            break;
        }
        bytes += widest;
        let requests = (wants.len() - read) as u64;
        let effort = match is_multiplexed {
            true => bytes + requests * REQUEST_BYTES,
            false => Price { requests, bytes }.effort(),
        };
        if effort < best && gaps.get(read) != Some(&widest) {
            (widest_read, best) = (widest.max(FREE_GAP_BYTES), effort);
        }
    }
    let runs: Vec<&[Want]> = wants.chunk_by(|a, b| gap(a, b) <= widest_read).collect();

    let mut spare = CONNECTIONS.saturating_sub(runs.len()) as u64;
    let mut requests = Vec::with_capacity(runs.len());
    for mut run in runs {
        let extra = (span(run) / PIECE_BYTES).saturating_sub(1).min(spare);
        spare -= extra;
        let pieces = (extra + 1).max(span(run).div_ceil(MAX_REQUEST_BYTES));
        let piece_bytes = span(run).div_ceil(pieces);
        while let Some(first) = run.first() {
            let limit = first.location.offset + piece_bytes;
            let length = run.partition_point(|want| want.location.offset < limit);
            requests.push(&run[..length]);
            run = &run[length..];
        }
    }
    requests
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fetch::Form;
    use crate::format::{Extension, Part};

    fn wants_of(count: u64, stride: u64) -> Vec<Want> {
        let part = Part { id: [0; 16], length: 1 << 40, extension: Extension::BIN };
        let location = |at| Location { part, offset: at * stride, length: 10_000 };
        (0..count).map(|at| Want { location: location(at), form: Form::Block }).collect()
    }

    fn price_of(count: u64, stride: u64) -> (u64, u64) {
        let price = price(wants_of(count, stride));
        (price.requests, price.bytes)
    }

    #[test]
    fn gaps_are_read_only_where_that_saves_a_wave() {
        assert_eq!(price_of(0, 0), (0, 0));
        assert_eq!(price_of(4, 10_000), (1, 40_000));
        assert_eq!(price_of(6, 20_000), (6, 60_000));
        assert_eq!(price_of(7, 20_000), (2, 120_000));
        assert_eq!(price_of(7, 1_000_000), (7, 70_000));
        assert_eq!(price_of(12, 45_000), (12, 120_000));
    }

    #[test]
    fn over_http2_only_gaps_that_are_cheaper_than_a_request_are_read() {
        let over_http2 = |count, stride| price_over(wants_of(count, stride), true);
        assert_eq!(over_http2(7, 20_000), Price { requests: 7, bytes: 70_000 });
        assert_eq!(over_http2(4, 15_000), Price { requests: 1, bytes: 55_000 });
    }

    #[test]
    fn long_runs_use_every_connection_and_no_request_is_huge() {
        assert_eq!(price_of(60, 10_000), (6, 600_000));
        assert_eq!(price_of(1000, 10_000), (10, 10_000_000));
    }
}
