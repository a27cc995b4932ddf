//! Random rows with cells, random filters, and the answers that a plain set gives to each new kind
//! of question. It shares no code with the engine.

use super::model::{self, Key, PLANS, Question, pick};
use crate::{
    Cell, ColumnType, Condition, Index, ListQuery, Order, Query, Row, Sort, Sum, Value,
    WriteOptions,
};
use fastrand::Rng;
use rscas_core::format::StructureKind;
use rscas_core::internal::QueryExt;
use rscas_core::search::ForcedPlan;
use std::collections::{BTreeMap, BTreeSet};

/// A key, its texts `who` and `why`, and its number `size`. An empty text is a missing cell.
pub type Record = (Key, [Vec<u8>; 2], Option<i64>);
pub type Records = BTreeSet<Record>;

const COLUMNS: [&str; 3] = ["who", "why", "size"];
const PEOPLE: [&[u8]; 6] = [b"", b"Ada", b"ada", "\u{c9}mile".as_bytes(), b"A", b"\xff\0="];

pub fn with_columns(options: WriteOptions) -> WriteOptions {
    let types = [ColumnType::Text, ColumnType::Text, ColumnType::Int];
    COLUMNS.into_iter().zip(types).fold(options, |options, (name, own)| options.column(name, own))
}

pub fn cells_of((_, [who, why], size): &Record) -> [Cell; 3] {
    [who[..].into(), why[..].into(), (*size).into()]
}

/// Some rows. In a few, `why` is not decided by the value and the reference, so it stays in place.
pub fn records(rng: &mut Rng, most: usize, has_columns: bool) -> Records {
    let mut records = Records::new();
    for key in model::keys(rng, most) {
        for _ in 0..pick(rng, &[1, 1, 1, 1, 2, 4]) {
            let mut why = format!("Fix the Leak number {} in ", key.1).into_bytes();
            why.extend(key.2.iter().chain(b"again".iter().filter(|_| rng.usize(..2500) == 0)));
            why.retain(|_| key.1 % 7 != 3);
            let size = rng.bool().then(|| pick(rng, &[-5, 0, 3, 700, i64::MAX]));
            records.insert(match has_columns {
                true => (key.clone(), [pick(rng, &PEOPLE).to_vec(), why], size),
                false => (key.clone(), Default::default(), None),
            });
        }
    }
    records
}

type Test = Box<dyn Fn(&Record) -> bool>;

fn condition(rng: &mut Rng, has_columns: bool) -> (&'static str, Condition, Test) {
    let (who, other, bound) = (pick(rng, &PEOPLE), pick(rng, &PEOPLE), pick(rng, &[-5, 1, 700]));
    let has =
        |text: &[u8], piece: &str| String::from_utf8_lossy(text).to_lowercase().contains(piece);
    match rng.u8(if has_columns { 0..15 } else { 11..15 }) {
        0 => ("who", Condition::equals(who), Box::new(move |row| row.1[0] == who)),
        1 => (
            "who",
            Condition::any_of([who, other]),
            Box::new(move |row| [who, other].contains(&&row.1[0][..])),
        ),
        2 => {
            ("who", Condition::contains("\u{e9}M"), Box::new(move |row| has(&row.1[0], "\u{e9}m")))
        }
        3 => (
            "why",
            Condition::contains("LEAK number 1"),
            Box::new(move |row| has(&row.1[1], "leak number 1")),
        ),
        4 => ("why", Condition::equals(Cell::Missing), Box::new(|row| row.1[1].is_empty())),
        5 => ("size", Condition::min(bound), Box::new(move |row| row.2 >= Some(bound))),
        6 => (
            "size",
            Condition::max(bound),
            Box::new(move |row| row.2.is_some_and(|size| size <= bound)),
        ),
        7 => (
            "size",
            Condition::any_of(["0.7kB", ""]),
            Box::new(|row| row.2.is_none_or(|size| size == 700)),
        ),
        8 => {
            let start = &who[..rng.usize(..=who.len())];
            ("who", Condition::starts_with(start), Box::new(move |row| row.1[0].starts_with(start)))
        }
        9 => {
            let start = pick(rng, &["Fix the Leak number 2", "Fix the leak", "F"]);
            let test = move |row: &Record| row.1[1].starts_with(start.as_bytes());
            ("why", Condition::starts_with(start), Box::new(test))
        }
        10 => {
            let piece = pick(rng, &["ber 12 in r", "gain", "eak", "n s", "nowhere"]);
            ("why", Condition::contains(piece), Box::new(move |row| has(&row.1[1], piece)))
        }
        11 => {
            let start = pick(rng, &["r", "r1", "R", "swh:1:rev:00", "000000000000", "2"]);
            let test = move |row: &Record| row.0.2.starts_with(start.as_bytes());
            ("ref", Condition::starts_with(start), Box::new(test))
        }
        12 => {
            // The digits of an id match in either case.
            let test = |row: &Record| row.0.2 == format!("swh:1:rev:{:040X}", 11).as_bytes();
            ("ref", Condition::starts_with(format!("swh:1:rev:{:040x}", 11)), Box::new(test))
        }
        13 => {
            let own = pick(rng, &["", "r1", "0000000000000000000000000000000000000002"]);
            ("ref", Condition::equals(own), Box::new(move |row| row.0.2 == own.as_bytes()))
        }
        _ => ("ref", Condition::contains("0b"), Box::new(move |row| has(&row.0.2, "0b"))),
    }
}

/// A random query, and its test of a row.
pub fn draw(rng: &mut Rng, has_columns: bool) -> (Query, Test) {
    let question = (rng.u8(..4) > 0).then(|| Question::draw(rng));
    let (mut query, mut tests) =
        (question.as_ref().map(Question::query).unwrap_or_default(), Vec::new());
    for _ in 0..pick(rng, &[0, 0, 1, 1, 2]) {
        let (column, condition, test) = condition(rng, has_columns);
        query = query.filter(column, condition);
        tests.push(test);
    }
    let plan = if rng.u8(..4) == 0 {
        Some(ForcedPlan::Plain(StructureKind::SUMMARY))
    } else {
        pick(rng, &PLANS)
    };
    let takes = move |row: &Record| {
        question.as_ref().is_none_or(|own| own.takes(&row.0)) && tests.iter().all(|test| test(row))
    };
    (query.force(plan), Box::new(takes))
}

fn text(cell: Option<&Cell>) -> Vec<u8> {
    if let Some(Cell::Text(text)) = cell { text.clone() } else { Vec::new() }
}

fn whole(value: Value) -> i64 {
    if let Value::Int(number) = value { number } else { panic!("{value:?} is no integer") }
}

fn size(cell: Option<&Cell>) -> Option<i64> {
    if let Some(Cell::Value(value)) = cell { Some(whole(*value)) } else { None }
}

pub fn record_of(Row { path, value, reference, columns, .. }: Row) -> Record {
    let texts = [text(columns.first()), text(columns.get(1))];
    ((path, whole(value), reference), texts, size(columns.get(2)))
}

pub fn rows(index: &Index, query: &Query) -> Vec<Record> {
    index.query(&query.clone().show_all()).unwrap().map(|row| record_of(row.unwrap())).collect()
}

fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items
}

/// Asks one random question in every way.
pub fn check(index: &Index, records: &Records, rng: &mut Rng) {
    let has_columns = !index.info().columns.is_empty();
    let (query, takes) = draw(rng, has_columns);
    let expected: Vec<Record> = records.iter().filter(|row| takes(row)).cloned().collect();
    assert_eq!(sorted(rows(index, &query)), expected, "{query:?}");
    let keys: Vec<Key> = expected.iter().map(|row| row.0.clone()).collect();
    model::check_query(index, &query, &keys, rng);
    let sum = keys.iter().map(|key| i128::from(key.1)).sum();
    assert_eq!(index.sum(&query).unwrap(), Sum::Int(sum), "{query:?}");
    check_groups(index, &query, &expected, rng);
    check_listing(index, &query, &keys, rng);
    check_orders(index, &query, &expected, rng);
}

fn check_groups(index: &Index, query: &Query, expected: &[Record], rng: &mut Rng) {
    let all = ["path", "folder", "extension", "ref", "who", "why", "size"];
    let by = pick(rng, &all[..4 + index.info().columns.len()]);
    let mut groups: BTreeMap<(Vec<u8>, Option<i64>), (u64, i128)> = BTreeMap::new();
    for ((path, value, reference), [who, why], size) in expected {
        let (folder, name) =
            path.split_at(path.iter().rposition(|&byte| byte == b'/').unwrap() + 1);
        let name = match by {
            "path" => &path[..],
            "folder" => folder,
            "extension" if name.ends_with(b".c") => b"c",
            "ref" => reference,
            "who" => who,
            "why" => why,
            _ => b"",
        };
        let group = groups.entry((name.to_vec(), size.filter(|_| by == "size"))).or_default();
        *group = (group.0 + 1, group.1 + i128::from(*value));
    }
    let mut groups: Vec<_> =
        groups.into_iter().map(|(name, (n, sum))| (name, n, Some(Sum::Int(sum)))).collect();
    groups.sort_by_key(|&(_, count, _)| !count);
    let limit = pick(rng, &[0, 1, 5, 100_000]);
    groups.truncate(limit);
    let found = index.groups(&query.clone().limit(limit as u64), by).unwrap().into_iter();
    let found =
        found.map(|one| ((text(Some(&one.name)), size(Some(&one.name))), one.count, one.sum));
    assert_eq!(found.collect::<Vec<_>>(), groups, "by {by} {query:?}");
}

fn check_listing(index: &Index, filter: &Query, expected: &[Key], rng: &mut Rng) {
    let folder = pick(rng, &[&b"/"[..], b"/", b"/a/", b"/b/a/", b"//", b"/\xff/"]);
    let prefix = pick(rng, &[&b""[..], b"", b"a"]);
    let mut entries: BTreeMap<&[u8], Vec<i64>> = BTreeMap::new();
    for (path, value, _) in expected {
        if let Some(rest) = path.strip_prefix(folder).filter(|rest| rest.starts_with(prefix)) {
            let name = rest.split_inclusive(|&byte| byte == b'/').next().unwrap_or_default();
            entries.entry(name).or_default().push(*value);
        }
    }
    let expected = entries.into_iter().map(|(name, values)| {
        let (sum, values) = (values.iter().map(|&value| i128::from(value)).sum(), sorted(values));
        (
            name.to_vec(),
            values.len() as u64,
            values[0],
            values[values.len() - 1],
            Some(Sum::Int(sum)),
        )
    });
    let query =
        ListQuery::new(folder).prefix(prefix).filter(filter.clone()).limit(pick(rng, &[2, 100]));
    let (mut query, mut listed) = (query.sum(index.info().format_version == 1), Vec::new());
    loop {
        let listing = index.list(&query).unwrap();
        for entry in listing.entries {
            let name = [&entry.name[..], if entry.is_folder { b"/" } else { b"" }].concat();
            listed.push((name, entry.count, whole(entry.min), whole(entry.max), entry.sum));
        }
        let Some(next) = listing.next else { break };
        query = query.after(next);
    }
    assert_eq!(listed, expected.collect::<Vec<_>>(), "{query:?}");
}

fn check_orders(index: &Index, query: &Query, expected: &[Record], rng: &mut Rng) {
    let (sort, order) =
        (pick(rng, &[Sort::Value, Sort::Path]), pick(rng, &[Order::Ascending, Order::Descending]));
    let mut keys: Vec<&Key> = expected.iter().map(|row| &row.0).collect();
    keys.sort_by_key(|key| if sort == Sort::Value { key.1 } else { 0 });
    if order == Order::Descending {
        keys.reverse();
    }
    let query = query.clone().sort(sort).order(order).show_all();
    if sort == Sort::Path {
        let limit = pick(rng, &[1, 7, 100_000]);
        let found = rows(index, &query.clone().limit(limit as u64));
        assert!(found.iter().map(|row| &row.0).eq(keys.iter().copied().take(limit)), "{query:?}");
    }
    // Each page has another size and another plan.
    let (mut paged, mut next) = (Vec::new(), None);
    loop {
        let limit = rng.usize(1..=1 + expected.len() / 5);
        let own = query.clone().limit(limit as u64).force(pick(rng, &PLANS));
        let page = index.page(&next.into_iter().fold(own, Query::after)).unwrap();
        assert_eq!(page.rows.len(), limit.min(expected.len() - paged.len()), "{query:?}");
        paged.extend(page.rows.into_iter().map(record_of));
        assert_eq!(page.next.is_some(), paged.len() < expected.len(), "{query:?}");
        let Some(cursor) = page.next else { break };
        next = Some(cursor);
    }
    assert!(paged.iter().map(|row| &row.0).eq(keys), "{query:?}");
    assert_eq!(sorted(paged), expected, "{query:?}");
}
