//! Turns a source's names for its columns into names that an index takes.

use std::collections::BTreeSet;

use rscas_core::column::{MAX_NAME_BYTES, RESERVED_NAMES};

/// Leaves room for the number that tells a name from an earlier one.
const CUT_NAME_BYTES: usize = MAX_NAME_BYTES - 8;

/// A distinct name for each column, given with its number. One with no name goes by that number.
pub(crate) fn usable_names(written: &[(usize, &[u8])]) -> Vec<String> {
    let plain = |name: &[u8]| String::from_utf8_lossy(name).trim().to_owned();
    // A name that is fine as it stands is never given to another column.
    let own: BTreeSet<String> = written.iter().map(|(_, name)| plain(name)).collect();
    let mut taken: BTreeSet<String> = RESERVED_NAMES.map(str::to_owned).into();
    let mut suffix = 1;
    let usable = |&(number, name): &(usize, &[u8])| {
        let name = plain(name);
        if (1..=MAX_NAME_BYTES).contains(&name.len()) && taken.insert(name.clone()) {
            return name;
        }
        let mut stem = if name.is_empty() { number.to_string() } else { name };
        while stem.len() > CUT_NAME_BYTES {
            stem.pop();
        }
        let mut candidate = stem.clone();
        // Thousands of columns of one name would each count up from the start.
        suffix = if suffix > 64 { suffix } else { 1 };
        while own.contains(&candidate) || !taken.insert(candidate.clone()) {
            suffix += 1;
            candidate = format!("{stem}_{suffix}");
        }
        candidate
    };
    written.iter().map(usable).collect()
}

/// Whether a flag or an index means this column, if none is spelled exactly so.
pub(super) fn is_alike(one: &str, other: &str) -> bool {
    one.trim().to_lowercase() == other.trim().to_lowercase()
}
