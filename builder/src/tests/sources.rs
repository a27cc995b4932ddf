//! What cannot be seen from outside the command: chunks on several threads, rows that arrive one
//! at a time, and the round trip from every output format.

use rscas_core::internal::Ordinal;
use std::collections::BTreeSet;
use std::sync::Mutex;

use clap::Parser;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::command::{Format, RowWriter, SourceFlags};
use crate::{Result, Value, ValueType};
use rscas_sources::{Destination, KeySink};
use rscas_sources::{SourceContext, SourceOptions, SourceReport, read_sources};

type Key = (Vec<u8>, u64, Vec<u8>);

#[derive(Default)]
struct Collected(Mutex<Vec<Key>>);

impl Destination for Collected {
    fn threads(&self) -> usize {
        3
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        Box::new(self)
    }
}

impl KeySink for &Collected {
    fn push(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        _: &[rscas_core::column::CellRef],
    ) -> Result<()> {
        self.0.lock().unwrap().push((path.to_vec(), value.ordinal(), reference.to_vec()));
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<()> {
        Ok(())
    }
}

fn options(flags: &str) -> SourceOptions {
    #[derive(Parser)]
    struct Flags {
        #[command(flatten)]
        options: SourceFlags,
    }
    Flags::parse_from(["rscas"].into_iter().chain(flags.split_whitespace())).options.into()
}

/// Reads a file with no extension, so that its content alone says what it is.
fn read(content: &[u8], flags: &str) -> Result<(Vec<Key>, SourceReport)> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rows");
    std::fs::write(&path, content).unwrap();
    let keys = Collected::default();
    let report = read_sources(&[path], &options(flags), &SourceContext::default(), &keys)?;
    let mut keys = keys.0.into_inner().unwrap();
    keys.sort();
    Ok((keys, report))
}

/// Several chunks' worth of rows, every third of which spans two lines.
fn long_table(delimiter: char) -> (String, Vec<Key>) {
    let mut text = format!("path{delimiter}value{delimiter}ref\r\n");
    let mut keys = Vec::new();
    for number in 0..90_000 {
        let path = format!("/folder/{number:08}");
        let (cell, reference) = match number % 3 {
            0 => ("\"one\n\"\"two\"\", three\"", "one\n\"two\", three"),
            _ => ("5\" disk", "5\" disk"),
        };
        text += &format!("{path}{delimiter}{number}{delimiter}{cell}\r\n");
        keys.push((path.into_bytes(), Value::Int(number).ordinal(), reference.into()));
    }
    (text, keys)
}

#[test]
fn threads_read_each_row_of_one_table_once() {
    for delimiter in [',', '\t'] {
        let (text, expected) = long_table(delimiter);
        let (keys, report) = read(text.as_bytes(), "").unwrap();
        assert!(keys == expected, "{} keys", keys.len());
        assert_eq!((report.rows, report.notices), (90_000, vec![]));
    }
}

#[test]
fn the_first_bad_row_is_the_one_reported_however_late() {
    let (text, _) = long_table(',');
    let text = text.replace(",70000,", ",x,").replace(",80000,", ",y,");
    let line = text[..text.find(",x,").unwrap()].matches('\n').count() + 1;
    let message = read(text.as_bytes(), "").unwrap_err().to_string();
    assert!(message.contains(&format!("line {line}: the value \"x\"")), "{message}");

    let (keys, report) = read(text.as_bytes(), "--skip-bad-rows").unwrap();
    assert_eq!((keys.len(), report.skipped), (89_998, 2));
    assert!(report.notices[0].contains(&format!("line {line}: ")), "{:?}", report.notices);
}

#[cfg(unix)]
#[test]
fn eager_reading_pushes_a_row_before_the_next_is_written() {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    let json = |number| format!("{{\"path\":\"/a\",\"value\":{number}}}\n");
    let tsv = |number| format!("/a\t{number}\tr\n");
    for (header, row) in
        [("", &json as &dyn Fn(usize) -> String), ("", &tsv), ("path\tvalue\tref\n", &tsv)]
    {
        let (reader, mut writer) = std::io::pipe().unwrap();
        let path = format!("/dev/fd/{}", reader.as_raw_fd()).into();
        let context = SourceContext { eager: true, ..SourceContext::default() };
        let keys = Collected::default();
        std::thread::scope(|scope| {
            let reading = scope.spawn(|| read_sources(&[path], &options(""), &context, &keys));
            writer.write_all(header.as_bytes()).unwrap();
            for number in 1..=3 {
                writer.write_all(row(number).as_bytes()).unwrap();
                let has_arrived = (0..30_000).any(|_| {
                    std::thread::sleep(std::time::Duration::from_millis(1));
                    keys.0.lock().unwrap().len() == number
                });
                assert!(has_arrived, "{}", row(number));
            }
            drop(writer);
            assert_eq!(reading.join().unwrap().unwrap().rows, 3);
        });
    }
}

/// Text made of all that means something to one format or another.
fn odd_text() -> impl Strategy<Value = Vec<u8>> {
    let marks = b"\t\n\r \"'$\\,;|=-#{<1x\x1b\x7f\xff\xc3".chunks(1);
    let words = ["$'", "é", "\u{9b}", "\u{feff}", "\u{1f480}", "path", "value", "\\x41"];
    let pieces: Vec<_> = marks.chain(words.map(str::as_bytes)).collect();
    vec(proptest::sample::select(pieces), 0..7).prop_map(|pieces| pieces.concat())
}

proptest! {
    #[test]
    fn output_is_safe_and_reads_back_to_the_same_keys(
        rows in vec((odd_text(), any::<i64>(), odd_text()), 1..5),
    ) {
        let keys: BTreeSet<Key> = rows
            .into_iter()
            .map(|(name, value, reference)| ([b"/", &name[..]].concat(), value as u64, reference))
            .collect();
        for format in [Format::Tsv, Format::Csv, Format::Jsonl, Format::Table] {
            let mut written = Vec::new();
            let mut writer = RowWriter::new(&mut written, format, ValueType::Int);
            for (path, value, reference) in &keys {
                writer.row_with(path, Value::from_ordinal(ValueType::Int, *value), reference, &mut std::iter::empty()).unwrap();
            }
            writer.finish().unwrap();
            let text = str::from_utf8(&written).unwrap();
            prop_assert!(!text.contains(|c: char| c.is_control() && c != '\n' && c != '\t'));
            if format != Format::Table {
                let (read_back, _) = read(&written, "").unwrap();
                prop_assert!(read_back.iter().eq(&keys), "{:?}: {}", format, text);
            }
        }
    }

    #[test]
    fn any_input_is_read_or_refused_in_printable_words(
        text in "([-\t\n\r \",;:{}<>/=&#!?\\[\\]\\\\\x1b]|a|1|u|path|value|<a>|</a>|\\{\"a\":){0,24}",
        kind in "table|jsonl|json|xml",
    ) {
        let messages = match read(text.as_bytes(), &format!("--as {kind}")) {
            Ok((_, report)) => report.notices,
            Err(error) => vec![error.to_string()],
        };
        prop_assert!(!messages.concat().contains(char::is_control), "{:?}", messages);
    }
}
