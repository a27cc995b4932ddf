//! The errors that every reader words alike.

use std::io;

use rscas_core::internal::ErrorExt;
use rscas_core::message::printable;
use rscas_core::{Error, ErrorCode};

/// A piece of the input, quoted and cut short for a message.
pub(crate) fn shown(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let is_continuation = |at: &usize| text.get(*at).is_some_and(|byte| byte & 0xc0 == 0x80);
    let end = (LONGEST..LONGEST + 3).find(|at| !is_continuation(at)).unwrap_or(LONGEST + 3);
    let ellipsis = if end < text.len() { "..." } else { "" };
    format!("\"{}{ellipsis}\"", printable(&text[..end.min(text.len())]))
}

/// The first few of some names, or `none`.
pub(crate) fn shown_list(names: &[impl AsRef<[u8]>]) -> String {
    const MOST: usize = 20;
    let mut list: Vec<_> = names.iter().take(MOST).map(|name| shown(name.as_ref())).collect();
    list.extend((names.len() > MOST).then(|| "...".to_owned()));
    if list.is_empty() { "none".to_owned() } else { list.join(", ") }
}

pub(crate) fn bad_input(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::BadInput, message)
}

pub(crate) fn bad_argument(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::BadArgument, message)
}

/// A file that its format's parser cannot go on with. No row is at fault, so none can be skipped.
pub(crate) fn damaged(kind: &str, cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    let cause = printable(cause.as_bytes());
    let cure = if cause.contains("limit") {
        "write it again in smaller pieces"
    } else {
        "it may be cut short or damaged, so copy or write it again"
    };
    Error::new(ErrorCode::Io, format!("cannot read this {kind} ({cause}); {cure}"))
}

/// How far a compressed file may expand. Real ones seldom pass a tenth of this ratio.
pub(crate) fn expansion_limit(stored_bytes: u64, free_bytes: u64) -> u64 {
    stored_bytes.saturating_mul(200).max(free_bytes)
}

/// Never `BadInput`, so that `--skip-bad-rows` cannot pass over the rest of a broken stream.
pub(crate) fn read_error(error: io::Error) -> Error {
    let refusal = match error.kind() {
        io::ErrorKind::NotFound => Error::new(ErrorCode::NotFound, "no such file or folder"),
        io::ErrorKind::UnexpectedEof => {
            Error::new(ErrorCode::Io, "the compressed data is cut short")
        }
        _ => Error::new(ErrorCode::Io, format!("cannot read it: {error}")),
    };
    refusal.caused_by(error)
}
