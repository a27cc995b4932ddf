//! What a host's response is worth. Only the status and the body count, because other headers are
//! hidden across origins; lengths and checksums come from the index's own files.

use crate::format::impostor;
use crate::{Error, ErrorCode};
use std::ops::Range;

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
    let refusal =
        |code, advice: &str| Error::new(code, format!("the host answered {status}{advice}"));
    match status {
        200 | 206 => {}
        416 if range.is_some() => {
            let advice = "; the file is cut short, or the host compresses it";
            return Judgement::Compressed(refusal(ErrorCode::Corrupt, advice));
        }
        404 | 410 => {
            let advice = "; check the URL, and that every file of the index was uploaded";
            return Judgement::Final(refusal(ErrorCode::NotFound, advice));
        }
        401 | 403 => {
            let advice = "; the file is missing or private, or a signed URL has expired";
            return Judgement::Final(refusal(ErrorCode::Http, advice));
        }
        408 | 425 | 429 | 500..=599 => {
            let advice = "; it is overloaded or failing, so try again later";
            return Judgement::Again(refusal(ErrorCode::Http, advice), retry_after_ms.unwrap_or(0));
        }
        _ => return Judgement::Final(refusal(ErrorCode::Http, "")),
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
