//! The cells that sources hand to a sink, and the types that they report for them.
#![allow(clippy::unwrap_used, reason = "a test")]

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Arc, Mutex};

use rscas_core::column::{CellRef, check_columns, listed};
use rscas_core::{Column, ColumnType, ErrorCode, Result, Value};
use rscas_sources::{
    Destination, Keep, KeySink, SourceContext, SourceOptions, SourceReport, read_sources,
};

/// Each row as its path and cells, with `|` between them.
#[derive(Default)]
struct Collected(Mutex<BTreeSet<String>>);

impl Destination for Collected {
    fn threads(&self) -> usize {
        3
    }

    fn sink(&self) -> Box<dyn KeySink + Send + '_> {
        Box::new(self)
    }
}

impl KeySink for &Collected {
    fn push(&mut self, path: &[u8], _: Value, _: &[u8], cells: &[CellRef]) -> Result<()> {
        let cells = cells.iter().map(|cell| match cell {
            CellRef::Missing => "|-".to_owned(),
            CellRef::Text(text) => format!("|{}", String::from_utf8_lossy(text)),
            CellRef::Value(value) => format!("|{value:?}"),
        });
        let row = String::from_utf8_lossy(path).into_owned() + &cells.collect::<String>();
        self.0.lock().unwrap().insert(row);
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<()> {
        Ok(())
    }
}

impl Collected {
    fn rows(&self) -> Vec<String> {
        self.0.lock().unwrap().iter().cloned().collect()
    }
}

type Reading = Result<(Vec<String>, SourceReport)>;

fn named(names: &str) -> Keep {
    Keep::Named(names.split(',').map(str::to_owned).collect())
}

fn read_paths(paths: &[PathBuf], keep: Keep, context: &SourceContext) -> Reading {
    let (options, rows) =
        (SourceOptions { keep, ..SourceOptions::default() }, Collected::default());
    let report = read_sources(paths, &options, context, &rows)?;
    check_columns(&report.columns).unwrap();
    Ok((rows.rows(), report))
}

fn read_with(files: &[&str], keep: Keep, columns: Option<Vec<Column>>) -> Reading {
    let folder = tempfile::tempdir().unwrap();
    let paths: Vec<_> =
        (0..files.len()).map(|at| folder.path().join(format!("file{at}"))).collect();
    paths.iter().zip(files).for_each(|(path, text)| std::fs::write(path, text).unwrap());
    read_paths(&paths, keep, &SourceContext { columns, ..SourceContext::default() })
}

fn read(file: &str, names: &str) -> (Vec<String>, SourceReport) {
    read_with(&[file], named(names), None).unwrap()
}

#[track_caller]
fn assert_noted(report: &SourceReport, text: &str) {
    assert!(report.notices.concat().contains(text), "{:?}", report.notices);
}

#[test]
fn a_column_has_the_narrowest_type_that_changes_no_cell() {
    for (cells, expected) in [
        (["1", "", "-2"], ["Int(1)", "-", "Int(-2)"]),
        (["1", "2.5", "\"1,234.5\""], ["Float(1.0)", "Float(2.5)", "Float(1234.5)"]),
        (["04/03/2021", "25/12/1969", ""], ["Time(1614816000)", "Time(-604800)", "-"]),
        (["1.50", "1e3", "n/a"], ["1.50", "1e3", "n/a"]),
        (["12", "007", "3"], ["12", "007", "3"]),
        (["1", "+41791234567", "3"], ["1", "+41791234567", "3"]),
        (["1", "99999999999999999999", "3"], ["1", "99999999999999999999", "3"]),
        (["0.5", "9007199254740993", "3"], ["0.5", "9007199254740993", "3"]),
        (["1", "2021-03-04", "3"], ["1", "2021-03-04", "3"]),
        (["$1", "€2", "3"], ["$1", "€2", "3"]),
    ] {
        let [a, b, c] = cells;
        let (rows, _) = read(&format!("path,value,x\n/a,1,{a}\n/b,1,{b}\n/c,1,{c}\n"), "x");
        let [a, b, c] = expected;
        assert_eq!(rows, [format!("/a|{a}"), format!("/b|{b}"), format!("/c|{c}")]);
    }
    let (_, report) = read("path,value,x\n/a,1,03/04/2021\n", "x");
    assert_noted(&report, "--date-order");
}

#[test]
fn the_last_cell_of_the_last_source_counts_for_the_type() {
    let rows: String = (0..100_000).map(|at| format!("/{at:06},1,1.0,2\n")).collect();
    let first = format!("path,value,x,y\n{rows}/last,1,n/a,2\n");
    let second = r#"{"path": "/z", "z": true, "value": 1, "y": 0.5, "x": null}"#;
    let (rows, report) = read_with(&[&first, second], named("all"), None).unwrap();
    assert_eq!(listed(&report.columns), r#""x" (text), "y" (float), "z" (text)"#);
    assert_eq!([&rows[0], &rows[100_001]], ["/000000|1.0|Float(2.0)|-", "/z|-|Float(0.5)|true"]);
    assert_eq!(report.rows, 100_002);
    assert_noted(&report, "\"x\" as text, because of line 100002");
    assert_noted(&report, "file0: found nothing for column \"z\"");
}

#[test]
fn every_column_gets_a_name_that_an_index_takes() {
    let long = "é".repeat(100);
    let (_, report) = read(&format!(",path,value,all,x,x,x_2,{long}\n0,/a,1,2,3,4,5,6\n"), "all");
    let names: Vec<_> = report.columns.iter().map(|column| &column.name[..]).collect();
    assert_eq!(names, ["1", "all_2", "x", "x_3", "x_2", &long[..120]]);
    assert_noted(&report, "kept the column \"all\" as \"all_2\"");
    assert_eq!(read("/a\t1\tr\tfour\tfive\n", "5,4").0, ["/a|five|four"]);
    assert_eq!(read("path,value,Size,size,Owner\n/a,1,2,3,me\n", "owner,size").0, ["/a|me|Int(3)"]);

    let error = read_with(&["path,value,x,y\n/a,1,2,3\n"], named("x,z"), None).unwrap_err();
    assert_eq!(error.code(), ErrorCode::BadArgument);
    assert!(error.to_string().ends_with("offer \"x\", \"y\""), "{error}");
}

#[test]
fn what_passes_a_limit_is_refused_if_asked_for_and_else_made_to_fit() {
    let names: String = (0..70).map(|at| format!(",c{at}")).collect();
    let wide = format!("path,value{names}\n/a,1{}\n", ",2".repeat(70));
    let long = format!("path,value,x\n/a,1,{}\n", "é".repeat(5000));
    let full = format!("path,value,x,y,z\n/a,1,{0},{0},short\n", "x".repeat(8000));
    for (table, limit, kept) in
        [(wide, "64", 64 * 7), (long, "8,192", 8193), (full, "15,000", 15_002)]
    {
        let error = read_with(&[&table], named("all"), None).unwrap_err().to_string();
        assert!(error.contains(limit) && error.contains("--keep"), "{error}");
        let (rows, report) = read_with(&[&table], Keep::WhatFits, None).unwrap();
        assert_eq!(rows[0].len(), "/a".len() + kept);
        assert_noted(&report, "limit");
    }
}

#[test]
fn an_index_fixes_its_columns() {
    let columns = [("n", ColumnType::Float), ("id", ColumnType::Text), ("day", ColumnType::Time)];
    let add = |table| {
        read_with(
            &[table],
            Keep::Nothing,
            Some(columns.map(|(name, own)| Column::new(name, own)).into()),
        )
    };
    let (rows, report) = add("path,value,id,other,N\n/a,1,12,x,3\n").unwrap();
    assert_eq!(rows, ["/a|Float(3.0)|12|-"]);
    assert_noted(&report, "the index's column \"day\"");
    let error = add("path,value,n\n/a,1,2\n/b,1,many\n").unwrap_err().to_string();
    assert!(error.contains("line 3: the column \"n\"") && error.contains("float"), "{error}");
}

#[test]
fn a_folder_offers_what_is_not_its_value() {
    let folder = tempfile::tempdir().unwrap();
    let file = std::fs::File::create(folder.path().join("a")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH + std::time::Duration::from_secs(77)).unwrap();
    let read = |names| read_paths(&[folder.path().into()], named(names), &SourceContext::default());
    assert_eq!(read("all").unwrap().0, ["a|Time(77)"]);
    assert!(read("size").unwrap_err().to_string().ends_with("offer \"modified\""));
}

fn shell(folder: &Path, script: &str) {
    let mut command = Command::new("sh");
    command
        .env_clear()
        .env("PATH", std::env::var_os("PATH").unwrap())
        .env("GIT_CONFIG_NOSYSTEM", "1");
    let prelude =
        "commit() { git add -A; git -c user.name=old -c user.email=old@example.org \"$@\"; }";
    let output = command
        .current_dir(folder)
        .args(["-ec", &format!("{prelude}\n{script}")])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

const HISTORY: &str = r"
    git init -q work; cd work
    echo 'Ada <ada@example.org> <old@example.org>' > .mailmap; echo 1 > a; echo 1 > b
    commit commit -qm 'First
line' -m Body
    commit commit -q --allow-empty --allow-empty-message -m ''
    echo 2 > a; rm b
    commit -c i18n.commitEncoding=latin1 commit -qm $(printf 'caf\351')
    cd ..; git clone -q --bare work bare; git clone -q --depth 1 file://$PWD/work shallow";

#[test]
fn a_repository_offers_who_why_and_what() {
    let folder = tempfile::tempdir().unwrap();
    shell(folder.path(), HISTORY);
    for name in ["work", "work/.git", "bare"] {
        let read = |names| {
            read_paths(&[folder.path().join(name)], named(names), &SourceContext::default())
                .unwrap()
                .0
        };
        let expected = [
            ".mailmap|Ada|First line|added",
            "a|Ada|First line|added",
            "a|Ada|café|modified",
            "b|Ada|First line|added",
            "b|Ada|café|deleted",
        ];
        assert_eq!(read("all"), expected, "{name}");
        assert_eq!(read("email,all")[0], ".mailmap|ada@example.org|Ada|First line|added");
        assert_eq!(read("change")[0], ".mailmap|added");
    }
}

#[test]
fn rows_that_a_commit_only_seemed_to_have_are_retracted_with_their_cells() {
    let folder = tempfile::tempdir().unwrap();
    shell(folder.path(), HISTORY);
    let path = [folder.path().join("shallow")];
    let (rows, first) = read_paths(&path, named("all"), &SourceContext::default()).unwrap();
    let (mut held, mut known): (BTreeSet<_>, _) = (rows.into_iter().collect(), first.resume);
    for change in [
        "git fetch -q --unshallow",
        "git replace HEAD $(git -c user.name=Bo -c user.email=bo@example.org commit-tree -p HEAD~ -m Other HEAD^{tree})",
        "git replace -d $(git replace -l)",
    ] {
        shell(&path[0], change);
        let retracted = Arc::new(Collected::default());
        let context = SourceContext {
            columns: Some(first.columns.clone()),
            known: known.clone(),
            retracted: Some(retracted.clone()),
            ..SourceContext::default()
        };
        let (rows, report) = read_paths(&path, Keep::Nothing, &context).unwrap();
        known.extend(report.resume);
        held.extend(rows);
        assert!(!retracted.rows().is_empty());
        retracted.rows().iter().for_each(|row| assert!(held.remove(row), "{row}"));
        let fresh = read_paths(&path, named("all"), &SourceContext::default()).unwrap().0;
        assert_eq!(held.iter().cloned().collect::<Vec<_>>(), fresh, "{change}");
    }
}
