//! Random keys and questions, and the answers that a plain set gives. It shares no code with the engine.

use crate::{Buckets, Index, ListQuery, Order, Query, Row, Value};
use fastrand::Rng;
use rscas_core::format::StructureKind;
use rscas_core::internal::QueryExt;
use rscas_core::search::ForcedPlan;
use std::collections::{BTreeMap, BTreeSet};

pub type Key = (Vec<u8>, i64, Vec<u8>);
pub type Keys = BTreeSet<Key>;

const LABELS: [&[u8]; 10] =
    [b"a", b"a", b"b", b"ab", b"a.c", b"a0", b"\x01", b"\xff", b"\xff\xff", b""];
const GLOBS: [&[u8]; 6] = [b"*", b"**", b"**", b"a*", b"*b", b"*.c"];
const EXTREMES: [i64; 8] = [i64::MIN, i64::MIN + 1, -1, 0, 255, 256, i64::MAX - 1, i64::MAX];

/// The planner's own choice, and each plan that it could make.
pub const PLANS: [Option<ForcedPlan>; 13] = [
    None,
    Some(ForcedPlan::Plain(StructureKind::INTERLEAVED)),
    Some(ForcedPlan::Plain(StructureKind::NAME_FIRST)),
    Some(ForcedPlan::Plain(StructureKind::PATH_FIRST)),
    Some(ForcedPlan::Pruned(StructureKind::NAME_FIRST)),
    Some(ForcedPlan::Pruned(StructureKind::PATH_FIRST)),
    Some(ForcedPlan::Shared),
    Some(ForcedPlan::Pruned(StructureKind::INTERLEAVED)),
    Some(ForcedPlan::Plain(StructureKind::COLUMN_FIRST)),
    Some(ForcedPlan::Pruned(StructureKind::COLUMN_FIRST)),
    Some(ForcedPlan::Counted(StructureKind::INTERLEAVED)),
    Some(ForcedPlan::Counted(StructureKind::PATH_FIRST)),
    Some(ForcedPlan::Counted(StructureKind::COLUMN_FIRST)),
];

pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

fn value(rng: &mut Rng) -> i64 {
    match rng.u8(..10) {
        0 => pick(rng, &EXTREMES),
        1 => rng.i64(..),
        2..5 => rng.i64(-70_000..70_000),
        _ => rng.i64(0..40),
    }
}

pub fn key(rng: &mut Rng) -> Key {
    let mut path = if rng.u8(..8) == 0 { b"/a/".repeat(100)[..299].to_vec() } else { Vec::new() };
    for _ in 0..rng.usize(1..5) {
        path.push(b'/');
        path.extend(pick(rng, &LABELS));
    }
    let reference = match rng.u8(..5) {
        0 => String::new(),
        1 => format!("{:040x}", rng.u8(..4)),
        2 => format!("swh:1:rev:{:040X}", rng.u8(10..14)),
        _ => format!("r{}", rng.u8(..6)),
    };
    (path, value(rng), reference.into_bytes())
}

/// Some keys, and at times a path and value with a great many references.
pub fn keys(rng: &mut Rng, most: usize) -> Keys {
    let mut keys: Keys = (0..rng.usize(..=most)).map(|_| key(rng)).collect();
    if rng.u8(..6) == 0 {
        let (path, value, _) = key(rng);
        keys.extend(
            (0..rng.usize(..most * 4))
                .map(|number| (path.clone(), value, number.to_string().into_bytes())),
        );
    }
    keys
}

fn label_matches(glob: &[u8], label: &[u8]) -> bool {
    match glob.split_first() {
        None => label.is_empty(),
        Some((b'*', rest)) => {
            (0..=label.len()).any(|skipped| label_matches(rest, &label[skipped..]))
        }
        Some((byte, rest)) => label.first() == Some(byte) && label_matches(rest, &label[1..]),
    }
}

fn matches(globs: &[&[u8]], path: &[u8]) -> bool {
    let labels: Vec<&[u8]> = path[1..].split(|&byte| byte == b'/').collect();
    let mut reached = BTreeSet::from([0]);
    for glob in globs {
        reached = match (*glob == b"**", reached.first()) {
            (true, Some(&first)) => (first..=labels.len()).collect(),
            _ => reached
                .iter()
                .filter(|&&at| labels.get(at).is_some_and(|l| label_matches(glob, l)))
                .map(|at| at + 1)
                .collect(),
        };
    }
    reached.contains(&labels.len())
}

#[derive(Debug)]
pub struct Question {
    included: Vec<Vec<&'static [u8]>>,
    excluded: Vec<Vec<&'static [u8]>>,
    min: Option<i64>,
    max: Option<i64>,
}

impl Question {
    pub fn draw(rng: &mut Rng) -> Self {
        let pattern = |rng: &mut Rng| {
            let label = |rng: &mut Rng| {
                if rng.bool() { pick(rng, &GLOBS) } else { pick(rng, &LABELS[..9]) }
            };
            if rng.u8(..5) == 0 {
                vec![&b"**"[..]]
            } else {
                (0..rng.usize(1..4)).map(|_| label(rng)).collect()
            }
        };
        let (a, b) = (value(rng), value(rng));
        Self {
            included: (0..pick(rng, &[1, 1, 1, 2])).map(|_| pattern(rng)).collect(),
            excluded: (0..pick(rng, &[0, 0, 0, 1])).map(|_| pattern(rng)).collect(),
            min: rng.bool().then_some(a.min(b)),
            max: rng.bool().then_some(a.max(b)),
        }
    }

    pub fn query(&self) -> Query {
        let text = |globs: &Vec<&[u8]>| [&b"/"[..], &globs.join(&b'/')].concat();
        let query = self.included.iter().map(text).fold(Query::default(), Query::or);
        let query = self.excluded.iter().map(text).fold(query, Query::exclude);
        self.max.into_iter().fold(self.min.into_iter().fold(query, Query::min), Query::max)
    }

    pub fn takes(&self, (path, value, _): &Key) -> bool {
        let any = |patterns: &[Vec<&[u8]>]| patterns.iter().any(|globs| matches(globs, path));
        (self.min.unwrap_or(i64::MIN)..=self.max.unwrap_or(i64::MAX)).contains(value)
            && any(&self.included)
            && !any(&self.excluded)
    }
}

fn number(value: Value) -> i64 {
    let (Value::Int(number) | Value::Time(number)) = value else {
        panic!("{value:?} is no integer")
    };
    number
}

pub fn try_rows(index: &Index, query: &Query) -> crate::Result<Vec<Key>> {
    index
        .query(query)?
        .map(|row| row.map(|Row { path, value, reference, .. }| (path, number(value), reference)))
        .collect()
}

/// Every key of an index, none of which may come twice.
pub fn all_keys(index: &Index) -> Keys {
    let rows = try_rows(index, &Query::default()).unwrap();
    let keys: Keys = rows.iter().cloned().collect();
    assert_eq!(keys.len(), rows.len(), "a key came twice");
    keys
}

/// Asks one random question in every way, and lists one folder.
pub fn check(index: &Index, keys: &Keys, rng: &mut Rng) {
    let question = Question::draw(rng);
    let expected: Vec<Key> = keys.iter().filter(|key| question.takes(key)).cloned().collect();
    check_query(index, &question.query().force(pick(rng, &PLANS)), &expected, rng);
    check_listing(index, keys, rng);
}

/// Asks for every kind of answer to a query whose matches are `expected`, in order.
pub fn check_query(index: &Index, query: &Query, expected: &[Key], rng: &mut Rng) {
    let mut rows = try_rows(index, query).unwrap();
    rows.sort();
    assert_eq!(rows, expected, "{query:?}");
    assert_eq!(index.count(query).unwrap(), expected.len() as u64, "{query:?}");
    assert!(index.explain(query).unwrap().keys_at_most >= expected.len() as u64, "{query:?}");

    let mut references: Vec<_> = index.references(query).unwrap().map(Result::unwrap).collect();
    references.sort();
    assert!(
        references.iter().eq(expected.iter().map(|key| &key.2).collect::<BTreeSet<_>>()),
        "{query:?}"
    );

    let (limit, order) = (
        pick(rng, &[0, 1, 3, 20, 100_000]),
        pick(rng, &[None, Some(Order::Ascending), Some(Order::Descending)]),
    );
    let limited = order.into_iter().fold(query.clone().limit(limit as u64), Query::order);
    let rows = try_rows(index, &limited).unwrap();
    // Rows that differ only in a cell are equal here.
    let times = |all: &[Key], key: &Key| {
        all.partition_point(|own| own <= key) - all.partition_point(|own| own < key)
    };
    let mut by_key = rows.clone();
    by_key.sort();
    assert!(by_key.iter().all(|key| times(&by_key, key) <= times(expected, key)), "{limited:?}");
    assert_eq!(
        [rows.len(), index.count(&limited).unwrap() as usize],
        [limit.min(expected.len()); 2],
        "{limited:?}"
    );
    if let Some(order) = order {
        let mut values: Vec<i64> = expected.iter().map(|key| key.1).collect();
        values.sort_by(|a, b| if order == Order::Ascending { a.cmp(b) } else { b.cmp(a) });
        assert!(rows.iter().map(|row| row.1).eq(values.into_iter().take(limit)), "{limited:?}");
    }
    check_histogram(index, query, expected, rng);
}

fn check_histogram(index: &Index, query: &Query, expected: &[Key], rng: &mut Rng) {
    let edges: BTreeSet<i64> = (0..4).map(|_| value(rng)).chain([i64::MIN]).collect();
    let buckets = if rng.bool() {
        Buckets::Even(rng.u32(1..9))
    } else {
        Buckets::Edges(edges.into_iter().map(Into::into).collect())
    };
    let histogram = index.histogram(query, &buckets).unwrap();
    for bucket in &histogram.buckets {
        let inside = expected
            .iter()
            .filter(|key| (number(bucket.min)..=number(bucket.max)).contains(&key.1));
        assert_eq!(bucket.count, inside.count() as u64, "{query:?} {bucket:?}");
        let own = query.clone().min(bucket.min).max(bucket.max);
        assert_eq!(index.count(&own).unwrap(), bucket.count, "{query:?} {bucket:?}");
    }
    assert!(histogram.is_exact);
    assert_eq!(
        histogram.buckets.iter().map(|bucket| bucket.count).sum::<u64>(),
        expected.len() as u64,
        "{query:?} {buckets:?}"
    );
    let estimate = index.estimate(query, &buckets).unwrap();
    assert!(
        (estimate.at_least..=estimate.at_most).contains(&(expected.len() as u64)),
        "{query:?} {estimate:?}"
    );
}

fn check_listing(index: &Index, keys: &Keys, rng: &mut Rng) {
    let mut folder: Vec<u8> =
        (0..rng.usize(..3)).flat_map(|_| [&b"/"[..], pick(rng, &LABELS)].concat()).collect();
    if rng.u8(..4) == 0 {
        // Around the depth at which the summary ends, and where the deep keys part.
        folder = b"/a/".repeat(100)[..pick(rng, &[44, 45, 47, 48, 50, 299])].to_vec();
    }
    folder.push(b'/');
    let prefix = pick(rng, &[&b""[..], b"", b"a", b"\xff"]);
    let mut expected: BTreeMap<Vec<u8>, (u64, i64, i64)> = BTreeMap::new();
    for (path, value, _) in keys {
        let Some(rest) = path.strip_prefix(&folder[..]).filter(|rest| rest.starts_with(prefix))
        else {
            continue;
        };
        let name = rest.split_inclusive(|&byte| byte == b'/').next().unwrap_or_default();
        let (count, min, max) = expected.entry(name.to_vec()).or_insert((0, *value, *value));
        (*count, *min, *max) = (*count + 1, *value.min(min), *value.max(max));
    }
    let (mut query, mut listed) =
        (ListQuery::new(&folder).prefix(prefix).limit(pick(rng, &[1, 3, 100])), Vec::new());
    loop {
        let listing = index.list(&query).unwrap();
        for entry in listing.entries {
            let name = [&entry.name[..], if entry.is_folder { b"/" } else { b"" }].concat();
            listed.push((name, (entry.count, number(entry.min), number(entry.max))));
        }
        let Some(next) = listing.next else { break };
        query = query.after(next);
    }
    assert_eq!(listed, expected.into_iter().collect::<Vec<_>>(), "{query:?}");
}
