//! `cargo xtask bench DATA_FOLDER|GIT_REPOSITORY... [--only PART,...]`: sets up and starts `bench/run.py`.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{bundle, python, setup};

/// The peers, each with a folder that its Debian package brings.
const PEERS: [(&str, &str); 2] = [
    ("/usr/lib/postgresql", "postgresql"),
    ("/usr/share/maven-repo/org/apache/lucene/lucene-core/8.x", "liblucene8-java"),
];

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    let script = shell.current_dir().join("bench/run.py");
    if arguments.is_empty() || arguments.iter().any(|one| one == "--help" || one == "-h") {
        return Ok(cmd!(shell, "python3 {script} --help").quiet().run()?);
    }
    let programs = [
        ("chromium", "chromium"),
        ("git", "git"),
        ("javac", "default-jdk-headless"),
        ("openssl", "openssl"),
        ("zstd", "zstd"),
    ];
    setup::programs(shell, &programs)?;
    for (folder, package) in PEERS {
        if setup::find_program("apt-get").is_some() && !shell.path_exists(folder) {
            setup::install_debian_packages(shell, &[package])?;
        }
    }
    setup::node_modules(shell)?;
    cmd!(shell, "npm install --prefix bench/race --silent --ignore-scripts --no-package-lock")
        .run()?;
    let python = python::with_requirements_of(shell, "bench")?;
    cmd!(shell, "cargo build --locked --release --package rscas --package rscas-bench").run()?;

    // The browser's parts measure the checked-in bundle.
    if let Err(error) = bundle::check(shell) {
        eprintln!("warning: {error}");
    }

    let built = crate::target_folder(shell).join("release");
    // The arguments are paths from where the user stands.
    let _there = shell.push_dir(std::env::current_dir()?);
    let suite = cmd!(shell, "{python} {script} {arguments...}");
    Ok(suite
        .env("RSCAS", built.join("rscas"))
        .env("RSCAS_BENCH", built.join("rscas-bench"))
        .run()?)
}
