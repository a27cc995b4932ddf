use super::Verdict;
use super::conditions::{Conditions, Conjunction};
use super::parse::Patterns;
use crate::ErrorCode;
use crate::key::{common_prefix, push_reversed};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn bytes(texts: &[&str]) -> Vec<Vec<u8>> {
    texts.iter().map(|text| text.as_bytes().to_vec()).collect()
}

fn matcher(included: &[Vec<u8>], excluded: &[Vec<u8>], name_first: bool) -> Conjunction {
    Conditions::parse(included, excluded, false, &[]).unwrap().matcher(name_first, None)
}

/// Matches in both orders of labels, which must agree.
fn matches(pattern: &str, path: impl AsRef<[u8]>) -> bool {
    let patterns = bytes(&[pattern]);
    let mut reversed = Vec::new();
    push_reversed(path.as_ref(), &mut reversed);
    let forward = matcher(&patterns, &[], false).matches(path.as_ref(), 0);
    assert_eq!(forward, matcher(&patterns, &[], true).matches(&reversed, 0), "{pattern}");
    forward
}

#[test]
fn the_pattern_language() {
    let cases: &[(&str, &[&str], &[&str])] = &[
        ("/a/*.c", &["/a/.c", "/a/b.c"], &["/a/b/c.c", "/a/b.cc"]),
        ("/a/**", &["/a", "/a/b", "/a/b/c"], &["/ab", "/b/a"]),
        ("/**/x", &["/x", "/a/b/x"], &["/ax", "/x/a"]),
        ("/a/**/*/*", &["/a/b/c", "/a/b/c/d"], &["/a/b"]),
        ("/a**b", &["/ab", "/axb"], &["/a/b"]),
        ("/?", &["/a", "/é", "/公", "/🦀"], &["/", "/ab", "/é公"]),
        ("/??", &["/é公"], &["/é", "/公"]),
        ("/*.{c,h}", &["/a.c", "/a.h"], &["/a.ch", "/a.{c,h}"]),
        ("/{a}", &["/{a}"], &["/a"]),
        ("/{a{b,c}}", &["/{ab}"], &["/ab"]),
        ("/x{,.{c,h}}", &["/x", "/x.h"], &["/x."]),
        ("/{a/b,**/c}/d", &["/a/b/d", "/c/d", "/x/y/c/d"], &["/a/d"]),
        ("/{a", &["/{a"], &["/a"]),
        (r"/\*\?\{a,b\}\\", &[r"/*?{a,b}\"], &[r"/xya\"]),
        ("[id].tsx", &["/app/[id].tsx"], &["/app/i.tsx"]),
        ("*.c", &["/a.c", "/a/b/c.c"], &["/a.c/b"]),
        ("drivers/gpu/", &["/drivers/gpu", "/drivers/gpu/a/b"], &["/x/drivers/gpu/a"]),
        ("/", &["/", "/a", "/a//b/"], &[]),
    ];
    for (pattern, yes, no) in cases {
        yes.iter().for_each(|path| assert!(matches(pattern, path), "{pattern} {path}"));
        no.iter().for_each(|path| assert!(!matches(pattern, path), "{pattern} {path}"));
    }
    assert!(matches("/a??", b"/a\xa9\xe9"), "each byte that is not UTF-8 is a character");
}

#[test]
fn mistakes_have_positions() {
    let (deep, wide) = ("{".repeat(40), "{a/,b/}".repeat(40));
    for (pattern, position) in [("", 0), ("/a/{b,c", 3), ("/ab\\", 3), (&deep, 32), (&wide, 0)] {
        let error = Patterns::parse(&bytes(&[pattern]), &[]).unwrap_err();
        assert_eq!((error.code(), error.position()), (ErrorCode::BadPattern, Some(position)));
    }
}

#[test]
fn patterns_that_defeat_backtracking_or_fill_the_table_are_answered() {
    assert!(!matches(&format!("/{}b", "*a".repeat(200)), format!("/{}", "a".repeat(4000))));
    assert!(matches(&"{a,b}".repeat(60), format!("/{}", "ab".repeat(30))));
    let noise: String = (0..500).map(|n| format!("{:016b}", n * 40_503 % 65_536)).collect();
    for last in ["0", "1"] {
        let path = format!("/{noise}{last}{}", "0".repeat(20));
        assert_eq!(matches(&format!("/*1{}", "?".repeat(20)), path), last == "1");
    }
}

#[test]
fn patterns_share_their_wildcards_and_too_many_are_refused() {
    let each = |count, shape: &str| -> Vec<Vec<u8>> {
        (0..count).map(|n: u32| shape.replace('N', &format!("{n:04x}")).into()).collect()
    };
    for shape in ["*N*", "/**/N/*.c", "/src/N/**/*.{c,h}"] {
        let patterns = Patterns::parse(&[], &each(5000, shape)).unwrap();
        assert!(super::automaton::Automaton::new(&patterns, false).wildcards <= 4, "{shape}");
    }
    let refusal =
        |patterns: &[Vec<u8>]| Conditions::parse(patterns, &[], false, &[]).err().map(|e| e.code());
    assert_eq!(refusal(&each(1000, "*N*N*")), None);
    let repeated = |before: &str, text: &str, count, after: &str| {
        bytes(&[&[before, &text.repeat(count), after].concat()])
    };
    assert_eq!(refusal(&repeated("*", "a", 1000, "b")), None);
    assert_eq!(refusal(&repeated("", "/a", 4000, "")), None);
    for patterns in [
        each(1100, "*N*N*"),
        repeated("", "{*,?}", 6000, ""),
        repeated("*", "a", 8000, "b"),
        repeated("*{x,", "ab", 2000, "}"),
        repeated("/**", "/a", 4000, ""),
    ] {
        assert_eq!(refusal(&patterns), Some(ErrorCode::BadPattern));
    }
}

#[test]
fn a_costly_match_breaks_off_often_and_still_comes_out_right() {
    let noise: String = (0..400).map(|n| format!("{:016b}", n * 40_503 % 65_536)).collect();
    let mut matcher = matcher(&bytes(&[&format!("/*1{}", "?".repeat(900))]), &[], false);
    for last in ["0", "1"] {
        let (path, mut rests) = (format!("/{noise}{last}{}", "0".repeat(900)), 0);
        let matches = loop {
            match matcher.try_matching(path.as_bytes(), 0) {
                Some(matches) => break matches,
                None => rests += 1,
            }
            // Ranges are asked about in between, and may empty the table.
            matcher.rest();
            assert_eq!(matcher.between(b"/1", format!("/1{noise}").as_bytes()), Verdict::Perhaps);
            matcher.rest();
        };
        assert!(matches == (last == "1") && rests > 5, "{matches} after {rests} rests");
    }
}

#[test]
fn case_is_ignored_by_simple_folding_and_words_have_no_syntax() {
    let matches = |pattern: &str, words: &[&str], path: &str| {
        let mut conditions =
            Conditions::parse(&bytes(&[pattern]), &[], true, &bytes(words)).unwrap();
        conditions.matcher(false, None).matches(path.as_bytes(), 0)
    };
    assert!(matches("/ΟΔΟΣ/*.{ks,x}", &[], "/οδος/a.\u{212a}ſ"));
    assert!(matches("straße", &[], "/STRAẞE") && !matches("straße", &[], "/STRASSE"));
    assert!(!matches("i", &[], "/İ") && !matches("I", &[], "/ı"));
    assert!(matches("/**", &["B/c", "/a", "*?"], "/Ab/C*?") && !matches("/**", &["*"], "/a"));
    assert!(!matches("/**", &["c/"], "/a/c") && !matches("/**", &["/c"], "/ac"));
}

#[test]
fn ranges_are_decided_where_they_can_be() {
    let mut matcher = matcher(&bytes(&["/d/**"]), &bytes(&["/d/x/**"]), false);
    for (low, high, verdict) in [
        ("/a", "/d", Verdict::No),
        ("/d0", "0", Verdict::No),
        ("/d/a", "/d/w", Verdict::All),
        ("/d/y", "/d0", Verdict::All),
        ("/d/x/a", "/d/x/b", Verdict::No),
        ("/d/a", "/d/z", Verdict::Perhaps),
        ("/d", "/d\0", Verdict::All),
    ] {
        assert_eq!(matcher.between(low.as_bytes(), high.as_bytes()), verdict, "{low} {high}");
    }
}

fn glob(pattern: &[char], label: &[char]) -> bool {
    match (pattern, label) {
        ([], _) => label.is_empty(),
        (['*', rest @ ..], _) => (0..=label.len()).any(|skip| glob(rest, &label[skip..])),
        ([first, rest @ ..], [next, more @ ..]) => [*next, '?'].contains(first) && glob(rest, more),
        _ => false,
    }
}

fn backtrack(pattern: &[String], path: &[String]) -> bool {
    let chars = |text: &String| text.chars().collect::<Vec<_>>();
    match (pattern, path) {
        ([], _) => path.is_empty(),
        ([first, rest @ ..], _) if first == "**" => {
            (0..=path.len()).any(|skip| backtrack(rest, &path[skip..]))
        }
        ([first, rest @ ..], [next, more @ ..]) => {
            glob(&chars(first), &chars(next)) && backtrack(rest, more)
        }
        _ => false,
    }
}

fn pattern() -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec("\\*\\*|\\*|[ab.é*?]{1,2}", 1..4)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn paths_and_ranges_agree_with_backtracking(
        included in prop::collection::vec(pattern(), 1..3),
        excluded in prop::collection::vec(pattern(), 0..2),
        paths in prop::collection::vec(prop::collection::vec("[ab.é]{0,2}", 1..4), 1..24),
    ) {
        let join = |labels: &Vec<String>| format!("/{}", labels.join("/")).into_bytes();
        let texts = |patterns: &[Vec<String>]| patterns.iter().map(join).collect::<Vec<_>>();
        let mut matcher = matcher(&texts(&included), &texts(&excluded), false);
        let any = |patterns: &[Vec<String>], path| patterns.iter().any(|p| backtrack(p, path));
        let mut truth: Vec<_> =
            paths.iter().map(|p| (join(p), any(&included, p) && !any(&excluded, p))).collect();
        truth.sort();
        truth.dedup();
        let mut last: &[u8] = &[];
        for (path, expected) in &truth {
            prop_assert_eq!(matcher.matches(path, common_prefix(last, path)), *expected);
            last = path;
        }
        for end in 1..truth.len() {
            for start in 0..end {
                let mut inside = truth[start..end].iter().map(|(_, matches)| *matches);
                match matcher.between(&truth[start].0, &truth[end].0) {
                    Verdict::No => prop_assert!(!inside.any(|matches| matches)),
                    Verdict::All => prop_assert!(inside.all(|matches| matches)),
                    Verdict::Perhaps => {}
                }
            }
        }
    }
}
