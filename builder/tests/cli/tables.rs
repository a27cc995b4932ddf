//! Tables as people and spreadsheets save them: each gives the clean file's keys, or says why not.

use std::collections::BTreeSet;
use std::io::Write;

use crate::sources::{Key, assert_says, build, key, refusal, refusal_of_endless};
use crate::support::Sandbox;

const CLEAN: &str =
    "path,value,ref\n/docs/café.txt,1234567,r1\n/src/main.c,-12,r2\n/src/a b.h,0,r3\n";

fn clean_keys() -> BTreeSet<Key> {
    [
        key("/docs/café.txt", 1_234_567, "r1"),
        key("/src/main.c", -12, "r2"),
        key("/src/a b.h", 0, "r3"),
    ]
    .into()
}

/// The clean table, with each row's three cells laid out by `row`.
fn laid_out(row: impl Fn(&str, &str, &str) -> String) -> String {
    let cells = CLEAN.lines().map(|line| line.split(',').collect::<Vec<_>>());
    cells.map(|cells| row(cells[0], cells[1], cells[2])).collect()
}

fn without_header(table: &str) -> &str {
    table.split_once('\n').unwrap().1
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn gzipped(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[track_caller]
pub fn read(name: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> (BTreeSet<Key>, String) {
    let sandbox = Sandbox::new();
    sandbox.write(name, content.as_ref());
    build(&sandbox, &[&[name], flags].concat())
}

#[track_caller]
pub fn refused(name: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.write(name, content.as_ref());
    let message = refusal(&sandbox, &[&[name], flags].concat());
    assert_says(&message, &[name]);
    message
}

#[track_caller]
fn assert_clean(name: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let (keys, messages) = read(name, content, flags);
    assert_eq!(keys, clean_keys(), "{name}: {messages}");
    messages
}

/// A table with these values, in rows that sort as they are given.
fn column(values: &[&str]) -> String {
    let rows = values.iter().enumerate().map(|(row, value)| format!("/{row:06},\"{value}\",r\n"));
    format!("path,value,ref\n{}", rows.collect::<String>())
}

#[track_caller]
fn values_of(values: &[&str], flags: &[&str]) -> (Vec<String>, String) {
    let (keys, messages) = read("values.csv", column(values), flags);
    (keys.into_iter().map(|(_, value, _)| value).collect(), messages)
}

#[test]
fn every_delimiter_and_line_end_gives_the_clean_keys() {
    for delimiter in [",", "\t", ";", "|"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let convert = |text: &str| text.replace(',', delimiter).replace('\n', line_end);
            assert_clean("with-header.txt", convert(CLEAN), &[]);
            assert_clean("bare.txt", convert(without_header(CLEAN).trim_end()), &[]);
        }
    }
    assert_clean("hinted.csv", format!("sep=;\r\n{}", CLEAN.replace(',', ";")), &[]);
    assert_clean("colons.txt", CLEAN.replace(',', ":"), &["--delimiter", ":"]);
}

#[test]
fn every_encoding_gives_the_clean_keys() {
    let marked = format!("\u{feff}{CLEAN}");
    assert_clean("mark.csv", &marked, &[]);
    assert_clean("mark-no-header.csv", format!("\u{feff}{}", without_header(CLEAN)), &[]);
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_clean(
            "unicode.txt",
            utf16(&marked.replace(',', "\t").replace('\n', "\r\n"), to_bytes),
            &[],
        );
        assert_clean("unmarked.csv", utf16(CLEAN, to_bytes), &[]);
    }

    let western: Vec<u8> = CLEAN.chars().map(|character| character as u8).collect();
    assert_says(&refused("western.csv", &western, &[]), &["line 2", "not UTF-8", "--encoding"]);
    assert_clean("western.csv", &western, &["--encoding", "windows-1252"]);
    let (keys, _) = read("western.csv", &western, &["--encoding", "bytes"]);
    assert!(keys.contains(&key(b"/docs/caf\xe9.txt", 1_234_567, "r1")));

    // The second byte of the first character is a backslash in ASCII.
    let (keys, _) = read("japanese.csv", b"/\x95\x5c\x8e\x86,1,r\n", &["--encoding", "shift_jis"]);
    assert_eq!(keys, [key("/表紙", 1, "r")].into());
}

#[test]
fn compressed_tables_and_standard_input_give_the_clean_keys() {
    assert_clean("table.csv.gz", gzipped(CLEAN), &[]);
    let (start, end) = CLEAN.split_at(40);
    assert_clean("two-members.gz", [gzipped(start), gzipped(end)].concat(), &[]);
    let packed = zstd::encode_all(CLEAN.as_bytes(), 1).unwrap();
    assert_clean("table.csv.zst", &packed, &[]);

    for whole in [gzipped(CLEAN), packed.clone()] {
        let cut = &whole[..whole.len() - 6];
        assert_says(&refused("cut", cut, &["--skip-bad-rows"]), &["cut short"]);
    }

    let sandbox = Sandbox::new();
    sandbox.write("packed", &packed);
    let mut command = sandbox.command(&["build", "-", "-o", "index"]);
    crate::sources::messages_of(
        command.stdin(std::fs::File::open(sandbox.path("packed")).unwrap()),
    );
    assert_eq!(crate::sources::keys_of(&sandbox, &["index", "/**"]), clean_keys());
}

#[test]
fn what_surrounds_the_data_changes_no_key() {
    assert_clean("empty-rows.csv", format!("\n,,\n{}", CLEAN.replace('\n', "\n\n,,\n")), &[]);
    let titled =
        assert_clean("titled.csv", format!("Files,,\n\"Saved 4 March, 2021\",,\n\n{CLEAN}"), &[]);
    assert_says(&titled, &["passed over 2 lines"]);
    assert_clean("joined.csv", format!("{CLEAN}\u{feff}{CLEAN}"), &[]);
    assert_clean("quoted.csv", laid_out(|p, v, r| format!("\"{p}\",\"{v}\",\"{r}\"\n")), &[]);
    assert_clean("padded.csv", laid_out(|p, v, r| format!("{p} , {v} , {r}\n")), &[]);
    assert_clean("trailing.csv", CLEAN.replace('\n', ",,\n"), &[]);
    assert_clean("relative.csv", CLEAN.replace("\n/", "\n"), &[]);

    let message = refused("totals.csv", format!("{CLEAN}Total,1234555,\n"), &[]);
    assert_says(&message, &["line 5", "totals"]);
}

#[test]
fn columns_are_found_by_name_number_or_position() {
    assert_clean("case.csv", CLEAN.replace("path,value,ref", " PATH ,Value,Ref"), &[]);
    assert_clean("order.csv", laid_out(|p, v, r| format!("{r},{v},{p}\n")), &[]);
    let wide = laid_out(|p, v, r| format!("note,{v},\"a, b\",{p},{r},more\n"));
    assert_clean("wide.csv", &wide, &[]);

    let renamed =
        |table: &str| table.replace("path", "File").replace("value", "Size").replace("ref", "Id");
    assert_says(&assert_clean("three.csv", renamed(CLEAN), &[]), &["as the header", "\"Size\""]);
    assert_says(
        &read("wide.csv", renamed(&wide), &[]).1,
        &["paths under \"File\"", "--ref-column"],
    );
    assert_clean(
        "wide.csv",
        renamed(&wide),
        &["--path-column=file", "--value-column=size", "--ref-column=id"],
    );
    assert_clean(
        "wide.csv",
        without_header(&wide),
        &["--path-column=4", "--value-column=2", "--ref-column=5"],
    );

    assert_says(
        &refused("twice.csv", "path,value,value\n/a,1,2\n", &[]),
        &["2 and 3", "--value-column"],
    );
    assert_eq!(read("two.csv", "/a,1\n", &[]).0, [key("/a", 1, "")].into());
    assert_eq!(
        read("none.csv", "/a,1,r\n", &["--ref-column", "none"]).0,
        [key("/a", 1, "")].into()
    );
}

#[test]
fn json_lines_and_arrays_of_objects_are_tables() {
    let object = |line: &str| match line.split(',').collect::<Vec<_>>()[..] {
        [p, v, r] => {
            format!(r#"{{"ref": "{r}", "more": {{"a": [1]}}, "Value": {v}, "path": "{p}"}}"#)
        }
        _ => unreachable!(),
    };
    let objects: Vec<_> = without_header(CLEAN).lines().map(object).collect();
    assert_clean("rows.jsonl", objects.join("\n"), &[]);
    assert_clean(
        "rows",
        format!("\u{feff}{}\r\n\r\n", objects.join("\r\n").replace('é', "\\u00e9")),
        &[],
    );
    assert_clean("rows.json", format!("[\n{}\n]", objects.join(",\n")), &[]);
    assert_says(&refused("rows.jsonl", objects.join("\n") + "\n{\"path\": ", &[]), &["line 4"]);
}

#[test]
fn quotes_keep_what_they_enclose() {
    let table = "path,value,ref\r\n\"/a,\"\"b\"\"\",1,\"two\r\nlines\"\r\n/5\" disk,2,\" r \"\r\n";
    let expected = [key("/a,\"b\"", 1, "two\r\nlines"), key("/5\" disk", 2, " r ")];
    assert_eq!(read("quotes.csv", table, &[]).0, expected.into());

    let open = "/a,1,\"r\n/b,2,s\n";
    assert_says(&refused("open.csv", open, &[]), &["line 1", "--no-quotes"]);
    let expected = BTreeSet::from([key("/a", 1, "\"r"), key("/b", 2, "s")]);
    assert_eq!(read("open.csv", open, &["--no-quotes"]).0, expected);
    assert_eq!(read("open.tsv", open.replace(',', "\t"), &[]).0, expected);
    assert_says(
        &refused("unquoted.csv", "path,value,ref\n/a,1,234,r\n", &[]),
        &["line 2", "must be quoted"],
    );
}

#[test]
fn references_come_back_exactly_as_given() {
    let sha1 = "00aa".repeat(10);
    let references =
        [&sha1, &sha1.to_uppercase(), &"0f".repeat(32), "007", "1e5", "1.50", "", "swh:1:rev:0a"];
    let rows: String = references.iter().map(|reference| format!("/a,1,{reference}\n")).collect();
    assert_eq!(
        read("refs.csv", rows, &[]).0,
        references.map(|reference| key("/a", 1, reference)).into()
    );
}

#[test]
fn labels_may_have_another_separator() {
    let with = |separator| CLEAN.replace("\n/", "\n").replace('/', separator);
    for separator in ["\\", " > "] {
        assert_clean("labels.csv", with(separator), &["--label-separator", separator]);
        assert_says(&read("labels.csv", with(separator), &[]).1, &["--label-separator"]);
    }
    let flags =
        ["--path-column=kind", "--path-column=name", "--label-separator= > ", "--prefix=shop"];
    let (keys, messages) = read("shop.csv", "kind,name,value\nA > B,AC/DC,5\n", &flags);
    assert_eq!(keys, [key("/shop/A/B/AC%2FDC", 5, "")].into());
    assert_says(&messages, &["%2F"]);
}

#[test]
fn numbers_are_read_in_their_usual_spellings() {
    let integers = [
        "1,234,567",
        "1 234",
        "1\u{a0}234",
        "1'234",
        "12,34,567",
        "(12)",
        "12-",
        "−12",
        "+7",
        "1.2E+3",
    ];
    let expected = ["1234567", "1234", "1234", "1234", "1234567", "-12", "-12", "-12", "7", "1200"];
    assert_eq!(values_of(&integers, &[]).0, expected);
    let ends = [i64::MIN.to_string(), i64::MAX.to_string()];
    assert_eq!(values_of(&[&ends[0], &ends[1]], &[]).0, ends);
    assert_eq!(
        values_of(&["1,234.5", "$9.99", "1e-3", "1,234", "2"], &[]).0,
        ["1234.5", "9.99", "0.001", "1234.0", "2.0"]
    );
    assert_eq!(
        values_of(&["1,234", "1.234,5", "9,99 €", "1.234"], &[]).0,
        ["1.234", "1234.5", "9.99", "1234.0"]
    );
    assert_eq!(read("paper.csv", "/a;12,5;r\n", &[]).0, [key("/a", "12.5", "r")].into());
}

#[test]
fn dates_are_read_in_their_usual_spellings() {
    let days = [
        "2021-03-04",
        "2021/3/4",
        "04.03.2021",
        "4 Mar 2021",
        "04-MAR-2021",
        "March 4th, 2021",
        "2021年3月4日",
    ];
    let times = [
        "2021-03-04T10:11:12Z",
        "2021-03-04 10:11:12",
        "2021-03-04T11:11:12.000+01:00",
        "20210304T101112Z",
        "Thu, 04 Mar 2021 11:11:12 +0100",
        "Thu Mar 4 05:11:12 2021 -0500",
        "Mar 4, 2021 10:11:12 AM",
    ];
    assert_eq!(values_of(&days, &[]).0, ["1614816000"; 7]);
    assert_eq!(values_of(&times, &[]).0, ["1614852672"; 7]);
    assert_eq!(values_of(&["04/03/2021", "25/12/1969 5:30 PM"], &[]).0, ["1614816000", "-541800"]);
    assert_eq!(values_of(&["03/04/2021", "12/25/1969 5:30 PM"], &[]).0, ["1614816000", "-541800"]);
    assert_eq!(values_of(&["2021-03-04 11:11:12"], &["--time-zone", "+01:00"]).0, ["1614852672"]);
    assert_eq!(values_of(&["1614852672000"], &["--epoch-unit", "ms"]).0, ["1614852672"]);
}

#[test]
fn a_spreadsheets_days_do_not_pass_for_seconds_in_silence() {
    let serials = ["44259", "44259.4244444444", "25568"];
    assert_says(&values_of(&serials, &["--value-type", "time"]).1, &["--epoch-unit excel"]);
    assert_eq!(
        values_of(&serials, &["--epoch-unit", "excel"]).0,
        ["1614816000", "1614852672", "-86400"]
    );
    for value in ["60", "1e300", "1614816000"] {
        assert_says(
            &refused("days.csv", column(&[value]), &["--epoch-unit", "excel"]),
            &["March 1900"],
        );
    }
}

#[test]
fn an_ambiguous_value_names_the_flag_that_settles_it() {
    for (value, flag, readings) in [
        ("1,234", "--decimal-mark", [("point", "1234"), ("comma", "1.234")]),
        ("03/04/2021", "--date-order", [("mdy", "1614816000"), ("dmy", "1617408000")]),
        ("21-03-04", "--date-order", [("ymd", "1614816000"), ("dmy", "1079827200")]),
    ] {
        assert_says(
            &refused("values.csv", column(&[value]), &[]),
            &["line 2", value, "ambiguous", flag],
        );
        for (choice, expected) in readings {
            assert_eq!(values_of(&[value], &[flag, choice]).0, [expected]);
        }
    }
    assert_says(&refused("semicolons.csv", "/a;1.234;r\n", &[]), &["--decimal-mark"]);
    assert_says(&values_of(&["1.234"], &[]).1, &["--decimal-mark comma"]);
}

#[test]
fn no_value_is_rounded_or_retyped_in_silence_however_late_it_comes() {
    let table = |first: &str, last: &str| {
        let mut values = vec!["7"; 120_000];
        (values[0], values[119_999]) = (first, last);
        column(&values)
    };
    for (first, last, flags, cause) in [
        ("7", "2021-03-04", &[][..], "a date among numbers"),
        ("7", "1,234", &[], "ambiguous"),
        ("7", "9223372036854775808", &[], "does not fit"),
        ("7", "NaN", &[], "neither a number nor a date"),
        ("7", "", &[], "empty"),
        ("$7", "€7", &[], "is not in $"),
        ("7", "0.5", &["--value-type=int"], "not a whole number"),
    ] {
        assert_says(&refused("late.csv", table(first, last), flags), &["line 120001", cause]);
    }
    for (first, last) in [("9007199254740993", "0.5"), ("0.5", "9007199254740993")] {
        assert_says(&refused("late.csv", table(first, last), &[]), &["9007199254740993", "float"]);
    }

    let (keys, messages) = read("late.csv", table("7", "0.5"), &[]);
    assert_eq!(
        (keys.first(), keys.last()),
        (Some(&key("/000000", "7.0", "r")), Some(&key("/119999", "0.5", "r")))
    );
    assert_says(&messages, &["float"]);
    assert_says(&values_of(&["0.12345678901234567890123"], &[]).1, &["rounded 1 value", "line 2"]);
    assert_says(
        &values_of(&["2021-03-04T10:11:12.5Z"], &[]).1,
        &["dropped the fraction of 1 value"],
    );
}

#[test]
fn bad_rows_can_be_skipped_and_are_counted() {
    let long = "x".repeat(9000);
    let bad = format!("/a,n/a,r\n/b\n,1,r\n/c\0,1,r\n/{long},1,r\n/d,1,{long}\n/e,1,2,3\n");
    assert_says(&refused("bad.csv", CLEAN.to_owned() + &bad, &[]), &["line 5", "\"n/a\""]);
    let messages = assert_clean("bad.csv", CLEAN.to_owned() + &bad, &["--skip-bad-rows"]);
    assert_says(&messages, &["line 5", "line 9", "left out 2 more rows"]);
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_says(&refused("sheet.xls", b"\xd0\xcf\x11\xe0", &[]), &["save the sheet as CSV"]);
    assert_says(&refusal(&Sandbox::new(), &["missing.csv"]), &["missing.csv", "no such file"]);
    let (keys, messages) = read("empty.csv", "", &[]);
    assert!(keys.is_empty());
    assert_says(&messages, &["it is empty"]);
}

#[test]
fn a_line_of_a_gigabyte_is_refused_early() {
    for (start, filler) in [("", "x"), ("/a\t1\t", "x"), ("/a,1,r\n/b,2,\"", "line\n"), ("/a", ",")]
    {
        let message = refusal_of_endless(start, filler, 6 << 20, &["--skip-bad-rows"]);
        assert_says(&message, &["standard input", "limit of 4 MiB"]);
    }
    let message = refusal_of_endless("{\"path\": \"", "x", 6 << 20, &["--as", "jsonl"]);
    assert_says(&message, &["limit of 4 MiB"]);
}
