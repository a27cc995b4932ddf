//! Runs ruff on the Python files, and mypy on those that are not tests.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::python;

/// The files that are older than these checks, and are left as they were written. Add none.
const EXEMPT: &[&str] = &[
    "bench/git_source.py",
    "bench/run.py",
    "bench/suite/__init__.py",
    "bench/suite/browser.py",
    "bench/suite/building.py",
    "bench/suite/costly.py",
    "bench/suite/data.py",
    "bench/suite/http.py",
    "bench/suite/limits.py",
    "bench/suite/live.py",
    "bench/suite/peers.py",
    "bench/suite/piped.py",
    "bench/suite/postgres.py",
    "bench/suite/scale.py",
    "bench/suite/scan.py",
    "bench/suite/side.py",
    "bench/suite/tools.py",
    "bench/suite/totals.py",
    "bench/suite/words.py",
    "bench/write_parquet.py",
    "builder/tests/files/make.py",
    "spark/build_index.py",
    "spark/test_build_index.py",
];

pub fn check(shell: &Shell) -> Result<()> {
    let files = checked_files(shell)?;
    println!("{} Python files to check", files.len());
    // Given no file, ruff would check the whole repository.
    if files.is_empty() {
        return Ok(());
    }
    let mut failed = Vec::new();
    for words in [&["check"][..], &["format", "--diff"]] {
        if ruff(shell)?.args(words).args(&files).run().is_err() {
            failed.push(format!("ruff {}", words[0]));
        }
    }
    // Scripts in different folders may share a name, which one run of mypy refuses.
    let mut folders: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for file in files.iter().filter(|file| !is_test(file)) {
        folders.entry(file.parent().unwrap_or(file)).or_default().push(file);
    }
    let cache = crate::target_folder(shell).join("python/mypy-cache");
    for (folder, sources) in folders {
        if tool(shell, "mypy")?.arg("--cache-dir").arg(&cache).args(sources).run().is_err() {
            failed.push(format!("mypy in ./{}", folder.display()));
        }
    }
    ensure!(failed.is_empty(), "these found faults: {}", failed.join(", "));
    Ok(())
}

/// Formats the files that [`check`] checks.
pub fn format(shell: &Shell) -> Result<()> {
    let files = checked_files(shell)?;
    if !files.is_empty() {
        ruff(shell)?.arg("format").args(&files).run()?;
    }
    Ok(())
}

/// Every Python file that git tracks or would offer to track, less the exempt ones.
fn checked_files(shell: &Shell) -> Result<Vec<PathBuf>> {
    let listing = cmd!(shell, "git ls-files -z --cached --others --exclude-standard *.py *.pyi");
    let names = listing.read()?;
    let checked = names.split_terminator('\0').filter(|name| !EXEMPT.contains(name));
    // Git lists a deleted file until the deletion is staged.
    Ok(checked.filter(|name| shell.path_exists(name)).map(PathBuf::from).collect())
}

fn is_test(file: &Path) -> bool {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    stem.starts_with("test_") || stem.ends_with("_test") || file.iter().any(|name| name == "tests")
}

fn ruff(shell: &Shell) -> Result<Cmd<'_>> {
    Ok(tool(shell, "ruff")?.env("RUFF_NO_CACHE", "true"))
}

fn tool<'a>(shell: &'a Shell, name: &str) -> Result<Cmd<'a>> {
    let python = python::with_requirements_of(shell, "xtask")?;
    Ok(cmd!(shell, "{python} -m {name}"))
}
