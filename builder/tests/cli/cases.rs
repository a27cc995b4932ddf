//! Small files as people bring them, each with the right keys or the words that must be said.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::sources::{assert_says, keys_of};
use crate::support::Sandbox;
use crate::tables::{read, refused};

/// A file under `tests/files`.
pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(name)
}

/// The keys of a table as `path=value`, with `#reference` if there is one.
#[track_caller]
pub fn brief(name: &str, content: impl AsRef<[u8]>, flags: &str) -> (String, String) {
    let (keys, messages) = read(name, content, &flags.split_whitespace().collect::<Vec<_>>());
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let keys: Vec<_> = keys
        .iter()
        .map(|(path, value, own)| format!("{}={value}#{}", text(path), text(own)))
        .collect();
    (keys.iter().map(|key| key.trim_end_matches('#')).collect::<Vec<_>>().join(" "), messages)
}

#[test]
fn each_case_gives_its_keys_or_says_why_not() {
    let cases = std::fs::read_to_string(sample("cases/cases.jsonl")).unwrap();
    assert_eq!(cases.lines().count(), 29);
    for case in cases.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let (sandbox, file) =
            (Sandbox::new(), sample("cases").join(case["file"].as_str().unwrap()));
        let pieces = case["flags"].as_str().unwrap().split('\'').enumerate();
        let flags: Vec<_> =
            pieces
                .flat_map(|(at, piece)| {
                    if at % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
                })
                .collect();
        let build = |more: &[&str]| {
            let output = sandbox
                .command(&["build", "-o", "index"])
                .arg(&file)
                .args(&flags)
                .args(more)
                .output()
                .unwrap();
            let keys = output.status.success().then(|| keys_of(&sandbox, &["index", "/**"]));
            let keys = keys.into_iter().flatten().map(|(path, value, _)| {
                (String::from_utf8(path).unwrap(), value.parse::<f64>().unwrap())
            });
            (keys.collect::<Vec<_>>(), String::from_utf8(output.stderr).unwrap())
        };
        let (mut keys, messages) = build(&[]);
        let Some(rows) = case["rows"].as_array() else {
            assert_says(&messages, &[case["says"].as_str().unwrap()]);
            continue;
        };
        let rows: Vec<_> = rows
            .iter()
            .map(|row| {
                (row[0].as_str().unwrap().to_owned(), row[1].as_str().unwrap().parse().unwrap())
            })
            .collect();
        // The flag that a message names must lead to the right keys.
        if let Some(cure) = case["or_says"].as_str().filter(|_| keys != rows) {
            assert_says(&messages, &[cure]);
            keys = build(&cure.split(' ').collect::<Vec<_>>()).0;
        }
        assert_eq!(keys, rows, "{file:?}: {messages}");
    }
}

#[test]
fn columns_are_told_by_their_names_and_cells() {
    for (table, flags, expected) in [
        ("id,path,size\n7,/a,120\n", "", "/a=120"),
        ("name,id,size\na,7,120\n", "", "/a=120"),
        ("size,name\n120,a\n", "", "/a=120"),
        ("Name,Length,FullName\na,120,d/a\n", "", "/d/a=120"),
        ("Directory,Name,Size,Owner\nd,a,120,me\n", "", "/d/a=120"),
        (
            "Exported,2024-03-05\nKey,Size,Modified,Type\na,120,2024-03-05,text/plain\n",
            "",
            "/a=120",
        ),
        (
            "Key,Size,Modified,Created\na,120,1970-01-02,1970-01-03\n",
            "--value-type time",
            "/a=86400",
        ),
        ("path,size,mtime\n/a,120,86400\n", "--value-type time", "/a=86400"),
        ("0,d/a,120\n1,d/b,7\n", "", "/d/a=120 /d/b=7"),
        ("bucket,d/a,120,2024-03-05\n", "", "/d/a=120"),
        ("2024-03-05 10:15,120,a.txt\n", "", "/a.txt=120"),
        // Nothing speaks against the first three.
        ("zip,people,town\n8001,120,Zurich\n", "", "/8001=120#Zurich"),
        ("lamp,120,img/a.jpg\n", "", "/lamp=120#img/a.jpg"),
        ("path,size,owner\n/a,120,me\n", "", "/a=120#me"),
        ("path,size,owner\n/a,120,me\n", "--keep owner", "/a=120"),
    ] {
        assert_eq!(brief("table.csv", table, flags).0, expected, "{table}");
    }
    for (table, pieces) in [
        ("file,width,height,depth\na,1,2,3\n", ["\"width\", \"height\"", "--value-column"]),
        ("from,to,size,note\na/b,c/d,2,x\n", ["\"from\", \"to\"", "--path-column"]),
        ("scans/box 7,2019,120\na,1\nb,2\n", ["line 1", "must be quoted"]),
        ("NaN,./a\n7,./b\n", ["line 1", "NaN"]),
        (",path,size\n0,/a,\n", ["line 2", "empty"]),
        ("120,a/b\n7,a/c,d\n", ["line 2", "must be quoted"]),
    ] {
        assert_says(&refused("table.csv", table, &[]), &pieces);
    }
    assert_says(&brief("ragged.tsv", "/a\t1\n/b\t2\tr\n", "").1, &["more cells", "line 2"]);
}

#[test]
fn only_a_path_that_starts_with_a_slash_keeps_its_dots_and_last_slash() {
    let table = ".\t1\n./a\t2\n.//b/./c/\t3\n.d\t4\nhttps://e/\t5\n/./f/\t6\n";
    assert_eq!(brief("paths.tsv", table, "").0, "/./f/=6 /.d=4 /a=2 /b/c=3 /https://e/=5");
    assert_eq!(brief("paths.csv", ".\\a\\b,1\n", "--label-separator \\").0, "/a/b=1");
}

#[test]
fn rows_that_collapse_and_flags_that_do_nothing_are_remarked_on() {
    let table = "path,value,colour,note\n/a,1,red,\n/a,1,blue,\n";
    assert_says(&brief("shop.csv", table, "").1, &["2 rows gave only 1 key", "\"colour\""]);
    let sandbox = Sandbox::new();
    sandbox.write("shop.csv", table);
    let messages = sandbox
        .fail(&["build", "shop.csv", "-o", "index", "--keep=colour", "--merges", "--field=x"], 0);
    assert!(!messages.contains("gave only"), "{messages}");
    assert_says(&messages, &["shop.csv: --merges, --field do not apply"]);
}
