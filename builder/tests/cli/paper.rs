//! The paper's running example, through the command.

use crate::support::Sandbox;

const KEYS: [(&str, u32, &str); 9] = [
    ("/Sources/Map.go", 0x5DA8_942A, "r1"),
    ("/crypto/ecc.h", 0x5FBD_8DC4, "r2"),
    ("/crypto/ecc.c", 0x5FBD_8DC4, "r2"),
    ("/Sources/Schema.go", 0x5DA8_948C, "r3"),
    ("/fs/ext3/inode.c", 0x5EF2_9C59, "r4"),
    ("/fs/ext4/inode.h", 0x5EBD_23C2, "r5"),
    ("/fs/ext4/inode.c", 0x5FBD_3D5A, "r6"),
    ("/Sources/Schedule.go", 0x5DA8_978B, "r7"),
    ("/Sources/Scheduler.go", 0x5DA8_978B, "r7"),
];

const TRIE: &str = r#"
[00000000] "/" by value, 9 keys
  [5DA8] "Sources/" by path, 4 keys
    [942A] "Map.go$" leaf, 1 key
    [] "Sche" by value, 3 keys
      [948C] "ma.go$" leaf, 1 key
      [978B] "dule" leaf, 2 keys
  [5E] "fs/ext" leaf, 2 keys
  [5FBD] "" by path, 3 keys
    [8DC4] "crypto/ecc." leaf, 2 keys
    [3D5A] "fs/ext4/inode.c$" leaf, 1 key
"#;

#[test]
fn nine_keys_give_the_example_trie_and_its_answer() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "keys.tsv",
        KEYS.map(|(path, value, id)| format!("{path}\t{value}\t{id}\n")).concat(),
    );
    for partitioning in ["ranges", "alternating", "unpacked"] {
        let layout = ["--leaf-size", "2", "--partitioning", partitioning];
        sandbox.run(
            &[&["build", "keys.tsv", "-o", "index", "--value-type", "time"], &layout[..]].concat(),
        );
        let query = [
            "query",
            "index",
            "/fs/ext*/*.c",
            "--min",
            "2020",
            "--max",
            "2020",
            "--refs",
            "--order",
            "asc",
        ];
        assert_eq!(sandbox.text(&query), "r4\nr6\n");
    }
    let drawn = sandbox.text(&["info", "index", "--tree"]);
    assert!(drawn.ends_with(TRIE), "{drawn}");
    assert!(drawn.contains("10 nodes; depth 2.2 (at most 3), fan-out 2.2 (at most 3)"), "{drawn}");
}
