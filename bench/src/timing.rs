//! Runs a query set on an index, in process, from the text of each query to its last row.

use std::hint::black_box;
use std::io::Write;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use rscas::{Index, OpenOptions, Query, Value};

use crate::queries::{Answer, Question};
use crate::table::Row;

/// A query is repeated for this long, and at least [`FEWEST_RUNS`] times. The peers do the same.
const PATIENCE: Duration = Duration::from_millis(50);
const FEWEST_RUNS: usize = 5;

fn visit(index: &Index, question: &Question, mut take: impl FnMut(Row)) -> Result<()> {
    let mut query = Query::new(&question.pattern);
    if let Some(min) = question.min {
        query = query.min(min);
    }
    if let Some(max) = question.max {
        query = query.max(max);
    }
    let mut rows = index.query(&query)?;
    while let Some((path, value, reference)) = rows.next_borrowed()? {
        let (Value::Int(value) | Value::Time(value)) = value else {
            bail!("the index holds floats");
        };
        take(Row { path, value, reference });
    }
    Ok(())
}

pub fn check(folder: &Path, queries: &[(Question, Answer)]) -> Result<()> {
    let index = Index::open(folder)?;
    for (question, expected) in queries {
        let mut lines = Vec::new();
        visit(&index, question, |row| lines.push(row.line()))?;
        let (found, pattern) = (Answer::of(lines), &question.pattern);
        ensure!(found == *expected, "{pattern} gives {found:?} in place of {expected:?}");
    }
    Ok(())
}

/// Prints, for each query, the median time on an index that stays open and so keeps its decoded
/// blocks, and on one that is opened anew for each run. Opening is not timed.
pub fn time(folder: &Path, queries: &[(Question, Answer)], out: &mut impl Write) -> Result<()> {
    // One thread, as the peers have.
    let open = || Index::open_with(folder, &OpenOptions::default().threads(1));
    let index = open()?;
    for (question, _) in queries {
        let mut count = 0u64;
        visit(&index, question, |_| count += 1)?;
        let run = |index: &Index| {
            let start = Instant::now();
            visit(index, question, |row| _ = black_box(row))?;
            Ok(start.elapsed())
        };
        let (warm, first) = (median_ms(|| run(&index))?, median_ms(|| run(&open()?))?);
        let line = serde_json::json!({ "count": count, "ms": { "warm": warm, "first": first } });
        writeln!(out, "{line}")?;
    }
    Ok(())
}

fn median_ms(mut run: impl FnMut() -> Result<Duration>) -> Result<f64> {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < FEWEST_RUNS || start.elapsed() < PATIENCE {
        times.push(run()?);
    }
    times.sort_unstable();
    Ok(times[times.len() / 2].as_secs_f64() * 1e3)
}
