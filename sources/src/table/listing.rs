//! Lines that programs print, with a few numbers or dates and then a name that nothing quotes.
//!
//! The name takes all that the other cells leave, so it may hold spaces, tabs and quotes.

use crate::values::{Likeness, likeness};

const MAX_CELLS: usize = 6;
/// As in `Tue Mar 5 10:15:00 AM CET 2024`.
const MAX_WORDS: u8 = 7;
/// Many lines, since a sorted listing may begin with names that all start with a number.
const SAMPLE_LINES: usize = 2000;

/// How the lines of a listing are made up.
#[derive(Clone, Copy, Debug)]
pub(super) struct Listing {
    /// The number of words in each cell beside the name, from the far end of the line inwards.
    words: [u8; MAX_CELLS],
    cells: usize,
    name_is_first: bool,
    /// Whether all spaces beside the name are padding, rather than just one.
    is_padded: bool,
}

impl Listing {
    /// This many cells that end in a tab, and then the name.
    pub(super) fn tabbed(cells: usize) -> Self {
        Self { words: [0; MAX_CELLS], cells, name_is_first: false, is_padded: false }
    }

    pub(super) fn name_position(&self) -> usize {
        if self.name_is_first { 0 } else { self.cells }
    }

    /// The shape that nearly all of `lines` have, with `asked` cells before the name if a flag says.
    pub(super) fn spaced(lines: &[&[u8]], asked: Option<usize>) -> Option<Self> {
        let is_row = |line: &&&[u8]| !line.trim_ascii().is_empty() && aside(line).is_none();
        let lines: Vec<&[u8]> = lines.iter().filter(is_row).take(SAMPLE_LINES).copied().collect();
        let asked = asked.filter(|cells| (1..=MAX_CELLS).contains(cells));
        let value_first = Self::fitted(&lines, false, asked);
        value_first.or_else(|| Self::fitted(&lines, true, None))
    }

    fn fitted(lines: &[&[u8]], name_is_first: bool, asked: Option<usize>) -> Option<Self> {
        let mut own = Self { name_is_first, ..Self::tabbed(0) };
        // Each line, and what is left of it.
        let mut rows: Vec<(&[u8], &[u8])> = lines.iter().map(|&line| (line, line)).collect();
        while own.cells < asked.unwrap_or(MAX_CELLS) {
            // A header or a few bad rows must not hide the first cell.
            let misfits =
                if own.cells == 0 { (rows.len() / 10).max(usize::from(rows.len() > 2)) } else { 0 };
            let fit = |words, is_text: bool| {
                let mut left = Vec::new();
                for (at, &(line, rest)) in rows.iter().enumerate() {
                    let taken = own
                        .take(rest, words)
                        .filter(|(cell, _)| is_text || is_one_value(cell, words));
                    left.extend(taken.map(|(_, rest)| (line, rest)));
                    (at + 1 - left.len() <= misfits).then_some(())?;
                }
                (!left.is_empty()).then_some((words, left))
            };
            let has_text = || !name_is_first && (asked.is_some() || own.is_rooted_later(&rows));
            let value = (1..=MAX_WORDS).rev().find_map(|words| fit(words, false));
            let Some((words, left)) = value.or_else(|| fit(1, true).filter(|_| has_text())) else {
                break;
            };
            (own.words[own.cells], rows) = (words, left);
            own.cells += 1;
        }
        let gap = |rest: &[u8]| rest.len() - own.without_padding(rest).len();
        let start = |&(line, rest): &(&[u8], &[u8])| line.len() - rest.len() + gap(rest);
        let wide = rows.iter().filter(|(_, rest)| gap(rest) > 1).count();
        let is_aligned = wide > 0 && rows.iter().all(|row| start(row) == start(&rows[0]));
        own.is_padded = wide * 2 > rows.len() || is_aligned || name_is_first && wide > 1;
        (own.cells > 0).then_some(own)
    }

    /// Whether the names plainly start after some more words, such as an owner.
    fn is_rooted_later(&self, rows: &[(&[u8], &[u8])]) -> bool {
        let is_rooted = |rest: &[u8]| {
            matches!(
                rest.trim_ascii_start(),
                [b'/', b'!'..=u8::MAX, ..] | [b'.'] | [b'.', b'/', ..]
            )
        };
        let follows = |words| {
            rows.iter()
                .all(|(_, rest)| self.take(rest, words).is_some_and(|(_, name)| is_rooted(name)))
        };
        !rows.iter().any(|(_, rest)| is_rooted(rest)) && (1..=MAX_WORDS).any(follows)
    }

    fn without_padding<'a>(&self, rest: &'a [u8]) -> &'a [u8] {
        if self.name_is_first { rest.trim_ascii_end() } else { rest.trim_ascii_start() }
    }

    /// Takes words off the far end. The rest begins with the space that follows them.
    fn take<'a>(&self, line: &'a [u8], words: u8) -> Option<(&'a [u8], &'a [u8])> {
        let line = self.without_padding(line);
        let mut rest = line;
        for _ in 0..words {
            rest = self.without_padding(rest);
            rest = match self.name_is_first {
                true => &rest[..=memchr::memrchr(b' ', rest)?],
                false => &rest[memchr::memchr(b' ', rest)?..],
            };
        }
        let cell =
            if self.name_is_first { &line[rest.len()..] } else { &line[..line.len() - rest.len()] };
        (rest.len() > 1).then_some((cell, rest))
    }

    /// The cells of a line. One that does not fit is a single cell.
    pub(super) fn split<'a>(&self, line: &'a [u8], delimiter: u8, mut each: impl FnMut(&'a [u8])) {
        if delimiter != b' ' {
            return line.splitn(self.cells + 1, |&byte| byte == delimiter).for_each(each);
        }
        let (mut cells, mut rest) = ([&line[..0]; MAX_CELLS], line);
        for (cell, &words) in cells.iter_mut().zip(&self.words[..self.cells]) {
            match self.take(rest, words).filter(|_| aside(line).is_none()) {
                Some(taken) => (*cell, rest) = taken,
                None => return each(line),
            }
        }
        let cells = cells[..self.cells].iter().copied();
        let name = match (self.is_padded, self.name_is_first) {
            (true, _) => self.without_padding(rest),
            (false, true) => &rest[..rest.len() - 1],
            (false, false) => &rest[1..],
        };
        match self.name_is_first {
            true => [name].into_iter().chain(cells.rev()).for_each(each),
            false => cells.chain([name]).for_each(each),
        }
    }
}

/// `1 234` is two cells here, though a person might mean one.
fn is_one_value(cell: &[u8], words: u8) -> bool {
    match likeness(cell) {
        Some(Likeness::Number) => words == 1,
        Some(Likeness::Size) => words <= 2,
        Some(Likeness::Date) => !starts_with_count(cell),
        None => false,
    }
}

/// Whether a number stands before the date, where it could pass for its year or its day.
fn starts_with_count(date: &[u8]) -> bool {
    const WEEKDAYS: [&[u8]; 7] = [b"Mon", b"Tue", b"Wed", b"Thu", b"Fri", b"Sat", b"Sun"];
    let (digits, rest) =
        date.split_at(date.iter().take_while(|byte| byte.is_ascii_digit()).count());
    let has_weekday = WEEKDAYS.iter().any(|day| rest.trim_ascii_start().starts_with(day));
    rest.starts_with(b" ") && (has_weekday || !matches!(digits.len(), 1 | 2 | 8))
}

/// A line that `aws s3 ls` prints beside its rows.
#[derive(PartialEq)]
pub(super) enum Aside {
    Folder,
    Summary,
}

pub(super) fn aside(line: &[u8]) -> Option<Aside> {
    let text = line.trim_ascii_start();
    if line.starts_with(b"   ") && text.starts_with(b"PRE ") && text.ends_with(b"/") {
        return Some(Aside::Folder);
    }
    (text.starts_with(b"Total Objects: ") || text.starts_with(b"Total Size: "))
        .then_some(Aside::Summary)
}
