//! The parts of the benchmarks that must be fast or run in process. `cargo xtask bench` drives it.
//!
//! A TABLE is plain text: tab-separated rows of path, integer and reference, under a header.

mod brute_force;
mod draw;
mod forge;
mod insertion;
mod queries;
mod sieve;
mod skewed;
mod table;
mod timing;
mod wide;

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;

#[derive(Parser)]
enum Job {
    /// Grow histories to a table of any size, as forks grow a forge
    Forge {
        #[arg(long)]
        keys: u64,
        #[arg(long, default_value_t = 1)]
        seed: u64,
        /// One history each, with the rows of a commit together
        #[arg(required = true)]
        tables: Vec<PathBuf>,
    },
    /// Write a table of maximally skewed keys
    Skewed {
        #[arg(long)]
        keys: u64,
        /// The height of the trie, and about the length of the longest path
        #[arg(long, default_value_t = 8000, value_parser = clap::value_parser!(u16).range(1..=8190))]
        depth: u16,
    },
    /// Draw a query set around random keys, and answer it by brute force
    Queries {
        #[arg(long)]
        values: draw::Values,
        #[arg(long, default_value_t = 10)]
        per_class: usize,
        #[arg(long, default_value_t = 1)]
        seed: u64,
        #[arg(required = true)]
        tables: Vec<PathBuf>,
    },
    /// Draw queries with a long range or a loose pattern and a small answer, and answer them
    Wide {
        #[arg(long, default_value_t = 10)]
        per_class: usize,
        #[arg(long, default_value_t = 1)]
        seed: u64,
        #[arg(required = true)]
        tables: Vec<PathBuf>,
    },
    /// Answer the queries of a set anew, by brute force, reading each table once
    Answer {
        queries: PathBuf,
        #[arg(required = true)]
        tables: Vec<PathBuf>,
    },
    /// Check an index's count and digest for every query of a set
    Check { index: PathBuf, queries: PathBuf },
    /// Time every query of a set, and print a line of JSON for each
    Time { index: PathBuf, queries: PathBuf },
    /// Time insertion into the memory trie and into a BTreeSet
    Insert {
        #[arg(required = true)]
        tables: Vec<PathBuf>,
    },
}

fn main() -> Result<()> {
    let out = &mut BufWriter::with_capacity(1 << 20, std::io::stdout().lock());
    match Job::parse() {
        Job::Forge { keys, seed, tables } => {
            let histories = tables.iter().map(|table| forge::History::read(table::open(table)?));
            forge::write(&histories.collect::<Result<Vec<_>>>()?, keys, seed, out)?;
        }
        Job::Skewed { keys, depth } => skewed::write(keys, depth.into(), out)?,
        Job::Queries { values, per_class, seed, tables } => {
            let questions = draw::questions(&tables, values, per_class, seed)?;
            let answers = brute_force::answers(&questions, &tables)?;
            queries::write(questions.iter().zip(&answers), out)?;
        }
        Job::Wide { per_class, seed, tables } => {
            let drawn = wide::queries(&tables, per_class, seed)?;
            queries::write(drawn.iter().map(|(question, answer)| (question, answer)), out)?;
        }
        Job::Answer { queries, tables } => {
            let questions: Vec<_> =
                queries::read(&queries)?.into_iter().map(|(one, _)| one).collect();
            let answers = brute_force::answers(&questions, &tables)?;
            queries::write(questions.iter().zip(&answers), out)?;
        }
        Job::Check { index, queries } => timing::check(&index, &queries::read(&queries)?)?,
        Job::Time { index, queries } => timing::time(&index, &queries::read(&queries)?, out)?,
        Job::Insert { tables } => insertion::compare(&tables, out)?,
    }
    Ok(out.flush()?)
}
