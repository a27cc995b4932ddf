//! Where a page ended, and the cursor that says so in a URL.
//!
//! It names a row and not a position, so it means the same in every version of an index. Rows that
//! differ only in their cells are told apart by counting them.

use super::order::{Place, Sequence};
use crate::error::ErrorExt;
use crate::format::{Cursor, Node, digest, push_varint};
use crate::{Error, ErrorCode, Result};

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const SEAL_BYTES: usize = 6;
/// It comes first, and keeps a cursor from starting with a hyphen, as a flag does.
const VERSION: u8 = 1;

#[derive(Clone, Default)]
pub(super) struct Bookmark {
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
    pub fn place(&self) -> Place<'_> {
        Place { path: &self.path, value: self.value, reference: &self.reference }
    }

    /// Moves on to a row that is given.
    pub fn pass(&mut self, row: Place) {
        if (row.path, row.value, row.reference) != (&self.path, self.value, &self.reference) {
            row.path.clone_into(&mut self.path);
            row.reference.clone_into(&mut self.reference);
            (self.value, self.given) = (row.value, 0);
        }
        self.given = self.given.saturating_add(1);
    }

    /// Whether a node's rows may lie before it, and whether they may not. Its value has been put in
    /// the filter's bounds already.
    pub fn sides(&self, sequence: Sequence, node: &Node, low: &[u8], high: &[u8]) -> (bool, bool) {
        let (is_below, is_above) = (high <= &self.path[..], &self.path[..] < low);
        let (is_earlier, is_later) =
            if sequence.is_descending { (is_above, is_below) } else { (is_below, is_above) };
        let ((first, last), own) = (sequence.numbers(node), sequence.number(self.value));
        (first <= own && !is_later, last > own || !is_earlier)
    }

    pub fn cursor(&self, identity: &[u8]) -> String {
        let mut bytes = vec![VERSION];
        [self.value, self.given].into_iter().for_each(|number| push_varint(&mut bytes, number));
        push_varint(&mut bytes, self.path.len() as u64);
        [&self.path, &self.reference].into_iter().for_each(|text| bytes.extend_from_slice(text));
        bytes.extend_from_slice(&seal(identity, &bytes)[..SEAL_BYTES]);
        regrouped(bytes.into_iter(), 8, 6)
            .into_iter()
            .map(|at| char::from(DIGITS[usize::from(at)]))
            .collect()
    }

    pub fn of_cursor(text: &str, identity: &[u8]) -> Result<Self> {
        let digit = |byte| DIGITS.iter().position(|&digit| digit == byte).unwrap_or(0) as u8;
        let bytes = regrouped(text.bytes().map(digit), 6, 8);
        let read = || {
            let mut body = Cursor(&bytes[..(text.len() * 3 / 4).saturating_sub(SEAL_BYTES)]);
            let (_, value, given) = (body.byte()?, body.varint()?, body.varint()?);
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
fn regrouped(groups: impl Iterator<Item = u8>, from: u32, to: u32) -> Vec<u8> {
    let (mut out, mut held, mut bits) = (Vec::new(), 0u32, 0);
    for group in groups {
        (held, bits) = (held << from | u32::from(group), bits + from);
        while bits >= to {
            bits -= to;
            out.push((held >> bits & ((1 << to) - 1)) as u8);
        }
    }
    out.extend((bits > 0).then_some((held << (to - bits) & ((1 << to) - 1)) as u8));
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
