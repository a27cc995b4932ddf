//! Answers thousands of candidate queries in one pass over the tables, on every core.
//!
//! A row is tried only against the candidates whose longest literal its path holds. A candidate
//! keeps the places of its rows and is dropped once it has too many, which bounds the memory.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufRead, BufReader, Seek, SeekFrom};
use std::ops::Range;
use std::panic::resume_unwind;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread::ScopedJoinHandle;

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use anyhow::{Context, Result};

use crate::brute_force::Glob;
use crate::queries::{Answer, Question};
use crate::table;

/// For each candidate, the offsets of its rows.
type Offsets = Vec<Vec<u64>>;

pub struct Sieve<'a> {
    questions: &'a [Question],
    most_rows: usize,
    counts: Vec<AtomicUsize>,
    found: Vec<(&'a PathBuf, Offsets)>,
}

impl<'a> Sieve<'a> {
    /// A row that is repeated counts each time towards `most_rows`.
    pub fn run(questions: &'a [Question], tables: &'a [PathBuf], most_rows: usize) -> Result<Self> {
        let counts = questions.iter().map(|_| AtomicUsize::new(0)).collect();
        let mut sieve = Self { questions, most_rows, counts, found: Vec::new() };
        let mut holders: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (at, question) in questions.iter().enumerate() {
            holders.entry(longest_literal(&question.pattern)).or_default().push(at);
        }
        let literals =
            AhoCorasick::builder().kind(Some(AhoCorasickKind::DFA)).build(holders.keys())?;
        let cores = std::thread::available_parallelism()?.get() as u64;
        for table in tables {
            let share = table.metadata()?.len().div_ceil(cores);
            let scan = |core: u64| {
                let holders = holders.values().cloned().collect();
                sieve.scan(table, core * share..(core + 1) * share, &literals, holders)
            };
            let shares: Result<Vec<_>> = std::thread::scope(|scope| {
                let scans: Vec<_> = (0..cores).map(|at| scope.spawn(move || scan(at))).collect();
                let joined = scans.into_iter().map(ScopedJoinHandle::join);
                joined.map(|scan| scan.unwrap_or_else(|panic| resume_unwind(panic))).collect()
            });
            sieve.found.extend(shares?.into_iter().map(|offsets| (table, offsets)));
        }
        Ok(sieve)
    }

    fn scan(
        &self,
        table: &Path,
        bytes: Range<u64>,
        literals: &AhoCorasick,
        mut holders: Vec<Vec<usize>>,
    ) -> Result<Offsets> {
        let globs: Vec<_> = self.questions.iter().map(|one| Glob::new(&one.pattern)).collect();
        let mut found = vec![Vec::new(); globs.len()];
        table::visit_part(table, bytes, |offset, row| {
            for literal in literals.find_overlapping_iter(row.path) {
                holders[literal.pattern().as_usize()].retain(|&at| {
                    if !self.is_small(at) {
                        found[at] = Vec::new();
                        return false;
                    }
                    // A path may hold the literal twice.
                    if found[at].last() != Some(&offset)
                        && self.questions[at].range().contains(&row.value)
                        && globs[at].matches(row.path)
                    {
                        self.counts[at].fetch_add(1, Relaxed);
                        found[at].push(offset);
                    }
                    true
                });
            }
        })?;
        Ok(found)
    }

    pub fn is_small(&self, candidate: usize) -> bool {
        self.counts[candidate].load(Relaxed) <= self.most_rows
    }

    /// The answer to a candidate that is small.
    pub fn answer(&self, candidate: usize) -> Result<Answer> {
        let mut lines = Vec::new();
        for (table, offsets) in &self.found {
            let mut file = BufReader::with_capacity(512, File::open(table)?);
            for &offset in &offsets[candidate] {
                let mut line = Vec::new();
                file.seek(SeekFrom::Start(offset))?;
                file.read_until(b'\n', &mut line)?;
                lines.push(table::Row::parse(&line).context("a table has changed")?.line());
            }
        }
        lines.sort_unstable();
        lines.dedup();
        Ok(Answer::of(lines))
    }
}

/// Text that every match holds. The slash before `**` is not such, since `/a/**` matches `/a`.
fn longest_literal(pattern: &str) -> &str {
    let literals = pattern.split("/**").flat_map(|piece| piece.split('*'));
    literals.chain(["/"]).max_by_key(|literal| literal.len()).unwrap_or_default()
}
