//! Cuts a table into chunks of whole rows, so that several threads can read one stream.

use memchr::{memchr, memchr_iter, memrchr};

use super::split::{Dialect, Split, Splitter};
use crate::input::Input;
use crate::refusal::bad_input;
use rscas_core::Result;

/// Small enough that a chunk is still in the processor's cache when it is parsed.
const CHUNK_BYTES: usize = 256 << 10;
const MAX_ROW_BYTES: usize = 4 << 20;

/// The unread part of a table.
pub(crate) struct Chunks {
    input: Input,
    dialect: Dialect,
    next_line: u64,
}

impl Chunks {
    /// `input` must start at a row, which is on line `next_line`.
    pub(super) fn new(input: Input, dialect: Dialect, next_line: u64) -> Self {
        Self { input, dialect, next_line }
    }

    /// Plain lines, from the first.
    pub(crate) fn of_lines(input: Input) -> Self {
        Self::new(input, Dialect::lines(b'\n'), 1)
    }

    /// Replaces `chunk` with the next rows, and gives the line of the first. After an error
    /// there are no more.
    pub(crate) fn next(&mut self, chunk: &mut Vec<u8>) -> Result<Option<u64>> {
        let length = self.fill().inspect_err(|_| {
            self.input.buffer.clear();
            self.input.ended = true;
        })?;
        if length == 0 {
            return Ok(None);
        }
        chunk.clear();
        chunk.extend_from_slice(&self.input.buffer[length..]);
        std::mem::swap(chunk, &mut self.input.buffer);
        chunk.truncate(length);
        let first_line = self.next_line;
        self.next_line += memchr_iter(self.dialect.newline, chunk).count() as u64;
        Ok(Some(first_line))
    }

    /// Reads until the buffer holds whole rows, and gives their length.
    fn fill(&mut self) -> Result<usize> {
        loop {
            if self.input.ended {
                return Ok(self.input.buffer.len());
            }
            let length = self.whole_rows();
            if length > 0 {
                return Ok(length);
            }
            let room = MAX_ROW_BYTES.saturating_sub(self.input.buffer.len());
            if room == 0 {
                let spans_lines = self.input.buffer.contains(&self.dialect.newline);
                return Err(bad_input(format!(
                    "line {}: the row is longer than the limit of {} MiB{}",
                    self.next_line,
                    MAX_ROW_BYTES >> 20,
                    if spans_lines { "; a quote in it is never closed" } else { "" }
                )));
            }
            self.input.read_more(CHUNK_BYTES.min(room))?;
        }
    }

    fn whole_rows(&self) -> usize {
        let text = &self.input.buffer;
        let after_last_line = |text| memrchr(self.dialect.newline, text).map_or(0, |end| end + 1);
        let Some(quote) = memchr(b'"', text).filter(|_| self.dialect.quotes) else {
            return after_last_line(text);
        };
        let start = after_last_line(&text[..quote]);
        let mut splitter = Splitter::new(&text[start..], self.dialect, false);
        let mut cells = Vec::new();
        while splitter.next(&mut cells) != Split::End {}
        start + splitter.position
    }
}
