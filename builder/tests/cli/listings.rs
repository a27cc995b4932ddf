//! What `du`, `find` and `ls` print of a folder gives the keys of that folder.
#![cfg(target_os = "linux")]

use std::collections::BTreeSet;
use std::process::Command;
use std::time::{Duration, UNIX_EPOCH};

use crate::cases::brief;
use crate::sources::{Key, assert_says, build};
use crate::support::Sandbox;
use crate::tables::refused;

const NAMES: [&str; 12] = [
    "plain.txt",
    "2024 budget.xls",
    "-dash",
    "docs/annual  report.pdf",
    "docs/ lead",
    "docs/trail ",
    "docs/a,1;2|3",
    "odd/\"quoted\" x",
    "odd/back\\slash",
    "odd/tab\there",
    "odd/café 表",
    "odd/$'x'",
];

/// Makes the folder `files`, with awkward names, a long one, a symbolic link and a hard one.
pub fn awkward_folder() -> Sandbox {
    let (sandbox, long) = (Sandbox::new(), format!("{0}/{0}", "long".repeat(40)));
    for (at, name) in NAMES.into_iter().chain([&long[..]]).enumerate() {
        let name = format!("files/{name}");
        sandbox.write(&name, vec![b'x'; at * 777]);
        let time = UNIX_EPOCH + Duration::from_secs(1_700_000_001 + 999_998 * at as u64);
        std::fs::File::open(sandbox.path(&name)).unwrap().set_modified(time).unwrap();
    }
    shell(&sandbox, "ln -s plain.txt link; ln ./-dash hard");
    sandbox
}

/// Runs a script in `files`, and writes what it prints to `made`.
#[track_caller]
pub fn shell(sandbox: &Sandbox, script: &str) {
    let mut command = Command::new("sh");
    command.args(["-ec", script]).current_dir(sandbox.path("files"));
    let output = command.env("LC_ALL", "C").env("TZ", "UTC").output().unwrap();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    sandbox.write("made", output.stdout);
}

#[track_caller]
pub fn assert_same_as_folder(sandbox: &Sandbox, scripts: &[&str], flags: &[&str]) {
    let expected: BTreeSet<Key> = build(sandbox, &[&["files"], flags].concat()).0;
    assert!(expected.len() > NAMES.len());
    for script in scripts {
        shell(sandbox, script);
        let (keys, messages) = build(sandbox, &[&["made"], flags].concat());
        assert_eq!(keys, expected, "{script}: {messages}");
    }
}

#[test]
fn listings_of_sizes_and_times_give_the_folders_keys() {
    let sandbox = awkward_folder();
    let sizes = [
        "find . -type f -exec du -bl {} +",
        "find . -type f -exec du -bl --time {} +",
        r"find . -type f -printf '%s %p\n'",
        r"find . -type f -printf '%10s %P\n'",
        r"find . -type f -printf '%-10s %p\n'",
        r"find . -type f -printf '%p %s\n'",
        r"find . -type f -printf '%T+ %s %P\n'",
        r"find . -type f -printf '%y %s u%u %p\n'",
        "find . -ls",
        "ls -laR",
        "tar --hard-dereference -cf - . | tar -tvf -",
    ];
    assert_same_as_folder(&sandbox, &sizes, &[]);
    let times = [
        "find . -type f -exec du -bl --time --time-style=full-iso {} +",
        r"find . -type f -printf '%T@ %p\n'",
        r"find . -type f -printf '%s %t %p\n'",
        "ls -lR --full-time",
    ];
    assert_same_as_folder(&sandbox, &times, &["--value-type", "time"]);

    sandbox.write("files/line\nbreak\r", "x");
    let ended_by_nul = ["find . -type f -exec du -0bl {} +", r"find . -type f -printf '%s %P\0'"];
    assert_same_as_folder(&sandbox, &ended_by_nul, &[]);
}

#[test]
fn du_has_rows_for_folders_too_and_that_is_said() {
    let sandbox = awkward_folder();
    shell(&sandbox, "rm link; du -abl");
    let (mut keys, messages) = build(&sandbox, &["made"]);
    assert_says(&messages, &["counts their contents twice"]);
    keys.retain(|(path, ..)| {
        !sandbox.path(&format!("files{}", String::from_utf8_lossy(path))).is_dir()
    });
    assert_eq!(keys, build(&sandbox, &["files"]).0);
}

#[test]
fn listings_of_buckets_and_trees_give_their_files() {
    let aws = "                           PRE my 2024 dir/\n2024-03-05 10:15:00    1.5 KiB a b\n\
               2024-03-05 10:15:00  120 Bytes 7 c\n\nTotal Objects: 2\n   Total Size: 1.6 KiB\n";
    let tree = r#"[{"type":"directory","name":".","size":9,"contents":[{"type":"file","name":"a b","size":1536},
        {"type":"link","name":"l","target":"a b","size":3},{"type":"file","name":"7 c","size":120}]},{"type":"report","files":3}]"#;
    let xml = r#"<?xml version="1.0"?><tree><directory name="."><file name="a b" size="1536"></file>
        <file name="7 c" size="120"/></directory><report><files>2</files></report></tree>"#;
    let ncdu = r#"[1,2,{"progname":"ncdu"},[{"name":"/"},[{"name":"empty"}],{"name":"a b","asize":1536},
        {"name":"l","asize":3,"notreg":true},{"name":"7 c","asize":120}]]"#;
    let rclone = "     1536 2024-03-05 10:15:00.000000000 a b\n      120 2024-03-05 10:15:00.000000000 7 c\n";
    let json =
        r#"[{"Path":"a b","Name":"a b","Size":1536},{"Path":"7 c","Name":"7 c","Size":120}]"#;
    for listing in
        [aws, tree, xml, ncdu, rclone, json, "1,5K a b\n120 7 c\n", "1,5K\ta b\n120\t7 c\n"]
    {
        assert_eq!(brief("listing", listing, "").0, "/7 c=120 /a b=1536", "{listing}");
    }
    assert_eq!(
        brief("listing", "120 2024 a\n7 2025 b\n", "--path-column 2").0,
        "/2024 a=120 /2025 b=7"
    );
    for (listing, cure) in [
        ("120 2024 a\n7 2025 b\n", "--value-column"),
        ("./a\n./b\n", "-printf"),
        (".\n├── a\n└── b\n", "tree -Js"),
        (&tree.replace("size", "other"), "tree -s"),
    ] {
        assert_says(&refused("listing", listing, &[]), &[cure]);
    }
}
