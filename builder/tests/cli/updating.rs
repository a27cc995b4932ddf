//! Removals hold, excluded paths never enter, and `--sync` drops only what it should.

use std::collections::BTreeSet;

use crate::git::{commit, git, import, log};
use crate::sources::{assert_says, build, key, keys_of};
use crate::support::Sandbox;

const ID: &str = "1a3e64c6c4a623626ff0687008732a8e007e2a1c";

/// The messages of a command that must succeed. Its arguments hold no spaces.
#[track_caller]
pub fn rscas(sandbox: &Sandbox, line: &str) -> String {
    refused(sandbox, line, 0)
}

#[track_caller]
fn refused(sandbox: &Sandbox, line: &str, status: i32) -> String {
    sandbox.fail(&line.split_whitespace().collect::<Vec<_>>(), status)
}

#[track_caller]
fn paths(sandbox: &Sandbox, index: &str) -> String {
    let rows = sandbox.rows(index);
    rows.iter().map(|row| row.split('\t').next().unwrap()).collect::<Vec<_>>().join(" ")
}

fn table(sandbox: &Sandbox, name: &str, rows: impl IntoIterator<Item = String>) {
    let rows: String = rows.into_iter().map(|row| row.replace(' ', "\t") + "\n").collect();
    sandbox.write(name, format!("path\tvalue\tref\n{rows}"));
}

fn files(sandbox: &Sandbox, index: &str) -> BTreeSet<Vec<u8>> {
    let entries = std::fs::read_dir(sandbox.path(index)).unwrap();
    entries.map(|entry| std::fs::read(entry.unwrap().path()).unwrap()).collect()
}

#[test]
fn a_removal_holds_however_the_history_is_read_again() {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --bare --initial-branch=main project");
    let branch =
        |n: i64| commit(&format!("b{n}"), 2_000_000 + n, &["from refs/heads/main", "+secret"]);
    let history = [commit("main", 1_000_000, &["+base", "+secret"])].into_iter();
    import(&sandbox, "project", &history.chain((0..14).map(branch)).collect::<Vec<_>>());
    git(&sandbox, "init --bare --initial-branch=main other/project");
    import(&sandbox, "other/project", &[commit("main", 1_500_000, &["+other"])]);
    for layout in ["", "--abbrev 7", "--format-version 1"] {
        rscas(&sandbox, &format!("build project --all-branches -o index {layout}"));
        let whole = sandbox.rows("index");
        assert_says(&rscas(&sandbox, "remove index secret --dry-run"), &["Would remove 15 keys"]);
        assert_eq!(sandbox.rows("index"), whole);
        rscas(&sandbox, "remove index secret");
        for line in [
            "add index other/project",
            "add index project --all-branches",
            "add index project --all-branches --merges --commit-every 1",
            "merge index",
            "add index project --revisions b1~1..b1",
            "link index -o linked",
            "upgrade linked",
            "site linked -o site",
        ] {
            rscas(&sandbox, line);
            assert_eq!(paths(&sandbox, "index"), "/base /other", "{layout}: {line}");
        }
        for index in ["index", "linked", "site"] {
            let said = rscas(&sandbox, &format!("add {index} project --all-branches --sync"));
            assert_says(&said, &["held back 15 removed keys", "--restore", "dropped 1 key"]);
            assert_eq!(paths(&sandbox, index), "/base");
            rscas(&sandbox, &format!("verify {index}"));
            rscas(&sandbox, &format!("add {index} project --all-branches --restore"));
            assert_eq!(sandbox.rows(index), whole);
            assert_says(&sandbox.text(&["info", index, "--json"]), &["\"removed\":0"]);
            std::fs::remove_dir_all(sandbox.path(index)).unwrap();
        }
    }
}

#[test]
fn other_removed_keys_come_back_with_a_plain_add_alone() {
    let sandbox = Sandbox::new();
    table(&sandbox, "t.tsv", [format!("/commit 5 rev:{ID}"), "/row 6 r".into()]);
    for add in ["add index t.tsv", "add index t.tsv --commit-every 1"] {
        rscas(&sandbox, "build t.tsv --value-type time -o index");
        rscas(&sandbox, "remove index /**");
        assert_says(&rscas(&sandbox, "add index t.tsv --sync"), &["held back 2 removed keys"]);
        let said = rscas(&sandbox, add);
        assert_says(&said, &["held back 1 removed key", "brought back 1 removed key", "--exclude"]);
        assert_eq!(paths(&sandbox, "index"), "/row");
        assert_says(&sandbox.text(&["info", "index", "--json"]), &["\"removed\":1"]);
    }
    let said = rscas(&sandbox, "build t.tsv -o index");
    assert_says(&said, &["remembered 1 key as removed"]);

    rscas(&sandbox, "remove index /**");
    table(&sandbox, "floats.tsv", ["/row 6.0 r".into(), "/new 0.5 r".into()]);
    rscas(&sandbox, "add index floats.tsv --sync");
    assert_eq!(paths(&sandbox, "index"), "/new");
}

#[test]
fn many_removals_spill_stay_out_of_the_entry_file_and_are_verified() {
    let sandbox = Sandbox::new();
    table(&sandbox, "t.tsv", (0..30_000).map(|n| format!("/secret/{n} {n} {ID}")));
    rscas(&sandbox, "build t.tsv --value-type time --compact -o index");
    rscas(&sandbox, "remove index secret/ --memory 1MiB");
    assert!(sandbox.path("index/index.rscas").metadata().unwrap().len() < 200);
    assert!(files(&sandbox, "index").iter().all(|file| !file.windows(6).any(|w| w == b"secret")));
    assert_says(&rscas(&sandbox, "add index t.tsv --memory 1MiB"), &["held back 30,000"]);
    table(&sandbox, "new.tsv", [format!("/secret/7 7 {ID}"), format!("/secret/7 8 {ID}")]);
    rscas(&sandbox, "add index new.tsv");
    assert_eq!(sandbox.rows("index"), [format!("/secret/7\t8\t{ID}")]);

    let parts =
        std::fs::read_dir(sandbox.path("index")).unwrap().map(|entry| entry.unwrap().path());
    let largest = parts.max_by_key(|path| path.metadata().unwrap().len()).unwrap();
    let mut bytes = std::fs::read(&largest).unwrap();
    bytes[100_000] ^= 1;
    std::fs::write(largest, bytes).unwrap();
    for line in ["verify index", "add index t.tsv", "site index -o site"] {
        assert_says(&refused(&sandbox, line, 1), &["checksum"]);
    }
}

#[test]
fn format_1_loses_no_removal_in_silence() {
    let sandbox = Sandbox::new();
    table(&sandbox, "t.tsv", (0..3300).map(|n| format!("/{n} {n} {ID}")));
    let build = "build t.tsv --format-version 1 --part-size 128KiB -o index";
    rscas(&sandbox, &format!("{build} --value-type time"));
    rscas(&sandbox, "remove index /** --max +3173");
    // A released script may remove any number, and is told when format 1 is full.
    assert_says(
        &rscas(&sandbox, "remove index /3299"),
        &["no room", "may bring some back", "Removed 1 key"],
    );
    rscas(&sandbox, "upgrade index");
    rscas(&sandbox, "remove index /3174");
    assert_says(&rscas(&sandbox, "add index t.tsv"), &["held back 3,175", "Added 1 new key"]);

    // With integers they are no history's, and `remove` then `add` refreshes them at any size.
    rscas(&sandbox, build);
    assert_says(&rscas(&sandbox, "remove index /**"), &["no room", "rscas upgrade"]);
    assert_says(&refused(&sandbox, "add index t.tsv --sync", 1), &["--restore"]);
    assert_says(&rscas(&sandbox, "add index t.tsv"), &["Added 3,300"]);
    rscas(&sandbox, "add index t.tsv --sync --restore");
    rscas(&sandbox, "add index t.tsv --sync");
}

#[test]
fn link_keeps_the_removals_and_patterns_of_an_emptied_shard() {
    let sandbox = Sandbox::new();
    table(&sandbox, "a.tsv", [format!("/secret 1 {ID}"), format!("/a.key 2 {ID}")]);
    table(&sandbox, "b.tsv", [format!("/b 3 {ID}")]);
    rscas(&sandbox, "build a.tsv --value-type time -o a --exclude *.key");
    rscas(&sandbox, "build b.tsv --value-type time -o b --format-version 1");
    rscas(&sandbox, "remove a secret");
    rscas(&sandbox, "link a b -o index");
    rscas(&sandbox, "add index a.tsv");
    assert_eq!(paths(&sandbox, "index"), "/b");

    rscas(&sandbox, "add b a.tsv");
    assert_says(&refused(&sandbox, "link a b -o again", 1), &["\"/secret\"", "removed"]);
}

#[test]
fn excluded_paths_never_enter() {
    let sandbox = Sandbox::new();
    for name in ["d/a.c", "d/a.log", "d/keys/id", "d/deep/.env"] {
        sandbox.write(name, "1");
    }
    for format in [1, 2] {
        let build = format!("build d --format-version {format}");
        let said =
            rscas(&sandbox, &format!("{build} -o index{format} --exclude .env --exclude keys/"));
        assert_says(&said, &["excluded 2 rows"]);
        rscas(&sandbox, &format!("{build} -o same{format} --exclude keys/ --exclude .env"));
        let index = &format!("index{format}");
        assert_eq!(files(&sandbox, index), files(&sandbox, &format!("same{format}")));
        for flags in ["", "--restore", "--sync", "--commit-every 1"] {
            rscas(&sandbox, &format!("add {index} d {flags}"));
            assert_eq!(paths(&sandbox, index), "/a.c /a.log");
        }
        let said = rscas(&sandbox, &format!("add {index} d --exclude *.log"));
        assert_says(&said, &["matches 1 key", "rscas remove"]);
        assert_eq!(paths(&sandbox, index), "/a.c /a.log");
        rscas(&sandbox, &format!("add {index} d --sync"));
        assert_eq!(paths(&sandbox, index), "/a.c");
    }
    refused(&sandbox, "explore index2 --no-open --exclude a.c", 2);
    assert_says(&refused(&sandbox, "build d -o bad --exclude a\\", 2), &["pattern"]);
    assert_says(
        &refused(&sandbox, &format!("add index2 d --exclude {}", "a".repeat(8192)), 2),
        &["limit"],
    );
}

#[test]
fn sync_follows_a_folder_and_a_plain_add_mentions_it() {
    let sandbox = Sandbox::new();
    for name in ["d/{gr,own}", "d/gone", "e/other"] {
        sandbox.write(name, "1");
    }
    build(&sandbox, &["d"]);
    assert!(!rscas(&sandbox, "add index d").contains("--sync"));
    assert!(!rscas(&sandbox, "add index e").contains("--sync"));
    sandbox.write("d/{gr,own}", "123");
    std::fs::remove_file(sandbox.path("d/gone")).unwrap();
    assert_says(&rscas(&sandbox, "add index d"), &["--sync"]);
    assert_says(&rscas(&sandbox, "add index d --sync"), &["dropped 3 keys"]);
    assert_eq!(keys_of(&sandbox, &["index", "/**"]), [key("/{gr,own}", 3, "")].into());
    sandbox.write("d/gone", "1");
    rscas(&sandbox, "add index d --sync");
    assert_eq!(paths(&sandbox, "index"), "/gone /{gr,own}");
}

#[test]
fn sync_drops_nothing_after_a_partial_reading_unless_forced() {
    let sandbox = Sandbox::new();
    table(&sandbox, "t.tsv", ["/a 1 r".into(), "/b 2 r".into()]);
    build(&sandbox, &["t.tsv"]);
    table(&sandbox, "t.tsv", ["/a 1 r".into(), "/b two r".into(), "/c 3 r".into()]);
    let said = refused(&sandbox, "add index t.tsv --sync --skip-bad-rows", 1);
    assert_says(&said, &["line 3", "would drop 1 key", "--force"]);
    assert_eq!(paths(&sandbox, "index"), "/a /b");
    rscas(&sandbox, "add index t.tsv --sync --skip-bad-rows --force");
    assert_eq!(paths(&sandbox, "index"), "/a /c");
}

fn four_commits(sandbox: &Sandbox) {
    git(sandbox, "init --bare --initial-branch=main project");
    let changes: [&[&str]; 4] = [&["+a", "+z"], &["+b"], &["+c", "D z"], &["+d"]];
    let history: Vec<_> =
        (1_000_000..).zip(changes).map(|(n, own)| commit("main", n, own)).collect();
    import(sandbox, "project", &history);
}

#[test]
fn deepening_drops_the_false_keys_and_no_others() {
    for flags in ["", "--commit-every 1", "--merges", "--revisions main~1..main"] {
        let sandbox = Sandbox::new();
        four_commits(&sandbox);
        git(&sandbox, "clone --bare --no-local --depth=2 project clone");
        let (prefixed, _) = build(&sandbox, &["clone", "--prefix", "p"]);
        let id = git(&sandbox, "-C clone rev-parse main~1");
        table(&sandbox, "t.tsv", [format!("/from-a-table 1000002 {id}")]);
        rscas(&sandbox, "add index clone t.tsv");
        git(&sandbox, "-C clone fetch --unshallow");
        let said = rscas(&sandbox, &format!("add index clone {flags}"));
        assert_says(&said, &["dropped 2 false keys"]);
        rscas(&sandbox, "add index clone");
        let mut expected = &prefixed | &log(&sandbox, "project", "");
        let time = prefixed.first().unwrap().1.clone();
        expected.insert(key("/from-a-table", time, id));
        assert_eq!(keys_of(&sandbox, &["index", "/**"]), expected, "{flags}");
    }
}

#[test]
fn grafts_and_replacements_are_followed_as_they_come_and_go() {
    let sandbox = Sandbox::new();
    four_commits(&sandbox);
    let [second, third] = [2, 1].map(|n| git(&sandbox, &format!("-C project rev-parse main~{n}")));
    let (written, _) = build(&sandbox, &["project"]);
    let assert_follows = |changed: &str| {
        let now = log(&sandbox, "project", "");
        let is_hidden = |id: &[u8]| now.iter().all(|key| key.2 != id);
        // Commits that are out of reach stay, as after any rewrite.
        let hidden = written.iter().filter(|key| is_hidden(&key.2)).cloned().collect();
        rscas(&sandbox, "add index project");
        assert_eq!(keys_of(&sandbox, &["index", "/**"]), &now | &hidden, "{changed}");
    };
    sandbox.write("project/info/grafts", format!("{third}\n"));
    assert_follows("a graft");
    std::fs::remove_file(sandbox.path("project/info/grafts")).unwrap();
    assert_follows("no graft");
    import(&sandbox, "project", &[commit("stand-in", 500_000, &["+x", "+c"])]);
    git(&sandbox, &format!("-C project replace {second} stand-in"));
    assert_follows("a replacement");
    git(&sandbox, &format!("-C project replace -d {second}"));
    assert_follows("no replacement");
}
