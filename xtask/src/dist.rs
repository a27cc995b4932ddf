//! `cargo xtask dist [TARGET]`: builds the command for one platform, and packs it for npm.
//!
//! The package `rscas` gains a launcher, and names each platform's package as an optional
//! dependency. Only these tarballs do: a checkout installs without any of them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::setup;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];

/// Each Rust target, with what Node calls its system and its processor.
const PLATFORMS: [(&str, &str, &str); 5] = [
    ("x86_64-unknown-linux-musl", "linux", "x64"),
    ("aarch64-unknown-linux-musl", "linux", "arm64"),
    ("aarch64-apple-darwin", "darwin", "arm64"),
    ("x86_64-apple-darwin", "darwin", "x64"),
    ("x86_64-pc-windows-msvc", "win32", "x64"),
];

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    let host =
        cmd!(shell, "rustc --print host-tuple").quiet().read()?.replace("linux-gnu", "linux-musl");
    let target = arguments.first().unwrap_or(&host);
    let Some(&(_, system, processor)) = PLATFORMS.iter().find(|(own, ..)| own == target) else {
        bail!("the target must be one of {}", PLATFORMS.map(|(own, ..)| own).join(", "));
    };
    let out = crate::target_folder(shell).join("dist");
    shell.remove_path(&out)?;
    let program = build(shell, target, system)?;
    let file = program.file_name().context("the program has no name")?.to_string_lossy();
    shell.create_dir(&out)?;
    shell.copy_file(
        &program,
        out.join(file.replace("rscas", &format!("rscas-{system}-{processor}"))),
    )?;

    let carrier = [
        format!("name=rscas-{system}-{processor}"),
        format!("description=The rscas command for {system} on {processor}"),
        format!("os[]={system}"),
        format!("cpu[]={processor}"),
    ];
    let of_library = ["exports", "types", "type", "sideEffects", "engines"];
    let tarballs = [
        pack(shell, &out, &[(program.clone(), file.into_owned())], &carrier, &of_library)?,
        pack_library(shell, &out)?,
    ];
    if *target == host {
        try_out(shell, &tarballs)?;
    }
    println!("{} has the command and the packages.", out.display());
    Ok(())
}

fn build(shell: &Shell, target: &str, system: &str) -> Result<PathBuf> {
    cmd!(shell, "rustup target add {target}").run()?;
    let mut cargo = cmd!(shell, "cargo build --locked --release --package rscas --target {target}");
    if system == "linux" {
        setup::programs(shell, &[("musl-gcc", "musl-tools")])?;
        cargo = cargo.env("TARGET_CC", "musl-gcc");
    }
    cargo.env("CARGO_PROFILE_RELEASE_STRIP", "symbols").run()?;
    let file = if system == "win32" { "rscas.exe" } else { "rscas" };
    Ok(crate::target_folder(shell).join(target).join("release").join(file))
}

fn pack_library(shell: &Shell, out: &Path) -> Result<PathBuf> {
    let mut fields = vec!["bin.rscas=command.js".to_owned()];
    fields.extend(PLATFORMS.map(|(_, system, processor)| {
        format!("optionalDependencies.rscas-{system}-{processor}={VERSION}")
    }));
    let mut files = vec![
        ("web/command.js".into(), "command.js".to_owned()),
        ("README.md".into(), "README.md".to_owned()),
    ];
    for file in shell.read_dir("builder/generated/npm")? {
        let name = format!("dist/{}", file.file_name().context("a file has no name")?.display());
        files.push((file, name));
    }
    pack(shell, out, &files, &fields, &[])
}

/// Packs the licences and some files, each under its name. The manifest is the library's, with some
/// fields set and others dropped.
fn pack(
    shell: &Shell,
    out: &Path,
    files: &[(PathBuf, String)],
    set: &[String],
    dropped: &[&str],
) -> Result<PathBuf> {
    let folder = shell.create_temp_dir()?;
    for (file, name) in
        files.iter().cloned().chain(LICENCES.map(|name| (name.into(), name.to_owned())))
    {
        let copy = folder.path().join(name);
        copy.parent().map(|above| shell.create_dir(above)).transpose()?;
        shell.copy_file(file, copy)?;
    }
    shell.copy_file("web/package.json", folder.path())?;
    let _there = shell.push_dir(folder.path());
    node_tool(shell, "npm")?.args(["pkg", "delete", "scripts", "files"]).args(dropped).run()?;
    node_tool(shell, "npm")?.args(["pkg", "set"]).args(set).run()?;
    Ok(out.join(
        node_tool(shell, "npm")?
            .args(["pack", "--silent", "--pack-destination"])
            .arg(out)
            .read()?,
    ))
}

fn node_tool<'a>(shell: &'a Shell, name: &str) -> Result<Cmd<'a>> {
    let node =
        setup::find_program("node").context("please install Node.js 20 or newer, with npm")?;
    let script = node.with_file_name(format!("{name}.cmd"));
    Ok(if cfg!(windows) { shell.cmd(script) } else { shell.cmd(name) })
}

/// Installs the packages in an empty folder, with no Rust on `PATH`, and uses the command.
fn try_out(shell: &Shell, tarballs: &[PathBuf]) -> Result<()> {
    let (folder, path) = (shell.create_temp_dir()?, shell.var_os("PATH").unwrap_or_default());
    let cargo = format!("cargo{}", std::env::consts::EXE_SUFFIX);
    let without_rust = std::env::split_paths(&path).filter(|one| !one.join(&cargo).exists());
    let script = shell.current_dir().join("tests/packaging/npx.mjs");
    let _path = shell.push_env("PATH", std::env::join_paths(without_rust)?);
    let _there = shell.push_dir(folder.path());
    shell.write_file("package.json", "{}")?;
    // Offline, so that the other platforms' packages are not looked for.
    node_tool(shell, "npm")?
        .args(["install", "--offline", "--no-audit", "--no-fund"])
        .args(tarballs)
        .run()?;
    ensure!(cmd!(shell, "node {script}").run().is_ok(), "the installed command does not work");
    Ok(())
}
