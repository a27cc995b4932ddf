//! `cargo xtask test [CHECK...]`: every check that a change must pass, the quick ones first.
//!
//! A failed check does not stop the others, so that one run shows all that is wrong.

use std::collections::BTreeSet;
use std::time::Instant;

use anyhow::{Result, bail, ensure};
use walkdir::WalkDir;
use xshell::{Shell, cmd};

use crate::{bundle, python_lint, setup};

type Check = fn(&Shell) -> Result<()>;

const CHECKS: &[(&str, Check)] = &[
    ("rustfmt", rustfmt),
    ("biome", biome),
    ("python", python_lint::check),
    ("bundle", bundle::check),
    ("clippy", clippy),
    ("types", types),
    ("reader", lean_reader),
    ("library", lean_library),
    ("rust", rust_tests),
    ("node", node_tests),
];

pub fn run(shell: &Shell, wanted: &[String]) -> Result<()> {
    let names: Vec<&str> = CHECKS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        bail!("there is no check {unknown:?}; the checks are {}", names.join(", "));
    }
    let mut report = String::new();
    let mut failed = Vec::new();
    for (name, check) in CHECKS {
        if !wanted.is_empty() && !wanted.iter().any(|one| one == name) {
            continue;
        }
        eprintln!("\n== {name}");
        let start = Instant::now();
        let outcome = check(shell);
        let verdict = if outcome.is_ok() { "ok" } else { "FAILED" };
        report += &format!("\n{name:8} {verdict:6} {:4} s", start.elapsed().as_secs());
        if let Err(error) = outcome {
            eprintln!("error: {error:#}");
            failed.push(*name);
        }
    }
    eprintln!("{report}");
    ensure!(failed.is_empty(), "these checks failed: {}", failed.join(", "));
    Ok(())
}

fn rustfmt(shell: &Shell) -> Result<()> {
    Ok(cmd!(shell, "cargo fmt --all --check").run()?)
}

fn biome(shell: &Shell) -> Result<()> {
    Ok(setup::npm_tool(shell, "biome")?.args(["check", "--error-on-warnings"]).run()?)
}

fn clippy(shell: &Shell) -> Result<()> {
    Ok(cmd!(shell, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?)
}

fn types(shell: &Shell) -> Result<()> {
    // The source imports the module's bindings, so this also shows that the module still builds.
    bundle::module::build(shell)?;
    Ok(setup::npm_tool(shell, "tsc")?.args(["--project", "web", "--noEmit"]).run()?)
}

/// A program that only queries folders needs few crates, and no C compiler.
fn lean_reader(shell: &Shell) -> Result<()> {
    const MAX_PACKAGES: usize = 20;
    let lean = ["--locked", "--quiet", "--package", "rscas-reader", "--no-default-features"];
    let packages = compiled_packages(shell, &lean)?;
    println!("{} packages: {packages:?}", packages.len());
    ensure!(packages.len() <= MAX_PACKAGES && !packages.contains("cc"), "the reader is not lean");
    cmd!(shell, "cargo clippy {lean...} -- -D warnings").run()?;
    let index = "tests/golden/format-1/float";
    let answer = cmd!(shell, "cargo run {lean...} --example query {index} item3.*").read()?;
    ensure!(answer == "/shop/item3.c", "the lean reader answered {answer:?}");
    Ok(())
}

/// A program that only builds and queries compiles none of the command's large dependencies.
fn lean_library(shell: &Shell) -> Result<()> {
    const COMMAND_ONLY: [&str; 5] = ["calamine", "clap", "indicatif", "parquet", "rscas-sources"];
    let lean = ["--locked", "--quiet", "--package", "rscas", "--no-default-features"];
    let packages = compiled_packages(shell, &lean)?;
    for name in COMMAND_ONLY {
        ensure!(!packages.contains(name), "rscas needs {name} even without its default features");
    }
    Ok(cmd!(shell, "cargo clippy {lean...} -- -D warnings").run()?)
}

/// The names of the packages that cargo compiles when it is given these flags.
fn compiled_packages(shell: &Shell, flags: &[&str]) -> Result<BTreeSet<String>> {
    let tree = cmd!(shell, "cargo tree {flags...} --edges normal,build --prefix none").read()?;
    Ok(tree.lines().filter_map(|line| line.split(' ').next()).map(str::to_owned).collect())
}

fn rust_tests(shell: &Shell) -> Result<()> {
    setup::programs(
        shell,
        &[("git", "git"), ("zip", "zip"), ("xz", "xz-utils"), ("bzip2", "bzip2")],
    )?;
    Ok(cmd!(shell, "cargo test --locked --workspace --no-fail-fast").run()?)
}

fn node_tests(shell: &Shell) -> Result<()> {
    setup::node_modules(shell)?;
    setup::programs(
        shell,
        &[
            ("chromium", "chromium"),
            ("firefox-esr", "firefox-esr"),
            ("nginx", "nginx-light"),
            ("openssl", "openssl"),
            ("python3", "python3"),
        ],
    )?;
    cmd!(shell, "cargo build --locked --package rscas").run()?;
    let binary = crate::target_folder(shell).join("debug/rscas");

    // Node 20 takes no glob.
    let mut files = Vec::new();
    let walk = WalkDir::new(shell.current_dir().join("tests")).sort_by_file_name().into_iter();
    for entry in walk.filter_entry(|entry| entry.file_name() != "node_modules") {
        let path = entry?.into_path();
        if path.to_string_lossy().ends_with(".test.mjs") {
            files.push(path.strip_prefix(shell.current_dir())?.to_owned());
        }
    }
    ensure!(!files.is_empty(), "tests/ holds no *.test.mjs file");
    Ok(cmd!(shell, "node --test --test-reporter=spec {files...}").env("RSCAS", binary).run()?)
}
