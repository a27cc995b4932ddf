//! `cargo xtask semver`: checks that the documented Rust API still has all of the last release's.
//!
//! It needs the git history, and compiling its tool takes minutes, so `test` leaves it out.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::setup;

/// The commit of release 0.2.0.
const LAST_RELEASE: &str = "3bb3da41665892aa1c26150454896cbf52618182";

/// The tool does not follow a re-export into another crate, so `rscas-core`, which defines most of
/// the public types, is checked too. Items that are hidden from the docs are exempt.
const PACKAGES: [&str; 3] = ["rscas-core", "rscas-reader", "rscas"];

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    cmd!(shell, "git cat-file -e {LAST_RELEASE}")
        .quiet()
        .run()
        .context("this clone lacks the last release; `git fetch --unshallow` brings it")?;
    if setup::find_program("cargo-semver-checks").is_none() {
        cmd!(shell, "cargo install --locked cargo-semver-checks").run()?;
    }
    let packages = PACKAGES.map(|name| format!("--package={name}"));
    // Left to itself, the tool lets a step such as 0.2 to 0.3 break anything. We promise more.
    let check = cmd!(shell, "cargo semver-checks --release-type minor {packages...}");
    Ok(check.args(["--baseline-rev", LAST_RELEASE]).run()?)
}
