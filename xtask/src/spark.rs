//! `cargo xtask spark`: tests the Spark job on a local Spark with two workers.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{python, setup};

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    setup::programs(shell, &[("java", "default-jre-headless")])?;
    let python = python::with_requirements_of(shell, "spark")?;
    cmd!(shell, "cargo build --locked --package rscas").run()?;
    let binary = crate::target_folder(shell).join("debug/rscas");
    Ok(cmd!(shell, "{python} spark/test_build_index.py --verbose").env("RSCAS", binary).run()?)
}
