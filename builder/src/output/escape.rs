//! Writes arbitrary bytes as text that is safe to show and can be read back exactly.
//!
//! TSV and CSV write an odd cell as the shell and `ls` do: `$'a\tb\xff'`. Backslashes mean
//! nothing outside that form, so `C:\new\table` is read and written as it stands, and a row is
//! always one line.

use std::io::Write;

/// `bytes` as text for a terminal: control characters, marks that reorder text, and bytes that
/// are not UTF-8 become backslash escapes.
pub(crate) fn printable(bytes: &[u8]) -> String {
    let mut text = Vec::with_capacity(bytes.len());
    write_escapes(&mut text, bytes, |character| character.is_control() || reorders(character));
    String::from_utf8_lossy(&text).into_owned()
}

fn reorders(character: char) -> bool {
    matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn write_escapes(out: &mut Vec<u8>, bytes: &[u8], needs_escape: impl Fn(char) -> bool) {
    let write_hex = |out: &mut Vec<u8>, bytes: &[u8]| {
        for byte in bytes {
            // Writing to a vector cannot fail.
            let _ = write!(out, "\\x{byte:02x}");
        }
    };
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            let mut buffer = [0; 4];
            let encoded = character.encode_utf8(&mut buffer).as_bytes();
            match character {
                _ if !needs_escape(character) => out.extend_from_slice(encoded),
                '\t' => out.extend_from_slice(b"\\t"),
                '\n' => out.extend_from_slice(b"\\n"),
                '\r' => out.extend_from_slice(b"\\r"),
                '\\' | '\'' => out.extend_from_slice(&[b'\\', character as u8]),
                _ => write_hex(out, encoded),
            }
        }
        write_hex(out, chunk.invalid());
    }
}

fn write_shell_quoted(out: &mut Vec<u8>, bytes: &[u8]) {
    out.extend_from_slice(b"$'");
    write_escapes(out, bytes, |character| {
        character.is_control() || matches!(character, '\\' | '\'')
    });
    out.push(b'\'');
}

/// The bytes that a cell of the form `$'...'` stands for.
pub(crate) fn unescape(cell: &[u8]) -> Option<Vec<u8>> {
    let mut rest = cell.strip_prefix(b"$'")?.strip_suffix(b"'")?;
    let mut bytes = Vec::with_capacity(rest.len());
    let digit = |byte: u8| char::from(byte).to_digit(16).map(|digit| digit as u8);
    loop {
        let (byte, length) = match *rest {
            [] => return Some(bytes),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', byte @ (b'\\' | b'\''), ..] => (byte, 2),
            [b'\\', b'x', high, low, ..] => (digit(high)? << 4 | digit(low)?, 4),
            [b'\\' | b'\'', ..] => return None,
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}

/// Whether all is printable ASCII and none is `special`. It has no early exit, so it vectorises.
#[inline]
fn is_plain(bytes: &[u8], special: impl Fn(u8) -> bool) -> bool {
    bytes.iter().fold(true, |plain, &byte| plain & matches!(byte, b' '..=b'~') & !special(byte))
}

fn is_text_without(bytes: &[u8], is_unwanted: impl Fn(char) -> bool) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| !text.contains(is_unwanted))
}

#[inline]
pub(super) fn write_tsv_cell(out: &mut Vec<u8>, cell: &[u8]) {
    let looks_quoted = matches!(cell, [b'"', ..] | [b'$', b'\'', ..]);
    if !looks_quoted && (is_plain(cell, |_| false) || is_text_without(cell, char::is_control)) {
        out.extend_from_slice(cell);
    } else {
        write_shell_quoted(out, cell);
    }
}

pub(super) fn write_csv_cell(out: &mut Vec<u8>, cell: &[u8]) {
    let is_special = |byte| matches!(byte, b'"' | b',' | b';' | b'\t' | b'\n');
    let is_misleading = cell.starts_with(b"$'") || could_be_formula(cell);
    let is_padded = cell.trim_ascii().len() < cell.len();
    if !is_misleading && !is_padded && is_plain(cell, is_special) {
        return out.extend_from_slice(cell);
    }
    let mut text = Vec::new();
    // CSV's own quotes carry a line break, as spreadsheets expect.
    if !is_misleading && is_text_without(cell, |c| c.is_control() && c != '\n') {
        text.extend_from_slice(cell);
    } else {
        write_shell_quoted(&mut text, cell);
    }
    if !is_padded && !text.iter().copied().any(is_special) {
        return out.extend_from_slice(&text);
    }
    out.push(b'"');
    for byte in text {
        out.extend(std::iter::repeat_n(byte, if byte == b'"' { 2 } else { 1 }));
    }
    out.push(b'"');
}

fn could_be_formula(cell: &[u8]) -> bool {
    match cell.trim_ascii_start() {
        [b'-', rest @ ..] => !rest.iter().all(u8::is_ascii_digit),
        text => matches!(text, [b'=' | b'+' | b'@', ..]),
    }
}

/// A byte that is not UTF-8 becomes the lone surrogate U+DC00 plus the byte, as in Python.
pub(super) fn write_json_string(out: &mut Vec<u8>, bytes: &[u8]) {
    let write_unit = |out: &mut Vec<u8>, unit: u32| {
        let _ = write!(out, "\\u{unit:04x}");
    };
    out.push(b'"');
    if is_plain(bytes, |byte| matches!(byte, b'"' | b'\\')) {
        out.extend_from_slice(bytes);
    } else {
        for chunk in bytes.utf8_chunks() {
            for character in chunk.valid().chars() {
                match character {
                    '"' | '\\' => out.extend_from_slice(&[b'\\', character as u8]),
                    '\n' => out.extend_from_slice(b"\\n"),
                    '\t' => out.extend_from_slice(b"\\t"),
                    _ if character.is_control() || reorders(character) => {
                        write_unit(out, character.into());
                    }
                    _ => out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
                }
            }
            chunk.invalid().iter().for_each(|&byte| write_unit(out, 0xdc00 + u32::from(byte)));
        }
    }
    out.push(b'"');
}
