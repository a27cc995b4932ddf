//! Writing where the file system lacks something. `file_systems.c` stands in for each.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

use crate::sources::{assert_says, messages_of};
use crate::support::Sandbox;
use std::io::Write;
use std::process::{Command, Stdio};

fn with_library() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("rows", "/a\t1\tr\n");
    sandbox.write("library.c", include_str!("file_systems.c"));
    let flags = ["-shared", "-fPIC", "-o", "library.so", "library.c"];
    messages_of(Command::new("cc").args(flags).current_dir(sandbox.path("")));
    sandbox
}

fn on(sandbox: &Sandbox, quirk: &str, arguments: &str) -> Command {
    let mut command = sandbox.command(&arguments.split(' ').collect::<Vec<_>>());
    command.env("LD_PRELOAD", sandbox.path("library.so")).env(quirk, "1");
    command
}

#[track_caller]
fn failure_of(mut command: Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn every_write_does_without_folder_syncs_and_read_only_syncs() {
    for quirk in ["NO_FOLDER_SYNC", "NO_READ_ONLY_SYNC"] {
        let sandbox = with_library();
        for write in ["build rows -o a", "merge a", "link a -o b", "site b -o c"] {
            messages_of(&mut on(&sandbox, quirk, write));
        }
        assert_eq!(sandbox.rows("c"), ["/a\t1\tr"]);
    }
}

#[test]
fn a_sync_that_fails_and_a_lack_of_locks_are_errors() {
    let sandbox = with_library();
    for (quirk, words) in [("BAD_FOLDER_SYNC", "cannot sync"), ("NO_LOCKS", "has no locks")] {
        assert_says(&failure_of(on(&sandbox, quirk, "build rows -o a")), &[words]);
    }
    sandbox.run(&["build", "rows", "-o", "a"]);
}

#[test]
fn a_writer_on_another_nfs_client_is_refused() {
    let sandbox = with_library();
    sandbox.run(&["build", "rows", "-o", "a"]);
    let mut first = on(&sandbox, "NFS", "add a -").stdin(Stdio::piped()).spawn().unwrap();
    // More than a pipe holds, so it has the lock and is reading.
    first.stdin.as_mut().unwrap().write_all("/b\t2\tr\n".repeat(400_000).as_bytes()).unwrap();
    assert_says(&failure_of(on(&sandbox, "NFS", "add a rows")), &["another process is writing"]);
    assert!(first.wait().unwrap().success());
    assert_eq!(sandbox.rows("a"), ["/a\t1\tr", "/b\t2\tr"]);
}
