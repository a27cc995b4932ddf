//! Tells what a file holds, from the flags, its extension and its first bytes, in that order.

use crate::input::Input;
use crate::json::{Token, Tokens};
use crate::list::Source;
use crate::list::uncompressed_name;
use crate::options::SourceKind;
use crate::options::SourceOptions;
use crate::table::row_fields;
use crate::worker::Ledger;

/// Which reader a file needs.
pub(super) enum FileKind {
    Delimited,
    JsonLines,
    /// Rows in an array, or spread over lines as `jq` prints them.
    JsonRows,
    JsonDocument,
    Xml,
}

pub(super) fn of(
    source: &Source,
    input: &Input,
    options: &SourceOptions,
    ledger: &mut Ledger,
) -> FileKind {
    let extension = uncompressed_name(&source.path).extension().unwrap_or_default();
    let head = input.buffer.trim_ascii_start();
    let first_line = head.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let is_rows = match (options.kind, extension.to_ascii_lowercase().to_str()) {
        (Some(SourceKind::Xml), _) | (None, Some("xml")) => return FileKind::Xml,
        (Some(SourceKind::Json), _) => false,
        (Some(SourceKind::Jsonl), _) => true,
        (Some(_), _) | (None, Some("csv" | "tsv" | "tab")) => return FileKind::Delimited,
        (None, Some("jsonl" | "ndjson")) => options.fields.is_empty(),
        (None, extension) if extension == Some("json") || starts_like_json(head, input) => {
            holds_rows(source, input, options, ledger)
        }
        _ if starts_like_xml(first_line) => return FileKind::Xml,
        _ => return FileKind::Delimited,
    };
    match first_line.trim_ascii_end() {
        _ if !is_rows => FileKind::JsonDocument,
        [b'[', ..] | [.., b'{'] => FileKind::JsonRows,
        _ => FileKind::JsonLines,
    }
}

/// A table may start with a bracket too: `[id].tsx`, `[2021] report.pdf`.
fn starts_like_json(head: &[u8], input: &Input) -> bool {
    let mut tokens = Tokens::new(head, input.encoding);
    let is_container = matches!(tokens.next(), Ok(Token::Object | Token::Array));
    is_container && (head.starts_with(b"{\"") || (0..4).all(|_| tokens.next().is_ok()))
}

/// A table may start with `<unknown>` or the like, but that is followed by a delimiter.
fn starts_like_xml(first_line: &[u8]) -> bool {
    matches!(first_line, [b'<', b'?' | b'!', ..])
        || first_line.starts_with(b"<")
            && first_line
                .split(|&byte| byte == b'>')
                .nth(1)
                .is_none_or(|after| after.trim_ascii().is_empty() || after.contains(&b'<'))
}

fn holds_rows(
    source: &Source,
    input: &Input,
    options: &SourceOptions,
    ledger: &mut Ledger,
) -> bool {
    if !options.path_column.is_empty() || options.value_column.is_some() {
        return true;
    }
    if !options.fields.is_empty() {
        return false;
    }
    let (has_path, has_value) = row_fields(input, options);
    if has_path && !has_value {
        ledger.note(source, "read it as a document; if its objects are rows, pass --value-column");
    }
    has_path && has_value
}
