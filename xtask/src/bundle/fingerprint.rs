//! A hash of all that the bundle is built from.
//!
//! Compilers differ between machines, so the sources are compared rather than what they give.

use std::collections::BTreeSet;

use anyhow::Result;
use walkdir::WalkDir;
use xshell::{Shell, cmd};
use xxhash_rust::xxh64::Xxh64;

use super::module::BINDINGS;
use super::scripts::LIBRARIES;
use crate::setup::WASM_TARGET;

const SOURCES: &[&str] = &[
    "core/Cargo.toml",
    "core/src",
    "wasm/Cargo.toml",
    "wasm/src",
    "web/explorer",
    "web/src",
    "web/tsconfig.json",
    "web/tsconfig.package.json",
    "xtask/src/bundle",
];

/// The npm packages that write the bundle. A new linter changes nothing in it.
const TOOLS: &[&str] = &["binaryen", "esbuild", "typescript"];

pub fn of_sources(shell: &Shell) -> Result<String> {
    let mut hash = Xxh64::new(0);
    let mut add = |text: &str| {
        // Git on Windows may have changed the line ends.
        hash.update(text.replace("\r\n", "\n").as_bytes());
        hash.update(&[0]);
    };
    let root = shell.current_dir();
    for source in SOURCES {
        let walk = WalkDir::new(root.join(source)).sort_by_file_name().into_iter();
        let is_source = |entry: &walkdir::DirEntry| {
            !entry.path().ends_with(BINDINGS)
                && !entry.file_name().to_string_lossy().starts_with('.')
        };
        for entry in walk.filter_entry(is_source) {
            let file = entry?.into_path();
            if file.is_file() {
                add(&file.strip_prefix(&root)?.to_string_lossy().replace('\\', "/"));
                add(&String::from_utf8_lossy(&shell.read_binary_file(&file)?));
            }
        }
    }

    let manifest = shell.read_file("Cargo.toml")?;
    let profile = manifest.lines().skip_while(|line| *line != "[profile.wasm]");
    profile.take_while(|line| !line.is_empty()).for_each(&mut add);

    let lock = shell.read_file("package-lock.json")?;
    for package in TOOLS.iter().chain(LIBRARIES) {
        let heading = format!("\"node_modules/{package}\": {{");
        // npm writes the version on the line after the heading.
        lock.lines().skip_while(|line| line.trim() != heading).take(2).for_each(&mut add);
    }

    // Only the module's own crates: the command's dependencies share the lock file.
    let tree = cmd!(shell, "cargo tree --package rscas-wasm --target {WASM_TARGET}")
        .args(["--edges", "normal,no-proc-macro", "--prefix", "none", "--quiet"])
        .quiet()
        .read()?;
    let crates: BTreeSet<&str> = tree.lines().filter_map(|line| line.split(" (").next()).collect();
    crates.into_iter().for_each(&mut add);

    Ok(format!("{:016x}", hash.digest()))
}
