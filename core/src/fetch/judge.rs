//! What a host's response is worth. Only the status and the body count, because other headers are
//! hidden across origins; lengths and checksums come from the index's own files.

use crate::error::ErrorExt;
use crate::format::impostor;
use crate::{Error, ErrorCode};
use std::ops::Range;
use std::time::UNIX_EPOCH;

/// What came back for a request.
pub enum Response {
    /// The host answered.
    Answer {
        /// The HTTP status.
        status: u16,
        /// `Retry-After`, where it is visible.
        retry_after_ms: Option<u32>,
        /// Whether a visible `Content-Encoding` says that the host compressed the body.
        is_encoded: bool,
        /// The body, after any content decoding.
        body: Vec<u8>,
    },
    /// The connection failed, dropped or stalled, or the body did not decode.
    Failure(String),
}

pub(super) enum Judgement {
    /// The bytes that were asked for, by their length.
    Slice(Vec<u8>),
    /// The whole file, by its length.
    Whole(Vec<u8>),
    /// Worth another try, after at least this many milliseconds.
    Again(Error, u32),
    /// The host cuts its ranges from a compressed copy.
    Compressed(Error),
    Final(Error),
}

/// Whether a status tells of trouble that may be over by the next try.
fn is_passing(status: u16) -> bool {
    matches!(status, 408 | 425 | 429 | 500..=599)
}

/// The error for a status that brings no file, with its cure.
pub fn refusal_of(status: u16) -> Error {
    let (code, advice) = match status {
        416 => (ErrorCode::Corrupt, "; the file is cut short, or the host compresses it"),
        404 | 410 => {
            (ErrorCode::NotFound, "; check the URL, and that every file of the index was uploaded")
        }
        401 | 403 => (
            ErrorCode::Http,
            "; the file is missing or private, a signed URL has expired, or a header is needed",
        ),
        _ if is_passing(status) => {
            (ErrorCode::Http, "; it is overloaded or failing, so try again later")
        }
        _ => (ErrorCode::Http, ""),
    };
    Error::new(code, format!("the host answered {status}{advice}"))
}

/// The wait that a `Retry-After` header asks for, in seconds or until a date, at a Unix time.
pub fn retry_after_ms(header: &str, now_ms: u64) -> Option<u32> {
    let header = header.trim_ascii();
    let wait = if !header.is_empty() && header.bytes().all(|byte| byte.is_ascii_digit()) {
        header.parse::<u64>().unwrap_or(u64::MAX).saturating_mul(1000)
    } else {
        let date = httpdate::parse_http_date(header).ok()?.duration_since(UNIX_EPOCH).ok()?;
        (date.as_secs() * 1000).saturating_sub(now_ms)
    };
    Some(wait.try_into().unwrap_or(u32::MAX))
}

/// Judges the response for `range` of a part of `length` bytes or, with neither, the entry file.
pub(super) fn judge(
    response: Response,
    range: Option<&Range<u64>>,
    length: Option<u64>,
) -> Judgement {
    let (status, retry_after_ms, is_encoded, body) = match response {
        Response::Answer { status, retry_after_ms, is_encoded, body } => {
            (status, retry_after_ms, is_encoded, body)
        }
        Response::Failure(cause) => {
            return Judgement::Again(Error::new(ErrorCode::Network, cause), 0);
        }
    };
    match status {
        200 | 206 => {}
        416 if range.is_some() => return Judgement::Compressed(refusal_of(status)),
        _ if is_passing(status) => {
            return Judgement::Again(refusal_of(status), retry_after_ms.unwrap_or(0));
        }
        _ => return Judgement::Final(refusal_of(status)),
    }
    let (received, asked) = (body.len() as u64, range.map(|range| range.end - range.start));
    if let (200, Some(what)) = (status, impostor(&body)) {
        let cause = format!("what arrived is not a file of an rscas index but {what}");
        return Judgement::Final(Error::new(ErrorCode::NotAnIndex, cause));
    }
    if length.is_none_or(|length| length == received) && (status == 200 || asked != Some(received))
    {
        return Judgement::Whole(body);
    }
    if asked == Some(received) && !(status == 206 && is_encoded) {
        return Judgement::Slice(body);
    }
    let expected = asked.filter(|_| status == 206).or(length).unwrap_or(0);
    let cause = format!(
        "{received} bytes arrived in place of {expected}; the file is cut short or altered"
    );
    match status == 206 && is_encoded {
        true => Judgement::Compressed(Error::new(ErrorCode::Corrupt, cause)),
        false => Judgement::Again(Error::new(ErrorCode::Corrupt, cause), 0),
    }
}

#[cfg(test)]
mod tests {
    use super::retry_after_ms;

    #[test]
    fn retry_after_is_seconds_or_any_form_of_http_date() {
        // Five seconds before RFC 9110's example.
        let now = 784_111_772_000;
        for (header, wait) in [
            ("2", Some(2000)),
            ("99999999999999999999999", Some(u32::MAX)),
            ("Sun, 06 Nov 1994 08:49:37 GMT", Some(5000)),
            ("Sunday, 06-Nov-94 08:49:37 GMT", Some(5000)),
            ("Sun Nov  6 08:49:37 1994", Some(5000)),
            ("Sat, 05 Nov 1994 08:49:37 GMT", Some(0)),
            ("-1", None),
            ("", None),
        ] {
            assert_eq!(retry_after_ms(header, now), wait, "{header}");
        }
    }
}
