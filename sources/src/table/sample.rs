//! Works out the punctuation of a table from its first rows.
//!
//! Each delimiter is tried. A header that names the columns is the best evidence, then rows with a
//! value in the second cell, then rows with a value anywhere. Spaces are tried last.

use memchr::{memchr_iter, memmem};

use super::arrangement::{SAMPLE_ROWS, SampleRow, named_header};
use super::columns::WantedColumns;
use super::listing::{Listing, aside};
use super::split::{Dialect, Split, Splitter};
use crate::options::SourceOptions;
use crate::values::{Likeness, likeness};

/// In order of preference: a comma in a semicolon table is a decimal comma.
const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// The first rows, as split in one dialect.
pub(super) struct Sample {
    pub(super) dialect: Dialect,
    pub(super) rows: Vec<SampleRow>,
    has_named_header: bool,
    /// How many rows have a value where a table with no header has it.
    rows_with_value: usize,
    /// How many have a value and another cell.
    rows_with_any: usize,
    pub(super) quoted_rows: usize,
}

impl Sample {
    /// The most plausible reading of `head`, which is all of the table if `is_whole`.
    pub(super) fn best(head: &[u8], is_whole: bool, options: &SourceOptions) -> Self {
        let wanted = WantedColumns::new(options);
        let plain = Dialect::lines(newline_of(head));
        let take = |dialect| Self::take(head, is_whole, dialect, &wanted);
        let delimited = |delimiter| {
            let quotes = !options.no_quotes && plain.newline != 0;
            let dialect =
                Dialect { delimiter, quotes, backslashes: options.backslash_quotes, ..plain };
            take(with_needed_backslashes(dialect, head, is_whole))
        };
        let spaced = || {
            let mut lines: Vec<_> = head
                .split(|&byte| byte == plain.newline)
                .map(|line| plain.without_return(line))
                .collect();
            lines.truncate(lines.len() - usize::from(!is_whole));
            let listing = Listing::spaced(&lines, wanted.paths[0].numbered());
            listing.map(|own| take(Dialect { delimiter: b' ', listing: Some(own), ..plain }))
        };
        let hint = match head {
            [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => Some(*delimiter),
            _ => None,
        };
        let best = match options.delimiter.or(hint) {
            Some(b' ') => delimited(b' '),
            Some(delimiter) => return delimited(delimiter),
            None => {
                let [tab, others @ ..] = DELIMITERS;
                others.into_iter().map(delimited).fold(delimited(tab), |best, other| {
                    if other.plausibility() > best.plausibility() { other } else { best }
                })
            }
        };
        if best.has_named_header || best.is_plain() {
            return best;
        }
        let is_asked = options.delimiter.is_some() && best.quoted_rows == 0 && best.is_ragged();
        // The comma of `1,5K name` splits off a number too.
        let has_sizes = |own: &Self| {
            own.rows.iter().all(|row| {
                likeness(&row.cells[0]) == Some(Likeness::Size) || !row.cells[0].contains(&b',')
            }) && own.rows.iter().any(|row| row.cells[0].contains(&b','))
        };
        let is_better =
            |own: &Self| own.rows_with_any + usize::from(has_sizes(own)) > best.rows_with_any;
        spaced().filter(|own| is_asked || is_better(own)).unwrap_or(best)
    }

    fn take(head: &[u8], is_whole: bool, dialect: Dialect, wanted: &WantedColumns) -> Self {
        let mut splitter = Splitter::new(head, dialect, is_whole);
        let (mut rows, mut cells, mut quoted_rows) = (Vec::new(), Vec::new(), 0);
        while rows.len() < SAMPLE_ROWS {
            let (start, line) = (splitter.position, splitter.lines + 1);
            let cells = match splitter.next(&mut cells) {
                Split::End => break,
                Split::Record if cells.iter().all(|cell| cell.is_blank()) => continue,
                Split::Record if dialect.listing.is_some() && aside(cells[0].raw).is_some() => {
                    continue;
                }
                Split::Record => {
                    quoted_rows += usize::from(cells.iter().any(|cell| cell.quoted));
                    cells.iter().map(|cell| cell.text(dialect).trim_ascii().to_vec()).collect()
                }
                Split::Malformed(_) => vec![head[start..splitter.position].trim_ascii().to_vec()],
            };
            rows.push(SampleRow { cells, line, end: splitter.position, last_line: splitter.lines });
        }
        let value_column = wanted.usual_value_column();
        Self {
            dialect,
            has_named_header: named_header(&rows, wanted).is_some(),
            rows_with_value: rows.iter().filter(|row| row.has_value(value_column)).count(),
            rows_with_any: rows.iter().filter(|row| row.is_data()).count(),
            quoted_rows,
            rows,
        }
    }

    fn is_plain(&self) -> bool {
        self.rows_with_value * 2 > self.rows.len()
    }

    fn is_ragged(&self) -> bool {
        self.rows.windows(2).any(|pair| pair[0].cells.len() != pair[1].cells.len())
    }

    fn plausibility(&self) -> (bool, usize, bool, usize, usize) {
        // A decimal comma in a listing splits off a value too, but leaves the tab in a cell.
        let has_tab = |row: &SampleRow| row.cells.iter().any(|cell| cell.contains(&b'\t'));
        let is_plain = self.is_plain() && !self.rows.iter().all(has_tab);
        let split_rows = self.rows.iter().filter(|row| row.cells.len() > 1).count();
        (
            self.has_named_header,
            if is_plain { self.rows_with_value } else { 0 },
            !is_plain && self.rows_with_any > 0 && !self.is_ragged(),
            if is_plain { 0 } else { self.rows_with_any },
            if self.rows_with_any == 0 { split_rows } else { 0 },
        )
    }

    /// Whether more rows would not change the arrangement.
    pub(super) fn is_conclusive(&self) -> bool {
        self.has_named_header || self.rows_with_any > 0 || self.rows.len() == SAMPLE_ROWS
    }
}

/// Takes up backslashes only where they mend rows that would be refused.
fn with_needed_backslashes(dialect: Dialect, head: &[u8], is_whole: bool) -> Dialect {
    let has_malformed = |dialect| {
        let (mut splitter, mut cells) = (Splitter::new(head, dialect, is_whole), Vec::new());
        let mut splits = std::iter::repeat_with(|| splitter.next(&mut cells))
            .take_while(|own| *own != Split::End);
        splits.any(|split| split != Split::Record)
    };
    let escaping = Dialect { backslashes: true, ..dialect };
    let is_needed =
        memmem::find(head, b"\\\"").is_some() && has_malformed(dialect) && !has_malformed(escaping);
    if is_needed { escaping } else { dialect }
}

/// NUL where it outnumbers the line ends, as after `du -0`. CR where lone ones outnumber the LFs,
/// as in files from old Macs.
fn newline_of(head: &[u8]) -> u8 {
    let count = |byte| memchr_iter(byte, head).count();
    let lone_returns =
        memchr_iter(b'\r', head).filter(|&at| head.get(at + 1) != Some(&b'\n')).count();
    // A run of them is padding, or no text at all.
    let zeros = if memmem::find(head, b"\0\0").is_some() { 0 } else { count(0) };
    match (zeros, count(b'\n')) {
        (zeros, feeds)
            if zeros > feeds.max(lone_returns) || head.ends_with(b"\0") && zeros * 4 > feeds =>
        {
            0
        }
        (_, feeds) if lone_returns > feeds => b'\r',
        _ => b'\n',
    }
}
