//! Maximally skewed keys: every partitioning, by path or by value, splits off the least that it can.
//!
//! Each path leaves the spine `/a/a/a...` one byte later than the one before, so the trie is as high
//! as the longest path is long, and so is the tree of folders. Keys past `depth` go round again,
//! under new references.

use std::io::{self, Write};

use crate::table::{HEADER, Row};

pub fn write(keys: u64, depth: usize, out: &mut impl Write) -> io::Result<()> {
    out.write_all(HEADER)?;
    let spine = "/a".repeat(depth);
    for (number, level) in (0..keys).zip((0..depth).cycle()) {
        let path = format!("{}b", &spine[..=level]);
        // A value has only eight bytes to leave the others by.
        let value = if level < 8 { 1 << (56 - 8 * level) } else { 0 };
        let reference = number.to_string();
        Row { path: path.as_bytes(), value, reference: reference.as_bytes() }.write(out)?;
    }
    Ok(())
}

#[test]
fn each_path_leaves_the_spine_one_byte_later() {
    let mut out = Vec::new();
    write(4, 3, &mut out).unwrap();
    let rows: Vec<_> = std::str::from_utf8(&out).unwrap().lines().skip(1).collect();
    let expected = [("/b", 56, 0), ("/ab", 48, 1), ("/a/b", 40, 2), ("/b", 56, 3)];
    assert_eq!(rows, expected.map(|(path, bit, id)| format!("{path}\t{}\t{id}", 1u64 << bit)));
}
