//! Output is exact for programs, and harmless in a terminal or a spreadsheet.

use std::collections::BTreeSet;

use crate::sources::{Key, assert_says, build, key, refusal};
use crate::support::Sandbox;

const FORMATS: [&str; 4] = ["table", "tsv", "csv", "jsonl"];

/// Builds `odd`, with every byte in a path and a reference, and all that a format might mistake.
fn with_odd_index() -> (Sandbox, BTreeSet<Key>) {
    let words = [
        "=1+1",
        "+1",
        "-A1",
        "@SUM(A1)",
        " =1",
        "\t=1",
        "$'a'",
        "\"a\"",
        "a\\n",
        "a,b;c",
        " a ",
        "\u{9b}31m",
        "é😀",
    ];
    let texts = (1..=u8::MAX).map(|byte| vec![byte]).chain(words.map(Vec::from));
    let keys: BTreeSet<Key> =
        texts.zip(-9..).map(|(text, n)| key([b"/x", &text[..]].concat(), n, text)).collect();
    let escaped =
        |bytes: &[u8]| bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect::<String>();
    let row = |(path, value, reference): &Key| {
        format!("$'{}'\t{value}\t$'{}'\n", escaped(path), escaped(reference))
    };
    let sandbox = Sandbox::new();
    sandbox.write("odd.tsv", keys.iter().map(row).collect::<String>().as_bytes());
    sandbox.run(&["build", "odd.tsv", "-o", "odd"]);
    (sandbox, keys)
}

#[test]
fn odd_bytes_read_back_to_the_same_keys() {
    let (sandbox, keys) = with_odd_index();
    for format in ["tsv", "csv", "jsonl"] {
        sandbox.write("answer", sandbox.run(&["query", "odd", "/**", "--format", format]));
        assert_eq!(build(&sandbox, &["answer"]).0, keys, "{format}");
    }
}

#[test]
fn every_type_of_value_reads_back_exactly() {
    for (value_type, values) in [
        ("int", &["-9223372036854775808", "0", "9223372036854775807"][..]),
        ("float", &["-1.7976931348623157e308", "5e-324", "0.1", "1.234", "3.0", "1e21"]),
        ("time", &["-99999999999", "-1", "0", "1614852672", "253402300800"]),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write(
            "values",
            values.iter().map(|value| format!("/a\t{value}\tr\n")).collect::<String>().as_bytes(),
        );
        sandbox.run(&["build", "values", "-o", "first", "--value-type", value_type]);
        for format in ["tsv", "csv", "jsonl"] {
            sandbox.write("answer", sandbox.run(&["query", "first", "/**", "--format", format]));
            let (keys, _) = build(&sandbox, &["answer", "--value-type", value_type]);
            assert_eq!(
                keys,
                values.iter().map(|value| key("/a", value, "r")).collect(),
                "{format}"
            );
        }
    }
}

#[track_caller]
fn assert_harmless(text: &str) {
    let commands_terminal = |character: char| character.is_control() && !"\t\n".contains(character);
    assert!(!text.contains(commands_terminal), "{text:?}");
}

#[test]
fn no_control_character_reaches_a_terminal() {
    let (sandbox, keys) = with_odd_index();
    for format in FORMATS {
        for command in
            [&["query", "odd", "/**"][..], &["query", "odd", "/**", "--refs"], &["ls", "odd"]]
        {
            assert_harmless(&sandbox.text(&[command, &["--format", format]].concat()));
        }
    }
    assert_eq!(
        sandbox.text(&["query", "odd", "/**", "--format", "table"]).lines().count(),
        keys.len() + 1
    );
    assert_harmless(&sandbox.text(&["info", "odd", "--tree"]));

    const HOSTILE: &str = "\x1b]0;x\x07\u{9b}2J";
    sandbox.write("bad.csv", format!("/a,1,r\n/b,{HOSTILE},r\n").as_bytes());
    assert_harmless(&refusal(&sandbox, &["bad.csv"]));
    assert_harmless(&refusal(&sandbox, &[HOSTILE]));
    assert_harmless(&build(&sandbox, &["bad.csv", "--skip-bad-rows", "--title", HOSTILE]).1);
    assert_harmless(&sandbox.text(&["info", "index"]));
    assert_harmless(&sandbox.text(&["info", "index", "--json"]));
}

#[test]
fn csv_hands_a_spreadsheet_no_formula() {
    let (sandbox, _) = with_odd_index();
    let csv = sandbox.text(&["query", "odd", "/**", "--format", "csv"]);
    assert_says(&csv, &["path,value,ref\n", ",$'=1+1'\n", ",-9,"]);
    let mut is_quoted = false;
    // Where the comma is the decimal mark, a spreadsheet splits at semicolons.
    let cells = csv.split(|character| {
        is_quoted ^= character == '"';
        !is_quoted && matches!(character, ',' | ';' | '\t' | '\n')
    });
    for cell in cells {
        let text = cell.trim_start_matches(['"', ' ', '\n']);
        let is_number = text
            .strip_prefix('-')
            .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()));
        assert!(is_number || !text.starts_with(['=', '+', '-', '@', '\t', '\r']), "{cell:?}");
    }
}

#[test]
fn each_format_looks_as_documented() {
    let sandbox = Sandbox::new();
    sandbox
        .write("rows.csv", "/表\t.c,2021-03-04 10:11:12,r1\n/longer/name,1970-01-01,\n".as_bytes());
    sandbox.run(&["build", "rows.csv", "-o", "index"]);
    let expected = [
        "path          time (UTC)           ref\n/表\\t.c       2021-03-04 10:11:12  r1\n/longer/name  1970-01-01 00:00:00\n",
        "$'/表\\t.c'\t1614852672\tr1\n/longer/name\t0\t\n",
        "path,value,ref\n$'/表\\t.c',2021-03-04T10:11:12Z,r1\n/longer/name,1970-01-01T00:00:00Z,\n",
        "{\"path\":\"/表\\t.c\",\"value\":1614852672,\"ref\":\"r1\"}\n{\"path\":\"/longer/name\",\"value\":0,\"ref\":\"\"}\n",
    ];
    for (format, expected) in FORMATS.into_iter().zip(expected) {
        assert_eq!(
            sandbox.text(&["query", "index", "/**", "--order", "desc", "--format", format]),
            expected
        );
    }
}

#[test]
fn each_shell_gets_completions() {
    let sandbox = Sandbox::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert_says(&sandbox.text(&["completions", shell]), &["explore", "label-separator"]);
    }
    #[cfg(unix)]
    {
        sandbox.write("script", sandbox.run(&["completions", "bash"]));
        let press_tab = "source ./script; COMP_WORDS=(rscas build --date-order d); COMP_CWORD=3; \
            _rscas rscas d --date-order; echo ${COMPREPLY[@]}";
        let mut bash = std::process::Command::new("bash");
        assert_eq!(
            bash.args(["-c", press_tab]).current_dir(sandbox.path("")).output().unwrap().stdout,
            b"dmy\n"
        );
    }
}
