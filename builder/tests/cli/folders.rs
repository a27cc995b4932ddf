//! A folder's keys are its regular files.

use std::fs::{self, File};
use std::time::{Duration, UNIX_EPOCH};

use crate::sources::{assert_says, build, key};
use crate::support::Sandbox;

fn with_files(files: &[(&str, usize)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, size) in files {
        fs::create_dir_all(sandbox.path(name).parent().unwrap()).unwrap();
        fs::write(sandbox.path(name), vec![b'x'; *size]).unwrap();
    }
    sandbox
}

#[test]
fn each_file_is_a_key_by_size_or_by_time() {
    let sandbox = with_files(&[("photos/2021/a b.jpg", 1500), ("photos/.hidden", 0)]);
    fs::create_dir(sandbox.path("photos/empty")).unwrap();
    let (keys, messages) = build(&sandbox, &["photos"]);
    assert_eq!(keys, [key("/2021/a b.jpg", 1500, ""), key("/.hidden", 0, "")].into());
    assert_says(&messages, &["2 files of 1 folder"]);

    let set_time = |name, time| {
        File::options().write(true).open(sandbox.path(name)).unwrap().set_modified(time).unwrap()
    };
    set_time("photos/2021/a b.jpg", UNIX_EPOCH + Duration::from_secs(1_614_852_672));
    set_time("photos/.hidden", UNIX_EPOCH - Duration::from_secs(5));
    let (keys, _) = build(&sandbox, &["photos", "--folder-value", "modified", "--under-name"]);
    assert_eq!(
        keys,
        [key("/photos/2021/a b.jpg", 1_614_852_672, ""), key("/photos/.hidden", -5, "")].into()
    );
}

#[test]
fn a_work_tree_can_be_a_plain_folder_without_git_or_the_index_itself() {
    let sandbox = with_files(&[("a.c", 3), (".git/HEAD", 1), (".git/objects/x", 1)]);
    for _ in 0..2 {
        assert_eq!(build(&sandbox, &[".", "--as", "folder"]).0, [key("/a.c", 3, "")].into());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn odd_names_are_kept_and_links_are_not_followed() {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};

    let sandbox = with_files(&[("folder/tab\tand\nbreak", 1), ("outside/secret", 9)]);
    fs::write(sandbox.path("folder").join(std::ffi::OsStr::from_bytes(b"caf\xe9")), "xy").unwrap();
    for (target, link) in
        [("../outside", "out"), ("../outside/secret", "file"), (".", "loop"), ("none", "dangling")]
    {
        symlink(target, sandbox.path("folder").join(link)).unwrap();
    }
    let (keys, messages) = build(&sandbox, &["folder"]);
    assert_eq!(keys, [key("/tab\tand\nbreak", 1, ""), key(b"/caf\xe9", 2, "")].into());
    assert_says(&messages, &["passed over 4 special files"]);
}

/// Permissions do not stop root, but a path longer than the system allows stops everyone.
#[cfg(target_os = "linux")]
#[test]
fn what_cannot_be_read_is_reported_and_the_rest_indexed() {
    let deep = vec!["d".repeat(200); 12].join("/");
    let sandbox = with_files(&[
        ("folder/fine", 1),
        (&format!("folder/{deep}/near"), 2),
        (&format!("more/{deep}/far"), 3),
    ]);
    fs::rename(sandbox.path("more"), sandbox.path(&format!("folder/{deep}/more"))).unwrap();
    let (keys, messages) = build(&sandbox, &["folder"]);
    assert_eq!(keys, [key("/fine", 1, ""), key(format!("/{deep}/near"), 2, "")].into());
    assert_says(&messages, &["left out", "too long"]);

    // The index cannot tell a file that is gone from one in the folder that it cannot read.
    fs::remove_file(sandbox.path("folder/fine")).unwrap();
    assert_says(&sandbox.fail(&["add", "index", "folder", "--sync"], 1), &["too long", "--force"]);
    assert_eq!(sandbox.rows("index").len(), 2);
}
