//! Splits delimited text into records and cells.
//!
//! A CSV library would not do: it must be known whether a cell was quoted, a stray quote must be
//! an error in CSV and plain text in TSV, and the same rules must find where a chunk may be cut.

use std::borrow::Cow;

use memchr::{memchr, memchr_iter, memchr2};

use super::listing::Listing;

/// The most cells in a row: as many as a spreadsheet has.
const MAX_CELLS: usize = 16_384;
/// In TSV, a quote that is not closed within this many bytes is an ordinary character.
const TSV_QUOTE_REACH: usize = 64 << 10;

/// The punctuation of a table.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dialect {
    pub(super) delimiter: u8,
    /// LF, with any CR before it, or a lone CR, or NUL.
    pub(super) newline: u8,
    pub(super) quotes: bool,
    /// Whether a backslash in a quoted cell escapes a quote or a backslash.
    pub(super) backslashes: bool,
    pub(super) listing: Option<Listing>,
}

impl Dialect {
    /// Lines that nothing quotes.
    pub(super) fn lines(newline: u8) -> Self {
        Self { delimiter: b',', newline, quotes: false, backslashes: false, listing: None }
    }

    /// Where a NUL ends the line, a CR is part of a name.
    #[inline]
    pub(super) fn without_return(self, mut line: &[u8]) -> &[u8] {
        while let [before @ .., b'\r'] = line
            && self.newline != 0
        {
            line = before;
        }
        line
    }
}

/// One cell, without the quotes around it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    pub(super) raw: &'a [u8],
    pub(super) quoted: bool,
}

impl<'a> Cell<'a> {
    /// The content, with doubled quotes made single.
    pub(super) fn text(self, dialect: Dialect) -> Cow<'a, [u8]> {
        if self.quoted && dialect.backslashes {
            let (mut text, mut rest) = (Vec::new(), self.raw);
            while let [b'\\', byte @ (b'"' | b'\\'), after @ ..]
            | [b'"', byte @ b'"', after @ ..]
            | [byte, after @ ..] = rest
            {
                text.push(*byte);
                rest = after;
            }
            return Cow::Owned(text);
        }
        if !self.quoted || !self.raw.contains(&b'"') {
            return Cow::Borrowed(self.raw);
        }
        let mut is_second = true;
        let kept = self.raw.iter().copied().filter(|&byte| {
            is_second ^= byte == b'"';
            byte != b'"' || is_second
        });
        Cow::Owned(kept.collect())
    }

    pub(super) fn is_blank(self) -> bool {
        self.raw.trim_ascii().is_empty()
    }
}

/// What [`Splitter::next`] found.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Split {
    Record,
    /// A record that cannot be split, for this reason. The next one starts on the next line.
    Malformed(&'static str),
    /// No whole record is left.
    End,
}

enum Quoted<'a> {
    /// The content, and the position of what ends the cell.
    Closed(&'a [u8], usize),
    Stray,
    NeedsMore,
}

/// Walks over the records of a piece of text.
pub(super) struct Splitter<'a> {
    text: &'a [u8],
    dialect: Dialect,
    /// Whether `text` ends where a record does.
    is_whole: bool,
    /// Where the next record starts.
    pub(super) position: usize,
    /// How many lines lie before `position`.
    pub(super) lines: u64,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(text: &'a [u8], dialect: Dialect, is_whole: bool) -> Self {
        Self { text, dialect, is_whole, position: 0, lines: 0 }
    }

    /// Puts the next record's cells in `cells`.
    #[inline]
    pub(super) fn next(&mut self, cells: &mut Vec<Cell<'a>>) -> Split {
        let Dialect { delimiter, newline, quotes, .. } = self.dialect;
        cells.clear();
        if self.position >= self.text.len() {
            return Split::End;
        }
        if self.dialect.listing.is_some() {
            return self.next_listed(cells);
        }
        let (mut start, mut inner_lines) = (self.position, 0);
        loop {
            let rest = &self.text[start..];
            let opening = match rest.first() {
                Some(b'"' | b' ') if quotes => self.opening_quote(start),
                _ => None,
            };
            let end = match opening.map(|opening| self.quoted(opening + 1)) {
                Some(Quoted::NeedsMore) => return Split::End,
                Some(Quoted::Closed(raw, end)) => {
                    inner_lines += memchr_iter(newline, raw).count() as u64;
                    cells.push(Cell { raw, quoted: true });
                    end
                }
                Some(Quoted::Stray) if delimiter != b'\t' => {
                    let cause = "a quote is not closed where its cell ends; double the quotes \
                                 inside a quoted cell, or pass --no-quotes or --backslash-quotes";
                    cells.clear();
                    return self.give_up(start, inner_lines, cause);
                }
                Some(Quoted::Stray) | None => {
                    let length = memchr2(delimiter, newline, rest).unwrap_or(rest.len());
                    let mut raw = &rest[..length];
                    if rest.get(length) != Some(&delimiter) {
                        raw = self.dialect.without_return(raw);
                    }
                    cells.push(Cell { raw, quoted: false });
                    start + length
                }
            };
            match self.text.get(end) {
                Some(&byte) if byte == delimiter && cells.len() < MAX_CELLS => start = end + 1,
                Some(&byte) if byte == delimiter => {
                    let cause = "the row has more cells than the limit of 16,384";
                    cells.clear();
                    return self.give_up(end, inner_lines, cause);
                }
                None if !self.is_whole => return Split::End,
                _ => {
                    self.position = self.text.len().min(end + 1);
                    self.lines += inner_lines + 1;
                    return Split::Record;
                }
            }
        }
    }

    fn next_listed(&mut self, cells: &mut Vec<Cell<'a>>) -> Split {
        let rest = &self.text[self.position..];
        let Some(length) =
            memchr(self.dialect.newline, rest).or(self.is_whole.then_some(rest.len()))
        else {
            return Split::End;
        };
        if let Some(listing) = &self.dialect.listing {
            let line = self.dialect.without_return(&rest[..length]);
            listing
                .split(line, self.dialect.delimiter, |raw| cells.push(Cell { raw, quoted: false }));
        }
        self.position = self.text.len().min(self.position + length + 1);
        self.lines += 1;
        Split::Record
    }

    fn opening_quote(&self, start: usize) -> Option<usize> {
        let may_pad = !matches!(self.dialect.delimiter, b'\t' | b' ');
        let padding = self.text[start..].iter().take_while(|&&byte| may_pad && byte == b' ');
        let position = start + padding.count();
        (self.text.get(position) == Some(&b'"')).then_some(position)
    }

    /// Follows a quoted cell whose content begins at `start`.
    fn quoted(&self, start: usize) -> Quoted<'a> {
        let Dialect { delimiter, newline, .. } = self.dialect;
        let reach = if delimiter == b'\t' { start + TSV_QUOTE_REACH } else { usize::MAX };
        let within_reach = &self.text[..reach.min(self.text.len())];
        let mut close = start;
        loop {
            match within_reach.get(close..).and_then(|rest| memchr(b'"', rest)) {
                Some(distance) => close += distance,
                None if self.is_whole || reach < self.text.len() => return Quoted::Stray,
                None => return Quoted::NeedsMore,
            }
            let backslashes =
                || self.text[start..close].iter().rev().take_while(|&&byte| byte == b'\\');
            if self.dialect.backslashes && backslashes().count() % 2 == 1 {
                close += 1;
            } else if self.text.get(close + 1) == Some(&b'"') {
                close += 2;
            } else {
                break;
            }
        }
        let is_padding = |&&byte: &&u8| {
            byte != delimiter
                && byte != newline
                && (byte == b'\r' || byte == b' ' && delimiter != b'\t')
        };
        let end = close + 1 + self.text[close + 1..].iter().take_while(is_padding).count();
        let raw = &self.text[start..close];
        match self.text.get(end) {
            None if !self.is_whole => Quoted::NeedsMore,
            Some(&byte) if byte != delimiter && byte != newline => Quoted::Stray,
            _ if delimiter == b'\t' && swallows_a_row(raw, newline) => Quoted::Stray,
            _ => Quoted::Closed(raw, end),
        }
    }

    #[cold]
    fn give_up(&mut self, from: usize, inner_lines: u64, cause: &'static str) -> Split {
        self.position = match memchr(self.dialect.newline, &self.text[from..]) {
            Some(distance) => from + distance + 1,
            None if self.is_whole => self.text.len(),
            None => return Split::End,
        };
        self.lines += inner_lines + 1;
        Split::Malformed(cause)
    }
}

/// Most TSV is written with no quoting, so two stray quotes may enclose rows by chance.
fn swallows_a_row(content: &[u8], newline: u8) -> bool {
    memchr(newline, content).is_some_and(|line_end| {
        content[line_end..].windows(2).any(|pair| matches!(pair, [b'\t', b'0'..=b'9' | b'-']))
    })
}
