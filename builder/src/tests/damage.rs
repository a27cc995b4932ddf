//! Damaged files give an error that names them, and never a wrong row.

use super::model::{self, Keys, try_rows};
use super::{build, files, tiny, try_build, verify};
use crate::levels::Writer;
use crate::{ErrorCode, Index, Query, ValueType};
use rscas_core::format::{ENTRY_FILE, FORMAT_VERSION, StructureKind, digest};
use rscas_core::key::Key;
use rscas_reader::internal::IndexExt;

fn sample() -> Keys {
    let rng = &mut fastrand::Rng::with_seed(5);
    (0..60).map(|_| model::key(rng)).collect()
}

#[test]
fn every_cut_and_every_altered_byte_is_found() {
    let (folder, keys) = (tempfile::tempdir().unwrap(), sample());
    build(folder.path(), &keys, &tiny(8, 6));
    for (name, sound) in files(folder.path()) {
        let flipped = (0..sound.len())
            .step_by(5)
            .map(|at| [&sound[..at], &[sound[at] ^ 1 << (at % 8)], &sound[at + 1..]].concat());
        let cut = (0..sound.len()).step_by(37).map(|length| sound[..length].to_vec());
        for damaged in flipped.chain(cut).chain([[&sound[..], b"x"].concat()]) {
            std::fs::write(folder.path().join(&name), damaged).unwrap();
            let error = Index::open(folder.path()).and_then(|index| {
                let mut rows = try_rows(&index, &Query::default())?;
                rows.sort();
                assert!(rows.iter().eq(&keys));
                verify(&index)
            });
            assert!(error.clone().unwrap_err().to_string().contains(&name), "{name}: {error:?}");
        }
        std::fs::write(folder.path().join(&name), sound).unwrap();
    }
}

#[test]
fn a_newer_format_says_to_upgrade_and_is_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), &sample(), &tiny(8, 6));
    let mut bytes = files(folder.path()).remove(ENTRY_FILE).unwrap();
    bytes.truncate(bytes.len() - 8);
    bytes[8] = FORMAT_VERSION as u8 + 1;
    bytes.extend(digest(&bytes).to_le_bytes());
    std::fs::write(folder.path().join(ENTRY_FILE), bytes).unwrap();
    let before = files(folder.path());
    for error in [
        Index::open(folder.path()).unwrap_err(),
        try_build(folder.path(), &sample(), &tiny(8, 6)).unwrap_err(),
    ] {
        assert!(
            error.code() == ErrorCode::NewerFormat && error.to_string().contains("upgrade"),
            "{error}"
        );
    }
    assert!(files(folder.path()) == before);
}

#[test]
fn a_stored_key_past_the_limits_is_refused_and_not_copied() {
    for (path, reference) in
        [(&[b'/'; 9000][..], &[0][..]), (b"relative", &[0]), (b"/a", &[0; 9000])]
    {
        let folder = tempfile::tempdir().unwrap();
        let mut writer =
            Writer::create(folder.path(), ValueType::Int, &tiny(8, 6).compact(true)).unwrap();
        let sorter = writer.sorter(Some(ValueType::Int));
        let mut sink = sorter.new_sink();
        sink.push_stored(Key { path, value: 0, tail: reference })
            .and_then(|()| sink.flush())
            .unwrap();
        writer.replace(&sorter).unwrap();
        for error in [verify(&writer.index).unwrap_err(), writer.merge().unwrap_err()] {
            assert!(
                error.code() == ErrorCode::Corrupt && error.to_string().contains(".bin"),
                "{error}"
            );
        }
    }
}

#[test]
fn an_error_keeps_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    let error = Index::open(folder.path().join("missing")).unwrap_err();
    let cause = std::error::Error::source(&error).and_then(|cause| cause.downcast_ref());
    assert_eq!(cause.map(std::io::Error::kind), Some(std::io::ErrorKind::NotFound));
}

#[test]
fn verify_finds_a_gram_index_that_would_lose_rows() {
    let folders = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let mut other = sample();
    other.insert((b"/z".to_vec(), 0, Vec::new()));
    let (index, stale) = (
        build(folders[0].path(), &other, &tiny(8, 6)),
        build(folders[1].path(), &sample(), &tiny(8, 6)),
    );
    for (name, bytes) in files(folders[1].path()).iter().filter(|(name, _)| *name != ENTRY_FILE) {
        std::fs::write(folders[0].path().join(name), bytes).unwrap();
    }
    index.change(|snapshot| {
        let tries = &mut std::sync::Arc::make_mut(&mut snapshot.entry).levels[0].structures;
        tries.retain(|trie| trie.kind != StructureKind::GRAMS);
        tries.extend(stale.snapshot().entry.levels[0].structure(StructureKind::GRAMS).cloned());
    });
    assert!(verify(&index).unwrap_err().to_string().contains("the grams trie does not agree"));
}
