//! Which column indexes a build chooses, what they save, and how they go through changes.

use super::{files, verify};
use crate::levels::link;
use crate::{
    Buckets, Builder, ColumnType, Condition, ErrorCode, Index, LiveIndex, Order, Query, Value,
    ValueType, WriteOptions,
};
use rscas_core::format::{ENTRY_FILE, Entry, StructureKind};
use rscas_core::internal::QueryExt;
use rscas_core::search::ForcedPlan;
use rscas_reader::internal::IndexExt;
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;
use xxhash_rust::xxh3::xxh3_128_with_seed;

const COMMITS: Range<i64> = 0..9000;
/// Some commits share a day, and the first are before 1970.
const SECONDS_A_COMMIT: i64 = 20_011;
const FIRST_TIME: i64 = -1_000_000;

fn options() -> WriteOptions {
    let columns = ["author", "subject", "change"].into_iter();
    let options = WriteOptions::default().grace(Duration::ZERO);
    columns.fold(options, |options, name| options.column(name, ColumnType::Text))
}

/// Long ids make so few rows dear enough to scan that the planner takes a round trip to avoid it.
fn id_of(commit: i64) -> String {
    let digits = |seed| format!("{:032x}", xxh3_128_with_seed(&commit.to_le_bytes(), seed));
    (0..4).map(digits).collect()
}

fn time_of(commit: i64) -> i64 {
    FIRST_TIME + commit * SECONDS_A_COMMIT
}

/// A history in which each commit changes three files.
fn build(folder: &Path, commits: Range<i64>, options: &WriteOptions) -> Index {
    let mut builder = Builder::create(folder, ValueType::Time, options).unwrap();
    for commit in commits {
        let author = format!("author {}", commit * 7 % 300);
        let subject = format!("Mend the part {} of the machine", &id_of(-commit)[..12]);
        for (file, change) in [(0, "added"), (1, "modified"), (2, "deleted")] {
            let path = format!(
                "/d{}/f{}.{}",
                commit % 11,
                commit % 97 + file,
                ["c", "h"][file as usize % 2]
            );
            let cells = [author[..].into(), subject[..].into(), change.into()];
            builder.insert_row(path, Value::Time(time_of(commit)), id_of(commit), &cells).unwrap();
        }
    }
    builder.finish().unwrap();
    Index::open(folder).unwrap()
}

fn listed(index: &Index) -> BTreeSet<String> {
    index.info().indexes.iter().map(|own| format!("{} {}", own.column, own.kind)).collect()
}

/// The files but for the writers' own.
fn public_files(folder: &Path) -> Vec<(String, Vec<u8>)> {
    files(folder).into_iter().filter(|(name, _)| !name.starts_with(".rscas-")).collect()
}

#[test]
fn the_data_decides_unless_the_user_does() {
    let folder = tempfile::tempdir().unwrap();
    let with = |commits, options: WriteOptions| listed(&build(folder.path(), commits, &options));
    let automatic = [
        "author cell-grams",
        "author column-first",
        "author counts",
        "change counts",
        "path counts",
        "ref prefixes",
        "subject cell-grams",
        "subject cells",
        "value counts",
    ];
    assert!(with(COMMITS, options()).iter().eq(automatic));
    let others = automatic.iter().filter(|name| !name.starts_with("author"));
    assert!(with(COMMITS, options().no_index("author")).iter().eq(others));
    assert!(with(0..100, options()).is_empty());
    assert!(with(COMMITS, options().compact(true)).is_empty());
    let forced = with(0..100, options().no_index("all").index("change"));
    assert!(forced.iter().eq(["change cell-grams", "change column-first", "change counts"]));

    for wrong in [options().index("autor"), options().index("ref").compact(true)] {
        let outcome =
            Builder::create(folder.path(), ValueType::Time, &wrong).and_then(Builder::finish);
        assert_eq!(outcome.unwrap_err().code(), ErrorCode::BadArgument);
        assert_eq!(listed(&Index::open(folder.path()).unwrap()), forced);
    }
}

#[test]
fn a_question_about_any_column_reads_a_few_blocks() {
    let folder = tempfile::tempdir().unwrap();
    // A smaller index is scanned, since that takes no longer than a lookup does.
    build(folder.path(), 0..27_000, &options());
    let all = Query::default().show_all();
    let word = id_of(-4321)[..12].to_uppercase();
    for (query, rows) in [
        (all.clone().filter("author", Condition::equals("author 14")), 270),
        (
            all.clone()
                .filter("author", Condition::starts_with("author 14"))
                .order(Order::Descending)
                .limit(5),
            5,
        ),
        (all.clone().filter("ref", Condition::starts_with(&id_of(4321).to_uppercase()[..10])), 3),
        (all.clone().filter("ref", Condition::equals(&id_of(4321)[..])), 3),
        (all.clone().filter("subject", Condition::contains(&word)), 3),
        (all.clone().filter("subject", Condition::contains("kangaroo")), 0),
    ] {
        let index = Index::open(folder.path()).unwrap();
        assert_eq!(index.query(&query).unwrap().map(Result::unwrap).count(), rows, "{query:?}");
        let blocks = index.stats().blocks;
        assert!(blocks <= 6, "{blocks} blocks for {query:?}");
    }
    let index = Index::open(folder.path()).unwrap();
    let groups = index.groups(&Query::default(), "author").unwrap();
    assert!(groups.len() == 300 && groups.iter().all(|group| group.count == 270));
    assert_eq!(
        index.count(&Query::default().filter("change", Condition::equals("added"))).unwrap(),
        27_000
    );
    assert_eq!(index.stats().blocks, 0);
}

#[test]
fn counts_of_days_and_of_values_give_exact_histograms() {
    let folder = tempfile::tempdir().unwrap();
    let index = build(folder.path(), COMMITS, &options());
    let counted = Query::default().force(Some(ForcedPlan::Counted(StructureKind::INTERLEAVED)));
    for step in [86_400 * 30, 1_234_567] {
        for (min, max) in [(i64::MIN, i64::MAX), (-86_400, 86_400 * 900 - 1), (77, 99_999_999)] {
            let edges: Vec<i64> = (-1..90).map(|number| number * step).collect();
            let buckets =
                Buckets::Edges(edges.iter().map(|&edge| Value::Time(edge).into()).collect());
            let query = counted.clone().min(Value::Time(min)).max(Value::Time(max));
            let found = index.histogram(&query, &buckets).unwrap();
            let scanned = query.force(Some(ForcedPlan::Plain(StructureKind::NAME_FIRST)));
            assert_eq!(found, index.histogram(&scanned, &buckets).unwrap());
            let within = COMMITS.map(time_of).filter(|time| (min..=max).contains(time));
            let query = counted.clone().min(Value::Time(min)).max(Value::Time(max));
            assert_eq!(index.count(&query).unwrap(), 3 * within.count() as u64);
        }
    }
    let index = Index::open(folder.path()).unwrap();
    index.histogram(&Query::default(), &Buckets::Even(500)).unwrap();
    assert_eq!(index.stats().blocks, 0);
}

#[test]
fn add_keeps_an_index_as_it_is_and_upgrade_makes_a_fresh_build_of_it() {
    let [old, fresh] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    build(old.path(), COMMITS, &options().no_index("all"));
    build(fresh.path(), COMMITS, &options());
    let mut live = LiveIndex::open(old.path(), &options()).unwrap();
    live.merge().unwrap();
    assert!(listed(live.index()).is_empty());
    assert!(live.upgrade().unwrap());
    assert!(!live.upgrade().unwrap());
    assert!(public_files(old.path()) == public_files(fresh.path()));
}

#[test]
fn a_removal_leaves_the_files_of_a_build_without_those_rows() {
    let [whole, part] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    build(whole.path(), COMMITS, &options());
    build(part.path(), 1..COMMITS.end, &options());
    let mut live = LiveIndex::open(whole.path(), &options()).unwrap();
    assert_eq!(
        live.remove(&Query::default().filter("ref", Condition::starts_with(id_of(0)))).unwrap(),
        3
    );
    let expected = files(part.path());
    let mut others = public_files(whole.path());
    others.retain(|(name, _)| !expected.contains_key(name));
    // That is the part with the hashes of the removed rows.
    assert!(others.len() == 1 && others[0].1.len() < 200);
}

#[test]
fn indexes_past_the_budget_are_left_out_with_their_files() {
    let folder = tempfile::tempdir().unwrap();
    let names = ["a", "b", "c", "d", "e"];
    let options =
        names.iter().fold(WriteOptions::default(), |all, name| all.column(*name, ColumnType::Int));
    let mut builder = Builder::create(folder.path(), ValueType::Int, &options).unwrap();
    let rng = &mut fastrand::Rng::with_seed(1);
    for row in 0..20_000 {
        builder.insert_row(format!("/{row}"), row, "", &names.map(|_| rng.i64(..).into())).unwrap();
    }
    builder.finish().unwrap();
    let index = Index::open(folder.path()).unwrap();
    verify(&index).unwrap();
    let info = index.info();
    let indexes: u64 = info.indexes.iter().map(|own| own.bytes).sum();
    assert!(indexes <= (info.bytes - indexes) * 3 / 2 + (256 << 10));
    assert!(listed(&index).contains("e counts") && !listed(&index).contains("d column-first"));
    let stored: usize = public_files(folder.path()).iter().map(|(_, bytes)| bytes.len()).sum();
    assert_eq!(stored as u64, info.bytes);
}

#[test]
fn a_link_gives_every_shard_the_indexes_of_the_largest() {
    let root = tempfile::tempdir().unwrap();
    let shards = ["tiny", "plain", "large"].map(|name| root.path().join(name));
    build(&shards[0], 0..5, &options());
    build(&shards[1], 5..3000, &options().no_index("all"));
    let large = build(&shards[2], 3000..9000, &options());
    let linked = link(&shards, &root.path().join("all"), &options()).unwrap();
    verify(&linked).unwrap();
    assert_eq!(listed(&linked), listed(&large));
    for commit in [2, 2000, 8000] {
        let query = Query::default().filter("ref", Condition::starts_with(&id_of(commit)[..9]));
        assert_eq!(linked.count(&query).unwrap(), 3);
    }
}

#[test]
fn verify_finds_an_index_that_belongs_to_other_rows() {
    let [own, other] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let foreign = build(other.path(), 1..2001, &options().index("all")).snapshot();
    let level =
        build(own.path(), 0..2000, &options().index("all")).snapshot().entry.levels[0].clone();
    for (name, bytes) in public_files(other.path()).iter().filter(|(name, _)| name != ENTRY_FILE) {
        std::fs::write(own.path().join(name), bytes).unwrap();
    }
    let mut kinds = BTreeSet::new();
    for (position, structure) in level.structures.iter().enumerate() {
        let Some(subject) = structure.subject else { continue };
        let theirs =
            foreign.entry.levels[0].index(structure.kind, subject.field, subject.host).unwrap();
        if theirs.encoded() == structure.encoded() {
            continue;
        }
        let index = Index::open(own.path()).unwrap();
        index.change(|snapshot| {
            Arc::make_mut(&mut snapshot.entry).levels[0].structures[position] = theirs.clone()
        });
        assert_eq!(
            verify(&index).unwrap_err().code(),
            ErrorCode::Corrupt,
            "{}",
            structure.kind.name
        );
        kinds.insert(structure.kind.name);
    }
    assert_eq!(kinds.len(), 5);
}

#[test]
fn one_who_knows_no_column_indexes_reads_the_rest_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    build(folder.path(), 0..200, &options().index("all"));
    let kinds: Vec<_> =
        StructureKind::ALL.iter().copied().filter(|kind| !kind.is_column_index).collect();
    let entry = Entry::decode_knowing(&files(folder.path())[ENTRY_FILE], &kinds).unwrap();
    assert_eq!(entry.check_writable().unwrap_err().code(), ErrorCode::NewerFormat);
    let index = Index::for_writer(folder.path(), entry, 1 << 20);
    assert_eq!(
        index.count(&Query::default().filter("change", Condition::equals("added"))).unwrap(),
        200
    );
}
