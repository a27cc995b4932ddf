//! The terms by which cells and references are looked up.
//!
//! An index of terms has a key for each term of each slice of the interleaved trie. The key's path is
//! the term, and its value is the number of the slice. Here a block's *pairs* fill its slices evenly.
//!
//! **Cell grams** find text inside a cell. The cell is folded in case. A *word* is a run of ASCII
//! letters and digits and of other scripts' bytes. Its grams are the four bytes, or the last three,
//! from each place: `leak` has `LEAK` and `EAK`. A slice often has all the grams of a long word, or all
//! the words of a phrase, and yet not that text. So there are *hashed terms* too: one for each six bytes
//! of a word, and one for the nine bytes around each gap between words.
//!
//! **Prefixes** find a reference by its start. The term is the reference in lower case, as far as the
//! first digits of its id.

use super::digest;
use super::grams::{GRAM_BYTES, SLICES};

/// A shorter piece of a word occurs in nearly every slice.
pub const SHORTEST_GRAM: usize = 3;
/// The term of a gap depends on so many bytes on either side of it.
const GAP_REACH: usize = 4;
/// A word has a hashed term for each piece of this length.
pub const LONG_GRAM_BYTES: usize = 6;
/// A hashed term starts with it, and no gram does.
const HASH_MARK: u8 = b'#';
/// So many digits tell apart all but a few of a billion ids.
const PREFIX_DIGITS: u8 = 8;
const MAX_PREFIX_BYTES: usize = 96;

/// A term of a cell. A gram of three bytes ends in a NUL.
pub type CellTerm = [u8; GRAM_BYTES];

/// The slice, within its block, of the pair with this number.
pub fn slice_of_pair(pair: usize, pair_count: usize) -> u64 {
    pair as u64 * SLICES / pair_count as u64
}

#[inline]
fn is_of_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || !byte.is_ascii()
}

/// The words of some folded text.
pub fn words(folded: &[u8]) -> impl Iterator<Item = &[u8]> {
    folded.split(|&byte| !is_of_word(byte)).filter(|word| word.len() >= SHORTEST_GRAM)
}

/// The terms of the gaps in some folded text. Whatever contains that text has them too.
pub fn gap_terms(folded: &[u8]) -> impl Iterator<Item = CellTerm> {
    let around_gaps = folded.windows(2 * GAP_REACH + 1).filter(|own| !is_of_word(own[GAP_REACH]));
    around_gaps.map(hashed_term)
}

/// The term that stands for some folded text which is too long for a gram.
#[inline]
pub fn hashed_term(folded: &[u8]) -> CellTerm {
    let hash = digest(folded);
    let six_bits = |shift: u32| 0x40 | (hash >> shift) as u8 & 0x3f;
    [HASH_MARK, six_bits(12), six_bits(6), six_bits(0)]
}

/// Shows `visit` every term of a cell, some more than once. `scratch` is room for the folded cell.
#[inline]
pub fn visit_cell_terms(cell: &[u8], scratch: &mut Vec<u8>, mut visit: impl FnMut(CellTerm)) {
    scratch.clear();
    crate::case::push_folded(cell, scratch);
    for word in words(scratch) {
        for gram in word.windows(GRAM_BYTES) {
            visit([gram[0], gram[1], gram[2], gram[3]]);
        }
        if let Some(&[a, b, c]) = word.last_chunk() {
            visit([a, b, c, 0]);
        }
        for piece in word.windows(LONG_GRAM_BYTES) {
            visit(hashed_term(piece));
        }
    }
    gap_terms(scratch).for_each(visit);
}

/// Appends the term of a reference as users give it, in an index that keeps `abbrev` digits of each id.
/// The term of the start of a reference is the start of its term.
pub fn push_prefix(reference: &[u8], abbrev: Option<u8>, out: &mut Vec<u8>) {
    let most_digits = abbrev.map_or(PREFIX_DIGITS, |kept| kept.min(PREFIX_DIGITS));
    let mut digits = 0;
    for &byte in reference.iter().take(MAX_PREFIX_BYTES) {
        // A path holds no NUL.
        out.push(byte.to_ascii_lowercase().max(1));
        digits = if byte.is_ascii_hexdigit() { digits + 1 } else { 0 };
        if digits >= most_digits {
            break;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_has_these_terms() {
        let mut terms = Vec::new();
        visit_cell_terms(b"Plug leaks: a, fix", &mut Vec::new(), |term| terms.push(term));
        let grams = [b"PLUG", b"LUG\0", b"LEAK", b"EAKS", b"AKS\0", b"FIX\0"];
        assert!(terms[..6].iter().eq(grams));
        // The last gap is too near the end.
        assert_eq!(terms.len(), 6 + 4);
        assert!(gap_terms(b"PLUG LEAK").eq([terms[6]]));

        terms.clear();
        visit_cell_terms(b"secrets", &mut Vec::new(), |term| terms.push(term));
        assert_eq!(terms[5..], [hashed_term(b"SECRET"), hashed_term(b"ECRETS")]);
    }

    #[test]
    fn a_reference_has_this_prefix() {
        for (reference, abbrev, expected) in [
            ("swh:1:rev:0A1B2C3D4E5F", None, "swh:1:rev:0a1b2c3d"),
            ("0a1b2c3d4e", Some(7), "0a1b2c3"),
            ("1.2\0-RC", None, "1.2\x01-rc"),
        ] {
            let mut prefix = Vec::new();
            push_prefix(reference.as_bytes(), abbrev, &mut prefix);
            assert_eq!(prefix, expected.as_bytes());
        }
    }
}
