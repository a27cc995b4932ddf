//! `cargo xtask s3`: runs the manual's S3 steps against SeaweedFS on loopback.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::setup;

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    crate::expect_no_arguments(arguments)?;
    setup::node_modules(shell)?;
    setup::programs(shell, &[("chromium", "chromium")])?;
    let tools = crate::target_folder(shell).join("s3-tools");
    let is_there = |program: &&str| {
        setup::find_program(program).is_some() || tools.join("bin").join(program).exists()
    };
    if !["weed", "aws"].iter().all(is_there) {
        ensure!(
            setup::find_program("micromamba").is_some(),
            "please install micromamba, or else SeaweedFS and version 2 of the AWS CLI"
        );
        let packages = ["seaweedfs", "awscli>=2.13"];
        cmd!(shell, "micromamba create -qy -p {tools} -c conda-forge {packages...}").run()?;
    }
    cmd!(shell, "cargo build --locked --package rscas").run()?;
    let inherited = shell.var_os("PATH").unwrap_or_default();
    let folders = [tools.join("bin")].into_iter().chain(std::env::split_paths(&inherited));
    Ok(cmd!(shell, "node --test --test-reporter=spec tests/hosts/s3.mjs")
        .env("PATH", std::env::join_paths(folders)?)
        .env("RSCAS", crate::target_folder(shell).join("debug/rscas"))
        .run()?)
}
