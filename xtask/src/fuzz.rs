//! `cargo xtask fuzz MINUTES [TARGET...]`: runs the targets of `fuzz/` under libFuzzer, all at once.
//!
//! Stable Rust is enough: the code under test has no `unsafe`, so it needs coverage and no sanitizer.
//! Each target keeps its corpus, its log and any failing input in `target/fuzz/TARGET`.

use std::fs::File;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::setup;

const TARGETS: [&str; 6] = ["entry", "page", "block", "search", "pattern", "bounds"];

const RUSTFLAGS: &str = "-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4 \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table \
    -Cllvm-args=-sanitizer-coverage-trace-compares -Copt-level=3 -Ccodegen-units=1";

/// No input may take longer, or more memory at once, than the format's limits explain.
const LIMITS: [&str; 3] = ["-timeout=20", "-malloc_limit_mb=128", "-rss_limit_mb=1024"];

pub fn run(shell: &Shell, arguments: &[String]) -> Result<()> {
    let usage = || format!("usage: cargo xtask fuzz MINUTES [{}]...", TARGETS.join("|"));
    let (minutes, named) = arguments.split_first().with_context(usage)?;
    let minutes =
        minutes.parse::<f64>().ok().filter(|minutes| *minutes > 0.0).with_context(usage)?;
    if named.iter().any(|name| !TARGETS.contains(&name.as_str())) {
        bail!(usage());
    }
    let wanted = TARGETS.iter().filter(|&&name| named.is_empty() || named.contains(&name.into()));

    setup::programs(shell, &[("c++", "g++")])?;
    let folder = crate::target_folder(shell).join("fuzz");
    // With an explicit target, build scripts are not instrumented.
    let host = cmd!(shell, "rustc --print host-tuple").quiet().read()?;
    cmd!(shell, "cargo build --locked --package rscas-fuzz --features guided --target {host}")
        .env("RUSTFLAGS", RUSTFLAGS)
        .env("CARGO_TARGET_DIR", &folder)
        .run()?;
    let fuzzer = folder.join(host).join("debug/guided");

    let mut running = Vec::new();
    for name in wanted {
        let corpus = shell.create_dir(folder.join(name).join("corpus"))?;
        let log = folder.join(name).join("log");
        let child = Command::new(&fuzzer)
            .args(LIMITS)
            .arg("-len_control=20")
            .arg(format!("-max_total_time={}", (minutes * 60.0).ceil()))
            .arg(&corpus)
            .env("FUZZ_TARGET", name)
            .env("FUZZ_CORPUS", &corpus)
            .current_dir(folder.join(name))
            .stderr(File::create(&log)?)
            .spawn()?;
        running.push((name, child, log));
    }
    let mut failures = 0;
    for (name, mut child, log) in running {
        if child.wait()?.success() {
            let text = String::from_utf8_lossy(&shell.read_binary_file(&log)?).into_owned();
            eprintln!("{name:8} {}", text.lines().last().unwrap_or_default());
        } else {
            failures += 1;
            eprintln!("{name:8} FAILED; see {}, and the input beside it", log.display());
        }
    }
    ensure!(failures == 0, "repeat a failure with FUZZ_TARGET=NAME {} INPUT", fuzzer.display());
    Ok(())
}
