//! `query`, `ls`, `info` and `verify`: their flags, output and exit status.

use crate::support::Sandbox;
use std::io::Read;
use std::process::Stdio;

fn sample() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(
        "keys.tsv",
        "/a/x.c\t-5\tr1\n/a/y.h\t2000\tr1\n/a/b/z.c\t3000000\tr2\n/b.c\t7\tr3\n/b.c\t7\tr3\n",
    );
    sandbox.run(&["build", "keys.tsv", "-o", "index", "--title", "A \u{1b}[2J\u{9b}title"]);
    sandbox
}

#[test]
fn flags_shape_the_answer() {
    let sandbox = sample();
    let ask = |flags: &[&str]| sandbox.text(&[&["query", "index"], flags].concat());
    assert_eq!(
        ask(&["*.c", "--order", "desc", "--limit", "2"]),
        "/a/b/z.c\t3000000\tr2\n/b.c\t7\tr3\n"
    );
    assert_eq!(
        ask(&["a/", "/b.c", "--exclude", "*.h", "--min", "-5", "--max", "1MiB", "--order", "asc"]),
        "/a/x.c\t-5\tr1\n/b.c\t7\tr3\n"
    );
    assert_eq!(
        [ask(&["/**", "--count"]), ask(&["/**", "--count", "--refs"]), ask(&["/none"])],
        ["4\n", "3\n", ""]
    );
    assert!(ask(&["/**", "--explain"]).contains("requests: 1\n"));
    assert!(
        sandbox.fail(&["query", "index", "/**", "--stats"], 0).contains("round trips: 2, nodes: ")
    );
    assert!(
        sandbox.fail(&["query", "index", "/**", "--max-bytes", "10"], 1).contains("may fetch 10")
    );
    assert_eq!(sandbox.text(&["ls", "index"]), "a/\t3\t-5\t3000000\nb.c\t1\t7\t7\n");
    assert_eq!(
        sandbox.text(&["ls", "index/index.rscas", "a", "--limit", "1"]),
        "b/\t1\t3000000\t3000000\n"
    );
}

#[test]
fn info_gives_the_figures_and_no_control_character() {
    let sandbox = sample();
    let (text, json) =
        (sandbox.text(&["info", "index"]), sandbox.text(&["info", "index", "--json"]));
    assert!(text.contains("int, from -5 to 3000000"), "{text}");
    assert!(!(text + &json).contains(['\u{1b}', '\u{9b}']));
    let info: serde_json::Value = serde_json::from_str(&json).unwrap();
    let size: u64 = std::fs::read_dir(sandbox.path("index"))
        .unwrap()
        .map(|file| file.unwrap().metadata().unwrap().len())
        .sum();
    assert_eq!([&info["keys"], &info["bytes"], &info["max"]], [4, size, 3_000_000]);
    assert_eq!(info["title"], "A \u{1b}[2J\u{9b}title");
}

#[test]
fn wrong_usage_is_2_and_a_failure_is_1() {
    let sandbox = sample();
    sandbox.fail(&["query", "index"], 2);
    assert!(sandbox.fail(&["query", "index", "/**", "--min", "soon"], 2).contains("soon"));
    sandbox.fail(&["query", "index", "/a\\"], 2);
    assert!(sandbox.fail(&["query", "absent", "/**"], 1).contains("absent: no such folder"));
    assert!(sandbox.fail(&["verify", "."], 1).contains("not an rscas index"));
    assert!(sandbox.text(&["verify", "index"]).starts_with("ok: 4 keys"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "keys.tsv",
        (0..50_000).map(|value| format!("/some/path\t{value}\tr\n")).collect::<String>(),
    );
    sandbox.run(&["build", "keys.tsv", "-o", "index"]);
    let mut child = sandbox
        .command(&["query", "index", "/**"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}
