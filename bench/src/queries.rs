//! Query sets: tab-separated rows of class, pattern, min, max, count and digest, under a header.
//!
//! Bounds are inclusive, and empty when open. The only wildcards are `*` and `**`.

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Context, Result, bail};
use sha2::{Digest, Sha256};

#[derive(Clone)]
pub struct Question {
    pub class: String,
    pub pattern: String,
    pub min: Option<i64>,
    pub max: Option<i64>,
}

impl Question {
    pub fn range(&self) -> RangeInclusive<i64> {
        self.min.unwrap_or(i64::MIN)..=self.max.unwrap_or(i64::MAX)
    }
}

#[derive(Debug, PartialEq)]
pub struct Answer {
    pub count: u64,
    /// The first 16 hex digits of the SHA-256 of the rows as lines of a table, in byte order.
    pub digest: String,
}

impl Answer {
    pub fn of(mut lines: Vec<Vec<u8>>) -> Self {
        lines.sort_unstable();
        let hash = lines.iter().fold(Sha256::new(), Sha256::chain_update).finalize();
        let digest = hash[..8].iter().map(|byte| format!("{byte:02x}")).collect();
        Self { count: lines.len() as u64, digest }
    }
}

pub fn read(file: &Path) -> Result<Vec<(Question, Answer)>> {
    let text = std::fs::read_to_string(file).with_context(|| file.display().to_string())?;
    let lines = text.lines().zip(1..).skip(1);
    lines
        .map(|(line, number)| parse(line).with_context(|| format!("{}:{number}", file.display())))
        .collect()
}

fn parse(line: &str) -> Result<(Question, Answer)> {
    let [class, pattern, min, max, count, digest] = line.split('\t').collect::<Vec<_>>()[..] else {
        bail!("a query has six cells");
    };
    let bound = |text: &str| (!text.is_empty()).then(|| text.parse()).transpose();
    Ok((
        Question {
            class: class.into(),
            pattern: pattern.into(),
            min: bound(min)?,
            max: bound(max)?,
        },
        Answer { count: count.parse()?, digest: digest.into() },
    ))
}

pub fn write<'a>(
    queries: impl Iterator<Item = (&'a Question, &'a Answer)>,
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, "class\tpattern\tmin\tmax\tcount\tdigest")?;
    for (Question { class, pattern, min, max }, Answer { count, digest }) in queries {
        let [min, max] = [min, max].map(|bound| bound.map(|n| n.to_string()).unwrap_or_default());
        writeln!(out, "{class}\t{pattern}\t{min}\t{max}\t{count}\t{digest}")?;
    }
    Ok(())
}

#[test]
fn the_digest_is_that_of_sort_and_sha256sum() {
    let answer = Answer::of(vec![b"/b\t2\ty\n".to_vec(), b"/a\t1\tx\n".to_vec()]);
    assert_eq!(answer, Answer { count: 2, digest: "8713bb5373a83dc9".into() });
}
