//! Literals, words and case under every plan, against a matcher that backtracks over characters.
//!
//! The alphabet is small, so that near misses are common, and holds what folding finds hard:
//! classes of three, members of different lengths, and bytes that are half a character.

use super::answers::any_layout;
use super::model::{Key, Keys, PLANS, check_query, pick};
use super::{build, tiny, verify};
use crate::{Index, LiveIndex, Query};
use fastrand::Rng;
use rscas_core::internal::QueryExt;

/// Each row is one character in all its cases.
const CLASSES: [&[&str]; 8] = [
    &["a", "A"],
    &["k", "K", "\u{212a}"],
    &["s", "S", "ſ"],
    &["σ", "Σ", "ς"],
    &["ß", "ẞ"],
    &["𐐨", "𐐀"],
    &["."],
    &["公"],
];

/// A character as its class and its case there, or else a byte that is not UTF-8.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Letter {
    Of(usize, usize),
    Stray(u8),
    Slash,
}

#[derive(Clone, Debug)]
enum Piece {
    Letter(Letter),
    Star,
    One,
    Choice(Vec<Vec<Piece>>),
}

/// `None` is `**`.
type Pattern = Vec<Option<Vec<Piece>>>;

fn letter(rng: &mut Rng) -> Letter {
    let class = if rng.bool() { rng.usize(..3) } else { rng.usize(..CLASSES.len()) };
    match rng.u8(..40) {
        0 => Letter::Stray(0xff),
        1..28 => Letter::Of(class, 0),
        _ => Letter::Of(class, rng.usize(..CLASSES[class].len())),
    }
}

fn bytes(letters: &[Letter]) -> Vec<u8> {
    let spell = |letter: &Letter| match *letter {
        Letter::Of(class, case) => CLASSES[class][case].as_bytes().to_vec(),
        Letter::Stray(byte) => vec![byte],
        Letter::Slash => vec![b'/'],
    };
    letters.iter().flat_map(spell).collect()
}

fn spelled(pieces: &[Piece]) -> Vec<u8> {
    let spell = |piece: &Piece| match piece {
        Piece::Letter(letter) => bytes(&[*letter]),
        Piece::Star => b"*".to_vec(),
        Piece::One => b"?".to_vec(),
        Piece::Choice(options) => {
            let options: Vec<_> = options.iter().map(|option| spelled(option)).collect();
            [&b"{"[..], &options.join(&b','), b"}"].concat()
        }
    };
    pieces.iter().flat_map(spell).collect()
}

fn is_alike(a: Letter, b: Letter, ignores_case: bool) -> bool {
    a == b || matches!((a, b), (Letter::Of(a, _), Letter::Of(b, _)) if ignores_case && a == b)
}

fn label_matches(pieces: &[Piece], label: &[Letter], ignores_case: bool) -> bool {
    let Some((piece, rest)) = pieces.split_first() else { return label.is_empty() };
    let after = |taken: usize| {
        label.get(taken..).is_some_and(|tail| label_matches(rest, tail, ignores_case))
    };
    match piece {
        Piece::Letter(own) => {
            label.first().is_some_and(|&one| is_alike(*own, one, ignores_case)) && after(1)
        }
        Piece::Star => (0..=label.len()).any(after),
        Piece::One => after(1),
        Piece::Choice(options) => options
            .iter()
            .any(|option| label_matches(&[option, rest].concat(), label, ignores_case)),
    }
}

fn path_matches(pattern: &[Option<Vec<Piece>>], labels: &[&[Letter]], ignores_case: bool) -> bool {
    match (pattern, labels) {
        ([None, rest @ ..], _) => {
            (0..=labels.len()).any(|skip| path_matches(rest, &labels[skip..], ignores_case))
        }
        ([Some(glob), rest @ ..], [label, below @ ..]) => {
            label_matches(glob, label, ignores_case) && path_matches(rest, below, ignores_case)
        }
        _ => pattern.is_empty() && labels.is_empty(),
    }
}

fn labels_of(path: &[Letter]) -> Vec<&[Letter]> {
    path[1..].split(|&letter| letter == Letter::Slash).collect()
}

/// Some of `text`, at times in another case.
fn excerpt(text: &[Letter], rng: &mut Rng) -> Vec<Letter> {
    let start = rng.usize(..=text.len());
    let recase = |&letter: &Letter| match letter {
        Letter::Of(class, _) if rng.u8(..6) == 0 => {
            Letter::Of(class, rng.usize(..CLASSES[class].len()))
        }
        other => other,
    };
    let length = 1 + (start * 7 + text.len()) % 6;
    text[start..].iter().take(length).map(recase).collect()
}

/// A glob that `label` is likely to match.
fn glob_near(label: &[Letter], rng: &mut Rng) -> Vec<Piece> {
    let plain = |letters: &[Letter]| letters.iter().copied().map(Piece::Letter).collect::<Vec<_>>();
    let (head, tail) = label.split_at(rng.usize(..=label.len()));
    let (star, other) = (vec![Piece::Star], plain(&[letter(rng), letter(rng)]));
    match rng.u8(..7) {
        0 => plain(label),
        1 => [plain(head), star].concat(),
        2 => [star, plain(tail)].concat(),
        3 if !tail.is_empty() => [plain(head), vec![Piece::One], plain(&tail[1..])].concat(),
        4 => [plain(head), vec![Piece::Choice(vec![other, plain(tail)])]].concat(),
        5 => vec![Piece::Choice(vec![other, [plain(head), star].concat()])],
        _ => {
            let inner = plain(&excerpt(label, rng));
            if inner.is_empty() { star } else { [star.clone(), inner, star].concat() }
        }
    }
}

fn pattern_near(path: &[Letter], rng: &mut Rng) -> Pattern {
    let near =
        |label| Some(glob_near(label, rng)).filter(|glob| !glob.is_empty() && rng.u8(..5) < 3);
    labels_of(path).into_iter().map(near).collect()
}

struct Archive {
    rows: Vec<(Vec<Letter>, Key)>,
}

impl Archive {
    fn draw(rng: &mut Rng) -> Self {
        let labels: Vec<Vec<Letter>> =
            (0..25).map(|_| (0..rng.usize(..8)).map(|_| letter(rng)).collect()).collect();
        let row = |number: i64| {
            let mut path = Vec::new();
            for _ in 0..rng.usize(1..4) {
                path.push(Letter::Slash);
                path.extend(&labels[rng.usize(..labels.len())]);
            }
            let key = (bytes(&path), rng.i64(0..60), format!("r{number}").into_bytes());
            (path, key)
        };
        Self { rows: (0..150).map(row).collect() }
    }

    fn keys(&self) -> Keys {
        self.rows.iter().map(|(_, key)| key.clone()).collect()
    }

    /// A query that is made from some of the paths, and its matches in order.
    fn question(&self, rng: &mut Rng) -> (Query, Vec<Key>) {
        let path = |rng: &mut Rng| &self.rows[rng.usize(..self.rows.len())].0;
        let (model, ignores_case, min) = (path(rng), rng.bool(), pick(rng, &[0, 0, 30]));
        let words: Vec<_> = (0..pick(rng, &[0, 0, 1, 1, 2])).map(|_| excerpt(model, rng)).collect();
        let count = if words.is_empty() { pick(rng, &[1, 1, 2]) } else { pick(rng, &[0, 0, 1]) };
        let included: Vec<_> = (0..count)
            .map(|at| pattern_near(if at == 0 { model } else { path(rng) }, rng))
            .collect();
        let excluded: Vec<_> =
            (0..pick(rng, &[0, 0, 0, 1])).map(|_| pattern_near(path(rng), rng)).collect();

        let text = |pattern: &Pattern| {
            let label =
                |label: &Option<Vec<Piece>>| label.as_deref().map_or(b"**".to_vec(), spelled);
            [&b"/"[..], &pattern.iter().map(label).collect::<Vec<_>>().join(&b'/')].concat()
        };
        let phrase =
            words.iter().map(|word| bytes(word)).collect::<Vec<_>>().join(" \u{3000}".as_bytes());
        let query = Query::default().ignore_case(ignores_case).words(phrase).min(min);
        let query = excluded
            .iter()
            .map(text)
            .fold(included.iter().map(text).fold(query, Query::or), Query::exclude);

        let takes = |path: &[Letter]| {
            let any = |patterns: &[Pattern]| {
                patterns.iter().any(|one| path_matches(one, &labels_of(path), ignores_case))
            };
            let occurs = |word: &Vec<Letter>| {
                word.is_empty()
                    || path
                        .windows(word.len())
                        .any(|there| there.iter().zip(word).all(|(&a, &b)| is_alike(a, b, true)))
            };
            (included.is_empty() || any(&included)) && !any(&excluded) && words.iter().all(occurs)
        };
        let matches = self.rows.iter().filter(|(path, key)| key.1 >= min && takes(path));
        (query, matches.map(|(_, key)| key.clone()).collect::<Keys>().into_iter().collect())
    }
}

/// The archive as one build, as several levels with some keys in memory, or as linked shards.
fn publish(
    archive: &Archive,
    root: &std::path::Path,
    seed: u64,
    rng: &mut Rng,
) -> (Index, Option<LiveIndex>) {
    let (keys, options, folder) = (archive.keys(), any_layout(rng), root.join("index"));
    let (low, high): (Keys, Keys) = keys.iter().cloned().partition(|key| key.1 < 45);
    match seed % 3 {
        0 => (build(&folder, &keys, &options), None),
        1 => {
            build(&folder, &low, &options);
            let mut live = LiveIndex::open(&folder, &options.memory_keys(12)).unwrap();
            high.iter().for_each(|(path, value, reference)| {
                _ = live.insert(path, *value, reference).unwrap()
            });
            live.finish_overflow().unwrap();
            (live.index().clone(), Some(live))
        }
        _ => {
            let shards = [root.join("low"), root.join("high")];
            build(&shards[0], &low, &options);
            build(&shards[1], &high, &options);
            (crate::levels::link(&shards, &folder, &options).unwrap(), None)
        }
    }
}

#[test]
fn every_plan_on_both_formats_agrees_with_brute_force() {
    let (mut matches, mut pruned, mut shared) = (0, 0, 0);
    for seed in 0..45 {
        let (rng, root) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let archive = Archive::draw(rng);
        let (index, _writer) = publish(&archive, root.path(), seed, rng);
        verify(&index).unwrap();
        for _ in 0..25 {
            let (query, expected) = archive.question(rng);
            let plans = PLANS.map(|plan| {
                let query = query.clone().force(plan);
                check_query(&index, &query, &expected, rng);
                index.explain(&query).unwrap()
            });
            matches += usize::from(!expected.is_empty());
            pruned += usize::from(plans[5].uses_grams && plans[5].blocks < plans[3].blocks);
            shared += usize::from(plans[6].tries.contains(&"name-and-path"));
        }
    }
    assert!(matches > 700 && pruned > 400 && shared > 150, "{matches} {pruned} {shared}");
}

#[test]
fn half_a_character_in_a_pattern_or_word_loses_no_row() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["/ééé/a", "/ÉÉÉ/b", "/c/ſſſ", "/d/sss"];
    let index = build(
        folder.path(),
        &paths.iter().map(|path| (path.as_bytes().to_vec(), 0, Vec::new())).collect(),
        &tiny(1, 9),
    );
    for plan in PLANS {
        let count = |query: Query| index.count(&query.force(plan)).unwrap();
        assert_eq!(count(Query::new(b"/*\xa9\xc3\xa9\xc3*/*")), 1, "{plan:?}");
        assert_eq!(count(Query::new(b"/**/\xc3{\xa9,\x89}*/**")), 2, "{plan:?}");
        assert_eq!(count(Query::default().words(b"\xbf\xc5")), 1, "{plan:?}");
        assert_eq!(count(Query::default().words("SSS")), 2, "{plan:?}");
    }
}
