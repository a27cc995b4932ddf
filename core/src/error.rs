//! The one error type: a stable code for programs, and a message for people.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

/// A result whose error is [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// What kind of thing went wrong. The codes and their names never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorCode {
    /// A pattern is malformed or past a limit.
    BadPattern,
    /// A bound is not a value of the index's type.
    BadBound,
    /// An option or argument is out of range, or contradicts another.
    BadArgument,
    /// A key, or the source that it was read from, is malformed.
    BadInput,
    /// A file of the index does not exist.
    NotFound,
    /// Something other than an index file arrived, such as an HTML page.
    NotAnIndex,
    /// A file of the index is truncated or altered.
    Corrupt,
    /// The index needs a newer rscas.
    NewerFormat,
    /// The index was replaced after a query had delivered rows.
    IndexChanged,
    /// The query would fetch more than it is allowed to.
    TooManyBytes,
    /// The host does not serve byte ranges, and whole parts would pass their cap.
    RangeUnsupported,
    /// The host answered with an error status.
    Http,
    /// The host could not be reached.
    Network,
    /// Another writer holds the index.
    Locked,
    /// The operating system refused a read or a write.
    Io,
    /// An answer has more groups than the limit.
    TooManyGroups,
}

impl ErrorCode {
    /// The code's name, as the JavaScript package reports it.
    pub fn name(self) -> &'static str {
        match self {
            Self::BadPattern => "bad_pattern",
            Self::BadBound => "bad_bound",
            Self::BadArgument => "bad_argument",
            Self::BadInput => "bad_input",
            Self::NotFound => "not_found",
            Self::NotAnIndex => "not_an_index",
            Self::Corrupt => "corrupt",
            Self::NewerFormat => "newer_format",
            Self::IndexChanged => "index_changed",
            Self::TooManyBytes => "too_many_bytes",
            Self::RangeUnsupported => "range_unsupported",
            Self::Http => "http",
            Self::Network => "network",
            Self::Locked => "locked",
            Self::Io => "io",
            Self::TooManyGroups => "too_many_groups",
        }
    }
}

/// An error whose message names the file, the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    code: ErrorCode,
    message: String,
    position: Option<usize>,
    cause: Cause,
}

/// The error behind an error. The message holds its text, so two errors compare without it.
#[derive(Clone, Debug)]
struct Cause(Option<Arc<dyn std::error::Error + Send + Sync>>);

impl PartialEq for Cause {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Cause {}

// It is only ever read, so a panic cannot leave it half changed.
impl UnwindSafe for Cause {}
impl RefUnwindSafe for Cause {}

/// How the crates of rscas make errors. It is a trait so that [`Error`] itself has only the methods
/// that are meant to last.
pub trait ErrorExt: Sized {
    /// An error with this code and message.
    fn new(code: ErrorCode, message: impl Into<String>) -> Self;

    /// Keeps the error that led to this one, for [`std::error::Error::source`].
    #[must_use]
    fn caused_by(self, cause: impl std::error::Error + Send + Sync + 'static) -> Self;

    /// Puts the file or place where the error arose before its message.
    #[must_use]
    fn within(self, place: impl fmt::Display) -> Self;
}

impl ErrorExt for Error {
    #[cold]
    fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details { code, message, position: None, cause: Cause(None) }))
    }

    fn caused_by(mut self, cause: impl std::error::Error + Send + Sync + 'static) -> Self {
        self.0.cause = Cause(Some(Arc::new(cause)));
        self
    }

    fn within(mut self, place: impl fmt::Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }
}

impl Error {
    pub(crate) fn at(mut self, position: usize) -> Self {
        self.0.position = Some(position);
        self
    }

    /// The kind of error.
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// For a bad pattern, the offset of the byte at which it goes wrong.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.cause.0.as_deref().map(|cause| cause as _)
    }
}

/// The error for bytes that break the format.
#[cold]
pub fn corrupt(cause: &str) -> Error {
    Error::new(ErrorCode::Corrupt, format!("the file is damaged: {cause}"))
}

#[inline]
pub(crate) fn ensure(holds: bool, cause: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(corrupt(cause)) }
}
