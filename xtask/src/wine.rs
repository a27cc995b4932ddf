//! `cargo xtask wine [FILTER]`: compiles the command for Windows, and runs its tests under Wine.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::setup;

const TARGET: &str = "x86_64-pc-windows-gnu";
const COMPILER: &str = "x86_64-w64-mingw32-gcc";
/// Wine cannot drive the host's git.
const NEED_GIT: [&str; 5] = [
    "git::",
    "histories::",
    "updating::a_removal_holds_however",
    "updating::deepening",
    "updating::grafts",
];

pub fn run(shell: &Shell, filters: &[String]) -> Result<()> {
    setup::programs(shell, &[(COMPILER, "gcc-mingw-w64-x86-64"), ("wine", "wine")])?;
    cmd!(shell, "rustup target add {TARGET}").run()?;
    // Outside the checkout, since it links to the root, where the linter would follow.
    let scratch = shell.create_temp_dir()?;
    let prefix = scratch.path();
    let _wine = (shell.push_env("WINEPREFIX", prefix), shell.push_env("WINEDEBUG", "-all"));
    cmd!(shell, "wineboot --init").run()?;
    let library = prefix.join("drive_c/windows/system32/bcryptprimitives.dll");
    if !library.exists() {
        cmd!(shell, "{COMPILER} -shared tests/windows/bcryptprimitives.c -o {library}").run()?;
    }
    println!("Left out, since they need git for Windows: {}", NEED_GIT.join(", "));
    let skips = NEED_GIT.map(|name| format!("--skip={name}"));
    let test = cmd!(shell, "cargo test --locked --package rscas --target {TARGET} --test cli");
    let outcome = test
        .arg("--")
        .args(skips)
        .args(filters)
        .env("CARGO_TARGET_DIR", crate::target_folder(shell).join("windows"))
        .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
        // With random addresses, Wine now and then finds its own taken and fails to start a process.
        .env("CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER", "setarch --addr-no-randomize wine")
        .run();
    // It outlives the last program, and then writes to the prefix.
    cmd!(shell, "wineserver --wait").run()?;
    Ok(outcome?)
}
