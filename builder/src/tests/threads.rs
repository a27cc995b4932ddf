//! A scan that is long enough to be shared out gives what its keys say, whatever the threads.

use super::build;
use super::model::Keys;
use crate::{Buckets, Index, OpenOptions, Query, Value, WriteOptions};
use rscas_core::internal::Ordinal;

#[test]
fn long_scans_agree_with_brute_force() {
    // Long paths pass a round's memory with few keys, and every folder's name matches too.
    let folder_name = "x".repeat(700);
    let key = |n: i64| {
        let path =
            format!("/{folder_name}/{}e/{}{}", n % 7, n / 2, ["e", "f", "g"][n as usize % 3]);
        (path.into_bytes(), n % 1000, n.to_string().into_bytes())
    };
    let (keys, folder): (Keys, _) = ((0..60_000).map(key).collect(), tempfile::tempdir().unwrap());
    build(folder.path(), &keys, &WriteOptions::default());
    for (min, threads) in [(0, 1), (0, 2), (10, 2)] {
        let open =
            || Index::open_with(folder.path(), &OpenOptions::default().threads(threads)).unwrap();
        let matches = keys.iter().filter(|key| key.0.ends_with(b"e") && key.1 >= min);
        let (query, mut expected) =
            (Query::new("*e").min(min), matches.cloned().collect::<Vec<_>>());
        assert_eq!(open().count(&query).unwrap(), expected.len() as u64);
        for bucket in open().histogram(&query, &Buckets::Even(7)).unwrap().buckets {
            let within = |value| {
                (bucket.min.ordinal()..=bucket.max.ordinal()).contains(&Value::Int(value).ordinal())
            };
            assert_eq!(bucket.count, expected.iter().filter(|key| within(key.1)).count() as u64);
        }
        let rows = open().query(&query).unwrap().map(Result::unwrap);
        let mut found: Vec<_> = rows.map(|row| row.reference).collect();
        found.sort();
        expected.sort_by(|a, b| a.2.cmp(&b.2));
        assert!(found.into_iter().eq(expected.into_iter().map(|key| key.2)));
    }
}
