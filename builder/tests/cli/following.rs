//! `add --commit-every`: the type of an empty index, signals, and a commit that fails.

use crate::support::Sandbox;

fn with_empty_index() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("none.tsv", "path\tvalue\n");
    sandbox.run(&["build", "none.tsv", "-o", "index"]);
    sandbox
}

#[test]
fn an_empty_index_takes_the_type_that_a_plain_add_gives_it() {
    for (rows, name) in [
        ("/a\t2021-06-01\tr\n", "time"),
        ("/a\t1\tr\n/b\t2.5\tr\n", "float"),
        ("/a\t1\tr\n", "int"),
    ] {
        let (plain, followed) = (with_empty_index(), with_empty_index());
        for (sandbox, flags) in [(&plain, &[][..]), (&followed, &["--commit-every", "3600"])] {
            sandbox.write("rows.tsv", rows);
            sandbox.run(&[&["add", "index", "rows.tsv"], flags].concat());
            assert!(sandbox.text(&["info", "index", "--json"]).contains(&format!("\"{name}\"")));
        }
        assert_eq!(followed.rows("index"), plain.rows("index"));
    }
}

#[test]
fn keys_go_on_coming_after_the_commit_that_settles_the_type() {
    use std::io::Write;

    let sandbox = with_empty_index();
    let mut command = sandbox.command(&["add", "index", "-", "--commit-every", "0.01"]);
    let mut child = command.stdin(std::process::Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"/a\t2021-06-01\tr\n").unwrap();
    assert!((0..6000).any(|_| !sandbox.rows("index").is_empty()), "the row never came");
    child.stdin.as_mut().unwrap().write_all(b"/b\t2021-06-02\tr\n").unwrap();
    assert!(child.wait().unwrap().success());
    assert_eq!(sandbox.rows("index"), ["/a\t1622505600\tr", "/b\t1622592000\tr"]);
}

#[cfg(unix)]
#[test]
fn a_signal_commits_every_whole_row_that_was_read_and_no_half_one() {
    use std::io::Write;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, Stdio};

    // Ctrl-C ends the program before the pipe too.
    for (name, number, closes) in [("TERM", 15, false), ("INT", 2, true)] {
        let sandbox = with_empty_index();
        let mut command = sandbox.command(&["add", "index", "-", "--commit-every", "3600"]);
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        let mut input = child.stdin.take();
        // The half row is longer than a pipe holds, so all before it has been read.
        let rows: String = (0..5000).map(|value| format!("/a\t{value}\tr\n")).collect();
        let half = format!("/half\t1\tr\t{}", "x".repeat(2 << 20));
        let text = format!("path\tvalue\tref\tnote\n{}{half}", rows.replace('\n', "\tx\n"));
        input.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
        let kill = format!("kill -s {name} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        input.take_if(|_| closes);
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        let mut expected: Vec<_> = rows.lines().collect();
        expected.sort();
        assert_eq!(sandbox.rows("index"), expected);
        assert!(!sandbox.path("index/.rscas-lock").exists());
    }
}

#[cfg(unix)]
#[test]
fn a_commit_that_fails_ends_a_reading_that_waits_for_input() {
    use std::io::Write;
    use std::process::Stdio;
    use std::time::Duration;

    let sandbox = with_empty_index();
    let mut command = sandbox.command(&["add", "index", "-", "--commit-every", "0.01"]);
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"/a\t1\tr\n").unwrap();
    assert!((0..6000).any(|_| !sandbox.rows("index").is_empty()), "the row never came");

    // With its folder gone, the next commit fails. The input stays open and silent after this row.
    std::fs::rename(sandbox.path("index"), sandbox.path("moved")).unwrap();
    // The write fails if the command has ended already, within the commit of the first row.
    _ = input.write_all(b"/b\t2\tr\n");
    let has_ended = (0..6000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        child.try_wait().unwrap().is_some()
    });
    assert!(has_ended, "the command went on waiting for input");

    let output = child.wait_with_output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{said}");
    assert!(said.starts_with("error: index"), "{said}");
    assert_eq!(said.lines().count(), 1, "{said}");
    assert_eq!(sandbox.rows("moved"), ["/a\t1\tr"]);
}
