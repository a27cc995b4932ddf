//! Draws queries around random keys, so that they follow the skew of the data.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use fastrand::Rng;

use crate::queries::Question;
use crate::table::{self, Row};

/// A path and its value.
pub type Key = (String, i64);

/// What the tables' values are, which decides the classes.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Values {
    Times,
    Sizes,
}

/// How a query's bounds lie about its key's value.
#[derive(Clone, Copy)]
enum Window {
    Open,
    Days(i64),
    /// From a tenth below to a tenth above.
    Band,
    Above,
}

type Class = (&'static str, &'static str, Window);

const TIME_CLASSES: &[Class] = &[
    ("file-day", "{folder}/{stem}.{extension}", Window::Days(1)),
    ("file-month", "{folder}/{stem}.{extension}", Window::Days(30)),
    ("file-ever", "{folder}/{stem}.{extension}", Window::Open),
    ("dir-day", "{top two}/**", Window::Days(1)),
    ("dir-year", "{folder}/**", Window::Days(365)),
    ("mid-wildcard", "{top}/**/{parent}/**/*.{extension}", Window::Days(14)),
    ("all-day", "/**", Window::Days(1)),
    ("name-fortnight", "/**/{stem}.{extension}", Window::Days(14)),
    ("infix-month", "/**/{parent's start}*/{stem}.*", Window::Days(30)),
    ("ext-week", "/**/*.{extension}", Window::Days(7)),
    ("name-ever", "/**/{stem}.{extension}", Window::Open),
    ("miss", "{folder}/no-such-{stem}.{extension}", Window::Days(365)),
];

const SIZE_CLASSES: &[Class] = &[
    ("dir-band", "{top two}/**", Window::Band),
    ("dir-large", "{folder}/**", Window::Above),
    ("name-band", "/**/{stem}.{extension}", Window::Band),
    ("ext-band", "/**/*.{extension}", Window::Band),
    ("two-descents", "{top}/**/{parent}/**/*.{extension}", Window::Band),
    ("all-band", "/**", Window::Band),
];

/// Keys with this many folders above them are preferred, so that the classes differ.
const FOLDERS: usize = 3;

pub fn questions(
    tables: &[PathBuf],
    values: Values,
    per_class: usize,
    seed: u64,
) -> Result<Vec<Question>> {
    let classes = match values {
        Values::Times => TIME_CLASSES,
        Values::Sizes => SIZE_CLASSES,
    };
    let mut random = Rng::with_seed(seed);
    let keys = sample(tables, classes.len() * per_class, FOLDERS, &mut random, |_| {})?;
    let classes = classes.iter().flat_map(|class| std::iter::repeat_n(class, per_class));
    let question = |(&(class, shape, window), (path, value)): (&Class, &Key)| {
        let (min, max) = match window {
            Window::Open => (None, None),
            Window::Days(days) => {
                let min = value - random.i64(0..days * 86_400);
                (Some(min), Some(min + days * 86_400 - 1))
            }
            Window::Band => (Some(value - value / 10), Some(value + value / 10)),
            Window::Above => (Some(*value), None),
        };
        Question { class: class.into(), pattern: fill(shape, path), min, max }
    };
    Ok(classes.zip(keys.iter().cycle()).map(question).collect())
}

/// A uniform sample of the keys whose paths have an extension, and need no escape in a pattern.
///
/// Those with `depth` folders above them are preferred. `observe` sees each key that could be drawn.
pub fn sample(
    tables: &[PathBuf],
    size: usize,
    depth: usize,
    random: &mut Rng,
    mut observe: impl FnMut(Row),
) -> Result<Vec<Key>> {
    let (mut keys, mut seen, mut most_folders) = (Vec::new(), 0, 0);
    table::visit_all(tables, |row| {
        let folders = row.path.iter().filter(|&&byte| byte == b'/').count().saturating_sub(1);
        if folders < most_folders || !is_plain(row.path) {
            return;
        }
        if folders.min(depth) > most_folders {
            (keys, seen, most_folders) = (Vec::new(), 0, folders.min(depth));
        }
        seen += 1;
        observe(row);
        if keys.len() < size {
            keys.push(key(row));
        } else if let Some(slot) = keys.get_mut(random.usize(..seen)) {
            *slot = key(row);
        }
    })?;
    ensure!(!keys.is_empty(), "no path is like /folder/name.extension, so no query can be drawn");
    random.shuffle(&mut keys);
    Ok(keys)
}

pub fn key(row: Row) -> Key {
    (String::from_utf8_lossy(row.path).into_owned(), row.value)
}

fn is_plain(path: &[u8]) -> bool {
    let name = path.rsplit(|&byte| byte == b'/').next().unwrap_or_default();
    name.get(1..).is_some_and(|rest| rest.contains(&b'.'))
        && path.iter().all(|byte| byte.is_ascii_alphanumeric() || b"/._+-".contains(byte))
}

pub fn fill(shape: &str, path: &str) -> String {
    let (folder, name) = path.rsplit_once('/').unwrap_or_default();
    let (stem, extension) = name.rsplit_once('.').unwrap_or_default();
    let top =
        |labels| folder.match_indices('/').nth(labels).map_or(folder, |(at, _)| &folder[..at]);
    let parent = folder.rsplit_once('/').map_or("**", |(_, parent)| parent);
    let parents_start =
        |length: usize| if folder.is_empty() { "*" } else { &parent[..parent.len().min(length)] };
    [
        ("{folder}", folder),
        ("{top}", top(1)),
        ("{top two}", top(2)),
        ("{parent}", parent),
        ("{parent's start}", parents_start(3)),
        ("{parent's longer start}", parents_start(4)),
        ("{stem}", stem),
        ("{extension}", extension),
    ]
    .iter()
    .fold(shape.into(), |pattern, (blank, text)| pattern.replace(blank, text))
}

#[test]
fn shapes_are_filled_from_deep_and_shallow_paths() {
    let patterns = |path| [3, 5, 8].map(|class| fill(TIME_CLASSES[class].1, path));
    let deep = ["/fs/ext4/**", "/fs/**/tests/**/*.c", "/**/tes*/a.b.*"];
    assert_eq!(patterns("/fs/ext4/tests/a.b.c"), deep);
    assert_eq!(patterns("/a.c"), ["/**", "/**/**/**/*.c", "/**/**/a.*"]);
}
