//! `cargo xtask fmt`: formats every source file as `cargo xtask test` wants it.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::setup;

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    cmd!(shell, "cargo fmt --all").run()?;
    Ok(setup::npm_tool(shell, "biome")?.args(["check", "--write"]).run()?)
}
