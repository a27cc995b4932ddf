//! A live index against a plain set, with readers beside the writer.

use super::model::{self, Keys, Question, all_keys, check, try_rows};
use super::{build, files, tiny, verify};
use crate::publish::Operation;
use crate::{ErrorCode, Index, LiveIndex, Query, ValueType, WriteOptions};
use fastrand::Rng;
use rscas_core::sync::lock;
use rscas_reader::internal::IndexExt;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

/// Every state that the writer has been in or is about to be in, in order.
type History = Mutex<Vec<Keys>>;

/// The files that an index would have if it did not remember its removals.
fn without_takedowns(folder: &std::path::Path) -> std::collections::BTreeMap<String, Vec<u8>> {
    let (snapshot, mut files) = (Index::open(folder).unwrap().snapshot(), files(folder));
    let mut entry = (*snapshot.entry).clone();
    if let Some(takedowns) = entry.takedowns.take() {
        for part in crate::directory::level_parts(&snapshot, &takedowns).unwrap() {
            files.remove(&part.to_string()).unwrap();
        }
        files.insert(rscas_core::format::ENTRY_FILE.to_owned(), entry.encode());
    }
    files
}

/// Reads until told to stop. Each answer must be one state, and no older than the one before.
fn read_along(open: &(dyn Fn() -> Index + Sync), history: &History, is_done: &AtomicBool) {
    let mut oldest = 0;
    while !is_done.load(SeqCst) {
        match try_rows(&open(), &Query::default()) {
            Err(error) => assert_eq!(error.code(), ErrorCode::IndexChanged, "{error}"),
            Ok(mut rows) => {
                rows.sort();
                oldest += lock(history)[oldest..]
                    .iter()
                    .position(|state| state.iter().eq(&rows))
                    .expect("no such state");
            }
        }
        std::thread::sleep(Duration::from_millis(2));
    }
}

fn write_at_random(
    mut live: LiveIndex,
    folder: &std::path::Path,
    history: &History,
    rng: &mut Rng,
) -> Keys {
    let mut keys = Keys::new();
    for _ in 0..400 {
        match rng.u8(..100) {
            0..4 => {
                live.commit().unwrap();
                assert_eq!(all_keys(&Index::open(folder).unwrap()), keys);
            }
            4 => live.merge().unwrap(),
            5 => {
                let (question, before) = (Question::draw(rng), keys.len());
                keys.retain(|key| !question.takes(key));
                lock(history).push(keys.clone());
                assert_eq!(live.remove(&question.query()).unwrap() as usize, before - keys.len());
            }
            6..14 => check(live.index(), &keys, rng),
            roll => {
                let known =
                    keys.iter().nth(rng.usize(..=keys.len())).filter(|_| roll < 30).cloned();
                let key = known.unwrap_or_else(|| model::key(rng));
                let is_new = keys.insert(key.clone());
                lock(history).push(keys.clone());
                assert_eq!(live.insert(&key.0, key.1, &key.2).unwrap(), is_new);
            }
        }
    }
    live.merge().unwrap();
    keys
}

#[test]
fn mixed_operations_and_concurrent_readers_agree_with_a_set() {
    for seed in 0..8 {
        let (rng, root) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let (folder, history, is_done) =
            (root.path().join("live"), Mutex::new(vec![Keys::new()]), AtomicBool::new(false));
        let options = tiny(6, 8)
            .compact(seed == 0)
            .memory_keys([3, 12, 1000][seed as usize % 3])
            .grace(Duration::ZERO);
        let live = LiveIndex::create(&folder, ValueType::Int, &options).unwrap();
        let shared = live.index().clone();
        let keys = std::thread::scope(|scope| {
            scope.spawn(|| read_along(&|| shared.clone(), &history, &is_done));
            scope.spawn(|| read_along(&|| Index::open(&folder).unwrap(), &history, &is_done));
            let written = scope.spawn(|| write_at_random(live, &folder, &history, rng)).join();
            is_done.store(true, SeqCst);
            written.unwrap()
        });
        verify(&build(&root.path().join("built"), &keys, &options)).unwrap();
        assert!(
            without_takedowns(&folder) == files(&root.path().join("built")),
            "a merge differs from a build"
        );
    }
}

#[test]
fn nodes_of_every_size_keep_their_children() {
    let folder = tempfile::tempdir().unwrap();
    let (mut live, mut keys) = (
        LiveIndex::create(folder.path(), ValueType::Int, &WriteOptions::default()).unwrap(),
        Keys::new(),
    );
    for byte in (0..=255u8).rev() {
        for key in [
            (b"/v".to_vec(), byte.into(), Vec::new()),
            (vec![b'/', b'p', byte.max(1)], -1, Vec::new()),
        ] {
            assert_eq!(live.insert(&key.0, key.1, &key.2).unwrap(), keys.insert(key.clone()));
            assert!(!live.insert(&key.0, key.1, &key.2).unwrap());
        }
        assert_eq!(all_keys(live.index()), keys);
    }
}

#[test]
fn insertion_goes_on_while_an_overflow_is_written() {
    let (folder, (release, gate)) = (tempfile::tempdir().unwrap(), mpsc::channel::<()>());
    drop(LiveIndex::create(folder.path(), ValueType::Int, &WriteOptions::default()).unwrap());
    let gate = Mutex::new(gate);
    let watcher = Arc::new(move |_: Operation| Ok(_ = lock(&gate).recv()));
    let options =
        WriteOptions { watcher: Some(watcher), ..WriteOptions::default() }.memory_keys(10);
    let mut live = LiveIndex::open(folder.path(), &options).unwrap();
    (0..20).for_each(|value| assert!(live.insert("/a", value, "").unwrap()));
    let seen = (live.index().count(&Query::default()).unwrap(), live.index().info().levels.len());
    drop(release);
    assert_eq!(seen, (20, 0));
    live.commit().unwrap();
    assert_eq!(Index::open(folder.path()).unwrap().info().levels, [20]);
}

#[test]
fn a_failed_commit_keeps_its_keys_and_can_be_tried_again() {
    let (folder, is_full) = (tempfile::tempdir().unwrap(), Arc::new(AtomicBool::new(false)));
    let disk = is_full.clone();
    let watcher = Arc::new(move |_: Operation| {
        if disk.load(SeqCst) { Err(std::io::ErrorKind::StorageFull.into()) } else { Ok(()) }
    });
    let options = WriteOptions { watcher: Some(watcher), ..WriteOptions::default() }.memory_keys(5);
    let mut live = LiveIndex::create(folder.path(), ValueType::Int, &options).unwrap();
    is_full.store(true, SeqCst);
    assert_eq!((0..12).filter(|&value| live.insert("/a", value, "").is_ok()).count(), 10);
    assert_eq!(live.commit().unwrap_err().code(), ErrorCode::Io);
    is_full.store(false, SeqCst);
    live.commit().unwrap();
    assert_eq!(all_keys(&Index::open(folder.path()).unwrap()).len(), 10);
}

#[test]
fn many_small_commits_make_few_levels() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Rng::with_seed(1));
    let mut live = LiveIndex::create(
        folder.path(),
        ValueType::Int,
        &WriteOptions::default().compact(true).memory_keys(8),
    )
    .unwrap();
    for value in 0..300 {
        live.insert("/a", value, "").unwrap();
        if rng.bool() {
            live.commit().unwrap();
            assert!(live.index().info().levels.len() <= (value / 8 + 1).ilog2() as usize + 2);
        }
    }
}

#[test]
fn dropped_parts_stay_for_the_grace_period_but_not_after_a_removal() {
    let (folder, options) = (tempfile::tempdir().unwrap(), WriteOptions::default());
    let holds = |text: &[u8]| {
        files(folder.path()).values().any(|bytes| bytes.windows(text.len()).any(|w| w == text))
    };
    let mut live = LiveIndex::create(folder.path(), ValueType::Int, &options).unwrap();
    assert_eq!(LiveIndex::open(folder.path(), &options).err().unwrap().code(), ErrorCode::Locked);
    live.insert("/secret", 1, "").unwrap();
    live.commit().unwrap();
    let first = files(folder.path());
    live.insert("/public", 2, "").unwrap();
    live.commit().unwrap();
    assert!(first.keys().all(|name| folder.path().join(name).exists()) && holds(b"secret"));
    assert_eq!(live.remove(&Query::new("/secret")).unwrap(), 1);
    assert!(holds(b"public") && !holds(b"secret"));
    drop(live);
    assert_eq!(
        files(folder.path()).len(),
        crate::directory::parts_of(folder.path()).unwrap().len() + 1
    );
}

#[test]
fn a_reader_whose_parts_have_gone_starts_again_or_says_so() {
    let (folder, options) = (tempfile::tempdir().unwrap(), tiny(4, 4).grace(Duration::ZERO));
    let keys = |from: i64| {
        (from..from + 200).map(|value| (b"/a".to_vec(), value, Vec::new())).collect::<Keys>()
    };
    build(folder.path(), &keys(0), &options);
    let address = "127.0.0.1:0".parse().unwrap();
    let server = crate::command::Server::start(
        folder.path(),
        &crate::command::ServeOptions {
            address,
            cors: false,
            explorer: false,
            names: Default::default(),
        },
    )
    .unwrap();
    let [idle, busy] = [(); 2].map(|()| Index::open(server.url()).unwrap());
    let mut rows = busy.references(&Query::default().limit(2)).unwrap();
    rows.next().unwrap().unwrap();
    build(folder.path(), &keys(1000), &options);
    assert_eq!(all_keys(&idle), keys(1000));
    assert_eq!(rows.find_map(Result::err).unwrap().code(), ErrorCode::IndexChanged);
}

#[test]
fn a_program_cannot_insert_an_excluded_path_but_can_a_removed_key() {
    let (folder, id) = (tempfile::tempdir().unwrap(), "ab".repeat(20));
    let options = crate::WriteOptions::default();
    let mut builder =
        crate::Builder::create(&folder, ValueType::Time, &options.clone().exclude("*.pem"))
            .unwrap();
    ["a.pem", "a.c"].into_iter().for_each(|path| builder.insert(path, 1, &id).unwrap());
    builder.finish().unwrap();
    let mut live = LiveIndex::open(&folder, &options).unwrap();
    assert!(!live.insert("b.pem", 1, &id).unwrap());
    assert_eq!(live.remove(&Query::default()).unwrap(), 1);
    assert!(live.index().snapshot().entry.takedowns.is_some());
    assert!(live.insert("a.c", 1, &id).unwrap());
    live.commit().unwrap();
    assert!(live.index().info().keys == 1 && live.index().snapshot().entry.takedowns.is_none());
}
