//! Where a page ended, and the cursor that says so in a URL.
//!
//! It names a row and not a position, so it means the same in every version of an index. Rows that
//! differ only in their cells are told apart by counting them.

use super::{RowKey, RowOrder};
use crate::error::ErrorExt;
use crate::format::{Cursor, Node, Verdict, digest, push_varint};
use crate::{Error, ErrorCode, Result};

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const SEAL_BYTES: usize = 6;
/// It comes first, and keeps a cursor from starting with a hyphen, as a flag does.
const VERSION: u8 = 1;

#[derive(Clone, Default)]
pub(crate) struct Bookmark {
    pub path: Vec<u8>,
    pub value: u64,
    pub reference: Vec<u8>,
    /// How many rows at just this place have been given.
    pub given: u64,
}

fn seal(identity: &[u8], body: &[u8]) -> [u8; 8] {
    digest(&[identity, body].concat()).to_le_bytes()
}

impl Bookmark {
    pub fn key(&self) -> RowKey<'_> {
        RowKey { path: &self.path, value: self.value, reference: &self.reference }
    }

    /// Moves on to a row that is given.
    pub fn pass(&mut self, row: RowKey) {
        if row != self.key() {
            row.path.clone_into(&mut self.path);
            row.reference.clone_into(&mut self.reference);
            self.value = row.value;
            self.given = 0;
        }
        self.given = self.given.saturating_add(1);
    }

    /// How many of a node's rows, whose paths lie from `low` up to `high`, come here or later.
    pub fn verdict_on(&self, order: RowOrder, node: &Node, low: &[u8], high: &[u8]) -> Verdict {
        let is_below = high <= &self.path[..];
        let is_above = &self.path[..] < low;
        let (paths_are_earlier, paths_are_later) =
            if order.is_descending { (is_above, is_below) } else { (is_below, is_above) };
        // The filter's bounds have left out the earlier values, so only a tie is in doubt.
        let (first, last) = order.numbers(node);
        let own = order.number(self.value);
        if last <= own && paths_are_earlier {
            Verdict::No
        } else if first <= own && !paths_are_later {
            Verdict::Perhaps
        } else {
            Verdict::All
        }
    }

    /// The text that stands for it. It is sealed with the `identity` of its query, so that no
    /// other query takes it.
    pub fn cursor(&self, identity: &[u8]) -> String {
        let mut bytes = vec![VERSION];
        for number in [self.value, self.given, self.path.len() as u64] {
            push_varint(&mut bytes, number);
        }
        bytes.extend_from_slice(&self.path);
        bytes.extend_from_slice(&self.reference);
        bytes.extend_from_slice(&seal(identity, &bytes)[..SEAL_BYTES]);
        let digits = regrouped(&bytes, 8, 6);
        digits.into_iter().map(|digit| char::from(DIGITS[usize::from(digit)])).collect()
    }

    pub fn of_cursor(text: &str, identity: &[u8]) -> Result<Self> {
        let digit = |byte| DIGITS.iter().position(|&digit| digit == byte).unwrap_or(0) as u8;
        let digits: Vec<u8> = text.bytes().map(digit).collect();
        let bytes = regrouped(&digits, 6, 8);
        let read = || {
            let mut body = Cursor(&bytes[..(text.len() * 3 / 4).saturating_sub(SEAL_BYTES)]);
            let _version = body.byte()?;
            let value = body.varint()?;
            let given = body.varint()?;
            let path = body.string()?.to_vec();
            Ok::<_, Error>(Self { path, value, reference: body.0.to_vec(), given })
        };
        let cause =
            "the cursor is damaged, or is of another query; start again from the first page";
        let bookmark = read().ok().filter(|bookmark| bookmark.cursor(identity) == text);
        bookmark.ok_or_else(|| Error::new(ErrorCode::BadArgument, cause))
    }
}

/// The same bits in groups of another size. The last is filled up with zeros.
fn regrouped(groups: &[u8], from: u32, to: u32) -> Vec<u8> {
    let mut out = Vec::new();
    let mut held = 0u32;
    let mut bits = 0;
    for &group in groups {
        held = held << from | u32::from(group);
        bits += from;
        while bits >= to {
            bits -= to;
            out.push((held >> bits & ((1 << to) - 1)) as u8);
        }
    }
    if bits > 0 {
        out.push((held << (to - bits) & ((1 << to) - 1)) as u8);
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Cursors stand in links, which outlive releases.
    #[test]
    fn a_cursor_has_this_text_and_no_other_is_taken_for_it() {
        let bookmark =
            Bookmark { path: b"/a".into(), value: 300, reference: b"r".into(), given: 1 };
        let text = bookmark.cursor(b"query");
        assert_eq!(text, "AawCAQIvYXI17hpK6_4");
        assert_eq!(Bookmark::of_cursor(&text, b"query").unwrap().cursor(b"query"), text);
        assert!(Bookmark::of_cursor(&text, b"other").is_err());
        for at in 0..text.len() {
            assert!(Bookmark::of_cursor(&text[..at], b"query").is_err());
            let altered = [&text[..at], "é", &text[at + 1..]].concat();
            assert!(Bookmark::of_cursor(&altered, b"query").is_err());
        }
    }
}
