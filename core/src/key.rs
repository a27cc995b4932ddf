//! Keys as the index stores them: a path that starts with `/`, an ordinal, and a packed reference.
//!
//! A packed reference is a tag byte, then text, then the bytes of a trailing hexadecimal id. The
//! tag's low seven bits count those bytes, and its high bit says that the digits were upper case.

use crate::error::ErrorExt;
use crate::{Error, ErrorCode, Result, tail};

/// The longest path, in bytes, its leading `/` included.
pub const MAX_PATH_BYTES: usize = 8192;
/// The longest reference, in bytes.
pub const MAX_REFERENCE_BYTES: usize = 8192;

/// The packed form of the empty reference.
pub const NO_REFERENCE: &[u8] = &[0];

const UPPER_CASE: u8 = 0x80;
/// A shorter run of digits is more likely a number or a word than an id.
const MIN_ID_DIGITS: usize = 16;
const MAX_ID_BYTES: usize = 64;

/// A stored key. Keys sort by path, then value, then tail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key<'a> {
    /// The path, in the order of labels that its trie uses.
    pub path: &'a [u8],
    /// The ordinal of the value.
    pub value: u64,
    /// The packed reference and the cells, as [`crate::tail`] lays them out.
    pub tail: &'a [u8],
}

impl<'a> Key<'a> {
    /// The packed reference.
    #[inline]
    pub fn reference(self) -> &'a [u8] {
        tail::reference(self.tail)
    }
}

/// Checks a user's path, and adds a missing leading `/` with the help of `scratch`.
#[inline]
pub fn rooted_path<'a>(path: &'a [u8], scratch: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    let length = path.len() + usize::from(path.first() != Some(&b'/'));
    if path.is_empty() {
        return Err(Error::new(ErrorCode::BadInput, "the path is empty"));
    }
    if length > MAX_PATH_BYTES {
        return Err(too_long("path", length, MAX_PATH_BYTES));
    }
    if path.iter().fold(false, |found, &byte| found | (byte == 0)) {
        return Err(Error::new(ErrorCode::BadInput, "the path holds a NUL byte"));
    }
    if length == path.len() {
        return Ok(path);
    }
    scratch.clear();
    scratch.push(b'/');
    scratch.extend_from_slice(path);
    Ok(scratch)
}

fn too_long(what: &str, length: usize, limit: usize) -> Error {
    Error::new(ErrorCode::BadInput, format!("the {what} has {length} bytes; the limit is {limit}"))
}

/// Appends `path` with its labels in reverse order: `/a/b/c` becomes `/c/b/a`, and back.
pub fn push_reversed(path: &[u8], out: &mut Vec<u8>) {
    for label in path.get(1..).unwrap_or_default().rsplit(|&byte| byte == b'/') {
        out.push(b'/');
        out.extend_from_slice(label);
    }
}

/// The extension of a file's name, without its dot. It is empty if there is none.
#[inline]
pub fn extension_of(path: &[u8]) -> &[u8] {
    let name = path.rsplit(|&byte| byte == b'/').next().unwrap_or_default();
    // The dot that starts a hidden file's name starts no extension.
    match name.iter().rposition(|&byte| byte == b'.') {
        Some(dot @ 1..) => &name[dot + 1..],
        _ => &[],
    }
}

/// The position of the first byte at which two strings differ, or at which one ends.
#[inline]
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let mut at = 0;
    for (x, y) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        let difference = u64::from_le_bytes(*x) ^ u64::from_le_bytes(*y);
        if difference != 0 {
            return at + difference.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + a[at..].iter().zip(&b[at..]).take_while(|(x, y)| x == y).count()
}

/// The least string above all that start with `prefix`, which holds a byte below 255.
pub(crate) fn beyond(prefix: &[u8]) -> Vec<u8> {
    let kept = prefix.iter().rposition(|&byte| byte < u8::MAX).unwrap_or(0);
    [&prefix[..kept], &[prefix[kept] + 1]].concat()
}

/// Appends the packed form of a user's reference.
pub fn pack_reference(reference: &[u8], out: &mut Vec<u8>) -> Result<()> {
    pack_abbreviated(reference, None, out)
}

/// The same, for an index that may keep only so many digits of each id.
///
/// One index packs all its references one way, so that equal references have equal bytes. An id
/// that is abbreviated already packs as its whole did.
pub fn pack_abbreviated(mut reference: &[u8], abbrev: Option<u8>, out: &mut Vec<u8>) -> Result<()> {
    if reference.len() > MAX_REFERENCE_BYTES {
        return Err(too_long("reference", reference.len(), MAX_REFERENCE_BYTES));
    }
    let mut fewest = MIN_ID_DIGITS;
    if let Some(kept) = abbrev.map(usize::from) {
        // The longer run, since an upper-case id may well end in many decimal digits.
        let digits = trailing_digits(reference, b'a').max(trailing_digits(reference, b'A'));
        if digits >= MIN_ID_DIGITS {
            reference = &reference[..reference.len() - digits.saturating_sub(kept)];
        }
        fewest = fewest.min(kept);
    }
    let id_bytes = |first_letter: u8| {
        let digits = trailing_digits(reference, first_letter);
        (digits >= fewest).then_some((digits / 2).min(MAX_ID_BYTES))
    };
    let (bytes, case) = match id_bytes(b'a') {
        Some(bytes) => (bytes, 0),
        None => id_bytes(b'A').map_or((0, 0), |bytes| (bytes, UPPER_CASE)),
    };
    let (text, id) = reference.split_at(reference.len() - 2 * bytes);
    let nibble = |digit: u8| (digit & 15) + 9 * (digit >> 6);
    out.push(bytes as u8 | case);
    out.extend_from_slice(text);
    out.extend(id.as_chunks().0.iter().map(|&[high, low]| nibble(high) << 4 | nibble(low)));
    Ok(())
}

/// How many hexadecimal digits of one case end `text`.
#[inline]
fn trailing_digits(text: &[u8], first_letter: u8) -> usize {
    let is_digit = |byte: &u8| byte.is_ascii_digit() | (byte.wrapping_sub(first_letter) < 6);
    // Most references are an id and nothing else, which this finds without a branch a byte.
    match text.iter().fold(true, |all, byte| all & is_digit(byte)) {
        true => text.len(),
        false => text.iter().rev().take_while(|byte| is_digit(byte)).count(),
    }
}

/// How many bytes of id a reference with this tag ends in.
pub(crate) fn id_length(tag: u8) -> usize {
    usize::from(tag & !UPPER_CASE)
}

/// The tag, text and id of a packed reference, or of the one in a tail.
pub(crate) fn split_reference(packed: &[u8]) -> (u8, &[u8], &[u8]) {
    let Some((&tag, rest)) = tail::reference(packed).split_first() else { return (0, &[], &[]) };
    let (text, id) = rest.split_at(rest.len().saturating_sub(id_length(tag)));
    (tag, text, id)
}

/// Whether a packed reference ends in an id.
pub fn has_id(packed: &[u8]) -> bool {
    packed.first().is_some_and(|&tag| id_length(tag) > 0)
}

/// Appends a packed reference as the user gave it.
pub fn unpack_reference(packed: &[u8], out: &mut Vec<u8>) {
    let (tag, text, id) = split_reference(packed);
    let digits = if tag & UPPER_CASE == 0 { b"0123456789abcdef" } else { b"0123456789ABCDEF" };
    out.extend_from_slice(text);
    out.extend(id.iter().flat_map(|&b| [digits[usize::from(b >> 4)], digits[usize::from(b & 15)]]));
}

/// Users' bytes in quotes, cut short and with no control character, for a message.
pub fn quoted(bytes: &[u8]) -> String {
    const MOST: usize = 80;
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(MOST)]);
    let safe: String = text.chars().map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("\"{safe}{}\"", if bytes.len() > MOST { "…" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn packed(reference: &str) -> Vec<u8> {
        let (mut packed, mut back) = (Vec::new(), Vec::new());
        pack_reference(reference.as_bytes(), &mut packed).unwrap();
        unpack_reference(&packed, &mut back);
        assert_eq!(back, reference.as_bytes());
        packed
    }

    #[test]
    fn references_come_back_as_given_and_ids_are_bytes() {
        let id = "1a3e64c6c4a623626ff0687008732a8e007e2a1c";
        assert_eq!(packed(id).len(), 21);
        assert_eq!(packed(&id.to_uppercase()).len(), 21);
        assert_eq!(packed(&format!("swh:1:rev:{id}")).len(), 31);
        assert_eq!(packed(&id[1..]).len(), 21);
        assert_eq!(packed(&id.repeat(4)).len(), 1 + 32 + 64);
        assert_eq!(packed("aBcDeFaBcDeFaBcDeF").len(), 19);
        assert_eq!(packed("007").len(), 4);
        assert_eq!(packed("").len(), 1);
    }

    #[test]
    fn only_ids_are_abbreviated_and_twice_is_as_once() {
        let id = "1a3e64c6c4a623626ff0687008732a8e007e2a1c";
        for (given, digits, expected, bytes) in [
            (id, 12, "1a3e64c6c4a6", 7),
            (id, 7, "1a3e64c", 5),
            (id, 64, id, 21),
            ("rev:ABCDEF0123456789012345678901", 8, "rev:ABCDEF01", 9),
            ("order 123456789012345", 4, "order 123456789012345", 15),
            ("facade", 12, "facade", 7),
        ] {
            let (mut once, mut twice, mut back) = (Vec::new(), Vec::new(), Vec::new());
            pack_abbreviated(given.as_bytes(), Some(digits), &mut once).unwrap();
            unpack_reference(&once, &mut back);
            pack_abbreviated(&back, Some(digits), &mut twice).unwrap();
            assert_eq!((&back[..], once.len(), &twice), (expected.as_bytes(), bytes, &once));
        }
    }

    #[test]
    fn labels_reverse() {
        for (path, expected) in [("/a/bc/d", "/d/bc/a"), ("/", "/"), ("/a/", "//a"), ("/a", "/a")] {
            let mut out = Vec::new();
            push_reversed(path.as_bytes(), &mut out);
            assert_eq!(out, expected.as_bytes());
        }
    }

    #[test]
    fn paths_are_rooted_and_limited() {
        let scratch = &mut Vec::new();
        assert_eq!(rooted_path(b"a/b", scratch).unwrap(), b"/a/b");
        assert!(rooted_path(&[b'/'; MAX_PATH_BYTES], scratch).is_ok());
        for bad in [&b""[..], b"/a\0b", &[b'a'; MAX_PATH_BYTES]] {
            assert_eq!(rooted_path(bad, scratch).unwrap_err().code(), ErrorCode::BadInput);
        }
    }
}
