//! Grows real histories to any size, as forks grow a forge.
//!
//! The histories come first, unchanged. Each fork then repeats a stretch of one of them, at shifted
//! times and under new commit ids. A fork renames a few files, and some forks move the whole tree
//! into a new folder, as a vendored copy does. No key is written twice.

use std::collections::{HashMap, HashSet};
use std::io::{BufRead, Write};

use anyhow::{Result, ensure};
use fastrand::Rng;

use crate::table::{self, HEADER, Row};

const MAX_SHIFT_SECONDS: i64 = 2 * 365 * 86_400;
const RENAMED_SHARE: f64 = 0.05;
const VENDORED_SHARE: f64 = 0.1;

struct Commit {
    time: i64,
    id: Vec<u8>,
    /// Positions in [`History::paths`].
    files: Vec<usize>,
}

pub struct History {
    paths: Vec<Vec<u8>>,
    commits: Vec<Commit>,
}

impl History {
    pub fn read(table: impl BufRead) -> Result<Self> {
        let mut history = Self { paths: Vec::new(), commits: Vec::new() };
        let mut numbers = HashMap::new();
        table::visit(table, |Row { path, value, reference }| {
            let file = numbers.get(path).copied().unwrap_or_else(|| {
                numbers.insert(path.to_vec(), history.paths.len());
                history.paths.push(path.to_vec());
                history.paths.len() - 1
            });
            match history.commits.last_mut() {
                Some(last) if last.id == reference && last.time == value => last.files.push(file),
                _ => history.commits.push(Commit {
                    time: value,
                    id: reference.to_vec(),
                    files: vec![file],
                }),
            }
        })?;
        Ok(history)
    }
}

/// Writes a table of exactly `keys` rows.
pub fn write(histories: &[History], keys: u64, seed: u64, out: &mut impl Write) -> Result<()> {
    let histories: Vec<_> = histories.iter().filter(|one| !one.commits.is_empty()).collect();
    ensure!(!histories.is_empty(), "the tables have no rows to grow from");
    out.write_all(HEADER)?;
    let mut output = Output { out, room: keys };

    // Real repositories share commits.
    let mut written = HashSet::new();
    for history in &histories {
        for commit in history.commits.iter().filter(|commit| written.insert(&commit.id)) {
            for &file in &commit.files {
                output.row(&history.paths[file], commit.time, &commit.id)?;
            }
        }
    }
    let mut random = Rng::with_seed(seed);
    while output.room > 0 {
        fork(histories[random.usize(..histories.len())], &mut random, &mut output)?;
    }
    Ok(())
}

struct Output<W> {
    out: W,
    room: u64,
}

impl<W: Write> Output<W> {
    fn row(&mut self, path: &[u8], value: i64, reference: &[u8]) -> Result<()> {
        if self.room > 0 {
            self.room -= 1;
            Row { path, value, reference }.write(&mut self.out)?;
        }
        Ok(())
    }
}

fn fork(history: &History, random: &mut Rng, output: &mut Output<impl Write>) -> Result<()> {
    // As many forks have tens of commits as have thousands.
    let length = (history.commits.len() as f64).powf(random.f64()) as usize;
    let start = random.usize(..=history.commits.len() - length);
    let shift = random.i64(-MAX_SHIFT_SECONDS..=MAX_SHIFT_SECONDS);
    let folder = match random.f64() < VENDORED_SHARE {
        true => format!("/{}", word(random)),
        false => String::new(),
    };
    let mut paths = HashMap::new();
    for commit in &history.commits[start..start + length] {
        let id = format!("{:032x}{:08x}", random.u128(..), random.u32(..));
        for &file in &commit.files {
            let path = paths.entry(file).or_insert_with(|| {
                let path = [folder.as_bytes(), &history.paths[file]].concat();
                if random.f64() < RENAMED_SHARE { renamed(&path, random) } else { path }
            });
            output.row(path, commit.time + shift, id.as_bytes())?;
        }
    }
    Ok(())
}

/// The path with a word added to its file's name, before the extension.
fn renamed(path: &[u8], random: &mut Rng) -> Vec<u8> {
    let name = memchr::memrchr(b'/', path).unwrap_or(0);
    let end = memchr::memrchr(b'.', &path[name..]).map_or(path.len(), |dot| name + dot);
    [&path[..end], b"_", word(random).as_bytes(), &path[end..]].concat()
}

fn word(random: &mut Rng) -> String {
    (0..random.usize(4..9)).map(|_| random.lowercase()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLE: &str = "path\tvalue\tref\n/a/x.c\t20\tr2\n/a/y.c\t20\tr2\n/Makefile\t10\tr1\n";

    fn grown(keys: u64, seed: u64) -> String {
        let histories = [TABLE, TABLE].map(|table| History::read(table.as_bytes()).unwrap());
        let mut out = Vec::new();
        write(&histories, keys, seed, &mut out).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn it_writes_the_histories_and_then_distinct_keys_with_some_new_paths() {
        let table = grown(2000, 1);
        assert!(table.starts_with(TABLE));
        let rows: Vec<_> = table.lines().skip(1).collect();
        assert_eq!((rows.len(), rows.iter().collect::<HashSet<_>>().len()), (2000, 2000));
        let is_old =
            |row: &&&str| TABLE.contains(&format!("\n{}", &row[..=row.find('\t').unwrap()]));
        assert!((1600..1800).contains(&rows.iter().filter(is_old).count()));
    }

    #[test]
    fn the_seed_alone_decides() {
        assert!(grown(200, 1).starts_with(&grown(100, 1)));
        assert_ne!(grown(100, 1), grown(100, 2));
    }
}
