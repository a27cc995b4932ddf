//! Columns, filters, totals, pages and hints, as the command has them.

use crate::support::Sandbox;

const TABLE: &str = "path\tvalue\tref\twho\tseen\t=a,b\n\
    /src/a.c\t10\tr1\tAda\t2019-05-01\t1.5\n\
    /src/a.c\t20\tr2\t=SUM(A1)\t2020-06-01\t\n\
    /src/lib/b.h\t30\tr2\t$'x\\ty\\xff'\t\t2\n\
    /README\t9223372036854775807\tr3\t\t2021-01-01\t-1\n";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("t.tsv", TABLE);
    sandbox.run(&["build", "t.tsv", "-o", "i", "--keep", "all"]);
    sandbox
}

fn query(sandbox: &Sandbox, words: &str) -> String {
    sandbox.text(&["query", "i"].into_iter().chain(words.split(' ')).collect::<Vec<_>>())
}

#[test]
fn cells_are_written_with_care_and_read_back() {
    let sandbox = sandbox();
    let rows =
        |format: &str| query(&sandbox, &format!("src/ --sort path --show all --format {format}"));
    assert_eq!(
        rows("tsv"),
        "/src/a.c\t10\tr1\tAda\t1556668800\t1.5\n/src/a.c\t20\tr2\t=SUM(A1)\t1590969600\t\n\
         /src/lib/b.h\t30\tr2\t$'x\\ty\\xff'\t\t2.0\n"
    );
    assert!(rows("csv").starts_with("path,value,ref,who,seen,\"$'=a,b'\"\n"), "{}", rows("csv"));
    assert!(rows("csv").contains("\n/src/a.c,20,r2,$'=SUM(A1)',2020-06-01T00:00:00Z,\n"));
    let last = r#"{"path":"/src/lib/b.h","value":30,"ref":"r2","who":"x\ty\udcff","seen":null,"=a,b":2.0}"#;
    assert_eq!(rows("jsonl").lines().last(), Some(last));
    assert!(
        rows("table").ends_with("r2   x\\ty\\xff                        2.0\n"),
        "{}",
        rows("table")
    );
    assert_eq!(query(&sandbox, "README"), "/README\t9223372036854775807\tr3\n");
    assert_eq!(
        query(&sandbox, "b.h --show =a,b --show who"),
        "/src/lib/b.h\t30\tr2\t2.0\t$'x\\ty\\xff'\n"
    );

    let all = "/** --sort path --show all";
    let before = query(&sandbox, all);
    for format in ["csv", "jsonl"] {
        sandbox.write("back", query(&sandbox, &format!("{all} --format {format}")));
        sandbox.run(&["add", "i", "back"]);
        assert_eq!(query(&sandbox, all), before, "{format}");
    }
}

#[test]
fn conditions_narrow_every_kind_of_answer() {
    let sandbox = sandbox();
    for (words, expected) in [
        ("--where who=Ada", "/src/a.c\t10\tr1\n"),
        ("--where who= --refs", "r3\n"),
        ("--where who~sum( --where seen=2020 --count", "1\n"),
        ("--where seen<=2020 --sum", "30\n"),
        ("--where =a,b>=1.5 --words LIB --sum", "30\n"),
        ("--where ref=r2 --group-by folder", "/src/\t1\t20\n/src/lib/\t1\t30\n"),
        ("/** --sum", "9223372036854775867\n"),
        ("/** --group-by extension --limit 2", "c\t2\t30\n\t1\t9223372036854775807\n"),
        ("*.h --group-by seen --format jsonl", "{\"name\":null,\"count\":1,\"sum\":30}\n"),
        ("--literal src/a.c --order desc --sort path --limit 1", "/src/a.c\t20\tr2\n"),
    ] {
        assert_eq!(query(&sandbox, words), expected, "{words}");
    }
    assert_eq!(sandbox.text(&["ls", "i", "src"]), "a.c\t2\t10\t20\nlib/\t1\t30\t30\n");
    assert_eq!(sandbox.text(&["ls", "i", "/", "*.c", "--sum"]), "src/\t2\t10\t20\t30\n");
    assert_eq!(sandbox.text(&["ls", "i", "src", "--where", "seen>=2020"]), "a.c\t1\t20\t20\n");
    sandbox.run(&["remove", "i", "--where", "ref=r2", "--where", "who~sum"]);
    assert_eq!(query(&sandbox, "/** --group-by ref --format csv").lines().count(), 4);
    assert_eq!(query(&sandbox, "src/ --sum"), "40\n");
    sandbox.run(&["verify", "i"]);
}

#[test]
fn a_page_says_where_the_next_starts() {
    let (sandbox, first) = (sandbox(), ["query", "i", "/**", "--page", "--limit", "3"]);
    let said = sandbox.fail(&first, 0);
    let cursor = said.trim().strip_prefix("next: ").unwrap();
    assert_eq!(sandbox.text(&first).lines().count(), 3);
    assert!(query(&sandbox, &format!("/** --after {cursor}")).starts_with("/README\t"));
    assert_eq!(sandbox.fail(&["query", "i", "/**", "--after", cursor], 0), "");
    assert!(sandbox.fail(&["query", "i", "src/", "--after", cursor], 2).contains("another query"));
}

#[test]
fn misuse_is_refused_with_the_columns_that_there_are() {
    let sandbox = sandbox();
    for words in [
        "query i /** --show Who",
        "query i --where age=5",
        "query i --where who>=A",
        "query i --where who!=A",
        "query i --where seen>2020",
        "query i --where seen~20",
        "query i --where seen=soon",
        "query i /** --group-by age",
        "ls i / --where age=5",
        "remove i --where age=5",
        "add i t.tsv --keep age",
    ] {
        let said = sandbox.fail(&words.split(' ').collect::<Vec<_>>(), 2);
        assert!(said.contains(r#""who" (text), "seen" (time)"#), "{words}: {said}");
    }
    for blank in ["who~", "ref="] {
        assert!(sandbox.fail(&["remove", "i", "--where", blank], 2).contains("--where has"));
    }
    sandbox.write("late.tsv", "/z\t5\n");
    sandbox.run(&["build", "late.tsv", "-o", "times", "--value-type", "time"]);
    assert!(sandbox.fail(&["query", "times", "/**", "--sum"], 2).contains("no sum"));
    assert_eq!(sandbox.text(&["query", "times", "/**", "--group-by", "path"]), "/z\t1\n");
    sandbox.run(&["build", "late.tsv", "-o", "plain", "--value-type", "int"]);
    assert!(sandbox.fail(&["link", "i", "plain", "-o", "both"], 1).contains("columns"));
    let old = ["build", "t.tsv", "-o", "old", "--keep", "all", "--format-version", "1"];
    assert!(sandbox.fail(&old, 2).contains("format 1"));
    assert!(sandbox.fail(&["add", "i", "late.tsv"], 0).contains("note: "));
    assert_eq!(query(&sandbox, "z --show who,seen"), "/z\t5\t\t\t\n");
}

#[test]
fn shards_of_both_formats_link_with_right_sums_and_deep_folders() {
    let (sandbox, deep) = (Sandbox::new(), "/d".repeat(40));
    sandbox.write("1", "/d/a\t1\n/d/a\t2\n");
    sandbox.write("2", format!("/d/a\t3\n/d/a\t4\n{deep}/f\t5\n"));
    for version in ["1", "2"] {
        sandbox.run(&["build", version, "-o", &format!("i{version}"), "--format-version", version]);
    }
    sandbox.run(&["link", "i1", "i2", "-o", "i"]);
    sandbox.run(&["verify", "i"]);
    assert_eq!(sandbox.text(&["ls", "i", "/d", "--sum"]), "a\t4\t1\t4\t10\nd/\t1\t5\t5\t5\n");
    assert_eq!(sandbox.text(&["ls", "i", &deep]), "f\t1\t5\t5\n");
}

/// `script` gives the command a terminal.
#[cfg(target_os = "linux")]
#[test]
fn an_empty_answer_on_a_terminal_gets_a_hint_that_is_true() {
    let sandbox = sandbox();
    let on_terminal = |words: &str| {
        let line = format!("'{}' {words}", env!("CARGO_BIN_EXE_rscas"));
        let mut script = std::process::Command::new("script");
        let output = script
            .args(["-qec", &line, "/dev/null"])
            .current_dir(sandbox.path(""))
            .output()
            .unwrap();
        assert!(output.status.success(), "{words}");
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    };
    for (words, hint) in [
        ("query i src", "try 'src/'"),
        ("query i /src/lib --count", "try '/src/lib/'"),
        ("query i lib", "try '/**/lib/*/**'"),
        ("query i ./src/a.c", "try '/src/a.c'"),
        ("query i '*.[ch]' --sum", "try '*.{c,h}'"),
        ("query i readme --group-by who", "pass --ignore-case"),
        ("query i READ", "try --words 'READ'"),
        ("query i '*' --min 5 --max 4", "no value lies between them"),
        ("ls i nowhere", "there is no folder 'nowhere'"),
        ("ls i SRC/LIB", "but there is '/src/lib/'"),
        ("ls i README", "is a file; `rscas query` shows its keys"),
        ("ls i ./src", "try '/src'"),
    ] {
        let said = on_terminal(words);
        assert!(said.contains("hint: ") && said.ends_with(hint), "{words}: {said}");
    }
    for words in
        ["query i nothing", "query i src --min 31", "query i '*.[xy]'", "ls i src --min 31"]
    {
        assert_eq!(on_terminal(words), "", "{words}");
    }
    assert_eq!(sandbox.fail(&["query", "i", "src"], 0), "");
}
