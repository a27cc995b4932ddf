//! What a bare number counts when it stands for a time.

use std::ops::Range;

use crate::options::EpochUnit;

/// From 1601, where Windows starts, to 1970.
const FILETIME_SECONDS: i64 = 11_644_473_600;
/// The years 1980 to 2099. No number lies in them in two units.
const LIKELY_SECONDS: Range<i64> = 315_532_800..4_102_444_800;

/// The power of ten of a unit's steps in a second, and the Unix time at which it starts.
pub(super) fn scale(unit: Option<EpochUnit>) -> (i64, i64) {
    match unit {
        Some(EpochUnit::Ms) => (3, 0),
        Some(EpochUnit::Us) => (6, 0),
        Some(EpochUnit::Ns) => (9, 0),
        Some(EpochUnit::Filetime) => (7, -FILETIME_SECONDS),
        None | Some(EpochUnit::S | EpochUnit::Excel) => (0, 0),
    }
}

/// The value of `--epoch-unit` that makes this number a time of our days.
pub(super) fn likely_unit(number: i64) -> Option<&'static str> {
    use EpochUnit::{Filetime, Ms, Ns, S, Us};
    let is_likely = |(unit, _): &(EpochUnit, _)| {
        let (power, start) = scale(Some(*unit));
        LIKELY_SECONDS.contains(&(number / 10i64.pow(power as u32)).saturating_add(start))
    };
    let units = [(S, "s"), (Ms, "ms"), (Us, "us"), (Ns, "ns"), (Filetime, "filetime")];
    units.into_iter().find(is_likely).map(|(_, name)| name)
}

/// Unix seconds of a FILETIME.
pub(crate) fn from_filetime(steps: u64) -> i64 {
    (steps / 10_000_000) as i64 - FILETIME_SECONDS
}
