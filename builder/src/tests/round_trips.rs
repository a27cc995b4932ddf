//! Counts dependent round trips from outside the engine, with a host that answers in waves.

use super::model::Keys;
use super::{build, files};
use crate::{Index, ListQuery, Order, Query, WriteOptions};
use rscas_core::fetch::{Remote, RemoteOptions, Response};
use rscas_core::format::Entry;
use rscas_core::search::{Explanation, Goal, Search, Step};
use rscas_reader::internal::IndexExt;
use std::collections::BTreeMap;
use std::sync::Arc;

struct Visit {
    files: BTreeMap<String, Vec<u8>>,
    remote: Remote,
    entry: Option<Arc<Entry>>,
}

impl Visit {
    fn to(folder: &std::path::Path) -> Self {
        Self {
            files: files(folder),
            remote: Remote::new(RemoteOptions { cache_bytes: 64 << 20, whole_part_bytes: 0 }),
            entry: None,
        }
    }

    /// Answers all that has been asked, and returns the bytes.
    fn wave(&mut self) -> usize {
        let requests: Vec<_> = std::iter::from_fn(|| self.remote.next_request()).collect();
        assert!(!requests.is_empty(), "the search waits for nothing");
        let answer = |request: rscas_core::fetch::Request| {
            let file = &self.files[&request.file];
            let (status, body) = request.range.map_or((200, &file[..]), |range| {
                (206, &file[range.start as usize..range.end as usize])
            });
            self.remote.deliver(
                request.id,
                Response::Answer {
                    status,
                    retry_after_ms: None,
                    is_encoded: false,
                    body: body.to_vec(),
                },
            );
            body.len()
        };
        requests.into_iter().map(answer).sum()
    }

    /// The round trips and bytes of one search.
    fn cost(&mut self, start: impl FnOnce(&Entry) -> Search) -> (usize, usize) {
        let mut waves = Vec::new();
        if self.entry.is_none() {
            let slot = self.remote.request_entry();
            waves.push(self.wave());
            self.entry = slot.get().cloned().map(Result::unwrap);
        }
        let mut search = start(self.entry.as_ref().unwrap());
        loop {
            match search.step(&mut self.remote).unwrap() {
                Step::Wait => waves.push(self.wave()),
                Step::Done(_) => return (waves.len(), waves.iter().sum()),
                _ => {}
            }
        }
    }

    fn ask(&mut self, query: &Query, goal: &Goal) -> (usize, usize) {
        self.cost(|entry| Search::new(entry, query, goal).unwrap())
    }
}

fn history() -> Keys {
    let rng = &mut fastrand::Rng::with_seed(2);
    let key = |time: i64| {
        (
            format!("/d{}/e{}/f{}.c", rng.u8(..8), rng.u8(..8), rng.u8(..200)).into_bytes(),
            time / 3,
            format!("{:040x}", rng.u128(..)).into_bytes(),
        )
    };
    (0..30_000).map(key).collect()
}

fn queries() -> [Query; 4] {
    [
        Query::new("/d3/e1/f7.c"),
        Query::new("/**").min(5000).max(5100),
        Query::new("f9.c").max(4000),
        Query::new("/d2/**/*.c").min(7000).max(8000),
    ]
}

#[test]
fn a_query_takes_two_when_cold_one_when_open_and_none_when_repeated() {
    for is_compact in [true, false] {
        let folder = tempfile::tempdir().unwrap();
        build(
            folder.path(),
            &history(),
            &WriteOptions::default().compact(is_compact).leaf_size(1000),
        );
        for query in queries() {
            assert_eq!(Visit::to(folder.path()).ask(&query, &Goal::Rows).0, 2, "{query:?}");
            let mut visit = Visit::to(folder.path());
            assert_eq!(visit.ask(&Query::default(), &Goal::Count).0, 1);
            assert_eq!(
                [visit.ask(&query, &Goal::Rows).0, visit.ask(&query, &Goal::Rows).0],
                [1, 0],
                "{query:?}"
            );
        }
    }
}

#[test]
fn levels_add_none_and_a_level_of_pages_adds_one() {
    let (folder, keys) = (tempfile::tempdir().unwrap(), history());
    let options = WriteOptions::default().memory_keys(4200).leaf_size(1000);
    let mut live =
        crate::LiveIndex::create(folder.path(), crate::ValueType::Int, &options).unwrap();
    keys.iter()
        .for_each(|(path, value, reference)| _ = live.insert(path, *value, reference).unwrap());
    live.commit().unwrap();
    assert!(live.index().info().levels.len() >= 3);
    drop(live);
    queries().iter().for_each(|query| {
        assert_eq!(Visit::to(folder.path()).ask(query, &Goal::Rows).0, 2, "{query:?}")
    });

    build(folder.path(), &keys, &super::tiny(100, 100));
    queries().iter().for_each(|query| {
        assert_eq!(Visit::to(folder.path()).ask(query, &Goal::Rows).0, 3, "{query:?}")
    });
}

#[test]
fn limits_counts_and_listings_read_little_of_a_large_answer() {
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), &history(), &WriteOptions::default());
    let (all, newest) =
        (Query::default(), |pattern| Query::new(pattern).order(Order::Descending).limit(50));
    let whole = Visit::to(folder.path()).ask(&all, &Goal::Rows).1;
    let costs = [
        Visit::to(folder.path()).ask(&newest("/**"), &Goal::Rows),
        Visit::to(folder.path()).ask(&newest("/d1/**"), &Goal::Rows),
        Visit::to(folder.path()).ask(&all.min(1000).max(9000), &Goal::Count),
        Visit::to(folder.path())
            .cost(|entry| Search::list(entry, None, &ListQuery::new("/d1")).unwrap()),
    ];
    assert!(
        costs.iter().all(|&(trips, bytes)| trips == 2 && bytes < whole / 6),
        "{costs:?} of {whole}"
    );
}

/// A history too large to scan, in which a few folders, names and extensions are rare.
fn wide_history() -> Keys {
    let rng = &mut fastrand::Rng::with_seed(4);
    let key = |time: i64| {
        let path = match time % 9000 {
            0 => format!("/d{}/luajit/Bluetooth{}.avif", rng.u8(..3), rng.u8(..3)),
            _ => format!("/d{}/e{}/f{}.c", rng.u8(..8), rng.u8(..60), rng.u8(..200)),
        };
        (path.into_bytes(), time, format!("{:040x}", rng.u128(..)).into_bytes())
    };
    (0..90_000).map(key).collect()
}

#[test]
fn a_wide_query_with_a_small_answer_reads_little_and_as_explained() {
    let (folder, keys) = (tempfile::tempdir().unwrap(), wide_history());
    let rare = [
        Query::new("*.avif"),
        Query::new("/**/luajit/**"),
        Query::new("*TOOTH*").ignore_case(true),
        Query::default().words("blue LUA"),
        Query::new("*.{avif,webp}").or("/**/lua*/*"),
    ];
    let paged = super::tiny(200, 100).threads(2);
    for (options, of_folder, of_literal) in [(WriteOptions::default(), 2, 3), (paged, 3, 5)] {
        build(folder.path(), &keys, &options);
        let whole = Visit::to(folder.path()).ask(&Query::default(), &Goal::Rows).1;
        let folders = [(Query::new("/d1/e7/**"), of_folder)];
        for (query, most) in rare.iter().map(|query| (query.clone(), of_literal)).chain(folders) {
            let newest = query.clone().order(Order::Descending).limit(50);
            let histogram = Goal::Histogram(crate::Buckets::Even(9));
            for (query, goal) in [
                (&query, Goal::Rows),
                (&query, Goal::Count),
                (&query, histogram),
                (&newest, Goal::Rows),
            ] {
                let (trips, bytes) = Visit::to(folder.path()).ask(query, &goal);
                assert!(
                    trips <= most && bytes < whole / 10,
                    "{trips}, {bytes} of {whole}: {query:?} {goal:?}"
                );
            }

            let Explanation { plan, planning } =
                Index::open(folder.path()).unwrap().plan(&query, Goal::Rows).unwrap();
            let (mut visit, planned) = (Visit::to(folder.path()), planning.bytes + plan.bytes);
            visit.ask(&Query::default(), &Goal::Count);
            assert!(plan.is_exact);
            assert_eq!(
                visit.ask(&query.clone().max_bytes(planned), &Goal::Rows).1 as u64,
                planned,
                "{query:?}"
            );
            let refusal = Index::open(folder.path()).unwrap().count(&query.max_bytes(planned / 4));
            assert_eq!(refusal.unwrap_err().code(), crate::ErrorCode::TooManyBytes);
        }
    }
}

#[test]
fn the_newest_of_a_common_extension_lose_no_round_trip_to_the_grams() {
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), &wide_history(), &WriteOptions::default());
    let newest = Query::new("*.c").order(Order::Descending).limit(50);
    assert_eq!(Visit::to(folder.path()).ask(&newest, &Goal::Rows).0, 2);
}
