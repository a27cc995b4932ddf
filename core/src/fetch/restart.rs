//! What a reader does when a file of the version that it holds has gone.
//!
//! It fetches the entry file again. If that is the same, the first error stands. If it is another,
//! the search starts over on the new version, as far as [`check_restart`] allows.

use crate::error::ErrorExt;
use crate::{Error, ErrorCode, Result};

/// Each restart needs a newer version, so only a publisher that outruns its readers meets this.
const MAX_RESTARTS: u32 = 8;

/// Whether an error may mean that a newer version dropped the file. For a missing file, some hosts
/// answer 403 and some send a page.
pub fn may_be_gone(code: ErrorCode) -> bool {
    matches!(code, ErrorCode::NotFound | ErrorCode::Http | ErrorCode::NotAnIndex)
}

/// Refuses to start a search over if that would mix two versions, or has been done too often.
pub fn check_restart(earlier_restarts: u32, has_given_rows: bool) -> Result<()> {
    if has_given_rows || earlier_restarts >= MAX_RESTARTS {
        let cause = "the index was replaced in the middle of the answer; ask again";
        return Err(Error::new(ErrorCode::IndexChanged, cause));
    }
    Ok(())
}
