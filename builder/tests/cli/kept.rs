//! Rows with all their columns equal what `git log` and `find` print.
#![cfg(target_os = "linux")]

use crate::git::{commit, git, import};
use crate::listings::{awkward_folder, shell};
use crate::sources::{assert_says, build, keys_of, refusal};
use crate::support::Sandbox;

fn shown(sandbox: &Sandbox) -> Vec<String> {
    let text = sandbox.text(&["query", "index", "/**", "--show", "all", "--format", "tsv"]);
    let mut rows: Vec<_> = text.lines().map(str::to_owned).collect();
    rows.sort();
    rows
}

fn logged(sandbox: &Sandbox, repository: &str, paths: &str) -> Vec<String> {
    let format = "--format=@%ct%x09%H%x09%aN%x09%s";
    let log = git(
        sandbox,
        &format!("-C {repository} log --no-renames --no-merges --name-status {format} -- {paths}"),
    );
    let (mut rows, mut commit) = (Vec::new(), "");
    for line in log.lines().filter(|line| !line.is_empty()) {
        match (line.strip_prefix('@'), line.split_once('\t')) {
            (Some(own), _) => commit = own,
            (None, Some(("A", path))) => rows.push(format!("/{path}\t{commit}\tadded")),
            (None, Some(("D", path))) => rows.push(format!("/{path}\t{commit}\tdeleted")),
            (None, other) => rows.push(format!("/{}\t{commit}\tmodified", other.unwrap().1)),
        }
    }
    rows.sort();
    rows
}

fn history() -> Sandbox {
    let sandbox = Sandbox::new();
    git(&sandbox, "init --initial-branch=main work");
    let mailmap = "M 100644 inline .mailmap\ndata <<END\nAda <a@example.org>\nEND";
    let commits = [
        commit("main", 1_000_000, &[mailmap, "+a", "+src/b", "+src/c", "+srcs/d"]),
        commit("main", 2_000_000, &["+a"])
            .replace("A <a@", "Bo <b@")
            .replace("Subject", "Two\nlines"),
        commit("main", 3_000_000, &["+a", "D src/b", "M 120000 inline src/c\ndata 1\na"]),
    ];
    import(&sandbox, "work", &commits);
    git(&sandbox, "-C work checkout -q -f");
    sandbox
}

#[test]
fn a_repositorys_rows_are_those_of_git_log_before_and_after_deepening() {
    let sandbox = history();
    git(
        &sandbox,
        &format!("clone -q --bare --depth 1 file://{} bare", sandbox.path("work").display()),
    );
    // A map in the folder where the command runs is not the repository's.
    sandbox.write(".mailmap", "Eve <a@example.org>\n");
    build(&sandbox, &["bare", "--keep", "all"]);
    assert_eq!(shown(&sandbox), logged(&sandbox, "bare", "."));
    git(&sandbox, "-C bare fetch -q --unshallow");
    sandbox.run(&["add", "index", "bare"]);
    let expected = logged(&sandbox, "work", ".");
    assert_eq!(shown(&sandbox), expected);
    assert_says(&expected.concat(), &["Ada\tSubject\tdeleted", "Bo\tTwo lines\tmodified"]);

    build(&sandbox, &["work", "--keep", "all"]);
    assert_eq!(shown(&sandbox), expected);
    sandbox.write("work/.mailmap", "Cy <a@example.org>\n");
    assert_says(&sandbox.fail(&["add", "index", "work"], 0), &[".mailmap has changed"]);
}

#[test]
fn a_partial_clone_says_that_it_lacks_the_mailmap() {
    let sandbox = history();
    git(&sandbox, "-C work config uploadpack.allowFilter true");
    git(
        &sandbox,
        &format!(
            "clone -q --bare --filter=blob:none file://{} bare",
            sandbox.path("work").display()
        ),
    );
    assert_says(&build(&sandbox, &["bare", "--keep", "all"]).1, &["lacks .mailmap"]);
    git(&sandbox, "-C bare cat-file -e HEAD:.mailmap");
    build(&sandbox, &["bare", "--keep", "all"]);
    assert_eq!(shown(&sandbox), logged(&sandbox, "work", "."));
}

#[test]
fn a_folder_in_a_work_tree_has_a_history() {
    let sandbox = history();
    assert_says(&build(&sandbox, &["work/src"]).1, &["--as git"]);
    build(&sandbox, &["work/src", "--as", "git", "--keep", "all"]);
    assert_eq!(shown(&sandbox), logged(&sandbox, "work", "src"));
    // What was read of one folder does not count as read for the whole.
    sandbox.run(&["add", "index", "work"]);
    assert_eq!(keys_of(&sandbox, &["index", "/**"]).len(), 9);

    for address in ["https://me:secret@example.org/a/b.git", "git@example.org:a/b.git"] {
        let message = refusal(&sandbox, &[address]);
        assert!(message.contains("git clone") && !message.contains("secret"), "{message}");
    }
}

#[test]
fn a_folders_rows_are_those_of_find() {
    let sandbox = awkward_folder();
    for (value, format) in [("size", r"/%P\t%s\t\t%Ts\n"), ("modified", r"/%P\t%Ts\t\t%s\n")] {
        // TSV quotes the name that has a tab.
        shell(&sandbox, &format!("rm -f odd/tab*; find . -type f -printf '{format}' | sort"));
        build(&sandbox, &["files", "--keep", "all", "--folder-value", value]);
        assert_eq!(
            shown(&sandbox).join("\n") + "\n",
            std::fs::read_to_string(sandbox.path("made")).unwrap()
        );
    }
}
