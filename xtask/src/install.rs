//! `cargo xtask install`: installs the command as users do, outside the checkout, and tries it.
//!
//! It takes what is committed. It compiles the command twice, so `test` leaves it out.

use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    let repository = format!("file://{}", shell.current_dir().display());
    // Shared, so that the dependencies compile once.
    let target = crate::target_folder(shell).join("install");
    let _target = shell.push_env("CARGO_TARGET_DIR", &target);
    let outside = shell.create_temp_dir()?;
    let _outside = shell.push_dir(outside.path());

    cmd!(shell, "cargo install --debug --locked --root from-git --git {repository} rscas").run()?;
    try_out(shell, &outside.path().join("from-git"))?;

    cmd!(shell, "git clone --quiet {repository} clone").run()?;
    // Installing from the crates is what verifies them.
    cmd!(shell, "cargo package --workspace --locked --no-verify --manifest-path clone/Cargo.toml")
        .run()?;
    cmd!(shell, "tar -xf {target}/package/rscas-{VERSION}.crate").run()?;
    let mut patches = Vec::new();
    for name in ["rscas-core", "rscas-reader", "rscas-sources"] {
        cmd!(shell, "tar -xf {target}/package/{name}-{VERSION}.crate").run()?;
        let folder = outside.path().join(format!("{name}-{VERSION}"));
        patches.push(format!("--config=patch.crates-io.{name}.path='{}'", folder.display()));
    }
    cmd!(shell, "cargo install --debug --root from-crates --path rscas-{VERSION} {patches...}")
        .run()?;
    try_out(shell, &outside.path().join("from-crates"))
}

fn try_out(shell: &Shell, root: &Path) -> Result<()> {
    let _root = shell.push_dir(root);
    let rscas = root.join("bin/rscas");
    shell.write_file("keys.tsv", "/a/x.c\t1\tone\n/a/y.h\t2\ttwo\n/b/z.c\t3\tthree\n")?;
    cmd!(shell, "{rscas} build keys.tsv -o index").run()?;
    let answer = cmd!(shell, "{rscas} query index '*.c' --min 2").read()?;
    ensure!(answer == "/b/z.c\t3\tthree", "the installed command answered {answer:?}");
    cmd!(shell, "{rscas} site index -o site").run()?;
    let has_module = shell.read_binary_file("site/rscas.wasm.gz")?.starts_with(b"\x1f\x8b");
    ensure!(has_module && shell.path_exists("site/index.html"), "the site lacks its explorer");
    Ok(())
}
