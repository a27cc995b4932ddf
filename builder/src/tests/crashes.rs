//! Fails each file operation of each kind of write in turn. The index must be the old one or the new.

use super::model::{self, Keys, all_keys};
use super::{build, files, tiny, try_build, verify};
use crate::indexing::IndexWishes;
use crate::inspect::Takedowns;
use crate::levels::{Update, Writer};
use crate::publish::Operation;
use crate::{Index, Query, Result, ValueType, WriteOptions};
use rscas_core::destination::KeySink;
use rscas_core::format::ENTRY_FILE;
use rscas_core::sync::lock;
use rscas_reader::internal::IndexExt;
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

type Files = BTreeMap<String, Vec<u8>>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    /// Nothing more happens, and what was not synced may be lost.
    PowerCut,
    /// One operation fails.
    Once,
    /// No more is written, but files can be removed.
    FullDisk,
}

/// Watches a folder, and knows what of it would survive a power cut.
struct Disk {
    folder: PathBuf,
    fault: Fault,
    failing_from: usize,
    operations: usize,
    unsynced: BTreeSet<String>,
    /// The folder as of its last sync.
    durable: Files,
}

impl Disk {
    fn watch(&mut self, operation: Operation) -> io::Result<()> {
        self.operations += 1;
        let takes_room =
            matches!(operation, Operation::Create(_) | Operation::Write(..) | Operation::Sync(_));
        let is_due = self.operations > self.failing_from;
        match self.fault {
            Fault::PowerCut if is_due => return Err(io::ErrorKind::Other.into()),
            Fault::Once if self.operations == self.failing_from + 1 => {
                return Err(io::ErrorKind::Other.into());
            }
            Fault::FullDisk if is_due && takes_room => {
                return Err(io::ErrorKind::StorageFull.into());
            }
            _ => {}
        }
        match operation {
            Operation::Write(name) => _ = self.unsynced.insert(name.to_owned()),
            Operation::Sync(name) => _ = self.unsynced.remove(name),
            Operation::Rename(from, to) if self.unsynced.remove(from) => {
                _ = self.unsynced.insert(to.to_owned())
            }
            Operation::SyncFolder => self.durable = self.synced_content(),
            _ => {}
        }
        Ok(())
    }

    fn synced_content(&self) -> Files {
        let mut files = files(&self.folder);
        files
            .iter_mut()
            .filter(|(name, _)| self.unsynced.contains(*name))
            .for_each(|(_, bytes)| bytes.clear());
        files
    }

    /// The folder with all, none, or the most harmful few of the changes since its last sync.
    fn outcomes(&self) -> BTreeSet<Files> {
        if self.fault != Fault::PowerCut {
            return [files(&self.folder)].into();
        }
        let (now, mut new_entry, mut removals) =
            (self.synced_content(), self.durable.clone(), self.durable.clone());
        new_entry.extend(now.get(ENTRY_FILE).map(|bytes| (ENTRY_FILE.to_owned(), bytes.clone())));
        removals.retain(|name, _| now.contains_key(name));
        [now, self.durable.clone(), new_entry, removals].into()
    }
}

fn lay_out(files: &Files) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

fn options() -> WriteOptions {
    tiny(8, 6).grace(Duration::ZERO)
}

fn add(folder: &Path, keys: &Keys, options: &WriteOptions) -> Result<()> {
    update(folder, keys, Update::default(), options)
}

fn update(folder: &Path, keys: &Keys, how: Update, options: &WriteOptions) -> Result<()> {
    let mut writer = Writer::open(folder, options)?;
    let staged = writer.stage(Some(ValueType::Int));
    let mut sink = staged.new_sink();
    keys.iter().try_for_each(|(path, value, reference)| {
        sink.push(path, (*value).into(), reference, &[])
    })?;
    sink.flush()?;
    writer.set_notes(&[("source".to_owned(), keys.len().to_string())].into())?;
    writer.update(&staged, how).map(drop)
}

/// Its keys, its format, and how many keys it remembers as removed.
fn state_of(folder: &Path) -> Option<(Keys, u32, u64)> {
    let index = Index::open(folder).ok()?;
    verify(&index).unwrap();
    let removed = Takedowns::read(&index.snapshot()).unwrap().count();
    Some((all_keys(&index), index.info().format_version, removed))
}

/// `start` holds `old`, if it is an index, and `write` turns it into `new`.
fn fail_each_operation(
    start: &Files,
    old: Option<&Keys>,
    new: &Keys,
    write: impl Fn(&Path, &WriteOptions) -> Result<()>,
) {
    let (mut checked, undisturbed) = (BTreeSet::new(), lay_out(start));
    let old_state = state_of(undisturbed.path());
    write(undisturbed.path(), &options()).unwrap();
    let new_state = state_of(undisturbed.path());
    let keys = [&old_state, &new_state].map(|state| state.as_ref().map(|(keys, ..)| keys));
    assert_eq!(keys, [old, Some(new)]);
    for fault in [Fault::PowerCut, Fault::Once, Fault::FullDisk] {
        for failing_from in 0.. {
            let folder = lay_out(start);
            let (path, durable) = (folder.path().to_owned(), start.clone());
            let disk = Arc::new(Mutex::new(Disk {
                folder: path,
                fault,
                failing_from,
                operations: 0,
                unsynced: BTreeSet::new(),
                durable,
            }));
            let watched = disk.clone();
            let watcher = Arc::new(move |operation: Operation| lock(&watched).watch(operation));
            let outcome = write(
                folder.path(),
                &WriteOptions {
                    watcher: Some(watcher),
                    ..options().grace(Duration::from_secs(60))
                },
            );
            for files in lock(&disk)
                .outcomes()
                .into_iter()
                .filter(|files| checked.insert((files.clone(), outcome.is_ok())))
            {
                let folder = lay_out(&files);
                let found = state_of(folder.path());
                let is_right = found == new_state || found == old_state && outcome.is_err();
                assert!(
                    is_right,
                    "{fault:?} at operation {failing_from}, with the outcome {outcome:?}"
                );
                match found {
                    Some(_) => add(folder.path(), &Keys::new(), &options()).unwrap(),
                    None => try_build(folder.path(), new, &options()).unwrap(),
                }
                let needed = crate::directory::parts_of(folder.path()).unwrap().len() + 1;
                assert_eq!(
                    super::files(folder.path()).len(),
                    needed,
                    "debris after {fault:?} at {failing_from}"
                );
            }
            if lock(&disk).operations <= failing_from {
                assert!(outcome.is_ok() && failing_from > 10);
                break;
            }
        }
    }
}

/// The files of an index of two levels, and its keys.
fn two_levels() -> (Files, Keys) {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut fastrand::Rng::with_seed(3));
    let mut keys: Keys = (0..40).map(|_| model::key(rng)).collect();
    build(folder.path(), &keys, &options());
    let mut live = crate::LiveIndex::open(folder.path(), &options().memory_keys(4)).unwrap();
    keys.extend(
        (0..4)
            .map(|value| (b"/late".to_vec(), value, Vec::new()))
            .inspect(|key| _ = live.insert(&key.0, key.1, "")),
    );
    live.commit().unwrap();
    assert_eq!(live.index().info().levels.len(), 2);
    (files(folder.path()), keys)
}

fn other_keys() -> Keys {
    (0..30).map(|value| (b"/other".to_vec(), value, Vec::new())).collect()
}

#[test]
fn a_first_build() {
    fail_each_operation(&Files::new(), None, &other_keys(), |folder, options| {
        try_build(folder, &other_keys(), options)
    });
}

#[test]
fn a_build_over_an_index() {
    let (start, old) = two_levels();
    fail_each_operation(&start, Some(&old), &other_keys(), |folder, options| {
        try_build(folder, &other_keys(), options)
    });
}

#[test]
fn an_add() {
    let (start, old) = two_levels();
    fail_each_operation(&start, Some(&old), &(&old | &other_keys()), |folder, options| {
        add(folder, &other_keys(), options)
    });
}

#[test]
fn a_removal() {
    let (start, old) = two_levels();
    let new = old.iter().filter(|key| key.1 > 1).cloned().collect();
    fail_each_operation(&start, Some(&old), &new, |folder, options| {
        Writer::open(folder, options)?.remove(&Query::default().max(1)).map(drop)
    });
}

/// The files of an index from which some of [`other_keys`] were removed, and the keys that are left.
fn with_removals(format: u32) -> (Files, Keys) {
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), &other_keys(), &options().format_version(format));
    Writer::open(folder.path(), &options()).unwrap().remove(&Query::default().max(9)).unwrap();
    assert_eq!(state_of(folder.path()).unwrap().2, 10);
    (files(folder.path()), other_keys().into_iter().filter(|key| key.1 > 9).collect())
}

#[test]
fn a_removal_in_format_1() {
    let (start, old) = with_removals(1);
    let new = old.iter().filter(|key| key.1 > 19).cloned().collect();
    fail_each_operation(&start, Some(&old), &new, |folder, options| {
        Writer::open(folder, options)?.remove(&Query::default().max(19)).map(drop)
    });
}

#[test]
fn a_sync_that_drops_adds_and_restores() {
    let (start, old) = with_removals(2);
    let mut new: Keys = other_keys().into_iter().filter(|key| key.1 % 2 == 0).collect();
    new.insert((b"/new".to_vec(), 1, Vec::new()));
    fail_each_operation(&start, Some(&old), &new, |folder, options| {
        update(folder, &new, Update { syncs: true, restores: true, ..Update::default() }, options)
    });
}

#[test]
fn an_add_that_retracts() {
    let (start, old) = with_removals(2);
    let new = old.iter().filter(|key| key.1 != 15).cloned().collect();
    fail_each_operation(&start, Some(&old), &new, |folder, options| {
        let mut writer = Writer::open(folder, options)?;
        let [staged, retracted] = [0; 2].map(|_| writer.stage(Some(ValueType::Int)));
        let mut sink = retracted.new_sink();
        sink.push(b"/other", 15.into(), b"", &[])?;
        sink.flush()?;
        writer
            .update(&staged, Update { retracted: Some(&retracted), ..Update::default() })
            .map(drop)
    });
}

#[test]
fn an_upgrade() {
    let (start, old) = with_removals(1);
    fail_each_operation(&start, Some(&old), &old, |folder, options| {
        Writer::open(folder, options)?.upgrade(&Default::default())?;
        assert_eq!(state_of(folder), Some((old.clone(), 2, 10)));
        Ok(())
    });
}

#[test]
fn an_upgrade_that_adds_column_indexes() {
    let keys: Keys =
        (0..24).map(|n| (format!("/f{}.c", n % 7).into(), n, format!("r{n}").into())).collect();
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), &keys, &options().no_index("all"));
    let wishes = IndexWishes { forced: vec!["ref".into()], refused: vec!["all".into()] };
    fail_each_operation(&files(folder.path()), Some(&keys), &keys, |folder, options| {
        Writer::open(folder, options)?.upgrade(&wishes)?;
        assert_eq!(Index::open(folder)?.info().indexes.len(), 2);
        Ok(())
    });
}

#[test]
fn a_merge() {
    let (start, old) = two_levels();
    fail_each_operation(&start, Some(&old), &old, |folder, options| {
        Writer::open(folder, options)?.merge()
    });
}
