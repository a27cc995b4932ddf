//! Simple case folding, as of Unicode 16.0.
//!
//! Characters that fold alike form a class, such as `K`, `k` and the Kelvin sign. A class is named
//! by its least member. Stored grams depend on this table, so it is part of the format and must not
//! follow a compiler or a library to a later Unicode.

/// Each row stands for the characters from *first* to *first* + *span*, *stride* apart, that lie
/// *distance* above the least of their class. The data is from Unicode's CaseFolding.txt.
#[rustfmt::skip]
static ROWS: [(u32, u8, u8, u16); 218] = [
    (0x61, 25, 1, 32), (0xE0, 22, 1, 32), (0xF8, 6, 1, 32), (0x101, 46, 2, 1), (0x133, 4, 2, 1),
    (0x13A, 14, 2, 1), (0x14B, 44, 2, 1), (0x178, 0, 1, 121), (0x17A, 4, 2, 1), (0x17F, 0, 1, 300),
    (0x183, 2, 2, 1), (0x188, 0, 1, 1), (0x18C, 0, 1, 1), (0x192, 0, 1, 1), (0x199, 0, 1, 1),
    (0x1A1, 4, 2, 1), (0x1A8, 0, 1, 1), (0x1AD, 0, 1, 1), (0x1B0, 0, 1, 1), (0x1B4, 2, 2, 1),
    (0x1B9, 0, 1, 1), (0x1BD, 0, 1, 1), (0x1C5, 0, 1, 1), (0x1C6, 0, 1, 2), (0x1C8, 0, 1, 1),
    (0x1C9, 0, 1, 2), (0x1CB, 0, 1, 1), (0x1CC, 0, 1, 2), (0x1CE, 14, 2, 1), (0x1DD, 0, 1, 79),
    (0x1DF, 16, 2, 1), (0x1F2, 0, 1, 1), (0x1F3, 0, 1, 2), (0x1F5, 0, 1, 1), (0x1F6, 0, 1, 97),
    (0x1F7, 0, 1, 56), (0x1F9, 38, 2, 1), (0x220, 0, 1, 130), (0x223, 16, 2, 1), (0x23C, 0, 1, 1),
    (0x23D, 0, 1, 163), (0x242, 0, 1, 1), (0x243, 0, 1, 195), (0x247, 8, 2, 1), (0x253, 0, 1, 210),
    (0x254, 0, 1, 206), (0x256, 1, 1, 205), (0x259, 0, 1, 202), (0x25B, 0, 1, 203),
    (0x260, 0, 1, 205), (0x263, 0, 1, 207), (0x268, 0, 1, 209), (0x269, 0, 1, 211),
    (0x26F, 0, 1, 211), (0x272, 0, 1, 213), (0x275, 0, 1, 214), (0x280, 0, 1, 218),
    (0x283, 0, 1, 218), (0x288, 0, 1, 218), (0x289, 0, 1, 69), (0x28A, 1, 1, 217),
    (0x28C, 0, 1, 71), (0x292, 0, 1, 219), (0x371, 2, 2, 1), (0x377, 0, 1, 1), (0x399, 0, 1, 84),
    (0x39C, 0, 1, 743), (0x3AC, 0, 1, 38), (0x3AD, 2, 1, 37), (0x3B1, 7, 1, 32), (0x3B9, 0, 1, 116),
    (0x3BA, 1, 1, 32), (0x3BC, 0, 1, 775), (0x3BD, 4, 1, 32), (0x3C2, 0, 1, 31), (0x3C3, 8, 1, 32),
    (0x3CC, 0, 1, 64), (0x3CD, 1, 1, 63), (0x3D0, 0, 1, 62), (0x3D1, 0, 1, 57), (0x3D5, 0, 1, 47),
    (0x3D6, 0, 1, 54), (0x3D7, 0, 1, 8), (0x3D9, 22, 2, 1), (0x3F0, 0, 1, 86), (0x3F1, 0, 1, 80),
    (0x3F3, 0, 1, 116), (0x3F4, 0, 1, 92), (0x3F5, 0, 1, 96), (0x3F8, 0, 1, 1), (0x3F9, 0, 1, 7),
    (0x3FB, 0, 1, 1), (0x3FD, 2, 1, 130), (0x430, 31, 1, 32), (0x450, 15, 1, 80), (0x461, 32, 2, 1),
    (0x48B, 52, 2, 1), (0x4C2, 12, 2, 1), (0x4CF, 0, 1, 15), (0x4D1, 94, 2, 1), (0x561, 37, 1, 48),
    (0x13F8, 5, 1, 8), (0x1C80, 0, 1, 6254), (0x1C81, 0, 1, 6253), (0x1C82, 0, 1, 6244),
    (0x1C83, 1, 1, 6242), (0x1C85, 0, 1, 6243), (0x1C86, 0, 1, 6236), (0x1C87, 0, 1, 6181),
    (0x1C8A, 0, 1, 1), (0x1C90, 42, 1, 3008), (0x1CBD, 2, 1, 3008), (0x1E01, 148, 2, 1),
    (0x1E9B, 0, 1, 59), (0x1E9E, 0, 1, 7615), (0x1EA1, 94, 2, 1), (0x1F08, 7, 1, 8),
    (0x1F18, 5, 1, 8), (0x1F28, 7, 1, 8), (0x1F38, 7, 1, 8), (0x1F48, 5, 1, 8), (0x1F59, 6, 2, 8),
    (0x1F68, 7, 1, 8), (0x1F88, 7, 1, 8), (0x1F98, 7, 1, 8), (0x1FA8, 7, 1, 8), (0x1FB8, 1, 1, 8),
    (0x1FBA, 1, 1, 74), (0x1FBC, 0, 1, 9), (0x1FBE, 0, 1, 7289), (0x1FC8, 3, 1, 86),
    (0x1FCC, 0, 1, 9), (0x1FD3, 0, 1, 7235), (0x1FD8, 1, 1, 8), (0x1FDA, 1, 1, 100),
    (0x1FE3, 0, 1, 7219), (0x1FE8, 1, 1, 8), (0x1FEA, 1, 1, 112), (0x1FEC, 0, 1, 7),
    (0x1FF8, 1, 1, 128), (0x1FFA, 1, 1, 126), (0x1FFC, 0, 1, 9), (0x2126, 0, 1, 7549),
    (0x212A, 0, 1, 8415), (0x212B, 0, 1, 8294), (0x214E, 0, 1, 28), (0x2170, 15, 1, 16),
    (0x2184, 0, 1, 1), (0x24D0, 25, 1, 26), (0x2C30, 47, 1, 48), (0x2C61, 0, 1, 1),
    (0x2C62, 0, 1, 10743), (0x2C63, 0, 1, 3814), (0x2C64, 0, 1, 10727), (0x2C65, 0, 1, 10795),
    (0x2C66, 0, 1, 10792), (0x2C68, 4, 2, 1), (0x2C6D, 0, 1, 10780), (0x2C6E, 0, 1, 10749),
    (0x2C6F, 0, 1, 10783), (0x2C70, 0, 1, 10782), (0x2C73, 0, 1, 1), (0x2C76, 0, 1, 1),
    (0x2C7E, 1, 1, 10815), (0x2C81, 98, 2, 1), (0x2CEC, 2, 2, 1), (0x2CF3, 0, 1, 1),
    (0x2D00, 37, 1, 7264), (0x2D27, 0, 1, 7264), (0x2D2D, 0, 1, 7264), (0xA641, 8, 2, 1),
    (0xA64A, 0, 1, 35266), (0xA64B, 0, 1, 35267), (0xA64D, 32, 2, 1), (0xA681, 26, 2, 1),
    (0xA723, 12, 2, 1), (0xA733, 60, 2, 1), (0xA77A, 2, 2, 1), (0xA77D, 0, 1, 35332),
    (0xA77F, 8, 2, 1), (0xA78C, 0, 1, 1), (0xA78D, 0, 1, 42280), (0xA791, 2, 2, 1),
    (0xA797, 18, 2, 1), (0xA7AA, 0, 1, 42308), (0xA7AB, 0, 1, 42319), (0xA7AC, 0, 1, 42315),
    (0xA7AD, 0, 1, 42305), (0xA7AE, 0, 1, 42308), (0xA7B0, 0, 1, 42258), (0xA7B1, 0, 1, 42282),
    (0xA7B2, 0, 1, 42261), (0xA7B5, 14, 2, 1), (0xA7C4, 0, 1, 48), (0xA7C5, 0, 1, 42307),
    (0xA7C6, 0, 1, 35384), (0xA7C8, 2, 2, 1), (0xA7CB, 0, 1, 42343), (0xA7CD, 0, 1, 1),
    (0xA7D1, 0, 1, 1), (0xA7D7, 4, 2, 1), (0xA7DC, 0, 1, 42561), (0xA7F6, 0, 1, 1),
    (0xAB53, 0, 1, 928), (0xAB70, 79, 1, 38864), (0xFB06, 0, 1, 1), (0xFF41, 25, 1, 32),
    (0x10428, 39, 1, 40), (0x104D8, 35, 1, 40), (0x10597, 10, 1, 39), (0x105A3, 14, 1, 39),
    (0x105B3, 6, 1, 39), (0x105BB, 1, 1, 39), (0x10CC0, 50, 1, 64), (0x10D70, 21, 1, 32),
    (0x118C0, 31, 1, 32), (0x16E60, 31, 1, 32), (0x1E922, 33, 1, 34),
];

/// The least member of the class of `code`, if `row` has that character.
fn by_row(code: u32, &(first, span, stride, distance): &(u32, u8, u8, u16)) -> Option<u32> {
    let offset = code.checked_sub(first)?;
    (offset <= span.into() && offset % u32::from(stride) == 0).then(|| code - u32::from(distance))
}

fn least(character: char) -> char {
    let code = u32::from(character);
    let before = &ROWS[..ROWS.partition_point(|row| row.0 <= code)];
    before.last().and_then(|row| by_row(code, row)).and_then(char::from_u32).unwrap_or(character)
}

/// Every character that equals this one but for its case, itself included.
pub(crate) fn class_of(character: char) -> impl Iterator<Item = char> {
    let least = u32::from(least(character));
    // A long pattern asks for every character, and few need the whole table.
    let is_plain = character.is_ascii() && !matches!(least as u8, b'K' | b'S');
    let others = ROWS[..if is_plain { 1 } else { ROWS.len() }].iter().filter_map(move |row| {
        let code = least + u32::from(row.3);
        by_row(code, row).map(|_| code)
    });
    [least].into_iter().chain(others).filter_map(char::from_u32)
}

/// Appends `text` with each character replaced by the least of its class. Bytes that are not UTF-8
/// stay as they are.
#[inline]
pub(crate) fn push_folded(text: &[u8], out: &mut Vec<u8>) {
    if text.is_ascii() {
        return out.extend(text.iter().map(u8::to_ascii_uppercase));
    }
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            out.extend_from_slice(least(character).encode_utf8(&mut [0; 4]).as_bytes());
        }
        out.extend_from_slice(chunk.invalid());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

    /// The lock file keeps `regex-syntax` at a version that has Unicode 16.0.
    #[test]
    fn every_class_is_that_of_an_independent_table() {
        for character in ('\0'..='\u{1ffff}').chain([char::MAX]) {
            let mut class = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
            class.case_fold_simple();
            let expected: Vec<char> =
                class.iter().flat_map(|one| one.start()..=one.end()).collect();
            assert_eq!(class_of(character).collect::<Vec<_>>(), expected);
            assert_eq!(least(character), expected[0]);
        }
    }

    #[test]
    fn folding_keeps_what_is_not_text() {
        let mut out = Vec::new();
        push_folded(&["ſtraße \u{212a}ς".as_bytes(), b"\xc3a\xff"].concat(), &mut out);
        assert_eq!(out, ["STRAßE KΣ".as_bytes(), b"\xc3A\xff"].concat());
    }
}
