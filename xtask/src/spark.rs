//! `cargo xtask spark`: tests the Spark job in local mode, and then on a standalone cluster.
//!
//! `--cluster [TABLE [INDEX]]` runs the cluster's test alone. TABLE takes the place of a generated
//! table, and INDEX is a single build of it. `RSCAS` names a command to test without building one.

use std::path::{PathBuf, absolute};

use anyhow::{Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::{python, setup};

/// How the cluster's test is told of TABLE and INDEX.
const PATH_VARIABLES: [&str; 2] = ["RSCAS_TABLE", "RSCAS_SINGLE"];

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    let paths = match arguments {
        [] => arguments,
        [flag, paths @ ..] if flag == "--cluster" && paths.len() <= PATH_VARIABLES.len() => paths,
        _ => bail!("usage: cargo xtask spark [--cluster [TABLE [INDEX]]]"),
    };
    let mut variables = Vec::new();
    for (name, path) in PATH_VARIABLES.into_iter().zip(paths) {
        let path = absolute(path)?;
        ensure!(path.exists(), "there is no {}", path.display());
        variables.push((name, path));
    }
    setup::programs(shell, &[("java", "default-jre-headless"), ("ps", "procps")])?;
    let python = python::with_requirements_of(shell, "spark")?;
    // A real table is too large for a debug build.
    let profile = if paths.is_empty() { "debug" } else { "release" };
    variables.push(("RSCAS", command_under_test(shell, profile)?));

    let test = |file| cmd!(shell, "{python} {file} --verbose").envs(variables.clone()).run();
    if arguments.is_empty() {
        test("spark/test_build_index.py")?;
    }
    Ok(test("spark/test_cluster.py")?)
}

fn command_under_test(shell: &Shell, profile: &str) -> Result<PathBuf> {
    if let Some(given) = shell.var_os("RSCAS") {
        return Ok(absolute(given)?);
    }
    let release = (profile == "release").then_some("--release");
    cmd!(shell, "cargo build --locked --package rscas {release...}").run()?;
    Ok(crate::target_folder(shell).join(profile).join("rscas"))
}
