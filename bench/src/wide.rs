//! Draws queries whose range is long or whose pattern is loose, and whose answer is small.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::Result;
use fastrand::Rng;

use crate::draw::{self, Key};
use crate::queries::{Answer, Question};
use crate::sieve::Sieve;

const MOST_ROWS: usize = 10_000;
/// The candidates for each query that is wanted. A class stays short if too few of them are small.
const SURPLUS: usize = 100;
const FOLDERS: usize = 2;
/// Drawn evenly from the extensions, since that of a random key is nearly always a common one.
const BY_EXTENSION: &str = "ext-ever";

/// Each with its shape, and the days of its range.
const CLASSES: &[(&str, &str, Option<i64>)] = &[
    ("dir-ever", "{folder}/**", None),
    ("tree-ever", "{top two}/**", None),
    ("tree-5years", "{top two}/**", Some(5 * 365)),
    ("dir-ext-ever", "{folder}/*.{extension}", None),
    (BY_EXTENSION, "/**/*.{extension}", None),
    ("word-ever", "/**/*{word}*", None),
    ("word-year", "/**/*{word}*", Some(365)),
    ("folder-ever", "/**/{parent}/**", None),
    ("infix-ext-ever", "/**/{parent's longer start}*/*.{extension}", None),
];

pub fn queries(tables: &[PathBuf], per_class: usize, seed: u64) -> Result<Vec<(Question, Answer)>> {
    let candidates = candidates(tables, per_class * SURPLUS, &mut Rng::with_seed(seed))?;
    let sieve = Sieve::run(&candidates, tables, MOST_ROWS)?;
    let mut queries = Vec::new();
    for (class, ..) in CLASSES {
        let own = candidates.iter().enumerate().filter(|(_, one)| one.class == *class);
        for (at, question) in own.filter(|(at, _)| sieve.is_small(*at)).take(per_class) {
            queries.push((question.clone(), sieve.answer(at)?));
        }
    }
    Ok(queries)
}

fn candidates(tables: &[PathBuf], per_class: usize, random: &mut Rng) -> Result<Vec<Question>> {
    let mut extensions: BTreeMap<Vec<u8>, Key> = BTreeMap::new();
    let keys = draw::sample(tables, CLASSES.len() * per_class, FOLDERS, random, |row| {
        let extension = row.path.rsplit(|&byte| byte == b'.').next().unwrap_or_default();
        if !extension.is_empty() && !extensions.contains_key(extension) {
            extensions.insert(extension.to_vec(), draw::key(row));
        }
    })?;
    let extensions: Vec<_> = extensions.into_values().collect();
    let classes = CLASSES.iter().flat_map(|class| std::iter::repeat_n(class, per_class));
    let question = |(&(class, shape, days), key): (&(&str, &str, Option<i64>), &Key)| {
        let (path, value) = if class == BY_EXTENSION { random.choice(&extensions)? } else { key };
        let mut pattern = draw::fill(shape, path);
        if shape.contains("{word}") {
            pattern = pattern.replace("{word}", random.choice(words(path))?);
        }
        let min = days.map(|days| value - random.i64(0..days * 86_400));
        let max = min.zip(days).map(|(min, days)| min + days * 86_400 - 1);
        Some(Question { class: class.into(), pattern, min, max })
    };
    Ok(classes.zip(keys.iter().cycle()).filter_map(question).collect())
}

/// The words in the stem of a file's name: a letter, and four or more small ones.
fn words(path: &str) -> Vec<&str> {
    let name = path.rsplit('/').next().unwrap_or_default();
    let mut rest = name.rsplit_once('.').unwrap_or_default().0;
    let mut words = Vec::new();
    while let Some(start) = rest.find(|one: char| one.is_ascii_alphabetic()) {
        let small = rest[start + 1..].bytes().take_while(u8::is_ascii_lowercase).count();
        let (word, after) = rest[start..].split_at(1 + small);
        words.extend((small >= 4).then_some(word));
        rest = after;
    }
    words
}

#[test]
fn words_end_at_capitals_and_signs() {
    assert_eq!(words("/folder/HTTPServerTest_usb-serial2.patch"), ["Server", "serial"]);
}
