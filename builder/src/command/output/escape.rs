//! Writes arbitrary bytes as text that is safe to show and can be read back exactly.
//!
//! TSV and CSV write an odd cell as the shell and `ls` do: `$'a\tb\xff'`. Backslashes mean
//! nothing outside that form, so `C:\new\table` is read and written as it stands, and a row is
//! always one line.

use rscas_core::message::{reorders, write_shell_quoted};
use std::io::Write;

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
