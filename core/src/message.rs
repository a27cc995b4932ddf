//! Users' bytes, paths and counts as text that is safe to show.

use crate::error::ErrorExt;
use crate::{Error, ErrorCode};
use std::io::{self, Write};
use std::path::Path;

/// A file's path, safe for a terminal.
pub fn shown(path: &Path) -> String {
    printable(path.as_os_str().as_encoded_bytes())
}

/// The error for what could not be done to a file. It keeps its cause.
pub fn io_error(path: &Path, what: &str, error: io::Error) -> Error {
    let code =
        if error.kind() == io::ErrorKind::NotFound { ErrorCode::NotFound } else { ErrorCode::Io };
    Error::new(code, format!("{}: {what}: {error}", shown(path))).caused_by(error)
}

/// Such as "12,000".
pub fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// Such as "1 row" or "12,000 repositories".
pub fn counted(count: u64, noun: &str) -> String {
    match noun.strip_suffix('y').filter(|stem| !stem.ends_with('e')) {
        _ if count == 1 => format!("1 {noun}"),
        Some(stem) => format!("{} {stem}ies", grouped(count)),
        None => format!("{} {noun}s", grouped(count)),
    }
}

/// `bytes` as text for a terminal: control characters, marks that reorder text, and bytes that
/// are not UTF-8 become backslash escapes.
pub fn printable(bytes: &[u8]) -> String {
    let mut text = Vec::with_capacity(bytes.len());
    write_escapes(&mut text, bytes, |character| character.is_control() || reorders(character));
    String::from_utf8_lossy(&text).into_owned()
}

/// Whether a character changes the direction or the lines of the text around it.
pub fn reorders(character: char) -> bool {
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

/// Appends `bytes` as the shell and `ls` quote them: `$'a\tb\xff'`.
pub fn write_shell_quoted(out: &mut Vec<u8>, bytes: &[u8]) {
    out.extend_from_slice(b"$'");
    write_escapes(out, bytes, |character| {
        character.is_control() || matches!(character, '\\' | '\'')
    });
    out.push(b'\'');
}

/// The bytes that a cell of the form `$'...'` stands for.
pub fn unescape(cell: &[u8]) -> Option<Vec<u8>> {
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
