//! A repository's keys are those of `git log`, whatever is odd about the repository.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};

use crate::sources::{Key, assert_says, build, key, keys_of, messages_of, refusal};
use crate::support::Sandbox;

/// Names in the quoting of `git fast-import`.
const ODD_NAMES: [&str; 8] = [
    r"tab\there",
    r"line\nbreak",
    r"caf\351",
    r"caf\303\251",
    r#"\"quoted\""#,
    r"back\\slash",
    "M",
    " *[a] ",
];

#[track_caller]
fn git_with(sandbox: &Sandbox, arguments: &str, input: &[u8]) -> Vec<u8> {
    let mut command = Command::new("git");
    command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command
        .env("GIT_CONFIG_NOSYSTEM", "1")
        .current_dir(sandbox.path(""))
        .args(arguments.split(' '));
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.success(),
        "git {arguments}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    output.stdout
}

#[track_caller]
pub fn git(sandbox: &Sandbox, arguments: &str) -> String {
    String::from_utf8(git_with(sandbox, arguments, b"")).unwrap().trim_end().to_owned()
}

/// A commit for `git fast-import`, authored a day before it was committed. Each line of `changes`
/// is one of that command's, or `+` and a name to write.
pub fn commit(branch: &str, time: i64, changes: &[&str]) -> String {
    let line = |change: &&str| match change.strip_prefix('+') {
        Some(name) => format!("M 100644 inline \"{name}\"\ndata <<END\n{time}\nEND\n"),
        None => format!("{change}\n"),
    };
    format!(
        "commit refs/heads/{branch}\nauthor A <a@example.org> {} +0900\n\
         committer C <c@example.org> {time} -0500\ndata <<END\nSubject\n\ncommitter X <x> 1 +0000\nEND\n{}\n",
        time - 86_400,
        changes.iter().map(line).collect::<String>()
    )
}

pub fn import(sandbox: &Sandbox, repository: &str, commits: &[String]) {
    git_with(
        sandbox,
        &format!("-C {repository} fast-import --quiet --force"),
        commits.concat().as_bytes(),
    );
}

/// Makes `repository` with two roots, a merge, a branch, and every kind of change and name.
fn odd_repository(sandbox: &Sandbox, repository: &str, object_format: &str) {
    git(
        sandbox,
        &format!("init --initial-branch=main --object-format={object_format} {repository}"),
    );
    let names = ODD_NAMES.map(|name| format!("+{name}"));
    let submodule = format!(
        "M 160000 {} vendor/library",
        "1".repeat(if object_format == "sha1" { 40 } else { 64 })
    );
    let history = [
        commit("main", 1_600_000_000, &["+README", "+src/a.c", "+src/b.c", "+becomes-folder"]),
        commit("main", 1_600_000_100, &names.each_ref().map(String::as_str)),
        commit("main", 1_600_000_200, &["R src/a.c lib/a.c", "D src/b.c"]),
        commit("main", 1_600_000_300, &[]),
        commit("main", 1_600_000_400, &[&submodule, "D becomes-folder", "+becomes-folder/inside"]),
        commit("other-root", 1_500_000_000, &["+imported/x"]),
        commit(
            "main",
            1_600_000_500,
            &["merge refs/heads/other-root", "+imported/x", "+only-in-merge"],
        ),
        commit("unmerged", 1_600_000_600, &["from refs/heads/main", "+unmerged.txt"]),
        commit(
            "main",
            1_400_000_000,
            &["M 120000 inline README\ndata 3\nlib", "+older-than-its-parent"],
        ),
        commit(
            "main",
            99_999_999_999,
            &["+far-ahead", &submodule.replace('1', "2").replace("260000", "160000")],
        ),
    ];
    import(sandbox, repository, &history);
}

/// The keys that `git log` lists, with `flags` after the usual ones.
pub fn log(sandbox: &Sandbox, repository: &str, flags: &str) -> BTreeSet<Key> {
    let usual = "log --no-renames --no-merges --name-only -z --format=%x01%ct:%H";
    let output = git_with(sandbox, format!("-C {repository} {usual} {flags}").trim_end(), b"");
    let mut keys = BTreeSet::new();
    for record in output.split(|&byte| byte == 1).skip(1) {
        let mut fields = record.split(|&byte| byte == 0);
        let (time, id) = str::from_utf8(fields.next().unwrap()).unwrap().split_once(':').unwrap();
        let names = fields.map(|name| name.strip_prefix(b"\n").unwrap_or(name));
        keys.extend(
            names.filter(|name| !name.is_empty()).map(|name| key([b"/", name].concat(), time, id)),
        );
    }
    assert!(!keys.is_empty());
    keys
}

#[test]
fn keys_equal_the_log_in_every_kind_of_clone() {
    for object_format in ["sha1", "sha256"] {
        let sandbox = Sandbox::new();
        odd_repository(&sandbox, "project", object_format);
        let expected = log(&sandbox, "project", "");
        assert_eq!(expected.len(), 23);
        assert!(expected.iter().any(|(path, ..)| path == b"/caf\xe9"));
        let (keys, messages) = build(&sandbox, &["project"]);
        assert_eq!(keys, expected);
        assert_says(&messages, &["8 commits of 1 repository", "23 keys"]);

        git(&sandbox, "clone --bare project bare.git");
        git(&sandbox, "clone --no-checkout --no-local --depth=2 project shallow");
        git(&sandbox, "-C project worktree add --no-checkout ../linked unmerged");
        for clone in ["bare.git", "project/.git", "linked", "shallow"] {
            let (keys, messages) = build(&sandbox, &[clone]);
            assert_eq!(keys, log(&sandbox, clone, ""), "{clone}");
            assert_eq!(messages.contains("the clone is shallow"), clone == "shallow");
        }
    }
}

#[test]
fn each_flag_selects_what_the_log_does_with_its_own() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    let usual = log(&sandbox, "project", "");
    for (flags, log_flags) in [
        (&["--all-branches"][..], "--all"),
        (&["--revisions", "main~4..main~1"], "main~4..main~1"),
        (&["--revisions", "unmerged", "--revisions", "^main"], "unmerged ^main"),
        (&["--merges"], "--no-max-parents --diff-merges=first-parent"),
        (&["--author-time"], "--format=%x01%at:%H"),
    ] {
        let expected = log(&sandbox, "project", log_flags);
        assert_ne!(expected, usual);
        assert_eq!(build(&sandbox, &[&["project"], flags].concat()).0, expected, "{flags:?}");
    }
    for revision in ["nowhere", "--output=file"] {
        assert_says(
            &refusal(&sandbox, &["project", &format!("--revisions={revision}")]),
            &["no revision", revision],
        );
    }
}

/// `git log` prints no time for such a commit, so only the names can be compared with it.
#[test]
fn dates_before_1970_are_kept() {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --initial-branch=main project");
    import(&sandbox, "project", &[commit("main", 1_000_000, &["+apollo"])]);
    let text = git(&sandbox, "-C project cat-file commit main").replace("1000000", "-14182940");
    let id = git_with(
        &sandbox,
        "-C project hash-object -t commit --literally -w --stdin",
        text.as_bytes(),
    );
    let id = str::from_utf8(&id).unwrap().trim_end();
    git(&sandbox, &format!("-C project update-ref refs/heads/main {id}"));
    assert!(
        log(&sandbox, "project", "")
            .iter()
            .all(|(path, _, commit)| path == b"/apollo" && commit == id.as_bytes())
    );
    let expected = BTreeSet::from([key("/apollo", -14_182_940, id)]);
    assert_eq!(build(&sandbox, &["project"]).0, expected);
    assert_eq!(
        keys_of(&sandbox, &["index", "/**", "--min=1969-07-20", "--max=1969-07-20"]),
        expected
    );
}

#[test]
fn a_history_of_many_batches_equals_the_log() {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --bare --initial-branch=main long");
    let change = |n: i64| {
        commit("main", 1_600_000_000 + n / 3, &[&format!("+d{}/f{}", n % 7, n % 13), "+log"])
    };
    import(&sandbox, "long", &(0..3500).map(change).collect::<Vec<_>>());
    assert_eq!(build(&sandbox, &["long"]).0, log(&sandbox, "long", ""));
}

#[test]
fn configuration_changes_nothing_and_starts_no_program() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    git(&sandbox, "init unrelated");
    let expected = log(&sandbox, "project", "");
    let trap = format!("touch {}", sandbox.path("ran").display());
    let settings = format!(
        "[diff]\nrenames = copies\nignoreSubmodules = all\nrelative = true\norderFile = missing\nexternal = {trap}\n\
         [log]\nshowRoot = false\nshowSignature = true\n[color]\nui = always\n\
         [i18n]\nlogOutputEncoding = UTF-16\n[core]\nabbrev = 5\nfsmonitor = {trap}\npager = {trap}\n"
    );
    sandbox.write(".gitconfig", settings.as_bytes());
    let own = std::fs::read_to_string(sandbox.path("project/.git/config")).unwrap();
    sandbox.write("project/.git/config", (own + &settings).as_bytes());

    let mut command = sandbox.command(&["build", "project", "-o", "index"]);
    command.env("HOME", sandbox.path("")).env("GIT_CONFIG_GLOBAL", sandbox.path(".gitconfig"));
    messages_of(
        command
            .env("GIT_DIR", sandbox.path("unrelated/.git"))
            .env("GIT_OBJECT_DIRECTORY", "nowhere"),
    );
    assert_eq!(keys_of(&sandbox, &["index", "/**"]), expected);
    assert!(!sandbox.path("ran").exists());
}

#[test]
fn a_home_path_in_the_configuration_stops_nothing() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    let expected = log(&sandbox, "project", "");
    let own = std::fs::read_to_string(sandbox.path("project/.git/config")).unwrap();
    let settings = "[core]\nexcludesFile = ~/a\nhooksPath = ~/b\nattributesFile = ~/c\n\
                    [include]\npath = ~/d\n[includeIf \"gitdir:~/e/\"]\npath = ~/f\n";
    sandbox.write("project/.git/config", own + settings);
    assert_eq!(build(&sandbox, &["project"]).0, expected);
}

#[test]
fn many_repositories_share_an_index() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "one", "sha1");
    odd_repository(&sandbox, "two.git", "sha256");
    let [one, two] = ["one", "two.git"].map(|repository| log(&sandbox, repository, ""));
    assert_eq!(build(&sandbox, &["one", "two.git"]).0, &one | &two);

    let under = |name: &str, keys: BTreeSet<Key>| -> BTreeSet<Key> {
        keys.into_iter()
            .map(|(path, time, id)| ([name.as_bytes(), &path].concat(), time, id))
            .collect()
    };
    assert_eq!(
        build(&sandbox, &["one", "two.git/", "--under-name"]).0,
        &under("/one", one) | &under("/two", two)
    );
}

#[test]
fn references_link_to_the_remote_without_its_credentials() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    git(
        &sandbox,
        "-C project remote add origin https://someone:hunter2@github.com/owner/project.git",
    );
    let (_, messages) = build(&sandbox, &["project"]);
    let info = sandbox.text(&["info", "index", "--json"]);
    assert_says(&info, &["\"https://github.com/owner/project/commit/{ref}\""]);
    assert!(!(info + &messages).contains("hunter2"));

    git(&sandbox, "-C project remote set-url origin git@github.com:owner/fork.git");
    let messages = messages_of(&mut sandbox.command(&["add", "index", "project"]));
    assert_says(&messages, &["link to https://github.com/owner/project/", "--link-template"]);

    build(&sandbox, &["project", "--link-template", "https://example.org/c/{ref}"]);
    assert_says(&sandbox.text(&["info", "index", "--json"]), &["\"https://example.org/c/{ref}\""]);
    for template in ["javascript:alert('{ref}')", "https://someone:hunter2@example.org/{ref}"] {
        sandbox.fail(&["build", "project", "-o", "index", "--link-template", template], 2);
    }
}

#[test]
fn an_empty_repository_is_noted_and_a_damaged_one_refused() {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --initial-branch=main project");
    let (keys, messages) = build(&sandbox, &["project"]);
    assert!(keys.is_empty());
    assert_says(&messages, &["no commits", "--as folder"]);

    import(
        &sandbox,
        "project",
        &[commit("main", 1_000_000, &["+a/b"]), commit("main", 1_000_001, &["+a/c"])],
    );
    let tree = git(&sandbox, "-C project rev-parse main~1:a");
    std::fs::remove_file(sandbox.path(&format!(
        "project/.git/objects/{}/{}",
        &tree[..2],
        &tree[2..]
    )))
    .unwrap();
    assert_says(
        &refusal(&sandbox, &["project", "--skip-bad-rows"]),
        &["project", "git failed", &tree],
    );
}

#[test]
fn add_reads_only_new_commits_and_copes_with_rewritten_history() {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --bare --initial-branch=main project");
    let grow = |from: Option<&str>, times: std::ops::Range<i64>| {
        let start = from.map(|from| {
            format!(
                "reset refs/heads/main\nfrom {}\n",
                git(&sandbox, &format!("-C project rev-parse {from}"))
            )
        });
        let commits = times.map(|n| commit("main", 1_600_000_000 + n, &[&format!("+f{}", n % 5)]));
        import(&sandbox, "project", &start.into_iter().chain(commits).collect::<Vec<_>>());
    };
    let forget_old_commits = || git(&sandbox, "-C project gc --quiet --prune=now");
    grow(None, 0..40);
    let (mut expected, _) = build(&sandbox, &["project"]);
    let mut assert_adds = |source: &str, commits: &str| {
        let messages = messages_of(&mut sandbox.command(&["add", "index", source]));
        assert_says(&messages, &[&format!(" {commits} of 1 repository")]);
        expected.extend(log(&sandbox, source, ""));
        assert_eq!(keys_of(&sandbox, &["index", "/**"]), expected);
        assert_eq!(
            sandbox.text(&["query", "index", "/**", "--count"]),
            format!("{}\n", expected.len())
        );
    };
    assert_adds("project", "0 commits");
    grow(Some("main"), 40..43);
    assert_adds("project", "3 commits");
    git(&sandbox, "clone --bare project elsewhere");
    assert_adds("elsewhere", "0 commits");

    grow(Some("main~2"), 50..51);
    assert_adds("project", "1 commit");
    // The old tips are gone, so reading goes back to the eighth newest of the first 40 commits.
    grow(Some("main~5"), 60..62);
    forget_old_commits();
    assert_adds("project", "6 commits");
    git(&sandbox, "-C project update-ref -d refs/heads/main");
    grow(None, 70..74);
    forget_old_commits();
    assert_adds("project", "4 commits");
}

#[test]
fn add_does_not_bring_back_what_was_removed() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    let (mut expected, _) = build(&sandbox, &["project"]);
    sandbox.run(&["remove", "index", "/README"]);
    sandbox.run(&["add", "index", "project"]);
    expected.retain(|(path, ..)| path != b"/README");
    assert_eq!(keys_of(&sandbox, &["index", "/**"]), expected);
}

#[test]
fn add_reads_what_a_range_or_a_shallow_clone_left_out() {
    let sandbox = Sandbox::new();
    odd_repository(&sandbox, "project", "sha1");
    build(&sandbox, &["project", "--revisions", "main~1..main"]);
    sandbox.run(&["add", "index", "project"]);
    assert_eq!(keys_of(&sandbox, &["index", "/**"]), log(&sandbox, "project", ""));

    git(&sandbox, "clone --bare --no-local --depth=1 project shallow");
    build(&sandbox, &["shallow"]);
    git(&sandbox, "-C shallow fetch --unshallow");
    sandbox.run(&["add", "index", "shallow"]);
    assert_eq!(keys_of(&sandbox, &["index", "/**"]), log(&sandbox, "project", ""));
}
