//! An archive gives the keys of the folder that it was made of, or a refusal that harms nothing.
#![cfg(target_os = "linux")]

use std::io::Write;

use crate::listings::{assert_same_as_folder, awkward_folder, shell};
use crate::sources::{assert_says, build, messages_of};
use crate::support::Sandbox;

#[test]
fn archives_give_the_folders_keys_and_columns() {
    let sandbox = awkward_folder();
    shell(
        &sandbox,
        r#"echo x > "$(printf 'caf\351\nline')"; truncate -s 3M sparse; touch -d @99 caf* sparse"#,
    );
    let scripts = [
        "tar -cf - .",
        "tar --sparse -czf - .",
        "tar --sparse --format=posix -cJf - .",
        "tar -cjf - -- *",
        // Some builds of zip cannot write a symbolic link to a pipe.
        "zip -qry ../links.zip . && cat ../links.zip",
        "zip -qr - . -x link",
    ];
    assert_same_as_folder(&sandbox, &scripts, &[]);
    assert_same_as_folder(&sandbox, &scripts, &["--folder-value", "modified"]);

    let shown = |source: &str| {
        let mut command = sandbox.command(&["build", source, "-o", "kept", "--keep", "all"]);
        messages_of(command.stdin(std::fs::File::open(sandbox.path("made")).unwrap()));
        sandbox.run(&[
            "query", "kept", "/**", "--show", "modified", "--sort", "path", "--format", "tsv",
        ])
    };
    assert_eq!(shown("-"), shown("files"));
}

/// `bytes` must be refused even with `--skip-bad-rows`, by `build` and `add` alike.
#[track_caller]
pub fn assert_harmless(name: &str, bytes: &[u8], cause: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("old.csv", "/old,1\n");
    build(&sandbox, &["old.csv"]);
    sandbox.write(name, bytes);
    for command in [["build", name, "-o", "index"], ["add", "index", name, "--sync"]] {
        assert_says(
            &sandbox.fail(&[&command[..], &["--skip-bad-rows"]].concat(), 1),
            &[name, cause],
        );
    }
    assert_eq!(sandbox.rows("index"), ["/old\t1\t"]);
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let sandbox = awkward_folder();
    let table = r"seq -f '/a%g,1' 9999";
    for script in [
        "tar -czf - .",
        "tar -cJf - .",
        "zip -qr - .",
        &format!("{table} | xz"),
        &format!("{table} | bzip2"),
    ] {
        shell(&sandbox, script);
        assert!(build(&sandbox, &["made"]).0.len() > 12);
        let whole = std::fs::read(sandbox.path("made")).unwrap();
        for length in [whole.len() / 2, whole.len() - 5] {
            assert_harmless("cut", &whole[..length], "cut short");
        }
    }
    // Between two members, nothing but the missing end shows it.
    shell(&sandbox, "tar -cf - plain.txt ./-dash");
    let whole = std::fs::read(sandbox.path("made")).unwrap();
    for length in [512, 700, 1200] {
        assert_harmless("cut", &whole[..length], "cut short");
    }
}

#[test]
fn an_archive_that_expands_past_the_limits_is_refused_at_its_header() {
    let archive = |kind: u8, size: u64| {
        let mut header = [0; 512];
        header[0] = b'a';
        header[124..135].copy_from_slice(format!("{size:011o}").as_bytes());
        header[148..156].fill(b' ');
        header[156] = kind;
        header[257..265].copy_from_slice(b"ustar  \0");
        let sum: u32 = header.iter().copied().map(u32::from).sum();
        header[148..155].copy_from_slice(format!("{sum:06o}\0").as_bytes());
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all(&[&header[..], &vec![b'x'; 5 << 20]].concat()).unwrap();
        encoder.finish().unwrap()
    };
    assert_harmless("huge.tar.gz", &archive(b'0', 4 << 30), "limit of 1 GiB");
    assert_harmless("name.tar.gz", &archive(b'L', 4 << 30), "limit of 4 MiB");
}
