//! The paper's running example in memory, and its sequence of overflows.

use crate::{LiveIndex, MemoryTrie, Value, ValueType, WriteOptions};

const KEYS: [(&str, i64, &str); 10] = [
    ("/Sources/Map.go", 0x5DA8_942A, "r1"),
    ("/crypto/ecc.h", 0x5FBD_8DC4, "r2"),
    ("/crypto/ecc.c", 0x5FBD_8DC4, "r2"),
    ("/Sources/Schema.go", 0x5DA8_948C, "r3"),
    ("/fs/ext3/inode.c", 0x5EF2_9C59, "r4"),
    ("/fs/ext4/inode.h", 0x5EBD_23C2, "r5"),
    ("/fs/ext4/inode.c", 0x5FBD_3D5A, "r6"),
    ("/Sources/Schedule.go", 0x5DA8_978B, "r7"),
    ("/Sources/Scheduler.go", 0x5DA8_978B, "r7"),
    ("/crypto/rsa.c", 0x5F83_B9AC, "r8"),
];

#[test]
fn the_tenth_key_adds_two_nodes_and_shortens_one() {
    let mut trie = MemoryTrie::new();
    let mut insert = |&(path, value, reference): &(&str, i64, &str)| {
        assert!(trie.insert(path.as_bytes(), Value::Time(value), reference.as_bytes()).unwrap());
        trie.labels()
    };
    let (before, after) = (KEYS[..9].iter().map(&mut insert).last().unwrap(), insert(&KEYS[9]));
    let node = |value: &[u8], path: &[u8], dimension| (value.to_vec(), path.to_vec(), dimension);
    assert!(before.difference(&after).eq(&[node(&[0x5F, 0xBD], b"", Some('P'))]));
    let added = [
        node(&[0x5F], b"", Some('V')),
        node(&[0x83, 0xB9, 0xAC], b"crypto/rsa.c\0", None),
        node(&[0xBD], b"", Some('P')),
    ];
    assert!(after.difference(&before).eq(&added));
}

#[test]
fn overflows_fill_the_first_empty_level() {
    let folder = tempfile::tempdir().unwrap();
    let mut live =
        LiveIndex::create(folder.path(), ValueType::Int, &WriteOptions::default().memory_keys(10))
            .unwrap();
    let expected: [&[u64]; 8] =
        [&[10], &[20], &[20, 10], &[40], &[40, 10], &[40, 20], &[40, 20, 10], &[80]];
    live.insert("/a", 0, "").unwrap();
    for (round, levels) in (0..).zip(expected) {
        (1..=10).for_each(|key| assert!(live.insert("/a", round * 10 + key, "").unwrap()));
        assert_eq!(live.index().info().keys as i64, round * 10 + 11);
        live.finish_overflow().unwrap();
        assert_eq!(live.index().info().levels, levels);
    }
}
