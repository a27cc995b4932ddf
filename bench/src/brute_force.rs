//! Answers queries by trying every row against every one, with none of the code under test.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;

use crate::queries::{Answer, Question};
use crate::table;

pub struct Glob<'a> {
    labels: Vec<&'a [u8]>,
    /// Every match starts and ends with these, which turns most paths away at once.
    head: &'a [u8],
    tail: &'a [u8],
}

impl<'a> Glob<'a> {
    pub fn new(pattern: &'a str) -> Self {
        let head = pattern.split('*').next().unwrap_or_default().trim_end_matches('/');
        let tail = pattern.rsplit('*').next().unwrap_or_default();
        let labels = pattern.split('/').map(str::as_bytes).collect();
        Self { labels, head: head.as_bytes(), tail: tail.as_bytes() }
    }

    pub fn matches(&self, path: &[u8]) -> bool {
        path.ends_with(self.tail)
            && path.starts_with(self.head)
            && labels_match(&self.labels, &path.split(|&byte| byte == b'/').collect::<Vec<_>>())
    }
}

fn labels_match(pattern: &[&[u8]], path: &[&[u8]]) -> bool {
    match (pattern, path) {
        ([b"**", rest @ ..], _) => (0..=path.len()).any(|skip| labels_match(rest, &path[skip..])),
        ([glob, rest @ ..], [label, below @ ..]) => {
            label_matches(glob, label) && labels_match(rest, below)
        }
        _ => pattern.is_empty() && path.is_empty(),
    }
}

fn label_matches(glob: &[u8], label: &[u8]) -> bool {
    match (glob, label) {
        ([b'*', rest @ ..], _) => (0..=label.len()).any(|skip| label_matches(rest, &label[skip..])),
        ([wanted, rest @ ..], [byte, after @ ..]) => wanted == byte && label_matches(rest, after),
        _ => glob.is_empty() && label.is_empty(),
    }
}

pub fn answers(questions: &[Question], tables: &[PathBuf]) -> Result<Vec<Answer>> {
    let ranges: Vec<RangeInclusive<i64>> = questions.iter().map(Question::range).collect();
    let globs: Vec<_> = questions.iter().map(|one| Glob::new(&one.pattern)).collect();
    let mut found = vec![Vec::new(); questions.len()];
    table::visit_all(tables, |row| {
        for (at, range) in ranges.iter().enumerate() {
            if range.contains(&row.value) && globs[at].matches(row.path) {
                found[at].push(row.line());
            }
        }
    })?;
    let answer = |mut lines: Vec<Vec<u8>>| {
        lines.sort_unstable();
        lines.dedup();
        Answer::of(lines)
    };
    Ok(found.into_iter().map(answer).collect())
}

#[test]
fn a_star_stays_in_its_label_and_two_span_any_number() {
    let paths = ["/a", "/ab", "/a/b.c", "/a/x/b.c", "/b.c"];
    for (pattern, expected) in [
        ("/a/**", &["/a", "/a/b.c", "/a/x/b.c"][..]),
        ("/**/b.c", &["/a/b.c", "/a/x/b.c", "/b.c"]),
        ("/a/*.c", &["/a/b.c"]),
        ("/a*", &["/a", "/ab"]),
        ("/**/x*/**/b.*", &["/a/x/b.c"]),
        ("/a/b", &[]),
    ] {
        let glob = Glob::new(pattern);
        let found: Vec<_> =
            paths.into_iter().filter(|path| glob.matches(path.as_bytes())).collect();
        assert_eq!(found, expected, "{pattern}");
    }
}
