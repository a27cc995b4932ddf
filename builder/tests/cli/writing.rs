//! `build`, `add`, `remove`, `merge` and `link`, with real processes that are at times killed.

use crate::support::Sandbox;
use std::collections::BTreeSet;
use std::io::Write;
use std::ops::Range;
use std::process::Stdio;
use std::time::{Duration, Instant};

fn table(values: Range<u32>) -> String {
    values.map(|value| format!("/d{}/f{}\t{value}\tr{value}\n", value % 7, value % 1000)).collect()
}

fn sorted(table: &str) -> Vec<String> {
    table.lines().map(str::to_owned).collect::<BTreeSet<_>>().into_iter().collect()
}

fn names(sandbox: &Sandbox, folder: &str) -> BTreeSet<std::ffi::OsString> {
    std::fs::read_dir(sandbox.path(folder)).unwrap().map(|file| file.unwrap().file_name()).collect()
}

fn with_index(values: Range<u32>) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("first.tsv", table(values));
    sandbox.run(&["build", "first.tsv", "-o", "index"]);
    sandbox
}

#[test]
fn a_bad_row_leaves_no_half_index_and_no_harmed_one() {
    let sandbox = with_index(0..10);
    sandbox.write("bad.tsv", table(10..20) + "/x\tmany\tr\n");
    let before = names(&sandbox, "index");
    for command in [
        &["build", "bad.tsv", "-o", "new/below"][..],
        &["build", "bad.tsv", "-o", "index"],
        &["add", "index", "bad.tsv"],
    ] {
        let said = sandbox.fail(command, 1);
        assert!(["bad.tsv", "line 11", "many"].iter().all(|part| said.contains(part)), "{said}");
    }
    assert!(!sandbox.path("new").exists());
    assert_eq!((names(&sandbox, "index"), sandbox.rows("index")), (before, sorted(&table(0..10))));
}

#[test]
fn a_folder_that_is_no_index_is_left_alone() {
    let sandbox = with_index(0..10);
    sandbox.write("mine/notes.txt", "keep");
    for command in [
        ["build", "first.tsv", "-o", "mine"],
        ["link", "index", "-o", "mine"],
        ["build", "first.tsv", "-o", "first.tsv"],
    ] {
        assert!(sandbox.fail(&command, 1).contains("left alone"));
    }
    sandbox.fail(&["add", "mine", "first.tsv"], 1);
    for command in [&["build", "first.tsv", "-o"][..], &["merge"], &["link", "-o", "linked"]] {
        assert!(
            sandbox.fail(&[command, &["http://127.0.0.1:1/"]].concat(), 2).contains("not a URL")
        );
    }
    assert_eq!(names(&sandbox, "mine"), ["notes.txt".into()].into());
}

#[test]
fn no_url_is_taken_for_a_folder() {
    let sandbox = with_index(0..10);
    let before = names(&sandbox, "");
    for (url, cure) in [("s3://b/x", "upload"), ("GS://b", "upload"), ("file:///x", "leave out")] {
        for command in [
            &["build", "first.tsv", "-o", url][..],
            &["link", "index", "-o", url],
            &["site", "index", "-o", url],
            &["add", url, "first.tsv"],
            &["query", url, "/**"],
        ] {
            assert!(sandbox.fail(command, 2).contains(cure), "{command:?}");
        }
    }
    assert_eq!(names(&sandbox, ""), before);
}

#[test]
fn a_write_clears_parts_that_nothing_lists_and_no_file_that_only_looks_like_one() {
    let sandbox = with_index(0..10);
    let mut kept = names(&sandbox, "index");
    sandbox.write("more.tsv", table(10..20_000));
    sandbox.run(&["build", "more.tsv", "-o", "crashed"]);
    for name in names(&sandbox, "crashed").iter().filter(|name| *name != "index.rscas") {
        let part = std::fs::read(sandbox.path("crashed").join(name)).unwrap();
        std::fs::write(sandbox.path("index").join(name), &part).unwrap();
        sandbox.write(&format!("index/{:032x}.bin", 1), part);
    }
    sandbox.write(&format!("index/{:032x}.bin", 2), "mine");
    sandbox.write(&format!("index/{:032x}.bin", 3), "");
    sandbox.write(&format!("index/{:032x}.bin/below", 4), "mine");
    kept.extend((1..=4).map(|id| format!("{id:032x}.bin").into()));
    sandbox.run(&["merge", "index"]);
    assert_eq!(names(&sandbox, "index"), kept);
}

#[test]
fn no_keys_make_an_index_that_takes_the_type_of_its_first() {
    let sandbox = with_index(0..0);
    assert_eq!(sandbox.text(&["query", "index", "/**", "--count"]), "0\n");
    assert_eq!(sandbox.text(&["ls", "index"]), "");
    sandbox.run(&["verify", "index"]);
    sandbox.run(&["merge", "index"]);
    sandbox.write("dated.tsv", "/a\t2021-06-01\tr\n");
    sandbox.run(&["add", "index", "dated.tsv"]);
    assert_eq!(sandbox.rows("index"), ["/a\t1622505600\tr"]);
    assert!(
        sandbox
            .fail(&["add", "index", "dated.tsv", "--value-type", "float"], 2)
            .contains("of type time")
    );
}

#[test]
fn adding_twice_and_merging_gives_the_parts_of_one_build() {
    let sandbox = with_index(0..20_000);
    sandbox.write("more.tsv", table(19_000..21_000));
    assert!(sandbox.fail(&["add", "index", "more.tsv"], 0).contains("Added 1,000 new keys"));
    assert!(sandbox.fail(&["add", "index", "more.tsv"], 0).contains("21,000 keys in 2 levels"));
    assert_eq!(sandbox.rows("index"), sorted(&table(0..21_000)));
    sandbox.run(&["merge", "index", "--grace", "0"]);
    sandbox.run(&["build", "first.tsv", "more.tsv", "-o", "built"]);
    assert_eq!(names(&sandbox, "index"), names(&sandbox, "built"));
    assert!(
        sandbox
            .fail(&["remove", "index", "/**", "--min", "100"], 0)
            .contains("Removed 20,900 keys")
    );
    assert_eq!(sandbox.rows("index"), sorted(&table(0..100)));
}

#[test]
fn link_refuses_overlap_and_rewrites_no_key() {
    let sandbox = with_index(0..100);
    for (name, values) in [("late", 100..200), ("overlapping", 99..200), ("empty", 0..0)] {
        sandbox.write("keys.tsv", table(values));
        sandbox.run(&["build", "keys.tsv", "-o", name]);
    }
    assert!(
        sandbox
            .fail(&["link", "overlapping", "index", "-o", "all"], 1)
            .contains("index and overlapping cannot be linked")
    );
    assert!(!sandbox.path("all").exists());
    sandbox.run(&["link", "late", "empty", "index", "-o", "all"]);
    assert_eq!(sandbox.rows("all"), sorted(&table(0..200)));
    // Only the gram index is new, in place of the two shards' own.
    let (linked, of_shards) =
        (names(&sandbox, "all"), &names(&sandbox, "index") | &names(&sandbox, "late"));
    assert_eq!(
        (linked.difference(&of_shards).count(), of_shards.difference(&linked).count()),
        (1, 2)
    );
    sandbox.run(&["link", "index", "late", "-o", "index"]);
    assert_eq!(sandbox.rows("index"), sorted(&table(0..200)));
}

#[test]
fn an_endless_pipe_commits_as_it_goes_and_its_lock_dies_with_it() {
    let sandbox = with_index(0..10);
    let mut writer = sandbox
        .command(&["add", "index", "-", "--commit-every", "0.05"])
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    for end in [20, 30] {
        writer.stdin.as_mut().unwrap().write_all(table(end - 10..end).as_bytes()).unwrap();
        let start = Instant::now();
        while sandbox.rows("index") != sorted(&table(0..end)) {
            assert!(start.elapsed() < Duration::from_secs(60), "the rows never came");
            std::thread::sleep(Duration::from_millis(20));
        }
    }
    assert!(sandbox.fail(&["merge", "index"], 1).contains("another process is writing"));
    writer.kill().unwrap();
    writer.wait().unwrap();
    sandbox.run(&["merge", "index"]);
    assert_eq!(sandbox.rows("index"), sorted(&table(0..30)));
}

#[test]
fn a_process_killed_at_any_moment_leaves_the_old_keys_or_the_new() {
    let (sandbox, rng) = (with_index(0..6000), &mut fastrand::Rng::with_seed(1));
    sandbox.write("more.tsv", table(6000..12_000));
    let commands: [(&[&str], Range<u32>); 4] = [
        (&["add", "index", "more.tsv"], 0..12_000),
        (&["build", "more.tsv", "-o", "index"], 6000..12_000),
        (&["remove", "index", "/**", "--min", "3000"], 0..3000),
        (&["merge", "index"], 0..6000),
    ];
    let (old, clean, mut killed) = (sorted(&table(0..6000)), names(&sandbox, "index"), 0);
    for (command, values) in commands {
        let (new, mut longest) = (sorted(&table(values)), None::<Duration>);
        for _ in 0..8 {
            let (start, mut child) =
                (Instant::now(), sandbox.command(command).stderr(Stdio::null()).spawn().unwrap());
            if let Some(longest) = longest {
                std::thread::sleep(longest.mul_f64(rng.f64()));
                child.kill().unwrap();
            }
            let has_ended = child.wait().unwrap().success();
            longest.get_or_insert(start.elapsed());
            killed += u32::from(!has_ended);
            sandbox.run(&["verify", "index"]);
            let rows = sandbox.rows("index");
            assert!(rows == new || rows == old && !has_ended, "{command:?}");
            sandbox.run(&["build", "first.tsv", "-o", "index", "--grace", "0"]);
            assert_eq!(names(&sandbox, "index"), clean);
        }
    }
    assert!(killed > 0);
}
