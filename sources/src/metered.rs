//! A reader that counts lines and caps the size of one token, for parsers that do neither.

use std::io::{self, BufRead, Read};

use crate::refusal::{bad_input, read_error};
use rscas_core::Error;

/// The deepest nesting in JSON and XML.
pub(super) const MAX_DEPTH: usize = 512;
const MAX_TOKEN_BYTES: usize = 16 << 20;

pub(super) struct Metered<R> {
    source: R,
    /// The line of the next byte, from 1.
    pub(super) line: u64,
    token_bytes: usize,
}

impl<R: BufRead> Metered<R> {
    pub(super) fn new(source: R) -> Self {
        Self { source, line: 1, token_bytes: 0 }
    }

    pub(super) fn start_token(&mut self) {
        self.token_bytes = 0;
    }

    /// Says what an error from this reader means.
    pub(super) fn explain(&self, error: &io::Error) -> Error {
        if self.token_bytes > MAX_TOKEN_BYTES {
            let limit = MAX_TOKEN_BYTES >> 20;
            bad_input(format!("a text, name or tag is longer than the limit of {limit} MiB"))
        } else {
            read_error(io::Error::new(error.kind(), error.to_string()))
        }
    }
}

pub(super) fn too_deep() -> Error {
    bad_input(format!("the document is nested deeper than the limit of {MAX_DEPTH} levels"))
}

impl<R: BufRead> BufRead for Metered<R> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.token_bytes > MAX_TOKEN_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.source.fill_buf()
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        // With bytes in hand, this returns them again and reads nothing.
        if amount > 0
            && let Ok(buffer) = self.source.fill_buf()
        {
            self.line += buffer[..amount].iter().filter(|&&byte| byte == b'\n').count() as u64;
        }
        self.token_bytes += amount;
        self.source.consume(amount);
    }
}

impl<R: BufRead> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
