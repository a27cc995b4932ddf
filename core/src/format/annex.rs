//! The annex: a trie that holds a level's long cells once, where a value and a reference decide them.
//!
//! A row finds its entry by its *locator*, which spells its value and reference. An entry's path is
//! only as much of that as tells it from its neighbours, so the annex repeats no id.

use super::{Block, Body, Page, corrupt};
use crate::Result;
use crate::error::ErrorExt;

/// A locator's `/` and value. Every entry has at least so much, so that linked shards stay apart.
pub const VALUE_BYTES: usize = 17;
/// Above every byte of a locator.
pub const BEYOND: u8 = b'Q';

/// Appends the start of the locators of a value.
pub fn push_value(value: u64, out: &mut Vec<u8>) {
    out.push(b'/');
    push_letters(&value.to_be_bytes(), out);
}

/// Appends a locator. They sort as values and wide tails do, and none starts another.
pub fn push_locator(value: u64, packed: &[u8], out: &mut Vec<u8>) {
    push_value(value, out);
    push_letters(&(packed.len() as u16).to_be_bytes(), out);
    push_letters(packed, out);
}

/// The bounds of the entries with values from `min` to `max`.
pub fn bounds(min: u64, max: u64) -> [Vec<u8>; 2] {
    let [mut low, mut high] = Default::default();
    push_value(min, &mut low);
    push_value(max, &mut high);
    high.push(BEYOND);
    [low, high]
}

/// A path holds no NUL, so each byte becomes two letters.
fn push_letters(bytes: &[u8], out: &mut Vec<u8>) {
    for byte in bytes {
        out.extend([b'A' + (byte >> 4), b'A' + (byte & 15)]);
    }
}

/// The position of the block or further page in which a locator's entry lies.
pub fn node_of(page: &Page, locator: &[u8]) -> usize {
    let mut at = 0;
    while let Body::Inner { children, .. } = &page.nodes()[at].body {
        let later = &page.nodes()[children.start + 1..children.end];
        at = children.start + later.partition_point(|child| page.low(child) <= locator);
    }
    at
}

/// The cell in one column of a locator's entry.
pub fn cell_of<'a>(block: &'a Block, locator: &[u8], column: usize) -> Result<&'a [u8]> {
    let paths = block.paths()?;
    let entry = paths.partition_point(|path| path <= locator).checked_sub(1);
    let entry = entry.filter(|&entry| locator.starts_with(paths.get(entry)));
    match entry.zip(block.dictionary(column)?) {
        Some((entry, dictionary)) => {
            let pair = usize::from(block.links()?.of(entry)[0]);
            Ok(dictionary.get(block.codes(column)?[pair] as usize))
        }
        None => Err(missing().within(block.location())),
    }
}

/// The error for a row whose cell is said to lie in the annex, and does not.
pub fn missing() -> crate::Error {
    corrupt("the annex lacks the cell of a row")
}
