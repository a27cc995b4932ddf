//! Runs the target that `FUZZ_TARGET` names under libFuzzer, with its seeds added to `FUZZ_CORPUS`.
#![no_main]
#![allow(clippy::expect_used, reason = "libFuzzer owns `main`, so there is no error to return")]

use std::path::PathBuf;
use std::sync::LazyLock;

use rscas_fuzz::{TARGETS, Target};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = std::env::var("FUZZ_TARGET").unwrap_or_default();
    TARGETS.iter().find(|target| target.name == name).expect("FUZZ_TARGET names a target")
});

fn write_seeds() {
    let Some(corpus) = std::env::var_os("FUZZ_CORPUS").map(PathBuf::from) else { return };
    for (number, seed) in (TARGET.seeds)().iter().enumerate() {
        std::fs::write(corpus.join(format!("seed-{number}")), seed)
            .expect("FUZZ_CORPUS is a folder");
    }
}

libfuzzer_sys::fuzz_target!(init: write_seeds(), |input: &[u8]| drop((TARGET.run)(input)));
