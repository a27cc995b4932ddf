//! Insertion into the memory trie, beside a `BTreeSet` of the same keys.
//!
//! Both copy each key out of borrowed text, and say whether it was new. Freeing is not timed.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use rscas::{MemoryTrie, Value};

use crate::table;

const RUNS: usize = 3;

type Key = (Box<[u8]>, i64, Box<[u8]>);

/// Prints the best time of each, for the keys in the tables' order and shuffled.
pub fn compare(tables: &[PathBuf], out: &mut impl Write) -> Result<()> {
    let mut keys: Vec<Key> = Vec::new();
    table::visit_all(tables, |row| keys.push((row.path.into(), row.value, row.reference.into())))?;
    report("as committed", &keys, out)?;
    fastrand::Rng::with_seed(1).shuffle(&mut keys);
    // A copy lies in memory in its new order, so that reading the input is not what is timed.
    report("shuffled", &keys.clone(), out)
}

fn report(order: &str, keys: &[Key], out: &mut impl Write) -> Result<()> {
    let (mut trie_ns, mut set_ns) = (f64::MAX, f64::MAX);
    for _ in 0..RUNS {
        let (in_trie, ns) = fill(keys, MemoryTrie::new(), |trie, (path, value, reference)| {
            Ok(trie.insert(path, Value::Time(*value), reference)?)
        })?;
        trie_ns = trie_ns.min(ns);
        let (in_set, ns) = fill(keys, BTreeSet::new(), |set, key| Ok(set.insert(key.clone())))?;
        set_ns = set_ns.min(ns);
        ensure!(in_trie == in_set, "the trie took {in_trie} keys as new, and the set {in_set}");
    }
    Ok(writeln!(out, "{}", serde_json::json!({ "order": order, "trie": trie_ns, "set": set_ns }))?)
}

/// How many keys were new, and the nanoseconds that an insertion took.
fn fill<T>(
    keys: &[Key],
    mut container: T,
    insert: impl Fn(&mut T, &Key) -> Result<bool>,
) -> Result<(u64, f64)> {
    let (start, mut new) = (Instant::now(), 0);
    for key in keys {
        new += u64::from(insert(&mut container, key)?);
    }
    Ok((new, start.elapsed().as_nanos() as f64 / keys.len() as f64))
}
