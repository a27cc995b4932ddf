//! Columns, filters, totals and pages agree with brute force, through every change to an index.

use super::answers::any_layout;
use super::rows_model::{Records, cells_of, check, draw, record_of, records, rows, with_columns};
use super::{files, tiny, verify};
use crate::levels::link;
use crate::{
    Builder, Cell, ColumnType, Condition, ErrorCode, Index, ListQuery, LiveIndex, Query, Sort, Sum,
    Value, ValueType, WriteOptions, escape,
};
use fastrand::Rng;
use rscas_reader::internal::IndexExt;
use std::path::Path;

fn build(folder: &Path, records: &Records, options: &WriteOptions) -> Index {
    let mut builder = Builder::create(folder, ValueType::Int, options).unwrap();
    for row @ ((path, value, reference), ..) in records {
        builder
            .insert_row(path, *value, reference, &cells_of(row)[..options.columns.len()])
            .unwrap();
    }
    builder.finish().unwrap();
    Index::open(folder).unwrap()
}

/// Any layout, with columns unless its format has none.
fn any_options(rng: &mut Rng) -> (WriteOptions, bool) {
    let options = any_layout(rng).compact(rng.u8(..5) == 0);
    let has_columns = options.layout.version > 1 && rng.u8(..8) > 0;
    let options = match rng.u8(..6) {
        0 => options.no_index("all"),
        1..5 if options.layout.allows_indexes() => options.index("all"),
        _ => options,
    };
    (if has_columns { with_columns(options) } else { options }, has_columns)
}

#[test]
fn every_answer_agrees_with_brute_force_in_every_plan() {
    let mut annexes = [0; 2];
    let mut kinds = std::collections::BTreeSet::new();
    for seed in 0..80 {
        let (rng, folder) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let (options, has_columns) = any_options(rng);
        let records = records(rng, 200, has_columns);
        let index = build(folder.path(), &records, &options);
        verify(&index).unwrap();
        let has_annex =
            index.snapshot().entry.levels.iter().any(|level| level.late_columns().0 == 0b10);
        annexes[usize::from(has_annex)] += usize::from(has_columns);
        kinds.extend(index.info().indexes.iter().map(|index| index.kind));
        (0..20).for_each(|_| check(&index, &records, rng));
    }
    assert!(kinds.iter().eq(&["cell-grams", "cells", "column-first", "counts", "prefixes"]));
    assert!(annexes[0] > 2 && annexes[1] > 20, "with and without an annex: {annexes:?}");
}

#[test]
fn cells_last_through_links_levels_removals_and_merges() {
    for seed in 0..30 {
        let (rng, root) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let (options, has_columns) = any_options(rng);
        let mut all = records(rng, 150, has_columns);
        let shards = [i64::MIN..=9, 10..=25, 26..=i64::MAX].map(|values| {
            let folder = root.path().join(values.end().to_string());
            build(
                &folder,
                &all.iter().filter(|row| values.contains(&row.0.1)).cloned().collect(),
                &options,
            );
            folder
        });
        let (folder, options) = (root.path().join("whole"), options.memory_keys(40));
        verify(&link(&shards, &folder, &options).unwrap()).unwrap();
        let mut live = LiveIndex::open(&folder, &options).unwrap();
        for _ in 0..3 {
            (0..3).for_each(|_| check(live.index(), &all, rng));
            let again = all.iter().step_by(9).cloned().collect::<Vec<_>>();
            for row in records(rng, 50, has_columns).into_iter().chain(again) {
                let ((path, value, reference), cells) = (&row.0, cells_of(&row));
                let is_new =
                    live.insert_row(path, *value, reference, &cells[..options.columns.len()]);
                assert_eq!(is_new.unwrap(), all.insert(row));
            }
            // A level that is still being written would make the test depend on timing.
            live.finish_overflow().unwrap();
        }
        let ((query, takes), before) = (draw(rng, has_columns), all.len());
        all.retain(|row| !takes(row));
        assert_eq!(live.remove(&query).unwrap(), (before - all.len()) as u64);
        check(live.index(), &all, rng);
        live.merge().unwrap();
        verify(live.index()).unwrap();
        let fresh = build(&root.path().join("fresh"), &all, &options);
        let tops = |index: &Index| -> Vec<Vec<u8>> {
            let levels = index.snapshot().entry.levels.clone();
            levels
                .iter()
                .flat_map(|level| &level.structures)
                .map(|trie| trie.encoded().to_vec())
                .collect()
        };
        assert_eq!(tops(live.index()), tops(&fresh), "seed {seed}");
    }
}

#[test]
fn memory_and_threads_do_not_change_the_bytes() {
    let (rng, root) = (&mut Rng::with_seed(3), tempfile::tempdir().unwrap());
    let row = |n: u32| (format!("/{}/{n}", n % 900), f64::from(rng.u32(..3000)) / 100.0, n / 3);
    let rows: Vec<_> = (0..30_000).map(row).collect();
    let [first, second] = [(1 << 30, 3), (1 << 20, 1)].map(|(memory, threads)| {
        let options =
            WriteOptions::default().memory(memory).threads(threads).column("why", ColumnType::Text);
        let folder = root.path().join(threads.to_string());
        let mut builder = Builder::create(&folder, ValueType::Float, &options).unwrap();
        for (path, price, id) in &rows {
            let why = format!("a long text about number {id}");
            builder.insert_row(path, *price, id.to_string(), &[why[..].into()]).unwrap();
        }
        builder.finish().unwrap();
        let index = Index::open(&folder).unwrap();
        verify(&index).unwrap();
        assert_eq!(index.snapshot().entry.levels[0].late_columns().0, 1);
        files(&folder)
    });
    assert!(first == second);
}

#[test]
fn a_sum_of_floats_is_the_same_from_the_directory_the_summary_and_the_keys() {
    let folder = tempfile::tempdir().unwrap();
    let mut builder = Builder::create(folder.path(), ValueType::Float, &tiny(4, 6)).unwrap();
    (0..1000).for_each(|n| builder.insert(format!("/d/{n}"), 0.1, "").unwrap());
    [1e300, -1e300].into_iter().for_each(|huge| builder.insert("/d/5", huge, "").unwrap());
    builder.finish().unwrap();
    let index = Index::open(folder.path()).unwrap();
    assert_eq!(index.sum(&Query::default()).unwrap(), Sum::Float(100.0));
    assert_eq!(index.stats().blocks, 0);
    assert_eq!(index.list(&ListQuery::new("/")).unwrap().entries[0].sum, Some(Sum::Float(100.0)));
    let scanned = Query::default().filter("ref", Condition::equals(""));
    assert_eq!(index.sum(&scanned).unwrap(), Sum::Float(100.0));
}

#[test]
fn a_cursor_goes_on_from_its_row_in_a_later_version_and_in_no_other_query() {
    let (rng, folder) = (&mut Rng::with_seed(11), tempfile::tempdir().unwrap());
    let (options, row) =
        (with_columns(tiny(5, 8)), |n: i64| (format!("/f{n:03}").into_bytes(), 1, Vec::new()));
    let all: Records =
        (0..60).map(|n| (row(n * 2), Default::default(), Some(rng.i64(..)))).collect();
    let query = Query::new("/f*").show_all().limit(10);
    let cursor = build(folder.path(), &all, &options).page(&query).unwrap().next.unwrap();
    let mut live = LiveIndex::open(folder.path(), &options).unwrap();
    for (path, value, reference) in [row(17), row(19)] {
        live.insert(path, value, reference).unwrap();
    }
    for removed in ["/f000", "/f018"] {
        live.remove(&Query::new(removed)).unwrap();
        let page = live.index().page(&query.clone().limit(2).after(&cursor)).unwrap();
        assert!(page.rows.into_iter().map(|row| record_of(row).0).eq([row(19), row(20)]));
    }
    for other in [
        Query::new("/f0*"),
        query.clone().sort(Sort::Path),
        query.clone().order(crate::Order::Descending),
        query.clone().max(5),
        query.clone().filter("size", Condition::min(0)),
    ] {
        let error = live.index().page(&other.after(&cursor)).unwrap_err();
        assert!(
            error.code() == ErrorCode::BadArgument && error.to_string().contains("another query")
        );
    }
    assert_eq!(
        live.index().count(&query.after(cursor)).unwrap_err().code(),
        ErrorCode::BadArgument
    );
}

#[test]
fn an_escaped_path_matches_itself_alone() {
    let paths =
        ["/", "/*", "/**", "/a", "/a/", "/a/b", "/{a,b}", "/?", "/\\", "/\\*", "/b/a", "//"];
    let record =
        |path: &&str| ((path.as_bytes().to_vec(), 0, Vec::new()), Default::default(), None);
    let folder = tempfile::tempdir().unwrap();
    let index = build(folder.path(), &paths.iter().map(record).collect(), &WriteOptions::default());
    for path in paths {
        assert_eq!(rows(&index, &Query::new(escape(path))), [record(&path)]);
    }
    assert_eq!(rows(&index, &Query::new(escape("a"))), [record(&"/a")]);
}

#[test]
fn cells_and_columns_that_do_not_fit_are_refused_and_harm_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let create = |options: WriteOptions| Builder::create(folder.path(), ValueType::Int, &options);
    let named = |name: &str| with_columns(WriteOptions::default()).column(name, ColumnType::Text);
    let many =
        (0..65).fold(WriteOptions::default(), |all, n| all.column(n.to_string(), ColumnType::Int));
    for options in [named("who"), named("ref"), named(""), many, named("old").format_version(1)] {
        assert_eq!(create(options).err().unwrap().code(), ErrorCode::BadArgument);
    }
    let mut builder = create(with_columns(WriteOptions::default())).unwrap();
    let long = Cell::Text(vec![b'a'; 8193]);
    for cells in [
        vec![Cell::from(5)],
        vec![long],
        vec![Cell::Missing, Cell::Missing, "5".into()],
        vec![Cell::Missing, Cell::Missing, Value::Time(5).into()],
        vec![Cell::Missing; 4],
    ] {
        assert_eq!(
            builder.insert_row("/a", 1, "", &cells).unwrap_err().code(),
            ErrorCode::BadInput
        );
    }
    builder.insert("/a", 1, "").and_then(|()| builder.finish()).unwrap();
    let index = Index::open(folder.path()).unwrap();
    let row = index.query(&Query::default().show("size").show("who")).unwrap().next().unwrap();
    assert_eq!(row.unwrap().columns, [Cell::Missing, Cell::Missing]);
    for query in [
        Query::default().show("Who"),
        Query::default().filter("age", Condition::min(1)),
        Query::default().filter("who", Condition::min("a")),
        Query::default().filter("who", Condition::equals(5)),
        Query::default().filter("size", Condition::contains("5")),
        Query::default().filter("size", Condition::equals("big")),
    ] {
        let error = index.count(&query).unwrap_err();
        let columns = r#""who" (text), "why" (text), "size" (int)"#;
        assert!(
            error.code() == ErrorCode::BadArgument && error.to_string().contains(columns),
            "{error}"
        );
    }
}

#[test]
fn the_widest_rows_fit_the_smallest_parts_and_spill() {
    let folder = tempfile::tempdir().unwrap();
    let options =
        (0..64).fold(WriteOptions::default(), |all, n| all.column(n.to_string(), ColumnType::Text));
    let options = options.part_bytes(128 << 10).memory(1 << 20);
    let (rng, mut builder) =
        (&mut Rng::with_seed(5), Builder::create(folder.path(), ValueType::Int, &options).unwrap());
    let mut noise = |length: usize| (0..length).map(|_| rng.u8(b'0'..)).collect::<Vec<u8>>();
    let (reference, mut all) = (noise(8192), Vec::new());
    for n in 0..90 {
        // Half of the columns differ among rows of one value, and so stay in place.
        let cell = |at: usize| {
            Cell::Text(if at.is_multiple_of(2) {
                noise(234)
            } else {
                format!("{:0234}", n / 2).into_bytes()
            })
        };
        all.push((0..64).map(cell).collect::<Vec<_>>());
        builder.insert_row(noise(8191), n / 2, &reference, &all[n as usize]).unwrap();
    }
    builder.finish().unwrap();
    let index = Index::open(folder.path()).unwrap();
    verify(&index).unwrap();
    let found: Vec<_> = index
        .query(&Query::default().show_all())
        .unwrap()
        .map(|row| row.unwrap().columns)
        .collect();
    assert!(found.len() == all.len() && all.iter().all(|cells| found.contains(cells)));
    assert!(files(folder.path()).values().all(|bytes| bytes.len() <= 128 << 10));
}
