//! Tests of the library as a whole, against brute force.

mod answers;
mod columns;
mod crashes;
mod damage;
mod extension;
mod indexes;
#[cfg(feature = "command")]
mod live;
mod model;
mod paper;
mod round_trips;
mod rows_model;
#[cfg(feature = "command")]
mod sources;
mod text;
mod threads;

use crate::layout::Layout;
use crate::{Builder, Index, ValueType, WriteOptions};
use model::Keys;
use proptest::test_runner::{Config, RngSeed};
use rscas_reader::internal::IndexExt;
use std::collections::BTreeMap;
use std::path::Path;

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}

/// Blocks and pages so small that a few keys make a deep directory.
fn tiny(leaf_size: usize, page_nodes: usize) -> WriteOptions {
    let layout =
        Layout { leaf_size: Some(leaf_size), page_nodes: Some(page_nodes), ..Layout::default() };
    WriteOptions { layout, ..WriteOptions::default() }.threads(1)
}

fn try_build(folder: &Path, keys: &Keys, options: &WriteOptions) -> crate::Result<()> {
    let mut builder = Builder::create(folder, ValueType::Int, options)?;
    keys.iter().try_for_each(|(path, value, reference)| builder.insert(path, *value, reference))?;
    builder.finish()
}

fn build(folder: &Path, keys: &Keys, options: &WriteOptions) -> Index {
    try_build(folder, keys, options).unwrap();
    Index::open(folder).unwrap()
}

/// The name and content of every file in a folder, if it exists.
fn files(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let file = |entry: std::fs::DirEntry| {
        Some((entry.file_name().into_string().ok()?, std::fs::read(entry.path()).ok()?))
    };
    std::fs::read_dir(folder).into_iter().flatten().flatten().filter_map(file).collect()
}

fn verify(index: &Index) -> crate::Result<()> {
    crate::inspect::verify(&index.snapshot(), &Default::default())
}
