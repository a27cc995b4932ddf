//! Long listings, whose lines start with a mode: `ls -l`, `ls -lR`, `find -ls` and `tar -tv`.

use std::io::{BufRead, Read};

use rscas_core::key::MAX_PATH_BYTES;
use rscas_core::{Result, Value};

use super::facts::{FileFacts, FileRows};
use crate::input::Input;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, read_error, shown};
use crate::remark::Remark;
use crate::values::{Likeness, ValueParser, likeness};
use crate::worker::Worker;

/// The mode, links, owner, group, size and date, with room for a group whose name has spaces.
const MAX_WORDS: usize = 14;

struct Line<'a> {
    kind: u8,
    size: &'a [u8],
    /// Only in the styles that have a year and a time.
    date: Option<&'a [u8]>,
    name: &'a [u8],
    /// Whether its program writes odd bytes with backslashes.
    is_escaped: bool,
}

fn is_mode(word: &[u8]) -> bool {
    matches!(word.len(), 10 | 11)
        && b"-dlbcpsh".contains(&word[0])
        && word[1..10].iter().all(|byte| b"rwxsStT-".contains(byte))
}

impl<'a> Line<'a> {
    fn parse(line: &'a [u8]) -> Option<Self> {
        let mut end = 0;
        let spans = line.split(|&byte| byte == b' ').filter_map(|word| {
            end += word.len() + 1;
            (!word.is_empty()).then_some(end - 1 - word.len()..end - 1)
        });
        let spans: Vec<_> = spans.take(MAX_WORDS).collect();
        let word = |at: usize| spans.get(at).map_or(&[][..], |span| &line[span.clone()]);
        let is_digits = |word: &[u8]| !word.is_empty() && word.iter().all(u8::is_ascii_digit);
        // `ls -i`, `ls -s` and `find -ls` put numbers first.
        let mode = (0..3)
            .find(|&at| is_mode(word(at)))
            .filter(|&at| (0..at).all(|own| likeness(word(own)).is_some()))?;
        let is_clock =
            |word: &[u8]| word.first().is_some_and(u8::is_ascii_digit) && word.contains(&b':');
        let is_day =
            |word: &[u8]| word.len() <= 3 && is_digits(word.strip_suffix(b".").unwrap_or(word));
        let is_month =
            |word: &[u8]| !word.is_empty() && !is_digits(word) && likeness(word).is_none();
        (mode + 2..spans.len()).find_map(|at| {
            let [size, one, two, three] = [0, 1, 2, 3].map(|step| word(at + step));
            matches!(likeness(size)?, Likeness::Number | Likeness::Size).then_some(())?;
            let is_iso = likeness(one) == Some(Likeness::Date) && is_clock(two);
            let has_zone = two.contains(&b'.')
                && matches!(three, [b'+' | b'-', zone @ ..] if zone.len() == 4 && is_digits(zone));
            let is_worded = (is_month(one) && is_day(two) || is_day(one) && is_month(two))
                && (is_clock(three) || three.len() == 4 && is_digits(three));
            (is_iso || is_worded).then_some(())?;
            let end = spans[at + if is_iso && !has_zone { 2 } else { 3 }].end;
            Some(Self {
                kind: word(mode)[0],
                size,
                date: is_iso.then(|| &line[spans[at + 1].start..end]),
                name: line.get(end + 1..)?,
                is_escaped: mode == 2 || word(mode + 1).contains(&b'/'),
            })
        })
    }
}

fn is_total(line: &[u8]) -> bool {
    let mut words = line.split(|&byte| byte == b' ');
    let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    likeness(first).is_none()
        && likeness(second).is_some()
        && words.next().is_none_or(|last| last == b"items")
        && words.next().is_none()
}

/// Whether a file starts like a long listing.
pub(crate) fn is_start(head: &[u8]) -> bool {
    let mut lines = head.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_end).take(40);
    let first = lines.find(|line| !line.is_empty() && !line.ends_with(b":") && !is_total(line));
    first.and_then(Line::parse).is_some()
}

pub(crate) fn read(
    rows: &mut FileRows,
    input: Input,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let [sizes, dates] = [rscas_core::ValueType::Int, rscas_core::ValueType::Time]
        .map(|own| ValueParser::for_column(options, Some(own), true));
    let (mut input, mut text, mut folder) = (input.into_reader(), Vec::new(), Vec::new());
    for number in 1.. {
        text.clear();
        let most = 4 * MAX_PATH_BYTES + 1024;
        match input.by_ref().take(most as u64).read_until(b'\n', &mut text).map_err(read_error)? {
            0 => break,
            length if length == most => {
                return Err(bad_input(format!(
                    "line {number}: it is longer than the limit on a path allows"
                )));
            }
            _ => {}
        }
        let bare = text.strip_suffix(b"\n").unwrap_or(&text);
        let bare = bare.strip_suffix(b"\r").unwrap_or(bare);
        match (Line::parse(bare), bare.strip_suffix(b":")) {
            (Some(line @ Line { kind: b'-', .. }), _) => {
                let name = if line.is_escaped { unescaped(line.name) } else { line.name.to_vec() };
                match facts(&line, [&sizes, &dates], &mut worker.remarks) {
                    Ok(facts) => {
                        rows.push_member(&[&folder[..], &name].concat(), &facts, number, worker)?
                    }
                    Err(error) => worker.end_row(Err(error), rows.source, number)?,
                }
            }
            (Some(Line { kind: b'd', .. }), _) => {}
            (Some(_), _) => rows.pass_over(),
            (None, Some(name)) => folder = [name.strip_suffix(b"/").unwrap_or(name), b"/"].concat(),
            (None, None) if bare.trim_ascii().is_empty() || is_total(bare) => {}
            (None, None) => {
                let cause = format!("{} is not a line of a long listing", shown(bare));
                worker.end_row(Err(bad_input(cause)), rows.source, number)?;
            }
        }
    }
    Ok(())
}

fn facts(
    line: &Line,
    [sizes, dates]: [&ValueParser; 2],
    remarks: &mut Vec<Remark>,
) -> Result<FileFacts> {
    let Value::Int(size @ 0..) = sizes.parse(line.size, remarks)? else {
        return Err(bad_input("the size is negative"));
    };
    let mut own = Vec::new();
    let modified = match line.date.map(|date| dates.parse(date, &mut own)) {
        Some(Ok(Value::Time(seconds))) => Some((seconds, !own.is_empty())),
        _ => None,
    };
    Ok(FileFacts { size: size as u64, modified })
}

/// Undoes the escapes of C, which `find -ls` and `tar` write.
fn unescaped(mut rest: &[u8]) -> Vec<u8> {
    let mut name = Vec::new();
    loop {
        let (byte, after) = match rest {
            [] => return name,
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', after @ ..] => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), after)
            }
            [b'\\', letter, after @ ..] => (
                b"abtnvfr".iter().position(|own| own == letter).map_or(*letter, |at| 7 + at as u8),
                after,
            ),
            [byte, after @ ..] => (*byte, after),
        };
        name.push(byte);
        rest = after;
    }
}
