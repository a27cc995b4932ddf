//! Tells what a text holds, from the flags, its extension and its first bytes, in that order.

use rscas_core::Result;

use crate::input::Input;
use crate::inventory::ls;
use crate::inventory::trees::Export;
use crate::json::{Token, Tokens};
use crate::ledger::Ledger;
use crate::list::{Source, uncompressed_name};
use crate::options::{SourceKind, SourceOptions};
use crate::records::{JsonHead, rows_advice};
use crate::refusal::bad_input;

/// Which reader a text needs.
pub(super) enum TextKind {
    Delimited,
    LongListing,
    Export(Export),
    JsonRows,
    JsonDocument,
    XmlRows,
    XmlDocument,
}

pub(super) fn of(
    source: &Source,
    input: &Input,
    options: &SourceOptions,
    ledger: &mut Ledger,
) -> TextKind {
    let extension = uncompressed_name(&source.path).extension().unwrap_or_default();
    let head = input.buffer.trim_ascii_start();
    let first_line = head.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let (asks_for_rows, has_fields) = (options.asks_for_rows(), !options.fields.is_empty());
    let is_unasked = options.kind.is_none() && !has_fields;
    if let Some(export) = Export::of(head).filter(|_| is_unasked) {
        return TextKind::Export(export);
    }
    let mut note =
        |notice: Option<String>| notice.into_iter().for_each(|own| ledger.note(source, own));
    let is_rows = match (options.kind, extension.to_ascii_lowercase().to_str()) {
        (Some(SourceKind::Xml), _) | (None, Some("xml")) => None,
        (Some(SourceKind::Json), _) => Some(asks_for_rows && !has_fields),
        (Some(SourceKind::Jsonl), _) => Some(true),
        (Some(_), _) | (None, Some("csv" | "tsv" | "tab")) => return TextKind::Delimited,
        (None, Some("jsonl" | "ndjson")) => Some(!has_fields),
        (None, extension) if extension == Some("json") || starts_like_json(head, input) => Some(
            asks_for_rows
                || !has_fields
                    && match JsonHead::of(input, options) {
                        JsonHead::Rows => true,
                        JsonHead::Document(notice) => {
                            note(notice);
                            false
                        }
                    },
        ),
        _ if starts_like_xml(first_line) => None,
        _ if !asks_for_rows && options.delimiter.is_none() && ls::is_start(head) => {
            return TextKind::LongListing;
        }
        _ => return TextKind::Delimited,
    };
    match is_rows {
        Some(true) => TextKind::JsonRows,
        Some(false) => TextKind::JsonDocument,
        None if asks_for_rows && !has_fields => TextKind::XmlRows,
        None => {
            note(is_unasked.then(|| rows_advice(input, options)).flatten());
            TextKind::XmlDocument
        }
    }
}

/// Refuses what is laid out for the eye, where a file's folder is not on its line.
pub(super) fn check_not_drawn(head: &[u8]) -> Result<()> {
    let lines: Vec<_> =
        head.split(|&byte| byte == b'\n').take(10).map(<[u8]>::trim_ascii).collect();
    let has = |start: &str| lines.iter().any(|line| line.starts_with(start.as_bytes()));
    let cure = if ["├── ", "└── ", "|-- ", "`-- "].into_iter().any(has) {
        "the drawing that tree prints; make it with tree -Js"
    } else if has("Directory: ") && has("Mode  ") || has("Directory of ") && has("Volume ") {
        "a listing for the screen; make it with Get-ChildItem -Recurse -File | Select-Object \
         FullName, Length | Export-Csv"
    } else {
        return Ok(());
    };
    Err(bad_input(format!("this is {cure}")))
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
