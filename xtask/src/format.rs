//! `cargo xtask fmt`: formats every source file as `cargo xtask test` wants it.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{python_lint, setup};

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    cmd!(shell, "cargo fmt --all").run()?;
    python_lint::format(shell)?;
    Ok(setup::npm_tool(shell, "biome")?.args(["check", "--write"]).run()?)
}
