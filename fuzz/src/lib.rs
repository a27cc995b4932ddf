//! Fuzz targets for the parsers of `rscas-core`, with checksums bypassed so that decoders are reached.
//!
//! `cargo test` gives each a short run of seeded mutations, and `cargo xtask fuzz` a long one under
//! libFuzzer. A target panics when it finds a fault.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a panic is how a target reports")]

mod files;
mod image;
#[cfg(test)]
mod mutate;
mod sample;
mod text;

use rscas_core::Result;

/// One parser under test.
pub struct Target {
    /// Its name for `cargo xtask fuzz`.
    pub name: &'static str,
    /// Sound inputs to start from.
    pub seeds: fn() -> Vec<Vec<u8>>,
    /// Tries one input, and returns the error with which it was refused, if it was.
    pub run: fn(&[u8]) -> Result<()>,
}

/// Every target.
pub const TARGETS: &[Target] = &[
    Target { name: "entry", seeds: files::entry_seeds, run: files::entry },
    Target { name: "page", seeds: files::page_seeds, run: files::page },
    Target { name: "block", seeds: files::block_seeds, run: files::block },
    Target { name: "cells", seeds: files::cells_seeds, run: files::cells },
    Target { name: "counts", seeds: files::counts_seeds, run: files::stored_counts },
    Target { name: "search", seeds: files::search_seeds, run: files::search },
    Target { name: "pattern", seeds: text::pattern_seeds, run: text::pattern },
    Target { name: "bounds", seeds: text::bound_seeds, run: text::bounds },
];
