//! The project's chores, as `cargo xtask JOB`. Each job is a module and a line of [`JOBS`].
//!
//! A job runs in the repository's root, and installs the tools that it finds missing.

mod bench;
mod bundle;
mod dist;
mod format;
mod fuzz;
mod install;
mod python;
mod python_lint;
mod s3;
mod semver;
mod setup;
mod spark;
mod test;
mod wine;

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use xshell::Shell;

struct Job {
    name: &'static str,
    about: &'static str,
    run: fn(&Shell, &[String]) -> Result<()>,
}

const JOBS: &[Job] = &[
    Job { name: "test", about: "run every check, or the named ones", run: test::run },
    Job { name: "bundle", about: "rebuild the npm package and the explorer", run: bundle::run },
    Job { name: "fmt", about: "format the Rust, Python and web code", run: format::run },
    Job { name: "install", about: "install from git and from the crates", run: install::run },
    Job { name: "semver", about: "compare the Rust API with the last release", run: semver::run },
    Job { name: "dist", about: "build the command and its npm packages to ship", run: dist::run },
    Job { name: "fuzz", about: "fuzz the parsers for some minutes", run: fuzz::run },
    Job { name: "bench", about: "rerun the benchmarks on some data", run: bench::run },
    Job { name: "spark", about: "test the Spark job", run: spark::run },
    Job { name: "s3", about: "run the manual's S3 steps on a real server", run: s3::run },
    Job { name: "wine", about: "test the command for Windows, under Wine", run: wine::run },
];

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let name = arguments.next().unwrap_or_default();
    let Some(job) = JOBS.iter().find(|job| job.name == name) else {
        eprintln!("usage: cargo xtask JOB\n");
        for job in JOBS {
            eprintln!("  {:8} {}", job.name, job.about);
        }
        return ExitCode::from(2);
    };
    let arguments: Vec<String> = arguments.collect();
    match shell_in_root().and_then(|shell| (job.run)(&shell, &arguments)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn shell_in_root() -> Result<Shell> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().context("xtask has no parent")?;
    let shell = Shell::new()?;
    shell.change_dir(root);
    Ok(shell)
}

/// Where cargo puts what it builds.
fn target_folder(shell: &Shell) -> std::path::PathBuf {
    shell.current_dir().join(shell.var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

fn expect_no_arguments(arguments: &[String]) -> Result<()> {
    match arguments.first() {
        Some(argument) => bail!("this job takes no arguments, but got {argument:?}"),
        None => Ok(()),
    }
}
