//! Words, case and abbreviated ids, and the two formats.

use crate::support::Sandbox;

const ID: &str = "1a3e64c6c4a623626ff0687008732a8e007e2a1c";

fn with_table() -> Sandbox {
    let sandbox = Sandbox::new();
    let paths = ["/USB/Serial.c", "/usb/README", "/docs/readme.md", "/ΟΔΟΣ/[id]*.md"];
    let rows: String =
        paths.iter().zip(1..).map(|(path, value)| format!("{path}\t{value}\t{ID}\n")).collect();
    sandbox.write("keys.tsv", rows);
    sandbox
}

fn format_of(sandbox: &Sandbox, index: &str) -> u64 {
    let info: serde_json::Value =
        serde_json::from_slice(&sandbox.run(&["info", index, "--json"])).unwrap();
    info["format"].as_u64().unwrap()
}

#[test]
fn words_and_case_find_and_remove_in_both_formats() {
    for format in ["1", "2"] {
        let sandbox = with_table();
        sandbox.run(&["build", "keys.tsv", "-o", "index", "--format-version", format]);
        let count = |flags: &[&str]| {
            String::from_utf8(sandbox.run(&[&["query", "index", "--count"], flags].concat()))
                .unwrap()
        };
        for (flags, expected) in [
            (&["readme*"][..], 1),
            (&["readme*", "-i"], 2),
            (&["/**", "--ignore-case", "--exclude", "usb/"], 2),
            (&["--words", " serial\tusb "], 1),
            (&["--words", "usb", "--words", "READ"], 1),
            (&["*.md", "--words", "οδος ]*"], 1),
            (&["--words", ""], 4),
        ] {
            assert_eq!(count(flags), format!("{expected}\n"), "{flags:?}");
        }
        assert!(sandbox.fail(&["query", "index"], 2).contains("PATTERN"));
        assert!(
            sandbox.fail(&["query", "index", "--words", &"a ".repeat(33)], 2).contains("32 words")
        );
        assert!(sandbox.fail(&["remove", "index", "--words", " "], 2).contains("every key"));
        sandbox.run(&["remove", "index", "--words", "usb"]);
        assert_eq!(
            (count(&["/**"]), format_of(&sandbox, "index").to_string()),
            ("2\n".into(), format.into())
        );
    }
}

#[test]
fn an_index_that_abbreviates_does_so_for_every_later_key() {
    let sandbox = with_table();
    sandbox.run(&["build", "keys.tsv", "-o", "index", "--abbrev", "12"]);
    sandbox.write("short.tsv", sandbox.run(&["query", "index", "/**"]));
    for flags in [&["keys.tsv"][..], &["short.tsv"], &["keys.tsv", "--commit-every", "9"]] {
        assert!(sandbox.fail(&[&["add", "index"], flags].concat(), 0).contains("Added 0 new keys"));
    }
    assert_eq!(
        sandbox.run(&["query", "index", "/**", "--refs"]),
        format!("{}\n", &ID[..12]).as_bytes()
    );

    sandbox.write("late.tsv", "/a\t9\tr\n");
    sandbox.run(&["build", "late.tsv", "-o", "whole"]);
    assert!(sandbox.fail(&["link", "index", "whole", "-o", "both"], 1).contains("digits"));
    for flags in [
        &["--abbrev", "3"][..],
        &["--abbrev", "12", "--format-version", "1"],
        &["--format-version", "3"],
    ] {
        sandbox.fail(&[&["build", "keys.tsv", "-o", "refused"], flags].concat(), 2);
    }
}

#[test]
fn a_link_keeps_to_the_oldest_format_and_an_upgrade_equals_a_build() {
    let sandbox = with_table();
    sandbox.write("late.tsv", "/a\t9\tr\n");
    sandbox.run(&["build", "keys.tsv", "-o", "old", "--format-version", "1"]);
    sandbox.run(&["build", "late.tsv", "-o", "new"]);
    assert!(sandbox.fail(&["link", "old", "new", "-o", "both"], 0).contains("rscas upgrade"));
    assert_eq!(format_of(&sandbox, "both"), 1);
    sandbox.run(&["upgrade", "both"]);
    sandbox.run(&["build", "keys.tsv", "late.tsv", "-o", "built"]);
    let entry = |index: &str| std::fs::read(sandbox.path(index).join("index.rscas")).unwrap();
    assert_eq!((format_of(&sandbox, "both"), entry("both")), (2, entry("built")));
    assert!(sandbox.fail(&["upgrade", "both"], 0).contains("already"));
}
