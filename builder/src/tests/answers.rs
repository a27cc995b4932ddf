//! Indexes of every layout answer as brute force does, and their bytes depend on their keys alone.

use super::model::{self, Keys, all_keys, check};
use super::{build, files, tiny, verify};
use crate::layout::Partitioning;
use crate::{
    Bucket, Buckets, Builder, ErrorCode, Index, LiveIndex, Query, Value, ValueType, WriteOptions,
};
use fastrand::Rng;
use rscas_core::format::StructureKind;
use rscas_reader::internal::IndexExt;
use std::sync::Arc;

pub(super) fn any_layout(rng: &mut Rng) -> WriteOptions {
    let mut options = tiny(rng.usize(1..12), rng.usize(3..20));
    options.layout.partitioning = [
        Partitioning::Ranges,
        Partitioning::Ranges,
        Partitioning::Alternating,
        Partitioning::Unpacked,
    ][rng.usize(..4)];
    options.format_version([1, 2, 2][rng.usize(..3)])
}

/// The same index, as if it had no trie of these kinds.
fn without(folder: &std::path::Path, kinds: &[StructureKind]) -> Index {
    let index = Index::open(folder).unwrap();
    index.change(|snapshot| {
        for level in &mut Arc::make_mut(&mut snapshot.entry).levels {
            level.structures.retain(|trie| !kinds.contains(&trie.kind));
        }
    });
    index
}

#[test]
fn each_trie_and_the_planner_agree_with_brute_force() {
    for seed in 0..120 {
        let (rng, folder) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let keys = model::keys(rng, 300);
        let index = build(folder.path(), &keys, &any_layout(rng));
        verify(&index).unwrap();
        assert_eq!(index.info().keys, keys.len() as u64);
        assert_eq!(
            index.info().bytes,
            files(folder.path()).values().map(|file| file.len() as u64).sum::<u64>()
        );
        let (by_value, by_name, by_path) =
            (StructureKind::INTERLEAVED, StructureKind::NAME_FIRST, StructureKind::PATH_FIRST);
        let interleaved = without(folder.path(), &[by_name, by_path, StructureKind::SUMMARY]);
        let no_summary = without(folder.path(), &[by_name, StructureKind::SUMMARY]);
        for index in [index, interleaved, no_summary, without(folder.path(), &[by_value])] {
            (0..8).for_each(|_| check(&index, &keys, rng));
        }
    }
}

#[test]
fn a_part_that_two_tries_share_counts_once() {
    let folder = tempfile::tempdir().unwrap();
    let index =
        build(folder.path(), &[(b"/a".to_vec(), 1, Vec::new())].into(), &WriteOptions::default());
    let sizes: Vec<u64> = files(folder.path()).values().map(|file| file.len() as u64).collect();
    // The entry file, the summary, the grams, and one part for all three tries of keys.
    assert_eq!((sizes.len(), sizes.iter().sum()), (4, index.info().bytes));
}

#[test]
fn linked_shards_agree_with_brute_force_and_take_changes() {
    for seed in 0..40 {
        let (rng, root) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let (mut keys, options) = (model::keys(rng, 300), any_layout(rng).compact(seed % 4 == 0));
        let mut shards = Vec::new();
        for range in [20..=i64::MAX, i64::MIN..=-1, 0..=19] {
            let own: Keys = keys.iter().filter(|key| range.contains(&key.1)).cloned().collect();
            let (late, early): (Keys, Keys) =
                own.into_iter().partition(|_| seed % 2 == 0 && rng.u8(..8) == 0);
            shards.push(root.path().join(shards.len().to_string()));
            build(&shards[shards.len() - 1], &early, &options);
            let mut live =
                LiveIndex::open(&shards[shards.len() - 1], &options.clone().memory_keys(4))
                    .unwrap();
            late.iter().for_each(|(path, value, reference)| {
                assert!(live.insert(path, *value, reference).unwrap())
            });
            live.commit().unwrap();
        }
        let linked = root.path().join("linked");
        crate::levels::link(&shards, &linked, &options).unwrap();
        shards.iter().for_each(|shard| std::fs::remove_dir_all(shard).unwrap());
        let index = Index::open(&linked).unwrap();
        verify(&index).unwrap();
        (0..12).for_each(|_| check(&index, &keys, rng));

        let (mut live, question) =
            (LiveIndex::open(&linked, &options).unwrap(), model::Question::draw(rng));
        for (path, value, reference) in model::keys(rng, 30) {
            assert_eq!(
                live.insert(&path, value, &reference).unwrap(),
                keys.insert((path, value, reference))
            );
        }
        live.remove(&question.query()).unwrap();
        keys.retain(|key| !question.takes(key));
        assert_eq!(all_keys(&Index::open(&linked).unwrap()), keys);
    }
}

#[test]
fn order_threads_and_memory_do_not_change_the_bytes() {
    let rng = &mut Rng::with_seed(7);
    let key = |rng: &mut Rng| {
        (
            format!("/{}/{}/{}.c", rng.u8(..9), rng.u16(..900), rng.u8(..)),
            rng.i64(..50_000) % 50_000,
            format!("{:040x}", rng.u16(..)),
        )
    };
    let mut rows: Vec<_> = (0..40_000).map(|_| key(rng)).collect();
    rows.extend_from_within(..5000);
    for partitioning in [Partitioning::Ranges, Partitioning::Alternating] {
        let mut built = [(1 << 30, 1), (1 << 30, 3), (1 << 20, 1)]
            .map(|(memory, threads)| {
                let (folder, mut options) = (
                    tempfile::tempdir().unwrap(),
                    WriteOptions::default().memory(memory).threads(threads).part_bytes(128 << 10),
                );
                options.layout.partitioning = partitioning;
                let mut builder = Builder::create(folder.path(), ValueType::Int, &options).unwrap();
                rng.shuffle(&mut rows);
                rows.iter().for_each(|(path, value, reference)| {
                    builder.insert(path, *value, reference).unwrap()
                });
                builder.finish().unwrap();
                verify(&Index::open(folder.path()).unwrap()).unwrap();
                files(folder.path())
            })
            .into_iter();
        let first = built.next().unwrap();
        assert!(first.len() > 6 && first.values().all(|bytes| bytes.len() <= 128 << 10));
        assert!(built.all(|other| other == first));
    }
}

#[test]
fn one_path_and_value_may_have_more_references_than_a_block_has_keys() {
    let keys: Keys = (0..70_000)
        .map(|number: i32| (b"/a".to_vec(), 1, number.to_string().into_bytes()))
        .collect();
    for partitioning in [Partitioning::Ranges, Partitioning::Unpacked] {
        let (folder, mut options) = (tempfile::tempdir().unwrap(), WriteOptions::default());
        options.layout.partitioning = partitioning;
        assert_eq!(all_keys(&build(folder.path(), &keys, &options)), keys);
    }
}

#[test]
fn the_longest_keys_and_the_deepest_trie_fit_the_smallest_parts() {
    let key =
        |length: usize| ([&b"/"[..], &vec![b'a'; length], b"b"].concat(), 0, vec![b'z'; length]);
    let keys: Keys = (0..8191).step_by(10).map(key).collect();
    for partitioning in [Partitioning::Ranges, Partitioning::Unpacked] {
        let (folder, mut options) = (
            tempfile::tempdir().unwrap(),
            WriteOptions::default().leaf_size(1).part_bytes(128 << 10),
        );
        options.layout.partitioning = partitioning;
        let index = build(folder.path(), &keys, &options);
        verify(&index).unwrap();
        assert_eq!(all_keys(&index), keys);
        assert!(files(folder.path()).values().all(|bytes| bytes.len() <= 128 << 10));
    }
}

#[test]
fn floats_sort_as_numbers_and_a_refused_key_harms_nothing() {
    let (folder, values) =
        (tempfile::tempdir().unwrap(), [f64::MIN, -1.5, -5e-324, 0.0, 5e-324, 0.1, 2.0, f64::MAX]);
    let mut builder = Builder::create(folder.path(), ValueType::Float, &tiny(2, 4)).unwrap();
    values.iter().chain(&[-0.0]).for_each(|&value| builder.insert("a", value, "").unwrap());
    for (path, value) in [
        ("", Value::Float(1.0)),
        ("a\0", 1.0.into()),
        ("a", f64::NAN.into()),
        ("a", i64::MAX.into()),
        ("a", Value::Time(1)),
    ] {
        assert_eq!(builder.insert(path, value, "").unwrap_err().code(), ErrorCode::BadInput);
    }
    builder.finish().unwrap();
    let index = Index::open(folder.path()).unwrap();
    for (at, &value) in values.iter().enumerate() {
        let rows =
            index.query(&Query::new("/a").min(value).order(crate::Order::Ascending)).unwrap();
        assert!(
            rows.map(|row| row.unwrap().value)
                .eq(values[at..].iter().map(|&value| Value::Float(value)))
        );
    }
}

#[test]
fn the_planner_ends_with_the_cheapest_of_three_or_four_tries() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Rng::with_seed(9));
    let key = |n: i64| (format!("/d{}/f{}", n % 7, n % 101).into_bytes(), n, Vec::new());
    let keys: Keys = (0..4000).map(key).collect();
    build(folder.path(), &keys, &tiny(20, 40));
    // A level may hold a kind twice, which gives the planner as many plans as a test likes.
    for copies in [&[0, 0, 1][..], &[0, 1, 0], &[0, 1, 1, 0], &[0, 0, 0, 1]] {
        let index = Index::open(folder.path()).unwrap();
        index.change(|snapshot| {
            let tries = &mut Arc::make_mut(&mut snapshot.entry).levels[0].structures;
            *tries = copies.iter().map(|&at| tries[at].clone()).collect();
        });
        let chosen = |query| index.explain(&query).unwrap().tries;
        assert_eq!(chosen(Query::new("f17")), ["name-first"]);
        assert_eq!(chosen(Query::default().min(100).max(120)), ["interleaved"]);
        (0..10).for_each(|_| check(&index, &keys, rng));
    }
}

#[test]
fn the_bounds_of_a_bucket_of_floats_select_its_count() {
    let (folder, values) = (tempfile::tempdir().unwrap(), [-2.0, -5e-324, 0.0, 0.5, 1.0, 2.0]);
    let mut builder = Builder::create(folder.path(), ValueType::Float, &tiny(2, 4)).unwrap();
    values.iter().for_each(|&value| builder.insert("a", value, "").unwrap());
    builder.finish().unwrap();
    let index = Index::open(folder.path()).unwrap();
    let edges = Buckets::Edges([-3.0, -1.0, 0.0, 1.0].map(Into::into).into());
    for (query, buckets, counts) in [
        (Query::default(), Buckets::Even(4), &[1, 1, 2, 2][..]),
        (Query::default(), edges.clone(), &[1, 1, 2, 2]),
        (Query::default().min(0.25), edges, &[1, 2]),
    ] {
        let buckets = index.histogram(&query, &buckets).unwrap().buckets;
        let selected =
            |one: &Bucket| index.count(&Query::default().min(one.min).max(one.max)).unwrap();
        assert_eq!(buckets.iter().map(|one| one.count).collect::<Vec<_>>(), counts);
        assert_eq!(buckets.iter().map(selected).collect::<Vec<_>>(), counts);
    }
}

#[test]
fn deep_paths_take_room_in_proportion() {
    let (folder, options) = (tempfile::tempdir().unwrap(), WriteOptions::default().memory(1 << 20));
    let mut writer =
        crate::levels::Writer::create(folder.path(), ValueType::Int, &options).unwrap();
    let sorter = writer.sorter(Some(ValueType::Int));
    let mut sink = sorter.new_sink();
    for number in 0..10 {
        let path = format!("/{number:03}{}", "/a".repeat(4090));
        rscas_core::destination::KeySink::push(&mut sink, path.as_bytes(), number.into(), b"", &[])
            .unwrap();
    }
    sink.flush().and_then(|()| writer.replace(&sorter)).unwrap();
    assert!(writer.resources.spill.traffic().bytes < 1 << 20 && writer.index.info().bytes < 20_000);
    verify(&writer.index).unwrap();
}
